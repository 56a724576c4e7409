"""What the builders of Beam, Frame and Truss share: a growing list of parts, and the checking of inputs."""

from collections.abc import Callable
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, positive, radians, scalar, tidy
from mechlib.structures.parts import RIGID, Profile
from mechlib.structures.varying import as_varying


class Model:
    """An immutable model. Each builder returns a new one.

    Models in one chain share a list that only grows, and each knows how much of it is its own. A builder call
    therefore takes the same time however large the model is.
    """

    _log: list[Any]
    _count: int
    _settings: dict[str, Any]

    def __init__(self, **settings: Any) -> None:
        self.__dict__.update(settings, _settings=settings, _log=[], _count=0)

    def _with(self, *parts: Any) -> Self:
        log = self._log if len(self._log) == self._count else self._log[: self._count]
        log.extend(parts)
        if len(log) != self._count + len(parts):  # Another thread branched from this model at the same moment.
            log = [*self._log[: self._count], *parts]
        grown = object.__new__(type(self))
        grown.__dict__.update(self._settings, _settings=self._settings, _log=log, _count=self._count + len(parts))
        return grown

    def _keeping(self, wanted: Callable[[Any], bool]) -> Self:
        """The model with only some of its parts."""
        log = [part for part in self._log[: self._count] if wanted(part)]
        kept = object.__new__(type(self))
        kept.__dict__.update(self._settings, _settings=self._settings, _log=log, _count=len(log))
        return kept

    def _parts(self, *kinds: type) -> tuple[Any, ...]:
        return tuple([part for part in self._log[: self._count] if type(part) in kinds])

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"A {type(self).__name__} cannot be changed. Build another with the new {name}.")


def stiffness(value: Any, name: str, *, or_zero: bool = False) -> Scalar:
    """A positive stiffness, or RIGID for any kind of infinity."""
    if (isinstance(value, (float, int)) or (is_symbolic(value) and value.is_Number)) and float(value) == RIGID:
        return RIGID
    return positive(value, name, or_zero=or_zero)


def section_stiffness(value: Any, name: str) -> Profile:
    """EI, EA or GA, which may vary along the member. None stays None."""
    return None if value is None else as_varying(value, name) or stiffness(value, name)


def intensity(value: Any, name: str) -> Profile:
    """The size of a distributed load or an imposed strain, which may vary along the member."""
    return as_varying(value, name) or scalar(value, name)


def linear_intensity(size: Any, end_size: Any) -> tuple[Profile, Scalar | None]:
    """A distributed load, given by one size, by two, or by a function."""
    checked = intensity(size, "The distributed load")
    if end_size is not None and (as_varying(size, "") or as_varying(end_size, "")):
        raise ModelError("A load that is a function of x takes no second size. Give the function alone.")
    return checked, None if end_size is None else scalar(end_size, "The size at the end")


def thermal_curvature(alpha: Any, top: Any, bottom: Any, height: Any) -> Scalar:
    """The sagging curvature from a temperature change that is linear from the top face to the bottom one."""
    difference = scalar(bottom, "bottom") - scalar(top, "top")
    return scalar(alpha, "alpha") * difference / positive(height, "height")


def unit_vector(direction: str | Scalar, name: str) -> tuple[Scalar, Scalar]:
    """The components of "x", "y", or an angle anticlockwise from x."""
    if isinstance(direction, str):
        if direction not in ("x", "y"):
            raise ModelError(f'{name} must be "x", "y" or an angle, but it is {direction!r}.')
        return (1, 0) if direction == "x" else (0, 1)
    (angle,) = alike(radians(direction, name))
    return tidy(maths(angle).cos(angle), 1), tidy(maths(angle).sin(angle), 1)
