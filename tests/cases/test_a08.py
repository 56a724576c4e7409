import math

import sympy as sp

from mechlib import Beam, Section, ThinWalled
from mechlib.continuum import StressStrain
from mechlib.structures import beam_column, buckling, flexural_torsional_buckling, inelastic_buckling
from tests.cases.reference import verify

L, EI, F, P, mu, k, e, w = sp.symbols("l EI F P mu k e w", positive=True)


def test_stepped_column():
    column = Beam(L, EI).pin(0).pin(L).stiffness(L / 4, 3 * L / 4, 4 * EI)
    verify("a08-02", P_cr_coeff=buckling(column).load * L**2 / EI)


def test_cantilever_with_a_spring():
    equation = buckling(Beam(L, F / mu**2).clamp(0).spring(L, k)).equation(F)
    (required,) = sp.solve(equation, k)
    plain = buckling(Beam(L, EI).clamp(0)).load
    (fourfold,) = sp.solve(buckling(Beam(L, EI).clamp(0).spring(L, k)).equation(4 * plain), k)
    assert buckling(Beam(L, EI).clamp(0).spring(L, fourfold)).load == 4 * plain
    verify(
        "a08-03",
        k_required=required,
        P_cr_no_spring_coeff=plain * L**2 / EI,
        k_for_fourfold_coeff=fourfold * L**3 / EI,
    )


def test_best_eccentricity():
    result = beam_column(Beam(L, P / mu**2).pin(0).pin(L).distributed(0, L, w), P, eccentricity=e)
    middle, end = result.moment(L / 2), result.moment(0)
    (best,) = sp.solve(middle + end, e)
    verify("a08-06", M_mid=middle, e_best=best, end_moment_small_P=sp.limit(end.subs(e, best), mu, 0))


def test_tangent_modulus():
    tube = Section.tube(diameter=1.5, thickness=0.08)
    material = StressStrain.ramberg_osgood(10.5e6, 49000, 16, offset=21000 / 10.5e6)
    result = inelastic_buckling(material, 20 / math.sqrt(tube.Ixx / tube.A), area=tube.A)
    verify("a08-07", slenderness=result.slenderness, sigma_cr=result.sigma_cr, P_cr=result.load)


def test_tapered_column():
    column = Beam(1, lambda x: 1 - 1.6 * abs(x - 0.5)).pin(0).pin(1)
    estimate = buckling(column, trial=lambda x: x * (1 - x), energy="moment").load
    ratio = estimate / buckling(Beam(1, 1).pin(0).pin(1)).load
    mean_area = (column.EI(0) + column.EI(0.5)) / 2
    verify(
        "a08-12",
        P_energy_coeff=estimate,
        equivalent_I_ratio=ratio,
        weight_saving_percent=100 * (1 - mean_area / ratio),
        P_exact_coeff=buckling(column).load,
    )


def test_zed():
    zed = ThinWalled.zed(20, 40, 1.5, E=70e3, G=25e3)
    result = flexural_torsional_buckling(zed, 1000)
    verify(
        "a08-16",
        Gamma=zed.Gamma,
        I_xy=zed.Ixy,
        P_xx=result.P_xx,
        P_yy=result.P_yy,
        P_theta=result.P_theta,
        P_cr=result.load,
    )


def test_slit_tube():
    tube = ThinWalled.slit_tube(radius=40, thickness=2, E=70e3, G=22e3)
    result = flexural_torsional_buckling(tube, 3000)
    verify(
        "a08-17",
        x_s=result.x_s,
        Gamma=tube.Gamma,
        I_0=result.I_0,
        P_flexural=result.P_xx,
        P_theta=result.P_theta,
        P_cr=result.load,
        P_coupled_upper=result.loads[2],
    )
