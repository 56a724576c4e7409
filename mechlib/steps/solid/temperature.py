"""Worked steps for a temperature field over a solid section."""

from mechlib.core.errors import ModelError
from mechlib.core.scalars import tidy
from mechlib.core.units import Units
from mechlib.sections.solid.temperature import Heated
from mechlib.sections.solid.zones import Zone
from mechlib.steps.solid.pad import STRESS, Pad, called
from mechlib.steps.solution import Steps


def temperature_steps(heated: Heated, units: Units | None) -> Steps:
    work = Pad("Temperature", heated.section, units, with_E=True)
    work.properties("A", *work.bending_terms(*heated.thermal[1:]))
    _thermal_forces(work, heated)
    work.step("Free deformation", "Letting the fibres go is the same as applying those forces to the section.")
    work.let("eps_T", "N_T/EA")
    bent = work.slopes("kappa_{}_T", ("M_u_T", "M_v_T"), "1/L")
    work.step("Stresses", r"They come from the gap between the plane strain and each fibre's free strain $\alpha T$.")
    for name, zone, held, where in _places(heated):
        work.given(STRESS, symbol="E", **{f"E_{name}": zone.part.modulus})
        work.given("", symbol=r"\alpha T", **{f"free_{name}": tidy(-held.stress(where) / zone.part.modulus)})
        for axis, value, centre in zip("uv", where, work.moments.centre, strict=True):
            work.given("L", symbol=work.tex(axis), **{f"{axis}_{name}": tidy(value - centre, work.section.judge.size)})
        strain = " + ".join(["eps_T", *(f"kappa_{axis}_T*{axis}_{name}" for axis in bent)])
        work.let(f"sigma_{name}", f"E_{name}*({strain} - free_{name})", STRESS)
    return work.done()


def _thermal_forces(work: Pad, heated: Heated) -> None:
    u, v = work.tex("u"), work.tex("v")
    work.step(
        "Hold every fibre at its length",
        rf"That takes a stress $-E\alpha T$. Integrate $E\alpha T$ over each part, alone and times ${u}$ and ${v}$.",
    )
    names, dimensions, rows = ("N_T", "M_u_T", "M_v_T"), ("F", "F*L", "F*L"), []
    scale = heated.scale * heated.section.moments.A * heated.section.judge.size
    for index, part in enumerate(heated.section.parts):
        terms = [zone.forces(work.moments.centre) for zone in heated.restrained if zone.index == index]
        cells = zip(names, zip(*terms, strict=True), dimensions, strict=True)
        values = [work.cell(f"{name}_{index + 1}", tidy(-sum(column), scale), unit) for name, column, unit in cells]
        rows.append([called(part, index + 1), *values])
    work.table(["part", *(work.heading(work.tex(name), it) for name, it in zip(names, dimensions, strict=True))], rows)
    for name, dimension in zip(names, dimensions, strict=True):
        work.let(name, " + ".join(f"{name}_{n}" for n in range(1, len(rows) + 1)), dimension)


def _places(heated: Heated) -> list[tuple[str, Zone, Zone, tuple]]:
    """The greatest and least stress of each part, where they can be found."""
    places, judge = [], heated.section.judge
    for index, part in enumerate(heated.section.parts):
        pairs = [it for it in zip(heated.zones, heated.restrained, strict=True) if it[0].index == index]
        try:
            fibres = [(zone, held, where) for zone, held in pairs for where in zone.candidates(judge)]
        except ModelError:
            continue
        for name, sense in () if part.displaced else (("max", 1), ("min", -1)):
            winners = judge.winners([sense * zone.stress(where) for zone, _, where in fibres])
            places += [(f"{name}_{index + 1}", *fibres[winners[0]])] if len(winners) == 1 else []
    return places
