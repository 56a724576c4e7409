import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import Beam, ModelError, N_mm, Section, ThinWalled
from mechlib.airframe import Span
from mechlib.structures import TwoPlaneBeam

MODULI = {"E": 70e3, "G": 27e3}
CORNERS = [(200, 40), (0, 90), (-30, -60), (180, -20)]
CELL = ThinWalled.path(CORNERS, [1, 2, 1.5, 3], closed=True, **MODULI).booms({1: 200, 3: 500})
BOX = ThinWalled.box(300, 100, 1.5, **MODULI)
SPAR = ThinWalled([(0, 100), (0, -100)], thickness=2, shear_only=True, **MODULI).wall(1, 2).booms({1: 400, 2: 400})
SUPPORTS = {
    "cantilever": lambda beam: beam.clamp(0),
    "overhang": lambda beam: beam.pin(100).roller(700),
    "propped": lambda beam: beam.clamp(0).roller(700),
    "hinged": lambda beam: beam.clamp(0).hinge(300).roller(700),
    "built in": lambda beam: beam.clamp(0).clamp(1000).roller(450),
}


def loaded(beam, **line):
    beam = beam.force(850, Fx=900, Fy=-2e3, **line).couple(200, Mx=3e5, My=-1e5)
    return beam.distributed(100, 900, wx=(1, -2), wy=lambda z: 3 + z / 400, **line)


@pytest.mark.parametrize("held", SUPPORTS.values(), ids=SUPPORTS)
def test_unit_load_steps_and_fields_agree(held):
    result = loaded(held(Span(1000, CELL)), through=2).torque(500, 2e5).solve()
    moved = result.displacement(800, of=1)
    for direction, expected in (("right", moved.u), ("down", -moved.v), ("twist", moved.theta)):
        found = result.unit_load(800, direction, of=1)
        assert found.total == approx(expected)
        assert found.steps(N_mm)["Delta"] == approx(expected)
    for at in result.reactions:
        assert [result.u(at), result.v(at), result.theta(at)] == approx([0, 0, 0], abs=1e-10)
    assert sum(it.Fx for it in result.reactions.values()) == approx(-900 + 400)


@pytest.mark.parametrize("held", SUPPORTS.values(), ids=SUPPORTS)
def test_walls_that_are_rigid_in_shear_leave_two_plane_bending(held):
    stiff = ThinWalled.zed(60, 160, 2, E=70e3, G=1e15)
    mine, plain = (loaded(held(kind(1000, stiff))).solve() for kind in (Span, TwoPlaneBeam))
    for name in ("u", "v", "Mx", "My", "Sx", "Sy"):
        assert getattr(mine, name)(600) == approx(getattr(plain, name)(600), rel=1e-6)
    first = next(iter(plain.reactions))
    assert mine.reaction(first).Mx == approx(plain.reaction(first).Mx, rel=1e-6)


def test_a_propped_spar_of_two_booms_is_a_timoshenko_beam():
    spar = Span(1000, SPAR).clamp(0).roller(1000).distributed(0, 1000, wy=-5).solve()
    beam = Beam(1000, 70e3 * 8e6, GA=27e3 * 400).clamp(0).roller(1000).distributed(0, 1000, -5).solve()
    assert (spar.reaction(1000).Fy, spar.v(400)) == approx((beam.reaction(1000).force, beam.deflection(400)))
    assert spar.shear(0).q(2, 1) == approx(-spar.reaction(0).Fy / 200)


def test_symbols_give_the_textbook_formulas():
    b, h, t, B, E, G, L, W, z = sp.symbols("b h t B E G L W z", positive=True)
    box = ThinWalled.box(b, h, t, E=E, G=G, shear_only=True).booms(dict.fromkeys((1, 2, 3, 4), B))
    found = Span(L, box).clamp(0).force(L, Fy=W, through=1).solve().unit_load(L, of=1)
    assert (found.bending, found.shear) == (W * L**3 / (3 * E * B * h**2), W * L / (2 * G * t * h))
    assert sp.cancel(found.torsion - W * b**2 * L / (4 * box.GJ)) == 0
    assert sp.cancel(found.steps()["Delta"] - found.total) == 0
    growing = Span(L, box).clamp(0).distributed(0, L, wy=W * z / L**2, through=(b, 0)).solve()
    assert (growing.Sy(0), growing.T(0)) == (W / 2, W * b / 2)


def test_a_symbolic_load_on_a_numeric_section():
    W = sp.Symbol("W")
    exact, plain = (Span(1000, BOX).clamp(0).force(1000, Fy=it, through=1).solve() for it in (W, 1))
    assert float(exact.displacement(1000, of=2).v / W) == approx(plain.displacement(1000, of=2).v)
    assert float(exact.unit_load(500, of=2).total / W) == approx(plain.unit_load(500, of=2).total)


def test_pressure():
    all_round = Span(1000, CELL).clamp(0).pressure(0, 1000, dict.fromkeys([(1, 2), (2, 3), (3, 4), (4, 1)], 0.1))
    assert [row.value for row in all_round.solve().reaction(0).rows] == approx([0] * 5, abs=1e-5)
    wedge = Span(1000, BOX).clamp(0).pressure(0, 1000, {(3, 4): (0, 0.02)}).solve()
    assert (wedge.Sy(0), wedge.T(0)) == approx((3e3, 3e3 * 50))


def test_the_section_results_and_the_figure():
    result = loaded(Span(1000, CELL).clamp(0), through=(40, 10)).solve()
    direct = CELL.shear(Sx=result.Sx(0), Sy=result.Sy(0), through=(40, 10))
    assert result.shear(0).q(1, 2, at=0.3) == approx(direct.q(1, 2, at=0.3))
    assert result.stress(0).Mx == result.Mx(0)
    assert result.figure(N_mm).faults() == []
    assert "theta" in repr(result)


@pytest.mark.parametrize("sizes", [(6, 0), (lambda z: 6 - 0.006 * z,)])
def test_a_torque_that_dies_away_to_the_tip(sizes):
    result = Span(1000, BOX).clamp(0).distributed_torque(0, 1000, *sizes).solve()
    assert (result.T(0), result.theta(1000) * BOX.GJ, result.v(1000)) == approx((3e3, 6 * 1000**2 / 6, 0))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Span(1, Section.rectangle(1, 2)), "ThinWalled"),
        (lambda: Span(1, ThinWalled.box(3, 1, 0.1, E=1)).clamp(0).solve(), "G"),
        (lambda: Span(1, BOX).pin(0).force(1, Fy=1).solve(), "mechanism: it can turn about z = 0"),
        (lambda: Span(1, BOX).clamp(0).solve().v(3), "z = 3 lies outside"),
        (lambda: Span(1, BOX).clamp(0).solve().reaction(1), "no support at z = 1"),
        (lambda: Span(1, BOX).force(1, Fy=1, through="Q"), "one of the nodes"),
        (lambda: Span(1, BOX).pin(0, free_to_twist=True).pin(1, free_to_twist=True).torque(0, 1).solve(), "twist"),
        (lambda: Span(1, SPAR).clamp(0).force(1, Fx=1).solve(), "one line"),
        (lambda: Span(1, SPAR).clamp(0).distributed(0, 1, wx=np.cos).solve(), "one line"),
        (lambda: Span(1, BOX).clamp(0).solve().unit_load(1, "sideways"), "direction"),
        (lambda: Span(1, ThinWalled.tube(radius=9, thickness=1)).pressure(0, 1, {(1, 2): (0, 1)}), "curved"),
    ],
)
def test_impossible_input_names_its_cause(build, words):
    with pytest.raises(ModelError, match=words):
        build()
