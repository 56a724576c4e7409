"""The stresses along an edge or a section of a sheet, and the way back from stresses to their function."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from mechlib.continuum.formulas import derivative, neat, plain, vanishes
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.functions import Function
from mechlib.core.integrals import integrate
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact
from mechlib.core.tables import Row, Table

if TYPE_CHECKING:
    from mechlib.continuum.airy.sheet import Airy

EDGES = {"top": (1, 1), "bottom": (1, 0), "left": (0, 0), "right": (0, 1)}
"""The axis that is normal to each edge, and the end of its range."""


@internal("sheet", "axis", "on", "sigma_name")
@dataclass(frozen=True, repr=False)
class Cut(Result):
    """A straight cut right across. All values are for the face that looks along the positive axis.

    So the load on the left or bottom edge is the opposite of the resultants here. Signs are Megson's: on a section
    across the depth a positive M stretches the top, which is the opposite of ``Beam``'s sagging moment.
    """

    sheet: "Airy"
    axis: int
    position: Scalar

    def on(self, formula: Any) -> Any:
        """A formula in x and y, along this cut."""
        return self.sheet._neat(formula.xreplace({self.sheet.symbols[self.axis]: self.position}))

    @property
    def sigma_name(self) -> str:
        return ("sigma_x", "sigma_y")[self.axis]

    @cached_property
    def sigma(self) -> Any:
        """The direct stress across the cut."""
        return self.on(getattr(self.sheet, self.sigma_name))

    @cached_property
    def tau(self) -> Any:
        """tau_xy along the cut."""
        return self.on(self.sheet.tau_xy)

    @cached_property
    def N(self) -> Scalar:
        """The integral of the direct stress, times the thickness."""
        return self._resultant(self.sigma)

    @cached_property
    def S(self) -> Scalar:
        """The integral of tau_xy, times the thickness."""
        return self._resultant(self.tau)

    @cached_property
    def M(self) -> Scalar:
        """The moment of the direct stress about the cut's middle. Positive M stretches the side of greater y, or x."""
        return self._resultant(self.sigma * self._arm)

    @cached_property
    def sigma_beam(self) -> Any:
        """N/A + My/I: what beam theory makes of the same resultants."""
        return neat((exact(self.N) + 12 * exact(self.M) * self._arm / self._depth**2) / self._area)

    @cached_property
    def tau_beam(self) -> Any:
        """Beam theory's parabola for the same shear force."""
        return neat(3 * exact(self.S) * (1 - 4 * self._arm**2 / self._depth**2) / (2 * self._area))

    @property
    def direct(self) -> str:
        """Whether the direct stress is "zero" at every point, "self-balancing" or "loaded"."""
        return "zero" if self.sigma == 0 else "self-balancing" if self.N == 0 and self.M == 0 else "loaded"

    @property
    def shear(self) -> str:
        """Whether the shear stress is "zero" at every point, "self-balancing" or "loaded"."""
        return "zero" if self.tau == 0 else "self-balancing" if self.S == 0 else "loaded"

    @property
    def _depth(self) -> Scalar:
        first, last = self.sheet.limits(1 - self.axis)
        return last - first

    @property
    def _area(self) -> Scalar:
        return self._depth * self.sheet.thickness

    @property
    def _arm(self) -> Any:
        return self.sheet.symbols[1 - self.axis] - sum(self.sheet.limits(1 - self.axis)) / 2

    def _resultant(self, stress: Any) -> Scalar:
        along = 1 - self.axis
        total = integrate(stress * self.sheet.thickness, [self.sheet.symbols[along]], (self.sheet.limits(along),))
        return plain(self.sheet._neat(total), self.sheet.in_symbols)

    def _rows(self) -> list[Row]:
        return [
            Row(self.sigma_name, self.sigma, "F/L^2", f"direct stress: {self.direct}"),
            Row("tau_xy", self.tau, "F/L^2", f"shear stress: {self.shear}"),
            Row("N", self.N, "F", "direct force"),
            Row("S", self.S, "F", "shear force"),
            Row("M", self.M, "F*L", "moment about the middle"),
        ]


def edge_table(sheet: "Airy") -> Table:
    rows = []
    for name in EDGES:
        cut = sheet.edge(name)
        balanced = [kind for kind in ("direct", "shear") if getattr(cut, kind) == "self-balancing"]
        remark = f"{' and '.join(balanced)} stress zero only as resultants" if balanced else ""
        rows.append([name, cut.sigma, cut.tau, cut.N, cut.S, cut.M, "free" if cut.sigma == cut.tau == 0 else remark])
    return Table(["edge", "direct stress", r"$\tau_{xy}$", "$N$", "$S$", "$M$", "remark"], rows)


def stress_function(sigma_x: Function, sigma_y: Function, tau_xy: Function) -> Any:
    """The Airy function of a field in equilibrium."""
    given = {"sigma_x": sigma_x, "sigma_y": sigma_y, "tau_xy": tau_xy}
    x, y = symbols = functions.coordinates("xy", *given.values())
    sigma_x, sigma_y, tau_xy = (functions.expression(functions.function(it, n), symbols, n) for n, it in given.items())
    for axis, excess in ((x, sigma_x.diff(x) + tau_xy.diff(y)), (y, sigma_y.diff(y) + tau_xy.diff(x))):
        if not vanishes(excess):
            raise ModelError(
                f"These stresses are not in equilibrium along {axis}: they need a body force of {neat(-excess)}."
            )
    phi = sigma_x.integrate(y, y)
    phi += y * neat(-tau_xy - derivative(phi, x, y)).integrate(x)
    return phi + neat(sigma_y - derivative(phi, x, x)).integrate(x, x)
