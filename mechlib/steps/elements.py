"""Worked steps for one plane element: its matrices, or its strains and stresses."""

from typing import Any

from mechlib.core.matrices import NamedMatrix
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def _show(work: Working, symbol: str, matrix: NamedMatrix) -> None:
    work.say(rf"$\displaystyle {symbol} = {matrix.latex()}$")


def element_steps(element: Any, units: Units | None) -> Steps:
    """From the polynomial to the stiffness matrix."""
    work, count = Working("Stiffness of a plane element", units), element.count
    terms = ("", "x", "y", "xy")[:count]
    u, v = (" + ".join(rf"\alpha_{first + i}{it}" for i, it in enumerate(terms)) for first in (1, count + 1))
    work.step("Choose the displacement field", f"$u = {u}$ and $v = {v}$.")
    work.step("Fit it to the nodes", r"Putting in each node's coordinates gives $\{\delta\} = [A]\{\alpha\}$.")
    _show(work, "[A]", element.A)
    at: tuple[Scalar, ...] = ()
    if count == 4:
        import sympy as sp

        at = sp.symbols("x y")
    work.step("Differentiate it for the strains", r"$\{\varepsilon\} = [C]\{\alpha\} = [B]\{\delta\}$.")
    _show(work, "[C]", element.C(*at))
    _show(work, "[B] = [C][A]^{-1}", element.B(*at))
    work.step("Hooke's law")
    _show(work, "[D]", element.D)
    work.step("Integrate over the volume", "$[B]$ is constant, so only the volume is needed." * (count == 3))
    work.state("area", element.area, "L^2")
    work.given("L", t=element.thickness)
    work.let("V", "area*t", "L^3")
    _show(work, r"[K] = \int [B]^T[D][B]\,dV", element.K)
    return work.done()


def deformed_steps(deformed: Any, units: Units | None, at: tuple[Scalar, ...] = ()) -> Steps:
    """The strains and stresses at the centre, or ``at`` a point (x, y)."""
    element, work = deformed.element, Working("Strains and stresses in an element", units)
    work.given("L", **dict(zip(element.freedoms, deformed.values, strict=True)))
    where = "at the point" if at else "at the centre"
    work.step(f"Strains {where}", "The columns of $[B]$ belong to $u_1, v_1, u_2, v_2, \\dots$")
    _multiply(work, "B", element.B(*at), "")
    work.step(f"Stresses {where}")
    _multiply(work, "D", element.D, "F/L^2")
    return work.done()


def _multiply(work: Working, letter: str, matrix: NamedMatrix, dimension: str) -> None:
    _show(work, f"[{letter}]", matrix)
    for i, (name, row) in enumerate(zip(matrix.rows, matrix.entries, strict=True), 1):
        entries = {
            f"{letter}{i}{j}": (it, column)
            for j, (it, column) in enumerate(zip(row, matrix.columns, strict=True), 1)
            if it != 0 and work[column] != 0
        }
        work.given(**{key: it for key, (it, _) in entries.items()})
        work.let(name, " + ".join(f"{key}*{column}" for key, (_, column) in entries.items()) or "0", dimension)
