"""A solved two-plane beam."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, sign
from mechlib.core.tables import Row
from mechlib.sections.solid.geometry.plane import bearing, norm
from mechlib.sections.solid.section import Solid
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.field import Field
from mechlib.structures.two_plane import lengthwise
from mechlib.structures.two_plane.parts import Heat, Pair
from mechlib.structures.two_plane.wording import field_along, measured_along

_DIMENSIONS = {"deflection": "L", "moment": "F*L", "shear": "F", "curvature": "1/L"}


@internal("rows")
@dataclass(frozen=True, repr=False)
class Components(Result):
    """Values under a book's names, each of which is an attribute."""

    rows: tuple[Row, ...]

    def __getattr__(self, name: str) -> Scalar:
        values = {row.name: row.value for row in self.__dict__.get("rows", ())}
        if name not in values:
            raise AttributeError(f"There is no {name} here. The values are: {', '.join(values)}.")
        return values[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(row.name for row in self.rows)]

    def _rows(self) -> list[Row]:
        return [row for row in self.rows if row.value is not None]


@internal("planes", "pair")
@dataclass(frozen=True, repr=False)
class TwoPlaneResult(Result):
    """Fields, each called with a position: ``N`` and, under the book's names, the deflections, moments, shear forces
    and curvatures. The core's are u, v, w (lengthwise), Mx, My, Sx, Sy, kappa_x and kappa_y.
    """

    model: Any
    planes: tuple[BeamResult, BeamResult]

    _steps = "mechlib.steps.two_plane:two_plane_steps"
    _figure = "mechlib.draw.two_plane:two_plane_figure"

    def __getattr__(self, name: str) -> Field:
        if name.startswith("_") or name == "model" or hasattr(type(self), name):
            return object.__getattribute__(self, name)
        notation = self.model.notation
        if name == notation.elongation:
            return field_along(notation.along, lengthwise.elongation(self.model, self.N))
        for kind in _DIMENSIONS:
            if name in notation.pairs[kind]:
                return self.pair(kind)[notation.pairs[kind].index(name)]
        raise AttributeError(f"The result has no {name}. Its fields are: {', '.join(self._names())}.")

    def _names(self) -> list[str]:
        notation = self.model.notation
        return ["N", notation.elongation, *(name for kind in _DIMENSIONS for name in notation.pairs[kind])]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._names()]

    @cached_property
    def _pairs(self) -> dict[str, Pair]:
        return {}

    def pair(self, kind: str) -> Pair:
        """Both components of the "deflection", "moment", "shear" or "curvature", in the order of the section's axes."""
        if kind not in _DIMENSIONS:
            raise ModelError(f"A pair is one of {', '.join(_DIMENSIONS)}; not {kind!r}.")
        if kind not in self._pairs:
            first, second = (getattr(it, kind) if kind == "deflection" else -getattr(it, kind) for it in self.planes)
            fields = self._softened(first, second) if kind in ("deflection", "curvature") else (first, second)
            notation = self.model.notation
            named = (it.named(name, _DIMENSIONS[kind]) for it, name in zip(fields, notation.pairs[kind], strict=True))
            first, second = (field_along(notation.along, it) for it in named)
            self._pairs[kind] = first, second
        return self._pairs[kind]

    def _softened(self, first: Field, second: Field) -> Pair:
        a, b, c = self.model.stiffness.inverse
        return first * a + second * c, first * c + second * b

    @cached_property
    def N(self) -> Field:
        """The normal force, tension positive."""
        return field_along(self.model.notation.along, lengthwise.normal_force(self.model, self.planes[0].moment))

    def reaction(self, at: Scalar) -> Components:
        """The forces and couples that the supports at a position exert, named and signed as loads are."""
        with measured_along(self.model.notation.along):
            pairs, found = self.model.notation.pairs, [plane.reaction(at) for plane in self.planes]
        forces = (Row(name, it.force, "F") for name, it in zip(pairs["force"], found, strict=True))
        couples = (Row(name, 0 - it.moment, "F*L") for name, it in zip(pairs["moment"], found, strict=True))
        return Components((*forces, *couples))

    @property
    def reactions(self) -> dict[Scalar, Components]:
        """Every reaction by its position, in order."""
        return {at: self.reaction(at) for at in self.planes[0].reactions}

    def displacement(self, at: Scalar) -> Components:
        """The two deflections at a position, their ``size``, and its ``angle`` from the first axis to the second."""
        first, second = (field(at) for field in self.pair("deflection"))
        angle = None if first == 0 and second == 0 else bearing((first, second))
        if angle is not None and sign(angle) == -1:
            angle += 2 * maths(angle).pi
        names = self.model.notation.pairs["deflection"]
        rows = Row(names[0], first, "L"), Row(names[1], second, "L"), Row("size", norm((first, second)), "L")
        return Components((Row("at", at, "L"), *rows, Row("angle", angle, "deg")))

    @cached_property
    def largest(self) -> Components:
        """The displacement of greatest size."""
        first, second = self.pair("deflection")
        if not any(piece.function for piece in first.pieces):
            return self.displacement(second.extreme().at)
        return self.displacement((first * first + second * second).max().at)

    def stress(self, at: Scalar, side: str = "right") -> Any:
        """The normal stress over the section at a position, temperature included."""
        section, names = self.model._section_for("A stress"), self.model.notation.pairs["moment"]
        forces = {name: field(at, side) for name, field in zip(names, self.pair("moment"), strict=True)}
        forces["N"] = self.N(at, side)
        like = self.planes[0].moment
        warm = [it for it in self.model._parts(Heat) if lengthwise.level(like, 1, it.start, it.end)(at, side) != 0]
        if len(warm) > 1:
            raise ModelError(f"Two temperature fields overlap at {at}. Give their sum as one field for that stretch.")
        if warm and not isinstance(section, Solid):
            return section.stress(**forces, dT=warm[0].dT)
        return section.heated(warm[0].dT) + section.stress(**forces) if warm else section.stress(**forces)

    def shear(self, at: Scalar, side: str = "right") -> Any:
        """The shear over the section at a position."""
        section, (first, second) = self.model._section_for("Shear stress"), (it(at, side) for it in self.pair("shear"))
        if isinstance(section, Solid):
            return section._shear(first, second)
        return section.shear(**dict(zip(self.model.notation.pairs["shear"], (first, second), strict=True)))

    def _rows(self) -> list[Row]:
        rows = [
            row._replace(meaning=f"reaction at {self.model.notation.along} = {significant(at)}")
            for at, reaction in self.reactions.items()
            for row in reaction.rows
            if row.value != 0
        ]
        with suppress(ModelError):  # With symbols, the place of the greatest may depend on their ratios.
            at, first, second, *_ = self.largest.rows
            meaning = f"largest deflection, at {self.model.notation.along} = {significant(at.value)}"
            rows += [first._replace(meaning=meaning), second._replace(meaning=meaning)]
        return rows
