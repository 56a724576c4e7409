import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm, ThinWalled
from mechlib.airframe import FourBoomBox, ShearLag, built_in_flow

ALLOY = {"E": 70e3, "G": 26e3}
PANEL = ShearLag.panel(600, areas=[300, 200, 300], spacing=150, thickness=1, **ALLOY)
BOX = FourBoomBox(2000, width=400, height=150, thickness=1, web_thickness=2, boom_area=500, **ALLOY)


def random_box(seed):
    rng = np.random.default_rng(seed)
    turns = np.linspace(0, 2 * np.pi, 7)[:-1] + rng.uniform(0, 0.6, 6)
    points = np.column_stack([300 * np.cos(turns), 100 * np.sin(turns)]) + rng.uniform(-500, 500, 2)
    box = ThinWalled.path(points.tolist(), rng.uniform(0.5, 2, 6).tolist(), closed=True, shear_only=True, **ALLOY)
    return box.wall(2, 5, thickness=1.5).booms({n: rng.uniform(100, 600) for n in range(1, 7)})


@pytest.mark.parametrize("seed", range(4))
def test_a_box_is_built_in_at_the_root_and_elementary_far_from_it(seed):
    box, load = random_box(seed), {"Sx": 2e3, "Sy": -5e3, "through": (40, 10)}
    result = ShearLag(30e3, box).clamp(0).force(30e3, Fx=2e3, Fy=-5e3, through=load["through"]).solve()
    root, far, bent = built_in_flow(box, **load), box.shear(**load), box.stress(Mx=5e3 * 15e3, My=-2e3 * 15e3)
    for wall in box.walls:
        assert result.q(wall.name)(0) == pytest.approx(root.q(wall.name))
        assert result.q(wall.name)(15e3) == pytest.approx(far.q(wall.name), rel=1e-5)
        assert result.elementary.q(wall.name)(0) == pytest.approx(far.q(wall.name))
    assert [result.stress(n)(15e3) for n in box.nodes] == pytest.approx([bent.sigma(n) for n in box.nodes], rel=1e-5)
    assert [result.load(n)(30e3) for n in box.nodes] == pytest.approx([0] * 6, abs=1e-5)
    assert result.twist.slope()(0) == pytest.approx(root.twist_rate)


def test_the_four_boom_box_agrees_with_the_general_engine():
    special, general = BOX.clamp(0).torque(1200, 5e6).solve(), ShearLag(2000, BOX.section).clamp(0)
    general = general.torque(1200, 5e6).solve()
    pairs = [(special.twist, general.twist), (special.warping, general.displacement(1))]
    pairs += [
        (special.boom_load, general.load(1)),
        (special.q_web, general.q(4, 1)),
        (special.q_cover, general.q(1, 2)),
    ]
    for first, second in pairs:
        assert [first(z) for z in (0, 700, 1500)] == pytest.approx([second(z) for z in (0, 700, 1500)])


def test_a_spread_torque_gives_the_same_in_both_engines():
    special, general = (
        it.clamp(0).distributed_torque(200, 2000, 3e3, 1e3) for it in (BOX, ShearLag(2000, BOX.section))
    )
    special, general = special.solve(), general.solve()
    assert (general.load(1)(0), general.twist(2000)) == pytest.approx((special.boom_load(0), special.twist(2000)))


def test_a_box_held_at_both_ends_or_in_part():
    both = BOX.clamp(0).clamp(2000).distributed_torque(0, 2000, 1e3).solve()
    assert (both.reaction(0), both.warping(1000), both.twist(2000)) == pytest.approx((-1e6, 0, 0), abs=1e-9)
    firm, loose = (BOX.clamp(0, warping=k).torque(2000, 1e6).solve() for k in (0, 0.3))
    assert loose.boom_load(0) == pytest.approx(0.7 * firm.boom_load(0))
    for result in (both, loose, BOX.plate(0).fork(2000).distributed_torque(0, 2000, 1e3).solve()):
        steps = result.steps(N_mm)
        assert (steps["P"], steps["theta"]) == pytest.approx(
            (result.boom_load(0), result.twist(2000) - result.twist(0))
        )


def test_edge_members_at_given_stresses():
    a, b, A, t, E, L, mu, s_1, s_2, z = sp.symbols("a b A t E L mu s_1 s_2 z", positive=True)
    panel = ShearLag.panel(
        L, areas=[None, A, None], spacing=[a, b], thickness=t, E=E, G=mu**2 * E * A * a * b / (t * (a + b))
    )
    result = panel.design({1: s_1, 3: s_2}).solve()
    expected = (b * s_1 + a * s_2) / (a + b) * (1 - sp.cosh(mu * (z - L / 2)) / sp.cosh(mu * L / 2))
    point = {a: 2, b: 3, A: 5, t: 1, E: 7, L: 4, mu: 0.6, s_1: 11, s_2: 13, z: 1.5}
    assert float(result.stress(2)(z).subs(point)) == pytest.approx(float(expected.subs(point)))
    assert float((a * result.q(1, 2)(z) + b * result.q(2, 3)(z)).subs(point)) == pytest.approx(0, abs=1e-12)


def test_deflection_without_lag_is_bending_plus_shear():
    box = random_box(1)
    result = ShearLag(1500, box).clamp(1500).force(0, Fy=1e3, through=box.shear_centre).solve().elementary
    bending = 1500**3 / 3 * box.EIyy / (box.EIxx * box.EIyy - box.EIxy**2)
    assert result.deflection_y(0) == pytest.approx(1e3 * (bending + 1500 * box.shear_flexibility.yy))


def test_either_end_may_be_the_root():
    first, second = (PANEL.clamp(z).pull({1: 5e3}).edge_load({2: 7}).solve() for z in (0, 600))
    assert first.load(2)(100) == pytest.approx(second.load(2)(500))
    assert sum(first.load(n)(0) for n in (1, 2, 3)) == pytest.approx(5e3 + 7 * 600)
    assert first.steps()["value_0"] == pytest.approx(first.load(2)(0))
    assert second.steps()["value_L"] == pytest.approx(second.load(2)(600))


def test_a_loose_panel_pulled_at_both_ends_is_two_built_in_halves():
    half = ShearLag.panel(300, areas=[300, 200, 300], spacing=150, thickness=1, **ALLOY).clamp(300)
    assert PANEL.pull({2: 9e3}).solve().load(1)(200) == pytest.approx(half.pull({2: 9e3}).solve().load(1)(200))


def test_built_in_steps_with_several_moduli():
    section = ThinWalled.box(300, 100, 1, G=20e3).change(2, 3, G=30e3)
    root = built_in_flow(section, Sx=1e3, Sy=4e3, through=(20, 70))
    steps = root.steps(N_mm)
    assert (steps["q_23"], steps["x_R"]) == pytest.approx((root.q(2, 3), root.centre_of_twist.x))


def test_figures_and_tables():
    lagging = PANEL.clamp(600).pull({2: 9e3}).solve()
    for result in (lagging, BOX.clamp(0).torque(2000, 1e6).solve(), built_in_flow(BOX.section, T=1e6)):
        assert result.figure(N_mm).faults() == []
        assert "mm" in repr(result.table(N_mm))


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: PANEL.pull({1: 5}, end=0).solve(), "not in equilibrium"),
        (lambda: PANEL.force(0, Fy=5, through=(0, 0)).solve(), "do not balance"),
        (lambda: PANEL.clamp(600).force(0, Fx=5, through=(0, 0)).solve(), "all parallel"),
        (lambda: PANEL.clamp(300), "must be an end"),
        (lambda: PANEL.clamp(0).clamp(600), "Only one end"),
        (lambda: PANEL.clamp(0).pull({1: 5}, end=0).solve(), "straight into the support"),
        (lambda: PANEL.pull({4: 5}), "no node"),
        (lambda: PANEL.design({1: 1, 2: 2, 3: 1}).solve(), "built in"),
        (lambda: PANEL.clamp(600).design({1: 100, 2: 10, 3: 100}).solve().area(1, 600), "No area"),
        (lambda: ShearLag.panel(5, areas=[1, None], spacing=1, thickness=1, **ALLOY).solve(), "no area"),
        (lambda: ShearLag(5, ThinWalled.box(2, 1, 0.1, **ALLOY)), "shear_only"),
        (lambda: built_in_flow(ThinWalled.angle(5, 5, 1), T=1), "meet at one point"),
        (lambda: built_in_flow(BOX.section, Sy=1, through=(0, 0)).centre_of_twist, "without turning"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
