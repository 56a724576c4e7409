"""Functions of position, given as a constant, a SymPy expression or a Python callable."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.polynomial import chebyshev

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, scalar

Function: TypeAlias = Any
"""A number, a SymPy expression in the coordinates, or a callable that takes them."""

Box: TypeAlias = tuple[tuple[Scalar, Scalar], ...]
"""The first and last value of each coordinate."""


def function(value: object, name: str) -> Function:
    """A function of position; text and anything else is refused by name."""
    if isinstance(value, str):
        raise ModelError(f"{name} is text. Give it as a SymPy expression, or as a function such as lambda x, y: x*y.")
    return value if is_callable(value) else scalar(value, name)


def is_callable(value: object) -> bool:
    """Whether it is a Python function. SymPy's symbols can be called too, but are not."""
    return callable(value) and not is_symbolic(value)


def coordinates(names: Iterable[str], *values: object) -> tuple[Any, ...]:
    """The symbols of these names that the values hold, so that results are in the user's own symbols."""
    import sympy as sp

    held: set[Any] = set().union(*(getattr(value, "free_symbols", ()) for value in values))
    found = {name: [symbol for symbol in held if symbol.name == name] for name in names}
    for name, symbols in found.items():
        if len(symbols) > 1:
            raise ModelError(f"Two different symbols are both called {name}. Define it once, and use that throughout.")
    return tuple(symbols[0] if symbols else sp.Symbol(name) for name, symbols in found.items())


def expression(value: Function, symbols: Sequence[Any], name: str) -> Any:
    """The function as an exact expression in these symbols, which replace any others of the same name."""
    if is_callable(value):
        try:
            value = value(*symbols)
        except (TypeError, AttributeError) as error:
            raise ModelError(
                f"{name} must accept SymPy symbols for {', '.join(map(str, symbols))}: write it with arithmetic and "
                "SymPy's functions (sympy.sin), not those of NumPy or math."
            ) from error
    value, by_name = exact(scalar(value, name)), {symbol.name: symbol for symbol in symbols}
    return value.xreplace({old: by_name[old.name] for old in value.free_symbols if old.name in by_name})


def numeric(value: Function, names: Sequence[str], name: str) -> Callable[..., np.ndarray]:
    """The function as one that takes arrays of the named coordinates, and gives an array of their shape."""
    if is_symbolic(value):
        value = _compiled(value, tuple(names), name)

    def sample(*points: Any) -> np.ndarray:
        arrays = np.broadcast_arrays(*(np.asarray(point, float) for point in points))
        with np.errstate(all="ignore"):
            values = np.broadcast_to(_call(value, arrays, names, name) if callable(value) else value, arrays[0].shape)
        if not np.isfinite(values).all():
            raise ModelError(f"{name} is not a finite number everywhere that it is needed.")
        return values

    return sample


@lru_cache(maxsize=512)
def _compiled(value: Any, names: tuple[str, ...], name: str) -> Callable[..., Any]:
    import sympy as sp

    symbols = coordinates(names, value)
    if others := value.free_symbols - set(symbols):
        raise ModelError(f"{name} needs numbers here: give a value for {', '.join(sorted(map(str, others)))}.")
    return sp.lambdify(symbols, value, [np], dummify=True, docstring_limit=0)


def _call(value: Callable[..., Any], arrays: Sequence[np.ndarray], names: Sequence[str], name: str) -> np.ndarray:
    try:
        return np.asarray(value(*arrays), float)
    except ModelError:
        raise
    except (TypeError, ValueError, AttributeError):
        pass  # It may be written for one point at a time, with `if` or `math`.
    try:
        return np.vectorize(value, otypes=[float])(*arrays)
    except (TypeError, ValueError, ArithmeticError) as error:
        raise ModelError(f"{name} must take {' and '.join(names)} and give a number, but: {error}") from error


class Product:
    """One NumPy polynomial for each coordinate, multiplied together. Its derivatives are exact and quick."""

    def __init__(self, *factors: Any) -> None:
        self._factors = factors

    def __call__(self, *point: Any) -> Any:
        return math.prod(factor(at) for factor, at in zip(self._factors, point, strict=True))

    def on_grid(self, orders: Sequence[int], axes: Sequence[np.ndarray]) -> np.ndarray:
        """The derivative of these orders, at every combination of the coordinates' values."""
        lines = zip(self._factors, orders, np.ix_(*axes), strict=True)
        return np.asarray(math.prod(factor.deriv(order)(at) for factor, order, at in lines))


class Smooth:
    """A callable on a line or rectangle, differentiated through its Chebyshev series."""

    def __init__(self, sample: Callable[..., np.ndarray], box: Box, name: str) -> None:
        self._box = box
        for count in (32, 64, 128, 256):
            nodes = chebyshev.chebpts1(count)
            series = sample(*np.ix_(*((first + last + (last - first) * nodes) / 2 for first, last in box)))
            transform = chebyshev.chebvander(nodes, count - 1) * np.r_[1, np.full(count - 1, 2)] / count
            for _ in box:
                series = np.tensordot(series, transform, (0, 0))
            kept = np.argwhere(abs(series) >= 2e-13 * abs(series).max()) if series.any() else np.zeros((1, len(box)))
            if kept.max() < count - 4:
                self._series = series[tuple(slice(int(last) + 1) for last in kept.max(axis=0))]
                return
        raise ModelError(
            f"{name} has a kink or too many waves to be differentiated as it is. Give it as a SymPy expression, or "
            "take its smooth pieces one at a time."
        )

    def on_grid(self, orders: Sequence[int], axes: Sequence[np.ndarray]) -> np.ndarray:
        """The derivative of these orders, at every combination of the coordinates' values."""
        values = self._series
        for order, points, (first, last) in zip(orders, axes, self._box, strict=True):
            series = chebyshev.chebder(values, order, 2 / (last - first))
            basis = chebyshev.chebvander((2 * points - first - last) / (last - first), len(series) - 1)
            values = np.tensordot(series, basis, (0, 1))
        return values
