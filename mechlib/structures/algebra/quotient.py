"""Exact rational functions, quick where the denominator is a single term, as in nearly every textbook problem.

SymPy's own fraction field takes a polynomial gcd at every operation, which costs a beam ten times its solution.
Here powers may be negative, so L**3/EI needs no denominator, and SymPy's gcd is called only for one that is a sum.
"""

from functools import cache, reduce
from typing import Any, TypeAlias

from sympy import QQ
from sympy.polys.rings import PolyRing

Terms: TypeAlias = dict[int, Any]
"""Monomial -> rational coefficient. A monomial packs its powers into one integer, so multiplying two is adding them."""

_BITS = 16
_HALF = 1 << (_BITS - 1)
_ONE: Terms = {0: QQ(1)}


def monomial(generator: int) -> int:
    """The first power of the generator with this index."""
    return 1 << (_BITS * generator)


def powers_of(packed: int) -> dict[int, int]:
    """The power of each generator that a monomial holds."""
    powers, generator = {}, 0
    while packed:
        power = (packed + _HALF) % (2 * _HALF) - _HALF
        if power:
            powers[generator] = power
        packed, generator = (packed - power) >> _BITS, generator + 1
    return powers


class Quotient:
    """top/bottom in lowest terms. ``bottom`` is None unless it is a sum. Integers mix freely with quotients."""

    __slots__ = ("bottom", "top")

    def __init__(self, top: Terms, bottom: Terms | None = None) -> None:
        self.top, self.bottom = top, bottom

    @classmethod
    def rational(cls, numerator: int, denominator: int = 1) -> "Quotient":
        return cls({0: QQ(numerator, denominator)} if numerator else {})

    @property
    def size(self) -> int:
        """The number of terms, which is what dividing by it will cost."""
        return len(self.top) + len(self.bottom or ())

    def __bool__(self) -> bool:
        return bool(self.top)

    def __neg__(self) -> "Quotient":
        return Quotient({m: -c for m, c in self.top.items()}, self.bottom)

    def __add__(self, other: Any) -> "Quotient":
        if not other:
            return self
        if type(other) is int:
            other = Quotient.rational(other)
        if not self.top:
            return other
        if self.bottom == other.bottom:
            top = _sum(self.top, other.top)
            return Quotient(top) if self.bottom is None or not top else _quotient(*_coprime(top, self.bottom))
        mine, theirs = _coprime(self.bottom or _ONE, other.bottom or _ONE)
        top, bottom = _sum(_product(self.top, theirs), _product(other.top, mine)), _product(self.bottom or _ONE, theirs)
        return _quotient(*(_coprime(top, bottom) if self.bottom and other.bottom else (top, bottom)))

    __radd__ = __add__

    def __sub__(self, other: Any) -> "Quotient":
        return self + -other if other else self

    def __rsub__(self, other: Any) -> "Quotient":
        return -self + other

    def __mul__(self, other: Any) -> "Quotient":
        if not self.top or not other:
            return Quotient({})
        if type(other) is int:
            return Quotient({m: c * other for m, c in self.top.items()}, self.bottom)
        if self.bottom is None and other.bottom is None:
            return Quotient(_product(self.top, other.top))
        my_top, their_bottom = _coprime(self.top, other.bottom or _ONE)
        their_top, my_bottom = _coprime(other.top, self.bottom or _ONE)
        return _quotient(_product(my_top, their_top), _product(my_bottom, their_bottom))

    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> "Quotient":
        if type(other) is int:
            return Quotient({m: c / other for m, c in self.top.items()}, self.bottom)
        return self * (1 / other)

    def __rtruediv__(self, other: int) -> "Quotient":
        if not self.top:
            raise ZeroDivisionError("division by an expression that is zero")
        inverse = _quotient(self.bottom or _ONE, self.top)
        return inverse if other == 1 else inverse * other

    def __pow__(self, power: int) -> "Quotient":
        base = result = self if power > 0 else 1 / self
        for _ in range(abs(power) - 1):
            result = result * base
        return result


def split_if_prime(terms: Terms) -> tuple[Terms, Terms] | None:
    """A common factor and the sum that remains, if that plainly has no factors: some generator is in it once only."""
    powers = [powers_of(m) for m in terms]
    columns = {generator: [it.get(generator, 0) for it in powers] for generator in set().union(*powers)}
    if not any(sum(column) - min(column) * len(column) == 1 for column in columns.values()):
        return None
    common = sum(min(column) * monomial(generator) for generator, column in columns.items())
    content = reduce(QQ.gcd, terms.values())
    return {common: content}, {m - common: c / content for m, c in terms.items()}


def _sum(a: Terms, b: Terms) -> Terms:
    total = dict(a)
    for m, c in b.items():
        if m not in total:
            total[m] = c
        elif added := total[m] + c:
            total[m] = added
        else:
            del total[m]
    return total


def _product(a: Terms, b: Terms) -> Terms:
    if len(a) < len(b):
        a, b = b, a
    if len(b) == 1:
        ((n, d),) = b.items()
        return {m + n: c * d for m, c in a.items()}
    total: Terms = {}
    for n, d in b.items():
        for m, c in a.items():
            total[m + n] = total[m + n] + c * d if m + n in total else c * d
    return {m: c for m, c in total.items() if c}


def _quotient(top: Terms, bottom: Terms) -> Quotient:
    # With its leading term scaled to 1, equal denominators are equal dictionaries.
    leading = max(bottom)
    scale = {-leading: 1 / bottom[leading]}
    return Quotient(_product(top, scale), _product(bottom, scale) if len(bottom) > 1 and top else None)


def _coprime(a: Terms, b: Terms) -> tuple[Terms, Terms]:
    """Both divided by their greatest common divisor."""
    if len(a) < 2 or len(b) < 2:
        return a, b
    unpacked = {m: powers_of(m) for m in (*a, *b)}
    used = sorted({generator for powers in unpacked.values() for generator in powers})
    rows = {m: [powers.get(generator, 0) for generator in used] for m, powers in unpacked.items()}
    lowest = [[min(column) for column in zip(*(rows[m] for m in terms), strict=True)] for terms in (a, b)]
    first, second = (
        _ring(len(used)).dtype({tuple(p - q for p, q in zip(rows[m], low, strict=True)): c for m, c in terms.items()})
        for terms, low in zip((a, b), lowest, strict=True)
    )
    divisor, *rests = first.cofactors(second)
    if len(divisor) == 1:
        return a, b
    a, b = (
        {sum((p + q) * monomial(g) for p, q, g in zip(row, low, used, strict=True)): c for row, c in rest.items()}
        for rest, low in zip(rests, lowest, strict=True)
    )
    return a, b


@cache
def _ring(generators: int) -> Any:
    return PolyRing([f"g{index}" for index in range(generators)], QQ)
