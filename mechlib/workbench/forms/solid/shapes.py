"""One row of the solid form as a call that makes its shape and puts it in its place."""

from mechlib.core.scalars import Scalar, alike, deg, is_symbolic, tidy
from mechlib.workbench.forms.section_loads import Axes
from mechlib.workbench.reading import Entry
from mechlib.workbench.recipe import Code, angle

# Points of the rectangle that just holds a shape, in halves of its width and height from the middle.
ANCHORS = {
    "middle": (0, 0),
    "bottom middle": (0, -1),
    "top middle": (0, 1),
    "bottom left": (-1, -1),
    "bottom right": (1, -1),
    "top left": (-1, 1),
    "top right": (1, 1),
}
_OWN_ANCHOR = {"triangle": (0, -1), "tee": (0, 1), "channel": (-1, 0), "angle": (-1, -1)}
_SIZES = ("width", "height", "diameter", "thickness", "web_thickness", "root_radius", "radius", "inner_radius")
KINDS = (
    *("rectangle", "circle", "triangle", "polygon", "I-section", "tee", "channel", "zed", "angle", "box", "tube"),
    *("ellipse", "sector", "tabulated profile"),
)


def shape(section: Code, entry: Entry, axes: Axes, **material: Scalar) -> Code:
    sizes, target = {key: entry[key] for key in _SIZES}, axes.point(entry.get("x"), entry.get("y"))
    method, turn = entry.kind.lower().replace("-", "_"), entry.get("turn")
    if entry.kind == "polygon":
        return section.call(method, [axes.point(*it) for it in entry["corners"]], **material).blaming(entry)
    if entry.kind == "sector":
        # A sector's angles run from the first axis, which in the mechanics book points left.
        sizes, turn = sizes | {key: angle(entry[key]) for key in ("start", "end")}, 180 * deg * (axes.page < 0)
    if entry.kind == "tabulated profile":
        names = ("Ixx", "Iyy") if axes.page > 0 else ("I_zz", "I_yy")
        method, sizes = "profile", {"area": entry["A"], names[0]: entry["Ixx"], names[1]: entry["Iyy"], **sizes}
    at = target if entry.kind == "sector" else axes.point(*_own_anchor(entry))
    made = section.call(method, **sizes, at=at if any(it != 0 for it in at) else None, **material).blaming(entry)
    return made.call("rotated", angle(turn), about=target).blaming(entry) if turn != 0 else made


def _own_anchor(entry: Entry) -> list[Scalar]:
    """Where the point by which the library places this shape must go."""
    width, height = (entry.get(key, entry["diameter"]) for key in ("width", "height"))
    if entry.kind == "zed":
        width = 2 * width - entry.get("web_thickness", entry["thickness"])
    own, chosen, place = _OWN_ANCHOR.get(entry.kind, (0, 0)), ANCHORS[entry["anchor"]], []
    for axis, (key, size) in enumerate((("x", width), ("y", height))):
        start, size = alike(entry.get(key), size)
        value = start + (own[axis] - chosen[axis]) * size / 2
        place.append(value if is_symbolic(value) else tidy(value, size))
    return place
