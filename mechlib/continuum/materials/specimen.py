"""A test piece: it turns forces and movements into stresses and strains, and back."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from mechlib.continuum.hooke import Isotropic
from mechlib.continuum.materials.curve import checked_curve
from mechlib.continuum.materials.fitting import LineFit
from mechlib.continuum.materials.tensile import TensileTest
from mechlib.continuum.materials.unloading import Unloading
from mechlib.core.checks import ascending, compare, one_of
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, maths, positive, scalar, store, tidy
from mechlib.core.tables import Row


@dataclass(frozen=True)
class Specimen:
    """A bar with a gauge ``length``, and an ``area`` or a ``diameter``. A tube has a ``bore``, its inner diameter.

    >>> from mechlib.continuum import StressStrain
    >>> Specimen(length=200, area=50).pull(StressStrain.linear(E=200e3), force=5e3).extension
    0.1
    """

    length: Scalar
    _: KW_ONLY
    diameter: Scalar = None
    area: Scalar = None
    bore: Scalar = 0

    def __post_init__(self) -> None:
        store(self, length=positive(self.length, "length"), bore=positive(self.bore, "bore", or_zero=True))
        if one_of(diameter=self.diameter, area=self.area) == "area":
            if self.bore != 0:
                raise ModelError("A bore goes with a diameter. With area=, give the area of the material alone.")
            store(self, area=positive(self.area, "area"))
            return
        outer, inner = alike(positive(self.diameter, "diameter"), self.bore)
        ascending(bore=inner, diameter=outer)
        store(self, area=tidy(maths(outer).pi * (outer**2 - inner**2) / 4))

    def pull(self, curve: Any, *, force: Scalar | None = None, extension: Scalar | None = None) -> "Pull":
        """Load a specimen of this material by a force, or stretch it by an extension. Compression is negative."""
        curve, imposed = checked_curve(curve), one_of(force=force, extension=extension)
        value, area, length = alike(scalar(extension if force is None else force, imposed), self.area, self.length)
        state = curve.unload(stress=value / area) if imposed == "force" else curve.unload(strain=value / length)
        area, length, stress, strain, permanent = alike(area, length, state.stress, state.strain, state.permanent)
        sense, side = curve.side(strain)
        limit = tidy(sense * area * alike(side.pieces[1].start.stress, area)[0]) if side.yields else None
        results = map(tidy, (stress * area, strain * length, permanent * length))
        return Pull(self, state, imposed, limit, *results)

    def analyse(
        self, loads: Sequence[float], extensions: Sequence[float], *, up_to: float | None = None, offset: float = 0.002
    ) -> TensileTest:
        """Read a tensile test. The line is fitted to loads ``up_to`` a value, or else to what is found straight."""
        return TensileTest.of(self, loads, extensions, up_to, offset)

    def constants(self, *, tension: Scalar | LineFit, torsion: Scalar | LineFit) -> "ElasticConstants":
        """From the slopes of load against extension and of torque against twist in radians, or from their fits."""
        if self.diameter is None:
            raise ModelError("A torsion test needs a round specimen: give its diameter, not its area.")
        slopes = (positive(getattr(it, "slope", it), name) for it, name in ((tension, "tension"), (torsion, "torsion")))
        pull, twist, length, area, outer, inner = alike(*slopes, self.length, self.area, self.diameter, self.bore)
        if not isinstance(outer, float):  # an area held as a float would lose its pi
            area = maths(outer).pi * (outer**2 - inner**2) / 4
        E, G = tidy(pull * length / area), tidy(twist * length / (area * (outer**2 + inner**2) / 8))
        if compare(E, 3 * G) in (0, 1) or compare(G, E) == 1:
            raise ModelError(
                f"These slopes give E = {significant(E)} and G = {significant(G)}, so nu = {significant(E / G / 2 - 1)}"
                ", which no ordinary isotropic solid has. Check that the twist is in radians, and that both slopes "
                "use the units of the specimen's sizes."
            )
        solid = Isotropic.from_moduli(E, G)
        return ElasticConstants(self, pull, twist, E, G, solid.nu, solid.K)


@internal("imposed")
@dataclass(frozen=True, repr=False)
class Pull(Result):
    """A specimen under load. ``permanent`` is the extension that is left once the load is off."""

    specimen: Specimen
    state: Unloading
    imposed: str
    yield_force: Scalar | None
    force: Scalar
    extension: Scalar
    permanent: Scalar

    _steps = "mechlib.steps.materials:pull_steps"
    _figure = "mechlib.draw.materials:pull_figure"

    @property
    def stress(self) -> Scalar:
        """The force over the original area."""
        return self.state.stress

    @property
    def strain(self) -> Scalar:
        """The extension over the original length."""
        return self.state.strain

    def _rows(self) -> list[Row]:
        rows = [
            Row("F", self.force, "F", "force"),
            Row("sigma", self.stress, "F/L^2", "stress"),
            Row("eps", self.strain, "", "strain"),
            Row("Delta_l", self.extension, "L", "elongation"),
            Row("Delta_p", self.permanent, "L", "permanent elongation"),
            Row("F_y", self.yield_force, "F", "force at first yield"),
        ]
        return [row for row in rows if row.value is not None]


@dataclass(frozen=True, repr=False)
class ElasticConstants(Result):
    """What a tension test and a torsion test tell of an isotropic material."""

    specimen: Specimen
    tension: Scalar
    torsion: Scalar
    E: Scalar = quantity("F/L^2", "Young's modulus")
    G: Scalar = quantity("F/L^2", "shear modulus")
    nu: Scalar = quantity("", "Poisson's ratio")
    K: Scalar = quantity("F/L^2", "bulk modulus")

    _steps = "mechlib.steps.materials:constants_steps"

    @property
    def material(self) -> Isotropic:
        """The solid, for Hooke's law in two or three dimensions."""
        return Isotropic(self.E, self.nu)
