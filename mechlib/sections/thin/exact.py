"""Calculus along the walls, for symbols: each row holds one expression in u. This module alone imports SymPy."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache

import numpy as np
import sympy as sp
from sympy.simplify.fu import TR8

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, sign
from mechlib.sections.thin.calculus import Calculus
from mechlib.sections.thin.walls import Array

U = sp.Dummy("u", real=True)


@lru_cache(maxsize=20000)
def neat(value: Scalar) -> Scalar:
    """Factorised, with sin² + cos² used if that shortens it. Far quicker than ``simplify``."""
    value = sp.factor(value)
    if not value.has(sp.sin, sp.cos):
        return value
    forms = [value]
    for old, new in ((sp.cos, sp.sin), (sp.sin, sp.cos)):
        forms.append(sp.factor(sp.Mul(*_without_squares(value, old, new))))
    return min(forms, key=sp.count_ops)


def _without_squares(value: Scalar, old: Scalar, new: Scalar) -> list[Scalar]:
    def swapped(part: Scalar) -> Scalar:
        return sp.expand(sp.expand_trig(part)).replace(
            lambda e: e.is_Pow and isinstance(e.base, old) and e.exp.is_Integer and e.exp > 1,
            lambda e: (1 - new(e.base.args[0]) ** 2) ** (e.exp // 2) * e.base ** (e.exp % 2),
        )

    top, bottom = sp.fraction(value)
    return [swapped(top), 1 / swapped(bottom)]


def root(square: Scalar) -> Scalar:
    """A length from its square, with symbols of no stated sign taken as positive."""
    stand_ins = {s: sp.Dummy(positive=True) for s in square.free_symbols if s.is_positive is None}
    length = sp.sqrt(neat(square.xreplace(stand_ins)))
    # A slope or a half-angle is acute, as in any textbook sketch.
    length = length.replace(
        lambda e: isinstance(e, sp.Abs) and isinstance(e.args[0], sp.sin | sp.cos), lambda e: e.args[0]
    )
    return length.xreplace({dummy: symbol for symbol, dummy in stand_ins.items()})


def terms(expression: Scalar, variable: Scalar = U) -> dict[Scalar, Scalar]:
    """The coefficient of each function of the variable. Unlike ``expand``, this leaves the coefficients whole."""
    if not expression.has(variable):
        return {sp.S.One: expression}
    found: dict[Scalar, Scalar] = defaultdict(int)
    if expression.is_Add:
        for part in expression.args:
            for function, coefficient in terms(part, variable).items():
                found[function] += coefficient
        return found
    if expression.is_Mul:
        first, rest = expression.as_two_terms()
    elif expression.is_Pow and expression.base.is_Add and expression.exp.is_Integer and expression.exp > 1:
        first, rest = expression.base, expression.base ** (expression.exp - 1)
    else:
        return {expression: sp.S.One}
    others = terms(rest, variable)
    for function, coefficient in terms(first, variable).items():
        for other, factor in others.items():
            found[function * other] += coefficient * factor
    return found


def collected(expression: Scalar, variable: Scalar = U) -> Scalar:
    """A sum of functions of the variable, each with a tidy coefficient."""
    return sp.Add(*(neat(coefficient) * function for function, coefficient in terms(expression, variable).items()))


@lru_cache(maxsize=4096)
def _from_zero(function: Scalar) -> Scalar:
    power, rest = function.as_coeff_exponent(U)[::-1]
    if not rest.has(U):
        return function * U / (power + 1)
    if function.has(sp.sin, sp.cos) and (sums := sp.expand(TR8(sp.expand(TR8(function))))) != function:
        return _running(sums)
    primitive = _primitive(function)
    return primitive - primitive.subs(U, 0)


def _primitive(function: Scalar) -> Scalar:
    power, other = function.as_independent(sp.sin, sp.cos, as_Add=False)
    if isinstance(other, sp.sin | sp.cos) and power.is_polynomial(U) and not (rate := other.args[0].diff(U)).has(U):
        once = -other.diff(U) / rate**2
        return power * once - _running(power.diff(U) * once)
    primitive = sp.integrate(function, U, conds="none")
    if primitive.has(sp.Integral):
        raise ModelError("One of this section's integrals has no closed form. Give it numbers instead of symbols.")
    # Dividing by its starting value keeps a logarithm real whichever way the wall tapers.
    return primitive.replace(sp.log, lambda inside: sp.log(collected(inside / inside.subs(U, 0))))


def _running(expression: Scalar) -> Scalar:
    return sp.Add(*(coefficient * _from_zero(function) for function, coefficient in terms(expression).items()))


def _roots_within(expression: Scalar) -> list[Scalar]:
    """The values of u strictly between 0 and 1 at which an expression is zero."""
    top = sp.fraction(sp.factor(expression))[0].as_independent(U, as_Add=False)[1]
    if not top.has(U):
        return []
    try:
        roots = sp.solve(top, U)
    except NotImplementedError:
        raise ModelError("This peak or zero has no closed form. Give the section numbers instead of symbols.") from None
    periods = {2 * sp.pi / wave.args[0].diff(U) for wave in top.atoms(sp.sin, sp.cos)} or {0}
    roots = [neat(r + turns * period) for r in roots for period in periods for turns in (-1, 0, 1)]
    inside = {r: sign(r * (1 - r)) for r in roots if r.is_real is not False}
    if None in inside.values():
        raise ModelError(
            "Where this peak or zero lies depends on the symbols' values. Give numbers, or ask at a point."
        )
    return [r for r, within in inside.items() if within == 1]


class ExactCalculus(Calculus):
    """The operations of ``Calculus`` on arrays of expressions."""

    exact = True
    cos, sin = np.frompyfunc(sp.cos, 1, 1), np.frompyfunc(sp.sin, 1, 1)

    def __init__(self) -> None:
        self.u = np.array([[U]], dtype=object)

    def convert(self, value: Scalar) -> Scalar:
        return exact(value)

    def array(self, values: Iterable[Scalar]) -> Array:
        return np.array([exact(value) for value in values], dtype=object)

    def apply(self, function: Callable[..., Scalar], *arrays: Array) -> Array:
        return np.frompyfunc(lambda *values: exact(function(*values)), len(arrays), 1)(*arrays)

    def neat(self, value: Scalar, scale: Scalar = 0.0) -> Scalar:
        return neat(exact(value))

    def size(self, values: Array) -> float:
        return 0.0

    def integral(self, values: Array) -> Array:
        return self.array(neat(_running(sp.S(value)).xreplace({U: sp.S.One})) for value in values[:, 0])

    def running(self, values: Array) -> Array:
        return self.apply(lambda value: collected(_running(sp.S(value))), values)

    def at(self, values: Array, fractions: Iterable[Scalar]) -> Array:
        return self.apply(_value_at, values, self.array(fractions))

    def is_constant(self, row: Array, scale: Scalar) -> bool:
        return not collected(sp.S(row[0])).has(U)

    def solve(self, size: int, rows: Array, columns: Array, entries: Array, right: Array) -> Array:
        matrix = sp.zeros(size)
        for row, column, entry in zip(rows, columns, entries, strict=True):
            matrix[row, column] += entry
        determinant = neat(matrix.det(method="berkowitz"))
        return self.array(neat(value) / determinant for value in matrix.adjugate() * sp.Matrix(right))

    def highest(self, values: Array) -> list[tuple[int, Scalar, Scalar]]:
        places = []
        for row, value in enumerate(map(collected, map(sp.S, values[:, 0]))):
            fractions = [sp.S.Zero, *_roots_within(value.diff(U)), sp.S.One] if value.has(U) else [sp.S.Half]
            places += [(row, u, _value_at(value, u)) for u in fractions]
        return places

    def zeros(self, row: Array, scale: Scalar) -> list[Scalar]:
        return _roots_within(collected(sp.S(row[0])))


def _value_at(expression: Scalar, fraction: Scalar) -> Scalar:
    value = sp.S(expression).xreplace({U: fraction})
    if value.has(sp.nan, sp.zoo):  # q/t where a wall tapers to nothing
        value = sp.cancel(expression).xreplace({U: fraction})
    return neat(value)
