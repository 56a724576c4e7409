"""The normal force in a two-plane beam, and its movement along its own axis."""

from itertools import pairwise
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import Piece, Poly
from mechlib.structures.field import Field
from mechlib.structures.two_plane.parts import Anchor, Heat, PointLoad


def level(like: Field, value: Scalar, start: Scalar | None = None, end: Scalar | None = None) -> Field:
    """A field as long as another, with one value from start to end and zero elsewhere. Backwards, it is negated."""
    algebra, first, last = like.algebra, like.pieces[0].start, like.pieces[-1].end
    low, high = (own if it is None else algebra.convert(it) for it, own in ((start, first), (end, last)))
    size = algebra.convert(value)
    if algebra.order(low, high) == -1:
        low, high, size = high, low, -size
    stretches = ((first, low, Poly()), (low, high, Poly([size])), (high, last, Poly()))
    return Field(algebra, [Piece(*it) for it in stretches if algebra.order(it[0], it[1]) != 0])


def _anchors(member: Any, like: Field) -> list[Scalar]:
    algebra = like.algebra
    return [algebra.export(it) for it in in_order(algebra, (algebra.convert(it.at) for it in member._parts(Anchor)))]


def _free_strain(member: Any, like: Field) -> Field:
    return sum((level(like, it.eps, it.start, it.end) for it in member._parts(Heat)), level(like, 0))


def normal_force(member: Any, like: Field) -> Field:
    anchors, pulls = _anchors(member, like), [it for it in member._parts(PointLoad) if it.axial != 0]
    if pulls and not anchors:
        raise ModelError("Nothing holds the beam against its lengthwise force. Give it a pin or a clamp.")
    force = sum((level(like, it.axial, anchors[0], it.at) for it in pulls), level(like, 0))
    free = _free_strain(member, like)
    for start, end in pairwise(anchors):
        growth = free.integral(start, end)
        excess = force.integral(start, end) + (member.section.EA * growth if growth != 0 else 0)
        force -= level(like, excess / (end - start), start, end)
    return force.named("N", "F")


def elongation(member: Any, force: Field) -> Field:
    if not (anchors := _anchors(member, force)):
        raise ModelError("Nothing holds the beam lengthwise, so it has no one position. Give it a pin or a clamp.")
    EA = member._section_for("The lengthwise movement").EA
    movement = (force / EA + _free_strain(member, force)).antiderivative()
    return (movement - level(force, movement(anchors[0]))).named(member.notation.elongation, "L")
