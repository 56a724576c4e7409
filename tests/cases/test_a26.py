import math

import sympy as sp

from mechlib import ThinWalled
from mechlib.airframe import FourBoomBox, ShearLag, built_in_flow
from tests.cases.reference import verify

A, B, B1, B2, d, h, t, L, Em, mu, z, P, w, alpha, dT = sp.symbols(
    "A B B1 B2 d h t L Em mu z P w alpha dT", positive=True
)
G_FOR_MU = mu**2 * d * Em * A * B / t


def test_built_in_cell_with_open_branches():
    nodes = [(254, 254), (0, 254), (-305, 127), (-305, -127), (0, -254), (254, -254)]
    section = ThinWalled(nodes, thickness=1.625).wall(1, 2, 3).wall(4, 5, 6)
    root = built_in_flow(section.wall(3, 4, thickness=2.03).wall(5, 2, thickness=2.54), Sy=111250, through=(0, 0))
    flows = {f"q_{i}{j}": root.q(i, j) for i, j in ((1, 2), (3, 2), (4, 3), (5, 4), (5, 6), (5, 2))}
    verify("a26-01", **flows, x_R=root.centre_of_twist.x)


def test_built_in_curved_wall():
    section = ThinWalled([(0, -100), (100 * 3**0.5, 0), (0, 100)], thickness=1).wall(1, 2, 3).arc(3, 1, centre=(0, 0))
    q = built_in_flow(section, Sx=1e4 * math.cos(math.pi / 6), Sy=5e3, through=(0, -100)).q
    start, middle, end = (q(3, 1, at=at) for at in (0, 0.5, 1))
    verify(
        "a26-03", q_12=q(1, 2), q_23=q(2, 3), c0=(start + end) / 2, c1=(start - end) / 2, c2=middle - (start + end) / 2
    )


def test_four_boom_box():
    box = FourBoomBox(2500, width=500, height=200, thickness=1, boom_area=800, E=20e3 / 0.36, G=20e3)
    result = box.clamp(0).distributed_torque(0, 2500, 20e3).solve()
    verify(
        "a26-04",
        mu=result.mu,
        twist_tip=result.twist(2500),
        w_1000=result.warping(1000),
        w_tip=result.warping(2500),
        sigma_root=result.boom_stress(0),
    )


def test_constant_stress_design():
    panel = ShearLag.panel(1250, areas=[None] * 3, spacing=250, thickness=2.5, E=1, G=0.38).clamp(1250)
    panel = panel.pull({1: 450e3, 2: 145e3, 3: 450e3}).edge_load({1: 350, 3: 350})
    result = panel.design({1: 275, 2: 220, 3: 275}).solve()
    places = {"free": 0, "mid": 625, "root": 1250}
    areas = {
        f"{name}_{place}": result.area(bar, z) for name, bar in (("B", 1), ("A", 2)) for place, z in places.items()
    }
    verify("a26-07", **areas, stringer_share=result.load(2)(1250) / sum(result.load(bar)(1250) for bar in (1, 2, 3)))


def test_heated_bar():
    def solved(L, B1, B2, d, t, E, G, alpha, dT):
        panel = ShearLag.panel(L, areas=[B1, B2, B1], spacing=d, thickness=t, E=E, G=G)
        result = panel.temperature({2: dT}, alpha=alpha).solve()
        return result.load(2), (result.displacement(2) - result.displacement(1))(L)

    load, protrusion = solved(L, B1, B2, d, t, Em, mu**2 * d * Em / (t / B1 + 2 * t / B2), alpha, dT)
    numeric, value = solved(1200, 300, 200, 150, 1, 70e3, 26e3, 23e-6, 50)
    verify("a26-08", P2=load(z), protrusion=protrusion, P2_mid=numeric(600), protrusion_value=value)


def test_unsymmetrical_loads():
    def solved(L, A, B, d, t, E, G, P):
        panel = ShearLag.panel(L, areas=[A, B, A], spacing=d, thickness=t, E=E, G=G)
        return panel.clamp(L).pull({1: -3 * P, 2: -2 * P, 3: -P}).solve()

    exact = solved(L, A, B, d, t, Em, G_FOR_MU / (2 * A + B), P)
    numeric = solved(600, 200, 500, 200, 1, 70e3, 26e3, 10e3)
    verify(
        "a26-10",
        **{f"P{n}": exact.load(n)(z) for n in (1, 2, 3)},
        **{f"P{n}_root": numeric.load(n)(600) for n in (1, 2, 3)},
    )


def test_six_boom_box():
    def solved(L, A, B, d, h, t, E, G, w):
        points = [(d, h / 2), (0, h / 2), (-d, h / 2), (-d, -h / 2), (0, -h / 2), (d, -h / 2)]
        box = ThinWalled.path(points, t, closed=True, E=E, G=G, shear_only=True)
        return ShearLag(L, box.booms({1: B, 2: A, 3: B, 4: B, 5: A, 6: B})).clamp(L).distributed(0, L, wy=-w).solve()

    exact = solved(L, A, B, d, h, t, Em, G_FOR_MU / (2 * B + A), w)
    numeric = solved(1500, 300, 400, 250, 150, 1, 70e3, 26e3, 10)
    verify("a26-12", P_A=exact.load(2)(z), P_A_root=numeric.load(2)(1500), P_B_root=numeric.load(1)(1500))
