"""The general flat member: a circular arc in a frame, and any member of a grillage."""

from collections.abc import Callable, Sequence
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import ZERO, Function, Number, Piece
from mechlib.structures.engine.legs import Legs, Path
from mechlib.structures.engine.rod_fields import RodFields
from mechlib.structures.engine.segments import STIFFNESSES, Segment
from mechlib.structures.engine.spaces import Space
from mechlib.structures.engine.straight import Mode, State
from mechlib.structures.parts import GRID, Member, Structure, is_rigid
from mechlib.structures.varying import Varying


class Rod:
    """It serves the system as ``Straight`` does. An arc is slender: each short length bends as a straight beam."""

    def __init__(self, structure: Structure, member: Member, loads: Sequence[Any], is_bare: Callable[[str], bool]):
        algebra = self.algebra = structure.algebra
        self.member, self.space, self.path = member, Space(algebra, structure.freedoms == GRID), Path(structure, member)
        legs = Legs(self.space, self.path, member, loads)
        self.length, self._named, self._total, self._loaded = self.path.length, legs.named, legs.total, bool(loads)
        self.segments: list[Any] = legs.all
        self.fixity = [None if is_rigid(it) else algebra.convert(it) for it in member.fixity]
        self.hinged = [it is not None and not it for it in self.fixity]
        self._last_heading = self.path.heading(self.length)
        self.modes, self._rest = self._modes()

    @property
    def breaks(self) -> list[Number]:
        return in_order(self.algebra, self._named)

    def _modes(self) -> tuple[list[Mode], State]:
        """The section forces at the start that need no load, and some that carry the loads. A hinge takes no moment."""
        one, out = self.algebra.one, self.space.out_of_plane
        states: list[State] = [(0, one, 0), (one, 0, 0), (0, 0, one)]
        if self.hinged[0]:
            del states[1]
        elif out and self.member.EA == 0:
            del states[0]
        rest: State = (0, 0, 0)
        if self.hinged[1]:
            moments = [self._at_end(state, loaded=False)[0] for state in states]
            size: Any = bool if self.algebra.symbolic else abs
            spent = 1 if not self.hinged[0] else max((1, 0), key=lambda index: size(moments[index]))
            pivot, lever = states.pop(spent), moments.pop(spent)

            def cancelled(state: State, moment: Number) -> State:
                M, N, V = (it - moment / lever * own if moment else it for it, own in zip(state, pivot, strict=True))
                return M, N, V

            states = [cancelled(*it) for it in zip(states, moments, strict=True)]
            rest = cancelled(rest, self._at_end(rest)[0])
        return [Mode("EA" if state[1] and self.member.arc is None else "EI", state) for state in states], rest

    def _wrench(self, state: State) -> list[Number]:
        return self.space.wrench(state, self.algebra.one, 0)

    def resultant(self) -> list[Number]:
        """The wrench of all the loads, about the start, in the global axes."""
        state = self.space.state([-it for it in self._total], self.algebra.one, 0)
        return self.space.wrench(state, self.path.cos, self.path.sin)

    def _on_ends(self, state: State, *, loaded: bool) -> tuple[list[Number], list[Number]]:
        """The wrench on a forward-looking cut at the start and at the end, each about its own end, in global axes."""
        space, path = self.space, self.path
        first = last = space.wrench(state, path.cos, path.sin)
        if loaded and self._loaded:
            last = [self.algebra.add(it, -load) for it, load in zip(first, self.resultant(), strict=True)]
        return first, space.carried(last, -path.chord[0], -path.chord[1])

    def _at_end(self, state: State, *, loaded: bool = True) -> list[Number]:
        return self.space.state(self._on_ends(state, loaded=loaded)[1], *self._last_heading)

    def section_forces(self, state: State, *, loaded: bool = True) -> tuple[list[list[Function]], list[Number]]:
        """The three section forces in each leg, and their values at the end, from those at the start."""
        wrench = self._wrench(state)
        forces = [
            [
                self.space.mixed(row, wrench, it if loaded else ZERO)
                for row, it in zip(leg.section, leg.loaded, strict=True)
            ]
            for leg in self.segments
        ]
        return forces, self._at_end(state, loaded=loaded)

    def joint_forces(self) -> tuple[list[tuple[Number, ...]], tuple[Number, ...] | None]:
        """What the joints exert on the member: for each mode, and for its loads."""

        def on_joints(state: State, loaded: bool) -> tuple[Number, ...]:
            first, last = self._on_ends(state, loaded=loaded)
            return (*(-it for it in first), *last[:2], 0 if self.hinged[1] else last[2])

        return [on_joints(it.state, False) for it in self.modes], on_joints(self._rest, True) if self._loaded else None

    def flexibility(self, stand_in: str | None = None) -> tuple[list[list[Number]], list[Number]]:
        """The deformation that does work with each mode: per unit of each mode, and under the member's own loads."""
        count, add = len(self.modes), self.algebra.add
        cases = [self.section_forces(it.state, loaded=False) for it in self.modes]
        cases += [self.section_forces(self._rest)] if self._loaded else []
        work = [[0] * (count + 1) for _ in range(count)]
        for index, leg in enumerate(self.segments):
            stiffnesses = leg.stiffness if stand_in is None else {stand_in: self.algebra.one}
            for j, (forces, _) in enumerate(cases):
                for which, name in enumerate(STIFFNESSES):
                    strains = self.strained(leg, forces[index][which], which, stiffnesses.get(name))
                    if j == count and which < 2 and stand_in is None:
                        strains.append(Piece(leg.start, leg.end, leg.strain if which else leg.curvature))
                    for i in range(min(j + 1, count)):
                        work[i][j] = add(work[i][j], _work(cases[i][0][index][which], strains, leg.start))
        for end, spring in enumerate(self.fixity if stand_in is None else ()):
            starts = [*(it.state for it in self.modes), self._rest]
            moments = [(case[1] if end else start)[0] for case, start in zip(cases, starts, strict=False)]
            for j, moment in enumerate(moments if spring else ()):
                for i in range(min(j + 1, count)):
                    work[i][j] += moments[i] * moment / spring
        return [[work[min(i, j)][max(i, j)] for j in range(count)] for i in range(count)], [it[count] for it in work]

    def strained(self, segment: Segment, force: Function, which: int, stiffness: Any) -> list[Piece]:
        """One section force over its stiffness, along one leg."""
        if not stiffness or not force:
            return [Piece(segment.start, segment.end, ZERO)]
        if not isinstance(stiffness, Varying):
            return [Piece(segment.start, segment.end, force.scaled(1 / stiffness))]
        ends = (segment.start, segment.end)
        if any(self.algebra.vanishes(stiffness, *it) for it in (ends, ends[::-1])):
            raise ModelError(f"{stiffness.name} falls to zero on {self.member.name}. Blunt the tip, or use a hinge.")
        return self.algebra.divided(force, stiffness, *ends, (False, False))

    def fields(self, sizes: Sequence[Number], movements: Sequence[Number]) -> RodFields:
        """The member's fields, from the sizes of its modes and the movements of the joints at its ends."""
        state = list(self._rest)
        for size, mode in zip(sizes, self.modes, strict=True):
            state = [self.algebra.add(it, size * own) for it, own in zip(state, mode.state, strict=True)]
        return RodFields(self, tuple(state), movements)


def _work(force: Function, strains: list[Piece], origin: Number) -> Number:
    return sum(
        (strain * force.shifted(start - origin)).antiderivative(0)(end - start)
        for start, end, strain, _ in strains
        if strain and force
    )
