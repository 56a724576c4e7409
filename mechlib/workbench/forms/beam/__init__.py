"""The form for a straight beam."""

from mechlib.workbench.form import Convention, Field, Form, Group, Limit, choice
from mechlib.workbench.forms.beam.examples import EXAMPLES
from mechlib.workbench.forms.beam.recipe import recipe
from mechlib.workbench.forms.beam.sketch import sketch
from mechlib.workbench.forms.common import BENDING, COUPLE, FACES, FORCE, MODULUS, SPREAD, TURNING, UP_OR_DOWN

_AT = Field("at", "at x", "L", typical=0.4)
_STRETCH = (
    Field("start", "from x", "L", blank="0", typical=0.3),
    Field("end", "to x", "L", blank="the end", typical=0.7),
)
_SUPPORTS = {
    "pin": (_AT,),
    "roller": (_AT,),
    "clamp": (_AT,),
    "guide": (_AT,),
    "spring": (_AT, Field("k", "k", "F/L", typical=20)),
    "rotational spring": (_AT, Field("k", "k", "F*L/rad", typical=4)),
    "hinge": (_AT, Field("k", "spring k", "F*L/rad", blank="none", typical=4)),
}
_LOADS = {
    "force": (_AT, FORCE, UP_OR_DOWN),
    "distributed": (*_STRETCH, *SPREAD, UP_OR_DOWN),
    "couple": (_AT, COUPLE, TURNING),
    "couple beside a hinge": (_AT, COUPLE, TURNING, choice("side", "on the side", "left", "right")),
    "settlement": (_AT, Field("size", "size", "L", typical=0.01), UP_OR_DOWN),
    "support rotation": (_AT, Field("size", "size", "rad", typical=0.01), TURNING),
    "temperature": (*_STRETCH, *FACES),
}
_SAGGING = "Reactions are positive upwards, couples anticlockwise and moments sagging, with V = dM/dx."

FORM = Form(
    "beam",
    "Beam",
    (
        Field("length", "Length", "L"),
        MODULUS,
        *BENDING,
        choice("method", "Deflections by", "integration", "moment-area"),
    ),
    (
        Group("Supports and hinges", "support", _SUPPORTS, 12, "x runs from the left end."),
        Group("Loads", "load", _LOADS, 16, "A distributed load may be a formula in x."),
        Group(
            "Changes of stiffness",
            "stretch",
            {"other stiffness": (*_STRETCH, MODULUS, *BENDING), "rigid": _STRETCH},
            6,
        ),
        Group("Also find", "question", {"values at a point": (_AT,)}, 6),
    ),
    {
        "library": Convention("Deflections up", f"The deflection v is positive upwards. {_SAGGING}"),
        "mechanics": Convention(
            "Mechanics book", f"The deflection w is positive downwards, and φ = −dw/dx is anticlockwise. {_SAGGING}"
        ),
        "aircraft": Convention(
            "Aircraft book", f"The deflection v is positive downwards, and θ is anticlockwise. {_SAGGING}"
        ),
    },
    EXAMPLES,
    recipe,
    sketch,
    (
        Limit("points at which something changes", lambda made: len(made["beam"].points), 40, 9),
        Limit("redundants", lambda made: made["result"].redundancy, 12, 4),
    ),
)
