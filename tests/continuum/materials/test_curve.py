import math

import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm
from mechlib.continuum import StressStrain, typical_material

E, f_y, sigma, eps, n, C = sp.symbols("E f_y sigma eps n C", positive=True)
STEEL = typical_material("Fe 360").curve
CURVES = {
    "plateau": STEEL,
    "no plateau": typical_material("7075-T6").curve,
    "sharp yield": StressStrain.from_landmarks(E=200e3, f_y=300, f_t=450, eps_t=0.1),
    "bilinear": StressStrain.elastic_plastic(70e3, 250, E_t=2e3, eps_u=0.1),
    "Ramberg-Osgood": StressStrain.ramberg_osgood(70e3, 300, 12),
    "in pascals": StressStrain.ramberg_osgood(70e9, 300e6, 60),
    "points": StressStrain.from_points([0.002, 0.006, 0.05], [200, 300, 350]),
    "strain formula": StressStrain.from_formula(strain=sigma / 70e3 * (1 + (sigma / 300) ** 5), of=sigma),
    "stress formula": StressStrain.from_formula(stress=70e3 * eps / (1 + 150 * eps), of=eps, up_to=0.05),
}


@pytest.mark.parametrize("curve", CURVES.values(), ids=CURVES)
@pytest.mark.parametrize("strain", [0.0004, 0.03, -0.035])
def test_inverse_slope_and_secant_agree_with_the_stress(curve, strain):
    stress, step = curve.stress(strain), 1e-7
    slope = (curve.stress(strain + step) - curve.stress(strain - step)) / (2 * step)
    assert curve.strain(stress) == pytest.approx(strain, rel=1e-9)
    assert curve.tangent_modulus(stress) == pytest.approx(slope, rel=1e-5)
    assert curve.tangent_modulus(strain=strain) == pytest.approx(slope, rel=1e-5)
    assert curve.secant_modulus(stress) == pytest.approx(stress / strain)
    assert curve.secant_modulus(strain=0) == pytest.approx(curve.E)


@pytest.mark.parametrize("curve", CURVES.values(), ids=CURVES)
@pytest.mark.parametrize("offset", [0.002, 0.03])
def test_proof_stress_leaves_the_offset_behind(curve, offset):
    proof = curve.proof_stress(offset)
    assert curve.stress(offset + proof / curve.E) == pytest.approx(proof)
    assert curve.unload(strain=offset + proof / curve.E).permanent == pytest.approx(offset)


@pytest.mark.parametrize("curve", CURVES.values(), ids=CURVES)
def test_drawn_points_lie_on_the_curve(curve):
    strains, stresses = curve.points(-0.03).T
    assert strains[-1] == pytest.approx(-0.03)
    assert curve.stress(strains) == pytest.approx(stresses, rel=1e-6)


def test_landmarks():
    assert (STEEL.E, STEEL.f_y, STEEL.f_t, STEEL.eps_pl, STEEL.eps_t, STEEL.eps_u) == (
        210e3,
        235,
        360,
        0.02,
        0.17,
        0.25,
    )
    assert STEEL.stress([0.01, 0.17, 0.25, -0.3]) == pytest.approx([235, 360, 288, -360])
    assert STEEL.strain(235) == STEEL.eps_y
    assert STEEL.tangent_modulus(strain=0.01) == 0 > STEEL.tangent_modulus(strain=0.2)
    alloy = CURVES["no plateau"]
    assert (alloy.f_y, alloy.eps_pl, alloy.proof_stress(), alloy.tangent_modulus(570)) == (
        None,
        None,
        pytest.approx(500),
        0,
    )
    assert "f_0.2 = 500" in repr(alloy)


def test_points_with_an_upper_yield_point_give_the_first_strain_that_reaches_a_stress():
    curve = StressStrain.from_points([0, 0.001, 0.002, 0.012, 0.02], [0, 200, 180, 280, 250])
    assert curve.strain([190, 230]) == pytest.approx([0.00095, 0.007])
    assert (curve.f_t, curve.eps_t, curve.eps_u) == (280, 0.012, 0.02)


def test_rigid_plastic():
    curve = StressStrain.rigid_plastic(200)
    assert (curve.E, curve.strain(150), curve.stress(0), curve.stress(-0.1)) == (math.inf, 0, 0, -200)
    assert curve.unload(strain=0.1).steps()["eps_p"] == 0.1


def test_unlike_sides():
    concrete = typical_material("concrete").curve
    assert (concrete.f_t, concrete.f_c, concrete.stress(-0.003)) == (3, 30, -30)
    assert concrete.tangent_modulus(-1e-9) == pytest.approx(concrete.E)
    mixed = StressStrain.linear(10).in_compression(StressStrain.elastic_plastic(100, 1))
    assert (mixed.stress(0.5), mixed.unload(strain=-0.5).recovered) == (5, -0.01)


def test_unloading_and_reloading():
    state = STEEL.unload(stress=300)
    assert state.recovered == pytest.approx(300 / 210e3)
    assert state.stress_at(state.permanent) == 0
    assert state.stress_at(state.permanent + 0.001) == pytest.approx(210)
    assert state.stress_at(0.15) == STEEL.stress(0.15)
    assert state.steps(N_mm)["eps_p"] == pytest.approx(state.permanent)
    assert STEEL.unload(stress=200).permanent == typical_material("rubber").curve.unload(strain=3).steps()["eps_p"] == 0
    assert state.figure(N_mm).faults() == STEEL.figure().faults() == CURVES["Ramberg-Osgood"].figure().faults() == []


def test_symbols():
    ideal = StressStrain.elastic_plastic(E, f_y, E_t=E / 10)
    assert ideal.stress(-3 * f_y / E) == -6 * f_y / 5
    assert ideal.unload(strain=3 * f_y / E).steps()["eps_p"] == 9 * f_y / (5 * E)
    assert ideal.stress(eps).subs({E: 1000, f_y: 2, eps: sp.Rational(1, 1000)}) == 1
    assert StressStrain.from_formula(stress=C * sp.sqrt(eps), of=eps).strain(sigma) == sigma**2 / C**2
    law, numbers = StressStrain.ramberg_osgood(E, f_y, n), {E: 70e3, f_y: 300, n: 12, sigma: 280}
    assert law.proof_stress() == f_y
    assert float(law.tangent_modulus(sigma).subs(numbers)) == pytest.approx(
        CURVES["Ramberg-Osgood"].tangent_modulus(280)
    )


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: StressStrain.elastic_plastic(210, 235), "210 GPa is 210e3"),
        (lambda: StressStrain.elastic_plastic(210e3, 235, E_t=3e5), "greater than E_t"),
        (lambda: StressStrain.ramberg_osgood(70e3, 300, 0.1), "reciprocal"),
        (lambda: StressStrain.from_landmarks(E=2e5, f_y=400, f_t=300, eps_t=0.1), "f_t .* greater than f_y"),
        (lambda: StressStrain.from_landmarks(E=2e5, f_t=300, eps_t=0.1), "f_y= or f_02="),
        (lambda: StressStrain.from_landmarks(E=2e5, f_y=200, eps_pl=2, f_t=300, eps_t=0.1), "2% is 0.02"),
        (lambda: StressStrain.from_points([0.1, 0.05], [1, 2]), "must rise"),
        (lambda: StressStrain.from_points([0.1], [1, 2]), "in pairs"),
        (lambda: StressStrain.from_formula(stress="2*eps", of=eps), "SymPy expression"),
        (lambda: StressStrain.from_formula(stress=1 + eps, of=eps), "start from zero"),
        (lambda: StressStrain.from_formula(stress=eps - eps**2, of=eps, up_to=0.9), "keep rising"),
        (lambda: StressStrain.from_points([1, 2], [1, 5]).unload(strain=2), "elastic=True"),
        (lambda: STEEL.stress(2), "breaks at a strain of 0.25"),
        (lambda: STEEL.strain(400), "most that it carries this way is 360"),
        (lambda: StressStrain.elastic_plastic(2e5, 200).strain(201), "cannot carry"),
        (lambda: STEEL.unload(strain=0.1).stress_at(0), "reverse"),
        (lambda: typical_material("glass").curve.proof_stress(), "no such proof stress"),
        (lambda: StressStrain.linear(1e3).points(), "no end"),
        (lambda: StressStrain.linear(E).points(0.1), "needs numbers"),
        (lambda: CURVES["Ramberg-Osgood"].stress(eps), "needs numbers"),
        (lambda: STEEL.stress(np.nan), "finite"),
        (lambda: typical_material("cheese"), "Choose from: .*Fe 360"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
