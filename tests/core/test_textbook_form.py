"""Exact results are written as a textbook writes them."""

import pytest
import sympy as sp

from mechlib.core.checks import extreme_index
from mechlib.core.formatting import latex_name, latex_value
from mechlib.core.scalars import tidy

a, b, E, nu = sp.symbols("a b E nu", positive=True)


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (nu / (1 - nu), r"\frac{\nu}{1 - \nu}"),
        ((b - a) / 2, r"\frac{b - a}{2}"),
        (E * (b - a) / 3, r"\frac{E \left(b - a\right)}{3}"),
        (-(a + b) / E, r"- \frac{a + b}{E}"),
        (-2 * (a - b) ** 2 * E, r"- 2 E \left(a - b\right)^{2}"),
    ],
)
def test_a_leading_minus_goes_into_a_difference(value, written):
    assert latex_value(tidy(value)) == written
    assert sp.cancel(tidy(value) - value) == 0


def test_the_extreme_of_symbols_is_found_or_left_open():
    assert (extreme_index([a, a + b, -b]), extreme_index([a, a + b, -b], -1)) == (1, 2)
    assert extreme_index([a, b]) is None
    assert extreme_index([0.3, 0.1 + 0.2]) == 0


def test_a_phrase_is_typeset_as_words_and_a_symbol_with_subscripts():
    assert latex_name("twist_per_metre") == r"\text{twist per metre}"
    assert latex_name("sigma_max") == r"\sigma_{\mathrm{max}}"
    assert latex_name("stress_xy") == r"\mathrm{stress}_{xy}"


def test_a_primed_symbol_can_be_squared():
    assert latex_value(sp.Symbol("I'_XY") ** 2) == "{I'_{XY}}^{2}"
