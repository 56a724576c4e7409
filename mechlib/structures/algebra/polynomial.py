"""Polynomials with coefficients of either algebra, and the piece of a field that one describes."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

Number: TypeAlias = Any
"""A float, or a Quotient. The integer 0 serves as zero for both."""

Function: TypeAlias = Any
"""A Poly, or a Formula, which has the same methods."""


class Poly:
    """terms[0] + terms[1]*t + terms[2]*t**2 + ..."""

    __slots__ = ("terms",)

    def __init__(self, terms: Sequence[Number] = ()) -> None:
        self.terms = terms

    def __bool__(self) -> bool:
        return any(self.terms)

    def __call__(self, t: Number) -> Number:
        value = 0
        for term in reversed(self.terms):
            value = value * t + term
        return value

    def __add__(self, other: Function) -> Function:
        if not isinstance(other, Poly):
            return other + self
        short, long = (self.terms, other.terms) if len(self.terms) < len(other.terms) else (other.terms, self.terms)
        total = list(long)
        for power, term in enumerate(short):
            total[power] = total[power] + term
        return Poly(total)

    def __mul__(self, other: Function) -> Function:
        if not isinstance(other, Poly):
            return other * self
        if len(self.terms) * len(other.terms) > 30 and type(self.terms[-1]) is type(other.terms[-1]) is float:
            return Poly(np.convolve(self.terms, other.terms).tolist())  # The long series of an arc.
        total: list[Number] = [0] * (len(self.terms) + len(other.terms) - 1)
        for i, mine in enumerate(self.terms):
            for j, theirs in enumerate(other.terms):
                total[i + j] = total[i + j] + mine * theirs
        return Poly(total)

    def scaled(self, factor: Number) -> "Poly":
        return Poly([term * factor for term in self.terms] if factor else ())

    def derivative(self) -> "Poly":
        return Poly([term * power for power, term in enumerate(self.terms) if power])

    def antiderivative(self, value: Number | None = None) -> "Poly":
        """The integral that has this value at t = 0. With None, any constant will do."""
        return Poly([value or 0, *[term and term / power for power, term in enumerate(self.terms, 1)]])

    def shifted(self, by: Number) -> "Poly":
        """The same curve with its origin moved to t = by."""
        if not by or len(self.terms) < 2:
            return self
        terms = list(self.terms)
        for lowest in range(len(terms) - 1):
            for power in range(len(terms) - 2, lowest - 1, -1):
                terms[power] = terms[power] + terms[power + 1] * by
        return Poly(terms)

    def weighted(self, level: Number, gradient: Number, length: Number) -> Number:
        """The integral of (level + gradient*t) times this, from 0 to length."""
        total, reach = 0, gradient * length
        for power in range(len(self.terms), 0, -1):
            if term := self.terms[power - 1]:
                total = total + term * ((level and level / power) + (reach and reach / (power + 1)))
            total = total * length
        return total


ZERO = Poly()


class Piece(NamedTuple):
    """A stretch of a field. Its function takes the distance from ``start``."""

    start: Number
    end: Number
    function: Function
    spike: float | None = None
    """On the last sliver before a pointed tip: the power of the distance with which the true field grows there."""
