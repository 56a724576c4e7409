"""Bars with free play, and bars that do not follow Hooke's law.

Each such bar is an ordinary one with an extra extension e that depends on its force. The forces are linear in the
extras, N = N0 + K e, so only the extras need iterating. Once found, they are misfits of a linear structure.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.integrals import integrate
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures.algebra.floats import exact_algebra
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.release import redundant_states
from mechlib.structures.engine.solution import Solution
from mechlib.structures.parts import Imposed, JointLoad, Structure, is_rigid, listed
from mechlib.structures.varying import Varying


class Play(NamedTuple):
    """How far a bar's ends move apart, and together, before it takes any force."""

    bar: str
    tension: Scalar
    compression: Scalar


class Law(NamedTuple):
    """A bar's strain as a function of its force."""

    bar: str
    strain: Callable[[Scalar], Scalar]


Special = Play | Law


def settled(structure: Structure, bars: Sequence[Special]) -> Structure:
    """The linear structure that has the same forces and displacements."""
    if not bars:
        return structure
    _check(structure, bars)
    algebra, linear = structure.algebra, Solution(structure)
    forces = [_force(linear, it) for it in bars]
    if not linear.redundancy:
        extras = [_extra(structure, it, force) for it, force in zip(bars, forces, strict=True)]
    elif algebra.symbolic:
        raise ModelError(
            "A redundant structure with play or nonlinear bars is solved by iteration, so it needs numbers. With "
            "symbols, compatibility() gives the equations for nonlinear bars."
        )
    else:
        fits = [Solution(structure.under(_misfit(it, 1.0)).adopt(algebra)) for it in bars]
        rates = np.array([[_force(fit, it) for fit in fits] for it in bars])
        extras = _Iteration(structure, bars, np.array(forces), rates).extras()
    misfits = [_misfit(it, algebra.export(extra)) for it, extra in zip(bars, extras, strict=True)]
    return replace(structure, loads=(*structure.loads, *misfits)).adopt(algebra)


def _check(structure: Structure, bars: Sequence[Special]) -> None:
    loaded = {it.member for it in structure.loads if not isinstance(it, JointLoad | Imposed)}
    for index, it in enumerate(bars):
        member = structure.member(it.bar)
        if not member.is_bar or member.stretches or isinstance(member.EA, Varying) or it.bar in loaded:
            raise ModelError(
                f"Only a uniform bar, loaded at its ends, can have play or a law of its own: not {it.bar}."
            )
        if any(type(other) is type(it) and other.bar == it.bar for other in bars[:index]):
            raise ModelError(f"Bar {it.bar} is given its {type(it).__name__.lower()} twice. Keep one.")


def _misfit(bar: Special, size: Scalar) -> Imposed:
    return Imposed(bar.bar, 0, None, size, "misfit")


def _force(solution: Solution, bar: Special) -> Number:
    return solution.sizes[solution.system.elements[bar.bar][1].start]


def _extra(structure: Structure, bar: Special, force: Number) -> Number:
    algebra = structure.algebra
    if isinstance(bar, Law):
        strain = algebra.convert(scalar(bar.strain(algebra.export(force)), f"The strain of bar {bar.bar}"))
        EA = structure.member(bar.bar).EA
        hooke = 0 if is_rigid(EA) else force / algebra.convert(EA)
        return (strain - hooke) * algebra.convert(structure.length(bar.bar))
    if (sense := algebra.sign(force)) is None:
        raise ModelError(f"Whether bar {bar.bar} is pulled or pushed depends on the symbols. Use numbers.")
    if sense and is_rigid(bar.tension if sense > 0 else bar.compression):
        raise _slack([bar.bar])
    return sense and algebra.convert(bar.tension if sense > 0 else -bar.compression)


def _slack(names: list[str]) -> ModelError:
    return ModelError(f"Under this load {listed(names)} would go slack, which leaves a mechanism. Add a bar.")


class _Iteration:
    """Each play is open, with no force, or shut at one of its limits. One is changed at a time until all are right."""

    def __init__(self, structure: Structure, bars: Sequence[Special], forces: np.ndarray, rates: np.ndarray) -> None:
        self.structure, self.bars, self.forces, self.rates = structure, bars, forces, rates
        self.laws = [index for index, it in enumerate(bars) if isinstance(it, Law)]
        self.limits = {i: (-it.compression, it.tension) for i, it in enumerate(bars) if isinstance(it, Play)}
        self.stiffness = np.abs(rates).max() or 1.0
        self.force = np.abs(forces).max() or self.stiffness * 1e-9 * structure.algebra.size

    def extras(self) -> list[float]:
        shut: dict[int, int] = {}
        for _ in range(20 + 10 * len(self.limits) ** 2):
            extras = self._solved(shut)
            forces = self.forces + self.rates @ extras
            for index, (low, high) in self.limits.items():
                if index in shut and forces[index] * shut[index] < -1e-10 * self.force:
                    del shut[index]
                    break
                if index not in shut and not low <= extras[index] <= high:
                    shut[index] = 1 if extras[index] > high else -1
                    break
            else:
                if taut := [i for i in self.limits if i not in shut and abs(forces[i]) > 1e-7 * self.force]:
                    raise _slack([self.bars[index].bar for index in taut])
                return extras.tolist()
        raise ModelError("No state of the bars with play fits this load. Check the sizes of the play.")

    def _solved(self, shut: dict[int, int]) -> np.ndarray:
        """Newton's method, with each step halved until it helps."""
        extras = np.zeros(len(self.bars))
        for index, side in shut.items():
            extras[index] = self.limits[index][side > 0]
        free = [index for index in range(len(self.bars)) if index not in shut]
        for _ in range(200 if self.laws else 3):
            errors, matrix = self._errors(extras), self._slopes(extras)
            step = np.zeros(len(extras))
            step[free] = np.linalg.solve(matrix[np.ix_(free, free)], -errors[free])
            share, size = 1.0, np.linalg.norm(errors[free])
            while self.laws and share > 1e-12 and np.linalg.norm(self._errors(extras + share * step)[free]) > size:
                share /= 2
            extras = extras + share * step
            if np.abs(share * step).max() <= 1e-14 * np.abs(extras).max():
                break
        if np.abs(self._errors(extras)[self.laws]).max(initial=0) > 1e-8 * self._length(extras):
            raise ModelError("The forces in the nonlinear bars do not settle. Each strain must grow with its force.")
        return extras

    def _length(self, extras: np.ndarray) -> float:
        return max(np.abs(extras).max(), self.force / self.stiffness)

    def _errors(self, extras: np.ndarray) -> np.ndarray:
        forces = self.forces + self.rates @ extras
        errors = -forces / self.stiffness
        for index in self.laws:
            errors[index] = extras[index] - _extra(self.structure, self.bars[index], float(forces[index]))
        return errors

    def _slopes(self, extras: np.ndarray) -> np.ndarray:
        # The small diagonal lets plays that together make a mechanism run to their limits.
        matrix = -self.rates / self.stiffness + 1e-11 * np.eye(len(extras))
        for index in self.laws:
            force = float(self.forces[index] + self.rates[index] @ extras)
            nudge = 1e-6 * max(abs(force), 1e-6 * self.force)
            low, high = (_extra(self.structure, self.bars[index], force + it) for it in (-nudge, nudge))
            matrix[index] = np.eye(len(extras))[index] - (high - low) / (2 * nudge) * self.rates[index]
        return matrix


def beyond_hooke(solution: Solution, bars: Sequence[Special]) -> dict[str, tuple[Number, Number]]:
    """What the extra extensions add to each bar's strain energy, and to its complementary energy."""
    structure, algebra, added = solution.structure, solution.algebra, dict[str, tuple[Number, Number]]()
    for bar in bars:
        force = _force(solution, bar)
        product = force * _extra(structure, bar, force)
        area = product if isinstance(bar, Play) else _area(structure, bar, force)
        stored, complementary = added.get(bar.bar, (0, 0))
        added[bar.bar] = (stored + algebra.add(product, -area), complementary + area)
    return added


def _area(structure: Structure, bar: Law, force: Number) -> Number:
    algebra = structure.algebra
    if algebra.symbolic:
        import sympy as sp

        share = sp.Dummy(positive=True)
        extra = algebra.expression(_extra(structure, bar, force * algebra.convert(share)))
        return force * algebra.convert(integrate(sp.expand_power_base(extra, force=True), [share], ((0, 1),)))
    from scipy.integrate import quad

    return quad(lambda it: _extra(structure, bar, it), 0, force, epsabs=1e-16 * abs(force) * algebra.size)[0]


def compatibility(structure: Structure, bars: Sequence[Special], unknowns: dict[str, Any]) -> list[Any]:
    """For each redundant bar force X, the sum of every extension times dN/dX, which must be zero."""
    if any(isinstance(it, Play) for it in bars):
        raise ModelError("A bar with play has no one equation, since it is either slack or working. Use solve().")
    _check(structure, bars)
    structure = replace(structure).adopt(exact_algebra())
    solution = Solution(structure)
    system, algebra = solution.system, structure.algebra
    chosen = tuple(system.elements[structure.member(name).name][1].start for name in unknowns)
    states = redundant_states(system, chosen)
    if set(states) != set(chosen) or not all(structure.member(name).is_bar for name in unknowns):
        raise ModelError(
            f"Name {solution.redundancy} bar(s) that can be cut to leave a determinate structure, each with a symbol "
            'for its force, as in compatibility({"AC": R}).'
        )
    sizes = list(solution.sizes)
    for mode, symbol in zip(chosen, unknowns.values(), strict=True):
        change = algebra.convert(scalar(symbol, "A redundant")) - solution.sizes[mode]
        for other, size in states[mode].items():
            sizes[other] = algebra.add(sizes[other], size * change)
    extensions = [
        free + sum(f * sizes[other] for other, f in row.items())
        for free, row in zip(system.free, system.flexibility, strict=True)
    ]
    for bar in bars:
        mode = system.elements[bar.bar][1].start
        extensions[mode] += _extra(structure, bar, sizes[mode])
    return [algebra.export(sum(size * extensions[other] for other, size in states[mode].items())) for mode in chosen]
