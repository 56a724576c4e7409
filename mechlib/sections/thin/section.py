"""The thin-walled section, and the loads that it can be given."""

from dataclasses import replace
from typing import Any, ClassVar

from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar
from mechlib.core.tables import Row
from mechlib.sections.thin.bending import Bending, temperatures_in
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.flow import ShearFlow, Torsion, known_rows
from mechlib.sections.thin.idealisation import Idealisation, idealise
from mechlib.sections.thin.properties import Properties
from mechlib.sections.thin.temperature import Temperature
from mechlib.sections.thin.walls import Point, as_point


@internal("notation")
class ThinWalled(Properties, Result):
    """A cross-section of thin walls and booms: open, closed, with many cells, or mixed. x is right and y up.

    Give the nodes, as {name: point} or as a list that is numbered from 1, and join them with ``wall``, ``arc`` and
    ``curve``; or start from a shape such as ``channel`` or ``box``. The thickness and moduli given here serve every
    wall that has none of its own, and may be left out until a question needs them. With ``shear_only``, booms carry
    all the direct stress.

    >>> section = ThinWalled([(60, 70), (0, 70), (0, -70), (60, -70)], thickness=2).wall(1, 2, 3, 4)
    >>> round(section.shear_centre.x, 1)
    -21.6
    >>> round(section.shear(Sy=10e3).q(3, 2, at=0.5), 1)
    81.4
    """

    _steps = "mechlib.steps.thin.section:section_steps"
    _figure = "mechlib.draw.thin.figures:section_figure"

    _Bending: ClassVar[type[Bending]] = Bending
    _ShearFlow: ClassVar[type[ShearFlow]] = ShearFlow
    _Torsion: ClassVar[type[Torsion]] = Torsion

    def stress(
        self, *, Mx: Scalar = 0, My: Scalar = 0, N: Scalar = 0, through: Any = None, dT: Temperature | None = None
    ) -> Bending:
        """Direct stress. Positive Mx stretches the side y > 0, and positive My the side x > 0.

        The tensile force N acts ``through`` a point, or else through the centroid. A rise in temperature ``dT`` is one
        value, a smooth function of x and y, or {wall or boom: value}, with a pair for a wall's two ends.
        """
        loads, point = self._loads(Mx=Mx, My=My, N=N), () if through is None else as_point(through, "through")
        theory = self._theory_for(*loads, *point, *temperatures_in(self, dT))
        Mx, My, N, *place = map(theory.calculus.convert, (*loads, *point))
        if place:
            x, y = theory.point(*(mine - centre for mine, centre in zip(place, theory.centroid, strict=True)))
            Mx, My = theory.calculus.neat(Mx + N * y, Mx), theory.calculus.neat(My + N * x, My)
        return self._Bending(self, Mx, My, N, dT, theory)

    def shear(self, *, Sx: Scalar = 0, Sy: Scalar = 0, through: Any = None, T: Scalar = 0) -> ShearFlow:
        """Shear flow for a force ``through`` a point, or else the shear centre, and any further torque T."""
        loads, point = self._loads(Sx=Sx, Sy=Sy, T=T), () if through is None else as_point(through, "through")
        theory = self._theory_for(*loads, *point)
        Sx, Sy, T, *place = map(theory.calculus.convert, (*loads, *point))
        return self._ShearFlow(self, Sx, Sy, Point(*place) if place else None, T, theory)

    def twist(self, T: Scalar) -> Torsion:
        """Stress, rate of twist and warping under an anticlockwise torque, with the section free to warp."""
        theory = self._theory_for(*self._loads(T=T))
        zero, T = map(theory.calculus.convert, (0, T))
        return self._Torsion(self, zero, zero, None, T, theory)

    def sectorial(self, centre: Any = None, *, zero_at: Any = None) -> Distribution:
        """The sectorial coordinate omega: twice the area swept about a centre of twist, by default the shear centre.

        In the walls of cells it includes their shear strain, so that the warping is always -omega times the rate of
        twist. Its mean is zero, unless ``zero_at`` gives a node, or a wall and a fraction such as (1, 2, 0.5).
        """
        return self._sectorial(centre, zero_at)

    def idealise(self, *, Mx: Scalar = 0, My: Scalar = 0, N: Scalar = 0, stress: Any = None) -> Idealisation:
        """Lump the walls into booms at the nodes, for the stress pattern of these loads or of {node: stress}.

        Only ratios matter, so ``Mx=1`` will do. The result's ``section`` is the idealised section.
        """
        return idealise(self, self._loads(Mx=Mx, My=My, N=N), stress)

    def _sectorial(self, centre: Any, zero_at: Any, *others: Scalar) -> Distribution:
        pole = () if centre is None else as_point(centre, "The centre of twist")
        theory = self._theory_for(*pole, *others)
        if theory.graph.cells:
            theory.require("thickness", "The warping of a closed section")
        along, at_nodes = theory.sectorial(Point(*theory.calculus.array(pole)) if pole else theory.shear_centre)
        if zero_at is None:
            datum = theory.mean(along, at_nodes)
        elif isinstance(zero_at, tuple | list):
            leg, fraction = self._cut(theory, zero_at)
            datum = theory.calculus.at(along[leg.wall], [fraction])[0]
        else:
            datum = at_nodes[theory.graph.sketch.index[self._known(zero_at)]]
        omega = Distribution(self, "omega", "L^2", along - datum, at_nodes - datum)
        if theory.calculus.exact or theory.calculus.size(along - datum) > 1e-11 * theory.graph.sketch.size**2:
            return omega
        return replace(omega, _along=0 * along, _at_booms=0 * at_nodes)  # A section that does not warp.

    @staticmethod
    def _solid() -> Any:
        """The same book's solid section, loaded only by those who need it."""
        from mechlib.sections.solid.section import Section

        return Section

    def _loads(self, **loads: Scalar) -> list[Scalar]:
        return [scalar(value, self.notation(name)) for name, value in loads.items()]

    def _rows(self) -> list[Row]:
        _ = self._theory  # An impossible section says why, instead of showing an empty table.
        E, G = "" if self._one_E else "E", "" if self._one_G else "G"
        moments = [
            (f"{E}I{axes}", lambda name=f"{E}I{axes}": getattr(self, name), "F*L^2" if E else "L^4", meaning)
            for axes, meaning in (("xx", "second moment"), ("yy", "second moment"), ("xy", "product moment"))
        ]
        asked = (
            ("A", lambda: self.A, "L^2", "area"),
            ("x_C", lambda: self.normal_centre[0], "L", "centroid"),
            ("y_C", lambda: self.normal_centre[1], "L", "centroid"),
            *moments,
            ("x_S", lambda: self.shear_centre[0], "L", "shear centre"),
            ("y_S", lambda: self.shear_centre[1], "L", "shear centre"),
            (f"{G}J", lambda: getattr(self, f"{G}J"), "F*L^2" if G else "L^4", "torsion constant"),
        )
        return self.notation.rows(known_rows(asked))

    def __repr__(self) -> str:
        return f"ThinWalled({len(self._nodes)} nodes, {len(self._walls)} walls, {len(self._booms)} booms)"

    def _repr_markdown_(self) -> str:
        return super()._repr_markdown_() if self._walls else repr(self)
