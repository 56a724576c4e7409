"""A solved beam."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, scalar, sign
from mechlib.core.tables import Row
from mechlib.structures.algebra.polynomial import Piece
from mechlib.structures.beam_layout import BeamLoad
from mechlib.structures.energy.methods import EnergyResult
from mechlib.structures.energy.unit_load import UnitLoad, unit_load
from mechlib.structures.field import Field
from mechlib.structures.kinks import Kink, kinks_of
from mechlib.structures.notation import Notation
from mechlib.structures.parts import Joint, listed
from mechlib.structures.shares import Shares, shares_of


@dataclass(frozen=True, repr=False)
class BeamReaction(Result):
    """What the supports at one position exert on the beam."""

    force: Scalar = quantity("F", "upwards")
    moment: Scalar = quantity("F*L", "anticlockwise")


@dataclass(frozen=True, repr=False)
class BeamResult(EnergyResult):
    """Reactions, and the fields ``shear``, ``moment``, ``slope`` and ``deflection``, each called with a position."""

    notation = Notation()
    _steps = "mechlib.steps.beam:beam_steps"
    _figure = "mechlib.draw.beam:beam_figure"

    def reaction(self, at: Scalar) -> BeamReaction:
        """The force and moment of the supports at a position."""
        algebra, position = self.solution.algebra, self.solution.algebra.convert(scalar(at, "The position"))
        for joint in self._supported:
            if algebra.order(algebra.convert(joint.x), position) == 0:
                return BeamReaction(*self.solution.reaction(joint.name)[1:])
        places = listed([significant(joint.x, 10) for joint in self._supported], 20)
        raise ModelError(f"There is no support at x = {at}. The beam is supported at x = {places}.")

    @property
    def reactions(self) -> dict[Scalar, BeamReaction]:
        """Every reaction by its position, from left to right."""
        return {joint.x: BeamReaction(*self.solution.reaction(joint.name)[1:]) for joint in self._supported}

    @cached_property
    def load(self) -> Field:
        """The distributed load."""
        return self._joined("load")

    @cached_property
    def shear(self) -> Field:
        """The shear force, V = dM/dx."""
        return self._joined("shear")

    @cached_property
    def moment(self) -> Field:
        """The bending moment, sagging positive."""
        return self._joined("moment")

    @cached_property
    def curvature(self) -> Field:
        """M/EI and any imposed curvature."""
        return self._joined("curvature")

    @cached_property
    def slope(self) -> Field:
        """The slope of the deflected beam, anticlockwise."""
        return self._joined("slope")

    @cached_property
    def rotation(self) -> Field:
        """The rotation of the cross-section. It differs from the slope only if GA is given."""
        return self._joined("rotation")

    @cached_property
    def deflection(self) -> Field:
        """The deflection, upwards."""
        return self._joined("deflection")

    @property
    def inflections(self) -> tuple[Scalar, ...]:
        """The positions at which the curvature changes sign."""
        return self.curvature.sign_changes()

    def gap(self, at: Scalar) -> Scalar:
        """The jump in rotation at a hinge: right less left."""
        algebra = self.solution.algebra
        right, left = (algebra.convert(self.rotation(at, side)) for side in ("right", "left"))
        return algebra.export(algebra.add(right, -left))

    def kinks(self, cuts: Iterable[Scalar] = ()) -> list[Kink]:
        """The curvature diagram as moment-area kinks, cut at the beam's points, at its own zeros and at ``cuts``."""
        return kinks_of(self.curvature, [*self.model.points.values(), *(scalar(it, "A cut") for it in cuts)])

    def shares(self, at: Scalar, of: str = "deflection", side: str | None = None) -> Shares:
        """How much of the "deflection" or the "rotation" at a position comes from each kind of deformation."""
        if of not in ("deflection", "rotation"):
            raise ModelError(f'of must be "deflection" or "rotation", but it is {of!r}.')
        unit = BeamLoad(self.model._on_beam(at), self.notation.up * (of == "deflection"), int(of == "rotation"), side)
        structure = self.model._with(unit).structure
        return shares_of(self.solution, structure.under(structure.loads[-1]), "L" if of == "deflection" else "rad")

    def unit_load(self, at: Scalar, direction: str = "down", *, side: str | None = None) -> UnitLoad:
        """The movement "down" or "up", or the rotation "clockwise" or "anticlockwise", by the unit-load method."""
        return unit_load(self, self.model._probe(at, direction, side=side))

    @cached_property
    def _supported(self) -> list[Joint]:
        return [joint for joint in self.solution.structure.joints if joint.name in self.solution.system.reactions]

    def _joined(self, name: str) -> Field:
        structure, algebra, pieces = self.solution.structure, self.solution.algebra, []
        for member, joint in zip(structure.members, structure.joints, strict=False):
            field, origin = getattr(self.solution.fields(member.name), name), algebra.convert(joint.x)
            pieces += [Piece(start + origin, end + origin, f, spike) for start, end, f, spike in field.pieces]
        pieces[-1] = pieces[-1]._replace(end=algebra.convert(structure.joints[-1].x))
        return Field(algebra, pieces, field.name, field.dimension)

    def _rows(self) -> list[Row]:
        moments = extreme_rows(self.moment, "moment") + opposite_peak_rows(self.moment)
        return self._reaction_rows() + moments + extreme_rows(self.deflection, "deflection")

    def _reaction_rows(self) -> list[Row]:
        """The reactions as rows of a table, named after their joints."""
        rows = []
        for joint in self._supported:
            _, force, moment = self.solution.reaction(joint.name)
            held = [
                r.direction for it in self.solution.structure.supports if it[0] == joint.name for r in it.restraints
            ]
            where = f"at x = {significant(joint.x)}"
            rows += [Row(f"R_{joint.name}", force, "F", f"reaction {where}, upwards")] * any(it[1] for it in held)
            rows += [Row(f"T_{joint.name}", moment, "F*L", f"couple {where}, anticlockwise")] * any(
                it[2] for it in held
            )
        return rows


def opposite_peak_rows(moment: Field) -> list[Row]:
    """The largest sagging moment where hogging governs, or the reverse, since a section is checked for both."""
    try:
        sense = sign(moment.extreme().value)
        peak = moment.min() if sense == 1 else moment.max()
    except ModelError:
        return []
    if not sense or sign(peak.value) != -sense:
        return []
    word = "hogging" if sense == 1 else "sagging"
    return [
        Row(f"M_{word}", peak.value, "F*L", f"largest {word} moment"),
        Row(f"x_{word}", peak.at, "L", "where it occurs"),
    ]


def extreme_rows(field: Field, meaning: str) -> list[Row]:
    """A field's extreme and its position, unless they depend on the ratios of symbols."""
    try:
        extreme = field.extreme()
    except ModelError:
        return []
    return [
        Row(f"{field.name}_extreme", extreme.value, field.dimension, f"largest {meaning}"),
        Row(f"x_{field.name}", extreme.at, "L", "where it occurs"),
    ]
