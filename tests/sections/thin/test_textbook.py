"""One section of each kind that the course meets, against the reference cases of the chapters that use it."""

import math

import pytest
import sympy as sp

from mechlib import Section, ThinWalled, deg
from mechlib.books.mechanics import thin as mechanics
from mechlib.sections import Multicell
from tests.cases.reference import load


def agrees(case_id, **answers):
    expected = {answer["name"]: answer for answer in load(case_id)["answer"]}
    assert answers == {name: pytest.approx(expected[name]["value"], rel=2e-5, abs=1e-9) for name in answers}


def test_arcs_in_unsymmetrical_bending():
    nodes = [(0, 10), (0, 0), (0, -10)]
    section = ThinWalled(nodes, thickness=0.64).arc(1, 2, centre=(0, 5)).arc(2, 3, centre=(0, -5), clockwise=True)
    bent = section.stress(Mx=3500)
    agrees("a16-08", Ixy=section.Ixy, neutral_axis_angle=-bent.neutral_axis / deg, sigma_max=bent.sigma.maximum().value)


def test_thermal_resultants_in_symbols():
    a, t, E, alpha, T0 = sp.symbols("a t E alpha T0")
    section = ThinWalled.path([(a, 0), (0, 0), (0, -2 * a)], t, E=E, alpha=alpha)
    hot = section.stress(dT=lambda x, y: T0 * (y - section.centroid.y) / (2 * a))
    assert (hot.N_T, hot.M_xT, hot.M_yT) == (0, 2 * E * alpha * a**2 * t * T0 / 3, E * alpha * a**2 * t * T0 / 6)
    assert hot.sigma(1) == 0


def test_cells_linked_by_a_plate():
    right = {3: (300, 200), 4: (789.898, 100), 5: (789.898, -100), 6: (300, -200)}
    nodes = right | {-name: (-x, y) for name, (x, y) in right.items()}
    section = ThinWalled(nodes, thickness=2, G=25e3).wall(3, 4, 5, 6, 3).wall(-3, -4, -5, -6, -3).wall(-3, 3)
    flow, twisted = section.shear(Sy=100e3, through=(0, 0)), section.twist(100e6)
    agrees("a19-02", q_plate_at_3=flow.q(-3, 3, at=1), q_inner_mid=flow.q(6, 3, at=0.5), tau_max=flow.tau_max)
    agrees("a19-03", GJ_open=section.GJ_open, q_cell=twisted.q(4, 3), tau_plate=twisted.peak_stress(3, -3).value)


def test_idealised_box():
    box = ThinWalled.path([(0, 150), (500, 150), (500, -150), (0, -150)], [10, 8, 10, 10], closed=True)
    model = box.booms({1: 1000, 2: 640, 3: 640, 4: 1000}).idealise(Mx=1)
    section = model.section
    agrees("a20-01", B_1=model.booms[1], B_2=model.booms[2], x_S=section.shear_centre.x)
    agrees("a20-01", q_41_per_Sy=section.shear(Sy=1).q(4, 1))


def test_branched_booms_with_no_thickness():
    lower = [(-150, -50), (0, -80), (200, -80), (350, -40)]
    section = ThinWalled(lower + [(x, -y) for x, y in reversed(lower)], shear_only=True).wall(1, 2, 7, 8)
    section = (
        section.wall(4, 3, 2).wall(7, 6, 5).booms({node: 250 if node in (2, 3, 6, 7) else 200 for node in range(1, 9)})
    )
    agrees("a20-02", q_27=section.shear(Sy=1500).q(2, 7), x_S=section.shear_centre.x)


def test_booms_with_effective_skin():
    section = ThinWalled.box(240, 80, 0.64).change(2, 3, thickness=0.36).booms(100)
    agrees("a20-04", q_23_mid_per_Sy=section.shear(Sy=1).q(2, 3, at=0.5), x_S=section.shear_centre.x + 120)


def test_shear_flexibility():
    diamond = ThinWalled.path([(-0.5, 0), (0, -0.025), (0.5, 0), (0, 0.025)], 1, closed=True, G=0.4)
    agrees("a20-06", shear_coeff=diamond.shear_flexibility.yy * 2**2 / 2)


def test_spar_whose_material_lies_on_one_line():
    flow = ThinWalled.path([(0, 150), (0, -150)], 2).booms(500).shear(Sy=12916.7)
    agrees("a21-02", q_edge=flow.q(2, 1, at=0), q_max=flow.q.peak(2, 1).value)


def test_fuselage_of_rounded_coordinates():
    left = [(0, 750), (-353.553, 603.553), (-500, 250), (-500, -250), (-353.553, -603.553)]
    section = ThinWalled(left + [(-x, -y) for x, y in left], shear_only=True).booms(150).wall(3, 4).wall(8, 9)
    section = section.arc(9, 10, 1, 2, 3, centre=(0, 250)).arc(4, 5, 6, 7, 8, centre=(0, -250))
    flow = section.shear(Sy=50e3, through=(250, 0))
    agrees("a22-01", sigma_2=section.stress(Mx=100e6).sigma(2), q_8_9=flow.q(8, 9), q_2_3=flow.q(2, 3))


def test_two_cells_with_walls_known_by_length_and_area():
    nodes = [(-500, 350), (0, 600), (920, 400), (920, 250), (0, 0), (-500, 100)]
    section = ThinWalled(nodes, G=26600).wall(1, 2, 3, thickness=[1.63, 0.92]).wall(4, 5, 6, thickness=0.92)
    section = section.wall(2, 5, thickness=2.54).curve(1, 6, length=300, area=7750, thickness=2.03)
    section = section.curve(3, 4, length=250, area=6450, thickness=0.56, clockwise=True)
    T = 140 / section.twist(1).tau_max
    assert section.cell_areas == pytest.approx({"I": 220250, "II": 351450})
    agrees("a23-02", T_max=T / 1e6, q_I=section.twist(T).cell_flow("I"), GJ=section.GJ)


def test_cells_with_no_coordinates():
    tube = Multicell([108400, 202500, 528000]).wall("I", length=1084, thickness=1.22)
    tube = tube.wall("III", length=2160, thickness=1.625).wall("III", "I", length=254, thickness=0.915, name="webs")
    twisted = (
        tube.wall("II", "I", length=797, thickness=0.915).wall("II", "III", length=797, thickness=0.915).twist(56.5e6)
    )
    agrees("a23-04", q_II=twisted.cell_flow("II"), q_14=twisted.q("webs"), q_34L=twisted.q(5))


def test_two_cells_with_mixed_shear_moduli():
    top = [(712, 153), (356, 153), (0, 153), (-380, 153)]
    section = ThinWalled(top + [(x, -y) for x, y in reversed(top)], thickness=0.915, G=24200, shear_only=True)
    section = section.wall(1, 2, 3).wall(6, 7, 8).wall(3, 4, G=20700).wall(5, 6, G=20700)
    web = {"thickness": 1.22, "G": 24800}
    section = section.wall(3, 6, **web).wall(8, 1, **web).curve(4, 5, length=610, area=51500, **web)
    section = section.booms(dict.fromkeys((1, 3, 6, 8), 1290)).booms(dict.fromkeys((2, 4, 5, 7), 645))
    flow = section.shear(Sy=66750)
    agrees("a23-06", x_S=section.shear_centre.x, q_43=flow.q(4, 3), q_54=flow.q(5, 4), q_63=flow.q(6, 3))


def test_nose_and_web_between_the_same_booms():
    top = [(590, 105), (0, 160), (-790, 160)]
    section = ThinWalled(top + [(x, -y) for x, y in reversed(top)], thickness=1, shear_only=True)
    section = section.curve(3, 4, length=1200, area=100e3, thickness=0.6, name="nose").wall(
        4, 3, thickness=2, name="web"
    )
    section = (
        section.wall(2, 5, thickness=2)
        .wall(1, 6, thickness=1.5)
        .booms({1: 600, 6: 600} | dict.fromkeys(range(2, 6), 800))
    )
    for start, end, length, area in ((2, 3, 800, 3600), (4, 5, 800, 3600), (1, 2, 600, 11825), (5, 6, 600, 11825)):
        section = section.curve(start, end, length=length, area=area)
    forces, slopes = section.stress(Mx=1.8e6).boom_forces, {1: (0.12, 0.045), 2: (0, 0.06), 3: (-0.18, 0.06)}
    Py = sum(2 * forces[n] * dy for n, (_, dy) in slopes.items())
    torque = sum(2 * forces[n] * (dy * top[n - 1][0] - dx * top[n - 1][1]) for n, (dx, dy) in slopes.items())
    flow = section.shear(Sy=12000 - Py, through=(0, 0), T=-torque)
    agrees("a23-08", q_34_nose=flow.q("nose"), q_43_web=flow.q("web"), q_12=flow.q(1, 2))


def test_a_modulus_for_each_wall():
    zed = ThinWalled.zed(50, 100, 2, web_thickness=1, E=50e3).change(2, 3, E=15e3)
    sigma = zed.stress(My=0.5e6).sigma
    agrees("a25-04", EIxy=zed.EIxy, sigma_1=sigma(1), sigma_2_flange=sigma(2, 1, at=0), sigma_2_web=sigma(2, 3, at=0))
    box = ThinWalled.box(200, 50, 1, web_thickness=0.5, E=[54100, 17700] * 2, G=[20700, 36400] * 2)
    agrees("a25-06", q_corner=box.shear(Sy=20e3).q(2))
    agrees("a25-07", GJ=box.GJ, w_top_right=box.twist(1e6).warping()(1))


def test_warping_constant_of_arcs_in_symbols():
    r, t = sp.symbols("r t")
    section = ThinWalled([(2 * r, 0), (0, 0), (-2 * r, 0)], thickness=t).arc(1, 2, 3, angle=sp.pi)
    assert section.shear_centre == (0, sp.pi * r / 3)
    assert section.sectorial()(3) == sp.pi * r**2 / 3
    assert sp.expand(section.Gamma - sp.pi**2 * r**5 * t * (sp.pi / 3 - 3 / sp.pi)) == 0


def test_slit_tube():
    tube = ThinWalled.slit_tube(radius=40, thickness=2)
    agrees("a08-17", x_s=tube.shear_centre.x, Gamma=tube.Gamma)
    assert pytest.approx(2 * math.pi * 40 * 8 / 3) == tube.J


def test_mechanics_axes():
    channel = mechanics.ThinWalled.channel(60, 140, 10, web_thickness=7)
    assert channel.nodes[1] == (-60, -70)
    sideways, down = channel.shear(V_y=-9500), channel.shear(V_z=9350, through=(0, 0))
    agrees("m05-ex5.4.2-3", y_NC=channel.centroid.y, I_yy=channel.I_yy, tau_web_top=sideways.tau(2, 3, at=0))
    agrees("m05-ex5.5-1", R_top_flange=down.force(1, 2).y, y_SC=channel.shear_centre.y)
    agrees("m06-ex8", M_t=down.M_t / 1e3, I_t=channel.I_t, tau_web_max=down.peak_stress(2, 3).value)
    hook = mechanics.ThinWalled.path({"P": (360, 180), "Q": (360, 0), "R": (0, 0), "S": (0, 540)}, 30, E=200e3)
    agrees("m09-ex9.17.3", EI_yz=hook.EI_yz, z_SC=hook.shear_centre.z, R_RS_Vz=hook.shear(V_z=1).force("R", "S").z)


def test_normal_centre_of_two_materials():
    angle = mechanics.ThinWalled.angle(60, 60, 2, E=[3, 1])
    assert (angle.centroid, angle.normal_centre) == (pytest.approx((-15, -15)), pytest.approx((-7.5, -22.5)))
    at_corner, at_edge = angle.stress(N=1, through=(0, 0)), angle.stress(N=1, through=angle.nodes[3])
    assert at_corner.strain(3) == pytest.approx(at_edge.strain(2))
    assert angle.stress(N=480, through=angle.normal_centre).sigma(1, 2) == pytest.approx(3)


def test_principal_directions_and_planes_of_bending():
    a, t, E, M = sp.symbols("a t E M")
    zed = mechanics.ThinWalled.path([(a, -a), (0, -a), (0, a), (-a, a)], 3 * t, E=E)
    bent = zed.stress(M_z=-M)
    agrees("m09-ex9.9.2.1", alpha_1=float(zed.alpha_1) / deg, alpha_k=float(bent.alpha_k) / deg)
    assert (bent.alpha_m, bent.kappa) == (3 * sp.pi / 2, sp.sqrt(13) * M / (7 * E * a**3 * t))
    thin, solid = ThinWalled.angle(50, 100, 0.01), Section.angle(50, 100, 0.01)
    assert thin.inertia.angle == pytest.approx(solid.inertia.angle, rel=1e-3)


def test_a_tube_by_its_diameter():
    assert ThinWalled.slit_tube(diameter=80, thickness=2).shear_centre.x == pytest.approx(-80)
