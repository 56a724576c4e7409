"""Exact torsion from a trial stress function or warping function, checked against the section's boundary."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from mechlib.continuum import formulas
from mechlib.continuum.formulas import Condition, Fit, antiderivative, derivative, evaluate, laplacian, neat, vanishes
from mechlib.continuum.torsion.boundary import Boundary
from mechlib.continuum.torsion.field import TorsionField, TorsionPoint, quadratic_nodes
from mechlib.continuum.torsion.meshing import one_piece, triangulate
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.functions import Function
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact, sign
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.continuum.torsion.bar import SolidTorsion


@internal("boundary", "trial", "membrane", "fitted", "in_symbols", "steepest")
@dataclass(frozen=True, repr=False, eq=False)
class ExactTorsion(Result):
    """Formulas in x and y. The twist is about the origin, where the warping is zero.

    ``psi`` is the warping function: the warping for each unit of the rate of twist.
    """

    bar: "SolidTorsion"
    boundary: Boundary
    trial: Any
    membrane: Any
    """Phi for G times the rate of twist equal to 1."""

    psi: Any
    fitted: Fit | None = None

    _steps = "mechlib.steps.solid.torsion:exact_steps"
    _figure = "mechlib.draw.solid_torsion:torsion_figure"

    @cached_property
    def _J(self) -> Any:
        x, y = self.boundary.symbols
        return self.boundary.area_integral(-x * derivative(self.membrane, x) - y * derivative(self.membrane, y))

    @cached_property
    def in_symbols(self) -> bool:
        return formulas.has_parameters(self._J, self.bar.T, self.bar.G)

    @property
    def J(self) -> Scalar:
        """The torsion constant."""
        return formulas.plain(self._J, self.in_symbols)

    @cached_property
    def twist_rate(self) -> Scalar:
        """Radians per unit length."""
        return formulas.plain(neat(exact(self.bar.T) / (exact(self.bar.G) * self._J)), self.in_symbols)

    @cached_property
    def phi(self) -> Any:
        """Prandtl's stress function, zero on the outline."""
        return neat(self.membrane * exact(self.bar.T) / self._J)

    @cached_property
    def tau_zx(self) -> Any:
        """The shear stress along x."""
        return neat(derivative(self.phi, self.boundary.symbols[1]))

    @cached_property
    def tau_zy(self) -> Any:
        """The shear stress along y."""
        return neat(-derivative(self.phi, self.boundary.symbols[0]))

    @cached_property
    def w(self) -> Any:
        """The warping, along +z."""
        return neat(self.psi * exact(self.bar.T) / (exact(self.bar.G) * self._J))

    @cached_property
    def steepest(self) -> tuple[Any, tuple[Any, Any] | None]:
        """The membrane's greatest slope, and a point that has it."""
        return self.boundary.greatest(sum(derivative(self.membrane, it) ** 2 for it in self.boundary.symbols))

    @cached_property
    def tau_max(self) -> Scalar:
        """The greatest shear stress. If its place depends on the symbols, say so with ``section.assuming(a > b)``."""
        T = exact(self.bar.T)
        size = abs(T) if sign(T) is None else sign(T) * T
        return formulas.plain(neat(size / self._J) * self.steepest[0], self.in_symbols)

    @property
    def peak_at(self) -> tuple[Scalar, ...] | None:
        """A point that has the greatest shear stress, or None if the symbols leave that open."""
        return self.steepest[1] and tuple(formulas.plain(it, self.in_symbols) for it in self.steepest[1])

    def at(self, x: Scalar, y: Scalar) -> TorsionPoint:
        """The stresses, stress function and warping at a point, or along a line if a coordinate is a symbol."""
        point = self.boundary.inside(x, y)
        values = [self.tau_zx, self.tau_zy, self.phi, self.w]
        tau_zx, tau_zy, phi, w = (neat(formulas.substituted(it, self.boundary.symbols, point)) for it in values)
        tau = self.boundary.root(tau_zx**2 + tau_zy**2)
        return TorsionPoint(*(formulas.plain(it, self.in_symbols) for it in (tau_zx, tau_zy, tau, phi, w)))

    def field(self, **values: float) -> TorsionField:
        """The solution on a mesh, for drawing. Give a number for each symbol, by name."""
        shape = self.boundary.section.numeric(lambda size: evaluate(size, values)).shape()
        shape = one_piece(shape.simplify(6e-4 * shape.area**0.5))
        points, elements = quadratic_nodes(*triangulate(shape, 8))
        place = {**values, "x": points[:, 0], "y": points[:, 1]}
        sampled = (np.array(evaluate(it, place)) for it in (self.phi, self.w, self.tau_zx, self.tau_zy))
        return TorsionField(shape, points, elements, *sampled)

    def _rows(self) -> list[Row]:
        return [
            Row("J", self.J, "L^4", "torsion constant"),
            Row("twist_rate", self.twist_rate, "rad/L", "rate of twist"),
            Row("tau_zx", self.tau_zx, "F/L^2", "shear stress along x"),
            Row("tau_zy", self.tau_zy, "F/L^2", "shear stress along y"),
            Row("tau_max", self.tau_max, "F/L^2", "greatest shear stress"),
            Row("w", self.w, "L", "warping"),
        ]


def _prepared(bar: "SolidTorsion", given: Function, name: str) -> tuple[Any, Boundary]:
    symbols = functions.coordinates("xy", given)
    return functions.expression(functions.function(given, name), symbols, name), Boundary(bar.section, symbols)


def from_stress_function(bar: "SolidTorsion", given: Function) -> ExactTorsion:
    trial, boundary = _prepared(bar, given, "phi")
    x, y = boundary.symbols
    curvature = neat(laplacian(trial, x, y))
    if curvature == 0 or not all(vanishes(derivative(curvature, it)) for it in (x, y)):
        raise ModelError(
            f"The Laplacian of a stress function must be a constant other than zero, but this one's is {curvature}. "
            "If no formula suits the section, use solve()."
        )
    membrane = boundary.levelled(-2 * trial / curvature, "The stress function")
    psi = _potential(derivative(membrane, y) + y, -derivative(membrane, x) - x, x, y)
    return ExactTorsion(bar, boundary, trial, membrane, psi)


def from_warping_function(bar: "SolidTorsion", given: Function, unknowns: Sequence[Any]) -> ExactTorsion:
    trial, boundary = _prepared(bar, given, "psi")
    x, y = boundary.symbols
    conditions = [Condition("Laplace's equation", r"$\nabla^2\psi = 0$", laplacian(trial, x, y))]
    for name, excess in boundary.outflows(derivative(trial, x) - y, derivative(trial, y) + x):
        conditions.append(Condition(f"the condition of no stress across {name}", f"No stress across {name}", excess))
    found = formulas.fit(conditions, unknowns, [x, y, boundary.parameter])
    psi = neat(trial.xreplace(found.constants))
    membrane = boundary.levelled(
        _potential(-derivative(psi, y) - x, derivative(psi, x) - y, x, y), "The stress function"
    )
    return ExactTorsion(bar, boundary, trial, membrane, psi, found)


def _potential(along_x: Any, along_y: Any, x: Any, y: Any) -> Any:
    """The function with these two slopes."""
    import sympy as sp

    first = antiderivative(along_x, x)
    total = first + antiderivative(neat(along_y - derivative(first, y)), y)
    if total.has(sp.Integral, sp.log, sp.atan):
        raise ModelError("This function's warping has no single value that SymPy can find. Use solve() instead.")
    return neat(total)
