import itertools
import math
import random

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import Beam, Frame, ModelError, kN_m
from mechlib.books.mechanics import Beam as BookBeam
from mechlib.structures import collapse, trial_mechanism

L, a, w, W, M_p = sp.symbols("L a w W M_p", positive=True)
PROPPED = Beam(1, 1).pin(0).clamp(1).distributed(0, 1, -1)


def portal(H, V, half=4, height=4):
    frame = Frame(1).joints(A=(0, 0), B=(0, height), C=(half, height), D=(2 * half, height), E=(2 * half, 0))
    return frame.members("AB", "BC", "CD", "DE").clamp("A").clamp("E").force("B", Fx=H).force("C", Fy=-V)


def random_beam(rng):
    supports = np.cumsum([0, *(rng.uniform(2, 6) for _ in range(rng.randint(1, 4)))]).tolist()
    length = supports[-1] + rng.choice([0, 1.2])
    beam = Beam(length, 1).clamp(0) if rng.random() < 0.6 else Beam(length, 1).pin(0)
    for x in supports[1:]:
        beam = beam.clamp(x) if rng.random() < 0.2 else beam.roller(x)
    beam = beam.distributed(rng.uniform(0, 1), length, rng.uniform(-5, -1), rng.uniform(-5, 1))
    beam = beam.force(rng.uniform(0, length), rng.uniform(-9, 4)).couple(rng.uniform(0, length), rng.uniform(-6, 6))
    return beam, {(0, length): rng.uniform(5, 9), (rng.uniform(0, length), length): rng.uniform(5, 15)}


def random_frame(rng):
    bays, storeys = rng.randint(1, 2), rng.randint(1, 2)
    frame, capacities = Frame(1), {}
    for i, j in itertools.product(range(bays + 1), range(storeys + 1)):
        frame = frame.joint(f"{i}{j}", 6 * i + rng.uniform(-1, 1), 4 * j + rng.uniform(-1, 1))
        frame = frame if j else rng.choice([frame.clamp, frame.pin])(f"{i}{j}")
        for other in [f"{i}{j - 1}"] * (j > 0) + [f"{i - 1}{j}"] * (i * j > 0):
            name = f"m{len(capacities)}"
            capacities[name] = rng.uniform(20, 60)
            frame = frame.member(*rng.sample([other, f"{i}{j}"], 2), name=name)
            frame = frame.distributed(name, rng.uniform(-4, 0), direction=rng.choice(["y", "across"]))
    return frame.force(f"0{storeys}", Fx=rng.uniform(0, 12)), capacities


@pytest.mark.parametrize("build", [random_beam, random_frame])
@pytest.mark.parametrize("seed", range(25))
def test_the_mechanism_meets_the_lower_bound(build, seed):
    model, capacities = build(random.Random(seed))
    found = collapse(model, capacities)
    absorbed, supplied = sum(it.moment * it.rotation for it in found.hinges), sum(it.work for it in found.terms)
    assert absorbed / supplied == approx(found.load_factor, rel=1e-7)
    assert found.lower_bound == approx(found.load_factor, rel=1e-6)
    assert all(it.moment * it.rotation > 0 for it in found.hinges)
    if build is random_frame:
        # The elastic solver is a third witness: the moments balance the loads if they do the same virtual work.
        elastic, bent = model.solve(), model.force("01", Fx=1).solve()
        work = [
            sum((field(name) * bent.member(name).moment).integral() for name in capacities)
            for field in (found.moment_in, lambda name: elastic.member(name).moment * found.load_factor)
        ]
        assert work[0] == approx(work[1], rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_no_set_of_hinges_does_better(seed):
    rng = random.Random(seed)
    frame = portal(rng.uniform(0.2, 3), rng.uniform(0.2, 3), rng.uniform(2, 5))
    capacities = {name: rng.uniform(1, 2) for name in ("AB", "BC", "CD", "DE")}
    trials = [trial_mechanism(frame, list(it), capacities) for it in ("BCD", "ABDE", "ACDE", "ABCE")]
    true = collapse(frame, capacities).load_factor
    assert min(it.load_factor for it in trials) == approx(true)
    assert all(it.lower_bound <= true * (1 + 1e-9) for it in trials)


@pytest.mark.parametrize(("length", "load", "capacity"), [(1, 1, 1), (5000, 12, 8e7), (1e-3, 1e6, 1e-4)])
def test_the_hinge_under_a_uniform_load_in_any_units(length, load, capacity):
    found = collapse(Beam(length, 1).pin(0).clamp(length).distributed(0, length, -load), capacity)
    assert found.load_factor * load * length**2 / capacity == approx(6 + 4 * math.sqrt(2), rel=1e-9)
    assert found.hinges[0].at / length == approx(math.sqrt(2) - 1, rel=1e-8)


def test_formulas():
    beam = Beam(L, 1).pin(0).clamp(L)
    found = collapse(beam.distributed(0, L, -w), M_p)
    assert sp.expand(found.load_factor * w * L**2 / M_p) == 6 + 4 * sp.sqrt(2)
    assert sp.simplify(found.moment(found.hinges[0].at)) == M_p
    assert sp.simplify(found.steps()["load_factor"] - found.load_factor) == 0
    assert collapse(beam.force(a, -W), M_p).M_p_required.equals(W * a * (L - a) / (L + a))
    assert collapse(portal(W, W, L, L), M_p).load_factor == 3 * M_p / (W * L)
    assert trial_mechanism(PROPPED, [a, 1]).M_p_required.equals(a * (1 - a) / (2 * (1 + a)))
    with pytest.raises(ModelError, match="depends on the ratios"):
        collapse(portal(W, w, L, L), M_p)


def test_unequal_capacities():
    assert collapse(PROPPED, 1, hogging=2).hinges[0].at == approx((math.sqrt(3) - 1) / 2)
    weak_columns = collapse(portal(0, 1), {"AB": 1, "BC": 2, "CD": 2, "DE": 1})
    assert weak_columns.load_factor == approx(1.5)
    assert [it.place for it in weak_columns.hinges][::2] == ["B, in AB", "D, in DE"]
    assert collapse(portal(1, 9), {"AB": 1, "BC": math.inf, "CD": math.inf, "DE": 1}).load_factor == approx(1)


def test_stiffness_settlement_and_notation_change_nothing():
    beam = Beam(1, 7).spring(0, 3, settlement=-0.1).clamp(1).distributed(0, 1, -1).curvature(0, 1, 5)
    for other in (beam, BookBeam(1, 1).pin(0).clamp(1).distributed(0, 1, 1)):
        assert collapse(other).load_factor == approx(collapse(PROPPED).load_factor)
        assert collapse(other).moment(1) == approx(-1)


def test_a_couple_turns_between_two_hinges():
    beam = Beam(4, 1).clamp(0).clamp(4).couple(1, 5)
    for found in (collapse(beam, 10), trial_mechanism(beam, [(1, "left"), (1, "right")], 10)):
        assert found.steps()["load_factor"] == approx(4)


def test_real_hinges_bars_and_loads_of_any_shape():
    assert collapse(Beam(4, 1).clamp(0).clamp(4).hinge(1).force(1, -3), 9).load_factor == approx(4)
    tied = Frame(1, EA=1).joints(A=(0, 0), B=(4, 0), C=(0, 3)).members("AB").bar("B", "C").clamp("A").pin("C")
    assert collapse(tied.force("AB", Fy=-1, at=2), {"AB": 2}).steps()["load_factor"] == approx(3)
    wave = Beam(1, 1).clamp(0).clamp(1).distributed(0, 1, lambda x: -math.sin(math.pi * x))
    assert collapse(wave).load_factor == approx(2 * math.pi**2)


def test_steps_and_figures():
    trial = trial_mechanism(PROPPED, [0.5, 1])
    assert (trial.steps(kN_m)["load_factor"], trial.steps()["lambda_safe"]) == approx((12, 11.52))
    design = trial.design(300e3, load_factor=2, shape_factor=1.15)
    assert design.steps(kN_m)["Z"] == approx(design.Z) == 2 / 12 / 1.15 / 300e3
    assert trial.figure(kN_m).faults() == collapse(portal(1, 1.5), 100).figure(kN_m).faults() == []


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda: collapse(PROPPED.solve()), "unsolved"),
        (lambda: collapse(PROPPED, 0), "greater than zero"),
        (lambda: collapse(PROPPED, {(0, 0.5): 1}), "no plastic moment from 0.5 to 1"),
        (lambda: collapse(PROPPED, {(0, 2): 1}), "lie on the beam"),
        (lambda: collapse(portal(1, 1), {"XY": 1}), "no member"),
        (lambda: collapse(Beam(1, 1).pin(0).clamp(1).force(0, -1)), "cannot cause collapse"),
        (lambda: collapse(portal(0, 0).force("B", Fy=-1)), "cannot cause collapse"),
        (lambda: collapse(Beam(1, 1).pin(0).force(1, -1)), "mechanism"),
        (lambda: trial_mechanism(PROPPED, [0.5]), "do not make a mechanism"),
        (lambda: trial_mechanism(PROPPED, [0.2, 0.5, 1]), "2 independent ways"),
        (lambda: trial_mechanism(PROPPED, [0, 0.5, 1]), "never a moment"),
        (lambda: trial_mechanism(PROPPED, [2, 1]), "off the beam"),
        (lambda: trial_mechanism(PROPPED.couple(0.5, 1), [0.5, 1]), "differs"),
        (lambda: trial_mechanism(portal(0, 1), list("ABDE")), "no work"),
    ],
)
def test_impossible_input(ask, words):
    with pytest.raises(ModelError, match=words):
        ask()
