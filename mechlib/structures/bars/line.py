"""What a bar and a shaft share. Both obey (k u')' + q = 0, so both are solved as members that stretch."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate
from typing import Any, ClassVar, NamedTuple, Self

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, alike, exact, positive, scalar, sign
from mechlib.structures import building
from mechlib.structures.algebra.floats import SAME_POSITION, holds_symbols
from mechlib.structures.bars.cross_sections import CrossSection, Span
from mechlib.structures.beam import Beam
from mechlib.structures.beam_layout import letter
from mechlib.structures.parts import (
    PLANE,
    RIGID,
    Distributed,
    Imposed,
    Load,
    Member,
    Restraint,
    Stretch,
    Structure,
    Support,
)
from mechlib.structures.varying import Varying


class Hold(NamedTuple):
    """A support, rigid or a spring, whose base moves by ``movement``."""

    at: Scalar
    k: Scalar
    movement: Scalar


class Applied(NamedTuple):
    """A point force or torque."""

    at: Scalar
    size: Scalar


class Piece(NamedTuple):
    """A length with a cross-section of its own."""

    start: Scalar
    end: Scalar
    section: CrossSection


class Parallel(NamedTuple):
    """A uniform member beside the main one, joined to it at its ends alone. Unjoined, they would be ``free`` apart."""

    name: str
    start: Scalar
    end: Scalar
    section: CrossSection
    free: Scalar


@internal("section", "kind", "supports", "loads", "pieces", "parallels", "structure")
class Line(building.Model):
    """A straight member from x = 0 to x = length, with one freedom at each point."""

    length: Scalar
    section: CrossSection
    kind: ClassVar[str]

    @classmethod
    def stepped(cls, lengths: Sequence[Scalar], **sections: Any) -> Self:
        """Parts in series. Each keyword of the constructor is one value for all, or a list with one for each part."""
        if not isinstance(lengths, list | tuple) or not lengths:
            raise ModelError(f"lengths must be a list with the length of each part, but it is {lengths!r}.")
        for name, values in sections.items():
            if isinstance(values, list | tuple) and len(values) != len(lengths):
                raise ModelError(f"There are {len(lengths)} lengths, but {len(values)} values of {name}.")
        cuts = list(accumulate([positive(it, "Each length") for it in lengths], initial=0))
        own = [
            {name: it[index] if isinstance(it, list | tuple) else it for name, it in sections.items()}
            for index in range(len(lengths))
        ]
        line: Any = cls(cuts[-1], **own[0])  # type: ignore[call-arg]
        for start, end, section in zip(cuts, cuts[1:], own, strict=False):
            line = line.stiffness(start, end, **section)
        return line

    def _spread(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None) -> Self:
        return self._with(Distributed("", *self._span(start, end), *building.linear_intensity(size, end_size)))

    def misfit(self, start: Scalar, end: Scalar, size: Scalar) -> Self:
        """A stretch that was made too long, or twisted, by this much."""
        start, end, size = alike(*self._span(start, end), scalar(size, "The misfit"))
        return self._with(Imposed("", start, end, size / (end - start), "strain"))

    @property
    def supports(self) -> tuple[Hold, ...]:
        """The supports as they were given."""
        return self._parts(Hold)

    @property
    def loads(self) -> tuple[Applied | Distributed | Imposed, ...]:
        """The loads as they were given."""
        return self._parts(Applied, Distributed, Imposed)

    @property
    def pieces(self) -> tuple[Piece, ...]:
        """The whole length and then each stretch, with its cross-section. A later one overrides."""
        return (Piece(0, self.length, self.section), *self._parts(Piece))

    @property
    def parallels(self) -> tuple[Parallel, ...]:
        """The members beside the main one."""
        return self._parts(Parallel)

    @cached_property
    def points(self) -> dict[str, Scalar]:
        """A, B, C, ... from x = 0: the ends, the supports, and wherever a load or the cross-section changes."""
        return {letter(index): x for index, x in enumerate(self._layout.points.values())}

    @cached_property
    def structure(self) -> Structure:
        """The members and joints that are solved. They lie along x, and nothing bends them."""
        if not self.supports:
            raise ModelError(
                f"The {self.kind} has no supports, so it is a mechanism. Add a clamp; if the loads balance, it will "
                "carry nothing and only mark where movement is measured from."
            )
        laid = self._layout.structure
        joints = iter(it.joint for it in laid.supports)
        supports = [
            Support(next(joints), "spring", (Restraint((1, 0, 0), k, movement),)) for _, k, movement in self.supports
        ]
        supports.append(Support(supports[0].joint, "guide", (Restraint((0, 1, 0)), Restraint((0, 0, 1)))))
        members, loads = [_stretching(it) for it in laid.members], [_axial(it) for it in laid.loads]
        for index, it in enumerate(self.parallels):
            members.append(Member(str(index), next(joints), next(joints), RIGID, it.section.stiffness, RIGID, (0, 0)))
            loads.append(Imposed(str(index), 0, None, it.free, "misfit"))
        parts = {"members": tuple(members), "supports": tuple(supports), "loads": tuple(loads)}
        return replace(laid, freedoms=PLANE, **parts).adopt(laid.algebra)  # type: ignore[arg-type]

    @cached_property
    def _layout(self) -> Beam:
        """A beam with the same positions, which cuts the length into members and shares the loads among them."""
        symbolic = holds_symbols((self.section, *self._log[: self._count]))
        beam = Beam(exact(self.length) if symbolic else self.length, self.section.stiffness)
        for at in [it.at for it in self.supports] + [at for it in self.parallels for at in (it.start, it.end)]:
            beam = beam.pin(at)
        for start, end, section in self.pieces[1:]:
            beam = beam.stiffness(start, end, section.stiffness)
        for load in self.loads:
            if isinstance(load, Applied):
                beam = beam.force(*load)
            else:
                beam = beam.curvature(*load[1:4]) if isinstance(load, Imposed) else beam.distributed(*load[1:5])
        return beam

    def _hold(self, at: Scalar, k: Scalar, movement: Scalar) -> Self:
        hold = Hold(self._position(at), building.stiffness(k, "The spring's stiffness", or_zero=True), movement)
        return self if hold.k == 0 else self._with(hold)

    def _beside(self, name: str, span: Span, section: CrossSection, free: Scalar) -> Self:
        if any(it.name == str(name) for it in self.parallels):
            raise ModelError(f"The {self.kind} has a parallel member named {name!r} already. Use another name.")
        if isinstance(section.stiffness, Varying):
            raise ModelError("A parallel member must be uniform. Make the tapered one the main member.")
        return self._with(Parallel(str(name), *span, section, free))

    def _position(self, at: Scalar) -> Scalar:
        x = scalar(at, "The position")
        if holds_symbols((x, self.length)):
            outside = -1 in (sign(x), sign(self.length - x))
        else:
            outside = not -SAME_POSITION <= x / self.length <= 1 + SAME_POSITION
        if outside:
            raise ModelError(f"x = {x} lies off the {self.kind}, which runs from 0 to {self.length}.")
        return x

    def _span(self, start: Scalar, end: Scalar) -> Span:
        start, end = self._position(start), self._position(end)
        if sign(end - start) in (0, -1):
            raise ModelError(f"The stretch from x = {start} to x = {end} must end beyond its start.")
        return start, end

    def __repr__(self) -> str:
        return f"{type(self).__name__}(length={self.length}, supports={len(self.supports)}, loads={len(self.loads)})"


def _stretching(member: Member) -> Member:
    stretches = tuple(Stretch(it.start, it.end, EA=it.EI) for it in member.stretches)
    return member._replace(EI=RIGID, EA=member.EI, stretches=stretches)


def _axial(load: Load) -> Load:
    if isinstance(load, Distributed):
        return load._replace(direction="x")
    if isinstance(load, Imposed):
        return load._replace(kind="strain")
    return load._replace(components=(load.components[1], 0, 0))
