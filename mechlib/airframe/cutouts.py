"""A wing box with uncovered bays, which carry torque by bending its two spars in opposite directions."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, groupby
from typing import Any, Self

from mechlib.airframe.taper.loads import is_before, total
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, positive, scalar, sign, store
from mechlib.core.tables import Row


@internal("uncovered", "loads")
@dataclass(frozen=True)
class CutOutBox:
    """A rectangular cantilever with four equal corner flanges, shear-only panels, and a rib at the end of each bay.

    ``bays`` lists their lengths, from the root. Bays count from 1, and bay n ends at rib n; the root is rib 0.
    Right and anticlockwise are as you see them when you look at the tip.

    >>> box = CutOutBox(width=400, height=200, bays=[500, 500]).cut_out(1).torque(1000, 1e6).solve()
    >>> box.bay(1).q_right, box.bay(2).q_cover, box.rib(1).P_right
    (12.5, 9.375, 3125.0)
    """

    width: Scalar
    height: Scalar
    bays: Any
    uncovered: frozenset[int] = frozenset()
    loads: tuple[tuple[int, Scalar, Scalar], ...] = ()

    def __post_init__(self) -> None:
        if isinstance(self.bays, str) or not hasattr(self.bays, "__len__") or not len(self.bays):
            raise ModelError(f"bays lists the length of each bay, such as [500, 500], but it is {self.bays!r}.")
        bays = tuple(positive(length, "The length of a bay") for length in self.bays)
        store(self, width=positive(self.width, "width"), height=positive(self.height, "height"), bays=bays)

    @property
    def stations(self) -> list[Scalar]:
        """The distance of each rib from the root."""
        return [0, *accumulate(self.bays)]

    def cut_out(self, *bays: int) -> Self:
        """Take the covers off these bays. Losing one is the same as losing both: nothing balances the other's flow."""
        return replace(self, uncovered=self.uncovered | {_numbered(bay, 1, len(self.bays), "bay") for bay in bays})

    def force(self, at: Scalar, *, Fy: Scalar, through: Scalar = 0) -> Self:
        """An upward force on the rib at this station, ``through`` a point that far to the right of the centre."""
        Fy, x = alike(scalar(Fy, "Fy"), scalar(through, "through"))
        return replace(self, loads=(*self.loads, (self._rib_at(at), Fy, Fy * x)))

    def torque(self, at: Scalar, size: Scalar) -> Self:
        """An anticlockwise torque on the rib at this station."""
        return replace(self, loads=(*self.loads, (self._rib_at(at), 0, scalar(size, "The torque"))))

    def solve(self, inflection: Scalar = 0.5) -> "CutOutFlows":
        """Find the flows in each bay and the flange loads at each rib.

        The torque's flange loads vanish the fraction ``inflection`` of the way out along each opening, or at the tip if
        that is open. They die away across the next closed bay.
        """
        if sign(scalar(inflection, "inflection") * (1 - inflection)) == -1:
            raise ModelError(f"inflection is a fraction of the opening's length, from 0 to 1, but it is {inflection}.")
        return CutOutFlows(self, inflection)

    def _rib_at(self, z: Scalar) -> int:
        z, stations = scalar(z, "at"), self.stations
        for rib in range(1, len(stations)):
            if sign(total([z, -stations[rib]])) == 0:
                return rib
        raise ModelError(
            f"A load needs a rib, and there is none at {z}. They are at {', '.join(map(str, stations[1:]))}."
        )


@dataclass(frozen=True, repr=False)
class BayFlows(Result):
    """Forces and flows on the face that looks towards the tip."""

    Sy: Scalar = quantity("F", "shear force")
    T: Scalar = quantity("F*L", "torque about the centre")
    q_left: Scalar = quantity("F/L", "left web, upwards")
    q_right: Scalar = quantity("F/L", "right web, upwards")
    q_cover: Scalar = quantity("F/L", "covers, anticlockwise")


@dataclass(frozen=True, repr=False)
class RibLoads(Result):
    """The loads in the top flanges, tension positive. The bottom ones are equal and opposite."""

    Mx: Scalar = quantity("F*L", "bending moment")
    P_torque: Scalar = quantity("F", "the torque's part, top right")
    P_left: Scalar = quantity("F", "top left flange")
    P_right: Scalar = quantity("F", "top right flange")
    q: Scalar = quantity("F/L", "on the rib: cover flow outboard less inboard")


@internal("openings")
@dataclass(frozen=True, repr=False)
class CutOutFlows(Result):
    """A solved ``CutOutBox``. Flange loads vary linearly from rib to rib."""

    model: CutOutBox
    inflection: Scalar

    _steps = "mechlib.steps.cutouts:box_steps"
    _figure = "mechlib.draw.cutouts:box_figure"

    def __post_init__(self) -> None:
        _ = self._torque_loads

    def bay(self, number: int) -> BayFlows:
        """The flows in one bay."""
        bay = _numbered(number, 1, len(self.model.bays), "bay")
        (Sy, T), X = self._carried(bay), self._torque_loads
        width, height, length = map(self._like, (self.model.width, self.model.height, self.model.bays[bay - 1]))
        # The torque fixes the sum of the web and cover flows, and the flanges fix their difference.
        mean, half_rate = T / (2 * width * height), (X[bay] - X[bay - 1]) / (2 * length)
        shared = Sy / (2 * height)
        return BayFlows(
            Sy, T, total([shared, -mean, -half_rate]), total([shared, mean, half_rate]), total([mean, -half_rate])
        )

    def rib(self, number: int) -> RibLoads:
        """The flange loads at one rib, and the flow that the covers put on it."""
        rib, last = _numbered(number, 0, len(self.model.bays), "rib"), len(self.model.bays)
        Mx = total(-self._carried(bay)[0] * self._like(self.model.bays[bay - 1]) for bay in range(rib + 1, last + 1))
        bending, X = self._like(Mx) / (2 * self._like(self.model.height)), self._torque_loads[rib]
        inboard, outboard = (self.bay(bay).q_cover if 1 <= bay <= last else 0 for bay in (rib, rib + 1))
        return RibLoads(Mx, X, total([bending, -X]), total([bending, X]), total([outboard, -inboard]) if rib else None)

    @cached_property
    def openings(self) -> list[list[int]]:
        """Each run of uncovered bays."""
        runs = groupby(range(1, len(self.model.bays) + 1), lambda bay: bay in self.model.uncovered)
        return [list(bays) for uncovered, bays in runs if uncovered]

    @cached_property
    def _zero(self) -> Scalar:
        box = self.model
        return alike(0, box.width, box.height, *box.bays, self.inflection, *(v for load in box.loads for v in load))[0]

    def _like(self, value: Scalar) -> Scalar:
        return alike(value, self._zero)[0]

    def _carried(self, bay: int) -> tuple[Scalar, Scalar]:
        beyond = [(self._zero, self._zero), *(load[1:] for load in self.model.loads if load[0] >= bay)]
        return total(force for force, _ in beyond), total(torque for _, torque in beyond)

    def _unloaded_at(self, bays: list[int]) -> Scalar:
        """The station in an opening at which the torque's flange loads vanish."""
        start, end = (self._like(self.model.stations[rib]) for rib in (bays[0] - 1, bays[-1]))
        return end if bays[-1] == len(self.model.bays) else total([start, (end - start) * self._like(self.inflection)])

    @cached_property
    def _torque_loads(self) -> list[Scalar]:
        z, area = (
            list(map(self._like, self.model.stations)),
            self._like(self.model.width) * self._like(self.model.height),
        )
        loads = [self._zero] * len(z)
        for bays in self.openings:
            rates, zero_at = [self._carried(bay)[1] / area for bay in bays], self._unloaded_at(bays)
            rises = [self._zero, *accumulate(r * (z[bay] - z[bay - 1]) for r, bay in zip(rates, bays, strict=True))]
            index = next(k for k, bay in enumerate(bays) if bay == bays[-1] or not is_before(z[bay], zero_at))
            datum = rises[index] + rates[index] * (zero_at - z[bays[index] - 1])
            loads[bays[0] - 1 : bays[-1] + 1] = [total([rise, -datum]) for rise in rises]
        return loads

    def _rows(self) -> list[Row]:
        rows = []
        for number in range(1, len(self.model.bays) + 1):
            flows = self.bay(number)._rows()[2:]
            rows += [Row(f"{row.name}_{number}", row.value, row.dimension, row.meaning) for row in flows]
        return rows


def _numbered(number: Any, first: int, last: int, what: str) -> int:
    if isinstance(number, bool) or not hasattr(number, "__index__") or not first <= number <= last:
        raise ModelError(f"There is no {what} {number!r}. They count from {first}, at the root, to {last}.")
    return int(number)
