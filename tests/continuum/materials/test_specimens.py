import math

import numpy as np
import pytest
import sympy as sp
from scipy.integrate import solve_ivp

from mechlib import Isotropic, ModelError, N_mm
from mechlib.continuum import Creep, Hardening, Specimen, StressStrain, fit_line, true_strain, typical_material

BAR = Specimen(length=50, diameter=10)
STEEL = typical_material("Fe 360")


@pytest.mark.parametrize("load", [{"force": 10e3}, {"force": -25e3}, {"extension": 0.02}, {"extension": 11}])
def test_pull_and_its_steps(load):
    pull = BAR.pull(STEEL, **load)
    steps = pull.steps(N_mm)
    assert pull.force / (25 * math.pi) == pytest.approx(STEEL.curve.stress(pull.extension / 50))
    assert pull.extension - pull.permanent == pytest.approx(pull.force * 50 / (210e3 * 25 * math.pi))
    assert (steps["F"], steps["dl"], steps["F_y"]) == pytest.approx((pull.force, pull.extension, pull.yield_force))
    assert pull.permanent == 0 or steps["dl_p"] == pytest.approx(pull.permanent)
    assert pull.figure(N_mm).faults() == []


def test_pull_in_symbols():
    F, l, A, E = sp.symbols("F l A E")
    assert Specimen(l, area=A).pull(StressStrain.linear(E), force=F).extension == F * l / (A * E)


@pytest.mark.parametrize("name", ["Fe 360", "7075-T6", "2024-T3"])
@pytest.mark.parametrize("seed", range(4))
def test_a_scattered_record_with_slack_gives_back_its_material(name, seed):
    curve, rng = typical_material(name).curve, np.random.default_rng(seed)
    strains = np.concatenate([np.linspace(0, 1.5 * curve.proof_stress() / curve.E, 30), np.linspace(0.012, 0.1, 150)])
    loads = (curve.stress(strains) + rng.normal(0, 0.7, strains.size)) * BAR.area
    test = BAR.analyse(loads, 50 * strains + 0.03)
    assert pytest.approx(curve.E, rel=0.02) == test.E
    assert test.sigma_proof == pytest.approx(curve.proof_stress(), rel=0.01)
    assert test.steps(N_mm)["sigma_proof"] == pytest.approx(test.sigma_proof)
    assert test.curve.stress(0.05) == pytest.approx(curve.stress(0.05), rel=0.01)


def test_the_range_of_the_fit():
    loads, movements = [0, 10, 20, 30, 33, 34], [0, 0.1, 0.2, 0.3, 0.5, 0.9]
    assert fit_line(loads, movements).count == 4
    assert fit_line(loads, movements, up_to=33).slope == pytest.approx(np.polyfit(movements[:5], loads[:5], 1)[0])
    assert fit_line([0, 30, 33, 34], [0, 0.3, 0.5, 0.9]).slope == pytest.approx(100)
    brittle = BAR.analyse(loads[:4], movements[:4])
    assert brittle.sigma_proof is None and brittle.figure().faults() == []


def test_constants_of_a_tube():
    solid, tube = Isotropic(70e3, 0.33), Specimen(100, diameter=20, bore=16)
    twists = np.linspace(0, 0.01, 5)
    torques = solid.G * math.pi * (20**4 - 16**4) / 32 / 100 * twists
    found = tube.constants(tension=70e3 * math.pi * 36 / 100, torsion=fit_line(torques, twists))
    assert (found.material.nu, found.K, found.steps()["K"]) == pytest.approx((0.33, solid.K, solid.K))


@pytest.mark.parametrize("logarithmic", [False, True])
def test_necking_is_at_the_greatest_load(logarithmic):
    law = Hardening(700, 0.3, logarithmic=logarithmic)
    neck, strains = law.necking(), np.linspace(0, 1, 2001)
    assert neck.e == pytest.approx(max(strains, key=law.nominal_stress), abs=5e-4)
    assert neck.steps()["sigma_nom"] == pytest.approx(neck.sigma_nom)
    assert (true_strain(neck.e) == pytest.approx(0.3)) == logarithmic
    again = Hardening.from_tests(*((e, law.nominal_stress(e)) for e in (0.05, 0.2)), logarithmic=logarithmic)
    assert (again.C, again.n) == pytest.approx((700, 0.3))
    assert neck.figure(N_mm).faults() == []


@pytest.mark.parametrize("n", [1, 4.5])
def test_relaxation_against_integration(n):
    law = Creep.from_tests((100, 1e-6), (200, 1e-6 * 2**n), E=60e3)
    left = solve_ivp(lambda t, s: [-60e3 * law.rate(s[0])], (0, 500), [150], rtol=1e-10).y[0, -1]
    timed, fallen = law.relax(150, time=500), law.relax(150, to=left)
    assert (timed.sigma, timed.steps()["sigma"]) == pytest.approx((left, left), rel=1e-6)
    assert (fallen.time, fallen.steps()["time"]) == pytest.approx((500, 500), rel=1e-5)
    assert law.strain(100, 1000) == pytest.approx(100 / 60e3 + 1e-3)


def test_relaxation_in_symbols():
    E, B, S = sp.symbols("E B S", positive=True)
    assert Creep(E, B, 3).relax(S, to=S / 2).time == 3 / (2 * B * E * S**2)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Specimen(50), "diameter= or area="),
        (lambda: Specimen(50, diameter=10, bore=10), "greater than bore"),
        (lambda: BAR.pull(210e3, force=1), "stress-strain curve is needed"),
        (lambda: BAR.pull(STEEL, force=1e6), "cannot carry"),
        (lambda: Specimen(50, area=5).constants(tension=1, torsion=1), "round specimen"),
        (lambda: Specimen(250, diameter=25).constants(tension=402.6e3, torsion=12.38e6 / 57.3), "radians"),
        (lambda: BAR.analyse([0, 1, 2], [0, 1]), "3 loads and 2"),
        (lambda: BAR.analyse([0, "1"], [0, 1]), "must be a number"),
        (lambda: fit_line([0, -1, -2], [0, 1, 2]), "must rise"),
        (lambda: fit_line([0, 1, 2], [1, 1, 1]), "must rise"),
        (lambda: fit_line([0, 5, 9], [0, 1, 2], up_to=1), "two readings"),
        (lambda: Hardening(700, 1).necking(), "no neck"),
        (lambda: true_strain(-2), "no length"),
        (lambda: Creep(1e5, 1e-12, 3).relax(100, to=120), "only lowers"),
        (lambda: Creep.from_tests((100, 1e-6), (100, 2e-6), E=1e5), "different stresses"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
