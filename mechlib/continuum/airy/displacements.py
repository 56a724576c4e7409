"""From strains to displacements, with the three rigid-body constants fixed by restraints."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from mechlib.continuum import formulas
from mechlib.continuum.formulas import Condition, Fit, neat
from mechlib.continuum.hooke import Isotropic
from mechlib.continuum.strain import PlaneStrain
from mechlib.continuum.stress import PlaneStress
from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_value
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, maths

if TYPE_CHECKING:
    from mechlib.continuum.airy.sheet import Airy


@dataclass(frozen=True, repr=False)
class Movement(Result):
    """The displacement of one point."""

    u: Scalar = quantity("L", "along x")
    v: Scalar = quantity("L", "along y")
    size: Scalar = quantity("L", "distance moved")
    direction: Scalar = quantity("deg", "anticlockwise from x")


@internal("restraints", "general")
@dataclass(frozen=True, repr=False)
class Displacements(Result):
    """u and v as formulas in x and y. ``general`` has them with the rigid-body constants still open."""

    sheet: "Airy"
    strain: PlaneStrain
    general: tuple[Any, Any]
    restraints: Fit
    u: Any = quantity("L", "along x")
    v: Any = quantity("L", "along y")

    _steps = "mechlib.steps.airy:displacement_steps"
    _figure = "mechlib.draw.airy:displacement_figure"

    def at(self, x: Scalar, y: Scalar) -> Movement:
        """How far a point moves, and which way. Symbols count as positive."""
        import sympy as sp

        point = formulas.within(x, "x", self.sheet.x), formulas.within(y, "y", self.sheet.y)
        in_symbols = self.sheet.in_symbols or formulas.has_parameters(self.u, self.v, *point)
        u, v = (neat(formulas.substituted(it, self.sheet.symbols, point)) for it in (self.u, self.v))
        (along, across), restore = sp.posify([u, v])
        common = sp.gcd(along, across) if along.free_symbols | across.free_symbols else sp.S.One
        common = common if common.is_positive else sp.S.One
        size = maths(u).sqrt(sp.factor(along**2 + across**2))
        direction = sp.atan2(sp.cancel(across / common), sp.cancel(along / common)) if size != 0 else size
        return Movement(*(formulas.plain(it.xreplace(restore), in_symbols) for it in (u, v, size, direction)))


def integrated(sheet: "Airy", material: object, at: Any, held: Any) -> Displacements:
    import sympy as sp

    if not isinstance(material, Isotropic):
        raise ModelError("Displacements need the material: displacements(Isotropic(E, nu)).")
    if not sheet.compatible:
        raise ModelError(f"No displacements give these stresses: the biharmonic is {sheet.biharmonic}, not zero.")
    x, y = sheet.symbols
    strain = material.strain(PlaneStress(sheet.sigma_x, sheet.sigma_y, sheet.tau_xy), sheet.dT)
    u, v = formulas.antiderivative(strain.eps_x, x), formulas.antiderivative(strain.eps_y, y)
    # What the shear strain still lacks is a function of y, which goes to u, plus a function of x, which goes to v.
    of_y, of_x = sp.expand(neat(strain.gamma_xy - u.diff(y) - v.diff(x))).as_independent(x, as_Add=True)
    u_0, v_0, omega = constants = [sp.Dummy(name) for name in ("u_0", "v_0", "omega")]
    u, v = (
        u + formulas.antiderivative(of_y, y) + u_0 - omega * y,
        v + formulas.antiderivative(of_x, x) + v_0 + omega * x,
    )
    wanted = [("u", u, at), ("v", v, at), _against_turning(u, v, sheet.symbols, at, held)]
    found = formulas.fit([_zero(sheet, *it) for it in wanted], constants, sheet.symbols)
    return Displacements(sheet, strain, (u, v), found, *(neat(it.xreplace(found.constants)) for it in (u, v)))


def _against_turning(u: Any, v: Any, symbols: tuple[Any, ...], at: Any, held: Any) -> tuple[str, Any, Any]:
    x, y = symbols
    if not isinstance(held, str):
        if _point(held)[0] == _point(at)[0]:
            raise ModelError("A roller straight above or below the fixed point cannot stop the sheet from turning.")
        return "v", v, held
    slopes = {
        "x": (r"\partial v/\partial x", v.diff(x)),
        "y": (r"\partial u/\partial y", u.diff(y)),
        "neither": (r"\partial v/\partial x - \partial u/\partial y", v.diff(x) - u.diff(y)),
    }
    if held not in slopes:
        raise ModelError(f'held must be "x", "y", "neither" or a point (x, y), but it is {held!r}.')
    return *slopes[held], at


def _point(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ModelError(f"A restraint is at a point (x, y), not at {value!r}.")
    return value


def _zero(sheet: "Airy", name: str, formula: Any, point: Any) -> Condition:
    x, y = formulas.within(_point(point)[0], "x", sheet.x), formulas.within(point[1], "y", sheet.y)
    latex = f"${name} = 0$ at $({latex_value(x)}, {latex_value(y)})$"
    return Condition(f"the restraint at ({x}, {y})", latex, formulas.substituted(formula, sheet.symbols, (x, y)))
