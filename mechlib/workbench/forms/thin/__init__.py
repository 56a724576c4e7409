"""The form for a thin-walled cross-section."""

from mechlib.workbench.form import Field, Form, Group, Limit, choice
from mechlib.workbench.forms import section_loads
from mechlib.workbench.forms.common import ANY_WAY, CENTRE, COUPLE, FORCE, MODULUS, ROUND, STRESS, TURNING, X, Y
from mechlib.workbench.forms.thin.examples import EXAMPLES
from mechlib.workbench.forms.thin.recipe import recipe
from mechlib.workbench.forms.thin.sketch import sketch

_NODE = Field("name", "name", holds="name"), X, Y
_BETWEEN = Field("between", "through nodes", holds="names")
_MATERIAL = Field("thickness", "thickness", "L", blank="", typical=0.03), MODULUS, Field("G", "G", STRESS, blank="")
_WALLS = {
    "straight": (_BETWEEN, *_MATERIAL),
    "arc": (_BETWEEN, *CENTRE, ROUND, *_MATERIAL),
    "curve of known area": (
        _BETWEEN,
        Field("length", "length", "L", typical=2),
        Field("area", "area to its chord", "L^2", typical=0.3),
        ROUND,
        *_MATERIAL,
    ),
}
_FORCES = {
    "shear force": (FORCE, ANY_WAY, Field("line", "on the line x or y =", "L", blank="shear centre", typical=0.3)),
    "torque": (COUPLE, TURNING),
    **section_loads.KINDS,
}
_ASKED = {
    "values in a wall": (
        Field("between", "from node to node", holds="names"),
        Field("share", "share of the way", blank="0.5", typical=0.5),
    ),
    "steps to the shear centre": (),
    "steps to the torsion constant": (),
    "steps to the warping constant": (),
}

FORM = Form(
    "thin_walled_section",
    "Thin-walled section",
    (*_MATERIAL, choice("carry", "Walls carry", "all stresses", "shear only")),
    (
        Group(
            "Nodes",
            "node",
            {"node": _NODE, "boom": (*_NODE, Field("area", "area", "L^2", typical=0.02), MODULUS)},
            24,
            "On the mid-lines, with x to the right and y up. Two nodes at one place make a slit.",
        ),
        Group("Walls", "wall", _WALLS, 24, "List them as 1-2-3-1, 2-4. Empty boxes take the values above."),
        Group(
            "Forces on the section", "force", _FORCES, 6, "Place a vertical force by its x, a sideways one by its y."
        ),
        Group("Also find", "question", _ASKED, 6),
    ),
    section_loads.CONVENTIONS,
    EXAMPLES,
    recipe,
    sketch,
    (
        Limit("walls", lambda made: len(made["section"].walls), 32, 10),
        Limit("cells", lambda made: len(made["section"].cell_areas), 6, 2),
    ),
)
