"""The exact fields along a solved arc, or along a member of a grillage."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.pieces import accumulated, combined, end_value, raised
from mechlib.structures.algebra.polynomial import ZERO, Number, Piece
from mechlib.structures.engine.fields import MemberFields
from mechlib.structures.engine.spaces import Matrix, transposed
from mechlib.structures.field import Field


class RodFields(MemberFields):
    """Fields against the distance along the member from its start, each in the axes of the point where it is read.

    Seen with the start on the left, sagging is positive and deflection is up: on an arc that runs anticlockwise, a
    positive moment stretches the outer face and a positive deflection is inwards.
    """

    def __init__(self, element: Any, state: tuple[Number, ...], movements: Sequence[Number]) -> None:
        self._element, self._state, self._algebra = element, state, element.algebra
        space, path, self.radius = element.space, element.path, element.path.radius
        self._movements = [
            space.wrench(space.state(it, path.cos, path.sin), self._algebra.one, 0)
            for it in (movements[:3], movements[3:])
        ]

    @cached_property
    def load(self) -> Field:
        """The distributed load across the member."""
        return (self.shear.derivative() - self._bent(self.normal)).named("q", "F/L")

    @cached_property
    def axial_load(self) -> Field:
        """The distributed load along the member."""
        return (-self.normal.derivative() - self._bent(self.shear)).named("q_x", "F/L")

    @cached_property
    def rotation(self) -> Field:
        """The rotation of the cross-section, anticlockwise."""
        return self._field(self._motion[0], "theta", "rad")

    @cached_property
    def slope(self) -> Field:
        """The rotation of the centre line: that of the cross-section, less any shear strain."""
        return self.rotation - self.shear_strain

    @cached_property
    def deflection(self) -> Field:
        """The displacement across the member."""
        return -self._field(self._motion[2], "v", "L")

    @cached_property
    def axial_displacement(self) -> Field:
        """The displacement along the member."""
        return self._field(self._motion[1], "u", "L")

    def movement(self, at: Scalar) -> tuple[Scalar, Scalar, Scalar]:
        """The movement along a joint's three freedoms, at a distance from the start."""
        algebra, element = self._algebra, self._element
        turn, along, across = (
            algebra.convert(it(at)) for it in (self.rotation, self.axial_displacement, self.deflection)
        )
        moved = element.space.wrench((turn, along, -across), *element.path.heading(algebra.convert(at)))
        first, second, third = map(algebra.export, moved)
        return first, second, third

    def _bent(self, force: Field) -> Field:
        path = self._element.path
        return force * (0 if path.radius is None else self._algebra.export(path.sense / path.radius))

    @cached_property
    def _motion(self) -> list[list[Piece]]:
        """What does work with each section force. Every strain moves all beyond it as a rigid body."""
        algebra, element, space = self._algebra, self._element, self._element.space
        legs, strains = element.segments, [it.pieces for it in (self.curvature, self.strain, self.shear_strain)]
        gained = [accumulated(it) for it in self._times([transposed(leg.section) for leg in legs], strains)]
        gained = [raised(it, -end_value(it, 0)) for it in gained]
        start = list(self._movements[0])
        reached = [algebra.add(end_value(it, 1), own) for it, own in zip(gained, start, strict=True)]
        reached = space.applied(transposed(legs[-1].carry), reached, legs[-1].length)
        short = [algebra.add(wanted, -it) for wanted, it in zip(self._movements[1], reached, strict=True)]
        if element.fixity[0] is not None:
            # A hinged end turns apart from its joint, by as much as brings the far end to its place.
            across, along = (it(legs[-1].length) * sense for it, sense in zip(legs[-1].carry[2], (-1, 1), strict=False))
            start[2] += algebra.add(along * short[1], -across * short[0]) / (along * along + across * across)
        rigid = [raised(it, own) for it, own in zip(gained, start, strict=True)]
        motion = self._times([space.times(leg.axes, transposed(leg.carry)) for leg in legs], rigid)
        if space.out_of_plane and element.member.EA == 0:
            motion[1] = raised(motion[1], 0, short[1] / element.length)
        return motion

    def _times(self, matrices: list[Matrix], vector: Sequence[Sequence[Piece]]) -> list[list[Piece]]:
        """Each leg's matrix, times three fields."""
        algebra, legs, products = self._algebra, self._element.segments, []
        for row in range(3):
            total = [Piece(leg.start, leg.end, ZERO) for leg in legs]
            for column, field in enumerate(vector):
                entry = [Piece(leg.start, leg.end, it[row][column]) for leg, it in zip(legs, matrices, strict=True)]
                if any(it.function for it in entry) and any(it.function for it in field):
                    total = combined(algebra, total, combined(algebra, entry, field, lambda a, b: a * b), algebra.sum)
            products.append([it._replace(function=algebra.trimmed(it.function, it.end - it.start)) for it in total])
        return products
