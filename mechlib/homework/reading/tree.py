"""A parsed formula, as nested tuples: its value, its spelling, and the way to and from SymPy.

A node is ("number", "1.5"), ("symbol", "L"), ("pi",), ("neg", a), (function, a), or (operator, a, b).
"""

import functools
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.formatting import SUPERSCRIPTS
from mechlib.core.scalars import ROUND_OFF
from mechlib.homework.reading.text import MAX_EXPONENT, Unreadable

Node: TypeAlias = tuple[Any, ...]

_STANDARD = ["sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"]
_RECIPROCALS = {"cot": math.tan, "sec": math.cos, "csc": math.sin, "coth": math.tanh, "sech": math.cosh}


def _reciprocal(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda x: 1 / function(x)


FUNCTIONS: dict[str, Callable[[float], float]] = {
    **{name: getattr(math, name) for name in [*_STANDARD, "asinh", "acosh", "atanh"]},
    **{name: _reciprocal(function) for name, function in _RECIPROCALS.items()},
    "ln": math.log,
    "abs": abs,
}
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_SYMPY_NAMES = {"ln": "log", "abs": "Abs"}
_TOO_LARGE = f"This is too large to be an answer: exponents stop at {MAX_EXPONENT}, and values at about 1e300."


def evaluate(node: Node, values: Mapping[str, float]) -> float:
    """The value at a point, or NaN where it has none."""
    try:
        return _value(node, values)
    except Unreadable:
        raise
    except (ValueError, ArithmeticError):
        return math.nan


def _value(node: Node, values: Mapping[str, float]) -> float:
    kind = node[0]
    if kind in ("number", "symbol", "pi"):
        return math.pi if kind == "pi" else values[node[1]] if kind == "symbol" else float(node[1])
    a = _value(node[1], values)
    if len(node) == 2:
        return -a if kind == "neg" else FUNCTIONS[kind](a)
    b = _value(node[2], values)
    if kind == "^":
        if abs(b) > MAX_EXPONENT and not symbols_of(node[2]):
            raise Unreadable(_TOO_LARGE)
        return math.pow(a, b)
    result = _OPERATORS[kind](a, b)
    return 0.0 if kind in "+-" and abs(result) < ROUND_OFF * abs(a) else result


def constant(node: Node) -> float:
    """The value of a formula with no symbols in it."""
    value = evaluate(node, {})
    if math.isinf(value):
        raise Unreadable(_TOO_LARGE)
    if math.isnan(value):
        raise Unreadable("This has no value: it divides by zero, overflows, or takes the root of a negative number.")
    return value


def branches(node: Node) -> list[Node]:
    """The node and everything under it."""
    return [node, *(inner for child in node[1:] if isinstance(child, tuple) for inner in branches(child))]


def symbols_of(node: Node) -> set[str]:
    return {branch[1] for branch in branches(node) if branch[0] == "symbol"}


def spell(node: Node, least: int = 0) -> str:
    """The formula with every product and bracket written out, so that it can be read only one way."""
    match node:
        case ("number" | "symbol", text):
            return text
        case ("pi",):
            return "π"
        case ("neg", a):
            text, rank = "−" + spell(a, 1), 0
        case (function, a):
            return f"{'√' if function == 'sqrt' else function}({spell(a)})"
        case ("^", a, b):
            whole = b[0] == "number" and b[1].isascii() and b[1].isdigit()
            text, rank = spell(a, 3) + (b[1].translate(SUPERSCRIPTS) if whole else f"^({spell(b)})"), 2
        case ("*" | "/" as sign, a, b):
            left = f"({spell(a)})" if a[0] in ("+", "-") or (a[0], sign) == ("/", "*") else spell(a)
            right = spell(b, 2 if "/" in (sign, b[0]) else 1)
            text = left + ("/" if sign == "/" else " × " if right[0].isdigit() else "·") + right
            rank = 0 if text[0] == "−" else 1
        case _:
            sign, a, b = node
            text, rank = f"{spell(a)} {'+' if sign == '+' else '−'} {spell(b, 1)}", 0
    return f"({text})" if rank < least else text


def to_sympy(node: Node, symbols: Mapping[str, Any]) -> Any:
    """The exact SymPy expression. Sizes are checked at every step, since exact arithmetic never overflows."""
    import sympy as sp

    kind: str = node[0]
    if kind == "number":
        return sp.Rational(f"{constant(node):.15g}")
    if kind in ("symbol", "pi"):
        return sp.pi if kind == "pi" else symbols[node[1]]
    a, *rest = (to_sympy(child, symbols) for child in node[1:])
    if kind == "^":
        result = a ** _safe_exponent(rest[0])
    elif rest:
        result = _OPERATORS[kind](a, rest[0])
    elif kind in ("neg", "log10"):
        result = -a if kind == "neg" else sp.log(a, 10)
    else:
        # Left to itself, SymPy turns exp(n*ln(2)) into 2**n, however large n is.
        result = sp.exp(a, evaluate=False) if kind == "exp" else getattr(sp, _SYMPY_NAMES.get(kind, kind))(a)
    if any(max(abs(number.p), number.q).bit_length() > 1100 for number in result.atoms(sp.Rational)):
        raise Unreadable(_TOO_LARGE)
    return result


def _safe_exponent(exponent: Any) -> Any:
    if not exponent.is_Rational:
        return exponent
    if abs(exponent) > MAX_EXPONENT:
        raise Unreadable(_TOO_LARGE)
    return exponent if exponent.q <= 12 else exponent.evalf()


def from_sympy(expression: Any, name_of: Callable[[Any], str]) -> Node:
    """The tree of a SymPy expression."""
    import sympy as sp

    def convert(it: Any) -> Node:
        if it.is_Symbol or it is sp.pi or it is sp.E:
            return ("symbol", name_of(it)) if it.is_Symbol else ("pi",) if it is sp.pi else ("exp", ("number", "1"))
        if it.is_Add:
            return functools.reduce(_added, map(convert, it.as_ordered_terms()))
        if it.could_extract_minus_sign() and it.as_coeff_Mul()[0].is_negative:
            size, rest = it.as_coeff_Mul()
            return ("neg", convert(rest if size == -1 else sp.Mul(-size, *sp.Mul.make_args(rest), evaluate=False)))
        if it.is_Integer or it.is_Float:
            return ("number", str(it) if it.is_Integer else f"{float(it):.12g}")
        if it.is_Mul or it.is_Rational or (it.is_Pow and it.exp.is_Number and it.exp < 0):
            above, below = ([convert(factor) for factor in side] for side in _above_and_below(it))
            return ("/", product(above), product(below)) if below else product(above)
        if it.is_Pow:
            return ("sqrt", convert(it.base)) if it.exp is sp.S.Half else ("^", convert(it.base), convert(it.exp))
        name = {"log": "ln", "Abs": "abs"}.get(type(it).__name__, type(it).__name__)
        if name not in FUNCTIONS or len(it.args) != 1:
            raise ModelError(f"A formula that students type cannot hold {it}. Give it in a form without {name}.")
        return (name, convert(it.args[0]))

    return convert(expression)


def _added(total: Node, term: Node) -> Node:
    return ("-", total, term[1]) if term[0] == "neg" else ("+", total, term)


def _above_and_below(expression: Any) -> tuple[list[Any], list[Any]]:
    above, below = [], []
    for factor in expression.as_ordered_factors():
        if factor.is_Rational:
            top, bottom = factor.as_numer_denom()
            above.append(top)
            below.append(bottom)
        elif factor.is_Pow and factor.exp.is_Number and factor.exp < 0:
            below.append(factor.base**-factor.exp)
        else:
            above.append(factor)
    return [it for it in above if it != 1], [it for it in below if it != 1]


def product(factors: list[Node]) -> Node:
    return functools.reduce(lambda a, b: ("*", a, b), factors) if factors else ("number", "1")
