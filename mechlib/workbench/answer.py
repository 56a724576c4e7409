"""A solved problem, ready to show: tables, diagrams, worked steps and the Python that gives them."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, significant
from mechlib.core.tables import Summary
from mechlib.core.units import Units
from mechlib.draw.canvas import DPI
from mechlib.steps.solution import Steps
from mechlib.workbench import worker
from mechlib.workbench.form import Scope
from mechlib.workbench.forms import form_named
from mechlib.workbench.preview import Preview, preview
from mechlib.workbench.problem import UNIT_SETS, Problem
from mechlib.workbench.python import as_python
from mechlib.workbench.recipe import Output, Recipe
from mechlib.workbench.wording import for_the_form

MOST_MARKDOWN = 150_000


class Diagram(NamedTuple):
    png: bytes
    alt: str
    size: tuple[float, float]


@dataclass(frozen=True)
class Answer:
    units: Units
    symbolic: bool
    notes: tuple[str, ...]
    tables: tuple[tuple[str, Summary], ...]
    steps: tuple[Steps, ...]
    python: str
    results_markdown: str
    steps_markdown: str

    def __repr__(self) -> str:
        return "\n".join(f"{title}\n{table!r}" for title, table in self.tables)


def solve(seen: Preview) -> Answer:
    """Symbols go to another process, which is ended if the algebra takes too long."""
    if seen.reason:
        raise ModelError(seen.reason)
    if seen.reading.symbols:
        return worker.run(solve_here, seen.form.key, seen.problem)
    return _answer(seen)


def solve_here(key: str, problem: Problem) -> Answer:
    return _answer(preview(form_named(key), problem))


def _recipe(seen: Preview) -> Recipe:
    # A number inside a formula has no known dimension, so a problem with symbols stays in the units it was typed in.
    reading = seen.reading if seen.reading.symbols else seen.reading.in_units(UNIT_SETS[seen.problem.result_units])
    return seen.form.recipe(reading, seen.problem.convention)


def _answer(seen: Preview) -> Answer:
    recipe, scope = _recipe(seen), Scope()
    recipe.run(scope)
    units, symbolic, made = recipe.reading.units, bool(recipe.reading.symbols), list[tuple[Output, Any, str]]()
    notes = [seen.form.conventions[seen.problem.convention].signs, *recipe.notes]
    if symbolic:
        notes.append(
            f"Symbols count as positive. Formulas are not converted: numbers are in {units.force} and {units.length}."
        )
    for output in (it for it in recipe.outputs if not (symbolic and it.role == "figure")):
        try:
            value = recipe.evaluate(output.code, scope)
            made.append((output, value, "" if output.role == "figure" else _markdown(value)))
        except ModelError as error:
            notes.append(f"{output.title}, no {output.role}: {for_the_form(str(error))}")
    tables, steps = ([it for it in made if it[0].role == role] for role in ("table", "steps"))
    return Answer(
        units,
        symbolic,
        tuple(notes),
        tuple((output.title, table) for output, table, _ in tables),
        tuple(value for _, value, _ in steps),
        as_python(recipe, (output for output, _, _ in made)),
        "\n\n".join(f"**{as_text(output.title)}**\n\n{text}" for output, _, text in tables),
        "\n\n---\n\n".join(text for _, _, text in steps),
    )


def _markdown(value: Any) -> str:
    text = value._repr_markdown_()
    if len(text) > MOST_MARKDOWN:
        raise ModelError("There is too much to show. Use fewer symbols, or a smaller model.")
    return text


def diagrams(seen: Preview) -> tuple[list[Diagram], list[str]]:
    """The figures, and what must be said about them. With symbols they are drawn for the sketch's numbers."""
    recipe = seen.form.recipe(seen.drawn, seen.problem.convention) if seen.trial else _recipe(seen)
    scope: Scope = {"units": None} if seen.trial else {}
    recipe.run(scope)
    values = ", ".join(f"{symbol} = {significant(value)}" for symbol, value in seen.trial.items())
    drawn, notes = [], [f"The diagrams are drawn for {values}. Other values may change their shape."] * bool(values)
    for output in (it for it in recipe.outputs if it.role == "figure"):
        try:
            picture = recipe.evaluate(output.code, scope)
            data, metadata = picture._repr_mimebundle_()
            png, width = data["image/png"], metadata["image/png"]["width"] / DPI
            across, down = (int.from_bytes(png[at : at + 4]) for at in (16, 20))
            drawn.append(Diagram(png, picture.alt, (width, width * down / across)))
        except ModelError as error:
            notes.append(f"{output.title}, no figure: {for_the_form(str(error))}")
    return drawn, notes
