"""The key of an answer that is a number with a unit."""

import math
from dataclasses import dataclass
from typing import Any

from mechlib.core.formatting import significant
from mechlib.homework.keys.base import Key, Reading
from mechlib.homework.keys.ratios import explain_ratio
from mechlib.homework.reading.numerals import DecimalMark
from mechlib.homework.reading.quantity import Quantity, read_quantity
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.units import NO_UNIT, Unit, stated_unit, wrong_kind

CLOSE = 0.05
# Factors that betray a particular slip, by what the answer measures.
_PRONE_TO = {
    "a frequency": {math.tau: "ω in rad/s and f in Hz differ by 2π."},
    "a force": {9.81: "a mass and a weight differ by g."},
    "a mass": {9.81: "a mass and a weight differ by g."},
}


@dataclass(frozen=True)
class NumberKey(Key):
    """``unit_shown`` means that the student was told the unit, so that a bare number is in it."""

    value: float
    unit: str = ""
    rtol: float = 0.01
    scale: float = 0.0
    whole: bool = False
    period: float | None = None
    size_only: bool = False
    unit_shown: bool = False
    slips: tuple[tuple[float, str], ...] = ()

    def read(self, typed: str, decimal: DecimalMark = None) -> Reading:
        wanted = stated_unit(self.unit)
        quantity = read_quantity(typed, wanted, decimal, any_noun=self.whole)
        given = quantity.unit or self._unit_of_bare(quantity, wanted)
        shown = _with_unit(quantity.value, given.label, 6)
        if not given.fits(wanted):
            return Reading(None, shown, wrong_kind(given, wanted))
        factor = given.per(wanted)
        if not math.isfinite(value := quantity.value * factor):
            raise Unreadable("This is too large to be an answer.")
        if not math.isclose(factor, 1):
            shown += f" = {_with_unit(value, wanted.label, 4)}"
        return Reading(abs(value) if self.size_only else value, shown, detail=(quantity.last_digit * factor, given))

    def _unit_of_bare(self, quantity: Quantity, wanted: Unit) -> Unit:
        if quantity.has_pi and wanted.kind == "an angle":
            return stated_unit("rad")
        if self.unit_shown or quantity.value == 0:
            return wanted
        if wanted.dimension or wanted.angle:
            example = "deg or rad" if wanted.kind == "an angle" else wanted.label
            raise Unreadable(f"This needs a unit, such as {example}.")
        if wanted.size != 1:
            raise Unreadable(f"This could be a plain ratio or in {wanted.label}. Add the unit.")
        return wanted if wanted.counts else NO_UNIT

    def matches(self, value: float, target: float) -> bool:
        return abs(self._gap(value, target)) <= self._tolerance(value, target) * (1 + 1e-9)

    def _gap(self, value: float, target: float) -> float:
        # Far from the target, the remainder would only be luck.
        repeats = self.period and abs(value - target) <= 4.5 * self.period
        return math.remainder(value - target, self.period or 1) if repeats else value - target

    def _tolerance(self, value: float, target: float) -> float:
        if self.whole and target % 1 == 0:
            return 1e-9
        tolerance = max(self.rtol, 1e-12) * (abs(target) or self.scale or abs(self.value))
        # 177.9° is a fair way to write -2.13°.
        turned = self.period and abs(value - target) > self.period / 2
        return max(tolerance, (self.period or 0) / 3000) if turned else tolerance

    def slip_for(self, value: float) -> str | None:
        for wrong, message in sorted(self.slips, key=lambda slip: abs(self._gap(value, slip[0]))):
            if self.matches(value, wrong) and abs(self._gap(value, wrong)) < abs(self._gap(value, self.value)):
                return message
        return None

    def diagnose(self, reading: Reading) -> tuple[str, str] | None:
        value, (last_digit, given) = reading.value, reading.detail
        error = abs(self._gap(value, self.value))
        if self.whole and (value % 1 or error == 1):
            return "rounding", "The answer is a whole number. Think about which way it must be rounded."
        if self.value == 0:
            return None
        if error <= min(last_digit / 2, abs(self.value) / 4) and not self.whole and self.rtol:
            return "rounding", "This is rounded too far. Give at least three significant figures."
        also = _PRONE_TO.get(stated_unit(self.unit).kind or "", {})
        if any(word in given.label for word in ("ft", "feet", "in·", "·in")) or given.label == "in":
            also = also | {12: "feet and inches have been mixed up."}
        if explained := explain_ratio(value / self.value, self.rtol, also):
            return explained
        if error <= CLOSE * abs(self.value):
            return "rounding", (
                f"This is close, but not within {100 * self.rtol:g}%. Early rounding can do that: keep four figures "
                "until the end. So can a small term left out."
            )
        return None

    def spelled(self, value: float) -> str:
        figures = 15 if self.whole or not self.rtol else max(4, 2 - math.floor(math.log10(self.rtol)))
        return _with_unit(value, stated_unit(self.unit).label, figures)

    def adopt(self, value: Any) -> float | None:
        number = complex(value)
        if number.imag or not math.isfinite(number.real):
            return None
        return abs(number.real) if self.size_only else number.real


def _with_unit(value: float, label: str, figures: int) -> str:
    number = significant(value, figures) if 1e-290 < abs(value) < 1e290 else f"{value + 0:.4g}"
    return f"{number}{'' if label in ('', '°') else ' '}{label}"
