import math

import pytest
import sympy as sp

from mechlib import ModelError, N_mm
from mechlib.airframe import Cycle, FlightDamage, MeanStress, SNCurve, Spectrum, notch_factor

BASQUIN = SNCurve.basquin(amplitude=100, cycles=1e6, k=4, endurance=60)
POINTS = SNCurve.from_points([100, 300, 200], [1e7, 1e4, 1e5])
ASYMPTOTIC = SNCurve.asymptotic(endurance=50, C=1000)


@pytest.mark.parametrize("m", [1, 2, 1.5])
@pytest.mark.parametrize("shape", [{"R": -1}, {"R": -3}, {"R": 0}, {"R": 0.4}, {"mean": 200}, {"mean": -50}])
def test_the_allowable_cycle_has_its_shape_and_lies_on_the_rule(m, shape):
    rule = MeanStress(870, m)
    cycle = rule.allowable(230, **shape)
    assert {name: getattr(cycle, name) for name in shape} == pytest.approx(shape)
    assert cycle.amplitude == pytest.approx(230 * (1 - (max(cycle.mean, 0) / 870) ** m))
    assert rule.equivalent(cycle) == pytest.approx(230)
    assert cycle.steps(N_mm)["S_max"] == pytest.approx(cycle.S_max)


def test_mean_stress_in_symbols():
    S_a0, S_ult = sp.symbols("S_a0 S_ult", positive=True)
    assert MeanStress.goodman(S_ult).allowable(S_a0, R=0).range == 2 * S_a0 * S_ult / (S_a0 + S_ult)
    exact = MeanStress.gerber(S_ult).allowable(S_a0, R=0).S_max.subs({S_a0: 230, S_ult: 870})
    assert float(exact) == pytest.approx(MeanStress.gerber(870).allowable(230, R=0).range)


@pytest.mark.parametrize("curve", [BASQUIN, POINTS, ASYMPTOTIC])
@pytest.mark.parametrize("amplitude", [70, 150, 200, 250, 400])
def test_life_and_strength_are_inverses_and_factors_divide(curve, amplitude):
    assert curve.strength(curve.life(amplitude)) == pytest.approx(amplitude)
    assert curve.reduced(stress=2, life=3).life(amplitude / 2) == pytest.approx(curve.life(amplitude) / 3)


def test_curves_pass_through_their_data():
    assert [POINTS.life(S) for S in (300, 200, 200 / 2**0.5)] == pytest.approx([1e4, 1e5, 1e6])
    assert ASYMPTOTIC.strength(1e6) == 100
    assert (BASQUIN.life(60), BASQUIN.strength(1e12), POINTS.life(0)) == (math.inf, 60, math.inf)


def test_a_spectrum_of_stresses():
    spectrum = Spectrum(BASQUIN, MeanStress.goodman(400)).level(625, cycle=Cycle(50, 250))
    result = spectrum.level(1e4, amplitude=100).level(1e6, amplitude=50).level(5, life=100).solve(rate=10, scatter=4)
    assert result.parts == pytest.approx((625 / 1e6 * 1.6**4, 0.01, 0, 0.05))
    assert result.blocks == pytest.approx(1 / (4 * sum(result.parts)))
    steps = result.steps(N_mm)
    assert (steps["S_a0_1"], steps["time"]) == pytest.approx((160, result.time))
    assert result.survives and result.remaining(1000) == pytest.approx(1000 * (1 - result.damage))
    assert len(spectrum.levels) == 1
    assert result.figure().faults() == MeanStress.gerber(870).allowable(230, R=0).figure(N_mm).faults() == []


def test_a_harmless_block_and_a_fatal_one():
    harmless = Spectrum(BASQUIN).level(1e9, amplitude=10).solve(rate=5)
    assert (harmless.damage, harmless.time, harmless.steps()["D"]) == (0, math.inf, 0)
    assert not Spectrum().level(1, life=10).level(9, life=10).solve().survives


def test_damage_in_symbols():
    n, N, S = sp.symbols("n N S", positive=True)
    curve = SNCurve.basquin(amplitude=S, cycles=N, k=3)
    result = Spectrum(curve).level(n, amplitude=2 * S).level(4 * n, amplitude=S).level(7, life=math.inf).solve()
    assert result.blocks == result.steps()["blocks"] == N / (12 * n)


@pytest.mark.parametrize("fixed_share", [False, True])
def test_speed(fixed_share):
    change = FlightDamage(ground=1e-5, gust=3e-5, speed=100, exponent=2).at_speed(200, fixed_share=fixed_share)
    assert change.flights == pytest.approx(1 / (16e-5 if fixed_share else 13e-5))
    assert change.steps()["life_ratio"] == pytest.approx(change.flights / 25000) == change.life_ratio


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Cycle(100, 0), "lower stress first"),
        (lambda: MeanStress(500).allowable(600, R=0), "greater than S_a0"),
        (lambda: MeanStress(500).allowable(200, R=1), "below 1"),
        (lambda: MeanStress(500).allowable(200, mean=500), "breaks at once"),
        (lambda: MeanStress(500).equivalent(Cycle(0, 600)), "first cycle"),
        (lambda: MeanStress(500).equivalent(100), "Cycle"),
        (lambda: SNCurve.from_points([100, 200], [1e4, 1e5]), "longer life"),
        (lambda: Spectrum().solve(), "no cycles"),
        (lambda: Spectrum([(1, 2)]), "level"),
        (lambda: Spectrum().level(5, amplitude=100), "needs an S-N curve"),
        (lambda: Spectrum(BASQUIN).level(5, cycle=Cycle(0, 100)), "needs a rule"),
        (lambda: Spectrum().level(5, life=0), "life must be greater"),
        (lambda: Spectrum().level(5, life=1).solve().remaining(10), "no life left"),
        (lambda: Spectrum().level(5, life=10).solve(scatter=0.3), "1 or more"),
        (lambda: FlightDamage(ground=0, gust=0, speed=1), "some damage"),
        (lambda: notch_factor(3, 2), "from 0 to 1"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
