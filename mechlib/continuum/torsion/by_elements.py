"""Torsion by quadratic finite elements.

The stress function gives a J that is too low and the warping function one that is too high, on any mesh. Both are
solved, so the true value is bracketed, and the mesh is refined where their stresses disagree.
"""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from mechlib.continuum.torsion.field import TorsionField, TorsionPoint
from mechlib.continuum.torsion.meshing import one_piece, triangulate
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import deg, number, positive, scalar, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.continuum.torsion.bar import SolidTorsion

_MOST_ELEMENTS = 60_000
_SHARP = 12 * deg
"""A lesser turn of the outline is taken for one chord of a curve."""

_NODES = np.array([(0, 1, 0, 0.5, 0.5, 0), (0, 0, 1, 0, 0.5, 0.5)])


@dataclass(frozen=True, repr=False, eq=False)
class MeshedTorsion(Result):
    """The true J lies between ``J_lower`` and ``J_upper``. Warping is about the centre of twist, and averages zero."""

    bar: "SolidTorsion"
    J_lower: float
    J_upper: float
    centre: tuple[float, float]
    sharp_corners: tuple[tuple[float, float], ...]
    _field: TorsionField

    _steps = "mechlib.steps.solid.torsion:meshed_steps"
    _figure = "mechlib.draw.solid_torsion:torsion_figure"

    @property
    def J(self) -> float:
        """The torsion constant."""
        return (self.J_lower + self.J_upper) / 2

    @property
    def error(self) -> float:
        """The most by which J can be out, as a fraction, for the polygon that was meshed."""
        return tidy(abs(self.J_upper - self.J_lower) / (2 * self.J), 1e3)

    @property
    def elements(self) -> int:
        """How many triangles the last mesh had."""
        return len(self._field.elements)

    @property
    def twist_rate(self) -> float:
        """Radians per unit length."""
        return float(self.bar.T) / (float(self.bar.G) * self.J)

    @property
    def tau_max(self) -> float:
        """The greatest shear stress. It is infinite if the section has a sharp inside corner."""
        return math.inf if self.sharp_corners and self.bar.T else float(self._field.tau.max())

    @property
    def peak_at(self) -> tuple[float, float]:
        """A point that has the greatest shear stress, to the nearest node."""
        return self.sharp_corners[0] if self.sharp_corners else _pair(self._field.points[self._field.tau.argmax()])

    def at(self, x: float, y: float) -> TorsionPoint:
        """The stresses, stress function and warping at a point."""
        import shapely

        field, point = self._field, (number(scalar(x, "x"), "The mesh"), number(scalar(y, "y"), "The mesh"))
        if field.shape.distance(shapely.Point(point)) > 1e-3 * field.shape.area**0.5:
            raise ModelError(f"The point ({x}, {y}) is not in the section.")
        if any(math.dist(point, corner) < 1e-9 * field.shape.length for corner in self.sharp_corners):
            raise ModelError(f"The stress is infinite at the sharp inside corner ({x}, {y}). Give it a radius.")
        values = np.array([field.tau_zx, field.tau_zy, field.phi, field.w])
        tau_zx, tau_zy, phi, w = field.interpolated(values, point)[:, 0].tolist()
        return TorsionPoint(tau_zx, tau_zy, math.hypot(tau_zx, tau_zy), tidy(phi, abs(field.phi).max()), w)

    def field(self) -> TorsionField:
        """The solution at every node."""
        return self._field

    def _rows(self) -> list[Row]:
        peak = "unbounded at a sharp inside corner: give it a radius" if self.sharp_corners else "greatest shear stress"
        # The chords that stand for a curve cost J about 2 parts in 10 000.
        chords = 0 if all(part.region.straight for part in self.bar.section.parts) else 3e-4
        return [
            Row("J", self.J, "L^4", "torsion constant"),
            Row("twist_rate", self.twist_rate, "rad/L", "rate of twist"),
            Row("tau_max", self.tau_max, "F/L^2", peak),
            Row(
                "error",
                10.0 ** math.ceil(math.log10(max(self.error + chords, 1e-6))),
                "",
                "the relative error of J is below",
            ),
        ]


class _Solution(NamedTuple):
    """For G times the rate of twist equal to 1. ``misfit`` is each element's share of J_upper - J_lower."""

    basis: Any
    phi: np.ndarray
    psi: np.ndarray
    J_lower: float
    misfit: np.ndarray


def solve(bar: "SolidTorsion", tolerance: float) -> MeshedTorsion:
    from skfem import MeshTri

    tolerance = number(positive(tolerance, "tolerance"), "The mesh")
    T, G = number(bar.T, "A solution by elements"), number(bar.G, "A solution by elements")
    shape = one_piece(bar.section.numeric(lambda size: number(size, "A solution by elements")).shape())
    # Working about the centroid keeps round-off small however far away the user's axes are.
    origin = np.array(shape.centroid.coords[0])
    points, triangles = triangulate(shape, 5 * min(max(1e-3 / tolerance, 1), 100) ** 0.3)
    found = _solved(MeshTri(np.ascontiguousarray((points - origin).T), np.ascontiguousarray(triangles.T)))
    while found.misfit.sum() > tolerance * found.J_lower:
        if found.misfit.size > _MOST_ELEMENTS:
            reached = found.misfit.sum() / found.J_lower
            raise ModelError(f"The finest mesh allowed brackets J only to {reached:.1g}. Ask for a larger tolerance.")
        worst = np.argsort(-found.misfit)
        count = np.searchsorted(np.cumsum(found.misfit[worst]), 0.9 * found.misfit.sum()) + 1
        found = _solved(found.basis.mesh.refined(worst[:count]))
    J_upper = found.J_lower + float(found.misfit.sum())
    rate = 2 * T / (G * (found.J_lower + J_upper))
    psi, centre = _about_centre_of_twist(found)
    nodes, stress = found.basis.doflocs.T + origin, G * rate * _nodal_stress(found)
    for corner in _corners(shape, 1):
        stress[:, np.hypot(*(nodes - corner).T).argmin()] = 0  # It lies on two unloaded faces.
    field = TorsionField(shape, nodes, found.basis.element_dofs.T, G * rate * found.phi, rate * psi, *stress)
    return MeshedTorsion(bar, found.J_lower, J_upper, _pair(centre + origin), _corners(shape, -1), field)


def _solved(mesh: Any) -> _Solution:
    from scipy.sparse import csr_array
    from scipy.sparse.linalg import spsolve
    from skfem import Basis, ElementTriP2, LinearForm
    from skfem.models.poisson import laplace

    basis = Basis(mesh, ElementTriP2(), intorder=2)
    stiffness = laplace.assemble(basis)
    # The torque of a stress function, in a form that counts the flat membrane over each hole too.
    torque = LinearForm(lambda v, w: -w.x[0] * v.grad[0] - w.x[1] * v.grad[1]).assemble(basis)
    unknown = _unknown_heights(basis)
    free = np.flatnonzero(unknown >= 0)
    spread = csr_array((np.ones(len(free)), (free, unknown[free])), shape=(basis.N, unknown.max() + 1))
    phi = spread @ np.atleast_1d(spsolve((spread.T @ stiffness @ spread).tocsc(), spread.T @ torque))
    load = LinearForm(lambda v, w: w.x[1] * v.grad[0] - w.x[0] * v.grad[1]).assemble(basis)
    psi = np.r_[0, spsolve(stiffness[1:, 1:].tocsc(), load[1:])]
    first, second = _stresses(basis, phi, psi)
    return _Solution(basis, phi, psi, float(torque @ phi), (((first - second) ** 2).sum(axis=0) * basis.dx).sum(axis=1))


def _unknown_heights(basis: Any) -> np.ndarray:
    """The unknown that gives phi at each node: one for all the rim of a hole, and none (-1) on the outline."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    facets = basis.mesh.boundary_facets()
    ends, middles = basis.mesh.facets[:, facets].ravel(), np.tile(basis.facet_dofs[0, facets], 2)
    _, group = connected_components(coo_array((np.ones(len(ends)), (ends, middles)), shape=(basis.N,) * 2), False)
    outline = group[basis.mesh.p[0].argmin()]
    return np.where(group == outline, -1, group - (group > outline))


def _stresses(basis: Any, phi: np.ndarray, psi: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    (x, y), slope = np.asarray(basis.global_coordinates()), basis.interpolate(phi).grad
    return np.array([slope[1], -slope[0]]), basis.interpolate(psi).grad + np.array([-y, x])


def _nodal_stress(found: _Solution) -> np.ndarray:
    from skfem import Basis

    at_nodes = Basis(found.basis.mesh, found.basis.elem, quadrature=(_NODES, np.ones(6)))
    nodes, stress = found.basis.element_dofs.T.ravel(), _stresses(at_nodes, found.phi, found.psi)[0]
    return np.array([np.bincount(nodes, part.ravel()) for part in stress]) / np.bincount(nodes)


def _about_centre_of_twist(found: _Solution) -> tuple[np.ndarray, np.ndarray]:
    """Twisting about another point adds a plane to the warping. About the centre of twist, no plane is left."""
    basis = found.basis
    (x, y), weights = np.asarray(basis.global_coordinates()).reshape(2, -1), np.sqrt(basis.dx.ravel())
    plane = np.array([np.ones_like(x), x, y]) * weights
    mean, *slope = np.linalg.lstsq(plane.T, np.ravel(basis.interpolate(found.psi)) * weights)[0]
    return found.psi - mean - slope @ basis.doflocs, np.array([-slope[1], slope[0]])


def _corners(shape: Any, sense: int) -> tuple[tuple[float, float], ...]:
    """The sharp outside (1) or inside (-1) corners."""
    corners = []
    for ring in (np.array(it.coords) for it in (shape.exterior, *shape.interiors)):
        ways = np.diff(ring[:, 0] + 1j * ring[:, 1])
        corners += [_pair(corner) for corner in ring[:-1][sense * np.angle(ways / np.roll(ways, 1)) > _SHARP]]
    return tuple(corners)


def _pair(point: np.ndarray) -> tuple[float, float]:
    return float(point[0]), float(point[1])
