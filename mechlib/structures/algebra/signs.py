"""The sign of an expression that holds terms of both signs, found by trying thousands of values of its symbols.

SymPy's assumptions cannot use a fact such as a < L, and give up on sqrt(a*b) - a - b. Trials do neither.
"""

import math
import zlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import mpmath
import numpy as np
import sympy as sp

from mechlib.structures.algebra.quotient import Terms, powers_of

_TRIALS = 6000


class Trials:
    """Values of the generators, from tiny to huge, for which every assumed expression is positive."""

    def __init__(self, generators: Sequence[sp.Expr], assumed: Sequence[sp.Expr]) -> None:
        random = np.random.default_rng(0)
        expressions = [*generators, *assumed]
        angles = {
            argument
            for it in expressions
            for function in it.atoms(sp.sin, sp.cos, sp.tan)
            for argument in function.args[0].free_symbols
            if len(function.args[0].free_symbols) == 1
        }
        common, spread = random.uniform(-8, 8, _TRIALS), random.choice([0.3, 1.5, 8], _TRIALS)
        self._symbols: dict[sp.Symbol, np.ndarray] = {}
        for symbol in sorted(set().union(*(it.free_symbols for it in expressions)), key=sp.default_sort_key):
            size = 10 ** (common + spread * random.uniform(-1, 1, _TRIALS))
            size = random.uniform(0, math.pi / 2, _TRIALS) if symbol in angles else size
            self._symbols[symbol] = -size if symbol.is_nonpositive else size
        with np.errstate(all="ignore"):
            for fact in assumed:
                self._move_inside(fact, random)
            self._allowed = np.all([np.ones(_TRIALS), *[self._values(fact) > 0 for fact in assumed]], axis=0)
            self._generators = [self._values(generator) for generator in generators]

    def _move_inside(self, fact: sp.Expr, random: np.random.Generator) -> None:
        """Where a trial breaks a < L, give a a new value, often close to either of its limits."""
        for symbol in sorted(fact.free_symbols, key=sp.default_sort_key):
            if (rate := fact.diff(symbol)).is_number and rate < 0:
                values, margin = self._symbols[symbol], self._values(fact)
                limit = values - margin / float(rate)
                inside = limit * random.beta(0.4, 0.4, _TRIALS)
                self._symbols[symbol] = np.where((margin <= 0) & (limit > 0), inside, values)

    def _values(self, expression: sp.Expr) -> Any:
        if expression.is_Symbol:
            return self._symbols[expression]
        if expression.is_number:
            return np.full(_TRIALS, float(expression) if expression.is_extended_real else math.nan)
        symbols = list(expression.free_symbols)
        numeric = expression.xreplace({root: root.evalf() for root in expression.atoms(sp.CRootOf)})
        return sp.lambdify(symbols, numeric, "numpy", dummify=True)(*[self._symbols[it] for it in symbols])

    def sign(self, terms: Terms) -> int | None:
        """The sign that a sum has in every trial, or None."""
        with np.errstate(all="ignore"):
            values = [
                math.prod((self._generators[g] ** p for g, p in powers_of(m).items()), start=np.full(_TRIALS, float(c)))
                for m, c in terms.items()
            ]
            total = np.sum(values, axis=0)
            clear = total[self._allowed & (np.abs(total) > 1e-11 * np.abs(values).sum(axis=0))]
        signs = set(np.sign(clear).tolist())
        return int(signs.pop()) if len(signs) == 1 else None


def is_zero(terms: Terms, generators: Sequence[sp.Expr]) -> bool:
    """Whether a sum cancels to forty figures when its symbols take arbitrary values."""
    with mpmath.workdps(60):
        values = [
            mpmath.mpf(int(c.numerator))
            / int(c.denominator)
            * math.prod(_precisely(generators[g]) ** p for g, p in powers_of(m).items())
            for m, c in terms.items()
        ]
        return bool(abs(sum(values)) <= 1e-40 * sum(map(abs, values)))


@lru_cache(maxsize=512)
def _precisely(generator: sp.Expr) -> Any:
    arbitrary = {it: sp.Rational(zlib.crc32(it.name.encode()) + 2**31, 2**33) for it in generator.free_symbols}
    real, imaginary = generator.xreplace(arbitrary).evalf(60).as_real_imag()
    return mpmath.mpc(str(real), str(imaginary))
