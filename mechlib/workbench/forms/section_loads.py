"""The forces on a cross-section, which the solid and the thin-walled forms take alike."""

from typing import Any, NamedTuple

from mechlib import draw
from mechlib.core.scalars import Scalar
from mechlib.workbench.form import Convention, Field, choice
from mechlib.workbench.forms.common import COUPLE, FORCE, WAYS, label, signed
from mechlib.workbench.reading import Entry, Reading


class Axes(NamedTuple):
    """``page`` is -1 where the axes point left and down. The names are for sideways and then vertical."""

    module: str
    page: int
    moments: tuple[str, str]
    shears: tuple[str, str]
    torque: str

    def point(self, x: Scalar, y: Scalar) -> tuple[Scalar, Scalar]:
        return self.page * x, self.page * y


AXES = {
    "library": Axes("mechlib", 1, ("My", "Mx"), ("Sx", "Sy"), "T"),
    "mechanics": Axes("mechlib.books.mechanics", -1, ("M_y", "M_z"), ("V_y", "V_z"), "M_t"),
}
CONVENTIONS = {
    "library": Convention(
        "Aircraft book: x right, y up",
        "x is to the right and y is up. Ixx is the integral of y². Mx stretches the top and My the right.",
    ),
    "mechanics": Convention(
        "Mechanics book: y left, z down",
        "y is to the left and z is down, so the point typed as (x, y) is at y = −x, z = −y here. I_zz is the integral "
        "of z². M_z stretches the bottom and M_y the left.",
    ),
}
_SIDES = {"bottom": (0, -1), "top": (0, 1), "left": (-1, 0), "right": (1, 0)}
KINDS = {
    "bending moment": (COUPLE, choice("side", "stretching the", *_SIDES)),
    "normal force": (
        FORCE,
        choice("direction", "in", "tension", "compression"),
        Field("x", "through x", "L", blank="centroid", typical=0.2),
        Field("y", "y", "L", blank="centroid", typical=0.2),
    ),
}


def only(entries: list[Entry], what: str) -> Entry | None:
    if len(entries) > 1:
        raise entries[1].fault("", f"There is a {what} already. Give their resultant in one row.")
    return entries[0] if entries else None


def _resultant(entries: list[Entry], ways: dict[str, Any], key: str, names: tuple[str, str], page: int) -> Any:
    totals = (sum(ways[it[key]][axis] * it["size"] for it in entries if ways[it[key]][axis]) for axis in (0, 1))
    return {name: page * total for name, total in zip(names, totals, strict=True) if total != 0}


def bending(reading: Reading, axes: Axes) -> dict[str, Any]:
    """The keywords of ``stress``, or none if nothing stretches or bends the section."""
    loads = _resultant(reading.of("bending moment"), _SIDES, "side", axes.moments, axes.page)
    if force := only(reading.of("normal force"), "normal force"):
        if (force["x"] is None) != (force["y"] is None):
            raise force.fault("x" if force["x"] is None else "y", "Give both x and y, or neither.", unfinished=True)
        loads |= {"N": signed(force), "through": None if force["x"] is None else axes.point(force["x"], force["y"])}
    return loads


def shearing(reading: Reading, axes: Axes) -> dict[str, Any]:
    return _resultant(reading.of("shear force"), WAYS, "direction", axes.shears, axes.page)


def draw_bending(ax: Any, reading: Reading, centroid: Any) -> None:
    for entry in reading.of("bending moment"):
        sides = list(_SIDES)
        side = sides[sides.index(entry["side"]) ^ (entry["size"] < 0)]
        draw.note(ax, f"{label(entry)} stretches the {side}", "top right", color=draw.LOAD)
    for entry in reading.of("normal force"):
        sense = "tension" if signed(entry) >= 0 else "compression"
        draw.note(ax, f"N: {label(entry)} {sense}", "top right", color=draw.LOAD)
        if at := (centroid if entry["x"] is None else (entry["x"], entry["y"])):
            draw.dot(ax, at, "N", color=draw.LOAD)


def draw_shear(ax: Any, entry: Entry, at: Any) -> None:
    way = [entry["size"] * part for part in WAYS[entry["direction"]]]
    draw.force(ax, at, way, label(entry), pull=True, gap=0)
