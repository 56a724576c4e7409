"""Definite integrals over a line or a rectangle: exact ones, and Gauss's rule."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.functions import Box
from mechlib.core.scalars import exact

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)


def gauss(first: float, last: float, panels: int) -> tuple[np.ndarray, np.ndarray]:
    """Points and weights of the 16-point rule on equal panels."""
    half = (last - first) / (2 * panels)
    middles = first + half * np.arange(1, 2 * panels, 2)
    return (middles[:, None] + half * _NODES).ravel(), np.tile(half * _WEIGHTS, panels)


def integrate(integrand: Any, symbols: Sequence[Any], box: Box) -> Any:
    """The exact integral. Term by term, it is many times quicker than handing SymPy the whole."""
    import sympy as sp

    total = exact(integrand)
    for symbol, (first, last) in zip(symbols, box, strict=True):
        split = (term.as_independent(symbol, as_Add=False) for term in sp.Add.make_args(sp.expand(total)))
        total = sp.Add(*(factor * _term(part, symbol, exact(first), exact(last)) for factor, part in split))
    return total


@lru_cache(maxsize=4096)
def _term(part: Any, symbol: Any, first: Any, last: Any) -> Any:
    import sympy as sp
    from sympy.simplify.fu import TR8

    factor, power = part.as_coeff_exponent(symbol)
    if factor == 1 and power.is_nonnegative:
        return (last ** (power + 1) - first ** (power + 1)) / (power + 1)
    if len(waves := sp.Add.make_args(sp.expand(TR8(part)))) > 1 and _simple_waves(part, symbol):
        return integrate(sp.Add(*waves), [symbol], ((first, last),))
    others = (part.free_symbols | first.free_symbols | last.free_symbols) - {symbol}
    assumed = {s: sp.Dummy(s.name, positive=True, integer=s.is_integer) for s in others if s.is_positive is None}
    real = sp.Dummy(real=True)
    limits = (real, first.xreplace(assumed), last.xreplace(assumed))
    value = sp.integrate(part.xreplace({**assumed, symbol: real}), limits, meijerg=False)
    if value.has(sp.Integral, sp.oo, -sp.oo, sp.zoo, sp.nan):
        raise ModelError(f"SymPy finds no finite integral of {part}. Give numbers and Python functions instead.")
    return value.xreplace({dummy: original for original, dummy in assumed.items()})


def _simple_waves(part: Any, symbol: Any) -> bool:
    """Whether turning products into sums is safe: with sin(m x) sin(n x), m = n would be missed."""
    import sympy as sp

    rates = [wave.args[0].diff(symbol) for wave in part.atoms(sp.sin, sp.cos) if wave.has(symbol)]
    return bool(rates) and part.as_numer_denom()[1] == 1 and all((rate / rates[0]).is_number for rate in rates)
