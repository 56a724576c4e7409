"""An assignment as its folder records it: who was dealt what, and every key.

Folders that lecturers hold must open in every later release. Change the layout only with a new FORMAT and a migration.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.homework.classwork.roster import Student
from mechlib.homework.keys.base import Key
from mechlib.homework.keys.choice import ChoiceKey
from mechlib.homework.keys.formula import FormulaKey
from mechlib.homework.keys.number import NumberKey
from mechlib.homework.variant import Variant

FORMAT = 1
RECORD = "assignment.json"
_KINDS: dict[str, type[Key]] = {"number": NumberKey, "formula": FormulaKey, "choice": ChoiceKey}


class Question(NamedTuple):
    """An exercise. ``source`` is the copy of the lecturer's file within the folder, or "" for one of the course's."""

    id: str
    title: str
    source: str


class Asked(NamedTuple):
    """A part. Its label, such as 2b, heads its column."""

    label: str
    name: str
    prompt: str
    unit: str
    key: Key


@dataclass(frozen=True, eq=False)
class Dealt:
    """One set of numbers for a question, shared by all the students who got it."""

    question: int
    seed: str
    numbers: Any
    statement: str
    has_follow_through: bool
    parts: tuple[Asked, ...]

    @classmethod
    def of(cls, question: int, variant: Variant) -> "Dealt":
        problem = variant.problem
        parts = tuple(
            Asked(f"{question + 1}{letter}", part.name, part.prompt, part.unit_label, variant.keys[part.name])
            for letter, part in problem.lettered
        )
        follows = any(part.follows for part in problem.parts)
        return cls(
            question, str(variant.seed), json.loads(json.dumps(variant.numbers)), problem.statement, follows, parts
        )


@dataclass(frozen=True)
class Assignment:
    title: str
    seed: str
    questions: list[Question]
    papers: dict[Student, list[Dealt]]

    def all_dealt(self) -> list[Dealt]:
        return list(dict.fromkeys(dealt for paper in self.papers.values() for dealt in paper))

    def columns(self) -> dict[str, list[Asked]]:
        """Each label in order, with every version of its part."""
        found: dict[str, list[Asked]] = {}
        for dealt in sorted(self.all_dealt(), key=lambda it: it.question):
            for part in dealt.parts:
                found.setdefault(part.label, []).append(part)
        return found

    def headings(self) -> dict[str, str]:
        """Each label with its part's name and unit, where those are the same for every student."""
        found = {}
        for label, parts in self.columns().items():
            names, units = {part.name for part in parts}, {part.unit and f"[{part.unit}]" for part in parts}
            found[label] = " ".join([label, *(min(it) for it in (names, units) if len(it) == 1)]).strip()
        return found

    def to_json(self) -> str:
        places = {dealt: place for place, dealt in enumerate(self.all_dealt())}
        record = {
            "format": FORMAT,
            "title": self.title,
            "seed": self.seed,
            "questions": [question._asdict() for question in self.questions],
            "students": [it._asdict() | {"dealt": [places[d] for d in paper]} for it, paper in self.papers.items()],
            "dealt": [vars(dealt) | {"parts": list(map(_part_record, dealt.parts))} for dealt in places],
        }
        return json.dumps(record, ensure_ascii=False)


def parts_of(paper: list[Dealt]) -> Iterator[Asked]:
    return (part for dealt in paper for part in dealt.parts)


def _part_record(part: Asked) -> dict[str, Any]:
    kind = next(name for name, cls in _KINDS.items() if isinstance(part.key, cls))
    return part._asdict() | {"key": {"kind": kind, **vars(part.key)}}


def load_assignment(folder: Path) -> Assignment:
    path = folder / RECORD
    if not path.is_file():
        raise ModelError(f"{folder} has no {RECORD}. Give the folder that mechlib assign wrote.")
    try:
        record = json.loads(path.read_text(encoding="utf-8-sig"))
        if record["format"] > FORMAT:
            raise ModelError(f"{path} has format {record['format']}, from a later mechlib. Update mechlib to mark it.")
        dealt = [Dealt(**it | {"parts": tuple(map(_part_from, it["parts"]))}) for it in record["dealt"]]
        papers = {
            Student(it["id"], it["name"], it["email"]): [dealt[at] for at in it["dealt"]] for it in record["students"]
        }
        return Assignment(record["title"], record["seed"], [Question(**it) for it in record["questions"]], papers)
    except ModelError:
        raise
    except (ValueError, LookupError, TypeError) as error:
        raise ModelError(
            f"{path} is damaged ({type(error).__name__}: {error}). Run mechlib assign again as before, into a new "
            "folder: it deals the same numbers."
        ) from None


def _part_from(record: dict[str, Any]) -> Asked:
    fields = {name: _frozen(value) for name, value in record["key"].items()}
    return Asked(**record)._replace(key=_KINDS[fields.pop("kind")](**fields))


def _frozen(value: Any) -> Any:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
