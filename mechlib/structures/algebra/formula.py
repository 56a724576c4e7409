"""In the exact algebra, a function that is no polynomial stays a SymPy expression, and is integrated as one."""

from typing import Any

import sympy as sp

from mechlib.core.errors import ModelError
from mechlib.core.scalars import exact
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import Function, Number, Piece, Poly
from mechlib.structures.varying import Varying

T = sp.Dummy("t", positive=True)
_UNBOUNDED = (sp.nan, sp.zoo, sp.oo, -sp.oo)


class Formula:
    """An expression in T, with the methods of a Poly."""

    def __init__(self, algebra: Any, expression: sp.Expr) -> None:
        self.algebra, self.expression = algebra, expression

    def __bool__(self) -> bool:
        return self.expression != 0

    def __call__(self, t: Number) -> Number:
        at = self.algebra.expression(t)
        value = self.expression.subs(T, at).replace(lambda e: e.is_Pow or e.is_Function, _with_tidy_arguments)
        if value.has(*_UNBOUNDED):
            positive, back = sp.posify(sp.Tuple(self.expression.subs(T, at - T if t else T)))
            value = sp.limit(positive[0], T, 0).subs(back)
        if value.has(*_UNBOUNDED):
            raise ModelError("The stiffness falls to zero so fast that this value is without limit. Blunt the tip.")
        return self.algebra.convert(sp.expand_log(value, force=True))

    def __add__(self, other: Function) -> Function:
        return function_of(self.algebra, self.expression + expression_of(self.algebra, other))

    def __mul__(self, other: Function) -> Function:
        return function_of(self.algebra, self.expression * expression_of(self.algebra, other))

    def scaled(self, factor: Number) -> Function:
        return self * Poly([factor])

    def derivative(self) -> Function:
        return function_of(self.algebra, self.expression.diff(T))

    def antiderivative(self, value: Number | None = None) -> Function:
        integral = Formula(self.algebra, _integrated(self.expression))
        return integral if value is None else integral + Poly([value - integral(0)])

    def shifted(self, by: Number) -> Function:
        return Formula(self.algebra, self.expression.subs(T, T + self.algebra.expression(by)))

    def weighted(self, level: Number, gradient: Number, length: Number) -> Number:
        return (self * Poly([level, gradient])).antiderivative(0)(length)


def _with_tidy_arguments(expression: sp.Expr) -> sp.Expr:
    return expression.func(*map(sp.factor, expression.args))


def function_of(algebra: Any, expression: sp.Expr) -> Function:
    """An expression in T as a Poly if it is one."""
    if expression.is_rational_function(T) and not expression.is_polynomial(T):
        expression = sp.factor(expression)
    if expression.is_polynomial(T):
        return Poly([algebra.convert(term) for term in reversed(sp.Poly(expression, T).all_coeffs())])
    return Formula(algebra, expression)


def expression_of(algebra: Any, function: Function) -> sp.Expr:
    if isinstance(function, Formula):
        return function.expression
    return sp.Add(*[algebra.expression(term) * T**power for power, term in enumerate(function.terms)])


def _integrated(expression: sp.Expr) -> sp.Expr:
    (positive,), back = sp.posify(sp.Tuple(expression))
    bases = {it.base for it in positive.atoms(sp.Pow) if not (it.exp.is_Integer and it.exp > 0) and it.base.has(T)}
    bases |= {it.args[0] for it in positive.atoms(sp.log) if it.has(T)}
    if bases and all(base.is_polynomial(T) and sp.degree(base, T) == 1 for base in bases):
        # A taper's own dimension, as the variable, turns the integrand into a sum of powers and keeps its logs real.
        base = min(bases, key=sp.default_sort_key)
        base, u = sp.expand(base / (base.subs(T, 0) or base.diff(T))), sp.Dummy("u", positive=True)
        in_u = positive.subs(T, (u - base.subs(T, 0)) / base.diff(T))
        in_u = in_u.replace(lambda e: e.is_Pow or e.is_Function, _with_tidy_arguments)
        integral = sp.Add(*[_term_integrated(it, u) for it in sp.Add.make_args(sp.expand(in_u))]).subs(
            u, base
        ) / base.diff(T)
    else:
        integral = sp.integrate(sp.expand(positive), T)
    integral = integral.replace(sp.log, lambda of: sp.log(-of if of.subs(T, 0).is_negative else of))
    if integral.has(sp.Integral, sp.I, sp.Piecewise, sp.RootSum, sp.hyper, sp.meijerg):
        shown = expression.subs(T, sp.Symbol("x"))
        raise ModelError(f"No closed form was found for the integral of {shown}. Solve this model with numbers.")
    return integral.subs(back)


def _term_integrated(term: sp.Expr, u: sp.Symbol) -> sp.Expr:
    """Powers, and powers times a logarithm, by rule: SymPy takes a hundred times as long over them."""
    constant, rest = term.as_independent(u, as_Add=False)
    with_log = rest.has(sp.log(u))
    one, power = (rest / sp.log(u) if with_log else rest).as_coeff_exponent(u)
    if one != 1 or power.has(u) or (power == -1 and with_log):
        return sp.integrate(term, u)
    if power == -1:
        return constant * sp.log(u)
    return constant * u ** (power + 1) / (power + 1) * (sp.log(u) - 1 / (power + 1) if with_log else 1)


def _along(algebra: Any, varying: Varying, start: Number) -> sp.Expr:
    expression = exact(varying(T + algebra.expression(start)))
    if expression.has(sp.Piecewise, sp.Heaviside, sp.Min, sp.Max) or any(it.has(T) for it in expression.atoms(sp.Abs)):
        raise ModelError(f"{varying.name} changes its formula along the way. Give each smooth stretch on its own.")
    return expression


def profile(algebra: Any, size: Varying, start: Number, end: Number) -> list[Piece]:
    """A varying load between two positions."""
    return [Piece(start, end, function_of(algebra, _along(algebra, size, start)))]


def vanishes(algebra: Any, stiffness: Varying, at: Number, towards: Number) -> bool:
    """Whether a stiffness is zero at one end of a stretch."""
    for position in ((at + towards) / 2, at):
        value = algebra.convert(sp.factor(exact(stiffness(algebra.expression(position)))))
        if algebra.sign(value) == -1:
            raise ModelError(f"{stiffness.name} must be greater than zero, but it falls to {algebra.export(value)}.")
    return algebra.is_zero(value)


def divided(
    algebra: Any, force: Function, stiffness: Varying, start: Number, end: Number, tips: tuple[bool, bool]
) -> list[Piece]:
    """A section force over a varying stiffness."""
    strain = expression_of(algebra, force) / _along(algebra, stiffness, start)
    return [Piece(start, end, function_of(algebra, strain))]


def roots(algebra: Any, function: Function, length: Number) -> list[Number]:
    """Where a function is zero, from 0 to length inclusive, in order."""
    shares = []
    expression = expression_of(algebra, function).subs(T, T * algebra.expression(length))
    for factor in sp.Mul.make_args(sp.factor(sp.numer(sp.together(expression)))):
        if factor.has(T):
            shares += _shares(algebra, factor.as_base_exp()[0])
    return in_order(algebra, [share * length for share in shares], "zeros")


def _shares(algebra: Any, factor: sp.Expr) -> list[Number]:
    """The roots of one factor that lie from 0 to 1."""
    polynomial = factor.as_poly(T)
    if polynomial is None or polynomial.degree() > 2:
        if algebra.sign(algebra.convert(factor.subs(T, T / (1 + T)))):
            return []
        if polynomial is None or not polynomial.domain.is_Numerical:
            return _shares_by_solving(algebra, factor)
        found = polynomial.real_roots()
    elif polynomial.degree() == 2 and algebra.sign(algebra.convert(polynomial.discriminant())) == -1:
        return []
    else:
        found = list(sp.roots(polynomial))
    return [share for share in map(algebra.convert, found) if _within(algebra, share)]


def _shares_by_solving(algebra: Any, factor: sp.Expr) -> list[Number]:
    free = sp.Dummy(real=True)
    found = sp.solveset(factor.subs(T, free), free, sp.Interval(0, 1)) if factor.free_symbols == {T} else None
    if not isinstance(found, sp.FiniteSet) and found != sp.EmptySet:
        raise ModelError("This position has no closed form in these symbols. Solve the model with numbers.")
    return [algebra.convert(share) for share in found]


def _within(algebra: Any, share: Number) -> bool:
    inside = algebra.sign(share * (1 - share))
    if inside is None:
        raise ModelError(
            "Where this position falls depends on the ratios of the symbols. Settle them, for example by writing "
            "b + c for a if a is the greater, or use numbers."
        )
    return inside >= 0
