"""Seeded properties of the parser. For a long run: ``python -m tests.homework.test_fuzz 200000``."""

import contextlib
import math
import random
import sys
import time

import pytest

from mechlib import ModelError, check, kN_m
from mechlib.homework.reading.formula import read_formula
from mechlib.homework.reading.tree import evaluate, from_sympy, spell, to_sympy
from mechlib.homework.reading.value import read_value

WORDS = (
    "kN mm MPa Nm deg rad Hz ft in per sqrt sin exp ln tan 10^ e9 e308 e-320 99 ^99 ** \\frac cycles (C) nan "
    "square degC inches dB decibel octave lightyears 1/ 000 ^0 ^0.123456789 cosh"
)
PIECES = [*"0123456789+-*/^().,   " * 3, *"WLEIexX_'\"°%²³⁻½√πµθ×·−=|\\{}[]$:;~\n\0٣\ud800", *WORDS.split()]
EXPECTED = ["100.2 MPa", "24.18 deg", "0", "3*W*L**3/(16*E*I)", "2.79 Hz", "exp(-x)*sin(theta)"]


def typed_at_random(draw):
    if draw.random() < 0.1:
        return ("".join(draw.choices(PIECES, k=draw.randint(1, 4))) * 300)[: draw.choice([60, 299])]
    pieces = draw.choices(PIECES, k=draw.randint(1, 9))
    if draw.random() < 0.1:
        pieces.insert(draw.randrange(len(pieces)), chr(draw.randrange(0x3000)))
    return draw.choice(["", "1 ", "2"]) + "".join(pieces)


def tree_at_random(draw, depth):
    if depth == 0 or draw.random() < 0.2:
        return draw.choice([("symbol", "a"), ("symbol", "L"), ("pi",), ("number", "2"), ("number", "0.5")])
    kind = draw.choice([*"+-*/*/^", "neg", "sqrt", "sin", "ln"])
    return (kind, *(tree_at_random(draw, depth - 1) for _ in range(2 if len(kind) == 1 else 1)))


def exercise_parser(typed, expected):
    verdict = check(typed, expected)
    assert verdict.status in ("right", "wrong", "unreadable") and verdict.message
    with contextlib.suppress(ModelError):
        read_value(typed, "F", kN_m)
    return verdict


def calls_made(function, *arguments):
    count = 0

    def tally(*_):
        nonlocal count
        count += 1

    sys.setprofile(tally)
    try:
        function(*arguments)
    finally:
        sys.setprofile(None)
    return count


def test_no_text_raises():
    draw = random.Random(1)
    statuses = {exercise_parser(typed_at_random(draw), draw.choice(EXPECTED)).status for _ in range(2500)}
    assert statuses == {"right", "wrong", "unreadable"}


@pytest.mark.parametrize(
    "typed",
    [
        "9^" * 149 + "9",
        "(" * 299,
        "WL" * 150,
        "1 " + "g/" * 148 + "g",
        "1 g g g g g",
        "sin" * 99 + "L",
        "L+" * 149 + "L",
    ],
    ids=lambda typed: typed[:12],
)
def test_work_is_bounded(typed):
    for expected in EXPECTED:
        check("1 kN", expected)
        assert calls_made(check, typed, expected) < 1_000_000


@pytest.mark.parametrize("typed", ["L*9^9^9", "L*((2^99)^99)^99", "L*9^((1e99+1e30)-1e99)", "L*(0.5^99)^99"])
def test_exact_arithmetic_refuses_what_would_never_end(typed):
    with pytest.raises(ModelError, match="too large"):
        read_value(typed, "L", kN_m)


def test_a_formula_survives_spelling_and_sympy():
    import sympy as sp

    draw, point, compared = random.Random(2), {"a": 1.3, "L": 0.7}, 0
    symbols = {name: sp.Symbol(name, positive=True) for name in point}
    for _ in range(300):
        tree = tree_at_random(draw, 3)
        if math.isfinite(value := evaluate(tree, point)) and not to_sympy(tree, symbols).has(sp.zoo, sp.nan):
            for form in (tree, from_sympy(to_sympy(tree, symbols), str)):
                again = evaluate(read_formula(spell(form), ("L", "a")), point)
                assert again == pytest.approx(value, rel=1e-6, abs=1e-6), spell(form)
            compared += 1
    assert compared > 200


if __name__ == "__main__":
    draw, slowest = random.Random(), (0.0, "")
    exercise_parser("2*L", "1 kN")
    for _ in range(int(sys.argv[1])):
        typed, expected, start = typed_at_random(draw), draw.choice(EXPECTED), time.process_time()
        try:
            exercise_parser(typed, expected)
        except Exception as error:
            print(ascii(typed), expected, ascii(error))
        slowest = max(slowest, (time.process_time() - start, typed))
    print(f"slowest: {slowest[0]:.3f} s for {slowest[1]!a}")
