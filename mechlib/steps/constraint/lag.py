"""Worked steps for shear lag."""

from typing import Any

from mechlib.airframe.constraint.lag_result import ShearLagResult
from mechlib.airframe.constraint.profile import neat
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.units import Units
from mechlib.sections.thin.walls import Name
from mechlib.steps.constraint.spanwise import fit_to_ends, polynomial
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def lag_steps(result: ShearLagResult, units: Units | None, *, boom: Name | None = None) -> Steps:
    """The equation for one boom, by default a central one, its solution, and a table of all the loads."""
    work, system, model = Working("Shear lag", units), result._system, result.model
    work.given("L", L=model.length)
    work.step(
        "Equilibrium and compatibility",
        r"A boom's load changes with the net flow beside it. A sheet's flow changes at $Gt/d$ times the difference of "
        "its booms' strains, less any part of that which is only bending or twisting of the whole.",
    )
    if len(model.stresses) == len(system.booms):
        _designed(work, result)
    elif result._lag and result.decay_rates:
        middle = _decay(work, result)
        boom = boom if boom is not None else middle
        work.step(
            f"The load in boom {as_text(boom)}",
            "Its load is known at a free end. At a built-in end no boom moves, so the flows, and with them the slope "
            "$P'$, are known there.",
        )
        fit_to_ends(work, result.load(boom), "P", "F", (system.root != 0, system.root != system.last))
    _table(work, result, units)
    return work.done()


def _decay(work: Working, result: ShearLagResult) -> Name:
    """Write each mu, by the three-bar formula where that gives it, and return the boom to follow."""
    system, rates = result._system, result.decay_rates
    for n, boom in enumerate(system.booms if len(rates) == 1 else ()):
        rows = system.joins[:, n].nonzero()[0]
        edges = [m for row in rows for m in system.joins[row].nonzero()[0] if m != n]
        if len(rows) == 2 and len(set(system.EA[edges])) == 1:
            k, EA, EB = system.sheet[rows[0]], system.EA[n], system.EA[edges[0]]
            if neat(k * (1 / EB + 2 / EA) - rates[0] ** 2, 1e3 * rates[0] ** 2) == 0:
                work.step(
                    "Rate of decay",
                    f"Boom {as_text(boom)}, of area $A$, is fed by **two** sheets from booms of area $B$.",
                )
                work.state("k", neat(k), "F/L^2", symbol="(Gt/d)")
                work.state("EA", neat(EA), "F", symbol="EA")
                work.state("EB", neat(EB), "F", symbol="EB")
                work.let("mu", "sqrt(k*(1/EB + 2/EA))", "1/L")
                return boom
    work.step(
        "Rates of decay", r"The equations separate into self-balancing patterns of load, each with its own $\mu$."
    )
    for count, rate in enumerate(rates, 1):
        work.state("mu" if count == 1 else f"mu_{count}", rate, "1/L")
    sized = [boom for boom in system.booms if boom not in result.model.stresses]
    return sized[len(sized) // 2]


def _designed(work: Working, result: ShearLagResult) -> None:
    work.step("Flows", "All the strains are given, so each flow grows steadily from nothing at the built-in end.")
    profiles: list[tuple[str, Any]] = [
        (f"Sheet {as_text(it.name)}: $q", result.q(it.name)) for it in result.model.section.walls
    ]
    for count, (text, profile) in enumerate(
        [*profiles, *((f"Boom {as_text(it)}: $P", result.load(it)) for it in result._system.booms)]
    ):
        if count == len(profiles):
            work.step("Loads", "Start from the pull at the free end, and add up the flows and edge loads.")
        for start, piece in zip(profile.stations, profile.pieces, strict=False):
            variable = "z" if start == 0 else rf"\left(z - {latex_value(start)}\right)"
            work.say(f"{text} = {polynomial(piece, variable)}$" + f" from $z = {latex_value(start)}$" * (start != 0))


def _table(work: Working, result: ShearLagResult, units: Units | None) -> None:
    system, stresses = result._system, result.model.stresses
    length = system.stations.length
    z, where = (
        (length / 2, "mid-length") if system.root is None else (system.stations.z[system.root], "the built-in end")
    )
    work.step(f"Loads at {where}")
    force, stress, area = (f" ({units.label(dimension)})" if units else "" for dimension in ("F", "F/L^2", "L^2"))
    rows = []
    for count, boom in enumerate(system.booms, 1):
        load = work.cell(f"P_{boom if str(boom).isalnum() else count}", result.load(boom)(z), "F")
        last = result.area(boom, z) if stresses else result.elementary.load(boom)(z)
        rows.append([as_text(boom), load, result.stress(boom)(z), last])
    work.table(
        ["boom", f"load{force}", f"stress{stress}", f"area{area}" if stresses else f"load with no lag{force}"], rows
    )
