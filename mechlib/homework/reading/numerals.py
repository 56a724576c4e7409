"""Numbers as different countries write them, respelled with a decimal point and no grouping."""

import re
from typing import Literal, TypeAlias

from mechlib.homework.reading.text import Unreadable, quoted

DecimalMark: TypeAlias = Literal["point", "comma"] | None
"""The decimal mark, where it is known from outside the answer. It settles numbers such as 1,234."""

_GROUPED = re.compile(r"(?<![\w.,^/])[1-9]\d{0,2}(?:[ ']\d{3})+(?![\d/])")
_GROUPED_DECIMALS = re.compile(r"(?<=\d[.,])\d{3}(?: \d{3})* \d{1,3}(?![\d/^.,])")
_NUMERAL = re.compile(r"\d*(?:[.,]\d+)+")
_MIXED = re.compile(r"(?<![\w.^/])(\d+)([ -])(\d+)/(\d+)(?![\d.^])")
_DATE = re.compile(r"(?:\d\d?([-/.])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d-\d\d-\d\d)(?:[ T][\d:]+)?|\d\d?-[A-Z][a-z]{2}")
_THOUSANDS = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{2,3}})*[{mark}]\d{{3}}") for mark in ".,"}


def plain_numerals(text: str, decimal: DecimalMark = None) -> str:
    """``1 000``, ``1,5``, ``1.234,5``, ``1 1/2`` and ``2 x 10^3``, each as Python would read it."""
    if _DATE.fullmatch(text):
        raise Unreadable("This looks like a date. A spreadsheet may have made it from a fraction or a decimal.")
    for pattern in (_GROUPED, _GROUPED_DECIMALS):
        text = pattern.sub(lambda m: re.sub("[ ']", "", m[0]), text)
    text = re.sub(r"^([-+]?\d),(?=\d+[eE][-+]?\d)", r"\1.", text)
    text = _NUMERAL.sub(lambda m: _with_point(m[0], decimal), text)
    text = re.sub(r"(sin|cos|tan) ?(?:\(([\d.]+) ?°\)|([\d.]+) ?°)", r"\1(\2\3*pi/180)", text)
    text = re.sub(r"(?<=\d)(?: ?[xX] ?| )(?=10 ?\^)", "*", text)
    if re.search(r"\d ?[*xX] ?10-\d", text):
        raise Unreadable("A power of ten seems to have lost its ^. Write 1.5e-3 or 1.5*10^-3.")
    return _MIXED.sub(_mixed_number, text)


def _with_point(numeral: str, decimal: DecimalMark) -> str:
    marks = re.findall("[.,]", numeral)
    last, other = marks[-1], "." if marks[-1] == "," else ","
    whole, _, fraction = numeral.rpartition(last)
    if len(marks) > 1:
        if _THOUSANDS[last].fullmatch(numeral):
            return numeral.replace(last, "")
        if _THOUSANDS[other].fullmatch(whole):
            return f"{whole.replace(other, '')}.{fraction}"
        raise Unreadable(f"The points and commas in {quoted(numeral)} do not make a number.")
    if _THOUSANDS[last].fullmatch(numeral):
        if last == "," and decimal == "point":
            return whole + fraction
        if (last, decimal) in ((",", None), (".", "comma")):
            raise Unreadable(
                f"The {'comma' if last == ',' else 'point'} in {numeral} could mark decimals or thousands. "
                f"Write {whole}{fraction} or {whole}.{fraction}{'' if last == ',' else '0'}."
            )
    return f"{whole}.{fraction}"


def _mixed_number(match: re.Match[str]) -> str:
    whole, gap, above, below = match.groups()
    if gap == " " and int(above) < int(below):
        return f"({whole}+{above}/{below})"
    if gap == "-" and re.match(r' ?(in|")', match.string[match.end() :]):
        raise Unreadable(f"{quoted(match[0])} could be a difference or a mixed number. Write it as a decimal.")
    return match[0]
