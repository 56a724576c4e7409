"""Checks that compare one value with another, in numbers or in symbols."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, alike, positive, scalar, sign, tidy


def compare(a: Scalar, b: Scalar) -> int | None:
    """The sign of a - b, with round-off counted as equality, or None if it depends on the symbols."""
    a, b = alike(a, b)
    return sign(tidy(a - b, a) if isinstance(a, float) else a - b)


def extreme_index(values: Sequence[Scalar], sense: int = 1) -> int | None:
    """Where the first greatest value is (the least, if sense is -1), or None if that depends on the symbols."""
    return next((n for n, a in enumerate(values) if all(compare(a, b) in (0, sense) for b in values)), None)


def ascending(hint: str = "", /, **values: Scalar) -> None:
    """Refuse values that are known not to rise in the order given."""
    for (low_name, low), (high_name, high) in pairwise(values.items()):
        if compare(low, high) in (0, 1):
            rule = f"{high_name} ({significant(high)}) must be greater than {low_name} ({significant(low)})."
            raise ModelError(f"{rule} {hint}".strip())


def one_of(**options: Any) -> str:
    """The name of the one option that was given."""
    given = [name for name, value in options.items() if value is not None]
    if len(given) != 1:
        raise ModelError(f"Give exactly one of {' or '.join(f'{name}=' for name in options)}.")
    return given[0]


def columns(least: int, /, **named: Any) -> list[list[Scalar]]:
    """Lists of readings, checked to be numbers and to match in length."""
    for name, values in named.items():
        if isinstance(values, str) or not isinstance(values, Iterable):
            raise ModelError(f"{name} must be a list of numbers, but it is {values!r}.")
    checked = [[scalar(value, f"Each of the {name}") for value in values] for name, values in named.items()]
    counts = [len(values) for values in checked]
    if len(set(counts)) > 1 or counts[0] < least:
        found = " and ".join(f"{count} {name}" for count, name in zip(counts, named, strict=True))
        raise ModelError(f"Give {' and '.join(named)} in pairs, at least {least} of them. There are {found}.")
    return checked


def pair(point: Any, first: str, second: str) -> tuple[Scalar, Scalar]:
    """One test result: two values above zero."""
    if not hasattr(point, "__len__") or len(point) != 2:
        raise ModelError(f"Give each test as ({first}, {second}), not as {point!r}.")
    return positive(point[0], first), positive(point[1], second)
