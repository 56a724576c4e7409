import math
from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, N_m, deg
from mechlib.airframe import ElasticWing, WingSection

SECTION = WingSection(area=8, chord=1.6, K=200e3, e=0.15, lift_slope=5.5, CM0=-0.02).aileron(lift_slope=3, h=0.25)
WING = ElasticWing(semi_span=5, chord=1.6, GJ=500e3, e=0.15, lift_slope=5.5, CM0=-0.02)
ROLLING = WING.aileron(start=0.6, lift_slope=3, h=0.25)
OFFSETS = [0.15, 1e-9, 0, -0.02, -0.2]


def strips(wing, V, count=200):
    """Rigid strips on a torsion bar: their places, each one's lift per unit C_L, and the twists per unit torque."""
    y = (np.arange(count) + 0.5) * 5 / count
    return y, 1.225 * V**2 / 2 * 1.6 * 5 / count, np.minimum.outer(y, y) / wing.GJ


@pytest.mark.parametrize("e", OFFSETS)
def test_section_is_in_equilibrium(e):
    section, qS = replace(SECTION, e=e), 1.225 * 90**2 / 2 * 8
    result = section.solve(90, incidence=0.05, xi=0.1)
    main, control = qS * 5.5 * (0.05 + result.twist), qS * 3 * 0.1
    assert 200e3 * result.twist == approx(1.6 * (e * main - 0.25 * control - 0.02 * qS))
    assert result.lift == approx(main + control) == result.steps(N_m)["L"]
    gained = result.lift - section.solve(90, incidence=0.05).lift
    assert section.effectiveness(90) == approx(gained / control) == section.steps(N_m, V=90)["eta"]
    assert section.effectiveness(section.reversal_speed) == 0
    assert math.isinf(section.divergence_speed) == (e <= 0)


def test_aileron_by_its_moment_slope():
    assert SECTION.aileron(lift_slope=3, moment_slope=-1.2).h == approx(0.25)


@pytest.mark.parametrize("sweep", [-30, 0, 5])
def test_sweep_makes_the_stiffness_singular(sweep):
    V = SECTION.swept_divergence_speed(sweep * deg, K_bending=1e6, arm=2.5)
    lift = 1.225 * (V * math.cos(sweep * deg)) ** 2 / 2 * 8 * 5.5 * np.array([1, -math.tan(sweep * deg)])
    assert np.linalg.det(np.eye(2) - np.outer([0.24 / 200e3, 2.5 / 1e6], lift)) == approx(0, abs=1e-12)
    assert math.isinf(SECTION.swept_divergence_speed(30 * deg, K_bending=1e6, arm=2.5))


@pytest.mark.parametrize("e", OFFSETS)
def test_twist_against_strips(e):
    wing = replace(WING, e=e)
    y, strip, flexibility = strips(wing, 150)
    torque = flexibility * strip * 1.6
    twist = np.linalg.solve(np.eye(len(y)) - torque * e * 5.5, torque.sum(axis=1) * (e * 5.5 * 0.06 - 0.02))
    result, lifts = wing.solve(150, incidence=0.06), strip * 5.5 * (0.06 + twist)
    assert result.twist(y) == approx(twist, abs=1e-5)
    assert (result.total_lift, result.root_moment) == approx((lifts.sum(), lifts @ y), rel=1e-3)
    assert result.torque(0) == approx(1.6 * (e * lifts.sum() - 0.02 * strip * len(y)), rel=1e-3)
    if abs(e) != 1e-9:
        assert [result.steps(N_m)[it] for it in ("theta_tip", "L")] == approx([result.twist(5), result.total_lift])


def test_divergence_against_strips():
    _, strip, flexibility = strips(WING, WING.divergence_speed)
    assert np.linalg.eigvalsh(flexibility * strip * 1.6 * 0.15 * 5.5).max() == approx(1, rel=1e-4)


@pytest.mark.parametrize("e", OFFSETS)
@pytest.mark.parametrize(("start", "end"), [(0.6, 1), (0.3, 0.7), (0, 1)])
def test_roll_against_strips(e, start, end):
    wing = replace(WING, e=e).aileron(start=start, end=end, lift_slope=3, h=0.25)
    for V in (80, wing.reversal_speed):
        y, strip, flexibility = strips(wing, V)
        torque, control = flexibility * strip * 1.6, 3 * 0.1 * ((y > 5 * start) & (y < 5 * end))
        moments = np.column_stack([np.eye(len(y)) - torque * e * 5.5, torque @ y * e * 5.5 / V])
        rolling = np.append(5.5 * y, -5.5 * y @ y / V)
        *twist, p = np.linalg.solve(np.vstack([moments, rolling]), np.append(-0.25 * torque @ control, -control @ y))
        roll = wing.roll(V, xi=0.1)
        assert roll.roll_rate == approx(p, abs=5e-4)
        assert roll.twist(y) == approx(twist, abs=3e-5)
        assert roll.lift(y) @ y == approx(0, abs=1e-3 * np.abs(roll.lift(y)) @ y)
        if abs(e) != 1e-9:
            assert roll.steps(N_m)["p"] == approx(roll.roll_rate, abs=1e-9)
    assert roll.effectiveness == approx(0, abs=1e-9)
    assert wing.steps(N_m)["V_r"] == approx(wing.reversal_speed)
    assert wing.roll(0).effectiveness == approx(roll.rigid_effectiveness)


@pytest.mark.parametrize(("e", "h"), [(0.15, 0), (0.15, -0.05), (-0.25, 0.25), (-0.3, 0.2)])
def test_no_reversal(e, h):
    wing = replace(ROLLING, e=e, h=h)
    assert math.isinf(wing.reversal_speed) and wing.roll(190).effectiveness > 0


def test_symbols_agree_with_numbers():
    GJ, V, k = sp.symbols("GJ V k", positive=True)
    values = {GJ: 500e3, V: 100, k: 0.6}
    exact = replace(ROLLING, GJ=GJ)
    pairs = [
        (exact.reversal_speed, ROLLING.reversal_speed),
        (replace(exact, start=k).roll(V).effectiveness, ROLLING.roll(100).effectiveness),
        (exact.roll(V).twist(4), ROLLING.roll(100).twist(4)),
        (ROLLING.solve(V, incidence=0.05).total_lift, ROLLING.solve(100, incidence=0.05).total_lift),
        (SECTION.effectiveness(V), SECTION.effectiveness(100)),
    ]
    assert [float(formula.subs(values)) for formula, _ in pairs] == approx([value for _, value in pairs])
    assert not any(formula.has(sp.Float) for formula, _ in pairs[1:])


def test_figures():
    results = SECTION.solve(90, incidence=0.05, xi=0.2), WING.solve(150, incidence=0.05), ROLLING.roll(80, xi=0.1)
    assert [result.figure(N_m).faults() for result in results] == [[]] * 3


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: WING.solve(WING.divergence_speed), "diverges at V = 195.3"),
        (lambda: ROLLING.roll(200), "diverges"),
        (lambda: SECTION.effectiveness(180), "diverges"),
        (lambda: replace(WING, e=15), "fraction of the chord"),
        (lambda: replace(WING, lift_slope=0.1), "per degree"),
        (lambda: WING.aileron(start=3, lift_slope=3, h=0.2), "fractions of the semi-span"),
        (lambda: WING.roll(80), "needs an aileron"),
        (lambda: WING.solve(80).twist(5.1), "between the root"),
        (lambda: WING.solve(80).twist([0, 6]), "between the root"),
        (lambda: replace(WING, e=-0.2, GJ=0.01).solve(200).twist(1), "too flexible"),
        (lambda: SECTION.swept_divergence_speed(2, K_bending=1e6, arm=2), "within 90"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
