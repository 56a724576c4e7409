"""Which column of a table of answers holds which part."""

import re
from collections import defaultdict

from mechlib.core.errors import ModelError
from mechlib.homework.classwork.assignment import Assignment
from mechlib.homework.classwork.roster import (
    folded,
    identity_score,
)
from mechlib.homework.reading.text import Unreadable
from mechlib.homework.reading.units import stated_unit

_LABEL = re.compile(r"(?i)(?:\d+: )?(?:q(?:uestion)?|part|answer)?[ ._]?(\d+)[ ._-]{0,2}\(?([a-z])(?![^\W_])")
_NOT_ANSWERS = re.compile(r"(?i)\[(?:score|feedback)\]$")


class Labels:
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
