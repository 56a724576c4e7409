import math

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import Beam, ModelError, N_mm, Section
from mechlib.books.mechanics import Section as BookSection
from mechlib.sections import PlasticSection

b, h, d, t, E, sigma = sp.symbols("b h d t E sigma", positive=True)
SHAPES = {
    "tee": Section.tee(80, 100, 12, E=2e5),
    "triangle": Section.triangle(60, 90, E=2e5),
    "tube with an offset hole": Section.circle(radius=50, E=2e5) - Section.circle(radius=25, at=(0, 15)),
    "plates with a gap": Section.rectangle(60, 10, E=2e5) + Section.rectangle(30, 14, at=(0, 50), E=2e5),
}
BAR = PlasticSection(Section.rectangle(50, 100, E=2e5), 240)


def test_plastic_axis_of_a_symmetric_i_is_at_its_centre():
    plastic = PlasticSection(Section.i_section(100, 100, 10, 10).centred().moved((7, 31)), 1)
    assert (plastic.y_p, plastic.Z_p) == approx((31, 106000))


@pytest.mark.parametrize("modulus", [None, 1, 70e3, 210e9])
def test_the_modulus_does_not_leak_into_strength(modulus):
    assert PlasticSection(Section.rectangle(50, 100, E=modulus), 250).M_p == approx(31.25e6)


@pytest.mark.parametrize(
    ("section", "factor"),
    [
        (Section.rectangle(b, h), sp.Rational(3, 2)),
        (Section.circle(radius=b), 16 / (3 * sp.pi)),
        (Section.triangle(b, h), 8 - 4 * sp.sqrt(2)),
        (Section.polygon([(b, 0), (0, h), (-b, 0), (0, -h)]), 2),
    ],
)
def test_exact_shape_factors(section, factor):
    assert sp.simplify(PlasticSection(section, sigma).shape_factor - factor) == 0


def test_symbols_agree_with_numbers():
    values = {b: 80, h: 100, t: 12, d: 8}
    for build in (lambda b, h, t, d: Section.i_section(b, h, t, d), lambda b, h, t, d: Section.tee(6 * t, 9 * t, t)):
        exact, plain = PlasticSection(build(b, h, t, d), 250), PlasticSection(build(*values.values()), 250)
        assert [float(it.subs(values)) for it in (exact.M_p, exact.M_yp)] == approx([plain.M_p, plain.M_yp])


def test_exact_partial_yield_and_unloading_of_a_rectangle():
    plastic = PlasticSection(Section.rectangle(b, h, E=E), sigma)
    state = plastic.yielded_to(d)
    assert sp.expand(state.M - sigma * b * (h**2 / 4 - d**2 / 3)) == 0
    assert state.kappa == sigma / (E * d)
    assert plastic.bend(plastic.M_p).unloaded().stress("top") == sigma / 2
    assert state.unloaded().steps()["kappa_r"].equals(state.unloaded().kappa)


@pytest.mark.parametrize("name", SHAPES)
@pytest.mark.parametrize("share", [-0.9, 0.3, 0.8, 0.995])
def test_states_agree_with_thin_strips(name, share):
    section = SHAPES[name]
    plastic = PlasticSection(section, 250)
    edges = np.linspace(section.edge("bottom"), section.edge("top"), 321)
    y, areas = (edges[1:] + edges[:-1]) / 2, np.diff([section.below(it).about().A for it in edges])
    loaded = plastic.bend(share * plastic.M_p)
    left = loaded.unloaded()
    under_load = np.clip(-2e5 * loaded.kappa * (y - loaded.neutral_axis), -250, 250)
    residual = np.array([left.stress(it) for it in y])
    for stress, moment in ((under_load, share), (residual, 0)):
        assert stress @ areas / (250 * section.A) == approx(0, abs=1e-3)
        assert -stress @ (y * areas) / plastic.M_p == approx(moment, abs=1e-3)
        assert np.abs(stress).max() <= 250 + 1e-6
    assert approx(loaded.M) == plastic.curved(loaded.kappa).M


def test_the_axis_drifts_from_the_centroid_to_the_equal_area_axis():
    plastic = PlasticSection(SHAPES["tee"], 250)
    levels = [plastic.bend(M).neutral_axis for M in np.linspace(plastic.M_yp, plastic.M_p, 6)]
    assert levels == sorted(levels)
    assert (levels[0], levels[-1]) == approx((plastic.section.y_C, plastic.y_p))


def test_a_given_depth_of_yield():
    state = PlasticSection(Section.tee(200, 410, 10, E=200e3), 300).yielded_to(-310)
    assert (state.yielded_depth("bottom"), state.yielded_depth("top")) == approx((100, 0))
    assert approx(166e6, rel=2e-3) == state.M


def test_a_triangle_yields_again_on_unloading():
    plastic = PlasticSection(SHAPES["triangle"], 250)
    loaded = plastic.bend(0.95 * plastic.M_p)
    assert loaded.unloaded().yields_again
    assert loaded.unloaded().stress("top") == approx(250)
    assert loaded.unloaded(elastic=True).stress("top") == approx(250 * (0.95 * plastic.shape_factor - 1))
    assert loaded.unloaded().steps()["kappa_r"] < loaded.unloaded(elastic=True).steps()["kappa_r"]


def test_two_materials():
    strong, weak = Section.rectangle(10, 20, E=2e5, name="strong"), Section.rectangle(10, 20, E=7e4, name="weak")
    plastic = PlasticSection(Section.stack(strong, weak), {"strong": 300, "weak": 100})
    assert plastic.y_p == approx(-40 / 3)
    assert plastic.M_p == approx(3000 * ((40 / 3) ** 2 + (20 / 3) ** 2) / 2 + 20000 * (10 + 20 / 3))
    assert plastic.steps()["M_p"] == approx(plastic.M_p)
    assert plastic.M_yp == approx(plastic.section.stress(M=1).load_factor(tension={"weak": 100}, compression=300))
    with pytest.raises(ModelError, match="jumps"):
        plastic.bend(plastic.M_yp).stress(-20)


def test_the_books_axes_give_the_same_section():
    core, book = (PlasticSection(it.tee(80, 100, 12, E=2e5), 250) for it in (Section, BookSection))
    assert (book.M_p, book.y_p) == approx((core.M_p, -core.y_p))
    first, second = (it.bend(12e6) for it in (core, book))
    assert second.unloaded().stress("bottom") == approx(first.unloaded().stress("bottom"))
    assert second.yielded_depth("bottom") == approx(first.yielded_depth("bottom"))
    assert book.steps()["Z_p"] == approx(core.Z_p)


@pytest.mark.parametrize("ratio", [0.8, 1.2, 1.49])
def test_a_cantilever_against_its_closed_form(ratio):
    found = BAR.deflection(Beam(1000, 1).clamp(0).force(1000, -ratio * BAR.M_yp / 1000), 1000)
    first = BAR.kappa_yp * 1000**2 / 3
    expected = ratio if ratio < 1 else (5 - (3 + ratio) * math.sqrt(3 - 2 * ratio)) / ratio**2
    assert (found.loaded, found.springback) == approx((-first * expected, first * ratio), rel=1e-6)


@pytest.mark.parametrize("name", SHAPES)
def test_steps_and_figures(name):
    plastic = PlasticSection(SHAPES[name], 250)
    assert plastic.steps(N_mm)["S"] == approx(plastic.shape_factor)
    left = plastic.bend(0.85 * plastic.M_p).unloaded()
    steps = left.steps(N_mm)
    assert (steps["N"], steps["sigma_r_bottom"]) == approx((0, left.stress("bottom")))
    if name == "tee":
        assert plastic.figure(N_mm).faults() == left.figure(N_mm).faults() == []


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda: BAR.bend(31e6), "cannot carry"),
        (lambda: BAR.bend(BAR.M_p).kappa, "no limit"),
        (lambda: BAR.yielded_to(60), "outside"),
        (lambda: BAR.bend(1e6).stress(60), "outside"),
        (lambda: PlasticSection(BAR.section, -1), "greater than zero"),
        (lambda: PlasticSection(SHAPES["tee"], {"web": 250}), "no yield stress"),
        (lambda: PlasticSection(Section.rectangle(1, 2), 1).bend(0.1).kappa, "needs the modulus"),
        (lambda: PlasticSection(Section.profile(10, 100, 50, width=5, height=9), 1), "plates"),
        (lambda: BAR.deflection(Beam(1000, 1).clamp(0).force(1000, -4e4), 1000), "collapses"),
        (lambda: BAR.deflection(Beam(1000, 1).clamp(0).pin(1000).force(500, -1), 500), "determinate"),
    ],
)
def test_impossible_input(ask, words):
    with pytest.raises(ModelError, match=words):
        ask()
