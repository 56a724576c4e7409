import pytest
import sympy as sp

from mechlib import Isotropic, ModelError, N_mm
from mechlib.continuum import Airy

x, y, A, B, C = sp.symbols("x y A B C", real=True)
l, c, P, E, nu, alpha, k = sp.symbols("l c P E nu alpha k", positive=True)
TRIAL = A * y**3 + B * x * y**3 + C * x * y


@pytest.fixture(scope="module")
def cantilever():
    return Airy(TRIAL, (0, l), (-c, c)).free("top", "bottom").carrying(l, S=-P, M=0).fit(A, B, C)


def test_end_load_gives_beam_theory(cantilever):
    cut = cantilever.section()
    assert (
        sp.expand(cut.sigma - cut.sigma_beam)
        == sp.expand(cut.tau - cut.tau_beam)
        == sp.expand(cut.M - P * (l - x))
        == 0
    )


@pytest.mark.parametrize(("held", "shear"), [("x", 0), ("y", 1), ("neither", sp.S.Half)])
def test_tip_deflection_for_each_restraint(cantilever, held, shear):
    I, G = 2 * c**3 / 3, E / (2 * (1 + nu))
    tip = cantilever.displacements(Isotropic(E, nu), held=held).at(l, 0).v
    assert sp.cancel(tip + P * l**3 / (3 * E * I) + shear * P * l * c**2 / (2 * G * I)) == 0


def test_displacements_of_a_wave_return_its_strains():
    found = Airy((1 + k * x) * sp.exp(-k * x) * sp.cos(k * y)).displacements(Isotropic(E, nu), held=(1, 0))
    u, v, strain = found.u, found.v, found.strain
    for excess in (u.diff(x) - strain.eps_x, v.diff(y) - strain.eps_y, u.diff(y) + v.diff(x) - strain.gamma_xy):
        assert sp.expand(excess) == 0
    assert found.at(0, 0).size == found.at(1, 0).v == 0


def test_general_polynomial_finds_the_uniformly_loaded_beam():
    sheet = Airy.polynomial(5, (-3, 3), (-1, 1)).loaded("top", sigma=-1).free("bottom")
    sheet = sheet.carrying(3, N=0, M=0).carrying(0, S=0).fit()
    assert sheet.at(0, -1).sigma_x == pytest.approx(4.5 * 1.5 + 0.2)
    assert sheet.edge("right").direct == "self-balancing"


def test_mixed_derivative_counts_twice():
    assert Airy(lambda x, y: x**4 - 3 * x**2 * y**2).compatible
    assert Airy(x**4 - 6 * x**2 * y**2).steps()["biharmonic"] == Airy(x**4 - 6 * x**2 * y**2).biharmonic == -24


def test_heated_strip():
    strip = Airy(A * y**4 + B * y**2, (0, l), (-c, c), material=Isotropic(E, nu, alpha), dT=1 - y**2 / c**2)
    assert strip.steps()["biharmonic"] == strip.biharmonic
    strip = strip.carrying(0, N=0).fit(A, B)
    assert strip.at(0, c).sigma_x == 2 * E * alpha / 3
    assert strip.displacements().at(l, 0).u == 2 * alpha * l / 3


def test_stresses_come_back_from_their_function():
    given = Airy(x**3 * y + x * y**3 + x**2 + sp.exp(x) * sp.sin(y))
    back = Airy.from_stresses(given.sigma_x, given.sigma_y, given.tau_xy)
    assert (back.sigma_x, back.sigma_y, back.tau_xy) == (given.sigma_x, given.sigma_y, given.tau_xy)


def test_numbers_agree_with_symbols_in_steps_and_figures(cantilever):
    sheet = Airy(TRIAL, (0, 300), (-50, 50)).free("top").carrying(300, S=-1e3, M=0).fit(A, B, C)
    stress = float(cantilever.at(0, c).sigma_x.subs({l: 300, c: 50, P: 1000}))
    assert sheet.steps(N_mm, at=(0, 50))["sigma_x_P"] == pytest.approx(stress)
    assert sheet.compare(N_mm, A=0.6, B=0.002).first == "B"
    moved = sheet.displacements(Isotropic(70e3, 0.3))
    assert moved.steps(N_mm, at=(300, 0))["v_P"] == pytest.approx(-1e3 * 300**3 / (70e3 * 100**3 / 4))
    assert cantilever.figure(l=4, c=1, P=2).faults() == moved.figure().faults() == []


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Airy("x**2"), "is text"),
        (lambda: Airy(x**2, x=(1, 0)), "lower value"),
        (lambda: Airy(x**2, y=3), "range"),
        (lambda: Airy(x**2 + sp.Symbol("x")), "both called x"),
        (lambda: Airy(x**2).edge("top"), "sheet's size"),
        (lambda: Airy(x**2, (0, 1), (0, 1)).edge("side"), "edges are"),
        (lambda: Airy(x**2, (0, 1), (0, 1)).at(2, 0), "outside"),
        (lambda: Airy(x**2, dT=y**2), "alpha"),
        (lambda: Airy(A * x**4 + y**3 * x**2).fit(A), "cannot meet compatibility"),
        (lambda: Airy(A * x * y, (0, 1), (-1, 1)).free("top").carrying(1, S=1).fit(A), "S = 1 at x = 1 together"),
        (lambda: Airy(TRIAL, (0, 1), (-1, 1)).free("top").fit(A, B, C), "do not fix A"),
        (lambda: Airy(A**2 * y**2, y=(0, 1)).carrying(0, N=1).fit(A), "only multiply"),
        (lambda: Airy.from_stresses(sigma_x=x), "not in equilibrium along x"),
        (lambda: Airy(x**4).displacements(Isotropic(1, 0.3)), "No displacements"),
        (lambda: Airy(x**2).displacements(Isotropic(1, 0.3), held=(0, 2)), "cannot stop"),
        (lambda: Airy(x**2).displacements(), "need the material"),
        (lambda: Airy(P * x**2, (0, 1), (0, 1)).figure(), "numbers for P"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
