"""Worked steps for a beam's deflection from assumed shapes."""

from collections.abc import Iterable

from mechlib.core.energy import Energy
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar, is_symbolic, tidy
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.energy.ritz import RitzBeam


def ritz_steps(result: RitzBeam, units: Units | None) -> Steps:
    """The two energies in the amplitudes, the equations that make their sum least, and the amplitudes."""
    trial, total = result.solution.trial, result.stored + result.potential
    names = [f"a_{{{count}}}" for count in range(1, len(trial.shapes) + 1)]
    v, x = result.model._notation.deflection, trial.names
    work = Working("Deflection from assumed shapes", units)
    work.step("The trial deflection", "Each shape obeys the supports, so every mix of them does.")
    shapes = [rf"\left({latex_value(it)}\right)" if is_symbolic(it) else None for it in trial.shapes]
    terms = [rf"{name}\,{shape or f'f{name[1:]}({x})'}" for name, shape in zip(names, shapes, strict=True)]
    work.say(rf"$\displaystyle {v} = {' + '.join(terms)}$")
    work.step("Strain energy", rf"Integrate $\tfrac12 EI\,({v}'')^2$, and add $\tfrac12 k\,{v}^2$ for any spring.")
    work.say(rf"$\displaystyle U = {_written(result.stored, names)}$")
    work.step("Potential energy of the loads", "It falls by each load times the movement along it.")
    work.say(rf"$\displaystyle V = {_written(result.potential, names)}$")
    work.step("Make $U + V$ stationary")
    for name, row, constant in zip(names, total.matrix, total.vector, strict=True):
        equation = _sum([*zip(_cleaned(row, total), names, strict=True), (constant, "")])
        work.say(rf"$\displaystyle \frac{{\partial (U + V)}}{{\partial {name}}} = {equation} = 0$")
    for count, amplitude in enumerate(result.amplitudes, 1):
        work.state(f"a_{count}", amplitude)
    return work.done()


def _cleaned(row: Iterable[Scalar], energy: Energy) -> list[Scalar]:
    """Numeric integration leaves a trace where two shapes are orthogonal."""
    return [tidy(it, 0 if energy.trial.symbolic else 1e3 * abs(energy.matrix).max()) for it in row]


def _written(energy: Energy, names: list[str]) -> str:
    terms = [
        (entry / 2, f"{names[i]}^2") if i == j else (entry, f"{names[i]} {names[j]}")
        for i, row in enumerate(energy.matrix)
        for j, entry in enumerate(_cleaned(row, energy))
        if j >= i
    ]
    return _sum([*terms, *zip(energy.vector, names, strict=True)])


def _sum(terms: Iterable[tuple[Scalar, str]]) -> str:
    written = []
    for value, name in terms:
        if (value := tidy(value)) != 0:
            text = rf"\left({latex_value(value)}\right)" if getattr(value, "is_Add", False) else latex_value(value)
            written.append(rf"{'' if text.startswith('-') else '+ '}{text}\,{name}")
    return " ".join(written).removeprefix("+ ") or "0"
