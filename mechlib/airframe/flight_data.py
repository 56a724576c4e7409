"""Checks on the data of flight loads and aeroelasticity, most of which are named and many of which are optional."""

from collections.abc import Callable
from types import SimpleNamespace

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, is_symbolic, positive, scalar, sign, store

Check = Callable[[object, str], Scalar]

# No wing has a slope under about 1 per radian, or over about 0.12 per degree.
_LEAST_SLOPE = 0.2


def together(**values: Scalar | None) -> SimpleNamespace:
    """The values by name: all exact if any is symbolic, or else all floats. None stays None."""
    given = {name: value for name, value in values.items() if value is not None}
    return SimpleNamespace(**values | dict(zip(given, alike(*given.values()), strict=True)))


def store_checked(frozen: object, **checks: Check) -> None:
    """Check the named fields of a frozen dataclass and put them back, all of one kind."""
    checked = {name: check(getattr(frozen, name), name) for name, check in checks.items()}
    store(frozen, **vars(together(**checked)))


def optional(check: Check) -> Check:
    """The same check, letting None pass."""
    return lambda value, name: None if value is None else check(value, name)


def not_negative(value: object, name: str) -> Scalar:
    """Zero or more."""
    return positive(value, name, or_zero=True)


def negative(value: object, name: str) -> Scalar:
    """Less than zero."""
    checked = scalar(value, name)
    if sign(checked) in (0, 1):
        raise ModelError(f"{name} is for downward lift, so it must be negative, but it is {checked}.")
    return checked


def per_radian(value: object, name: str) -> Scalar:
    """The slope of a lift curve."""
    checked = positive(value, name)
    if not getattr(checked, "free_symbols", None) and checked < _LEAST_SLOPE:
        raise ModelError(f"{name} is per radian, and {checked} looks like a slope per degree. Write {checked}/deg.")
    return checked


def chord_fraction(value: object, name: str) -> Scalar:
    """A distance between two points of an aerofoil, as a fraction of its chord."""
    checked = scalar(value, name)
    if not is_symbolic(checked) and abs(checked) > 1:
        raise ModelError(f"{name} is a fraction of the chord, but it is {checked}. Divide the distance by the chord.")
    return checked
