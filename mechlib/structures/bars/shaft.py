"""The shaft in uniform torsion."""

from dataclasses import dataclass
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, exact, is_symbolic, positive, scalar, sign, tidy
from mechlib.structures.bars.cross_sections import CrossSection, Span, of_shaft, value_at
from mechlib.structures.bars.line import Applied, Line, Piece
from mechlib.structures.bars.line_result import LineResult, Symbols, both_ways
from mechlib.structures.engine.solution import Solution
from mechlib.structures.field import Field
from mechlib.structures.parts import RIGID


@dataclass(frozen=True, repr=False)
class ShaftReaction(Result):
    """What the supports at one position exert on the shaft."""

    torque: Scalar = quantity("F*L", "about +x")


@dataclass(frozen=True, repr=False)
class ParallelShaft(Result):
    """What a parallel member carries. ``stress`` is None if its cross-section is unknown."""

    torque: Scalar = quantity("F*L", "out of the cut")
    stress: Scalar | None = quantity("F/L^2", "greatest shear stress")


@dataclass(frozen=True, repr=False)
class ShaftResult(LineResult):
    """Reactions, and the fields ``torque``, ``stress``, ``twist_rate`` and ``rotation``."""

    symbols = Symbols("T", "chi", "theta", "tau", "G", "J", "C", "m", "F*L", "rad/L", "rad")

    def reaction(self, at: Scalar) -> ShaftReaction:
        """The torque of the supports at a position."""
        return ShaftReaction(self._reaction(at))

    @property
    def reactions(self) -> dict[Scalar, ShaftReaction]:
        """Every reaction by its position."""
        return {x: ShaftReaction(size) for x, size in self._reactions.items()}

    @property
    def torque(self) -> Field:
        """The internal torque, positive when its vector points out of the cut."""
        return self._force

    @property
    def twist_rate(self) -> Field:
        """The twist per length: T/GJ and any misfit."""
        return self._strain

    @property
    def rotation(self) -> Field:
        """The rotation about +x, in radians."""
        return self._movement

    def twist(self, start: Scalar | None = None, end: Scalar | None = None) -> Scalar:
        """The rotation of one end of a stretch against the other, by default of the whole shaft."""
        return self._strain.integral(start, end)

    def stress_at(self, x: Scalar, radius: Scalar, side: str = "right") -> Scalar:
        """The shear stress at a distance from the axis of a round shaft."""
        surface, algebra = self.stress(x, side), self.solution.algebra
        ends = [algebra.order(algebra.convert(x), algebra.convert(it.end)) for it in self.segments]
        index = next((i for i, it in enumerate(ends) if it == 1 or (it == 0 and side == "left")), -1)
        section = _round(self.segments[index].section)
        sizes = value_at(section.diameter, x), value_at(section.bore, x), positive(radius, "radius", or_zero=True)
        diameter, bore, radius = alike(*sizes)
        if -1 in (sign(tidy(diameter - 2 * radius, diameter)), sign(tidy(2 * radius - bore, diameter))):
            inner, outer = significant(bore / 2), significant(diameter / 2)
            raise ModelError(f"There is no material at radius {sizes[2]}. It lies between radii {inner} and {outer}.")
        return tidy(surface * 2 * radius / diameter)

    def parallel(self, name: str) -> ParallelShaft:
        """The torque and greatest stress in a parallel member."""
        return ParallelShaft(*self._parallel(name))

    def load_factor(self, **limits: Scalar) -> Scalar:
        """The factor on all loads that first reaches a limit: stress, twist_rate or rotation."""
        return tidy(1 / self._governing(list(self._usages(limits).values())))

    def least_diameter(self, **limits: Scalar) -> Scalar:
        """The smallest diameter of a uniform shaft within the limits of ``load_factor``. Any bore keeps its share."""
        diameter = _round(self._uniform()).diameter
        usages = [(3 if name == "stress" else 4, usage) for name, usage in self._usages(limits).items()]
        return self._governing([_root(tidy(usage * diameter**power), power) for power, usage in usages])

    def greatest_bore(self, **limits: Scalar) -> Scalar:
        """The widest bore of a uniform shaft of this diameter within the limits of ``load_factor``."""
        section = _round(self._uniform())
        diameter, bore, factor = alike(section.diameter, section.bore, self.load_factor(**limits))
        spare = tidy(diameter**4 - (diameter**4 - bore**4) / factor, diameter**4)
        if sign(spare) == -1:
            raise ModelError(f"Even a solid shaft of diameter {section.diameter} breaks a limit. Make it wider.")
        return tidy(_root(spare, 4))

    def _usages(self, limits: dict[str, Scalar]) -> dict[str, Scalar]:
        return {name: self._usage(self._limited(name), name, limit) for name, limit in limits.items()}

    def _limited(self, name: str) -> list[Scalar]:
        if name == "stress":
            return [sense * it for it in self._stress_range() for sense in (1, -1)]
        if name not in ("twist_rate", "rotation"):
            raise ModelError(f"{name} is no limit of a shaft. Use stress, twist_rate or rotation.")
        return both_ways(getattr(self, name))


def _round(section: CrossSection) -> CrossSection:
    if section.diameter is None:
        raise ModelError("This needs a round shaft. Give it G and a diameter; to find a size, any trial one will do.")
    return section


def _root(value: Scalar, degree: int) -> Scalar:
    return value ** (exact(1) / degree if is_symbolic(value) else 1 / degree)


class Shaft(Line):
    """A shaft from x = 0 to x = length, free to warp. Torques and rotations are right-handed about +x.

    Give ``GJ``, or ``G`` with ``J``, a ``diameter`` and any ``bore``, or a ThinWalled ``section``. A size may be a
    function of x, an expression in x, or a pair (start, end) for a straight taper. Each builder returns a new shaft.

    >>> result = Shaft(length=1500, G=80e3, diameter=40).clamp(0).torque(1500, 1e6).solve()
    >>> round(result.stress(0), 2), round(result.rotation(1500), 4), round(result.least_diameter(stress=60), 2)
    (79.58, 0.0746, 43.95)
    """

    kind = "shaft"

    def __init__(
        self,
        length: Scalar,
        GJ: Any = None,
        *,
        G: Any = None,
        J: Any = None,
        diameter: Any = None,
        bore: Any = 0,
        section: Any = None,
    ) -> None:
        length = positive(length, "length")
        super().__init__(length=length, section=of_shaft((0, length), GJ, G, J, diameter, bore, section))

    def clamp(self, at: Scalar, *, rotation: Scalar = 0) -> Self:
        """A support that stops rotation, or imposes it."""
        return self._hold(at, RIGID, scalar(rotation, "rotation"))

    def spring(self, at: Scalar, k: Scalar, *, rotation: Scalar = 0) -> Self:
        """A spring to the ground, of k torque per radian. With k = 0 there is none."""
        return self._hold(at, k, scalar(rotation, "rotation"))

    def stiffness(self, start: Scalar, end: Scalar, GJ: Any = None, **section: Any) -> Self:
        """Another cross-section between two positions, given as to ``Shaft``. G stays the shaft's unless given."""
        span = self._span(start, end)
        return self._with(Piece(*span, self._section(span, GJ, **section)))

    def parallel(
        self, name: str, start: Scalar, end: Scalar, GJ: Any = None, *, misfit: Scalar = 0, **section: Any
    ) -> Self:
        """A sleeve or a core joined to the shaft at two positions. Unjoined, it has a twist of ``misfit``."""
        span = self._span(start, end)
        return self._beside(name, span, self._section(span, GJ, **section), scalar(misfit, "misfit"))

    def torque(self, at: Scalar, size: Scalar) -> Self:
        """A point torque about +x."""
        return self._with(Applied(self._position(at), scalar(size, "The torque")))

    def distributed_torque(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """A torque per length: uniform, linear from ``size`` to ``end_size``, or a function of x."""
        return self._spread(start, end, size, end_size)

    def solve(self) -> ShaftResult:
        """Reactions and fields. A shaft with no support raises ModelError."""
        return ShaftResult(self, Solution(self.structure))

    def _section(
        self,
        span: Span,
        GJ: Any = None,
        *,
        G: Any = None,
        J: Any = None,
        diameter: Any = None,
        bore: Any = 0,
        section: Any = None,
    ) -> CrossSection:
        G = self.section.modulus if G is None and GJ is None else G
        return of_shaft(span, GJ, G, J, diameter, bore, section)
