"""A solved problem, ready to show: tables, diagrams, worked steps and the Python that gives them."""

from collections.abc import Generator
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


class _Made(NamedTuple):
    output: Output
    value: Any
    markdown: str


@dataclass(frozen=True)
class Answer:
    units: Units
    symbolic: bool
    notes: tuple[str, ...]
    gaps: tuple[str, ...]
    """What could not be worked out, and why."""
    tables: tuple[tuple[str, Summary], ...]
    steps: tuple[Steps, ...]
    python: str
    results_markdown: str
    steps_markdown: str

    def __repr__(self) -> str:
        return "\n".join(f"{title}\n{table!r}" for title, table in self.tables)


def solve(seen: Preview) -> Answer:
    """Symbols go to another process. If its time runs out, the answer holds what was finished."""
    if seen.reason:
        raise ModelError(seen.reason)
    if seen.reading.symbols:
        return worker.run(growing_answers, seen.form.key, seen.problem)
    return next(_answers(seen))


def growing_answers(key: str, problem: Problem) -> Generator[Answer, None, None]:
    return _answers(preview(form_named(key), problem))


def _recipe(seen: Preview) -> Recipe:
    # A number inside a formula has no known dimension, so a problem with symbols stays in the units it was typed in.
    reading = seen.reading if seen.reading.symbols else seen.reading.in_units(UNIT_SETS[seen.problem.result_units])
    return seen.form.recipe(reading, seen.problem.convention)


def _answers(seen: Preview) -> Generator[Answer, None, None]:
    """With numbers, the one answer. With symbols, a fuller one after each table and each worked solution."""
    recipe, scope = _recipe(seen), Scope()
    recipe.run(scope)
    units, symbolic, made = recipe.reading.units, bool(recipe.reading.symbols), list[_Made]()
    notes, gaps = [seen.form.conventions[seen.problem.convention].signs, *recipe.notes], []
    if symbolic:
        notes.append(
            f"Symbols count as positive. Formulas are not converted: numbers are in {units.force} and {units.length}."
        )
    roles = ("table", "steps") if symbolic else ("table", "figure", "steps")
    waiting = [output for role in roles for output in recipe.outputs if output.role == role]
    while waiting:
        output = waiting.pop(0)
        try:
            value = recipe.evaluate(output.code, scope)
            made.append(_Made(output, value, "" if output.role == "figure" else _markdown(value)))
        except Exception as error:
            gaps.append(_gap(output, error))
        if symbolic and waiting:
            left = "; ".join(f"{it.title} ({it.role})" for it in waiting)
            yield _assembled(recipe, made, notes, [*gaps, f"{worker.too_long()} Left undone: {left}."])
    yield _assembled(recipe, made, notes, gaps)


def _gap(output: Output, error: Exception) -> str:
    """One part that fails does not take the others with it."""
    why = for_the_form(str(error)) if isinstance(error, ModelError) else f"mechlib has a fault here: {error!r}"
    return f"{output.title}, no {output.role}: {why}"


def _assembled(recipe: Recipe, made: list[_Made], notes: list[str], gaps: list[str]) -> Answer:
    tables, steps = ([it for it in made if it.output.role == role] for role in ("table", "steps"))
    return Answer(
        recipe.reading.units,
        bool(recipe.reading.symbols),
        tuple(notes),
        tuple(gaps),
        tuple((it.output.title, it.value) for it in tables),
        tuple(it.value for it in steps),
        as_python(recipe, (it.output for it in made)),
        "\n\n".join(f"**{as_text(it.output.title)}**\n\n{it.markdown}" for it in tables),
        "\n\n---\n\n".join(it.markdown for it in steps),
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
        except Exception as error:
            notes.append(_gap(output, error))
    return drawn, notes
