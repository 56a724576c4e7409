"""What an exercise asks for one set of numbers: a problem, its parts, and their slips."""

import re
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from string import ascii_lowercase
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import SUPERSCRIPTS
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, scalar, store
from mechlib.homework.dealing import arguments_of


@dataclass(frozen=True)
class Slip:
    """The wrong answer that one typical mistake gives, in the part's unit, and what to say about it in Markdown.

    A slip is left out where its value is None, is not finite, or would pass as the right answer.

    >>> Slip(120.4, "This is the diameter. Halve it.").value
    120.4
    """

    value: Scalar | str | None
    message: str

    def __post_init__(self) -> None:
        if not isinstance(self.message, str) or not self.message.strip():
            raise ModelError(f"A Slip takes the wrong value and then a message, but its message is {self.message!r}.")


@internal("unit_label", "question", "is_formula")
@dataclass(frozen=True)
class Part:
    """One thing to find: a number in ``unit``, a SymPy expression, one of ``choices``, or True or False.

    ``follows`` gives this answer from earlier parts, which it names as arguments, for follow-through credit.
    ``scale`` is the size against which an answer of zero is judged. ``whole`` asks for an exact count, ``period``
    for a value that repeats (180 for a direction in degrees), and ``size_only`` ignores the sign. ``symbols`` are
    further symbols that a formula may use.

    >>> Part("theta_1", "Direction of the greater principal stress", 24.18, "deg", period=180).unit
    'deg'
    """

    name: str
    prompt: str
    answer: Scalar | str
    unit: str = ""
    _: KW_ONLY
    hints: Sequence[str] = ()
    slips: Sequence[Slip] = ()
    follows: Callable[..., Any] | None = None
    rtol: float = 0.01
    scale: float | None = None
    whole: bool = False
    period: float | None = None
    size_only: bool = False
    choices: Sequence[str] = ()
    symbols: Sequence[Scalar] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.isidentifier() or self.name == "seed":
            raise ModelError(
                f'A part\'s name is a Python name such as "sigma_1", other than "seed", not {self.name!r}.'
            )
        if not isinstance(self.prompt, str) or not isinstance(self.unit, str):
            raise ModelError(f"Part {self.name} takes a name, a prompt, an answer and a unit, in that order.")
        if not all(isinstance(slip, Slip) for slip in self.slips):
            raise ModelError(f"The slips of part {self.name} must be a list of Slip(value, message).")
        hints = (self.hints,) if isinstance(self.hints, str) else tuple(self.hints)
        store(self, hints=hints, slips=tuple(self.slips), choices=tuple(self.choices), symbols=tuple(self.symbols))
        positive(self.rtol, f"rtol of part {self.name}", or_zero=True)
        if not all(getattr(symbol, "is_Symbol", False) for symbol in self.symbols):
            raise ModelError(f"The symbols of part {self.name} must be a list of SymPy symbols.")
        if self.period is not None:
            positive(self.period, f"The period of part {self.name}")
        if self.scale is not None:
            store(self, scale=abs(float(scalar(self.scale, f"The scale of part {self.name}"))))
        store(self, answer=self._checked_answer())

    def _checked_answer(self) -> Scalar | str:
        answer = as_word(self.answer)
        if answer is not self.answer and not self.choices:
            store(self, choices=("yes", "no"))
        if isinstance(answer, str) or self.choices:
            if answer not in self.choices or not all(isinstance(word, str) for word in self.choices):
                raise ModelError(f"Part {self.name}: list the words on offer as choices=[...], {answer!r} among them.")
            return answer
        answer = scalar(answer, f"The answer of part {self.name}")
        if self.is_formula:
            return answer
        if self.whole and abs(float(answer) - round(float(answer))) > 1e-9:
            raise ModelError(f"Part {self.name} asks for a whole number, but its answer is {answer}.")
        return abs(float(answer)) if self.size_only else float(answer)

    @property
    def unit_label(self) -> str:
        """The unit as it is shown beside the box."""
        raised = re.sub(r"(?:\^|\*\*)(-?\d+)(?!\d|[./]\d)", lambda power: power[1].translate(SUPERSCRIPTS), self.unit)
        return re.sub(r"\*?(\w+)(?:\^|\*\*)0\.5", r"√\1", raised).replace("**", "^").replace("*", "·")

    @property
    def question(self) -> str:
        """The prompt with its unit or its choices, in Markdown, for where there is no box."""
        form = " / ".join(self.choices) or self.unit_label
        return f"{self.prompt} [{form}]" if form else self.prompt

    @property
    def is_formula(self) -> bool:
        """Whether the answer is to be given in symbols."""
        return bool(self._own_symbols)

    @cached_property
    def _own_symbols(self) -> set[Any]:
        values = (self.answer, *self.symbols, *(slip.value for slip in self.slips))
        return {symbol for value in values for symbol in getattr(value, "free_symbols", ())}


def as_word(value: Any) -> Any:
    """True and False, NumPy's and SymPy's too, as "yes" and "no". Anything else is left as it is."""
    if type(value).__name__ in ("bool", "BooleanTrue", "BooleanFalse"):
        return "yes" if value else "no"
    return value


@internal("symbols", "lettered")
@dataclass(frozen=True, kw_only=True)
class Problem:
    """A statement in Markdown, the parts to find, a sketch and a worked solution.

    ``sketch`` draws on the axes that it is given; ``alt`` says in a sentence what it shows; ``size`` (in inches) and
    ``panels`` are those of a Picture.
    ``solution`` is Steps, Markdown, a Table or a list of these, or a function that returns them.

    >>> problem = Problem(statement="A 12 kN pull acts on 80 mm².", parts=[Part("sigma", "Stress", 150, "MPa")])
    >>> problem.parts[0].answer
    150.0
    """

    statement: str
    parts: Sequence[Part]
    sketch: Callable[..., object] | None = None
    alt: str = ""
    size: tuple[float, float] = (5.2, 2.8)
    panels: int | str = 1
    solution: Any = None

    def __post_init__(self) -> None:
        if isinstance(self.parts, Part) or not self.parts or not all(isinstance(part, Part) for part in self.parts):
            raise ModelError("parts must be a list of at least one Part.")
        if len(self.parts) > len(ascii_lowercase):
            raise ModelError(f"A problem has at most {len(ascii_lowercase)} parts, one per letter. Split it in two.")
        if self.sketch is not None and not callable(self.sketch):
            raise ModelError("sketch must be a function of the axes, such as lambda ax: ax.plot(...).")
        if max(self.size) > 30:
            raise ModelError(f"size is in inches, such as (5.2, 2.8), but it is {self.size}.")
        store(self, parts=tuple(self.parts))
        earlier: list[str] = []
        for part in self.parts:
            if part.name in earlier:
                raise ModelError(f"Two parts are named {part.name}.")
            if unknown := [name for name in arguments_of(part.follows or (lambda: None)) if name not in earlier]:
                raise ModelError(f"Part {part.name} follows {', '.join(unknown)}, but no earlier part has that name.")
            earlier.append(part.name)

    @cached_property
    def symbols(self) -> set[Any]:
        """Every SymPy symbol that the answers to this problem may use."""
        return {symbol for part in self.parts for symbol in part._own_symbols}

    @property
    def lettered(self) -> list[tuple[str, Part]]:
        """The parts as a, b, c."""
        return list(zip(ascii_lowercase, self.parts, strict=False))
