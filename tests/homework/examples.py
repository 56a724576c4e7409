"""Exercises with every kind of part, for the tests of the framework."""

import math

import sympy as sp

from mechlib import N_mm, PlaneStress, deg
from mechlib.homework import Part, Problem, Range, Slip, exercise


@exercise("test-shaft", "Stresses in a shaft", sigma=Range(40, 120, 10), tau=Range(20, 60, 5))
def shaft(sigma, tau):
    state = PlaneStress(sigma, 0, tau)
    return Problem(
        statement=rf"A point on a shaft carries $\sigma_x = {sigma}$ MPa and $\tau_{{xy}} = {tau}$ MPa.",
        sketch=lambda ax: ax.fill([0, sigma, sigma, 0], [0, 0, tau, tau]),
        parts=[
            Part(
                "radius",
                "Radius of the circle, $R$",
                state.tau_max,
                "MPa",
                hints=["Plot the two faces as points.", r"$R^2 = (\sigma_x/2)^2 + \tau_{xy}^2$."],
                slips=[Slip(2 * state.tau_max, "This is the diameter, $2R$. Halve it.")],
            ),
            Part("sigma_1", r"$\sigma_1$", state.sigma_1, "MPa", follows=lambda radius: sigma / 2 + radius),
            Part("theta_1", r"Its direction, $\theta_1$", state.theta_1 / deg, "deg", period=180),
            Part("safe", r"Is $\sigma_1 < 100$ MPa?", state.sigma_1 < 100, follows=lambda sigma_1: sigma_1 < 100),
        ],
        solution=lambda: state.steps(N_mm),
    )


@exercise("test-cantilever", "A cantilever", k=[2, 3, 5], load=Range(11, 49, 2))
def cantilever(k, load):
    F, L, EI = sp.symbols("F L EI", positive=True)
    return Problem(
        statement=f"A cantilever of length $L$ carries ${k}F$ at its tip. Each bolt holds 4 kN, and $F$ = {load} kN.",
        parts=[
            Part("M", "Moment at the root", -k * F * L, slips=[Slip(k * F * L, "This moment hogs.")]),
            Part("w", "Tip deflection", k * F * L**3 / (3 * EI), follows=lambda M: -M * L**2 / (3 * EI)),
            Part("bolts", "Bolts needed", math.ceil(k * load / 4), whole=True),
            Part("V", "Size of the shear force", -k * load, "kN", size_only=True),
            Part("N", "Normal force", 0, "kN"),
        ],
        solution=["Take moments about the root.", r"$$w = \frac{ML^2}{3EI}$$"],
    )
