"""A part cut from an accelerating aircraft, and the shear and moment that hold it on."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from mechlib.airframe.air import GRAVITY
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, is_symbolic, positive, scalar, sign, tidy
from mechlib.core.tables import Row

Place = Scalar | tuple[Scalar, Scalar]


class Item(NamedTuple):
    """A weight or an upward force, spread evenly from start to end, which may be one point."""

    start: Scalar
    end: Scalar
    size: Scalar
    is_weight: bool


@internal("items")
@dataclass(frozen=True)
class FreeBody:
    """A wing, a leg or a length of fuselage. Positions run outwards from the cut; a pair spreads a total evenly.

    >>> wing = FreeBody().weight(2, 1500).force((0, 5), 8000).solve(n=3)
    >>> wing.shear(), wing.moment()
    (3500.0, 11000.0)
    """

    items: tuple[Item, ...] = ()

    def weight(self, at: Place, size: Scalar) -> "FreeBody":
        """Add a weight, as it is at rest. The load factor will multiply it."""
        return self._with(at, positive(size, "A weight", or_zero=True), is_weight=True)

    def force(self, at: Place, size: Scalar) -> "FreeBody":
        """Add a force from outside, positive upwards: lift, a tail load or a wheel's reaction."""
        return self._with(at, scalar(size, "A force"), is_weight=False)

    def _with(self, at: Place, size: Scalar, is_weight: bool) -> "FreeBody":
        ends = at if isinstance(at, tuple | list) else (at, at)
        places = [positive(end, "A distance from the cut", or_zero=True) for end in ends]
        if len(places) != 2 or sign(places[1] - places[0]) == -1:
            raise ModelError(f"A spread load runs outwards, as (start, end), but this one is at {at}.")
        return replace(self, items=(*self.items, Item(places[0], places[1], size, is_weight)))

    def solve(self, n: Scalar = 1, *, angular_acceleration: Scalar = 0, g: Scalar = GRAVITY) -> "CutLoads":
        """Apply the load factor n at the cut. A positive ``angular_acceleration`` swings the far end upwards."""
        if not self.items:
            raise ModelError("The free body is empty. Add .weight(at, size) or .force(at, size).")
        motion = scalar(n, "n"), scalar(angular_acceleration, "angular_acceleration"), positive(g, "g")
        n, swing, g, *data = alike(*motion, *(value for item in self.items for value in item[:3]))
        triples = zip(data[::3], data[1::3], data[2::3], (item.is_weight for item in self.items), strict=True)
        return CutLoads(tuple(map(Item._make, triples)), n, swing / g)


@internal("items", "n_gradient")
@dataclass(frozen=True, repr=False)
class CutLoads(Result):
    """The loads on a free body, inertia included. The load factor grows outwards by ``n_gradient`` per unit length."""

    items: tuple[Item, ...]
    n: Scalar
    n_gradient: Scalar

    _steps = "mechlib.steps.flight.landing:free_body_steps"

    def shear(self, at: Scalar = 0) -> Scalar:
        """The net upward force on all that lies at or beyond this position."""
        return self._resultant(at, 0)

    def moment(self, at: Scalar = 0) -> Scalar:
        """The bending moment: positive (sagging) if it bends the far end upwards."""
        return self._resultant(at, 1)

    def _resultant(self, at: Scalar, power: int) -> Scalar:
        at, _ = alike(positive(at, "at", or_zero=True), self.n)
        shares = [self._share(item, at, power) for item in self.items]
        return tidy(sum(shares), 0 if is_symbolic(*shares) else max(map(abs, shares)))

    def _share(self, item: Item, at: Scalar, power: int) -> Scalar:
        ends_beyond, starts_beyond = sign(item.end - at), sign(item.start - at)
        if ends_beyond is None or starts_beyond is None:
            raise ModelError(f"It is not known whether the load at {item.start} lies beyond {at}. Give numbers.")
        if ends_beyond < 0:
            return 0 * item.size
        start = item.start if starts_beyond >= 0 else at
        size = item.size if starts_beyond >= 0 else item.size * (item.end - at) / (item.end - item.start)
        # Simpson's rule is exact: both the load factor and the arm are linear.
        places = ((1, start), (4, (start + item.end) / 2), (1, item.end))
        factors = (k * (-self.n - self.n_gradient * x if item.is_weight else 1) * (x - at) ** power for k, x in places)
        return size * sum(factors) / 6

    def _rows(self) -> list[Row]:
        return [Row("S", self.shear(), "F", "net upward force"), Row("M", self.moment(), "F*L", "moment, sagging")]
