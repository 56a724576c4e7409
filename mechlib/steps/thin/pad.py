"""A working pad that writes the core's names in a book's symbols, and knows a section's walls and nodes."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.core.scalars import Scalar, sign
from mechlib.core.units import Units, latex_quantity
from mechlib.sections.thin.cells import roman
from mechlib.sections.thin.graph import Leg
from mechlib.sections.thin.notation import Notation
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.theory import Theory
from mechlib.steps.working import Working

STRESS, FLOW, MOMENT = "F/L^2", "F/L", "F*L"
MOST_WALLS = 80
_WRITTEN_OUT = 6
_NAME = re.compile(r"\b[A-Za-z]\w*\b(?!\()")
_PER_LOAD = {"Sx", "Sy", "kx", "ky", "q", "F", "M", "gap"}


class Pad(Working):
    """Formulas are written with the core's names. While ``again`` is set, values that depend on the load get it as
    a suffix, so that a second load can reuse their symbols."""

    def __init__(self, title: str, units: Units | None, notation: Notation) -> None:
        super().__init__(title, units)
        self.units, self.notation, self.again = units, notation, ""

    def word(self, name: str) -> str:
        return self.notation(name) + (self.again if name.partition("_")[0] in _PER_LOAD else "")

    def tex(self, name: str) -> str:
        closing = "_{s,0" if self.notation("q") == "q" else "_{0"  # Where the flow itself is s, one s is enough.
        return self.notation.symbols.get(name) or latex_name(self.notation(name)).replace("_{s0", closing)

    def prose(self, text: str) -> str:
        """Text in which each <name> stands for that name's symbol."""
        return re.sub(r"<(\w+)>", lambda match: f"{{{self.tex(match[1])}}}", text)

    def _translated(self, formula: str) -> str:
        return _NAME.sub(lambda match: self.word(match[0]), formula)

    def __getitem__(self, name: str) -> Scalar:
        return super().__getitem__(self.word(name))

    def value(self, formula: str) -> Scalar:
        """A formula's value, with nothing written."""
        return self._evaluate(self._translated(formula))

    def knows(self, name: str) -> bool:
        return self.word(name) in self._known

    def given(self, dimension: str = "", /, *, symbol: str | None = None, **values: Scalar) -> None:
        for name, value in values.items():
            super().given(dimension, symbol=symbol or self.tex(name), **{self.word(name): value})

    def step(self, title: str, text: str = "") -> None:
        super().step(self.prose(title), self.prose(text))

    def say(self, text: str) -> None:
        super().say(self.prose(text))

    def let(self, name: str, formula: str, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        if formula == "0":
            return self.state(name, self._evaluate(formula), dimension, symbol=symbol)
        return super().let(self.word(name), self._translated(formula), dimension, symbol=symbol or self.tex(name))

    def state(self, name: str, value: Scalar, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        return super().state(self.word(name), value, dimension, symbol=symbol or self.tex(name))

    def balance(self, label: str, formula: str, dimension: str = "") -> Scalar:
        return super().balance(self.prose(label), self._translated(formula), dimension)

    def cell(self, name: str, value: Scalar | str, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        content = self._translated(value) if isinstance(value, str) else value
        return super().cell(self.word(name), content, dimension, symbol=symbol or self.tex(name))

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[Scalar]]) -> None:
        """Columns that are empty throughout are left out."""
        kept = [index for index in range(len(headings)) if any(row[index] != "" for row in rows)]
        super().table([self.prose(headings[i]) for i in kept], [[row[i] for i in kept] for row in rows])

    def heading(self, latex: str, dimension: str = "") -> str:
        return f"${latex}$" + (f" ({self.units.label(dimension)})" if self.units and dimension else "")

    def total(
        self, name: str, terms: Iterable[str], dimension: str, *, over: str = "", symbol: str | None = None
    ) -> Any:
        """A sum, with its terms written out if they are few. A term may start with a minus sign."""
        terms = list(terms)
        formula = summed(terms) if not over else f"({summed(terms)})/({over})"
        if 0 < len(terms) <= _WRITTEN_OUT:
            return self.let(name, formula, dimension, symbol=symbol)
        value = self.cell(name, formula, dimension, symbol=symbol)
        self.say(rf"$\displaystyle {symbol or self.tex(name)} = {latex_quantity(value, dimension, self.units)}$")
        return value


class SectionPad(Pad):
    """``E`` and ``G`` are those letters where the modulus differs from part to part, and empty where it does not."""

    def __init__(self, title: str, units: Units | None, section: ThinWalled, theory: Theory) -> None:
        if len(section.walls) > MOST_WALLS:
            raise ModelError(
                f"Worked steps are for up to {MOST_WALLS} walls, and this section has {len(section.walls)}."
            )
        super().__init__(title, units, section.notation)
        self.section, self.theory, self.graph, self.calculus = section, theory, theory.graph, theory.calculus
        self.E, self.G = "" if section._one_E else "E", "" if section._one_G else "G"
        self.names = list(section.nodes)
        plain = [str(name) for name in self.names]
        usable = all(re.fullmatch(r"[A-Za-z0-9]{1,6}", name) for name in plain) and len(set(plain)) == len(plain)
        self.tags = plain if usable else [str(count) for count in range(1, len(plain) + 1)]
        self.own = self.graph.legs[::2]
        self._name_data()

    def _name_data(self) -> None:
        theory, neat = self.theory, self.calculus.neat
        if "G" not in theory.missing and not self.G:
            self.given(STRESS, G=neat(theory.G[0, 0]))
        for leg, wall in zip(self.own, theory.walls, strict=True):
            tag = self.tag(leg)
            self.given("L", **{f"L_{tag}": neat(theory.length[leg.wall, 0])})
            self.given(STRESS, **{f"{key}_{tag}": getattr(wall, key) for key in "EG" if getattr(wall, key)})
            if wall.thickness:
                self.given("L", **{f"t_{tag}": neat(sum(self.calculus.array(wall.thickness)) / 2)})

    def tag(self, leg: Leg) -> str:
        """The subscript of a wall, in the direction of the leg. Walls that share both nodes add a name or a count."""
        joint = "" if all(len(tag) == 1 for tag in self.tags) else "_"
        tag, name = f"{self.tags[leg.source]}{joint}{self.tags[leg.target]}", self.theory.walls[leg.wall].name
        twins = [other.wall for other in self.graph.leaving[leg.source] if other.target == leg.target]
        if len(twins) == 1:
            return tag
        return f"{tag}_{name if re.fullmatch('[A-Za-z]{3,12}', name) else roman(twins.index(leg.wall) + 1).lower()}"

    def node(self, index: int) -> str:
        """A node as the reader knows it, with its subscript if that differs."""
        name, tag = self.names[index], self.tags[index]
        return as_text(name) + ("" if str(name) == tag else f" [{tag}]")

    def label(self, leg: Leg) -> str:
        wall = self.theory.walls[leg.wall]
        named = "" if wall.name == f"{wall.start}-{wall.end}" else f" ({as_text(wall.name)})"
        return f"{self.node(leg.source)}–{self.node(leg.target)}{named}"

    def integral(self, values: Any, row: int) -> Scalar:
        """The integral over u along one wall."""
        return self.calculus.neat(self.calculus.integral(values[[row]])[0], 10 * self.calculus.size(values))


def summed(terms: Iterable[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


def series(terms: Iterable[tuple[Scalar, str]]) -> str:
    """LaTeX for a sum of coefficients times symbols, without those that are zero."""
    written = ""
    for coefficient, symbol in terms:
        if coefficient != 0:
            negative = sign(coefficient) == -1
            size = latex_value(-coefficient if negative else coefficient)
            size = rf"\left({size}\right)" if getattr(coefficient, "is_Add", False) else size
            written += (" - " if negative else " + ") + (
                symbol if size == "1" and symbol else rf"{size}\,{symbol}".removesuffix(r"\,")
            )
    return written.removeprefix(" + ").strip() or "0"
