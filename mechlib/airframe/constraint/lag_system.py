"""The equations of shear lag, with the movement u of each boom along the span as the unknown.

A wall's flow is G t/s times (the difference of its booms' u, plus the slide that the section's own movement gives it).
The three equations of equilibrium remove that movement, which leaves EA u'' = K u - loads.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from mechlib.airframe.constraint.built_in import Sliding
from mechlib.airframe.constraint.equation import solve_equation
from mechlib.airframe.constraint.patterns import splitter
from mechlib.airframe.constraint.profile import Profile
from mechlib.airframe.constraint.span import Load, Stations
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.sections.thin.walls import Array, Name


class Term(NamedTuple):
    """u = pattern times amount. ``forcing`` is what drives the amount, and ``square`` its mu²."""

    pattern: Array
    amount: Profile
    square: Scalar
    forcing: Profile


class LagSystem:
    """The matrices of one model, and its solution as a list of terms."""

    def __init__(self, model: Any) -> None:
        self.model, self.booms = model, list(model.section.nodes)
        maps = [*(it for it, _ in (*model.pulls, *model.edge_loads)), *model.strains, model.stresses]
        data = [model.root, model.section._theory.calculus.convert(0), *(x for it in maps for x in it.values())]
        data += [part for parts, _ in model.forces for part in parts]
        self.stations = Stations(model.length, [], [load for _, load in (*model.edge_loads, *model.forces)], data)
        self.theory = model.section._theory_for(self.stations.length)
        self.last = len(self.stations.z) - 1
        self.root = None if model.root is None else self.stations.index(model.root)
        self._assemble()
        self._gather_loads()
        self.terms = self._solve()

    def vector(self, values: Mapping[Name, Scalar]) -> Array:
        return self.theory.calculus.array(values.get(boom, 0) for boom in self.booms)

    def _neat(self, matrix: Array) -> Array:
        calculus = self.theory.calculus
        return calculus.apply(calculus.neat, matrix) if calculus.exact else matrix

    def _assemble(self) -> None:
        theory, integral = self.theory, self.theory.calculus.integral
        self.sheet = 1 / integral(theory.length / (theory.G * theory.t))
        slides = np.array([integral(part) for part in (theory.dx, theory.dy, theory.swept(0, 0))])
        self.sliding = Sliding(theory, [row[:, None] * theory.ones for row in slides], self.sheet[:, None])
        self.joins = np.eye(len(self.booms), dtype=int)[theory.end] - np.eye(len(self.booms), dtype=int)[theory.start]
        self.rate_per_u = self._neat(-self.sliding.flexibility @ (slides * self.sheet) @ self.joins)
        self.q_per_rate = (slides * self.sheet).T
        self.q_per_u = self._neat(self.sheet[:, None] * self.joins + self.q_per_rate @ self.rate_per_u)
        self.K = self._neat(self.joins.T @ self.q_per_u)
        self.EA = theory.boom_E * theory.B

    def _gather_loads(self) -> None:
        model, stations, zero = self.model, self.stations, self.vector({})
        self.free_strain = sum(map(self.vector, model.strains), zero)
        self.end_loads = {end: zero for end in (0, self.last) if end != self.root}
        for loads, end in model.pulls:
            if end is not None and stations.index(end) == self.root:
                raise ModelError(f"The end at z = {end} is built in, so a pull there goes straight into the support.")
            for n in self.end_loads if end is None else [stations.index(end)]:
                self.end_loads[n] = self.end_loads[n] + self.vector(loads)
        way = 1 if self.root == 0 else -1
        self.along = [(self.vector(loads) * way, stations.intensity([load])) for loads, load in model.edge_loads]
        self.across = []
        for parts, load in model.forces:
            reaction = [Load(stations.z[self.root or 0], -stations.total([load]))]
            self.across.append(
                (self.sliding.rates(self.theory.calculus.array(parts)), stations.beyond([load, *reaction]))
            )
        if self.root is None:
            for axis in range(3):
                totals = [stations.convert(parts[axis]) * stations.total([load]) for parts, load in model.forces]
                if self.theory.add_up(self.theory.calculus.array(totals)) != 0:
                    raise ModelError("The loads across the beam do not balance. Add the reactions, or a clamp.")

    def _solve(self) -> list[Term]:
        z, sized = self.stations.z, np.array([boom not in self.model.stresses for boom in self.booms])
        if self.root is None and (~sized).sum() > len(self.sliding.kept) + 1:
            raise ModelError("With so many stresses given, the flows are known only if one end is built in.")
        nothing, one = Profile.everywhere(z), self.stations.convert(1)
        stretch = Profile.everywhere(z, one).integral(self.root or 0)
        strain = (self.vector(self.model.stresses) / self.theory.boom_E + self.free_strain) * (~sized).astype(int)
        terms = [Term(strain, stretch, 0, nothing)]
        causes: list[tuple[Array, Profile, dict[int, Scalar]]] = [(-self.K @ strain, stretch, {})]
        causes += [(loads, profile, {}) for loads, profile in self.along]
        causes += [(-self.joins.T @ self.q_per_rate @ rates, profile, {}) for rates, profile in self.across]
        for end, loads in self.end_loads.items():
            causes.append((loads + self.EA * self.free_strain, nothing, {end: one if end else -one}))
        split = splitter(self.EA[sized], self.K[np.ix_(sized, sized)], self.theory.calculus.size(self.sheet))
        for loads, forcing, pushes in causes:
            for square, part in split(loads[sized]) if any(load != 0 for load in loads) else ():
                # With no clamp, the end z = 0 is held against rigid movement; balanced loads leave that hold idle.
                held = {self.root: 0} if self.root is not None else {0: 0} if square == 0 else {}
                pattern = self.vector({})
                pattern[sized] = part
                amount = solve_equation([one] * self.last, [square] * self.last, forcing, held, pushes)
                terms.append(Term(pattern, amount, square, forcing))
        return terms
