"""The load factor and the rates of rotation on a curved flight path. Speeds are true airspeeds."""

from dataclasses import KW_ONLY, dataclass, field

from mechlib.airframe.air import GRAVITY
from mechlib.airframe.flight_data import optional, store_checked, together
from mechlib.core.checks import one_of
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, positive, radians, scalar, sign, store, tidy
from mechlib.core.tables import Row


def _corner_speed(stall_speed: Scalar, n: Scalar) -> Scalar:
    it = together(V_s=positive(stall_speed, "stall_speed"), n=positive(n, "n"))
    return it.V_s * maths(it.n).sqrt(it.n)


@internal("given")
@dataclass(frozen=True, repr=False)
class PullOut(Result):
    """A path that curves upwards in a vertical plane, ``dive`` below the horizontal. Give its radius or n.

    >>> from mechlib import deg
    >>> round(PullOut(V=120, radius=500, dive=60 * deg).n, 3)
    3.436
    """

    V: Scalar
    _: KW_ONLY
    radius: Scalar = None
    n: Scalar = None
    dive: Scalar = 0
    g: Scalar = GRAVITY
    given: str = field(init=False)

    _steps = "mechlib.steps.flight.manoeuvres:pull_out_steps"

    def __post_init__(self) -> None:
        store(self, given=one_of(radius=self.radius, n=self.n))
        store_checked(self, V=positive, radius=optional(positive), n=optional(scalar), dive=radians, g=positive)
        weight_share = tidy(maths(self.dive).cos(self.dive), 1)
        if self.given == "radius":
            store(self, n=tidy(self.V**2 / (self.g * self.radius) + weight_share, 1))
        elif sign(tidy(self.n - weight_share, 1)) in (-1, 0):
            raise ModelError(f"The path curves upwards only if n exceeds cos(dive) = {significant(weight_share)}.")
        else:
            store(self, radius=tidy(self.V**2 / (self.g * (self.n - weight_share))))

    @classmethod
    def tightest(cls, stall_speed: Scalar, n: Scalar, *, dive: Scalar = 0, g: Scalar = GRAVITY) -> "PullOut":
        """The pull-out at the limit n on the point of stalling, which has the greatest pitch rate."""
        return cls(_corner_speed(stall_speed, n), n=n, dive=dive, g=g)

    @property
    def pitch_rate(self) -> Scalar:
        """Nose-up, in radians a second."""
        return tidy(self.V / self.radius)

    def _rows(self) -> list[Row]:
        return [
            Row("n", self.n, "", "load factor"),
            Row("R", self.radius, "L", "radius"),
            Row("omega", self.pitch_rate, "rad/s", "pitch rate"),
        ]


@internal("given")
@dataclass(frozen=True, repr=False)
class Turn(Result):
    """A level, correctly banked turn. Give its radius, its load factor n or its bank angle.

    >>> from mechlib import deg
    >>> turn = Turn(V=80, bank=60 * deg)
    >>> round(turn.n, 6), round(turn.radius)
    (2.0, 377)
    """

    V: Scalar
    _: KW_ONLY
    radius: Scalar = None
    n: Scalar = None
    bank: Scalar = None
    g: Scalar = GRAVITY
    given: str = field(init=False)

    _steps = "mechlib.steps.flight.manoeuvres:turn_steps"
    _figure = "mechlib.draw.flight:turn_figure"

    def __post_init__(self) -> None:
        store(self, given=one_of(radius=self.radius, n=self.n, bank=self.bank))
        size = optional(positive)
        store_checked(self, V=positive, radius=size, n=size, bank=optional(radians), g=positive)
        tangent, of = self._tangent(), maths(self.V)
        found = {"radius": self.V**2 / (self.g * tangent), "n": of.sqrt(1 + tangent**2), "bank": of.atan(tangent)}
        store(self, **{name: tidy(value) for name, value in found.items() if name != self.given})

    def _tangent(self) -> Scalar:
        of = maths(self.V)
        if self.given == "radius":
            return self.V**2 / (self.g * self.radius)
        if self.given == "n":
            if sign(self.n - 1) in (-1, 0):
                raise ModelError(f"A level turn needs more lift than weight, so n must exceed 1, but it is {self.n}.")
            return of.sqrt(self.n**2 - 1)
        if {sign(self.bank), sign(tidy(of.pi / 2 - self.bank, 1))} & {-1, 0}:
            raise ModelError("A level turn needs a bank between 0 and 90 degrees, in radians: write 60*deg.")
        return of.tan(self.bank)

    @classmethod
    def tightest(cls, stall_speed: Scalar, n: Scalar, *, g: Scalar = GRAVITY) -> "Turn":
        """The turn at the limit n on the point of stalling, which has the greatest rate of turn."""
        return cls(_corner_speed(stall_speed, n), n=n, g=g)

    @property
    def turn_rate(self) -> Scalar:
        """About the vertical, in radians a second."""
        return tidy(self.V / self.radius)

    @property
    def yaw_rate(self) -> Scalar:
        """The part of the turn rate about the aircraft's own vertical axis."""
        return tidy(self.turn_rate / self.n)

    @property
    def pitch_rate(self) -> Scalar:
        """The part of the turn rate about the line of the wings."""
        return tidy(self.turn_rate * maths(self.bank).sin(self.bank))

    def _rows(self) -> list[Row]:
        return [
            Row("phi", self.bank, "deg", "bank angle"),
            Row("n", self.n, "", "load factor"),
            Row("R", self.radius, "L", "radius"),
            Row("omega", self.turn_rate, "rad/s", "rate of turn"),
            Row("omega_yaw", self.yaw_rate, "rad/s", "yaw rate"),
            Row("omega_pitch", self.pitch_rate, "rad/s", "pitch rate"),
        ]
