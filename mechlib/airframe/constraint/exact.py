"""The symbolic side of the spanwise solver. A rate of decay stays one short symbol until a result is asked for."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

import sympy as sp

from mechlib.core.scalars import Scalar
from mechlib.sections.thin.exact import root

_RATES: dict[Scalar, Scalar] = {}


@cache
def decay(square: Scalar) -> Scalar:
    """The root of mu², or a stand-in for it if it has a radical, which would slow every later step."""
    mu = root(square)
    if all(power.exp.is_Integer for power in mu.atoms(sp.Pow)):
        return mu
    stand_in = sp.Dummy("mu", positive=True)
    _RATES[stand_in] = mu
    return stand_in


@lru_cache(maxsize=4096)
def _tidied(value: Scalar) -> Scalar:
    value = value.replace(sp.tanh, lambda x: sp.sinh(x) / sp.cosh(x))
    sines = value.atoms(sp.sinh)
    if not sines:
        return sp.factor(value)
    top, bottom = map(_without_squares, sp.fraction(sp.together(value)))
    value = sp.factor(top / bottom)
    tangents = {sine: sp.tanh(sine.args[0]) * sp.cosh(sine.args[0]) for sine in value.atoms(sp.sinh)}
    return min(value, sp.factor(value.xreplace(tangents)), key=sp.count_ops)


def _without_squares(polynomial: Scalar) -> Scalar:
    return sp.expand(polynomial).replace(
        lambda e: e.is_Pow and isinstance(e.base, sp.sinh) and e.exp.is_Integer and e.exp > 1,
        lambda e: (sp.cosh(e.base.args[0]) ** 2 - 1) ** (e.exp // 2) * e.base ** (e.exp % 2),
    )


def finished(value: Scalar) -> Scalar:
    """Tidy, with cosh² - sinh² used, and the true rates of decay put back."""
    return _tidied(value).xreplace(_RATES)


def solved(matrix: Sequence[Sequence[Scalar]], right: Sequence[Scalar]) -> list[Scalar]:
    """The solution of a few linear equations."""
    square = sp.Matrix(matrix)
    hidden = {atom: sp.Dummy() for atom in square.atoms(sp.sinh, sp.cosh, sp.tanh)}
    inverse = square.xreplace(hidden).inv().xreplace({dummy: atom for atom, dummy in hidden.items()})
    return [_tidied(value) for value in inverse * sp.Matrix(right)]


def value_of(profile: Any, z: Scalar, side: str) -> Scalar:
    """A value at a station, or else a formula, piece by piece if need be."""
    index, stations = profile.piece_at(z, side), profile.stations
    if index is None:
        formulas = [_formula(piece, z - start) for piece, start in zip(profile.pieces, stations, strict=False)]
        return sp.Piecewise(*zip(formulas, [*(z < end for end in stations[1:-1]), True], strict=True))
    piece, s = profile.pieces[index], z - stations[index]
    return finished(piece(s)) if z in stations or not z.free_symbols else _formula(piece, s)


def _formula(piece: Any, s: Scalar) -> Scalar:
    terms = [(c, s**n) for n, c in enumerate(piece.powers)]
    for mu, a, b in piece.waves:
        terms += [(a, sp.cosh(mu * s)), (b, sp.sinh(mu * s))]
    return sp.Add(*(finished(sp.S(c)) * shape.xreplace(_RATES) for c, shape in terms))
