"""The pad on which a worked solution is written."""

from collections.abc import Sequence

from mechlib.core.formatting import latex_name
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.core.tables import Table
from mechlib.core.units import Units, has_better_unit, latex_quantity
from mechlib.steps.formula import evaluate, names_in, typeset
from mechlib.steps.solution import Line, Step, Steps


class Working:
    """Write a solution line by line. Each formula is evaluated as it is shown, so the printed working is the real one.

    Formulas are Python arithmetic on earlier names, with pi, abs, min, max and the functions of ``math``.
    A name is typeset as its symbol (``sigma_x``, ``R_A``) unless ``symbol`` gives LaTeX for it.

    >>> from mechlib import N_mm
    >>> work = Working("Stress in a rod", N_mm)
    >>> work.given("F", N=12e3)
    >>> work.given("L", d=10)
    >>> work.step("Area, then stress")
    >>> area = work.let("A", "pi*d**2/4", "L^2")
    >>> stress = work.let("sigma", "N/A", "F/L^2")
    >>> work.done()
    Stress in a rod
    1. Area, then stress
       A = 78.54 mm²
       sigma = 152.8 MPa
    """

    def __init__(self, title: str, units: Units | None = None) -> None:
        self._title, self._units = title, units
        self._given: dict[str, Line] = {}
        self._known: dict[str, Line] = {}
        self._steps: list[tuple[str, list[Line | Table | str]]] = []
        self._symbolic = False

    def __getitem__(self, name: str) -> Scalar:
        return self._known[name].value

    def given(self, dimension: str = "", /, *, symbol: str | None = None, **values: Scalar) -> None:
        """Name data of one dimension for later formulas. Nothing is shown."""
        for name, value in values.items():
            self._given[name] = self._known[name] = Line(name, symbol or latex_name(name), value, dimension)
            self._symbolic |= is_symbolic(value)

    def step(self, title: str, text: str = "") -> None:
        """Begin a named step, with a sentence of Markdown on why it is taken."""
        self._steps.append((title, [text] if text else []))

    def say(self, text: str) -> None:
        """Add a sentence, or display maths between dollar signs."""
        self._add(text)

    def let(self, name: str, formula: str, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        """Work out a value, and show formula, numbers put in, and result."""
        value = self._evaluate(formula)
        self._record(name, value, dimension, symbol, formula, self._both_forms(formula))
        return value

    def state(self, name: str, value: Scalar, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        """Show a value that no single formula gives: a root, or one unknown of simultaneous equations."""
        self._record(name, value, dimension, symbol, None, [])
        return value

    def balance(self, label: str, formula: str, dimension: str = "") -> Scalar:
        """Show a check, such as a sum of forces, under a LaTeX label. It is given no name."""
        value = self._evaluate(formula)
        chain = [label, *self._both_forms(formula), latex_quantity(value, dimension, self._units, fit=False)]
        self._add(Line("", label, value, dimension, formula, tuple(dict.fromkeys(chain)))._repr_markdown_())
        return value

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[Scalar]]) -> None:
        """Show a table. Use ``cell`` for the entries that later formulas, or a student's comparison, should know."""
        self._add(Table(headings, rows))

    def cell(self, name: str, value: Scalar | str, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        """Name a value, or the value of a formula, without showing a line for it."""
        formula = value if isinstance(value, str) else None
        line = Line(name, symbol or latex_name(name), self._evaluate(formula) if formula else value, dimension, formula)
        self._known[name] = line
        self._add(line)
        return line.value

    def done(self) -> Steps:
        """The finished solution."""
        steps = tuple(Step(title, tuple(parts)) for title, parts in self._steps)
        return Steps(self._title, steps, dict(self._given), self._units)

    def _inputs(self, formula: str) -> dict[str, Line]:
        if missing := [name for name in names_in(formula) if name not in self._known]:
            raise ValueError(f"The formula {formula!r} uses {', '.join(missing)} before given() or let() has named it.")
        return {name: self._known[name] for name in names_in(formula)}

    def _evaluate(self, formula: str) -> Scalar:
        values = {name: line.value for name, line in self._inputs(formula).items()}
        return evaluate(formula, values, symbolic=self._symbolic)

    def _both_forms(self, formula: str) -> list[str]:
        inputs = self._inputs(formula)
        symbols = {name: line.symbol for name, line in inputs.items()}
        numbers = {name: latex_quantity(it.value, _angle_only(it.dimension), None) for name, it in inputs.items()}
        forms = [typeset(formula, symbols, filled_in=False), typeset(formula, numbers, filled_in=True)]
        unchanged = all(symbols[name] == numbers[name] for name in inputs)
        return forms[:1] if unchanged or formula.strip().lstrip("-") in inputs else forms

    def _record(
        self, name: str, value: Scalar, dimension: str, symbol: str | None, formula: str | None, forms: list[str]
    ) -> None:
        symbol = symbol or latex_name(name)
        results = [latex_quantity(value, dimension, self._units)]
        if has_better_unit(value, dimension, self._units):
            results.insert(0, latex_quantity(value, dimension, self._units, fit=False))
        chain = (symbol, *dict.fromkeys([*forms, *results]))
        self._known[name] = Line(name, symbol, value, dimension, formula, chain)
        self._add(self._known[name])

    def _add(self, part: Line | Table | str) -> None:
        if not self._steps:
            raise ValueError("Begin a step with step() before writing in it.")
        self._steps[-1][1].append(part)


def _angle_only(dimension: str) -> str:
    return dimension if dimension == "deg" else ""
