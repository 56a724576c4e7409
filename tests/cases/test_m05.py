import pytest
import sympy as sp

from mechlib.books.mechanics import Beam, Section, ThinWalled
from mechlib.structures import Seam, bolted_joint
from tests.cases.reference import verify

CHANNEL = ThinWalled.path([(-60, -70), (0, -70), (0, 70), (-60, 70)], [10, 7, 10])


def simple_span(length, q):
    return Beam(length, EI=1).pin(0).roller(length).distributed(0, length, q).solve()


def test_nailed_box_beam():
    sheets = Section.rectangle(20, 240, at=(90, 0)) + Section.rectangle(20, 240, at=(-90, 0))
    box = sheets + Section.rectangle(160, 60, at=(0, -90), name="top") + Section.rectangle(160, 60, at=(0, 90))
    seam = Seam(simple_span(5600, 2.1).V, box.shear(1).on("top"))
    nails = seam.connectors(300, rows=2)
    verify(
        "m05-ex5.2.4",
        I_zz=box.I_zz,
        s_max=seam.flow.max().value,
        R_half=seam.force(0, 2800) / 1e3,
        n_total=2 * nails.count,
        F_nail=nails.each,
        a_1=nails.runs[1].edges[1] - 2800,
        n_total_equal_fields=2 * seam.connectors(300, rows=2, fields=range(0, 5600, 400)).count,
    )


def test_t_beam():
    tee, V = Section.tee(500, 420, thickness=120, web_thickness=200), simple_span(4000, 21).V
    shear = tee.shear(V(0))
    (_, a), _ = Seam(V, shear.max).exceeding(0.5)
    verify(
        "m05-ex5.4.1-2",
        depth_NC=tee.z_NC,
        I_zz=tee.I_zz,
        tau_max=shear.tau_max,
        tau_web_top=shear.at(120, "below").tau,
        tau_flange_underside=shear.at(120, "above").tau,
        a=a / 1e3,
    )


def test_channel_loaded_along_its_line_of_symmetry():
    tau = CHANNEL.shear(V_y=-9500).tau
    verify(
        "m05-ex5.4.2-3",
        y_NC=CHANNEL.normal_centre.y,
        I_yy=CHANNEL.I_yy,
        tau_flange_max=abs(tau.peak(1, 2).value),
        tau_flange_corner=abs(tau(1, 2, at=1)),
        tau_web_top=tau(2, 3, at=0),
        tau_web_mid=tau(2, 3, at=0.5),
    )


def test_box():
    box = ThinWalled.box(250, 500, 20, web_thickness=30)
    flow = box.shear(V_z=60e3)
    verify(
        "m05-ex5.4.3-1",
        I_zz=box.I_zz,
        tau_flange_mid=flow.tau(1, 2, at=0.5),
        tau_flange_corner=abs(flow.tau(1, 2, at=1)),
        tau_web_end=flow.tau(2, 3, at=0),
        tau_max=flow.tau_max,
        R_web=flow.force(2, 3).z / 1e3,
    )


def test_triangle():
    V, b, h = sp.symbols("V b h", positive=True)
    triangle = Section.triangle(b, h).placed(top=0)
    shear = triangle.shear(V)
    verify(
        "m05-ex5.4.4-1",
        tau_v_max=shear.tau_max,
        depth_at_max=shear.z_max,
        tau_v_NC=shear.at(triangle.z_NC).tau,
        tau_edge_max=shear.max.tau_edge,
    )


def test_shear_centre_of_a_channel():
    flow = CHANNEL.shear(V_z=9350)
    verify(
        "m05-ex5.5-1",
        I_zz=CHANNEL.I_zz,
        tau_flange_corner=flow.tau(1, 2, at=1),
        tau_web_end=flow.tau(2, 3, at=0),
        tau_max=flow.tau_max,
        R_top_flange=flow.force(1, 2).y,
        y_SC=CHANNEL.shear_centre.y,
    )


def test_bolts_in_double_shear():
    joint = bolted_joint(78e3, diameter=16, thicknesses=[6, 8, 6], bolts=2)
    outer, centre, _ = joint.bearing
    verify("m05-ex5.6-2", tau_bolt=joint.tau, sigma_bearing_outer=outer, sigma_bearing_centre=centre)


def test_the_least_depth_follows_from_each_limit():
    h, result = sp.Symbol("h", positive=True), simple_span(2000, 12)
    section = Section.rectangle(100, h)
    (for_shear,) = sp.solve(section.shear(result.V(0)).tau_max - 1, h)
    (for_bending,) = sp.solve(section.stress(M=result.M(1000)).sigma_max - 10, h)
    assert (for_shear, for_bending) == (180, 60 * sp.sqrt(10))


def test_a_square_on_its_diagonal_is_split_along_its_sides():
    square = Section.rectangle(10, 10)
    shear = square.shear(V_y=100 / 2**0.5, V_z=100 / 2**0.5)
    assert abs(complex(shear.at(0).tau, shear.across((0, 0), (0, 1)).tau)) == pytest.approx(1.5)
