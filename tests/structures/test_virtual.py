"""Virtual displacements against equilibrium."""

import random

import pytest
import sympy as sp

from mechlib import Beam, Frame, ModelError, Truss, deg, kN_m
from mechlib.structures import release_support, stretch_bar, virtual_hinge, virtual_slide
from tests.structures.random_models import beam_loads, build
from tests.structures.test_williot import random_truss

BEAMS = [
    Beam(12, 50).pin(2).roller(9),
    Beam(12, 50).clamp(12),
    Beam(12, 50).clamp(0).hinge(5).roller(10, settlement=-0.1),
    Beam(12, 50).guide(0).spring(8, 30).hinge(3, k=40),
    Beam(12, 50).pin(0).roller(4).hinge(6).hinge(9).clamp(12),
]


def check(mechanism, expected):
    assert (mechanism.value, mechanism.steps(kN_m)[mechanism.name]) == pytest.approx((expected, expected), abs=1e-8)


@pytest.mark.parametrize("seed", range(20))
def test_beams(seed):
    beam = build(BEAMS[seed % 5], beam_loads(random.Random(seed))).distributed(1, 7, lambda x: x**2 / 9)
    result = beam.solve()
    for support in beam.supports:
        reaction = result.reaction(support.at)
        if support.kind != "guide":
            check(release_support(beam, support.at), reaction.force)
        if support.kind in ("clamp", "guide"):
            check(release_support(beam, support.at, "rotation"), reaction.moment)
    for x in range(13):
        for side in ("left", "right"):
            assert virtual_hinge(beam, x, side=side).value == pytest.approx(result.moment(x, side), abs=1e-8)
            assert virtual_slide(beam, x, side=side).value == pytest.approx(result.shear(x, side), abs=1e-8)
    check(virtual_hinge(beam, 4.5), result.moment(4.5))


@pytest.mark.parametrize("seed", range(12))
def test_trusses(seed):
    result = random_truss(seed)
    for bar, force in result.forces.items():
        check(stretch_bar(result.model, bar), force)


@pytest.mark.parametrize("direction", ["x", "y", "along", "across"])
def test_a_three_hinged_frame(direction):
    frame = Frame(900).joints(A=(0, 0), B=(0, 3), C=(4, 6), D=(8, 3), E=(8, -1)).members("AB", "BC", "CD", "DE")
    frame = frame.pin("A").pin("E").hinge("C").couple("B", 7).force("BC", Fx=2, Fy=-5, at=2, local=True)
    frame = frame.distributed("CD", -4, 1, direction=direction, start=1, projected=direction == "y")
    frame = frame.distributed("AB", 3, -3, direction="x")
    result = frame.solve()
    check(release_support(frame, "E", "x"), result.reaction("E").x)
    check(release_support(frame, "A", 90 * deg), result.reaction("A").y)
    check(stretch_bar(frame, "ED"), result.force("DE"))
    for member in ("AB", "BC", "CD"):
        check(virtual_hinge(frame, member, at=2), result.member(member).moment(2))
        check(virtual_slide(frame, member, at=2), result.member(member).shear(2))
    assert virtual_hinge(frame, "CD", at=2).figure(kN_m).faults() == []


def test_an_inclined_roller():
    truss = Truss(1).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").pin("A").roller("B", track=30 * deg)
    truss = truss.force("C", Fx=3, Fy=-12)
    check(release_support(truss, "B", "x"), truss.solve().reaction("B").x)
    with pytest.raises(ModelError, match="does not resist"):
        release_support(truss, "B", 30 * deg)


def test_symbols_and_the_influence_line():
    L, a, b, w = sp.symbols("L a b w", positive=True)
    mechanism = virtual_hinge(Beam(L, 1).pin(0).roller(L).distributed(0, L, -w), a)
    assert sp.expand(mechanism.value - w * a * (L - a) / 2) == sp.expand(mechanism.steps()["M"] - mechanism.value) == 0
    assert sp.simplify(mechanism.displacement(a).y + a * (L - a) / L) == 0
    with pytest.raises(ModelError, match="comes first"):
        virtual_hinge(Beam(L, 1).pin(0).roller(L).force(b, -w), a).table()


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: virtual_hinge(Beam(4, 1).clamp(0).roller(4), 2), "indeterminate"),
        (lambda: virtual_hinge(Beam(4, 1).pin(0), 2), "mechanism"),
        (lambda: virtual_hinge(BEAMS[0], 13), "off the beam"),
        (lambda: release_support(BEAMS[0], 3), "no support at"),
        (lambda: release_support(BEAMS[0], 2, "rotation"), "does not resist"),
        (lambda: release_support(BEAMS[0], 2, "x"), "does not resist"),
        (lambda: stretch_bar(BEAMS[0], "AB"), "no axial force"),
        (lambda: virtual_hinge(BEAMS[0].solve(), 2), "unsolved"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
