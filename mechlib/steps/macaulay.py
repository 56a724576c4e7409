"""The deflection of a uniform beam by Macaulay's brackets, in the aircraft chapters' symbols and signs."""

from contextlib import suppress
from math import factorial

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar, alike, is_symbolic, sign, tidy
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.parts import Distributed, Imposed, is_rigid
from mechlib.structures.varying import Varying

Term = tuple[Scalar, Scalar, int]
"""A coefficient, the position at which its bracket opens, and the power."""


def macaulay_steps(result: BeamResult, units: Units | None = None, *, at: Scalar | None = None) -> Steps:
    """One expression for the whole beam, integrated twice. v is found ``at`` a position, or else where it is largest.

    >>> from mechlib import Beam
    >>> steps = Beam(4, EI=2).pin(0).roller(4).force(1, -8).solve().steps(method="macaulay", at=2)
    >>> round(steps["C_1"], 6), round(steps["v"], 4)
    (-7.0, -3.6667)
    """
    _refuse_others(result)
    work, beam, terms = Working("Deflection by Macaulay's method", units), result.model, _terms(result)
    names = {place: name for name, place in beam.points.items()}
    work.step("Reactions", "Upwards is positive, and so is an anticlockwise couple.")
    for count, (place, reaction) in enumerate(result.reactions.items(), 1):
        work.state(f"R_{names.get(place, count)}", reaction.force, "F")
        if reaction.moment != 0:
            work.state(f"T_{names.get(place, count)}", reaction.moment, "F*L")
    work.step(
        "One bending moment for the whole beam",
        "A bracket counts as zero while its contents are negative. A spread load that stops short is cancelled from "
        f"there on by an opposite one.\n\n$$EI\\,v'' = -M_x = {_written(terms, 0)}$$",
    )
    work.step("Integrate twice, keeping each bracket whole", f"$$EI\\,v' = {_written(terms, 1)} + C_1$$")
    work.say(f"$$EI\\,v = {_written(terms, 2)} + C_1 z + C_2$$")
    work.step("Constants", "Each support gives a condition. Any two that differ fix the constants.")
    _conditions(work, result, terms)
    work.given("F*L^2", EI=beam.EI)
    work.state("C_1", tidy(beam.EI * result.slope(0)), "F*L^2")
    work.state("C_2", tidy(beam.EI * result.deflection(0)), "F*L^3")
    _deflection(work, result, terms, at)
    return work.done()


def _refuse_others(result: BeamResult) -> None:
    beam = result.model
    odd = (isinstance(it, Imposed) or (isinstance(it, Distributed) and isinstance(it[3], Varying)) for it in beam.loads)
    if beam.hinges or beam.stretches or isinstance(beam.EI, Varying) or not is_rigid(beam.GA) or any(odd):
        raise ModelError(
            "Macaulay's brackets suit a beam of one EI, with no hinges or shear strain, under forces, couples and "
            "uniform or linear loads. For this one, use result.steps()."
        )


def _terms(result: BeamResult) -> list[Term]:
    """Each jump in the moment, or in one of its derivatives, opens a bracket."""
    field, terms = result.moment, []
    starts = field.breaks[:-1]
    for power in range(4):
        for index, start in enumerate(starts):
            before = field(start, "left") if index else 0
            if (jump := tidy(field(start) - before, 0 if is_symbolic(before) else 1e3 * before)) != 0:
                terms.append((index, (tidy(jump / factorial(power)), start, power)))
        field = field.derivative()
    return [term for _, term in sorted(terms, key=lambda it: it[0])]


def _integrated(terms: list[Term], times: int) -> list[Term]:
    return [(tidy(size * factorial(n) / factorial(n + times)), start, n + times) for size, start, n in terms]


def _written(terms: list[Term], times: int) -> str:
    written = []
    for size, start, power in _integrated(terms, times):
        way = -1 if sign(size) == -1 else 1
        bracket = "z" if start == 0 else f"[z - {_grouped(start)}]"
        factor = "" if start == 0 and power == 0 else bracket + f"^{power}" * (power != 1)
        shown = _grouped(way * size)
        written.append(("- " if way < 0 else "+ ") + (factor if factor and shown == "1" else rf"{shown}\,{factor}"))
    return " ".join(written).removeprefix("+ ") or "0"


def _grouped(value: Scalar) -> str:
    return rf"\left({latex_value(value)}\right)" if getattr(value, "is_Add", False) else latex_value(value)


def _brackets(result: BeamResult, terms: list[Term], at: Scalar) -> Scalar:
    """The sum of the terms whose brackets have opened."""
    algebra, shares = result.moment.algebra, []
    for size, start, power in terms:
        if algebra.order(algebra.convert(start), algebra.convert(at)) == 1:
            size, start, place = alike(size, start, at)
            shares.append(size * (place - start) ** power)
    return tidy(sum(shares), 0 if is_symbolic(*shares) else max(map(abs, shares), default=0))


def _conditions(work: Working, result: BeamResult, terms: list[Term]) -> None:
    for at, reaction in result.reactions.items():
        held = [(2, "v", result.deflection, f"{_grouped(at)}\\,C_1 + " * (at != 0) + "C_2")]
        held += [(1, "v'", result.slope, "C_1")] * (reaction.moment != 0)
        for times, name, field, constants in held:
            known, value = _brackets(result, _integrated(terms, times), at), tidy(result.model.EI * field(at))
            left = f"{latex_value(known)} + " * (known != 0) + constants
            work.say(f"At $z = {latex_value(at)}$: $\\;EI\\,{name} = {left} = {latex_value(value)}$")


def _deflection(work: Working, result: BeamResult, terms: list[Term], at: Scalar | None) -> None:
    text = "Leave out the brackets that have not opened yet."
    if at is None:
        with suppress(ModelError):  # With symbols, the place of the greatest may depend on their ratios.
            at, text = result.deflection.extreme().at, "It is largest where $v' = 0$, or at a free end. " + text
    if at is None:
        return
    work.step("The deflection", text)
    work.state("z", at, "L")
    work.state("brackets", _brackets(result, _integrated(terms, 2), at), "F*L^3", symbol=r"\textstyle\sum[\;]")
    work.let("v", "(brackets + C_1*z + C_2)/EI", "L")
