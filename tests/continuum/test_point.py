"""Stress and strain at a point, on seeded random states."""

from dataclasses import astuple

import numpy as np
import pytest
import sympy as sp

from mechlib import CompoundBar, Isotropic, ModelError, N_mm, PlaneStrain, PlaneStress, Rosette, Strain, Stress, deg

approx = pytest.approx


@pytest.fixture(params=range(12))
def rng(request):
    return np.random.default_rng(request.param)


def test_the_circle_agrees_with_eigenvalues_tractions_and_steps(rng):
    state, angle = PlaneStress(*rng.uniform(-100, 100, 3)), rng.uniform(-3, 3)
    assert [state.sigma_2, state.sigma_1] == approx(np.linalg.eigvalsh(state.in_3d().matrix[:2, :2]))
    assert astuple(state.rotated(state.theta_1)) == approx((state.sigma_1, state.sigma_2, 0))
    turned, traction = state.rotated(angle), state.in_3d().on_plane((np.cos(angle), np.sin(angle), 0))
    assert (turned.sigma_x, turned.tau_xy) == approx(
        (traction.sigma_n, np.dot(traction.vector[:2], (-np.sin(angle), np.cos(angle))))
    )
    assert [state.rotated(a).sigma_x for a in state.planes_with(turned.sigma_x)] == approx([turned.sigma_x] * 2)
    steps = state.steps(N_mm, angle=angle)
    assert [steps[n] for n in ("sigma_1", "theta_1", "sigma_n", "tau_nt")] == approx(
        [state.sigma_1, state.theta_1, turned.sigma_x, turned.tau_xy]
    )
    pole, point = state.tensor.pole, (turned.sigma_x, turned.tau_xy)
    assert (pole[1] - point[1]) / (point[0] - pole[0]) == approx(np.tan(angle))


def test_three_dimensions(rng):
    state = Stress(*rng.uniform(-100, 100, 6))
    assert astuple(state.rotated(state.directions)) == approx((*state.principal, 0, 0, 0), abs=1e-9)
    assert state.on_plane(state.directions[0] + state.directions[2]).tau == approx(state.tau_max)
    assert state.von_mises <= state.tresca <= state.von_mises * 2 / 3**0.5
    assert state.steps()["von_mises"] == approx(state.von_mises)


def test_hookes_law_inverts_and_has_no_preferred_axes(rng):
    solid, dT = Isotropic(70e3, rng.uniform(-0.5, 0.49), 2e-5), rng.uniform(-50, 50)
    for state in (Stress(*rng.uniform(-100, 100, 6)), PlaneStress(*rng.uniform(-100, 100, 3))):
        assert astuple(solid.stress(solid.strain(state, dT), dT)) == approx(astuple(state))
    assert astuple(solid.strain(state.rotated(1))) == approx(astuple(solid.strain(state).rotated(1)))
    assert solid.stress(Strain(eps_x=1e-3)).sigma_z == approx(solid.lame_lambda * 1e-3)


@pytest.mark.parametrize("angles", [(0, 45, 90), (0, 60, 120), (10, 70, 100), (0, 45, 90, 135)])
def test_a_rosette_recovers_the_strain(angles):
    strain, steel = PlaneStrain(3e-4, -5e-4, 2e-4), Isotropic(2e5, 0.3)
    rosette = Rosette([strain.rotated(a * deg).eps_x for a in angles], [a * deg for a in angles])
    assert astuple(rosette.strain) == approx(astuple(strain))
    assert rosette.steps(material=steel)["sigma_2"] == approx(steel.stress(strain).sigma_2)
    assert rosette.figure().faults() == []


def test_symbols_give_exact_results_that_match_the_numbers():
    s = sp.Symbol("s", positive=True)
    state, numeric = PlaneStress(3 * s, -s, 1.5 * s), PlaneStress(3, -1, 1.5)
    assert (state.sigma_1, state.tresca) == (7 * s / 2, 5 * s)
    assert PlaneStress(s).rotated(30 * deg).tau_xy == -sp.sqrt(3) * s / 4
    for name in ("sigma_2", "theta_1", "von_mises"):
        assert float(getattr(state, name).subs(s, 1)) == approx(getattr(numeric, name))
    assert state.steps()["sigma_1"] == state.sigma_1
    assert Stress(tau_xy=s, tau_yz=s, tau_zx=s).principal == (2 * s, -s, -s)


def test_a_compound_bar_balances_and_its_steps_agree(rng):
    bar = CompoundBar()
    for name in "abc":
        bar = bar.part(
            name,
            area=rng.uniform(1, 9),
            E=rng.uniform(1e4, 2e5),
            alpha=rng.uniform(0, 2e-5),
            misfit=rng.normal() * 1e-4,
        )
    result = bar.solve(force=500, dT=30)
    assert sum(map(result.force, "abc")) == approx(500)
    assert bar.solve(strain=result.strain, dT=30).total_force == approx(500)
    assert result.steps(N_mm)["sigma_3"] == approx(result.stress("c"))


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: PlaneStress(80, 0, 45).planes_with(200), "must lie from"),
        (lambda: PlaneStress.from_circle(100, 20, 30), "larger in size"),
        (lambda: PlaneStress.on_shaft(10, bore=10), "smaller than"),
        (lambda: Rosette([1, 2, 3], [0, 90 * deg, 180 * deg]), "parallel"),
        (lambda: Isotropic(1, 0.6), "at most 0.5"),
        (lambda: Isotropic(1, 0.5).stress(Strain(1)), "keeps its volume"),
        (lambda: Isotropic(1, 0.3).strain(PlaneStress(1), dT=5), "alpha"),
        (lambda: Stress(1).rotated([(1, 0, 0), (1, 1, 0), (0, 0, 1)]), "right angles"),
        (lambda: CompoundBar().solve(), "no parts"),
    ],
)
def test_impossible_input_is_named(mistake, words):
    with pytest.raises(ModelError, match=words):
        mistake()


def test_tresca_of_a_bent_and_twisted_shaft_is_a_plain_formula():
    sigma, tau = sp.symbols("sigma tau", positive=True)
    assert PlaneStress(sigma, 0, tau).tresca == sp.sqrt(sigma**2 + 4 * tau**2)
