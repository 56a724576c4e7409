"""The fatigue life of an aircraft, and how it changes with cruise speed."""

from dataclasses import KW_ONLY, dataclass

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, positive, store
from mechlib.core.tables import Row


@dataclass(frozen=True, repr=False)
class FlightDamage(Result):
    """The damage of one flight: a ground-air-ground part, and a gust part at an equivalent airspeed.

    The gust part goes as speed^exponent. Where only ratios are wanted, the parts may be shares such as 0.1 and 0.9.

    >>> FlightDamage(ground=1e-5, gust=4e-5, speed=200).flights
    20000.0
    """

    _: KW_ONLY
    ground: Scalar
    gust: Scalar
    speed: Scalar
    exponent: Scalar = 5.26

    def __post_init__(self) -> None:
        parts = positive(self.ground, "ground", or_zero=True), positive(self.gust, "gust", or_zero=True)
        ground, gust, speed, power = alike(*parts, positive(self.speed, "speed"), positive(self.exponent, "exponent"))
        if ground + gust == 0:
            raise ModelError("A flight must do some damage: ground and gust are both zero.")
        store(self, ground=ground, gust=gust, speed=speed, exponent=power)

    @property
    def flights(self) -> Scalar:
        """The life in flights."""
        return 1 / (self.ground + self.gust)

    def at_speed(self, speed: Scalar, *, fixed_share: bool = False) -> "SpeedChange":
        """Fly at another speed. The ground-air-ground damage stays, or with ``fixed_share`` its share of the total."""
        new, old, ground, gust, power = alike(
            positive(speed, "speed"), self.speed, self.ground, self.gust, self.exponent
        )
        growth = (new / old) ** power
        after = FlightDamage(
            ground=ground * growth if fixed_share else ground, gust=gust * growth, speed=new, exponent=power
        )
        life_ratio = 1 / growth if fixed_share else (ground + gust) * after.flights
        return SpeedChange(self, after, fixed_share, growth, life_ratio, after.flights)

    def _rows(self) -> list[Row]:
        return [
            Row("D_GAG", self.ground, "", "ground-air-ground damage per flight"),
            Row("D_g", self.gust, "", "gust damage per flight"),
            Row("flights", self.flights, "", "life in flights"),
        ]


@dataclass(frozen=True, repr=False)
class SpeedChange(Result):
    """What a new cruise speed does."""

    before: FlightDamage
    after: FlightDamage
    fixed_share: bool
    gust_ratio: Scalar = quantity("", "new gust damage over old")
    life_ratio: Scalar = quantity("", "new life over old")
    flights: Scalar = quantity("", "new life in flights")

    _steps = "mechlib.steps.fatigue:speed_steps"
