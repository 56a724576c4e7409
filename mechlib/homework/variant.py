"""An exercise with its numbers dealt, and the verdicts on a student's answers to it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.internal import internal
from mechlib.core.tables import Table
from mechlib.homework.dealing import Seed
from mechlib.homework.keys.base import Key, Verdict
from mechlib.homework.keys.parts import judge_parts, keys_of
from mechlib.homework.problem import Problem

if TYPE_CHECKING:
    from mechlib.draw.picture import Picture
    from mechlib.homework.definition import Exercise


@dataclass(frozen=True, repr=False)
class Verdicts(Mapping[str, Verdict]):
    """The verdict on each part that was answered, by name. It is true only if all of them are right."""

    _by_name: Mapping[str, Verdict]

    def __getitem__(self, name: str) -> Verdict:
        return self._by_name[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._by_name)

    def __len__(self) -> int:
        return len(self._by_name)

    def __bool__(self) -> bool:
        return len(self) > 0 and all(self.values())

    def __repr__(self) -> str:
        return "\n".join(f"{name} is {verdict!r}" for name, verdict in self.items())

    def _repr_markdown_(self) -> str:
        return "\n".join(f"- `{name}` {verdict._repr_markdown_()}" for name, verdict in self.items())


@internal("keys", "working")
@dataclass(frozen=True, repr=False, eq=False)
class Variant:
    """One student's version of an exercise. As the last line of a cell it shows with these numbers."""

    exercise: "Exercise"
    seed: Seed
    numbers: dict[str, Any]
    problem: Problem

    @cached_property
    def keys(self) -> dict[str, Key]:
        return keys_of(self.problem)

    @property
    def answers(self) -> dict[str, str]:
        """The right answers, as they could be typed."""
        return {name: key.spelled(key.value) for name, key in self.keys.items()}

    def check(self, *in_order: object, **by_name: object) -> Verdicts:
        """Judge answers to any of the parts, given in order or by name."""
        names = list(self.keys)
        if len(in_order) > len(names) or not by_name.keys() <= set(names[len(in_order) :]) or not (in_order or by_name):
            raise ModelError(f"Give at most one answer to each part of {self.exercise.id}: {', '.join(names)}.")
        answers = dict(zip(names, in_order, strict=False)) | by_name
        verdicts = judge_parts(self.keys, answers, lambda: self.problem)
        return Verdicts({name: verdict for name, verdict in verdicts.items() if name in answers})

    def picture(self) -> "Picture | None":
        """The sketch for these numbers."""
        from mechlib.draw.picture import Picture

        problem = self.problem
        alt = problem.alt or f"Sketch for the exercise: {self.exercise.title}."
        return Picture(problem.sketch, alt=alt, size=problem.size, panels=problem.panels) if problem.sketch else None

    def working(self) -> str:
        """The author's worked solution, as Markdown."""
        given = self.problem.solution() if callable(self.problem.solution) else self.problem.solution
        pieces = [] if given is None else given if isinstance(given, list | tuple) else [given]
        return "\n\n".join(map(self._markdown, pieces))

    def solution(self) -> str:
        """The worked solution and then the answers, as Markdown."""
        rows = [
            [part.prompt.replace("|", r"\vert "), f"${latex_value(part.answer)}$" if part.is_formula else as_text(text)]
            for part, text in zip(self.problem.parts, self.answers.values(), strict=True)
        ]
        return f"{self.working()}\n\n{Table(['part', 'answer'], rows)._repr_markdown_()}".strip()

    def _markdown(self, piece: Any) -> str:
        if not isinstance(piece, str) and not hasattr(piece, "_repr_markdown_"):
            raise ModelError(f"The solution of {self.exercise.id} must be Steps, Markdown or a Table, not {piece!r}.")
        return piece if isinstance(piece, str) else piece._repr_markdown_()

    def _ipython_display_(self) -> None:
        resolve_name("mechlib.homework.widget:show_exercise")(self)

    def __repr__(self) -> str:
        asked = [f"{part.name}: {part.prompt}{f' [{part.unit}]' if part.unit else ''}" for part in self.problem.parts]
        return "\n".join(
            [f"{self.exercise.title} ({self.exercise.id}, seed {self.seed})", self.problem.statement, *asked]
        )
