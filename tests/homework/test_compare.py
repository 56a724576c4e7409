import pytest
import sympy as sp

from mechlib import ModelError, N_mm, PlaneStress, kN_m
from mechlib.steps import Working

STATE = PlaneStress(80, -20, 45)


def rod():
    work = Working("A rod", kN_m)
    work.given("F", N=12)
    work.given("L", d=0.01, length=3)
    work.given("F/L^2", E=200e6)
    work.step("Stress")
    work.let("A", "pi*d**2/4", "L^2")
    work.let("sigma", "N/A", "F/L^2")
    work.step("Stretch")
    work.let("u", "sigma*length/E", "L")
    return work.done()


def test_right_values_agree_in_any_order_and_form():
    found = STATE.compare(N_mm, theta_1=21.0, R="0.0673 GPa", sigma1=97.3, centre=30)
    assert found and found.first is None
    assert list(found) == ["centre", "radius", "sigma_1", "theta_1"]


def test_the_first_slip_is_told_from_what_follows_and_from_a_second_slip():
    found = STATE.compare(N_mm, centre=50, radius=67.27, sigma_1=117.3, tau_max=12)
    assert not found and found.first == "centre"
    assert "step 1" in found.message and "30 MPa" in found.message and "does not explain tau_max" in found.message
    assert "sigma_y has the wrong sign" in found["centre"].message
    assert [found[name].kind for name in ("radius", "sigma_1", "tau_max")] == ["right", "follows", "wrong"]


def test_an_error_is_carried_through_values_that_were_not_given():
    found = rod().compare(A="314.2 mm2", u=0.573)
    assert (found.first, found["u"].cause) == ("A", "follows")


def test_a_number_may_be_in_either_unit_that_the_steps_show():
    assert rod().compare(u=2.292, sigma=152.8) and rod().compare(u=0.002292, sigma=152800)
    assert rod().compare(u=-2.292)["u"].cause == "sign"
    assert not rod().compare(u="2.292 m")


def test_it_asks_for_the_values_that_would_narrow_the_search():
    assert "give centre, radius" in STATE.compare(sigma_1=10).message


def test_miscopied_data_is_found():
    found = rod().compare(d="20 mm", sigma="38.2 MPa")
    assert found.first == "d" and "the data" in found.message and found["sigma"].cause == "follows"


def test_formulas():
    p, t = sp.symbols("p t", positive=True)
    found = PlaneStress(2 * p, 0, t).compare(centre="2p", radius=sp.sqrt(p**2 + t**2), sigma_1="2p + √(p² + t²)")
    assert [verdict.kind for verdict in found.values()] == ["wrong", "right", "follows"]


def test_unreadable_values_never_count_as_agreeing():
    found = STATE.compare(radius="67.27 MPa", centre="thirty")
    assert not found and "could not read centre, radius" in found.message


@pytest.mark.parametrize(
    ("values", "words"), [({"raduis": 1}, "Did you mean radius"), ({}, "by name"), ({"R": 1, "radius": 1}, "once")]
)
def test_bad_names(values, words):
    with pytest.raises(ModelError, match=words):
        STATE.compare(**values)
