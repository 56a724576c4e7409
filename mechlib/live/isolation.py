"""Keeping a figure's function safe from later cells."""

import copy
import types
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np


def isolated(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function with its own copy of the notebook variables read by it and by the notebook functions it calls."""
    source: dict[str, Any] = function.__globals__
    frozen: dict[str, Any] = {name: source[name] for name in ("__builtins__", "__name__") if name in source}
    rebound: dict[int, Any] = {}

    def keep(value: Any) -> Any:
        if id(value) in rebound:
            return rebound[id(value)]
        if isinstance(value, types.FunctionType) and value.__globals__ is source:
            twin = types.FunctionType(value.__code__, frozen, value.__name__, value.__defaults__, value.__closure__)
            twin.__kwdefaults__ = value.__kwdefaults__
            rebound[id(value)] = twin
            for name in _names(value.__code__):
                if name in source and name not in frozen:
                    frozen[name] = keep(source[name])
            return twin
        if type(value) is dict:
            rebound[id(value)] = entries = dict(value)
            entries.update((key, keep(item)) for key, item in value.items())
            return entries
        if type(value) is list:
            rebound[id(value)] = items = list(value)
            items[:] = map(keep, value)
            return items
        if type(value) is tuple:
            return tuple(map(keep, value))
        return copy.copy(value) if isinstance(value, np.ndarray | set) else value

    return keep(function)


def _names(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names(constant)
