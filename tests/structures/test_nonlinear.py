"""Bars with play, and bars with laws of their own."""

import math
import random

import pytest
import sympy as sp
from scipy.optimize import brentq

from mechlib import ModelError, Truss, kN_m

PANEL = Truss(2e4).joints(A=(0, 0), B=(4, 0), C=(4, 3), D=(0, 3)).bars("AB", "BC", "CD", "DA", "AC", "BD")
PANEL = PANEL.pin("A").roller("B")
L, EA, P, c, R = sp.symbols("L EA P c R")


def cubic(N):
    return N / 2e4 * (1 + (N / 10) ** 2)


def test_a_determinate_nonlinear_bar_in_symbols():
    hanger = Truss(EA).joints(A=(0, L), B=(0, 0)).bars("AB").pin("A").roller("B", track="y").force("B", Fy=-P)
    result = hanger.nonlinear("AB", lambda N: (N / c) ** 3).solve()
    energy = result.strain_energy()
    assert result.unit_load("B").value == -result.displacement("B").y == L * P**3 / c**3 == energy.complementary.diff(P)
    assert energy.total == 3 * energy.complementary


def test_iteration_agrees_with_the_compatibility_equation():
    truss = PANEL.force("C", Fx=60).nonlinear("AC", cubic).nonlinear("BC", cubic)
    (equation,) = truss.compatibility({"BD": R})
    result = truss.solve()
    assert result.force("BD") == pytest.approx(brentq(sp.lambdify(R, equation), -200, 200))
    assert result.elongation("AC") == pytest.approx(5 * cubic(result.force("AC")))
    assert result.steps(kN_m)["N_BD"] == pytest.approx(result.force("BD"))


def test_complementary_energy_gives_the_displacement():
    def solved(load):
        return PANEL.force("C", Fx=load).nonlinear("AC", cubic).play("BD", compression=0.002).solve()

    rate = (solved(30.01).strain_energy().complementary - solved(29.99).strain_energy().complementary) / 0.02
    assert rate == pytest.approx(solved(30).displacement("C").x, rel=1e-6)
    assert solved(30).unit_load("C", "x").steps(kN_m)["Delta"] == pytest.approx(rate, rel=1e-6)


def test_of_two_crossed_wires_one_goes_slack():
    wired = PANEL.play("AC", compression=math.inf).play("BD", compression=math.inf)
    for load, forces in ((8, (10, 0)), (-8, (0, 10))):
        result = wired.force("C", Fx=load).solve()
        assert (result.force("AC"), result.force("BD")) == pytest.approx(forces, abs=1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_every_bar_ends_on_its_own_law(seed):
    rng = random.Random(seed)
    truss = PANEL.joint("E", 8, 1).bars("BE", "CE", "DE").force("E", Fx=rng.uniform(-30, 30), Fy=rng.uniform(-30, 30))
    *slack, curved = rng.sample(["AB", "BC", "CD", "DA", "AC", "BD", "BE", "CE", "DE"], 5)
    plays = {name: (rng.uniform(0, 0.004), rng.uniform(0, 0.004)) for name in slack}
    for name, (tension, compression) in plays.items():
        truss = truss.play(name, tension=tension, compression=compression)
    result = (truss.nonlinear(curved, cubic) if seed % 2 else truss).solve()
    for name, (tension, compression) in plays.items():
        force = result.force(name)
        taken = result.elongation(name) - force * result.member(name).length / 2e4
        assert -compression - 1e-9 <= taken <= tension + 1e-9
        assert abs(force) < 1e-7 or taken == pytest.approx(tension if force > 0 else -compression)
    law = cubic(result.force(curved)) if seed % 2 else result.force(curved) / 2e4
    assert result.elongation(curved) == pytest.approx(law * result.member(curved).length, abs=1e-10)


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: PANEL.play("AC", tension=-1), "zero or more"),
        (lambda: PANEL.play("AZ", tension=1).solve(), "no member named"),
        (lambda: PANEL.play("AC", tension=1).play("AC", tension=2).solve(), "twice"),
        (lambda: PANEL.nonlinear("AC", 3), "function of its force"),
        (lambda: PANEL.nonlinear("AC", lambda N: N**0.5).force("C", Fx=-1).solve(), "strain of bar AC"),
        (lambda: PANEL.nonlinear("AC", cubic).force("C", Fx=P).solve(), "needs numbers"),
        (lambda: PANEL.nonlinear("AC", cubic).flexibility("C"), "linear structure"),
        (lambda: PANEL.compatibility({"AC": R, "BD": P}), "Name 1 bar"),
        (
            lambda: PANEL.play("AC", compression=math.inf).play("BD", tension=math.inf).force("C", Fx=-5).solve(),
            "slack",
        ),
    ],
)
def test_impossible_bars(build, words):
    with pytest.raises(ModelError, match=words):
        build()
