"""Masses on a massless structure: flexibilities by unit loads, and the roots of det(I - omega² delta m) = 0."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, sign
from mechlib.structures.algebra.floats import exact_algebra, holds_symbols
from mechlib.structures.dynamics.masses import Freedom
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.shapes import Mode
from mechlib.structures.parts import Structure

NOTHING_MOVES = "No mass can move: each is on a support, or held by rigid parts. Move a mass, or free the structure."


def unit_solutions(structure: Structure, freedoms: Sequence[Freedom]) -> list[Solution]:
    """The structure under a unit load at each freedom, all in one algebra."""
    still = structure.under(*(it.unit_load for it in freedoms))
    algebra = exact_algebra(still.assumed) if holds_symbols(freedoms) else still.algebra
    return [Solution(replace(still, loads=(load,)).adopt(algebra)) for load in still.loads]


def movement_at(solution: Solution, freedom: Freedom) -> Scalar:
    if freedom.at is None:
        return solution.algebra.export(solution.movement(freedom.of)[freedom.axis])
    return solution.fields(freedom.of).movement(freedom.at)[freedom.axis]


def modes_of(
    structure: Structure, solutions: Sequence[Solution], forces: Sequence[Sequence[Scalar]]
) -> tuple[Mode, ...]:
    """The shape under each mode's inertia forces."""

    @cache
    def under_unit_loads(member: str, distances: tuple[Scalar, ...]) -> np.ndarray:
        return np.array([[it.fields(member).movement(at) for at in distances] for it in solutions])

    def movement(sizes: Sequence[Scalar], member: str, distances: Any) -> np.ndarray:
        return np.tensordot(sizes, under_unit_loads(member, tuple(distances)), 1)

    return tuple(Mode(structure, partial(movement, sizes), to_unit_peak=False) for sizes in forces)


def roots(delta: Any, masses: Sequence[Scalar]) -> list[tuple[Scalar, tuple[Scalar, ...]]]:
    """Omega squared, lowest first, and amplitudes whose first that is not zero is 1."""
    if is_symbolic(*np.ravel(delta), *masses):
        return _exact_roots(delta, masses)
    weights = np.sqrt(np.array(masses, float))
    inverses, vectors = np.linalg.eigh(np.array(delta, float) * np.outer(weights, weights))
    if inverses[0] < -1e-9 * abs(inverses[-1]):
        raise ModelError("These flexibilities are impossible: some set of loads would do negative work. Check them.")
    found = []
    for inverse, vector in zip(inverses[::-1], vectors.T[::-1], strict=True):
        if inverse > 1e-13 * inverses[-1]:  # Masses that must move together have fewer modes than freedoms.
            shape = np.where(abs(vector) > 1e-9, vector, 0) / weights
            found.append((float(1 / inverse), tuple((shape / shape[np.flatnonzero(shape)[0]] + 0.0).tolist())))
    return found


def _exact_roots(delta: Any, masses: Sequence[Scalar]) -> list[tuple[Scalar, tuple[Scalar, ...]]]:
    import sympy as sp

    dynamic = sp.Matrix(delta).applyfunc(exact) * sp.diag(*map(exact, masses))
    first = sp.factor(dynamic[0, 0])
    unit = sp.Mul(*(it for it in sp.Mul.make_args(first) if it.as_base_exp()[0].is_Symbol))
    scaled, ratio = (dynamic / unit).applyfunc(sp.factor), sp.Dummy()
    found: list[Scalar] = []
    for factor in sp.Mul.make_args(sp.factor(scaled.charpoly(ratio).as_expr(ratio))):
        base, repeats = factor.as_base_exp()
        if base.has(ratio) and base != ratio:
            found += _polynomial_roots(sp.Poly(base, ratio)) * int(repeats)
    if len(found) > 2 or not (len(found) == 2 and (found[0] - found[1]).has(sp.S.Half) and found[0].free_symbols):
        if any(sign(a - b) is None for a in found for b in found):
            raise ModelError("Which frequency is lowest depends on the symbols. Give numbers, or one mass at a time.")
        found = sorted(found, key=lambda it: sum(sign(other - it) == 1 for other in found))
    shapes = {it: iter(_null_vectors(scaled - it * sp.eye(len(masses)), found.count(it))) for it in set(found)}
    return [(sp.factor((1 / it if it.free_symbols else sp.radsimp(1 / it)) / unit), next(shapes[it])) for it in found]


def _polynomial_roots(polynomial: Any) -> list[Scalar]:
    """Greatest first: exact up to a quadratic, and decimals beyond."""
    import sympy as sp

    terms = [sp.factor(it) for it in polynomial.monic().all_coeffs()]
    if len(terms) == 2:
        return [-terms[1]]
    if len(terms) == 3:
        half = sp.sqrt(sp.factor(terms[1] ** 2 / 4 - terms[2]))
        return [-terms[1] / 2 + half, -terms[1] / 2 - half]
    if any(it.free_symbols for it in terms):
        raise ModelError("These frequencies have no useful closed form. Give numbers, or multiples of one m, EI and l.")
    return sorted((sp.re(it) for it in polynomial.nroots()), reverse=True)


def _null_vectors(matrix: Any, count: int) -> list[tuple[Scalar, ...]]:
    import sympy as sp

    if matrix.has(sp.Float) and not matrix.free_symbols:
        vectors = [sp.Matrix(it) for it in np.linalg.svd(np.array(matrix, float))[2][-count:].round(13)]
    elif count > 1:
        vectors = matrix.nullspace(simplify=True)
    else:
        trial = {it: 1.1 + 0.13 * n for n, it in enumerate(sorted(matrix.free_symbols, key=str))}
        columns = matrix.adjugate(method="berkowitz")
        sizes = abs(np.array(columns.subs(trial), float))
        best = int(np.argmax(sizes.sum(axis=0) > 1e-6 * sizes.max()))
        vectors = [
            sp.Matrix(
                [
                    it if size > 1e-11 * sizes.max() else 0
                    for it, size in zip(columns[:, best], sizes[:, best], strict=True)
                ]
            )
        ]
    leads = [next(it for it in vector if it != 0) for vector in vectors]
    return [tuple(_plain(it / lead) for it in vector) for vector, lead in zip(vectors, leads, strict=True)]


def _plain(value: Any) -> Scalar:
    import sympy as sp

    return sp.factor(value) if value.free_symbols else sp.expand(sp.radsimp(value))
