"""The form for a solid cross-section."""

from mechlib.workbench.form import Field, Form, Group, Limit, choice
from mechlib.workbench.forms import section_loads
from mechlib.workbench.forms.common import ANY_WAY, FORCE, MODULUS, X, Y, optional
from mechlib.workbench.forms.solid.examples import EXAMPLES
from mechlib.workbench.forms.solid.recipe import recipe
from mechlib.workbench.forms.solid.shapes import ANCHORS
from mechlib.workbench.forms.solid.sketch import sketch

_SIZE = Field("width", "width", "L"), Field("height", "height", "L")
_DIAMETER, _THICKNESS = Field("diameter", "diameter", "L"), Field("thickness", "thickness", "L", typical=0.1)
_PLATES = (
    *_SIZE,
    Field("thickness", "flange", "L", typical=0.1),
    Field("web_thickness", "web", "L", blank="the same", typical=0.1),
)
_MADE_OF = choice("role", "as", "material", "a hole", "embedded"), MODULUS
_AT = Field("x", "at x", "L", blank="0", typical=0.2), Field("y", "y", "L", blank="0", typical=0.2)
_ANCHOR = choice("anchor", "its", *ANCHORS)
_PLACED = _ANCHOR, *_AT, Field("turn", "turned", "deg", blank="0", typical=0.5), *_MADE_OF
_PARTS = {
    "rectangle": (*_SIZE, *_PLACED),
    "circle": (_DIAMETER, _ANCHOR, *_AT, *_MADE_OF),
    "triangle": (*_SIZE, *_PLACED),
    "polygon": (Field("corners", "corners (x, y)", "L", holds="points"), *_MADE_OF),
    "I-section": (*_PLATES, Field("root_radius", "root radius", "L", blank="0", typical=0.05), *_PLACED),
    "tee": (*_PLATES, *_PLACED),
    "channel": (*_PLATES, *_PLACED),
    "zed": (*_PLATES, *_PLACED),
    "angle": (*_SIZE, _THICKNESS, *_PLACED),
    "box": (*_PLATES, *_PLACED),
    "tube": (_DIAMETER, _THICKNESS, _ANCHOR, *_AT, *_MADE_OF),
    "ellipse": (*_SIZE, *_PLACED),
    "sector": (
        Field("radius", "radius", "L"),
        Field("inner_radius", "inner radius", "L", blank="0", typical=0.5),
        Field("start", "from", "deg", typical=0.3),
        Field("end", "to", "deg", typical=1.5),
        optional(Field("x", "centre x", "L", typical=0.2), "0"),
        _AT[1],
        *_MADE_OF,
    ),
    "tabulated profile": (
        Field("A", "A", "L^2", typical=0.2),
        Field("Ixx", "I for vertical bending", "L^4", typical=0.03),
        Field("Iyy", "sideways", "L^4", typical=0.01),
        *_SIZE,
        *_PLACED,
    ),
}
_ASKED = {
    "stress at a point": (X, Y),
    "shear at a level": (Field("y", "y", "L", typical=0.2),),
    "shear on a joint": (Field("part", "that holds part number", holds="name"),),
    "core": (),
}

FORM = Form(
    "solid_section",
    "Solid section",
    (MODULUS,),
    (
        Group(
            "Parts",
            "part",
            _PARTS,
            12,
            "x is to the right, y is up and angles are anticlockwise. E matters only if the parts differ in it.",
        ),
        Group("Forces on the section", "force", {**section_loads.KINDS, "shear force": (FORCE, ANY_WAY)}, 6),
        Group("Also find", "question", _ASKED, 6),
    ),
    section_loads.CONVENTIONS,
    EXAMPLES,
    recipe,
    sketch,
    (Limit("pieces (an I-section has three)", lambda made: len(made["section"].parts), 36, 6),),
)
