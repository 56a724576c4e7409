"""A table of answers, matched to the assignment's parts and students. Whatever does not match is listed."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mechlib.core.errors import ModelError
from mechlib.homework.classwork.assignment import Assignment
from mechlib.homework.classwork.reading_tables import Sheet, read_table
from mechlib.homework.classwork.roster import (
    HEADER_WANTED,
    Identities,
    Student,
    columns_of,
    folded,
    identity_score,
    name_words,
    plain_id,
)
from mechlib.homework.reading.numerals import DecimalMark
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.units import stated_unit

_LABEL = re.compile(r"(?i)(?:\d+: )?(?:q(?:uestion)?|part|answer)?[ ._]?(\d+)[ ._-]{0,2}\(?([a-z])(?![^\W_])")
_NOT_ANSWERS = re.compile(r"(?i)\[(?:score|feedback)\]$")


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
    labels = _Labels(assignment)
    wanted = f"{HEADER_WANTED}, and columns of answers whose headings start with {', '.join(labels.all[:3])} and so on"
    table = read_table(path, labels.score, wanted, encoding, sheet)
    columns = labels.columns(table.header, path.name)
    scripts = [Script(line, {it: _answer(cells[at]) for it, at in columns.items()}) for line, cells in table.rows]
    found = Submissions(decimal or _decimal_mark(table, scripts), table.notes)
    if absent := [label for label in labels.all if label not in columns]:
        found.queries += [
            Query("no column", Student(""), "No heading starts with this label.", part=it) for it in absent
        ]
    register, rows_of = _Register(assignment.papers), defaultdict(list)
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


class _Labels:
    """Finds the part that a heading means: by its label, its name, or Moodle's “Response 3”."""

    def __init__(self, assignment: Assignment) -> None:
        parts = assignment.columns()
        self.all = list(parts)
        self.units = {label: {part.unit for part in versions} for label, versions in parts.items()}
        names = defaultdict(set)
        for count, (label, versions) in enumerate(parts.items(), 1):
            exercise = assignment.questions[int(label[:-1]) - 1].id
            for name in (versions[0].name, exercise + versions[0].name, f"response {count}"):
                names[folded(name)].add(label)
        self.names = {name: min(labels) for name, labels in names.items() if len(labels) == 1}

    def of(self, heading: str) -> str | None:
        if _NOT_ANSWERS.search(heading):
            return None
        if (match := _LABEL.match(heading)) and (label := match[1] + match[2].lower()) in self.units:
            return label
        return None if identity_score([heading]) else self.names.get(folded(heading.partition("[")[0]))

    def score(self, header: list[str]) -> int:
        parts = sum(map(bool, map(self.of, header)))
        return parts and identity_score(header) and parts + identity_score(header)

    def columns(self, header: list[str], file: str) -> dict[str, int]:
        found: dict[str, int] = {}
        labelled = {self.of(heading) for heading in header if _LABEL.match(heading)}
        for at, heading in enumerate(header):
            if (label := self.of(heading)) is None or (label in labelled and not _LABEL.match(heading)):
                continue
            if label in found:
                raise ModelError(
                    f"{file}: “{header[found[label]]}” and “{heading}” both head part {label}. Rename one."
                )
            if self._has_other_unit(heading, label):
                raise ModelError(
                    f"{file}: “{heading}” has another unit than the sheets, which ask for "
                    f"{min(self.units[label])}. Is this the right assignment?"
                )
            found[label] = at
        return found

    def _has_other_unit(self, heading: str, label: str) -> bool:
        """Bare numbers are taken in the sheet's unit, so a heading must not promise another."""
        stated = re.search(r" [\[(]([^\[\]()]{2,20})[\])]$", heading)
        if not stated or len(self.units[label]) > 1 or folded(stated[1]) == folded(own := min(self.units[label])):
            return False
        try:
            given, wanted = stated_unit(stated[1]), stated_unit(own)
        except Unreadable:
            return False
        return given.fits(wanted) and abs(given.per(wanted) - 1) > 1e-9


class _Register:
    """The students, by everything that they might call themselves."""

    def __init__(self, students: Iterable[Student]) -> None:
        self.students = list(students)
        self.by_exact_id = self._index(lambda it: it.id.casefold())
        self.by_id = self._index(lambda it: plain_id(it.id))
        self.by_email = self._index(lambda it: it.email.casefold())
        self.by_name = self._index(lambda it: name_words(it.name))

    def _index(self, key: Callable[[Student], Hashable]) -> dict[Hashable, Student]:
        groups = defaultdict(list)
        for student in self.students:
            groups[key(student)].append(student)
        return {name: group[0] for name, group in groups.items() if name and len(group) == 1}

    def _with_id(self, text: str) -> Student | None:
        return (
            self.by_exact_id.get(text.casefold())
            or self.by_id.get(plain_id(text))
            or self.by_email.get(text.casefold())
        )

    def identities(self, table: Sheet) -> Identities:
        """A form may number its rows under “ID”, so the first column that holds known ids is taken."""
        known = {
            at: sum(bool(self._with_id(row.cells[at])) for row in table.rows) for at in columns_of(table.header, "id")
        }
        best = next((at for at, count in known.items() if count and count >= max(known.values()) / 2), None)
        without_ids = Identities(table.header, None)
        if best is None and any(isinstance(self.find(without_ids.student(row.cells)), Student) for row in table.rows):
            table.notes.append("No column holds the roster's ids, so students were found by email or name.")
            return without_ids
        return Identities(table.header, next(iter(known), None) if best is None else best)

    def find(self, claimed: Student) -> Student | str:
        """The student, or why there is none."""
        named = self.by_email.get(claimed.email.casefold()) or self.by_name.get(name_words(claimed.name))
        if not claimed.id:
            return named or "The roster has nobody, or more than one, with this name or email."
        student = self._with_id(claimed.id)
        if student is None:
            return "This id is not on the roster." + (f" It may be {named}." if named else "")
        return (
            f"This id is that of {student}, but the name is that of {named}." if named and named != student else student
        )
