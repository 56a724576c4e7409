import math
import random

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, Section, deg
from mechlib.books.mechanics import Section as BookSection
from tests.sections.solid.samples import grid, random_section, star

b, h, t, R, a = sp.symbols("b h t R a")


def second(it):
    return [it.Ixx, it.Iyy, it.Ixy]


def same(got, expected):
    return sp.simplify(got - expected) == 0


@pytest.mark.parametrize(
    ("section", "A", "Ixx"),
    [
        (Section.rectangle(b, h), b * h, b * h**3 / 12),
        (Section.triangle(b, h), b * h / 2, b * h**3 / 36),
        (Section.circle(radius=R), sp.pi * R**2, sp.pi * R**4 / 4),
        (Section.ellipse(b, h), sp.pi * b * h / 4, sp.pi * b * h**3 / 64),
        (Section.sector(R, 0, 180 * deg), sp.pi * R**2 / 2, (sp.pi / 8 - 8 / (9 * sp.pi)) * R**4),
        (Section.sector(R, -a, a), a * R**2, R**4 * (a - sp.sin(a) * sp.cos(a)) / 4),
        (Section.tube(diameter=2 * R, thickness=t), sp.pi * (R**2 - (R - t) ** 2), sp.pi * (R**4 - (R - t) ** 4) / 4),
        (Section.i_section(b, h, t), 2 * b * t + (h - 2 * t) * t, (b * h**3 - (b - t) * (h - 2 * t) ** 3) / 12),
        (Section.channel(b, h, t), 2 * b * t + (h - 2 * t) * t, (b * h**3 - (b - t) * (h - 2 * t) ** 3) / 12),
        (Section.zed(b, h, t), 2 * b * t + (h - 2 * t) * t, (b * h**3 - (b - t) * (h - 2 * t) ** 3) / 12),
        (Section.box(b, h, t), 2 * t * (b + h - 2 * t), (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12),
        (Section.under(h * (1 - a**2 / b**2), a, -b, b), 4 * b * h / 3, 16 * b * h**3 / 175),
    ],
)
def test_standard_shapes_in_symbols(section, A, Ixx):
    assert same(section.A, A) and same(section.Ixx, Ixx)
    assert "A = " in repr(section)


def test_symbolic_holes_and_notches():
    holed = Section.rectangle(b, h) - Section.circle(radius=R)
    assert same(holed.Ixx, b * h**3 / 12 - sp.pi * R**4 / 4) and same(holed.W_top, 2 * holed.Ixx / h)
    notched = Section.block((0, 0), (b, h)) - Section.block((t, t), (b, h))
    assert all(map(same, second(notched), second(Section.angle(b, h, t))))
    assert len(notched.core().corners) == 5


def test_an_open_question_is_refused_until_it_is_settled():
    cut = Section.rectangle(b, h)
    with pytest.raises(ModelError, match="assuming"):
        cut.above(t)
    assert same(cut.assuming(t < h / 2).above(t).A, b * (h / 2 - t))
    assert (Section.rectangle(b, t) + Section.rectangle(h, t, at=(0, t))).width == sp.Max(b, h)


@pytest.mark.parametrize("seed", range(4))
def test_against_a_grid(seed):
    section = random_section(seed)
    x, y, E, cell = grid(section)
    assert approx(E.sum() * cell, rel=2e-3) == section.EA
    assert section.normal_centre == approx((np.average(x, weights=E), np.average(y, weights=E)), abs=0.1)
    x, y = x - section.x_NC, y - section.y_NC
    expected = [(E * it).sum() * cell for it in (y * y, x * x, x * y)]
    assert [section.EIxx, section.EIyy, section.EIxy] == approx(expected, abs=3e-3 * section.EI_1)


@pytest.mark.parametrize("seed", range(6))
def test_against_sectionproperties(seed):
    pre = pytest.importorskip("sectionproperties.pre")
    from sectionproperties.analysis import Section as Meshed
    from shapely import Polygon

    rng = random.Random(seed)
    outer, hole = star(rng), [(x / 5, y / 5) for x, y in star(rng, 5)]
    geometry = pre.Geometry(Polygon(outer, [hole]))
    geometry.create_mesh(0, coarse=True)
    other = Meshed(geometry)
    other.calculate_geometric_properties()
    section = Section.polygon(outer) - Section.polygon(hole)
    assert [section.A, *section.centroid, *second(section)] == approx(
        [other.get_area(), *other.get_c(), *other.get_ic()]
    )
    assert approx(other.get_ip()) == [section.I_1, section.I_2]
    assert [section.W_top, section.W_bottom, section.W_right, section.W_left] == approx(other.get_z())
    assert math.sin(section.theta_1 - other.get_phi() * deg) == approx(0, abs=1e-9)


@pytest.mark.parametrize("seed", range(24))
def test_motions_and_cuts(seed):
    section, rng = random_section(seed), random.Random(seed)
    angle = rng.uniform(-3, 3)
    turned = section.inertia.rotated(angle)
    about = section.about(section.centroid, angle)
    assert second(about) == approx([turned.xx, turned.yy, -turned.xy], abs=1e-9 * section.I_p)
    assert second(section.mirrored()) == approx([section.Ixx, section.Iyy, -section.Ixy])
    assert second(section.moved((1e7, -1e7))) == approx(second(section), abs=1e-7 * section.I_p)
    corners = [corner for part in section.parts for corner in part.region.corners]
    start = rng.choice([*corners, section.centroid])
    for end in (start[0] + math.cos(angle), start[1] + math.sin(angle)), *(it for it in corners[:3] if it != start):
        halves = section.left_of(start, end).about(start), section.left_of(end, start).about(start)
        whole = section.about(start)
        for name, power in (("A", 0), ("Qx", 1), ("Qy", 1), ("Ixx", 2), ("Ixy", 2)):
            total = sum(getattr(half, name) for half in halves)
            assert total == approx(getattr(whole, name), abs=1e-8 * section.A * 100**power)


def test_cuts_along_edges_and_past_the_section():
    tee = Section.tee(100, 80, 20, 10)
    assert [tee.above(level).A for level in (10, 0, -20, -80, -99)] == [0, 0, 2000, 2600, 2600]
    assert [tee.width_at(level) for level in (0, -5, -20, -80, 7)] == [100, 100, 10, 10, 0]
    assert tee.above(10).about().Qx == 0
    assert approx(25 * math.pi) == Section.circle(radius=5).above(-5).A
    assert Section.tube(diameter=20, thickness=2).width_at(0) == approx(4)
    assert BookSection.tee(100, 80, 20, 10).above(20).A == 2000


def test_arcs_turn_either_way_and_outlines_run_either_way():
    square = [(0, 0), (2, 0), (2, 2), (0, 2)]
    assert approx(4 + math.pi / 2) == Section.polygon(square, arcs={1: 180 * deg}).A
    assert approx(5 - math.pi / 2) == Section.polygon(square, arcs={1: -90 * deg}).A
    assert Section.polygon(square[::-1], arcs={1: -180 * deg}).width == approx(3)
    assert Section.polygon([*square, square[0]]).A == 4
    assert Section.polygon([(-R, 0), (R, 0)], arcs={1: sp.pi}).y_C == 4 * R / (3 * sp.pi)
    assert approx(5105 + (4 - math.pi) * 18**2) == Section.i_section(200, 190, 10, 6.5, root_radius=18).A


def test_holes_across_joints_and_along_edges():
    two = Section.block((-5, 0), (5, 5), E=1) + Section.block((-5, -5), (5, 0), E=3)
    assert approx(4 * (50 - 2 * math.pi)) == (two - Section.circle(radius=2)).EA
    pie = Section.circle(radius=4) - Section.sector(4, -45 * deg, 45 * deg)
    assert (pie.A, pie.edge("right")) == approx((12 * math.pi, 8**0.5))
    assert (Section.circle(radius=4) - Section.circle(radius=2, at=(2, 0))).x_C == approx(-2 / 3)
    assert (Section.rectangle(4, 4) - Section.block((-2, 1), (2, 2))).height == 3
    assert (Section.rectangle(4, 4) - Section.circle(radius=2)).shape().area == approx(16 - 4 * math.pi, rel=1e-3)
    filled = Section.tube(diameter=10, thickness=1, E=10) + Section.circle(radius=4, E=1).rotated(0.1)
    assert (
        filled.EA
        == approx(Section.circle(radius=5, E=10).encasing(Section.circle(radius=4, E=1)).EA)
        == approx(106 * math.pi)
    )


def test_a_notch_takes_only_what_it_covers():
    square, disc = Section.rectangle(10, 10), Section.circle(radius=1)
    assert approx(100 - 2 * math.pi) == (square - Section.circle(radius=2, at=(5, 0))).A
    assert approx(100 - math.pi) == (square - Section.circle(radius=2, at=(5, 5))).A
    assert second(square - Section.block((-3, -3), (9, 9))) == approx(second(Section.angle(10, 10, 2)))
    assert approx(10 * (10**3 - 2**3) / 12) == (square - Section.rectangle(30, 2)).Ixx
    lens = 2 * math.pi / 3 - math.sqrt(3) / 2
    assert approx(math.pi - lens) == (disc - disc.moved((1, 0))).A
    assert approx(100 - 2 * math.pi + lens) == (square - disc - disc.moved((0.6, 0.8))).A
    assert approx(2 * math.pi - 8 * math.atan(0.5)) == (Section.ellipse(4, 2) - Section.ellipse(2, 4)).A
    groove = Section.rectangle(b, h).assuming(b > 2 * R, h > R) - Section.circle(radius=R, at=(0, h / 2))
    assert same(groove.A, b * h - sp.pi * R**2 / 2)


def test_random_notches_agree_with_shapely():
    rng = np.random.default_rng(3)
    for count in range(24):
        host = Section.ellipse(9, 6) if count % 2 else Section.i_section(8, 8, 2, root_radius=1)
        cutter = (Section.ellipse if count % 3 else Section.rectangle)(*rng.uniform(3, 7, 2))
        cutter = cutter.rotated(rng.uniform(0, 3)).moved(rng.uniform(-2, 2, 2))
        left, traced = host - cutter, host.shape().difference(cutter.shape())
        assert [left.A, *left.centroid] == approx([traced.area, *traced.centroid.coords[0]], abs=0.01)


def test_a_tube_takes_any_two_sizes():
    assert approx(16 * math.pi) == Section.tube(radius=5, bore=6).A == Section.tube(diameter=10, thickness=2).A


def test_corners_and_outlines():
    assert set(Section.triangle(2, 3).corners) == {(-1, 0), (1, 0), (0, 3)}
    assert [len(loop) for loop in Section.box(4, 4, 1).outlines] == [4, 4]


def test_the_stretched_region_is_a_section():
    stretched = Section.rectangle(2, 6).stress(M=1).tension.region
    assert (stretched.A, stretched.y_C) == approx((6, -1.5))


def test_an_encased_profile_displaces_its_host():
    plates = Section.i_section(100, 150, 10, E=200, at=(20, 0))
    listed = Section.profile(plates.A, plates.Ixx, plates.Iyy, width=100, height=150, E=200, at=(20, 0))
    first, other = (Section.rectangle(300, 300, E=20).encasing(it) for it in (plates, listed))
    assert [first.EA, first.x_NC, first.EIyy, first.A] == approx([other.EA, other.x_NC, other.EIyy, 9e4])
    assert approx(9e4 - plates.A) == other.part(1).A
    assert approx(other.above(100).A) == first.above(100).A
    with pytest.raises(ModelError, match="tabulated"):
        other.above(0)


def test_the_book_sees_the_same_shape_half_a_turn_round():
    core, book = Section.angle(60, 100, 10), BookSection.angle(60, 100, 10)
    assert [book.I_zz, book.I_yy, book.I_yz, -book.y_C, -book.z_C] == approx([*second(core), *core.centroid])
    assert [book.W_top, book.W_left, book.r_z] == approx([core.W_top, core.W_left, core.r_x])
    assert book.alpha_1 == approx(core.theta_1 + math.pi / 2)
    assert "I_zz" in dir(book)
    with pytest.raises(AttributeError, match="I_zz"):
        _ = book.Ixx


plate = Section.rectangle(10, 10)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: plate + Section.circle(radius=2, at=(6, 0), name="rod"), r"Part 1 and part 2 \(rod\) overlap near"),
        (lambda: plate + plate, "overlap"),
        (lambda: Section.rectangle(b, h) + Section.circle(radius=R), "overlap"),
        (lambda: plate + Section.profile(1, 1, 1), "encasing"),
        (lambda: plate - Section.circle(radius=2, at=(40, 0)), "misses the material"),
        (lambda: plate - Section.circle(radius=2) - Section.circle(radius=1), "misses the material"),
        (lambda: Section.profile(9, 9, 9, width=4, height=4) - Section.circle(radius=1), "tabulated"),
        (lambda: Section.tube(diameter=10, bore=10), "bore must be less"),
        (lambda: plate - plate, "whole section"),
        (lambda: plate + Section.rectangle(1, 1, at=(9, 0), E=3), "Only some"),
        (lambda: plate + BookSection.circle(radius=1, at=(20, 0)), "different axes"),
        (lambda: plate + 3, "another section"),
        (lambda: Section.polygon([(0, 0), (2, 2), (2, 0), (0, 2)]), r"crosses or touches itself near \(1, 1\)"),
        (lambda: Section.polygon([(0, 0), (1, 1), (2, 2)]), "no area"),
        (lambda: Section.polygon([(0, 0), (1, 1)]), "three or more"),
        (lambda: Section.polygon([(0, 0), (1, 1), 3]), "pair of coordinates"),
        (lambda: Section.rectangle(-1, 2), "width must be greater"),
        (lambda: Section.rectangle(1, "2"), "height must be a number"),
        (lambda: Section.rectangle(1, 2, centre=(0, 0)), "no option centre"),
        (lambda: Section.i_section(100, 20, 10), "no room for the web"),
        (lambda: Section.tube(diameter=10, thickness=5), "half the diameter"),
        (lambda: Section.sector(1, 0, 90), "degrees"),
        (lambda: Section.circle(), "radius or its diameter"),
        (lambda: Section.profile(1, 1, 1, 2), "No figure"),
        (lambda: Section.profile(1, 1, 1).W_top, "outline"),
        (lambda: Section.under(sp.sin(a), a, 0, 1), "polynomial"),
        (lambda: Section(100, 200), "Start from a shape"),
        (lambda: plate.EA, "needs the modulus"),
        (lambda: Section.tee(5, 5, 1).part("toe"), "'flange', 'web'"),
        (lambda: plate.above(9).centroid, "empty"),
    ],
)
def test_impossible_sections_name_their_cause(build, cause):
    with pytest.raises(ModelError, match=cause):
        build()
