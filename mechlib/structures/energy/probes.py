"""A load put on a structure to ask how it moves."""

from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, deg, is_symbolic
from mechlib.structures.building import unit_vector
from mechlib.structures.notation import Notation
from mechlib.structures.parts import listed

Way = tuple[tuple[Scalar, Scalar, Scalar], str]
"""A unit load's components along a joint's three freedoms, and its direction in words."""

_WAYS: dict[str, Way] = {
    "right": ((1, 0, 0), "to the right"),
    "left": ((-1, 0, 0), "to the left"),
    "up": ((0, 1, 0), "upwards"),
    "down": ((0, -1, 0), "downwards"),
    "anticlockwise": ((0, 0, 1), "anticlockwise"),
    "clockwise": ((0, 0, -1), "clockwise"),
}


class Probe(NamedTuple):
    """``parts`` are loads for the model. What does work with them is a length, or an angle if ``turning``."""

    parts: tuple[Any, ...]
    turning: bool
    where: str
    direction: str


def plane_way(direction: str | Scalar, notation: Notation) -> Way:
    """A direction in the plane, given by a word, an axis, or an angle anticlockwise from x."""
    if not isinstance(direction, str):
        vector = unit_vector(direction, "direction")
        angle = direction if is_symbolic(direction) else f"{significant(direction / deg)}°"
        return (*vector, 0), f"at {angle} to x"
    axes = {"x": "right", notation.vertical: "up" if notation.up > 0 else "down", "rotation": "anticlockwise"}
    return chosen_way(direction, _WAYS | {axis: _WAYS[word] for axis, word in axes.items()})


def chosen_way(direction: object, ways: dict[str, Way]) -> Way:
    if not isinstance(direction, str) or direction not in ways:
        raise ModelError(f"The direction is {direction!r}, but those known are {listed([*map(repr, ways)], 12)}.")
    return ways[direction]
