"""Torsion bending: an open section whose warping is restrained."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

from mechlib.airframe.constraint.profile import Profile, neat
from mechlib.airframe.constraint.span import Load
from mechlib.airframe.constraint.twisting import Constants, Twisted, Twisting
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, scalar
from mechlib.core.tables import Row
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.flow import known_rows
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import as_point


class Segment(NamedTuple):
    start: Scalar
    end: Scalar
    section: ThinWalled | None
    GJ: Scalar
    EGamma: Scalar


def _segment(start: Scalar, end: Scalar, section: Any, GJ: Scalar | None, EGamma: Scalar | None) -> Segment:
    if section is None and GJ is not None and EGamma is not None:
        return Segment(start, end, None, positive(GJ, "GJ"), positive(EGamma, "EGamma", or_zero=True))
    if not isinstance(section, ThinWalled) or GJ is not None or EGamma is not None:
        raise ModelError("Give either a ThinWalled section that has E and G, or both GJ and EGamma.")
    if section.cell_areas:
        raise ModelError("Torsion bending is for open sections. For a closed one, use FourBoomBox or ShearLag.")
    return Segment(start, end, section, section.GJ, section.EGamma)


@internal("forces", "segments")
class TorsionBending(Twisting):
    """An open-section beam from z = 0 to its length, with any supports, torques and steps in thickness.

    Give a ``ThinWalled`` section that has E and G (for stresses their ratio will do), or else GJ and EGamma.

    >>> channel = ThinWalled.channel(40, 80, 2, E=70e3, G=26e3)
    >>> result = TorsionBending(800, channel).clamp(0).torque(800, 5e3).solve()
    >>> round(result.twist(800), 4), round(result.free_twist(800), 4), round(result.stress(0)(1), 1)
    (0.1219, 0.3606, 44.3)
    """

    forces: tuple[tuple[Load, Load], ...] = ()

    def __init__(
        self, length: Scalar, section: ThinWalled | None = None, *, GJ: Scalar = None, EGamma: Scalar = None
    ) -> None:
        super().__init__(length)
        self.section, self.segments = section, (_segment(0, self.length, section, GJ, EGamma),)

    def segment(
        self, start: Scalar, end: Scalar, section: ThinWalled | None = None, *, GJ: Scalar = None, EGamma: Scalar = None
    ) -> Self:
        """Give one length other stiffnesses, or a section of the same mid-line with other thicknesses."""
        new = _segment(*self._stretch(start, end, "a segment"), section, GJ, EGamma)
        if (section is None) != (self.section is None):
            raise ModelError("Give every segment a section, or every segment GJ and EGamma.")
        if section is not None and self.section is not None:
            size, centres = section.length(), zip(section.shear_centre, self.section.shear_centre, strict=True)
            if section.nodes != self.section.nodes or any(neat(a - b, 1e3 * size) != 0 for a, b in centres):
                raise ModelError(
                    "A step must keep the mid-line and the shear centre, or the two lengths would not warp alike. "
                    "Scale all the thicknesses together."
                )
        return self._with(segments=(*self.segments, new))

    def force(self, at: Scalar, *, Fx: Scalar = 0, Fy: Scalar = 0, through: Any = None) -> Self:
        """Apply a force ``through`` a point of the section, or else through its shear centre."""
        Fx, Fy, at = scalar(Fx, "Fx"), scalar(Fy, "Fy"), self._position(at, "a force")
        return self.torque(at, self._moment(Fx, Fy, through))._with(forces=(*self.forces, (Load(at, Fx), Load(at, Fy))))

    def distributed(self, start: Scalar, end: Scalar, *, wx: Scalar = 0, wy: Scalar = 0, through: Any = None) -> Self:
        """Apply an even force per unit length ``through`` a point, or else through the shear centre."""
        pair = self._spread(start, end, scalar(wx, "wx")), self._spread(start, end, scalar(wy, "wy"))
        return self.distributed_torque(start, end, self._moment(wx, wy, through))._with(forces=(*self.forces, pair))

    def _moment(self, along_x: Scalar, along_y: Scalar, through: Any) -> Scalar:
        if self.section is None:
            raise ModelError("A force needs a section, to find its arm. With GJ and EGamma alone, apply its torque.")
        if through is None:
            return 0 * (along_x + along_y)
        x, y = (
            mine - centre for mine, centre in zip(as_point(through, "through"), self.section.shear_centre, strict=True)
        )
        return along_y * x - along_x * y

    def solve(self) -> "TorsionBendingResult":
        """Find the twist, the two shares of the torque, and the stresses."""
        places = [z for it in self.segments for z in it[:2]]
        stations = self._stations(places, [value for it in self.segments for value in it[3:]])
        spans = [(stations.index(it.start), stations.index(it.end), it) for it in self.segments[::-1]]
        parts = tuple(next(it for first, last, it in spans if first <= n < last) for n in range(len(stations.z) - 1))
        constants = tuple(Constants(*map(stations.convert, (it.EGamma, it.GJ, 1, 0))) for it in parts)
        return TorsionBendingResult(self, stations, constants, parts)


@dataclass(frozen=True, repr=False, eq=False)
class TorsionBendingResult(Twisted):
    """Profiles along the span, and distributions round the section at any z."""

    _parts: tuple[Segment, ...]

    _steps = "mechlib.steps.constraint.open_beam:torsion_bending_steps"
    _figure = "mechlib.draw.constraint.figures:open_beam_figure"

    @property
    def T_J(self) -> Profile:
        """The St Venant share of the torque, GJ θ'."""
        return self.twist_rate.scaled(it.K for it in self._constants)

    @property
    def T_Gamma(self) -> Profile:
        """The share that bending of the walls carries, -EΓ θ'''."""
        return self.bimoment.slope()

    @cached_property
    def bimoment(self) -> Profile:
        """-EΓ θ'': the integral of the direct stress times 2A_R over the section."""
        return self.twist_rate.slope().scaled(-it.M for it in self._constants)

    def warping(self, at: Scalar) -> Distribution:
        """The movement along +z."""
        return (self._omega(at, "right")[0] * -self.twist_rate(at)).renamed("w", "L")

    def warping_stress(self, at: Scalar, side: str = "right") -> Distribution:
        """The direct stress that the restraint causes."""
        omega, EGamma = self._omega(at, side)
        theory = omega._theory
        stress = Distribution(omega.section, "sigma", "F/L^2", theory.E * omega._along, theory.boom_E * omega._at_booms)
        return stress * (self.bimoment(at, side) / (EGamma or 1))

    def warping_flow(self, at: Scalar, side: str = "right") -> Distribution:
        """The shear flow that carries ``T_Gamma``."""
        omega, EGamma = self._omega(at, side)
        flow = Distribution(omega.section, "q", "F/L", omega._theory._opened(omega._along, omega._at_booms), None, True)
        return flow * (self.T_Gamma(at, side) / (EGamma or 1))

    def bending_stress(self, at: Scalar, side: str = "right") -> Distribution:
        """The direct stress that the forces would cause if they passed through the shear centre."""
        Mx, My = self._moments(at, side)
        return self._omega(at, side)[0].section.stress(Mx=Mx, My=My).sigma

    def stress(self, at: Scalar, side: str = "right") -> Distribution:
        """The whole direct stress, tension positive."""
        return self.bending_stress(at, side) + self.warping_stress(at, side)

    def _omega(self, z: Scalar, side: str) -> tuple[Distribution, Scalar]:
        index = self.torque.piece_at(scalar(z, "The position"), side)
        if index is None and len(self.model.segments) > 1:
            raise ModelError(f"Which segment holds z = {z} depends on the symbols.")
        if (section := self._parts[index or 0].section) is None:
            raise ModelError("Warping and stresses need a section. GJ and EGamma give only twist, torque and bimoment.")
        return section._sectorial(None, None, self._stations.length), self._constants[index or 0].M

    def _moments(self, z: Scalar, side: str) -> tuple[Scalar, Scalar]:
        """Mx and My."""
        My, Mx = (self._stations.convert(-beam.moment(z, side=side) if beam else 0) for beam in self._beams)
        return Mx, My

    @cached_property
    def _beams(self) -> list[Any]:
        """The beam in each plane. A clamp holds it in bending too, and a fork is a simple support."""
        model = self.model
        planes = [[pair[axis] for pair in model.forces if pair[axis].size != 0] for axis in (0, 1)]
        if not any(planes):
            return [None, None]
        from mechlib.structures.beam import Beam

        beam, supports = Beam(model.length, EI=1), [it for it in model.supports if it.holds_twist]
        if len(model.segments) > 1 and sum(1 + (it.warping is not None) for it in supports) > 2:
            raise ModelError(
                "Bending of a stepped beam on redundant supports is for Beam. Ask for warping_stress here."
            )
        for support in supports:
            beam = beam.pin(support.z) if support.warping is None else beam.clamp(support.z)
        solved = []
        for loads in planes:
            loaded = beam
            for it in loads:
                point = it.end is None
                loaded = loaded.force(it.start, it.size) if point else loaded.distributed(it.start, it.end, it.size)
            solved.append(loaded.solve() if loads else None)
        return solved

    def _rows(self) -> list[Row]:
        length = self.model.length
        asked = (
            ("mu", lambda: self.mu, "1/L", "rate of decay"),
            ("theta_L", lambda: self.twist(length), "deg", "twist at z = L"),
            ("theta_free", lambda: self.free_twist(length), "deg", "the same with free warping"),
            ("B_0", lambda: self.bimoment(0), "F*L^2", "bimoment at z = 0"),
            ("sigma_0", lambda: self.stress(0).peak().value, "F/L^2", "greatest direct stress at z = 0"),
        )
        return known_rows(asked)
