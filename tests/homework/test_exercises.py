import subprocess
import sys

import pytest
import sympy as sp

from mechlib import ModelError, kN_m
from mechlib.exercises import catalogue
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.homework.reading.value import read_value
from tests.homework.examples import cantilever, shaft


def one_part(*arguments, **options):
    @exercise("test-one", "One part", n=Range(1, 9))
    def single(n):
        return Problem(statement="Find it.", parts=[Part("x", "It", *arguments, **options)])

    return single


def test_numbers_are_pinned():
    assert [shaft.numbers(seed) for seed in (0, ":41")] == [{"sigma": 90, "tau": 20}, {"sigma": 110, "tau": 60}]


def test_a_new_parameter_moves_no_other():
    wider = exercise("test-shaft", "", extra=["T", "I"], tau=Range(20, 60, 5), sigma=Range(40, 120, 10))(lambda **_: 0)
    assert all(wider.numbers(seed).items() > shaft.numbers(seed).items() for seed in range(30))


def test_where_holds_and_every_value_is_dealt():
    pair = exercise("test-pair", "", a=Range(0.1, 0.3, 0.1), b=[0.2], where=lambda a, b: a != b)(lambda a, b: 0)
    assert {pair.numbers(seed)["a"] for seed in range(40)} == {0.1, 0.3}


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: Range(5, 1), "upwards"),
        (lambda: Range(1, 5, 0), "step"),
        (lambda: exercise("my exercise", "t"), "id"),
        (lambda: exercise("e", "t", a={1, 2}), "list"),
        (lambda: exercise("e", "t", a=[1], where=lambda b: True), "asks for b"),
        (lambda: exercise("e", "t", a=[1])(lambda b: 0), "must take"),
        (lambda: exercise("e", "t", a=[1], where=lambda a: False)(lambda a: 0).deal(), "refused"),
        (lambda: exercise("e", "t")(lambda: 0).deal(), "return a Problem"),
        (lambda: Part("x", "It", float("nan")), "finite"),
        (lambda: Part("x", "It", "shear"), "choices"),
        (lambda: Part("x", "It", 2.5, whole=True), "whole"),
        (lambda: Problem(statement="", parts=[Part("x", "It", 1, follows=lambda y: y)]), "no earlier part"),
        (lambda: one_part(1, "Mpasc").check(1), "unit of part x"),
        (lambda: shaft.check(radios=1), "radius, sigma_1"),
        (lambda: shaft.deal(1.5), "seed"),
        (lambda: catalogue("z99"), "z99"),
    ],
)
def test_an_authors_mistake_is_named(attempt, words):
    with pytest.raises(ModelError, match=words):
        attempt()


def test_a_bare_number_is_in_the_unit_shown():
    verdicts = shaft.check(49.24, "0.0942 GPa", "11°59'", True)
    assert verdicts and verdicts["radius"].reading == "49.24 MPa"
    assert not shaft.check(49.24, seed=1)


def test_a_slip_is_named_and_what_follows_from_it_is_told_so():
    verdicts = shaft.check(radius=98.5, sigma_1=143.5, safe="No")
    assert [verdict.cause for verdict in verdicts.values()] == ["slip", "follows", "follows"]
    assert "diameter" in verdicts["radius"].message
    assert shaft.check(radius=98.5, safe="no")["safe"].cause == "follows"
    assert shaft.check(radius=98.5, sigma_1=94.2)["sigma_1"]
    assert shaft.check(radius=98.5, sigma_1=150)["sigma_1"].cause == ""
    assert shaft.check(radius=49.2, safe="no")["safe"].cause == ""


def test_formulas_have_slips_and_follow_through():
    verdicts = cantilever.check("5FL", "-5FL^3/(3 E I)")
    assert [verdict.cause for verdict in verdicts.values()] == ["slip", "follows"]
    assert cantilever.check("0", "0")["w"].cause != "follows"


@pytest.mark.parametrize(
    ("definition", "right", "wrong"),
    [
        (one_part(-65.8, "deg", period=180), ["114.2", "-245.8", "1.993 rad"], ["24.2", "65.8", "180000114.2"]),
        (one_part(-2.13, "deg", period=180), ["177.9"], ["177.7"]),
        (one_part(129, whole=True), ["129", "129 rivets"], ["128", "129.2"]),
        (one_part(-5, "kN", size_only=True), ["5", "-5000 N"], ["5.3"]),
        (one_part(1e-16, "kN", scale=20), ["0", "0.1"], ["0.3"]),
        (one_part(100, "MPa", rtol=0.03), ["102.9"], ["103.1"]),
        (one_part(12, "%"), ["12", "12 %", "120‰"], ["0.12"]),
        (one_part("bearing", choices=["shear", "bearing"]), ["Bearing.", "bear"], ["SHEAR"]),
        (one_part("-x", choices=["+x", "-x"]), ["−x"], ["+X"]),
        (one_part(0, symbols=sp.symbols("a b")), ["0", "a - a"], ["a - b"]),
    ],
)
def test_kinds_of_part(definition, right, wrong):
    assert [typed for typed in right if not definition.check(typed)] == []
    assert [typed for typed in wrong if definition.check(typed)["x"].status != "wrong"] == []
    assert definition.faults(2) == []


def test_a_slip_that_would_pass_as_right_is_never_reported():
    definition = one_part(100, slips=[Slip(100.5, "A"), Slip(None, "B"), Slip(float("inf"), "C"), Slip(103, "D")])
    assert [message for _, message in definition.deal().keys["x"].slips] == ["D"]
    assert definition.check(101.3)["x"].cause == "rounding"


@pytest.mark.parametrize(
    ("definition", "words"),
    [
        (one_part(100, rtol=0.06), "not marked wrong"),
        (one_part(100, slips=[Slip(100, "Same")]), "never reported"),
        (one_part(100, follows=lambda: 90), "follows="),
        (one_part(0, "kN"), "scale="),
        (one_part(1, hints=["$\theta$"]), "backslashes"),
        (one_part(1, hints=[r"$\thta$"]), "does not typeset"),
        (one_part(1, hints=["$x"]), "dollar"),
    ],
)
def test_faults_are_found(definition, words):
    assert words in " ".join(definition.faults(3))


def test_the_examples_have_no_faults():
    assert shaft.faults(10, drawn=1) == cantilever.faults(10, drawn=1) == []


def test_showing_an_exercise_loads_neither_pint_nor_sympy():
    code = (
        "import sys\nfrom mechlib.homework import *\n"
        "exercise('e', 't')(lambda: Problem(statement='$x$', parts=[Part('x', 'It', 1, 'kN')]))._ipython_display_()\n"
        "sys.exit(bool({'pint', 'sympy'} & sys.modules.keys()))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


L, q, EI, alpha = sp.symbols("L q EI alpha", positive=True)


@pytest.mark.parametrize(
    ("typed", "dimension", "value"),
    [
        ("200 GPa", "F/L^2", 2e8),
        ("12 kip", "F", pytest.approx(53.3787, rel=1e-5)),
        ("1,5", "L", 1.5),
        ("2m", "L", 2),
        ("916 cm4", "L^4", 9.16e-6),
        ("30", "deg", pytest.approx(0.5236, rel=1e-4)),
        ("pi/6", "deg", pytest.approx(0.5236, rel=1e-4)),
        ("5 kNm/rad", "F*L/rad", 5),
        ("2*L", "L", 2 * L),
        ("0.5L", "L", L / 2),
        ("-qL^2/8", "F*L", -q * L**2 / 8),
        ("2EI", "F*L^2", 2 * EI),
        ("2 alpha", "deg", 2 * alpha),
        ("3h", "L", 3 * sp.Symbol("h", positive=True)),
        ("2M", "F*L", 2 * sp.Symbol("M", positive=True)),
    ],
)
def test_values_for_a_form(typed, dimension, value):
    assert read_value(typed, dimension, kN_m) == value


@pytest.mark.parametrize("typed", ["5 m", "12 kipp", "", "nan", "1,234", "L/0"])
def test_a_bad_value_for_a_form_is_refused(typed):
    with pytest.raises(ModelError):
        read_value(typed, "F", kN_m)
