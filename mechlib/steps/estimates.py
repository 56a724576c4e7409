"""Worked steps for Rayleigh's and Ritz's estimates."""

from typing import Any

from mechlib.core.energy import Energy, RitzSolution
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import is_symbolic, tidy
from mechlib.core.units import Units
from mechlib.steps.columns import axis_letter
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.dynamics.results import VibrationEstimate
from mechlib.structures.stability.estimate import BucklingEstimate


def buckling_estimate_steps(result: BucklingEstimate, units: Units | None, *, along: str = "x") -> Steps:
    """Strain energy against the work of the load. ``along`` is the letter for the distance along the beam."""
    work, dx = Working("Buckling load by energy", units), rf"\,d{axis_letter(along)}"
    plain = [it.size for it in result.compression] == [1]
    work_done = (r"\int v'^2" if plain else r"\int N\,v'^2") + dx
    if result.energy == "moment":
        idea = (
            rf"With $M = Pv$, and $v$ measured from the load's line, set $\int M^2/2EI{dx}$ equal to the load's work."
        )
        above, below = work_done, (r"\int \frac{v^2}{EI}" if plain else r"\int \frac{N^2v^2}{EI}") + dx
    else:
        idea = "At buckling, the work of the load as the ends draw together just pays for the strain energy."
        above, below = _stored(result.model, "v", dx) + rf" + \int k\,v^2{dx}" * bool(result.foundation), work_done
    _shapes(work, result.mode, "v", along)
    _quotient(
        work, idea, (result.above, above), (result.below, below), result.mode, "P_cr" if plain else "lam", "F" * plain
    )
    work.say("The true load is no higher than this.")
    return work.done()


def vibration_estimate_steps(result: VibrationEstimate, units: Units | None, *, along: str = "x") -> Steps:
    """Greatest strain energy against greatest kinetic energy. ``along`` is the letter for the distance."""
    work, dx = Working("Frequency by energy", units), rf"\,d{axis_letter(along)}"
    terms = [rf"\int m\,V^2{dx}"] * bool(result.mass_per_length)
    terms += sorted({r"\sum J_r\,V_r'^2" if it.turns else r"\sum M_r\,V_r^2" for it in result.freedoms}, reverse=True)
    idea = "All the strain energy at the end of a swing is kinetic energy in the middle of it."
    above, below = (result.strain, _stored(result.model, "V", dx)), (result.kinetic, " + ".join(terms) or "2T")
    _shapes(work, result.mode, "V", along)
    _quotient(work, idea, above, below, result.mode, "omega_squared", "1/s^2", r"\omega^2")
    work.let("omega", "sqrt(omega_squared)", "rad/s")
    work.let("f", "omega/(2*pi)", "Hz")
    work.say("The true fundamental frequency is no higher than this.")
    return work.done()


def _stored(beam: Any, v: str, dx: str) -> str:
    kinds = {it.kind for it in beam.supports}
    springs = rf" + \sum k\,{v}^2" * ("spring" in kinds) + rf" + \sum k\,{v}'^2" * ("rotational_spring" in kinds)
    return rf"\int EI\,({v}'')^2{dx}{springs}"


def _shapes(work: Working, mode: RitzSolution, v: str, along: str) -> None:
    work.step("Trial shape", "It meets the supports' conditions on deflection and slope.")
    for shape in filter(is_symbolic, mode.trial.shapes):
        renamed = shape.xreplace({it: type(it)(along) for it in shape.free_symbols if it.name == "x"})
        work.say(rf"$\displaystyle {v} \propto {latex_value(renamed)}$")


def _quotient(
    work: Working,
    idea: str,
    above: tuple[Energy, str],
    below: tuple[Energy, str],
    mode: RitzSolution,
    name: str,
    dimension: str,
    symbol: str | None = None,
) -> None:
    work.step("The two integrals", idea)
    if len(mode.amplitudes) == 1:
        for letter, (energy, latex) in zip("AB", (above, below), strict=True):
            work.state(letter, tidy(energy.matrix[0, 0]), symbol=f"{letter} = {latex}")
            work.given(**{letter: work[letter]})
        work.step("Their ratio")
        work.let(name, "A/B", dimension, symbol=symbol)
        return
    for letter, (energy, latex) in zip("AB", (above, below), strict=True):
        work.say(rf"The matrix ${letter}$ holds $\displaystyle {latex}$ for each pair of shapes:")
        scale = 0 if is_symbolic(mode.value) else 1e3 * abs(energy.matrix).max()
        work.table(
            [f"shape {n + 1}" for n in range(len(energy.matrix))],
            [[tidy(it, scale) for it in row] for row in energy.matrix],
        )
    work.step("The best mix", r"It gives the least root of $\det(A - \lambda B) = 0$.")
    work.table([f"$a_{{{n + 1}}}$" for n in range(len(mode.amplitudes))], [list(mode.amplitudes)])
    work.state(name, mode.value, dimension, symbol=symbol)
