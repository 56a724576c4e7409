"""Loading out of plane, against textbook formulas, the beam solver and unit loads."""

import random

import numpy as np
import pytest
import sympy as sp

from mechlib import RIGID, Beam, Grillage, ModelError, kN_m

a, b, R, EI, GJ, P, w = sp.symbols("a b R EI GJ P w")


def near(value):
    return pytest.approx(value, rel=1e-8, abs=1e-11)


def test_a_crank_and_the_choice_of_energies():
    crank = Grillage(EI, GJ).joints(A=(0, 0), B=(a, 0), C=(a, b)).members("AB", "BC").clamp("A").force("C", Fz=-P)
    result = crank.solve()
    causes = result.unit_load("C").causes
    assert sp.expand(causes["bending"] - P * (a**3 + b**3) / (3 * EI)) == 0
    assert causes["torsion"] == P * a * b**2 / GJ == -crank.counting("torsion").solve().displacement("C").z
    assert (result.member("AB").moment(0), result.member("AB").twist(a)) == (-P * a, -P * a * b / GJ)
    assert (result.reaction("A").moment_x, result.reaction("A").moment_y) == (P * b, -P * a)
    assert result.strain_energy().torsion == P**2 * a * b**2 / (2 * GJ)


def test_bars_curved_in_plan():
    quadrant = Grillage(EI, GJ).joints(A=(R, 0), B=(0, R)).arc("A", "B", centre=(0, 0)).clamp("A")
    drop = -quadrant.force("B", Fz=-P).solve().displacement("B").z
    assert sp.expand(drop - P * R**3 * (sp.pi / (4 * EI) + (3 * sp.pi / 4 - 2) / GJ)) == 0
    bow = Grillage(EI, GJ).joints(A=(R, 0), B=(-R, 0)).arc("A", "B", centre=(0, 0)).clamp("A").clamp("B")
    girder = bow.distributed("AB", -w).solve().member("AB")
    assert sp.expand(girder.moment(sp.pi * R / 2) - w * R**2 * (4 / sp.pi - 1)) == 0


def test_crossing_beams_share_a_load_by_their_stiffness():
    cross = Grillage(EI, 0).joints(A=(-a, 0), B=(a, 0), C=(0, -b), D=(0, b), E=(0, 0)).members("AE", "EB", "CE", "ED")
    result = cross.prop("A").prop("B").prop("C").prop("D").force("E", Fz=-P).solve()
    assert result.redundancy == 1
    assert sp.simplify(result.reaction("A").z - P * b**3 / (2 * (a**3 + b**3))) == 0
    assert sp.simplify(result.steps()["R_A"] - result.reaction("A").z) == 0


@pytest.mark.parametrize("torsion", [0, 70])
def test_a_slanting_member_is_a_beam(torsion):
    grid = Grillage(90, torsion, GA=200).joints(A=(0, 0), B=(3, 4)).members("AB").clamp("A").spring("B", 30)
    member = grid.distributed("AB", -2, -5, start=1).force("AB", Fz=3, at=2).solve().member("AB")
    beam = Beam(5, 90, GA=200).clamp(0).spring(5, 30).distributed(1, 5, -2, -5).force(2, 3).solve()
    for name in ("moment", "shear", "slope", "deflection"):
        assert getattr(member, name)([0.5, 3, 5]) == near(getattr(beam, name)([0.5, 3, 5]))


@pytest.mark.parametrize("seed", range(12))
def test_unit_loads_agree_with_the_solver(seed):
    rng = random.Random(seed)
    grid = Grillage(900, 500, GA=rng.choice([RIGID, 4000])).joints(A=(0, 0), B=(4, 1), C=(5, 4), D=(-1, 3))
    grid = grid.member("A", "B").arc("B", "C", angle=rng.uniform(-4, 4)).member("C", "D", GJ=rng.choice([0, RIGID, 80]))
    grid = grid.member("D", "A").member("A", "C", EI=rng.choice([RIGID, 300])).clamp("A")
    grid = rng.choice([grid.prop("B", settlement=0.01), grid.fork("D", 0.3), grid.spring("B", 200)])
    loaded = grid.force("B", Fz=-5).couple("BC", Mx=2, My=-1, at=1).distributed("BC", -2, 1).distributed("CD", -3)
    result = loaded.solve()
    inner = result.displacement("BC", at=2)
    assert result.unit_load("BC", "up", at=2).value == near(inner.z)
    assert result.unit_load("BC", "rotation_y", at=2).value == near(inner.rotation_y)
    assert result.unit_load("D", "rotation_x").steps(kN_m)["Delta"] == near(result.displacement("D").rotation_x)
    assert result.steps(kN_m)["R_A"] == near(result.reaction("A").z)
    assert result.member("CD").twist(0) + 1 == near(1 - np.dot([6, 1], _turn(result, "C")) / 37**0.5)
    assert result.member("CD").twist(37**0.5) + 1 == near(1 - np.dot([6, 1], _turn(result, "D")) / 37**0.5)
    matrix = grid.flexibility("B", ("D", "rotation_x"))
    assert matrix == near(matrix.T)


def _turn(result, joint):
    return result.displacement(joint).rotation_x, result.displacement(joint).rotation_y


SPAN = Grillage(1, 1).joints(A=(0, 0), B=(3, 4))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: SPAN.members("AB").prop("A").prop("B").solve(), "props in one line"),
        (lambda: SPAN.members("AB").solve(), "three props"),
        (lambda: SPAN.members("AB", GJ=0).clamp("A").couple("B", Mx=1).solve(), "cannot resist"),
        (lambda: SPAN.members("AB", GJ=0).clamp("A").couple("AB", Mx=1, at=1).solve(), "cannot resist"),
        (lambda: SPAN.arc("A", "B", angle=1, GJ=0), "must not be zero"),
        (lambda: Grillage(1).member("A", "B"), "has no GJ"),
        (lambda: SPAN.members("AB").clamp("A").solve().reaction("B"), "no support"),
    ],
)
def test_impossible_grillages(build, words):
    with pytest.raises(ModelError, match=words):
        build()
