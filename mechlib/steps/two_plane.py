"""Worked steps for a beam that bends in two planes: redundants by the force method, then each plane on its own."""

import re
from contextlib import suppress
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_name, latex_value
from mechlib.core.scalars import Scalar, exact, is_symbolic, tidy
from mechlib.core.units import Units
from mechlib.steps.members.tables import field_rows
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.field import Field
from mechlib.structures.parts import is_rigid
from mechlib.structures.two_plane.parts import Heat, Hold, PointLoad
from mechlib.structures.two_plane.result import TwoPlaneResult
from mechlib.structures.two_plane.solving import dot

_MOST_REDUNDANTS = 4
_LONE_X = re.compile(r"(?<![A-Za-z])(?<!_\{)x(?![A-Za-z])")


def two_plane_steps(result: TwoPlaneResult, units: Units | None, *, at: Scalar | None = None) -> Steps:
    """The deflections are worked out ``at`` a position, by default where they are largest."""
    model, work = result.model, Working("Bending in two planes", units)
    first, second, product = model.notation.stiffnesses
    work.step("Bending stiffnesses", f"About the {'centroid' if model.notation.page > 0 else 'normal centre'}.")
    for name, value in zip(model.notation.stiffnesses, model.stiffness, strict=True):
        work.state(name, value, "F*L^2")
    work.given("L", length=result.planes[0].model.length)
    work.let("D", f"{first}*{second} - {product}**2", "F^2*L^4", symbol="D_E")
    _free_curvatures(work, model)
    _redundants(work, result)
    _section_forces(work, result)
    _deflections(work, result, _widest(result) if at is None else at)
    return work.done()


def _widest(result: TwoPlaneResult) -> Scalar:
    with suppress(ModelError):
        return result.largest.at
    length = result.planes[0].model.length
    return length if result.displacement(length).size != 0 else length / 2


def _where(model: Any, at: Scalar) -> str:
    return f"${model.notation.along} = {latex_value(at)}$"


def _free_curvatures(work: Working, model: Any) -> None:
    heats = [load for load in model.loads if isinstance(load, Heat)]
    if heats:
        work.step("Free thermal curvature", "The section's own steps derive it. It needs no moment.")
    for count, heat in enumerate(heats, 1):
        work.say(f"From {_where(model, heat.start)} to {_where(model, heat.end)}:")
        for name, value in zip(model.notation.pairs["curvature"], heat.curvature, strict=True):
            work.state(f"{name}_T" + f"_{count}" * (len(heats) > 1), value, "1/L")


def _released(model: Any) -> tuple[list[Hold], list[Hold]]:
    """The holds of a determinate beam, and the rest. Those given last are the first to go."""
    kept = list(model.holds)
    released: list[Hold] = []
    for index in reversed(range(len(kept))):
        with suppress(ModelError):
            model.altered(kept[:index] + kept[index + 1 :], ()).solve()
            released.insert(0, kept.pop(index))
    return kept, released


def _unit_load(hold: Hold) -> PointLoad:
    # A couple is signed like the bending moment, which works against the slope.
    against = (-hold.direction[0], -hold.direction[1])
    return PointLoad(hold.at, couple=against) if hold.turns else PointLoad(hold.at, hold.direction)


def _movement(result: TwoPlaneResult, hold: Hold) -> Scalar:
    first, second = ((it.derivative() if hold.turns else it)(hold.at) for it in result.pair("deflection"))
    return tidy(dot((first, second), hold.direction))


def _called(model: Any, hold: Hold) -> str:
    letters = dict(zip(((1, 0), (0, 1)), model.notation.axes, strict=True))
    way = f"$+{letters[hold.direction]}$" if hold.direction in letters else "the support's own direction"
    kind = "couple that tilts the beam towards" if hold.turns else "force along"
    return f"the {kind} {way} at {_where(model, hold.at)}"


def _redundants(work: Working, result: TwoPlaneResult) -> None:
    model = result.model
    kept, released = _released(model)
    if not released:
        return
    names = [f"X_{count}" for count in range(1, len(released) + 1)]
    listed = "; ".join(f"${latex_name(name)}$, {_called(model, it)}" for name, it in zip(names, released, strict=True))
    work.step("Release the redundants", f"Without these, statics is enough: {listed}.")
    if len(released) > _MOST_REDUNDANTS:
        work.say("Each must close the gap that its release opens. Solving those equations gives the reactions below.")
        return
    work.say(r"At release $i$, the loads open a gap $\delta_{i,0}$, and a unit of $X_j$ opens $\delta_{i,j}$.")
    idle = [PointLoad(result.planes[0].model.length)]  # It keeps every case exact if the whole is.
    cases = [model.loads, *([_unit_load(it), *idle] for it in released)]
    solved = [model.altered(kept, loads).solve() for loads in cases]
    rows: list[list[Scalar]] = []
    for i, hold in enumerate(released, 1):
        rows.append([])
        for j, case in enumerate(solved):
            gap = _movement(case, hold) + (0 if i != j or is_rigid(hold.k) else 1 / _like(work, hold.k))
            per = "" if not j else "/F/L" if released[j - 1].turns else "/F"
            rows[-1].append(work.state(f"delta_{i}_{j}", tidy(gap), ("rad" if hold.turns else "L") + per))
    work.step("Close the gaps", r"$\delta_{i,0} + \sum_j \delta_{i,j} X_j = 0$ at each release.")
    dimensions = ["F*L" if it.turns else "F" for it in released]
    if all(rows[i][j + 1] == 0 for i in range(len(rows)) for j in range(len(rows)) if i != j) and all(
        row[i] != 0 for i, row in enumerate(rows, 1)
    ):
        for i, (name, dimension) in enumerate(zip(names, dimensions, strict=True), 1):
            work.let(name, f"-delta_{i}_0/delta_{i}_{i}", dimension)
        return
    for name, value, dimension in zip(names, _closing(rows), dimensions, strict=False):
        work.state(name, value, dimension)


def _like(work: Working, value: Scalar) -> Scalar:
    return exact(value) if is_symbolic(work["length"]) else value


def _closing(rows: list[list[Scalar]]) -> list[Scalar]:
    """The redundants, or none if two supports hold the very same movement."""
    if is_symbolic(*(it for row in rows for it in row)):
        import sympy as sp

        system = sp.Matrix(rows)
        return [] if tidy(system[:, 1:].det()) == 0 else [tidy(it) for it in system[:, 1:].LUsolve(-system[:, 0])]
    import numpy as np

    system = np.array(rows)
    with suppress(np.linalg.LinAlgError):
        found = np.linalg.solve(system[:, 1:], -system[:, 0])
        return [tidy(it, abs(found).max()) for it in found]
    return []


def _table(work: Working, model: Any, fields: list[Field]) -> None:
    rows = field_rows(list(fields))
    if len(rows) <= 12 and not any(cell == "numerical" for row in rows for cell in row):
        rows = [[_LONE_X.sub(model.notation.along, cell) for cell in row] for row in rows]
        work.table(["stretch", *(f"${latex_name(it.name)}$" for it in fields)], rows)


def _section_forces(work: Working, result: TwoPlaneResult) -> None:
    work.step("Reactions and bending moments", "Equilibrium holds in each plane on its own.")
    for count, (at, reaction) in enumerate(result.reactions.items(), 1):
        if rows := [row for row in reaction.rows if row.value != 0]:
            work.say(f"Support {count}, at {_where(result.model, at)}:")
        for row in rows:
            work.state(f"{row.name}_{count}", row.value, row.dimension)
    _table(work, result.model, list(result.pair("moment")))


def _deflections(work: Working, result: TwoPlaneResult, at: Scalar) -> None:
    model, notation = result.model, result.model.notation
    (first, second, product), (u, v), (p, q) = notation.stiffnesses, notation.pairs["deflection"], ("p_1", "p_2")
    tex, (M_u, M_v) = latex_name, notation.pairs["moment"]
    heated = " less the stiffnesses times the free curvatures" * any(isinstance(it, Heat) for it in model.loads)
    work.step(
        "Integrate each plane as if EI were 1",
        rf"Write $p_1 = {tex(first)}\,{tex(u)} + {tex(product)}\,{tex(v)}$ and $p_2 = {tex(product)}\,{tex(u)} + "
        rf"{tex(second)}\,{tex(v)}$. Their second derivatives are $-{tex(M_u)}$ and $-{tex(M_v)}${heated}, so "
        "standard cases apply, and the supports fix the constants.",
    )
    fields = [plane.deflection.named(name) for plane, name in zip(result.planes, (p, q), strict=True)]
    _table(work, model, fields)
    work.say(f"At {_where(model, at)}:")
    for field in fields:
        work.state(field.name, field(at), "F*L^3")
    work.step("Undo the coupling", "Solve those two definitions for the deflections.")
    work.let(u, f"({second}*{p} - {product}*{q})/D", "L")
    work.let(v, f"({first}*{q} - {product}*{p})/D", "L")
    if work[u] != 0 and work[v] != 0:
        work.state("size", result.displacement(at).size, "L", symbol=rf"\sqrt{{{tex(u)}^2 + {tex(v)}^2}}")
