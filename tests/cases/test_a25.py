from mechlib import CompoundBar, Isotropic, ThinWalled
from mechlib.continuum import Lamina, Laminate
from tests.cases.reference import verify


def test_layered_bar():
    lamina = Lamina.mixed(Isotropic(140e3, 0.28), Isotropic(3000, 0.16), fraction=10 / 55)
    strain = Laminate().add(lamina, 0, 55).solve(Nx=-500e3 / 100).strain
    layers = CompoundBar().part("fibre", area=1000, E=140e3).part("matrix", area=4500, E=3000).solve(force=-500e3)
    verify(
        "a25-01",
        E_l=lamina.E_l,
        nu_lt=lamina.nu_lt,
        shortening=-1000 * strain.eps_x,
        thickness_increase=55 * strain.eps_y,
        sigma_fibre=layers.stress("fibre"),
        sigma_matrix=layers.stress("matrix"),
    )


def test_zed_in_bending():
    zed = ThinWalled.path([(50, 50), (0, 50), (0, -50), (-50, -50)], [2, 1, 2], E=[50e3, 15e3, 50e3])
    sigma = zed.stress(My=0.5e6).sigma
    verify(
        "a25-04",
        EIxx=zed.EIxx,
        EIyy=zed.EIyy,
        EIxy=zed.EIxy,
        sigma_1=sigma(1),
        sigma_2_flange=sigma(1, 2, at=1),
        sigma_2_web=sigma(2, 3, at=0),
    )


def test_box_in_shear():
    box = ThinWalled.box(200, 50, 1, web_thickness=0.5, E=[54100, 17700] * 2)
    q = box.shear(Sy=20e3, through=(0, 0)).q
    verify("a25-06", EIxx=box.EIxx, q_corner=q(2, 3, at=0), q_mid_web=q(2, 3, at=0.5))


def test_box_in_torsion():
    box = ThinWalled.box(200, 50, 1, web_thickness=0.5, G=[20700, 36400] * 2)
    twisted = box.twist(1e6)
    verify(
        "a25-07",
        q=twisted.q(1, 2),
        tau_max=twisted.tau_max,
        GJ=box.GJ,
        twist_rate=twisted.twist_rate,
        w_top_right=twisted.warping()(1),
    )


def test_zed_in_torsion():
    zed = ThinWalled.path([(-50, 50), (0, 50), (0, -50), (50, -50)], [1, 0.5, 1], G=[16300, 20900, 16300])
    twisted = zed.twist(500)
    verify(
        "a25-08",
        GJ=zed.GJ,
        twist_rate=twisted.twist_rate,
        tau_flange=abs(twisted.tau_open(1, 2)),
        tau_web=abs(twisted.tau_open(2, 3)),
        w_1=twisted.warping((0, 0), zero_at=2)(1),
    )
