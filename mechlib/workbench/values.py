"""Reading the text of one box, and refusing what would mislead or take too long."""

import re
from contextlib import suppress
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, deg, is_symbolic
from mechlib.core.units import Units
from mechlib.homework.reading import tree
from mechlib.homework.reading.formula import looks_like_quantity, read_formula
from mechlib.homework.reading.symbols import names_in
from mechlib.homework.reading.text import plain_text, quoted
from mechlib.homework.reading.value import read_value
from mechlib.workbench.form import Field

MOST_LETTERS = 300
MOST_TERMS = 25
HIGHEST_POWER = 6
MOST_CORNERS = 24
LARGEST = 1e24

# In a formula these would pass for products of symbols: kN for k times N.
_UNIT_WORD = re.compile(
    r"(?<![A-Za-z_])(?:[kM]Nm?|Nm+|[mc]m|ft|in|kips?|lbf?|[kMG]?Pa|[pk]si|deg|rad)(?![A-Za-z_])|°"
    r"|(?<=[\w)] )(?:mn?|[NkK])(?!\w)"
)
_NAME = re.compile(r"[A-Za-z0-9]{1,4}")


def read_box(typed: str, field: Field, units: Units, *, exactly: bool = False) -> Any:
    """The meaning of a box that is not empty. With ``exactly``, √2 stays a root, as suits a problem in symbols."""
    if len(typed) > MOST_LETTERS:
        raise ModelError(f"A box takes up to {MOST_LETTERS} characters.")
    match field.holds:
        case "choice":
            if typed not in field.options:
                raise ModelError(f"Choose one of: {', '.join(field.options)}.")
            return typed
        case "name":
            return _name(typed)
        case "names":
            words = re.split(r"[,;\s]+", re.sub(r"\s*[-–]\s*", "-", typed).strip(",; "))
            return tuple(words)
        case "points":
            return _points(typed, field, units, exactly)
    return _value(typed, field, units, exactly)


def _name(typed: str) -> str:
    if not _NAME.fullmatch(typed):
        raise ModelError("A name is up to four letters or digits, such as A or 12.")
    return typed


def _points(typed: str, field: Field, units: Units, exactly: bool) -> tuple[tuple[Scalar, ...], ...]:
    pieces = [it.strip() for it in re.split(r";|(?<=\))[\s,]*(?=\([^()]*(?:\([^()]*\)[^()]*)*,)", typed) if it.strip()]
    pairs = [(it[1:-1] if it[0] == "(" and it[-1] == ")" else it).split(",") for it in pieces]
    if any(len(pair) != 2 for pair in pairs):
        raise ModelError("Write the corners as (0, 0) (80, 0) (0, 60), with a point for decimals.")
    if not 3 <= len(pairs) <= MOST_CORNERS:
        raise ModelError(f"Give 3 to {MOST_CORNERS} corners.")
    return tuple(tuple(_value(it.strip(), field, units, exactly) for it in pair) for pair in pairs)


def _value(typed: str, field: Field, units: Units, exactly: bool) -> Scalar:
    if field.dimension == "1/K":
        typed = re.sub(r"(?<=\d) ?/ ?([KCF])$", r" /°\1", typed)
    if not looks_like_quantity(typed):
        _require_plain_formula(typed)
    value = read_value(typed, field.dimension, units)
    if is_symbolic(value) and value.free_symbols:
        return _modest(value)
    try:
        number = float(value)
    except TypeError:
        raise ModelError("This has no real value.") from None
    if number and not 1 / LARGEST <= abs(number) <= LARGEST:
        raise ModelError("Sizes run from 1e-24 to 1e24.")
    if field.dimension == "deg" and abs(number) > 360.000001 * deg:
        raise ModelError("An angle is at most 360°.")
    if exactly and field.dimension != "deg" and re.search("sqrt|√|pi|π", typed):
        with suppress(ModelError):  # With a unit, it stays a decimal.
            return tree.to_sympy(_require_plain_formula(typed, ()), {})
    return number


def _require_plain_formula(typed: str, names: tuple[str, ...] | None = None) -> tree.Node:
    """Look at the parsed text before SymPy does, since SymPy may never return from a tower of functions."""
    text = plain_text(typed)
    if unit := _UNIT_WORD.search(text):
        raise ModelError(
            f"{quoted(unit[0])} looks like a unit. Give one number and its unit (5 kN, 2 kip/ft), or a formula with no "
            "unit in it, and with * between its symbols."
        )
    parsed = read_formula(typed, names_in(text, whole_words=False) if names is None else names)
    branches = tree.branches(parsed)
    if len(branches) > MOST_TERMS:
        raise ModelError(f"A formula may have {MOST_TERMS} numbers, symbols and operations in all. Shorten it.")
    for branch in branches:
        if not tree.symbols_of(branch) and abs(tree.constant(branch)) > LARGEST:
            raise ModelError("Sizes run from 1e-24 to 1e24.")
        if branch[0] == "^" and tree.symbols_of(branch[2]):
            raise ModelError("A power must be a number, not a symbol.")
        if branch[0] in tree.FUNCTIONS and any(it[0] in tree.FUNCTIONS for it in tree.branches(branch)[1:]):
            raise ModelError("A formula cannot have one function inside another.")
    return parsed


def _modest(expression: Any) -> Scalar:
    import sympy as sp

    if any(abs(it.exp) > HIGHEST_POWER or not (2 * it.exp).is_Integer for it in expression.atoms(sp.Pow)):
        raise ModelError(f"Powers in a formula are whole numbers or halves, up to {HIGHEST_POWER}.")
    return expression
