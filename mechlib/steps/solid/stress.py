"""Worked steps for the normal stress in a solid section, from forces and back to them."""

from collections.abc import Mapping
from dataclasses import replace

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.scalars import Scalar, tidy
from mechlib.core.units import Units
from mechlib.sections.solid.geometry.plane import Point, point
from mechlib.sections.solid.stress import SectionStress
from mechlib.steps.solid.pad import STRESS, Pad
from mechlib.steps.solution import Steps


def stress_steps(stress: SectionStress, units: Units | None, *, points: Mapping[str, Point] | None = None) -> Steps:
    """``points`` names places at which the stress is wanted, in place of the extremes: {"A": (0, 50)}."""
    if not stress.elastic_only():
        raise ModelError("This stress has several causes, or covers some parts only. Ask each cause for its steps().")
    if stress.from_strain:
        return _forces_from_strain(stress, units)
    work = Pad("Normal stress", stress.section, units)
    N, M_u, M_v = stress.forces
    work.properties(*(["A"] if N != 0 or (M_u == 0 and M_v == 0) else []), *work.bending_terms(M_u, M_v))
    _section_forces(work, stress)
    terms = _strain_terms(work, N) if work.with_E else _stress_terms(work, N, M_u, M_v)
    work.step("Stresses", f"Coordinates are measured from the {work.centre}. Tension is positive.")
    for name, (where, E) in _places(stress, points).items():
        stress_line(work, name, where, terms, E)
    _neutral_axis(work, stress)
    return work.done()


def _section_forces(work: Pad, stress: SectionStress) -> None:
    N, M_u, M_v = stress.forces
    work.given("F", N=N)
    work.given("F*L", M_u=M_u, M_v=M_v)
    if stress.applied is None:
        work.step("Section forces", f"A positive ${work.tex('M_v')}$ stretches the side ${work.tex('v')} > 0$.")
        for name, value, dimension in (("N", N, "F"), ("M_u", M_u, "F*L"), ("M_v", M_v, "F*L")):
            if value != 0:
                work.state(name, value, dimension)
        return
    work.step(f"Move the force to the {work.centre}", "Its eccentricity is measured from there, not from an edge.")
    work.state("N", N, "F")
    for axis, moment, at, centre in zip("uv", stress.applied[:2], stress.applied.at, stress.plane.origin, strict=True):
        if tidy(at - centre, stress.section.judge.size) != 0:
            work.given("L", **{f"{axis}_F": at, f"{axis}_NC": centre})
            work.given("F*L", **{f"M_{axis}_0": moment})
            lever = f"e_{axis}" if moment == 0 else f"d_{axis}"
            work.let(lever, f"{axis}_F" + (f" - {axis}_NC" if centre != 0 else ""), "L")
            work.let(f"M_{axis}", (f"M_{axis}_0 + " if moment != 0 else "") + f"N*{lever}", "F*L")
        elif moment != 0:
            work.state(f"M_{axis}", moment, "F*L")


def _stress_terms(work: Pad, N: Scalar, M_u: Scalar, M_v: Scalar) -> list[str]:
    terms = ["N/A"] if N != 0 or (M_u == 0 and M_v == 0) else []
    if work.moments.uv == 0 or (M_u == 0 and M_v == 0):
        return terms + [f"M_{axis}*{axis}_{{0}}/I_{axis}{axis}" for axis in "uv" if work[f"M_{axis}"] != 0]
    work.step("Slopes of the stress", "The axes are not principal, so each moment bends the member both ways.")
    return terms + [f"k_{axis}*{axis}_{{0}}" for axis in work.slopes("k_{}", ("M_u", "M_v"), "F/L^3")]


def _strain_terms(work: Pad, N: Scalar) -> list[str]:
    work.step("Strain and curvature", "The strain is one plane over all the materials. The stress is $E$ times it.")
    bent = work.slopes("kappa_{}", ("M_u", "M_v"), "1/L")
    if N != 0 or not bent:
        work.let("eps", "N/EA")
    return (["eps"] if N != 0 or not bent else []) + [f"kappa_{axis}*{axis}_{{0}}" for axis in bent]


def _places(stress: SectionStress, points: Mapping[str, Point] | None) -> dict[str, tuple[Point, Scalar]]:
    """The points to report, by name, each with its modulus."""
    section = stress.section
    if points:
        if wrong := [name for name in points if not (isinstance(name, str) and name.isascii() and name.isalnum())]:
            raise ModelError(f"Name each point with letters and digits, not {as_text(wrong[0])}.")
        zero, one = section.alike(0, 1)[1]
        modulus = stress.of(section, stress.plane._replace(value=one, du=zero, dv=zero))
        return {name: (point(where, f"Point {name}"), modulus.at(where)) for name, where in points.items()}
    places: dict[str, tuple[Point, Scalar]] = {}
    moduli = list(dict.fromkeys(part.modulus for part in section.parts))
    for count, E in enumerate(moduli, 1):
        zones = tuple(zone for zone in stress.zones if zone.part.modulus == E)
        material, suffix = replace(stress, zones=zones, whole=False), f"_{count}" if len(moduli) > 1 else ""
        try:
            if stress.plane.du == 0:
                found = {side: (stress.plane.origin[0], material.material.edge(side)) for side in ("top", "bottom")}
            else:
                found = {"max": material.max.at, "min": material.min.at}  # type: ignore[dict-item]
        except ModelError:
            continue
        places |= {name + suffix: (where, E) for name, where in found.items() if where is not None}
    if not places:
        raise ModelError('The extremes are not known for this section. Name points: steps(points={"A": (0, 50)}).')
    return places


def stress_line(work: Pad, name: str, where: Point, terms: list[str], E: Scalar) -> None:
    """The stress at a point, from terms in which {0} stands for the point's name."""
    size = work.section.judge.size
    for axis, value, centre in zip("uv", where, work.section.normal_centre, strict=True):
        if any(f"{axis}_{{0}}" in term for term in terms):
            work.state(f"{axis}_{name}", tidy(value - centre, size), "L")
    formula = " + ".join(terms).format(name)
    if work.with_E:
        work.given(STRESS, symbol="E", **{f"E_{name}": E})
        formula = f"E_{name}*({formula})"
    work.let(f"sigma_{name}", formula, STRESS)


def _neutral_axis(work: Pad, stress: SectionStress) -> None:
    if (axis := stress.neutral_axis) is None:
        return
    bent = [name for name, slope in zip("uv", stress.plane.slope, strict=True) if slope != 0]
    if stress.forces[0] == 0:
        work.step("Neutral axis", f"With no normal force it passes through the {work.centre}.")
    else:
        work.step(
            "Neutral axis", f"Set the strain to zero to find where it crosses the axes through the {work.centre}."
        )
        for name in bent:
            if work.with_E:
                formula = f"-eps/kappa_{name}"
            else:
                formula = f"-N/(A*k_{name})" if work.moments.uv != 0 else f"-N*I_{name}{name}/(M_{name}*A)"
            work.let(f"{name}_na", formula, "L")
    if bent != ["v"]:
        work.say(
            f"Its direction, from ${work.tex('u')}$ towards ${work.tex('v')}$, is square to the slope of the strain."
        )
        work.state("alpha_na", axis.angle, "deg")


def _forces_from_strain(stress: SectionStress, units: Units | None) -> Steps:
    section, plane = stress.section, stress.plane
    work = Pad("Section forces from the stresses", section, units, with_E=section.has_modulus)
    A, I, bent = work.A, work.I, [axis for axis, slope in zip("uv", plane.slope, strict=True) if slope != 0]
    work.properties("A", *work.bending_terms(*plane.slope))
    mean, slope, dimensions = ("eps", "kappa", ("", "1/L")) if work.with_E else ("sigma_NC", "k", (STRESS, "F/L^3"))
    work.step(f"The {'strain' if work.with_E else 'stress'} plane", f"Its value at the {work.centre}, and its slope.")
    if bent == ["v"] and not work.with_E and not any(part.tabulated for part in section.parts):
        for side in ("top", "bottom"):
            work.given(STRESS, **{f"sigma_{side}": stress.at(side)})
            work.given("L", **{f"v_{side}": tidy(section.edge(side) - plane.origin[1])})
        work.let("k_v", "(sigma_bottom - sigma_top)/(v_bottom - v_top)", dimensions[1])
        work.let(mean, "sigma_top - k_v*v_top", STRESS)
    else:
        work.state(mean, plane.value, dimensions[0])
        for axis in bent:
            work.state(f"{slope}_{axis}", getattr(plane, f"d{axis}"), dimensions[1])
    work.step("Section forces", "The value at the centre gives the normal force, and the slope gives the moment.")
    N = work.let("N", f"{A}*{mean}", "F")
    for axis in "uv":
        pairs = [("".join(sorted(axis + other)), other) for other in bent]
        if terms := [f"{I}_{key}*{slope}_{other}" for key, other in pairs if getattr(work.moments, key) != 0]:
            work.let(f"M_{axis}", " + ".join(terms), "F*L")
            if N != 0:
                work.let(f"e_{axis}", f"M_{axis}/N", "L")
    return work.done()
