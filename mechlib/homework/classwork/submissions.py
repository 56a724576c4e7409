"""A table of answers, matched to the assignment's parts and students. Whatever does not match is listed."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mechlib.homework.classwork.assignment import Assignment
from mechlib.homework.classwork.headings import Labels
from mechlib.homework.classwork.reading_tables import Sheet, read_table
from mechlib.homework.classwork.register import Register
from mechlib.homework.classwork.roster import (
    HEADER_WANTED,
    Student,
)
from mechlib.homework.reading.numerals import DecimalMark


class Query(NamedTuple):
    """Something for the lecturer to look at."""

    kind: str
    student: Student
    detail: str
    line: int | None = None
    part: str = ""
    typed: str = ""


class Script(NamedTuple):
    """One row of answers, by label."""

    line: int
    answers: dict[str, str]


@dataclass
class Submissions:
    """``held`` gives the reason for each student who has no script to mark."""

    decimal: DecimalMark
    notes: list[str]
    scripts: dict[Student, Script] = field(default_factory=dict)
    held: dict[Student, str] = field(default_factory=dict)
    queries: list[Query] = field(default_factory=list)


def read_submissions(
    path: Path,
    assignment: Assignment,
    *,
    encoding: str | None,
    sheet: str | None,
    decimal: DecimalMark,
    keep: str | None,
) -> Submissions:
    """``keep`` is "first" or "last": which of a student's differing rows to mark. By default, neither."""
    labels = Labels(assignment)
    wanted = f"{HEADER_WANTED}, and columns of answers whose headings start with {', '.join(labels.all[:3])} and so on"
    table = read_table(path, labels.score, wanted, encoding, sheet)
    columns = labels.columns(table.header, path.name)
    scripts = [Script(line, {it: _answer(cells[at]) for it, at in columns.items()}) for line, cells in table.rows]
    found = Submissions(decimal or _decimal_mark(table, scripts), table.notes)
    if absent := [label for label in labels.all if label not in columns]:
        found.queries += [
            Query("no column", Student(""), "No heading starts with this label.", part=it) for it in absent
        ]
    register = Register(assignment.papers)
    rows_of: dict[Student, list[Script]] = defaultdict(list)
    identities = register.identities(table)
    for script, row in zip(scripts, table.rows, strict=True):
        claimed = identities.student(row.cells)
        if isinstance(student := register.find(claimed), Student):
            rows_of[student] += [script] if any(script.answers.values()) else []
        else:
            found.queries.append(Query("unknown student", claimed, student, row.line))
    for student in assignment.papers:
        _choose_script(found, student, rows_of[student], keep)
    return found


def _answer(cell: str) -> str:
    return "" if cell in ("-", "–", "—") else cell  # Moodle's mark for no response


def _choose_script(found: Submissions, student: Student, scripts: list[Script], keep: str | None) -> None:
    if not scripts:
        found.held[student] = "missing"
        found.queries.append(Query("missing student", student, "No answers were found."))
        return
    chosen = scripts[-1 if keep == "last" else 0]
    settled = keep or all(script.answers == chosen.answers for script in scripts)
    if settled:
        found.scripts[student] = chosen
    else:
        found.held[student] = "duplicate"
    if len(scripts) > 1:
        outcome = (
            f"Line {chosen.line} was marked." if settled else "They differ: remove all but one, or use --duplicates."
        )
        lines = ", ".join(str(script.line) for script in scripts)
        found.queries.append(Query("duplicate student", student, f"On lines {lines}. {outcome}", chosen.line))


def _decimal_mark(table: Sheet, scripts: list[Script]) -> DecimalMark:
    """A spreadsheet that divides cells by semicolons writes decimal commas, unless some number shows otherwise."""
    cells = [cell for script in scripts for cell in script.answers.values()]
    if table.delimiter != ";" or any(re.fullmatch(r"[-+]?\d+\.\d+", cell) for cell in cells):
        return None
    if any(re.search(r"(?<![\d.,])(?:0,\d|\d+,(?:\d{1,2}|\d{4,})(?![\d,]))", cell) for cell in cells):
        table.notes.append("The table has semicolons and decimal commas, so 1,234 was read as 1.234.")
        return "comma"
    return None
