"""Worked steps for the properties of a solid section: the parallel-axis table."""

from typing import NamedTuple

from mechlib.core.formatting import as_text, latex_value
from mechlib.core.scalars import Scalar, tidy
from mechlib.core.units import Units
from mechlib.sections.solid.geometry.edges import Arc
from mechlib.sections.solid.geometry.moments import Moments
from mechlib.sections.solid.geometry.plane import minus, norm
from mechlib.sections.solid.geometry.region import Region, Tabulated
from mechlib.sections.solid.properties import AboutAxes, Measured
from mechlib.steps.solid.pad import STRESS, Pad
from mechlib.steps.solution import Steps


class Piece(NamedTuple):
    """A row of the table. A hole has negative moments."""

    title: str
    moments: Moments
    E: Scalar


def _pieces(section: Measured) -> list[Piece]:
    pieces = []
    for part in section.parts:
        whole = part.gross or part.region
        name = "displaced" if part.displaced else as_text(part.label)
        pieces.append(Piece(", ".join(filter(None, (name, _shape(whole)))), whole.moments, part.E))
        pieces += [Piece(f"hole, {_shape(it)}".rstrip(", "), it.moments.times(-1), part.E) for it in part.holes]
    return pieces


def _shape(region: Region) -> str:
    if isinstance(region, Tabulated):
        return "from tables"
    if len(region.edges) == 1 and isinstance(arc := region.edges[0], Arc) and norm(arc.a) == norm(arc.b):
        return f"circle, $R = {latex_value(norm(arc.a))}$"
    runs = [minus(edge.end, edge.start) for edge in region.edges] if region.straight else []
    if len(runs) == 4 and all(tidy(u) == 0 or tidy(v) == 0 for u, v in runs):
        width, height = (next(norm(run) for run in runs if tidy(run[axis]) != 0) for axis in (0, 1))
        return rf"${_factor(width)} \times {_factor(height)}$"
    return "triangle" if len(runs) == 3 else ""


def _factor(size: Scalar) -> str:
    return f"({latex_value(size)})" if getattr(size, "is_Add", False) else latex_value(size)


def property_steps(section: Measured, units: Units | None, *, moduli: bool = False) -> Steps:
    """Centroid, then second moments. ``moduli`` adds the section moduli at the top and the bottom."""
    work = _tabulated(section, units)
    if work.moments.uv != 0:
        _principal(work)
    if moduli:
        work.step("Section moduli", "Each is the second moment over the distance to an outer fibre.")
        for side in ("top", "bottom"):
            section.section_modulus(side)
            work.state(f"e_{side}", section.distance_to(side), "L")
            work.let(f"W_{side}", f"I_vv/e_{side}", "L^3")
    return work.done()


def axes_steps(about: AboutAxes, units: Units | None) -> Steps:
    """The centroidal values, and then the shift to the axes asked for."""
    work = _tabulated(about.section, units, suffix="_C")
    centre, A, I = "NC" if work.with_E else "C", work.A, work.I
    work.step("Shift to the given axes", "The parallel-axis rule always starts from the centroid.")
    for key, distances in (("uu", f"u_{centre}**2"), ("vv", f"v_{centre}**2"), ("uv", f"u_{centre}*v_{centre}")):
        work.let(f"{I}_{key}", f"{I}_{key}_C + {distances}*{A}", work.dimension(2))
    return work.done()


def _tabulated(section: Measured, units: Units | None, suffix: str = "") -> Pad:
    _ = section.centroid
    work, pieces = Pad("Section properties", section, units), _pieces(section)
    _centre(work, pieces)
    work.step(
        "Second moments" if not work.with_E else "Bending stiffnesses",
        "Each part adds its own term (for a rectangle, $bh^3/12$ with $h$ across the axis) and a transfer term. "
        "The distances $d$ run from the point just found, and keep their signs.",
    )
    for key in ("vv", "uu", "uv"):
        _second_moment(work, pieces, key, suffix)
    return work


def _centre(work: Pad, pieces: list[Piece]) -> None:
    A, S, centre = (work.A, "ES", "NC") if work.with_E else (work.A, "S", "C")
    hollow = any(part.holes or part.displaced for part in work.section.parts)
    holes = " A hole counts as a negative area." if hollow else ""
    work.step("Split the section into parts", f"List the area and the centroid of each.{holes}")
    rows = []
    for n, (title, moments, E) in enumerate(pieces, 1):
        row = [f"{n}: {title}" if title else str(n), work.cell(f"A_{n}", moments.A, "L^2")]
        if work.with_E:
            work.given(STRESS, **{f"E_{n}": E})
            row += [E, work.cell(f"EA_{n}", f"E_{n}*A_{n}", work.dimension(0))]
        row += [work.cell(f"{axis}_{n}", value, "L") for axis, value in zip("uv", moments.centre, strict=True)]
        rows.append(row + [work.cell(f"{S}_{axis}_{n}", f"{axis}_{n}*{A}_{n}", work.dimension(1)) for axis in "uv"])
    columns = [
        ("A", "L^2"),
        *([("E", STRESS), ("EA", "F")] if work.with_E else []),
        *((work.tex(it), "L") for it in "uv"),
    ]
    columns += [(rf"{work.tex(axis)}\,{A}", work.dimension(1)) for axis in "uv"]
    work.table(["part", *(work.heading(*column) for column in columns)], rows)
    numbers = range(1, len(pieces) + 1)
    work.step("Normal centre" if work.with_E else "Centroid", "Divide each first moment by the total.")
    work.let(A, " + ".join(f"{A}_{n}" for n in numbers), work.dimension(0))
    for axis in "uv":
        if all(work[f"{axis}_{n}"] == 0 for n in numbers):
            work.state(f"{axis}_{centre}", work[f"{axis}_1"], "L")
        else:
            work.let(f"{S}_{axis}", " + ".join(f"{S}_{axis}_{n}" for n in numbers), work.dimension(1))
            work.let(f"{axis}_{centre}", f"{S}_{axis}/{A}", "L")
    for n in numbers:
        for axis in "uv":
            work.cell(f"d_{axis}_{n}", f"{axis}_{n} - {axis}_{centre}", "L")


def _second_moment(work: Pad, pieces: list[Piece], key: str, suffix: str) -> None:
    name, dimension, axes = f"{work.I}_{key}", work.dimension(2), sorted(set(key))
    rows = []
    for n, (_, moments, E) in enumerate(pieces, 1):
        own = work.cell(f"{name}_own_{n}", tidy(getattr(moments, key) * (E if work.with_E else 1)), dimension)
        distances = f"d_{key[0]}_{n}**2" if len(axes) == 1 else f"d_u_{n}*d_v_{n}"
        transfer = work.cell(f"{name}_transfer_{n}", f"{distances}*{work.A}_{n}", dimension)
        rows.append([str(n), own, *(work[f"d_{axis}_{n}"] for axis in axes), transfer])
    kinds = [kind for kind, column in (("own", 1), ("transfer", -1)) if any(row[column] != 0 for row in rows)]
    if not kinds:
        work.state(name + suffix, rows[0][1], dimension)
        return
    symbols = [work.tex(f"d_{axis}") for axis in axes]
    transfer = rf"{symbols[0]}^2" if len(axes) == 1 else r"\,".join(symbols)
    headings = [(rf"\text{{own }} {work.tex(name)}", dimension), *((it, "L") for it in symbols)]
    work.table(["part", *(work.heading(*it) for it in (*headings, (rf"{transfer}\,{work.A}", dimension)))], rows)
    for kind in kinds:
        terms = " + ".join(f"{name}_{kind}_{n}" for n in range(1, len(rows) + 1))
        work.cell(f"{name}_{kind}", terms, dimension, symbol=rf"\textstyle\sum \text{{{kind}}}")
    work.let(name + suffix, " + ".join(f"{name}_{kind}" for kind in kinds), dimension)


def _principal(work: Pad) -> None:
    I, dimension = work.I, work.dimension(2)
    work.step("Principal values", "The product term is not zero, so the axes as drawn are not principal.")
    work.let("centre", f"({I}_uu + {I}_vv)/2", dimension, symbol="c")
    work.let("radius", f"sqrt(({I}_uu - {I}_vv)**2/4 + {I}_uv**2)", dimension, symbol="r")
    work.let(f"{I}_1", "centre + radius", dimension)
    work.let(f"{I}_2", "centre - radius", dimension)
    if work.notation.about_axes:
        work.let("theta_1", f"atan2(-2*{I}_uv, {I}_vv - {I}_uu)/2", "deg")
    else:
        half_turn = " + pi" if work.section.judge.surely_negative(work.moments.uv, 0) else ""
        work.let("theta_1", f"atan2(2*{I}_uv, {I}_uu - {I}_vv)/2{half_turn}", "deg")
