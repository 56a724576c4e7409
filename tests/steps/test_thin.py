"""The hand method must end where the solver does."""

import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, N_mm, ThinWalled
from mechlib.books.mechanics import thin as mechanics
from mechlib.sections import Multicell
from tests.sections.thin.random_sections import recipe

SEEDS = range(6)


def named(steps):
    return {line.name: line.value for line in steps.lines}


def flows_in(steps, section):
    """(start, end, flow at the start) for each wall, whichever way the steps walked it."""
    values, joint = named(steps), "_" * (len(section.nodes) > 9)
    for wall in section.walls:
        for a, b in ((wall.start, wall.end), (wall.end, wall.start)):
            for name in (f"q_{a}{joint}{b}", f"q_{a}{joint}{b}_{a}"):
                if name in values:
                    yield a, b, values[name]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("load", [{}, {"through": (30, 40), "T": 1e4}])
def test_shear_flow(seed, load):
    section = recipe(seed).build()
    flow = section.shear(Sx=400, Sy=1000, **load)
    steps = flow.steps(N_mm)
    found = list(flows_in(steps, section))
    assert len(found) == len(section.walls)
    assert [q for *_, q in found] == approx([flow.q(a, b, at=0) for a, b, _ in found], abs=1e-7)
    assert (steps["Fx"], steps["Fy"]) == approx((400, 1000))
    assert not load or steps["twist_rate"] == approx(flow.twist_rate)


@pytest.mark.parametrize("seed", SEEDS)
def test_shear_centre_and_constants(seed):
    section = recipe(seed).build()
    steps = section.steps(find="shear_centre")
    assert (steps["x_S"], steps["y_S"]) == approx(section.shear_centre)
    assert section.shear(Sy=-50).steps(about=1)["x_S"] == approx(steps["x_S"])
    for find in ("J", "Gamma"):
        last = section.steps(find=find).lines[-1]
        assert last.name.endswith(find)
        assert last.value == approx(getattr(section, last.name))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("datum", [{"warping": True}, {"centre": (10, 20), "zero_at": 2}])
def test_torsion_and_warping(seed, datum):
    twisted = recipe(seed).build().twist(-1e5)
    steps, w = twisted.steps(N_mm, **datum), twisted.warping(datum.get("centre"), zero_at=datum.get("zero_at"))
    assert [steps[f"w_{node}"] for node in twisted.section.nodes] == approx([w(node) for node in twisted.section.nodes])
    assert max(
        value for name, value in named(steps).items() if name.startswith("tau_") and name != "tau_max"
    ) == approx(twisted.tau_max)


@pytest.mark.parametrize("seed", SEEDS)
def test_bending(seed):
    bent = recipe(seed).build().stress(Mx=1e6, My=-4e5, N=2e3)
    steps = bent.steps(N_mm)
    assert steps["neutral_axis"] == approx(bent.neutral_axis) == -steps["alpha"]
    for node in bent.section.boom_areas:
        assert steps[f"sigma_{node}"] == approx(bent.sigma(node))


def test_temperature():
    hot = ThinWalled.channel(60, 100, 2, E=70e3, alpha=23e-6).booms({1: 50}).stress(dT={(1, 2): 40, (3, 2): (0, 10)})
    steps = hot.steps(N_mm)
    assert (steps["M_xT"], steps["sigma_4"], steps["sigma_2_12"]) == approx(
        (hot.M_xT, hot.sigma(4), hot.sigma(1, 2, at=1))
    )


@pytest.mark.parametrize("cut", [(4, 1, 0.5), (2, 1), (3, 2, 0.25), (1, 2, 1)])
def test_the_students_own_cut_and_moment_centre(cut):
    flow = ThinWalled.box(200, 100, 2).change(2, 3, thickness=5).shear(Sy=1e4, through=(50, 0))
    assert flow.steps(cuts=[cut], about=(7, 9))["q_s0"] == approx(flow.opened(cut).q_s0["I"])
    assert flow.section.steps(find="shear_centre", cuts=[cut], about=3)["x_S"] == approx(flow.section.shear_centre.x)


def test_the_flow_is_written_as_a_function_along_lines_and_arcs():
    r, t, S = sp.symbols("r t S")
    semicircle = ThinWalled([(0, r), (0, -r)], thickness=t).arc(1, 2, centre=(0, 0)).shear(Sy=S)
    assert r"- \frac{2 S}{\pi r}\,\sin\phi$" in semicircle.steps()._repr_markdown_()
    web = ThinWalled.path([(0, 0), (0, 10)], 1).shear(Sy=100)
    assert r"= 6\,{s} - 0.6\,{s}^2$" in web.steps()._repr_markdown_()


def test_symbolic_shear_centre_uses_symmetry():
    b, h, t = sp.symbols("b h t")
    steps = ThinWalled.channel(b, h, t).steps(find="shear_centre")
    assert (steps["x_S"], steps["y_S"]) == (-3 * b**2 / (6 * b + h), 0)
    assert "is symmetric" in steps._repr_markdown_()


def test_idealisation():
    box = ThinWalled.box(300, 100, [2, (1, 3), 2, 4], E=[70e3, 200e3] * 2).booms({1: 90}, E=100e3)
    model = box.idealise(Mx=1, My=0.2)
    assert {node: model.steps()[f"B_{node}"] for node in box.nodes} == approx(model.booms)


def test_cells_with_no_coordinates():
    tube = Multicell({"nose": 2e4, "box": 5e4}, G=26e3).wall("nose", length=400, thickness=1)
    twisted = tube.wall("box", length=700, thickness=2, G=20e3).wall("box", "nose", length=150, thickness=3).twist(1e7)
    steps = twisted.steps(N_mm)
    assert (steps["q_3"], steps["GJ"], steps["twist_rate"]) == approx((twisted.q(3), twisted.GJ, twisted.twist_rate))


def test_a_multicell_keeps_its_walls_names():
    tube = Multicell([2e4, 5e4]).wall("I", length=400, thickness=1, name="nose")
    twisted = tube.wall("II", length=700, thickness=2, name=34).wall("I", "II", length=150, thickness=3).twist(1e7)
    steps = twisted.steps(N_mm)
    assert (steps["q_nose"], steps["q_34"], steps["q_3"]) == approx([twisted.q(it) for it in ("nose", 34, 3)])


def test_a_second_moment_that_the_load_does_not_need_is_known_but_not_shown():
    channel = ThinWalled.channel(60, 140, 2)
    for steps in (channel.shear(Sy=1e3).steps(), channel.stress(Mx=1e6).steps(), channel.steps(find="shear_centre")):
        text = steps._repr_markdown_()
        assert "own ${I_{xx}}" in text and "own ${I_{yy}}" not in text and "{-0}" not in text
        assert steps["Iyy"] == approx(channel.Iyy)
    assert "own ${I_{yy}}" in ThinWalled.zed(60, 140, 2).shear(Sy=1e3).steps()._repr_markdown_()


def test_booms_with_no_thickness():
    nose = ThinWalled([(0, 50), (0, -50), (200, 0)], shear_only=True).curve(1, 2, length=200, area=4e3).wall(2, 3, 1)
    flow = nose.booms(100).shear(Sy=1e3, through=(20, 0))
    assert flow.steps(N_mm, cuts=[(1, 2)])["q_s0"] == approx(flow.q(1, 2))
    assert nose.twist(28e3).steps()["q"] == approx(1)


def test_two_walls_between_the_same_nodes():
    nose = ThinWalled([(0, 50), (0, -50)], thickness=2).arc(1, 2, centre=(0, 0)).wall(1, 2, name="web")
    flow = nose.shear(Sy=1e3, through=(0, 0))
    steps = flow.steps()
    assert (steps["q_12_i_2"], steps["q_21_web_2"]) == approx((flow.q("1-2", at=1), -flow.q("web", at=1)))


def test_mechanics_symbols():
    channel = mechanics.ThinWalled.channel(60, 140, 10, web_thickness=7, G=80e3)
    flow = channel.shear(V_z=9350, through=(0, 0))
    steps = flow.steps(N_mm)
    assert [steps[name] for name in ("I_zz", "M_t", "I_t", "chi")] == approx(
        [channel.I_zz, flow.M_t, channel.I_t, flow.chi]
    )
    assert channel.steps(find="shear_centre")["y_SC"] == approx(channel.shear_centre.y)
    assert channel.stress(M_z=1e6).steps()["sigma_4"] > 0
    for foreign in ("I_{xx}", "S_{y}", "{q}", "${x}", r"\theta"):
        assert foreign not in steps._repr_markdown_() + channel.twist(1).steps(warping=True)._repr_markdown_()


def test_awkward_node_names_stay_text():
    section = ThinWalled.path({"<b>": (50, 50), "$x": (0, 50), "a b": (0, -50), -1: (50, -50)}, 2)
    steps = section.steps(find="shear_centre")
    assert steps["x_S"] == approx(section.shear_centre.x)
    assert "<b>" not in steps._repr_markdown_()


def test_a_students_slip_is_traced_to_its_step():
    flow = ThinWalled.box(200, 100, 2).shear(Sy=1e4, through=(50, 0))
    right = flow.steps()
    assert "Closing flow" in str(flow.compare(Ixx=right["Ixx"], q_s0=2 * right["q_s0"]))


@pytest.mark.parametrize(
    "options", [{"find": "area"}, {"find": "J", "about": 1}, {"find": "shear_centre", "cuts": (1, 2)}]
)
def test_unknown_options_are_refused(options):
    with pytest.raises(ModelError):
        ThinWalled.box(200, 100, 2).steps(**options)
