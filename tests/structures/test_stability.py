import math
import random
import re

import numpy as np
import pytest
import sympy as sp
from pytest import approx
from scipy.optimize import brentq
from scipy.special import jn_zeros, jv

from mechlib import RIGID, Beam, Frame, ModelError, N_mm, ThinWalled, Truss
from mechlib.continuum import StressStrain
from mechlib.exercises import a08
from mechlib.structures import beam_column, buckling, flexural_torsional_buckling, inelastic_buckling, southwell

L, EI, P, k, c, a, x = sp.symbols("L EI P k c a x", positive=True)
PINNED = Beam(1, 1).pin(0).pin(1)
EXACT = Beam(L, EI).pin(0).pin(L)
PORTAL = Frame(1).joints(A=(0, 0), B=(0, 1), C=(1, 1), D=(1, 0)).members("AB", "BC", "CD").clamp("A").clamp("D")
PORTAL = PORTAL.force("B", Fy=-1).force("C", Fy=-1)


def random_column(seed):
    rng = random.Random(seed)
    length = rng.randint(4, 8)
    beam = Beam(length, rng.randint(1, 9)).pin(0).stiffness(1, rng.randint(2, 3), rng.randint(1, 20))
    beam = beam.rotational_spring(0, rng.randint(1, 5)).spring(rng.randint(1, 3), rng.randint(0, 4))
    return rng.choice([beam, beam.pin(length), beam.clamp(length), beam.pin(length).hinge(2, k=3)])


@pytest.mark.parametrize(
    ("beam", "ratio"),
    [
        (PINNED, 1),
        (Beam(1, 1).clamp(0), 2),
        (Beam(1, 1).clamp(0).clamp(1), 0.5),
        (Beam(1, 1).clamp(0).pin(1), 0.6991557),
    ],
)
def test_effective_lengths(beam, ratio):
    assert buckling(beam).effective_length() == approx(ratio)


def test_modes_and_units_of_any_size():
    result = buckling(Beam(3000, 2e13).pin(0).pin(3000), modes=6)
    assert result.loads == approx([(n * math.pi / 3000) ** 2 * 2e13 for n in range(1, 7)], rel=1e-8)
    assert result.modes[1]([375, 750, 2250]) == approx([0.5**0.5, 1, -1])


def test_varying_stiffness_and_self_weight_match_bessel_roots():
    assert buckling(Beam(1, lambda x: 1 - x).clamp(0)).load == approx(jn_zeros(0, 1)[0] ** 2 / 4)
    greenhill = (1.5 * brentq(lambda t: jv(-1 / 3, t), 1, 3)) ** 2
    assert buckling(Beam(1, 1).clamp(0), compression=lambda x: 1 - x).load == approx(greenhill)
    post = Frame(1).joints(A=(0, 0), B=(0, 1)).members("AB").clamp("A").distributed("AB", -2)
    assert (buckling(post).load, buckling(post).factor) == approx((greenhill, greenhill / 2))


def test_foundation_and_shear():
    waves = min((n * math.pi) ** 2 + 1e4 / (n * math.pi) ** 2 for n in range(1, 9))
    assert buckling(PINNED, foundation=1e4).load == approx(waves)
    assert buckling(Beam(1, RIGID), foundation=12).load == approx(1)
    assert buckling(Beam(1, 1, GA=20).pin(0).pin(1)).load == approx(1 / (1 / math.pi**2 + 1 / 20))


def test_portal_sways_whichever_way_it_stands():
    sway = brentq(lambda u: u / math.tan(u) + 6, 2, 3.1) ** 2
    assert buckling(PORTAL).load == approx(sway)
    tilted = Frame(1).joints(A=(0, 0), B=(-0.6, 0.8), C=(0.2, 1.4), D=(0.8, 0.6)).members("AB", "CB", "CD")
    tilted = tilted.clamp("A").clamp("D").force("B", Fx=0.6, Fy=-0.8).force("C", Fx=0.6, Fy=-0.8)
    assert buckling(tilted).load == approx(sway)
    assert buckling(PORTAL).mode("B", "x") == approx(buckling(PORTAL).mode("C", "x"))


def test_a_leaning_bar_weakens_the_column_that_holds_it():
    frame = Frame(1).joints(A=(0, 0), B=(0, 1), C=(1, 1), D=(1, 0)).members("AB").bars("BC", "CD")
    assert buckling(frame.clamp("A").pin("D").force("C", Fy=-1)).loads == approx((3,))


@pytest.mark.parametrize("seed", [2, 3])
def test_the_load_is_the_first_root_of_the_equation(seed):
    result = buckling(random_column(seed))
    determinant = sp.lambdify(P, result.equation(P).lhs)
    signs = np.sign([determinant(result.load * it) for it in [*np.linspace(0.02, 1 - 1e-6, 40), 1 + 1e-6]])
    assert len(set(signs[:-1])) == 1
    assert signs[-1] == -signs[0]


@pytest.mark.parametrize("seed", range(12))
def test_rayleigh_lies_above_and_ritz_closes_in(seed):
    beam = random_column(seed)
    power = sum(1 + (it.kind == "clamp") for it in beam.supports if it.at == beam.length)
    shapes = [lambda x, n=n: x**n * (beam.length - x) ** power for n in range(1, 5)]
    exact, one, four = (buckling(beam, trial=it).load for it in (None, shapes[0], shapes))
    assert exact < four < one


def test_closed_forms():
    assert buckling(EXACT).load == sp.pi**2 * EI / L**2
    assert buckling(Beam(L, RIGID).pin(0).spring(L, k).rotational_spring(0, c)).load == (c + k * L**2) / L
    assert buckling(EXACT, trial=x * (L - x)).load == 12 * EI / L**2
    assert buckling(EXACT, trial=x * (L - x), energy="moment").load == 10 * EI / L**2
    assert buckling(Beam(L, EI).clamp(0), trial=x**2, energy="moment").load == 5 * EI / (2 * L**2)
    bedded = buckling(Beam(L, EI).clamp(0).pin(L), foundation=k, trial=x**2 * (L - x) * (3 * L - 2 * x)).load
    assert sp.expand(bedded) == 21 * EI / L**2 + 19 * k * L**2 / 216


def test_a_load_that_changes_mode_with_the_spring_has_no_one_formula():
    result = buckling(Beam(L, EI).pin(0).spring(L, k))
    with pytest.raises(ModelError, match="no closed form"):
        _ = result.load
    assert "characteristic" in result._repr_markdown_()


def test_a_solved_deflection_serves_as_a_trial_shape():
    assert buckling(PINNED, trial=PINNED.force(0.5, -1).solve().deflection).load == approx(10)


@pytest.mark.parametrize(
    ("beam", "options"),
    [
        (
            lambda L, EI: Beam(L, EI).pin(0).pin(L),
            lambda L: {"bow": lambda x: x * (L - x) / 9, "eccentricity": (1, -2)},
        ),
        (lambda L, EI: Beam(L, EI).clamp(0).force(L / 2, 3), lambda L: {"bow": [(0, 0), (L / 2, 1), (L, 0)]}),
        (lambda L, EI: Beam(L, EI).clamp(0).pin(L, settlement=1).distributed(0, L, 1, 4), lambda L: {}),
    ],
)
def test_beam_column_in_symbols_matches_numbers(beam, options):
    exact, numeric = beam_column(beam(L, EI), P, **options(L)), beam_column(beam(2, 5), 2.5, **options(2))
    for name in ("moment", "offset"):
        formula = getattr(exact, name)(L / 2)
        assert float(formula.subs({L: 2, EI: 5, P: 2.5})) == approx(getattr(numeric, name)(1))


def test_beam_column_standard_results():
    assert beam_column(PINNED, 5, eccentricity=0.1).moment(0.5) == approx(0.5 / math.cos(5**0.5 / 2))
    assert beam_column(PINNED, 9.8, bow=0.1).offset(0.5) == approx(0.1 / (1 - 9.8 / math.pi**2))
    assert beam_column(PINNED.force(0.5, -1), -400).moment(0.5) == approx(math.tanh(10) / 40)
    assert beam_column(PINNED.force(0.5, -1), 0).stress(area=1, W=2) == approx(0.125)
    assert beam_column(PINNED, 5).M_max == 0


def test_southwell_recovers_the_column():
    loads = [0, 2, 4, 6, 8]
    line = southwell(loads, [beam_column(PINNED, load, bow=0.03).deflection(0.5) for load in loads])
    assert (line.load, line.bow) == approx((math.pi**2, 0.03))


def test_inelastic_columns():
    steel = StressStrain.from_landmarks(E=2e5, f_y=250, eps_pl=0.02, f_t=400, eps_t=0.2)
    assert [inelastic_buckling(steel, it).sigma_cr for it in (2, 40, 200)] == approx([250, 250, 5 * math.pi**2])
    bilinear = StressStrain.elastic_plastic(2e5, 250, E_t=2e4)
    assert inelastic_buckling(bilinear, 20).sigma_cr == approx(50 * math.pi**2)


def test_turning_a_section_changes_no_load():
    points, turn = np.array([(30, 25), (0, 25), (0, -25), (18, -25)]), np.array([[0.8, 0.6], [-0.6, 0.8]])
    sections = [ThinWalled.path(it.tolist(), 1.5, E=7e4, G=26e3) for it in (points, points @ turn + 7)]
    first, second = (flexural_torsional_buckling(it, 700) for it in sections)
    assert first.loads == approx(second.loads)
    assert first.load < min(first.P_xx, first.P_yy, first.P_theta)


def test_a_channel_turns_about_a_point_beyond_its_shear_centre():
    result = flexural_torsional_buckling(ThinWalled.channel(40, 40, 1.5, E=7e4, G=26e3), 1000)
    _, v, theta = result.modes[0]
    assert result.x_s < 0 < v / theta
    exact = flexural_torsional_buckling(ThinWalled.channel(40, 40, 1.5, E=7e4, G=26e3), L, torsion_ends="pinned")
    assert float(exact.load.subs(L, 1000)) == approx(result.load)


@pytest.mark.parametrize(
    ("result", "name", "expected"),
    [
        (lambda: buckling(Beam(2.5, 3).clamp(0).spring(2.5, 0.37)), "P_cr", lambda it: it.load),
        (lambda: buckling(Beam(2, lambda x: 3 - x).clamp(0)), "P_cr", lambda it: it.load),
        (lambda: buckling(Beam(L, EI).clamp(0)), "P_cr", lambda it: it.load),
        (lambda: buckling(PORTAL), "lam", lambda it: it.factor),
        (lambda: buckling(PINNED, trial=x * (1 - x), energy="moment"), "P_cr", lambda it: it.load),
        (lambda: buckling(PINNED, trial=[x * (1 - x), (x * (1 - x)) ** 2]), "P_cr", lambda it: it.load),
        (
            lambda: beam_column(PINNED.force(0.7, -2).distributed(0, 1, 1), 4, eccentricity=(0.1, 0.3), bow=0.05),
            "M_mid",
            lambda it: it.moment(0.5),
        ),
        (lambda: beam_column(Beam(1, 1).clamp(0).force(1, -1), 1), "M", lambda it: -math.tan(1)),
        (lambda: inelastic_buckling(StressStrain.ramberg_osgood(7e4, 300, 9), 30, area=2), "P_cr", lambda it: it.load),
        *(
            (lambda s=s: flexural_torsional_buckling(s(30, 40, 2, E=7e4, G=26e3), 600), "P_cr", lambda it: it.load)
            for s in (ThinWalled.channel, ThinWalled.zed, ThinWalled.tee, ThinWalled.angle, ThinWalled.i_section)
        ),
    ],
)
def test_steps_end_on_the_solvers_answer(result, name, expected):
    result = result()
    steps, value = result.steps(N_mm), expected(result)
    assert steps[name] == (value if isinstance(value, sp.Basic) else approx(value))
    assert "Step 1" in steps._repr_markdown_()


def test_figures_are_clean():
    channel = flexural_torsional_buckling(ThinWalled.channel(40, 40, 1.5, E=7e4, G=26e3), 1000)
    for result in (buckling(PORTAL), buckling(random_column(1)), beam_column(PINNED, 5, eccentricity=0.01), channel):
        assert result.figure(N_mm).faults() == []


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: buckling(Beam(1, 1).pin(0)), "mechanism"),
        (lambda: buckling(Beam(1, RIGID).pin(0).pin(1)), "cannot buckle"),
        (lambda: buckling(PINNED, compression=-1), "cannot buckle"),
        (lambda: buckling(PINNED.solve()), "without .solve"),
        (lambda: buckling(PINNED, modes=1.5), "whole number"),
        (lambda: buckling(PINNED, compression=[(0, 2, 1)]), "off the beam"),
        (lambda: buckling(Beam(1, lambda x: 1 if x < 0.3 else 9).pin(0).pin(1)), "does not settle"),
        (lambda: buckling(Frame(1).joints(A=(0, 0), B=(0, 1)).members("AB").clamp("A")), "has none"),
        (lambda: buckling(Truss(1).joints(A=(0, 0), B=(0, 1)).bars("AB").pin("A").roller("B", track="y")), "no EI"),
        (lambda: buckling(PINNED, trial="x*(1-x)"), "is text"),
        (lambda: buckling(PINNED, trial=lambda x: x**2), "no deflection at the pin"),
        (lambda: buckling(Beam(L, EI).clamp(0), trial=x), "no slope at the clamp"),
        (lambda: buckling(PINNED, trial=1 - abs(2 * x - 1)), "corner"),
        (lambda: buckling(PINNED.stiffness(0, 0.5, RIGID), trial=x * (1 - x)), "bends the rigid part"),
        (lambda: buckling(Beam(1, 1).clamp(0).pin(1), trial=x**2 * (1 - x), energy="moment"), "only in a pin-ended"),
        (lambda: beam_column(PINNED, 10, bow=0.1), "reaches the buckling load, 9.87"),
        (lambda: beam_column(PINNED, 1, bow=[(0, 0), (0.5, 1)]), "corners"),
        (lambda: southwell([1, 2, 3], [1, 2, 3]), "grow faster"),
        (lambda: flexural_torsional_buckling(ThinWalled.channel(1, 1, 0.1, E=1, G=1), 9, ends="glued"), "pinned"),
    ],
)
def test_refusals_name_the_cause(call, words):
    with pytest.raises(ModelError, match=words):
        call()


def test_an_estimate_gives_any_mix_and_its_steps_take_the_books_letter():
    estimate = buckling(PINNED, trial=[x * (1 - x), x**2 * (1 - x) ** 2])
    assert estimate.quotient(1, 0) == approx(12)
    assert estimate.quotient(*estimate.mode.amplitudes) == approx(estimate.factor)
    assert list(estimate.quotient([1, 0], [0, 1])) == approx([12, 42])
    for result in (estimate, buckling(PINNED)):
        assert "x" not in re.sub(r"[a-z]{3,}", "", result.steps(along="z")._repr_markdown_())
    for call, words in ((lambda: estimate.quotient(1), "each of the 2"), (lambda: estimate.steps(along="y"), "along")):
        with pytest.raises(ModelError, match=words):
            call()


@pytest.mark.parametrize("seed", range(4))
def test_the_spring_of_the_exercise_gives_the_load_asked_for(seed):
    times, length, EI = (a08.spring.numbers(seed)[it] for it in ("times", "length", "EI"))
    P_0, k = (it.answer for it in a08.spring.deal(seed).problem.parts)
    assert buckling(Beam(length, EI * 1e9).clamp(0).spring(length, k)).load == approx(times * 1e3 * P_0)
