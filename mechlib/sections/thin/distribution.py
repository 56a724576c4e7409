"""A quantity that varies round a section: shear flow, a stress, warping, the sectorial coordinate."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, number, scalar, sign
from mechlib.core.tables import Row, Table
from mechlib.sections.thin.walls import Array, Name

if TYPE_CHECKING:
    from mechlib.sections.thin.section import ThinWalled


@internal("dimension")
@dataclass(frozen=True, repr=False)
class Extreme(Result):
    """A value, its wall (None for a boom), the fraction ``at`` and distance ``s`` along that wall, and its point."""

    value: Scalar
    wall: str | None
    at: Scalar
    s: Scalar
    point: Any
    dimension: str = ""

    def _rows(self) -> list[Row]:
        axes = [Row(axis, value, "L", "position") for axis, value in self.point._asdict().items()]
        return [Row("value", self.value, self.dimension, "peak"), *axes]


@internal("dimension", "directed")
@dataclass(frozen=True, repr=False, eq=False)
class Distribution(Result):
    """Call it with a node, or with a wall (two nodes, or a name) and a fraction ``at`` or distance ``s`` along it.

    A flow or shear stress is positive from the first node named towards the second. Distributions of one section add,
    subtract and scale.
    """

    section: "ThinWalled"
    name: str
    dimension: str
    _along: Array
    _at_booms: Array | None = None
    directed: bool = False

    _figure = "mechlib.draw.thin.figures:distribution_figure"

    @cached_property
    def _theory(self) -> Any:
        return self.section._exact if self._along.dtype == object else self.section._theory

    @cached_property
    def _scale(self) -> float:
        return 10 * self._theory.calculus.size(self._along)

    def __call__(self, *where: Name, at: Scalar | None = None, s: Scalar | None = None) -> Scalar:
        if len(where) == 1 and at is None and s is None and where[0] in list(self.section.nodes):
            return self._at_node(where[0])
        row, forward = self.section._find(where)
        calculus = self._theory.calculus
        if at is None and s is None and not calculus.is_constant(self._along[row], self._scale):
            raise ModelError(
                f"{self.name} varies along wall {self.section.walls[row].name}. Say where: at=0 is its first node "
                "and at=1 its second, or give the distance s."
            )
        fraction = self.section._fraction(self._theory, row, forward, 0 if at is None and s is None else at, s)
        return calculus.neat(calculus.at(self._along[row], [fraction])[0] * self._sense(forward), self._scale)

    def _sense(self, forward: bool) -> int:
        return -1 if self.directed and not forward else 1

    def _at_node(self, node: Name) -> Scalar:
        theory, index = self._theory, self._theory.graph.sketch.index[node]
        if self._at_booms is not None and theory.has_boom[index]:
            return theory.calculus.neat(self._at_booms[index], self._scale)
        legs = [leg for leg in theory.graph.leaving[index] if self._active[leg.wall]]
        values = [self(theory.walls[leg.wall].name, at=0 if leg.forward else 1) for leg in legs]
        if any(theory.calculus.neat(value - values[0], 100 * self._scale) != 0 for value in values):
            wall = theory.walls[legs[0].wall]
            raise ModelError(
                f"{self.name} differs between the walls that meet at node {node}. Ask for one of them, such as "
                f"({wall.start!r}, {wall.end!r}, at={0 if legs[0].forward else 1})."
            )
        return values[0] if values else theory.calculus.neat(0)

    @cached_property
    def _active(self) -> Array:
        """Direct stress belongs only to the walls that carry it."""
        return self._theory.direct | (not self._is_direct_stress)

    @property
    def _is_direct_stress(self) -> bool:
        return self._at_booms is not None and self.dimension == "F/L^2"

    def mean(self, *wall: Name) -> Scalar:
        """The average along one wall."""
        (row, forward), calculus = self.section._find(wall), self._theory.calculus
        return calculus.neat(calculus.integral(self._along[[row]])[0] * self._sense(forward), self._scale)

    def zeros(self, *wall: Name) -> list[Scalar]:
        """The distances along one wall, ends aside, at which the sign changes."""
        (row, forward), calculus = self.section._find(wall), self._theory.calculus
        fractions = calculus.zeros(self._along[row], self._scale)
        ordered = fractions if forward else [1 - u for u in reversed(fractions)]
        return [calculus.neat(u * self._theory.length[row, 0]) for u in ordered]

    def maximum(self, *wall: Name) -> Extreme:
        """The most positive value, in one wall or anywhere."""
        return greatest(self._tops(wall, 1), lambda top: top.value)

    def minimum(self, *wall: Name) -> Extreme:
        """The most negative value, in one wall or anywhere."""
        return greatest(self._tops(wall, -1), lambda top: -top.value)

    def peak(self, *wall: Name) -> Extreme:
        """The signed value of greatest size, in one wall or anywhere."""
        return greatest([*self._tops(wall, 1), *self._tops(wall, -1)], lambda top: size_of(top.value))

    def _tops(self, wall: tuple[Name, ...], way: int) -> list[Extreme]:
        theory, calculus = self._theory, self._theory.calculus
        row, forward = self.section._find(wall) if wall else (None, True)
        rows, tops = np.flatnonzero(self._active) if row is None else [row], []
        for index, u, value in calculus.highest(self._along[rows] * way * self._sense(forward)) if len(rows) else []:
            at, found = calculus.neat(u if forward else 1 - u), rows[index]
            point, s = self.section._place(theory, found, u), calculus.neat(at * theory.length[found, 0])
            value = calculus.neat(way * value, self._scale)
            tops.append(Extreme(value, theory.walls[found].name, at, s, point, self.dimension))
        for node in self.section.boom_areas if row is None and self._at_booms is not None else ():
            point = self.section.notation.point(*self.section.nodes[node])
            tops.append(Extreme(self._at_node(node), None, None, None, point, self.dimension))
        return tops

    def sampled(self, fractions: Iterable[float]) -> Array:
        """Floats at the same fractions along every wall, with a row for each wall, for plotting."""
        values = self._theory.calculus.at(self._along, fractions)
        return values if values.dtype != object else self.section._theory.calculus.apply(_plain, values).astype(float)

    def __mul__(self, factor: Scalar) -> "Distribution":
        factor = self._theory.calculus.convert(scalar(factor, "The factor"))
        at_booms = None if self._at_booms is None else self._at_booms * factor
        return replace(self, _along=self._along * factor, _at_booms=at_booms)

    __rmul__ = __mul__
    __array_ufunc__ = None

    def renamed(self, name: str, dimension: str) -> "Distribution":
        """The same values as another quantity, such as a multiple of omega that is a stress, "F/L^2"."""
        return replace(self, name=name, dimension=dimension)

    def __truediv__(self, divisor: Scalar) -> "Distribution":
        return self * (1 / self._theory.calculus.convert(scalar(divisor, "The divisor")))

    def __neg__(self) -> "Distribution":
        return self * -1

    def __add__(self, other: "Distribution") -> "Distribution":
        if (
            not isinstance(other, Distribution)
            or other._theory is not self._theory
            or other.dimension != self.dimension
        ):
            raise ModelError("Only like quantities on the same section add, and both must be numbers or both symbols.")
        if other.directed != self.directed:
            raise ModelError(f"{self.name} and {other.name} cannot be added: only one of them runs along the walls.")
        at_booms = None if self._at_booms is None or other._at_booms is None else self._at_booms + other._at_booms
        return replace(self, _along=self._along + other._along, _at_booms=at_booms)

    def __sub__(self, other: "Distribution") -> "Distribution":
        return self + other * -1

    def table(self, units: Any = None) -> Any:
        """The values at the start, middle and end of each wall, and in each boom."""
        unit = f" ({units.label(self.dimension)})" if units else ""
        walls = [wall for wall, active in zip(self.section.walls, self._active, strict=True) if active]
        rows = [[as_text(wall.name), *(self(wall.name, at=at) for at in (0, 0.5, 1))] for wall in walls]
        if self._at_booms is not None:
            rows += [[f"boom {as_text(node)}", self(node), "", ""] for node in self.section.boom_areas]
        return Table([self.name + unit, "start", "middle", "end"], rows)


def _plain(value: Scalar) -> Scalar:
    return number(value, "A drawing")


def size_of(value: Scalar) -> Scalar:
    """The absolute value, with symbols of no stated sign taken as positive."""
    return abs(value) if (way := sign(value)) is None else value * way


def greatest(candidates: list[Any], key: Any) -> Any:
    """The first candidate with the greatest key, where floats that differ by round-off tie."""
    keyed: dict[Scalar, Any] = {}
    for candidate in candidates:
        keyed.setdefault(key(candidate), candidate)
    if all(isinstance(value, float) for value in keyed):
        top = max(keyed)
        return next(candidate for value, candidate in keyed.items() if value >= top - 1e-11 * abs(top))
    for value, candidate in keyed.items():
        if all(sign(value - other) in (0, 1) for other in keyed):
            return candidate
    raise ModelError("Which value is greatest depends on the symbols. Give numbers, or ask for one wall or point.")
