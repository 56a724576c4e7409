"""Free bodies: the forces on a structure or on a part of it, as the terms of its equations of equilibrium."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mechlib.core.formatting import as_text
from mechlib.steps.members.pad import Equation, Pad, Term, negated
from mechlib.structures.algebra.pieces import integral
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.rod import Rod
from mechlib.structures.engine.solution import Solution
from mechlib.structures.engine.spaces import Space
from mechlib.structures.notation import Notation, label
from mechlib.structures.parts import GRID, TRANSVERSE, Distributed, JointLoad, PointLoad
from mechlib.structures.varying import Varying

Point = tuple[Number, Number]


class Action(NamedTuple):
    """A size, as a product, that acts along a direction in (x, y, rotation) at a point."""

    size: Term
    direction: tuple[Number, ...]
    point: Point


class Reaction(NamedTuple):
    """One restraint's reaction as the steps name it. It is ``sense`` times the size of the solver's mode."""

    name: str
    dimension: str
    joint: str
    direction: tuple[Number, ...]
    mode: int
    sense: int


def force_terms(actions: list[Action], x: Number, y: Number) -> list[Term]:
    """The components along a direction."""
    return [(*size, share) for size, direction, _ in actions if (share := direction[0] * x + direction[1] * y)]


class Statics:
    def __init__(self, pad: Pad, solution: Solution, notation: Notation) -> None:
        self.pad, self.solution, self.notation = pad, solution, notation
        self.structure, self.algebra = solution.structure, solution.algebra
        self.is_beam = self.structure.freedoms == TRANSVERSE
        self.reactions = self._reactions()

    def _reactions(self) -> list[Reaction]:
        found: dict[str, Reaction] = {}
        restraints = [(support.joint, it) for support in self.structure.supports for it in support.restraints]
        for mode, (joint, restraint) in enumerate(restraints):
            x, y, turn = map(self.algebra.convert, restraint.direction)
            upright = not x and not turn and not self.is_beam
            sense = self.notation.up * self.algebra.sign(y) if upright else 1
            along_x = not y and self.algebra.sign(x) == 1
            letter = "T" if turn else f"R_{self.notation.vertical}" if upright else "R_x" if along_x else "R"
            name = f"{letter}_{label(joint)}"
            name += f"_{mode}" * (name in found)
            found[name] = Reaction(name, "F*L" if turn else "F", joint, (x * sense, y * sense, turn), mode, sense)
        return list(found.values())

    def point(self, member: str, at: Number) -> Point:
        element, (x, y) = self.element(member), self.structure.points[self.structure.member(member).start]
        right, above = element.path.offset(at) if isinstance(element, Rod) else (element.cos * at, element.sin * at)
        return x + right, y + above

    def heading(self, member: str, at: Number) -> Point:
        element = self.element(member)
        return element.path.heading(at) if isinstance(element, Rod) else (element.cos, element.sin)

    def element(self, member: str) -> Any:
        return self.solution.system.elements[member][0]

    def moment_terms(self, actions: list[Action], about: Point) -> list[Term]:
        """The anticlockwise moments about a point."""
        terms = []
        for size, (x, y, turn), point in actions:
            right, above = (self.algebra.difference(a, b) for a, b in zip(about, point, strict=True))
            if lever := turn or self.algebra.add(right * y, -above * x):
                terms.append((*size, lever))
        return terms

    def on(self, joints: set[str]) -> list[Action]:
        """Everything that acts on these joints and on the members between them."""
        points = self.structure.points
        actions = [Action((it.name,), it.direction, points[it.joint]) for it in self.reactions if it.joint in joints]
        for load in self.structure.loads:
            if isinstance(load, JointLoad):
                actions += self._components(load.components, points[load.joint]) if load.joint in joints else ()
            elif joints.issuperset(self.structure.member(load.member)[1:3]):
                actions += self._within(load, 0, self.element(load.member).length, (True, True))
        return actions

    def beyond(self, member: str, at: Number, end: int, with_load_at_cut: bool) -> list[Action] | None:
        """What acts between a cut and the member's start (0) or end (1) and further, if the cut frees that part."""
        near, far = self.structure.member(member)[1:3][:: -1 if end else 1]
        joints, waiting = {near}, [near]
        while waiting:
            for other in self.structure.members_at(waiting.pop()):
                fresh = {other.start, other.end} - joints if other.name != member else set()
                joints |= fresh
                waiting += fresh
        if far in joints:
            return None
        limits = (
            (at, self.element(member).length, (with_load_at_cut, True)) if end else (0, at, (True, with_load_at_cut))
        )
        own = [load for load in self.structure.loads if getattr(load, "member", None) == member]
        return self.on(joints) + [action for load in own for action in self._within(load, *limits)]

    def section(self, member: str, at: Number, side: str, which: str) -> list[Term] | None:
        """The "M", "V" or "N" just to the "left" or "right" of a point, from the part with the fewer forces on it."""
        (cos, sin), sums = self.heading(member, at), []
        for end in (0, 1):
            actions = self.beyond(member, at, end, (side == "left") == bool(end))
            if actions is None:
                return None
            if which == "M":
                terms = self.moment_terms(actions, self.point(member, at))
            else:
                terms = force_terms(actions, *((cos, sin) if which == "N" else (sin, -cos)))
            sums.append(terms if end else negated(terms))
        return min(sums, key=len)

    def _components(self, components: tuple[Any, ...], point: Point, axes: Point = (1, 0)) -> list[Action]:
        directions = ((*axes, 0), (-axes[1], axes[0], 0), (0, 0, 1))
        sizes = zip(map(self.algebra.convert, components), directions, strict=True)
        return [Action((size,), direction, point) for size, direction in sizes if size]

    def _within(self, load: Any, low: Number, high: Number, with_ends: tuple[bool, bool]) -> Iterator[Action]:
        algebra, element = self.algebra, self.element(load.member)
        if isinstance(load, PointLoad):
            at = algebra.convert(load.at)
            orders = (algebra.order(low, at), algebra.order(at, high))
            if all(order > 0 or (order == 0 and included) for order, included in zip(orders, with_ends, strict=True)):
                axes = self.heading(load.member, at) if load.local else (1, 0)
                yield from self._components(load.components, self.point(load.member, at), axes)
        elif isinstance(load, Distributed):
            start, end = algebra.convert(load.start), element.length if load.end is None else algebra.convert(load.end)
            low, high = low if algebra.order(start, low) > 0 else start, high if algebra.order(high, end) > 0 else end
            if algebra.order(low, high) > 0 and isinstance(element, Rod):
                yield from self._whole_resultant(load)
            elif algebra.order(low, high) > 0:
                yield from self._resultants(load, start, end, low, high)

    def _whole_resultant(self, load: Distributed) -> list[Action]:
        """A load on an arc, which is only ever cut at its ends, as a force and a couple at the arc's start."""
        member = self.structure.member(load.member)
        wrench = Rod(self.structure, member, [load], lambda _: False).resultant()
        return self._components(tuple(map(self.algebra.export, wrench)), self.structure.points[member.start])

    def _resultants(self, load: Distributed, start: Number, end: Number, low: Number, high: Number) -> Iterator[Action]:
        """A uniform load as one force, a linear one as two triangles, and any other as a force and a couple."""
        algebra, element = self.algebra, self.element(load.member)
        cos, sin, length = element.cos, element.sin, high - low
        x, y = {"x": (1, 0), "y": (0, 1), "along": (cos, sin), "across": (-sin, cos)}[load.direction]
        shadow = algebra.hypot(cos * y - sin * x, 0) if load.projected else 1
        if isinstance(load.size, Varying):
            pieces, point = algebra.profile(load.size, low, high), self.point(load.member, low)
            yield Action((integral(algebra, pieces) * shadow,), (x, y, 0), point)
            yield Action((integral(algebra, pieces, low) * shadow * (cos * y - sin * x),), (0, 0, 1), point)
            return
        size = algebra.convert(load.size)
        rise = 0 if load.end_size is None else algebra.difference(size, algebra.convert(load.end_size))
        if not rise:
            yield Action((size, length * shadow), (x, y, 0), self.point(load.member, low + length / 2))
            return
        for at, centroid in ((low, low + length / 3), (high, high - length / 3)):
            peak = algebra.add(size, rise * (at - start) / (end - start))
            yield Action((algebra.one / 2, peak, length * shadow), (x, y, 0), self.point(load.member, centroid))

    def equations(self) -> list[Equation]:
        """Moments about the hinges and about a support, then the forces."""
        everything = self.on(set(self.structure.points))
        joints = [it.joint for it in self.reactions]
        pivot = max(joints, key=joints.count)
        equations = [
            Equation(
                f"Moments about {as_text(pivot)}, anticlockwise",
                self.moment_terms(everything, self.structure.points[pivot]),
            ),
            Equation("Forces upwards", force_terms(everything, 0, 1)),
            Equation("Forces to the right", force_terms(everything, 1, 0)),
        ]
        for member in self.structure.members:
            element = self.element(member.name)
            for end, joint in enumerate((member.start, member.end)):
                for side in (0, 1) if element.fixity[end] is not None and not element.fixity[end] else ():
                    if actions := self.beyond(member.name, element.length * end, side, side != end):
                        where = ("left", "right")[side] + " of it" if self.is_beam else "on one side of it"
                        caption = f"Moments about the hinge {as_text(joint)}, for the part {where}"
                        equations.append(Equation(caption, self.moment_terms(actions, self.structure.points[joint])))
        return equations

    def _signs(self, couples: bool) -> str:
        sense = "upwards" if self.is_beam else f"along $x$ and ${self.notation.vertical}$, or square to a sloping track"
        return f"Reactions $R$ are positive {sense}" + ", and couples $T$ anticlockwise" * couples + "."

    def find_reactions(self, known: set[str]) -> None:
        """The step that finds every reaction not yet known."""
        unknowns = {it.name: it.dimension for it in self.reactions if it.name not in known}
        self.pad.step("Reactions, from equilibrium", self._signs("F*L" in unknowns.values()))
        equations = self.equations()
        while left := self.pad.solve(equations, unknowns):
            reaction = next(it for it in self.reactions if it.name == left[0])
            self.pad.say("Taking the structure apart at its joints, and balancing each part, gives")
            value = self.algebra.export(self.solution.sizes[reaction.mode] * reaction.sense)
            self.pad.state(reaction.name, value, reaction.dimension)
            unknowns = {name: unknowns[name] for name in left[1:]}


class GridStatics(Statics):
    """The same out of the plane, where a direction is (z, about x, about y)."""

    def _reactions(self) -> list[Reaction]:
        found: dict[str, Reaction] = {}
        restraints = [(support.joint, it) for support in self.structure.supports for it in support.restraints]
        for mode, (joint, restraint) in enumerate(restraints):
            z, x, y = direction = tuple(map(self.algebra.convert, restraint.direction))
            along = "_x" if restraint.direction[1] == 1 else "_y" if restraint.direction[2] == 1 else ""
            name = f"{'R' if z else 'T' + along}_{label(joint)}"
            name += f"_{mode}" * (name in found)
            found[name] = Reaction(name, "F*L" if x or y else "F", joint, direction, mode, 1)
        return list(found.values())

    def equations(self) -> list[Equation]:
        joints = [it.joint for it in self.reactions]
        pivot, algebra = max(joints, key=joints.count), self.algebra
        space, sums = Space(algebra, True), list[list[Term]]([[], [], []])
        for size, direction, point in self.on(set(self.structure.points)):
            lever = (algebra.difference(a, b) for a, b in zip(self.structure.points[pivot], point, strict=True))
            for terms, share in zip(sums, space.carried(direction, *lever), strict=True):
                terms += [(*size, share)] if share else []
        captions = ["Forces upwards", *(f"Moments about ${axis}$ through {as_text(pivot)}" for axis in "xy")]
        return [Equation(*it) for it in zip(captions, sums, strict=True)]

    def _signs(self, couples: bool) -> str:
        return "Reactions $R$ are positive upwards" + ", and couples $T$ are right-handed" * couples + "."


def statics_of(pad: Pad, solution: Solution, notation: Notation) -> Statics:
    return (GridStatics if solution.structure.freedoms == GRID else Statics)(pad, solution, notation)
