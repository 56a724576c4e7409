import itertools
import math

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, N_m, deg
from mechlib.airframe import Aircraft, FreeBody, Landing, PullOut, Turn, gust_load_factor

WING = {"area": 16, "chord": 1.6, "ahead": 0.3, "CM0": -0.05, "lift_slope": 4.8, "alpha_0": -0.02}
BARE = Aircraft(24e3, pitch_inertia=9e3).wing(**WING).tail(behind=5)
FULL = BARE.wing(**WING, below=0.4).tail(behind=5, area=3, lift_slope=3.5, downwash=0.4)
FULL = FULL.drag(CD0=0.025, k=0.05).engine(below=-0.2)
TRICYCLE = Landing(250e3, 3.7, pitch_inertia=565e3).main_wheels(behind=1, below=2.5, friction=1 / 3)


def test_turn_from_any_one_value():
    first = Turn(90, radius=400)
    for turn in (first, Turn(90, n=first.n), Turn(90, bank=first.bank)):
        assert turn.n * math.cos(turn.bank) == approx(1)
        assert turn.n * math.sin(turn.bank) * 9.81 == approx(90**2 / 400)
        assert math.hypot(turn.yaw_rate, turn.pitch_rate) == approx(90 / 400)
        assert [turn.steps(N_m)[it] for it in ("omega_yaw", "omega_pitch")] == approx([turn.yaw_rate, turn.pitch_rate])


def test_the_tightest_manoeuvres_have_the_greatest_rates():
    flyable = [(V, min(4, (V / 46.5) ** 2)) for V in np.linspace(50, 150, 101)]
    turn, pull = Turn.tightest(46.5, 4), PullOut.tightest(46.5, 4, dive=60 * deg)
    assert turn.turn_rate == approx(max(Turn(V, n=n).turn_rate for V, n in flyable))
    assert pull.pitch_rate == approx(max(PullOut(V, n=n, dive=60 * deg).pitch_rate for V, n in flyable))
    assert pull.steps()["omega"] == approx(pull.pitch_rate) == 9.81 * 3.5 / 93


@pytest.mark.parametrize(
    ("plane", "n", "thrust", "rotate"),
    list(itertools.product([BARE, FULL, FULL.drag(CD0=0.03)], [-1.5, 0, 4], [0, 3e3, "steady"], [False, True])),
)
def test_balance_is_in_equilibrium(plane, n, thrust, rotate):
    loads = plane.solve(100, n, dive=0.3, thrust=thrust, pitch_acceleration=0.8, rotate_arms=rotate)
    # Complex positions from the CG, x forwards and y up, so that anticlockwise is nose-up.
    turn, wing = np.exp(1j * loads.incidence * rotate), plane.main_wing
    forces = [((wing.ahead - 1j * wing.below) * turn, -loads.drag + 1j * loads.lift), (-5 * turn, 1j * loads.tail_load)]
    moment = sum((np.conj(at) * force).imag for at, force in forces) + loads.thrust * plane.thrust_below
    assert moment - 0.05 * 6125 * 16 * 1.6 == approx(9e3 * 0.8)
    assert loads.lift + loads.tail_load == approx(n * 24e3, abs=1e-6)
    assert (loads.f == 0) == (thrust == "steady")
    steps = loads.steps(N_m)
    assert (steps["L"], steps["P"]) == approx((loads.lift, loads.tail_load))
    gust = loads.gust(-6, alleviation=0.8)
    assert [gust.steps(N_m)[it] for it in ("L", "P", "n")] == approx([gust.lift, gust.tail_load, gust.n])


def test_gust():
    assert BARE.solve(100).gust(12).n == approx(gust_load_factor(100, 12, wing_loading=1500, lift_slope=4.8))
    gust = FULL.drag(CD0=0).solve(100).gust(12)
    assert gust.delta_tail_load == approx(6125 * 3 * 3.5 * 0.6 * 0.12)
    assert gust.pitch_acceleration == approx((0.3 * gust.delta_lift - 5 * gust.delta_tail_load) / 9e3)
    assert gust.n_at(-5) == approx(gust.n - 5 * gust.pitch_acceleration / 9.81)
    glide = FULL.solve(100, dive=0.1).gust(-6)
    assert glide.steps(N_m)["f"] == approx(glide.f)


def test_true_and_equivalent_speeds_give_the_same_loads():
    high, low = FULL.solve(200, rho=1.225 / 4).gust(20), FULL.solve(100).gust(10)
    assert (high.n, high.tail_load) == approx((low.n, low.tail_load))


def test_stroke_and_reaction_obey_the_work_done():
    landing = Landing(24e3, 3, lift=16e3)
    result = landing.solve(stroke=0.25)
    assert (result.reaction + 16e3 - 24e3) * 0.25 == approx(24e3 / 9.81 * 3**2 / 2)
    assert landing.solve(reaction=result.reaction).steps(N_m)["d"] == approx(0.25)
    assert result.steps(N_m)["R"] == approx(result.reaction)


@pytest.mark.parametrize("clearance", [0.1, 1.0])
def test_nose_wheel_against_time_stepping(clearance):
    result = TRICYCLE.nose_wheel(ahead=5, clearance=clearance).solve(reaction=1200e3)
    height, sink, pitch_rate, time, dt = clearance, 3.7, 0.0, 0.0, 2e-5
    while height > 0:
        push = 1200e3 if sink > 0 else 250e3
        sink -= (push - 250e3) / 250e3 * 9.81 * dt
        pitch_rate += push * (1 + 2.5 / 3) / 565e3 * dt
        height, time = height - (sink + 5 * pitch_rate) * dt, time + dt
    nose = result.nose_contact
    assert nose.during_stroke == (clearance < 0.2)
    assert (nose.time, nose.speed) == approx((time, sink + 5 * pitch_rate), rel=2e-3)
    assert [result.steps(N_m)[it] for it in ("t_nose", "v_nose")] == approx([nose.time, nose.speed])


def test_a_spread_weight_is_many_small_ones():
    many = FreeBody().force(4, 900)
    for x in np.linspace(1, 5, 801)[1::2]:
        many = many.weight(x, 2000 / 400)
    one, many = (it.solve(3, angular_acceleration=4) for it in (FreeBody().force(4, 900).weight((1, 5), 2000), many))
    for at in (0, 2, 4.5):
        assert (one.shear(at), one.moment(at)) == approx((many.shear(at), many.moment(at)), rel=1e-4)
    assert (one.steps(N_m)["S"], one.steps(N_m)["M"]) == approx((one.shear(), one.moment()))


def test_symbols():
    W, S, c, x, l, C, rho, V, n, g, d, R = sp.symbols("W S c x l C rho V n g d R", positive=True)
    loads = Aircraft(W).wing(area=S, chord=c, ahead=x, CM0=-C).tail(behind=l).solve(V, n, rho=rho)
    assert loads.tail_load == sp.factor((n * W * x - rho * V**2 * S * c * C / 2) / (x + l)) == loads.steps()["P"]
    assert loads.pitching_moment == 0
    assert Landing(W, V, g=g).solve(stroke=d).n == sp.factor(1 + V**2 / (2 * g * d))
    assert Turn(V, bank=sp.pi / 3, g=g).n == 2
    assert PullOut(V, radius=R, dive=60 * deg, g=g).n == sp.factor(V**2 / (g * R) + sp.S.Half)
    assert FreeBody().weight((0, l), W).solve(n).moment(l / 2) == -n * W * l / 8


def test_figures():
    results = FULL.solve(100, 4, thrust="steady"), FULL.solve(100).gust(-9), Turn(80, n=3), TRICYCLE.solve(stroke=0.3)
    assert [result.figure(N_m).faults() for result in results] == [[]] * 4


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Turn(80), "exactly one"),
        (lambda: Turn(80, n=1), "exceed 1"),
        (lambda: Turn(80, bank=60), "60\\*deg"),
        (lambda: Turn(80, bank=90 * deg), "between 0 and 90"),
        (lambda: PullOut(80, n=0.4, dive=60 * deg), "curves upwards only"),
        (lambda: Aircraft(1e4).solve(80), "needs .wing"),
        (lambda: BARE.wing(area=16, chord=1, ahead=-6).solve(80), "behind the wing"),
        (lambda: BARE.solve(10, 4, rotate_arms=True), "stalled"),
        (lambda: BARE.solve(80, thrust="full"), "steady"),
        (lambda: BARE.solve(sp.Symbol("V"), rotate_arms=True), "no closed form"),
        (lambda: BARE.tail(behind=5, area=3), "both, or neither"),
        (lambda: BARE.wing(area=16, chord=1, ahead=0).solve(80).gust(5), "lift_slope"),
        (lambda: Aircraft(1e4).wing(**WING).tail(behind=5).solve(80, pitch_acceleration=1), "inertia"),
        (lambda: Landing(24e3, 3).solve(reaction=20e3), "never stops"),
        (lambda: Landing(24e3, 1, lift=40e3).solve(stroke=1), "lift alone"),
        (lambda: Landing(24e3, 3).nose_wheel(ahead=2, clearance=1).solve(stroke=0.3).nose_contact, "not come down"),
        (lambda: FreeBody().weight((3, 1), 10), "runs outwards"),
        (lambda: FreeBody().solve(), "empty"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
