"""The key of one line of worked steps."""

import math
from collections.abc import Sequence
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, deg
from mechlib.core.units import Units, powers
from mechlib.homework.keys.base import Verdict, as_typed
from mechlib.homework.keys.formula import FormulaKey
from mechlib.homework.keys.number import NumberKey
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.units import stated_unit
from mechlib.steps.solution import Line

RTOL = 0.01


class LineKey:
    """Judges a value for a line, and gives it back as the steps would hold it, so that it can be carried forward."""

    def __init__(self, line: Line, all_lines: Sequence[Line], units: Units | None) -> None:
        self.line, self.units = line, units
        self.symbols = {symbol for it in all_lines for symbol in _symbols_of(it)}
        alike = [it for it in all_lines if it.dimension == line.dimension and not _symbols_of(it)]
        self.scale = max((abs(float(it.value)) for it in alike if math.isfinite(it.value)), default=0.0)
        self.has_size = bool({"F", "L"} & powers(line.dimension).keys())

    def judge(self, answer: object, follows: Scalar | None) -> tuple[Verdict, Scalar | None]:
        if _symbols_of(self.line) or (self.symbols and self.has_size):
            return self._judge_formula(answer, follows)
        attempts = [self._judge_number(answer, follows, *shown) for shown in self._units_shown()]
        return min(attempts, key=self._unlikeliness)

    def _judge_formula(self, answer: object, follows: Scalar | None) -> tuple[Verdict, Scalar | None]:
        try:
            key = FormulaKey.of(self.line.value, self.symbols, RTOL)
            verdict = key.judge(answer, carried=lambda: None if follows is None else key.adopt(follows))
            readable = verdict.status != "unreadable"
            return verdict, key.expression(key.read(as_typed(answer)).value, self.symbols) if readable else None
        except ModelError as error:
            return Verdict("unreadable", str(error)), None

    def _units_shown(self) -> list[tuple[str, float]]:
        """Each unit in which the steps show this value, with its size in the model's own."""
        dimension, value = self.line.dimension, float(self.line.value)
        if dimension == "deg":
            return [("deg", deg), ("rad", 1.0)]
        if self.units is None:
            return [("" if self.has_size else _if_known(dimension), 1.0)]
        fitted, unit = self.units.fit(value, dimension)
        return [(_if_known(unit), value / fitted if fitted else 1.0), (_if_known(self.units.label(dimension)), 1.0)]

    def _judge_number(self, answer: object, follows: Any, unit: str, size: float) -> tuple[Verdict, float | None]:
        scale = math.pi / 4 if self.line.dimension == "deg" else self.scale
        key = NumberKey(float(self.line.value) / size, unit, RTOL, scale / size, unit_shown=True)
        verdict = key.judge(answer, carried=lambda: None if follows is None else key.adopt(follows / size))
        if verdict.cause == "dimension" and self.has_size and self.units is None:
            advice = 'These steps have no units. Give a plain number, or name the units, as in Units("kN", "m").'
            return Verdict("unreadable", advice), None
        readable = verdict.status != "unreadable" and verdict.cause != "dimension"
        return verdict, key.read(as_typed(answer)).value * size if readable else None

    def _unlikeliness(self, attempt: tuple[Verdict, float | None]) -> tuple[bool, bool, float]:
        """A bare number is taken in whichever of the shown units makes most sense of it."""
        verdict, value = attempt
        far = abs(math.log(abs(value / float(self.line.value)))) if value and self.line.value else 0.0
        return not verdict, verdict.cause != "follows", round(far, 6)


def _symbols_of(line: Line) -> set[Any]:
    return getattr(line.value, "free_symbols", set())


def _if_known(unit: str) -> str:
    try:
        stated_unit(unit)
    except Unreadable:
        return ""
    return unit
