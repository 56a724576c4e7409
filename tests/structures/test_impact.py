"""Blows on elastic structures."""

import pytest
import sympy as sp
from scipy.integrate import solve_ivp

from mechlib import Beam, Frame, Grillage, ModelError, kN_m
from mechlib.structures import Impact

L, EI, W, h = sp.symbols("L EI W h", positive=True)
SPAN = Beam(4, 900).pin(0).roller(4)


def test_against_the_equation_of_motion():
    blow, g = SPAN.impact(1, weight=2, height=0.05, energy=0.03), 9.81
    speed = (2 * g * (0.05 + 0.03 / 2)) ** 0.5

    def motion(_, state):
        return state[1], g * (1 - state[0] / blow.static)

    path = solve_ivp(motion, (0, 0.1), (0, speed), events=lambda _, state: state[1], rtol=1e-10, atol=1e-13)
    assert blow.deflection == pytest.approx(path.y_events[0][0][0]) == -blow.peak.deflection(1)
    assert blow.steps(kN_m)["delta"] == pytest.approx(blow.deflection)
    assert blow.height_for(blow.load) == pytest.approx(0.05)


def test_symbols():
    blow = Beam(L, EI).pin(0).roller(L).impact(L / 2, weight=W, height=h)
    assert blow.factor == 1 + sp.sqrt(1 + 96 * EI * h / (W * L**3))
    assert sp.simplify(blow.peak.strain_energy().total - W * (h + blow.deflection)) == 0
    assert Impact(L, W).factor == 2


def test_a_level_blow_and_a_grillage():
    post = Frame(900).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A")
    blow = post.impact("B", "right", energy=2)
    assert (blow.load, blow.steps()["W_e"], blow.peak.strain_energy().total) == pytest.approx((20, 20, 2))
    crank = Grillage(900, 600).joints(A=(0, 0), B=(3, 0), C=(3, 1)).members("AB", "BC").clamp("A")
    assert crank.impact("C", weight=3).peak.member("AB").torque(0) == pytest.approx(-6)


def test_loads_already_there_add_to_the_peak_but_not_to_the_blow():
    bare, laden = (it.impact(2, weight=1, height=0.1) for it in (SPAN, SPAN.distributed(0, 4, -3)))
    assert (laden.load, laden.peak.moment(2)) == pytest.approx((bare.load, bare.peak.moment(2) + 6))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: SPAN.impact(0, weight=1), "cannot move"),
        (lambda: SPAN.impact(2, height=1), "Give the weight"),
        (lambda: SPAN.impact(2, weight=1, height=-1), "zero or more"),
        (lambda: SPAN.impact(2, "clockwise", weight=1), "is a force"),
        (lambda: Impact(1, 1).peak, "no structure"),
        (lambda: Impact(1, 1).height_for(1.5), "twice over"),
        (lambda: Impact(1, energy=1).factor, "no impact factor"),
    ],
)
def test_impossible_blows(build, words):
    with pytest.raises(ModelError, match=words):
        build()
