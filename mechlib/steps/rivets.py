"""Worked steps for riveted joints."""

from mechlib.airframe.rivets import RivetedJoint, RivetForces
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, count, positive
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def joint_steps(joint: RivetedJoint, units: Units | None) -> Steps:
    """The load per pitch for each mode, the least of them, and the efficiency."""
    work = Working("A riveted seam", units)
    work.given("L", t=joint.thickness, d=joint.diameter)
    work.given("F/L^2", sigma_t=joint.sigma_t, tau=joint.tau)
    work.given(n=joint.rivets, k=joint.planes)
    work.step("Rivet shear", "Each pitch has $n$ rivets on this side of the joint, each cut on $k$ planes.")
    work.let("P_s", "n*k*tau*pi*d**2/4", "F")
    modes = ["P_s"]
    if joint.sigma_b is not None:
        work.given("F/L^2", sigma_b=joint.sigma_b)
        work.step("Bearing", "The pressure is spread over the hole as seen from the front, $d$ by $t$.")
        work.let("P_b", "n*sigma_b*t*d", "F")
        modes.append("P_b")
    if joint.edge_distance is not None:
        work.given("L", a=joint.edge_distance)
        work.given("F/L^2", tau_p=joint.tau_plate)
        work.step("Shear-out", "The plate shears along two lines from each rivet to the edge.")
        work.let("P_e", "2*n*a*t*tau_p", "F")
        modes.append("P_e")
    if vars(joint)["_balanced"]:
        work.step("Balanced pitch", "The plate between the holes is made just as strong as the weakest of these.")
        work.let("b", f"d + {_least(modes)}/(sigma_t*t)", "L")
    else:
        work.given("L", b=joint.pitch)
    work.step("Tearing", "One hole is lost from each pitch.")
    work.let("P_t", "sigma_t*t*(b - d)", "F")
    work.step("Strength and efficiency", "The least load governs. Compare it with the plate that has no holes.")
    work.let("P", _least([*modes, "P_t"]), "F")
    work.let("eta", "P/(sigma_t*t*b)")
    return work.done()


def _least(names: list[str]) -> str:
    return f"min({', '.join(names)})" if len(names) > 1 else names[0]


def _heading(latex: str, dimension: str, units: Units | None) -> str:
    return f"${latex}$" + (f" ({units.label(dimension)})" if units else "")


def group_steps(
    forces: RivetForces, units: Units | None, *, tau: Scalar = None, sigma_b: Scalar = None, planes: int = 1
) -> Steps:
    """The load moved to the centroid and shared out. ``tau`` adds the rivets' size, and ``sigma_b`` the plate's."""
    if sigma_b is not None and tau is None:
        raise ModelError("The plate's thickness follows from the rivets' diameter, so give tau as well as sigma_b.")
    work = Working("An eccentrically loaded rivet group", units)
    areas = forces.group.areas or ()
    weight = {i: "" if set(areas) == {1} else f"A_{i}*" for i in range(1, len(areas) + 1)}
    work.given(n=sum(areas), **{f"A_{i}": area for i, area in enumerate(areas, 1)})
    work.given("F", P_x=forces.load[0], P_y=forces.load[1])
    work.given("L", x_P=forces.through[0], y_P=forces.through[1])
    work.given("F*L", C=forces.couple)
    work.step("Move the load to the centroid of the rivets", "It takes a moment with it, anticlockwise if positive.")
    work.state("x_C", forces.centroid[0], "L")
    work.state("y_C", forces.centroid[1], "L")
    work.let("M", "P_y*(x_P - x_C) - P_x*(y_P - y_C)" + " + C" * bool(forces.couple != 0), "F*L")

    work.step("Radii from the centroid")
    rows = []
    for i, (x, y) in enumerate(forces.group.points, 1):
        work.given("L", **{f"X_{i}": x, f"Y_{i}": y})
        arm = work.cell(f"x_{i}", f"X_{i} - x_C", "L"), work.cell(f"y_{i}", f"Y_{i} - y_C", "L")
        rows.append([str(i), *arm, work.cell(f"r2_{i}", f"{weight[i]}(x_{i}**2 + y_{i}**2)", "L^2")])
    squares = _heading("A r^2" if weight[1] else "r^2", "L^2", units)
    work.table(["rivet", _heading("x", "L", units), _heading("y", "L", units), squares], rows)
    work.state("sum_r2", sum(row[-1] for row in rows), "L^2", symbol=r"\sum A r^2" if weight[1] else r"\sum r^2")

    share = "$A$ times " if weight[1] else ""
    work.step(
        "Add the two shares as vectors",
        rf"Each rivet takes {share}$P/n$ along the load, and {share}$Mr/\sum r^2$ at right angles to its radius.",
    )
    rows = []
    for i in weight:
        across, up = (f" - M*y_{i}/sum_r2", f" + M*x_{i}/sum_r2") if forces.sum_r2 != 0 else ("", "")
        parts = (
            work.cell(f"S_x_{i}", f"{weight[i]}(P_x/n{across})", "F"),
            work.cell(f"S_y_{i}", f"{weight[i]}(P_y/n{up})", "F"),
        )
        rows.append([str(i), *parts, work.cell(f"S_{i}", f"sqrt(S_x_{i}**2 + S_y_{i}**2)", "F")])
    work.table(["rivet", *(_heading(it, "F", units) for it in ("S_x", "S_y", "S"))], rows)
    work.let("S_max", f"sqrt(S_x_{forces.worst}**2 + S_y_{forces.worst}**2)", "F")
    if tau is not None:
        work.given("F/L^2", tau=positive(tau, "tau"))
        work.given(k=count(planes, "planes"))
        work.step("Size the rivets", "The worst one is sheared on $k$ planes.")
        work.let("d", "sqrt(4*S_max/(k*pi*tau))", "L")
    if sigma_b is not None:
        work.given("F/L^2", sigma_b=positive(sigma_b, "sigma_b"))
        work.step("Size the plate for bearing")
        work.let("t", "S_max/(sigma_b*d)", "L")
    return work.done()
