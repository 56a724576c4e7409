"""A verdict, and the order in which every kind of key reaches it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from mechlib.core.formatting import as_text
from mechlib.core.internal import internal
from mechlib.homework.reading.numerals import DecimalMark
from mechlib.homework.reading.text import Unreadable

FOLLOWS = "This is right given your own earlier answer: the method here is sound, and the slip lies before it."
NO_PATTERN = "This matches no slip that I know. Check each value that you put in, with its sign and its unit."
LABELS = {
    "right": "✓ Right",
    "follows": "→ Follows",
    "wrong": "✗ Wrong",
    "unreadable": "? Unreadable",
    "blank": "Not answered",
}


@internal("advice", "kind", "explanation")
@dataclass(frozen=True, repr=False)
class Verdict:
    """What became of one answer. It is true only if the answer is right.

    ``status`` is "right", "wrong" or "unreadable". ``reading`` is how the answer was understood, and ``message`` says
    that and what went wrong. ``cause`` is a word for the kind of error, such as "sign", "slip" or "follows", or "".

    >>> from mechlib import check
    >>> verdict = check("20.2 MPa", "-20.2 MPa")
    >>> verdict.status, verdict.cause, verdict.reading
    ('wrong', 'sign', '20.2 MPa')
    """

    status: Literal["right", "wrong", "unreadable"]
    advice: str
    reading: str = ""
    cause: str = ""

    @property
    def message(self) -> str:
        """What is wrong or right, and how the answer was read."""
        return f"{self.advice} Read as {self.reading}." if self.reading else self.advice

    @property
    def kind(self) -> str:
        """The status, or "follows" or "blank" for the two cases that are marked apart from it."""
        return self.cause if self.cause in ("follows", "blank") else self.status

    @property
    def explanation(self) -> str:
        """The message as Markdown, less what the label says. Only a slip's own words are taken as markup."""
        said = self.status == "right" or self.cause == "blank"
        advice = "" if said else self.advice if self.cause == "slip" else as_text(self.advice)
        return f"{advice} Read as {as_text(self.reading)}.".strip() if self.reading else advice

    def __bool__(self) -> bool:
        return self.status == "right"

    def __repr__(self) -> str:
        return f"{self.status}: {self.message}"

    def _repr_markdown_(self) -> str:
        return f"**{LABELS[self.kind]}.** {self.explanation}"


class Reading(NamedTuple):
    """An answer as it was understood. ``fault`` is set where it is readable but the wrong kind of thing."""

    value: Any
    shown: str
    fault: str = ""
    detail: Any = None


class Key(ABC):
    """Subclasses are frozen dataclasses of plain data, so that an assignment folder can hold them as JSON."""

    value: Any
    slips: tuple[tuple[Any, str], ...]

    @abstractmethod
    def read(self, typed: str, decimal: DecimalMark = None) -> Reading:
        """Understand typed text, or raise Unreadable."""

    @abstractmethod
    def matches(self, value: Any, target: Any) -> bool:
        """Whether a value that was read would pass for the target."""

    @abstractmethod
    def diagnose(self, reading: Reading) -> tuple[str, str] | None:
        """The cause of a wrong answer and the advice for it, if it has a pattern that any problem can show."""

    @abstractmethod
    def spelled(self, value: Any) -> str:
        """A value as text that reads back as itself."""

    @abstractmethod
    def adopt(self, value: Any) -> Any:
        """An author's value in the form that ``read`` gives, or None if it is not finite."""

    def slip_for(self, value: Any) -> str | None:
        """The message of the slip that gives this value."""
        return next((message for wrong, message in self.slips if self.matches(value, wrong)), None)

    def judge(self, answer: object, decimal: DecimalMark = None, carried: Callable[[], Any] | None = None) -> Verdict:
        """The verdict on an answer. ``carried`` gives the value that follows from the student's earlier ones."""
        if is_blank(answer):
            return Verdict("unreadable", "There is no answer here.", cause="blank")
        try:
            return self._judge_reading(self.read(as_typed(answer), decimal), carried)
        except Unreadable as error:
            return Verdict("unreadable", str(error))

    def _judge_reading(self, reading: Reading, carried: Callable[[], Any] | None) -> Verdict:
        if reading.fault:
            return Verdict("wrong", reading.fault, reading.shown, "dimension")
        if self.matches(reading.value, self.value):
            return Verdict("right", "Right.", reading.shown)
        if carried and (target := carried()) is not None and self.matches(reading.value, target):
            return Verdict("wrong", FOLLOWS, reading.shown, "follows")
        if message := self.slip_for(reading.value):
            return Verdict("wrong", message, reading.shown, "slip")
        cause, advice = self.diagnose(reading) or ("", NO_PATTERN)
        return Verdict("wrong", advice, reading.shown, cause)


def is_blank(answer: object) -> bool:
    return answer is None or (isinstance(answer, str) and not answer.strip())


def as_typed(answer: object) -> str:
    """A number, a pint quantity or a SymPy expression, as the text that stands for it."""
    if hasattr(answer, "dimensionality") and hasattr(answer, "magnitude"):
        return f"{as_typed(answer.magnitude)} {answer.units:D}".removesuffix(" dimensionless")  # type: ignore[attr-defined]
    if isinstance(answer, int) and answer.bit_length() > 900:
        raise Unreadable("This is too large to be an answer.")
    return str(answer)
