"""Worked steps for a compound bar."""

from mechlib.core.formatting import as_text
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.compound import CompoundResult


def compound_steps(result: CompoundResult, units: Units | None) -> Steps:
    """Stiffnesses, the common strain, and each part's stress. Parts are numbered in the order they were added."""
    work = Working("Compound bar", units)
    work.given("K", symbol=r"\Delta T", dT=result.dT)
    parts = dict(enumerate(result.bar.parts, 1))
    work.step("Axial stiffness of each part", "; ".join(f"Part {i}: {as_text(p.name)}" for i, p in parts.items()) + ".")
    for i, part in parts.items():
        work.given("L^2", **{f"A_{i}": part.area})
        work.given("F/L^2", **{f"E_{i}": part.E})
        work.given(**{f"alpha_{i}": part.alpha, f"misfit_{i}": part.misfit})
        work.let(f"EA_{i}", f"E_{i}*A_{i}", "F")
    strained = result.dT != 0 or any(part.misfit != 0 for part in parts.values())
    if strained:
        work.step("Free strains", "These are what the parts would take if they were not joined. They cause no stress.")
        for i, part in parts.items():
            terms = [f"alpha_{i}*dT"] * bool(result.dT != 0) + [f"misfit_{i}"] * bool(part.misfit != 0)
            work.let(f"eps_free_{i}", " + ".join(terms) or "0")
    if result.held:
        work.step("Common strain", "The plates are held, so it is known.")
        work.state("eps", result.strain)
    else:
        work.given("F", P=result.total_force)
        work.step("Common strain", "All parts have one strain, and their forces add up to the load.")
        restrained = "".join(f" + EA_{i}*eps_free_{i}" for i in parts if strained)
        work.let("eps", f"(P{restrained})/({' + '.join(f'EA_{i}' for i in parts)})")
    work.step("Stresses")
    for i in parts:
        work.let(f"sigma_{i}", f"E_{i}*(eps - eps_free_{i})" if strained else f"E_{i}*eps", "F/L^2")
    work.balance("P", " + ".join(f"sigma_{i}*A_{i}" for i in parts), "F")
    return work.done()
