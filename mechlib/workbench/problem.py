"""A problem exactly as it was typed. Nothing in it has been read yet, so it can hold any mistake."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from mechlib.core.units import Units

UNIT_SETS = {
    f"{force}, {length}": Units(force, length)
    for force, length in (
        ("kN", "m"),
        ("N", "mm"),
        ("N", "m"),
        ("kN", "cm"),
        ("kip", "ft"),
        ("kip", "in"),
        ("lbf", "ft"),
        ("lbf", "in"),
    )
}


@dataclass(frozen=True)
class Row:
    """A support, a load, a wall and so on: its kind, and the text in each of its boxes."""

    kind: str
    typed: Mapping[str, str] = field(default_factory=dict)


def row(kind: str, /, **typed: str) -> Row:
    return Row(kind, typed)


@dataclass(frozen=True)
class Problem:
    """``units`` are those of a bare number. ``result_units`` and ``convention`` change only how the answer reads."""

    title: str = ""
    units: str = "kN, m"
    typed: Mapping[str, str] = field(default_factory=dict)
    rows: tuple[Row, ...] = ()
    result_units: str = "kN, m"
    convention: str = "library"
    working: Mapping[str, str] = field(default_factory=dict)
    """The student's own values, by their names in the worked steps."""


def preset(title: str, units: str, *rows: Row, convention: str = "library", **typed: str) -> Problem:
    return Problem(title, units, typed, rows, units, convention)
