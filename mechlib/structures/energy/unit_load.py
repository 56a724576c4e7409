"""One displacement by the unit-load method, with every term of its sum."""

from dataclasses import dataclass, replace
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.pieces import between, integral
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.energy.kinds import kinds_in
from mechlib.structures.energy.probes import Probe
from mechlib.structures.engine.solution import Solution

CAUSES = {
    "bending": "bending",
    "axial": "stretching",
    "shear": "shear",
    "torsion": "torsion",
    "springs": "springs",
    "imposed": "temperature and misfit",
    "settlement": "movement of supports",
}


class Term(NamedTuple):
    """One term of the sum, in the algebra's own numbers. An integral has a kind of energy, and a stretch."""

    cause: str
    part: str
    """The member, or the joint of a support."""
    work: Number
    kind: Any = None
    start: Number = None
    end: Number = None


@internal("probe", "terms", "dimension")
@dataclass(frozen=True, repr=False)
class UnitLoad(Result):
    """A displacement, ``value``, positive along the unit load.

    ``real`` is the solved structure. ``unit`` is the same under the unit load alone, with any redundants released.
    """

    real: Any
    unit: Any
    probe: Probe
    terms: tuple[Term, ...]

    _steps = "mechlib.steps.energy.unit_load:unit_load_steps"
    _figure = "mechlib.draw.energy:unit_load_figure"

    @property
    def value(self) -> Scalar:
        """The displacement, or the rotation for a unit couple."""
        return self._sum(self.terms)

    @property
    def dimension(self) -> str:
        return "rad" if self.probe.turning else "L"

    @property
    def causes(self) -> dict[str, Scalar]:
        """The parts from "bending", "axial", "shear", "torsion", "springs", "imposed" deformation and "settlement"."""
        return {cause: self._sum([it for it in self.terms if it.cause == cause]) for cause in CAUSES}

    @property
    def members(self) -> dict[str, Scalar]:
        """Each member's part, by its name."""
        own: dict[str, list[Term]] = {member.name: [] for member in self.real.solution.structure.members}
        for term in self.terms:
            if term.start is not None:
                own[term.part].append(term)
        return {name: self._sum(terms) for name, terms in own.items()}

    def _sum(self, terms: Any) -> Scalar:
        algebra = self.real.solution.algebra
        return algebra.export(reduce(algebra.add, [it.work for it in terms], 0))

    def _rows(self) -> list[Row]:
        parts = [Row(f"Delta_{name}", it, self.dimension, f"from {CAUSES[name]}") for name, it in self.causes.items()]
        parts = [row for row in parts if row.value != 0]
        return [*parts * (len(parts) > 1), Row("Delta", self.value, self.dimension, f"in all, {self.probe.direction}")]


def unit_load(real: Any, probe: Probe) -> UnitLoad:
    """The work of any forces that balance the unit load, on the real deformations."""
    model = real.model._unloaded()._with(*probe.parts)
    structure = model.structure.under(*model.structure.loads).adopt(real.solution.algebra)
    unit = Solution(structure, released=True)
    return UnitLoad(real, replace(real, model=model, solution=unit), probe, work_terms(real.solution, unit))


def work_terms(real: Solution, unit: Solution) -> tuple[Term, ...]:
    """The work of the forces of one solution on the deformations of another."""
    within = [term for member in real.structure.members for term in _member_terms(real, unit, member.name)]
    return (*within, *_support_terms(real, unit))


def _member_terms(real: Solution, unit: Solution, member: str) -> list[Term]:
    algebra, actual, virtual, terms = real.algebra, real.fields(member), unit.fields(member), []
    cuts = in_order(algebra, [*actual.breaks, *virtual.breaks])
    for kind in kinds_in(real.structure):
        strains = {kind.name: getattr(actual, kind.strain)}
        strains |= {"imposed": actual.imposed(kind.imposed)} if kind.imposed else {}
        for cause, strain in strains.items():
            if any(piece.function for piece in strain.pieces):
                product = (strain * getattr(virtual, kind.force)).pieces
                for ends in pairwise(cuts):
                    terms.append(Term(cause, member, integral(algebra, between(algebra, product, *ends)), kind, *ends))
    for end, k in enumerate(real.system.elements[member][0].fixity):
        if k:
            work = actual.end_moments()[end] * virtual.end_moments()[end] / k
            terms.append(Term("springs", member, work, None, cuts[-end], cuts[-end]))
    return terms


def _support_terms(real: Solution, unit: Solution) -> list[Term]:
    terms, system = [], real.system
    for joint, modes in system.reactions.items():
        for mode in modes:
            if system.flexibility[mode]:
                terms.append(
                    Term("springs", joint, unit.sizes[mode] * real.sizes[mode] * system.flexibility[mode][mode])
                )
            if system.free[mode]:
                terms.append(Term("settlement", joint, unit.sizes[mode] * system.free[mode]))
    return terms
