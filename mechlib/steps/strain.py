"""Worked steps for strain at a point and for rosettes."""

from itertools import count

from mechlib.continuum.hooke import Isotropic
from mechlib.continuum.strain import PlaneStrain, Rosette
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import alike, deg, maths, tidy
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.stress import STRESS, principal_direction, principal_values
from mechlib.steps.working import Working

# The layouts that gauges are sold in, by their angles in degrees: eps_x, eps_y and gamma_xy from the readings.
_STANDARD = {
    (0, 45, 90): ("eps_a", "eps_c", "2*eps_b - eps_a - eps_c"),
    (0, 60, 120): ("eps_a", "(2*eps_b + 2*eps_c - eps_a)/3", "2*(eps_b - eps_c)/sqrt(3)"),
}
_COMPONENTS = ("eps_x", "eps_y", "gamma_xy")


def plane_strain_steps(
    strain: PlaneStrain, units: Units | None, *, material: Isotropic | None = None, roman: bool = False
) -> Steps:
    """The strain circle and, given a material, the principal stresses on a free surface."""
    work = Working("Principal strains", units)
    work.given(eps_x=strain.eps_x, eps_y=strain.eps_y, gamma_xy=strain.gamma_xy)
    return _from_components(work, material, roman)


def rosette_steps(
    rosette: Rosette, units: Units | None, *, material: Isotropic | None = None, roman: bool = False
) -> Steps:
    """From the readings to the components, and on as for any strain."""
    work = Working("Reading a strain rosette", units)
    work.step(
        "Components from the readings",
        r"A gauge at $\theta$ reads "
        r"$\varepsilon_x\cos^2\theta + \varepsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta$.",
    )
    known_angles = not any(getattr(angle, "free_symbols", None) for angle in rosette.angles)
    formulas = _STANDARD.get(tuple(round(float(a) / deg, 6) for a in rosette.angles)) if known_angles else None  # type: ignore[arg-type]
    if formulas:
        work.given(**dict(zip(("eps_a", "eps_b", "eps_c"), rosette.readings, strict=True)))
        for name, formula in zip(_COMPONENTS, formulas, strict=True):
            work.let(name, formula)
    else:
        _simultaneous(work, rosette)
    return _from_components(work, material, roman)


def _simultaneous(work: Working, rosette: Rosette) -> None:
    for gauge, angle, reading in zip(count(1), rosette.angles, rosette.readings):
        cos, sin = alike(maths(angle).cos(angle), maths(angle).sin(angle))
        x, y, xy = (latex_value(tidy(value, 1.0)) for value in (cos**2, sin**2, sin * cos))
        terms = rf"{x}\,\varepsilon_x + {y}\,\varepsilon_y + \left({xy}\right)\gamma_{{xy}}"
        work.say(f"Gauge {gauge}: ${terms} = {latex_value(reading)}$")
    work.say("Solved together:" if len(rosette.angles) == 3 else "The least-squares fit to these is:")
    for name in _COMPONENTS:
        work.state(name, getattr(rosette.strain, name))


def _from_components(work: Working, material: Isotropic | None, roman: bool) -> Steps:
    work.step("Centre and radius of the strain circle", r"The circle is drawn with $\gamma/2$, not $\gamma$.")
    work.let("centre", "(eps_x + eps_y)/2", symbol="C")
    work.let("radius", "sqrt((eps_x - eps_y)**2 + gamma_xy**2)/2", symbol="R")
    principal_values(work, r"\varepsilon", "eps", "", roman)
    principal_direction(work, "gamma_xy, eps_x - eps_y", roman)
    if material is not None:
        work.given(STRESS, E=material.E)
        work.given(nu=material.nu)
        work.step(
            "Principal stresses", "The surface is free, so this is plane stress. Each strain feeds both stresses."
        )
        work.let("sigma_1", "E*(eps_1 + nu*eps_2)/(1 - nu**2)", STRESS, symbol=r"\sigma_{I}" if roman else None)
        work.let("sigma_2", "E*(eps_2 + nu*eps_1)/(1 - nu**2)", STRESS, symbol=r"\sigma_{II}" if roman else None)
    return work.done()
