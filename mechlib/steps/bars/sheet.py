"""The data of a bar or a shaft, set out on a pad under the names that its worked steps use."""

from typing import Any

from mechlib.core.formatting import latex_name
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.steps.members.pad import Pad, Term
from mechlib.structures.bars.cross_sections import CrossSection
from mechlib.structures.bars.line import Applied, Hold
from mechlib.structures.bars.line_result import LineResult, Segment
from mechlib.structures.field import Field
from mechlib.structures.parts import Distributed, Imposed, is_rigid
from mechlib.structures.varying import Varying


class Sheet(Pad):
    """Points and segments are known by their index from x = 0: segment i runs from point i to point i + 1."""

    def __init__(self, result: LineResult, units: Units | None) -> None:
        self.is_bar = result.model.kind == "bar"
        super().__init__("Extension of a bar" if self.is_bar else "Torsion of a shaft", units, result.solution.algebra)
        self.result, self.model, self.symbols, self.segments = result, result.model, result.symbols, result.segments
        self.points = list(self.model.points)
        self.stiffness_dimension = "F" if self.is_bar else "F*L^2"
        self.change = "Delta_l" if self.is_bar else "Delta_" + self.symbols.movement
        self._uniform = all(it.section == self.segments[0].section for it in self.segments) and not self.model.parallels
        self.holds = self._holds_by_point()
        self.applied = self._applied_by_point()
        for it in self.segments:
            self.given("L", symbol=self.symbol("l", it.name), **{f"l_{it.name}": self.exact(it.end - it.start)})

    def exact(self, value: Scalar) -> Scalar:
        return self.algebra.export(self.algebra.convert(value))

    def index(self, at: Scalar) -> int:
        position, convert = self.algebra.convert(at), self.algebra.convert
        places = enumerate(self.model.points.values())
        return next(index for index, x in places if self.algebra.order(convert(x), position) == 0)

    def symbol(self, name: str, member: str) -> str:
        """A superscript names a member, and a subscript a point."""
        head = r"\Delta " + latex_name(name.removeprefix("Delta_")) if name.startswith("Delta_") else latex_name(name)
        return f"{head}^{{{f'({member})' if member.isdigit() else member}}}" if member else head

    def write(self, name: str, member: str, value: Any, dimension: str) -> Scalar:
        """Work out a formula or a list of terms, or else state a value, for one member."""
        how: Any = self.let if isinstance(value, str) else self.total if isinstance(value, list) else self.state
        return how(tagged(name, member), value, dimension, symbol=self.symbol(name, member))

    def note(self, name: str, member: str, value: Scalar, dimension: str = "") -> str:
        """Name a datum of one member."""
        self.given(dimension, symbol=self.symbol(name, member), **{tagged(name, member): value})
        return tagged(name, member)

    def section_tag(self, segment: Segment) -> str:
        return "" if self._uniform else segment.name

    def write_section(self, tag: str, section: CrossSection) -> None:
        """The stiffness of a cross-section that does not vary, from whatever it was given by."""
        symbols = self.symbols
        if section.constant is None or section.modulus is None:
            names_itself = not tag and str(section.stiffness) == symbols.stiffness
            (self.note if names_itself else self.write)(
                symbols.stiffness, tag, section.stiffness, self.stiffness_dimension
            )
            return
        dimension = "L^2" if self.is_bar else "L^4"
        if section.diameter is None:
            self.note(symbols.constant, tag, section.constant, dimension)
        else:
            power, divisor = (2, 4) if self.is_bar else (4, 32)
            outer, inner = self.note("d", tag, section.diameter, "L"), self.note("d_i", tag, section.bore, "L")
            size = f"{outer}**{power}" if section.bore == 0 else f"({outer}**{power} - {inner}**{power})"
            self.write(symbols.constant, tag, f"pi*{size}/{divisor}", dimension)
        modulus = self.note(symbols.modulus, tag, section.modulus, "F/L^2")
        self.write(symbols.stiffness, tag, f"{modulus}*{tagged(symbols.constant, tag)}", self.stiffness_dimension)

    def acting_on(self, segment: Segment, kind: type) -> list[Any]:
        """The distributed loads, or the imposed strains, that cover a segment."""
        middle = (self.algebra.convert(segment.start) + self.algebra.convert(segment.end)) / 2
        loads: list[Any] = [it for it in self.model.loads if type(it) is kind]
        return [it for it in loads if self.result.lies_between(middle, it.start, it.end)]

    def is_simple(self, segment: Segment) -> bool:
        """Whether its cross-section and its distributed load are both uniform."""
        loads = self.acting_on(segment, Distributed)
        return is_plain(segment.section) and all(_is_constant(it) for it in loads)

    def write_spread_load(self, segment: Segment) -> None:
        name, load, symbols = segment.name, self.result.load, self.symbols
        if all(_is_constant(it) for it in self.acting_on(segment, Distributed)):
            value = f"{self.note(symbols.spread, name, load(segment.start), symbols.spread_dimension)}*l_{name}"
        else:
            value = load.integral(segment.start, segment.end)
        self.write("Q", name, value, symbols.force_dimension)

    def write_free_change(self, segment: Segment) -> None:
        name, sizes = segment.name, [it.size for it in self.acting_on(segment, Imposed)]
        if any(isinstance(it, Varying) for it in sizes):
            value = self.area(self.result._strain - self.result._elastic_strain, segment)
        else:
            value = f"{self.note(self.symbols.strain + '_0', name, self.exact(sum(sizes)))}*l_{name}"
        self.write(self.change + "_0", name, value, self.symbols.movement_dimension)

    def area(self, field: Field, segment: Segment) -> Scalar:
        return field.integral(segment.start, segment.end)

    def loads_beyond(self, index: int) -> list[Term]:
        """The applied loads past the far end of a segment, those on that end included."""
        later = [f"Q_{it.name}" for it in self.segments[index + 1 :] if self.acting_on(it, Distributed)]
        return [(name,) for point, name in self.applied.items() if point > index] + [(name,) for name in later]

    def restraints_beyond(self, index: int) -> list[Term]:
        """What the supports and the parallel members add to the force in a segment."""
        terms: list[Term] = [(f"R_{self.points[point]}",) for point in self.holds if point > index]
        spans = enumerate(self.model.parallels, 1)
        return terms + [(-1, f"X_{i}") for i, it in spans if self.index(it.start) <= index < self.index(it.end)]

    def support_movement(self, point: int) -> list[Term]:
        hold, convert = self.holds[point], self.algebra.convert
        give = [] if is_rigid(hold.k) else [(-1 / convert(hold.k), f"R_{self.points[point]}")]
        return [(convert(hold.movement),), *give]

    def _holds_by_point(self) -> dict[int, Hold]:
        """Supports at one point act as one."""
        holds: dict[int, Hold] = {}
        for hold in self.model.supports:
            other = holds.setdefault(point := self.index(hold.at), hold)
            if other is not hold and not is_rigid(other.k):
                k = other.k + hold.k
                mean = 0 if is_rigid(hold.k) else (other.k * other.movement + hold.k * hold.movement) / k
                holds[point] = hold if is_rigid(hold.k) else Hold(hold.at, k, mean)
        return dict(sorted(holds.items()))

    def _applied_by_point(self) -> dict[int, str]:
        sizes: dict[int, Scalar] = {}
        for at, size in (it for it in self.model.loads if isinstance(it, Applied)):
            sizes[self.index(at)] = sizes.get(self.index(at), 0) + size
        names = {point: f"{self.symbols.load}_{self.points[point]}" for point in sorted(sizes)}
        self.given(self.symbols.force_dimension, **{name: sizes[point] for point, name in names.items()})
        return names


def tagged(name: str, member: str) -> str:
    return f"{name}_{member}" if member else name


def is_plain(section: CrossSection) -> bool:
    """Whether it is elastic and does not taper."""
    return not isinstance(section.stiffness, Varying) and not is_rigid(section.stiffness)


def _is_constant(load: Distributed) -> bool:
    return not isinstance(load.size, Varying) and load.end_size in (None, load.size)
