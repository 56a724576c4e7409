"""The key of an answer that is a formula, which is compared with it at sampled points."""

import math
import random
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.homework.keys.base import Key, Reading
from mechlib.homework.keys.ratios import explain_ratio
from mechlib.homework.reading.formula import read_formula
from mechlib.homework.reading.numerals import DecimalMark
from mechlib.homework.reading.symbols import symbol_name, vocabulary
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.tree import Node, branches, constant, evaluate, from_sympy, spell, symbols_of, to_sympy

POINTS = 24
Point = dict[str, float]


@dataclass(frozen=True)
class FormulaKey(Key):
    """Symbols stand for positive values, except those named as ``integers`` or ``negatives``."""

    value: Node
    names: tuple[str, ...]
    rtol: float = 0.01
    size_only: bool = False
    integers: tuple[str, ...] = ()
    negatives: tuple[str, ...] = ()
    slips: tuple[tuple[Node, str], ...] = ()

    @classmethod
    def of(cls, expression: Any, symbols: set[Any], rtol: float, size_only: bool = False) -> "FormulaKey":
        """The key of a SymPy expression, whose answers may use any of the symbols."""
        integers = tuple(sorted(symbol_name(it) for it in symbols if it.is_integer))
        negatives = tuple(sorted(symbol_name(it) for it in symbols if it.is_negative))
        names = tuple(sorted({symbol_name(it) for it in symbols}))
        return cls(_tree_of(expression), names, rtol, size_only, integers, negatives)

    def read(self, typed: str, decimal: DecimalMark = None) -> Reading:
        tree = read_formula(typed, self.names, decimal)
        if not symbols_of(tree):
            constant(tree)
        elif not any(math.isfinite(evaluate(tree, point)) for point, _ in self._samples(self.value)):
            raise Unreadable("This has no value: it divides by zero, overflows, or takes a negative number's root.")
        return Reading(tree, spell(tree), detail=(typed, decimal))

    def _samples(self, target: Node) -> list[tuple[Point, float]]:
        return _samples(target, self.names, self.integers, self.negatives)

    def matches(self, value: Node, target: Node) -> bool:
        samples, undefined = self._samples(target), 0
        for point, expected in samples:
            given = evaluate(value, point)
            gap = abs(given) - abs(expected) if self.size_only else given - expected
            undefined += math.isnan(given)
            if abs(gap) > max(self.rtol, 1e-9) * abs(expected):
                return False
        # Equal forms can differ in where they are defined, as sqrt(a/b) and sqrt(a)/sqrt(b) do.
        return undefined < len(samples) * 0.75

    def diagnose(self, reading: Reading) -> tuple[str, str] | None:
        if self._lost_brackets(*reading.detail):
            return "brackets", "This would be right with brackets round the whole denominator."
        samples = [(point, expected) for point, expected in self._samples(self.value) if expected]
        ratios = [evaluate(reading.value, point) / expected for point, expected in samples]
        if not ratios or not all(ratio and math.isfinite(ratio) for ratio in ratios):
            return None
        if self._is_constant(ratios):
            other = "factor", "The symbols and their powers are right, but the number in front is not."
            return explain_ratio(abs(ratios[0]) if self.size_only else ratios[0], self.rtol) or other
        for name in self.names:
            for power in (1, -1, 2, -2, 3, -3, 4, -4, 0.5, -0.5):
                if self._is_constant(
                    [r / abs(point[name]) ** power for r, (point, _) in zip(ratios, samples, strict=True)]
                ):
                    return "dimension", f"The power of {name} is not right. Check the dimensions of your formula."
        return None

    def _lost_brackets(self, typed: str, decimal: DecimalMark) -> bool:
        try:
            return self.matches(read_formula(typed, self.names, decimal, all_below=True), self.value)
        except Unreadable:
            return False

    def _is_constant(self, ratios: list[float]) -> bool:
        return all(math.isclose(ratio, ratios[0], rel_tol=0.005) for ratio in ratios)

    def spelled(self, value: Node) -> str:
        return spell(value)

    def adopt(self, value: Any) -> Node | None:
        try:
            tree = _tree_of(value)
            self._samples(tree)
        except (ModelError, KeyError):
            return None
        return tree

    def expression(self, tree: Node, symbols: set[Any]) -> Any:
        """A tree that was read, in the author's own SymPy symbols."""
        import sympy as sp

        words, own = vocabulary(self.names), {symbol_name(it): it for it in symbols}
        known = {name: own.get(name, sp.Symbol(name, positive=True)) for name in (*words.free, *words.names)}
        for name, meaning in words.derived.items():
            known.setdefault(name, to_sympy(meaning, known))
        return to_sympy(tree, known)


@lru_cache(maxsize=1024)
def _tree_of(expression: Any) -> Node:
    import sympy as sp

    return from_sympy(expression if isinstance(expression, sp.Basic) else sp.Float(expression), symbol_name)


@lru_cache(maxsize=1024)
def _samples(
    target: Node, names: tuple[str, ...], integers: tuple[str, ...], negatives: tuple[str, ...]
) -> list[tuple[Point, float]]:
    """Points where the formula is defined and cancels least, so that 0.333 for a third does not fail it."""
    words, draw, found = vocabulary(names), random.Random(0).random, []
    for attempt in range(100 * POINTS):
        # A formula that holds only in some corner, such as sqrt(a - 20*t), gets an ever wider net.
        spread = 3.0 + attempt // POINTS // 2 * 2
        point = {name: 1 + int(6 * draw()) if name in integers else spread ** (2 * draw() - 1) for name in words.free}
        point |= {name: -point[name] for name in negatives if name in point}
        for name, meaning in words.derived.items():
            point[name] = evaluate(meaning, point)
        if math.isfinite(value := evaluate(target, point)):
            found.append((point, value))
        if len(found) == 2 * POINTS:
            break
    if len(found) < POINTS:
        raise ModelError(f"The expected answer, {spell(target)}, has no real value for positive symbols.")
    sums = [branch for branch in branches(target) if branch[0] in ("+", "-")]
    # Only near-cancellation is shunned: ranking milder cases would keep a > b or a < b alone.
    return sorted(found, key=lambda it: -min(0.2, math.prod(_kept(total, it[0]) for total in sums)))[:POINTS]


def _kept(total: Node, point: Point) -> float:
    """The share of a sum's terms that survives their cancelling."""
    return abs(evaluate(total, point)) / (abs(evaluate(total[1], point)) + abs(evaluate(total[2], point)) or 1)
