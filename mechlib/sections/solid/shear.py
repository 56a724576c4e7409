"""Shear from bending: the force along the member that holds a sliding part to the rest, and its mean stress."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, count, is_symbolic, number, positive, scalar, sign, tidy
from mechlib.sections.solid import shear_search
from mechlib.sections.solid.body import Body
from mechlib.sections.solid.cuts import chords, cut_width, total_length
from mechlib.sections.solid.geometry.edges import Edge
from mechlib.sections.solid.geometry.overlay import joints, length_of
from mechlib.sections.solid.geometry.plane import Plane, Point, cross, dot, norm
from mechlib.sections.solid.notation import Named, Notation, Quantity

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid


@internal("line", "side", "edges")
@dataclass(frozen=True, repr=False)
class Cut(Named):
    """A cut along the member.

    ``flow`` is the force per length on the sliding part, positive towards the viewer. ``tau`` is the mean shear
    stress on the face in view, square to the cut: along the second axis for a level cut, or else out of that part.
    """

    shear: "Shear"
    sliding: "Solid"
    line: Plane | None = None
    """For a straight cut: positive on the sliding part's side."""

    side: int = 0
    level: Scalar | None = None

    _steps = "mechlib.steps.solid.shear:cut_steps"
    _figure = "mechlib.draw.solid_figures:cut_figure"
    _quantities = {  # noqa: RUF012
        "S_u": Quantity("L^3", "first moment of the sliding part", lambda it: it._first_moments(False)[0]),
        "S_v": Quantity("L^3", "first moment of the sliding part", lambda it: it._first_moments(False)[1]),
        "ES_u": Quantity("F*L", "weighted first moment", lambda it: it._first_moments(True)[0]),
        "ES_v": Quantity("F*L", "weighted first moment", lambda it: it._first_moments(True)[1]),
        "s": Quantity("F/L", "shear flow", lambda it: it.flow),
        "b": Quantity("L", "width of the cut", lambda it: it.width),
        "tau": Quantity("F/L^2", "mean shear stress", lambda it: it.tau),
    }

    @property
    def notation(self) -> Notation:
        return self.shear.notation

    def _shown(self) -> list[str]:
        prefix, rate = "S" if self.sliding.homogeneous and self.shear.section.homogeneous else "ES", self.shear.rate
        return [*(f"{prefix}_{axis}" for axis, it in zip("uv", rate.slope, strict=True) if it != 0), "s", "b", "tau"]

    def _first_moments(self, weighted: bool) -> Point:
        section = self.shear.section
        if weighted:
            section.require_modulus("A weighted first moment")
        scale = (section.weighted if weighted else section.moments).A * section.judge.size
        integrals = (self.sliding.weighted if weighted else self.sliding.moments).about(section.normal_centre)
        return tidy(integrals.u, scale), tidy(integrals.v, scale)

    @cached_property
    def flow(self) -> Scalar:
        """The force per length on the sliding part, positive towards the viewer."""
        section, rate = self.shear.section, self.shear.rate
        scale = section.weighted.A * section.judge.size * norm(rate.slope) if section.judge.numeric else 0
        return tidy(-self.sliding.weighted.A * rate(self.sliding.weighted.centre), scale)

    @cached_property
    def edges(self) -> list[Edge]:
        """The lines of the cut."""
        section = self.shear.section
        if self.line is not None:
            found = chords(section, self.line, self.side)
            return list(found if found or self.side else self._outer_face())
        inner, whole = ([it.region for it in whole.parts if not it.tabulated] for whole in (self.sliding, section))
        return joints(inner, whole, section.judge) if inner else []

    def _outer_face(self) -> list[Any]:
        assert self.line is not None
        return (
            []
            if self.flow != 0
            else chords(self.shear.section, self.line, 1) or chords(self.shear.section, self.line, -1)
        )

    @cached_property
    def width(self) -> Scalar:
        """The whole length of the cut, over all the walls that it crosses."""
        if self.line is None:
            return tidy(sum(length_of(edge, self.shear.section.judge) for edge in self.edges))
        return total_length(self.edges, self.line)  # type: ignore[arg-type]

    @property
    def tau(self) -> Scalar:
        """The mean shear stress: the flow over the width."""
        if self.flow == 0:
            return self.flow
        if self.width == 0:
            raise ModelError("No material with an outline crosses this cut, so it has a flow but no stress.")
        return tidy((-1 if self.level is not None and self.line and self.line.dv > 0 else 1) * self.flow / self.width)

    @property
    def tau_edge(self) -> Scalar:
        """The size of the full stress at the steepest end of a straight cut, where it must run along the outline."""
        if self.line is None:
            raise ModelError("Only a straight cut has a stress at the edge. Use shear.at(level).")
        if self.tau == 0:
            return self.tau
        judge, line, side = self.shear.section.judge, self.line, self.side or 1
        ends = [point for chord in self.edges for point in (chord.start, chord.end)]
        slants = []
        for part in self.shear.section.parts:
            for edge in part.region.cut(line.times(side), judge)[0]:
                tips = zip(edge.span, (edge.start, edge.end), strict=True)
                tangents = [edge.tangent(t) for t, tip in tips if any(judge.same(tip, end) for end in ends)]
                slants += [
                    tidy(cross(it, line.slope) / dot(it, line.slope)) for it in tangents if dot(it, line.slope) != 0
                ]
        steepest = judge.greatest([it * judge.sign(it, 0) for it in slants])
        return tidy((sign(self.tau) or 1) * self.tau * norm((1, steepest)))

    def force(self, moment_change: Scalar) -> Scalar:
        """The size of the force that crosses the cut over a length in which the bending moment changes this much."""
        total = self.flow * scalar(moment_change, "moment_change") / norm(self.shear.forces)
        return tidy((sign(total) or 1) * total)

    def spacing(self, capacity: Scalar, rows: int = 1) -> Scalar:
        """The greatest spacing of connectors of this capacity, in rows that share the flow equally."""
        if self.flow == 0:
            raise ModelError("No force crosses this cut, so connectors may be any distance apart.")
        total = int(number(count(rows, "rows"), "rows")) * positive(capacity, "capacity")
        return tidy(total / self.flow * (sign(self.flow) or 1))

    def connectors(self, moment_change: Scalar, capacity: Scalar, rows: int = 1) -> int:
        """How many connectors, in all, a stretch with one sign of shear needs. Each row is rounded up."""
        needed = self.force(moment_change) / (count(rows, "rows") * positive(capacity, "capacity"))
        return int(rows) * math.ceil(number(needed, "A count of connectors") * (1 - 1e-12))


@internal("forces", "rate")
@dataclass(frozen=True, repr=False)
class Shear(Named):
    """A shear force on the face in view, through the shear centre of a prismatic member with constant N."""

    section: "Solid"
    forces: Point

    _steps = "mechlib.steps.solid.shear:shear_steps"
    _figure = "mechlib.draw.solid_figures:shear_figure"
    _quantities = {  # noqa: RUF012
        "V_u": Quantity("F", "sideways shear force", lambda it: it.forces[0]),
        "V_v": Quantity("F", "vertical shear force", lambda it: it.forces[1]),
        "tau_max": Quantity("F/L^2", "greatest stress on a level cut", lambda it: it.max.tau),
        "v_max": Quantity("L", "its level", lambda it: it.max.level),
    }

    @property
    def notation(self) -> Notation:
        return self.section.notation

    def _shown(self) -> list[str]:
        return ["V_u", "V_v"] if self.forces[1] == 0 else ["V_u", "V_v", "tau_max", "v_max"][self.forces[0] == 0 :]

    @cached_property
    def rate(self) -> Plane:
        """How fast the strain grows along the member."""
        return self.section.strain_under(0 * self.forces[0], *self.forces)

    def _in(self, section: "Solid") -> "Shear":
        u, v = section.alike(*self.forces)[1]
        return self if section is self.section else Shear(section, (u, v))

    def at(self, level: Scalar, side: str | None = None) -> Cut:
        """A level cut; the part below it slides. At a step, ``side`` is "above", "below" or else the joint."""
        if side not in (None, "above", "below"):
            raise ModelError(f'side must be "above" or "below", but it is {side!r}.')
        section, line = self.section.line(scalar(level, "The level"), "The level")
        line = line.times(-self.notation.up)
        if section.judge.numeric and cut_width(section, line) == 0:
            low, high = section.bounds[0][1], section.bounds[1][1]
            if section.judge.sign(low - level) > 0 or section.judge.sign(level - high) > 0:
                raise ModelError(f"The level {level} misses the section, which runs from {low:g} to {high:g}.")
        return Cut(
            self._in(section), section.clipped(line), line, {"below": 1, "above": -1}.get(side or "", 0), line.origin[1]
        )

    def across(self, start: Point, end: Point) -> Cut:
        """A straight cut through two points. The part on the left hand, going from start to end, slides."""
        section, line = self.section.line((start, end), "The cut")
        return Cut(self._in(section), section.clipped(line), line)

    def on(self, *sliding: Any) -> Cut:
        """The joint between the rest and a sliding part: parts by name or number, or a piece of the section."""
        if len(sliding) != 1 or not isinstance(sliding[0], Body):
            if not sliding:
                raise ModelError('Name the sliding part, as in shear.on("top flange").')
            return Cut(self, self.section.part(*sliding))
        section, piece = self.section._pair(sliding[0])  # type: ignore[arg-type]
        _require_within(piece, section)
        return Cut(self._in(section), piece)

    @cached_property
    def max(self) -> Cut:
        """The level cut on which the mean stress is greatest in size."""
        if self.forces[1] == 0:
            raise ModelError("Level cuts suit a vertical shear force. Use across(), or turn the section.")
        return shear_search.greatest(self)

    def diagram(self) -> tuple[np.ndarray, np.ndarray]:
        """Levels through the section and tau at each, for plotting. A level comes twice where the stress jumps."""
        if is_symbolic(*self.forces):
            return self._in(self.section.numeric(lambda value: number(value, "A shear diagram"))).diagram()
        return shear_search.diagram(self)


def _require_within(piece: "Solid", section: "Solid") -> None:
    for part in piece.parts:
        hosts = [it.region for it in section.parts if it.E == part.E]
        if not all(any(host.covers(corner, section.judge) for host in hosts) for corner in part.region.corners):
            raise ModelError(
                "The sliding part must be a piece of the section, in the same place and with the same modulus. Take it "
                "from the section with part(), above(), below() or left_of()."
            )
