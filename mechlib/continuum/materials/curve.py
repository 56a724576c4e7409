"""One stress-strain curve for every material and idealisation."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from mechlib.continuum.materials import laws
from mechlib.continuum.materials.branch import Branch
from mechlib.continuum.materials.formulas import formula_piece
from mechlib.continuum.materials.pieces import Point, Straight
from mechlib.continuum.materials.unloading import Unloading
from mechlib.core.checks import one_of
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, is_symbolic, number, positive, scalar, sign, tidy
from mechlib.core.tables import Row


@internal("tension", "compression", "side")
@dataclass(frozen=True, repr=False)
class StressStrain(Result):
    """Nominal stress against engineering strain, tension positive. Make one with a class method.

    Compression mirrors tension unless ``in_compression`` says otherwise. A landmark that the curve lacks is None.

    >>> steel = StressStrain.elastic_plastic(E=200e3, f_y=250)
    >>> steel.eps_y, steel.stress(-0.01), steel.unload(strain=0.01).permanent
    (0.00125, -250.0, 0.00875)
    """

    tension: Branch
    compression: Branch
    elastic: bool = False
    """Whether unloading retraces the curve, as for rubber."""

    _figure = "mechlib.draw.materials:curve_figure"

    @classmethod
    def _symmetric(cls, branch: Branch, elastic: bool = False) -> "StressStrain":
        return cls(branch, branch, elastic)

    @classmethod
    def linear(cls, E: Scalar, f_t: Scalar | None = None) -> "StressStrain":
        """Hooke's law: for ever, or up to a brittle fracture at ``f_t``."""
        return cls._symmetric(laws.linear(E, f_t))

    @classmethod
    def elastic_plastic(cls, E: Scalar, f_y: Scalar, *, E_t: Scalar = 0, eps_u: Scalar | None = None) -> "StressStrain":
        """Two lines: slope E up to ``f_y``, then slope ``E_t``. It breaks at ``eps_u`` if that is given."""
        return cls._symmetric(laws.elastic_plastic(E, f_y, E_t, eps_u))

    @classmethod
    def rigid_plastic(cls, f_y: Scalar) -> "StressStrain":
        """No strain below ``f_y``, and any strain at it. Its E is infinite."""
        return cls._symmetric(laws.rigid_plastic(f_y))

    @classmethod
    def ramberg_osgood(cls, E: Scalar, sigma_0: Scalar, n: Scalar, offset: Scalar = 0.002) -> "StressStrain":
        """strain = stress/E + offset (stress/sigma_0)^n, so that ``sigma_0`` is the proof stress at that offset."""
        return cls._symmetric(laws.ramberg_osgood(E, sigma_0, n, offset))

    @classmethod
    def from_landmarks(
        cls,
        *,
        E: Scalar,
        f_t: Scalar,
        eps_t: Scalar,
        f_y: Scalar | None = None,
        f_02: Scalar | None = None,
        eps_pl: Scalar | None = None,
        eps_u: Scalar | None = None,
        f_u: Scalar | None = None,
    ) -> "StressStrain":
        """A metal with a yield point ``f_y`` (and a plateau up to ``eps_pl``) or a 0.2% proof stress ``f_02``.

        It peaks at (eps_t, f_t), and necks until it breaks at (eps_u, f_u); f_u is 0.8 f_t unless given. Between the
        landmarks the curve is smooth, not measured. In compression there is no neck: the stress stays at f_t.
        """
        top = Point(*alike(positive(eps_t, "eps_t"), positive(f_t, "f_t")))
        sharp = one_of(f_y=f_y, f_02=f_02) == "f_y"
        if not sharp and eps_pl is not None:
            raise ModelError("A plateau up to eps_pl needs a yield stress: give f_y in place of f_02.")
        rising = laws.with_yield_point(E, f_y, eps_pl, top) if sharp else laws.with_proof_stress(E, f_02, top)
        tension = Branch((*rising, *laws.neck(top, eps_u, f_u)), sharp)
        return cls(tension, Branch((*rising, Straight(top, None, 0)), sharp))

    @classmethod
    def from_points(
        cls, strains: Sequence[Scalar], stresses: Sequence[Scalar], *, elastic: bool = False
    ) -> "StressStrain":
        """Straight lines from the origin through these points, ending in fracture. For raw readings, see Specimen."""
        return cls._symmetric(laws.through(strains, stresses), elastic)

    @classmethod
    def from_formula(
        cls, *, of: Scalar, stress: Scalar = None, strain: Scalar = None, up_to: Scalar = None, elastic: bool = False
    ) -> "StressStrain":
        """Any rising law: a SymPy expression for the stress or the strain, in the symbol ``of`` for the other.

        ``up_to`` is the value of that symbol at fracture.
        """
        gives = one_of(stress=stress, strain=strain)
        return cls._symmetric(Branch((formula_piece(gives, strain if stress is None else stress, of, up_to),)), elastic)

    def in_compression(self, other: "StressStrain") -> "StressStrain":
        """This curve in tension, and the other one in compression."""
        return replace(self, compression=checked_curve(other).compression)

    @property
    def E(self) -> Scalar:
        """The slope at the origin."""
        return _neat(self.tension.E)

    @property
    def f_y(self) -> Scalar:
        """The stress at a sharp yield point."""
        return self.tension.pieces[1].start.stress if self.tension.yields else None

    @property
    def eps_y(self) -> Scalar:
        """The strain at a sharp yield point."""
        return self.tension.pieces[1].start.strain if self.tension.yields else None

    @property
    def eps_pl(self) -> Scalar:
        """The strain at which the yield plateau ends and hardening starts."""
        pieces = self.tension.pieces
        return pieces[2].start.strain if len(pieces) > 2 and pieces[2].start.stress == self.f_y else None

    @property
    def f_t(self) -> Scalar:
        """The tensile strength: the greatest nominal stress."""
        return self.tension.peak and self.tension.peak.stress

    @property
    def f_c(self) -> Scalar:
        """The compressive strength, as a positive number."""
        return self.compression.peak and self.compression.peak.stress

    @property
    def eps_t(self) -> Scalar:
        """The strain at which the tensile strength is reached."""
        return self.tension.peak and self.tension.peak.strain

    @property
    def eps_u(self) -> Scalar:
        """The strain at fracture in tension."""
        return self.tension.fracture and self.tension.fracture.strain

    def stress(self, strain: Any) -> Any:
        """The stress at a strain, or at each of many, on first loading."""
        return self._read(strain, "strain", Branch.stress, odd=True)

    def strain(self, stress: Any) -> Any:
        """The strain at which a stress, or each of many, is first reached."""
        return self._read(stress, "stress", Branch.strain, odd=True)

    def tangent_modulus(self, stress: Any = None, *, strain: Any = None) -> Any:
        """The slope of the curve at a stress or a strain. At a corner it is the slope just before."""
        if one_of(stress=stress, strain=strain) == "stress":
            return self._read(stress, "stress", Branch.slope_at_stress)
        return self._read(strain, "strain", Branch.slope_at_strain)

    def secant_modulus(self, stress: Any = None, *, strain: Any = None) -> Any:
        """Stress over strain, at a stress or a strain."""
        if one_of(stress=stress, strain=strain) == "stress":
            return self._read(stress, "stress", lambda side, s: _secant(side, side.strain(s), s))
        return self._read(strain, "strain", lambda side, e: _secant(side, e, side.stress(e)))

    def proof_stress(self, offset: Scalar = 0.002) -> Scalar:
        """The tensile stress that leaves this permanent strain: where the curve meets stress = E (strain - offset)."""
        found = None if self.elastic else self.tension.proof_stress(positive(offset, "offset"))
        if found is None:
            raise ModelError(
                f"This material never takes a permanent strain of {offset}, so it has no such proof stress. "
                "The offset is a plain strain: 0.2% is 0.002."
            )
        return _neat(found)

    def unload(self, *, strain: Scalar | None = None, stress: Scalar | None = None) -> Unloading:
        """Load to a strain or a stress, then take the load off."""
        if one_of(strain=strain, stress=stress) == "strain":
            strain = scalar(strain, "strain")
            return Unloading.of(self, strain, self.stress(strain))
        return Unloading.of(self, self.strain(scalar(stress, "stress")), stress)

    def points(self, up_to: float | None = None) -> np.ndarray:
        """Rows of strain and stress to draw, up to a strain (negative for compression) or else to fracture."""
        if up_to is None and self.eps_u is None:
            raise ModelError("This curve has no end. Say how far to follow it, such as up_to=0.01.")
        last = number(scalar(self.eps_u if up_to is None else up_to, "up_to"), "Drawing a curve")
        try:
            return self.tension.points(last) if last >= 0 else -self.compression.points(-last)
        except TypeError:
            raise ModelError("Drawing a curve needs numbers: give a value for each of its symbols.") from None

    def side(self, value: Scalar) -> tuple[int, Branch]:
        """The sign of a stress or strain, and the side of the curve that it lies on."""
        sense = sign(value)
        if sense is None:
            raise ModelError(f"It is not clear whether {value} is tension or compression. Use a single symbol for it.")
        return (-1, self.compression) if sense < 0 else (1, self.tension)

    def _read(self, value: Any, name: str, read: Callable[[Branch, Scalar], Scalar], odd: bool = False) -> Any:
        if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
            return np.array([self._read(one, name, read, odd) for one in value])
        value = scalar(value, name)
        sense, branch = self.side(value)
        return _neat(read(branch, sense * value) * (sense if odd else 1))

    def _rows(self) -> list[Row]:
        E = _if_any(lambda: self.E)
        smooth = not self.tension.yields and isinstance(E, float)
        rows = [
            Row("E", E, "F/L^2", "modulus of elasticity"),
            Row("f_y", self.f_y, "F/L^2", "yield stress"),
            Row("f_0.2", _if_any(self.proof_stress) if smooth else None, "F/L^2", "0.2% proof stress"),
            Row("f_t", self.f_t, "F/L^2", "tensile strength"),
            Row("f_c", self.f_c if self.f_c != self.f_t else None, "F/L^2", "compressive strength"),
            Row("eps_y", self.eps_y, "", "yield strain"),
            Row("eps_pl", self.eps_pl, "", "end of the plateau"),
            Row("eps_t", self.eps_t if self.eps_t not in (self.eps_y, self.eps_u) else None, "", "strain at the top"),
            Row("eps_u", self.eps_u, "", "strain at fracture"),
        ]
        return [row for row in rows if row.value is not None]


def _if_any(find: Callable[[], Scalar]) -> Scalar | None:
    try:
        return find()
    except ModelError:
        return None


def checked_curve(curve: Any) -> StressStrain:
    """The curve itself, or that of a material."""
    found = getattr(curve, "curve", curve)
    if not isinstance(found, StressStrain):
        raise ModelError(f"A stress-strain curve is needed, such as StressStrain.linear(E), not {curve!r}.")
    return found


def _secant(side: Branch, strain: Scalar, stress: Scalar) -> Scalar:
    strain, stress = alike(strain, stress)
    return side.E if strain == 0 else stress / strain


def _neat(value: Scalar) -> Scalar:
    # A law keeps the shape it was written in, which simplifying powers of symbols would spoil, and slowly.
    if is_symbolic(value):
        return min(value, tidy(value), key=lambda form: form.count_ops()) if value.is_rational_function() else value
    return tidy(value)
