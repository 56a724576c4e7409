"""Marks for a class, from the keys in the assignment's folder."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mechlib.core.errors import ModelError
from mechlib.homework.classwork.assignment import Asked, Assignment, Dealt, Question
from mechlib.homework.classwork.roster import Student
from mechlib.homework.classwork.sources import blamed_on, exercises_in
from mechlib.homework.classwork.submissions import Query, Script, Submissions
from mechlib.homework.definition import Exercise
from mechlib.homework.keys.base import Verdict
from mechlib.homework.keys.parts import judge_parts
from mechlib.homework.variant import Variant


class Marked(NamedTuple):
    """One part. It has no verdict if its column was absent, and no mark until the lecturer has looked at it."""

    part: Asked
    typed: str
    verdict: Verdict | None
    mark: float | None


class Outcome(NamedTuple):
    """One student's parts by label; or, if they were not marked, the reason."""

    student: Student
    out_of: int
    parts: dict[str, Marked]
    held: str = ""

    @property
    def so_far(self) -> float:
        return sum(it.mark or 0 for it in self.parts.values())

    @property
    def undecided(self) -> list[str]:
        return [label for label, it in self.parts.items() if it.mark is None]

    @property
    def total(self) -> float | None:
        return None if self.held or self.undecided else self.so_far

    @property
    def status(self) -> str:
        waiting = f"check {' '.join(self.undecided)}: {self.so_far:g} so far" if self.undecided else ""
        return self.held or waiting or "marked"


@dataclass
class Redealer:
    """The exercises themselves, which only follow-through and worked solutions need. Keys come from the folder."""

    questions: list[Question]
    folder: Path
    catalogue: Callable[[str], list[Exercise]]
    failures: dict[str, str] = field(default_factory=dict)
    _sources: dict[str, list[Exercise]] = field(default_factory=dict)
    _solutions: dict[Dealt, str] = field(default_factory=dict)
    _variants: dict[Dealt, Variant | None] = field(default_factory=dict)

    def variant(self, dealt: Dealt) -> Variant | None:
        question = self.questions[dealt.question]
        if dealt not in self._variants:
            try:
                self._variants[dealt] = self._dealt_again(question, dealt)
            except ModelError as error:
                self._variants[dealt] = None
                self.failures.setdefault(question.id, str(error))
        return self._variants[dealt]

    def solution(self, dealt: Dealt) -> str:
        if dealt not in self._solutions:
            with blamed_on(f"The solution of {self.questions[dealt.question].id}"):
                self._solutions[dealt] = variant.working() if (variant := self.variant(dealt)) else ""
        return self._solutions[dealt]

    def _dealt_again(self, question: Question, dealt: Dealt) -> Variant:
        if (source := question.source or question.id) not in self._sources:
            self._sources[source] = []
            self._sources[source] = exercises_in(self.folder / source) if question.source else self.catalogue(source)
        for exercise in (it for it in self._sources[source] if it.id == question.id):
            with blamed_on(question.id):
                variant = exercise.deal(dealt.seed)
                same_numbers = json.loads(json.dumps(variant.numbers)).items() >= dealt.numbers.items()
                if same_numbers and all(_still_holds(part, variant) for part in dealt.parts):
                    return variant
        raise ModelError("It has changed since it was dealt.")


def _still_holds(part: Asked, variant: Variant) -> bool:
    return part.name in variant.keys and bool(part.key.judge(variant.answers[part.name]))


@dataclass
class Marker:
    """``credit`` is the mark for each kind of verdict; a kind that is not in it is left for the lecturer."""

    assignment: Assignment
    submissions: Submissions
    redealer: Redealer
    credit: dict[str, float]

    def mark(self, student: Student) -> Outcome:
        paper, script = self.assignment.papers[student], self.submissions.scripts.get(student)
        out_of = sum(len(dealt.parts) for dealt in paper)
        if script is None:
            return Outcome(student, out_of, {}, self.submissions.held[student])
        return Outcome(student, out_of, {it.part.label: it for dealt in paper for it in self._question(dealt, script)})

    def _question(self, dealt: Dealt, script: Script) -> list[Marked]:
        typed = {part.name: script.answers.get(part.label, "") for part in dealt.parts}
        verdicts = judge_parts(
            {part.name: part.key for part in dealt.parts},
            typed,
            lambda: variant.problem if dealt.has_follow_through and (variant := self.redealer.variant(dealt)) else None,
            self.submissions.decimal,
        )
        return [
            Marked(part, typed[part.name], verdicts[part.name], self.credit.get(verdicts[part.name].kind))
            if part.label in script.answers
            else Marked(part, "", None, None)
            for part in dealt.parts
        ]

    def queries(self, outcomes: list[Outcome]) -> list[Query]:
        """All that the lecturer should look at."""
        lost = [
            Query("exercise unavailable", Student(""), f"{name} got no follow-through credit or solutions. {why}")
            for name, why in self.redealer.failures.items()
        ]
        unreadable = [
            Query(
                "unreadable answer", it.student, verdict.advice, self.submissions.scripts[it.student].line, label, typed
            )
            for it in outcomes
            for label, (_, typed, verdict, _) in it.parts.items()
            if verdict is not None and verdict.kind == "unreadable"
        ]
        return [*lost, *self.submissions.queries, *unreadable]
