"""The moment-area view of a curvature diagram: each piece of it acts as one kink at its centroid."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.field import Field


@dataclass(frozen=True, repr=False)
class Kink(Result):
    """A piece of a curvature diagram. Beyond the piece, it turns and moves the member just as the true curve does."""

    start: Scalar = quantity("L", "the piece starts")
    end: Scalar = quantity("L", "and ends")
    angle: Scalar = quantity("rad", "its area, sagging if positive")
    at: Scalar = quantity("L", "its centroid")


def kinks_of(curvature: Field, cuts: Iterable[Scalar]) -> list[Kink]:
    """A kink for each piece between the cuts. Pieces are also cut where the curvature changes sign."""
    algebra = curvature.algebra
    ends = [curvature.breaks[0], curvature.breaks[-1]]
    kinks = []
    for first, last in pairwise(map(algebra.export, in_order(algebra, map(algebra.convert, [*ends, *cuts])))):
        # With symbols, a zero may have no place or no short form; the whole piece then serves just as well.
        zeros: tuple[Scalar, ...] = ()
        with suppress(ModelError):
            zeros = curvature.sign_changes(first, last)
        if algebra.symbolic and curvature.integral(first, last) != 0 and not all(map(_is_simple, zeros)):
            zeros = ()
        for start, end in pairwise([first, *zeros, last]):
            if (area := curvature.integral(start, end)) != 0:
                lever = algebra.convert(curvature.integral(start, end, about=start)) / algebra.convert(area)
                kinks.append(Kink(start, end, area, algebra.export(algebra.convert(start) + lever)))
    return kinks


def _is_simple(position: Scalar) -> bool:
    return bool(position.as_coeff_Mul()[0].is_Rational and position.as_coeff_Mul()[1].is_Atom)
