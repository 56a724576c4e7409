"""A landing on the main wheels, whose legs push with a constant force until the aircraft stops sinking."""

from dataclasses import KW_ONLY, dataclass, field, replace
from types import SimpleNamespace

from mechlib.airframe.air import GRAVITY
from mechlib.airframe.flight_data import not_negative, optional, store_checked, together
from mechlib.core.checks import one_of
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, number, positive, scalar, sign, tidy
from mechlib.core.tables import Row


@internal("behind", "below", "friction", "ahead", "clearance")
@dataclass(frozen=True)
class Landing:
    """An aircraft that touches down at a ``sink_rate``, with its wings still giving some ``lift``.

    >>> touchdown = Landing(weight=24e3, sink_rate=3, lift=16e3).solve(stroke=0.25)
    >>> round(touchdown.n, 2), round(touchdown.reaction)
    (2.83, 52037)
    """

    weight: Scalar
    sink_rate: Scalar
    _: KW_ONLY
    lift: Scalar = 0
    pitch_inertia: Scalar | None = None
    g: Scalar = GRAVITY
    behind: Scalar = 0
    below: Scalar = 0
    friction: Scalar = 0
    ahead: Scalar | None = None
    clearance: Scalar | None = None

    def __post_init__(self) -> None:
        store_checked(
            self,
            **dict.fromkeys(("weight", "sink_rate", "g"), positive),
            **dict.fromkeys(("lift", "below", "friction"), not_negative),
            **dict.fromkeys(("pitch_inertia", "ahead", "clearance"), optional(positive)),
            behind=scalar,
        )

    def main_wheels(self, *, behind: Scalar, below: Scalar, friction: Scalar = 0) -> "Landing":
        """They touch ``behind`` and ``below`` the CG, and the ground drags on them with ``friction`` times its push."""
        return replace(self, behind=behind, below=below, friction=friction)

    def nose_wheel(self, *, ahead: Scalar, clearance: Scalar) -> "Landing":
        """It is ``ahead`` of the CG, and ``clearance`` above the ground as the main wheels touch."""
        return replace(self, ahead=ahead, clearance=clearance)

    def solve(self, *, reaction: Scalar | None = None, stroke: Scalar | None = None) -> "Touchdown":
        """Give the vertical ``reaction`` of all the main wheels, or the ``stroke`` through which the CG sinks."""
        given = one_of(reaction=reaction, stroke=stroke)
        size = optional(positive)
        it = together(**vars(self), reaction=size(reaction, "reaction"), stroke=size(stroke, "stroke"))
        if given == "stroke":
            it.reaction = tidy(it.weight * (1 + it.sink_rate**2 / (2 * it.g * it.stroke)) - it.lift)
        n = (it.reaction + it.lift) / it.weight
        if sign(it.reaction) in (-1, 0):
            raise ModelError("This lift alone stops the aircraft within the stroke. Give less lift or less stroke.")
        if sign(n - 1) in (-1, 0):
            raise ModelError(
                f"A reaction of {significant(it.reaction)} never stops the sinking: with the lift, it must exceed "
                "the weight. It is the total on all the main wheels."
            )
        slowing = (n - 1) * it.g
        time = it.sink_rate / slowing
        return Touchdown(it, given, *map(tidy, (it.reaction, n, slowing, time, it.sink_rate * time / 2)))


@internal("data", "given")
@dataclass(frozen=True, repr=False)
class Touchdown(Result):
    """The stroke of a landing. Deceleration is upwards; pitching is positive nose-up."""

    data: SimpleNamespace = field(compare=False)
    given: str
    reaction: Scalar
    n: Scalar
    deceleration: Scalar
    time: Scalar
    stroke: Scalar

    _steps = "mechlib.steps.flight.landing:landing_steps"
    _figure = "mechlib.draw.flight:landing_figure"

    @property
    def _arm(self) -> Scalar:
        return self.data.behind + self.data.friction * self.data.below

    @property
    def pitch_acceleration(self) -> Scalar:
        """From the wheels' forces about the CG. The lift acts through it."""
        if self._arm != 0 and self.data.pitch_inertia is None:
            raise ModelError("The wheels pitch the aircraft, so this needs Landing(..., pitch_inertia=...).")
        return tidy(-self.reaction * self._arm / (self.data.pitch_inertia or 1))

    @property
    def pitch_rate(self) -> Scalar:
        """At the end of the stroke, if the nose wheel is still in the air."""
        return tidy(self.pitch_acceleration * self.time)

    def n_at(self, ahead: Scalar) -> Scalar:
        """The load factor on a mass this far ahead of the CG. Behind it, the distance is negative."""
        it = together(n=self.n, x=scalar(ahead, "ahead"), rate=self.pitch_acceleration, g=self.data.g)
        return tidy(it.n + it.x * it.rate / it.g, it.n)

    @property
    def nose_contact(self) -> "NoseContact":
        """When and how fast the nose wheel lands, for small angles.

        After the stroke the CG keeps its height, the main wheels carry weight less lift, and friction acts as before.
        """
        it = self.data
        if it.ahead is None:
            raise ModelError("Say where the nose wheel is: .nose_wheel(ahead=..., clearance=...).")
        sqrt, swing = maths(self.n).sqrt, -it.ahead * self.pitch_acceleration
        if number(swing, "The nose wheel's landing") <= 0:
            raise ModelError("The nose does not come down: put the wheels behind the CG with .main_wheels(...).")
        drop = tidy(self.stroke + swing * self.time**2 / 2)
        early = number(it.clearance - drop, "The nose wheel's landing") <= 0
        if early:
            start, speed, gain, fall = 0, it.sink_rate, swing - self.deceleration, it.clearance
        else:
            start, speed, fall = self.time, swing * self.time, it.clearance - drop
            gain = swing * (it.weight - it.lift) / self.reaction
            if gain < 0:
                raise ModelError("The lift exceeds the weight, so the aircraft takes off again after the stroke.")
        final = sqrt(speed**2 + 2 * gain * fall)
        return NoseContact(tidy(start + 2 * fall / (speed + final)), tidy(final), bool(early))

    def _rows(self) -> list[Row]:
        rows = [
            Row("R", self.reaction, "F", "reaction on the main wheels"),
            Row("n", self.n, "", "load factor"),
            Row("a", self.deceleration, "L/s^2", "deceleration"),
            Row("d", self.stroke, "L", "stroke"),
            Row("t", self.time, "s", "time of the stroke"),
        ]
        if self.data.pitch_inertia is not None:
            rows.append(Row("omega", self.pitch_rate, "rad/s", "pitch rate after the stroke, nose-up"))
        return rows


@dataclass(frozen=True, repr=False)
class NoseContact(Result):
    """The time from touchdown, and the nose wheel's downward speed."""

    time: Scalar
    speed: Scalar
    during_stroke: bool

    def _rows(self) -> list[Row]:
        return [Row("t", self.time, "s", "time from touchdown"), Row("v_nose", self.speed, "L/s", "downward speed")]
