"""Where a displacement comes from, by the unit-load method."""

from dataclasses import dataclass
from functools import reduce
from typing import Any

from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row
from mechlib.structures.algebra.pieces import integral
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.solution import Solution
from mechlib.structures.parts import Structure

CAUSES = {
    "bending": "bending",
    "axial": "stretching",
    "shear": "shear",
    "torsion": "torsion",
    "springs": "springs",
    "imposed": "temperature and misfit",
    "settlement": "movement of supports",
}
_CAUSES = {name: words for name, words in CAUSES.items() if name != "torsion"}


@dataclass(frozen=True, repr=False)
class Shares(Result):
    """The parts of one displacement, which add up to ``total``. ``members`` has each member's part, by name."""

    bending: Scalar
    axial: Scalar
    shear: Scalar
    springs: Scalar
    imposed: Scalar
    settlement: Scalar
    total: Scalar
    members: dict[str, Scalar]
    dimension: str

    def _rows(self) -> list[Row]:
        rows = [Row(name, getattr(self, name), self.dimension, f"from {cause}") for name, cause in _CAUSES.items()]
        return [*(row for row in rows if row.value != 0), Row("total", self.total, self.dimension, "in all")]


def shares_of(real: Solution, probed: Structure, dimension: str) -> Shares:
    """The work of the forces under a unit load, which is all that ``probed`` carries, on the real deformations."""
    algebra = real.algebra
    unit = Solution(probed.adopt(algebra))
    by_member = {member.name: _member_work(real, unit, member.name) for member in real.structure.members}
    totals = {cause: reduce(algebra.add, [it.get(cause, 0) for it in by_member.values()]) for cause in _CAUSES}
    for modes in real.system.reactions.values():
        for mode in modes:
            totals["springs"] += unit.sizes[mode] * real.sizes[mode] * real.system.flexibility[mode].get(mode, 0)
            totals["settlement"] += unit.sizes[mode] * real.system.free[mode]
    return Shares(
        **{cause: algebra.export(total) for cause, total in totals.items()},
        total=algebra.export(reduce(algebra.add, totals.values())),
        members={name: algebra.export(reduce(algebra.add, work.values())) for name, work in by_member.items()},
        dimension=dimension,
    )


def _member_work(real: Solution, unit: Solution, member: str) -> dict[str, Number]:
    algebra, actual, virtual = real.algebra, real.fields(member), unit.fields(member)

    def work(force: Any, strain: Any) -> Number:
        return integral(algebra, (strain * force).pieces)

    imposed = work(virtual.moment, actual.imposed("curvature")) + work(virtual.normal, actual.imposed("strain"))
    springs = zip(real.system.elements[member][0].fixity, actual.end_moments(), virtual.end_moments(), strict=True)
    return {
        "bending": work(virtual.moment, actual.elastic_curvature),
        "axial": work(virtual.normal, actual.elastic_strain),
        "shear": work(virtual.shear, actual.shear_strain),
        "springs": sum(moment * unit_moment / k for k, moment, unit_moment in springs if k),
        "imposed": imposed,
    }
