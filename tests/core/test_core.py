import math

import numpy as np
import pint
import pytest
import sympy as sp

from mechlib import ModelError, N_mm, Units, deg, kN_m, significant
from mechlib.core.formatting import as_text, latex_name
from mechlib.core.scalars import exact, positive, radians, scalar, sign

unit = pint.get_application_registry()


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("5", "must be a number"),
        (True, "must be a number"),
        (1j, "must be a number"),
        (math.nan, "finite"),
        (np.inf, "finite"),
        (sp.oo, "finite"),
        (sp.E * sp.I, "imaginary unit"),
        (unit.Quantity(5, "m"), "with a unit"),
    ],
)
def test_what_is_no_plain_number_is_refused_by_name(value, words):
    with pytest.raises(ModelError, match=f"length .*{words}"):
        scalar(value, "length")


def test_degrees_given_for_radians_and_negative_sizes_are_caught():
    with pytest.raises(ModelError, match=r"30\*deg"):
        radians(30, "angle")
    with pytest.raises(ModelError, match="greater than zero"):
        positive(-sp.Symbol("a", positive=True), "width")


def test_floats_become_the_exact_values_that_were_meant():
    assert [exact(v) for v in (0.1, 1 / 3, 30 * deg, 1.2e-5, 2e11)] == [
        sp.Rational(1, 10),
        sp.Rational(1, 3),
        sp.pi / 6,
        sp.Rational(12, 10**6),
        2 * 10**11,
    ]


def test_plain_symbols_count_as_positive():
    a, b = sp.symbols("a b")
    assert [sign(e) for e in (a + b, -a / b, a - b, (a + b) ** 2 - a**2 - 2 * a * b - b**2)] == [1, -1, None, 0]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0036, "0.0036"),
        (-0.0, "0"),
        (99999.9, "100000"),
        (999999.9, "1×10⁶"),
        (1.907e7, "19.07×10⁶"),
        (2.5e-4, "250×10⁻⁶"),
    ],
)
def test_significant_figures(value, text):
    assert significant(value) == text


def test_a_tie_rounds_one_way_whatever_its_last_bit():
    assert {significant(math.nextafter(8.325, way), 3) for way in (0, 9)} == {"8.33"}


@pytest.mark.parametrize(
    ("units", "value", "dimension", "text"),
    [
        (kN_m, 0.0036, "L", "3.6 mm"),
        (N_mm, -664969, "F*L", "−665 N·m"),
        (N_mm, 0.47, "F/L^2", "0.47 MPa"),
        (N_mm, 210e3, "F/L^2", "210 GPa"),
        (N_mm, 30 * deg, "deg", "30°"),
        (Units("lbf", "in"), 14530, "F/L^2", "14.53 ksi"),
    ],
)
def test_values_show_in_a_fitting_unit(units, value, dimension, text):
    assert units.show(value, dimension) == text


@pytest.mark.parametrize(
    ("amount", "name", "value"), [(200, "GPa", 2e5), (3, "kN*m", 3e6), (2, "inch**4", 2 * 25.4**4), (20, "degC", 20)]
)
def test_pint_quantities_convert(amount, name, value):
    assert N_mm.magnitude(unit.Quantity(amount, name)) == pytest.approx(value)


def test_names_and_users_text():
    assert [latex_name(n) for n in ("Ixx", "tau_max", "q_b_12")] == ["I_{xx}", r"\tau_{\mathrm{max}}", "q_{b,12}"]
    assert not set(as_text("<b>$x$</b> [a](b) | *c*").replace("<span>", "").replace("</span>", "")) & set("<>$[]|*")
