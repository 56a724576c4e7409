"""Worked steps for nominal shear and bearing stresses."""

from typing import Any

from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.direct_shear import BoltedJoint, Punching, ShearPlane

_STRESS = "F/L^2"
_SYMBOLS = {
    "force": "F",
    "tau": r"\tau",
    "length": "l",
    "width": "b",
    "thickness": "t",
    "perimeter": "u",
    "planes": "n",
}
_DIMENSIONS = {"force": "F", "tau": _STRESS, "planes": ""}


def _balance(work: Working, result: Any, factors: tuple[str, ...]) -> None:
    """The force is the product of the factors, and one of them all is sought."""
    for name in ("force", *factors):
        if name != result.found:
            work.given(_DIMENSIONS.get(name, "L"), symbol=_SYMBOLS[name], **{name: getattr(result, name)})
    others = "*".join(name for name in factors if name != result.found)
    formula = others if result.found == "force" else f"force/({others})"
    work.let(result.found, formula, _DIMENSIONS.get(result.found, "L"), symbol=_SYMBOLS[result.found])


def plane_steps(plane: ShearPlane, units: Units | None) -> Steps:
    work = Working("Direct shear", units)
    work.step("Force is mean stress times sheared area", "There are $n$ planes, each $l$ long and $b$ wide.")
    _balance(work, plane, ("planes", "length", "width", "tau"))
    return work.done()


def punching_steps(punch: Punching, units: Units | None) -> Steps:
    work = Working("Punching", units)
    work.step("The sheared surface", "It runs round the perimeter $u$ of the punch, through the plate's thickness $t$.")
    work.state("perimeter", punch.perimeter, "L", symbol="u")
    _balance(work, punch, ("perimeter", "thickness", "tau"))
    work.step("Pressure under the punch")
    work.state("A", punch.area, "L^2")
    work.let("pressure", "force/A", _STRESS, symbol="p")
    return work.done()


def bolt_steps(joint: BoltedJoint, units: Units | None) -> Steps:
    work = Working("A bolted joint", units)
    work.given("F", F=joint.force)
    work.given("L", d=joint.diameter, **{f"t_{n}": it for n, it in enumerate(joint.thicknesses, 1)})
    work.given(n=joint.bolts, k=joint.planes)
    work.step("Shear in a shank", "Each of the $n$ bolts is sheared on $k$ planes.")
    work.let("V", "F/(n*k)", "F")
    work.let("tau", "V/(pi*d**2/4)", _STRESS)
    shares = {n: "V" if n in (1, joint.planes + 1) else "2*V" for n in range(1, joint.planes + 2)}
    work.step("Bearing", "A strip takes $V$ for each shear plane beside it, on the area $d\\,t$.")
    for n, share in shares.items():
        work.let(f"sigma_{n}", f"{share}/(d*t_{n})", _STRESS)
    if joint.edge_distance is not None:
        work.given("L", a=joint.edge_distance)
        work.step("Tearing out", "The bolt pushes a plug out of the end of the strip, along two planes of length $a$.")
        for n, share in shares.items():
            work.let(f"tau_{n}", f"{share}/(2*a*t_{n})", _STRESS)
    return work.done()
