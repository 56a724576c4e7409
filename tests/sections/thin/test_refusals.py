"""Impossible sections and questions name their cause; awkward but possible ones are solved."""

import math

import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, ThinWalled
from mechlib.sections import Multicell

SQUARE = ThinWalled([(0, 0), (1, 0), (1, 1), (0, 1)], thickness=0.1)
TEE = ThinWalled([(-1, 0), (0, 0), (1, 0), (0, -1)], thickness=0.1)
BOOMS = ThinWalled([(1, 1), (0, 1), (0, -1), (1, -1)], shear_only=True).wall(1, 2, 3, 4)
BOX, CHANNEL = ThinWalled.box(2, 1, 0.1), ThinWalled.channel(1, 2, 0.1)
D_NOSE = ThinWalled([(0, 1), (0, -1)], thickness=0.1).arc(1, 2, centre=(0, 0)).wall(1, 2)
a, b = sp.symbols("a b")

REFUSED = {
    "no walls yet": lambda: SQUARE.A,
    "separate pieces": lambda: SQUARE.wall(1, 2).wall(3, 4).J,
    "No wall reaches node 4": lambda: SQUARE.wall(1, 2, 3).A,
    "Walls 1-3 and 2-4 cross": lambda: SQUARE.wall(1, 3, 2, 4).A,
    "Walls 2-3 and 1-2 cross": lambda: _arc_through_wall().A,
    r"write wall\(1, 2, 3\)": lambda: TEE.wall(1, 3).wall(2, 4).A,
    "on top of each other": lambda: SQUARE.wall(1, 2, 3, 4).wall(2, 1).A,
    "thickness must be greater than zero": lambda: ThinWalled.channel(1, 2, 0),
    "thickness of wall 1-2 must be greater": lambda: SQUARE.wall(1, 2, thickness=(0, 0)),
    "zero thickness where it joins": lambda: CHANNEL.change(1, 2, thickness=(0.1, 0)).A,
    "starts and ends at one place": lambda: ThinWalled.path([(0, 0), (1, 0), (1, 1e-14), (1, 1)], 1).A,
    "no node 7": lambda: SQUARE.wall(1, 7),
    "pair of coordinates": lambda: ThinWalled([(0, 0, 0)]),
    "finite": lambda: ThinWalled([(0, math.nan)]),
    "no option 't'": lambda: SQUARE.wall(1, 2, t=2),
    "lists 2 values for 3 walls": lambda: SQUARE.wall(1, 2, 3, 4, thickness=[1, 2]),
    "no circle joins them": lambda: SQUARE.arc(1, 2, centre=(0.2, 1)),
    "over a full turn": lambda: SQUARE.arc(1, 2, angle=90),
    "cannot be 0.5 long": lambda: SQUARE.curve(1, 2, length=0.5, area=0),
    "no known shape": lambda: SQUARE.wall(1, 2, 3, 4).curve(4, 1, length=2, area=0.3).Ixx,
    "closed=True for a cell": lambda: ThinWalled.path([(0, 0), (1, 0), (1, 1), (0, 0)], 1),
    "E is given for some parts": lambda: CHANNEL.change(1, 2, E=5).Ixx,
    "ask for EIxx": lambda: ThinWalled.channel(1, 2, 0.1, E=[1, 2, 1]).Ixx,
    "ask for GJ": lambda: ThinWalled.box(2, 1, 0.1, G=[1, 2, 1, 2]).J,
    "rate of twist needs G": lambda: BOX.twist(1).twist_rate,
    "Add booms": lambda: BOOMS.shear(Sy=1),
    "shear_only=True if booms": lambda: ThinWalled.box(2, 1).booms(1).Ixx,
    "shear centre of a closed section needs thickness": lambda: BOOMS.wall(4, 1).booms(1).shear(Sy=1),
    "open walls of no thickness": lambda: BOOMS.booms(1).shear(Sy=1, through=(0, 0)),
    "cannot carry this shear force": lambda: ThinWalled.path([(0, 0), (3, 4)], 1).shear(Sy=1),
    "cannot carry this bending moment": lambda: BOOMS.booms({2: 1, 3: 1}).stress(My=1),
    "expansion coefficient": lambda: ThinWalled.channel(1, 2, 0.1, E=1).stress(dT=5),
    "varies along wall": lambda: CHANNEL.shear(Sy=1).q(1, 2),
    "differs between the walls": lambda: BOX.booms(1).shear(Sy=1).q(1),
    "fraction from 0 to 1": lambda: CHANNEL.shear(Sy=1).q(1, 2, at=30),
    "'1-2' or '1-2b'": lambda: D_NOSE.twist(1).q(1, 2),
    "no wall 1-3": lambda: BOX.twist(1).q(1, 3),
    "do not open the section": lambda: BOX.shear(Sy=1).opened((1, 2), (3, 4)),
    "solved in numbers": lambda: CHANNEL.shear(Sy=1).q(1, 2, s=a),
    "depends on the symbols": lambda: ThinWalled.box(2, 1, a, web_thickness=b).twist(1).tau_max,
    "no stress, so no boom": lambda: ThinWalled.path([(0, 2), (0, 0), (0, -1)], 1).idealise(stress={1: 2, 2: 0, 3: -1}),
    "would need an area of": lambda: ThinWalled.path([(0, 0), (0, 1)], 1).idealise(stress={1: 1, 2: -5}),
    "from cell II to the outside": lambda: Multicell([1, 2]).wall("I", length=4, thickness=1).twist(1),
    "A drawing needs numbers": lambda: ThinWalled.channel(a, b, 1).figure().png(),
}


def _arc_through_wall():
    return ThinWalled([(0, 0), (2, 0), (0.5, -1)], thickness=1).wall(2, 3).arc(1, 2, angle=math.pi)


@pytest.mark.parametrize("cause", REFUSED)
def test_refusal(cause):
    with pytest.raises(ModelError, match=cause):
        REFUSED[cause]()


def test_builders_leave_the_original_alone():
    before = BOX.J
    BOX.slit(1, 2).booms(1).change(2, 3, thickness=1)
    assert (BOX.J, len(BOX.walls), BOX.boom_areas) == (before, 4, {})


def test_a_slit_opens_a_cell_wherever_it_is_put():
    for slit in (BOX.slit(1), BOX.slit(4, 1), BOX.slit(2, 3, at=0.1), BOX.slit(3, 2, at=1)):
        assert (slit.cell_areas, slit.J, slit.Ixx) == ({}, approx(6 * 0.1**3 / 3), approx(BOX.Ixx))


def test_a_full_arc_is_a_slit_tube():
    assert ThinWalled.circular_arc(3, math.tau, 0.1).shear_centre == approx((-6, 0))


def test_arcs_that_touch_at_a_node_do_not_cross():
    crescent = ThinWalled([(0, 0), (4, 0), (2, 0)], thickness=0.1).arc(2, 1, centre=(2, 0)).arc(3, 1, centre=(1, 0))
    assert crescent.wall(3, 2).cell_areas == approx({"I": 1.5 * math.pi})


def test_a_cell_within_a_cell():
    nodes = [(0, 0), (4, 0), (4, 4), (0, 4), (1, 1), (3, 1), (3, 3), (1, 3)]
    nested = ThinWalled(nodes, thickness=0.1).wall(1, 2, 3, 4, 1, 5, 6, 7, 8, 5)
    assert approx(0.1 * (4**3 + 2**3) + 2**0.5 * 0.1**3 / 3) == nested.J


def test_a_flange_may_taper_to_nothing():
    t = sp.Symbol("t")
    for thickness in (0.1, t):
        section = ThinWalled.channel(1, 2, thickness).change(1, 2, thickness=(0, thickness))
        section = section.change(4, 3, thickness=(0, thickness))
        assert float(section.shear_centre.x) == approx(-1 / 5)
        assert section.shear(Sy=1).tau(1, 2, at=0) == 0


def test_a_steep_taper_in_a_cell():
    box = ThinWalled.box(1, 1, 1).change(1, 2, thickness=(1, 200))
    assert approx(4 / (3 + math.log(200) / 199), rel=1e-12) == box.J


def test_walls_that_meet_at_one_point_do_not_warp():
    tee = ThinWalled.tee(0.7, 1.3, 0.01)
    assert (tee.shear_centre, tee.Gamma, tee.sectorial().peak().value) == ((0, 0), 0, 0)


def test_zeros_and_peaks_in_numbers_and_symbols():
    for S in (1.0, a):
        q = ThinWalled.box(2, 1, 0.1).shear(Sy=S, through=(0.4, 0)).q
        assert [float(s) for s in q.zeros(1, 2)] == approx([1 + 7 / 30])
        assert (q.peak().wall, float(q.peak().at)) == ("4-1", approx(0.5))
    assert ThinWalled.slit_tube(radius=a, thickness=b).shear(Sy=1).tau_max == 2 / (sp.pi * a * b)


def test_idealising_keeps_the_stiffness_for_its_load():
    zed = ThinWalled.zed(50, 100, 2, lip=15).booms({2: 40, 5: 40})
    real, ideal = zed.stress(Mx=1e6), zed.divided(4).idealise(Mx=1).section.stress(Mx=1e6)
    assert [ideal.sigma(node) for node in zed.nodes] == approx([real.sigma(node) for node in zed.nodes])
