"""Boxes and small steps that several forms share.

A direction is always a word, such as "down", and never a sign. So no choice of convention can change the problem.
"""

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise
from typing import Any

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.core.units import Units
from mechlib.homework.reading.symbols import GREEK
from mechlib.workbench.form import Field, choice
from mechlib.workbench.reading import Entry
from mechlib.workbench.recipe import Recipe, angle

_LETTERS = {name: letter for letter, name in GREEK.items()}

STRESS = "F/L^2"
WAYS = {"down": (0, -1), "up": (0, 1), "right": (1, 0), "left": (-1, 0)}
SENSES = {"clockwise": -1, "anticlockwise": 1, "down": -1, "up": 1, "tension": 1, "compression": -1}

UP_OR_DOWN = choice("direction", "direction", "down", "up")
ANY_WAY = choice("direction", "direction", *WAYS)
TURNING = choice("direction", "turning", "clockwise", "anticlockwise")
ROUND = choice("direction", "running", "anticlockwise", "clockwise")
FORCE, COUPLE = Field("size", "size", "F"), Field("size", "size", "F*L")
X, Y = Field("x", "x", "L"), Field("y", "y", "L")
CENTRE = (
    Field("x", "centre x", "L", blank=""),
    Field("y", "y", "L", blank=""),
    Field("angle", "or subtending", "deg", blank=""),
)
SPREAD = Field("size", "size", "F/L", varies=True), Field("end_size", "changing to", "F/L", blank="the same")
ALPHA = Field("alpha", "α", "1/K", typical=0.1)
FACES = (
    Field("top", "top warms by", "K", blank="0"),
    Field("bottom", "bottom by", "K", blank="0"),
    Field("height", "depth", "L", typical=0.1),
    ALPHA,
)
MODULUS = Field("E", "E", STRESS, blank="")
BENDING = Field("I", "I", "L^4", blank="", varies=True), Field("EI", "or EI", "F*L^2", blank="", varies=True)


def optional(field: Field, blank: str) -> Field:
    return replace(field, blank=blank)


def signed(entry: Entry, key: str = "size") -> Scalar:
    """The size with the sign of its direction: positive up, anticlockwise or in tension."""
    return None if entry[key] is None else SENSES[entry["direction"]] * entry[key]


def stiffness(entry: Entry, head: Entry, shape: str) -> Scalar | None:
    """EI or EA, as given or as a product. A row takes what it lacks from the boxes at the top."""
    whole = "E" + shape
    for key in (it for it in ("E", shape, whole) if isinstance(entry[it], float) and entry[it] <= 0):
        raise entry.fault(key, f"{key} must be greater than zero.")
    if entry[whole] is not None:
        if entry[shape] is not None:
            raise entry.fault(whole, f"Give {whole}, or E and {shape}, but not both.")
        return entry[whole]
    E, size = entry.get("E", head["E"]), entry.get(shape, head[shape])
    if size is None:
        if entry is not head and entry["E"] is not None and head[whole] is not None:
            raise entry.fault(shape, f"With an E of its own, this needs its {shape}.", unfinished=True)
        return head[whole]
    if E is None:
        raise entry.fault("E", f"{shape} needs an E to go with it.", unfinished=True)
    return E * size if is_symbolic(E, size) else float(f"{E * size:.14g}")


def unit_stiffness(recipe: Recipe, name: str, dimension: str) -> float:
    """A stiffness of 1 in the units that the problem was typed in, for a student who needs only the forces."""
    typed_in, units = recipe.reading.typed_in, recipe.reading.units
    recipe.notes.append(
        f"No stiffness was given, so {name} = 1 {typed_in.label(dimension)}. The forces do not depend on it. Divide "
        f"every displacement and rotation by your {name}, in that unit."
    )
    return float(f"{typed_in.size(dimension) / units.size(dimension):.14g}")


def chains(entry: Entry, known: Collection[str], noun: str) -> list[list[str]]:
    """The names in a box such as "AB, B-C-D" or "10-11", as a list for each chain."""
    found = [word.split("-") if "-" in word else list(word) for word in entry["between"]]
    for names in found:
        for name in names:
            require_name(entry, "between", name, known, noun)
        if len(names) < 2 or any(a == b for a, b in pairwise(names)):
            raise entry.fault("between", f"Name two different {noun}s or more, joined by hyphens.", unfinished=True)
    return found


def arc_options(entry: Entry, flips: tuple[int, int]) -> dict[str, Any]:
    """The keywords of an arc. ``flips`` are the signs of the book's two axes against x and y."""
    given = [key for key in ("x", "y", "angle") if entry[key] is not None]
    if given not in (["x", "y"], ["angle"]):
        raise entry.fault("", "Give both coordinates of the centre, or else the angle.", unfinished=len(given) < 2)
    centre = None if given == ["angle"] else (flips[0] * entry["x"], flips[1] * entry["y"])
    return {"centre": centre, "angle": angle(entry["angle"]), "clockwise": entry["direction"] == "clockwise" or None}


def require_name(entry: Entry, key: str, name: str, known: Collection[str], noun: str) -> str:
    if name not in known:
        others = f" There are: {', '.join(known)}." if known else ""
        raise entry.fault(key, f"There is no {noun} {name or 'without a name'}.{others}")
    return name


def named_places(entries: list[Entry], noun: str) -> dict[str, Entry]:
    places: dict[str, Entry] = {}
    for entry in entries:
        if places.setdefault(entry["name"], entry) is not entry:
            raise entry.fault("name", f"There is a {noun} {entry['name']} already.")
    return places


def label(entry: Entry, key: str = "size") -> str:
    """A value for the sketch, as typed. An arrow shows the sense, so a number loses its minus sign."""
    text = entry.labels[key]
    return _short(text if getattr(entry.exact[key], "is_Add", False) else text.lstrip("-− "))


def spread_label(entry: Entry) -> str:
    return label(entry) if entry["end_size"] is None else f"{label(entry)} to {label(entry, 'end_size')}"


def size_label(value: Scalar, dimension: str, units: Units) -> str:
    """A size worked out from typed values, which may hold symbols."""
    if not getattr(value, "free_symbols", None):
        return f"{significant(float(value))} {units.label(dimension)}"
    return _short(str(value.xreplace({it: _tidied(it) for it in value.atoms() if it.is_Float})))


def _tidied(number: Any) -> Any:
    return int(number) if float(number).is_integer() else number.n(4)


def _short(text: str) -> str:
    text = re.sub("[A-Za-z]+", lambda word: _LETTERS.get(word[0], word[0]), text)
    text = draw.literal(" ".join(text.split()).replace("**", "^").replace("*", "·").replace("\\", ""))
    return text.replace(r"\_", "_").replace(r"\^", "^") if len(text) <= 28 else text[:26] + "…"


def dots(ax: Any, entries: list[Entry], beside: Collection[str] = ()) -> None:
    """The joints or nodes that are not part of the model yet."""
    for entry in (it for it in entries if it["name"] not in beside):
        draw.dot(ax, (entry["x"], entry["y"]), entry["name"], color=draw.MUTED)
