import sympy as sp

from mechlib import ThinWalled, deg
from mechlib.airframe import TorsionBending
from tests.cases.reference import verify

d, r, t, T, L, GJ, mu = sp.symbols("d r t T L GJ mu", positive=True)


def test_torsion_bending_constant():
    def section(d, t):
        return ThinWalled.path([(d, -d / 2), (d, d / 2), (0, d / 2), (0, -d / 2), (-d, -d / 2), (-d, d / 2)], t)

    omega = section(d, t).sectorial()
    verify(
        "a27-01", Gamma_R=section(d, t).Gamma, omega_1=omega(1), omega_3=omega(3), Gamma_R_value=section(40, 1.5).Gamma
    )


def test_curved_walls():
    def section(r, t):
        return (
            ThinWalled([(2 * r, 0), (0, 0), (-2 * r, 0)], thickness=t)
            .arc(1, 2, centre=(r, 0))
            .arc(2, 3, centre=(-r, 0))
        )

    exact = section(r, t)
    verify(
        "a27-03",
        y_S=exact.shear_centre.y,
        Gamma_R=exact.Gamma,
        omega_left_edge=exact.sectorial()(3),
        Gamma_R_value=section(25, 1).Gamma,
    )


def test_tip_force_off_the_shear_centre():
    nodes = [(37.5, -18.75), (37.5, 0), (37.5, 18.75), (-37.5, 0), (-37.5, -18.75), (-37.5, 18.75)]
    section = ThinWalled(nodes, thickness=2.5, E=2.6, G=1).wall(1, 2, 3).wall(5, 4, 6).wall(2, 4)
    result = TorsionBending(375, section).clamp(0).force(375, Fy=-200, through=(37.5, 0)).solve()
    stresses = {f"sigma_{node}": result.stress(0)(node) for node in (1, 3, 5, 6)}
    verify("a27-04", Gamma_R=section.Gamma, J=section.J, mu=result.mu, **stresses)


def test_stepped_beam():
    def twist(L, GJ, EGamma, T):
        beam = TorsionBending(2 * L, GJ=GJ, EGamma=EGamma).segment(L, 2 * L, GJ=8 * GJ, EGamma=2 * EGamma)
        return beam.torque(0, -T).torque(2 * L, T).solve().twist(2 * L)

    verify("a27-05", twist=twist(L, GJ, GJ / mu**2, T), twist_value=twist(800, 1e7, 4e12, 5000))


def test_zed_cantilever():
    zed = ThinWalled.zed(45, 60, 2, E=70e3, G=25e3)
    result = TorsionBending(1000, zed).clamp(0).torque(1000, 3000).solve()
    verify("a27-06", Gamma_R=zed.Gamma, J=zed.J, mu_L=result.mu * 1000, twist_tip=result.twist(1000) / deg)


def test_distributed_eccentric_load():
    nodes = [(25, 100), (0, 100), (-25, 100), (-25, -100), (0, -100), (25, -100)]
    section = ThinWalled(nodes, thickness=5, E=3, G=1).wall(1, 2, 3).wall(4, 5, 6).wall(2, 5)
    result = TorsionBending(1500, section).clamp(0).distributed(0, 1500, wx=-0.5, through=(0, 100)).solve()
    verify(
        "a27-09",
        Gamma_R=section.Gamma,
        sigma_1_warping=result.warping_stress(0)(1),
        sigma_1_bending=result.bending_stress(0)(1),
        **{f"sigma_{node}": result.stress(0)(node) for node in (1, 3, 4, 6)},
    )
