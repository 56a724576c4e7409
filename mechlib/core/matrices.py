"""Matrices whose rows and columns have names, typeset as a textbook would, with their common factor outside."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_name, latex_value, significant
from mechlib.core.scalars import Scalar, is_symbolic


@dataclass(frozen=True, repr=False)
class NamedMatrix:
    """Read entries by name or by position from 0: ``K["v_1", "u_2"]``, ``K[0, 2]`` or, in a column, ``F["v_1"]``."""

    rows: Sequence[str]
    columns: Sequence[str]
    entries: Sequence[Sequence[Scalar]]

    @classmethod
    def column(cls, rows: Sequence[str], values: Sequence[Scalar]) -> "NamedMatrix":
        """A vector whose entries have these names."""
        return cls(rows, ("",), [[value] for value in values])

    @property
    def matrix(self) -> Any:
        """The entries as a SymPy matrix if they are exact, or else as a NumPy array."""
        if self._symbolic:
            import sympy as sp

            return sp.Matrix(self.entries)
        import numpy as np

        return np.array(self.entries, float).reshape(len(self.rows), len(self.columns))

    def __getitem__(self, key: Any) -> Scalar:
        if not isinstance(key, tuple) and len(self.columns) > 1:
            raise ModelError(f"An entry needs a row and a column, as in [{self.rows[0]!r}, {self.columns[0]!r}].")
        row, column = key if isinstance(key, tuple) else (key, 0)
        return self.entries[_index(self.rows, row)][_index(self.columns, column)]

    @property
    def _symbolic(self) -> bool:
        return is_symbolic(*(it for row in self.entries for it in row))

    def latex(self, *, names: bool = True) -> str:
        """The matrix, with the names of its rows beside it."""
        factor, rest = (_exact_factor if self._symbolic else _power_of_ten)(self.entries)
        body = r" \\ ".join(" & ".join(map(latex_value, row)) for row in rest)
        beside = r" \\ ".join(map(latex_name, self.rows))
        return (
            rf"{factor}\begin{{bmatrix}} {body} \end{{bmatrix}}"
            + rf"\;\begin{{matrix}} {beside} \end{{matrix}}" * names
        )

    def _repr_markdown_(self) -> str:
        return rf"$\displaystyle {self.latex()}$"

    def __repr__(self) -> str:
        rows = zip(self.rows, self.entries, strict=True)
        return "\n".join(f"{name}: {', '.join(map(significant, row))}" for name, row in rows)


def _index(names: Sequence[str], key: Any) -> int:
    if isinstance(key, str) and key in names:
        return names.index(key)
    if hasattr(key, "__index__") and -len(names) <= key < len(names):
        return int(key)
    raise ModelError(f"There is no row or column {key!r}. Count from 0, or use a name: {', '.join(names[:30])}.")


def _power_of_ten(entries: Sequence[Sequence[float]]) -> tuple[str, Any]:
    largest = max((abs(it) for row in entries for it in row), default=0)
    if not largest or 0.01 <= largest < 1e4:
        return "", entries
    power = 3 * math.floor(math.log10(largest) / 3 + 1e-9)
    return rf"10^{{{power}}}", [[it / 10.0**power for it in row] for row in entries]


def _exact_factor(entries: Sequence[Sequence[Scalar]]) -> tuple[str, Any]:
    import sympy as sp

    # Factoring again writes 1 - nu and nu - 1 alike, so that they count as one factor.
    terms = [sp.factor(it).as_coeff_Mul() for it in {it for row in entries for it in row} if it != 0]
    powers = [rest.as_powers_dict() for _, rest in terms]
    factor = sp.Rational(1, math.lcm(*(getattr(coefficient, "q", 1) for coefficient, _ in terms)))
    for base in {base for it in powers for base in it if base.free_symbols}:
        exponents = [sp.S(it.get(base, 0)) for it in powers]
        if all(it.is_Integer for it in exponents):
            # Factoring writes nu - 1 where a textbook has 1 - nu.
            factor *= (-base if base.is_Add and base.as_coeff_Add()[0] < 0 else base) ** min(exponents)
    if not factor.free_symbols:
        return "", entries
    scaled = {it: sp.factor(it / factor) for row in entries for it in row}
    shortest = {it: min(sp.expand(value), value, key=sp.count_ops) for it, value in scaled.items()}
    return sp.latex(factor), [[shortest[it] for it in row] for row in entries]
