"""Cut-outs: an uncovered bay in a wing box, and a window or door in a fuselage."""

from mechlib.airframe.cutouts import CutOutFlows
from mechlib.airframe.fuselage import FramedOpening
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def opening_steps(opening: FramedOpening, units: Units | None) -> Steps:
    work = Working("Skin round an opening", units)
    work.given("F/L", q=opening.q)
    work.given("L", l=opening.bay_width, d=opening.bay_height, l_w=opening.width, d_w=opening.height)
    work.step("A level cut through the opening", "The skin beside it carries the force that the whole width $l$ did.")
    work.let("q_beside", "q*l/(l - l_w)", "F/L")
    work.step("An upright cut through the opening", "The skin above and below it carries the force of the height $d$.")
    work.let("q_above", "q*d/(d - d_w)", "F/L")
    work.step("An upright cut beside the opening", "The corner panels carry what the side panel leaves of that force.")
    work.let("q_corner", "(q*d - q_beside*d_w)/(d - d_w)", "F/L")
    work.step("Edge members", "Along the opening, each has flow on one side only. Its load is zero half-way.")
    work.let("P_stringer", "q_above*l_w/2", "F")
    work.let("P_frame", "q_beside*d_w/2", "F")
    work.step("Check", "A level cut above the opening must give the mean flow $q$ again.")
    work.balance(r"\bar q", "(q_corner*(l - l_w) + q_above*l_w)/l", "F/L")
    return work.done()


def box_steps(result: CutOutFlows, units: Units | None) -> Steps:
    work, box = Working("Wing box with a cut-out", units), result.model
    bays = range(1, len(box.bays) + 1)
    work.given("L", b=result._like(box.width), h=box.height, **{f"L_{bay}": box.bays[bay - 1] for bay in bays})
    work.step("Shear force and torque in each bay", "Add up the loads outboard of it, with torques about the centre.")
    for bay in bays:
        work.state(f"S_{bay}", result.bay(bay).Sy, "F")
        work.state(f"T_{bay}", result.bay(bay).T, "F*L")
    for opening in result.openings:
        _open_bays(work, result, opening)
    if clear := [rib for rib in (0, *bays) if not {rib, rib + 1} & box.uncovered]:
        work.step("Ribs clear of the cut-outs", "Here the torque puts no load in the flanges.")
        for rib in clear:
            work.state(f"X_{rib}", result._zero, "F")
    for bay in (bay for bay in bays if bay not in box.uncovered):
        work.step(
            f"Closed bay {bay}",
            "The torque fixes the sum of its anticlockwise flows in webs and covers, $T/bh$. The change of $X$ along a "
            "flange fixes their difference.",
        )
        change = f"(X_{bay} - X_{bay - 1})/(2*L_{bay})"
        work.let(f"q_web_{bay}", f"T_{bay}/(2*b*h) + {change}", "F/L")
        work.let(f"q_cover_{bay}", f"T_{bay}/(2*b*h) - {change}", "F/L")
    work.step("Web flows", "The spars share the shear force equally. Upwards is positive.")
    for bay in bays:
        work.let(f"q_right_{bay}", f"S_{bay}/(2*h) + q_web_{bay}", "F/L")
        work.let(f"q_left_{bay}", f"S_{bay}/(2*h) - q_web_{bay}", "F/L")
    _flanges_and_ribs(work, bays, units)
    return work.done()


def _open_bays(work: Working, result: CutOutFlows, bays: list[int]) -> None:
    first, name = bays[0], f"bay {bays[0]}" if len(bays) == 1 else f"bays {bays[0]} to {bays[-1]}"
    work.step(f"Open {name}", "Equal and opposite forces in the two webs carry the whole torque.")
    for bay in bays:
        work.state(f"q_cover_{bay}", result._zero, "F/L")
        work.let(f"q_web_{bay}", f"T_{bay}/(b*h)", "F/L")
    work.say(
        "They bend the spars in opposite directions. Call the load that this puts in the top right flange $X$, and "
        "number it by rib. It is taken as zero at a distance $d$ into the opening."
    )
    work.state(f"d_{first}", result._unloaded_at(bays) - result.model.stations[first - 1], "L")
    if all(result.bay(bay).T == result.bay(first).T for bay in bays):
        work.let(f"X_{first - 1}", f"-q_web_{first}*d_{first}", "F")
    else:
        work.state(f"X_{first - 1}", result.rib(first - 1).P_torque, "F")
    for bay in bays:
        work.let(f"X_{bay}", f"X_{bay - 1} + q_web_{bay}*L_{bay}", "F")


def _flanges_and_ribs(work: Working, bays: range, units: Units | None) -> None:
    work.step("Top flanges", r"$P = M_x/2h \pm X$, with the plus sign on the right. The bottom flanges are opposite.")
    rows: list[list[Scalar]] = []
    for rib in reversed((0, *bays)):
        moment = work.cell(f"M_{rib}", f"M_{rib + 1} - S_{rib + 1}*L_{rib + 1}" if rib < bays[-1] else "0", "F*L")
        left = work.cell(f"P_left_{rib}", f"M_{rib}/(2*h) - X_{rib}", "F")
        right = work.cell(f"P_right_{rib}", f"M_{rib}/(2*h) + X_{rib}", "F")
        rows.insert(0, [f"{rib}" if rib else "root", moment, work[f"X_{rib}"], left, right])
    headings = {"M_x": "F*L", "X": "F", r"P_\text{left}": "F", r"P_\text{right}": "F"}
    work.table(["rib", *(f"${k}$" + (f" ({units.label(d)})" if units else "") for k, d in headings.items())], rows)
    if len(bays) > 1:
        work.step("Ribs", "A rib takes the difference between the cover flows on its two sides.")
        for rib in bays[:-1]:
            work.let(f"q_rib_{rib}", f"q_cover_{rib + 1} - q_cover_{rib}", "F/L")
