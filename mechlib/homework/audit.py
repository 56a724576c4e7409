"""What can go wrong with an exercise, found by dealing it many times."""

import re
from collections.abc import Iterator
from typing import Any

from mechlib.homework.dealing import arguments_of
from mechlib.homework.keys.base import Key
from mechlib.homework.keys.choice import ChoiceKey
from mechlib.homework.keys.number import NumberKey
from mechlib.homework.markup import as_mathml, maths_in
from mechlib.homework.problem import Part
from mechlib.homework.variant import Variant


def faults_in(variants: list[Variant], drawn: int) -> list[str]:
    """Each fault once, with the first seed that shows it. The first ``drawn`` variants are also drawn and typeset."""
    found: dict[str, str] = {}
    for index, variant in enumerate(variants):
        for fault in (*_answer_faults(variant), *(_display_faults(variant) if index < drawn else ())):
            found.setdefault(pattern_of(fault), f"seed {variant.seed} {variant.numbers}: {fault}")
    return [*found.values(), *_silent_slips(variants)]


def pattern_of(message: str) -> str:
    """A message without its numbers, which differ from one student to the next."""
    return re.sub(r"[-−]?\d[\d.]*", "#", message)


def _answer_faults(variant: Variant) -> Iterator[str]:
    right = {part.name: part.answer for part in variant.problem.parts}
    for part in variant.problem.parts:
        key = variant.keys[part.name]
        for fault in (*_key_faults(key), *_follows_faults(part, key, right)):
            yield f"part {part.name}: {fault}"


def _key_faults(key: Key) -> Iterator[str]:
    if not (verdict := key.judge(key.spelled(key.value))):
        yield f"its own answer, {key.spelled(key.value)}, is {verdict!r}"
    for near_miss in _near_misses(key):
        if key.judge(near_miss).status != "wrong":
            yield f"{near_miss} is not marked wrong, although the answer is {key.spelled(key.value)}"
    for value, message in key.slips:
        verdict = key.judge(f"{value!r}" if isinstance(key, NumberKey) else key.spelled(value))
        if verdict.cause != "slip":
            yield f"the slip {message!r} is not recognised, but is {verdict!r}"
    if isinstance(key, NumberKey) and key.value == 0 and not key.scale and not key.whole:
        yield "the answer is zero, so give it a scale="
    if isinstance(key, NumberKey) and 0 < abs(key.value) < 1e-9 * key.scale:
        yield f"the answer, {key.value}, looks like round-off; make it zero"


def _near_misses(key: Key) -> list[str]:
    if isinstance(key, ChoiceKey):
        return [word for word in key.choices if word != key.value]
    if isinstance(key, NumberKey):
        values = [key.value + side * 0.05 * (abs(key.value) or key.scale or 1) for side in (1, -1)]
        return [repr(value) for value in values]
    zero = key.value == ("number", "0")
    return ["0.05"] if zero else [f"{factor}*({key.spelled(key.value)})" for factor in (1.05, 0.95)]


def _follows_faults(part: Part, key: Key, right: dict[str, Any]) -> Iterator[str]:
    if part.follows:
        given = part.follows(**{name: right[name] for name in arguments_of(part.follows)})
        if (value := key.adopt(given)) is None or not key.matches(value, key.value):
            yield f"follows= gives {given} from the right earlier answers, but the answer is {part.answer}"


def _silent_slips(variants: list[Variant]) -> Iterator[str]:
    written: dict[tuple[str, str], str] = {}
    reported = set()
    for variant in variants:
        for part in variant.problem.parts:
            key = variant.keys[part.name]
            written |= {(part.name, pattern_of(slip.message)): slip.message for slip in part.slips}
            reported |= {(part.name, pattern_of(key.slip_for(value) or "")) for value, _ in key.slips}
    for (name, _), message in ((slip, message) for slip, message in written.items() if slip not in reported):
        yield f"part {name}: the slip {message!r} is never reported: it always equals the answer or an earlier slip"


def _display_faults(variant: Variant) -> Iterator[str]:
    problem = variant.problem
    if picture := variant.picture():
        yield from (f"sketch: {fault}" for fault in picture.faults())
    texts = [problem.statement, variant.solution()]
    for part in problem.parts:
        texts += [part.prompt, *part.hints, *(slip.message for slip in part.slips)]
    for text in texts:
        if control := re.search("[\a\b\t\v\f\r]|\n(?=u[^a-z])", text):
            yield f"{text[:40]!r} holds {control[0]!r}: a string with backslashes needs r before its quote"
        if len(re.findall(r"(?<!\\)\$", text)) % 2:
            yield f"{text[:40]!r} has an odd number of dollar signs"
        yield from (f"${latex}$ does not typeset" for latex in maths_in(text) if not _typesets(latex))


def _typesets(latex: str) -> bool:
    try:
        return not re.search(r">\\[A-Za-z]", as_mathml(latex, False)) and latex.count("{") - latex.count(r"\{") == (
            latex.count("}") - latex.count(r"\}")
        )
    except Exception:  # The converter's errors share no base class.
        return False
