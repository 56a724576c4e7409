import math
import random

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, Section, deg
from mechlib.books.mechanics import Section as Book
from tests.sections.solid.samples import grid, random_section

b, h, R, F, M, e, a, E0, T0, alpha = sp.symbols("b h R F M e a E0 T0 alpha")
beam = Section.rectangle(100, 240)


def loaded(seed):
    section, rng = random_section(seed), random.Random(seed)
    return section, section.stress(rng.uniform(-1e3, 1e3), Mx=rng.uniform(-1e5, 1e5), My=rng.uniform(-1e5, 1e5))


def test_signs():
    assert beam.stress(M=960e3).at("bottom") == approx(1) == beam.stress(Mx=960e3).at("top")
    assert beam.stress(My=400e3).at(50, 0) == approx(1)
    book = Book.rectangle(100, 240)
    assert book.stress(M_z=960e3).at(120) == approx(1) == book.stress(M=960e3).at("bottom")
    assert book.stress(M_y=400e3).max.at[0] == 50 == book.edge("left")


@pytest.mark.parametrize("seed", range(4))
def test_stresses_integrate_to_the_load_and_peak_where_a_grid_says(seed):
    section, stress = loaded(seed)
    x, y, E, cell = grid(section)
    sigma = E * stress.plane((x, y))
    size = np.abs(sigma).sum() * cell
    assert sigma.sum() * cell == approx(stress.N, abs=3e-3 * size)
    assert (sigma * (y - section.y_NC)).sum() * cell == approx(stress.Mx, abs=0.2 * size)
    assert (sigma * (x - section.x_NC)).sum() * cell == approx(stress.My, abs=0.2 * size)
    assert (stress.max.value, stress.min.value) == approx((sigma.max(), sigma.min()), rel=0.015)
    assert stress.tension.force == approx(sigma.clip(min=0).sum() * cell, rel=5e-3)


@pytest.mark.parametrize("seed", range(16))
def test_round_trips(seed):
    section, stress = loaded(seed)
    pull, push = stress.tension, stress.compression
    assert pull.force - push.force == approx(stress.N)
    assert (pull.force * np.array(pull.at) - push.force * np.array(push.at)) / stress.N == approx(
        stress.centre_of_force
    )
    assert section.stress(stress.N, through=stress.centre_of_force).forces == approx(stress.forces)
    assert (0.25 * stress + stress * 0.75 - stress).max.value == 0
    assert stress.strain(stress.neutral_axis.point) == approx(0, abs=1e-9)
    reading = {stress.max.at: stress.strain(stress.max.at)}
    assert section.stress_from(strains=reading, neutral_axis=stress.neutral_axis).forces == approx(stress.forces)
    shares = [stress.part(k + 1).forces for k in range(len(section.parts))]
    assert np.sum(shares, axis=0) == approx(stress.forces)


@pytest.mark.parametrize("seed", range(8))
def test_a_force_on_the_edge_of_the_core_just_keeps_one_sign(seed):
    section = random_section(seed)
    core = section.core()
    for eccentricity in [*core.outline[:: max(1, len(core.outline) // 9)], *np.array(core.corners)]:
        stress = section.stress(-1, through=eccentricity + section.normal_centre)
        assert stress.max.value == approx(0, abs=1e-9 * abs(stress.min.value))
        assert core.contains(0.999 * eccentricity) and not core.contains(1.001 * eccentricity)
        assert core.radius(math.atan2(*eccentricity[::-1])) == approx(np.hypot(*eccentricity))


def test_cores_in_symbols_and_of_one_part():
    assert set(Section.rectangle(b, h).core().corners) == {(0, h / 6), (0, -h / 6), (b / 6, 0), (-b / 6, 0)}
    assert Section.circle(radius=R).core().k_top == R / 4 == Section.circle(radius=R).core().radius(30 * deg)
    assert (Book.triangle(b, h).core().k_top, Book.triangle(b, h).core().k_bottom) == (h / 6, h / 12)
    layers = Section.stack(*(Section.rectangle(6, 2, E=E) for E in (1, 1, 1)))
    assert layers.core(2).k_top == approx(3)
    with pytest.raises(ModelError, match="open on one side"):
        _ = layers.core(1).corners
    assert beam.eccentricity_for(120) == approx((0, -40))


def test_symbols_agree_with_numbers():
    values = {b: 60, h: 90, F: 700, M: 2e4}
    exact, numeric = (Section.angle(6 * s, 9 * s, s).stress(N, m) for s, N, m in ((b / 6, F, M), (10, 700, 2e4)))
    assert float(exact.at(0, 9 * b / 6).subs(values)) == approx(numeric.at(0, 90))
    assert float(exact.max.value.subs(values)) == approx(numeric.max.value)
    assert Section.circle(radius=R).stress(M=M).tension.force == 8 * M / (3 * sp.pi * R)
    assert beam.stress(F, M).min.value == sp.factor((40 * F - M) / 960000)
    assert (F * beam.stress(N=24e3)).at(e) == F
    assert Section.rectangle(b, h).stress_from({"top": 0, "bottom": a}).centre_of_force == (0, -h / 6)


def test_two_materials():
    top, web, bottom = ((-10, -25), (40, -15)), ((-10, -15), (10, 15)), ((-40, 15), (10, 25))
    zed = Book.block(*top, E=12e3) + Book.block(*web, E=6e3, name="web") + Book.block(*bottom, E=12e3)
    stress = zed.stress(M_z=-137500)
    assert (zed.alpha_1 / deg, stress.alpha_k / deg, stress.alpha_m / deg) == approx((135.597, 235.914, 270), rel=1e-5)
    assert stress.part(1).at(-10, -15) == approx(13.137, rel=1e-4) == 2 * stress.part("web").max.value
    with pytest.raises(ModelError, match="jumps"):
        stress.at(-10, -15)
    readings = {(40, -25): stress.at(40, -25), (-10, -15, "web"): stress.part("web").at(-10, -15)}
    assert zed.stress_from(readings, N=0).forces == approx(stress.forces, abs=1e-6)
    assert stress.load_factor({"web": 2, 1: 100}) == approx(2 / 6.56851, rel=1e-5)


def test_limits():
    region = beam.admissible(tension=0, compression=10)
    assert np.array(region.corners) == approx(np.array([(-240e3, 0), (-120e3, -4.8e6), (0, 0), (-120e3, 4.8e6)]))
    assert region.moments(-60e3) == approx((-2.4e6, 2.4e6))
    assert region.contains(-60e3, 2.4e6) and not region.contains(-60e3, 2.5e6)
    assert (0, F * b * h**2 / 6) in Section.rectangle(b, h).admissible(F, F).corners
    disc = Section.circle(radius=2)
    fixed = disc.stress(-10, My=3)
    assert disc.stress(Mx=1).load_factor(tension=0, on_top_of=fixed) == approx(4)
    disc = Section.circle(radius=R)
    assert disc.stress(M=1).load_factor(tension=0, on_top_of=disc.stress(-F)) == F * R / 4


@pytest.mark.parametrize("seed", range(12))
def test_least_prestress_is_feasible_and_least(seed):
    rng = random.Random(seed)
    tee = Section.tee(rng.uniform(300, 600), 600, 100, 150)
    moments, limits = [rng.choice([0, -2e7, 1e8]), 2e8], {"tension": rng.choice([0, 1.5]), "compression": 40}
    design = tee.least_prestress(moments, **limits)
    assert max(design.stress(M).max.value for M in moments) == approx(limits["tension"], abs=1e-9)
    assert min(design.stress(M).min.value for M in moments) >= -40
    for e_p in np.linspace(-100, tee.distance_to("bottom"), 30):
        assert not all(
            tee.admissible(**limits).contains(-0.99 * design.F_p, M - 0.99 * design.F_p * e_p) for M in moments
        )


def test_prestress_in_symbols():
    design = Section.rectangle(b, h).least_prestress([0, M])
    assert (design.F_p, design.e_p) == (3 * M / h, h / 6)


@pytest.mark.parametrize("seed", range(24))
def test_contact_balances_the_force_anywhere_in_the_hull(seed):
    section, rng = random_section(seed), random.Random(seed)
    edge = section.shape().convex_hull.exterior.interpolate(rng.random(), normalized=True).coords[0]
    at = np.array(section.centroid) + rng.choice([0.5, 0.8, 0.99]) * (np.array(edge) - section.centroid)
    contact = section.contact(50, at)
    assert contact.p_min == approx(0, abs=1e-9) and contact.area < section.A
    assert (contact.stress.compression.force, *contact.stress.compression.at) == approx((50, *at))


def test_contact_formulas():
    footing = Section.rectangle(b, a).assuming(e > a / 6, e < a / 2).contact(F, (0, e))
    assert (
        sp.simplify(footing.length - 3 * (a / 2 - e)) == 0 == sp.simplify(footing.p_max - 2 * F / (b * footing.length))
    )
    assert Section.rectangle(a, a).contact(F, (a / 4, a / 4)).p_max == 6 * F / a**2
    assert Section.rectangle(2, 2).contact(1, (0.99999, 0)).length == approx(3e-5)
    assert Section.rectangle(2, 2).contact(8, (0, 0)).at(1, 1) == 2


def heated_tee(a, E, alpha):
    return Book.stack(Book.rectangle(16 * a, 2 * a, E=3 * E / 4, alpha=alpha), Book.rectangle(4 * a, 6 * a, E=E))


@pytest.mark.parametrize("field", [{1: [(0, T0), (2 * a, 0)]}, {1: lambda y, z: T0 * (1 - z / (2 * a))}])
def test_temperature_in_symbols(field):
    heated = heated_tee(a, E0, alpha).heated(field)
    assert (heated.eps_T, heated.kappa_z_T) == (T0 * alpha / 4, -7 * T0 * alpha / (68 * a))
    assert (heated.at("top"), heated.part(2).at("top")) == (-45 * E0 * T0 * alpha / 136, 6 * E0 * T0 * alpha / 17)
    assert heated.max.value == 6 * E0 * T0 * alpha / 17


def test_temperature_fields():
    slab = Section.rectangle(3, 2, E=10, alpha=0.1)
    assert slab.heated(lambda x, y: 5 + x - 2 * y).peak.value == 0 == slab.heated(7).peak.value
    curved = slab.heated(lambda x, y: 3 * y**2)
    assert (curved.eps_T, curved.max.value, curved.min.value) == approx((0.1, 1, -2))
    assert Section.rectangle(b, 2, E=E0, alpha=alpha).heated(lambda x, y: 3 * y**2).at(0, 1) == -2 * E0 * alpha
    kinked, pairs = slab.heated(lambda x, y: max(0, y - 0.3)), slab.heated([(0.3, 0), (1, 0.7)])
    assert (kinked.kappa_x_T, kinked.max.value) == approx((pairs.kappa_x_T, pairs.max.value), rel=1e-5)
    assert pairs.tension.force == approx(pairs.compression.force)
    held = pairs + slab.stress(-pairs.N_T, Mx=-pairs.Mx_T)
    assert (held.at("top"), held.at(0), held.eps) == approx((-0.7, 0, 0))
    assert Section.circle(radius=1, E=1, alpha=1).heated(lambda x, y: x * x + y * y).eps_T == approx(0.5)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: beam.stress(M=1).at(0, 500), "no material at"),
        (lambda: beam.stress(M=1).at(500), "no material at the level"),
        (lambda: beam.stress(My=1).at("top"), "both coordinates"),
        (lambda: beam.stress(M=1).kappa, "needs the modulus"),
        (lambda: beam.stress(M=1, Mx=1), "Give one of them"),
        (lambda: beam.stress(N=math.nan), "finite"),
        (lambda: beam.stress(1) + Section.circle(radius=1).stress(1), "same section"),
        (lambda: beam.stress_from({"top": 1}), "do not fix"),
        (lambda: beam.stress_from({"top": 1, "bottom": 3, 0: 5}), "the others make the stress at 0 2, not 5"),
        (lambda: beam.stress_from({"top": 1}, Mz=3), "not Mz"),
        (lambda: beam.eccentricity_for(0), "pure bending"),
        (lambda: beam.contact(1, (0, 120)), "overturns"),
        (lambda: beam.contact(1, (60, 0)), "overturns"),
        (lambda: beam.contact(-1, (0, 0)), "greater than zero"),
        (lambda: beam.least_prestress([0, 1e6], e_p=60), "No force"),
        (lambda: beam.least_prestress([0, 1e9], compression=10), "No tendon"),
        (lambda: beam.admissible(1, -10), "is a size"),
        (lambda: beam.stress(-1).load_factor(tension=1), "never reaches"),
        (lambda: beam.stress(1).load_factor(1, on_top_of=beam.stress(1e6)), "already"),
        (lambda: beam.made_of(E=1).heated(5), "alpha"),
        (lambda: Section.profile(1, 2, 0).stress(My=1), "no bending stiffness"),
        (lambda: Section.profile(1, 2, 3).stress(M=1).max, "outline"),
    ],
)
def test_impossible_questions_name_their_cause(ask, cause):
    with pytest.raises(ModelError, match=cause):
        ask()
