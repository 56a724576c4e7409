"""A quantity along a member, such as the bending moment: exact everywhere, with its jumps, extremes and zeros."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_name, latex_value, significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar
from mechlib.core.tables import Row, Table
from mechlib.structures.algebra import pieces as piecewise
from mechlib.structures.algebra.floats import Algebra
from mechlib.structures.algebra.ordering import locate
from mechlib.structures.algebra.polynomial import Number, Piece


@internal("name", "dimension")
@dataclass(frozen=True, repr=False)
class Extreme(Result):
    """A value of a field and the position at which it occurs."""

    at: Scalar
    value: Scalar
    name: str = "value"
    dimension: str = ""

    def _rows(self) -> list[Row]:
        return [Row(self.name, self.value, self.dimension), Row("x", self.at, "L")]


@internal("algebra", "pieces", "dimension", "named")
class Field:
    """Call it with a position for its value. ``start`` and ``end``, where taken, limit a question to that stretch.

    >>> from mechlib import Beam
    >>> moment = Beam(length=4, EI=1).pin(0).roller(4).distributed(0, 4, -6).solve().moment
    >>> moment(1), moment.max(), moment.zeros(), moment.integral()
    (9.0, Extreme(M = 12, x = 2), (0.0, 4.0), 32.0)
    """

    def __init__(self, algebra: Algebra, pieces: Sequence[Piece], name: str = "f", dimension: str = "") -> None:
        self.algebra, self.pieces, self.name, self.dimension = algebra, tuple(pieces), name, dimension

    def __call__(self, x: Any, side: str = "right") -> Any:
        """The value at a position or at each of many. At a jump, ``side`` is "left" or "right"; an end has one side."""
        if side not in ("left", "right"):
            raise ModelError(f'side must be "left" or "right", but it is {side!r}.')
        if isinstance(x, list | tuple | range) or (isinstance(x, np.ndarray) and x.ndim):
            return np.array([self(each, side) for each in x])
        if getattr(x, "is_Symbol", False) and not self._can_place(x):
            return self.expression(x)
        position = self._position(x)
        index, at_break = locate(self.algebra, self._inner_breaks, position)
        piece = self.pieces[index + (at_break and side == "right")]
        return self.algebra.export(self._value(piece, position))

    @cached_property
    def breaks(self) -> tuple[Scalar, ...]:
        """The ends, and the positions between them at which the formula changes."""
        return tuple(map(self.algebra.export, [self.pieces[0].start, *(piece.end for piece in self.pieces)]))

    def max(self, start: Scalar | None = None, end: Scalar | None = None) -> Extreme:
        """The greatest value, and the first position at which it occurs."""
        return self._best(lambda value: value, start, end)

    def min(self, start: Scalar | None = None, end: Scalar | None = None) -> Extreme:
        """The least value, and the first position at which it occurs."""
        return self._best(lambda value: -value, start, end)

    def extreme(self, start: Scalar | None = None, end: Scalar | None = None) -> Extreme:
        """The value of greatest size, with its sign, and the first position at which it occurs."""
        return self._best(lambda value: value * value, start, end)

    def zeros(self, start: Scalar | None = None, end: Scalar | None = None) -> tuple[Scalar, ...]:
        """The positions at which the value is zero. A stretch that is zero throughout adds none of its own."""
        return tuple(map(self.algebra.export, piecewise.zeros(self.algebra, self._between(start, end))))

    def sign_changes(self, start: Scalar | None = None, end: Scalar | None = None) -> tuple[Scalar, ...]:
        """The positions at which the value changes sign, smoothly or by a jump."""
        return tuple(map(self.algebra.export, piecewise.sign_changes(self.algebra, self._between(start, end))))

    def integral(
        self, start: Scalar | None = None, end: Scalar | None = None, *, about: Scalar | None = None
    ) -> Scalar:
        """The area under the diagram or, with ``about``, its first moment: the integral of (x - about) times it."""
        origin = None if about is None else self.algebra.convert(scalar(about, "about"))
        return self.algebra.export(piecewise.integral(self.algebra, self._between(start, end), origin))

    def derivative(self) -> "Field":
        """The rate of change along the member, jumps aside."""
        return Field(self.algebra, [Piece(it.start, it.end, it.function.derivative()) for it in self.pieces])

    def antiderivative(self) -> "Field":
        """The integral from the start. Where that is infinite, at a pointed tip, it is the integral from the end."""
        pieces = piecewise.accumulated(self.pieces)
        try:
            level = self._value(pieces[0], pieces[0].start)
        except ModelError:
            level = piecewise.end_value(pieces, 1)
        return Field(self.algebra, piecewise.raised(pieces, -level))

    def between(self, start: Scalar | None, end: Scalar | None) -> "Field":
        """The field over one stretch only. Positions keep their meaning."""
        return Field(self.algebra, self._between(start, end), self.name, self.dimension)

    def named(self, name: str, dimension: str | None = None) -> "Field":
        """The same field under another symbol."""
        return Field(self.algebra, self.pieces, name, self.dimension if dimension is None else dimension)

    def formulas(self, x: Any = None) -> list[tuple[Scalar, Scalar, Any]]:
        """Start, end and SymPy expression in x for each stretch."""
        import sympy as sp

        x = sp.Symbol("x") if x is None else x
        expressions = [piecewise.expression(self.algebra, piece, x) for piece in self.pieces]
        return [(*ends, expression) for ends, expression in zip(pairwise(self.breaks), expressions, strict=True)]

    def expression(self, x: Any = None) -> Any:
        """The field as one SymPy expression in x, piecewise if need be. Calling it with a new symbol does the same."""
        import sympy as sp

        x = sp.Symbol("x") if x is None else x
        *earlier, (_, _, last) = self.formulas(x)
        return sp.Piecewise(*[(expression, x < end) for _, end, expression in earlier], (last, True))

    def sample(self, count: int = 120) -> tuple[np.ndarray, np.ndarray]:
        """About ``count`` positions and their values, for a figure. Both sides of a jump are there."""
        if self.algebra.symbolic:
            return piecewise.sample_exactly(self.formulas(), count)
        return piecewise.sample(self.pieces, count)

    def __add__(self, other: "Field") -> "Field":
        total = self._combined(other, lambda a, b: a + b if other.algebra.symbolic else self.algebra.sum(a, b))
        return total.named(self.name, self.dimension)

    def __sub__(self, other: "Field") -> "Field":
        return self + -other

    def __neg__(self) -> "Field":
        return (self * -1).named(self.name, self.dimension)

    def __mul__(self, other: "Field | Scalar") -> "Field":
        if isinstance(other, Field):
            return self._combined(other, lambda a, b: a * b)
        factor = self.algebra.convert(scalar(other, "The factor"))
        return Field(self.algebra, [it._replace(function=it.function.scaled(factor)) for it in self.pieces])

    __rmul__ = __mul__

    def __truediv__(self, divisor: Scalar) -> "Field":
        return self * self.algebra.export(1 / self.algebra.convert(scalar(divisor, "The divisor")))

    def _combined(self, other: "Field", operation: Any) -> "Field":
        algebra = other.algebra if other.algebra.symbolic and not self.algebra.symbolic else self.algebra
        mine, theirs = (piecewise.converted(field.pieces, field.algebra, algebra) for field in (self, other))
        return Field(algebra, piecewise.combined(algebra, mine, theirs, operation))

    @cached_property
    def _inner_breaks(self) -> list[Number]:
        return [piece.start for piece in self.pieces[1:]]

    def _can_place(self, symbol: Any) -> bool:
        if not self.algebra.symbolic:
            return False
        return all(self.algebra.order(it, self.algebra.convert(symbol)) is not None for it in self._inner_breaks)

    def _position(self, x: Scalar) -> Number:
        position = self.algebra.convert(scalar(x, "The position"))
        if -1 in (
            self.algebra.order(self.pieces[0].start, position),
            self.algebra.order(position, self.pieces[-1].end),
        ):
            first, last = (significant(self.breaks[index], 6) for index in (0, -1))
            raise ModelError(f"x = {x} lies outside the member, which runs from {first} to {last}.")
        return position

    def _value(self, piece: Piece, position: Number) -> Number:
        if piece.spike is not None:
            raise ModelError(f"{self.name} grows without limit towards the tip, where the stiffness falls to zero.")
        return self.algebra.value(piece.function, position - piece.start, piece.end - piece.start)

    def _between(self, start: Scalar | None, end: Scalar | None) -> Sequence[Piece]:
        if start is None and end is None:
            return self.pieces
        first = self.pieces[0].start if start is None else self._position(start)
        last = self.pieces[-1].end if end is None else self._position(end)
        if self.algebra.order(first, last) in (0, -1):
            raise ModelError(f"The stretch from {start} to {end} must end beyond its start.")
        return piecewise.between(self.algebra, self.pieces, first, last)

    def _candidates(self, start: Scalar | None, end: Scalar | None) -> Iterator[tuple[Number, Number]]:
        for piece in self._between(start, end):
            level = [piece.start + t for t in self.algebra.roots(piece.function.derivative(), piece.end - piece.start)]
            for position in (piece.start, *level, piece.end):
                yield position, self._value(piece, position)

    def _best(self, merit: Any, start: Scalar | None, end: Scalar | None) -> Extreme:
        position, value = piecewise.best(self.algebra, list(self._candidates(start, end)), merit)
        return Extreme(self.algebra.export(position), self.algebra.export(value), self.name, self.dimension)

    def _repr_markdown_(self) -> str:
        if len(self.pieces) > 12 or (not self.algebra.symbolic and piecewise.is_fitted(self.pieces)):
            return f"${latex_name(self.name)}(x)$, from {significant(self.breaks[0])} to {significant(self.breaks[-1])}"
        rows = [
            [rf"${latex_value(start)} \le x \le {latex_value(end)}$", piecewise.rounded(formula)]
            for start, end, formula in self.formulas()
        ]
        return Table(["stretch", f"${latex_name(self.name)}(x)$"], rows)._repr_markdown_()

    def __repr__(self) -> str:
        return f"Field({self.name} from {significant(self.breaks[0])} to {significant(self.breaks[-1])})"
