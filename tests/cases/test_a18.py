from mechlib import Shaft, ThinWalled, deg
from tests.cases.reference import verify


def test_distributed_torque_on_two_materials():
    section = ThinWalled.box(1000, 250, 1.2, web_thickness=2.1, G=[18000, 26000] * 2)
    beam = Shaft(2500, section=section).clamp(0).distributed_torque(0, 2500, 20e3).solve()
    tau_max = section.twist(beam.torque(0)).tau_max
    verify("a18-01", GJ=section.GJ, tau_max=tau_max, theta_tip=beam.rotation(2500) / deg)


def test_warping_about_a_prescribed_centre():
    corners = [(890, 100), (0, 250), (-500, 150), (-500, -150), (0, -250), (890, -100)]
    twisted = ThinWalled.path(corners, [1.25, 1.25, 2.5, 1.25, 1.25, 2], closed=True, G=27500).twist(90500e3)
    w = twisted.warping((0, 0), zero_at=(6, 1, 0.5))
    verify("a18-02", q=twisted.cell_flow(), twist_rate=twisted.twist_rate, w_1=w(1), w_2=w(2), w_3=w(3))


def test_tube_on_two_supports():
    section = ThinWalled.tube(radius=50, thickness=2.5, G=30000)
    tube = Shaft(2000, section=section).clamp(500).clamp(1500).distributed_torque(0, 2000, 1e3)
    result = tube.torque(0, 450e3).torque(2000, 450e3).solve()
    T_max = abs(result.torque.extreme().value)
    verify(
        "a18-03",
        support_torque=abs(result.reaction(500).torque) / 1e3,
        T_max=T_max / 1e3,
        tau_max=section.twist(T_max).tau_max,
        theta_mid=result.rotation(1000),
        theta_end=result.rotation(2000),
    )


def test_tapered_box():
    def section(z):
        return ThinWalled.box(200 - z / 50, 50, 2, G=25000)

    beam = Shaft(2500, GJ=lambda z: section(z).GJ).clamp(0).torque(2500, 1e6).solve()
    tau_max = max(section(z).twist(1e6).tau_max for z in (0, 2500))
    verify("a18-05", tau_max=tau_max, theta_tip=beam.rotation(2500) / deg)


def test_lipped_channel_with_tapered_flanges():
    nodes = {3: (50, 12), 2: (50, 50), 1: (0, 50), 6: (0, -50), 5: (50, -50), 4: (50, -12)}
    section = ThinWalled.path(nodes, [1.27, (1.27, 2.54), 2.54, (2.54, 1.27), 1.27], G=26700)
    twisted = section.twist(100e3)
    w = twisted.warping((-25, 0), zero_at=(1, 6, 0.5))
    verify("a18-10", J=section.J, tau_max=twisted.tau_max, w_1=w(1), w_2=w(2), w_3=w(3))


def test_tee_with_an_offset_force():
    section = ThinWalled.tee(100, 80, 3, web_thickness=2, G=25000)
    flow = section.shear(Sy=1e3, through=(25, 0))
    verify(
        "a18-13",
        J=section.J,
        twist_rate=flow.twist_rate,
        tau_torsion_flange=flow.tau_open(1, 2),
        tau_torsion_web=flow.tau_open(2, 4),
        tau_shear_web=abs(flow.tau.peak(2, 4).value),
        tau_shear_flange=abs(flow.tau.peak(2, 3).value),
        tau_max=flow.tau_max,
    )
