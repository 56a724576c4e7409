"""The numbers of an exercise, from its id and a seed.

Students keep the numbers that they were dealt, so nothing here may ever change what a seed gives.
"""

import hashlib
import inspect
import numbers
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.scalars import number, positive, scalar

Seed: TypeAlias = int | str
ATTEMPTS = 2000


@dataclass(frozen=True)
class Range:
    """Round values from first to last, both included.

    >>> list(Range(40, 70, 10)), list(Range(0.1, 0.3, 0.1))
    ([40, 50, 60, 70], [0.1, 0.2, 0.3])
    """

    first: float
    last: float
    step: float = 1

    def __post_init__(self) -> None:
        first, last = (number(scalar(end, "Each end of a Range"), "A Range") for end in (self.first, self.last))
        number(positive(self.step, "The step of a Range"), "A Range")
        if last < first:
            raise ModelError(f"A Range runs upwards, but {self.first} is greater than {self.last}.")

    def __len__(self) -> int:
        return int((_decimal(self.last) - _decimal(self.first)) / _decimal(self.step)) + 1

    def __getitem__(self, index: int) -> float:
        value = _decimal(self.first) + range(len(self))[index] * _decimal(self.step)
        return int(value) if isinstance(self.first, int) and isinstance(self.step, int) else float(value)


def _decimal(value: float) -> Decimal:
    return Decimal(f"{value:.12g}")


Options: TypeAlias = Range | Sequence[Any]


def checked_options(name: str, options: object) -> Options:
    """A Range, or an ordered list of plain values. A set has no order that is the same on every machine."""
    if isinstance(options, Range):
        return options
    if isinstance(options, list | tuple | range) and len(options) > 0 and all(map(_is_plain, options)):
        return tuple(options)
    raise ModelError(f"{name} must be a Range or a list of numbers, words or tuples of these, but it is {options!r}.")


def _is_plain(value: object) -> bool:
    if isinstance(value, list | tuple):
        return all(map(_is_plain, value))
    return value is None or isinstance(value, str | int | float)


def arguments_of(function: Callable[..., Any]) -> list[str]:
    """The names that a function asks for. One with a default, as in ``lambda a, k=k: ...``, is its own affair."""
    named = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)
    return [p.name for p in inspect.signature(function).parameters.values() if p.kind in named and p.default is p.empty]


def deal_numbers(
    exercise_id: str, seed: Seed, parameters: Mapping[str, Options], where: Callable[..., bool] | None
) -> dict[str, Any]:
    """One value per parameter. Each has a hash of its own, so adding a parameter moves no other."""
    if isinstance(seed, bool) or not isinstance(seed, numbers.Integral | str):
        raise ModelError(f"A seed is a whole number or a piece of text, but this is {seed!r}.")
    asked = arguments_of(where) if where else []
    for attempt in range(ATTEMPTS):
        dealt = {
            name: options[_stable_hash(exercise_id, seed, name, attempt) % len(options)]
            for name, options in parameters.items()
        }
        if where is None or where(**{name: dealt[name] for name in asked}):
            return dealt
    raise ModelError(
        f"{exercise_id}: where= refused {ATTEMPTS} sets of numbers in a row. Loosen it or move the ranges."
    )


def _stable_hash(*words: object) -> int:
    return int.from_bytes(hashlib.sha256("\n".join(map(str, words)).encode()).digest()[:8], "big")
