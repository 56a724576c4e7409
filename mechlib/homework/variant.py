"""An exercise with its numbers dealt."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from mechlib.homework.dealing import Seed
from mechlib.homework.problem import Problem

if TYPE_CHECKING:
    from mechlib.homework.definition import Exercise


@dataclass(frozen=True, repr=False, eq=False)
class Variant:
    """One student's version of an exercise."""

    exercise: "Exercise"
    seed: Seed
    numbers: dict[str, Any]
    problem: Problem

    def __repr__(self) -> str:
        return f"{self.exercise.title} ({self.exercise.id}, seed {self.seed})\n{self.problem.statement}"
