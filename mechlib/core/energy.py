"""An energy in the amplitudes of Ritz's trial shapes, and where it is stationary."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact, number, scalar, sign, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.core.ritz import Ritz

_SINGULAR = (
    "Some mix of the trial shapes stores no energy, or less than none. Leave out shapes that repeat others or only "
    "move the structure rigidly, and keep any compression below the buckling load."
)


@dataclass(frozen=True, repr=False, eq=False)
class RitzSolution(Result):
    """Amplitudes of the trial shapes. Call it for the sum: ``solution(x)``, ``solution(x, y, derivative="xy")``.

    ``value`` is the stationary energy or, for a mode, the eigenvalue.
    """

    trial: "Ritz"
    amplitudes: tuple[Scalar, ...]
    value: Scalar

    def __call__(self, *point: Any, derivative: str = "") -> Any:
        values = self.trial.values(point, derivative)
        if np.ndim(values[0]):
            return np.tensordot([number(size, "A curve") for size in self.amplitudes], values, 1)
        terms = [size * value for size, value in zip(self.amplitudes, values, strict=True)]
        return tidy(sum(terms), 0 if self.trial.symbolic else max(map(abs, terms)))

    def _rows(self) -> list[Row]:
        return [*(Row(f"a_{count}", size) for count, size in enumerate(self.amplitudes, 1)), Row("value", self.value)]


@dataclass(frozen=True, eq=False)
class Energy:
    """``a @ matrix @ a / 2 + vector @ a`` in the amplitudes a. Energies add, subtract and scale."""

    trial: "Ritz"
    matrix: np.ndarray
    vector: np.ndarray
    __array_ufunc__ = None

    def __add__(self, other: "Energy") -> "Energy":
        if not isinstance(other, Energy) or other.trial is not self.trial:
            raise ModelError("Only energies that come from the same Ritz can be combined.")
        return Energy(self.trial, self.matrix + other.matrix, self.vector + other.vector)

    def __mul__(self, factor: Scalar) -> "Energy":
        factor = scalar(factor, "The factor")
        factor = exact(factor) if self.trial.symbolic else number(factor, "An energy of numeric shapes")
        return Energy(self.trial, self.matrix * factor, self.vector * factor)

    __rmul__ = __mul__

    def __neg__(self) -> "Energy":
        return self * -1

    def __sub__(self, other: "Energy") -> "Energy":
        return self + -other

    def change_from(self, other: "Energy") -> float:
        """The greatest relative difference of two numeric energies."""
        pairs = ((self.matrix, other.matrix), (self.vector, other.vector))
        return max(float(abs(new - old).max() / (abs(new).max() or 1)) for new, old in pairs)

    def stationary(self) -> RitzSolution:
        """The amplitudes at which this total potential energy is least."""
        if self.trial.symbolic:
            import sympy as sp

            matrix = sp.Matrix(self.matrix).applyfunc(sp.factor)
            if any(sign(matrix[:size, :size].det()) in (0, -1) for size in range(1, matrix.rows + 1)):
                raise ModelError(_SINGULAR)
            amplitudes = [tidy(size) for size in matrix.LUsolve(-sp.Matrix(self.vector))]
        else:
            basis = self._unit_basis()
            shares = basis @ basis.T * -self.vector
            amplitudes = [tidy(row.sum(), abs(row).max()) for row in shares]
        return RitzSolution(self.trial, tuple(amplitudes), tidy(self.vector @ np.array(amplitudes) / 2))

    def modes(self, other: "Energy") -> tuple[RitzSolution, ...]:
        """Each positive factor for which ``self - factor*other`` is stationary without a load, lowest first.

        Against the work of a unit load it is a buckling load; against the kinetic energy, omega squared.
        """
        _ = self + other
        pairs = _exact_modes(self.matrix, other.matrix) if self.trial.symbolic else self._numeric_modes(other)
        if not pairs:
            raise ModelError("No mix of the trial shapes makes the second energy positive, so there is no eigenvalue.")
        return tuple(RitzSolution(self.trial, tuple(shape), value) for value, shape in pairs)

    def lowest(self, other: "Energy") -> RitzSolution:
        """The first of ``modes``: the least ratio of this energy to the other, and its shape."""
        return self.modes(other)[0]

    def _unit_basis(self) -> np.ndarray:
        """Mixes of the shapes that turn the matrix into the identity."""
        diagonal = self.matrix.diagonal()
        if (diagonal > 0).all():
            scale = diagonal**-0.5
            values, vectors = np.linalg.eigh(self.matrix * np.outer(scale, scale))
            if values[0] > 1e-14 * values[-1]:
                return scale[:, None] * vectors / np.sqrt(values)
        raise ModelError(_SINGULAR)

    def _numeric_modes(self, other: "Energy") -> list[tuple[Scalar, list[Scalar]]]:
        basis = self._unit_basis()
        inverses, vectors = np.linalg.eigh(basis.T @ other.matrix @ basis)
        return [
            (float(1 / inverse), (shape / max(shape, key=abs)).tolist())
            for inverse, shape in zip(inverses[::-1], (basis @ vectors).T[::-1], strict=True)
            if inverse > 1e-13 * abs(inverses).max()
        ]


def _exact_modes(stiffness: np.ndarray, other: np.ndarray) -> list[tuple[Scalar, list[Scalar]]]:
    """Roots of the determinant: exact from its linear and quadratic factors, and as decimals from higher ones."""
    import sympy as sp

    K, M, ratio = sp.Matrix(stiffness).applyfunc(sp.factor), sp.Matrix(other).applyfunc(sp.factor), sp.Dummy()
    if sign(K.det()) in (0, -1):
        raise ModelError(_SINGULAR)
    if K.rows == 1:
        return [] if sign(M[0]) in (0, -1) else [(tidy(K[0] / M[0]), [sp.S.One])]
    unit = next((sp.factor(k / m) for k, m in zip(K.diagonal(), M.diagonal(), strict=True) if m != 0), sp.S.One)
    unit = unit.as_independent(*unit.free_symbols, as_Add=False)[1] if unit.free_symbols else 1
    pencil = K - ratio * unit * M
    roots: list[Scalar] = []
    for factor in sp.Mul.make_args(sp.factor(pencil.det(method="berkowitz"))):
        if factor.has(ratio):
            polynomial = sp.Poly(factor.as_base_exp()[0], ratio)
            if polynomial.degree() > 2 and polynomial.free_symbols != {ratio}:
                raise ModelError("These eigenvalues have no useful closed form. Give numbers, or fewer shapes.")
            roots += list(sp.roots(polynomial)) if polynomial.degree() < 3 else polynomial.nroots()
    roots = [root for root in roots if sign(root) != -1]
    if any(sign(first - second) is None for first in roots for second in roots):
        raise ModelError("Which eigenvalue is lowest depends on the symbols. Give numbers, or one shape at a time.")
    roots.sort(key=lambda root: sum(sign(root - second) == 1 for second in roots))
    return [(tidy(root) * unit, _null_vector(pencil.subs(ratio, root))) for root in roots]


def _null_vector(matrix: Any) -> list[Scalar]:
    import sympy as sp

    ones = dict.fromkeys(matrix.free_symbols, 1.1)
    weights = np.linalg.svd(np.array(matrix.subs(ones), float))[2][-1]
    held = int(np.argmax(abs(weights)))
    rest = [index for index in range(matrix.rows) if index != held]
    if sign(matrix[rest, rest].det()) == 0:
        shape = list(matrix.nullspace(simplify=True)[0])
    else:
        shape = list((-matrix[rest, rest].LUsolve(matrix[rest, held])).row_insert(held, sp.ones(1)))
    return [sp.factor(size) for size in shape]
