"""The straight member: its modes, its flexibility, and its section forces and strains for given sizes of the modes."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import ZERO, Function, Number, Piece, Poly
from mechlib.structures.engine.fields import MemberFields
from mechlib.structures.engine.segments import STIFFNESSES, Segment, Segments
from mechlib.structures.parts import Member, Structure, is_rigid
from mechlib.structures.varying import Varying

State = tuple[Number, Number, Number]
"""The section forces (M, N, V), in the order of the stiffnesses EI, EA and GA that they strain."""


class Mode(NamedTuple):
    """A pattern of section forces that needs no load on the member, given by its values at the start."""

    kind: str
    """"EA" or "EI": the stiffness that decides its size if it is shared between rigid parts."""
    state: State


def axis_of(structure: Structure, member: Member) -> tuple[Number, Number, Number]:
    """The length from a member's start to its end, and the cosine and sine of that direction."""
    algebra, (x0, y0), (x1, y1) = structure.algebra, structure.points[member.start], structure.points[member.end]
    x, y = algebra.difference(x0, x1), algebra.difference(y0, y1)
    if not x and not y:
        raise ModelError(f"Member {member.name} has no length: {member.start} and {member.end} are the same point.")
    length = algebra.hypot(x, y)
    return length, x and x / length, y and y / length


class Straight:
    """What the system needs of a member: ``modes``, ``joint_forces``, ``flexibility`` and ``fields``."""

    def __init__(self, structure: Structure, member: Member, loads: Sequence[Any], is_bare: Callable[[str], bool]):
        algebra = self.algebra = structure.algebra
        self.member, self._axial = member, "x" in structure.freedoms
        self.length, self.cos, self.sin = axis_of(structure, member)
        cut = Segments(algebra, member, loads, self.length, self.cos, self.sin)
        self.segments, self._last_jump, self._loaded = cut.all, cut.last_jump, bool(loads)
        self._named = cut.named
        self._tips = self._pointed_ends() if cut.varies else set()
        self.fixity = [None if is_rigid(it) else algebra.convert(it) for it in member.fixity]
        self._bare_end: int | None = None
        for name, end in self._tips:
            self.fixity[end] = 0 if name == "EI" else self.fixity[end]
            # Beyond a pointed tip that nothing touches, statics gives the forces, and the flexibility may be infinite.
            self._bare_end = end if is_bare(member.end if end else member.start) else self._bare_end
        self.hinged = [it is not None and not it for it in self.fixity]
        self.modes = self._modes()
        self._rest = self._state_at_rest()
        self._rest_forces, self._rest_end = self.section_forces(self._rest) if loads else ([], self._rest)

    @property
    def breaks(self) -> list[Number]:
        return in_order(self.algebra, self._named)

    def _pointed_ends(self) -> set[tuple[str, int]]:
        tips = set()
        for segment in self.segments:
            for name, stiffness in segment.stiffness.items():
                ends = (segment.start, segment.end) if isinstance(stiffness, Varying) else ()
                for end, at in enumerate(ends):
                    if self.algebra.vanishes(stiffness, at, ends[1 - end]):
                        if segment is not self.segments[-end]:
                            raise ModelError(f"{name} falls to zero within a member. Put a hinge or a joint there.")
                        tips.add((name, end))
        return tips

    def _modes(self) -> list[Mode]:
        one = self.algebra.one
        uniform, from_start, from_end = (one, 0, 0), (0, 0, one), (-self.length, 0, one)
        if any(self.hinged):
            bending = [] if all(self.hinged) else [from_start if self.hinged[0] else from_end]
        else:
            # If only one end has a spring, one mode must leave it unloaded, to be seen as rigid in a rigid member.
            bending = [uniform, from_start if self.fixity[1] is None else from_end]
        return [Mode("EA", (0, one, 0))] * self._axial + [Mode("EI", state) for state in bending]

    def _state_at_rest(self) -> State:
        """Section forces at the start that carry the member's loads, with no moment at a hinge."""
        if not self._loaded or self._bare_end == 0:
            return (0, 0, 0)
        if self._bare_end is None and not self.hinged[1]:
            return (0, 0, 0)
        M, N, V = self.section_forces((0, 0, 0))[1]
        if self._bare_end is not None:
            return (V * self.length - M, -N, -V)
        return (0, 0, -M / self.length)

    def section_forces(self, state: State) -> tuple[list[tuple[Function, ...]], State]:
        """M, N and V in each segment, and their values at the end, from those at the start."""
        (M, N, V), forces = state, []
        for it in self.segments:
            if it.jump:
                M, N, V = M - it.jump[2], N - it.jump[0], V + it.jump[1]
            normal = it.along.scaled(-1).antiderivative(N) if it.along is not ZERO else Poly([N])
            shear = it.across.antiderivative(V) if it.across is not ZERO else Poly([V])
            moment = shear.antiderivative(M)
            forces.append((moment, normal, shear))
            M, N, V = moment(it.length), N if it.along is ZERO else normal(it.length), shear(it.length)
        if self._last_jump:
            M, N, V = M - self._last_jump[2], N - self._last_jump[0], V + self._last_jump[1]
        return forces, (M, N, V)

    def joint_forces(self) -> tuple[list[tuple[Number, ...]], tuple[Number, ...] | None]:
        """What the joints exert on the member, as (x, y, couple) at each end: for each mode, and for its loads."""
        of_modes = [self._on_ends((M, N, V), (M + V * self.length, N, V)) for _, (M, N, V) in self.modes]
        return of_modes, self._on_ends(self._rest, self._rest_end) if self._loaded else None

    def _on_ends(self, start: State, end: State) -> tuple[Number, ...]:
        (M, N, V), (M_end, N_end, V_end), cos, sin = start, end, self.cos, self.sin
        first = (-N * cos - V * sin, V * cos - N * sin, 0 if self.hinged[0] else -M)
        return (*first, N_end * cos + V_end * sin, N_end * sin - V_end * cos, 0 if self.hinged[1] else M_end)

    def flexibility(self, stand_in: str | None = None) -> tuple[list[list[Number]], list[Number]]:
        """The deformation that does work with each mode: per unit of each mode, and under the member's own loads.

        With ``stand_in``, that stiffness is taken as 1 throughout and nothing else deforms.
        """
        count = len(self.modes)
        matrix, free = [[0] * count for _ in range(count)], [0] * count
        for index, segment in enumerate(self.segments):
            stiffnesses = segment.stiffness if stand_in is None else {stand_in: self.algebra.one}
            for name, stiffness in stiffnesses.items():
                if stiffness is not None:
                    self._add_work(matrix, free, index, STIFFNESSES.index(name), stiffness)
            if stand_in is None and (segment.curvature is not ZERO or segment.strain is not ZERO):
                for i, (_, (M, N, V)) in enumerate(self.modes):
                    free[i] += segment.curvature.weighted(M + V * segment.start, V, segment.length)
                    free[i] += segment.strain.weighted(N, 0, segment.length)
        for end, spring in enumerate(self.fixity if stand_in is None else ()):
            if spring:
                moments = [M + V * self.length * end for _, (M, _, V) in self.modes]
                for i, moment in enumerate(moments):
                    free[i] += moment * (self._rest_end if end else self._rest)[0] / spring
                    matrix[i] = [it + moment * other / spring for it, other in zip(matrix[i], moments, strict=True)]
        return matrix, free

    def _add_work(self, matrix: list[list[Number]], free: list[Number], index: int, which: int, stiffness: Any) -> None:
        """One segment's integrals of force times strain, for one of M, N and V. Each mode's force is a line in it."""
        segment = self.segments[index]
        if which:
            lines = [(i, state[which], 0) for i, (_, state) in enumerate(self.modes) if state[which]]
        else:
            lines = [(i, M + V * segment.start, V) for i, (_, (M, N, V)) in enumerate(self.modes) if not N]
        force = self._rest_forces[index][which] if self._loaded else ZERO
        varies = isinstance(stiffness, Varying)
        if force and lines and varies:
            strains = self.strained(segment, force, which, stiffness)
            for i, level, gradient in lines:
                free[i] += _work(strains, segment.start, level, gradient, which)
        elif force:
            for i, level, gradient in lines:
                free[i] += force.weighted(level, gradient, segment.length) / stiffness
        if varies and self._bare_end is None:
            for j, *line in lines:
                strains = self.strained(segment, Poly(line), which, stiffness)
                for i, level, gradient in lines:
                    matrix[i][j] += _work(strains, segment.start, level, gradient, which)
            return
        half, compliance = segment.length / 2, segment.length / (self._typical(index, which) if varies else stiffness)
        means = [(i, level + gradient * half, gradient * half) for i, level, gradient in lines]
        for i, mean, rise in means:
            for j, other_mean, other_rise in means:
                matrix[i][j] += compliance * (mean * other_mean + (rise and rise * other_rise / 3))

    def _typical(self, index: int, which: int) -> Number:
        segment = self.segments[index]
        middle = self.algebra.export((segment.start + segment.end) / 2)
        return self.algebra.convert(segment.stiffness[STIFFNESSES[which]](middle))

    def strained(self, segment: Segment, force: Function, which: int, stiffness: Any) -> list[Piece]:
        """One section force over its stiffness, along one segment."""
        if stiffness is None or not force:
            return [Piece(segment.start, segment.end, ZERO)]
        if not isinstance(stiffness, Varying):
            return [Piece(segment.start, segment.end, force.scaled(1 / stiffness))]
        name = STIFFNESSES[which]
        tips = tuple((name, end) in self._tips and segment is self.segments[-end] for end in (0, 1))
        return self.algebra.divided(force, stiffness, segment.start, segment.end, tips)

    def fields(self, sizes: Sequence[Number], movements: Sequence[Number]) -> Any:
        """The member's fields, from the sizes of its modes and (x, y, rotation) of the joint at each end."""
        M, N, V = self._rest
        for size, (_, state) in zip(sizes, self.modes, strict=True):
            M, N, V = M + size * state[0], N + size * state[1], V + size * state[2]
        return MemberFields(self, (M, N, V), movements)


def _work(strains: list[Piece], origin: Number, level: Number, gradient: Number, which: int) -> Number:
    total = 0
    for start, end, function, spike in strains:
        if which and spike is not None and spike <= -1:
            raise ModelError(f"{STIFFNESSES[which]} falls to zero so fast that the tip would move without limit.")
        total += function.weighted(level + gradient * (start - origin), gradient, end - start)
    return total
