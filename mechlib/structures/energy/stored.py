"""The strain energy of a solved structure."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row
from mechlib.structures.algebra.pieces import integral
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.energy.kinds import NAMES, Counting, checked_names, kinds_in
from mechlib.structures.engine.solution import Solution


@dataclass(frozen=True, repr=False)
class StrainEnergy(Result):
    """The energy stored, by kind and by member. Nonlinear bars count as ``axial``, and set ``complementary`` apart."""

    bending: Scalar
    axial: Scalar
    shear: Scalar
    torsion: Scalar
    springs: Scalar
    total: Scalar
    complementary: Scalar
    members: dict[str, Scalar]

    def _rows(self) -> list[Row]:
        parts = [Row(f"U_{name}", getattr(self, name), "F*L", name) for name in (*NAMES, "springs")]
        parts = [row for row in parts if row.value != 0]
        rows = [*parts * (len(parts) > 1), Row("U", self.total, "F*L", "strain energy")]
        return rows + [Row("C", self.complementary, "F*L", "complementary energy")] * (self.complementary != self.total)


def strain_energy(result: Any, names: Sequence[str]) -> StrainEnergy:
    """With names, those energies of the forces as they are, whether or not they were counted in finding them."""
    solution: Solution = result.solution
    algebra, add = solution.algebra, solution.algebra.add
    if names:
        structure = result.model._with(Counting(checked_names(names))).structure
        solution = solution.with_stiffness_of(replace(structure, loads=solution.structure.loads).adopt(algebra))
    own = {member.name: _member_energy(solution, member.name) for member in solution.structure.members}
    excess = 0
    for bar, (stored, complementary) in result.model._beyond_hooke(result).items():
        own[bar]["axial"] = add(own[bar]["axial"], stored)
        excess = add(excess, add(complementary, -stored))
    totals = {name: reduce(add, [it.get(name, 0) for it in own.values()]) for name in (*NAMES, "springs")}
    for mode in (mode for modes in solution.system.reactions.values() for mode in modes):
        if flexibility := solution.system.flexibility[mode].get(mode):
            totals["springs"] += flexibility * solution.sizes[mode] * solution.sizes[mode] / 2
    total = reduce(add, totals.values())
    return StrainEnergy(
        **{name: algebra.export(it) for name, it in totals.items()},
        total=algebra.export(total),
        complementary=algebra.export(add(total, excess)),
        members={name: algebra.export(reduce(add, it.values())) for name, it in own.items()},
    )


def _member_energy(solution: Solution, member: str) -> dict[str, Number]:
    algebra, fields, energy = solution.algebra, solution.fields(member), {}
    half = algebra.one / 2
    for kind in kinds_in(solution.structure):
        energy[kind.name] = half * integral(
            algebra, (getattr(fields, kind.strain) * getattr(fields, kind.force)).pieces
        )
    springs = zip(solution.system.elements[member][0].fixity, fields.end_moments(), strict=True)
    return energy | {"springs": sum(half * moment * moment / k for k, moment in springs if k)}
