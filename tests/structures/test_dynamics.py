import math
import random

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import RIGID, Beam, Frame, Grillage, ModelError, N_m, Truss
from mechlib.structures import vibration

L, EI, GJ, m, x = sp.symbols("L EI GJ m x", positive=True)
CANTILEVER = Beam(1, 1).clamp(0)
PORTAL = Frame(1).joints(A=(0, 0), B=(0, 1), C=(1, 1), D=(1, 0)).members("AB", "BC", "CD").clamp("A").clamp("D")
CRANK = Grillage(2, 1).joints(A=(0, 0), B=(2, 0), C=(2, 1)).members("AB", "BC").clamp("A")


def random_frame(seed):
    rng = random.Random(seed)
    corners = {"B": (rng.uniform(-1, 1), rng.uniform(2, 4)), "C": (rng.uniform(3, 5), rng.uniform(2, 4))}
    frame = Frame(rng.uniform(1, 9), EA=rng.choice([RIGID, 50]), GA=rng.choice([RIGID, 30]))
    frame = frame.joints(A=(0, 0), D=(4, 0), **corners).members("AB", "CD").member("B", "C", EI=rng.choice([RIGID, 4]))
    frame = frame.clamp("A").roller("D", track=0.4).spring("C", 2, direction=1)
    return frame.hinge("C", "CD", k=rng.uniform(1, 4)).stiffness("AB", 0.5, 1.5, lambda x: 2 + x)


@pytest.mark.parametrize(
    ("beam", "roots"),
    [
        (CANTILEVER, [1.8751041, 4.6940911, 7.8547574]),
        (Beam(1, 1).clamp(0).clamp(1), [4.7300407, 7.8532046, 10.9956078]),
        (Beam(1, 1), [4.7300407, 7.8532046, 10.9956078]),
        (Beam(1, 1).pin(0), [3.9266023, 7.0685827, 10.2101761]),
    ],
)
def test_uniform_beams(beam, roots):
    assert vibration(beam, mass_per_length=1, free=True).omegas == approx(np.square(roots))


def test_a_wedge_a_rod_and_a_timoshenko_beam():
    wedge = Beam(1, lambda x: (1 - x) ** 3).clamp(0)
    assert vibration(wedge, mass_per_length=lambda x: 1 - x).omega == approx(5.31510, rel=1e-5)
    rod = Truss(4).joints(A=(0, 0), B=(1, 0)).bars("AB").pin("A").roller("B")
    assert vibration(rod, mass_per_length=1).omegas == approx([math.pi, 3 * math.pi, 5 * math.pi])
    deep = vibration(Beam(math.pi, 1, GA=3).pin(0).pin(math.pi), mass_per_length=1, inertia_per_length=0.2)
    assert deep.omega_squared[0] == approx(min(np.roots([0.2 / 3, -(1 + 0.2 + 1 / 3), 1])))


@pytest.mark.parametrize("seed", range(8))
def test_flexibilities_and_series_agree_on_random_frames(seed):
    frame, points = random_frame(seed), {"masses": {"B": 2, "C": (1, 3), ("CD", 1): 1.5}, "inertias": {"B": 0.4}}
    lumped, series = vibration(frame, **points, modes=2), vibration(frame, **points, modes=2, free=True)
    assert lumped.omegas == approx(series.omegas)
    for first, second in zip(lumped.modes, series.modes, strict=True):
        assert first.curves["CD"][1] == approx(second.curves["CD"][1], abs=1e-5)


@pytest.mark.parametrize("seed", range(12))
def test_rayleigh_lies_above_and_ritz_closes_in(seed):
    rng = random.Random(seed)
    beam = Beam(3, rng.uniform(1, 9)).clamp(0).stiffness(0, rng.uniform(0.5, 2), 12).spring(rng.uniform(1, 3), 2)
    loads = {"masses": {rng.uniform(1, 3): 2}, "inertias": {3: rng.random()}, "mass_per_length": lambda x: 2 - x / 2}
    shapes = [lambda x, n=n: x**n for n in range(2, 7)]
    exact, one, five = (vibration(beam, **loads, trial=it) for it in (None, shapes[0], shapes))
    assert exact.omega < five.omega < min(one.omega, 1.1 * exact.omega)
    assert exact.omegas[1] < five.omegas[1]


def test_modes_are_orthogonal_and_pass_through_their_amplitudes():
    masses = {0.4: 3, 0.7: 1, 1: 2}
    result = vibration(CANTILEVER, masses)
    shapes = np.array(result.amplitudes)
    products = shapes * list(masses.values()) @ shapes.T
    assert products - np.diag(products.diagonal()) == approx(0, abs=1e-9)
    assert result.modes[2](list(masses)) == approx(shapes[2])


def test_masses_that_move_together_make_one_mode():
    assert vibration(PORTAL, {"B": 1, "C": 1}).omega_squared == approx((84 / 5 / 2,))
    assert len(vibration(CANTILEVER, {0: 5, 1: 1}).omegas) == 1


def test_closed_forms():
    beam = Beam(L, EI).pin(0).pin(L)
    assert vibration(beam, {L / 2: m}).omega_squared == (48 * EI / (m * L**3),)
    assert vibration(beam, mass_per_length=m).omega_squared[1] == 16 * sp.pi**4 * EI / (m * L**4)
    assert vibration(beam, mass_per_length=m, trial=x * (L - x)).omega_squared == (120 * EI / (m * L**4),)
    assert vibration(beam, {L / 4: m, L / 2: m, 3 * L / 4: m}).amplitudes[:2] == ((1, sp.sqrt(2), 1), (1, 0, -1))


def test_a_mass_on_a_rigid_arm_in_symbols_matches_numbers():
    def tube(L, EI, GJ, m):
        model = Grillage(EI, GJ, GA=9 * EI / L**2).joints(A=(0, 0), B=(L, 0), C=(L, L / 2)).members("AB").clamp("A")
        return vibration(model.member("B", "C", EI=RIGID, GJ=RIGID, GA=RIGID), {"B": m, "C": 2 * m})

    exact, numeric, values = tube(L, EI, GJ, m), tube(2, 3, 5, 7), {L: 2, EI: 3, GJ: 5, m: 7}
    assert [float(it.subs(values)) for it in exact.frequencies] == approx(numeric.frequencies)
    assert float(exact.amplitudes[1][1].subs(values)) == approx(numeric.amplitudes[1][1])


@pytest.mark.parametrize(
    "result",
    [
        lambda: vibration(CANTILEVER.spring(0.5, 9), {1: 2}),
        lambda: vibration(CANTILEVER, {1: 2}, inertias={1: 0.1}),
        lambda: vibration(CRANK, {"C": 1}, inertias={"C": 0.1}),
        lambda: vibration(PORTAL, {"B": 1, "C": 1, ("BC", 0.5): 2}),
        lambda: vibration([[2, 1], [1, 3]], [1, 2]),
        lambda: vibration(CANTILEVER, mass_per_length=1),
    ],
)
def test_steps_end_on_the_solvers_answer(result):
    result = result()
    steps = result.steps(N_m)
    assert [steps[f"f_{n + 1}"] for n in range(len(result.omegas))] == approx(result.frequencies)
    assert ("springs" in steps._repr_markdown_()) == (len(result.omegas) == 1)


def test_steps_give_mode_ratios_and_estimates():
    result = vibration(CANTILEVER, {0.5: 2, 1: 1})
    assert [result.steps()["ratio_1"], result.steps()["ratio_2"]] == approx([it[1] for it in result.amplitudes])
    estimate = vibration(CANTILEVER, {1: 1}, mass_per_length=1, trial=x**2)
    assert estimate.steps(N_m)["f"] == approx(estimate.frequency)


def test_figures_are_clean():
    for result in (vibration(PORTAL, mass_per_length=1), vibration(CRANK, {"B": 1, "C": 2})):
        assert result.figure().faults() == []


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: vibration(CANTILEVER), "no mass"),
        (lambda: vibration(CANTILEVER, {0: 1}), "No mass can move"),
        (lambda: vibration(Beam(1, RIGID).clamp(0), mass_per_length=1), "No mass can move"),
        (lambda: vibration(CANTILEVER, {1: -1}), "zero or more"),
        (lambda: vibration(CANTILEVER, {2: 1}), "off the beam"),
        (lambda: vibration(CANTILEVER.hinge(0.5).pin(1), inertias={0.5: 1}), "on a hinge"),
        (lambda: vibration(CANTILEVER, [1, 2]), "is a dict"),
        (lambda: vibration(CANTILEVER, mass_per_length=lambda x: 0.5 - x), "zero or more"),
        (lambda: vibration(PORTAL, {"Z": 1}), "no joint"),
        (lambda: vibration(Beam(1, 1).pin(0), {1: 1}), "mechanism"),
        (lambda: vibration(Beam(1, 1).pin(0), mass_per_length=1), "mechanism"),
        (lambda: vibration(CRANK, mass_per_length=1), "lump the mass"),
        (lambda: vibration(PORTAL, {"B": 1}, trial=x), "need a Beam"),
        (lambda: vibration([[1, 2], [3, 9]], [1, 1]), "symmetric"),
        (lambda: vibration([[1, 2], [2, 1]], [1, 1]), "impossible"),
        (lambda: vibration(Beam(L, EI).clamp(0), {L: GJ}, mass_per_length=m), "no closed form"),
    ],
)
def test_refusals_name_the_cause(call, words):
    with pytest.raises(ModelError, match=words):
        call()
