"""Every small movement that a structure can make, to any accuracy, as a basis in which its stiffness is the identity.

The unknowns are the strains, as Legendre series on panels of the members, and the stretches of the springs. Integrating
them from joint to joint must close every member and meet every support. A rigid part has no strain, so it is exact.
"""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.polynomial import legendre

from mechlib.core.errors import ModelError
from mechlib.structures.engine.straight import axis_of
from mechlib.structures.modal.bands import Band, distinct, is_beam, sampled, total
from mechlib.structures.parts import PLANE, TRANSVERSE, Member, Structure, is_rigid

X, Y, ROTATION, ACROSS, SLOPE = range(5)
"""The fields of a panel."""

_LEVELS = ((1, 8), (1, 11), (2, 11), (4, 11), (8, 11), (16, 11), (32, 11), (64, 11))
"""Panels to a stretch, and terms to a strain."""
_MOST_UNKNOWNS = 3000
Found = TypeVar("Found")


class Panel(NamedTuple):
    """``series`` is indexed by field, Legendre term and unknown."""

    member: str
    start: float
    end: float
    series: np.ndarray


@cache
def rule(terms: int) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Gauss's points and weights from 0 to 1, the polynomials there, and the matrix that integrates a series from 0."""
    nodes, weights = legendre.leggauss(terms + 4)
    integral = legendre.legint(np.eye(terms + 2), lbnd=-1, scl=0.5)[:-1]
    return (nodes + 1) / 2, weights / 2, legendre.legvander(nodes, terms + 1), integral


class Mesh:
    """``basis`` holds the movements of unit stiffness as columns, and ``loose`` those that strain nothing."""

    def __init__(self, structure: Structure, cuts: Sequence[tuple[str, float]], pieces: int, terms: int) -> None:
        if structure.freedoms not in (PLANE, TRANSVERSE) or any(it.arc for it in structure.members):
            raise ModelError("This needs straight members that move in their own plane. For vibration, lump the mass.")
        self.structure, self.terms, self.size = structure, terms, structure.algebra.size
        plans = [self._plan(member, cuts, pieces) for member in structure.members]
        strains = sum(not is_rigid(it) for plan in plans for *_, stiffnesses in plan for it in stiffnesses)
        self._room = 3 * len(structure.joints) + 2 * len(plans) + 3 * len(structure.supports) + strains * terms
        if self._room > _MOST_UNKNOWNS:
            raise OverflowError
        self._count, self._rows, self._turning = 0, list[np.ndarray](), set[str]()
        self._compliances: list[tuple[int, np.ndarray]] = []
        self.joints = {it.name: self._unknowns(3) * [[self.size], [self.size], [1]] for it in structure.joints}
        self.panels = [panel for it in zip(structure.members, plans, strict=True) for panel in self._walk(*it)]
        self._hold()
        self.basis, self.loose = self._solve_constraints()

    def points(self, panel: Panel) -> np.ndarray:
        return panel.start + (panel.end - panel.start) * rule(self.terms)[0]

    def weights(self, bands: Sequence[Band]) -> np.ndarray:
        """The bands' sizes times the quadrature's weights, at every Gauss point."""
        weights = rule(self.terms)[1]
        return np.concatenate(
            [total(bands, it.member, self.points(it)) * weights * (it.end - it.start) for it in self.panels]
        )

    def values(self, field: int, vectors: np.ndarray) -> np.ndarray:
        """A field at every Gauss point, for each column of ``vectors``."""
        return np.concatenate([rule(self.terms)[2] @ (it.series[field] @ vectors) for it in self.panels])

    def at(self, member: str, positions: np.ndarray, vectors: np.ndarray) -> np.ndarray:
        """The fields at positions, indexed by field and then position."""
        panels = [it for it in self.panels if it.member == member]
        owners = np.searchsorted([it.end for it in panels[:-1]], positions)
        found = np.zeros((5, len(positions), *vectors.shape[1:]))
        for index in set(owners.tolist()):
            (_, start, end, series), here = panels[index], owners == index
            polynomials = legendre.legvander((2 * positions[here] - start - end) / (end - start), self.terms + 1)
            found[:, here] = np.einsum("pt,ft...->fp...", polynomials, series @ vectors)
        return found

    def _plan(self, member: Member, cuts: Sequence[tuple[str, float]], pieces: int) -> list[tuple[float, float, Any]]:
        (key, origin), plan = self._line(member), []
        marks = [at - origin for name, at in cuts if name == key] + [at for it in member.stretches for at in it[:2]]
        for start, end in pairwise(distinct(marks, 0, self.structure.length(member.name))):
            own = [member, *(it for it in member.stretches if it.start < (start + end) / 2 < it.end)]
            stiffnesses = [
                next(value for it in reversed(own) if (value := getattr(it, name)) is not None)
                for name in ("EI", "EA", "GA")
            ]
            plan += [(*ends, stiffnesses) for ends in pairwise(np.linspace(start, end, pieces + 1).tolist())]
        return plan

    def _line(self, member: Member) -> tuple[str, float]:
        return ("", self.structure.joint(member.start).x) if is_beam(self.structure) else (member.name, 0.0)

    def _unknowns(self, count: int, stiffness: np.ndarray | None = None) -> np.ndarray:
        if stiffness is not None:
            self._compliances.append((self._count, np.linalg.inv(np.linalg.cholesky(stiffness)).T))
        self._count += count
        return np.eye(count, self._room, self._count - count)

    def _give(self, stiffness: float, scale: float = 1.0) -> Any:
        """The stretch of a spring or the turn of a hinge."""
        if is_rigid(stiffness):
            return 0.0
        return scale * self._unknowns(1, np.array([[stiffness * scale**2]]) if stiffness else None)[0]

    def _strain(self, stiffness: Any, start: float, length: float, scale: float) -> np.ndarray:
        series, (nodes, weights, polynomials, _) = np.zeros((self.terms + 2, self._room)), rule(self.terms)
        if not is_rigid(stiffness):
            sizes, kept = sampled(stiffness, start + length * nodes), polynomials[:, : self.terms]
            if sizes.min() <= 0:
                raise ModelError(f"{stiffness.name} must be greater than zero along the member, but it is not.")
            series[: self.terms] = scale * self._unknowns(
                self.terms, kept.T * sizes * weights @ kept * length * scale**2
            )
        return series

    def _walk(self, member: Member, plan: list[tuple[float, float, Any]]) -> list[Panel]:
        (key, origin), (_, cos, sin), panels = self._line(member), axis_of(self.structure, member), []
        turn, integral = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]), rule(self.terms)[3]
        along, across, rotation = turn @ self.joints[member.start]
        rotation = rotation + self._give(member.fixity[0])
        first = np.eye(self.terms + 2, 1)
        for start, end, (EI, EA, GA) in plan:
            length = end - start
            rotations = first * rotation + length * integral @ self._strain(EI, start, length, 1 / length)
            slopes = rotations + self._strain(GA, start, length, 1)
            v = first * across + length * integral @ slopes
            u = first * along + length * integral @ self._strain(EA, start, length, 1)
            series = np.array([u * cos - v * sin, u * sin + v * cos, rotations, v, slopes])
            panels.append(Panel(key, origin + start, origin + end, series))
            along, across, rotation = u.sum(0), v.sum(0), rotations.sum(0)
        gap = np.array([along, across, rotation + self._give(member.fixity[1])]) - turn @ self.joints[member.end]
        self._rows += list(gap / [[self.size], [self.size], [1]])
        self._turning |= {joint for joint, held in zip(member[1:3], member.fixity, strict=True) if held}
        return panels

    def _hold(self) -> None:
        for support in self.structure.supports:
            for direction, stiffness, _ in support.restraints:
                scale = 1.0 if direction[2] else self.size
                self._rows.append(
                    (np.array(direction) @ self.joints[support.joint] - self._give(stiffness, scale)) / scale
                )
        self._rows += [moves[ROTATION] for joint, moves in self.joints.items() if joint not in self._turning]
        if is_beam(self.structure):
            self._rows.append(self.joints[self.structure.joints[0].name][X] / self.size)

    def _solve_constraints(self) -> tuple[np.ndarray, np.ndarray]:
        elastic = [first + i for first, block in self._compliances for i in range(len(block))]
        free, rows = sorted(set(range(self._count)) - set(elastic)), np.array(self._rows)
        compliance, done = np.zeros((len(elastic),) * 2), 0
        for _, block in self._compliances:
            compliance[done : done + len(block), done : done + len(block)] = block
            done += len(block)
        left, sizes, right = np.linalg.svd(rows[:, free])
        rank = int((sizes > 1e-10).sum())
        # What the joints cannot take up by moving, the strains must leave closed: one condition to each redundant.
        _, closing, conditions = np.linalg.svd(left[:, rank:].T @ rows[:, elastic], full_matrices=False)
        conditions = conditions[closing > 1e-10] @ compliance
        strains = compliance @ np.linalg.qr(conditions.T, "complete")[0][:, len(conditions) :]
        basis, loose = np.zeros((self._room, strains.shape[1])), np.zeros((self._room, len(free) - rank))
        basis[elastic], loose[free] = strains, right[rank:].T
        basis[free] = -right[:rank].T / sizes[:rank] @ (left[:, :rank].T @ rows[:, elastic] @ strains)
        return basis, loose


def settled(
    structure: Structure, cuts: Sequence[tuple[str, float]], solve: Callable[[Mesh], tuple[np.ndarray, Found]]
) -> tuple[np.ndarray, Found]:
    """What ``solve`` gives on ever finer meshes, once its values have stopped changing."""
    before, change = None, np.inf
    for level in _LEVELS:
        try:
            mesh = Mesh(structure, cuts, *level)
        except OverflowError:
            break
        values, found = solve(mesh)
        if before is not None and len(before) == len(values):
            change = float(np.max(abs(values - before) / (abs(values) + 1e-300), initial=0))
        if change < 1e-7:
            break
        before = values
    if change > 1e-4:
        raise ModelError(
            "The answer does not settle. Give each step in a stiffness or a mass as a stretch of its own, not within "
            "one function; or ask for fewer modes, or use fewer members."
        )
    return values, found


def lowest(matrix: np.ndarray, count: int, noise: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
    """The least positive factors at which the identity less a factor times the matrix is singular, with vectors."""
    inverses, vectors = np.linalg.eigh(matrix)
    kept = np.flatnonzero(inverses > max(1e-13 * abs(inverses).max(initial=0), noise))[::-1][:count]
    return 1 / inverses[kept], vectors[:, kept]
