"""A formula, as typed, and the question whether some text is a formula or a quantity."""

import re

from mechlib.homework.reading.numerals import DecimalMark, plain_numerals
from mechlib.homework.reading.parser import parse
from mechlib.homework.reading.quantity import split_quantity
from mechlib.homework.reading.symbols import names_in, vocabulary
from mechlib.homework.reading.text import Unreadable, plain_text
from mechlib.homework.reading.tree import Node
from mechlib.homework.reading.unit_words import is_spelled_exactly


def read_formula(typed: str, names: tuple[str, ...], decimal: DecimalMark = None, *, all_below: bool = False) -> Node:
    """The tree of a formula in the named symbols."""
    return parse(plain_numerals(plain_text(typed), decimal), vocabulary(names), all_below=all_below)


def own_symbols(typed: str) -> tuple[str, ...]:
    """The symbols of a formula that stands alone. Written as Python, with every *, its words are whole symbols."""
    text = plain_numerals(plain_text(typed))
    by_hand = "*" not in text or re.search(r"(?<![\w.])[\d.]+(?![eE][-+]?\d)[^\W\d]|[\w)] [\w(]", text) or "^" in typed
    return names_in(text, whole_words=not by_hand)


def looks_like_quantity(typed: str) -> bool:
    """Whether text is a number and a unit, like 3 N and 12*kN, and not a formula, like 3*N and 2*m*g."""
    text = plain_numerals(plain_text(typed))
    try:
        number, unit = split_quantity(text)
    except Unreadable:
        return False
    words = re.findall(r"°[CFK]?|[^\W\d]+", re.sub(r"\b(?:per|sqrt)\b", " ", unit))
    joined_by_operator = text.removeprefix(number).lstrip().startswith(("*", "/"))
    if re.search(r"\+|(?<![\^(])-(?!\w)", unit) or (unit and joined_by_operator and all(map(_could_be_symbol, words))):
        return False
    return all(map(is_spelled_exactly, words))


def _could_be_symbol(word: str) -> bool:
    return len(word) == 1 or word in ("tf", "kt", "kn", "hp", "hr", "ue", "um", "dm")
