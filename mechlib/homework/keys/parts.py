"""The keys of a problem's parts, and the marking of a whole problem with follow-through."""

import dataclasses
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import ROUND_OFF
from mechlib.homework.dealing import arguments_of
from mechlib.homework.keys.base import Key, Verdict, as_typed, is_blank
from mechlib.homework.keys.choice import ChoiceKey
from mechlib.homework.keys.formula import FormulaKey
from mechlib.homework.keys.number import NumberKey
from mechlib.homework.problem import Part, Problem
from mechlib.homework.reading.numerals import DecimalMark
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.units import stated_unit


def keys_of(problem: Problem) -> dict[str, Key]:
    """A key per part, holding only the slips that can be told from the right answer."""
    keys: dict[str, Key] = {}
    for part in problem.parts:
        key: Any = _bare_key(part, problem)
        slips = [(key.adopt(slip.value), slip.message) for slip in part.slips if slip.value is not None]
        told_apart = tuple(slip for slip in slips if slip[0] is not None and not key.matches(slip[0], key.value))
        keys[part.name] = dataclasses.replace(key, slips=told_apart)
    return keys


def _bare_key(part: Part, problem: Problem) -> Key:
    if isinstance(part.answer, str):
        return ChoiceKey(part.answer, tuple(part.choices))
    if part.is_formula:
        return FormulaKey.of(part.answer, problem.symbols, part.rtol, part.size_only)
    try:
        stated_unit(part.unit)
    except Unreadable as error:
        raise ModelError(f"The unit of part {part.name}: {error}") from None
    alike = [it.answer for it in problem.parts if part.unit and it.unit == part.unit and isinstance(it.answer, float)]
    scale = part.scale or max(map(abs, alike), default=0.0) or (part.period or 0) / 4
    value = 0.0 if abs(part.answer) <= ROUND_OFF * scale else round(part.answer) if part.whole else part.answer
    return NumberKey(value, part.unit, part.rtol, scale, part.whole, part.period, part.size_only, unit_shown=True)


def judge_parts(
    keys: Mapping[str, Key],
    answers: Mapping[str, object],
    problem: Callable[[], Problem | None],
    decimal: DecimalMark = None,
) -> dict[str, Verdict]:
    """A verdict per part. ``problem`` is asked for only where an error may have been carried into a later part."""
    verdicts: dict[str, Verdict] = {}
    carry = _Carry(keys, answers, problem, decimal)
    for name, key in keys.items():
        after_error = any(verdict.status == "wrong" for verdict in verdicts.values())
        verdicts[name] = key.judge(answers.get(name), decimal, partial(carry.target, name) if after_error else None)
    return verdicts


@dataclasses.dataclass
class _Carry:
    """The values that follow from a student's own answers."""

    keys: Mapping[str, Key]
    answers: Mapping[str, object]
    problem: Callable[[], Problem | None]
    decimal: DecimalMark

    def target(self, name: str) -> Any:
        """What part ``name`` should be, given the earlier answers, if one of those it depends on is wrong."""
        if (problem := self.problem()) is None:
            return None
        follows = next(part.follows for part in problem.parts if part.name == name)
        values = {earlier: self._own(earlier) for earlier in arguments_of(follows)} if follows else {}
        if not follows or all(self.keys[it].matches(value, self.keys[it].value) for it, value in values.items()):
            return None
        try:
            result = self.keys[name].adopt(
                follows(**{it: self._native(it, value, problem) for it, value in values.items()})
            )
        except (ArithmeticError, ValueError, TypeError, LookupError):
            return None
        # A row of zeros follows from itself, and shows no method.
        return None if result in (0, ("number", "0")) else result

    def _own(self, name: str) -> Any:
        """The student's value; for a part that was skipped, the one that their earlier answers lead to."""
        key, answer = self.keys[name], self.answers.get(name)
        try:
            value = None if is_blank(answer) else key.read(as_typed(answer), self.decimal).value
        except Unreadable:
            value = None
        value = self.target(name) if value is None else value
        return key.value if value is None else value

    def _native(self, name: str, value: Any, problem: Problem) -> Any:
        key = self.keys[name]
        return key.expression(value, problem.symbols) if isinstance(key, FormulaKey) else value
