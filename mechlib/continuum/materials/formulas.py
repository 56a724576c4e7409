"""Pieces of a curve from the user's own SymPy formula."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.continuum.materials.pieces import ORIGIN, ByStress, Piece, Point
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, positive, scalar, sign


@dataclass(frozen=True)
class Function:
    """An expression in one variable, quick for floats and exact for symbols."""

    expression: Scalar
    variable: Scalar

    @cached_property
    def derivative(self) -> "Function":
        return Function(self.expression.diff(self.variable), self.variable)

    @cached_property
    def _quick(self) -> Any:
        import sympy as sp

        return None if self.expression.free_symbols - {self.variable} else sp.lambdify(self.variable, self.expression)

    def __call__(self, x: Scalar) -> Scalar:
        if is_symbolic(x) or self._quick is None:
            value = self.expression.subs(self.variable, exact(x))
            return value if x != 0 or value.is_finite else self._at_zero
        with np.errstate(all="ignore"):
            return float(self._quick(np.float64(x)))

    @cached_property
    def _at_zero(self) -> Scalar:
        import sympy as sp

        expression, originals = sp.posify(self.expression.xreplace({self.variable: (x := sp.Dummy(positive=True))}))
        try:
            value = sp.limit(expression, x, 0).xreplace(originals)
        except NotImplementedError:
            raise ModelError(
                f"The value of {self.expression} at zero depends on its power: give it a number."
            ) from None
        return math.inf if value.has(sp.oo) else value

    def inverse(self, value: Scalar) -> Scalar | None:
        """The exact argument that gives a value, if symbols call for it and the variable stands only once."""
        if not (is_symbolic(value) or self._quick is None) or self.expression.count(self.variable) != 1:
            return None
        import sympy as sp

        x, y = sp.Dummy(positive=True), sp.Dummy(positive=True)
        expression, originals = sp.posify(self.expression.xreplace({self.variable: x}))
        roots = [found for found in sp.solve(expression - y, x) if not found.has(sp.I)]
        return roots[0].xreplace({**originals, y: exact(value)}) if len(roots) == 1 else None


@dataclass(frozen=True)
class StressFormula(Piece):
    law: Function

    def stress(self, strain: Scalar) -> Scalar:
        return self.law(strain)

    def strain(self, stress: Scalar) -> Scalar:
        found = self.law.inverse(stress)
        return super().strain(stress) if found is None else found

    def slope(self, at: Point) -> Scalar:
        return self.law.derivative(at.strain)


@dataclass(frozen=True)
class StrainFormula(ByStress):
    law: Function

    def strain(self, stress: Scalar) -> Scalar:
        return self.law(stress)

    def stress(self, strain: Scalar) -> Scalar:
        found = self.law.inverse(strain)
        return super().stress(strain) if found is None else found

    def slope(self, at: Point) -> Scalar:
        compliance = self.law.derivative(at.stress)
        return 1 / compliance if compliance != 0 else math.inf


def formula_piece(gives: str, expression: Any, variable: Any, up_to: Scalar | None) -> Piece:
    """The piece on which the expression gives the "stress" or the "strain"."""
    if not getattr(variable, "is_Symbol", False) or variable not in getattr(expression, "free_symbols", ()):
        raise ModelError(f"{gives}= must be a SymPy expression, and of= the symbol in it that varies along the curve.")
    law = Function(exact(scalar(expression, gives)), variable)
    at_zero = law(0)
    if at_zero != 0:
        raise ModelError(f"The curve must start from zero, but the formula gives {at_zero} at {variable} = 0.")
    piece = (StressFormula if gives == "stress" else StrainFormula)(ORIGIN, None, law)
    if up_to is None:
        return piece
    up_to = positive(up_to, "up_to")
    if not is_symbolic(up_to, at_zero):
        values = [law(x) for x in np.linspace(0, up_to, 65).tolist()]
        if not np.isfinite(values).all() or any(sign(rise) == -1 for rise in np.diff(values)):
            raise ModelError(f"The formula must keep rising up to {up_to}. For a curve with a peak, use from_points.")
    return replace(piece, end=Point(up_to, law(up_to)) if gives == "stress" else Point(law(up_to), up_to))
