"""A section as a set of parts: its extent, its materials, moving it, and cutting it with a line."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, ClassVar, Self

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, exact, is_symbolic, number, positive, radians, scalar, tidy
from mechlib.sections.solid.geometry.edges import Convert, cos_sin
from mechlib.sections.solid.geometry.judge import Judge, SymbolJudge
from mechlib.sections.solid.geometry.plane import Motion, Plane, Point, point
from mechlib.sections.solid.geometry.region import size_of
from mechlib.sections.solid.notation import CORE, Named, Notation
from mechlib.sections.solid.part import Part

Which = str | int
"""A part's name, its role in a standard shape, or its number in the table, counted from 1."""


@internal("parts", "conditions", "judge", "alike", "numeric", "select", "require_outline", "side", "clipped", "line")
@dataclass(frozen=True, repr=False)
class Body(Named):
    parts: tuple[Part, ...] = ()
    conditions: tuple[Any, ...] | None = None
    """What is known of the symbols. It is None if the section holds floats, and then it holds nothing else."""

    notation: ClassVar[Notation] = CORE

    def __post_init__(self) -> None:
        if not isinstance(self.parts, tuple) or (self.parts and not isinstance(self.parts[0], Part)):
            raise ModelError("Start from a shape, such as Section.rectangle(100, 200) or Section.polygon(corners).")

    @cached_property
    def judge(self) -> Judge:
        if self.conditions is not None:
            return SymbolJudge(self.conditions)
        size = size_of(*(part.region.box for part in self.parts)) if self.parts else 1.0
        return Judge(size or abs(self.parts[0].region.moments.A) ** 0.5)

    def alike(self, *values: Scalar) -> tuple[Self, tuple[Scalar, ...]]:
        """The section and some values: all exact if any of them is, or else all floats."""
        if self.conditions is not None:
            return self, tuple(map(exact, values))
        return (self._exact, tuple(map(exact, values))) if is_symbolic(*values) else (self, tuple(map(float, values)))

    @cached_property
    def _exact(self) -> Self:
        return type(self)(tuple(part.converted(exact) for part in self.parts), ())

    def numeric(self, convert: Convert) -> Self:
        """A copy in floats, each made by the given function."""
        return self if self.conditions is None else type(self)(tuple(it.converted(convert) for it in self.parts))

    def _with(self, parts: Iterable[Part]) -> Self:
        return type(self)(tuple(parts), self.conditions)

    def assuming(self, *inequalities: Any) -> Self:
        """The same section, with facts about the symbols of its shape or loads, such as ``h > 2*t``."""
        if wrong := [it for it in inequalities if not hasattr(it, "gts") and not (is_symbolic(it) and it == True)]:  # noqa: E712
            raise ModelError(f"assuming() takes inequalities between symbols, such as h > 2*t, not {wrong[0]!r}.")
        facts = tuple(exact(it.gts - it.lts) for it in inequalities if hasattr(it, "gts"))
        section = self if self.conditions is not None else self._exact
        return type(self)(section.parts, (*(section.conditions or ()), *facts))._possible()

    def _possible(self) -> Self:
        if isinstance(self.judge, SymbolJudge):
            _ = self.judge.possible
        return self

    def made_of(self, E: Scalar | None = None, *, alpha: Scalar | None = None, name: str | None = None) -> Self:
        """The same shape with a modulus, an expansion coefficient or a name for all its parts."""
        given = {"E": E if E is None else positive(E, "E"), "alpha": alpha if alpha is None else scalar(alpha, "alpha")}
        given = {key: value for key, value in given.items() if value is not None}
        if name is not None and not isinstance(name, str):
            raise ModelError(f'name must be text, such as "steel", but it is {name!r}.')
        section, values = self.alike(*given.values())
        changes: dict[str, Any] = dict(zip(given, values, strict=True)) | ({} if name is None else {"name": name})
        return section._with(replace(part, **changes) for part in section.parts) if changes else self

    def select(self, *which: Which) -> list[int]:
        """The indices of the parts that have any of these names, roles or numbers."""
        numbers = [index for index, part in enumerate(self.parts) if not part.displaced]
        chosen: set[int] = set()
        for key in which:
            if isinstance(key, str):
                found = [i for i, it in enumerate(self.parts) if key and key in (it.name, it.role, it.label)]
            else:
                found = numbers[key - 1 : key] if type(key) is int and key > 0 else []
                found += [i for i, it in enumerate(self.parts) if it.displaced and self._host_of(i) in found]
            if not found:
                names = dict.fromkeys(name for part in self.parts for name in (part.name, part.role) if name)
                known = "".join(f"{name!r}, " for name in names)
                raise ModelError(f"The section has no part {key!r}. Use {known}a number from 1 to {len(numbers)}.")
            chosen.update(found)
        return sorted(chosen)

    def _host_of(self, index: int) -> int:
        return max(i for i in range(index) if not self.parts[i].displaced)

    def part(self, *which: Which) -> Self:
        """The parts with these names, roles ("web") or numbers (from 1), as a section in the same axes."""
        return self._with(self.parts[index] for index in self.select(*which))

    @cached_property
    def bounds(self) -> tuple[Point, Point]:
        """The least and the greatest coordinates."""
        self.require_outline("Its extent")
        boxes = [it.region.box if self.judge.numeric else it.region.bounds(self.judge) for it in self.parts]
        lows, highs = zip(*boxes, strict=True)
        least, greatest = self.judge.least, self.judge.greatest
        low, high = (
            (pick([p[0] for p in it]), pick([p[1] for p in it])) for pick, it in ((least, lows), (greatest, highs))
        )
        return low, high

    @property
    def corners(self) -> list[Point]:
        """The corners of every part and of its holes, each once. An arc counts by its ends."""
        return list(dict.fromkeys(corner for part in self.parts for corner in part.region.corners))

    @property
    def outlines(self) -> list[np.ndarray]:
        """Each part's outline and each hole's as an array of points, for drawing. Curves are traced with chords."""
        section = self.numeric(lambda value: number(value, "An outline"))
        return [loop for part in section.parts if part.region.edges for loop in part.region.loops]

    def require_outline(self, purpose: str) -> None:
        if not self.parts:
            raise ModelError(f"{purpose} is not defined: the section is empty.")
        solid = [part.region for part in self.parts if not part.tabulated]
        for region in (part.region for part in self.parts if getattr(part.region, "has_unknown_outline", False)):
            if not any(host.covers(region.moments.centre, self.judge) for host in solid):
                raise ModelError(f"{purpose} needs the outline of each profile: give its width and height, or corners.")

    def edge(self, side: str) -> Scalar:
        """The coordinate of the "top", "bottom", "left" or "right" of the section."""
        axis, sense = self.side(side)
        return self.bounds[sense > 0][axis]

    def side(self, side: str) -> tuple[int, int]:
        """The axis along which a side of the drawing lies, and its sign."""
        sides = {"right": (0, 1), "left": (0, -1), "top": (1, 1), "bottom": (1, -1)}
        if side not in sides:
            raise ModelError(f'A side is "top", "bottom", "left" or "right", not {side!r}.')
        return sides[side][0], sides[side][1] * self.notation.up

    def moved(self, by: Point) -> Self:
        """The section shifted by a pair of distances along the axes."""
        section, (du, dv) = self.alike(*point(by, "The shift"))
        return section._moved(Motion(shift=(du, dv))) if du != 0 or dv != 0 else section

    def placed(self, **sides: Scalar) -> Self:
        """The section shifted until its top, bottom, left or right is at a coordinate: ``placed(top=0)``."""
        section, values = self.alike(*(scalar(value, side) for side, value in sides.items()))
        shifts = {self.side(side)[0]: value - section.edge(side) for side, value in zip(sides, values, strict=True)}
        if len(shifts) < len(sides):
            raise ModelError("Give only one of top and bottom, and only one of left and right.")
        return section.moved((shifts.get(0, 0), shifts.get(1, 0)))

    def rotated(self, angle: Scalar, about: Point = (0, 0)) -> Self:
        """The section turned anticlockwise about a point."""
        section, (angle, u, v) = self.alike(radians(angle, "The angle"), *point(about, "about"))
        cos, sin = cos_sin(angle)
        return section._moved(Motion((cos, sin), (-sin, cos)).about((u, v)))

    def mirrored(self, angle: Scalar = 0, through: Point = (0, 0)) -> Self:
        """The mirror image in a line. An angle of 0 turns it upside down, and 90*deg swaps left and right."""
        section, (angle, u, v) = self.alike(radians(angle, "The angle"), *point(through, "through"))
        cos, sin = cos_sin(2 * angle)
        return section._moved(Motion((cos, sin), (sin, -cos), flips=True).about((u, v)))

    def _moved(self, motion: Motion) -> Self:
        return self._with(part.mapped(lambda region: region.moved(motion)) for part in self.parts)

    def clipped(self, line: Plane) -> Self:
        """What lies where a linear function, in this section's kind of number, is positive."""
        line = line.as_distance()
        pieces = (part.reduced_to(part.region.clipped(line, self.judge)) for part in self.parts)
        return self._with(piece for piece in pieces if not piece.region.empty)

    def above(self, level: Scalar) -> Self:
        """The material above a level, as a section in the same axes. It may be empty."""
        section, line = self.line(scalar(level, "The level"), "The level")
        return section.clipped(line.times(self.notation.up))

    def below(self, level: Scalar) -> Self:
        """The material below a level, as a section in the same axes. It may be empty."""
        section, line = self.line(scalar(level, "The level"), "The level")
        return section.clipped(line.times(-self.notation.up))

    def left_of(self, start: Point, end: Point) -> Self:
        """The material on the left hand of someone who walks along a line from one point to another."""
        section, line = self.line((start, end), "The line")
        return section.clipped(line)

    def line(self, line: Scalar | Sequence[Point], name: str) -> tuple[Self, Plane]:
        """A level or a pair of points as a distance function, with the section in the same kind of number."""
        if not hasattr(line, "__len__"):
            section, (level, zero, one) = self.alike(scalar(line, name), 0, 1)
            return section, Plane((zero, level), zero, zero, one)
        if isinstance(line, str) or len(line) != 2:
            raise ModelError(f"{name} must be a level or two points, such as ((0, 0), (1, 2)), but it is {line!r}.")
        section, (a, b, c, d) = self.alike(*point(line[0], name), *point(line[1], name))
        if tidy(a - c) == 0 and tidy(b - d) == 0:
            raise ModelError(f"{name} needs two different points, but both are {tuple(line[0])}.")
        return section, Plane.left_of((a, b), (c, d))

    def shape(self) -> Any:
        """The material as one shapely geometry, for meshing. Curves are traced with 256 chords to a turn."""
        import shapely

        if self.conditions is not None or any(part.tabulated for part in self.parts):
            raise ModelError("The shape needs a section with numbers for its sizes, and no tabulated profile.")
        return shapely.union_all([part.region.shape for part in self.parts], grid_size=_grid(self.judge.size))


def _grid(size: float) -> float:
    """A spacing that closes the round-off gaps between parts, and keeps round coordinates."""
    return 10.0 ** (math.floor(math.log10(size)) - 10)
