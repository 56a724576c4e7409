"""A cantilever that tapers from one thin-walled section to another."""

from copy import copy
from dataclasses import dataclass
from typing import Any, Self

from mechlib.airframe.taper.cut import TaperedCut
from mechlib.airframe.taper.loads import Load, is_before, order, resultants, total, two_ends
from mechlib.airframe.taper.sections import between, both_ends
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, alike, positive, scalar, store
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Name, Point, as_point

_LEVELS = {"top": 0, "middle": 1, "bottom": 2}
_RESULTANTS = ("Mx", "My", "N", "Sx", "Sy", "T")


@internal("loads")
@dataclass(frozen=True, init=False, repr=False, eq=False)
class TaperedBeam:
    """A spar, box or wing whose nodes run straight from the ``root``, at z = 0, to the ``tip``, at z = length.

    Each end is a ``ThinWalled``. One of them may be just the places of the other's nodes. x is right and y up when
    you look at the tip. Load it as a cantilever, or give ``cut`` the moments and shear forces of one section.

    >>> spar = TaperedBeam.spar(2000, root_depth=400, tip_depth=200).force(2000, Fy=10e3)
    >>> root = spar.cut(0)
    >>> round(root.boom(1).Pz), round(root.Sy_w), round(root.q(2, 1), 1)
    (-50000, 5000, 12.5)
    """

    root: ThinWalled
    tip: ThinWalled
    length: Scalar
    loads: tuple[Load, ...]
    _sized: bool

    def __init__(self, root: Any, tip: Any, length: Scalar) -> None:
        root, tip = both_ends(root, tip)
        store(self, root=root, tip=tip, length=positive(length, "length"), loads=(), _sized=True)

    @classmethod
    def spar(
        cls,
        length: Scalar,
        root_depth: Scalar,
        tip_depth: Scalar,
        *,
        level: str = "middle",
        flange_area: Scalar | None = None,
        thickness: Scalar | None = None,
        shear_only: bool = True,
    ) -> Self:
        """A web between flange 1, above, and flange 2. Its "top", "middle" or "bottom" is the line that is ``level``.

        A web that is not ``shear_only`` carries direct stress too, and needs a thickness and a flange area.
        """
        if level not in list(_LEVELS):
            raise ModelError(f'level must be "top", "middle" or "bottom", but it is {level!r}.')
        if not shear_only and (flange_area is None or thickness is None):
            raise ModelError("A web that carries direct stress needs its thickness and the flange_area.")
        depths = alike(positive(root_depth, "root_depth"), positive(tip_depth, "tip_depth"))
        root, tip = ([(0, h * _LEVELS[level] / 2), (0, h * _LEVELS[level] / 2 - h)] for h in depths)
        section = ThinWalled(root, thickness=thickness, shear_only=shear_only).wall(1, 2)
        spar = cls(section.booms(1 if flange_area is None else flange_area), tip, length)
        store(spar, _sized=flange_area is not None)
        return spar

    def force(self, at: Scalar, *, Fx: Scalar = 0, Fy: Scalar = 0, through: Any = None) -> Self:
        """A force at one station, ``through`` a point (x, y), or else on the line that twists no section."""
        z = self._station(at)
        return self._loaded(Load(z, z, (scalar(Fx, "Fx"),) * 2, (scalar(Fy, "Fy"),) * 2, _point(through, "through")))

    def distributed(self, start: Scalar, end: Scalar, *, wx: Any = 0, wy: Any = 0, through: Any = None) -> Self:
        """A load per unit length. A pair of values makes it vary linearly."""
        start, end = self._station(start), self._station(end)
        if not is_before(start, end):
            raise ModelError(f"A distributed load must end outboard of its start, but it runs from {start} to {end}.")
        sizes = two_ends(wx, "wx"), two_ends(wy, "wy")
        return self._loaded(Load(start, end, *sizes, _point(through, "through"), spread=True))

    def torque(self, at: Scalar, size: Scalar) -> Self:
        """A torque at one station, anticlockwise when you look at the tip."""
        z = self._station(at)
        return self._loaded(Load(z, z, torque=scalar(size, "The torque")))

    def section(self, at: Scalar) -> ThinWalled:
        """The section at this distance from the root."""
        z, length = alike(self._station(at), self.length)
        return between(self.root, self.tip, z / length)

    def slope(self, node: Name) -> Point:
        """dx/dz and dy/dz of one node."""
        inner, outer = self.root.nodes[self.root._known(node)], self.tip.nodes[node]
        return Point(self._rate(inner.x, outer.x), self._rate(inner.y, outer.y))

    def cut(self, at: Scalar, *, through: Any = None, method: str | None = None, **given: Scalar) -> TaperedCut:
        """Boom loads and shear flow at one station, on the face that looks towards the tip.

        A beam with no loads takes that section's ``Mx``, ``My``, ``N``, ``Sx``, ``Sy``, ``through`` and ``T`` here.
        ``method`` "uniform" spreads the walls' share of the shear as in a uniform beam. "gradient" steps the flow by
        -dPz/dz at each boom, and is the default if boom areas vary along the span.
        """
        if unknown := [name for name in given if name not in _RESULTANTS]:
            raise ModelError(f"A cut has no {unknown[0]!r}. It takes {', '.join(_RESULTANTS)} and through.")
        if self.loads and (given or through is not None):
            raise ModelError("This beam has loads, which fix the forces at every cut. Give loads or forces, not both.")
        if not self.loads and not given:
            raise ModelError("Nothing loads this beam. Add a force, or give the cut its own Mx and Sy.")
        z = self._station(at)
        forces = {name: scalar(given.get(name, 0), name) for name in _RESULTANTS} | {
            "through": _point(through, "through")
        }
        forces |= resultants(self.loads, z, self.length) if self.loads else {}
        return TaperedCut(self, z, self.section(z), self._method(method), **forces)

    def _method(self, method: str | None) -> str:
        booms_alone = all(wall.shear_only for wall in self.root.walls)
        if method is None:
            return "gradient" if booms_alone and self.root.boom_areas != self.tip.boom_areas else "uniform"
        if method not in ("uniform", "gradient"):
            raise ModelError(f'method must be "uniform" or "gradient", but it is {method!r}.')
        if method == "gradient" and not booms_alone:
            raise ModelError('The "gradient" method needs walls that are all shear_only. Idealise the section first.')
        return method

    def _rate(self, inner: Scalar, outer: Scalar) -> Scalar:
        inner, outer, length = alike(inner, outer, self.length)
        return total([outer / length, -inner / length])

    def _station(self, z: Scalar) -> Scalar:
        z = scalar(z, "The position")
        if -1 in (order(0, z), order(z, self.length)):
            raise ModelError(f"z = {z} is off the beam, which runs from its root at 0 to its tip at {self.length}.")
        return z

    def _loaded(self, load: Load) -> Self:
        beam = copy(self)
        store(beam, loads=(*self.loads, load))
        return beam

    def __repr__(self) -> str:
        return f"TaperedBeam(length {self.length}, {len(self.root.boom_areas)} booms, {len(self.loads)} loads)"


def _point(value: Any, name: str) -> Point | None:
    return None if value is None else as_point(value, name)
