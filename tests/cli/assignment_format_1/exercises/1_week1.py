"""A lecturer's own exercises, for ``mechlib assign``."""

import math

import sympy as sp

from mechlib import N_mm, PlaneStress, deg
from mechlib.homework import Part, Problem, Range, Slip, exercise


@exercise("week1-panel", "Stresses in a skin panel", sigma=Range(40, 120, 10), tau=Range(20, 60, 5))
def panel(sigma, tau):
    state = PlaneStress(sigma, 0, tau)
    return Problem(
        statement=rf"A skin panel carries $\sigma_x = {sigma}$ MPa and $\tau_{{xy}} = {tau}$ MPa; $\sigma_y = 0$.",
        sketch=lambda ax: two_faces(ax, sigma, tau),
        alt="The stresses on the x and y faces, as two points on axes of direct and shear stress.",
        size=(4.2, 2.6),
        parts=[
            Part(
                "radius",
                "Radius of Mohr's circle, $R$",
                state.tau_max,
                "MPa",
                slips=[
                    Slip(2 * state.tau_max, "This is the diameter. Halve it."),
                    Slip(math.hypot(sigma, tau) / 2, r"The 4 in front of $\tau_{xy}^2$ has been dropped."),
                ],
            ),
            Part(
                "sigma_1",
                r"Greater principal stress, $\sigma_1$",
                state.sigma_1,
                "MPa",
                follows=lambda radius: state.tensor.centre + radius,
            ),
            Part(
                "theta_1",
                "Its direction, anticlockwise from $x$",
                state.theta_1 / deg,
                "deg",
                period=180,
                slips=[Slip(2 * state.theta_1 / deg, r"This is $2\theta_1$, the angle on the circle. Halve it.")],
            ),
        ],
        solution=lambda: state.steps(N_mm),
    )


def two_faces(ax, sigma, tau):
    ax.plot([sigma, 0], [tau, -tau], "o--")
    ax.set(xlim=(-30, 150), ylim=(-75, 75), xlabel="σ (MPa)", ylabel="τ (MPa)", aspect="equal")


@exercise("week1-vessel", "A pressurised fuselage", n=Range(2, 9))
def vessel(n):
    p, r, t = sp.symbols("p r t", positive=True)
    state = PlaneStress(n * p * r / (2 * t), n * p * r / t, 0)
    return Problem(
        statement=f"A closed cylinder of radius $r$ and thin wall $t$ holds a pressure of ${n}p$.",
        parts=[
            Part(
                "hoop",
                "Hoop stress",
                state.sigma_y,
                slips=[Slip(state.sigma_x, "This is the stress along the cylinder. The hoop stress is twice that.")],
            ),
            Part("shear", "Greatest shear stress in the plane of the wall", state.tau_max),
        ],
        solution=lambda: state.steps(),
    )
