"""A finished worked solution: named steps made of lines, equations, tables and sentences."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Table
from mechlib.core.units import Units, text_quantity


@dataclass(frozen=True)
class Line:
    """One named value. ``latex`` runs from symbol through formula and numbers to result; table cells have none."""

    name: str
    symbol: str
    value: Scalar
    dimension: str
    formula: str | None = None
    latex: tuple[str, ...] = ()

    def _repr_markdown_(self) -> str:
        if len(self.latex) < 4 or sum(map(_printed_length, self.latex)) < 80:
            return rf"$\displaystyle {' = '.join(self.latex)}$" if self.latex else ""
        symbol, formula, numbers, *result = self.latex
        rows = rf"{symbol} &= {formula} \\ &= {numbers} \\ &= {' = '.join(result)}"
        return rf"$\displaystyle \begin{{aligned}} {rows} \end{{aligned}}$"


def _printed_length(latex: str) -> int:
    return len(re.sub(r"\\(left|right|frac|mathrm|,)|[{}_^]|(?<=\\\w)\w+|\\", "", latex))


@dataclass(frozen=True)
class Step:
    """A heading and what stands under it. Strings are Markdown."""

    title: str
    parts: tuple[Line | Table | str, ...]

    @property
    def lines(self) -> tuple[Line, ...]:
        """The values that this step works out."""
        return tuple(part for part in self.parts if isinstance(part, Line))


@dataclass(frozen=True, repr=False)
class Steps:
    """A worked solution. It typesets in a notebook, and gives any of its values by name.

    >>> from mechlib import PlaneStress
    >>> round(PlaneStress(80, 0, 45).steps()["radius"], 2)
    60.21
    """

    title: str
    steps: tuple[Step, ...]
    given: Mapping[str, Line]
    units: Units | None = None

    @property
    def lines(self) -> tuple[Line, ...]:
        """Every value that was worked out, in order."""
        return tuple(line for step in self.steps for line in step.lines)

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def __getitem__(self, name: str) -> Scalar:
        known = {**self.given, **{line.name: line for line in self.lines}}
        if name not in known:
            raise ModelError(f"These steps have no value named {name!r}. They have: {', '.join(known)}.")
        return known[name].value

    def __add__(self, later: "Steps") -> "Steps":
        return Steps(self.title, self.steps + later.steps, {**later.given, **self.given}, self.units or later.units)

    def compare(self, **values: Any) -> Any:
        """Find the first step at which your own values part from this solution."""
        return resolve_name("mechlib.homework.compare:compare")(self, values)

    def _repr_markdown_(self) -> str:
        blocks = [f"**{self.title}**"]
        for count, step in enumerate(self.steps, 1):
            blocks.append(f"**Step {count}. {step.title}**")
            blocks += [part if isinstance(part, str) else part._repr_markdown_() for part in step.parts]
        return "\n\n".join(filter(None, blocks))

    def __repr__(self) -> str:
        rows = [self.title]
        for count, step in enumerate(self.steps, 1):
            rows.append(f"{count}. {step.title}")
            rows += [f"   {it.name} = {text_quantity(it.value, it.dimension, self.units)}" for it in step.lines]
        return "\n".join(rows)
