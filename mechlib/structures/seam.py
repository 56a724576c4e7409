"""A joint that runs along a built-up beam: its shear flow from end to end, and the connectors that carry it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, count, is_symbolic, number, positive, scalar, sign, tidy
from mechlib.core.tables import Row
from mechlib.sections.solid.geometry.plane import norm
from mechlib.sections.solid.shear import Cut
from mechlib.structures.algebra import pieces as piecewise
from mechlib.structures.algebra.floats import exact_algebra
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.field import Field
from mechlib.structures.two_plane.lengthwise import level

_MOST_PLACED = 100_000


def _size(value: Scalar) -> Scalar:
    return tidy(value * (sign(value) or 1))


class Seam(Result):
    """A glue line, weld or line of connectors, from a beam's shear force and a cut through its section.

    The cut may be for a shear force of any size. In its place, give the ratio S/I and, for stresses, the ``width``.

    >>> from mechlib import Beam, Section
    >>> V = Beam(4000, 1).pin(0).roller(4000).distributed(0, 4000, -6).solve().shear
    >>> seam = Seam(V, Section.rectangle(100, 200).shear(1).at(0))
    >>> round(seam.flow(0), 6), round(seam.stress(0), 6), round(seam.force(0, 2000))
    (90.0, 0.9, 90000)
    >>> seam.connectors(capacity=7000, rows=2).count
    28
    """

    _steps = "mechlib.steps.seam:seam_steps"

    def __init__(self, shear: Field, cut: Cut | Scalar, *, width: Scalar | None = None) -> None:
        if not isinstance(shear, Field):
            raise ModelError("A seam starts from the shear force along a solved beam, such as result.shear.")
        self.cut = cut if isinstance(cut, Cut) else None
        if self.cut is not None and norm(self.cut.shear.forces) == 0:
            raise ModelError("The cut was made for a shear force of zero. Use section.shear(1).")
        self.ratio = _size(cut.flow / norm(cut.shear.forces)) if self.cut else positive(cut, "S/I", or_zero=True)
        self._width = None if width is None else positive(width, "width")
        if not shear.algebra.symbolic and is_symbolic(self.ratio, width):
            algebra = exact_algebra()
            shear = Field(algebra, piecewise.converted(shear.pieces, shear.algebra, algebra))
        self.shear = shear

    @property
    def width(self) -> Scalar:
        """The width over which the flow spreads: that of the cut, unless another was given, such as a weld's throat."""
        width = self.cut.width if self._width is None and self.cut else self._width
        if width is None or width == 0:
            raise ModelError("A stress needs the width of the joint. Give the seam width=...")
        return width

    @cached_property
    def flow(self) -> Field:
        """The force per length that crosses the joint, with the sign of the shear force."""
        return (self.shear * self.ratio).named("s", "F/L")

    @cached_property
    def stress(self) -> Field:
        """The flow over the width."""
        return (self.flow / self.width).named("tau", "F/L^2")

    def force(self, start: Scalar | None = None, end: Scalar | None = None) -> Scalar:
        """The size of the net force that crosses the joint between two positions."""
        return _size(self.flow.integral(start, end))

    def exceeding(self, tau: Scalar) -> list[tuple[Scalar, Scalar]]:
        """The stretches in which the size of the stress is above a limit."""
        stress, found = self.stress, []
        for excess in (it - level(stress, positive(tau, "tau")) for it in (stress, -stress)):
            for start, end in pairwise([stress.breaks[0], *excess.sign_changes(), stress.breaks[-1]]):
                found += [(start, end)] if sign(excess.integral(start, end)) == 1 else []
        starts = in_order(stress.algebra, (stress.algebra.convert(start) for start, _ in found))
        return sorted(
            found, key=lambda it: [stress.algebra.order(x, stress.algebra.convert(it[0])) for x in starts].index(0)
        )

    def stretches(self, cuts: Iterable[Scalar] = ()) -> list[tuple[Scalar, Scalar]]:
        """The lengths over which the flow keeps its sign, cut further at these positions."""
        flow, algebra = self.flow, self.flow.algebra
        ends = [flow.breaks[0], flow.breaks[-1], *flow.sign_changes(), *(scalar(it, "A position") for it in cuts)]
        return list(pairwise(map(algebra.export, in_order(algebra, map(algebra.convert, ends)))))

    def connectors(self, capacity: Scalar, rows: int = 1, *, fields: Iterable[Scalar] = ()) -> "Connectors":
        """The fewest connectors of this capacity, in rows side by side.

        Each row is rounded up in each stretch with one sign of shear, and in each field between the positions given.
        """
        capacity = number(positive(capacity, "capacity"), "A count of connectors")
        rows = int(number(count(rows, "rows"), "A count of connectors"))
        runs = []
        for start, end in self.stretches(fields):
            force = number(self.force(start, end), "A count of connectors")
            if per_row := math.ceil(force / (rows * capacity) * (1 - 1e-12)):
                runs.append(Run(self.flow, float(start), float(end), force, per_row, force / (rows * per_row)))
        return Connectors(self, capacity, rows, tuple(runs))

    def _rows(self) -> list[Row]:
        peak = self.flow.extreme()
        rows = [Row("s_max", _size(peak.value), "F/L", "greatest shear flow"), Row("x", peak.at, "L", "where it is")]
        if self._width is not None or (self.cut and self.cut.width != 0):
            rows.append(Row("tau_max", _size(peak.value / self.width), "F/L^2", "greatest mean stress"))
        return rows


@dataclass(frozen=True, repr=False)
class Run(Result):
    """The connectors of one stretch, spaced so that all carry the same."""

    flow: Field
    start: float = quantity("L", "the stretch starts")
    end: float = quantity("L", "and ends")
    force: float = quantity("F", "force across the joint")
    per_row: int = quantity("", "connectors in each row")
    each: float = quantity("F", "force on each")

    @cached_property
    def _halves(self) -> np.ndarray:
        """Where the force passed so far is a whole number of half shares."""
        if self.per_row > _MOST_PLACED:
            raise ModelError(f"{self.per_row} connectors are too many to place. Check the units of the capacity.")
        if self.flow.algebra.symbolic:
            raise ModelError("Placing connectors needs a beam and a section in plain numbers.")
        passed = self.flow.between(self.start, self.end).antiderivative()
        sense, targets = sign(passed(self.end)), np.linspace(0, self.force, 2 * self.per_row + 1)
        places = np.full_like(targets, self.end)
        for start, end, function, _ in reversed(passed.pieces):
            inside = targets <= sense * function(end - start) + 1e-12 * self.force
            t, step = np.zeros(inside.sum()), end - start
            for _ in range(44):
                step /= 2
                t += step * (sense * function(t + step) < targets[inside])
            places[inside] = start + t
        places[[0, -1]] = self.start, self.end
        return places

    @property
    def edges(self) -> np.ndarray:
        """The ends of the lengths that the connectors serve: equal areas of the flow, so equal steps in the moment."""
        return self._halves[::2]

    @property
    def positions(self) -> np.ndarray:
        """Where each connector stands, with half of its share on either side."""
        return self._halves[1::2]


@dataclass(frozen=True, repr=False)
class Connectors(Result):
    """The connectors of one seam. ``runs`` has those of each stretch that carries any force."""

    seam: Seam
    capacity: float
    rows: int
    runs: tuple[Run, ...]

    _steps = "mechlib.steps.seam:connector_steps"
    _figure = "mechlib.draw.seam:connector_figure"

    @property
    def count(self) -> int:
        """How many there are, in all rows."""
        return self.rows * sum(run.per_row for run in self.runs)

    @property
    def each(self) -> float:
        """The greatest force on one of them."""
        return max((run.each for run in self.runs), default=0.0)

    def _rows(self) -> list[Row]:
        return [Row("n", self.count, "", "connectors in all"), Row("F", self.each, "F", "greatest force on one")]
