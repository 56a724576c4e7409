"""Splitting a set of boom loads into patterns, each of which dies away at its own rate."""

from collections.abc import Callable

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.sections.thin.walls import Array

Split = Callable[[Array], list[tuple[Scalar, Array]]]


def splitter(EA: Array, K: Array, scale: float) -> Split:
    """A function from loads to their parts (mu², loads/EA), for booms that obey EA u'' = K u - loads.

    A pattern with mu = 0 strains no sheet: it is the stretching or bending of elementary theory. ``scale`` is a sheet's
    stiffness, against which round-off in K is judged.
    """
    if EA.dtype == object:
        return lambda loads: _exact_parts(K / EA[:, None], loads / EA)
    squares, shapes = np.linalg.eigh(K / np.sqrt(np.outer(EA, EA)))
    squares[squares < 1e-12 * scale / EA.min(initial=np.inf)] = 0

    def split(loads: Array) -> list[tuple[Scalar, Array]]:
        sizes, parts = shapes.T @ (loads / np.sqrt(EA)), dict[float, Array]()
        for n in np.flatnonzero(abs(sizes) > 1e-11 * abs(sizes).max(initial=0)):
            square = next((known for known in parts if abs(known - squares[n]) <= 1e-10 * known), float(squares[n]))
            parts[square] = parts.get(square, 0) + shapes[:, n] * sizes[n] / np.sqrt(EA)
        return list(parts.items())

    return split


def _exact_parts(matrix: Array, vector: Array) -> list[tuple[Scalar, Array]]:
    """Only the rates that this vector holds are sought, from the first of its images that depends on the others."""
    import sympy as sp
    from sympy.polys.matrices import DomainMatrix

    A, images = sp.Matrix(matrix), [sp.Matrix(vector).applyfunc(sp.factor)]
    if not len(vector):
        return []
    while not (null := DomainMatrix.from_Matrix(sp.Matrix.hstack(*images)).to_field().nullspace().to_Matrix()).rows:
        images.append((A * images[-1]).applyfunc(sp.factor))
    x = sp.Dummy()
    polynomial = sp.fraction(sp.together(sum(c * x**n for n, c in enumerate(null.row(0)))))[0]
    factors = [sp.Poly(factor, x) for factor, _ in sp.factor_list(polynomial)[1] if factor.has(x)]
    if any(factor.degree() > 1 for factor in factors):
        raise ModelError("This load sets off patterns of shear lag whose rates have no short formula. Give numbers.")
    squares, parts = [sp.factor(-factor.nth(0) / factor.nth(1)) for factor in factors], []
    for square in squares:
        part = images[0]
        for other in (it for it in squares if it != square):
            part = ((A * part - other * part) / (square - other)).applyfunc(sp.factor)
        parts.append((square, np.array(list(part), dtype=object)))
    return parts
