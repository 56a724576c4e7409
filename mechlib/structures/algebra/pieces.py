"""Work on a list of pieces that follow each other along a member."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, number
from mechlib.structures.algebra import fitting
from mechlib.structures.algebra.floats import Algebra
from mechlib.structures.algebra.ordering import in_order, locate
from mechlib.structures.algebra.polynomial import Function, Number, Piece, Poly

Pieces = Sequence[Piece]


def between(algebra: Algebra, pieces: Pieces, start: Number, end: Number) -> list[Piece]:
    """The pieces cut down to a stretch."""
    inner = [piece.start for piece in pieces[1:]]
    first, at_break = locate(algebra, inner, start)
    kept = list(pieces[first + at_break : locate(algebra, inner, end)[0] + 1])
    kept[0] = kept[0]._replace(start=start, function=kept[0].function.shifted(start - kept[0].start))
    kept[-1] = kept[-1]._replace(end=end)
    return kept


def combined(algebra: Algebra, first: Pieces, second: Pieces, operation: Callable[..., Function]) -> list[Piece]:
    """Two fields added or multiplied, cut wherever either is."""
    if algebra.order(first[0].start, second[0].start) != 0 or algebra.order(first[-1].end, second[-1].end) != 0:
        raise ModelError("Only fields of the same length can be added or multiplied.")
    cuts = in_order(algebra, [first[0].start, *(piece.end for piece in (*first, *second))])
    return [
        Piece(start, end, operation(*(between(algebra, it, start, end)[0].function for it in (first, second))))
        for start, end in pairwise(cuts)
    ]


def converted(pieces: Pieces, source: Algebra, target: Algebra) -> Pieces:
    """The pieces of one result, in the algebra of another."""
    if source is target or not target.symbolic:
        return pieces

    def moved(value: Number) -> Number:
        return target.convert(source.expression(value) if source.symbolic else value)

    if source.symbolic:
        for fact in source.assumed:
            target.assume_order(0, target.convert(fact))
    from mechlib.structures.algebra.formula import Formula

    return [
        Piece(
            moved(a), moved(b), Poly([*map(moved, f.terms)]) if isinstance(f, Poly) else Formula(target, f.expression)
        )
        for a, b, f, _ in pieces
    ]


def accumulated(pieces: Pieces) -> list[Piece]:
    """A continuous antiderivative, with any constant."""
    total: list[Piece] = []
    for start, end, function, spike in pieces:
        reached = total[-1].function(total[-1].end - total[-1].start) if total else None
        milder = spike + 1 if spike is not None and spike <= -1 else None
        total.append(Piece(start, end, function.antiderivative(reached), milder))
    return total


def raised(pieces: Pieces, level: Number, gradient: Number = 0) -> list[Piece]:
    """The pieces with level + gradient*x added."""
    return [Piece(a, b, f + Poly([level + gradient * a, gradient]), spike) for a, b, f, spike in pieces]


def end_value(pieces: Pieces, end: int) -> Number:
    """The value at the start (0) or the end (1)."""
    return pieces[-1].function(pieces[-1].end - pieces[-1].start) if end else pieces[0].function(0)


def integral(algebra: Algebra, pieces: Pieces, about: Number | None = None) -> Number:
    """The area, or its first moment about a position."""
    parts = []
    for start, end, function, _ in pieces:
        lever = Poly([algebra.one] if about is None else [start - about, algebra.one])
        parts.append(algebra.value((function * lever).antiderivative(0), end - start, end - start))
    return reduce(algebra.add, parts)


def zeros(algebra: Algebra, pieces: Pieces) -> list[Number]:
    return in_order(algebra, [it.start + t for it in pieces for t in algebra.roots(it.function, it.end - it.start)])


def sign_changes(algebra: Algebra, pieces: Pieces) -> list[Number]:
    changes, previous = [], 0
    for start, end, function, _ in pieces:
        length = end - start
        for low, high in pairwise(in_order(algebra, [0, length, *algebra.roots(function, length)])):
            sign = algebra.sign(algebra.value(function, (low + high) / 2, length))
            if sign is None:
                raise ModelError("The sign of this field depends on the ratios of the symbols. Use numbers.")
            if sign * previous < 0:
                changes.append(start + low)
            previous = sign or previous
    return changes


def best(algebra: Algebra, candidates: list[tuple[Number, Number]], merit: Callable[..., Number]) -> tuple[Any, Any]:
    """The first (position, value) whose merit no other's exceeds."""
    merits = [merit(value) for _, value in candidates]
    if not algebra.symbolic:
        enough = max(merits) - 1e-11 * max(map(abs, merits))
        return next(candidate for candidate, it in zip(candidates, merits, strict=True) if it >= enough)
    for candidate, mine in zip(candidates, merits, strict=True):
        if all(_no_less(algebra, mine, theirs) for theirs in merits):
            return candidate
    raise ModelError(
        "Which value is the extreme depends on the ratios of the symbols. Ask for one stretch, as in extreme(0, a), "
        "or use numbers."
    )


def _no_less(algebra: Algebra, mine: Number, theirs: Number) -> bool:
    """Twin peaks at positions that are known only as decimals differ in their last figures, and count as equal."""
    sign = algebra.sign(mine - theirs)
    if sign is None:
        sign = algebra.sign((mine - theirs) * 10**9 + theirs * (algebra.sign(theirs) or 0))
    return sign in (0, 1)


def expression(algebra: Algebra, piece: Piece, x: Any) -> Any:
    """A piece as a SymPy expression in the distance x along the whole member."""
    import sympy as sp

    if algebra.symbolic:
        return algebra.export(piece.function(algebra.convert(x) - piece.start))
    return sp.Add(*[(int(it) if it == int(it) else it) * x**power for power, it in enumerate(about_origin(piece))])


def about_origin(piece: Piece) -> Sequence[float]:
    """The terms of a piece in floats, as powers of the distance along the whole member."""
    function = piece.function
    return fitting.cleaned(function.shifted(-piece.start), piece.end, fitting.bound(function, piece.end)).terms


def is_fitted(pieces: Pieces) -> bool:
    """Whether pieces in floats stand in for a curve that is no polynomial."""
    return any(len(piece.function.terms) > 9 for piece in pieces)


def rounded(expression: Any) -> Any:
    """An expression with its floats to four figures."""
    import sympy as sp

    return expression.xreplace({it: sp.Float(it, 4) for it in expression.atoms(sp.Float)})


def sample(pieces: Pieces, count: int) -> tuple[np.ndarray, np.ndarray]:
    density = count / (pieces[-1].end - pieces[0].start)
    counts = np.array([math.ceil(density * (piece.end - piece.start)) + 1 for piece in pieces])
    width = max(1, *[len(piece.function.terms) for piece in pieces])
    table = [(a, b - a, *f.terms, *[0.0] * (width - len(f.terms))) for a, b, f, _ in pieces]
    start, length, *terms = np.repeat(table, counts, axis=0).T
    t = length * np.concatenate([np.arange(it) / (it - 1) for it in counts])
    return start + t, Poly(terms)(t)


def sample_exactly(formulas: Sequence[tuple[Scalar, Scalar, Any]], count: int) -> tuple[np.ndarray, np.ndarray]:
    """Samples of a field that was solved exactly, but holds no symbols."""
    import sympy as sp

    length, positions, values = number(formulas[-1][1], "A figure"), [], []
    for start, end, formula in formulas:
        low, high = number(start, "A figure"), number(end, "A figure")
        for x in np.linspace(low, high, math.ceil(count * (high - low) / length) + 1):
            positions.append(x)
            values.append(number(formula.subs(sp.Symbol("x"), x), "A figure"))
    return np.array(positions), np.array(values)
