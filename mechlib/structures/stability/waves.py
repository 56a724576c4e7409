"""Algebra on the sines and cosines of a compressed member."""

from functools import reduce
from typing import Any

from mechlib.core.errors import ModelError

_MOST_MULTIPLE = 6


def forced(load: Any, t: Any, mu: Any) -> Any:
    """One solution of M'' + mu² M = load, for a sum of powers of t, sines, cosines and exponentials."""
    import sympy as sp

    total = sp.S.Zero
    for term in sp.Add.make_args(sp.expand(load)):
        if term.is_polynomial(t):
            while term != 0:
                total, term = total + term / mu**2, -term.diff(t, 2) / mu**2
        elif not (ratio := sp.simplify(term.diff(t, 2) / term)).has(t):
            total += term / (mu**2 + ratio)
        else:
            raise ModelError("For a closed form, write each load and bow as a sum of powers, sines and cosines of x.")
    return total


def neat(value: Any, mu: Any, *, halving: bool = True) -> Any:
    """The shortest factorised form, among those in which each wave in mu is written in a small angle or its half."""
    import sympy as sp

    value = value.xreplace({it: it.func(sp.factor(it.args[0])) for it in value.atoms(sp.sin, sp.cos)})
    forms = []
    for parts in (1, 2) if halving else (1,):
        plain, pairs = _as_powers(value, mu, parts)
        if parts == 1 or len(pairs) == 1:
            top, bottom = map(sp.expand, sp.fraction(sp.together(value.xreplace(plain))))
            back = {old: new for s, c, angle in pairs for old, new in ((s, sp.sin(angle)), (c, sp.cos(angle)))}
            for squares in ([(s, c) for s, c, _ in pairs], [(c, s) for s, c, _ in pairs]):
                forms.append((_reduced(top, squares) / _reduced(bottom, squares)).xreplace(back))
    return min(forms, key=sp.count_ops)


def _as_powers(value: Any, mu: Any, parts: int) -> tuple[dict[Any, Any], list[tuple[Any, Any, Any]]]:
    """Each wave as a polynomial in stand-ins for the sine and cosine of a smaller angle, and those stand-ins."""
    import sympy as sp

    angles: dict[Any, list[tuple[Any, Any]]] = {}
    for wave in sp.ordered(it for it in value.atoms(sp.sin, sp.cos) if it.has(mu)):
        multiple, unit = wave.args[0].as_content_primitive()
        angles.setdefault(unit, []).append((multiple, wave))
    plain, pairs = {}, []
    for unit, found in angles.items():
        step = reduce(sp.gcd, [multiple for multiple, _ in found]) / parts
        shared = max(multiple for multiple, _ in found) <= _MOST_MULTIPLE * step
        for base in [step] if shared else sorted({multiple for multiple, _ in found}):
            sine, cosine = sp.Dummy(), sp.Dummy()
            pairs.append((sine, cosine, base * unit))
            for n, wave in ((multiple / base, it) for multiple, it in found if shared or multiple == base):
                even = isinstance(wave, sp.cos)
                plain[wave] = sp.chebyshevt(n, cosine) if even else sine * sp.chebyshevu(n - 1, cosine)
    return plain, pairs


def _reduced(value: Any, squares: list[tuple[Any, Any]]) -> Any:
    """Factorised, after the square of the first of each pair is replaced by one less the square of the second."""
    import sympy as sp

    for gone, kept in squares:
        terms = sp.Poly(value, gone).terms()
        value = sp.expand(sum(size * gone ** (n % 2) * (1 - kept**2) ** (n // 2) for (n,), size in terms))
    return sp.factor(value)
