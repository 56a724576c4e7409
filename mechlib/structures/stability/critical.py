"""Buckling loads and modes of a Beam or a Frame."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, positive, tidy
from mechlib.core.tables import Row
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import Band, bands_of, is_beam, structure_of
from mechlib.structures.modal.scaling import in_symbols, power_laws, root
from mechlib.structures.modal.shapes import Mode, checked_count
from mechlib.structures.parts import Structure, is_rigid
from mechlib.structures.stability import eigenproblem, transfer
from mechlib.structures.stability.estimate import estimated
from mechlib.structures.varying import Varying


def buckling(
    model: Any,
    *,
    compression: Any = None,
    foundation: Any = 0,
    modes: int = 3,
    trial: Any = None,
    energy: str = "curvature",
) -> Any:
    """The loads at which a Beam buckles under an end thrust, or a Frame under a multiple of its own loads.

    On a beam, ``compression`` is another pattern of axial force, and ``foundation`` a lateral stiffness per length.
    Each is a number, a function of x, or a list of (start, end, size). With ``trial``, one shape or a list, the answer
    is Rayleigh's or Ritz's estimate, whose strain energy comes from the "curvature" or from the "moment" P v.

    >>> from mechlib import Beam
    >>> column = Beam(length=2, EI=100).pin(0).pin(2)
    >>> round(buckling(column).load, 2), round(buckling(column, trial=lambda x: x * (2 - x)).load, 2)
    (246.74, 300.0)
    """
    structure = structure_of(model)
    model._require_linear("Buckling")
    if not is_beam(structure):
        _check_frame(structure, compression, foundation)
    pattern = 1 if compression is None else compression
    bands = bands_of(structure, pattern, "compression", signed=True) if is_beam(structure) else ()
    bedding = bands_of(structure, foundation, "foundation")
    if trial is not None:
        return estimated(model, trial, bands, bedding, energy)
    if energy != "curvature":
        raise ModelError("energy chooses the form of an estimate, so it needs trial= too.")
    if not bedding:
        Solution(structure.under())
    result = Buckling(model, bands, bedding, checked_count(modes))
    _ = result.symbolic or result.factors
    return result


def _check_frame(structure: Structure, compression: Any, foundation: Any) -> None:
    if compression is not None or foundation != 0:
        raise ModelError("compression and foundation are for a Beam. A frame takes its axial forces from its loads.")
    sprung = any(not is_rigid(held.stiffness) for it in structure.supports for held in it.restraints)
    if all(it.is_bar for it in structure.members) and not sprung:
        raise ModelError("Bars have no EI, so they cannot bow. Build the truss as a Frame with a hinge at each joint.")
    if not structure.loads and not any(held.movement != 0 for it in structure.supports for held in it.restraints):
        raise ModelError("A frame buckles under a multiple of its own loads, and it has none. Add a force of size 1.")


@internal("compression", "foundation", "count", "symbolic")
@dataclass(frozen=True, repr=False, eq=False)
class Buckling(Result):
    """``factors`` multiply the loads that were given; ``loads`` are the greatest compression at each of them."""

    model: Any
    compression: tuple[Band, ...]
    foundation: tuple[Band, ...]
    count: int

    _steps = "mechlib.steps.columns:buckling_steps"
    _figure = "mechlib.draw.modes:buckling_figure"

    @property
    def symbolic(self) -> bool:
        return in_symbols(self.model.structure, self.compression, self.foundation)

    @cached_property
    def factors(self) -> tuple[Scalar, ...]:
        """The critical load factors, lowest first."""
        return self._formulas(lambda *problem: eigenproblem.critical_factors(*problem)[0])

    @cached_property
    def loads(self) -> tuple[Scalar, ...]:
        """The greatest compression anywhere, at each critical factor."""
        if len(self.compression) == 1 and not isinstance(size := self.compression[0].size, Varying):
            return tuple(it * size for it in self.factors)
        if not self.symbolic:
            peak = _peak(self.model.structure, self.compression)
            return tuple(it * peak for it in self.factors)
        return self._formulas(lambda *problem: eigenproblem.critical_factors(*problem)[0] * _peak(*problem[:2]))

    @property
    def factor(self) -> Scalar:
        """The lowest factor: the one at which it buckles."""
        return self.factors[0]

    @property
    def load(self) -> Scalar:
        """The buckling load."""
        return self.loads[0]

    @property
    def modes(self) -> tuple[Mode, ...]:
        """The buckled shapes, each with a greatest movement of about 1."""
        if self.symbolic:
            raise ModelError("A buckled shape needs numbers. Give the model with 1 for its length and its EI.")
        return self._solved[1]

    @property
    def mode(self) -> Mode:
        """The first buckled shape."""
        return self.modes[0]

    def effective_length(self, member: str | None = None) -> Scalar:
        """The length of the pin-ended column with the same EI and load: of a uniform beam, or of a frame's member."""
        structure = self.model.structure
        if is_beam(structure):
            parts, P = structure.members, self.load
        elif member is None:
            raise ModelError('Name the member whose effective length you want, as in effective_length("AB").')
        else:
            parts = [structure.member(member)]
            P = -self.model.solve().member(member).normal.min().value * self.factor
        EI = parts[0].EI
        if isinstance(EI, Varying) or is_rigid(EI) or any(it.EI is not None for part in parts for it in part.stretches):
            raise ModelError("An effective length needs one finite EI all along the member.")
        P = positive(P, f"The compression in {member}")
        length = maths(EI, P).pi * root(EI / P)
        return length.evalf(6) if self.symbolic and length.has(maths(length).Float) else tidy(length)

    def equation(self, P: Scalar | None = None) -> Any:
        """The characteristic equation of a beam, in mu = sqrt(P/EI) for its first flexible part, or in the P given."""
        return transfer.characteristic(self.model, self.compression, self.foundation, P)

    @cached_property
    def _solved(self) -> Any:
        return eigenproblem.critical_factors(self.model.structure, self.compression, self.foundation, self.count)

    def _formulas(self, solve: Any) -> tuple[Scalar, ...]:
        if not self.symbolic:
            return tuple(self._solved[0].tolist())
        found = power_laws(solve, self.model.structure, self.compression, self.foundation, self.count)
        found = found or transfer.rigid_factors(self.model, self.compression, self.foundation)
        if not found:
            raise ModelError(
                "The buckling load depends on ratios of the symbols, and has no closed form. Ask a beam for its "
                "equation(), or write each length as a multiple of one, and each spring as a multiple such as EI/L**3."
            )
        return found

    def _rows(self) -> list[Row]:
        try:
            loads = self.loads
        except ModelError:
            return [Row("0", self.equation().lhs, "", "characteristic equation")]
        rows = [Row("P_cr", loads[0], "F", "buckling load")]
        rows += [Row(f"P_{rank}", load, "F", f"mode {rank}") for rank, load in enumerate(loads[1:], 2)]
        return rows if self.factor == self.load else [Row("lam", self.factor, "", "factor on the loads"), *rows]


def _peak(structure: Structure, compression: Any) -> float:
    bands = compression if is_beam(structure) else eigenproblem.compression_in(structure)
    return max(eigenproblem.greatest(bands, member) for member in {it.member for it in bands})
