"""Eigenvalues of a model in symbols, where dimensions alone fix their form: a number times powers of the symbols."""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.structures.algebra.floats import holds_symbols
from mechlib.structures.parts import Structure
from mechlib.structures.varying import Varying

_RECORDS = ("joints", "members", "supports", "loads")


def in_symbols(structure: Structure, *others: Any) -> bool:
    return structure.algebra.symbolic or holds_symbols(others)


def power_laws(solve: Callable[..., np.ndarray], *problem: Any) -> tuple[Scalar, ...] | None:
    """The values that ``solve`` finds for the problem, as formulas; or None if they depend on ratios of its symbols."""
    import sympy as sp

    symbols: set[Any] = set()
    _mapped(problem, lambda value: symbols.update(it for it in value.free_symbols if it.name != "x"))
    ones = dict.fromkeys(symbols, sp.S.One)
    if any(is_symbolic(fact) and not fact.xreplace(ones) > 0 for fact in problem[0].assumed):
        return None
    base, formula = solve(*with_numbers(problem, ones)), sp.S.One
    for symbol in symbols:
        try:
            # Far apart, so that a change of mode with a spring's stiffness cannot hide between the trials.
            up, down = (solve(*with_numbers(problem, ones | {symbol: sp.S(256) ** power})) for power in (1, -1))
        except ModelError:
            return None
        power = round(2 * math.log(up[0] / base[0], 256)) / 2
        for values, factor in ((up, 256**power), (down, 256**-power)):
            if len(values) != len(base) or not np.allclose(values, base * factor, rtol=1e-6, atol=0):
                return None
        formula *= symbol ** sp.Rational(power)
    return tuple(_recognised(value) * formula for value in base.tolist())


def with_numbers(problem: Any, values: dict[Any, Any]) -> Any:
    """The same records in floats, with these values for their symbols."""

    def convert(value: Any) -> Any:
        value = value.xreplace(values)
        if any(it.name == "x" for it in value.free_symbols):
            return Varying(functions.numeric(value, "x", "A function of x"), "A function of x", False)
        return float(value)

    return _mapped(problem, convert)


def _mapped(record: Any, change: Callable[[Any], Any]) -> Any:
    import sympy as sp

    if isinstance(record, Structure):
        return replace(record, assumed=(), **{name: _mapped(getattr(record, name), change) for name in _RECORDS})
    if isinstance(record, tuple):
        return getattr(record, "_make", tuple)([_mapped(it, change) for it in record])
    if isinstance(record, Varying) and (record.symbolic or is_symbolic(record.origin)):
        return change(sp.S(record(sp.Symbol("x", real=True))))
    return change(record) if is_symbolic(record) else record


def _recognised(value: float) -> Scalar:
    """A short fraction times a power of pi, if the value is one to eleven figures; else a decimal."""
    import sympy as sp

    for power in (0, 2, 4):
        ratio = Fraction(value / math.pi**power).limit_denominator(64)
        if math.isclose(ratio * math.pi**power, value, rel_tol=1e-11) and ratio.numerator < 10_000:
            return sp.Rational(ratio) * sp.pi**power
    return sp.Float(value, 6)


def root(value: Scalar) -> Scalar:
    """The square root, with every symbol taken as positive."""
    if not is_symbolic(value):
        return value**0.5
    import sympy as sp

    dummies = {it: sp.Dummy(positive=True) for it in value.free_symbols}
    return sp.sqrt(sp.factor(value.xreplace(dummies))).xreplace({new: old for old, new in dummies.items()})
