"""The students of a class."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mechlib.core.errors import ModelError
from mechlib.homework.classwork.reading_tables import read_table

# Headings, as ``folded`` leaves them, the most telling first.
_HEADINGS = {
    "id": (
        "student(id|number|no|nr|nummer|idnumber)|matric(ulation)?(number|no)?|matrikel(nummer|nr)|sisuserid|sisid"
        "|(registration|candidate|roll|id)(number|no)|orgdefinedid",
        "id|sid|identifier|userid",
        "username|(sis)?login(id)?|netid|number",
    ),
    "email": ("(student)?e?mail(address|adres|adresse)?",),
    "name": ("(student|full)?name|student|naam",),
    "first": ("(first|given|fore)names?|voornaam|vorname|prenom",),
    "last": ("(last|family|sur)name|achternaam|nachname|nom",),
}
_RESERVED_ON_WINDOWS = re.compile(r"(?i)con|prn|aux|nul|(com|lpt)\d")
HEADER_WANTED = "a column such as “id”, “student number”, “email” or “name”"


class Student(NamedTuple):
    id: str
    name: str = ""
    email: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.id not in ("", self.name) else self.id or self.name


def folded(text: str) -> str:
    """Letters and digits only, without capitals or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def plain_id(text: str) -> str:
    """An id as it is after a spreadsheet has had its way: 00123 and 123.0 are both 123."""
    number = re.fullmatch(r"0*(\d+)(?:[.,]0{1,2})?", text)
    return number[1] if number else text.casefold()


def name_words(name: str) -> frozenset[str]:
    """A name in any order, so that “Okafor, Ada” is “Ada Okafor”."""
    return frozenset(filter(None, map(folded, re.split("[ ,]", name))))


def columns_of(header: Sequence[str], role: str) -> list[int]:
    """The columns that could hold ids, names and so on, the likeliest first."""
    asked = r"^(?:whatis|pleaseenter|enter)?(?:your)?"
    headings = [re.sub(asked, "", folded(re.sub(r"\(.*\)", "", heading[:200]))) for heading in header]
    return [at for pattern in _HEADINGS[role] for at, heading in enumerate(headings) if re.fullmatch(pattern, heading)]


def identity_score(header: list[str]) -> int:
    return sum(bool(columns_of(header, role)) for role in _HEADINGS)


class Identities:
    """Reads who each row is."""

    def __init__(self, header: Sequence[str], id_column: int | None) -> None:
        self.id = id_column
        self.email, name, first, last = (next(iter(columns_of(header, it)), None) for it in list(_HEADINGS)[1:])
        # Beside a first name, “name” is the family name.
        split = first is not None and (last is not None or name is not None)
        self.names = [first, name if last is None else last] if split else [name] if name is not None else [first, last]

    def student(self, cells: Sequence[str]) -> Student:
        def cell(column: int | None) -> str:
            return "" if column is None else cells[column]

        return Student(cell(self.id), " ".join(filter(None, map(cell, self.names))), cell(self.email))


def read_roster(path: Path, encoding: str | None = None, sheet: str | None = None) -> tuple[list[Student], list[str]]:
    """The students, and notes on what was assumed. With no column of ids, the email or else the name is the id."""
    table = read_table(path, identity_score, HEADER_WANTED, encoding, sheet)
    filled = [at for at in columns_of(table.header, "id") if any(row.cells[at] for row in table.rows)]
    identities = Identities(table.header, filled[0] if filled else None)
    lines: dict[str, int] = {}
    students = []
    for line, cells in table.rows:
        student = identities.student(cells)
        if folded(student.name) == "pointspossible":  # Canvas puts this row under its header.
            continue
        student = student if filled else student._replace(id=student.email or student.name)
        if fault := _fault_in(student, lines):
            raise ModelError(f"{path.name}, line {line}: {fault}")
        lines[student.id.casefold()] = line
        students.append(student)
    if not students:
        raise ModelError(f"{path.name} has a header but no students.")
    return students, table.notes


def _fault_in(student: Student, lines: dict[str, int]) -> str | None:
    if not folded(student.id):
        return f"{student.name or 'this row'} has no id. Give it one, or remove the row."
    if student.id.casefold() in lines:
        return f"{student.id} is on line {lines[student.id.casefold()]} too. Each student needs an id of their own."
    if re.fullmatch(r"\d[.,]\d+[eE]\+\d+", student.id):
        return f"a spreadsheet has cut the id down to {student.id}. Export the roster again with the ids as text."
    return None


def file_stems(students: Sequence[Student]) -> list[str]:
    """A file name for each student that is safe on any system, and unlike any other's in any letter case."""
    stems, taken = [], Counter[str]()
    for student in students:
        text = student.id if student.name in ("", student.id) else f"{student.id} {student.name}"
        letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
        stem = re.sub(r"[\W_]+", "_", letters)[:50].strip("_") or "student"
        stem += "_" if _RESERVED_ON_WINDOWS.fullmatch(stem) else ""
        taken[stem.casefold()] += 1
        stems.append(stem if taken[stem.casefold()] == 1 else f"{stem}-{taken[stem.casefold()]}")
    return stems
