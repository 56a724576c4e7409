"""Numbers into the exact algebra, and expressions out of it in the form that a textbook would print."""

import math
from collections.abc import Sequence
from fractions import Fraction

import sympy as sp

from mechlib.core.scalars import Scalar, exact


def recognised(value: Scalar) -> sp.Expr:
    """The exact value that a float stands for, which may be a square root such as the cosine of 30 degrees."""
    plain = exact(value)
    if plain.is_Rational and plain.q > 1e9:
        square = Fraction(float(value) ** 2).limit_denominator(3600)
        if math.isclose(square, float(value) ** 2, rel_tol=2e-15):
            return sp.sign(plain) * sp.sqrt(sp.Rational(square))
    return plain


def factored(value: sp.Expr) -> sp.Expr:
    """The factors of an expression, each written as L - a rather than -L + a."""
    return product(sp.Mul.make_args(sp.factor(value)))


def product(given: Sequence[sp.Expr]) -> sp.Expr:
    sign, factors = 1, []
    for factor in given:
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_Integer and _leads_with_minus(base):
            sign, factor = -sign if power % 2 else sign, (-base) ** power
        factors.append(factor)
    number, rest = (
        sp.Mul(*(it for it in factors if it.is_Rational)) * sign,
        [it for it in factors if not it.is_Rational],
    )
    if len(rest) == 1 and rest[0].is_Add and abs(number) != 1:
        return sp.Mul(number, rest[0], evaluate=False)
    return sp.Mul(number, *rest)


def _leads_with_minus(total: sp.Expr) -> bool:
    signs = {term.as_coeff_Mul()[0].is_negative for term in total.args}
    if len(signs) == 1:
        return True in signs
    return bool(total.is_negative if total.is_number else total.as_ordered_terms()[0].as_coeff_Mul()[0] < 0)


def tidied(value: sp.Expr) -> sp.Expr:
    """The same for an expression that holds roots, logarithms or angles."""
    if value.has(sp.CRootOf):
        return in_decimals(value)
    top, bottom = map(sp.expand, sp.fraction(sp.together(value)))
    forms = [factored(top / bottom)]
    if any(not it.exp.is_Integer for it in bottom.atoms(sp.Pow)):
        top, bottom = map(sp.expand, sp.fraction(sp.radsimp(forms[0], symbolic=False)))
        forms.insert(0, factored(top / bottom))
    if value.has(sp.sin, sp.cos, sp.tan):
        forms.append(sp.trigsimp(forms[-1]))
    return min(forms, key=sp.count_ops)


def in_decimals(value: sp.Expr) -> sp.Expr:
    """For a value with no short exact form: its numbers as decimals, with the common symbols taken out."""
    top, bottom = (sp.expand(it).evalf(15) for it in sp.fraction(sp.together(value)))
    scale = sp.Add.make_args(bottom)[0].as_coeff_Mul()[0]
    return sp.factor_terms(sp.expand(top / scale) / sp.expand(bottom / scale))
