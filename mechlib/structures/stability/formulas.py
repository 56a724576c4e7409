"""The deflection and the moment of a beam-column as formulas."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, scalar
from mechlib.structures.beam_layout import off_the_beam
from mechlib.structures.modal.bands import Band
from mechlib.structures.modal.trial import covers
from mechlib.structures.stability.transfer import Transfer
from mechlib.structures.stability.waves import neat


@dataclass(frozen=True, repr=False, eq=False)
class Formulas:
    """One formula for each part of the beam. Call it with a position, or with a new symbol for all of them."""

    walk: Transfer
    P: Scalar
    pieces: tuple[Band, ...]

    def __call__(self, x: Scalar, side: str = "right") -> Any:
        import sympy as sp

        at, algebra = exact(scalar(x, "The position")), self.walk.algebra
        position = algebra.convert(at)
        orders = [algebra.order(position, algebra.convert(it.end)) for it in self.pieces]
        if orders[-1] == -1 or algebra.order(0, position) == -1:
            raise off_the_beam(x, self.pieces[-1].end)
        if None in orders[:-1]:
            *earlier, last = self.pieces
            return sp.Piecewise(*((self._at(it, at), at < it.end) for it in earlier), (self._at(last, at), True))
        passed = sum(order < (side == "right") for order in orders[:-1])
        return self._at(self.pieces[passed], at)

    def plus(self, bands: Sequence[Band]) -> "Formulas":
        algebra, pieces = self.walk.algebra, []
        for it in self.pieces:
            ends = algebra.convert(it.start), algebra.convert(it.end)
            pieces.append(it._replace(size=it.size + sum(band.size for band in bands if covers(algebra, band, *ends))))
        return replace(self, pieces=tuple(pieces))

    def _at(self, piece: Band, at: Any) -> Any:
        import sympy as sp

        value = self.walk.in_terms_of(neat(piece.size.subs(self.walk.x, at), self.walk.mu), self.P)
        top, bottom = (sp.factor(sp.expand(it)) for it in sp.fraction(sp.together(value)))
        return top / bottom

    def __repr__(self) -> str:
        return "Formulas(call it with a position or a symbol)"


def exact_fields(beam: Any, P: Scalar, bow: Sequence[Band]) -> tuple[Formulas, Formulas]:
    """The deflection and the moment. They hold below the buckling load."""
    walk = Transfer(beam, [Band("", 0, beam.length, 1)], bow, loaded=True)
    matrix, loads = walk.system()
    determinant, known = neat(matrix.det(method="berkowitz"), walk.mu, halving=False), {}
    if determinant == 0:
        raise ModelError("Two supports hold the same movement at one point. Keep one.")
    for column, unknown in enumerate(walk.unknowns):
        swapped = matrix.copy()
        swapped[:, column] = loads
        known[unknown] = neat(swapped.det(method="berkowitz"), walk.mu, halving=False) / determinant
    w, M = (tuple(Band("", it[0], it[1], it[which].xreplace(known)) for it in walk.parts) for which in (2, 3))
    return Formulas(walk, P, w), Formulas(walk, P, M)
