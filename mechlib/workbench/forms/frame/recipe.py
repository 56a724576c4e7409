"""From the frame form's values to calls of Frame, which is a truss if all its members are bars."""

from collections.abc import Collection
from itertools import pairwise
from typing import Any

from mechlib.core.scalars import Scalar
from mechlib.structures.jointed import member_names
from mechlib.workbench.forms.common import (
    arc_options,
    chains,
    named_places,
    require_name,
    signed,
    stiffness,
    unit_stiffness,
)
from mechlib.workbench.forms.frame.loads import AT_JOINTS, ON_MEMBERS, Axes, Member, components, load, members_named
from mechlib.workbench.reading import Entry, Reading
from mechlib.workbench.recipe import Code, Recipe, angle

_AXES = {
    "library": Axes("mechlib", 1, "y", ("Fx", "Fy"), {"N": "normal", "V": "shear", "M": "moment"}),
    "mechanics": Axes("mechlib.books.mechanics", -1, "z", ("F_x", "F_z"), {"N": "N", "V": "V", "M": "M"}),
}
_MOVED = {
    "settlement": ("pin", "roller", "clamp", "guide", "spring"),
    "support rotation": ("clamp", "guide", "rotational spring"),
}
_NEED_STIFFNESS = ("spring", "rotational spring", "temperature", "uneven temperature", "misfit", *_MOVED)


def recipe(reading: Reading, convention: str) -> Recipe:
    steps, axes = Recipe(reading), _AXES[convention]
    joints = named_places(reading.of("joint"), "joint")
    if not (members := members_of(reading)):
        steps.lacks.append("Add members between the joints." if len(joints) > 1 else "Add two joints or more.")
        return steps
    used = [name for name in joints if any(name in (it.start, it.end) for it in members.values())]
    if loose := [name for name in joints if name not in used]:
        steps.lacks.append(f"No member reaches joint {', '.join(loose)} yet.")
    shared, own = _stiffnesses(steps, members.values())
    model = steps.use("Frame", axes.module)(**shared)
    for name in used:
        model = model.call("joint", name, joints[name]["x"], axes.up * joints[name]["y"]).blaming(joints[name])
    for member in members.values():
        model = _member(model, member, own[member.name], axes.up).blaming(member.entry)
    for entry in (it for it in reading.entries if it["joint"] is not None):
        if require_name(entry, "joint", entry["joint"], joints, "joint") in loose:
            raise entry.fault("joint", "No member reaches this joint yet.", unfinished=True)
    model = _supported(model, reading, members, axes)
    for entry in reading.of(*AT_JOINTS, *ON_MEMBERS):
        for on in [entry["joint"]] if entry.kind in AT_JOINTS else [it.name for it in members_named(entry, members)]:
            model = load(model, entry, on, axes).blaming(entry)
    if not reading.of(*_MOVED["settlement"]):
        steps.lacks.append("Nothing holds the structure yet. Add a support.")
    result = steps.let("result", steps.let("model", model).call("solve"))
    steps.report("Reactions, forces and displacements", result)
    for entry in reading.of("values in a member"):
        for member in members_named(entry, members):
            _values_in(steps, entry, member.name, result, axes)
    return steps


def members_of(reading: Reading) -> dict[str, Member]:
    joints, members = named_places(reading.of("joint"), "joint"), dict[str, Member]()
    for entry in reading.of("bars", "beams", "rigid members", "arcs"):
        for start, end in (pair for chain in chains(entry, joints, "joint") for pair in pairwise(chain)):
            name = member_names(start, end, None)[0]
            twin = members.get(member_names(end, start, None)[0])
            if name in members or (twin and "arcs" not in (entry.kind, twin.entry.kind)):
                raise entry.fault("between", f"There is a member between {start} and {end} already.")
            if all(joints[start][axis] == joints[end][axis] for axis in "xy"):
                raise entry.fault("between", f"Joints {start} and {end} are at the same place.")
            members[name] = Member(name, start, end, entry)
    return members


def _stiffnesses(steps: Recipe, members: Collection[Member]) -> tuple[dict[str, Any], dict[str, dict[str, Any]]]:
    """The stiffnesses of the whole model, and those in which each member differs from it."""
    head = steps.reading.head
    shared = {"EI": stiffness(head, head, "I"), "EA": stiffness(head, head, "A")}
    own: dict[str, dict[str, Any]] = {}
    for name, _, _, entry in members:
        if entry.kind == "rigid members":
            own[name] = dict.fromkeys(shared, steps.use("RIGID"))
        else:
            own[name] = {f"E{it}": stiffness(entry, head, it) for it in ("A" if entry.kind == "bars" else "IA")}
    needs = {it.name: "EA" if it.entry.kind == "bars" else "EI" for it in members if it.entry.kind != "rigid members"}
    if lacking := [name for name, what in needs.items() if own[name][what] is None]:
        what = needs[lacking[0]]
        given = any(it[key] is not None for it in (head, *(m.entry for m in members)) for key in ("E", "EA", "EI"))
        if given or len(set(needs.values())) > 1 or steps.reading.of(*_NEED_STIFFNESS):
            steps.lacks.append(f"Member {lacking[0]} needs its stiffness. Give {what}, or E and {what[1]}.")
        for what in sorted({needs[name] for name in lacking}):
            shared[what] = unit_stiffness(steps, what, "F" if what == "EA" else "F*L^2")
    if any(what == "EI" and own[name]["EA"] is None for name, what in needs.items()):
        steps.notes.append("Beams with no A or EA keep their length, as in a hand calculation.")
    return shared, {name: {k: v for k, v in its.items() if v != shared[k]} for name, its in own.items()}


def _member(model: Code, member: Member, own: dict[str, Any], up: int) -> Code:
    entry = member.entry
    if entry.kind == "arcs":
        own = arc_options(entry, (1, up)) | own
    return model.call({"bars": "bar", "arcs": "arc"}.get(entry.kind, "member"), member.start, member.end, **own)


def _supported(model: Code, reading: Reading, members: dict[str, Member], axes: Axes) -> Code:
    for move in reading.of(*_MOVED):
        if not any(it["joint"] == move["joint"] for it in reading.of(*_MOVED[move.kind])):
            raise move.fault("joint", f"This needs one of these at the joint: {', '.join(_MOVED[move.kind])}.")
    for entry in reading.of(*_MOVED["settlement"], "rotational spring"):
        moves, turns = (
            [it for it in reading.of(kind) if it["joint"] == entry["joint"] and entry.kind in supports]
            for kind, supports in _MOVED.items()
        )
        x, y = (sum(components(it)[axis] for it in moves) for axis in (0, 1))
        options: dict[str, Scalar] = {"settlement": (x, axes.up * y) if moves else None}
        options["rotation"] = sum(map(signed, turns)) if turns else None
        options |= {"k": entry["k"], "track": angle(entry["track"]), "direction": angle(entry["line"])}
        model = model.call(entry.kind.replace(" ", "_"), entry["joint"], **options).blaming(entry)
    for entry in reading.of("hinge"):
        for member in members_named(entry, members) if entry["member"] else [None]:
            if member and entry["joint"] not in (member.start, member.end):
                raise entry.fault("member", f"Member {member.name} does not end at joint {entry['joint']}.")
            model = model.call("hinge", entry["joint"], member=member and member.name).blaming(entry)
    return model


def _values_in(steps: Recipe, entry: Entry, member: str, result: Code, axes: Axes) -> None:
    fields, at = result.call("member", member), entry["at"]
    moved = steps.let(f"moved_{len(steps.statements) - 1}", result.call("displacement", member, at=at).blaming(entry))
    title = f"In {member}, {entry.labels['at']} from its start"
    forces = {name: (fields.call(its, at), "F*L" if name == "M" else "F") for name, its in axes.fields.items()}
    steps.values(f"{title} (just past any load there)", **forces)
    steps.table(f"{title}: movement", moved)
