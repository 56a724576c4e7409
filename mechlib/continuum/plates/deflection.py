"""What follows from a plate's deflection, however it was found."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from mechlib.continuum import formulas
from mechlib.continuum.plates.model import PlateModel
from mechlib.continuum.plates.moments import MOMENT, PlateMoments
from mechlib.continuum.stress import PlaneStress
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact, is_symbolic, number, sign, tidy
from mechlib.core.tables import Row

QUANTITIES = ("w", "total", "Mx", "My", "Mxy")


class Sampled(NamedTuple):
    """A quantity on a grid of points over the plate."""

    x: np.ndarray
    y: np.ndarray
    values: np.ndarray


@internal("plate", "in_symbols", "under_a_load", "full")
@dataclass(frozen=True, repr=False, eq=False)
class Deflection(Result):
    """A solved plate. ``deflection`` is what the loads add; ``total`` counts any initial bow too.

    Signs are Megson's: deflections are positive downwards, Mx and My sag, and Mxy = D (1 - nu) w_xy.
    """

    plate: PlateModel

    _figure = "mechlib.draw.plates:deflection_figure"

    @property
    def in_symbols(self) -> bool:
        return self.plate.in_symbols

    def _formula(self, i: int, j: int) -> Any:
        """The i-th derivative along x of the j-th along y, in symbols called x and y."""
        raise NotImplementedError

    def _on_grid(self, i: int, j: int, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The same in numbers, at every pair of these x and y."""
        return formulas.evaluate(self._formula(i, j), {"x": x[:, None], "y": y[None, :]})

    def _quantity(self, name: str, derivative: Callable[[int, int], Any], D: Any, nu: Any) -> Any:
        if name not in QUANTITIES:
            raise ModelError(f"Choose one of {', '.join(QUANTITIES)}, not {name!r}.")
        if name in ("Mx", "My"):
            own, other = (derivative(2, 0), derivative(0, 2))[:: 1 if name == "Mx" else -1]
            return -D * (own + nu * other)
        return D * (1 - nu) * derivative(1, 1) if name == "Mxy" else derivative(0, 0)

    def _exactly(self, name: str) -> Any:
        import sympy as sp

        formula = self._quantity(name, self._formula, exact(self.plate.D), exact(self.plate.nu))
        return formula + exact(self.plate.bow(functions.coordinates("xy", formula), sp)) if name == "total" else formula

    def _numbers(self, name: str, x: Any, y: Any) -> np.ndarray:
        x, y = np.atleast_1d(x), np.atleast_1d(y)
        values = self._quantity(name, lambda i, j: self._on_grid(i, j, x, y), self.plate.D, self.plate.nu)
        return values + self.plate.bow((x[:, None], y[None, :]), np) if name == "total" else values

    def _at(self, name: str, x: object, y: object) -> Scalar:
        point = self.plate.point(x, y)
        if self.in_symbols or (is_symbolic(*point) and self._has_formula):
            formula = self._exactly(name)
            return formulas.neat(formulas.substituted(formula, functions.coordinates("xy", formula), point))
        value = self._numbers(name, *(number(it, "A numerical solution") for it in point)).item()
        return tidy(
            value, 100 * self._scale * (self.plate.D / self.plate.length / self.plate.width if "M" in name else 1)
        )

    _has_formula = False

    @cached_property
    def _scale(self) -> float:
        return float(abs(self._numbers("w", *(np.linspace(*ends, 8) for ends in self.plate.box))).max())

    def deflection(self, x: Scalar, y: Scalar) -> Scalar:
        """The deflection that the loads cause at a point."""
        return self._at("w", x, y)

    def total(self, x: Scalar, y: Scalar) -> Scalar:
        """The deflection from the flat, with the initial bow."""
        return self._at("total", x, y)

    def moments(self, x: Scalar, y: Scalar) -> PlateMoments:
        """The moments per unit length at a point."""
        Mx, My, Mxy = (self._at(name, x, y) for name in ("Mx", "My", "Mxy"))
        return PlateMoments(Mx, My, Mxy, self.plate.thickness)

    def stress(self, x: Scalar, y: Scalar, z: Scalar | None = None) -> PlaneStress:
        """The bending stresses, by default on the lower face. Any in-plane force adds its own -N/t to them."""
        return self.moments(x, y).stress(z)

    def corner_force(self, x: Scalar, y: Scalar) -> Scalar:
        """2 Mxy. If positive, it acts downwards at the corners (x0, y0) and (x1, y1), and upwards at the other two."""
        point = self.plate.point(x, y)
        gaps = (
            [tidy(at - end, ends[1] - ends[0]) for end in ends] for at, ends in zip(point, self.plate.box, strict=True)
        )
        if self.plate.elliptical or not all(0 in map(sign, pair) for pair in gaps):
            raise ModelError(f"({x}, {y}) is not a corner of the plate.")
        return 2 * self._at("Mxy", x, y)

    @property
    def centre(self) -> tuple[Scalar, Scalar]:
        """The x and y of the middle of the plate."""
        return sum(self.plate.box[0]) / 2, sum(self.plate.box[1]) / 2

    @property
    def w_centre(self) -> Scalar:
        """The deflection that the loads cause there, positive downwards."""
        return self.deflection(*self.centre)

    @cached_property
    def peak_at(self) -> tuple[float, float]:
        """Where the deflection is greatest in size."""
        if self.in_symbols:
            raise ModelError("The search for the greatest deflection needs numbers. w_centre gives the central one.")
        box, best = self.plate.box, self.centre
        for reach in (0.5, 0.025, 0.00125):
            x, y = (
                np.clip(at + (b - a) * np.linspace(-reach, reach, 41), a, b)
                for at, (a, b) in zip(best, box, strict=True)
            )
            sizes = abs(self._numbers("w", x, y))
            if self.plate.elliptical:
                sizes = sizes * (np.hypot(x[:, None] / box[0][1], y / box[1][1]) <= 1)
            row, column = np.argwhere(sizes >= sizes.max() * (1 - 1e-12))[0]
            best = float(x[row]), float(y[column])
        return best

    @property
    def w_max(self) -> float:
        """The deflection of greatest size, with its sign."""
        return self._numbers("w", *self.peak_at).item()

    def sample(self, quantity: str = "w", count: int = 41, /, **values: float) -> Sampled:
        """One of w, total, Mx, My and Mxy over the plate, for drawing. Give a number for each symbol, by name."""
        box = ([formulas.evaluate(end, values) for end in ends] for ends in self.plate.box)
        x, y = (np.linspace(first, last, count) for first, last in box)
        X, Y = np.meshgrid(x, y, indexing="ij")
        if self.plate.elliptical:
            X, Y = X * np.sqrt(1 - (Y / y[-1]) ** 2 / 2), Y * np.sqrt(1 - (X / x[-1]) ** 2 / 2)
        if self.in_symbols or self.plate.elliptical:
            return Sampled(X, Y, formulas.evaluate(self._exactly(quantity), {**values, "x": X, "y": Y}))
        return Sampled(X, Y, self._numbers(quantity, x, y))

    def _rows(self) -> list[Row]:
        rows = [Row("w_centre", self.w_centre, "L", "deflection at the centre")]
        if not self.in_symbols:
            rows.append(Row("w_max", self.w_max, "L", "greatest deflection"))
        if self.plate.bows:
            rows.append(Row("w_total", self.total(*self.centre), "L", "at the centre, with the initial bow"))
        if not self.under_a_load(*self.centre):
            rows += [Row(it, self._at(it, *self.centre), MOMENT, "moment at the centre") for it in ("Mx", "My")]
        return rows

    def under_a_load(self, x: Scalar, y: Scalar) -> bool:
        """Whether a point load or a prop acts here, inside the plate, so that the true moments are infinite."""

        def same(first: Scalar, second: Scalar) -> bool:
            return tidy(first - second, 1e3 * self.plate.length) == 0

        on_edge = any(same(at, end) for at, ends in zip((x, y), self.plate.box, strict=True) for end in ends)
        points = [*(force for force in self.plate.forces if force.W != 0), *self.plate.props]
        return not on_edge and any(same(x, point[0]) and same(y, point[1]) for point in points)


@dataclass(frozen=True, repr=False, eq=False)
class Converging(Deflection):
    """A sum that tends to the true deflection. ``full`` says that the library, not the user, chose where to stop."""

    full: bool

    def _halved(self) -> "Deflection | None":
        raise NotImplementedError

    @cached_property
    def change(self) -> float | None:
        """The greatest change in deflection if half the terms each way are dropped, as a fraction of the peak."""
        if self.in_symbols or (coarse := self._halved()) is None:
            return None
        x, y = (np.r_[np.linspace(*ends, 21), at] for ends, at in zip(self.plate.box, self.peak_at, strict=True))
        return float(abs(self._numbers("w", x, y) - coarse._numbers("w", x, y)).max() / (abs(self.w_max) or 1))

    def moments(self, x: Scalar, y: Scalar) -> PlateMoments:
        """The moments per unit length at a point."""
        if self.full and self.under_a_load(*self.plate.point(x, y)):
            raise ModelError(
                "In thin-plate theory the moments under a point load are infinite. Spread the load over its real "
                "patch, with pressure(q, over=[(x0, x1), (y0, y1)])."
            )
        return super().moments(x, y)

    def _rows(self) -> list[Row]:
        if self.change is None:
            return super()._rows()
        bound = 10.0 ** np.ceil(np.log10(max(self.change, 1e-6)))
        return [*super()._rows(), Row("change", bound, "", "with half the terms, w changes by less than this fraction")]
