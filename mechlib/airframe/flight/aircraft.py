"""A rigid aircraft seen from the side: a weight, a wing, a tailplane and a line of thrust."""

from dataclasses import KW_ONLY, dataclass, replace

from mechlib.airframe.air import GRAVITY, RHO_0
from mechlib.airframe.flight.balance import Balance, Condition, balanced
from mechlib.airframe.flight_data import not_negative, optional, per_radian, store_checked, together
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, radians, scalar, tidy


@dataclass(frozen=True)
class Wing:
    """The aircraft less its tail, acting at one point."""

    area: Scalar
    chord: Scalar
    ahead: Scalar
    below: Scalar
    CM0: Scalar
    lift_slope: Scalar | None
    alpha_0: Scalar


@dataclass(frozen=True)
class Tail:
    """The tailplane."""

    behind: Scalar
    area: Scalar | None
    lift_slope: Scalar | None
    downwash: Scalar


@internal("main_wing", "tailplane", "CD0", "k", "thrust_below")
@dataclass(frozen=True)
class Aircraft:
    """An aircraft in symmetric flight. Distances are from the CG; lift and tail load are positive up, moments nose-up.

    >>> plane = Aircraft(weight=24e3).wing(area=16, chord=1.6, ahead=0.2, CM0=-0.05).tail(behind=5)
    >>> pull = plane.solve(V=100, n=4)
    >>> round(pull.lift), round(pull.tail_load)
    (93815, 2185)
    """

    weight: Scalar
    _: KW_ONLY
    pitch_inertia: Scalar | None = None
    g: Scalar = GRAVITY
    main_wing: Wing | None = None
    tailplane: Tail | None = None
    CD0: Scalar = 0
    k: Scalar = 0
    thrust_below: Scalar = 0

    def __post_init__(self) -> None:
        store_checked(self, weight=positive, pitch_inertia=optional(positive), g=positive)

    def wing(
        self,
        *,
        area: Scalar,
        chord: Scalar,
        ahead: Scalar,
        below: Scalar = 0,
        CM0: Scalar = 0,
        lift_slope: Scalar | None = None,
        alpha_0: Scalar = 0,
    ) -> "Aircraft":
        """Lift and drag act ``ahead`` of and ``below`` the CG, with a zero-lift moment q S c CM0, positive nose-up.

        ``lift_slope`` is needed for incidence and gusts. ``alpha_0`` is the incidence of the body axis at zero lift.
        """
        sizes = positive(area, "area"), positive(chord, "chord"), scalar(ahead, "ahead"), scalar(below, "below")
        slope = optional(per_radian)(lift_slope, "lift_slope")
        return replace(self, main_wing=Wing(*sizes, scalar(CM0, "CM0"), slope, radians(alpha_0, "alpha_0")))

    def tail(
        self, *, behind: Scalar, area: Scalar | None = None, lift_slope: Scalar | None = None, downwash: Scalar = 0
    ) -> "Aircraft":
        """The tail load acts ``behind`` the CG, on the body axis.

        With ``area`` and ``lift_slope`` the tail feels a gust too, less the ``downwash`` per unit of wing incidence.
        """
        if (area is None) != (lift_slope is None):
            raise ModelError("A tail feels a gust through its area and its lift_slope. Give both, or neither.")
        surface = optional(positive)(area, "area"), optional(per_radian)(lift_slope, "lift_slope")
        return replace(self, tailplane=Tail(positive(behind, "behind"), *surface, not_negative(downwash, "downwash")))

    def drag(self, *, CD0: Scalar, k: Scalar = 0) -> "Aircraft":
        """The drag polar, C_D = CD0 + k C_L^2, on the wing's area."""
        return replace(self, CD0=not_negative(CD0, "CD0"), k=not_negative(k, "k"))

    def engine(self, *, below: Scalar) -> "Aircraft":
        """Put the line of thrust ``below`` the CG, where it pitches the nose up."""
        return replace(self, thrust_below=scalar(below, "below"))

    def solve(
        self,
        V: Scalar,
        n: Scalar = 1,
        *,
        rho: Scalar = RHO_0,
        dive: Scalar = 0,
        thrust: Scalar | str = 0,
        pitch_acceleration: Scalar = 0,
        rotate_arms: bool = False,
        iterate: bool = True,
    ) -> Balance:
        """Balance the aircraft at load factor n, on a path ``dive`` below the horizontal.

        V is the equivalent airspeed, or the true one if the local ``rho`` is given. ``thrust="steady"`` is whatever
        holds the speed. ``rotate_arms`` turns the distances, which are then in body axes, through the incidence.
        ``iterate=False`` stops at the first estimate of hand working, in which the wing lifts all of n W.
        """
        steady = isinstance(thrust, str) and thrust == "steady"
        condition = Condition(
            V=positive(V, "V"),
            n=scalar(n, "n"),
            rho=positive(rho, "rho"),
            dive=radians(dive, "dive"),
            thrust=None if steady else scalar(thrust, 'thrust, unless it is "steady",'),
            pitch_acceleration=scalar(pitch_acceleration, "pitch_acceleration"),
        )
        return balanced(self, condition, rotate_arms, iterate)

    def extra_tail_load(self, pitch_acceleration: Scalar) -> Scalar:
        """The further upward tail load that alone gives this nose-up acceleration."""
        if self.tailplane is None or self.pitch_inertia is None:
            raise ModelError("This needs a tail and an inertia: Aircraft(weight, pitch_inertia=...).tail(behind=...).")
        it = together(I=self.pitch_inertia, l=self.tailplane.behind, a=scalar(pitch_acceleration, "pitch_acceleration"))
        return tidy(-it.I * it.a / it.l)
