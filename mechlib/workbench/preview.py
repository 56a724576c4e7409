"""What follows each keystroke: the faults, the sketch, and whether the problem can be solved. It does no algebra."""

from dataclasses import dataclass
from typing import Any

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.workbench.form import Form, Scope
from mechlib.workbench.problem import Problem
from mechlib.workbench.reading import Fault, Reading, numbered, read
from mechlib.workbench.stand_ins import trials, with_numbers
from mechlib.workbench.wording import for_the_form

MOST_SYMBOLS = 8
SKETCH_SIZE = (8.0, 2.8)


@dataclass(frozen=True)
class Preview:
    form: Form
    problem: Problem
    reading: Reading
    """The values as they were typed."""
    trial: dict[Any, float]
    drawn: Reading
    """The rows that can be built, with the ``trial`` numbers for any symbols."""
    scope: Scope
    obstacle: str
    """What stops the model as a whole from being solved."""

    @property
    def faults(self) -> tuple[Fault, ...]:
        return self.drawn.faults

    @property
    def reason(self) -> str:
        """Why it cannot be solved yet, or nothing if it can."""
        if not self.faults:
            return for_the_form(self.obstacle)
        fault = min(self.faults, key=lambda it: it.unfinished)
        return f"{self._place(fault)}: {for_the_form(str(fault))}"

    def _place(self, fault: Fault) -> str:
        fields, words = self.form.fields, []
        if fault.row is not None:
            number, row = list(numbered(self.form, self.problem))[fault.row]
            fields, words = self.form.kinds[row.kind], [f"{self.form.group_of(row.kind).noun.capitalize()} {number}"]
        return ", ".join(words + [f"“{field.label}”" for field in fields if field.key == fault.key])

    def paint(self, ax: Any) -> None:
        draw.scene(ax)
        self.form.sketch(ax, self.drawn, self.scope)

    @property
    def alt(self) -> str:
        counts = ((group.title.lower(), len(self.drawn.of(*group.kinds))) for group in self.form.groups)
        return f"{self.form.title}, as typed. " + ", ".join(f"{what}: {count}" for what, count in counts).capitalize()


def preview(form: Form, problem: Problem) -> Preview:
    reading, attempts = read(form, problem), []
    for trial in trials(reading):
        attempts.append(Preview(form, problem, reading, trial, *_built(form, with_numbers(reading, trial), reading)))
        if len(attempts[-1].faults) == len(reading.faults) and (not attempts[-1].obstacle or len(attempts) > 2):
            break
    return min(attempts, key=lambda it: (len(it.faults), bool(it.obstacle)))


def _built(form: Form, numbers: Reading, typed: Reading) -> tuple[Reading, Scope, str]:
    """Build as much as can be built: a row that fails is left out, and the rest is tried again."""
    scope: Scope = {}
    while True:
        lacks: list[str] = []
        try:
            recipe = form.recipe(numbers, "library")
            lacks = recipe.lacks
            recipe.run(scope)
            return numbers, scope, lacks[0] if lacks else _beyond_limits(form, typed, scope)
        except Fault as fault:
            earlier, numbers = numbers, numbers.without(fault)
            if fault.row is None and numbers.head.values.keys() == earlier.head.values.keys():
                return numbers, scope, str(fault)
        except ModelError as error:
            return numbers, scope, lacks[0] if lacks else str(error)


def _beyond_limits(form: Form, reading: Reading, scope: Scope) -> str:
    if (count := len(reading.symbols)) > MOST_SYMBOLS:
        return f"This has {count} symbols, and the form takes {MOST_SYMBOLS}. Give numbers for some of them."
    for limit in form.limits:
        count = limit.count(scope)
        if count > limit.numbers:
            return f"This has {count} {limit.what}, and the form takes {limit.numbers}."
        if count > limit.symbols and reading.symbols:
            return (
                f"This has {count} {limit.what}. With symbols the form takes {limit.symbols}, and with numbers "
                f"{limit.numbers}. Give a number for each of {', '.join(map(str, reading.symbols))}."
            )
    return ""
