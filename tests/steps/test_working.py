import pytest
import sympy as sp

from mechlib import ModelError, kN_m
from mechlib.steps import Working
from mechlib.steps.formula import typeset


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("a - (b - c)", r"-2 - \left(3 - 4\right)"),
        ("b - a", r"3 - \left(-2\right)"),
        ("a**2", r"{\left(-2\right)}^{2}"),
        ("-(b + c)*a", r"-\left(3 + 4\right) \cdot \left(-2\right)"),
        ("(b/c)**2", r"{\left(\frac{3}{4}\right)}^{2}"),
        ("cos(b)**2", r"\cos^{2}\left(3\right)"),
    ],
)
def test_brackets_stand_where_the_meaning_needs_them(formula, latex):
    assert typeset(formula, {"a": "-2", "b": "3", "c": "4"}, filled_in=True) == latex


def cantilever(F, L, EI):
    work = Working("Tip deflection", kN_m)
    work.given(F=F, L=L, EI=EI)
    work.step("Standard case")
    work.let("w", "F*L**3/(3*EI)", "L")
    return work.done()


def test_a_line_shows_formula_numbers_and_result_in_a_fitting_unit():
    steps = cantilever(10.8, 2, 8000)
    assert steps["w"] == pytest.approx(0.0036)
    assert steps.lines[-1].latex[2:] == (
        r"\frac{10.8 \cdot {2}^{3}}{3 \cdot 8000}",
        r"0.0036\ \mathrm{m}",
        r"3.6\ \mathrm{mm}",
    )
    with pytest.raises(ModelError, match="They have: F, L, EI, w"):
        steps["v"]


def test_one_symbol_makes_the_working_exact():
    EI = sp.Symbol("EI")
    assert cantilever(0.5, 2, EI)["w"] == sp.Rational(4, 3) / EI
