"""Rayleigh and Ritz on a Beam: its energies in terms of trial shapes that are checked against its supports."""

from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise
from operator import add
from typing import Any

import numpy as np

from mechlib.core import functions
from mechlib.core.energy import Energy
from mechlib.core.errors import ModelError
from mechlib.core.ritz import Ritz
from mechlib.core.scalars import Scalar, exact, is_symbolic, scalar, tidy
from mechlib.structures.algebra.floats import exact_algebra
from mechlib.structures.algebra.ordering import in_order
from mechlib.structures.field import Field
from mechlib.structures.modal.bands import Band, is_beam, sampled, structure_of
from mechlib.structures.modal.scaling import in_symbols
from mechlib.structures.parts import Profile, is_rigid
from mechlib.structures.varying import Varying


def in_x(shape: Any, name: str) -> Any:
    """A function of position, which may be written in z as the aircraft book does, or be a solved deflection."""
    shape = shape.expression() if isinstance(shape, Field) else functions.function(shape, name)
    if not is_symbolic(shape):
        return shape
    import sympy as sp

    x = sp.Symbol("x", real=True)
    letter = "x" if any(it.name == "x" for it in shape.free_symbols) else "z"
    return shape.xreplace({it: x for it in shape.free_symbols if it.name == letter}).rewrite(sp.Abs, sp.Piecewise)


def stretches_of(beam: Any, algebra: Any, more: Sequence[Scalar] = ()) -> list[tuple[Scalar, Scalar, Profile]]:
    """Start, end and EI of each length of a beam between its own points and these others."""
    convert, found = algebra.convert, []
    for start, end in pairwise(in_order(algebra, map(convert, [*beam.points.values(), *more]))):
        own = [it.EI for it in beam.stretches if it.EI is not None and covers(algebra, it, start, end)]
        found.append((algebra.export(start), algebra.export(end), own[-1] if own else beam.EI))
    return found


def covers(algebra: Any, part: Any, start: Any, end: Any) -> bool:
    """Whether a stretch, a load or a band runs over all of a length, given in the algebra's own numbers."""
    return algebra.order(algebra.convert(part.start), start) >= 0 <= algebra.order(end, algebra.convert(part.end))


def quotient(above: Energy, below: Energy, amplitudes: Sequence[Any]) -> Any:
    """One energy over another for a mix of the trial shapes. Amplitudes may be arrays, for many mixes at once."""
    if len(amplitudes) != len(above.matrix):
        raise ModelError(f"Give one amplitude for each of the {len(above.matrix)} trial shapes, not {len(amplitudes)}.")
    a = [np.asarray(it, float) if np.ndim(it) else scalar(it, "An amplitude") for it in amplitudes]
    top, bottom = (sum(size * a[i] * a[j] for (i, j), size in np.ndenumerate(it.matrix)) for it in (above, below))
    if np.any(bottom == 0):
        raise ModelError("With these amplitudes nothing moves. Make at least one of them other than zero.")
    return top / bottom if np.ndim(top) else tidy(top / bottom)


class Trial:
    """Trial shapes for a beam. The work is exact if the beam, ``others`` or a shape holds symbols besides x."""

    def __init__(self, beam: Any, given: Any, *others: Any) -> None:
        structure = structure_of(beam)
        if not is_beam(structure):
            raise ModelError("Trial shapes need a Beam. For a frame, leave out trial= and take the exact answer.")
        listed = list(given) if isinstance(given, list | tuple) else [given]
        self.beam, self.shapes = beam, [in_x(shape, "A trial shape") for shape in listed]
        held = {it.name for shape in self.shapes for it in getattr(shape, "free_symbols", ())}
        self.symbolic = in_symbols(structure, *others) or bool(held - {"x"})
        self.algebra = exact_algebra(structure.assumed) if self.symbolic else structure.algebra
        self.ritz = self.space(self.shapes)
        self._joins = [at for shape in self.ritz.shapes for at in self._checked_joins(shape)]
        self._check_supports()

    def space(self, shapes: Sequence[Any]) -> Ritz:
        length = exact(self.beam.length) if self.symbolic else self.beam.length
        return Ritz(list(shapes), (0, length), numeric=not self.symbolic)

    def integral(self, bands: Sequence[Band], term: Callable[[Any, Any], Any], ritz: Ritz | None = None) -> Energy:
        """The integral of ``term(v, size)`` over each band."""
        ritz, convert = ritz or self.ritz, self.algebra.convert
        energies = [ritz.at(0, lambda v: 0 * v**2)]
        for band in bands:
            inside = [it for it in map(convert, self._joins) if covers(self.algebra, band, it, it)]
            for ends in pairwise(in_order(self.algebra, [convert(band.start), convert(band.end), *inside])):
                over = tuple(map(self.algebra.export, ends))
                energies.append(ritz.integral(lambda v, x, it=band.size: term(v, self._size(it, x)), over))
        return reduce(add, energies)

    def flexible(self) -> list[Band]:
        """The lengths that bend, with their EI. The shapes must keep the others straight."""
        bands = [Band("", *it) for it in stretches_of(self.beam, self.algebra)]
        for band in (it for it in bands if is_rigid(it.size)):
            bent = self.integral([band._replace(size=1)], lambda v, _: v.xx**2).matrix.diagonal()
            if not all(self._is_zero(value * self.beam.length**3, index, 2) for index, value in enumerate(bent)):
                raise ModelError(f"A trial shape bends the rigid part from x = {band.start} to x = {band.end}.")
        return [it for it in bands if not is_rigid(it.size)]

    def strain_energy(self, foundation: Sequence[Band] = ()) -> Energy:
        """Bending, springs and foundation."""
        energy = self.integral(self.flexible(), lambda v, EI: EI * v.xx**2 / 2)
        for support in self.beam.supports:
            for direction, k, _ in (it for it in support.restraints if not is_rigid(it.stiffness)):
                energy += self.point(support.at, k, turning=bool(direction[2]))
        return energy + self.integral(foundation, lambda v, k: k * v**2 / 2)

    def point(self, at: Scalar, size: Scalar, *, turning: bool) -> Energy:
        """Half of a spring's stiffness, or a mass, times the square of the deflection or the slope."""
        return self.ritz.at(at, lambda v: size * (v.x if turning else v) ** 2 / 2)

    def _size(self, size: Profile, x: Any) -> Any:
        if not isinstance(size, Varying):
            return size
        return size(x) if self.symbolic else sampled(size, x)

    def _check_supports(self) -> None:
        for support in self.beam.supports:
            for turning in (int(it.direction[2]) for it in support.restraints if is_rigid(it.stiffness)):
                for index, value in enumerate(self.ritz.values([support.at], "x" * turning)):
                    if not self._is_zero(value * self.beam.length**turning, index):
                        raise ModelError(
                            f"Trial shape {index + 1} must have no {'slope' if turning else 'deflection'} at the "
                            f"{support.kind} at x = {support.at}, or the estimate means nothing."
                        )

    def _is_zero(self, value: Any, shape: int, power: int = 1) -> bool:
        if self.symbolic:
            return bool(tidy(exact(value)) == 0)
        size = abs(self.ritz.values([np.linspace(0, self.beam.length, 41)])[shape]).max()
        return bool(abs(value) <= (1e-6 * size) ** power)

    def _checked_joins(self, shape: Any) -> list[Scalar]:
        """Where a piecewise shape changes formula. It may turn a corner only at a free hinge."""
        if not is_symbolic(shape):
            return []
        import sympy as sp

        (x,), length = functions.coordinates("x", shape), self.beam.length
        if shape.has(sp.Min, sp.Max, sp.Heaviside, sp.sign, sp.floor):
            raise ModelError("Write a trial shape that changes formula as a sympy.Piecewise.")
        joins = {at for it in shape.atoms(sp.core.relational.Relational) for at in sp.solve(it.lhs - it.rhs, x)}
        ones = dict.fromkeys(shape.free_symbols.union(sp.S(length).free_symbols) - {x}, sp.S.One)
        hinges = [self.algebra.convert(it.at) for it in self.beam.hinges if it.k == 0]
        for at in joins:
            hinged = any(self.algebra.order(it, self.algebra.convert(at)) == 0 for it in hinges)
            for field in [shape] if hinged else [shape, shape.diff(x) * length]:
                places = [
                    at - length / sp.S(10**10),
                    at + length / sp.S(10**10),
                    *(length * sp.S(n) / 7 for n in range(8)),
                ]
                values = [field.subs(x, it).subs(ones) for it in places]
                if abs(values[0] - values[1]) > 1e-6 * max(map(abs, values)):
                    raise ModelError(f"A trial shape has a jump or a corner at x = {at}, where there is no free hinge.")
        return [at if self.symbolic else float(at) for at in joins]
