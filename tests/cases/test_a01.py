import math

import pytest
import sympy as sp

from mechlib import CompoundBar, Isotropic, PlaneStress, Rosette, Section, deg
from tests.cases.reference import verify


def test_principal_stresses():
    state = PlaneStress(80, 0, 45)
    other_plane, y_face = state.planes_with(0)
    assert y_face == pytest.approx(math.pi / 2)
    verify(
        "a01-01",
        sigma_1=state.sigma_1,
        sigma_2=state.sigma_2,
        theta_1=state.theta_1 / deg,
        tau_max=state.tau_max,
        alpha_zero=other_plane / deg,
    )


def test_superposed_states():
    first, second, third = (PlaneStress.on_axes(angle * deg, sigma_x=10) for angle in (90, 30, -30))
    total = first + second + third
    verify("a01-04", sigma_1=total.sigma_1, sigma_2=total.sigma_2, tau_xy=total.tau_xy)


def test_components_from_the_circle():
    state = PlaneStress.from_circle(*sp.symbols("s1 tau_max tau_xy"))
    verify("a01-05", sigma_x=state.sigma_x, sigma_y=state.sigma_y)


def test_inverse_of_hookes_law():
    solid = Isotropic(*sp.symbols("Em nu"))
    dilatation = solid.strain(PlaneStress(sigma_x=1).in_3d()).volumetric
    verify("a01-07", lame_lambda=solid.lame_lambda, shear_modulus=solid.G, dilatation_per_stress_sum=dilatation)


def test_rosette_to_load():
    strain = Rosette([-222e-6, -213e-6, 45e-6]).strain
    stress = Isotropic(E=31000, nu=0.2).stress(strain)
    tau_xy = PlaneStress.from_radius(sigma_x=-7, sigma_y=0, tau_max=stress.tau_max).tau_xy
    verify(
        "a01-11",
        eps_1=strain.eps_1,
        eps_2=strain.eps_2,
        sigma_1=stress.sigma_1,
        sigma_2=stress.sigma_2,
        tau_xy=tau_xy,
        shear_force=tau_xy / Section.rectangle(150, 300).shear(Sy=1e3).max.tau,
    )


def test_compound_bar():
    bar = (
        CompoundBar()
        .part("steel", area=math.pi * 75**2 / 4, E=200e3, alpha=12e-6)
        .part("aluminium", area=math.pi * (100**2 - 75**2) / 4, E=80e3, alpha=5e-6)
    )
    loaded = bar.solve(force=-1e6)
    cooled = bar.solve(strain=loaded.strain, dT=-150)
    verify(
        "a01-09",
        sigma_steel_loaded=loaded.stress("steel"),
        sigma_alum_loaded=loaded.stress("aluminium"),
        sigma_steel_final=cooled.stress("steel"),
        sigma_alum_final=cooled.stress("aluminium"),
    )
