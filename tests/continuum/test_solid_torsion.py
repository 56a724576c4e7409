import math

import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm, Section, ThinWalled
from mechlib.continuum import SolidTorsion

x, y, k = sp.symbols("x y k", real=True)
a, b, T, G = sp.symbols("a b T G", positive=True)
SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]


def bar(section, **options):
    return SolidTorsion(section, **{"T": 1, "G": 1, **options})


def triangle(h, root=math.sqrt):
    return [(2 * h / 3, 0), (-h / 3, h / root(3)), (-h / 3, -h / root(3))]


@pytest.mark.parametrize("ratio", [1, 2, 10])
def test_rectangle_against_its_series(ratio):
    n = np.arange(1, 400, 2)
    J = ratio / 3 - 64 / np.pi**5 * np.sum(np.tanh(n * np.pi * ratio / 2) / n**5)
    slope = 1 - 8 / np.pi**2 * np.sum(1 / (n[:5] ** 2 * np.cosh(n[:5] * np.pi * ratio / 2)))
    section = Section.rectangle(ratio, 1, at=(1e4, -2e4)).rotated(0.3)
    coarse, fine = bar(section).solve(tolerance=1e-2), bar(section).solve()
    assert coarse.J_lower < fine.J_lower < J < fine.J_upper < coarse.J_upper
    assert abs(fine.J / J - 1) < fine.error < 5e-5
    assert fine.tau_max == pytest.approx(slope / J, rel=3e-3)
    assert fine.centre == pytest.approx(section.centroid, abs=1e-4)


@pytest.mark.parametrize(
    ("section", "phi", "point"),
    [
        (Section.ellipse(40, 20), x**2 / 400 + y**2 / 100, (9, 6)),
        (triangle(30), (x + 10) * ((x - 20) ** 2 - 3 * y**2), (-6, 9)),
        (Section.ellipse(40, 20) - Section.ellipse(20, 10), x**2 / 400 + y**2 / 100, (12, 5)),
    ],
    ids=["ellipse", "triangle", "hollow ellipse"],
)
def test_mesh_against_formula(section, phi, point):
    twisted = bar(section, T=-2e5, G=26e3)
    exact, meshed = twisted.by_stress_function(phi), twisted.solve()
    assert pytest.approx(exact.J, rel=3e-4) == meshed.J
    assert meshed.tau_max == pytest.approx(exact.tau_max, rel=1e-2)
    found, wanted = meshed.at(*point), exact.at(*point)
    assert (found.phi, found.w) == pytest.approx((wanted.phi, wanted.w), rel=5e-3)
    assert (found.tau_zx, found.tau_zy) == pytest.approx((wanted.tau_zx, wanted.tau_zy), abs=5e-3 * exact.tau_max)
    for result in (exact, meshed):
        steps = result.steps(N_mm)
        assert (steps["twist_rate"], steps["tau_max"]) == pytest.approx((result.twist_rate, result.tau_max))


def test_triangle_in_symbols_by_both_routes():
    twisted = bar(triangle(a, sp.sqrt), T=T, G=G)
    first = twisted.by_stress_function(lambda x, y: (3 * x + a) * ((3 * x - 2 * a) ** 2 - 27 * y**2))
    second = twisted.by_warping_function(k * (y**3 - 3 * x**2 * y), k)
    assert first.J == second.J == a**4 / (15 * sp.sqrt(3))
    assert sp.expand(first.at(x, y).w - first.twist_rate * (y**3 - 3 * x**2 * y) / (2 * a)) == 0
    assert first.at(x, y) == second.at(x, y)
    assert first.tau_max == first.at(-a / 3, 0).tau == T * a / (2 * first.J)
    assert second.steps()["twist_rate"] == second.twist_rate
    assert first.figure(a=30, T=1e5, G=26e3).faults() == []


def test_groove_doubles_the_stress():
    # Weber's solution for a shaft of radius 1 with a round groove: the peak is G theta' (2 - radius).
    result = bar(Section.circle(radius=1, at=(1, 0)) - Section.circle(radius=0.2)).solve()
    assert result.tau_max / result.twist_rate == pytest.approx(1.8, rel=0.02)


def test_thin_walls_tend_to_thin_walled_theory():
    channel = bar(Section.channel(30.5, 61, 1).moved((-0.5, 0))).solve(tolerance=1e-3)
    assert pytest.approx(120 / 3, rel=5e-3) == channel.J
    assert channel.centre == pytest.approx((-3 * 30**2 / (60 + 6 * 30), 0), abs=0.03)
    holes = Section.block((0.5, 0.5), (39.5, 29.5)) + Section.block((40.5, 0.5), (59.5, 29.5))
    cells = bar(Section.block((-0.5, -0.5), (60.5, 30.5)) - holes).solve(tolerance=1e-3)
    walls = ThinWalled([(0, 0), (40, 0), (60, 0), (60, 30), (40, 30), (0, 30)], G=1)
    for ends in ((1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (6, 1), (2, 5)):
        walls = walls.wall(*ends, thickness=1)
    assert cells.twist_rate == pytest.approx(walls.twist(1).twist_rate, rel=0.015)
    assert cells.figure().faults() == []


def test_sharp_inside_corner_has_no_finite_stress():
    result = bar(Section.angle(4, 4, 1)).solve(tolerance=1e-2)
    assert (result.tau_max, result.peak_at, result.at(0, 0).tau) == (math.inf, (1, 1), pytest.approx(0, abs=1e-9))
    with pytest.raises(ModelError, match="infinite"):
        result.at(1, 1)


def test_any_polygon_is_meshed_whole():
    rng = np.random.default_rng(1)
    for _ in range(12):
        turns = (np.arange(9) + rng.uniform(0, 0.95, 9)) * 2 * np.pi / 9
        section = Section.polygon(
            (rng.uniform(0.1, 1, (9, 1)) * np.column_stack([np.cos(turns), np.sin(turns)])).tolist()
        )
        field = bar(section).solve(tolerance=0.05).field()
        areas = np.linalg.det(np.diff(field.points[field.triangles], axis=1)) / 2
        assert abs(areas).sum() == pytest.approx(section.moments.A)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: bar("square"), "Give a Section"),
        (lambda: bar(SQUARE, G=0), "G must be greater"),
        (lambda: bar([(0, 0), (1, 1), (1, 0), (0, 1)]), "cross|encloses"),
        (lambda: bar(Section.rectangle(1, 1, E=1) + Section.rectangle(1, 1, at=(1, 0), E=2)), "one material"),
        (lambda: bar(Section.rectangle(1, 1) + Section.rectangle(1, 1, at=(3, 0))).solve(), "2 separate pieces"),
        (lambda: bar(Section.polygon(SQUARE) - Section.polygon([(0.5, 0), (0.7, 0.5), (0.3, 0.5)])).solve(), "touches"),
        (lambda: bar(Section.rectangle(1e6, 1)).solve(), "too slender"),
        (lambda: bar(Section.circle(radius=a)).solve(), "give a value for a"),
        (lambda: bar(SQUARE).solve(0.01).at(2, 2), "not in the section"),
        (lambda: bar(SQUARE).by_stress_function(x * (1 - x) * y * (1 - y)), "Laplacian"),
        (lambda: bar(SQUARE).by_stress_function(x**2 + y**2), "constant along the boundary"),
        (lambda: bar(SQUARE).by_warping_function(0), "no stress across edge"),
        (lambda: bar(Section.circle(radius=1)).by_warping_function(x**2), "Laplace"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
