"""From the solid form's values to calls of Section."""

from mechlib.workbench.forms import section_loads
from mechlib.workbench.forms.common import STRESS, require_name
from mechlib.workbench.forms.section_loads import AXES, Axes
from mechlib.workbench.forms.solid import shapes
from mechlib.workbench.reading import Entry, Reading
from mechlib.workbench.recipe import Code, Recipe

_JOINING = {"material": "+", "a hole": "-", "embedded": "encasing"}


def recipe(reading: Reading, convention: str) -> Recipe:
    steps, axes, parts = Recipe(reading), AXES[convention], reading.of(*shapes.KINDS)
    if not any(it["role"] == "material" for it in parts):
        steps.lacks.append("Add a part that is material.")
        return steps
    section = _assembled(steps, parts, axes)
    steps.report("Section properties", section, moduli=all(it["E"] is None for it in (reading.head, *parts)) or None)
    _normal_stress(steps, section, axes)
    _shear(steps, section, axes)
    if reading.of("core"):
        steps.report("Core", section.call("core"))
    return steps


def _assembled(steps: Recipe, parts: list[Entry], axes: Axes) -> Code:
    """Holes and inserts act on the parts above them, except that one listed before any material waits for it all."""
    head, first = steps.reading.head, next(at for at, it in enumerate(parts) if it["role"] == "material")
    solid = [it for it in parts if it["role"] != "a hole"]
    with_E = any(it["E"] is not None for it in (head, *solid))
    named = with_E or bool(steps.reading.of("shear on a joint"))
    section = None
    for entry in parts[first:] + parts[:first]:
        material = {"E": entry.get("E", head["E"]), "name": f"part {entry.number}" if named and solid[1:] else None}
        if entry in solid and with_E and material["E"] is None:
            raise entry.fault("E", "Another part has an E, so this needs one too.", unfinished=True)
        made = shapes.shape(steps.use("Section", axes.module), entry, axes, **(material if entry in solid else {}))
        made = steps.let(f"part_{entry.number}", made) if parts[1:] else made
        if section is not None:
            made = section.call(_JOINING[entry["role"]], made).blaming(entry)
        section = steps.let("section", made)
    return Code("section")


def _normal_stress(steps: Recipe, section: Code, axes: Axes) -> None:
    loads, asked = section_loads.bending(steps.reading, axes), steps.reading.of("stress at a point")
    if not loads:
        if asked:
            raise asked[0].fault("", "Add a bending moment or a normal force for this.", unfinished=True)
        return
    stress = steps.let("stress", section.call("stress", **loads))
    steps.report("Normal stress", stress)
    for entry in asked:
        value = steps.let(
            f"sigma_at_{entry.number}", stress.call("at", *axes.point(entry["x"], entry["y"])).blaming(entry)
        )
        steps.values(f"At the point typed as ({entry.labels['x']}, {entry.labels['y']})", sigma=(value, STRESS))


def _shear(steps: Recipe, section: Code, axes: Axes) -> None:
    reading = steps.reading
    loads, asked = section_loads.shearing(reading, axes), reading.of("shear at a level", "shear on a joint")
    if not loads:
        if asked:
            raise asked[0].fault("", "Add a shear force for this.", unfinished=True)
        return
    shear = steps.let("shear", section.call("shear", **loads))
    steps.report("Shear stress", shear)
    for entry in asked:
        if entry.kind == "shear at a level":
            title, cut = f"Shear at the level typed as {entry.labels['y']}", shear.call("at", axes.page * entry["y"])
        else:
            numbers = [str(it.number) for it in reading.of(*shapes.KINDS) if it["role"] != "a hole"]
            if len(numbers) < 2:
                raise entry.fault("", "A joint needs two parts or more.", unfinished=True)
            part = f"part {require_name(entry, 'part', entry['part'], numbers, 'part')}"
            title, cut = f"Shear on the joint that holds {part}", shear.call("on", part)
        cut = steps.let(f"cut_{entry.number}", cut.blaming(entry))
        steps.table(title, cut)
        steps.steps(title, cut)
