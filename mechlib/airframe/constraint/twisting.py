"""Restrained torsion of any beam whose warping is one pattern times an amount u(z).

Open sections and four-boom boxes obey the same pair of equations, with different constants:

    M u'' = K u - a T        theta' = a u + c T
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

from mechlib.airframe.constraint.equation import decay_rate, solve_equation, solve_linear
from mechlib.airframe.constraint.profile import Profile, compare, neat
from mechlib.airframe.constraint.span import Load, Spanwise, Stations
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar, sign


class Constants(NamedTuple):
    M: Scalar
    K: Scalar
    a: Scalar
    c: Scalar


class Support(NamedTuple):
    """``warping`` is the fraction of the free warping that it allows, or None if it does not touch the warping."""

    z: Scalar
    holds_twist: bool
    warping: Scalar | None


@internal("supports", "torques")
class Twisting(Spanwise):
    """Supports and torques. Torque and twist are anticlockwise, seen from +z."""

    supports: tuple[Support, ...] = ()
    torques: tuple[Load, ...] = ()

    def clamp(self, at: Scalar, *, warping: Scalar = 0) -> Self:
        """Build it in. A support that gives allows a fraction, ``warping``, of the free warping there."""
        return self._supported(at, True, _fraction(warping))

    def fork(self, at: Scalar) -> Self:
        """Prevent twist, and leave the section free to warp."""
        return self._supported(at, True, None)

    def plate(self, at: Scalar, *, warping: Scalar = 0) -> Self:
        """Prevent warping, as a thick plate does, and leave the section free to turn."""
        return self._supported(at, False, _fraction(warping))

    def torque(self, at: Scalar, size: Scalar) -> Self:
        """Apply a torque at one section."""
        return self._with(torques=(*self.torques, Load(self._position(at, "a torque"), scalar(size, "The torque"))))

    def distributed_torque(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """Apply a torque per unit length: even, varying linearly to ``end_size``, or a smooth function of z."""
        return self._with(torques=(*self.torques, self._spread(start, end, size, end_size)))

    def _supported(self, z: Scalar, holds_twist: bool, warping: Scalar | None) -> Self:
        z = self._position(z, "a support")
        if any(compare(z, other.z, self.length) == 0 for other in self.supports):
            raise ModelError(f"There is already a support at z = {z}. A clamp holds both twist and warping.")
        return self._with(supports=(*self.supports, Support(z, holds_twist, warping)))

    def _stations(self, places: Sequence[Scalar], data: Sequence[Scalar]) -> Stations:
        places, data = [*places, *(it.z for it in self.supports)], [*data, *(it.warping for it in self.supports)]
        return Stations(self.length, places, self.torques, data)


def _fraction(warping: Scalar) -> Scalar:
    warping = scalar(warping, "warping")
    if -1 in (sign(warping), sign(1 - warping)):
        raise ModelError(f"warping is a fraction of the free warping, from 0 to 1, but it is {warping}.")
    return warping


@dataclass(frozen=True, repr=False, eq=False)
class Twisted(Result):
    """The solution. ``torque`` at a section is the sum of the torques beyond it, those of supports included."""

    model: Any
    _stations: Stations
    _constants: tuple[Constants, ...]

    def __post_init__(self) -> None:
        _ = self._solution  # An impossible beam is refused at once.

    @cached_property
    def _forks(self) -> list[int]:
        return sorted(self._stations.index(it.z) for it in self.model.supports if it.holds_twist)

    @cached_property
    def _solution(self) -> tuple[Profile, Profile, dict[int, Scalar]]:
        """The torque, u and the reactions. The first support balances the loads; each other one is a redundant."""
        stations, loads = self._stations, self.model.torques
        total = stations.total(loads)
        if not self._forks:
            torque = stations.beyond(loads)
            if neat(total, 1e3 * sum(abs(stations.total([load])) for load in loads)) != 0:
                raise ModelError(
                    f"Nothing stops the beam spinning: its torques add up to {total}. Add a clamp or fork."
                )
            return torque, self._amount(torque), {}
        first, *others = self._forks
        torque = stations.beyond([*loads, Load(stations.z[first], -total)])
        u, reactions = self._amount(torque), {first: -total}
        if others:
            units = [stations.beyond([Load(stations.z[n], 1), Load(stations.z[first], -1)]) for n in others]
            amounts = [self._amount(unit) for unit in units]
            *turns, gap = (
                self._rate(T, its).integral(first) for T, its in zip([*units, torque], [*amounts, u], strict=True)
            )
            sizes = solve_linear([[turn.raw(n) for turn in turns] for n in others], [-gap.raw(n) for n in others])
            for n, size, unit, amount in zip(others, sizes, units, amounts, strict=True):
                torque, u = torque + unit * size, u + amount * size
                reactions |= {n: size, first: reactions[first] - size}
        return torque, u, reactions

    def _free(self, torque: Profile) -> Profile:
        return torque.scaled(it.a / it.K for it in self._constants)

    def _amount(self, torque: Profile) -> Profile:
        M, K, a, _ = zip(*self._constants, strict=True)
        free, held = self._free(torque), {}
        if all(value == 0 for value in M):
            return free
        if 0 in M:
            raise ModelError("One length of the beam warps and another does not. A step may change only the thickness.")
        for support in self.model.supports:
            if support.warping is not None:
                n = self._stations.index(support.z)
                held[n] = self._stations.convert(support.warping) * (free.raw(n, "left") + free.raw(n)) / 2
        return solve_equation(M, K, torque.scaled(a), held)

    def _rate(self, torque: Profile, u: Profile) -> Profile:
        return u.scaled(it.a for it in self._constants) + torque.scaled(it.c for it in self._constants)

    @property
    def torque(self) -> Profile:
        """The torque that each section carries."""
        return self._solution[0]

    @cached_property
    def twist_rate(self) -> Profile:
        """The twist per unit length."""
        return self._rate(*self._solution[:2])

    @cached_property
    def twist(self) -> Profile:
        """The twist in radians: from z = 0, if no support holds it."""
        return self.twist_rate.integral(self._forks[0] if self._forks else 0)

    @cached_property
    def free_twist(self) -> Profile:
        """The twist that the same torques along the beam would give if every section warped freely."""
        return self._rate(self.torque, self._free(self.torque)).integral(self._forks[0] if self._forks else 0)

    @property
    def mu(self) -> Scalar:
        """The rate at which the effect of a restraint dies away, in the length that starts at z = 0."""
        if self._constants[0].M == 0:
            raise ModelError("This section does not warp, so a restraint has no effect and there is no mu.")
        return neat(decay_rate(*self._constants[0][:2]))

    def reaction(self, at: Scalar) -> Scalar:
        """The torque that the support at this place puts on the beam."""
        for n, torque in self._solution[2].items():
            if compare(scalar(at, "The position"), self._stations.z[n], self._stations.length) == 0:
                return neat(torque)
        raise ModelError(f"No clamp or fork stands at z = {at}.")
