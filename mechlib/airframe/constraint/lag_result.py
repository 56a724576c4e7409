"""Boom loads, flows and movements with shear lag."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.airframe.constraint.equation import decay_rate
from mechlib.airframe.constraint.lag_system import LagSystem
from mechlib.airframe.constraint.profile import Profile, neat
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, sign
from mechlib.core.tables import Row
from mechlib.sections.thin.walls import Array, Name


@dataclass(frozen=True, repr=False, eq=False)
class ShearLagResult(Result):
    """Name a boom or wall, then a position: ``result.load(2)(600)``. Tension is positive."""

    model: Any
    _system: LagSystem
    _lag: bool

    _steps = "mechlib.steps.constraint.lag:lag_steps"
    _figure = "mechlib.draw.constraint.figures:lag_figure"

    def __post_init__(self) -> None:
        system = self._system
        if system.root is None and self._lag:
            loads = {n: self.load(boom) for n, boom in enumerate(system.booms) if boom not in self.model.stresses}
            scale = (
                0
                if system.stations.exact
                else 1e5 * max((abs(it.sample(5)[1]).max() for it in loads.values()), default=0)
            )
            scale += 1e5 * system.theory.calculus.size(system.EA * system.free_strain)
            if any(neat(load.raw(0) - system.end_loads[0][n], scale) != 0 for n, load in loads.items()):
                raise ModelError("The loads on the booms are not in equilibrium, and nothing holds them. Add a clamp.")

    @cached_property
    def elementary(self) -> "ShearLagResult":
        """The same beam without shear lag: plane sections stay plane, and the sheets still strain in shear."""
        if self.model.stresses:
            raise ModelError("Elementary theory needs the area of every boom, and design() leaves some open.")
        return replace(self, _lag=False)

    @property
    def decay_rates(self) -> list[Scalar]:
        """The mu of each pattern of lag that these loads set off; in numbers, the slowest comes first."""
        squares = list(dict.fromkeys(term.square for term in self._system.terms if term.square != 0))
        return [neat(decay_rate(1, square)) for square in (squares if self._system.stations.exact else sorted(squares))]

    @property
    def mu(self) -> Scalar:
        """The rate at which the lag dies away, where there is only one."""
        if len(rates := self.decay_rates) != 1:
            raise ModelError(f"These loads set off {len(rates)} patterns of shear lag, not one. Ask for decay_rates.")
        return rates[0]

    def displacement(self, boom: Name) -> Profile:
        """The movement along +z. With no clamp, only differences between booms mean anything."""
        return self._of_u(self._unit(boom))

    def stress(self, boom: Name) -> Profile:
        """The direct stress."""
        system, unit = self._system, self._unit(boom)
        terms = [term for term in system.terms if self._lag or term.square == 0]
        strain = self._sum((unit @ term.pattern, term.amount.slope()) for term in terms)
        return (strain - Profile.everywhere(system.stations.z, unit @ system.free_strain)) * (
            unit @ system.theory.boom_E
        )

    def load(self, boom: Name) -> Profile:
        """The direct load. That of a designed boom is built up from its pull at the first free end."""
        system, unit = self._system, self._unit(boom)
        if boom not in self.model.stresses:
            return self.stress(boom) * (unit @ system.theory.B)
        gains = [
            (unit @ joins, self.q(wall.name)) for joins, wall in zip(system.joins, system.theory.walls, strict=True)
        ]
        gains += [(-unit @ loads, profile) for loads, profile in system.along]
        end, pulls = next(iter(system.end_loads.items()))
        return self._sum(gains).integral(end) + Profile.everywhere(system.stations.z, unit @ pulls)

    def area(self, boom: Name, at: Scalar) -> Scalar:
        """The area that a boom has, or that it needs to work at its design stress."""
        unit = self._unit(boom)
        if boom not in self.model.stresses:
            return neat(unit @ self._system.theory.B)
        stress, load = self._system.stations.convert(self.model.stresses[boom]), self.load(boom)(at)
        if stress == 0 or sign(load * stress) == -1:
            raise ModelError(f"No area gives boom {boom} a stress of {stress} at z = {at}, where its load is {load}.")
        return load / stress

    def q(self, *wall: Name) -> Profile:
        """The flow from the first boom named towards the second, on a face that looks along +z."""
        system, (row, forward) = self._system, self.model.section._find(wall)
        direct = self._sum((system.q_per_rate[row] @ rates, profile) for rates, profile in system.across)
        return (self._of_u(system.q_per_u[row]) + direct) * (1 if forward else -1)

    @property
    def deflection_x(self) -> Profile:
        """The movement along x of the section's origin, from bending and shear together."""
        return self._movement(0)

    @property
    def deflection_y(self) -> Profile:
        """The movement along y of the section's origin."""
        return self._movement(1)

    @property
    def twist(self) -> Profile:
        """The anticlockwise twist."""
        return self._movement(2)

    def _movement(self, axis: int) -> Profile:
        system = self._system
        if system.root is None:
            raise ModelError("Deflections are measured from a built-in end, and this beam has none.")
        direct = self._sum((rates[axis], profile) for rates, profile in system.across)
        return (self._of_u(system.rate_per_u[axis]) + direct).integral(system.root)

    def _unit(self, boom: Name) -> Array:
        return self._system.vector({self.model.section._known(boom): 1})

    def _of_u(self, weights: Array) -> Profile:
        """A weighted sum of the booms' movements. Without lag, each pattern follows its load at once."""
        add_up = self._system.theory.add_up
        return self._sum(
            (add_up(weights * it.pattern), it.amount if self._lag or it.square == 0 else it.forcing * (1 / it.square))
            for it in self._system.terms
        )

    def _sum(self, parts: Iterable[tuple[Scalar, Profile]]) -> Profile:
        total = Profile.everywhere(self._system.stations.z)
        for factor, profile in parts:
            if factor != 0:
                total += profile * (factor.item() if isinstance(factor, np.generic) else factor)
        return total

    def _rows(self) -> list[Row]:
        system, rates = self._system, self.decay_rates
        z, where = (system.stations.length / 2, "mid-length") if system.root is None else (self.model.root, "the root")
        rows = [
            Row("mu" if len(rates) == 1 else f"mu_{n}", mu, "1/L", "rate of decay") for n, mu in enumerate(rates, 1)
        ]
        loads = [
            Row(f"P_{n}", self.load(boom)(z), "F", f"boom load at {where}") for n, boom in enumerate(system.booms, 1)
        ]
        return rows[:3] + loads
