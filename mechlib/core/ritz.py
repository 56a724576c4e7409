"""The Ritz method on a line or a rectangle: trial shapes and energy integrands in, matrices and solutions out."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from mechlib.core import functions
from mechlib.core.energy import Energy
from mechlib.core.errors import ModelError
from mechlib.core.functions import Box, Function
from mechlib.core.integrals import gauss, integrate
from mechlib.core.internal import internal
from mechlib.core.quadratic import Orders, Unknown, terms_of
from mechlib.core.scalars import Scalar, exact, is_symbolic, number, scalar, sign


@internal("box", "symbolic")
class Ritz:
    """A sum of trial shapes with unknown amplitudes, ``over=(first, last)`` or ``over=[(x0, x1), (y0, y1)]``.

    Shapes are callables, or SymPy expressions in symbols called as in ``names`` (by default x, and y). The work is
    exact if a shape or a limit is SymPy's, unless ``numeric`` is set. The shapes must meet the supports' conditions on
    displacement and slope: that is not checked here.

    An integrand takes the unknown function and then the coordinates. It reads derivatives as ``v.x`` or ``w.xy``.

    >>> trial = Ritz([lambda x: x**2, lambda x: x**3], over=(0, 2))  # a cantilever with EI = 100
    >>> bending = trial.integral(lambda v, x: 100 * v.xx**2 / 2)
    >>> round((bending - trial.at(2, lambda v: 30 * v)).stationary()(2), 6)  # a tip load of 30
    0.8
    >>> round(bending.lowest(trial.integral(lambda v, x: v.x**2 / 2)).value, 1)  # the buckling load
    62.1
    """

    def __init__(self, shapes: Any, over: Sequence[Any], *, names: str | None = None, numeric: bool = False) -> None:
        listed = shapes if isinstance(shapes, list | tuple) else [shapes]
        if not listed:
            raise ModelError("The Ritz method needs at least one trial shape.")
        self.shapes: tuple[Function, ...] = tuple(functions.function(shape, "A trial shape") for shape in listed)
        self.box = _box(over)
        self.names = names or "xy"[: len(self.box)]
        if len(self.names) != len(self.box):
            raise ModelError(f"names must have one letter for each of the {len(self.box)} coordinates.")
        self.symbolic = not numeric and is_symbolic(*self.shapes, *sum(self.box, ()))
        self._smooth: dict[Box, list[functions.Smooth | None]] = {}
        if self.symbolic:
            self.symbols = functions.coordinates(self.names, *self.shapes)
            self.shapes = tuple(functions.expression(shape, self.symbols, "A trial shape") for shape in self.shapes)

    def integral(self, integrand: Callable[..., Any], over: Sequence[Any] | None = None) -> Energy:
        """The energy spread over the whole region, or over a part of it. Take each smooth piece on its own."""
        box = self.box if over is None else self._inside(_box(over))
        if self.symbolic:
            terms = terms_of(integrand(Unknown(self.names), *self.symbols))
            return self._exact(terms, lambda product: integrate(product, self.symbols, box))
        box, before = _floats(box), None
        for panels in (1, 2, 4, 8, 16) if len(box) == 2 else (2, 4, 16, 64, 256, 1024):
            axes, weights = zip(*(gauss(first, last, panels) for first, last in box), strict=True)
            terms = terms_of(integrand(Unknown(self.names), *np.meshgrid(*axes, indexing="ij")))
            energy = self._summed(terms, axes, reduce(np.multiply.outer, weights), box)
            change, before = np.inf if before is None else energy.change_from(before), energy
            if change < 1e-9:
                break
        if change > 1e-3:
            raise ModelError("The integral does not settle. Split it at each jump or kink, with over=(first, last).")
        return energy

    def at(self, point: Any, term: Callable[[Any], Any]) -> Energy:
        """The energy at one point, of a force, spring or mass: ``at(2, lambda v: k * v**2 / 2)``."""
        place = self._place(point if isinstance(point, list | tuple) else [point])
        terms = terms_of(term(Unknown(self.names)))
        if self.symbolic:
            return self._exact(terms, lambda product: self._substituted(product, place))
        return self._summed(terms, [np.array([number(p, "The point")]) for p in place], 1.0, _floats(self.box))

    def values(self, point: Sequence[Any], derivative: str = "") -> list[Any]:
        """Each shape, or its derivative such as "xx", at a point. Arrays of coordinates make a grid of points."""
        ((orders,),) = (getattr(Unknown(self.names), derivative) if derivative else Unknown(self.names)).terms
        if self.symbolic and not any(np.ndim(value) for value in point):
            return [self._substituted(self._derivative(shape, orders), self._place(point)) for shape in self.shapes]
        self._place([np.min(value) for value in point]), self._place([np.max(value) for value in point])
        sampled = self._sampled(orders, [np.asarray(value, float).ravel() for value in point], _floats(self.box))
        return list(sampled.reshape(len(self.shapes), *sum((np.shape(value) for value in point), ())))

    def _place(self, point: Sequence[Any]) -> list[Scalar]:
        place = [scalar(value, "The position") for value in point]
        self._inside(tuple((value, value) for value in place))
        return place

    def _inside(self, box: Box) -> Box:
        if len(box) != len(self.box):
            raise ModelError(f"Give {' and '.join(self.names)}: one position or range for each coordinate.")
        for name, (start, end), (first, last) in zip(self.names, box, self.box, strict=True):
            slack = 0 if is_symbolic(start, end, first, last) else 1e-9 * (last - first)
            for value, gap in ((start, start - first), (end, last - end)):
                if sign(gap + slack) == -1:
                    raise ModelError(f"{name} = {value} lies outside the shapes' range, from {first} to {last}.")
        return box

    def _substituted(self, value: Any, place: Sequence[Scalar]) -> Any:
        return value.subs(dict(zip(self.symbols, map(exact, place), strict=True)), simultaneous=True)

    def _derivative(self, shape: Any, orders: Orders) -> Any:
        return shape.diff(*zip(functions.coordinates(self.names, shape), orders, strict=True))

    def _exact(self, terms: dict[tuple[Orders, ...], Any], total: Callable[[Any], Any]) -> Energy:
        factors = {key: functions.expression(factor, self.symbols, "An energy") for key, factor in terms.items()}
        shapes = {p: np.array([self._derivative(shape, p) for shape in self.shapes]) for key in terms for p in key}
        matrix, vector = np.zeros((len(self.shapes),) * 2, object), np.zeros(len(self.shapes), object)
        for key, factor in factors.items():
            if len(key) == 2:
                matrix += np.outer(shapes[key[0]], shapes[key[1]]) * factor
            elif key:
                vector += shapes[key[0]] * factor
        each = np.vectorize(lambda entry: total(exact(entry)), otypes=[object])
        return Energy(self, each(matrix + matrix.T), each(vector))

    def _summed(self, terms: dict[tuple[Orders, ...], Any], axes: Sequence[Any], weights: Any, box: Box) -> Energy:
        shapes = {p: self._sampled(p, axes, box).reshape(len(self.shapes), -1) for p in set(sum(terms, ()))}
        matrix, vector = np.zeros((len(self.shapes),) * 2), np.zeros(len(self.shapes))
        for key, factor in terms.items():
            if getattr(factor, "dtype", None) is np.dtype(object):
                raise ModelError("The energy holds symbols, so give the shapes or their range in SymPy too.")
            weighted = (functions.numeric(factor, self.names, "An energy")(*np.ix_(*axes)) * weights).ravel()
            if len(key) == 2:
                matrix += shapes[key[0]] * weighted @ shapes[key[1]].T
            elif key:
                share = shapes[key[0]] @ weighted
                vector += np.where(abs(share) > 1e-12 * (abs(shapes[key[0]]) @ abs(weighted)), share, 0)
        return Energy(self, matrix + matrix.T, vector)

    def _sampled(self, orders: Orders, axes: Sequence[np.ndarray], box: Box) -> np.ndarray:
        fits, rows = self._smooth.setdefault(box, [None] * len(self.shapes)), []
        for index, shape in enumerate(self.shapes):
            name = f"Trial shape {index + 1}"
            sample = functions.numeric(
                self._derivative(shape, orders) if is_symbolic(shape) else shape, self.names, name
            )
            if isinstance(shape, functions.Product):
                rows.append(shape.on_grid(orders, axes))
            elif is_symbolic(shape) or not any(orders):
                rows.append(sample(*np.ix_(*axes)))
            else:
                fits[index] = fit = fits[index] or functions.Smooth(sample, box, name)
                rows.append(fit.on_grid(orders, axes))
        return np.array(rows)


def _box(over: Any) -> Box:
    shape = np.shape(np.array(over, object))
    if shape not in ((2,), (1, 2), (2, 2)):
        raise ModelError(f"over must be (first, last) or [(x0, x1), (y0, y1)], but it is {over!r}.")
    box = tuple((scalar(first, "over"), scalar(last, "over")) for first, last in ([over] if shape == (2,) else over))
    if any(sign(last - first) in (0, -1) for first, last in box):
        raise ModelError(f"A range must run from a lower value to a higher one, but over is {over!r}.")
    return box


def _floats(box: Box) -> Box:
    return tuple((number(first, "The range"), number(last, "The range")) for first, last in box)
