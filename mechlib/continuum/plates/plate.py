"""A plate, and the ways to solve it."""

from typing import Any

from mechlib.continuum.plates import buckling, by_formula, energy, navier
from mechlib.continuum.plates.deflection import Deflection
from mechlib.continuum.plates.model import PlateModel, whole
from mechlib.core.functions import Function


class Plate(PlateModel):
    """A rectangle, ``length`` along x and ``width`` along y from its ``corner``, at first simply supported all round.

    Give ``nu``, and either ``E`` and ``thickness`` or the rigidity ``D``.

    Signs are Megson's, and not ``Beam``'s: z, loads and deflections are positive DOWNWARDS, and the in-plane forces
    Nx and Ny are positive in COMPRESSION. Mx and My sag, and Mx is the moment that causes sigma_x.

    >>> square = Plate(1, 1, D=1, nu=0.3).pressure(1)
    >>> round(square.solve().w_max, 6), round(square.edges("clamped").solve().w_max, 6)
    (0.004062, 0.001265)
    """

    def solve(self, terms: int | None = None) -> Deflection:
        """By Navier's double sine series if that applies, or else by Ritz with polynomials.

        ``terms`` is the number each way. With symbols, give it: the result is then that many terms, exactly.
        """
        terms = None if terms is None else whole(terms, "terms")
        return navier.solve(self, terms) if navier.applies(self) else energy.solve_with_polynomials(self, terms)

    def harmonic(self, m: Any, n: Any) -> navier.Harmonic:
        """One term of Navier's series. Symbols for m and n give the general term."""
        return navier.harmonic(self, m, n)

    def ritz(self, *shapes: Function) -> energy.RitzDeflection:
        """The mix of these trial shapes that has the least total potential energy."""
        return energy.solve(self, shapes)

    def deflected(self, w: Function) -> by_formula.FormulaDeflection:
        """What a given deflection implies: its load, its moments and the support that each edge would need."""
        return by_formula.deflected(self, w)

    def fit(self, w: Function, *unknowns: Any) -> by_formula.FormulaDeflection:
        """The deflection with its constants chosen to meet the plate equation and the supports exactly."""
        return by_formula.fitted(self, w, unknowns)

    def buckling(self, *shapes: Function) -> buckling.PlateBuckling:
        """The multiple of the in-plane forces (by default a unit Nx) that buckles the flat plate, and the mode.

        With trial shapes it is the upper bound that they give.
        """
        return buckling.solve(self, shapes)
