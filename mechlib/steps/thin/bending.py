"""Direct stress from bending, axial force and temperature."""

from contextlib import suppress

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.sections.thin.bending import Bending
from mechlib.steps.solution import Steps
from mechlib.steps.thin.pad import MOMENT, STRESS, SectionPad, summed
from mechlib.steps.thin.properties import bent_axes, parts_of, section_properties, slopes


def bending_steps(result: Bending, units: Units | None) -> Steps:
    pad = SectionPad("Direct stress", units, result.section, result._theory)
    section_properties(pad, (result.My != 0, result.Mx != 0) if result.dT is None else None)
    pad.given(MOMENT, Mx=result.Mx, My=result.My)
    pad.given("F", N=result.N)
    N, Mx, My = ("N", "Mx", "My") if result.dT is None else _add_thermal_loads(pad, result)
    plane = r"\varepsilon" if pad.E else r"\sigma" if result.dT is None else r"E\varepsilon"
    mean = "eps_0" if pad.E else "sigma_0"
    axial = f"<{mean}> + " * (result.N != 0 or result.dT is not None)
    sloping = " + ".join(f"k_<{axis}> <{axis}>" for axis in bent_axes(pad, My, Mx))
    pad.step("Plane sections", f"Across the section, ${plane} = {axial}{sloping}$.")
    if axial:
        pad.let(mean, f"{N}/{pad.E}A", "" if pad.E else STRESS)
    axes = slopes(pad, My, Mx, "1/L" if pad.E else "F/L^3")
    _stresses(pad, result, [mean] * bool(axial), axes)
    if axes:
        _neutral_axis(pad, result, axes)
    with suppress(ModelError):  # With symbols, the greatest may depend on their values.
        extremes = result.sigma.maximum().value, result.sigma.minimum().value
        furthest = f"{'In each material they' if pad.E else 'They'} lie furthest from the neutral axis."
        pad.step("Extremes", furthest * (result.dT is None and bool(axes)))
        pad.state("sigma_max", extremes[0], STRESS)
        pad.state("sigma_min", extremes[1], STRESS)
    return pad.done()


def _neutral_axis(pad: SectionPad, result: Bending, axes: list[str]) -> None:
    """The aircraft book measures it clockwise, and the mechanics book, like the result, anticlockwise."""
    clockwise = pad.notation.page > 0
    symbol = r"\alpha" if clockwise and result.dT is None else r"\alpha_\mathrm{na}"
    way = "clockwise from $<x>$" if clockwise else "from $<x>$ towards $<y>$"
    pad.step("Neutral axis", f"The strain is zero along a line at ${symbol}$, measured {way}.")
    name = "alpha" if clockwise else "neutral_axis"
    if "y" in axes:
        pad.let(name, "atan(kx/ky)" if clockwise or "x" not in axes else "atan(-kx/ky)", "deg", symbol=symbol)
    else:
        pad.state(name, result.neutral_axis, "deg", symbol=symbol)
    if clockwise:
        pad.cell("neutral_axis", result.neutral_axis, "deg", symbol="-" + symbol)


def _add_thermal_loads(pad: SectionPad, result: Bending) -> tuple[str, str, str]:
    theory, (along, at_nodes) = pad.theory, result._free_strain
    pad.step("Thermal resultants", r"Integrate $E\alpha\,\Delta T$ over each part, alone and times $<y>$ and $<x>$.")
    arms = {"N_T": (1, 1), "M_xT": theory.offsets[1], "M_yT": theory.offsets[0]}
    parts, booms, rows = parts_of(pad), iter(theory.has_boom.nonzero()[0]), []
    for part in parts:
        node, row = None if part.leg else next(booms), [part.label]
        for name, (arm, node_arm) in arms.items():
            if part.leg:
                value = pad.integral(theory.E * theory.t * theory.length * along * arm, part.leg.wall)
            else:
                value = pad.calculus.neat((theory.boom_E * theory.B * at_nodes * node_arm)[node])
            dimension = "F" if name == "N_T" else MOMENT
            row.append(pad.cell(f"{pad.notation(name)}_{part.place}", value, dimension))
        rows.append(row)
    pad.table(["part", pad.heading("<N_T>", "F"), pad.heading("<M_xT>", MOMENT), pad.heading("<M_yT>", MOMENT)], rows)
    for name in arms:
        pad.total(name, [f"{pad.notation(name)}_{part.place}" for part in parts], "F" if name == "N_T" else MOMENT)
    pad.say(r"They add to the applied loads, and $E\alpha\,\Delta T$ is taken off the stress at the end.")
    return "(N + N_T)", "(Mx + M_xT)", "(My + M_yT)"


def _stresses(pad: SectionPad, result: Bending, mean: list[str], axes: list[str]) -> None:
    theory, hot = pad.theory, result.dT is not None
    pad.step("Stress at each node", "Where materials or temperatures meet, the stress jumps." * (bool(pad.E) or hot))
    for node, tag in enumerate(pad.tags):
        plane = summed([*mean, *(f"k{axis}*{axis}_n_{tag}" for axis in axes)])
        found: dict[tuple[Scalar, Scalar], str] = {}
        if theory.has_boom[node]:
            found[theory.boom_E[node], pad.calculus.neat(result._free_strain[1][node]) if hot else 0] = tag
        for leg in (leg for leg in pad.graph.leaving[node] if theory.direct[leg.wall]):
            free = pad.calculus.at(result._free_strain[0][leg.wall], [int(not leg.forward)])[0] if hot else 0
            free = free if pad.calculus.exact else float(f"{pad.calculus.neat(free, 1e-3):.10g}")
            found.setdefault((theory.E[leg.wall, 0], free), f"{tag}_{pad.tag(pad.own[leg.wall])}")
        for (modulus, free), place in found.items():
            pad.given(STRESS, symbol="E", **{f"E_at_{place}": pad.calculus.neat(modulus)})
            pad.given(symbol=r"\alpha\,\Delta T", **{f"free_{place}": free})
            formula = (f"E_at_{place}*({plane})" if pad.E else plane) + f" - E_at_{place}*free_{place}" * hot
            pad.let(f"sigma_{tag if len(found) == 1 else place}", formula, STRESS)
