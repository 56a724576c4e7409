"""Every bending moment that balances the loads: the load factor times one diagram, plus any mix of the redundants."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.structures.algebra.floats import exact_algebra
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.algebra.polynomial import Function, Number, Poly
from mechlib.structures.beam import Beam
from mechlib.structures.engine.release import redundant_states
from mechlib.structures.engine.solution import Solution
from mechlib.structures.frame import Frame
from mechlib.structures.parts import Imposed, require_straight
from mechlib.structures.plastic.capacities import Capacities, entries


class Span(NamedTuple):
    """A length of a member with one formula and one capacity. Its functions take the distance from ``start``."""

    member: str
    start: Number
    length: Number
    free: Function
    """The moment from the loads as given, with every redundant released."""
    lines: tuple[tuple[Number, Number], ...]
    """For a unit of each redundant, the moment at the start and its gradient."""
    sagging: Number | None
    hogging: Number | None

    def capacity(self, sense: int) -> Number:
        """None if there is no limit."""
        return self.sagging if sense > 0 else self.hogging

    def moment(self, load_factor: Number, redundants: Sequence[Number]) -> Function:
        level, gradient = (sum(X * it[i] for X, it in zip(redundants, self.lines, strict=True)) for i in (0, 1))
        return self.free.scaled(load_factor) + Poly([level, gradient])

    def converted(self, convert: Callable[[Number], Number]) -> "Span":
        lines = tuple((convert(level), convert(gradient)) for level, gradient in self.lines)
        limits = (None if it is None else convert(it) for it in (self.sagging, self.hogging))
        free = Poly([convert(term) for term in self.free.terms])
        return Span(self.member, convert(self.start), convert(self.length), free, lines, *limits)


class Site(NamedTuple):
    """A plastic hinge, at a distance t into a span. Its rotation and its sense are positive if it sags."""

    span: int
    t: Number
    rotation: Number = 0
    sense: int = 0


class Statics:
    """Stiffness, settlement and temperature are left out, since they do not change the collapse load."""

    def __init__(self, model: Any, M_p: Any, hogging: Any, positions: Sequence[Scalar] = ()) -> None:
        if not isinstance(model, Beam | Frame):
            raise ModelError(f"Collapse needs a Beam or a Frame, unsolved, but it was given a {type(model).__name__}.")
        if isinstance(model, Frame):
            model._require_linear("Collapse")
        require_straight(model.structure, "Collapse")
        structure = model.structure.under(*(it for it in model.structure.loads if not isinstance(it, Imposed)))
        sagging = entries(M_p, "M_p", structure)
        given = sagging, sagging + ([] if hogging is None else entries(hogging, "hogging", structure))
        if model.structure.algebra.symbolic or is_symbolic(*positions, *(x for it in given[1] for x in it)):
            structure.adopt(exact_algebra())
        self.model, self.structure, self.algebra = model, structure, structure.algebra
        self._released = Solution(structure, released=True)
        self.system = self._released.system
        self.states = redundant_states(self.system)
        self._capacities = [Capacities(structure, it) for it in given]
        self._lines = self._bending_states()
        self.spans = [span for member in structure.members for span in self._spans(member.name)]

    def redundant_moments(self, site: Site) -> list[Number]:
        """The moment at a site from a unit of each redundant."""
        return [self.algebra.add(level, gradient * site.t) for level, gradient in self.spans[site.span].lines]

    def free_moment(self, site: Site) -> Number:
        span = self.spans[site.span]
        return self.algebra.value(span.free, site.t, span.length)

    def total(self, terms: Sequence[Number]) -> Number:
        return reduce(self.algebra.add, terms, 0)

    def _bending_states(self) -> list[dict[str, tuple[Number, Number]]]:
        """Each redundant's moment line in each member. Those that only stretch members are dropped."""
        found = []
        for state in self.states.values():
            lines: dict[str, Any] = {}
            for name, (element, modes) in self.system.elements.items():
                own = [(state.get(i, 0), it.state) for i, it in zip(modes, getattr(element, "modes", ()), strict=False)]
                lines[name] = tuple(self.total([size * forces[which] for size, forces in own]) for which in (0, 2))
            if any(level or gradient for level, gradient in lines.values()):
                found.append(lines)
        return found

    def _spans(self, member: str) -> Iterator[Span]:
        algebra, steps = self.algebra, [x for it in self._capacities for x in it.steps(member)]
        for piece in self._released.fields(member).moment.pieces:
            orders = [(x, algebra.order(piece.start, x), algebra.order(x, piece.end)) for x in steps]
            if any(None in it and not {0, -1} & set(it) for _, *it in orders):
                raise ModelError(
                    "The symbols leave open where M_p changes, among the loads and supports. Write the positions as "
                    "sums of positive lengths, such as a and a + b."
                )
            inner = [x for x, after, before in orders if after == before == 1]
            for start, end in pairwise(in_order(algebra, [piece.start, *inner, piece.end])):
                lines = tuple((algebra.add(it[member][0], it[member][1] * start), it[member][1]) for it in self._lines)
                limits = (it.over(member, start, end) for it in self._capacities)
                yield Span(member, start, end - start, piece.function.shifted(start - piece.start), lines, *limits)
