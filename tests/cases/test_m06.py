import math

import sympy as sp

from mechlib.books.mechanics import Shaft, ThinWalled
from tests.cases.reference import verify


def test_sizing_a_shaft():
    def shaft(diameter):
        return Shaft(2120, G=80e3, diameter=diameter).clamp(0).torque(1425, 2000e3).torque(2120, -870e3)

    d_min = shaft(1).solve().least_diameter(stress=90)
    chosen = shaft(math.ceil(d_min))
    result = chosen.solve()
    verify(
        "m06-ex2",
        Mt_AB=result.M_t(0) / 1e3,
        Mt_BC=result.M_t(2120) / 1e3,
        d_min=d_min,
        GI_t=chosen.GI_t,
        phi_B=result.phi_x(1425),
        phi_C=result.phi_x(2120),
    )


def test_equivalent_tube():
    a, t1, R, t2 = sp.symbols("a t1 R t2", positive=True)
    box, tube = ThinWalled.box(a, 2 * a, 2 * t1, web_thickness=t1), ThinWalled.tube(radius=R, thickness=t2)
    (found,) = sp.solve([tube.A - box.A / 2, tube.twist(1).tau_max - box.twist(1).tau_max], [R, t2], dict=True)
    verify("m06-ex3", R=found[R], t2=found[t2], I_t_rect=box.I_t, stiffness_ratio=(tube.I_t / box.I_t).subs(found))


def test_box_girder_on_a_sinking_bearing():
    corners = [(1.65, 0), (-1.65, 0), (-1.65, 1.515), (1.65, 1.515)]
    box = ThinWalled.path(corners, [0.22, 0.36, 0.15, 0.36], closed=True)
    girder = Shaft(48, G=13.5e6, section=box).clamp(0)
    M_t = girder.torque(48, 1).solve().load_factor(stress=1e3)
    result = girder.torque(48, M_t).solve()
    verify(
        "m06-ex4",
        I_t=box.I_t,
        M_t=M_t,
        settlement=result.twist() * 3300,
        reaction=abs(result.reaction(0).torque) / 3.3,
    )


def test_closed_and_slit_box():
    box = ThinWalled.box(160, 160, 10, web_thickness=5)
    slit = box.slit(3, 4)
    closed, opened = box.twist(768e3), slit.twist(768e3)
    verify(
        "m06-ex7",
        tau_closed_web=closed.peak_stress(2, 3).value,
        tau_closed_flange=closed.peak_stress(1, 2).value,
        I_t_closed=box.I_t,
        I_t_open=slit.I_t,
        tau_open_flange=opened.peak_stress(1, 2).value,
        tau_open_web=opened.peak_stress(2, 3).value,
        stress_ratio=opened.tau_max / closed.tau_max,
    )


def test_channel_loaded_along_its_web():
    channel = ThinWalled.path([(-60, -70), (0, -70), (0, 70), (-60, 70)], [10, 7, 10])
    both = channel.shear(V_z=9350, through=(0, 0))
    torsion = channel.twist(both.M_t)
    verify(
        "m06-ex8",
        M_t=both.M_t / 1e3,
        I_t=channel.I_t,
        tau_t_flange=torsion.peak_stress(1, 2).value,
        tau_t_web=torsion.peak_stress(2, 3).value,
        tau_flange_max=both.peak_stress(1, 2).value,
        tau_web_max=both.peak_stress(2, 3).value,
    )
