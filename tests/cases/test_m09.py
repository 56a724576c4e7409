import pytest
import sympy as sp

from mechlib import deg
from mechlib.books.mechanics import Section, ThinWalled, TwoPlaneBeam
from mechlib.sections import as_profile
from tests.cases.reference import verify

a, t, E0, F, L = sp.symbols("a t E0 F L", positive=True)


def read(result, *names):
    return {name: getattr(result, name) for name in names}


def stiffnesses(section):
    return read(section, "EI_yy", "EI_yz", "EI_zz")


def core_corners(section, lines):
    found = [section.eccentricity_for(line) for line in lines]
    assert sorted(section.core().corners) == [pytest.approx(it) for it in sorted(found)]
    return {f"e_{axis}_{n}": it for n, corner in enumerate(found, 1) for axis, it in zip("yz", corner, strict=True)}


def test_plane_of_loading_and_plane_of_curvature():
    triangle = Section.polygon([(0, 0), (3 * a, 0), (3 * a, 3 * a)], E=E0)
    loaded, forced = triangle.stress(M_z=sp.Symbol("M0")), triangle.strained(kappa_z=sp.Symbol("k0"))
    verify(
        "m09-ex9.6.1",
        **stiffnesses(triangle),
        **read(loaded, "kappa_y", "kappa_z"),
        alpha_k=loaded.alpha_k / deg,
        M_y_forced=forced.M_y,
        M_z_forced=forced.M_z,
        alpha_m_forced=forced.alpha_m / deg,
    )


def test_thin_z_section():
    zed = ThinWalled.path({"P": (a, -a), "Q": (0, -a), "R": (0, a), "S": (-a, a)}, 3 * t, E=E0)
    result = TwoPlaneBeam(L, zed).clamp(0).force(L, F_z=F).solve()
    profile = as_profile(zed)
    bent = profile.stress(M_z=result.M_z(0))
    verify(
        "m09-ex9.9.2.1",
        **stiffnesses(zed),
        **read(profile, "EI_1", "EI_2"),
        alpha_1=profile.alpha_1 / deg,
        kappa_y=result.kappa_y(0),
        kappa_z=result.kappa_z(0),
        kappa=bent.kappa,
        alpha_k=bent.alpha_k / deg,
        **{f"sigma_{node}": result.stress(0).sigma(node) for node in "PQRS"},
    )


def test_z_section_of_two_materials():
    zed = Section.block((-10, -25), (40, -15), E=12000, name="top") + Section.block((-40, 15), (10, 25), E=12000)
    zed += Section.block((-10, -15), (10, 15), E=6000, name="web")
    result = TwoPlaneBeam(550, zed).clamp(0).force(550, F_z=250).solve()
    stress, tip = result.stress(0), result.displacement(550)
    verify(
        "m09-ex9.9.2.2",
        **stiffnesses(zed),
        **read(zed, "EI_1", "EI_2"),
        alpha_1=zed.alpha_1 / deg,
        **read(stress, "kappa_y", "kappa_z"),
        alpha_k=stress.alpha_k / deg,
        sigma_O=stress.at(40, -25),
        sigma_P=stress.at(-10, -25),
        sigma_S_flange=stress.part("top").at(-10, -15),
        sigma_S_web=stress.part("web").at(-10, -15),
        u_y_B=tip.u_y,
        u_z_B=tip.u_z,
        u_B=tip.size,
        s_x=result.shear(0).on("top").flow,
    )


def test_square_of_four_materials():
    parts = [((60, 20), 30e3), ((60, 60), 60e3), ((20, 60), 100e3), ((20, 20), 200e3)]
    first, *rest = (Section.rectangle(40, 40, at=at, E=E) for at, E in parts)
    square = sum(rest, first)
    central, eccentric = square.stress(N=312e3), square.stress(N=139e3, through=(40, 40))
    verify(
        "m09-ex9.9.3",
        **read(square, "EA", "y_NC", "z_NC"),
        **stiffnesses(square),
        sigma_1_central=central.at(60, 20),
        sigma_4_central=central.at(20, 20),
        **read(eccentric, "eps", "kappa_y", "kappa_z"),
        y_1=eccentric.y_na,
        z_1=eccentric.z_na,
        **{f"sigma_max_{n}": eccentric.part(n).sigma_max for n in (1, 2, 3, 4)},
    )


def test_core_of_a_notched_rectangle():
    section = Section.block((0, 0), (200, 400)) - Section.block((0, 0), (120, 120))
    lines = [0, ((200, 0), (200, 1)), 400, ((0, 0), (0, 1)), ((0, 120), (120, 0))]
    verify(
        "m09-ex9.15.3.1",
        **read(section, "A", "y_NC", "z_NC", "I_yy", "I_yz", "I_zz"),
        n_corners=len(section.core().corners),
        **core_corners(section, lines),
    )


def test_core_of_a_column_with_an_encased_profile():
    steel = Section.profile(10000, I_yy=40e6, I_zz=112.5e6, E=210e3)
    column = Section.block((-220, -200), (180, 200), E=20e3).encasing(steel)
    verify(
        "m09-ex9.15.3.2",
        **read(column, "EA", "y_NC", "EI_yy", "EI_zz"),
        ES_y_origin=column.about((0, 0)).ES_y,
        **core_corners(column, [((180, 0), (180, 1)), 200, ((-220, 0), (-220, 1)), -200]),
    )


def warm_tee():
    alpha, T0 = sp.symbols("alpha T0", positive=True)
    flange = Section.rectangle(16 * a, 2 * a, E=3 * E0 / 4, alpha=alpha, name="flange")
    tee, dT = (
        Section.stack(flange, Section.rectangle(4 * a, 6 * a, E=E0, name="web")),
        {"flange": [(0, T0), (2 * a, 0)]},
    )
    return tee, tee.heated(dT), TwoPlaneBeam(L, tee).clamp(0).temperature(0, L, dT)


def test_heated_cantilever():
    tee, free, beam = warm_tee()
    result = beam.solve()
    flange, web = (result.stress(L / 2).part(name) for name in ("flange", "web"))
    verify(
        "m09-ex9.16.2",
        **read(tee, "z_NC", "EA", "EI_zz"),
        **read(free, "eps_T", "kappa_z_T"),
        sigma_flange_top=flange.at("top"),
        sigma_flange_bottom=flange.at("bottom"),
        sigma_web_top=web.at("top"),
        sigma_web_bottom=web.at("bottom"),
        u_x_B=result.u_x(L),
        u_z_B=result.u_z(L),
    )


def test_heated_beam_with_a_prop():
    tee, free, beam = warm_tee()
    result = beam.roller(L).solve()
    assert result.reaction(L).F_z == 3 * tee.EI_zz * free.kappa_z_T / (2 * L)
    assert (result.largest.at, result.largest.u_z) == (2 * L / 3, free.kappa_z_T * L**2 / 27)
    assert result.stress(0).kappa_z == -free.kappa_z_T / 2


def test_shear_in_three_layers():
    layers = Section.stack(*(Section.rectangle(150, 200, E=E) for E in (40e3, 160e3, 120e3)))
    shear, bent = layers.shear(V_z=40e3), layers.stress(M_z=40e6)
    verify(
        "m09-ex9.17.2.2",
        **read(layers, "z_NC", "EI_zz"),
        tau_upper_joint=shear.at(200).tau,
        tau_lower_joint=shear.at(400).tau,
        tau_max=shear.tau_max,
        z_tau_max=shear.z_max,
        kappa_z=bent.kappa_z,
        sigma_layer1_bottom=bent.part(1).at("bottom"),
    )


def test_shear_centre_of_an_unsymmetrical_section():
    section = ThinWalled.path({"P": (360, 180), "Q": (360, 0), "R": (0, 0), "S": (0, 540)}, 30, E=200e3)
    flows = {"Vy": section.shear(V_y=1), "Vz": section.shear(V_z=1)}
    verify(
        "m09-ex9.17.3",
        y_NC=section.normal_centre.y,
        z_NC=section.normal_centre.z,
        **stiffnesses(section),
        **{
            f"R_{wall}_{name}": flow.s.mean(*wall) * section.length(*wall)
            for name, flow in flows.items()
            for wall in ("PQ", "QR", "RS")
        },
        y_SC=section.shear_centre.y,
        z_SC=section.shear_centre.z,
    )


def test_the_shear_force_follows_from_the_neutral_axis_and_the_peak():
    section = ThinWalled.angle(60, 90, 3, E=1)
    true = section.shear(V_y=300, V_z=-500)
    line = as_profile(section).stress(M_y=300, M_z=-500).neutral_axis
    pattern = as_profile(section).stress_from({tuple(section.nodes[1]): 1}, neutral_axis=line)
    factor = true.tau_max / section.shear(V_y=pattern.M_y, V_z=pattern.M_z).tau_max
    assert (factor * pattern.M_y, factor * pattern.M_z) == pytest.approx((300, -500))
