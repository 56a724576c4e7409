"""A number with its unit, as typed: ``0.1002 GPa``, ``5/384``, ``24°11'``, ``20 MPa (compression)``."""

import math
import re
from typing import NamedTuple

from mechlib.homework.reading.numerals import DecimalMark, plain_numerals
from mechlib.homework.reading.parser import parse
from mechlib.homework.reading.symbols import NUMBER, vocabulary
from mechlib.homework.reading.text import Unreadable, plain_text, quoted
from mechlib.homework.reading.tree import FUNCTIONS, branches, constant
from mechlib.homework.reading.unit_words import nouns_in
from mechlib.homework.reading.units import Unit, read_unit

_NAMES = "|".join(sorted(FUNCTIONS, key=len, reverse=True))
_ARITHMETIC = re.compile(
    rf"(?:{NUMBER.pattern}|[-+*/^() ]|π|(?i:pi)(?![a-z])|[eE](?=[-+]?\d|\^)|[xX](?= ?[\d(π])"
    rf"|(?:√|(?i:{_NAMES}))(?= ?\(? ?(?:[-\d.(π]|pi)))*+"
)
_SIZE = r"(\d+\.?\d*|\(\d+\+\d+/\d+\)|\d+/\d+)"
_SEXAGESIMAL = re.compile(
    rf"(?i)([-+]?) ?(\d+) ?(?:°|deg(?:rees?)?) ?{_SIZE} ?(?:'|min(?:utes?|s)?|$)"
    rf"(?: ?{_SIZE} ?(?:\"|s(?:ec(?:ond)?s?)?))?"
)
_FEET_AND_INCHES = re.compile(rf"(?i)([-+]?) ?(\d+) ?(?:'|ft\.?|feet|foot)[ -]{{0,3}}{_SIZE} ?(?:\"|in|inch(?:es)?)")
_SENSE = re.compile(r"(?i)[ ,]*(?:\((t|c)\)|\(?(?:\bin )?\b(tens(?:ion|ile)?|comp(?:r|ression|ressive)?)\.?\)?)$")
_DIRECTION = re.compile(
    r"(?i)\b(?:(?:up|down|left|right|in|out)wards?|up|down|left|right|(?:anti|counter)?-?clockwise|[ac]?cw|sagging|hogging)\b"
    r"|[←-↓↺↻]"
)


class Quantity(NamedTuple):
    """``unit`` is None for a bare number. ``last_digit`` is the place value of the last figure that was typed."""

    value: float
    unit: Unit | None
    last_digit: float = 0.0
    has_pi: bool = False


def read_quantity(typed: str, wanted: Unit | None, decimal: DecimalMark = None, *, any_noun: bool = False) -> Quantity:
    """Read a number and its unit. ``any_noun`` lets the unit be any plural, such as rivets."""
    text = plain_numerals(plain_text(typed), decimal)
    if direction := _DIRECTION.search(text):
        raise Unreadable(f"Give the direction by a sign, as the problem defines it, instead of {quoted(direction[0])}.")
    sense = _SENSE.search(text)
    number, unit = split_quantity(text[: sense.start()] if sense else text)
    tree = parse(number, vocabulary())
    value = constant(tree)
    if sense and (sense[1] or sense[2])[0] in "cC":
        value = -abs(value)
    elif sense and value < 0:
        raise Unreadable("The minus sign says compression, but the word says tension. Keep one of them.")
    read = read_unit(unit, wanted, nouns_in(unit) if any_noun else ()) if unit else None
    return Quantity(value, read, _last_digit(number, value), ("pi",) in branches(tree))


def split_quantity(text: str) -> tuple[str, str]:
    """Plain text as its arithmetic and its unit."""
    for pattern, step, unit in ((_SEXAGESIMAL, 60, "deg"), (_FEET_AND_INCHES, 12, "ft")):
        if match := pattern.fullmatch(text):
            sign, *sizes = match.groups()
            return f"{sign}({'+'.join(f'{size}/{step**order}' for order, size in enumerate(sizes) if size)})", unit
    end = _ARITHMETIC.match(text).end()  # type: ignore[union-attr]
    number, unit = text[:end], text[end:]
    # The arithmetic has run on into the start of a unit such as 1/mm, /(N mm) or (kN).
    if unit and (overrun := re.search(r"(?:(?<=[\d)])(?: |\* ?|(?=\())\(?1 ?/|[*/])?[ (]*$", number)):
        number, unit = number[: overrun.start()], (overrun[0].lstrip("* ") + unit)
    if not number.strip("+-( "):
        raise Unreadable(f"{quoted(text)} does not start with a number.")
    if power_last := re.fullmatch(r"(.+?) ?[*xX] ?(10\^\(?-?\d+\)?)", unit):
        number, unit = f"({number})*{power_last[2]}", power_last[1]
    return number.strip(), unit.strip()


def _last_digit(number: str, value: float) -> float:
    simple = re.fullmatch(r"[-+]?(\d*)\.?(\d*)(?:[eE][-+]?\d+| ?\* ?10\^\(?[-+]?\d+\)?)?", number)
    if not simple or value == 0:
        return 0.0
    figures = len((simple[1] + simple[2] if simple[2] else simple[1].rstrip("0")).lstrip("0"))
    return 10.0 ** (math.floor(math.log10(abs(value))) - figures + 1)
