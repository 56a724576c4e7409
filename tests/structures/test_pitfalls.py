"""Inputs on which other beam, frame and truss programs have gone wrong."""

from itertools import pairwise

import pytest
import sympy as sp
from pytest import approx

from mechlib import Beam, Frame, ModelError, Truss, kN_m

F, EI = sp.symbols("F EI")


def test_load_exactly_on_a_hinge():
    result = Beam(6, EI).pin(0).roller(2).roller(6).hinge(4).force(4, -F).solve()
    assert [reaction.force for reaction in result.reactions.values()] == [-F, 2 * F, 0]
    assert result.deflection(4) == -16 * F / (3 * EI)


def test_extreme_at_an_end_with_stepped_stiffness():
    extreme = Beam(4, 1).stiffness(0, 2, 1.5).clamp(0).force(4, -20).solve().deflection.extreme()
    assert (extreme.at, extreme.value) == (4, approx(-302.22, abs=0.005))


def test_sign_of_shear_and_moment():
    result = Beam(1, 7).clamp(0).distributed(0, 1, -1).solve()
    assert (result.reaction(0).force, result.reaction(0).moment) == approx((1, 0.5))
    assert (result.shear(0), result.moment(0), result.deflection(1)) == approx((1, -0.5, -1 / 56))


def test_quarter_point_load():
    result = Beam(8, 1).pin(0).roller(8).force(2, -5).solve()
    assert (result.reaction(0).force, result.reaction(8).force) == approx((3.75, 1.25))
    assert result.deflection.max().value == 0 > result.deflection(4)


def test_symmetry_at_a_hinge():
    result = Beam(10, 8000).clamp(0).clamp(10).hinge(5).distributed(0, 10, -9).solve()
    assert (result.reaction(0).force, result.reaction(10).force) == approx((45, 45))
    assert (result.moment(0), result.moment(10)) == approx((-112.5, -112.5))
    assert result.deflection(5) == approx(-0.0878906, abs=5e-8)
    assert result.shear(5) == 0


@pytest.mark.parametrize("unit", [1e-6, 1, 1e6])
def test_cantilever_in_a_hundred_pieces(unit):
    frame = Frame(EI=5000 * unit**2)
    for index in range(101):
        frame = frame.joint(index, index / 10 * unit, 0)
    result = frame.members(*pairwise(range(101))).clamp(0).force(100, Fy=-10).solve()
    assert result.displacement(100).y == approx(-2 / 3 * unit, rel=1e-10)


@pytest.mark.parametrize("hinged_frame", [False, True])
def test_king_post_truss(hinged_frame):
    points, members = {"A": (0, 0), "B": (5, 0), "C": (2.5, 2), "D": (2.5, 0)}, ("AC", "CB", "AD", "DB", "CD")
    if hinged_frame:
        model = Frame(EI=50, EA=1e4).joints(**points).members(*members).hinge("A").hinge("B").hinge("C").hinge("D")
    else:
        model = Truss(EA=1e4).joints(**points).bars(*members)
    result = model.pin("A").pin("B").force("C", Fy=-20).solve()
    assert (result.force("AC"), result.force("CB")) == approx((-16.008, -16.008), abs=5e-4)
    assert result.reaction("A").x == approx(12.5)
    assert result.force("AD") == result.force("DB") == result.force("CD") == 0


@pytest.mark.parametrize("stiffness", [1e-9, 1, 1e15, EI])
@pytest.mark.parametrize("load", [0, -5])
def test_mechanism_names_its_hinge(stiffness, load):
    with pytest.raises(ModelError, match=r"mechanism.*hinge at x = 3"):
        Beam(6, stiffness).pin(0).roller(6).hinge(3).force(0, load).solve()


def test_point_couple():
    result = Beam(5, 1).pin(0).roller(5).couple(2.5, 10).solve()
    assert (result.reaction(0).force, result.reaction(5).force) == approx((2, -2))
    assert (result.moment(2.5, side="left"), result.moment(2.5, side="right")) == approx((5, -5))


def test_query_at_a_support():
    result = Beam(10, 300000).pin(0).roller(10).force(5, -100).solve()
    assert result.slope(0) == result.slope(0, side="left") == approx(-0.00208333, abs=5e-9)


def test_member_released_at_both_ends():
    frame = Frame(EI=1).joints(A=(0, 0), B=(10, 0)).members("AB").hinge("A", "AB").hinge("B", "AB")
    result = frame.clamp("A").clamp("B").force("AB", Fy=-100, at=2).solve()
    assert (result.member("AB").shear(0), result.member("AB").shear(10)) == approx((80, -20))
    assert result.reaction("A").moment == result.reaction("B").moment == 0


def test_small_results_are_not_rounded_away():
    result = Beam(3, 2500).clamp(0).force(3, 1).solve()
    assert "3.6 mm" in repr(result.table(kN_m))
