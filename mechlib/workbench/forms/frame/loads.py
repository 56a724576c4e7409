"""The loads of the frame form, as calls in either book's axes."""

from collections.abc import Mapping
from typing import NamedTuple

from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, tidy
from mechlib.workbench.forms.common import WAYS, require_name, signed
from mechlib.workbench.reading import Entry
from mechlib.workbench.recipe import Code

SQUARE = {"square, onto its top": (0, -1), "square, onto its bottom": (0, 1)}
AT_JOINTS = ("force", "force at an angle", "couple")
_IMPOSED = ("temperature", "misfit")
ON_MEMBERS = ("distributed", "force on a member", "couple on a member", "uneven temperature", *_IMPOSED)


class Axes(NamedTuple):
    module: str
    up: int
    vertical: str
    forces: tuple[str, str]
    fields: dict[str, str]
    """A member's normal force, shear force and moment."""


class Member(NamedTuple):
    name: str
    start: str
    end: str
    entry: Entry


def members_named(entry: Entry, members: Mapping[str, Member]) -> list[Member]:
    """The members in a row's box. Where nothing is measured along them, they may be named backwards."""
    found = []
    for word in entry["member"]:
        ends = tuple(word.split("-") if "-" in word else word)
        forwards, backwards = (
            [it for it in members.values() if (it.start, it.end) == way] for way in (ends, ends[::-1])
        )
        if backwards and not forwards and entry.kind not in (*_IMPOSED, "hinge"):
            it = backwards[0]
            raise entry.fault(
                "member", f"That member starts at {it.start}, so write {it.name}, and measure from there."
            )
        found.append((forwards or backwards or [members[require_name(entry, "member", word, members, "member")]])[0])
    return found


def components(entry: Entry) -> tuple[Scalar, Scalar]:
    """To the right and up or, for a load square to a member, along it and out of its top."""
    if entry.kind != "force at an angle":
        x, y = {**WAYS, **SQUARE}[entry["direction"]]
        return x * entry["size"], y * entry["size"]
    size, turn = alike(entry["size"], entry["angle"])
    x, y = (size * function(turn) for function in (maths(turn).cos, maths(turn).sin))
    return (x, y) if is_symbolic(size) else (float(f"{tidy(x, size):.15g}"), float(f"{tidy(y, size):.15g}"))


def load(model: Code, entry: Entry, on: str, axes: Axes) -> Code:
    """One load on one joint or member."""
    if entry.kind in ("couple", "couple on a member"):
        return model.call("couple", on, signed(entry), at=entry["at"])
    if entry.kind == "distributed":
        return _distributed(model, entry, on, axes)
    if entry.kind == "temperature":
        return model.call("temperature", on, alpha=entry["alpha"], dT=entry["size"])
    if entry.kind == "uneven temperature":
        return model.call("temperature", on, **{key: entry[key] for key in ("alpha", "height", "top", "bottom")})
    if entry.kind == "misfit":
        return model.call("misfit", on, entry["size"] * (1 if entry["direction"] == "long" else -1))
    x, y = components(entry)
    parts = {name: value for name, value in zip(axes.forces, (x, axes.up * y), strict=True) if value != 0}
    return model.call("force", on, **parts, at=entry["at"], local=entry["direction"] in SQUARE or None)


def _distributed(model: Code, entry: Entry, on: str, axes: Axes) -> Code:
    square, projected = entry["direction"] in SQUARE, entry["per"] == "projected length"
    if square and projected:
        raise entry.fault("per", "A load square to a member is per length of that member.")
    x, y = {**WAYS, **SQUARE}[entry["direction"]]
    sizes = [(x or axes.up * y) * entry[key] for key in ("size", "end_size") if entry[key] is not None]
    direction = "across" if square else "x" if x else None
    stretch = {"start": entry["start"], "end": entry["end"]}
    return model.call("distributed", on, *sizes, direction=direction, projected=projected or None, **stretch)
