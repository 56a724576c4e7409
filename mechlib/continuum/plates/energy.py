"""A plate's energy terms for any trial shapes, and its deflection by the Ritz method.

The terms stand alone, so that buckling is ``bending(plate, trial).lowest(in_plane_work(trial, Nx=1))``.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.continuum.formulas import has_parameters, substituted, vanishes
from mechlib.continuum.plates.deflection import Converging
from mechlib.continuum.plates.model import EDGES, HELD, PlateModel
from mechlib.core import functions
from mechlib.core.energy import Energy, RitzSolution
from mechlib.core.errors import ModelError
from mechlib.core.functions import Function
from mechlib.core.internal import internal
from mechlib.core.ritz import Ritz
from mechlib.core.scalars import Scalar, exact, sign
from mechlib.core.tables import Row

_TERMS, _MOST_TERMS = 14, 20


def trial_space(plate: PlateModel, shapes: Sequence[Function]) -> Ritz:
    """The shapes over the plate, once they are known to keep to its supports."""
    require_supports(plate)
    if plate.in_symbols or has_parameters(*shapes):
        trial = Ritz(list(shapes), [tuple(map(exact, ends)) for ends in plate.box])
    else:
        trial = Ritz(list(shapes), plate.box, numeric=True)
    for name, kind in zip(EDGES, plate.supports, strict=True):
        axis, end = EDGES[name]
        for order in range(HELD[kind]):
            place = [plate.box[axis][end] if it == axis else None for it in (0, 1)]
            what = ("deflection", "slope")[order]
            _require_zero(trial, place, "xy"[axis] * order, f"no {what} along the {kind} edge {name}")
    for point in plate.props:
        _require_zero(trial, point, "", f"no deflection at the prop at {point}")
    return trial


def polynomial_space(plate: PlateModel, terms: tuple[int, int]) -> Ritz:
    """Products of Legendre polynomials, this many along x and y, that keep to the edges. Props are not met."""
    require_supports(plate)
    held = [HELD[kind] for kind in plate.supports]
    along = [polynomial(degree, plate.box[0], *held[:2]) for degree in range(terms[0])]
    across = [polynomial(degree, plate.box[1], *held[2:]) for degree in range(terms[1])]
    return Ritz([functions.Product(first, second) for first in along for second in across], plate.box)


def bending(plate: PlateModel, trial: Ritz) -> Energy:
    """The strain energy."""
    nu = exact(plate.nu) if trial.symbolic else plate.nu
    return plate.D * trial.integral(lambda w, x, y: (w.xx + w.yy) ** 2 / 2 - (1 - nu) * (w.xx * w.yy - w.xy**2))


def in_plane_work(trial: Ritz, Nx: Any = 0, Ny: Any = 0, Nxy: Any = 0) -> Energy:
    """The work done by in-plane forces (compression positive; values or functions of x and y) as the plate bows."""

    def integrand(w: Any, x: Any, y: Any) -> Any:
        along, across, shear = (_field(it, trial, x, y, "An in-plane force") for it in (Nx, Ny, Nxy))
        return (along * w.x**2 + across * w.y**2) / 2 - shear * w.x * w.y

    return trial.integral(integrand)


def load_work(plate: PlateModel, trial: Ritz) -> Energy:
    """The work done by the pressures and point loads, and by the in-plane forces on an initial bow."""
    total = trial.at(tuple(first for first, _ in plate.box), lambda w: 0 * w)
    for q, box in plate.pressures:
        total += trial.integral(lambda w, x, y, q=q: _field(q, trial, x, y, "The pressure") * w, over=box)
    for x, y, W in plate.forces:
        total += W * trial.at((x, y), lambda w: w)
    if plate.bows and any(it != 0 for it in plate.compression):
        total += _work_on_bow(plate, trial)
    return total


def _work_on_bow(plate: PlateModel, trial: Ritz) -> Energy:
    import sympy as sp

    symbols = functions.coordinates("xy")
    Nx, Ny, Nxy = map(exact, plate.compression)
    slope_x, slope_y = (exact(plate.bow(symbols, sp)).diff(it) for it in symbols)
    pushes = Nx * slope_x - Nxy * slope_y, Ny * slope_y - Nxy * slope_x
    return trial.integral(
        lambda w, x, y: sum(
            _field(it, trial, x, y, "The bow") * slope for it, slope in zip(pushes, (w.x, w.y), strict=True)
        )
    )


def _field(value: Function, trial: Ritz, x: Any, y: Any, name: str) -> Any:
    return functions.expression(value, (x, y), name) if trial.symbolic else functions.numeric(value, "xy", name)(x, y)


@internal("solution", "strain_energy", "potential")
@dataclass(frozen=True, repr=False, eq=False)
class RitzDeflection(Converging):
    """``strain_energy`` is U and ``potential`` is V, in the amplitudes. ``terms`` counts the polynomials each way."""

    strain_energy: Energy
    potential: Energy
    solution: RitzSolution
    terms: int | None = None

    _steps = "mechlib.steps.plates:ritz_steps"

    @property
    def in_symbols(self) -> bool:
        return self.solution.trial.symbolic

    @property
    def amplitudes(self) -> tuple[Scalar, ...]:
        """The factor on each trial shape."""
        return self.solution.amplitudes

    def _halved(self) -> "RitzDeflection | None":
        return solve_with_polynomials(self.plate, self.terms // 2) if self.terms and self.terms > 5 else None

    def _on_grid(self, i: int, j: int, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return self.solution(x, y, derivative="x" * i + "y" * j)

    @cached_property
    def _sum(self) -> Any:
        return sum(size * shape for size, shape in zip(self.amplitudes, self.solution.trial.shapes, strict=True))

    def _formula(self, i: int, j: int) -> Any:
        return self._sum.diff(*zip(self.solution.trial.symbols, (i, j), strict=True))

    def _rows(self) -> list[Row]:
        own = [] if self.terms else enumerate(self.amplitudes, 1)
        return [*(Row(f"A_{count}", size, "", "amplitude") for count, size in own), *super()._rows()]


def solve(plate: PlateModel, shapes: Sequence[Function]) -> RitzDeflection:
    listed = shapes[0] if len(shapes) == 1 and isinstance(shapes[0], list | tuple) else shapes
    trial = trial_space(plate, listed)
    return RitzDeflection(plate, False, *_least(plate, trial, bending(plate, trial)))


def solve_with_polynomials(plate: PlateModel, terms: int | None) -> RitzDeflection:
    require_supports(plate)
    if plate.in_symbols:
        raise ModelError("With these supports solve() needs numbers. For symbols, give trial shapes to ritz().")
    if (count := terms or _TERMS) > _MOST_TERMS:
        raise ModelError(f"With these supports at most {_MOST_TERMS} terms can be taken each way.")
    trial = polynomial_space(plate, (count, count))
    stiffness = bending(plate, trial)
    # A prop is a spring so stiff that it gives by less than the series' own error.
    spring = 1e8 * plate.D / (plate.length * plate.width)
    for point in plate.props:
        stiffness += trial.at(point, lambda w: spring * w**2 / 2)
    return RitzDeflection(plate, terms is None, *_least(plate, trial, stiffness), count)


def _least(plate: PlateModel, trial: Ritz, stiffness: Energy) -> tuple[Energy, Energy, RitzSolution]:
    potential = -load_work(plate, trial)
    if any(it != 0 for it in plate.compression):
        work = in_plane_work(trial, *plate.compression)
        if not trial.symbolic and (max(plate.compression) > 0 or plate.compression[2]):
            _refuse_buckled(stiffness, work)
        potential -= work
    return stiffness, potential, (stiffness + potential).stationary()


def _refuse_buckled(stiffness: Energy, work: Energy) -> None:
    if np.linalg.eigvalsh(work.matrix)[-1] > 0 and (factor := stiffness.lowest(work).value) <= 1:
        raise ModelError(f"The plate buckles at {factor:.3g} times these in-plane forces. Keep them lower.")


def polynomial(degree: int, ends: tuple[float, float], first: int, last: int) -> Any:
    factors = np.polynomial.Legendre([1, 1], ends) ** first * np.polynomial.Legendre([1, -1], ends) ** last
    return factors * np.polynomial.Legendre.basis(degree, ends)


def require_supports(plate: PlateModel) -> None:
    if plate.elliptical or None in plate.supports:
        raise ModelError("Series and energy methods need a rectangle with every edge stated. Try fit() instead.")
    if "clamped" in plate.supports or plate.supports.count("simple") > 1:
        return
    points = list(plate.props)
    for (axis, end), kind in zip(EDGES.values(), plate.supports, strict=True):
        points += [(plate.box[axis][end], it)[:: 1 - 2 * axis] for it in plate.box[1 - axis] if kind == "simple"]
    arms = [(x - points[0][0], y - points[0][1]) for x, y in points]
    size = 1e-9 * plate.length * plate.width if not plate.in_symbols else 0
    if all(sign(abs(a * d - b * c) - size) in (0, -1) for a, b in arms for c, d in arms):
        raise ModelError("The plate can tip or fall. Clamp an edge, or support it at points that are not all in line.")


def _require_zero(trial: Ritz, place: Sequence[Any], derivative: str, condition: str) -> None:
    """Each shape, or its derivative, must vanish at a point, or along a line where a coordinate is None."""
    if trial.symbolic:
        point = [symbol if at is None else at for symbol, at in zip(trial.symbols, place, strict=True)]
        by = [trial.symbols["xy".index(it)] for it in derivative]
        kept = [vanishes(substituted(it.diff(*by) if by else it, trial.symbols, point)) for it in trial.shapes]
    else:
        grid = [np.linspace(*ends, 24) for ends in trial.box]
        there = trial.values(
            [line if at is None else np.array([at]) for line, at in zip(grid, place, strict=True)], derivative
        )
        kept = [
            abs(it).max() <= 1e-7 * abs(all_).max()
            for it, all_ in zip(there, trial.values(grid, derivative), strict=True)
        ]
    if not all(kept):
        raise ModelError(f"Trial shape {kept.index(False) + 1} breaks a support: there must be {condition}.")
