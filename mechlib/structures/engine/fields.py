"""The exact fields along a solved straight member, each worked out when it is first asked for."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra import fitting
from mechlib.structures.algebra.ordering import locate
from mechlib.structures.algebra.pieces import accumulated, combined, end_value, integral, raised
from mechlib.structures.algebra.polynomial import Number, Piece
from mechlib.structures.engine.segments import STIFFNESSES
from mechlib.structures.field import Field


@internal("radius", "imposed", "movement", "breaks", "stiffness", "end_moments")
class MemberFields:
    """Fields against the distance from the member's start, in its own axes.

    Seen with the start on the left, the member is a beam: deflection is up, sagging is positive and V = dM/dx.
    """

    radius: Number = None
    """An arc's radius, in the algebra's own numbers."""

    def __init__(self, element: Any, state: tuple[Number, ...], movements: Sequence[Number]) -> None:
        self._element, self._state, self._algebra = element, state, element.algebra
        cos, sin = element.cos, element.sin
        self._ends = [(x * cos + y * sin, y * cos - x * sin, turn) for x, y, turn in (movements[:3], movements[3:])]

    @property
    def length(self) -> Scalar:
        """The member's length; of an arc, along the curve."""
        return self._algebra.export(self._element.length)

    @cached_property
    def load(self) -> Field:
        """The distributed load across the member."""
        return self._field([Piece(it.start, it.end, it.across) for it in self._element.segments], "q", "F/L")

    @cached_property
    def axial_load(self) -> Field:
        """The distributed load along the member."""
        return self._field([Piece(it.start, it.end, it.along) for it in self._element.segments], "q_x", "F/L")

    @cached_property
    def moment(self) -> Field:
        """The bending moment."""
        return Field(self._algebra, self._forces[0], "M", "F*L")

    @cached_property
    def normal(self) -> Field:
        """The normal force, positive in tension."""
        return Field(self._algebra, self._forces[1], "N", "F")

    @cached_property
    def shear(self) -> Field:
        """The shear force."""
        return Field(self._algebra, self._forces[2], "V", "F")

    @cached_property
    def elastic_curvature(self) -> Field:
        """M/EI."""
        return Field(self._algebra, self._strains(0), "kappa", "1/L")

    @cached_property
    def elastic_strain(self) -> Field:
        """N/EA."""
        return Field(self._algebra, self._strains(1), "eps", "")

    @cached_property
    def shear_strain(self) -> Field:
        """V/GA."""
        return Field(self._algebra, self._strains(2), "gamma", "")

    @cached_property
    def curvature(self) -> Field:
        """M/EI and any imposed curvature."""
        return self._with_imposed(self.elastic_curvature, "curvature")

    @cached_property
    def strain(self) -> Field:
        """N/EA and any imposed strain or misfit."""
        return self._with_imposed(self.elastic_strain, "strain")

    @cached_property
    def rotation(self) -> Field:
        """The rotation of the cross-section, anticlockwise."""
        element, turned = self._element, accumulated(self.curvature.pieces)
        for end in (0, 1):
            if element.fixity[end] is None:
                return self._field(raised(turned, self._ends[end][2] - end_value(turned, end)), "theta", "rad")
        bent = accumulated(turned)
        rise = end_value(bent, 1) - end_value(bent, 0) - integral(self._algebra, self.shear_strain.pieces)
        chord = self._algebra.add(self._ends[1][1], -self._ends[0][1])
        return self._field(raised(turned, (chord - rise) / element.length), "theta", "rad")

    @cached_property
    def slope(self) -> Field:
        """The slope of the deflected line: the rotation, less any shear strain."""
        if all(segment.stiffness["GA"] is None for segment in self._element.segments):
            return self.rotation
        pieces = combined(self._algebra, self.rotation.pieces, self.shear_strain.pieces, lambda a, b: a + b.scaled(-1))
        return self._field(pieces, "theta", "rad")

    @cached_property
    def deflection(self) -> Field:
        """The displacement across the member."""
        risen = accumulated(self.slope.pieces)
        return self._field(raised(risen, self._ends[0][1] - end_value(risen, 0)), "v", "L")

    @cached_property
    def axial_displacement(self) -> Field:
        """The displacement along the member."""
        stretched = accumulated(self.strain.pieces)
        return self._field(raised(stretched, self._ends[0][0] - end_value(stretched, 0)), "u", "L")

    @property
    def elongation(self) -> Scalar:
        """The change of length."""
        return self.strain.integral()

    def imposed(self, kind: str) -> Field:
        """The "curvature" or the "strain" that needs no force."""
        return Field(self._algebra, [Piece(it.start, it.end, getattr(it, kind)) for it in self._element.segments])

    def movement(self, at: Scalar) -> tuple[Scalar, Scalar, Scalar]:
        """The displacement along the global x and y, and the rotation, at a distance from the start."""
        algebra, cos, sin = self._algebra, self._element.cos, self._element.sin
        u, v = algebra.convert(self.axial_displacement(at)), algebra.convert(self.deflection(at))
        x, y = algebra.add(u * cos, -v * sin), algebra.add(u * sin, v * cos)
        return algebra.export(x), algebra.export(y), self.rotation(at)

    @property
    def breaks(self) -> list[Number]:
        """The ends, and where a load or a stiffness starts or stops, in the algebra's own numbers."""
        return self._element.breaks

    def stiffness(self, name: str, at: Number) -> Any:
        """The "EI", "EA" or "GA" just beyond a position: one of the algebra's numbers, a Varying, or None if rigid."""
        segments = self._element.segments
        index, at_break = locate(self._algebra, [it.start for it in segments[1:]], at)
        return segments[index + at_break].stiffness[name]

    def end_moments(self) -> tuple[Number, Number]:
        """The moments that pass to the joints, in the algebra's own numbers."""
        return self._state[0], self._element.section_forces(self._state)[1][0]

    def __repr__(self) -> str:
        return f"Member of length {significant(self.length)}: ask for its normal, shear, moment, rotation or deflection"

    @cached_property
    def _forces(self) -> list[list[Piece]]:
        element = self._element
        forces = element.section_forces(self._state)[0]
        fields = [
            [Piece(it.start, it.end, force[which]) for it, force in zip(element.segments, forces, strict=True)]
            for which in range(3)
        ]
        if self._algebra.symbolic:
            return fields
        levers = (element.length, 1.0, 1.0)
        scale = max(
            fitting.bound(function, segment.length) / lever
            for segment, force in zip(element.segments, forces, strict=True)
            for function, lever in zip(force, levers, strict=True)
        )
        return [self._algebra.cleaned(field, scale * lever) for field, lever in zip(fields, levers, strict=True)]

    def _strains(self, which: int) -> list[Piece]:
        element, name = self._element, STIFFNESSES[which]
        return [
            piece
            for segment, force in zip(element.segments, self._forces[which], strict=True)
            for piece in element.strained(segment, force.function, which, segment.stiffness[name])
        ]

    def _with_imposed(self, elastic: Field, kind: str) -> Field:
        imposed = self.imposed(kind).pieces
        if not any(piece.function for piece in imposed):
            return elastic
        pieces = combined(self._algebra, elastic.pieces, imposed, self._algebra.sum)
        return Field(self._algebra, pieces, elastic.name, elastic.dimension)

    def _field(self, pieces: list[Piece], name: str, dimension: str) -> Field:
        return Field(self._algebra, self._algebra.cleaned(pieces), name, dimension)
