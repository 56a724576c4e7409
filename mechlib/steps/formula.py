"""A formula of the worked steps, written once and then both typeset and evaluated, so the two cannot disagree."""

import ast
import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from mechlib.core.scalars import ROUND_OFF, Scalar, exact, is_symbolic, maths, tidy

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_LATEX_FUNCTIONS = {
    "atan": r"\arctan",
    "asin": r"\arcsin",
    "acos": r"\arccos",
    "atan2": r"\operatorname{atan2}",
    "log": r"\ln",
    "log10": r"\log_{10}",
}
_TRIGONOMETRIC = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
_SYMPY_FUNCTIONS = {"abs": "Abs", "min": "Min", "max": "Max"}


@lru_cache(maxsize=4096)
def _tree(formula: str) -> ast.expr:
    return ast.parse(formula.strip(), mode="eval").body


def names_in(formula: str) -> list[str]:
    """The names that a formula reads, functions and pi aside."""
    nodes = list(ast.walk(_tree(formula)))
    called = {id(node.func) for node in nodes if isinstance(node, ast.Call)}
    found = (node.id for node in nodes if isinstance(node, ast.Name) and id(node) not in called)
    return [name for name in dict.fromkeys(found) if name != "pi"]


def evaluate(formula: str, values: Mapping[str, Scalar], *, symbolic: bool = False) -> Scalar:
    """The formula's value: exact if asked for or if any input is symbolic, or else a float."""
    used = {name: values[name] for name in names_in(formula)}
    convert = exact if symbolic or is_symbolic(*used.values()) else float
    return tidy(_value(_tree(formula), {name: convert(value) for name, value in used.items()}, convert))


def _value(node: ast.expr, values: Mapping[str, Scalar], convert: Callable[[Any], Scalar]) -> Scalar:
    match node:
        case ast.Constant(value=constant):
            return convert(constant)
        case ast.Name(id=name):
            return convert(math.pi) if name == "pi" else values[name]
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as op, operand=operand):
            return _value(operand, values, convert) * (-1 if isinstance(op, ast.USub) else 1)
        case ast.BinOp(left=left, op=op, right=right):
            return _combine(op, _value(left, values, convert), _value(right, values, convert))
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return _call(name, [_value(argument, values, convert) for argument in arguments])
    raise ValueError(f"A formula of the steps cannot hold {ast.unparse(node)!r}.")


def _combine(op: ast.operator, a: Scalar, b: Scalar) -> Scalar:
    match op:
        case ast.Add() | ast.Sub():
            total = a + b if isinstance(op, ast.Add) else a - b
            return 0.0 if isinstance(total, float) and abs(total) <= ROUND_OFF * abs(a) else total
        case ast.Mult():
            return a * b
        case ast.Div():
            return a / b
        case ast.Pow():
            return a**b
    raise ValueError(f"A formula of the steps cannot hold the operator {type(op).__name__}.")


def _call(name: str, arguments: list[Scalar]) -> Scalar:
    module = maths(*arguments)
    if name == "log10" and module is not math:
        return module.log(*arguments, 10)
    if module is not math:
        return getattr(module, _SYMPY_FUNCTIONS.get(name, name))(*arguments)
    builtin: dict[str, Callable[..., float]] = {"abs": abs, "min": min, "max": max}
    result = (builtin.get(name) or getattr(math, name))(*arguments)
    return tidy(result, arguments[0]) if name in ("sin", "cos", "tan") else result


def typeset(formula: str, latex: Mapping[str, str], *, filled_in: bool) -> str:
    """The formula as LaTeX, with each name replaced by its symbol or, if filled in, by its value."""
    return _Typesetter(latex, filled_in).whole(_tree(formula))


class _Typesetter:
    def __init__(self, latex: Mapping[str, str], filled_in: bool) -> None:
        self.latex, self.filled_in = latex, filled_in

    def whole(self, node: ast.expr) -> str:
        return self.ranked(node)[0]

    def operand(self, node: ast.expr, least: int, *, leading: bool = False) -> str:
        text, rank = self.ranked(node)
        return rf"\left({text}\right)" if rank < least or (text.startswith("-") and not leading) else text

    def ranked(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=constant):
                return f"{constant!r}".removesuffix(".0"), _ATOM
            case ast.Name(id=name):
                return (r"\pi", _ATOM) if name == "pi" else (self.latex[name], self.rank_of(self.latex[name]))
            case ast.UnaryOp(op=op, operand=operand):
                return ("-" if isinstance(op, ast.USub) else "") + self.operand(operand, _PRODUCT), _PRODUCT
            case ast.BinOp(left=left, op=op, right=right):
                return self.binary(left, op, right)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self.call(name, ", ".join(map(self.whole, arguments)))
        raise ValueError(f"A formula of the steps cannot hold {ast.unparse(node)!r}.")

    def rank_of(self, text: str) -> int:
        if " + " in text or " - " in text:
            return _SUM
        compound = not text.replace(".", "").isalnum() if self.filled_in else "^" in text or "'" in text
        return _PRODUCT if compound else _ATOM

    def binary(self, left: ast.expr, op: ast.operator, right: ast.expr) -> tuple[str, int]:
        if isinstance(op, ast.Div):
            return rf"\frac{{{self.whole(left)}}}{{{self.whole(right)}}}", _POWER
        if isinstance(op, ast.Pow):
            match left:
                case ast.Call(func=ast.Name(id=name), args=[argument]) if name in _TRIGONOMETRIC:
                    return rf"\{name}^{{{self.whole(right)}}}\left({self.whole(argument)}\right)", _POWER
            return f"{{{self.operand(left, _ATOM)}}}^{{{self.whole(right)}}}", _POWER
        if isinstance(op, ast.Mult):
            first, second = self.operand(left, _PRODUCT, leading=True), self.operand(right, _PRODUCT)
            numeric = self.filled_in or second.lstrip("{")[0].isdigit()
            return first + (r" \cdot " if numeric else r"\,") + second, _PRODUCT
        operator, least = ("+", _SUM) if isinstance(op, ast.Add) else ("-", _PRODUCT)
        return f"{self.whole(left)} {operator} {self.operand(right, least)}", _SUM

    def call(self, name: str, inside: str) -> tuple[str, int]:
        if name == "sqrt":
            return rf"\sqrt{{{inside}}}", _POWER
        if name == "abs":
            return rf"\left\lvert {inside}\right\rvert ", _ATOM
        return _LATEX_FUNCTIONS.get(name, "\\" + name) + rf"\left({inside}\right)", _ATOM
