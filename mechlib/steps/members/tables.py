"""Fields written out stretch by stretch."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.core.scalars import deg
from mechlib.steps.members.pad import Pad
from mechlib.structures.algebra import pieces as piecewise
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import Number, Piece
from mechlib.structures.engine.solution import Solution
from mechlib.structures.field import Field
from mechlib.structures.parts import TRANSVERSE, Structure

_MOST_ROWS = 40
_WAVES: dict[str, Any] = {
    "": np.ones_like,
    r"\sin\theta": np.sin,
    r"\cos\theta": np.cos,
    r"\theta": lambda it: it,
    r"\theta\sin\theta": lambda it: it * np.sin(it),
    r"\theta\cos\theta": lambda it: it * np.cos(it),
    r"\sin 2\theta": lambda it: np.sin(2 * it),
    r"\cos 2\theta": lambda it: np.cos(2 * it),
}
_FAMILIES = ((0,), (0, 1, 2), (0, 1, 2, 3), (0, 1, 2, 6, 7), (0, 1, 2, 3, 4, 5))
"""The sets of waves that the usual loads on an arc give, from the simplest."""


def formula_table(
    pad: Pad, structure: Structure, columns: Mapping[str, Mapping[str, Any]], solution: Solution | None = None
) -> None:
    """Columns of fields by member. A beam's x runs from its left end, and a frame's from each member's start.

    Given the solution, arcs are written in the angle from their start.
    """
    is_beam, rows = structure.freedoms == TRANSVERSE, []
    for member in structure.members:
        fields = [column.get(member.name) for column in columns.values()]
        if solution is not None and (arc := solution.fields(member.name)).radius:
            own = [stretch_row(fields, *ends, 0, arc.radius) for ends in pairwise(arc.breaks)]
        else:
            own = field_rows(fields, structure.points[member.start][0] if is_beam else 0)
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
    if any(it.algebra is not present[0].algebra for it in present):
        # Fields from different solves each have an algebra of their own. A sum takes that of its first exact term.
        zero = max(present, key=lambda it: it.algebra.symbolic) * 0
        fields = [None if it is None else zero + it for it in fields]
        present = [field for field in fields if field is not None]
    cuts = [present[0].pieces[0].start, *(piece.end for it in present for piece in it.pieces)]
    return [stretch_row(fields, *ends, origin) for ends in pairwise(in_order(present[0].algebra, cuts))]


def stretch_row(
    fields: Sequence[Field | None], start: Number, end: Number, origin: Any = 0, radius: Number = None, x: str = "x"
) -> list[str]:
    """The range and each field's formula over one stretch: in x or, given a radius, in the angle theta."""
    algebra = next(field for field in fields if field is not None).algebra
    parts = [None if it is None else piecewise.between(algebra, it.pieces, start, end) for it in fields]
    if radius:
        angles = [algebra.export(it / radius) for it in (start, end)]
        first, last = (latex_value(it) if algebra.symbolic else rf"{latex_value(it / deg)}^\circ" for it in angles)
        return [
            rf"${first} < \theta < {last}$",
            *("" if it is None else _in_angle(algebra, it, radius) for it in parts),
        ]
    first, last = (latex_value(algebra.export(it + origin)) for it in (start, end))
    return [rf"${first} < {x} < {last}$", *("" if it is None else _in_x(algebra, it, origin, x) for it in parts)]


def _in_x(algebra: Any, pieces: list[Piece], origin: Number, x: str) -> str:
    piece = Piece(pieces[0].start + origin, pieces[0].end + origin, pieces[0].function)
    if algebra.symbolic:
        import sympy as sp

        return f"${latex_value(piecewise.expression(algebra, piece, sp.Symbol(x)))}$"
    if len(pieces) > 1 or piecewise.is_fitted([piece]):
        return "numerical"
    terms = enumerate(piecewise.about_origin(piece))
    return _sum_of({"" if not power else x if power == 1 else f"{x}^{power}": term for power, term in terms})


def _in_angle(algebra: Any, pieces: list[Piece], radius: Number) -> str:
    """In floats an arc's fields are held as power series, so their sines and cosines are found again by fitting."""
    if algebra.symbolic:
        import sympy as sp

        return f"${latex_value(piecewise.expression(algebra, pieces[0], algebra.export(radius) * sp.Symbol('theta')))}$"
    at, values = piecewise.sample(pieces, 24)
    names, basis = list(_WAVES), np.array([wave(at / radius) for wave in _WAVES.values()]).T
    scale = np.abs(values).max()
    for family in _FAMILIES:
        sizes = np.linalg.lstsq(basis[:, family], values)[0]
        if np.abs(basis[:, family] @ sizes - values).max() <= 1e-10 * scale:
            least = 1e-7 * np.abs(sizes).max()
            return _sum_of({names[i]: float(it) for i, it in zip(family, sizes, strict=True) if abs(it) > least})
    return "numerical"


def _sum_of(terms: Mapping[str, float]) -> str:
    written = []
    for factor, term in terms.items():
        if term:
            size = latex_value(abs(term))
            product = factor if factor and size == "1" else rf"{size}\,{factor}" if factor else size
            written.append(("- " if term < 0 else "+ ") + product)
    return f"${' '.join(written).removeprefix('+ ') or 0}$"
