"""From the thin-walled form's values to calls of ThinWalled."""

from typing import Any

from mechlib.workbench.forms import section_loads
from mechlib.workbench.forms.common import STRESS, WAYS, arc_options, chains, named_places, signed
from mechlib.workbench.forms.section_loads import AXES, Axes
from mechlib.workbench.reading import Entry, Reading
from mechlib.workbench.recipe import Code, Recipe

WALLS = ("straight", "arc", "curve of known area")
_MATERIAL = ("thickness", "E", "G")
_FINDING = {
    "steps to the shear centre": "shear_centre",
    "steps to the torsion constant": "J",
    "steps to the warping constant": "Gamma",
}


def recipe(reading: Reading, convention: str) -> Recipe:
    steps, axes, head = Recipe(reading), AXES[convention], reading.head
    nodes = named_places(reading.of("node", "boom"), "node")
    walls = [(entry, chain) for entry in reading.of(*WALLS) for chain in chains(entry, nodes, "node")]
    if not walls:
        steps.lacks.append("Add walls between the nodes." if len(nodes) > 1 else "Add two nodes or more.")
        return steps
    used = {name: it for name, it in nodes.items() if any(name in chain for _, chain in walls)}
    if loose := [name for name in nodes if name not in used]:
        steps.lacks.append(f"No wall reaches node {', '.join(loose)} yet.")
    shear_only = head["carry"] == "shear only"
    if not shear_only and head["thickness"] is None and any(entry["thickness"] is None for entry, _ in walls):
        steps.lacks.append("Give a thickness: at the top for all the walls, or in each wall's row.")
    model = steps.use("ThinWalled", axes.module)(
        {name: axes.point(it["x"], it["y"]) for name, it in used.items()},
        **{key: head[key] for key in _MATERIAL},
        shear_only=shear_only or None,
    )
    for entry, chain in walls:
        model = _wall(model, entry, chain, axes).blaming(entry)
    for name, entry in ((name, it) for name, it in used.items() if it.kind == "boom"):
        model = model.call("booms", {name: entry["area"]}, E=entry["E"]).blaming(entry)
    section = steps.let("section", model)
    steps.report("Section properties", section)
    for entry in reading.of(*_FINDING):
        steps.steps(entry.kind.capitalize(), section, find=_FINDING[entry.kind])
    _loaded(steps, section, axes, used)
    return steps


def _wall(model: Code, entry: Entry, chain: list[str], axes: Axes) -> Code:
    options = {"clockwise": entry["direction"] == "clockwise" or None, **{key: entry[key] for key in _MATERIAL}}
    if entry.kind == "straight":
        return model.call("wall", *chain, **options)
    if entry.kind == "arc":
        return model.call("arc", *chain, **(options | arc_options(entry, (axes.page, axes.page))))
    if len(chain) != 2:
        raise entry.fault("between", "A curve runs between two nodes. Give each its own row.")
    return model.call("curve", *chain, length=entry["length"], area=entry["area"], **options)


def _through(reading: Reading, axes: Axes) -> Any:
    """Where the lines of the vertical and the sideways force cross, or None for the shear centre."""
    forces = reading.of("shear force")
    lines = [
        section_loads.only([it for it in forces if WAYS[it["direction"]][axis]], f"{word} shear force")
        for axis, word in ((1, "vertical"), (0, "sideways"))
    ]
    unplaced = [it for it in forces if it["line"] is None]
    if len(unplaced) == len(forces):
        return None
    if unplaced:
        raise unplaced[0].fault("line", "The other shear force has a line, so this needs one too.", unfinished=True)
    return axes.point(*(it["line"] if it else 0 for it in lines))


def _loaded(steps: Recipe, section: Code, axes: Axes, nodes: dict[str, Entry]) -> None:
    reading, fields = steps.reading, dict[str, tuple[Code, str, str]]()
    if bending := section_loads.bending(reading, axes):
        stress = steps.let("stress", section.call("stress", **bending))
        steps.report("Direct stress", stress)
        fields["sigma"] = stress, "sigma", STRESS
    forces, through = section_loads.shearing(reading, axes), _through(reading, axes)
    torque = sum(map(signed, reading.of("torque")))
    if forces or torque != 0:
        both = section.call("shear", **forces, through=through, **({axes.torque: torque} if torque != 0 else {}))
        flow = steps.let("flow", both if forces else section.call("twist", torque))
        steps.report("Shear flow" if forces else "Torsion", flow)
        fields["q" if axes.page > 0 else "s"] = flow, "q", "F/L"
        if reading.head["thickness"] is not None or all(it["thickness"] is not None for it in reading.of(*WALLS)):
            fields["tau"] = flow, "tau", STRESS
    for entry in reading.of("values in a wall"):
        ends, *others = chains(entry, nodes, "node")
        if others or len(ends) != 2:
            raise entry.fault("between", "Name one wall by its two nodes, such as 2-3.")
        if not fields:
            raise entry.fault("", "Add a force on the section for this.", unfinished=True)
        share = entry.get("share", 0.5)
        steps.let(f"point_{entry.number}", section.call("point", *ends, at=share).blaming(entry))
        values = {name: (result.call(its, *ends, at=share), unit) for name, (result, its, unit) in fields.items()}
        where = f"{entry.labels['share'] or 0.5} of the way from {ends[0]} to {ends[1]}"
        steps.values(f"On the mid-line, {where}, with flow towards {ends[1]} positive", **values)
