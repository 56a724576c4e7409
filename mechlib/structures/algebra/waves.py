"""Along an arc, in the exact algebra: polynomials times sines and cosines of whole multiples of the angle.

They are closed under sums, products and integrals, so SymPy's integrator, a hundred times slower, is not needed.
"""

from functools import cached_property
from typing import Any

import sympy as sp

from mechlib.structures.algebra import formula
from mechlib.structures.algebra.floats import Floats
from mechlib.structures.algebra.formula import Formula, T, expression_of
from mechlib.structures.algebra.pieces import zeros
from mechlib.structures.algebra.polynomial import ZERO, Function, Number, Poly
from mechlib.structures.varying import Varying

Harmonics = dict[int, tuple[Poly, Poly]]
"""For each k, the factors of cos(k*rate*t) and sin(k*rate*t)."""


class Wave(Formula):
    """A sum of harmonics, with the methods of a Poly. Beside any other Formula it acts as one."""

    def __init__(self, algebra: Any, rate: Number, harmonics: Harmonics) -> None:
        self.algebra, self.rate = algebra, rate
        self.harmonics = {k: (a, b if k else ZERO) for k, (a, b) in harmonics.items() if a or (b and k)}

    @cached_property
    def expression(self) -> sp.Expr:
        angle, parts = self.algebra.expression(self.rate) * T, []
        for k, factors in self.harmonics.items():
            a, b = (expression_of(self.algebra, it) for it in factors)
            parts += [a * sp.cos(k * angle), b * sp.sin(k * angle)]
        return sp.Add(*parts)

    def __bool__(self) -> bool:
        return bool(self.harmonics)

    def __call__(self, t: Number) -> Number:
        turns = self._turns(t)
        return sum(a(t) * turns[k][0] + b(t) * turns[k][1] for k, (a, b) in self.harmonics.items())

    def __add__(self, other: Function) -> Function:
        if (theirs := self._harmonics_of(other)) is None:
            return super().__add__(other)
        total = dict(self.harmonics)
        for k, (a, b) in theirs.items():
            _gather(total, k, a, b)
        return self._like(total)

    def __mul__(self, other: Function) -> Function:
        if (theirs := self._harmonics_of(other)) is None:
            return super().__mul__(other)
        total: Harmonics = {}
        half = self.algebra.one / 2
        for j, (a, b) in self.harmonics.items():
            for k, (c, d) in theirs.items():
                if not j or not k:
                    _gather(total, j + k, a * c, a * d + b * c)
                    continue
                ac, bd, ad, bc = ((p * q).scaled(half) for p, q in ((a, c), (b, d), (a, d), (b, c)))
                _gather(total, j + k, ac + bd.scaled(-1), ad + bc)
                _gather(total, abs(j - k), ac + bd, (bc + ad.scaled(-1)).scaled(1 if j > k else -1))
        return self._like(total)

    def scaled(self, factor: Number) -> Function:
        return self._like({k: (a.scaled(factor), b.scaled(factor)) for k, (a, b) in self.harmonics.items()})

    def derivative(self) -> Function:
        return self._like(
            {
                k: (a.derivative() + b.scaled(self.rate * k), b.derivative() + a.scaled(self.rate * -k))
                for k, (a, b) in self.harmonics.items()
            }
        )

    def antiderivative(self, value: Number | None = None) -> Function:
        total: Harmonics = {}
        for k, (a, b) in self.harmonics.items():
            if not k:
                _gather(total, 0, a.antiderivative(), ZERO)
            while k and (a or b):  # By parts, until the polynomials run out.
                of_cos, of_sin = b.scaled(-1 / (self.rate * k)), a.scaled(1 / (self.rate * k))
                _gather(total, k, of_cos, of_sin)
                a, b = of_cos.derivative().scaled(-1), of_sin.derivative().scaled(-1)
        integral = self._like(total)
        return integral if value is None else integral + Poly([value - integral(0)])

    def shifted(self, by: Number) -> Function:
        turns, moved = self._turns(by), {}
        for k, (a, b) in self.harmonics.items():
            (cos, sin), a, b = turns[k], a.shifted(by), b.shifted(by)
            moved[k] = (a.scaled(cos) + b.scaled(sin), b.scaled(cos) + a.scaled(-sin))
        return self._like(moved)

    def _turns(self, t: Number) -> list[tuple[Number, Number]]:
        """The cosine and sine of each multiple of the angle, in terms of those of the angle itself."""
        turns: list[tuple[Number, Number]] = [(self.algebra.one, 0)]
        angle = sp.expand(self.algebra.expression(t * self.rate))
        cos, sin = self.algebra.convert(sp.cos(angle)), self.algebra.convert(sp.sin(angle))
        for _ in range(max(self.harmonics, default=0)):
            c, s = turns[-1]
            turns.append((c * cos - s * sin, s * cos + c * sin))
        return turns

    def _harmonics_of(self, other: Function) -> Harmonics | None:
        if isinstance(other, Poly):
            return {0: (other, ZERO)}
        return other.harmonics if isinstance(other, Wave) and not other.rate - self.rate else None

    def _like(self, harmonics: Harmonics) -> Function:
        wave = Wave(self.algebra, self.rate, harmonics)
        return wave if any(wave.harmonics) else wave.harmonics.get(0, (ZERO,))[0]


def _gather(total: Harmonics, k: int, a: Poly, b: Poly) -> None:
    total[k] = (total[k][0] + a, total[k][1] + b) if k in total else (a, b)


def turning(algebra: Any, radius: Number, start: Number, end: Number) -> tuple[Function, Function]:
    """The cosine and sine of x/radius, as functions of the distance beyond ``start``."""
    one = Poly([algebra.one])
    cos, sin = (Wave(algebra, 1 / radius, {1: it}).shifted(start) for it in ((one, ZERO), (ZERO, one)))
    return cos, sin


def roots(algebra: Any, function: Function, length: Number) -> list[Number]:
    """On an arc few roots have a closed form, so where the symbols only scale a Wave they are found as decimals."""
    if isinstance(function, Wave):
        shape = sp.factor_terms(sp.expand(function.expression.subs(T, T * algebra.expression(length))))
        shape = sp.numer(sp.together(shape)).as_independent(T, as_Add=False)[1]
        if shape.free_symbols == {T}:
            floats, curve = Floats(1), Varying(sp.lambdify(T, shape, "math"), "This field", False)
            shares = [_plain(it) for it in zeros(floats, floats.profile(curve, 0.0, 1.0))]
            return [algebra.convert(it) * length for it in dict.fromkeys(shares)]
    return formula.roots(algebra, function, length)


def _plain(share: float) -> sp.Expr:
    simple = sp.Rational(share).limit_denominator(360)
    return simple if abs(simple - share) < 1e-9 else sp.Float(share)


def on_arc(algebra: Any, function: Function, radius: Number) -> Function:
    """A user's formula as a Wave, if it is one."""

    def parsed(part: sp.Expr) -> Function:
        if not part.has(T):
            return Poly([algebra.convert(part)])
        if part == T:
            return Poly([0, algebra.one])
        if part.is_Add or part.is_Mul or (part.is_Pow and part.exp.is_Integer and part.exp > 0):
            first, *rest = [parsed(part.base)] * part.exp if part.is_Pow else map(parsed, part.args)
            for other in rest:
                first = first + other if part.is_Add else first * other
            return first
        k = sp.cancel(part.args[0].diff(T) * algebra.expression(radius)) if part.func in (sp.sin, sp.cos) else part
        if not k.is_Integer:
            return Formula(algebra, part)
        phase = part.args[0].subs(T, 0) - (sp.pi / 2 if part.func is sp.sin else 0)
        a, b = algebra.convert(sp.cos(phase)), algebra.convert(-sp.sin(phase) * sp.sign(k))
        return Wave(algebra, 1 / radius, {abs(int(k)): (Poly([a]), Poly([b]))})

    return function if isinstance(function, Poly) else parsed(function.expression)
