"""Fields written out stretch by stretch."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.steps.members.pad import Pad
from mechlib.structures.algebra import pieces as piecewise
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import Piece
from mechlib.structures.field import Field
from mechlib.structures.parts import TRANSVERSE, Structure

_MOST_ROWS = 40


def formula_table(pad: Pad, structure: Structure, columns: Mapping[str, Mapping[str, Any]]) -> None:
    """Columns of fields by member. A beam's x runs from its left end, and a frame's from each member's start."""
    is_beam, rows = structure.freedoms == TRANSVERSE, []
    for member in structure.members:
        origin = structure.points[member.start][0] if is_beam else 0
        own = field_rows([column.get(member.name) for column in columns.values()], origin)
        rows += own if is_beam else [[as_text(member.name), *row] for row in own]
    show_rows(pad, ["member"] * (not is_beam) + ["stretch", *(f"${latex_name(name)}$" for name in columns)], rows)


def show_rows(pad: Pad, headings: list[str], rows: list[list[str]]) -> None:
    if len(rows) > _MOST_ROWS or any(cell == "numerical" for row in rows for cell in row):
        pad.say("The formulas are too long to write out, so the integrals are taken numerically.")
    else:
        pad.table(headings, rows)


def field_rows(fields: list[Field | None], origin: Any = 0) -> list[list[str]]:
    """The range of x, and each field's formula, for every stretch over which none changes its own."""
    present = [field for field in fields if field is not None]
    if not present:
        return []
    algebra, rows = present[0].algebra, []
    cuts = in_order(algebra, [present[0].pieces[0].start, *(piece.end for it in present for piece in it.pieces)])
    for start, end in pairwise(cuts):
        first, last = (latex_value(algebra.export(it + origin)) for it in (start, end))
        functions = [it and piecewise.between(algebra, it.pieces, start, end)[0].function for it in fields]
        cells = ["" if it is None else _written(algebra, Piece(start + origin, end + origin, it)) for it in functions]
        rows.append([rf"${first} < x < {last}$", *cells])
    return rows


def _written(algebra: Any, piece: Piece) -> str:
    if algebra.symbolic:
        import sympy as sp

        return f"${latex_value(piecewise.expression(algebra, piece, sp.Symbol('x')))}$"
    if piecewise.is_fitted([piece]):
        return "numerical"
    terms = []
    for power, term in enumerate(piecewise.about_origin(piece)):
        size, x = latex_value(abs(term)), "" if not power else "x" if power == 1 else f"x^{power}"
        if term:
            terms.append(("- " if term < 0 else "+ ") + (x if x and size == "1" else rf"{size}\,{x}" if x else size))
    return f"${' '.join(terms).removeprefix('+ ') or 0}$"
