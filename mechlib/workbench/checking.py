""" "Check my working": the values that a student may give, in step order, and the first of theirs that is wrong."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from mechlib.core.formatting import as_text, latex_name
from mechlib.core.scalars import is_symbolic
from mechlib.core.units import latex_quantity
from mechlib.homework.keys.base import Verdict
from mechlib.steps.solution import Line, Step, Steps
from mechlib.workbench import worker
from mechlib.workbench.answer import Answer


class Question(NamedTuple):
    """A value that may be checked. ``key`` is its name, with a number added if an earlier value has that name."""

    key: str
    heading: str
    line: Line
    parts: list[int]
    """The worked solutions in which it stands. A later one may quote it from an earlier."""


class Marked(NamedTuple):
    verdicts: dict[str, Verdict]
    first: str | None
    markdown: str


def _parts(answer: Answer) -> list[Steps]:
    """The worked solutions, and then the tables as if they were steps, since they may hold values of their own."""
    tables = tuple(
        Step(title, tuple(Line(it.name, latex_name(it.name), it.value, it.dimension) for it in table.rows))
        for title, table in answer.tables
    )
    return [*answer.steps, *(Steps("Results", (table,), {}, answer.units) for table in tables)]


def _named(steps: Steps) -> Iterator[tuple[int, Step, Line]]:
    last = {line.name: line for line in steps.lines}
    for number, step in enumerate(steps, 1):
        yield from ((number, step, line) for line in step.lines if line.name and line is last[line.name])


def _same(first: Line, second: Line) -> bool:
    if first.name != second.name or first.dimension != second.dimension:
        return False
    if is_symbolic(first.value, second.value):
        return first.value == second.value
    return abs(first.value - second.value) <= 1e-7 * abs(first.value)


def questions(answer: Answer) -> list[Question]:
    found: list[Question] = []
    for index, steps in enumerate(_parts(answer)):
        for number, step, line in _named(steps):
            namesakes = [it for it in found if it.line.name == line.name]
            if earlier := next((it for it in namesakes if _same(it.line, line)), None):
                earlier.parts.append(index)
                continue
            within = f"{steps.title}, step" if len(answer.steps) > 1 else "Step"
            heading = f"{within} {number}. {step.title}" if index < len(answer.steps) else f"Results: {step.title}"
            found.append(Question(line.name + f" ({len(namesakes) + 1})" * bool(namesakes), heading, line, [index]))
    return found


def check(answer: Answer, working: Mapping[str, str]) -> Marked:
    return worker.run(check_here, answer, dict(working)) if answer.symbolic else check_here(answer, working)


def check_here(answer: Answer, working: Mapping[str, str]) -> Marked:
    given = [it for it in questions(answer) if working.get(it.key, "").strip()]
    if not given:
        return Marked({}, None, "Fill in one or more of your own values first.")
    verdicts: dict[str, Verdict] = {}
    first, markdown = None, ""
    for index, steps in enumerate(_parts(answer)):
        own = {it.line.name: it for it in given if index in it.parts}
        if all(it.key in verdicts for it in own.values()):
            continue
        found = steps.compare(**{name: working[it.key] for name, it in own.items()})
        verdicts = {it.key: found[name] for name, it in own.items()} | verdicts
        if found.first and not first:
            first, markdown = own[found.first].key, _pointer(own[found.first], verdicts, steps)
    if unread := [key for key, verdict in verdicts.items() if verdict.status == "unreadable"]:
        markdown += f"\n\nI could not read {as_text(', '.join(unread))}: see the note beside each."
    return Marked(verdicts, first, markdown.strip() or "**Your values agree with the solution.**")


def _pointer(question: Question, verdicts: Mapping[str, Verdict], steps: Steps) -> str:
    line = question.line
    right = line._repr_markdown_() or f"${line.symbol} = {latex_quantity(line.value, line.dimension, steps.units)}$"
    where = f"**Your first wrong value is** ${line.symbol}$, under “{as_text(question.heading)}”."
    return f"{where} {verdicts[question.key].explanation}\n\nThe solution has {right}"
