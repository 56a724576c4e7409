"""A mechanism of plastic hinges: its load factor by virtual work, its moments, and the section that it calls for."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, significant
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, positive, tidy
from mechlib.core.tables import Row
from mechlib.structures.algebra.echelon import CONSTANT, Echelon
from mechlib.structures.algebra.polynomial import Number, Piece
from mechlib.structures.field import Field
from mechlib.structures.parts import TRANSVERSE, Structure
from mechlib.structures.plastic import programme
from mechlib.structures.plastic.capacities import origin_of
from mechlib.structures.plastic.motion import HingedMotion
from mechlib.structures.plastic.statics import Site, Statics
from mechlib.structures.virtual.work import Work, works


@dataclass(frozen=True, repr=False)
class PlasticHinge(Result):
    """``place`` names the hinge in words."""

    place: str
    member: str
    at: Scalar = quantity("L", "along the beam, or along its member in a frame")
    moment: Scalar = quantity("F*L", "sagging positive")
    rotation: Scalar = quantity("", "sagging positive, for 1 at the first hinge")


@dataclass(frozen=True, repr=False)
class PlasticDesign(Result):
    """The section that the weakest part needs. Other parts keep their proportions to it."""

    mechanism: "PlasticMechanism"
    sigma_yp: Scalar
    load_factor: Scalar
    shape_factor: Scalar
    M_p: Scalar = quantity("F*L", "plastic moment for the factored loads")
    Z_p: Scalar = quantity("L^3", "plastic modulus")
    Z: Scalar = quantity("L^3", "elastic modulus")

    _steps = "mechlib.steps.collapse:design_steps"


@internal("statics", "sites", "structure", "motion")
@dataclass(frozen=True, repr=False)
class PlasticMechanism(Result):
    """``load_factor`` times the loads just turns the ``hinges``. It is never below the true collapse load factor.

    >>> from mechlib import Beam
    >>> from mechlib.structures import collapse
    >>> found = collapse(Beam(4, EI=1).clamp(0).clamp(4).distributed(0, 4, -10), M_p=25)
    >>> round(found.load_factor, 9), round(found.M_p_required, 9), [round(it.at, 9) for it in found.hinges]
    (2.5, 10.0, [0.0, 2.0, 4.0])
    """

    statics: Statics
    sites: tuple[Site, ...]
    is_trial: bool

    _steps = "mechlib.steps.collapse:mechanism_steps"
    _figure = "mechlib.draw.plastic:mechanism_figure"

    @property
    def model(self) -> Any:
        """The beam or frame."""
        return self.statics.model

    @property
    def structure(self) -> Structure:
        """Its joints, members, supports and loads."""
        return self.statics.structure

    @cached_property
    def motion(self) -> HingedMotion:
        return HingedMotion(self.statics, self.sites)

    @cached_property
    def hinges(self) -> tuple[PlasticHinge, ...]:
        """Each hinge's ``member``, position ``at``, ``moment`` and ``rotation``."""
        return tuple(map(self._hinge, self.sites))

    @cached_property
    def terms(self) -> tuple[Work, ...]:
        """Each load's ``size``, its ``movement`` its own way, and their product, ``work``."""
        return tuple(works(self.motion))

    @property
    def load_factor(self) -> Scalar:
        """The work that the hinges absorb, over the work of the loads as given."""
        return self.statics.algebra.export(self._load_factor)

    @property
    def M_p_required(self) -> Scalar:
        """The weakest part's plastic moment if the loads as given just turn the hinges, the rest in proportion."""
        algebra, spans = self.statics.algebra, self.statics.spans
        least, *others = (it for span in spans for it in (span.sagging, span.hogging) if it is not None)
        for capacity in others:
            least = capacity if algebra.sign(capacity - least) == -1 else least
        return algebra.export(least / self._load_factor)

    @property
    def moment(self) -> Field:
        """A beam's bending moment under ``load_factor`` times the loads, with every hinge at its capacity."""
        if self.structure.freedoms != TRANSVERSE:
            raise ModelError('A frame has a moment for each member. Ask for moment_in("AB").')
        return self._field(None)

    def moment_in(self, member: str) -> Field:
        """The same along one member of a frame."""
        return self._field(self.structure.member(member).name)

    @cached_property
    def overload(self) -> Scalar:
        """The greatest moment as a share of the capacity where it acts. It is 1 for the true mechanism."""
        statics, spans = self.statics, self.statics.spans
        if statics.algebra.symbolic:
            if self.is_trial:
                raise ModelError("The overload of a trial mechanism needs numbers. With symbols, use collapse().")
            return statics.algebra.export(1)
        return max(share for _, share in programme.peaks(spans, self._load_factor, self._redundants))

    @property
    def lower_bound(self) -> Scalar:
        """A load factor that is surely carried: the moments scaled down until they are all within capacity."""
        return self.load_factor / self.overload

    def design(self, sigma_yp: Scalar, *, load_factor: Scalar = 1, shape_factor: Scalar = 1) -> PlasticDesign:
        """The section for which collapse comes at ``load_factor`` times the loads as given."""
        given = {"sigma_yp": sigma_yp, "load_factor": load_factor, "shape_factor": shape_factor}
        needed, stress, factor, shape = alike(self.M_p_required, *(positive(it, name) for name, it in given.items()))
        M_p = factor * needed
        return PlasticDesign(self, stress, factor, shape, tidy(M_p), tidy(M_p / stress), tidy(M_p / (shape * stress)))

    @cached_property
    def _load_factor(self) -> Number:
        statics = self.statics
        absorbed = statics.total([self._capacity(it) * it.rotation for it in self.sites])
        return absorbed / statics.total([statics.free_moment(it) * it.rotation for it in self.sites])

    def _capacity(self, site: Site) -> Number:
        return site.sense * self.statics.spans[site.span].capacity(site.sense)

    @cached_property
    def _redundants(self) -> list[Number]:
        statics, algebra = self.statics, self.statics.algebra
        if not algebra.symbolic:
            return programme.redundants_for(statics.spans, self.sites, self._load_factor)
        echelon, count = Echelon(algebra, lambda _, it: it.size), len(statics.spans[0].lines)
        for index, site in enumerate(self.sites):
            row = dict(enumerate(statics.redundant_moments(site)))
            row[CONSTANT] = self._load_factor * statics.free_moment(site) - self._capacity(site)
            echelon.add(index, {column: it for column, it in row.items() if not algebra.is_zero(it)})
        if count >= len(self.sites):
            raise ModelError(
                "Only a part collapses, so statics leaves the other moments open. Use numbers to see some."
            )
        found = echelon.solution(algebra.add)
        return [found[k] for k in range(count)]

    def _field(self, member: str | None) -> Field:
        pieces = []
        for span in (it for it in self.statics.spans if member in (None, it.member)):
            start = span.start + (origin_of(self.structure, span.member) if member is None else 0)
            pieces.append(Piece(start, start + span.length, span.moment(self._load_factor, self._redundants)))
        return Field(self.statics.algebra, pieces, "M", "F*L")

    def _hinge(self, site: Site) -> PlasticHinge:
        structure, algebra, span = self.structure, self.statics.algebra, self.statics.spans[site.span]
        member, own = structure.member(span.member), span.start + site.t
        at, length = algebra.export(own + origin_of(structure, member.name)), structure.length(member.name)
        if structure.freedoms == TRANSVERSE:
            place = f"x = {significant(at)}"
        elif joints := [
            joint
            for joint, x in ((member.start, 0), (member.end, length))
            if algebra.order(algebra.convert(x), own) == 0
        ]:
            place = f"{joints[0]}, in {member.name}"
        else:
            place = f"{significant(at)} along {member.name}"
        return PlasticHinge(place, member.name, at, *map(algebra.export, (self._capacity(site), site.rotation)))

    def _rows(self) -> list[Row]:
        rows = [
            Row(
                "lambda",
                self.load_factor,
                "",
                "load factor, an upper bound" if self.is_trial else "collapse load factor",
            ),
            Row("M_p", self.M_p_required, "F*L", "plastic moment at which the loads as given turn the hinges"),
        ]
        for count, hinge in enumerate(self.hinges, 1):
            kind = "sagging" if self.sites[count - 1].sense > 0 else "hogging"
            where = "" if self.structure.freedoms == TRANSVERSE else f", along {as_text(hinge.member)}"
            rows.append(Row(f"x_{count}", hinge.at, "L", f"{kind} hinge{where}"))
        return rows


def normalised(statics: Statics, sites: list[Site], *, is_trial: bool) -> PlasticMechanism:
    """The mechanism of these hinges, in order along the members, with the first turning by 1."""
    unit = sites[0].rotation * sites[0].sense
    return PlasticMechanism(statics, tuple(it._replace(rotation=it.rotation / unit) for it in sites), is_trial)
