"""A deflection given by formula: the load and supports that it implies, or its constants fitted to given ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.continuum import formulas
from mechlib.continuum.formulas import Condition, Fit, derivative, laplacian, neat, substituted
from mechlib.continuum.plates.deflection import Deflection
from mechlib.continuum.plates.model import EDGES, PlateModel
from mechlib.continuum.plates.moments import MOMENT
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_value
from mechlib.core.functions import Function
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, exact
from mechlib.core.tables import Row, Table

_ZEROS = {"clamped": ("w", "slope"), "simple": ("w", "Mn"), "free": ("Mn", "Vn"), None: ()}
_NAMES = {
    "w": ("deflection", "w"),
    "slope": ("slope", r"\partial w/\partial n"),
    "Mn": ("bending moment", "M_n"),
    "Vn": ("effective shear", "V_n"),
}


@dataclass(frozen=True, repr=False)
class Edge(Result):
    """Formulas along one edge. Slope and shear are along the positive axis, or outwards on an ellipse."""

    w: Any = quantity("L", "deflection")
    slope: Any = quantity("", "slope across the edge")
    Mn: Any = quantity(MOMENT, "bending moment")
    Vn: Any = quantity("F/L", "effective shear force, with the twisting moment's share")

    @property
    def kind(self) -> str | None:
        """The support that this is: "clamped", "simple", "free", or None for none of them."""
        return next(kind for kind, names in _ZEROS.items() if all(getattr(self, name) == 0 for name in names))


@internal("trial", "fitted", "symbols")
@dataclass(frozen=True, repr=False, eq=False)
class FormulaDeflection(Deflection):
    """``w``, ``q``, ``Mx``, ``My`` and ``Mxy`` are formulas in x and y."""

    w: Any
    trial: Any = None
    fitted: Fit | None = None

    _steps = "mechlib.steps.plates:formula_steps"
    _has_formula = True

    @cached_property
    def symbols(self) -> tuple[Any, ...]:
        return functions.coordinates("xy", self.w)

    @cached_property
    def in_symbols(self) -> bool:
        return self.plate.in_symbols or formulas.has_parameters(self.w)

    def _formula(self, i: int, j: int) -> Any:
        return formulas.derivative(self.w, *[self.symbols[0]] * i, *[self.symbols[1]] * j)

    @property
    def constants(self) -> dict[Any, Scalar]:
        """The constants that ``fit`` found, by their symbols."""
        found = self.fitted.constants if self.fitted else {}
        return {symbol: formulas.plain(value, self.in_symbols) for symbol, value in found.items()}

    @cached_property
    def q(self) -> Any:
        """The pressure that holds the plate in this shape, beside any in-plane forces."""
        (x, y), (along, across) = self.symbols, self._pushes
        bending = exact(self.plate.D) * laplacian(laplacian(self.w, x, y), x, y)
        return neat(bending + along.diff(x) + across.diff(y))

    @cached_property
    def _pushes(self) -> tuple[Any, Any]:
        """The parts along z of the in-plane forces on the tilted plate."""
        import sympy as sp

        Nx, Ny, Nxy = map(exact, self.plate.compression)
        slope_x, slope_y = ((self.w + exact(self.plate.bow(self.symbols, sp))).diff(it) for it in self.symbols)
        return Nx * slope_x - Nxy * slope_y, Ny * slope_y - Nxy * slope_x

    @cached_property
    def Mx(self) -> Any:
        """The sagging moment that causes sigma_x: -D (w_xx + nu w_yy)."""
        return neat(self._exactly("Mx"))

    @cached_property
    def My(self) -> Any:
        """The sagging moment that causes sigma_y: -D (w_yy + nu w_xx)."""
        return neat(self._exactly("My"))

    @cached_property
    def Mxy(self) -> Any:
        """The twisting moment, with Megson's sign: D (1 - nu) w_xy."""
        return neat(self._exactly("Mxy"))

    def edge(self, name: str = "rim") -> Edge:
        """The edge x0, x1, y0 or y1; or the rim of an ellipse, at the point (a cos theta, b sin theta)."""
        if name not in (names := ["rim"] if self.plate.elliptical else EDGES):
            raise ModelError(f"This plate's edges are {', '.join(names)}, not {name!r}.")
        return self._rim() if self.plate.elliptical else Edge(*map(neat, self._along(name).values()))

    def _along(self, name: str) -> dict[str, Any]:
        """The four formulas of a straight edge, as they come."""
        axis, end = EDGES[name]
        normal, along = self.symbols[axis], self.symbols[1 - axis]
        moment = (self.Mx, self.My)[axis]
        shear = derivative(moment, normal) - 2 * derivative(self.Mxy, along) - self._pushes[axis]
        there = {normal: exact(self.plate.box[axis][end])}
        found = {"w": self.w, "slope": derivative(self.w, normal), "Mn": moment, "Vn": shear}
        return {key: formula.xreplace(there) for key, formula in found.items()}

    def _rim(self) -> Edge:
        import sympy as sp

        (x, y), theta = self.symbols, sp.Symbol("theta", real=True)
        a, b, cos, sin = exact(self.plate.box[0][1]), exact(self.plate.box[1][1]), sp.cos(theta), sp.sin(theta)
        l, m = b * cos, a * sin
        slope, moment = l * self.w.diff(x) + m * self.w.diff(y), self.Mx * l**2 + self.My * m**2 - 2 * self.Mxy * l * m
        w, slope, moment = (
            formulas.on_circle(substituted(it, (x, y), (a * cos, b * sin)), theta) for it in (self.w, slope, moment)
        )
        return Edge(neat(w), neat(slope) / sp.sqrt(l**2 + m**2), neat(moment) / (l**2 + m**2), None)

    def edges(self) -> Table:
        """Each edge's deflection, slope and moment, and the kind of support that they amount to."""
        found = {name: self.edge(name) for name in (["rim"] if self.plate.elliptical else EDGES)}
        rows = [[name, it.w, it.slope, it.Mn, it.kind or "none of the three"] for name, it in found.items()]
        return Table(["edge", "$w$", "slope", "$M_n$", "support"], rows)

    def _rows(self) -> list[Row]:
        constants = [Row(str(symbol), value, "", "fitted constant") for symbol, value in self.constants.items()]
        return [*constants, Row("q", self.q, "F/L^2", "pressure"), *super()._rows()]


def deflected(plate: PlateModel, w: Function) -> FormulaDeflection:
    return FormulaDeflection(
        plate, functions.expression(functions.function(w, "w"), functions.coordinates("xy", w), "w")
    )


def fitted(plate: PlateModel, w: Function, unknowns: Sequence[Any]) -> FormulaDeflection:
    import sympy as sp

    trial = deflected(plate, w)
    conditions = [*_load_conditions(trial), *_edge_conditions(trial), *_point_conditions(trial)]
    found = formulas.fit(conditions, unknowns, [*trial.symbols, sp.Symbol("theta", real=True)])
    return FormulaDeflection(plate, trial.w.xreplace(found.constants), trial.w, found)


def _load_conditions(trial: FormulaDeflection) -> Iterator[Condition]:
    plate = trial.plate
    if any(it.box != plate.box for it in plate.pressures):
        raise ModelError("One formula cannot follow a pressure on a patch. Use solve() or ritz().")
    if plate.pressures or plate.forces or plate.bows:
        load = sum(functions.expression(it.q, trial.symbols, "The pressure") for it in plate.pressures)
        yield Condition("the plate equation for this load", "The plate equation", trial.q - load)
    else:
        raise ModelError("There is no load to fit the deflection to. Add a pressure, or use deflected().")


def _edge_conditions(trial: FormulaDeflection) -> Iterator[Condition]:
    plate = trial.plate
    if plate.elliptical and plate.supports[0] == "free":
        raise ModelError('The rim of an ellipse can be "clamped", "simple" or None, but not "free".')
    for name, kind in zip(["rim"] if plate.elliptical else EDGES, plate.supports, strict=False):
        edge = vars(trial.edge(name)) if plate.elliptical else trial._along(name)
        axis, end = EDGES.get(name, (0, 0))
        place = "the rim" if plate.elliptical else f"${'xy'[axis]} = {latex_value(plate.box[axis][end])}$"
        for zero in _ZEROS[kind]:
            (words, symbol), excess = _NAMES[zero], edge[zero]
            excess = excess.as_numer_denom()[0] if plate.elliptical else excess
            yield Condition(f"zero {words} on the {kind} edge {name}", f"${symbol} = 0$ on {place}", excess)


def _point_conditions(trial: FormulaDeflection) -> Iterator[Condition]:
    """Props, and the balance of each free corner, where alone a formula can take a point load."""
    plate, corners = trial.plate, set()
    props = {tuple(map(exact, point)) for point in plate.props}
    for x, y in (map(exact, point) for point in plate.props):
        latex = f"$w = 0$ at $({latex_value(x)}, {latex_value(y)})$"
        yield Condition(f"the prop at ({x}, {y})", latex, substituted(trial.w, trial.symbols, (x, y)))
    for i, j in ((0, 0), (0, 1), (1, 0), (1, 1)):
        corner = x, y = exact(plate.box[0][i]), exact(plate.box[1][j])
        if plate.supports[i] == plate.supports[2 + j] == "free" and corner not in props:
            corners.add(corner)
            load = sum(exact(it.W) for it in plate.forces if (exact(it.x), exact(it.y)) == corner)
            excess = (-1) ** (i + j) * 2 * substituted(trial.Mxy, trial.symbols, corner) - load
            latex = f"The corner force at $({latex_value(x)}, {latex_value(y)})$"
            yield Condition(f"the balance of the corner ({x}, {y})", latex, excess)
    if any((exact(it.x), exact(it.y)) not in corners for it in plate.forces):
        raise ModelError("A smooth formula can take a point load only at a free corner. Use solve() or ritz().")
