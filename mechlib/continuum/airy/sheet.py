"""An Airy function on a rectangular sheet: its stresses, what it asks of the edges, and fitting it to them."""

from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import Any

from mechlib.continuum import formulas
from mechlib.continuum.airy.displacements import Displacements, integrated
from mechlib.continuum.airy.edges import EDGES, Cut, edge_table, stress_function
from mechlib.continuum.formulas import Condition, Fit, derivative, laplacian, neat
from mechlib.continuum.hooke import Isotropic
from mechlib.continuum.stress import PlaneStress
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_name, latex_value
from mechlib.core.functions import Function
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact, positive, scalar, sign, store
from mechlib.core.tables import Row, Table


@internal("fitted", "symbols", "in_symbols", "limits")
@dataclass(frozen=True, repr=False)
class Airy(Result):
    """The stresses sigma_x = phi_yy, sigma_y = phi_xx and tau_xy = -phi_xy of a function of x and y.

    ``x`` and ``y`` are the sheet's ranges. A rise in temperature ``dT`` needs a ``material`` with alpha.

    Signs are Megson's: x right, y up, tension positive, and a positive M stretches the TOP, unlike ``Beam``'s.

    >>> import sympy as sp
    >>> y, A, M = sp.symbols("y A M")
    >>> beam = Airy(A * y**3, x=(0, 10), y=(-1, 1)).free("top", "bottom").carrying(10, M=M).fit(A)
    >>> beam.sigma_x, beam.compatible
    (3*M*y/2, True)
    """

    phi: Function
    x: tuple[Scalar, Scalar] | None = None
    y: tuple[Scalar, Scalar] | None = None
    _: KW_ONLY
    thickness: Scalar = 1
    material: Isotropic | None = None
    dT: Function = 0
    _conditions: tuple[Condition, ...] = ()
    _open: tuple[Any, ...] = ()
    _factored: bool = True
    fitted: tuple["Airy", Fit] | None = field(default=None, compare=False)

    _steps = "mechlib.steps.airy:airy_steps"
    _figure = "mechlib.draw.airy:airy_figure"

    def __post_init__(self) -> None:
        symbols = functions.coordinates("xy", self.phi, self.dT)
        phi, dT = (functions.expression(functions.function(getattr(self, n), n), symbols, n) for n in ("phi", "dT"))
        store(self, phi=phi, dT=dT, x=_range(self.x, "x"), y=_range(self.y, "y"))
        store(self, thickness=exact(positive(self.thickness, "thickness")))
        if dT != 0 and not (isinstance(self.material, Isotropic) and self.material.alpha != 0):
            raise ModelError("A change of temperature needs material=Isotropic(E, nu, alpha=...).")

    @classmethod
    def polynomial(cls, degree: int, x: Any, y: Any, **options: Any) -> "Airy":
        """Every term c_ij x^i y^j from the second degree to this one. ``fit()`` then finds all the c_ij."""
        import sympy as sp

        if type(degree) is not int or not 2 <= degree <= 9:
            raise ModelError(f"The degree must be a whole number from 2 to 9, but it is {degree!r}.")
        powers = {sp.Symbol(f"c_{i}{n - i}"): (i, n - i) for n in range(2, degree + 1) for i in range(n + 1)}
        return cls(lambda x, y: sum(c * x**i * y**j for c, (i, j) in powers.items()), x, y, _open=(*powers,), **options)

    @classmethod
    def from_stresses(
        cls, sigma_x: Function = 0, sigma_y: Function = 0, tau_xy: Function = 0, **options: Any
    ) -> "Airy":
        """The function behind these stresses, which must be in equilibrium. Options are as for ``Airy``."""
        return cls(stress_function(sigma_x, sigma_y, tau_xy), **options)

    @cached_property
    def symbols(self) -> tuple[Any, ...]:
        """The symbols x and y of the formulas."""
        return functions.coordinates("xy", self.phi, self.dT)

    @cached_property
    def in_symbols(self) -> bool:
        return formulas.has_parameters(self.phi, self.dT, self.thickness, *(self.x or ()), *(self.y or ()))

    def _neat(self, formula: Any) -> Any:
        return neat(formula) if self._factored else formula.expand()

    @property
    def _unfactored(self) -> "Airy":
        """The same sheet for writing conditions, which need no factors. Finding those is slow."""
        return replace(self, _factored=False)

    @cached_property
    def sigma_x(self) -> Any:
        """The direct stress along x, as a formula: phi_yy."""
        return self._neat(derivative(self.phi, self.symbols[1], self.symbols[1]))

    @cached_property
    def sigma_y(self) -> Any:
        """The direct stress along y, as a formula: phi_xx."""
        return self._neat(derivative(self.phi, self.symbols[0], self.symbols[0]))

    @cached_property
    def tau_xy(self) -> Any:
        """The shear stress, as a formula: -phi_xy."""
        return self._neat(-derivative(self.phi, *self.symbols))

    @cached_property
    def biharmonic(self) -> Any:
        """The Laplacian of (the Laplacian of phi + E alpha dT), which compatibility requires to be zero."""
        heat = exact(self.material.E) * exact(self.material.alpha) * self.dT if self.material else 0
        return self._neat(laplacian(laplacian(self.phi, *self.symbols) + heat, *self.symbols))

    @property
    def compatible(self) -> bool:
        """Whether the strains fit together, so that the stresses can exist."""
        return self.biharmonic == 0

    @property
    def constants(self) -> dict[Any, Scalar]:
        """The constants that ``fit`` found, by their symbols."""
        found = self.fitted[1].constants if self.fitted else {}
        return {symbol: formulas.plain(value, self.in_symbols) for symbol, value in found.items()}

    def at(self, x: Scalar, y: Scalar) -> PlaneStress:
        """The stress at a point."""
        point = formulas.within(x, "x", self.x), formulas.within(y, "y", self.y)
        stresses = (
            neat(formulas.substituted(it, self.symbols, point)) for it in (self.sigma_x, self.sigma_y, self.tau_xy)
        )
        return PlaneStress(*(formulas.plain(stress, self.in_symbols) for stress in stresses))

    def section(self, x: Scalar | None = None) -> Cut:
        """The stresses across the depth at x, their resultants, and beam theory's stresses. By default at any x."""
        return Cut(self, 0, self.symbols[0] if x is None else exact(formulas.within(x, "x", self.x)))

    def edge(self, name: str) -> Cut:
        """The stresses and resultants on the "left", "right", "bottom" or "top" edge."""
        if name not in EDGES:
            raise ModelError(f"The edges are {', '.join(EDGES)}, not {name!r}.")
        axis, end = EDGES[name]
        return Cut(self, axis, self.limits(axis)[end])

    def edges(self) -> Table:
        """What acts on all four edges."""
        return edge_table(self)

    def limits(self, axis: int) -> tuple[Scalar, Scalar]:
        """The range of x (axis 0) or y (axis 1)."""
        if (limits := (self.x, self.y)[axis]) is None:
            raise ModelError(f"This needs the sheet's size: Airy(phi, {'xy'[axis]}=(first, last)).")
        return limits

    def loaded(self, edge: str, *, sigma: Function | None = 0, tau: Function | None = 0) -> "Airy":
        """Ask for a direct stress (a pressure is negative) and tau_xy all along an edge. None leaves one open."""
        cut = self._unfactored.edge(edge)
        return self._asking(cut, {cut.sigma_name: (cut.sigma, sigma), "tau_xy": (cut.tau, tau)})

    def free(self, *edges: str) -> "Airy":
        """Ask for no stress at any point of these edges."""
        return self.loaded(edges[0]).free(*edges[1:]) if edges else self

    def carrying(self, x: Scalar, *, N: Any = None, S: Any = None, M: Any = None) -> "Airy":
        """Ask for resultants at a section: integrals of sigma_x, tau_xy and sigma_x*y, with y from mid-depth.

        Signs are Megson's, on the face that looks along +x: a positive S acts upwards, and M stretches the top.
        """
        cut = self._unfactored.section(x)
        return self._asking(cut, {"N": (cut.N, N), "S": (cut.S, S), "M": (cut.M, M)})

    def _asking(self, cut: Cut, pairs: dict[str, tuple[Any, Any]]) -> "Airy":
        conditions, axis = list(self._conditions), "xy"[cut.axis]
        for name, (found, wanted) in pairs.items():
            if wanted is not None:
                target = neat(cut.on(functions.expression(functions.function(wanted, name), self.symbols, name)))
                latex = rf"${latex_name(name)} = {latex_value(target)}$ at ${axis} = {latex_value(cut.position)}$"
                conditions.append(
                    Condition(f"{name} = {target} at {axis} = {cut.position}", latex, exact(found) - target)
                )
        return replace(self, _conditions=tuple(conditions))

    def fit(self, *unknowns: Any) -> "Airy":
        """The function with these constants chosen to be compatible and to meet all that was asked."""
        compatibility = Condition("compatibility", "Compatibility", self._unfactored.biharmonic)
        found = formulas.fit([compatibility, *self._conditions], (*self._open, *unknowns), self.symbols)
        return replace(self, phi=self.phi.xreplace(found.constants), _conditions=(), _open=(), fitted=(self, found))

    def displacements(
        self, material: Isotropic | None = None, *, at: Any = (0, 0), held: str | tuple[Scalar, Scalar] = "x"
    ) -> Displacements:
        """u and v, with the point ``at`` fixed. ``held`` stops the sheet from turning about it.

        It is "x" or "y", the line through that point that keeps its direction; "neither", for no rigid rotation there;
        or a second point, on a roller that allows no v.
        """
        return integrated(self, material or self.material, at, held)

    def _rows(self) -> list[Row]:
        verdict = "compatible, since this is zero" if self.compatible else "NOT compatible: this should be zero"
        return [
            *(Row(str(symbol), value, "", "fitted constant") for symbol, value in self.constants.items() if value != 0),
            *(Row(name, getattr(self, name), "F/L^2", "stress") for name in ("sigma_x", "sigma_y", "tau_xy")),
            Row("biharmonic", self.biharmonic, "", verdict),
        ]


def _range(limits: Any, name: str) -> tuple[Scalar, Scalar] | None:
    if limits is None:
        return None
    if not isinstance(limits, list | tuple) or len(limits) != 2:
        raise ModelError(f"{name} must be the sheet's range, (first, last), but it is {limits!r}.")
    first, last = (exact(scalar(limit, name)) for limit in limits)
    if sign(last - first) in (0, -1):
        raise ModelError(f"{name} must run from a lower value to a higher one, but it is {limits}.")
    return first, last
