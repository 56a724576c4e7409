"""What the spanwise models share: a length, positions along it, and point and spread loads."""

import copy
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cmp_to_key
from itertools import pairwise
from typing import Any, Self

import numpy as np

from mechlib.airframe.constraint.profile import Piece, Profile, compare
from mechlib.core.errors import ModelError
from mechlib.core.functions import is_callable
from mechlib.core.scalars import Scalar, exact, is_symbolic, positive, scalar

_CUTS = (1 - np.cos(np.linspace(0, np.pi, 17)[1:-1])) / 2
"""Where a load that is given as a function is divided into cubics."""
_GAUSS = (np.polynomial.legendre.leggauss(4)[0] + 1) / 2


@dataclass(frozen=True)
class Load:
    """A point load if it has no ``end``. Otherwise it is spread: linearly up to ``end_size``, or as a function of z."""

    start: Scalar
    size: Any
    end: Scalar | None = None
    end_size: Scalar | None = None

    def value(self, z: Scalar, convert: Callable[[Scalar], Scalar] = float) -> Scalar:
        if is_callable(self.size):
            return scalar(self.size(z), "The spread load")
        start, end, first, last = map(convert, (self.start, self.end, self.size, self.end_size))
        return first + (last - first) * (z - start) / (end - start)

    @property
    def data(self) -> list[Scalar]:
        """Its numbers, to tell whether any is a symbol."""
        size = self.value((self.start + self.end) / 2) if is_callable(self.size) else self.size
        return [self.start, self.end, size, self.end_size]


class Spanwise:
    """The base of an immutable model that runs from z = 0 to its length."""

    def __init__(self, length: Scalar) -> None:
        self.length = positive(length, "length")

    def __repr__(self) -> str:
        return f"{type(self).__name__}(length={self.length})"

    def _with(self, **changes: Any) -> Self:
        changed = copy.copy(self)
        vars(changed).update(changes)
        return changed

    def _position(self, z: Scalar, what: str) -> Scalar:
        z = scalar(z, f"The position of {what}")
        if compare(z, 0, self.length) == -1 or compare(z, self.length, self.length) == 1:
            raise ModelError(f"The position of {what} is z = {z}, off the beam, which runs from 0 to {self.length}.")
        return z

    def _stretch(self, start: Scalar, end: Scalar, what: str) -> tuple[Scalar, Scalar]:
        start, end = self._position(start, what), self._position(end, what)
        if compare(start, end, self.length) in (0, 1):
            raise ModelError(f"The start of {what} must come before its end, but it runs from {start} to {end}.")
        return start, end

    def _spread(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Load:
        start, end = self._stretch(start, end, "a spread load")
        if not is_callable(size):
            size = scalar(size, "The spread load")
            return Load(start, size, end, size if end_size is None else scalar(end_size, "end_size"))
        if end_size is not None:
            raise ModelError("A load that is a function of z takes no end_size.")
        return Load(start, size, end)


class Stations:
    """The ends of the pieces, in order, and loads as profiles on them."""

    def __init__(self, length: Scalar, places: Iterable[Scalar], loads: Sequence[Load], data: Iterable[Scalar]) -> None:
        places = [*places, *(z for load in loads for z in (load.start, load.end) if z is not None)]
        self.exact = is_symbolic(length, *places, *data, *(value for load in loads for value in load.data))
        self.convert: Callable[[Scalar], Scalar] = exact if self.exact else float
        for load in loads:
            if is_callable(load.size) and not self.exact:
                places += (load.start + (load.end - load.start) * _CUTS).tolist()
        self.length, inner = self.convert(length), list[Scalar]()
        for z in map(self.convert, places):
            if all(compare(z, other, self.length) != 0 for other in (0, self.length, *inner)):
                inner.append(z)
        self.z = (self.convert(0), *sorted(inner, key=cmp_to_key(self._order)), self.length)

    def _order(self, a: Scalar, b: Scalar) -> int:
        if (order := compare(a, b, self.length)) is None:
            raise ModelError(f"Which of z = {a} and z = {b} comes first depends on the symbols. Write a and a + b.")
        return order

    def index(self, z: Scalar) -> int:
        return [compare(self.convert(z), station, self.length) for station in self.z].index(0)

    def intensity(self, loads: Iterable[Load]) -> Profile:
        """The spread loads, added up."""
        pieces = [Piece(end - start) for start, end in pairwise(self.z)]
        for load in loads:
            for n in range(self.index(load.start), self.index(load.end)) if load.end is not None else ():
                pieces[n] += self._polynomial(load, self.z[n], pieces[n].length)
        return Profile(self.z, tuple(pieces))

    def beyond(self, loads: Sequence[Load]) -> Profile:
        """The sum of the loads between z and the far end."""
        points = [(self.index(load.start), self.convert(load.size)) for load in loads if load.end is None]
        jumps = [sum(size for at, size in points if at > n) for n in range(len(self.z) - 1)]
        return Profile.steps(self.z, jumps) - self.intensity(loads).integral(len(self.z) - 1)

    def total(self, loads: Sequence[Load]) -> Scalar:
        at_start = [load.size for load in loads if load.end is None and self.index(load.start) == 0]
        return self.beyond(loads).raw(0) + sum(map(self.convert, at_start))

    def _polynomial(self, load: Load, start: Scalar, length: Scalar) -> Piece:
        if not is_callable(load.size):
            first, last = (load.value(z, self.convert) for z in (start, start + length))
            return Piece(length, (first, (last - first) / length))
        if not self.exact:
            fitted = np.polynomial.polynomial.polyfit(_GAUSS, [load.value(start + u * length) for u in _GAUSS], 3)
            return Piece(length, tuple((fitted / length ** np.arange(4)).tolist()))
        import sympy as sp

        s = sp.Dummy("s", positive=True)
        try:
            return Piece(length, tuple(sp.Poly(exact(load.size(start + s)), s).all_coeffs()[::-1]))
        except (TypeError, sp.PolynomialError):
            raise ModelError("With symbols, a spread load must be a polynomial in z. Give numbers instead.") from None
