import math

import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm, deg
from mechlib.continuum import Plate, PlateMoments
from mechlib.continuum.plates import energy

x, y, A, B, C = sp.symbols("x y A B C", real=True)
a, b, D, nu, q, W, N, m, n = sp.symbols("a b D nu q W N m n", positive=True)
SQUARE = Plate(1, 1, D=1, nu=0.3)
CORNERS = [(0, 0), (1, 0), (0, 1), (1, 1)]


def sine(m, n, length=1):
    return lambda x, y: np.sin(m * np.pi * x / length) * np.sin(n * np.pi * y)


def test_moments_on_a_section_and_their_steps():
    moments = PlateMoments(900, -300, 400, thickness=4)
    steps, turned = moments.steps(N_mm, angle=25 * deg), moments.rotated(25 * deg)
    assert (steps["M_n"], steps["M_t"]) == pytest.approx((turned.Mx, turned.Mxy))
    assert (steps["alpha_1"], steps["sigma_2"]) == pytest.approx((moments.stress().theta_1, moments.stress().sigma_2))
    assert moments.stress(z=-1).tau_xy == pytest.approx(12 * 400 / 64)
    assert moments.figure(N_mm).faults() == []


def test_curvature_undoes_the_moments():
    moments = Plate(a, b, D=D, nu=nu).deflected(A * x**2 + B * y**2 + C * x * y).moments(0, 0)
    curvature = moments.curvature(D, nu)
    assert (curvature.xx, curvature.yy, curvature.xy) == (-2 * A, -2 * B, -C)


def test_simply_supported_square_against_levy():
    k = np.arange(1, 40, 2)
    half, signs = k * np.pi / 2, (-1) ** (k // 2)
    centre = 5 / 384 - 4 / np.pi**5 * np.sum(signs / k**5 * (half * np.tanh(half) + 2) / (2 * np.cosh(half)))
    result = SQUARE.pressure(1).solve()
    assert result.w_max == result.w_centre == pytest.approx(centre, rel=1e-9)
    assert result.moments(0.5, 0.5).Mx == pytest.approx(0.047886, abs=1e-6)
    assert result.corner_force(0, 0) == pytest.approx(0.06496, abs=1e-5)
    assert result.deflection(1, 0.3) == result.moments(0, 0.4).Mx == 0
    rough = SQUARE.pressure(1).solve(terms=4)
    assert result.change < 1e-8 < abs(rough.w_max / centre - 1) < rough.change


def test_point_load_converges_in_deflection_but_not_in_moment():
    k = np.arange(1, 20001, 2)
    half = np.minimum(k * np.pi / 2, 300)
    result = SQUARE.force((0.5, 0.5), 1).solve()
    exact = np.sum((np.tanh(half) - half / np.cosh(half) ** 2) / k**3) / (2 * np.pi**3)
    assert abs(result.w_max / exact - 1) < result.change < 1e-4
    sums = result.partial_sums("Mx", 0.5, 0.5)
    assert sums[199] - sums[99] == pytest.approx(1.3 * math.log(2) / (4 * math.pi), rel=0.01)
    patch = SQUARE.pressure(1e4, over=[(0.495, 0.505)] * 2).solve()
    assert patch.deflection(0.2, 0.3) == pytest.approx(result.deflection(0.2, 0.3), rel=1e-3)


def test_series_in_symbols_and_numbers_and_by_energy():
    def loaded(plate, q, W, N):
        return plate.pressure(q * x).force((0.5, 0.25), W).compressed(N, -N / 4).bowed(0.01, m=2)

    exact = loaded(Plate(2, 1, D=D, nu=0.3), q, W, N).solve(terms=2)
    plate = loaded(Plate(2, 1, D=3, nu=0.3), 2, 0.5, 40)
    series, ritz = plate.solve(terms=2), plate.ritz([sine(i, j, 2) for i in (1, 2) for j in (1, 2)])
    for read in (lambda it: it.total(0.7, 0.4), lambda it: it.moments(0.7, 0.4).Mxy):
        assert float(read(exact).subs({D: 3, q: 2, W: 0.5, N: 40})) == pytest.approx(read(series)) == read(ritz)
    assert series.steps()["A_mn"] == pytest.approx(plate.harmonic(1, 1).A_mn) == ritz.steps()["A_1"]
    assert series.figure().faults() == []


def test_general_term():
    term = Plate(a, b, D=D, nu=nu).pressure(q * x / a).harmonic(m, n)
    assert [term.a_mn.subs({m: 2, n: it}) for it in (2, 3)] == [0, -8 * q / (6 * sp.pi**2)]
    assert sp.cancel(term.N_mn - sp.pi**2 * D / a**2 * (m + n**2 * a**2 / (m * b**2)) ** 2) == 0


def test_bow_is_magnified():
    result = SQUARE.bowed(2).compressed(Nx=3 * math.pi**2).solve(terms=3)
    assert (result.w_centre, result.total(0.5, 0.5), result.steps()["A_mn"]) == pytest.approx((6, 8, 6))


@pytest.mark.parametrize(
    ("plate", "point", "w"),
    [
        (SQUARE.edges("clamped"), (0.5, 0.5), 0.0012653),
        (SQUARE.edges(y0="clamped", y1="clamped"), (0.5, 0.5), 0.0019171),
        (SQUARE.edges(y1="free"), (0.5, 1), 0.012852),
        (SQUARE.edges("free").prop(*CORNERS), (0.5, 0.5), 0.025507),
        (Plate(1, 1, D=1, nu=0).edges("free", x0="clamped"), (1, 0.2), 1 / 8),
    ],
)
def test_other_supports_against_classical_values(plate, point, w):
    assert plate.pressure(1).solve(terms=7).deflection(*point) == pytest.approx(w, rel=3e-4)


def test_energy_terms_give_buckling_loads():
    trial = energy.polynomial_space(SQUARE, (7, 7))
    bending = energy.bending(SQUARE, trial)
    loads = [bending.lowest(energy.in_plane_work(trial, **it)).value for it in ({"Nx": 1}, {"Nxy": 1})]
    assert np.array(loads) / np.pi**2 == pytest.approx([4, 9.325], rel=1e-3)


def test_shear_softens_waves_across_the_compressed_diagonal():
    # Positive tau_xy compresses the line x = -y, so the plate sags further along the other diagonal.
    result = SQUARE.pressure(1).compressed(Nxy=50).solve(terms=6)
    assert result.deflection(0.25, 0.25) > 1.1 * result.deflection(0.25, 0.75)


def test_fits_against_closed_forms():
    r2 = x**2 + y**2
    disc = Plate.ellipse(2 * a, 2 * a, D=D, nu=nu).pressure(q).fit(A * r2**2 + B * r2 + C, A, B, C)
    assert disc.steps()["w"] == sp.factor(q * a**4 * (5 + nu) / (64 * D * (1 + nu)))
    assert disc.figure(a=1, D=1, nu=0.3, q=1).faults() == []
    twisted = Plate(a, b, D=D, nu=nu).edges("free").prop((0, 0), (a, 0), (0, b)).force((a, b), W).fit(A * x * y, A)
    assert (twisted.corner_force(a, b), twisted.edge("x1").kind) == (W, "free")
    w = q * (2 * (x**4 + y**4) - 3 * a**2 * (1 - nu) * r2 - 12 * nu * x**2 * y**2 + A) / (96 * (1 - nu) * D)
    on_corners = Plate(a, a, D=D, nu=nu).centred().edges(None).prop((a / 2, a / 2)).pressure(q).fit(w, A)
    assert sp.cancel(on_corners.w_centre - q * a**4 * (5 - 3 * nu) / (384 * D * (1 - nu))) == 0


def test_levy_plate_with_a_free_edge_matches_ritz():
    constants, u, wave = sp.symbols("c:4"), sp.pi * y, sp.sin(sp.pi * x)
    terms = (sp.exp(u), sp.exp(-u), u * sp.exp(u), u * sp.exp(-u))
    plate = SQUARE.edges(y1="free").pressure(wave)
    fitted = plate.fit((1 / sp.pi**4 + sum(c * it for c, it in zip(constants, terms, strict=True))) * wave, *constants)
    assert fitted.w_max == pytest.approx(plate.solve(terms=7).w_max, rel=1e-5)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Plate(1, 1, nu=0.3, E=1), "either E and thickness"),
        (lambda: Plate(1, 1, nu=0.7, D=1), "Poisson"),
        (lambda: SQUARE.pressure("x"), "is text"),
        (lambda: SQUARE.pressure(lambda x: x).solve(), "must take x and y"),
        (lambda: SQUARE.pressure(1, over=(0, 1)), "a patch is"),
        (lambda: SQUARE.force((2, 0.5), 1), "outside"),
        (lambda: SQUARE.edges(x0="fixed"), "not 'fixed'"),
        (lambda: SQUARE.edges(left="free"), "x0, x1"),
        (lambda: SQUARE.solve(terms=2.5), "whole number"),
        (lambda: SQUARE.pressure(q).solve(), "how many terms"),
        (lambda: Plate(2, 1, D=1, nu=0.3).compressed(45).solve(terms=1), "buckles, with m = 2"),
        (lambda: SQUARE.edges(y1="free").compressed(20).solve(terms=3), "buckles"),
        (lambda: SQUARE.edges("free", x0="simple").solve(), "tip or fall"),
        (lambda: SQUARE.edges("free").prop((0, 0), (0.5, 0.5), (1, 1)).solve(), "tip or fall"),
        (lambda: SQUARE.edges("clamped").ritz(sine(1, 1)), "no slope along the clamped edge x0"),
        (lambda: SQUARE.pressure(q).ritz(x * y * (1 - x)), "no deflection along the simple edge y1"),
        (lambda: SQUARE.pressure(1).fit(A * x * (1 - x) * y * (1 - y), A), "zero bending moment"),
        (lambda: SQUARE.force((0.5, 0.5), 1).solve().moments(0.5, 0.5), "infinite"),
        (lambda: SQUARE.pressure(1).solve(3).stress(0.5, 0.5), "thickness"),
        (lambda: SQUARE.pressure(1).solve(3).corner_force(0.5, 0), "not a corner"),
        (lambda: Plate.ellipse(2, 1, D=1, nu=0.3).solve(), "rectangle"),
        (lambda: PlateMoments(1, thickness=2).stress(z=2), "outside the plate"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()


def test_a_polynomial_on_a_patch_has_the_same_harmonics_in_symbols_and_numbers():
    def loaded(size):
        plate = Plate(3, 2, D=1, nu=0.3, corner=(-1, 0))
        return plate.pressure(size * (x**3 * y**2 - 2 * y + 1), over=[(0, 1.5), (0.5, 2)])

    x, y, q = sp.symbols("x y q")
    for m, n in ((1, 1), (2, 3)):
        assert float(loaded(q).harmonic(m, n).a_mn / q) == pytest.approx(loaded(1).harmonic(m, n).a_mn)
