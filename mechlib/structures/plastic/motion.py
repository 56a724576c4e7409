"""How a structure moves when it is rigid except at its plastic hinges."""

from collections.abc import Sequence

from mechlib.structures.algebra.echelon import CONSTANT, Echelon
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.parts import PLANE
from mechlib.structures.plastic import programme
from mechlib.structures.plastic.statics import Site, Statics
from mechlib.structures.virtual.motion import Motion, Part, undecided


def ways_to_move(statics: Statics, sites: Sequence[Site]) -> list[list[Number]]:
    """Each independent set of rotations that hinges at these sites allow."""
    if not statics.algebra.symbolic:
        return programme.motions(statics.spans, sites).tolist()
    echelon = Echelon(statics.algebra, lambda _, it: it.size)
    rows = [{k: it for k, it in enumerate(statics.redundant_moments(site)) if it} for site in sites]
    found = [echelon.add(index, row) for index, row in enumerate(rows)]
    return [[weights.get(index, 0) for index in range(len(sites))] for weights in found if weights]


class HingedMotion(Motion):
    """The movement of every joint, and of each straight part between hinges, for given hinge rotations."""

    def __init__(self, statics: Statics, sites: Sequence[Site]) -> None:
        system, algebra = self.system, self.algebra = statics.system, statics.algebra
        self._statics = statics
        self._kinks: dict[str, list[tuple[Number, Number, bool]]] = {name: [] for name in system.elements}
        for index, t, rotation, _ in sites:
            span = statics.spans[index]
            self._kinks[span.member].append((span.start + t, rotation, algebra.order(t, span.length) == 0))
        opened = self._opened()
        echelon = Echelon(algebra, lambda at, it: it.size if algebra.symbolic else -abs(it) * system.weights[at])
        for mode, row in enumerate(system.rows):
            if mode not in statics.states:
                echelon.add(mode, row | {CONSTANT: -opened[mode]} if opened.get(mode) else row)
        found = echelon.solution(algebra.add)
        self.joints = {
            joint: [found[system.columns[joint, it]] if (joint, it) in system.columns else 0 for it in PLANE]
            for joint in system.structure.points
        }
        self.parts = {name: self._parts(element) for name, (element, _) in system.elements.items()}

    def _opened(self) -> dict[int, Number]:
        opened = {}
        for name, (element, modes) in self.system.elements.items():
            for index, (_, (M, _, V)) in zip(modes, getattr(element, "modes", ()), strict=False):
                opened[index] = self._statics.total([turn * (M + V * at) for at, turn, _ in self._kinks[name]])
        return opened

    def _parts(self, element: Number) -> list[Part]:
        add, cos, sin, length = self.algebra.add, element.cos, element.sin, element.length
        ends = [self.joints[joint] for joint in (element.member.start, element.member.end)]
        (along, across), (_, far) = ((add(x * cos, y * sin), add(y * cos, -x * sin)) for x, y, _ in ends)
        kinks = self._kinks[element.member.name]
        rotation = self._statics.total([far, -across, *(turn * (at - length) for at, turn, _ in kinks)]) / length
        parts, start = [], 0 * length
        for at, turn, _ in [*kinks, (length, 0, True)]:
            parts.append(Part(start, at, along, across, rotation))
            start, across, rotation = at, add(across, rotation * (at - start)), add(rotation, turn)
        return parts

    def part_at(self, member: str, at: Number) -> Part:
        """The part that holds a position. A hinge at the end of a span lies just before what stands there."""
        passed = 0
        for position, _, ends_span in self._kinks[member]:
            if (order := self.algebra.order(position, at)) is None:
                raise undecided(self.algebra.export(position), self.algebra.export(at))
            passed += order > 0 or (order == 0 and ends_span)
        return self.parts[member][passed]
