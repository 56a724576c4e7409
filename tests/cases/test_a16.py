import sympy as sp

from mechlib import Beam, Section, ThinWalled, deg
from mechlib.structures import TwoPlaneBeam
from tests.cases.reference import verify

a, t, Em, span = sp.symbols("a t Em l", positive=True)


def second_moments(section):
    return {"Ixx": section.Ixx, "Iyy": section.Iyy, "Ixy": section.Ixy}


def test_solid_angle_under_an_inclined_moment():
    angle = Section.polygon([(0, 0), (100, 0), (100, -10), (10, -10), (10, -125), (0, -125)])
    stress = angle.stress(Mx=3e6 * 3**0.5 / 2, My=3e6 / 2)
    found = {"sigma_A": stress.at((100, 0)), "sigma_peak": stress.peak.value}
    verify("a16-01", x_c=angle.x_C, y_c=angle.y_C, **second_moments(angle), **found)


def test_angle_cantilever_loaded_in_two_planes():
    angle = ThinWalled.angle(36, 24, 1.25, E=1)
    result = TwoPlaneBeam(200, angle).clamp(0).force(200, Fx=-80, Fy=50).force(100, Fy=-50).solve()
    places = {"root": 0, "mid": 100}
    stresses = {
        f"sigma_{node}_{name}": result.stress(z).sigma(node) for node in (1, 2, 3) for name, z in places.items()
    }
    verify("a16-07", **second_moments(angle), **stresses)


def test_two_semicircles():
    section = ThinWalled([(0, 10), (0, 0), (0, -10)], thickness=0.64).arc(1, 2, centre=(0, 5)).arc(3, 2, centre=(0, -5))
    bent = section.stress(Mx=3500)
    found = {"neutral_axis_angle": -bent.neutral_axis / deg, "sigma_max": bent.sigma.maximum().value}
    verify("a16-08", **second_moments(section), **found)


def test_point_and_patch_loads():
    result = Beam(6, EI=1).pin(0).roller(6).force(1, -6).force(3, -4).distributed(3, 5, -1).solve()
    lowest = result.deflection.extreme()
    verify("a16-11", R_A=result.reaction(0).force, EI_slope_A=result.slope(0), z_max=lowest.at, EI_v_max=lowest.value)


def test_lipped_zed_with_an_overhang():
    zed = ThinWalled.path([(-a, a / 2), (-a, a), (0, a), (0, -a), (a, -a), (a, -a / 2)], t, E=Em)
    result = TwoPlaneBeam(3 * span, zed).pin(0).roller(2 * span).force(3 * span, Fy=-sp.Symbol("W")).solve()
    verify("a16-13", **second_moments(zed), u_mid=result.u(span), v_mid=result.v(span))


def test_cantilever_with_a_sideways_link():
    Ixx, Iyy, Ixy, w = sp.symbols("Ixx Iyy Ixy w")
    beam = TwoPlaneBeam(span, EIxx=Em * Ixx, EIyy=Em * Iyy, EIxy=Em * Ixy).clamp(0).roller(span, along="x")
    result = beam.distributed(0, span, wy=w).solve()
    verify("a16-14", link_force=result.reaction(span).Fx, v_tip=result.v(span))


def test_thermal_resultants():
    angle = ThinWalled.path([(a, 0), (0, 0), (0, -2 * a)], t, E=Em, alpha=sp.Symbol("alpha"))
    hot = angle.stress(dT=lambda x, y: sp.Symbol("T0") * (y - angle.centroid.y) / (2 * a))
    verify("a16-17", Ixx=angle.Ixx, Ixy=angle.Ixy, N_T=hot.N_T, M_xT=hot.M_xT, M_yT=hot.M_yT)
