"""The exact algebra: SymPy expressions in, quotients for the work, and tidy expressions out."""

import math
from collections.abc import Sequence
from typing import Any

import sympy as sp

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact
from mechlib.structures.algebra import formula, tidying, waves
from mechlib.structures.algebra.polynomial import Function, Number, Piece
from mechlib.structures.algebra.quotient import Quotient, Terms, monomial, powers_of, split_if_prime
from mechlib.structures.algebra.signs import Trials, is_zero


class Exact:
    """Arithmetic in rational functions of generators: the symbols, and whatever else is met, such as sqrt(2) or pi.

    Symbols of no stated sign count as positive, and those inside a sine or cosine as acute angles.
    """

    symbolic = True
    one = Quotient.rational(1)

    def __init__(self, assumed: Sequence[Scalar] = ()) -> None:
        self.assumed = list(assumed)
        self._generators: list[sp.Expr] = []
        self._converted: dict[Scalar, Quotient] = {}
        self._exported: dict[Any, sp.Expr] = {}
        self._related: set[int] = set()
        self._rounded = False
        self._trials: Trials | None = None

    def convert(self, value: Scalar) -> Quotient:
        if value not in self._converted:
            self._converted[value] = self._parsed(value)
        return self._converted[value]

    def _parsed(self, value: Scalar) -> Quotient:
        if not isinstance(value, sp.Basic) or value.is_Float:
            return Quotient.rational(value) if type(value) is int else self._decimal(value)
        if value.is_Rational:
            return Quotient.rational(value.p, value.q)
        if value.is_Add or value.is_Mul:
            first, *rest = map(self.convert, value.args)
            return sum(rest, first) if value.is_Add else math.prod(rest, start=first)
        if value.is_Pow and value.exp.is_Rational and value.exp.p != 1:
            return self.convert(value.base ** sp.Rational(1, value.exp.q)) ** value.exp.p
        if value.has(sp.Float):
            return self.convert(exact(value))
        self._generators.append(value)
        if not value.is_Symbol:
            self._related.add(len(self._generators) - 1)
        self._trials = None
        return Quotient({monomial(len(self._generators) - 1): sp.QQ(1)})

    def _decimal(self, value: Scalar) -> Quotient:
        found = tidying.recognised(value)
        self._rounded |= found.is_Rational and min(abs(found.p), found.q) > 1e9
        return self.convert(found) if not found.is_Rational else Quotient.rational(found.p, found.q)

    def expression(self, value: Number) -> sp.Expr:
        """The value as it stands, untidied."""
        if not isinstance(value, Quotient):
            return sp.Integer(value)
        return self._sum(value.top) / self._sum(value.bottom) if value.bottom else self._sum(value.top)

    def _sum(self, terms: Terms) -> sp.Expr:
        return sp.Add(*[sp.Mul(sp.QQ.to_sympy(c), *self._factors(m)) for m, c in terms.items()])

    def _factors(self, packed: int) -> list[sp.Expr]:
        return [self._generators[index] ** power for index, power in powers_of(packed).items()]

    def export(self, value: Number) -> sp.Expr:
        """The value in textbook form."""
        if self.is_zero(value) or not isinstance(value, Quotient):
            return sp.Integer(0 if isinstance(value, Quotient) else value)
        key = frozenset(value.top.items()), frozenset((value.bottom or {}).items())
        if key not in self._exported:
            self._exported[key] = self._tidied(value)
        return self._exported[key]

    def _tidied(self, value: Quotient) -> sp.Expr:
        related = self._holds_related(value.top) or self._holds_related(value.bottom or {})
        if not (related or self._rounded or value.bottom) and (parts := split_if_prime(value.top)):
            return tidying.product([*sp.Mul.make_args(self._sum(parts[0])), self._sum(parts[1])])
        raw = self.expression(value)
        if self._rounded and any(max(abs(it.p), it.q) > 1e13 for it in raw.atoms(sp.Rational)):
            return tidying.in_decimals(raw)
        if value.size == 1 and not raw.has(sp.CRootOf):
            return raw
        return tidying.tidied(raw) if related else tidying.factored(raw)

    def _holds_related(self, terms: Terms) -> bool:
        """Whether a sum holds a generator that may obey a relation, such as sqrt(2)**2 = 2."""
        return bool(self._related) and any(not self._related.isdisjoint(powers_of(m)) for m in terms)

    def is_zero(self, value: Number) -> bool:
        if not isinstance(value, Quotient) or len(value.top) < 2 or not self._holds_related(value.top):
            return not value
        return is_zero(value.top, self._generators)

    def sign(self, value: Number) -> int | None:
        """-1, 0 or 1, or None if it depends on the symbols."""
        if not isinstance(value, Quotient) or self.is_zero(value):
            return 0 if isinstance(value, Quotient) else (value > 0) - (value < 0)
        top, bottom = self._sign(value.top), self._sign(value.bottom) if value.bottom else 1
        return top * bottom if top and bottom else None

    def _sign(self, terms: Terms) -> int | None:
        signs = {c > 0 for c in terms.values()}
        if len(signs) == 1 and all(self._is_positive(index) for m in terms for index in powers_of(m)):
            return 1 if True in signs else -1
        self._trials = self._trials or Trials(self._generators, self.assumed)
        return self._trials.sign(terms)

    def _is_positive(self, index: int) -> bool:
        generator = self._generators[index]
        return not generator.is_nonpositive if generator.is_Symbol else bool(generator.is_positive)

    def order(self, first: Number, second: Number) -> int | None:
        """1 if the second position lies beyond the first, -1 if before it, 0 if the same, None if undecided."""
        return 0 if first is second else self.sign(second - first)

    def assume_order(self, first: Number, second: Number) -> int:
        """The order of two positions that the user has put in order, which is taken as a fact if it is undecided."""
        if (order := self.order(first, second)) is not None:
            return order
        self.assumed.append(self.expression(second - first))
        self._trials = None
        return 1

    def difference(self, first: Number, second: Number) -> Number:
        return self.add(second, -first)

    def add(self, first: Number, second: Number) -> Number:
        total = first + second
        return 0 if self.is_zero(total) else total

    def sum(self, first: Function, second: Function) -> Function:
        return first + second

    def magnitude(self, value: Number) -> Number:
        if (sign := self.sign(value)) is None:
            raise ModelError(
                f"The sign of the distance {self.export(value)} cannot be decided. Write coordinates as sums of "
                "positive lengths, such as a and a + b."
            )
        return value * sign

    def hypot(self, x: Number, y: Number) -> Number:
        if not x or not y:
            return self.magnitude(x or y)
        square = self.expression(x * x + y * y)
        outside, inside = self.one, sp.S.One
        for factor in sp.Mul.make_args(sp.factor(sp.trigsimp(square) if square.has(sp.Function) else square)):
            base, power = factor.as_base_exp()
            if power.is_Integer and power % 2 == 0:
                outside = outside * self.magnitude(self.convert(base)) ** int(power // 2)
            else:
                inside *= factor
        return outside * self.convert(sp.sqrt(inside))

    def value(self, function: Function, t: Number, length: Number) -> Number:
        return function(t)

    def cleaned(self, pieces: list[Piece], scale: Any = None) -> list[Piece]:
        return pieces

    def trimmed(self, function: Function, length: Number) -> Function:
        return function

    turning = waves.turning
    on_arc = waves.on_arc
    roots = waves.roots
    profile = formula.profile
    divided = formula.divided
    vanishes = formula.vanishes
