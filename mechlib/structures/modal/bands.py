"""Places on a model, and quantities spread along it: a compression, a foundation or a mass per length.

On a Beam, positions run along the whole beam, and the member is written as "". Elsewhere they run along a member.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, positive, scalar, sign
from mechlib.structures.algebra.floats import SAME_POSITION, exact_algebra, holds_symbols
from mechlib.structures.beam_layout import off_the_beam
from mechlib.structures.parts import TRANSVERSE, Profile, Structure
from mechlib.structures.varying import Varying, as_varying


class Band(NamedTuple):
    """A size, or a function of position, between two positions. Bands that overlap add up."""

    member: str
    start: Scalar
    end: Scalar
    size: Profile


def structure_of(model: Any) -> Structure:
    if hasattr(model, "solution"):
        raise ModelError("Give the model itself, without .solve().")
    if not isinstance(structure := getattr(model, "structure", None), Structure):
        raise ModelError(f"Give a model such as a Beam or a Frame, not {model!r}.")
    return structure


def is_beam(structure: Structure) -> bool:
    return structure.freedoms == TRANSVERSE


def on_beam(structure: Structure, at: object) -> tuple[str, Scalar]:
    """The member of a beam that holds a position, and the distance along it."""
    position, algebra = scalar(at, "The position"), structure.algebra
    if holds_symbols([position]) and not algebra.symbolic:
        algebra = exact_algebra()
    x, joints = algebra.convert(position), [algebra.convert(joint.x) for joint in structure.joints]
    if algebra.assume_order(0, x) < 0 or algebra.assume_order(x, joints[-1]) < 0:
        raise off_the_beam(position, structure.joints[-1].x)
    for member, start, end in zip(structure.members, joints, joints[1:], strict=False):
        if (order := algebra.order(x, end)) is None:
            raise ModelError(f"It is not clear on which side of {structure.place(member.end)} x = {at} lies.")
        if order >= 0:
            return member.name, algebra.export((x if order else end) - start)
    raise off_the_beam(position, structure.joints[-1].x)


def bands_of(structure: Structure, given: Any, name: str, *, signed: bool = False) -> tuple[Band, ...]:
    """One size or function for the whole model; a list of (start, end, size) on a beam; or a dict by member."""
    beam = is_beam(structure)
    spans: list[tuple[str, Scalar, Scalar, Any]]
    if isinstance(given, Mapping) and not beam:
        spans = [(structure.member(key).name, 0, structure.length(key), size) for key, size in given.items()]
    elif isinstance(given, list | tuple) and beam:
        if not all(isinstance(it, list | tuple) and len(it) == 3 for it in given):
            raise ModelError(f"To vary {name} in steps, list each as (start, end, size), but it is {given!r}.")
        for start, end, _ in given:
            on_beam(structure, start), on_beam(structure, end)
            if sign(end - start) in (0, -1):
                raise ModelError(f"In {name}, the stretch from {start} to {end} must end beyond its start.")
        spans = [("", start, end, size) for start, end, size in given]
    elif beam:
        spans = [("", 0, structure.joints[-1].x, given)]
    else:
        spans = [(it.name, 0, structure.length(it.name), given) for it in structure.members]
    bands = []
    for member, start, end, size in spans:
        size = as_varying(size, name) or (scalar(size, name) if signed else positive(size, name, or_zero=True))
        bands.append(Band(member, start, end, size))
    return tuple(band for band in bands if band.size != 0)


def sampled(size: Profile, points: np.ndarray) -> np.ndarray:
    """A constant or a function at each of the points."""
    if isinstance(size, Varying):
        return np.array([size(x) for x in points.tolist()], float)
    return np.full(len(points), float(size))


def total(bands: Sequence[Band], member: str, points: np.ndarray) -> np.ndarray:
    """The sum of the bands at points that no band starts or ends between."""
    middle = (points[0] + points[-1]) / 2
    covering = [it for it in bands if it.member == member and it.start < middle < it.end]
    return sum((sampled(it.size, points) for it in covering), np.zeros(len(points)))


def edges(bands: Sequence[Band]) -> list[tuple[str, float]]:
    """Where the bands start and end."""
    return [(it.member, at) for it in bands for at in (it.start, it.end)]


def distinct(positions: Sequence[float], start: float, end: float) -> list[float]:
    """The ends, and the positions between them, in order and without those that differ by round-off."""
    gap, kept = SAME_POSITION * (end - start) * 10, [start]
    for position in sorted(positions):
        if kept[-1] + gap < position < end - gap:
            kept.append(position)
    return [*kept, end]
