"""The reference cases: load one by its id, and hold mechlib's answers against every answer that it lists."""

import math
import random
import re
import tomllib
from functools import cache
from pathlib import Path

import sympy as sp

FUNCTIONS = {"sqrt", "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "exp", "log", "atan", "pi"}


@cache
def load(case_id):
    text = (Path(__file__).parent / f"{case_id[:3]}.toml").read_text(encoding="utf-8")
    return next(case for case in tomllib.loads(text)["case"] if case["id"] == case_id)


def verify(case_id, /, **answers):
    """Every answer of the case must be given, in the case's unit. Symbols are matched by name."""
    expected = {answer["name"]: answer for answer in load(case_id)["answer"]}
    assert answers.keys() == expected.keys(), f"missing or extra answers: {sorted(answers.keys() ^ expected.keys())}"
    faults = [
        f"{name}: got {answers[name]}, expected {answer.get('value', answer.get('expr'))}"
        for name, answer in expected.items()
        if not (_same_formula(answers[name], answer["expr"]) if "expr" in answer else _close(answers[name], answer))
    ]
    assert not faults, f"{case_id}\n" + "\n".join(faults)


def _close(got, answer):
    return math.isclose(float(got), answer["value"], rel_tol=answer.get("rtol", 0), abs_tol=answer.get("atol", 0))


def _same_formula(got, formula):
    """Compare at seeded points, to twelve figures, wherever the reference is real."""
    names = set(re.findall(r"[A-Za-z_]\w*", formula)) - FUNCTIONS
    expected = sp.parse_expr(formula, {name: sp.Symbol(name) for name in names})
    got = sp.S(got)
    names |= {symbol.name for symbol in got.free_symbols}
    rng, compared = random.Random(0), 0
    for _ in range(60):
        point = {name: sp.Rational(rng.randint(100, 999), 1000) for name in sorted(names)}
        a, b = (complex(e.subs({s: point[s.name] for s in e.free_symbols}).evalf(30)) for e in (got, expected))
        if b.imag == 0:
            if not abs(a - b) <= 1e-12 * abs(b) + 1e-25:
                return False
            if (compared := compared + 1) == 5:
                return True
    return False
