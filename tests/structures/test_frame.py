from itertools import pairwise

import pytest
import sympy as sp
from pytest import approx

from mechlib import RIGID, Frame, ModelError, Truss, deg

L, h, q, F, EI, EA, theta, x = sp.symbols("L h q F EI EA theta x")
PORTAL = Frame(EI=1).joints(A=(0, 0), B=(0, 3), C=(4, 3), D=(4, 0)).members("AB", "BC", "CD")
SQUARE = Truss(EA=1).joints(A=(0, 0), B=(1, 0), C=(1, 1), D=(0, 1)).bars("AB", "BC", "CD", "DA")


def same(first, second):
    return sp.simplify(first - second) == 0


def test_symbolic_portal():
    frame = Frame(EI).joints(A=(0, 0), B=(0, h), C=(L, h), D=(L, 0)).members("AB", "BC", "CD").pin("A").pin("D")
    assert same(frame.distributed("BC", -q).solve().reaction("A").x, q * L**3 / (4 * h * (2 * h + 3 * L)))
    assert same(frame.force("B", Fx=F).solve().displacement("C").x, F * h**2 * (2 * h + L) / (12 * EI))


def test_three_bars_at_a_symbolic_angle():
    truss = Truss(EA).joints(A=(-L * sp.tan(theta), L), B=(0, L), C=(L * sp.tan(theta), L), D=(0, 0))
    result = truss.bars("AD", "BD", "CD").pin("A").pin("B").pin("C").force("D", Fy=-F).solve()
    assert result.force("DB") == F / (1 + 2 * sp.cos(theta) ** 3)


def test_inclined_track_is_exact_in_a_symbolic_model():
    result = SQUARE.bar("A", "C").pin("A").roller("B", track=30 * deg).force("C", Fx=F).solve()
    assert (result.reaction("B").x, result.reaction("B").y) == (-sp.sqrt(3) * F / 3, F)
    assert same(result.displacement("B").y, result.displacement("B").x / sp.sqrt(3))


def test_directions_of_distributed_load():
    rafter = Frame(1).joints(A=(0, 0), B=(4, 3)).members("AB").clamp("A")
    for options, expected in [
        ({}, (0, 10)),
        ({"projected": True}, (0, 8)),
        ({"direction": "x", "projected": True}, (6, 0)),
        ({"direction": "along"}, (8, 6)),
        ({"direction": "across", "start": 1, "end": 3.5}, (-3, 4)),
    ]:
        reaction = rafter.distributed("AB", -2, **options).solve().reaction("A")
        assert (reaction.x, reaction.y) == approx(expected)


def test_inextensible_member_between_pins_shares_its_load():
    result = Frame(1).joints(A=(0, 0), B=(4, 0)).members("AB").pin("A").pin("B").force("AB", Fx=4, at=1).solve()
    assert (result.reaction("A").x, result.reaction("B").x) == approx((-3, -1))


def test_temperature_and_misfit():
    bar = Frame(EI, EA=EA).joints(A=(0, 0), B=(L, 0)).members("AB").clamp("A").clamp("B")
    member = bar.temperature("AB", alpha=q, top=3, bottom=1, height=h).solve().member("AB")
    assert (member.normal(0), member.moment(0), member.elongation) == (-2 * EA * q, 2 * EI * q / h, 0)
    assert bar.misfit("AB", h).solve().force("AB") == -EA * h / L


def test_cone_under_its_own_weight():
    cone = Frame(1, EA=EA * (1 - x / L) ** 2).joints(A=(0, 0), B=(0, L)).members("AB").clamp("A")
    assert cone.distributed("AB", -q * (1 - x / L) ** 2).solve().displacement("B").y == -q * L**2 / (6 * EA)
    cone = Frame(1, EA=lambda x: (1 - x) ** 2).joints(A=(0, 0), B=(0, 1)).members("AB").clamp("A")
    assert cone.distributed("AB", lambda x: -((1 - x) ** 2)).solve().displacement("B").y == approx(-1 / 6)


def test_bending_and_axial_shares():
    frame = Frame(EI).joints(A=(0, 0), B=(4 * L, 0), C=(8 * L, 0), D=(0, 3 * L)).members("AB", "BC")
    shares = frame.bar("D", "B", EA=EA).pin("A").pin("D").force("C", Fy=-F).solve().shares("C", "y")
    assert (shares.bending, shares.axial) == (-128 * F * L**3 / (3 * EI), -500 * F * L / (9 * EA))
    assert shares.members["DB"] == shares.axial


def test_rigid_body_in_a_truss():
    truss = Truss(EA=10).joints(A=(0, 0), B=(1, 0), C=(3, 0), D=(1, 2)).rigid("A", "B", "C").bar("B", "D")
    result = truss.pin("A").pin("D").force("C", Fy=-1).solve()
    assert (result.force("BD"), result.elongation("DB"), result.displacement("C").y) == approx((3, 0.6, -1.8))


def test_a_hinge_has_a_rotation_for_each_member():
    result = PORTAL.pin("A").pin("D").hinge("B").force("B", Fx=1).solve()
    assert result.displacement("B").rotation is None
    assert result.rotation("B", "AB") == approx(-result.displacement("B").x / 3) == result.rotation("A")
    with pytest.raises(ModelError, match="AB and BC meet"):
        result.rotation("B")


def girder(panels):
    truss = Truss(EA=1)
    for index in range(2 * panels + 2):
        truss = truss.joint(index, index // 2, index % 2)
    return truss.bars(*pairwise(range(2 * panels + 2))).pin(0).roller(2 * panels).force(panels, Fy=-2)


def test_a_very_slender_truss_is_sound_until_a_bar_is_missing():
    chords = [(index, index + 2) for index in range(4000)]
    assert girder(2000).bars(*chords).solve().force("2001-1999") == approx(-1000, rel=1e-9)
    with pytest.raises(ModelError, match="mechanism"):
        girder(2000).bars(*chords[:777], *chords[778:]).solve()


@pytest.mark.parametrize("unit", [1e-7, 0.1, 3e8])
def test_bars_in_line_are_a_mechanism_in_any_units(unit):
    truss = Truss(EA=1).joints(A=(unit, unit), B=(1.1 * unit, 1.3 * unit), C=(1.3 * unit, 1.9 * unit))
    with pytest.raises(ModelError, match="joint B can move"):
        truss.bars("AB", "BC").pin("A").pin("C").solve()
    shallow = Truss(EA=1).joints(A=(0, 0), B=(unit, 1e-7 * unit), C=(2 * unit, 0)).bars("AB", "BC").pin("A").pin("C")
    assert shallow.force("B", Fy=-2).solve().force("AB") == approx(-1e7)


def test_a_mechanism_hidden_by_square_roots():
    truss = Truss(EA).joints(A=(0, 0), B=(1, sp.sqrt(2)), C=(sp.sqrt(2), 2)).bars("AB", "BC").pin("A").pin("C")
    with pytest.raises(ModelError, match="joint B can move"):
        truss.solve()


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: PORTAL.pin("A").pin("D").hinge("B").hinge("C").solve(), "fold at the hinges at B and C"),
        (lambda: PORTAL.roller("A").roller("D").solve(), "slide sideways"),
        (lambda: PORTAL.pin("A").roller("D", track="y").solve(), "turn about A"),
        (lambda: SQUARE.pin("A").roller("B").solve(), "joints C and D can move"),
        (lambda: PORTAL.clamp("Z").solve(), "no joint named 'Z'. The joints are A, B, C and D"),
        (lambda: PORTAL.clamp("A").distributed("CB", 1).solve(), "no member named 'CB'"),
        (lambda: PORTAL.joint("E", 9, 9).clamp("A").solve(), "No member reaches joint E"),
        (lambda: PORTAL.joint("A", 9, 9).solve(), "Two joints are named A"),
        (lambda: PORTAL.joint("E", 0, 0).member("A", "E").clamp("A").solve(), "AE has no length"),
        (lambda: PORTAL.clamp("A").force("BC", Fy=1, at=5).solve(), "outside member BC"),
        (lambda: PORTAL.clamp("A").hinge("A", "BC").solve(), "does not end at joint A"),
        (lambda: PORTAL.pin("A").pin("D").hinge("B").couple("B", 1).solve(), "couple at B acts on a hinge"),
        (lambda: PORTAL.pin("B").pin("C").strain("BC", 0.001).solve(), "from B to C cannot deform.*finite EA"),
        (lambda: PORTAL.roller("A", track=45), r"45\*deg"),
        (lambda: PORTAL.members("ABC"), "two joints"),
        (lambda: PORTAL.joints(E=5), "pair of coordinates"),
        (lambda: Frame().member("A", "B"), "AB has no EI"),
        (lambda: Truss().bar("A", "B"), "AB has no EA"),
        (lambda: Truss(RIGID).solve(), "no members"),
        (lambda: Frame(1).joints(A=(h, 0), B=(L, 0)).members("AB").clamp("A").solve(), "cannot be decided"),
        (lambda: PORTAL.clamp("A").distributed("AB", 1).solve().force("AB"), "varies along AB"),
        (lambda: PORTAL.clamp("A").solve().reaction("B"), "B has no support"),
    ],
)
def test_impossible_input_is_named(attempt, message):
    with pytest.raises(ModelError, match=message):
        attempt()


def test_a_first_users_slips_get_advice():
    frame = Frame(1).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A")
    with pytest.raises(ModelError, match="give at="):
        frame.force("AB", Fx=1).solve()
    with pytest.raises(ModelError, match="write 'AB'"):
        frame.distributed("BA", 1).solve()
    with pytest.raises(AttributeError, match=r"call \.solve\(\) first"):
        frame.displacement("B")
