import math

import sympy as sp

from mechlib import ThinWalled
from tests.cases.reference import verify


def test_inclined_flanges():
    h, d, t, alpha = sp.symbols("h d t alpha")
    run, rise = d * sp.cos(alpha) / 2, d * sp.sin(alpha) / 2
    top = [(-run, h / 2 - rise), (0, h / 2), (run, h / 2 + rise)]
    section = ThinWalled(top + [(x, -y) for x, y in top], thickness=t).wall(1, 2, 3).wall(4, 5, 6).wall(2, 5)
    verify("a17-01", Ixx=section.Ixx, x_S=section.shear_centre.x)


def test_tapered_flanges():
    h, d, t1, t2, t3 = sp.symbols("h d t1 t2 t3")
    section = ThinWalled.path([(d, -h / 2), (0, -h / 2), (0, h / 2), (d, h / 2)], [(t1, t2), t3, (t2, t1)])
    verify("a17-05", Ixx=section.Ixx, x_S=section.shear_centre.x)


def test_unsymmetrical_section():
    a, t = sp.symbols("a t")
    section = ThinWalled.path([(2 * a, 0), (0, 0), (0, 2 * a), (a, 2 * a)], [t, 2 * t, 2 * t])
    x_S, y_S = section.shear_centre
    verify("a17-07", Ixx=section.Ixx, Iyy=section.Iyy, Ixy=section.Ixy, x_S=x_S, y_S=y_S)


def test_slit_tube_with_a_round_nose():
    nodes = [(2, 0), (2, 1), (0, 1), (-1, 0), (0, -1), (2, -1), (2, 0)]
    section = ThinWalled(nodes, thickness=1).wall(1, 2, 3).arc(3, 4, 5, centre=(0, 0)).wall(5, 6, 7)
    q = section.shear(Sy=1).q
    verify("a17-08", Ixx_coeff=section.Ixx, x_S_over_r=section.shear_centre.x, q_3_coeff=q(3), q_4_coeff=q(4))


def test_closed_sector():
    k = math.sqrt(0.5)
    nodes = {"O": (1, 0), 1: (k, k), 2: (0, 0), 3: (k, -k)}
    section = ThinWalled(nodes, thickness=1).arc(3, "O", 1, centre=(0, 0)).wall(1, 2, 3)
    q = section.shear(Sy=1, through=(1, 0)).q
    verify(
        "a17-12",
        Ixx_coeff=section.Ixx,
        q_O_coeff=q("O"),
        q_1_coeff=q(1),
        q_2_coeff=q(2),
        x_S_over_r=section.shear_centre.x,
    )


def test_hexagon_loaded_along_a_wall():
    k = math.sqrt(3) / 2
    upper = [(k, 0), (k, 0.5), (0, 1), (-k, 0.5)]
    section = ThinWalled.path(upper + [(-x, -y) for x, y in upper], 1, closed=True, G=1)
    flow = section.shear(Sy=-1, through=(k, 0))
    flows = {f"q_{node}_coeff": flow.q(node) for node in range(1, 6)}
    verify("a17-14", Ixx_coeff=section.Ixx, twist_rate_coeff=flow.twist_rate, **flows)


def test_trapezoidal_box():
    H = 500 * math.sqrt(3)
    corners = {"A": (1000, 0), "B": (1500, H), "D": (-1500, H), "E": (-1000, 0)}
    section = ThinWalled.path(corners, [10, 8, 10, 12], closed=True)
    flow = section.shear(Sy=500e3, through=(0, 0))
    q_max = abs(flow.q.peak().value)
    verify("a17-15", Ixx=section.Ixx, q_A=flow.q("A"), q_B=flow.q("B"), q_max=q_max, tau_max=flow.tau_max)
