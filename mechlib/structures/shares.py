"""Where a displacement comes from, by the unit-load method."""

from dataclasses import dataclass
from functools import reduce

from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.energy.unit_load import CAUSES, work_terms
from mechlib.structures.engine.solution import Solution
from mechlib.structures.parts import Structure

_CAUSES = {name: words for name, words in CAUSES.items() if name != "torsion"}


@internal("dimension")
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
    """The work of the true forces under a unit load, which is all that ``probed`` carries, on the real deformations."""
    algebra = real.algebra
    terms = work_terms(real, Solution(probed.adopt(algebra)))
    causes: dict[str, Number] = dict.fromkeys(_CAUSES, 0)
    members: dict[str, Number] = {member.name: 0 for member in real.structure.members}
    for term in terms:
        causes[term.cause] = algebra.add(causes[term.cause], term.work)
        if term.start is not None:
            members[term.part] = algebra.add(members[term.part], term.work)
    return Shares(
        **{cause: algebra.export(total) for cause, total in causes.items()},
        total=algebra.export(reduce(algebra.add, causes.values())),
        members={name: algebra.export(total) for name, total in members.items()},
        dimension=dimension,
    )
