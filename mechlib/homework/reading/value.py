"""A value typed into a form, for a solver: a number in the model's units, or a SymPy expression."""

import re

from mechlib.core.scalars import Scalar, deg, scalar
from mechlib.core.units import Units
from mechlib.homework.reading.formula import looks_like_quantity, read_formula
from mechlib.homework.reading.quantity import read_quantity
from mechlib.homework.reading.symbols import GREEK, names_in
from mechlib.homework.reading.text import Unreadable, plain_text, quoted
from mechlib.homework.reading.tree import to_sympy
from mechlib.homework.reading.units import stated_unit, wrong_kind


def read_value(typed: str, dimension: str, units: Units) -> Scalar:
    """Read "200 GPa", "12 kip" or "2*L" as a value of a dimension such as "F/L^2", in the given units.

    A bare number is in those units already. For the dimension "deg", it is in degrees and the result is in radians.
    Symbols are positive. Text with no one meaning, or a unit of another kind, raises a ModelError that says so.

    >>> from mechlib import kN_m
    >>> round(read_value("200 GPa", "F/L^2", kN_m)), read_value("qL/2", "F", kN_m)
    (200000000, L*q/2)
    """
    if not looks_like_quantity(typed):
        return _expression(typed)
    wanted = stated_unit(units.label(dimension))
    quantity = read_quantity(typed, wanted)
    if quantity.unit is None:
        return quantity.value * (deg if dimension == "deg" and not quantity.has_pi else 1)
    if quantity.unit.fits(wanted):
        converted = quantity.value * quantity.unit.per(wanted) * (deg if dimension == "deg" else 1)
        return scalar(float(f"{converted:.15g}"), quoted(typed))
    if re.fullmatch(r"[-+\d. ]*\d[a-zA-Z]", typed.strip()):
        return _expression(typed)
    raise Unreadable(wrong_kind(quantity.unit, wanted))


def _expression(typed: str) -> Scalar:
    import sympy as sp

    text = plain_text(typed)
    if (word := re.search(r"\d ([A-Za-z]{3,})\b(?!\()", text)) and word[1] not in GREEK.values():
        raise Unreadable(f"{quoted(word[1])} is not a unit that I know. If it stands for symbols, put * before it.")
    names = names_in(text, whole_words=False)
    if {"nan", "inf"} & set(re.findall("[a-z]+", text.lower())):
        raise Unreadable(f"{quoted(typed)} is not a finite number.")
    expression = to_sympy(read_formula(typed, names), {name: sp.Symbol(name, positive=True) for name in names})
    return scalar(expression, quoted(typed))
