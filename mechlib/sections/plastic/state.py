"""A section that has been bent past yield, and what is left in it when the moment is taken off."""

from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, exact, number, positive, scalar, tidy
from mechlib.core.tables import Row
from mechlib.sections.plastic import balance
from mechlib.sections.plastic.layers import Layer, Profile

if TYPE_CHECKING:
    from mechlib.sections.plastic.capacity import PlasticSection


class Zone(NamedTuple):
    """Material that is at yield between two levels. ``sense`` is 1 in tension and -1 in compression."""

    bottom: Scalar
    top: Scalar
    sense: int


@internal("plastic", "bent", "axis", "profiles")
@dataclass(frozen=True, repr=False)
class PlasticState(Result):
    """The stress under the sagging moment ``M``. ``loaded`` is the state that it was unloaded from, if it was.

    >>> from mechlib import Section
    >>> from mechlib.sections import PlasticSection
    >>> state = PlasticSection(Section.rectangle(50, 100, E=200e3), 240).yielded_to(25)
    >>> round(state.M), round(state.radius), round(state.unloaded().deflection(1000), 4)
    (27500000, 20833, 1.875)
    """

    plastic: "PlasticSection"
    M: Scalar
    bent: Scalar | None
    """The curvature, for E = 1 if the section has no modulus. None if it has no limit."""
    axis: Scalar
    profiles: tuple[Profile, ...]
    loaded: "PlasticState | None" = None
    yields_again: bool = False
    """Whether elastic unloading would take some fibre past yield."""

    _steps = "mechlib.steps.plastic:state_steps"
    _figure = "mechlib.draw.plastic:state_figure"

    @property
    def kappa(self) -> Scalar:
        """The curvature, sagging positive."""
        self.plastic.section.require_modulus("A curvature")
        if self.bent is None:
            raise ModelError("At the plastic moment the curvature has no limit. Ask for a moment a little below it.")
        return self.bent

    @property
    def radius(self) -> Scalar:
        """The radius of curvature, with the sign of the curvature."""
        if self.kappa == 0:
            raise ModelError("The beam is straight, so it has no radius of curvature.")
        return tidy(1 / self.kappa)

    @property
    def neutral_axis(self) -> Scalar:
        """The level, in the section's own axes, of the fibre that was not strained by loading."""
        return self.plastic.layers[0].level(self.axis)

    @property
    def zones(self) -> tuple[Zone, ...]:
        """Where the stress is at yield, from the bottom up for each material."""
        return tuple(
            zone for layer, it in zip(self.plastic.layers, self.profiles, strict=True) for zone in zones_of(layer, it)
        )

    def yielded_depth(self, side: str) -> Scalar:
        """How far yield has spread in from the "top" or the "bottom"."""
        if side not in ("top", "bottom"):
            raise ModelError(f'side must be "top" or "bottom", but it is {side!r}.')
        section, far = self.plastic.section, "bottom" if side == "top" else "top"
        judge, face = section.judge, section.edge(side)
        zones = [it for it in self.zones if judge.sign(getattr(it, side) - face) == 0]
        depths = [(getattr(it, far) - face) * section.side(far)[1] for it in zones]
        return tidy(judge.greatest(depths)) if depths else 0 * face + 0

    def stress(self, level: Scalar | str, part: str | int | None = None) -> Scalar:
        """The stress at a level, or at the "top" or "bottom". Name the part where materials meet."""
        section, found = self.plastic.section, []
        level = section.edge(level) if level in ("top", "bottom") else scalar(level, "The level")
        sign, chosen = section.judge.sign, None if part is None else set(section.select(part))
        level = exact(level) if not section.judge.numeric else number(level, "A stress in a section of numbers")
        for layer, profile in zip(self.plastic.layers, self.profiles, strict=True):
            y = layer.height(level)
            for (low, lower), (high, upper) in pairwise(profile) if not chosen or chosen & set(layer.indices) else ():
                if sign(high - low) and sign(y - low) >= 0 and sign(high - y) >= 0:
                    found.append(tidy(lower + (upper - lower) * (y - low) / (high - low), 1e3 * layer.sigma_yp))
        if not found:
            raise ModelError(f"The level {level} lies outside the {'section' if part is None else 'part'}.")
        if any(sign(it - found[0], 1e3 * self.plastic.layers[0].sigma_yp) for it in found):
            raise ModelError(f"The stress jumps at the level {level}. Name a part, or ask just above or below it.")
        return found[0]

    def deflection(self, length: Scalar) -> Scalar:
        """How far the middle of a length sags below its ends, when this curvature is uniform along it."""
        kappa, length = alike(self.kappa, positive(length, "length"))
        return tidy(kappa * length**2 / 8)

    def unloaded(self, *, elastic: bool = False) -> "PlasticState":
        """The residual state, with no moment. Fibres yield again if they must, unless ``elastic`` forbids it."""
        if self.loaded is not None:
            return self
        plastic, layers, judge = self.plastic, self.plastic.layers, self.plastic.section.judge
        change, pairs = -self.M / plastic.stiffness, list(zip(layers, self.profiles, strict=True))
        profiles = tuple(layer.strained(it, change, 0, elastic=True) for layer, it in pairs)
        again = any(
            judge.sign(stress**2 - layer.sigma_yp**2, layer.sigma_yp**2) > 0
            for layer, profile in zip(layers, profiles, strict=True)
            for _, stress in profile
        )
        if again and not elastic:
            if not judge.numeric:
                raise ModelError("Unloading makes this section yield again, which needs numbers, or elastic=True.")
            change, axis = balance.curvature_for(layers, self.profiles, 0.0, -self.M)
            profiles = balance.respond(layers, self.profiles, change, axis).profiles
        profiles = tuple(
            tuple((y, tidy(stress, layer.sigma_yp)) for y, stress in profile)
            for layer, profile in zip(layers, profiles, strict=True)
        )
        bent = None if self.bent is None else tidy(self.bent + change, 1e2 * self.bent)
        return PlasticState(plastic, 0 * self.M + 0, bent, self.axis, profiles, self, again)

    def _rows(self) -> list[Row]:
        section, rows = self.plastic.section, [Row("M", self.M, "F*L", "sagging")]
        if section.has_modulus and self.bent is not None:
            rows.append(Row("kappa", self.kappa, "1/L", "curvature"))
        if self.loaded is None:
            rows.append(Row(section.notation["v_n"], self.neutral_axis, "L", "level of the neutral axis"))
            rows += [Row(f"d_{it}", self.yielded_depth(it), "L", f"depth yielded from the {it}") for it in _FACES]
        if len(self.profiles) == 1:
            rows += [Row(f"sigma_{it}", self.stress(it), "F/L^2", f"stress at the {it}") for it in _FACES]
        return rows


_FACES = ("top", "bottom")


def zones_of(layer: Layer, profile: Profile) -> list[Zone]:
    """The yielded zones of one material."""
    zones: list[Zone] = []
    for (low, lower), (high, upper) in pairwise(profile):
        if (sense := layer.yielded(lower, upper)) and layer.judge.sign(high - low):
            bottom = layer.level(low)
            joined = zones and zones[-1].sense == sense and zones[-1].top == bottom
            zones.append(Zone(zones.pop().bottom if joined else bottom, layer.level(high), sense))
    return zones
