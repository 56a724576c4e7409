import math

import sympy as sp

from mechlib import deg
from mechlib.books.mechanics import Beam, Section
from tests.cases.reference import verify


def midspan_moment(span, q):
    return Beam(span, EI=1).pin(0).roller(span).distributed(0, span, q).solve().M(span / 2)


def test_hook():
    tee = Section.tee(width=75, height=100, thickness=12)
    stress = tee.stress(N=5e3, through=(0, -100))
    verify(
        "m04-ex4.5.2",
        A=tee.A,
        NC_from_A=tee.z_NC,
        I_zz=tee.I_zz,
        M_z=stress.M_z,
        sigma_A=stress.at("top"),
        sigma_B=stress.at("bottom"),
        z_na=stress.z_na,
    )


def test_forces_from_a_stress_diagram():
    stress = Section.rectangle(200, 810).stress_from({"top": -5, "bottom": 10})
    verify(
        "m04-ex4.5.5",
        R_t=stress.tension.force / 1e3,
        z_Rt=stress.tension.at[1],
        R_c=stress.compression.force / 1e3,
        z_Rc=stress.compression.at[1],
        N=stress.N / 1e3,
        M_z=stress.M_z / 1e6,
        e_z=stress.e_z,
    )


def test_sizing_a_glued_girder():
    h = sp.Symbol("h", positive=True)
    M_design = 1.5 * 360e6 + 1.2 * midspan_moment(20e3, 1)
    (h_min,) = sp.solve(Section.rectangle(196, h).stress(M=M_design).max.value - 20)
    planks = math.ceil(h_min / 34)
    girder = Section.rectangle(196, 34 * planks)
    live, own = girder.stress(M=360e6), girder.stress(M=midspan_moment(20e3, 6e-6 * girder.A))
    verify(
        "m04-ex4.7.2",
        M_design=M_design / 1e6,
        W_required=Section.rectangle(196, h_min).W_bottom,
        h_min=h_min,
        n_planks=planks,
        W=girder.W_bottom,
        sigma_design=(1.5 * live + 1.2 * own).max.value,
        sigma_service=(live + own).max.value,
    )


def test_purlin():
    corners = {"A": (-45, -80), "B": (20, -80), "C": (20, 80), "D": (-45, 80)}
    purlin = Section.profile(1, I_yy=0.85e6, I_zz=9.25e6, corners=list(corners.values()))
    stress = purlin.stress(M_y=midspan_moment(4000, -1.25 * 3 / 5), M_z=midspan_moment(4000, 1.25 * 4 / 5))
    verify(
        "m04-ex4.8",
        M_y=stress.M_y / 1e3,
        M_z=stress.M_z / 1e3,
        **{f"sigma_{name}": stress.at(corner) for name, corner in corners.items()},
        na_angle=stress.neutral_axis.angle / deg,
    )


def test_prestressed_beam():
    section = Section.rectangle(100, 240)
    q = 25e-6 * section.A + 2000 * (100 * 24e-6 + 1e-3)
    M = midspan_moment(3000, q)
    central, best = section.least_prestress([0, M], e_p=0), section.least_prestress([0, M])
    middle, end = (section.prestressed(110e3, best.e_p, moment) for moment in (M, 0))
    verify(
        "m04-ex4.10.1",
        q=q,
        M_q=M / 1e6,
        Fp_central=central.F_p / 1e3,
        sigma_top_central=central.stress(M).at("top"),
        e_p_max=best.e_p,
        Fp_eccentric=best.F_p / 1e3,
        sigma_top_mid=middle.at("top"),
        sigma_bottom_mid=middle.at("bottom"),
        sigma_top_end=end.at("top"),
        sigma_bottom_end=end.at("bottom"),
    )


def test_foundation_plate():
    plate = Section.rectangle(10.5, 10.5)
    first, second = (plate.contact(22, through=(0, H * 25 / 22)) for H in (1, 2))
    verify(
        "m04-ex4.10.2",
        e_1=first.e_z,
        p_min_1=first.p_min,
        p_max_1=first.p_max,
        H_lift=plate.stress(M=25).load_factor(tension=0, on_top_of=plate.stress(N=-22)),
        e_2=second.e_z,
        contact_length_2=second.length,
        p_max_2=second.p_max,
    )
