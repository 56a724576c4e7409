"""Which student of the roster a row of answers belongs to."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable

from mechlib.homework.classwork.reading_tables import Sheet
from mechlib.homework.classwork.roster import (
    Identities,
    Student,
    columns_of,
    name_words,
    plain_id,
)


class Register:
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
