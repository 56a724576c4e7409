"""The form for a plane truss or frame."""

from mechlib.workbench.form import Convention, Field, Form, Group, Limit, choice
from mechlib.workbench.forms import common
from mechlib.workbench.forms.common import ANY_WAY, BENDING, COUPLE, FORCE, MODULUS, TURNING, WAYS
from mechlib.workbench.forms.frame.examples import EXAMPLES
from mechlib.workbench.forms.frame.loads import SQUARE
from mechlib.workbench.forms.frame.recipe import recipe
from mechlib.workbench.forms.frame.sketch import sketch

_AXIAL = Field("A", "A", "L^2", blank="", typical=100), Field("EA", "or EA", "F", blank="", typical=100)
_BETWEEN = Field("between", "between", holds="names")
_JOINT, _MEMBER = Field("joint", "at joint", holds="name"), Field("member", "on member", holds="names")
_MEMBERS = Field("member", "of members", holds="names")
_ALONG = Field("at", "from its start", "L", typical=0.4)
_TRACK = Field("track", "track at", "deg", blank="level", typical=0.5)
_MEMBER_KINDS = {
    "bars": (_BETWEEN, MODULUS, *_AXIAL),
    "beams": (_BETWEEN, MODULUS, *BENDING, *_AXIAL),
    "rigid members": (_BETWEEN,),
    "arcs": (_BETWEEN, *common.CENTRE, common.ROUND, MODULUS, *BENDING),
}
_SUPPORTS = {
    "pin": (_JOINT,),
    "roller": (_JOINT, _TRACK),
    "clamp": (_JOINT,),
    "guide": (_JOINT, _TRACK),
    "spring": (_JOINT, Field("k", "k", "F/L", typical=20), Field("line", "line at", "deg", blank="upright")),
    "rotational spring": (_JOINT, Field("k", "k", "F*L/rad", typical=4)),
    "hinge": (_JOINT, Field("member", "only for member", holds="names", blank="all")),
}
_MEMBER_WAY = choice("direction", "direction", *WAYS, *SQUARE)
_LOADS = {
    "force": (_JOINT, FORCE, ANY_WAY),
    "force at an angle": (_JOINT, FORCE, Field("angle", "anticlockwise from x", "deg", typical=0.5)),
    "couple": (_JOINT, COUPLE, TURNING),
    "distributed": (
        _MEMBER,
        *common.SPREAD,
        _MEMBER_WAY,
        choice("per", "per", "length of member", "projected length"),
        Field("start", "from", "L", blank="its start", typical=0.3),
        Field("end", "to", "L", blank="its end", typical=0.7),
    ),
    "force on a member": (_MEMBER, _ALONG, FORCE, _MEMBER_WAY),
    "couple on a member": (_MEMBER, _ALONG, COUPLE, TURNING),
    "temperature": (_MEMBERS, Field("size", "warmer by", "K"), common.ALPHA),
    "uneven temperature": (_MEMBERS, *common.FACES),
    "misfit": (_MEMBERS, Field("size", "size", "L", typical=0.01), choice("direction", "too", "long", "short")),
    "settlement": (_JOINT, Field("size", "size", "L", typical=0.01), ANY_WAY),
    "support rotation": (_JOINT, Field("size", "size", "rad", typical=0.01), TURNING),
}
_SIGNS = (
    "Couples and rotations are anticlockwise. Tension is positive, and so is sagging with a member's start on the left."
)

FORM = Form(
    "frame",
    "Truss or frame",
    (MODULUS, *_AXIAL, *BENDING),
    (
        Group(
            "Joints",
            "joint",
            {"joint": (Field("name", "name", holds="name"), common.X, common.Y)},
            24,
            "x is to the right and y is up.",
        ),
        Group(
            "Members",
            "member",
            _MEMBER_KINDS,
            24,
            "List them as AB, BC or A-B-C. Bars are pin-ended. Empty stiffness boxes take the values above.",
        ),
        Group("Supports and hinges", "support", _SUPPORTS, 12, "Angles are anticlockwise from x: a wall is at 90°."),
        Group("Loads", "load", _LOADS, 20, "A member’s top is as seen with its first joint on the left."),
        Group("Also find", "question", {"values in a member": (_MEMBER, _ALONG)}, 6),
    ),
    {
        "library": Convention("Aircraft book: y up", f"x is to the right and y is up. {_SIGNS}"),
        "mechanics": Convention("Mechanics book: z down", f"x is to the right and z is down. {_SIGNS}"),
    },
    EXAMPLES,
    recipe,
    sketch,
    (
        Limit("members", lambda made: len(made["result"].structure.members), 45, 13),
        Limit("redundants", lambda made: made["result"].redundancy, 12, 3),
    ),
)
