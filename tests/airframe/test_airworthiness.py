from dataclasses import replace

import numpy as np
import pytest
import sympy as sp
from matplotlib.path import Path
from pytest import approx

from mechlib import ModelError, N_m
from mechlib.airframe import (
    FlightEnvelope,
    StrengthCheck,
    air_density,
    equivalent_airspeed,
    failure_chance,
    gust_load_factor,
    stall_speed,
    true_airspeed,
)

PLAIN = FlightEnvelope(weight=24e3, area=16, CL_max=1.5, CL_min=-1, n_max=4.4, n_min=-1.8, V_D=140)
TAPERED = replace(PLAIN, V_C=110, n_max_dive=3.5, n_min_dive=0)
SHAPES = {
    "A C D1 D2 E F": TAPERED,
    "A D1 D2 F": PLAIN,
    "A D1 D2 E F": replace(TAPERED, n_max=9),
    "D1 D2 F": replace(TAPERED, CL_max=0.3, CL_min=-0.3),
}


@pytest.mark.parametrize(("altitude", "rho"), [(0, 1.225), (5000, 0.7361), (11000, 0.3639), (20000, 0.08803)])
def test_standard_atmosphere(altitude, rho):
    assert air_density(altitude) == approx(rho, rel=2e-4)


def test_equivalent_airspeed_keeps_the_dynamic_pressure():
    assert 1.225 * equivalent_airspeed(200, 0.6) ** 2 == approx(0.6 * 200**2)
    assert true_airspeed(equivalent_airspeed(200, 0.6, 1.223), 0.6, 1.223) == approx(200)


@pytest.mark.parametrize(("proof", "governs", "factor"), [(44e3, "proof", 44 / 45), (60e3, "ultimate", 1.1)])
def test_the_least_reserve_factor_governs(proof, governs, factor):
    check = StrengthCheck(40e3, ultimate_strength=66e3, proof_strength=proof, proof_factor=1.125)
    assert (check.governed_by, check.passes) == (governs, factor > 1)
    assert check.margin == approx(factor - 1) == check.steps(N_m)["MS"]


def test_a_part_sized_exactly_passes():
    assert StrengthCheck(0.1, ultimate_strength=0.15).passes


def test_failure_chance_against_sampling():
    rng = np.random.default_rng(0)
    failed = rng.normal(1, 0.2, 400_000) > rng.normal(1.4, 0.14, 400_000)
    assert failure_chance(1.4, load_scatter=0.2, strength_scatter=0.1) == approx(failed.mean(), rel=0.03)


@pytest.mark.parametrize("names", SHAPES)
def test_corners_outline_and_regions_agree(names):
    envelope = SHAPES[names]
    assert list(envelope.corners) == names.split()
    assert all(envelope.contains(*corner) for corner in envelope.corners.values())
    assert not any(envelope.contains(V * 1.0001, n * 1.01) for V, n in envelope.corners.values())
    points = np.random.default_rng(1).uniform((0, -3), (150, 9), (300, 2))
    assert [envelope.contains(*point) for point in points] == list(Path(envelope.outline()).contains_points(points))
    steps = envelope.steps(N_m)
    assert [steps[name] for name in ("V_s", "V_A", "V_F")] == approx([envelope.V_s, envelope.V_A, envelope.V_F])


def test_regions_are_named():
    points = {(60, 3): "stalled", (125, 4.2): "overloaded", (141, 1): "too fast", (130, -1): "overloaded"}
    assert {point: TAPERED.region(*point) for point in points} == points


def test_gust_lines():
    gusts = TAPERED.gusts(lift_slope=5, u_C=15, u_D=7.5, alleviation=0.8)
    extra_lift = 1.225 * 110**2 / 2 * 16 * 5 * (0.8 * 15 / 110)
    assert gusts.corners["C_up"].n == approx(1 + extra_lift / 24e3)
    assert gusts.critical == ("D_down",)
    assert {name: gusts.steps(N_m)[f"n_{name}"] for name in gusts.corners} == approx(
        {name: corner.n for name, corner in gusts.corners.items()}
    )
    assert not gusts.figure(N_m).faults() and not TAPERED.figure(N_m).faults()


def test_symbols():
    W, S, C, n, rho, V, P = sp.symbols("W S C n rho V P", positive=True)
    envelope = FlightEnvelope(weight=W, area=S, CL_max=C, CL_min=-C, n_max=n, n_min=-1, V_D=V, rho0=rho)
    assert envelope.V_A == sp.sqrt(2 * n * W / (rho * S * C)) == envelope.steps()["V_A"]
    assert StrengthCheck(P, ultimate_strength=2 * P).margin == sp.Rational(1, 3)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: replace(PLAIN, n_min=1.8), "n_min .* must be negative"),
        (lambda: replace(PLAIN, V_C=150), "V_C below"),
        (lambda: replace(PLAIN, n_min_dive=0), "V_C below"),
        (lambda: replace(TAPERED, n_max_dive=5), "n_max_dive <= n_max"),
        (lambda: replace(TAPERED, n_min_dive=1), "between n_min and zero"),
        (lambda: replace(PLAIN, weight=24e6), "cannot fly level"),
        (lambda: PLAIN.limit_factor(150), "ends at V_D"),
        (lambda: stall_speed("24 kN", 16, 1.5), "weight must be a number"),
        (lambda: gust_load_factor(100, 15, wing_loading=1500, lift_slope=0.09), "per degree"),
        (lambda: PLAIN.gusts(lift_slope=5, u_C=15, u_D=7, alleviation=80), "at most 1"),
        (lambda: StrengthCheck(10, ultimate_factor=0.5), "1 or more"),
        (lambda: StrengthCheck(10, ultimate_strength=12, proof_strength=16), "swapped"),
        (lambda: StrengthCheck(10).margin, "needs a strength"),
        (lambda: failure_chance(1.5, load_scatter=10, strength_scatter=5), "fraction"),
        (lambda: air_density(35_000), "metres"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
