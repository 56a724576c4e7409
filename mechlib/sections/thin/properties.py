"""What a section is like before it is loaded: sizes, second moments, shear centre, torsion and warping constants."""

from functools import cached_property
from typing import Any

from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic, scalar, sign
from mechlib.sections.thin.cells import roman
from mechlib.sections.thin.graph import Graph, Leg
from mechlib.sections.thin.shapes import Shapes
from mechlib.sections.thin.sketch import sketch_of
from mechlib.sections.thin.theory import Theory
from mechlib.sections.thin.walls import Name, as_point


class Properties(Shapes):
    """Second moments are about the centroid, which is weighted by E, and count only what carries direct stress."""

    @cached_property
    def _graph(self) -> Graph:
        return Graph(sketch_of(self))

    @cached_property
    def _theory(self) -> Theory:
        return self._exact if self._symbolic else Theory(self, self._graph, exact=False)

    @cached_property
    def _exact(self) -> Theory:
        return Theory(self, self._graph, exact=True)

    def _theory_for(self, *values: Scalar) -> Theory:
        return self._exact if is_symbolic(*values) else self._theory

    @property
    def A(self) -> Scalar:
        """The area that carries direct stress."""
        theory = self._theory
        _ = theory.EA
        return theory.calculus.neat(theory.total((theory.t * theory.length)[theory.direct]) + theory.B.sum())

    @property
    def normal_centre(self) -> Any:
        """The point at which an axial force causes no bending."""
        return self.notation.point(*self._theory.centroid)

    @property
    def centroid(self) -> Any:
        """The normal centre: the centroid, weighted by E where the parts differ."""
        return self.normal_centre

    @property
    def inertia(self) -> Tensor2:
        """The second moments as a tensor, whose ``angle`` is that of the axis about which they are greatest."""
        return self._tensor(self.Ixx, self.Iyy, self.Ixy)

    @property
    def stiffness(self) -> Tensor2:
        """As ``inertia``, with E under the integrals."""
        return self._tensor(self.EIxx, self.EIyy, self.EIxy)

    def _tensor(self, xx: Scalar, yy: Scalar, xy: Scalar) -> Tensor2:
        return Tensor2(xx, yy, -xy)

    @property
    def Ixx(self) -> Scalar:
        """The integral of y² dA."""
        return self._over_E(self._theory.EI[0], "Ixx")

    @property
    def Iyy(self) -> Scalar:
        """The integral of x² dA."""
        return self._over_E(self._theory.EI[1], "Iyy")

    @property
    def Ixy(self) -> Scalar:
        """The integral of x y dA."""
        return self._over_E(self._theory.EI[2], "Ixy")

    @property
    def EA(self) -> Scalar:
        """The axial stiffness."""
        return self._needing("E", "EA").EA

    @property
    def EIxx(self) -> Scalar:
        """The integral of E y² dA."""
        return self._needing("E", "A bending stiffness").EI[0]

    @property
    def EIyy(self) -> Scalar:
        """The integral of E x² dA."""
        return self._needing("E", "A bending stiffness").EI[1]

    @property
    def EIxy(self) -> Scalar:
        """The integral of E x y dA."""
        return self._needing("E", "A bending stiffness").EI[2]

    @property
    def shear_centre(self) -> Any:
        """The point through which a shear force causes no twist, and about which a torque turns the section."""
        if self._graph.cells:
            self._theory.require("thickness", "The shear centre of a closed section")
        return self.notation.point(*self._theory.shear_centre)

    @property
    def J(self) -> Scalar:
        """The torsion constant: Bredt-Batho for the cells, and s t³/3 for each wall that belongs to none."""
        theory = self._needing("thickness", "The torsion constant")
        if not self._one_G:
            raise ModelError(f"The walls differ in G, so ask for {self.notation('GJ')}, not {self.notation('J')}.")
        return theory.calculus.neat(theory.GJ / theory.G[0, 0])

    @property
    def GJ(self) -> Scalar:
        """The torsional stiffness."""
        return self._twistable.GJ

    @property
    def GJ_closed(self) -> Scalar:
        """The cells' part of the torsional stiffness."""
        return self._twistable.GJ_closed

    @property
    def GJ_open(self) -> Scalar:
        """The open walls' part of the torsional stiffness."""
        return self._twistable.GJ_open

    @property
    def Gamma(self) -> Scalar:
        """The warping, or torsion-bending, constant: the integral of the sectorial coordinate squared."""
        return self._over_E(self._warping_stiffness, "Gamma")

    @property
    def EGamma(self) -> Scalar:
        """The warping stiffness."""
        self._theory.require("E", "The warping stiffness")
        return self._warping_stiffness

    @cached_property
    def _warping_stiffness(self) -> Scalar:
        theory = self._theory
        along, at_nodes = theory.sectorial(as_point(self.shear_centre, "The shear centre"))
        mean = theory.mean(along, at_nodes)
        stiffness = theory.weighted((along - mean) ** 2, (at_nodes - mean) ** 2)
        return theory.calculus.neat(stiffness, 1e-8 * theory.EA * theory.graph.sketch.size**4)

    @cached_property
    def bending_flexibility(self) -> Tensor2:
        """Curvature per unit moment: xx is -u'' for a unit My, yy is -v'' for a unit Mx, and xy couples them."""
        theory = self._needing("E", "Curvature")
        (xx, xy), (_, yy) = theory.gradient(1, 0), theory.gradient(0, 1)
        return Tensor2(xx, yy, xy)

    @cached_property
    def shear_flexibility(self) -> Tensor2:
        """Shear strain per unit force through the shear centre: the integral of q_i q_j/(G t) ds for unit Sx and Sy."""
        theory = self._twistable
        with_x, with_y = (theory.flow_through_shear_centre(*load) for load in ((1, 0), (0, 1)))
        weight = theory.length / (theory.G * theory.t)
        xx, yy, xy = (theory.total(a * b * weight) for a, b in ((with_x, with_x), (with_y, with_y), (with_x, with_y)))
        return Tensor2(xx, yy, theory.calculus.neat(xy, xx + yy))

    @property
    def cell_areas(self) -> dict[str, Scalar]:
        """The area inside each cell's mid-line. Cells are named I, II, III ... in order along the first axis."""
        return {roman(cell): self._theory.calculus.neat(area) for cell, area in enumerate(self._theory.cell_areas, 1)}

    def length(self, *wall: Name) -> Scalar:
        """The developed length of one wall, or of all together."""
        lengths = self._theory.length[:, 0]
        return self._theory.calculus.neat(lengths[self._find(wall)[0]] if wall else lengths.sum())

    def point(self, *wall: Name, at: Scalar | None = None, s: Scalar | None = None) -> Any:
        """The point at a fraction ``at``, or a distance ``s``, along a wall."""
        (row, forward), theory = self._find(wall), self._theory_for(at, s)
        return self._place(theory, row, self._fraction(theory, row, forward, at, s))

    def swept_area(self, *wall: Name, about: Any = (0, 0)) -> Scalar:
        """The area that a ray from a point sweeps along a wall, anticlockwise positive."""
        (row, forward), pole = self._find(wall), as_point(about, "about")
        theory = self._theory_for(*pole)
        return theory.total(theory.swept(*theory.calculus.array(pole))[[row]] * (1 if forward else -1) / 2)

    @property
    def _one_E(self) -> bool:
        return len(set(self._theory.calculus.array(self._theory.moduli))) <= 1

    @property
    def _one_G(self) -> bool:
        return len(set(self._theory.G[:, 0])) == 1

    def _over_E(self, stiffness: Scalar, name: str) -> Scalar:
        if not self._one_E:
            raise ModelError(
                f"The parts differ in E, so ask for {self.notation('E' + name)}, not {self.notation(name)}."
            )
        return self._theory.calculus.neat(stiffness / self._theory.calculus.convert(self._theory.moduli[0]))

    def _needing(self, what: str, purpose: str) -> Theory:
        self._theory.require(what, purpose)
        return self._theory

    @property
    def _twistable(self) -> Theory:
        self._theory.require("thickness", "A stiffness in shear or torsion")
        return self._needing("G", "A stiffness in shear or torsion")

    def _place(self, theory: Theory, row: int, fraction: Scalar) -> Any:
        if self.walls[row].developed is not None and not is_symbolic(fraction):
            likely = theory.graph.sketch.outline(row, fraction)
            return self.notation.point(float(likely.real), float(likely.imag))
        x, y = (theory.calculus.at(axis[row], [fraction])[0] for axis in (theory.x, theory.y))
        return self.notation.point(*theory.point(x, y))

    def _fraction(self, theory: Theory, row: int, forward: bool, at: Scalar | None, s: Scalar | None) -> Scalar:
        """The fraction from the wall's own start, given one from the node that was named first."""
        if (at is None) == (s is None):
            raise ModelError("Give either at, a fraction of the wall's length, or s, a distance along it.")
        if is_symbolic(at, s) and not theory.calculus.exact:
            raise ModelError("This was solved in numbers. For a formula, make the load or a dimension a symbol too.")
        length, convert = theory.length[row, 0], theory.calculus.convert
        fraction = convert(scalar(at, "at")) if s is None else convert(scalar(s, "s")) / length
        if sign(theory.calculus.neat(fraction * (1 - fraction), 1e3)) == -1:
            given = f"at is a fraction from 0 to 1, but it is {at}" if s is None else f"s is {s}"
            raise ModelError(f"Wall {self.walls[row].name} is {length} long, and {given}.")
        fraction = fraction if theory.calculus.exact else min(max(fraction, 0.0), 1.0)
        return fraction if forward else 1 - fraction

    def _cut(self, theory: Theory, cut: Any) -> tuple[Leg, Scalar]:
        """The leg and own fraction that (1, 2), (1, 2, 0.5), "nose" or ("nose", 0.5) stands for."""
        parts = tuple(cut) if isinstance(cut, tuple | list) else (cut,)
        named = 1 if parts and isinstance(parts[0], str) and parts[0] not in self.nodes else 2
        row, forward = self._find(parts[:named])
        at = parts[named] if len(parts) > named else 0
        return theory.graph.legs[2 * row + (not forward)], self._fraction(theory, row, forward, at, None)
