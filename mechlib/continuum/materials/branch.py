"""One side of a stress-strain curve, tension or compression, with both values counted positive."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechlib.continuum.materials.pieces import ORIGIN, Parabola, Piece, Point, Straight
from mechlib.core.checks import compare
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, alike, exact


@dataclass(frozen=True)
class Branch:
    """Pieces end to end from the origin. If the last one ends, the material breaks there."""

    pieces: tuple[Piece, ...]
    yields: bool = False
    """Whether the first piece ends at a sharp yield point."""

    @cached_property
    def E(self) -> Scalar:
        return self.pieces[0].slope(ORIGIN)

    @property
    def fracture(self) -> Point | None:
        return self.pieces[-1].end

    @cached_property
    def climbing(self) -> list[Piece]:
        """The pieces on which the stress reaches a level for the first time."""
        found: list[Piece] = []
        top: Scalar = 0
        for piece in self.pieces:
            level = isinstance(piece, Straight) and piece.rise == 0
            neck = isinstance(piece, Parabola) and piece.crest == piece.start
            if not (level or neck) and (piece.end is None or compare(piece.end.stress, top) in (1, None)):
                found.append(piece)
                top = piece.end and piece.end.stress
        return found

    @property
    def peak(self) -> Point | None:
        """Where the greatest stress is first reached."""
        return self.climbing[-1].end

    def at_strain(self, strain: Scalar, answer: Callable[[Piece], Scalar]) -> Scalar:
        found = _select(strain, ((piece, piece.end and piece.end.strain) for piece in self.pieces), answer)
        if found is None and self.fracture:
            raise ModelError(
                f"The material breaks at a strain of {significant(self.fracture.strain)}, before it reaches "
                f"{significant(strain)}. Strain is a plain number: 2% is 0.02."
            )
        return found

    def at_stress(self, stress: Scalar, answer: Callable[[Piece], Scalar]) -> Scalar:
        found = _select(stress, ((piece, piece.end and piece.end.stress) for piece in self.climbing), answer)
        if found is None and self.peak:
            raise ModelError(
                f"The material cannot carry a stress of {significant(stress)}: "
                f"the most that it carries this way is {significant(self.peak.stress)}."
            )
        return found

    def stress(self, strain: Scalar) -> Scalar:
        return self.at_strain(strain, lambda piece: piece.stress(strain))

    def strain(self, stress: Scalar) -> Scalar:
        return self.at_stress(stress, lambda piece: piece.strain(stress))

    def slope_at_stress(self, stress: Scalar) -> Scalar:
        return self.at_stress(stress, lambda piece: piece.slope(Point(piece.strain(stress), stress)))

    def slope_at_strain(self, strain: Scalar) -> Scalar:
        return self.at_strain(strain, lambda piece: piece.slope(Point(strain, piece.stress(strain))))

    def plastic(self, point: Point) -> Scalar:
        """The strain beyond the initial line."""
        strain, stress, compliance = alike(*point, self.compliance)
        return strain - stress * compliance

    @property
    def compliance(self) -> Scalar:
        if self.E == 0:
            raise ModelError("This curve starts level, so it has no elastic line to unload along or to offset.")
        return 1 / self.E

    def proof_stress(self, offset: Scalar) -> Scalar | None:
        """None where the curve never meets the offset line."""
        inelastic = [piece for piece in self.pieces if not (isinstance(piece, Straight) and piece is self.pieces[0])]
        limits = ((piece, piece.end and self.plastic(piece.end)) for piece in inelastic)
        return _select(offset, limits, lambda piece: piece.offset_stress(offset, self.E))

    def points(self, up_to: float) -> np.ndarray:
        """Rows of strain and stress, close enough together to draw."""
        rows = []
        for piece in self.pieces:
            whole = piece.end is not None and piece.end.strain <= up_to
            rows.append(piece.samples(piece.end if whole and piece.end else Point(up_to, piece.stress(up_to))))
            if not whole:
                break
        return np.concatenate(rows)


def _select(value: Scalar, limits: Iterable[tuple[Piece, Scalar]], answer: Callable[[Piece], Scalar]) -> Scalar:
    """The answer on the first piece whose limit is not passed; a Piecewise if symbols leave that open."""
    options = []
    for piece, limit in limits:
        beyond = -1 if limit is None else compare(value, limit)
        if beyond is None:
            low, high = alike(value, limit)
            options.append((answer(piece), low <= high))
        elif beyond < 1:
            if not options:
                return answer(piece)
            options.append((answer(piece), True))
            break
    if not options:
        return None
    import sympy as sp

    return sp.Piecewise(*((sp.oo if found == math.inf else exact(found), where) for found, where in options))
