"""The form for stress and strain at a point."""

from mechlib.workbench.form import Convention, Field, Form, Group, Limit, choice
from mechlib.workbench.forms.common import MODULUS, STRESS
from mechlib.workbench.forms.stress.examples import EXAMPLES
from mechlib.workbench.forms.stress.recipe import recipe
from mechlib.workbench.forms.stress.sketch import sketch


def _stresses(**labels: str) -> tuple[Field, ...]:
    return tuple(Field(key, label, STRESS, blank="0") for key, label in labels.items())


_FROM_X = Field("angle", "at", "deg", typical=0.5), choice("direction", "from x", "anticlockwise", "clockwise")
_KNOWN = {
    "plane stress": (
        *_stresses(sigma_x="σ_x", sigma_y="σ_y", tau_xy="τ_xy"),
        choice("direction", "which on the right face acts", "up", "down"),
        Field("angle", "axes turned anticlockwise by", "deg", blank="0", typical=0.5),
    ),
    "round shaft": (
        Field("diameter", "diameter", "L"),
        Field("bore", "bore", "L", blank="0", typical=0.5),
        Field("N", "tension", "F", blank="0"),
        Field("M", "moment stretching the near side", "F*L", blank="0"),
        Field("T", "torque", "F*L", blank="0"),
        choice("direction", "turning the near side of the right end", "up", "down"),
    ),
    "stress in 3D": _stresses(sigma_x="σ_x", sigma_y="σ_y", sigma_z="σ_z", tau_xy="τ_xy", tau_yz="τ_yz", tau_zx="τ_zx"),
    "strains": tuple(
        Field(key, label, blank="0", typical=5e-4)
        for key, label in (("eps_x", "ε_x"), ("eps_y", "ε_y"), ("gamma_xy", "γ_xy"))
    ),
    "gauge": (*_FROM_X, Field("reading", "reads", typical=5e-4)),
}
_ASKED = {
    "inclined plane": (Field("angle", "its normal at", "deg", typical=0.5), _FROM_X[1]),
    "plane in 3D": tuple(Field(axis, f"normal {axis}", blank="0") for axis in "xyz"),
}
_SIGNS = (
    "Tension is positive, and so is a shear stress that acts up on the right face. Angles run anticlockwise from x to "
    "the normal of a plane."
)

FORM = Form(
    "stress",
    "Stress at a point",
    (MODULUS, Field("nu", "ν", blank="", typical=0.3)),
    (
        Group("What is known", "item", _KNOWN, 6, "Tension is positive. Stresses add up. A rosette is three gauges."),
        Group("Also find", "question", _ASKED, 4),
    ),
    {
        "library": Convention("Principal values 1 and 2", _SIGNS),
        "aircraft": Convention("Aircraft book: I and II", f"{_SIGNS} The steps write I and II for 1 and 2."),
    },
    EXAMPLES,
    recipe,
    sketch,
    (Limit("gauges", lambda made: len(made["rosette"].angles) if "rosette" in made else 0, 6, 4),),
)
