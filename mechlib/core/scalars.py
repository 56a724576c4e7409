"""One call serves numbers and symbols: checking inputs, and arithmetic that suits either.

SymPy is imported only once a SymPy value has been seen, so the numeric path never pays for it.
"""

import math
import numbers
import sys
from fractions import Fraction
from typing import Any, TypeAlias

from mechlib.core.errors import ModelError

Scalar: TypeAlias = Any
"""An int, a float or a SymPy expression."""

deg = math.pi / 180
"""One degree in radians: write ``30*deg`` going in and ``theta/deg`` coming out."""

ROUND_OFF = 1e-12


def is_symbolic(*values: object) -> bool:
    """Whether any of the values is a SymPy object."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and any(isinstance(value, sympy.Basic) for value in values)


def scalar(value: object, name: str) -> Scalar:
    """A finite real number or a SymPy expression; anything else is refused by name."""
    if type(value) is int or (type(value) is float and math.isfinite(value)):
        return value
    if is_symbolic(value):
        return _real_expression(value, name)
    if hasattr(value, "dimensionality"):
        raise ModelError(
            f"{name} was given with a unit ({value}), but the solvers take plain numbers in one consistent set of "
            'units. Convert it first, for example with Units("kN", "m").magnitude(quantity).'
        )
    if getattr(value, "shape", None) == () and hasattr(value, "item"):
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise ModelError(f"{name} must be a number or a SymPy expression, but it is {value!r}.")
    if not math.isfinite(value):
        raise ModelError(f"{name} must be a finite number, but it is {value}.")
    return int(value) if isinstance(value, numbers.Integral) else float(value)


def _real_expression(value: Any, name: str) -> Scalar:
    import sympy as sp

    if not isinstance(value, sp.Expr) or value.has(sp.nan, sp.oo, -sp.oo, sp.zoo):
        raise ModelError(f"{name} must be a finite expression, but it is {value}.")
    if value.has(sp.I):
        raise ModelError(f"{name} holds SymPy's imaginary unit I. For a second moment, define I = sympy.Symbol('I').")
    return value


def positive(value: object, name: str, *, or_zero: bool = False) -> Scalar:
    """A scalar that is not known to be negative or, unless allowed, zero."""
    checked = scalar(value, name)
    if is_symbolic(checked):
        refused = checked.is_negative or (checked.is_zero and not or_zero)
    else:
        refused = checked < 0 or (checked == 0 and not or_zero)
    if refused:
        raise ModelError(f"{name} must be {'zero or more' if or_zero else 'greater than zero'}, but it is {checked}.")
    return checked


def radians(value: object, name: str) -> Scalar:
    """An angle in radians. More than a full turn is refused, because it is nearly always degrees."""
    checked = scalar(value, name)
    if not getattr(checked, "free_symbols", None) and abs(float(checked)) > math.tau * (1 + 1e-9):
        raise ModelError(f"{name} is in radians, and {checked} is over a full turn. For degrees, write {checked}*deg.")
    return checked


def exact(value: Scalar) -> Scalar:
    """The SymPy value that a number stands for: 0.1 is 1/10, 1/3 is a third and 30*deg is pi/6."""
    import sympy as sp

    if isinstance(value, sp.Basic):
        return value.xreplace({number: exact(float(number)) for number in value.atoms(sp.Float)})
    if isinstance(value, numbers.Integral):
        return sp.Integer(int(value))
    for factor, symbol in ((1.0, sp.S.One), (math.pi, sp.pi)):
        ratio = Fraction(value / factor).limit_denominator(3600)
        if math.isclose(float(ratio) * factor, value, rel_tol=1e-15):
            return sp.Rational(ratio) * symbol
    return sp.Rational(f"{value:.15g}")


def alike(*values: Scalar) -> tuple[Scalar, ...]:
    """The values all exact if any is symbolic, or else all floats."""
    return tuple(map(exact if is_symbolic(*values) else float, values))


def maths(*values: Scalar) -> Any:
    """The module with the right sqrt, sin, cos, atan2, exp, log and pi for these values."""
    return sys.modules["sympy"] if is_symbolic(*values) else math


def tidy(value: Scalar, scale: Scalar = 0.0) -> Scalar:
    """An expression in textbook form, or a float with its round-off (small against scale) set to zero."""
    if not is_symbolic(value):
        return 0.0 if value == 0 or abs(value) <= ROUND_OFF * abs(scale) else float(value)
    import sympy as sp

    if value.is_rational_function():
        return _without_leading_minus(sp.factor(value))
    return min(value, sp.simplify(value), key=sp.count_ops)


def _without_leading_minus(product: Any) -> Any:
    """E/(1 - nu) for SymPy's -E/(nu - 1): the sign goes into a bracket that holds a difference."""
    import sympy as sp

    size, factors = product.as_coeff_mul()
    for factor in factors if size < 0 else ():
        bracket, power = factor.as_base_exp()
        if bracket.is_Add and power.is_odd and any(term.could_extract_minus_sign() for term in bracket.args):
            rest = [(-bracket) ** power if it is factor else it for it in factors]
            # Left to itself, SymPy would multiply a lone bracket out.
            return sp.Mul(-size, *rest, evaluate=size == -1 or len(rest) > 1 or power != 1)
    return product


def sign(value: Scalar) -> int | None:
    """-1, 0 or 1, or None if it depends on the symbols. Symbols of no stated sign count as positive."""
    if not is_symbolic(value):
        return int(value > 0) - int(value < 0)
    import sympy as sp

    assumed = value.xreplace({s: sp.Dummy(positive=True) for s in value.free_symbols if s.is_positive is None})
    # Factoring says all there is to say of a ratio of polynomials, and the first simplify takes a third of a second.
    plain = all(it.exp.is_Integer for it in assumed.atoms(sp.Pow)) and not assumed.has(sp.Function)
    for attempt in (lambda e: e, sp.factor, sp.simplify)[: 2 if plain else 3]:
        form = attempt(assumed)
        if form.is_zero or form.is_positive or form.is_negative:
            return 0 if form.is_zero else 1 if form.is_positive else -1
    return None


def number(value: Scalar, purpose: str) -> float:
    """A float, for work that has no symbolic form."""
    if symbols := getattr(value, "free_symbols", None):
        raise ModelError(f"{purpose} needs numbers: give a value for {', '.join(sorted(map(str, symbols)))}.")
    return float(value)


def store(frozen: object, **fields: object) -> None:
    """Put checked values back on a frozen dataclass, from its __post_init__."""
    for name, value in fields.items():
        object.__setattr__(frozen, name, value)


def count(value: object, name: str) -> Scalar:
    """A whole number above zero, or a symbol for one."""
    checked = positive(value, name)
    if not getattr(checked, "free_symbols", None) and checked != int(checked):
        raise ModelError(f"{name} must be a whole number, but it is {value}.")
    return checked
