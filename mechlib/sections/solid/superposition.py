"""Adding two stresses in one section."""

from typing import TYPE_CHECKING

from mechlib.core.errors import ModelError
from mechlib.core.scalars import tidy
from mechlib.sections.solid.geometry.plane import Plane
from mechlib.sections.solid.zones import resultants

if TYPE_CHECKING:
    from mechlib.sections.solid.stress import SectionStress


def superposed(kind: type["SectionStress"], first: "SectionStress", second: "SectionStress") -> "SectionStress":
    first, second = first.alike(*second.forces)[0], second.alike(*first.forces)[0]
    if first.section.parts != second.section.parts:
        raise ModelError("Stresses can be added only if they are in the same section.")
    if not second.elastic_only():
        first, second = second, first
    if not second.elastic_only():
        raise ModelError("One of two added stresses must be from forces on the whole section. Add the causes first.")
    plane = _snapped(first.plane.plus(second.plane), second.plane)
    zones = tuple(zone.strained(second.plane) for zone in first.zones)
    N, M_u, M_v = (tidy(a + b, a) for a, b in zip(first.forces, second.forces, strict=True))
    if first.elastic_only():
        return kind.of(first.section, plane, (N, M_u, M_v))
    forces = (N, M_u, M_v) if first.whole else resultants(zones, first.section)
    return kind(first.section, plane, zones, forces, None, first.whole)


def _snapped(plane: Plane, term: Plane) -> Plane:
    return Plane(plane.origin, *(tidy(value, scale) for value, scale in zip(plane[1:], term[1:], strict=True)))
