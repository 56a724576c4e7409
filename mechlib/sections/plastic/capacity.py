"""A section with a yield stress: its first-yield and plastic moments, and the ways to bend it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, positive, scalar, store, tidy
from mechlib.core.tables import Row
from mechlib.sections.plastic import balance
from mechlib.sections.plastic.layers import Layer, Profile, layers_of
from mechlib.sections.plastic.state import PlasticState
from mechlib.sections.solid.geometry.judge import Undecided
from mechlib.sections.solid.section import Solid


@internal("layers", "stiffness", "first_yield", "plastic_axis")
@dataclass(frozen=True, repr=False)
class PlasticSection(Result):
    """A solid section that yields at ``sigma_yp`` in tension and compression, and bends about a horizontal axis.

    ``sigma_yp`` is one stress, or ``{part: stress}``. Moments and curvatures are positive when they sag. Only
    curvatures and deflections need the section's E.

    >>> from mechlib import Section
    >>> bar = PlasticSection(Section.rectangle(50, 100, E=200e3), sigma_yp=240)
    >>> round(bar.M_yp), round(bar.M_p), round(bar.shape_factor, 9)
    (20000000, 30000000, 1.5)
    >>> round(bar.bend(27.5e6).unloaded().stress("top"), 6)
    90.0
    """

    section: Any
    sigma_yp: Any

    _steps = "mechlib.steps.plastic:capacity_steps"
    _figure = "mechlib.draw.plastic:capacity_figure"

    def __post_init__(self) -> None:
        if not isinstance(self.section, Solid):
            raise ModelError(
                f"Plastic bending needs a solid Section, but it was given a {type(self.section).__name__}."
            )
        self.section.require_outline("Plastic bending")
        if any(part.tabulated for part in self.section.parts):
            raise ModelError(
                "A and I do not give a plastic moment. Build the profile from its plates: Section.i_section."
            )
        by_part = isinstance(self.sigma_yp, Mapping)
        given = self.sigma_yp if by_part else {None: self.sigma_yp}
        section, stresses = self.section.alike(*(positive(it, "sigma_yp") for it in given.values()))
        store(self, section=section, sigma_yp=dict(zip(given, stresses, strict=True)) if by_part else stresses[0])
        _ = self.layers

    @cached_property
    def layers(self) -> list[Layer]:
        return layers_of(self.section, self.sigma_yp)

    @cached_property
    def M_yp(self) -> Scalar:
        """The moment at which the first fibre yields."""
        return tidy(self.stiffness * self.first_yield)

    @cached_property
    def M_p(self) -> Scalar:
        """The moment at which every fibre has yielded."""
        profiles = zip(self.layers, self._fully_plastic(1), strict=True)
        return tidy(sum(moment for layer, profile in profiles for *_, moment in layer.pieces(profile)))

    @property
    def shape_factor(self) -> Scalar:
        """M_p over M_yp."""
        return tidy(self.M_p / self.M_yp)

    @property
    def y_p(self) -> Scalar:
        """The level of the neutral axis at M_p, in the section's own axes. For one material it halves the area."""
        return self.layers[0].level(self.plastic_axis)

    @property
    def Z(self) -> Scalar:
        """The elastic modulus: I over the distance to the further face."""
        return tidy(self.M_yp / self._one_stress())

    @property
    def Z_p(self) -> Scalar:
        """The plastic modulus: the first moments of the two halves about the equal-area axis, added."""
        return tidy(self.M_p / self._one_stress())

    @property
    def kappa_yp(self) -> Scalar:
        """The curvature at first yield."""
        self.section.require_modulus("A curvature")
        return self.first_yield

    def bend(self, M: Scalar) -> PlasticState:
        """The state under a moment of up to M_p, starting free of stress."""
        self, M = self._alike(scalar(M, "M"))
        judge = self.section.judge
        sense = judge.sign(M, 0) or 1
        if not judge.numeric:
            return self._bend_exactly(M, sense)
        if (spare := judge.sign(self.M_p - sense * M, self.M_p)) < 0:
            raise self._too_much(M)
        if spare == 0:
            return PlasticState(self, sense * self.M_p, None, self.plastic_axis, self._fully_plastic(sense))
        kappa, axis = balance.curvature_for(self.layers, self._unstressed, M, M) if M else (0.0, 0.0)
        return PlasticState(self, M, kappa, axis, balance.respond(self.layers, self._unstressed, kappa, axis).profiles)

    def curved(self, kappa: Scalar) -> PlasticState:
        """The state at a curvature. Its ``M`` traces the moment-curvature curve."""
        self.section.require_modulus("A curvature")
        self, kappa = self._alike(scalar(kappa, "kappa"))
        return self._curved(kappa)

    def yielded_to(self, level: Scalar) -> PlasticState:
        """The sagging state in which yield has spread from the nearer face as far as a level of the section."""
        self, level = self._alike(scalar(level, "The level"))
        if len(self.layers) > 1:
            raise ModelError("Several materials yield at different strains. Use bend() or curved() instead.")
        layer, height = self.layers[0], self.layers[0].height(level)
        if not layer.judge.numeric:
            try:
                layer.judge.sign(height - layer.bottom), layer.judge.sign(layer.top - height)
            except Undecided:  # To name a level is to say that it lies within the depth.
                within = self.section.assuming(height - layer.bottom > 0, layer.top - height > 0)
                self = PlasticSection(within, self.sigma_yp)
                layer = self.layers[0]
        if layer.judge.sign(height - layer.bottom) < 0 or layer.judge.sign(layer.top - height) < 0:
            faces = " to ".join(significant(layer.level(it), 6) for it in (layer.bottom, layer.top))
            raise ModelError(f"The level {level} lies outside the section, which runs from {faces}.")
        if (side := layer.judge.sign(height - self.plastic_axis)) == 0:
            return self.bend(self.M_p)
        strain = layer.sigma_yp / layer.E
        axis = balance.axis_for_front(layer, self._unstressed, height, side) if layer.judge.numeric else 0
        return self._curved(tidy(side * strain / (height - axis)), axis)

    def deflection(self, beam: Any, at: Scalar) -> Any:
        """The ``loaded`` and ``residual`` deflections, upwards, of a determinate Beam that has this section."""
        from mechlib.structures.plastic.deflection import deflection

        return deflection(self, beam, at)

    @cached_property
    def stiffness(self) -> Scalar:
        """EI, or I if the section has no modulus."""
        return self.section.weighted.vv

    @cached_property
    def first_yield(self) -> Scalar:
        reach = [it.E * distance / it.sigma_yp for it in self.layers for distance in (it.top, -it.bottom)]
        return tidy(1 / self.section.judge.greatest(reach))

    @cached_property
    def plastic_axis(self) -> Scalar:
        return balance.equal_force_axis(self.layers)

    @property
    def _unstressed(self) -> list[Profile]:
        return [((it.bottom, 0), (it.top, 0)) for it in self.layers]

    def _fully_plastic(self, sense: int) -> tuple[Profile, ...]:
        profiles, axis, sign = list[Profile](), self.plastic_axis, self.section.judge.sign
        for it in self.layers:
            stress = sense * it.sigma_yp
            lower, upper = (
                (stress if sign(axis - it.bottom) > 0 else -stress),
                (-stress if sign(it.top - axis) > 0 else stress),
            )
            jump = () if lower == upper else ((axis, lower), (axis, upper))
            profiles.append(((it.bottom, lower), *jump, (it.top, upper)))
        return tuple(profiles)

    def _curved(self, kappa: Scalar, guess: Scalar = 0) -> PlasticState:
        axis = balance.axis_for(self.layers, self._unstressed, kappa, guess)
        found = balance.respond(self.layers, self._unstressed, kappa, axis)
        return PlasticState(self, tidy(found.M), kappa, axis, found.profiles)

    def _bend_exactly(self, M: Scalar, sense: int) -> PlasticState:
        sign = self.section.judge.sign
        if sign(sense * M - self.M_yp) <= 0:
            return self._curved(tidy(M / self.stiffness))
        if (spare := sign(self.M_p - sense * M)) < 0:
            raise self._too_much(M)
        if spare > 0:
            raise ModelError(
                "Between M_yp and M_p the curvature needs numbers. With symbols, use yielded_to() or curved()."
            )
        return PlasticState(self, M, None, self.plastic_axis, self._fully_plastic(sense))

    def _too_much(self, M: Scalar) -> ModelError:
        return ModelError(
            f"The section cannot carry M = {significant(M, 6)}: it is a hinge at its plastic moment, "
            f"{significant(self.M_p, 6)}."
        )

    def _alike(self, value: Scalar) -> tuple["PlasticSection", Scalar]:
        section, (converted,) = self.section.alike(value)
        return self if section is self.section else PlasticSection(section, self.sigma_yp), converted

    def _one_stress(self) -> Scalar:
        if len(self.layers) > 1:
            raise ModelError("A section of several materials has no one modulus. Use M_yp and M_p instead.")
        return self.layers[0].sigma_yp

    def _rows(self) -> list[Row]:
        rows = [Row(self.section.notation["v_p"], self.y_p, "L", "level of the plastic neutral axis")]
        if len(self.layers) == 1:
            rows += [Row("Z", self.Z, "L^3", "elastic modulus"), Row("Z_p", self.Z_p, "L^3", "plastic modulus")]
        rows += [Row("M_yp", self.M_yp, "F*L", "first yield"), Row("M_p", self.M_p, "F*L", "plastic moment")]
        return [*rows, Row("S", self.shape_factor, "", "shape factor")]
