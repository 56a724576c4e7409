"""What a solved bar and a solved shaft share."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, is_symbolic, positive, scalar, sign, tidy
from mechlib.core.tables import Row
from mechlib.structures.algebra.polynomial import Piece, Poly
from mechlib.structures.bars.cross_sections import CrossSection
from mechlib.structures.beam_result import extreme_rows
from mechlib.structures.engine.solution import Solution
from mechlib.structures.field import Field
from mechlib.structures.parts import Imposed, listed, look_up
from mechlib.structures.varying import Varying


class Symbols(NamedTuple):
    """The names in which a result's tables, steps and figures read, and the dimensions behind them."""

    force: str
    strain: str
    movement: str
    stress: str
    modulus: str
    constant: str
    load: str
    spread: str
    force_dimension: str
    strain_dimension: str
    movement_dimension: str

    @property
    def stiffness(self) -> str:
        return self.modulus + self.constant

    @property
    def spread_dimension(self) -> str:
        return self.force_dimension + "/L"


class Segment(NamedTuple):
    """From one of the model's points to the next: its load and its cross-section each follow one formula."""

    name: str
    start: Scalar
    end: Scalar
    section: CrossSection


@internal("solution", "symbols", "segments", "lies_between")
@dataclass(frozen=True, repr=False)
class LineResult(Result):
    """The fields and limits of a member with one freedom at each point."""

    model: Any
    solution: Solution

    symbols: ClassVar[Symbols]
    _steps = "mechlib.steps.bars.line:line_steps"
    _figure = "mechlib.draw.bar:line_figure"

    @property
    def redundancy(self) -> int:
        """The degree of statical indeterminacy."""
        return self.solution.redundancy

    @cached_property
    def segments(self) -> tuple[Segment, ...]:
        """The stretches between the model's points, from x = 0."""
        algebra, found = self.solution.algebra, []
        for (first, start), (second, end) in pairwise(self.model.points.items()):
            middle = (algebra.convert(start) + algebra.convert(end)) / 2
            covering = (it for it in reversed(self.model.pieces) if self.lies_between(middle, it.start, it.end))
            found.append(Segment(first + second, start, end, next(covering).section))
        return tuple(found)

    def lies_between(self, position: Any, start: Scalar, end: Scalar) -> bool:
        """Whether one of the algebra's numbers lies strictly within a stretch."""
        algebra = self.solution.algebra
        return algebra.order(algebra.convert(start), position) == 1 == algebra.order(position, algebra.convert(end))

    @cached_property
    def load(self) -> Field:
        """The distributed load."""
        return self._joined("axial_load", self.symbols.spread, self.symbols.spread_dimension)

    @cached_property
    def stress(self) -> Field:
        """The stress; in a shaft, the greatest on each cross-section, with the sign of the torque."""
        algebra, pieces = self.solution.algebra, []
        for _, start, end, section in self.segments:
            factor, span = self._stress_per_strain(section), (algebra.convert(start), algebra.convert(end))
            if isinstance(factor, Varying):
                pieces += algebra.profile(factor, *span)
            else:
                pieces.append(Piece(*span, Poly([algebra.convert(factor)])))
        return (Field(algebra, pieces) * self._elastic_strain).named(self.symbols.stress, "F/L^2")

    @cached_property
    def _force(self) -> Field:
        return self._joined("normal", self.symbols.force, self.symbols.force_dimension)

    @cached_property
    def _strain(self) -> Field:
        return self._joined("strain", self.symbols.strain, self.symbols.strain_dimension)

    @cached_property
    def _elastic_strain(self) -> Field:
        return self._joined("elastic_strain", self.symbols.strain, self.symbols.strain_dimension)

    @cached_property
    def _movement(self) -> Field:
        return self._joined("axial_displacement", self.symbols.movement, self.symbols.movement_dimension)

    @cached_property
    def _reactions(self) -> dict[Scalar, Scalar]:
        joints, held = self.solution.structure.joints, self.solution.system.reactions
        return {joint.x: self.solution.reaction(joint.name)[0] for joint in joints if joint.name in held}

    def _reaction(self, at: Scalar) -> Scalar:
        algebra, position = self.solution.algebra, self.solution.algebra.convert(scalar(at, "The position"))
        for x, size in self._reactions.items():
            if algebra.order(algebra.convert(x), position) == 0:
                return size
        places = listed([significant(x, 10) for x in self._reactions], 20)
        raise ModelError(f"There is no support at x = {at}. The {self.model.kind} is held at x = {places}.")

    def _parallel(self, name: str) -> tuple[Scalar, Scalar | None]:
        """The force in a parallel member, and its stress if its cross-section tells that."""
        index = look_up({it.name: index for index, it in enumerate(self.model.parallels)}, name, "parallel member")
        fields, factor = self.solution.fields(str(index)), self.model.parallels[index].section.stress_per_strain
        return fields.normal(0), None if factor is None else (fields.elastic_strain * factor)(0)

    def _joined(self, field: str, name: str, dimension: str) -> Field:
        structure, algebra, pieces = self.solution.structure, self.solution.algebra, []
        for member, joint in zip(structure.members, structure.joints[:-1], strict=False):
            own, origin = getattr(self.solution.fields(member.name), field), algebra.convert(joint.x)
            pieces += [it._replace(start=it.start + origin, end=it.end + origin) for it in own.pieces]
        pieces[-1] = pieces[-1]._replace(end=algebra.convert(structure.joints[-1].x))
        return Field(algebra, pieces, name, dimension)

    def _stress_per_strain(self, section: CrossSection) -> Any:
        if section.stress_per_strain is None:
            needed = "E and the area or diameter" if self.model.kind == "bar" else "G and the diameter or section"
            raise ModelError(f"A stress needs the size of the cross-section. Give {needed} for every part.")
        return section.stress_per_strain

    def _stress_range(self) -> list[Scalar]:
        for it in self.model.parallels:
            self._stress_per_strain(it.section)
        beside = [self._parallel(it.name)[1] for it in self.model.parallels]
        return [self.stress.max().value, self.stress.min().value, *beside]

    def _usage(self, values: list[Scalar], name: str, limit: Scalar) -> Scalar:
        """The largest of the values over their limit. They must grow in proportion to the loads."""
        imposed = [it.size for it in self.model.loads if isinstance(it, Imposed)]
        imposed += [it.movement for it in self.model.supports] + [it.free for it in self.model.parallels]
        if any(it != 0 for it in imposed):
            raise ModelError(
                "With a temperature, misfit or settlement, results do not grow in proportion to the loads. Give the "
                "unknown as a SymPy symbol, and solve for it."
            )
        return tidy(largest([0, *values]) / positive(limit, name))

    def _governing(self, usages: list[Scalar]) -> Scalar:
        if not usages:
            raise ModelError("Give at least one limit, such as stress=...")
        if (worst := largest(usages)) == 0:
            raise ModelError("The loads cause nothing of what is limited, so they set no bound.")
        return worst

    def _uniform(self) -> CrossSection:
        """The one cross-section of a member whose forces do not depend on its size."""
        section = self.segments[0].section
        springs = any(it.k != float("inf") for it in self.model.supports)
        same = all(it.section == section for it in self.segments) and not isinstance(section.stiffness, Varying)
        if not same or springs or self.model.parallels:
            raise ModelError(
                f"Only a uniform {self.model.kind} with no springs or parallel members can be sized. For another, "
                "give the size as a SymPy symbol, and solve for it."
            )
        return section

    def _rows(self) -> list[Row]:
        names, symbols = {x: name for name, x in self.model.points.items()}, self.symbols
        rows = [
            Row(f"R_{names.get(x, index)}", size, symbols.force_dimension, f"reaction at x = {significant(x)}")
            for index, (x, size) in enumerate(self._reactions.items(), 1)
        ]
        rows += extreme_rows(self._force, "normal force" if self.model.kind == "bar" else "torque")
        if all(it.section.stress_per_strain is not None for it in self.segments):
            rows += extreme_rows(self.stress, "stress")
        return rows + extreme_rows(self._movement, "displacement" if self.model.kind == "bar" else "rotation")


def largest(values: list[Scalar]) -> Scalar:
    """The greatest value, left as Max(...) where the symbols decide."""
    if not is_symbolic(*values):
        return max(values)
    import sympy as sp

    values = list(dict.fromkeys(values))
    return sp.Max(*[it for it in values if all(sign(other - it) != 1 for other in values)])


def both_ways(field: Field) -> list[Scalar]:
    """The greatest value and the greatest negative one, each as a size."""
    return [field.max().value, -field.min().value]
