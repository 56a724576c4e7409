"""Dealing an assignment: a sheet per student, the blank answer table, the key and the record."""

import shutil
from collections.abc import Mapping, Sequence
from html import escape
from pathlib import Path

from mechlib.core.errors import ModelError
from mechlib.homework.classwork import page
from mechlib.homework.classwork.assignment import RECORD, Assignment, Dealt, Question, parts_of
from mechlib.homework.classwork.output import refuse_to_replace, staged, with_progress, write_csv, write_xlsx
from mechlib.homework.classwork.roster import Student, file_stems, plain_id
from mechlib.homework.classwork.sources import blamed_on
from mechlib.homework.definition import Exercise
from mechlib.homework.markup import image_tag, to_html
from mechlib.homework.problem import Part
from mechlib.homework.variant import Variant

_OUTPUTS = (RECORD, "sheets", "all_sheets.html", "answers.csv", "answers.xlsx", "key.csv", "exercises")
_HOW_TO_ANSWER = (
    '<p class="aside">These numbers are your own. Give at least three significant figures, and no commas between '
    "thousands. A number with no unit is taken in the unit shown. Write a formula like 3WL^2/(8EI).</p>\n"
)


def assign(
    exercises: Mapping[Exercise, Path | None], students: Sequence[Student], folder: Path, title: str, seed: str
) -> Assignment:
    """Write the assignment's folder. Each exercise comes with the lecturer's file that defines it, if any."""
    refuse_to_replace(folder, _OUTPUTS, "An assignment is never replaced: choose another folder.")
    ids = [exercise.id for exercise in exercises]
    if twice := sorted({it for it in ids if ids.count(it) > 1}):
        raise ModelError(f"Two different exercises have the id {twice[0]}. Give each its own.")
    files = list(dict.fromkeys(filter(None, exercises.values())))
    copies = {file: f"exercises/{count}_{file.name}" for count, file in enumerate(files, 1)}
    questions = [Question(it.id, it.title, copies[file] if file else "") for it, file in exercises.items()]
    dealer, papers = _Dealer(list(exercises), seed), {}
    with staged(folder) as stage, (stage / "all_sheets.html").open("w", encoding="utf-8") as all_sheets:
        (stage / "sheets").mkdir()
        all_sheets.write(page.start(title))
        for student, stem in with_progress(list(zip(students, file_stems(students), strict=True)), "Dealing"):
            papers[student], sections = dealer.paper(student)
            sheet = f"<article>{page.header(title, str(student))}{_HOW_TO_ANSWER}{sections}</article>\n"
            (stage / "sheets" / f"{stem}.html").write_text(page.page(f"{title}: {student}", sheet), encoding="utf-8")
            all_sheets.write(sheet)
        all_sheets.write(page.END)
        all_sheets.flush()
        for file, copy in copies.items():
            (stage / copy).parent.mkdir(exist_ok=True)
            shutil.copyfile(file, stage / copy)
        assignment = Assignment(title, seed, questions, papers)
        _write_tables(assignment, stage)
    return assignment


class _Dealer:
    """Students who get the same numbers share one drawing and one key."""

    def __init__(self, exercises: list[Exercise], seed: str) -> None:
        self.exercises, self.seed = exercises, seed
        self.made: dict[tuple[int, str], tuple[Dealt, str]] = {}

    def paper(self, student: Student) -> tuple[list[Dealt], str]:
        made = [self._question(at, f"{self.seed}:{plain_id(student.id)}") for at in range(len(self.exercises))]
        return [dealt for dealt, _ in made], "".join(section for _, section in made)

    def _question(self, at: int, seed: str) -> tuple[Dealt, str]:
        exercise = self.exercises[at]
        with blamed_on(exercise.id):
            numbers = repr(exercise.numbers(seed))
        if (at, numbers) not in self.made:
            with blamed_on(f"{exercise.id} with {numbers}"):
                variant = exercise.deal(seed)
                self.made[at, numbers] = Dealt.of(at, variant), _section(at + 1, variant)
        return self.made[at, numbers]


def _section(number: int, variant: Variant) -> str:
    problem, picture = variant.problem, variant.picture()
    sketch = image_tag(picture.png(), picture.alt, problem.size) if picture else ""
    rows = [
        [
            f"<b>{number}{letter}</b>",
            _prompt(part),
            "",
            escape(part.unit_label) or "<small>formula</small>" * part.is_formula,
        ]
        for letter, part in problem.lettered
    ]
    return (
        f"<section><h2>{number}. {to_html(variant.exercise.title, inline=True)}</h2>{to_html(problem.statement)}"
        f"{sketch}{page.table([], rows, 'asked')}</section>\n"
    )


def _prompt(part: Part) -> str:
    form = " / ".join(part.choices)
    return to_html(part.prompt, inline=True) + (f" <small>({escape(form)})</small>" if form else "")


def _write_tables(assignment: Assignment, folder: Path) -> None:
    headings = assignment.headings()
    blank = [["id", "name", *headings.values()]]
    key = list(blank)
    for student, paper in assignment.papers.items():
        answers = {part.label: part.key.spelled(part.key.value) for part in parts_of(paper)}
        blank.append([student.id, student.name, *[""] * len(headings)])
        key.append([student.id, student.name, *(answers.get(label, "") for label in headings)])
    write_csv(folder / "answers.csv", blank)
    write_xlsx(folder / "answers.xlsx", blank)
    write_csv(folder / "key.csv", key)
    (folder / RECORD).write_text(assignment.to_json(), encoding="utf-8")
