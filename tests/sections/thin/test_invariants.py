"""What must hold for any section. Integrals here use the public values at Gauss points, not the engine's own rule."""

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import ThinWalled
from tests.sections.thin.random_sections import recipe

SEEDS = range(12)
LOAD = {"Sx": 300.0, "Sy": -1000.0, "through": (40, -70), "T": 2e4}
POINTS, WEIGHTS = np.polynomial.legendre.leggauss(30)
U, WEIGHTS = (POINTS + 1) / 2, WEIGHTS / 2


def trace(section, wall):
    """Points, their slopes against u, and thicknesses."""
    a, b = (complex(*section.nodes[node]) for node in (wall.start, wall.end))
    t = wall.thickness[0] + U * (wall.thickness[1] - wall.thickness[0])
    if wall.centre is None:
        return a + U * (b - a), np.full(len(U), b - a), t
    ray = (a - complex(*wall.centre)) * np.exp(1j * wall.turn * U)
    return complex(*wall.centre) + ray, 1j * wall.turn * ray, t


@pytest.mark.parametrize("seed", SEEDS)
def test_flows_add_up_to_the_force_and_the_torque(seed):
    section = recipe(seed).build()
    flow = section.shear(**LOAD)
    force, torque = 0, section.GJ_open * flow.twist_rate
    for wall, q in zip(section.walls, flow.q.sampled(U), strict=True):
        points, slopes, _ = trace(section, wall)
        force += WEIGHTS @ (q * slopes)
        torque += WEIGHTS @ (q * (points.conj() * slopes).imag)
    assert force == approx(300 - 1000j)
    assert torque == approx(2e4 - 1000 * 40 + 300 * 70)


@pytest.mark.parametrize("seed", SEEDS)
def test_flows_balance_at_every_junction(seed):
    section = recipe(seed).build()
    q, growth = section.shear(**LOAD).q, section.stress(Mx=LOAD["Sy"], My=LOAD["Sx"]).boom_forces
    for node in section.nodes:
        others = [w.end if w.start == node else w.start for w in section.walls if node in (w.start, w.end)]
        assert sum(q(node, other, at=0) for other in others) == approx(-growth.get(node, 0), abs=1e-8)


@pytest.mark.parametrize("seed", SEEDS)
def test_warping_closes_round_every_cell(seed):
    """With any load, shear strain less twist must be the slope of one single-valued warping."""
    section = recipe(seed).build()
    for flow in (section.shear(**LOAD), section.shear(Sx=300, Sy=-1000, through=section.shear_centre)):
        incidence, gains = np.zeros((len(section.walls), len(section.nodes))), []
        for row, (wall, q) in enumerate(zip(section.walls, flow.q.sampled(U), strict=True)):
            points, slopes, t = trace(section, wall)
            gains.append(WEIGHTS @ (q * abs(slopes) / (wall.G * t) - flow.twist_rate * (points.conj() * slopes).imag))
            incidence[row, [wall.start - 1, wall.end - 1]] = -1, 1
        assert incidence @ np.linalg.lstsq(incidence, gains)[0] == approx(gains, abs=1e-9 * max(map(abs, gains)))
    assert flow.twist_rate == 0


@pytest.mark.parametrize("seed", SEEDS)
def test_direct_stress_adds_up_and_warping_stress_adds_to_nothing(seed):
    section = recipe(seed).build()
    centroid = complex(*section.centroid)

    def resultants(values, weighted):
        total = np.zeros(2, complex)
        for wall, along in zip(section.walls, values.sampled(U), strict=True):
            points, slopes, t = trace(section, wall)
            force = WEIGHTS * along * t * abs(slopes) * (wall.E / 70e3 if weighted else 1) * (not wall.shear_only)
            total += force.sum(), force @ (points - centroid)
        for node, area in section.boom_areas.items():
            total += values(node) * area * np.array([1, complex(*section.nodes[node]) - centroid])
        return total

    assert resultants(section.stress(N=500, Mx=2e5, My=-3e5).sigma, False) == approx([500, -3e5 + 2e5j])
    assert resultants(section.sectorial(), True) == approx([0, 0], abs=1e-2)


@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_depends_on_numbering_direction_or_extra_nodes(seed):
    section, other = recipe(seed).build(), recipe(seed).shuffled(seed).build()
    flow, same = section.shear(**LOAD), other.shear(**LOAD)
    for wall in section.walls:
        assert same.q(wall.start, wall.end, at=0.3) == approx(flow.q(wall.name, at=0.3), abs=1e-8)
    for twin in (other, other.divided(2)):
        assert twin.shear_centre == approx(section.shear_centre)
        assert (twin.GJ, twin.EGamma) == approx((section.GJ, section.EGamma))
        assert twin.shear(**LOAD).tau_max == approx(flow.tau_max)
        assert twin.shear_flexibility.xy == approx(section.shear_flexibility.xy)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_moved_or_mirrored_section_takes_its_shear_centre_along(seed):
    section = recipe(seed).build()
    for transform, mirror in (
        (lambda x, y: (0.6 * x - 0.8 * y + 1e4, 0.8 * x + 0.6 * y), False),
        (lambda x, y: (y, x), True),
    ):
        moved = recipe(seed).moved(transform, mirror).build()
        assert moved.shear_centre == approx(transform(*section.shear_centre))
        assert (moved.GJ, moved.EGamma) == approx((section.GJ, section.EGamma))


@pytest.mark.parametrize("seed", SEEDS)
def test_peaks_top_every_sample_and_lie_where_they_say(seed):
    tau = recipe(seed).build().shear(**LOAD).tau
    peak, samples = tau.peak(), abs(tau.sampled(np.linspace(0, 1, 2001)))
    assert abs(peak.value) >= samples.max() * (1 - 1e-12)
    assert abs(peak.value) == approx(samples.max(), rel=1e-5)
    assert tau(peak.wall, s=peak.s) == approx(peak.value)


def test_a_cut_moves_both_parts_of_the_flow_but_not_their_sum():
    flow = ThinWalled.box(200, 100, 2).split(1, 2).split(3, 4).wall(5, 6).shear(**LOAD)
    for cuts in ([(1, 5, 0.3), (5, 2)], [(6, 5, 0.5), (3, 2, 0.9)]):
        q_b, closing, q_s0 = flow.opened(*cuts)
        assert [q_b(*cut[:2], at=(*cut, 0)[2]) for cut in cuts] == approx([0, 0], abs=1e-9)
        assert closing(6, 5) == approx(q_s0["I"] - q_s0["II"])
        assert (q_b + closing).sampled(U) == approx(flow.q.sampled(U))


def test_a_change_of_units_changes_nothing_else():
    mm, m = (ThinWalled.channel((60 * k, 40 * k), 140 * k, 2 * k, lip=15 * k) for k in (1, 1e-3))
    assert (m.Gamma * 1e18, m.Ixy * 1e12, m.shear_centre.y * 1e3) == approx((mm.Gamma, mm.Ixy, mm.shear_centre.y))


def test_many_cells_are_solved_as_few_are():
    """A long even ladder is a box whose inner webs, all but the last few, carry no torsional flow."""
    cells = 120
    ladder = ThinWalled([(x, y) for y in (0, 1) for x in range(cells + 1)], thickness=0.01)
    ladder = ladder.wall(*range(1, cells + 2)).wall(*range(cells + 2, 2 * cells + 3))
    for node in range(1, cells + 2):
        ladder = ladder.wall(node, node + cells + 1)
    assert approx(2 * 0.01 * (cells - 3**0.5 + 1)) == ladder.J


def test_symbols_and_numbers_agree():
    def solved(a, t):
        section = ThinWalled([(0, a), (0, -a), (2 * a, -a), (2 * a, a), (3 * a, a)], thickness=t, G=1)
        section = section.arc(1, 2, centre=(0, 0)).wall(2, 3, 4, 5).wall(4, 1).wall(2, 1, name="web").booms({3: a * t})
        flow = section.change(3, 4, thickness=(t, 2 * t)).shear(Sy=1, through=(a, 0))
        return *section.shear_centre, section.J, flow.q("web", at=0.25), section.twist(1).warping()(5)

    a = sp.Symbol("a")
    assert [float(value.subs(a, 7)) for value in solved(a, a / 20)] == approx(solved(7, 0.35), rel=1e-9)
