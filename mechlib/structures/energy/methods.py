"""The energy methods that every model and every result of the engine has."""

from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.structures import building
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.energy.impact import Impact
from mechlib.structures.energy.kinds import Counting, checked_names
from mechlib.structures.energy.probes import Probe
from mechlib.structures.energy.stored import StrainEnergy, strain_energy
from mechlib.structures.engine.solution import Solution
from mechlib.structures.parts import JointLoad, Structure

_OF_A_RESULT = {"reaction", "reactions", "moment", "shear", "slope", "deflection", "displacement", "forces"}
_OF_A_RESULT |= {"elongation", "unit_load", "strain_energy", "steps", "figure", "table", "compare"}


class EnergyModel(building.Model):
    """A model with a ``structure``, on which ``_probe`` can put a load."""

    def counting(self, *energies: str) -> Self:
        """Count only these of "bending", "axial", "shear" and "torsion". Members, bars too, are rigid in the rest."""
        return self._with(Counting(checked_names(energies)))

    def flexibility(self, *points: Any) -> Any:
        """The movement at each point (rows) under a unit load at each (columns), with the model's own loads left off.

        A point is a position or a joint, taken downwards, or a pair of that and a direction, as for ``unit_load``.
        """
        if not points:
            raise ModelError('Name the points, as in flexibility(2, 4) for a beam or flexibility(("B", "right")).')
        self._require_linear("A flexibility")
        probes = [self._probe(*(it if isinstance(it, tuple | list) else (it,))) for it in points]
        probed: Any = self._unloaded()._with(*(part for probe in probes for part in probe.parts))
        structure, remaining = probed.structure, iter(probed.structure.loads)
        loads = [[next(remaining) for _ in probe.parts] for probe in probes]
        algebra = structure.algebra
        solutions = [Solution(structure.under(*own).adopt(algebra)) for own in loads]
        rows = [[algebra.export(_work(it, own)) for it in solutions] for own in loads]
        if not algebra.symbolic:
            return np.array(rows)
        import sympy as sp

        return sp.Matrix(rows)

    def impact(
        self, of: Any, direction: Any = "down", *, weight: Scalar = 0, height: Scalar = 0, energy: Scalar = 0
    ) -> Impact:
        """A ``weight`` that falls through ``height`` on a position or a joint, or a blow of this kinetic ``energy``."""
        self._require_linear("An impact")
        if self._probe(of, direction).turning:
            raise ModelError(f"A blow is a force, so it cannot act {direction!r}.")

        def struck(size: Scalar) -> Any:
            return self._with(*self._probe(of, direction, size=size).parts)

        return Impact(self.flexibility((of, direction))[0, 0], weight, height, energy, struck)

    if not TYPE_CHECKING:  # Hidden from mypy, which would otherwise accept any name.

        def __getattr__(self, name: str) -> Any:
            hint = " That belongs to its result: call .solve() first." * (name in _OF_A_RESULT)
            raise AttributeError(f"A {type(self).__name__} has no {name!r}.{hint}", name=name, obj=self)

    def _probe(self, of: Any, direction: Any = "down", *, size: Scalar = 1) -> Probe:
        raise NotImplementedError

    def _unloaded(self) -> Self:
        return self._keeping(lambda part: not any(hasattr(part, it) for it in ("components", "size", "couple")))

    def _require_linear(self, what: str) -> None:
        """Refuse a model whose movements are not in proportion to its loads."""

    def _beyond_hooke(self, result: Any) -> dict[str, tuple[Number, Number]]:
        """What each nonlinear bar adds to the strain energy and to the complementary energy."""
        return {}


def _work(solution: Solution, loads: list[Any]) -> Number:
    """The work of these point loads on the movements of a solution."""
    convert, terms = solution.algebra.convert, []
    for load in loads:
        if isinstance(load, JointLoad):
            moved = solution.movement(load.joint)
        else:
            moved = [*map(convert, solution.fields(load.member).movement(load.at))]
        terms += [convert(size) * it for size, it in zip(load.components, moved, strict=True)]
    return reduce(solution.algebra.add, terms)


@internal("solution", "notation", "structure")
@dataclass(frozen=True, repr=False)
class EnergyResult(Result):
    """A solved ``model``."""

    model: Any
    solution: Solution

    @property
    def structure(self) -> Structure:
        """The joints, members, supports and loads that were solved."""
        return self.solution.structure

    @property
    def redundancy(self) -> int:
        """The degree of statical indeterminacy."""
        return self.solution.redundancy

    def strain_energy(self, *energies: str) -> StrainEnergy:
        """The energy stored. Name some kinds to get those for these forces, whether or not the model counted them."""
        return strain_energy(self, energies)
