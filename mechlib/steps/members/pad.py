"""A pad for sums such as R_B*4 - 20*6, and for solving equations made of them in the order that a student would."""

import math
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_name, latex_value
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.steps.formula import typeset
from mechlib.steps.working import Working
from mechlib.structures.algebra.echelon import CONSTANT, Echelon, Row
from mechlib.structures.algebra.polynomial import Number

Term = tuple[Any, ...]
"""A product of names, which are strings, and of the algebra's numbers."""

_LONGEST_SUM = 60
_MOST_EQUATIONS = 12


class Equation(NamedTuple):
    """Terms whose sum is zero, under a caption in Markdown."""

    caption: str
    terms: Sequence[Term]


def checked_letter(letter: object, name: str) -> str:
    if not (isinstance(letter, str) and len(letter) == 1 and letter.isascii() and letter.isalpha()):
        raise ModelError(f"{name} must be one letter, but it is {letter!r}.")
    return letter


def negated(terms: Sequence[Term]) -> list[Term]:
    return [(-1, *term) for term in terms]


class Pad(Working):
    """Numbers that need no name of their own, such as loads and lever arms, stand in the formulas as themselves."""

    def __init__(self, title: str, units: Units | None, algebra: Any) -> None:
        super().__init__(title, units)
        self.algebra, self._symbolic = algebra, algebra.symbolic
        self._data: dict[Scalar, str] = {}

    def total(self, name: str, terms: Sequence[Term], dimension: str, *, over: Term = (), **options: Any) -> Scalar:
        """Work out a sum, divided by a product if one is given."""
        terms = [term for term in terms if self._product(term)]
        if not terms or len(terms) > _LONGEST_SUM:
            value = self._sum(terms) / self._product(over) if terms else 0
            return self.state(name, self.algebra.export(value), dimension, **options)
        sign, divisor = self._written(over)
        formula = self._formula(terms if sign > 0 else negated(terms))
        return self.let(name, formula if divisor == "1" else f"({formula})/({divisor})", dimension, **options)

    def solve(self, equations: Sequence[Equation], unknowns: Mapping[str, str]) -> list[str]:
        """Find the unknowns, given with their dimensions, one at a time where that can be done. Returns any left."""
        left, waiting = dict(unknowns), [self._pruned(it, set(unknowns)) for it in equations]
        while left and (block := self._next_block(waiting, list(left))):
            found = {name: left.pop(name) for name in list(left) if any(name in row for _, row in block)}
            self._solve_block(block, found)
            waiting = [it for it in waiting if all(it is not used for used, _ in block)]
        return list(left)

    def _pruned(self, equation: Equation, unknowns: set[str]) -> Equation:
        """The equation without the unknowns that cancel out of it."""
        kept = {None, *self._coefficients(equation, unknowns)}
        return equation._replace(terms=[term for term in equation.terms if self._holds(term, unknowns) in kept])

    def _next_block(self, equations: list[Equation], unknowns: list[str]) -> list[tuple[Equation, dict[str, Number]]]:
        """One equation in one unknown, or else two in two, or else all that are independent, if they are enough."""
        names = set(unknowns)
        rows = [(it, row) for it in equations if (row := self._coefficients(it, names))]
        if single := next((it for it in rows if len(it[1]) == 1), None):
            return [single]
        groups: dict[frozenset[str], list[tuple[Equation, dict[str, Number]]]] = {}
        for equation, row in rows:
            groups.setdefault(frozenset(row), []).append((equation, row))
        for group in [*(it for key, it in groups.items() if len(key) == 2), rows]:
            echelon, columns = self._echelon(), {name: index for index, name in enumerate(unknowns)}
            chosen = [it for it in group if not echelon.add(0, {columns[name]: c for name, c in it[1].items()})]
            if len(chosen) == len({name for _, row in group for name in row}):
                return chosen
        return []

    def _solve_block(self, block: list[tuple[Equation, dict[str, Number]]], unknowns: dict[str, str]) -> None:
        knowns = [[term for term in it.terms if not self._holds(term, unknowns)] for it, _ in block]
        if len(block) > _MOST_EQUATIONS:
            self.say(f"These {len(block)} equations have to be solved together.")
        else:
            for equation, _ in block:
                self._show(equation, unknowns)
        if len(block) == 1:
            ((name, dimension),) = unknowns.items()
            own = [term for term in block[0][0].terms if name in term]
            over = tuple(it for it in own[0] if it != name) if len(own) == 1 else (block[0][1][name],)
            self.total(name, negated(knowns[0]), dimension, over=over)
            return
        echelon, columns = self._echelon(), {name: index for index, name in enumerate(unknowns)}
        for (_, coefficients), known in zip(block, knowns, strict=True):
            row: Row = {columns[name]: value for name, value in coefficients.items()}
            echelon.add(0, row | {CONSTANT: constant} if (constant := self._sum(known)) else row)
        solution = echelon.solution(self.algebra.add)
        for name, dimension in unknowns.items():
            self.state(name, self.algebra.export(solution[columns[name]]), dimension)

    def _show(self, equation: Equation, unknowns: Mapping[str, str]) -> None:
        terms = [term for term in equation.terms if self._product([it for it in term if it not in unknowns])]
        if len(terms) == 1:
            self.say(f"{equation.caption}:")
        elif len(terms) <= _LONGEST_SUM:
            formula = self._formula(terms)
            symbols = {name: latex_name(name) for name in unknowns} | {n: it.symbol for n, it in self._known.items()}
            self.say(rf"{equation.caption}: $\displaystyle {typeset(formula, symbols, filled_in=False)} = 0$")

    def _coefficients(self, equation: Equation, unknowns: set[str]) -> dict[str, Number]:
        row: dict[str, Number] = {}
        for term in equation.terms:
            if name := self._holds(term, unknowns):
                row[name] = self.algebra.add(row.get(name, 0), self._product([it for it in term if it != name]))
        return {name: value for name, value in row.items() if value}

    def _holds(self, term: Term, unknowns: Any) -> str | None:
        return next((it for it in term if isinstance(it, str) and it in unknowns), None)

    def _echelon(self) -> Echelon:
        return Echelon(self.algebra, lambda _, value: value.size if self.algebra.symbolic else -abs(value))

    def _product(self, factors: Sequence[Any]) -> Number:
        numbers = (self.algebra.convert(self[it]) if isinstance(it, str) else it for it in factors)
        return math.prod(numbers, start=self.algebra.one)

    def _sum(self, terms: Sequence[Term]) -> Number:
        return reduce(self.algebra.add, map(self._product, terms), 0)

    def _formula(self, terms: Sequence[Term]) -> str:
        written = [self._written(term) for term in terms]
        return " ".join(f"{'+' if sign > 0 else '-'} {product}" for sign, product in written).removeprefix("+ ")

    def _written(self, term: Term) -> tuple[int, str]:
        """A product's sign, and its factors as Python with the signs taken out."""
        sign, factors = 1, []
        for factor in term:
            value = factor if isinstance(factor, str) else self.algebra.export(factor)
            if isinstance(value, str):
                factors.append(value)
                continue
            if value.could_extract_minus_sign() if self.algebra.symbolic else value < 0:
                sign, value = -sign, -value
            if value != 1:
                factors.append(self._datum(value))
        return sign, "*".join(factors) or "1"

    def _datum(self, value: Scalar) -> str:
        if value.is_Integer if self.algebra.symbolic else 1e-3 < value < 1e5 and float(f"{value:.4g}") == value:
            return str(value)
        if value not in self._data:
            self._data[value] = f"datum_{len(self._data) + 1}"
            self.given(symbol=latex_value(value), **{self._data[value]: value})
        return self._data[value]
