"""From the beam form's values to calls of Beam."""

from mechlib.core.scalars import Scalar, alike, is_symbolic
from mechlib.workbench.forms.common import signed, stiffness, unit_stiffness
from mechlib.workbench.reading import Entry, Reading
from mechlib.workbench.recipe import Code, Recipe

LOADS = ("force", "distributed", "couple", "couple beside a hinge", "temperature")
_MOVED = {
    "settlement": ("pin", "roller", "clamp", "spring"),
    "support rotation": ("clamp", "guide", "rotational spring"),
}
# For each convention: where its Beam is, the sign of an upward load, and its names for deflection and rotation.
_BOOKS = {
    "library": ("mechlib", 1, "v", "theta"),
    "mechanics": ("mechlib.books.mechanics", -1, "w", "phi"),
    "aircraft": ("mechlib.books.aircraft", -1, "v", "theta"),
}


def recipe(reading: Reading, convention: str) -> Recipe:
    (module, up, deflection, rotation), steps, head = _BOOKS[convention], Recipe(reading), reading.head
    if head["length"] is None:
        steps.lacks.append("Give the length of the beam.")
        return steps
    model = steps.use("Beam", module)(length=head["length"], EI=_stiffness(steps))
    model = _supported(model, reading, up)
    for entry in reading.of("other stiffness", "rigid"):
        EI = steps.use("RIGID") if entry.kind == "rigid" else stiffness(entry, head, "I")
        if entry.kind != "rigid" and all(entry[key] is None for key in ("E", "I", "EI")):
            raise entry.fault("EI", "Give this stretch its own E, I or EI.", unfinished=True)
        if EI is None:
            raise entry.fault("I", "E needs an I to go with it.", unfinished=True)
        model = model.call("stiffness", *extent(entry, head), EI).blaming(entry)
    for entry in reading.of(*LOADS):
        model = _loaded(model, entry, head, up).blaming(entry)
    result = steps.let("result", steps.let("beam", model).call("solve"))
    steps.report("Reactions and extremes", result, method=None if head["method"] == "integration" else head["method"])
    for entry in reading.of("values at a point"):
        _values_at(steps, entry, result, deflection, rotation)
    if not reading.of(*_MOVED["settlement"]):
        steps.lacks.append("Nothing holds the beam up yet. Add a support.")
    elif not reading.of(*LOADS, *_MOVED):
        steps.notes.append("The beam has no loads yet, so every result is zero.")
    return steps


def _stiffness(steps: Recipe) -> Scalar:
    reading = steps.reading
    if (EI := stiffness(reading.head, reading.head, "I")) is not None:
        return EI
    needing = reading.of("spring", "rotational spring", "other stiffness", "temperature", *_MOVED)
    if needing or reading.head["E"] is not None or any(it["k"] is not None for it in reading.of("hinge")):
        steps.lacks.append("This beam needs its stiffness. Give EI, or E and I.")
    return unit_stiffness(steps, "EI", "F*L^2")


def extent(entry: Entry, head: Entry) -> tuple[Scalar, Scalar]:
    start, end = entry.get("start"), entry.get("end", head["length"])
    if not is_symbolic(start, end) and end <= start:
        raise entry.fault("end", "It must end to the right of where it starts.")
    return start, end


def _same_place(first: Entry, second: Entry) -> bool:
    a, b = alike(first["at"], second["at"])
    return (a - b).expand() == 0 if is_symbolic(a) else abs(a - b) <= 1e-10 * abs(a)


def _supported(model: Code, reading: Reading, up: int) -> Code:
    for move in reading.of(*_MOVED):
        if not any(_same_place(move, it) for it in reading.of(*_MOVED[move.kind])):
            raise move.fault("at", f"This needs one of these at the same x: {', '.join(_MOVED[move.kind])}.")

    def moved(support: Entry, kind: str, sign: int) -> Scalar | None:
        sizes = [signed(it) for it in reading.of(kind) if support.kind in _MOVED[kind] and _same_place(it, support)]
        return sign * sum(sizes) if sizes else None

    for entry in reading.of("pin", "roller", "clamp", "guide", "spring", "rotational spring", "hinge"):
        movement = {"settlement": moved(entry, "settlement", up), "rotation": moved(entry, "support rotation", 1)}
        model = model.call(entry.kind.replace(" ", "_"), entry["at"], k=entry["k"], **movement).blaming(entry)
    return model


def _loaded(model: Code, entry: Entry, head: Entry, up: int) -> Code:
    if entry.kind == "force":
        return model.call("force", entry["at"], up * signed(entry))
    if entry.kind == "distributed":
        sizes = [up * signed(entry, key) for key in ("size", "end_size") if entry[key] is not None]
        if len(sizes) == 2 and any(it.name == "x" for it in getattr(entry["size"], "free_symbols", ())):
            raise entry.fault("end_size", "A formula in x gives the whole load. Leave this box empty.")
        return model.call("distributed", *extent(entry, head), *sizes)
    if entry.kind == "temperature":
        faces = {key: entry[key] for key in ("alpha", "height", "top", "bottom")}
        return model.call("temperature", *extent(entry, head), **faces)
    return model.call("couple", entry["at"], signed(entry), side=entry["side"])


def _values_at(steps: Recipe, entry: Entry, result: Code, deflection: str, rotation: str) -> None:
    """Each value once, or from both sides where something at the point can make it jump."""
    at, length = entry["at"], steps.reading.head["length"]
    if not is_symbolic(at, length) and not 0 <= at <= length * (1 + 1e-10):
        raise entry.fault("at", "This point lies off the beam.")
    inside = at != 0 and at != length
    here = {it.kind for it in steps.reading.entries if inside and it["at"] is not None and _same_place(it, entry)}
    fields = (
        ("V", "shear", "F", {"force", *_MOVED["settlement"]}),
        ("M", "moment", "F*L", {"couple", "couple beside a hinge", *_MOVED["support rotation"]}),
        (rotation, "rotation", "rad", {"hinge"}),
        (deflection, "deflection", "L", set[str]()),
    )
    values = {
        f"{name}_{side}" if side else name: (result.call(field, at, side=side), dimension)
        for name, field, dimension, causes in fields
        for side in (("left", "right") if here & causes else (None,))
    }
    steps.values(f"At x = {entry.labels['at']}", **values)
