"""The key of an answer that is one of a few words."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from mechlib.homework.keys.base import Key, Reading
from mechlib.homework.problem import as_word
from mechlib.homework.reading.numerals import DecimalMark
from mechlib.homework.reading.text import MAX_LENGTH, Unreadable, quoted

_SYNONYMS = {"true": "yes", "y": "yes", "false": "no", "n": "no"}


@dataclass(frozen=True)
class ChoiceKey(Key):
    value: str
    choices: tuple[str, ...]
    slips: tuple[tuple[str, str], ...] = ()

    def read(self, typed: str, decimal: DecimalMark = None) -> Reading:
        word = _folded(typed[:MAX_LENGTH])
        for fitting in (
            [it for it in self.choices if it == typed.strip()],
            [it for it in self.choices if _folded(it) == word],
            [it for it in self.choices if _folded(it) == _SYNONYMS.get(word)],
            [it for it in self.choices if len(word) > 2 and _folded(it).startswith(word)],
        ):
            if len(fitting) == 1:
                return Reading(fitting[0], fitting[0])
        raise Unreadable(f"{quoted(typed.strip())} is not one of: {', '.join(self.choices)}.")

    def matches(self, value: str, target: str) -> bool:
        return value == target

    def diagnose(self, reading: Reading) -> tuple[str, str]:
        return "", "Look again at what decides between the choices."

    def spelled(self, value: str) -> str:
        return value

    def adopt(self, value: Any) -> str | None:
        return as_word(value) if as_word(value) in self.choices else None


def _folded(text: str) -> str:
    """Capitals, accents and punctuation aside. A leading sign is kept, since +x is not -x."""
    plain = unicodedata.normalize("NFKD", text).casefold().replace("−", "-").strip()
    return re.sub(r"(?<=.)-|[^\w+<>=-]", "", re.sub(r"^the ", "", plain))
