"""A Span as Beams and a Shaft.

Statics alone gives a determinate beam's forces. For any other, there are two directions of load in which neither
bending nor shear couples, and the beam is solved in each of them with its own EI and GA.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, exact, is_symbolic, number, tidy
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import as_point
from mechlib.structures.bars.shaft import Shaft, ShaftResult
from mechlib.structures.beam import Beam
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.parts import RIGID
from mechlib.structures.two_plane.parts import Hinge, Pair

_SAME: Pair = (1, 0), (0, 1)


class Support(NamedTuple):
    at: Scalar
    clamped: bool
    stops_twist: bool


class Point(NamedTuple):
    """Pairs are for the planes of x and of y. The torque is about the shear centre."""

    at: Scalar
    force: Pair = (0, 0)
    couple: Pair = (0, 0)
    torque: Scalar = 0


class Line(NamedTuple):
    """A load per length, with the force along x, the force along y and the torque that a unit of it gives."""

    start: Scalar
    end: Scalar
    sizes: Pair
    share: tuple[Scalar, Scalar, Scalar]


@dataclass(frozen=True)
class Loading:
    """Loads of zero are still placed, so that every model knows the same of the order of symbolic positions."""

    length: Scalar
    parts: tuple[Any, ...]

    def beam(self, weights: Pair, EI: Scalar = 1, GA: Scalar = RIGID) -> BeamResult:
        """The beam under a mix of the loads in the two planes."""
        beam = Beam(self.length, EI, GA=GA)
        for part in self.parts:
            if isinstance(part, Support):
                beam = beam.clamp(part.at) if part.clamped else beam.pin(part.at)
            elif isinstance(part, Hinge):
                beam = beam.hinge(part.at)
            elif isinstance(part, Point):
                beam, couple = beam.force(part.at, mixed(weights, part.force)), mixed(weights, part.couple)
                beam = beam.couple(part.at, -couple) if couple != 0 else beam
            else:
                beam = beam.distributed(part.start, part.end, *_scaled(part.sizes, mixed(weights, part.share[:2])))
        return beam.solve()


def mixed(weights: Pair, values: Any) -> Scalar:
    a, b, first, second = alike(*weights, *values)
    return tidy(a * first + b * second, a * first)


def _scaled(sizes: Pair, factor: Scalar) -> Pair:
    first, last = sizes
    if factor == 0:
        return 0, None
    if callable(first) and not is_symbolic(first):
        return (first if factor == 1 else lambda z: factor * first(z)), None
    factor, first, end = alike(factor, first, last or 0)
    return factor * first, None if last is None else factor * end


@dataclass(frozen=True)
class Planes:
    """Two solved Beams. Each row of ``to_axes`` mixes their forces into those along x, or along y."""

    loading: Loading
    section: ThinWalled
    beams: tuple[BeamResult, BeamResult]
    to_axes: Pair = _SAME
    from_axes: Pair | None = None
    """None if the beams have unit EI and no shear strain, and so serve for statics alone."""

    def fields(self, name: str) -> Pair:
        return _mix(self.to_axes, [getattr(beam, name) for beam in self.beams])

    def values(self, read: Callable[[BeamResult], Scalar]) -> Pair:
        first, second = (mixed(row, [read(beam) for beam in self.beams]) for row in self.to_axes)
        return first, second

    @cached_property
    def deflections(self) -> Pair:
        own = [beam.deflection for beam in self.beams]
        if self.from_axes is not None:
            return _mix(tuple(zip(*self.from_axes, strict=True)), own)
        sheared = [self.loading.beam(way, RIGID, 1).deflection for way in _SAME]
        bent = _mix(_rows(self.section.bending_flexibility), own)
        slid = _mix(_rows(self.section.shear_flexibility), sheared)
        return bent[0] + slid[0], bent[1] + slid[1]


def _rows(tensor: Tensor2) -> Pair:
    return (tensor.xx, tensor.xy), (tensor.xy, tensor.yy)


def _mix(rows: Any, fields: list[Any]) -> Pair:
    if rows == _SAME:
        return fields[0], fields[1]
    first, second = (fields[0] * a + fields[1] * b for a, b in rows)
    return first, second


def solve_planes(loading: Loading, section: ThinWalled) -> Planes:
    bending, shear = section.bending_flexibility, section.shear_flexibility
    planes = Planes(loading, section, (loading.beam(_SAME[0]), loading.beam(_SAME[1])))
    if section._theory.determinant == 0:
        _refuse_sideways(loading, section)
    if not planes.beams[0].redundancy:
        return planes
    to_axes, from_axes = (_SAME, _SAME) if bending.xy == 0 and shear.xy == 0 else _uncoupled(bending, shear, section)
    first, second = (
        loading.beam(weights, _stiffness(bending, way), _stiffness(shear, way))
        for weights, way in zip(from_axes, zip(*to_axes, strict=True), strict=True)
    )
    return Planes(loading, section, (first, second), to_axes, from_axes)


def _refuse_sideways(loading: Loading, section: ThinWalled) -> None:
    """A flat section, such as a spar of two booms, takes load only in its own plane, and says so."""
    totals: dict[tuple[Scalar, Scalar], list[Pair]] = {}
    for part in loading.parts:
        if isinstance(part, Point):
            section.stress(My=part.force[0], Mx=part.force[1]), section.stress(My=part.couple[0], Mx=part.couple[1])
        elif isinstance(part, Line):
            size, middle = part.sizes[0], (part.start + part.end) / 2
            size = size(middle) if callable(size) and not is_symbolic(size) else size + (part.sizes[1] or 0) / 3
            totals.setdefault((part.start, part.end), []).append((size * part.share[0], size * part.share[1]))
    for loads in totals.values():
        section.stress(My=sum(it[0] for it in loads), Mx=sum(it[1] for it in loads))


def _stiffness(flexibility: Tensor2, way: Pair) -> Scalar:
    value = tidy(mixed(way, [mixed(row, way) for row in _rows(flexibility)]), 1e3 * flexibility.centre)
    return 1 / value if value != 0 else 1  # Nothing loads a flat section across its plane.


def _uncoupled(bending: Tensor2, shear: Tensor2, section: ThinWalled) -> tuple[Pair, Pair]:
    purpose = "A statically indeterminate beam of unsymmetrical section"
    bent, slid = (np.array([[number(it, purpose) for it in row] for row in _rows(each)]) for each in (bending, shear))
    values, ways = np.linalg.eigh(bent)
    if section._theory.determinant != 0:
        ways = ways / np.sqrt(values)
        ways = ways @ np.linalg.eigh(ways.T @ slid @ ways)[1]
    ways = ways / np.hypot(*ways)
    to_axes, from_axes = (tuple(map(tuple, it.tolist())) for it in (ways, np.linalg.inv(ways)))
    return to_axes, from_axes  # type: ignore[return-value]


def solve_twist(loading: Loading, section: ThinWalled) -> ShaftResult:
    shaft, twisted = Shaft(loading.length, exact(section.GJ) if is_symbolic(loading.length) else section.GJ), False
    for part in loading.parts:
        if isinstance(part, Support) and part.stops_twist:
            shaft = shaft.clamp(part.at)
        elif isinstance(part, Line):
            sizes = _scaled(part.sizes, part.share[2])
            shaft, twisted = shaft.distributed_torque(part.start, part.end, *sizes), twisted or any(it for it in sizes)
        else:
            torque = part.torque if isinstance(part, Point) else 0
            shaft, twisted = shaft.torque(part.at, torque), twisted or torque != 0
    if not shaft.supports and twisted:
        raise ModelError("The loads twist the beam, and every support is free to twist. Let one of them stop it.")
    return (shaft if shaft.supports else shaft.clamp(0)).solve()


def point_of(section: ThinWalled, place: Any, name: str) -> Pair:
    """A point of the section, given as itself or as a node."""
    if isinstance(place, tuple | list):
        x, y = as_point(place, name)
    elif place in list(section.nodes):
        x, y = section.nodes[place]
    else:
        nodes = ", ".join(map(str, section.nodes))
        raise ModelError(f"{name} must be a point (x, y) or one of the nodes {nodes}, but it is {place!r}.")
    return x, y
