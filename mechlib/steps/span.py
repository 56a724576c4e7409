"""Worked steps for the deflection of a thin-walled beam by the unit-load method."""

import re
from contextlib import suppress
from typing import Any

from mechlib.airframe.span.deflection import SpanDeflection
from mechlib.airframe.span.result import SpanResult
from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.scalars import Scalar, deg
from mechlib.core.units import Units
from mechlib.steps.members.tables import field_rows
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

_LONE_X = re.compile(r"(?<![A-Za-z])(?<!_\{)x(?![A-Za-z])")
_FIELDS = {"Mx": "M_{x,%s}", "My": "M_{y,%s}", "Sy": "S_{y,%s}", "Sx": "S_{x,%s}", "T": "T_%s"}
_MOST_ROWS = 20


def span_steps(
    result: SpanResult, units: Units | None, *, at: Scalar | None = None, direction: Any = "up", of: Any = None
) -> Steps:
    """The steps of ``result.unit_load``; by default, for v where it is largest."""
    if at is None:
        at = result.model.length
        with suppress(ModelError):
            at = result.v.extreme().at if result.v.extreme().value != 0 else at
    return deflection_steps(result.unit_load(at, direction, of=of), units)


def deflection_steps(found: SpanDeflection, units: Units | None) -> Steps:
    work = Working("Deflection by the unit-load method", units)
    _real_loads(work, found.real)
    work.step("The unit load", f"Take the loads off, and apply {_unit_load(found)}. Its effects are marked 1.")
    _table(work, found.virtual, 1)
    per = "/L" if found.direction == "twist" else ""
    _bending(work, found, per)
    _shear(work, found, per)
    _torsion(work, found, per)
    work.step("Add the three")
    work.let("Delta", "Delta_M + Delta_S + Delta_T", found.dimension)
    return work.done()


def _real_loads(work: Working, real: SpanResult) -> None:
    work.step("The real loads", "Move each force to the shear centre S, and add its torque about S. They are marked 0.")
    for name, value in zip(("x_S", "y_S"), real.model.section.shear_centre, strict=True):
        work.state(name, value, "L")
    if real._planes.from_axes is not None:
        work.say("Statics is not enough here: these are the reactions that leave every support where it was.")
    for count, (at, reaction) in enumerate(real.reactions.items(), 1):
        if rows := [row for row in reaction.rows if row.value != 0]:
            work.say(f"Support {count}, at $z = {latex_value(at)}$:")
        for row in rows:
            work.state(f"{row.name}_R{count}", row.value, row.dimension, symbol=_reaction_symbol(row.name, count))
    _table(work, real, 0)


def _reaction_symbol(name: str, count: int) -> str:
    return f"{name[0]}_{{{name[1:] + ',' if name[1:] else ''}R{count}}}"


def _unit_load(found: SpanDeflection) -> str:
    where = f"at $z = {latex_value(found.at)}$"
    if found.direction == "twist":
        return f"a unit anticlockwise torque {where}"
    way = found.direction
    way = f'pointing "{way}"' if isinstance(way, str) else rf"at ${latex_value(way / deg)}^\circ$ to $x$"
    if isinstance(found.of, tuple | list):
        return f"a unit force {where}, {way}, through $({', '.join(map(latex_value, found.of))})$"
    return f"a unit force {where}, {way}, through {'S' if found.of is None else 'node ' + as_text(found.of)}"


def _table(work: Working, result: SpanResult, mark: int) -> None:
    names = [name for name in _FIELDS if any(piece.function for piece in getattr(result, name).pieces)]
    zero = result.Mx * 0  # Adding to it puts all the fields in one algebra.
    rows = field_rows([zero + getattr(result, name) for name in names])
    if not rows:
        work.say("The supports take it directly, and the beam carries nothing.")
    elif len(rows) > _MOST_ROWS or any(cell == "numerical" for row in rows for cell in row):
        work.say("The formulas are too long to write out, so the integrals are taken numerically.")
    else:
        headings = ["stretch", *(f"${_FIELDS[name] % mark}$" for name in names)]
        work.table(headings, [[_LONE_X.sub("z", cell) for cell in row] for row in rows])


def _integrals(work: Working, found: SpanDeflection, letter: str, dimension: str, coupled: bool) -> list[str]:
    """State those of the three integrals that count, and name them."""
    of_x, of_y = (_FIELDS[letter + axis] for axis in "xy")
    products = {
        "x": f"{of_x % 0}{of_x % 1}",
        "y": f"{of_y % 0}{of_y % 1}",
        "xy": f"({of_x % 0}{of_y % 1} + {of_y % 0}{of_x % 1})",
    }
    used = []
    for (axes, product), value in zip(products.items(), found.integrals(letter + "x", letter + "y"), strict=True):
        if value != 0 and (coupled or axes != "xy"):
            work.state(f"{letter * 2}_{axes}", value, dimension, symbol=rf"\int {product}\,dz")
            used.append(axes)
    return used


def _part(work: Working, name: str, formula: str, dimension: str, value: Scalar) -> None:
    if formula:
        work.let(name, formula, dimension)
    else:
        work.state(name, value, dimension)


def _bending(work: Working, found: SpanDeflection, per: str) -> None:
    section = found.real.model.section
    work.step("Bending", "The unit load's moments work through the real curvatures.")
    used = _integrals(work, found, "M", "F*L^3" + per, section.EIxy != 0)
    if section.EIxy == 0:
        for axis in used:
            work.state(f"EI_{axis * 2}", getattr(section, f"EI{axis * 2}"), "F*L^2")
        formula = " + ".join(f"MM_{axis}/EI_{axis * 2}" for axis in used)
    elif used and section._theory.determinant != 0:
        for axes in ("xx", "yy", "xy"):
            work.state(f"EI_{axes}", getattr(section, f"EI{axes}"), "F*L^2")
        terms = {"x": "+ EI_yy*MM_x", "y": "+ EI_xx*MM_y", "xy": "- EI_xy*MM_xy"}
        formula = f"({' '.join(terms[axes] for axes in used).removeprefix('+ ')})/(EI_xx*EI_yy - EI_xy**2)"
    else:
        formula = ""
    _part(work, "Delta_M", formula, found.dimension, found.bending)


def _shear(work: Working, found: SpanDeflection, per: str) -> None:
    section = found.real.model.section
    work.step(
        "Shear",
        r"Let $\bar q$ be the flow for a unit force through S. Then $q_0 = S_0\bar q$ and $q_1 = S_1\bar q$, so the "
        r"integral of $q_0 q_1/Gt$ parts into one along the span and one round the section, $f = \int \bar q^2 ds/Gt$.",
    )
    used = _integrals(work, found, "S", "F*L" + per, section.shear_flexibility.xy != 0)
    if used and len(section.walls) <= _MOST_ROWS:
        _wall_by_wall(work, section, used)
    for axes in used:
        work.state(f"f_{axes}", getattr(section.shear_flexibility, (axes * 2)[:2]), "1/F")
    _part(work, "Delta_S", " + ".join(f"f_{axes}*SS_{axes}" for axes in used), found.dimension, found.shear)


def _wall_by_wall(work: Working, section: Any, used: list[str]) -> None:
    theory = section._theory
    flows = {"x": theory.flow_through_shear_centre(1, 0), "y": theory.flow_through_shear_centre(0, 1)}
    axes, weight = [axis for axis in "xy" if any(axis in it for it in used)], theory.length / (theory.G * theory.t)
    scale = max(theory.calculus.size(flows[axis]) for axis in axes)
    rows = [
        [
            as_text(wall.name),
            theory.calculus.neat(theory.length[row, 0]),
            *(theory.calculus.neat(theory.calculus.integral(flows[axis][[row]])[0], 1e3 * scale) for axis in axes),
            *(theory.total((flows[it[0]] * flows[it[-1]] * weight)[[row]]) for it in used),
        ]
        for row, wall in enumerate(section.walls)
    ]
    means, shares = (rf"mean $\bar q_{axis}$" for axis in axes), (f"share of $f_{{{it}}}$" for it in used)
    work.table(["wall", "length", *means, *shares], rows)


def _torsion(work: Working, found: SpanDeflection, per: str) -> None:
    work.step("Torsion", "It counts only if both the real loads and the unit load miss the shear centre.")
    integral = (found.real.T * found.virtual.T).integral()
    if integral != 0:
        work.state("TT", integral, "F*L^3" + per, symbol=r"\int T_0 T_1\,dz")
        work.state("GJ", found.real.model.section.GJ, "F*L^2")
    _part(work, "Delta_T", "TT/GJ" * (integral != 0), found.dimension, found.torsion)
