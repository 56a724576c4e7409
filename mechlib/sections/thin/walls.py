"""The parts of a thin-walled section: walls, booms, and the geometry of one wall."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, alike, is_symbolic, positive, scalar

Name: TypeAlias = int | str
Array: TypeAlias = Any
"""A NumPy array of floats or, on the exact path, of SymPy expressions."""

ROUNDED_DATA = 2e-3
"""How far, relatively, figures copied from a book may miss a circle or a chord."""


class Point(NamedTuple):
    """A place in the section, or the two components of a vector."""

    x: Scalar
    y: Scalar


@dataclass(frozen=True)
class Boom:
    """An area at a node that carries direct stress only."""

    area: Scalar
    E: Scalar | None = None
    alpha: Scalar | None = None


@internal("centre", "turn", "developed", "bulge")
@dataclass(frozen=True)
class Wall:
    """One wall, whose distance s and shear flow count from ``start`` towards ``end``.

    An arc has a ``centre`` and a ``turn``, the angle that it subtends, anticlockwise positive. A curve of unknown
    shape has a ``developed`` length and a ``bulge``, the area between it and its chord, positive to the right.
    """

    start: Name
    end: Name
    name: str
    thickness: tuple[Scalar, Scalar] | None = None
    E: Scalar | None = None
    G: Scalar | None = None
    alpha: Scalar | None = None
    shear_only: bool = False
    centre: Point | None = None
    turn: Scalar = 0
    developed: Scalar | None = None
    bulge: Scalar = 0

    @property
    def straight(self) -> bool:
        """Whether it is neither an arc nor a curve."""
        return self.centre is None and self.developed is None

    @property
    def tapered(self) -> bool:
        """Whether its two ends differ in thickness."""
        return self.thickness is not None and self.thickness[0] != self.thickness[1]


def as_point(value: Any, name: str) -> Point:
    """A pair of checked coordinates."""
    if isinstance(value, str) or not hasattr(value, "__len__") or len(value) != 2:
        raise ModelError(f"{name} must be a pair of coordinates, such as (0, 50), but it is {value!r}.")
    first, second = value
    return Point(scalar(first, name), scalar(second, name))


def per_wall(value: Any, count: int, name: str) -> list[Any]:
    """One value for each of several walls, from a single value or a list."""
    if not isinstance(value, list | tuple | np.ndarray) or (count == 1 and len(value) == 2 and name == "thickness"):
        return [value] * count
    if len(value) != count:
        raise ModelError(f"{name} lists {len(value)} values for {count} walls. Give one value, or one for each wall.")
    return list(value)


def end_thicknesses(value: Any, wall: str) -> tuple[Scalar, Scalar] | None:
    """A wall's thickness at its two ends. A tapering wall may run out to nothing at one of them."""
    name = f"The thickness of wall {wall}"
    if value is None:
        return None
    if not isinstance(value, list | tuple):
        return (positive(value, name),) * 2
    if len(value) != 2:
        raise ModelError(f"{name} must be one value, or a pair for its two ends, but it is {value!r}.")
    first, second = (positive(end, name, or_zero=True) for end in value)
    positive(first + second, name)
    return first, second


def distance(a: Point, b: Point) -> Scalar:
    if not is_symbolic(*a, *b):
        return math.dist(a, b)
    from mechlib.sections.thin.exact import root

    ax, ay, bx, by = alike(*a, *b)
    return root((bx - ax) ** 2 + (by - ay) ** 2)


def outline(wall: Wall, a: Point, b: Point, fractions: Array) -> Array:
    """Points along a numeric wall, as complex numbers. A curve of unknown shape gets a likely one of the right area."""
    first, chord = complex(*a), complex(*b) - complex(*a)
    if wall.centre is not None:
        centre = complex(*wall.centre)
        return centre + (first - centre) * np.exp(1j * wall.turn * fractions)
    fullness = wall.bulge / abs(chord) ** 2
    if abs(fullness) < 0.15:
        return first + chord * (fractions - 6j * fullness * fractions * (1 - fractions))
    half_ellipse = (1 - np.cos(np.pi * fractions)) / 2 - 4j / np.pi * fullness * np.sin(np.pi * fractions)
    return first + chord * half_ellipse
