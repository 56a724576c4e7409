"""Worked steps for a virtual mechanism: the release, each load's movement, and the one equation of work."""

from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.core.units import Units
from mechlib.steps.members.pad import Pad, Term
from mechlib.steps.solution import Steps
from mechlib.structures.notation import label
from mechlib.structures.parts import TRANSVERSE
from mechlib.structures.virtual.mechanism import VirtualMechanism
from mechlib.structures.virtual.work import Work

_MOST_ROWS = 20


def virtual_steps(mechanism: VirtualMechanism, units: Units | None) -> Steps:
    """Movements are given per unit of the virtual movement, whose size cancels."""
    motion, algebra, symbol = mechanism.motion, mechanism.motion.algebra, latex_name(mechanism.name)
    pad, outside = Pad("Virtual displacements", units, algebra), motion.release.kind == "support"
    pad.step("Make a mechanism", f"{_release(mechanism)} Everything else stays rigid, and the other supports hold.")
    _geometry(pad, mechanism)
    spread = any(it.kind == "distributed" for it in mechanism.terms)
    pad.step(
        "How far each load moves, its own way",
        "On a straight part, a distributed load does the same work as its resultant." * spread,
    )
    rows, terms = [], list[Term]()
    for count, term in enumerate(mechanism.terms, 1):
        name = f"delta_{count}"
        rows.append([_described(mechanism, term), term.size, pad.cell(name, term.movement), term.work])
        terms.append((-1 if outside else 1, algebra.convert(term.size), name))
    pad.table(["load", "size", r"movement, $\delta$", "work"], rows)
    pad.step(
        "One equation of work",
        rf"The net work is zero: ${symbol} \cdot 1 + \sum W\delta = 0$."
        if outside
        else rf"The internal work equals the work of the loads: ${symbol} \cdot 1 = \sum W\delta$.",
    )
    pad.total(mechanism.name, terms, mechanism.dimension)
    return pad.done()


def _release(mechanism: VirtualMechanism) -> str:
    structure, export = mechanism.structure, mechanism.motion.algebra.export
    kind, part, at, direction, _ = mechanism.motion.release
    if kind == "stretch":
        return f"Lengthen {as_text(part)} by 1."
    if kind == "support":
        x, y, turn = map(export, direction)
        way = (
            "upwards"
            if x == 0 and y == 1
            else "to the right"
            if y == 0 and x == 1
            else f"along $({latex_value(x)}, {latex_value(y)})$"
        )
        where = as_text(structure.place(part))
        return (
            f"Turn the support at {where} by 1, anticlockwise." if turn else f"Move the support at {where} by 1, {way}."
        )
    if structure.freedoms == TRANSVERSE:
        where = f"at $x = {latex_value(export(at + structure.points[structure.member(part).start][0]))}$"
    else:
        where = f"in {as_text(part)}, ${latex_value(export(at))}$ from its start"
    if kind == "hinge":
        return f"Put a hinge {where}, and give its two sides a **relative** rotation of 1, in the sagging sense."
    return f"Cut {where}, and slide the right-hand side down by 1, keeping both sides parallel."


def _geometry(pad: Pad, mechanism: VirtualMechanism) -> None:
    structure, motion, export = mechanism.structure, mechanism.motion, mechanism.motion.algebra.export
    if structure.freedoms != TRANSVERSE:
        moving = [(joint, it) for joint, it in motion.joints.items() if any(it[:2])]
        if 0 < len(moving) <= _MOST_ROWS:
            rows = [
                [
                    as_text(joint),
                    *(pad.cell(f"{name}_{label(joint)}", export(it)) for name, it in zip("uv", moves, strict=False)),
                ]
                for joint, moves in moving
            ]
            pad.table(["joint", "to the right, $u$", "upwards, $v$"], rows)
        return
    parts: list[list[object]] = []
    for member in structure.members:
        origin = structure.points[member.start][0]
        for part in (it for it in motion.parts[member.name] if motion.algebra.order(it.start, it.end) != 0):
            ends = [latex_value(export(origin + it)) for it in (part.start, part.end)]
            rises = [export(motion.movement(member.name, part, it)[1]) for it in (part.start, part.end)]
            parts.append([f"${ends[0]}$ to ${ends[1]}$", export(part.rotation), *rises])
    pad.table(["$x$", "turns, anticlockwise", "left end rises", "right end rises"], parts)


def _described(mechanism: VirtualMechanism, term: Work) -> str:
    kind = "resultant" if term.kind == "distributed" else term.kind
    if mechanism.structure.freedoms == TRANSVERSE:
        return f"{kind} at $x = {latex_value(term.point[0])}$"
    return f"{kind} {'at' if term.at is None else 'on'} {as_text(term.place)}"
