"""Each form against answers worked by hand, in every convention."""

import math

import pytest
import sympy as sp
from pytest import approx

from mechlib.workbench.problem import row
from tests.workbench.solving import answer, typed, values

BOOKS = pytest.mark.parametrize("book", ["library", "mechanics"])
BEAM_BOOKS = pytest.mark.parametrize(
    "book, v, theta, up", [("library", "v", "theta", 1), ("mechanics", "w", "phi", -1), ("aircraft", "v", "theta", -1)]
)
P, L, EI = sp.symbols("P L EI", positive=True)


def holds(found, **expected):
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-6, abs=1e-9)


@BEAM_BOOKS
@pytest.mark.parametrize(
    "load, reaction, wall, tip, turn",
    [
        (row("force", at="3", size="6"), 6, 18, -0.054, -0.027),
        (row("force", at="3", size="-6", direction="up"), 6, 18, -0.054, -0.027),
        (row("couple", at="3", size="4", direction="anticlockwise"), 0, -4, 0.018, 0.012),
        (row("distributed", size="8", direction="up"), -24, -36, 0.081, 0.036),
        (row("distributed", size="10", end_size="0"), 15, 15, -0.027, -0.01125),
        (row("distributed", size="10(1 - x/3)"), 15, 15, -0.027, -0.01125),
        (row("temperature", top="90 °F", height="250 mm", alpha="1e-5/K"), 0, 0, -0.009, -0.006),
        (row("settlement", at="0", size="5 mm"), 0, 0, -0.005, 0),
        (row("support rotation", at="0", size="0.002"), 0, 0, -0.006, -0.002),
    ],
)
def test_a_cantilever(book, v, theta, up, load, reaction, wall, tip, turn):
    problem = typed(row("clamp", at="0"), load, row("values at a point", at="3"), length="3", E="200 GPa", I="5e6 mm4")
    holds(values("beam", problem, book), R_A=reaction, T_A=wall, **{v: up * tip, theta: turn})


@BEAM_BOOKS
def test_beams_with_springs_steps_and_settlement(book, v, theta, up):
    clamp, tip, end = row("clamp", at="0"), row("force", at="4", size="20"), row("values at a point", at="4")
    stepped = typed(clamp, tip, end, row("other stiffness", end="2", EI="1500"), length="4", EI="1000")
    holds(values("beam", stepped, book), **{v: -up * 2720 / 9000})
    sprung = typed(clamp, tip, row("spring", at="4", k="3000/64"), length="4", EI="1000")
    holds(values("beam", sprung, book), R_B=10)
    sunk = typed(clamp, row("roller", at="4"), row("settlement", at="4", size="64 mm"), length="4", EI="1000")
    holds(values("beam", sunk, book), R_B=-3)
    hinged = typed(clamp, row("hinge", at="2"), row("roller", at="4"), row("force", at="3", size="8"), length="4")
    holds(values("beam", hinged, book), R_A=4, T_A=8, R_C=4)


@BEAM_BOOKS
def test_a_span_in_symbols(book, v, theta, up):
    rows = (
        row("pin", at="0"),
        row("roller", at="L"),
        row("force", at="L/2", size="P"),
        row("values at a point", at="L/2"),
    )
    found = values("beam", typed(*rows, length="L", EI="EI"), book)
    assert [found[it] for it in ("V_left", "V_right", "M", v)] == [P / 2, -P / 2, P * L / 4, -up * P * L**3 / (48 * EI)]


def joints(**places):
    return [row("joint", name=name, x=str(x), y=str(y)) for name, (x, y) in places.items()]


def vertical(book):
    return ("y", 1) if book == "library" else ("z", -1)


@BOOKS
def test_a_truss_on_an_inclined_roller(book):
    rows = *joints(A=(0, 0), B=(8, 0), C=(4, 3)), row("bars", between="ABCA"), row("pin", joint="A")
    loaded = typed(*rows, row("roller", joint="B", track="45"), row("force", joint="C", size="12"), EA="1000")
    y, up = vertical(book)
    holds(values("frame", loaded, book), N_AB=2, N_BC=-10, R_x_B=-6, R_x_A=6, **{f"R_{y}_B": 6 * up})


@BOOKS
@pytest.mark.parametrize(
    "cause, force",
    [
        (row("temperature", member="BA", size="40", alpha="1e-5"), -4),
        (row("misfit", member="AB", size="1 mm", direction="short"), 2),
        (row("settlement", joint="B", size="5 mm", direction="down"), -8),
        (row("settlement", joint="B", size="5 mm", direction="right"), 6),
    ],
)
def test_a_bar_between_pins(book, cause, force):
    rows = *joints(A=(0, 0), B=(3, 4)), row("bars", between="AB"), row("pin", joint="A"), row("pin", joint="B")
    holds(values("frame", typed(*rows, cause, E="100 GPa", A="1 cm2"), book), N_AB=force)


@BOOKS
@pytest.mark.parametrize(
    "load, right, upwards, wall",
    [
        (row("distributed", member="AB", size="2"), 0, 10, 20),
        (row("distributed", member="AB", size="2", per="projected length"), 0, 8, 16),
        (row("distributed", member="AB", size="2", direction="left", per="projected length"), 6, 0, -9),
        (row("distributed", member="AB", size="0", end_size="6", direction="square, onto its top"), -9, 12, 50),
        (row("force on a member", member="AB", at="2", size="5", direction="square, onto its bottom"), 3, -4, -10),
        (row("force at an angle", joint="B", size="10", angle="30"), -(75**0.5), -5, 3 * 75**0.5 - 20),
        (row("couple on a member", member="AB", at="1", size="7"), 0, 0, 7),
    ],
)
def test_loads_on_a_sloping_cantilever(book, load, right, upwards, wall):
    problem = typed(*joints(A=(0, 0), B=(4, 3)), row("beams", between="AB"), row("clamp", joint="A"), load, EI="900")
    y, up = vertical(book)
    holds(values("frame", problem, book), R_x_A=right, T_A=wall, **{f"R_{y}_A": up * upwards})


@BOOKS
@pytest.mark.parametrize("shape", [{"x": "0", "y": "1"}, {"angle": "180"}])
def test_the_thrust_of_a_semicircular_arch(book, shape):
    arch = row("arcs", between="AB", direction="clockwise", **shape)
    rows = *joints(A=(-2, 1), B=(2, 1)), arch, row("pin", joint="A"), row("pin", joint="B")
    problem = typed(*rows, row("force on a member", member="AB", at="pi", size="10"), EI="900")
    holds(values("frame", problem, book), R_x_A=10 / math.pi)


@pytest.mark.parametrize("book", ["library", "aircraft"])
def test_stress_and_rosettes(book):
    state = row("plane stress", sigma_x="90", sigma_y="10", tau_xy="30", direction="down")
    found = values(
        "stress", typed(state, row("inclined plane", angle="45", direction="clockwise"), units="N, mm"), book
    )
    holds(found, sigma_1=100, sigma_2=0, theta_1=-math.atan(1 / 3), sigma_n=80, tau_nt=40, sigma_Mises=100)
    both = typed(row("plane stress", sigma_x="50", angle="45"), row("plane stress", sigma_y="50", angle="45"))
    holds(values("stress", both, book), sigma_x=50, sigma_y=50, tau_xy=0)
    gauges = [row("gauge", angle=str(45 * n), reading=f"{it} µε") for n, it in enumerate((100, 400, -100))]
    found = values("stress", typed(*gauges, E="208 GPa", nu="0.3", units="N, mm"), book)
    holds(found, gamma_xy=800e-6, tau_xy=64, sigma_x=16, sigma_y=-16)
    shaft = typed(row("round shaft", diameter="2", M="pi", T="pi", direction="down"), units="N, mm")
    holds(values("stress", shaft, book), sigma_x=4, tau_xy=-2)


def section_names(book):
    return ("x_C", "y_C", "Ixx", "Ixy", 1) if book == "library" else ("y_C", "z_C", "I_zz", "I_yz", -1)


@BOOKS
@pytest.mark.parametrize(
    "part, x, y",
    [
        (row("triangle", width="6", height="9", anchor="top left", x="1", y="2"), 4, -4),
        (row("tee", width="6", height="8", thickness="2", anchor="bottom right"), -3, 5),
        (row("channel", width="4", height="8", thickness="2", anchor="middle"), -1 / 3, 0),
        (row("zed", width="4", height="8", thickness="2", anchor="bottom left"), 3, 4),
        (row("angle", width="4", height="4", thickness="2", anchor="bottom left", turn="90"), -5 / 3, 5 / 3),
        (row("sector", radius="3", start="0", end="90", x="1"), 1 + 4 / math.pi, 4 / math.pi),
        (row("tube", diameter="6", thickness="1", anchor="top middle"), 0, -3),
        (row("polygon", corners="(0, 0), (0.6 cm, 0), (0, sqrt(81))"), 2, 3),
    ],
)
def test_shapes_lie_where_they_are_put(book, part, x, y):
    across, down, _, _, page = section_names(book)
    holds(values("solid_section", typed(part, units="N, mm"), book), **{across: page * x, down: page * y})


@BOOKS
@pytest.mark.parametrize(
    "load, stress",
    [
        (row("bending moment", size="144", side="top"), 1),
        (row("bending moment", size="144", side="left"), -2),
        (row("normal force", size="72", direction="compression", x="1", y="-1"), -1.5),
    ],
)
def test_stress_at_the_top_right_of_a_rectangle(book, load, stress):
    rows = row("rectangle", width="6", height="12"), load, row("stress at a point", x="3", y="6")
    holds(values("solid_section", typed(*rows, units="N, mm"), book), sigma=stress)


@BOOKS
def test_holes_materials_and_shear(book):
    I, plate = section_names(book)[2], row("rectangle", width="6", height="12")
    holed = typed(row("circle", diameter="4", role="a hole"), plate, units="N, mm")
    holds(values("solid_section", holed, book), **{I: 864 - 4 * math.pi})
    cored = typed(plate, row("rectangle", width="2", height="6", role="embedded", E="11"), E="1", units="N, mm")
    holds(values("solid_section", cored, book), **{f"E{I}": 864 + 360})
    sheared = typed(plate, row("shear force", size="48"), row("shear at a level", y="3"), units="N, mm")
    assert abs(values("solid_section", sheared, book)["tau"]) == approx(0.75)


def nodes(*places):
    return [row("node", name=str(name), x=str(x), y=str(y)) for name, (x, y) in enumerate(places, 1)]


@BOOKS
def test_a_channel(book):
    walls = *nodes((60, 60), (0, 60), (0, -60), (60, -60)), row("straight", between="1-2-3-4")
    loads = row("shear force", size="1152", line="0"), row("bending moment", size="1152000", side="top")
    problem = typed(*walls, *loads, row("values in a wall", between="2-3", share="0"), thickness="2", units="N, mm")
    names = ("x_S", "T", "q", 1) if book == "library" else ("y_SC", "M_t", "s", -1)
    # The force acts down, to the right of the shear centre, so it twists clockwise.
    expected = {names[0]: -22.5 * names[3], names[1]: -1152 * 22.5, names[2]: 7.2}
    holds(values("thin_walled_section", problem, book), sigma=60, **expected)


@BOOKS
def test_a_tube_in_torsion(book):
    walls = *nodes((10, 5), (-10, 5)), row("arc", between="1-2-1", x="0", y="5")
    torque = row("torque", size="200 pi")
    problem = typed(*walls, torque, thickness="0.5", G="1000", units="N, mm")
    rate = "twist_rate" if book == "library" else "chi"
    holds(values("thin_walled_section", problem, book), tau_max=2, **{rate: -2e-4})


def test_without_a_stiffness_the_forces_stand_and_the_answer_says_so():
    problem = typed(row("clamp", at="0"), row("force", at="3", size="2"), length="3")
    assert "EI = 1 kN·m²" in " ".join(answer("beam", problem, result_units="N, mm").notes)
    holds(values("beam", problem, result_units="N, mm"), R_A=2000, v_extreme=-18000)


def test_roots_and_angles_stay_exact_beside_symbols():
    rows = *joints(A=(0, 0), B=(2, 0), C=(1, "sqrt(3)")), row("bars", between="AC BC"), row("pin", joint="A")
    problem = typed(*rows, row("pin", joint="B"), row("force at an angle", joint="C", size="P", angle="60"), EA="EA")
    found = values("frame", problem)
    assert (found["N_AC"], found["N_BC"]) == (P, 0)
    assert values("stress", typed(row("plane stress", tau_xy="P")))["theta_1"] == sp.pi / 4
