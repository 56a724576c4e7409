"""A student's own intermediate values against a worked solution: where do they first part?"""

import difflib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.core.units import latex_quantity, text_quantity
from mechlib.homework.keys.base import LABELS, Verdict
from mechlib.homework.keys.lines import LineKey
from mechlib.homework.reading.symbols import symbol_name
from mechlib.homework.variant import Verdicts
from mechlib.steps.formula import evaluate, names_in
from mechlib.steps.solution import Line, Steps

# What may have happened to one value on its way into a formula.
_MISHAPS = {
    -1: "has the wrong sign",
    0: "is left out",
    2: "is doubled",
    0.5: "is halved",
    1e3: "is 1000 times too large",
    1e-3: "is 1000 times too small",
}


@dataclass(frozen=True, repr=False)
class Comparison(Verdicts):
    """The verdict on each value, in the order of the steps. ``first`` names the first wrong one, if there is one."""

    first: str | None
    message: str
    _markdown: str

    def __repr__(self) -> str:
        return f"{self.message}\n{super().__repr__()}"

    def _repr_markdown_(self) -> str:
        return self._markdown


def compare(steps: Steps, values: Mapping[str, Any]) -> Comparison:
    """Values may be numbers as the steps show them, text with units, or SymPy expressions."""
    lines = [*steps.given.values(), *steps.lines]
    last = {line.name: line for line in lines if line.name}
    if not values:
        raise ModelError(f"Give some of your own values by name. These steps have: {', '.join(last)}.")
    own = {_line_named(name, last): value for name, value in values.items()}
    if len(own) < len(values):
        raise ModelError(f"Two of {', '.join(values)} name the same value. Give it once.")
    # Beside the right values run those that the student's own lead to, whether or not they gave them all.
    right: dict[str, Scalar] = {}
    carried: dict[str, Scalar] = {}
    verdicts: dict[str, Verdict] = {}
    for line in lines:
        follows = _following(line, right, carried)
        value = None
        if line.name in own and line is last[line.name]:
            key, astray = LineKey(line, lines, steps.units), any(it.status == "wrong" for it in verdicts.values())
            verdict, value = key.judge(own[line.name], follows if astray else None)
            verdicts[line.name] = _with_mishap(verdict, line, value, right)
            value = value if verdict.status == "wrong" or follows is not None else None
        right[line.name] = line.value
        carried[line.name] = next(it for it in (value, follows, line.value) if it is not None)
    return _report(steps, last, verdicts)


def _line_named(name: str, lines: Mapping[str, Line]) -> str:
    """A value goes by its name, or by its symbol where that is no other's."""
    spellings = {it: {it.replace("_", ""), symbol_name(line.symbol).replace("_", "")} for it, line in lines.items()}
    fitting = [name] if name in lines else [it for it in lines if symbol_name(name).replace("_", "") in spellings[it]]
    if len(fitting) == 1:
        return fitting[0]
    lowered = {it.lower(): it for it in lines}
    near = fitting or [lowered[it] for it in difflib.get_close_matches(name.lower(), lowered)]
    suggestion = f" Did you mean {' or '.join(near)}?" if near else ""
    raise ModelError(f"These steps have no value named {name!r}.{suggestion} They have: {', '.join(lines)}.")


def _inputs(line: Line) -> list[str]:
    return names_in(line.formula) if line.formula else []


def _evaluated(line: Line, values: Mapping[str, Scalar]) -> Scalar | None:
    try:
        value = evaluate(line.formula or "", values)
    except (ArithmeticError, ValueError, TypeError, KeyError):
        return None
    return None if isinstance(value, complex) else value


def _following(line: Line, right: Mapping[str, Scalar], carried: Mapping[str, Scalar]) -> Scalar | None:
    """The line's value from the student's values, if any that it uses is not the right one."""
    return _evaluated(line, carried) if any(carried.get(it) is not right.get(it) for it in _inputs(line)) else None


def _with_mishap(verdict: Verdict, line: Line, value: Scalar | None, right: Mapping[str, Scalar]) -> Verdict:
    """Explain an error that has no pattern of its own by one input that went in wrongly."""
    if verdict.status != "wrong" or verdict.cause not in ("", "rounding") or is_symbolic(value, line.value):
        return verdict
    for name in _inputs(line) if value and right.keys() >= set(_inputs(line)) else ():
        for factor, mishap in _MISHAPS.items():
            result = _evaluated(line, {**right, name: factor * right[name]})
            if result is not None and not is_symbolic(result) and abs(result - value) <= 0.003 * abs(value or 0):
                return Verdict("wrong", f"This is what you get if {name} {mishap}.", verdict.reading, "input")
    return verdict


def _report(steps: Steps, lines: Mapping[str, Line], verdicts: dict[str, Verdict]) -> Comparison:
    first = next((name for name, verdict in verdicts.items() if verdict.status == "wrong"), None)
    sentences = list(_sentences(steps, lines, verdicts, first))
    blocks = [f"**{as_text(sentences[0])}** {as_text(' '.join(sentences[1:]))}"]
    if first:
        line = lines[first]
        blocks.append(
            line._repr_markdown_() or f"${line.symbol} = {latex_quantity(line.value, line.dimension, steps.units)}$"
        )
    rows = [f"- ${lines[name].symbol}$ **{LABELS[it.kind]}.** {it.explanation}" for name, it in verdicts.items()]
    return Comparison(verdicts, first, " ".join(sentences), "\n\n".join([*blocks, "\n".join(rows)]))


def _sentences(
    steps: Steps, lines: Mapping[str, Line], verdicts: dict[str, Verdict], first: str | None
) -> Iterator[str]:
    unread = [name for name, verdict in verdicts.items() if verdict.status == "unreadable"]
    if first:
        line = lines[first]
        within = (f"step {n}, “{it.title}”" for n, it in enumerate(steps, 1) if any(line is own for own in it.lines))
        yield f"Your working first parts from the solution in {next(within, 'the data')}."
        yield f"There {first} should be {text_quantity(line.value, line.dimension, steps.units)}."
        if unchecked := [it for it in _inputs(line) if it not in verdicts and it not in steps.given]:
            yield f"The slip may lie earlier: give {', '.join(unchecked)} too, to narrow it down."
        if anew := [name for name, it in verdicts.items() if it.kind == "wrong" and name != first]:
            yield f"That slip does not explain {', '.join(anew)}."
    elif not unread:
        yield "Your values agree with the solution."
    if unread:
        yield f"I could not read {', '.join(unread)}."
