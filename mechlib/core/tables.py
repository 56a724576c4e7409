"""Small tables that typeset in a notebook and print as plain text."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mechlib.core.formatting import latex_name, latex_value, significant
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units, latex_quantity, text_quantity


def _maths(latex: str) -> str:
    # An inline fraction is set too small to read.
    return rf"$\displaystyle {latex}$" if r"\frac" in latex else f"${latex}$"


class Row(NamedTuple):
    """One named value. Its name doubles as its symbol: sigma_x, Ixx, R_A."""

    name: str
    value: Scalar
    dimension: str = ""
    meaning: str = ""


@dataclass(frozen=True, repr=False)
class Table:
    """Columns under headings. Strings are Markdown; numbers and expressions are typeset.

    >>> Table(["part", "$A$"], [["web", 1056.0], ["flange", 900.0]])
    part | $A$
    web | 1056
    flange | 900
    """

    headings: Sequence[str]
    rows: Sequence[Sequence[Scalar]]

    def _repr_markdown_(self) -> str:
        body = [[cell if isinstance(cell, str) else _maths(latex_value(cell)) for cell in row] for row in self.rows]
        return "\n".join(f"| {' | '.join(row)} |" for row in (self.headings, [":--"] * len(self.headings), *body))

    def __repr__(self) -> str:
        body = [[cell if isinstance(cell, str) else significant(cell) for cell in row] for row in self.rows]
        return "\n".join(" | ".join(row) for row in (self.headings, *body))


@internal("rows", "units")
@dataclass(frozen=True, repr=False)
class Summary:
    """Named values with their units."""

    rows: Sequence[Row]
    units: Units | None = None

    def _repr_markdown_(self) -> str:
        cells = [
            [row.meaning, _maths(f"{latex_name(row.name)} = {latex_quantity(row.value, row.dimension, self.units)}")]
            for row in self.rows
        ]
        if any(row.meaning for row in self.rows):
            return Table(["quantity", "value"], cells)._repr_markdown_()
        return ", &emsp; ".join(value for _, value in cells)

    def __repr__(self) -> str:
        return "\n".join(f"{row.name} = {text_quantity(row.value, row.dimension, self.units)}" for row in self.rows)


def show(units: Units | None = None, /, **values: Scalar | tuple[Scalar, str]) -> Summary:
    """Typeset named values on one line. Give each alone, or as (value, dimension or unit).

    >>> from mechlib import kN_m
    >>> show(kN_m, w_max=(0.0036, "L"), sigma=(100.208, "MPa"), ratio=1.5)
    w_max = 3.6 mm
    sigma = 100.2 MPa
    ratio = 1.5
    """
    return Summary([Row(name, *v) if isinstance(v, tuple) else Row(name, v) for name, v in values.items()], units)
