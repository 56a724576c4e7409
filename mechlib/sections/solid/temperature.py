"""Temperature fields: what a free member does, and the stresses that are left because its sections stay plane."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, is_symbolic, scalar, tidy
from mechlib.sections.solid.fields import FieldZone
from mechlib.sections.solid.geometry.plane import Plane, Point, point
from mechlib.sections.solid.notation import Quantity
from mechlib.sections.solid.stress import SectionStress, resultants
from mechlib.sections.solid.zones import Forces, Zone

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid

Rise: TypeAlias = Scalar | Sequence[Point] | Callable[[Scalar, Scalar], Scalar]
"""One value; or (level, rise) pairs, joined by straight lines; or a function of the two coordinates."""


@internal("restrained", "thermal")
@dataclass(frozen=True, repr=False)
class Heated(SectionStress):
    """A member that is free to expand and bend, so N and both moments are zero. Add a stress() for any restraint."""

    restrained: tuple[Zone, ...] = ()
    """The stress if every fibre were held at its length: minus E alpha dT."""

    thermal: Forces = (0, 0, 0)

    _steps = "mechlib.steps.solid.temperature:temperature_steps"
    _quantities = {  # noqa: RUF012
        **SectionStress._quantities,
        "N_T": Quantity("F", "thermal force", lambda it: it.thermal[0]),
        "M_u_T": Quantity("F*L", "thermal moment", lambda it: it.thermal[1]),
        "M_v_T": Quantity("F*L", "thermal moment", lambda it: it.thermal[2]),
        "eps_T": Quantity("", "free strain at the normal centre", lambda it: it.plane.value),
        "kappa_u_T": Quantity("1/L", "free sideways curvature", lambda it: it.plane.du),
        "kappa_v_T": Quantity("1/L", "free vertical curvature", lambda it: it.plane.dv),
    }

    def _shown(self) -> list[str]:
        return ["eps_T", *(["kappa_u_T"] if self.plane.du != 0 else []), "kappa_v_T", "sigma_max", "sigma_min"]


def heat(section: "Solid", dT: Rise | Mapping[Any, Rise]) -> Heated:
    section.require_modulus("A thermal stress")
    if isinstance(dT, Mapping):
        given = [(index, rise) for which, rise in dT.items() for index in section.select(which)]
        if len(dict(given)) < len(given):
            raise ModelError("One part is given two temperatures. Name each part once.")
    else:
        given = [(index, dT) for index in range(len(section.parts))]
    section = section.alike(*(it for index, rise in given for it in _values(rise, section, index)))[0]
    rises = dict(given)
    held = tuple(zone for index in range(len(section.parts)) for zone in _held(section, index, rises.get(index, 0)))
    N, M_u, M_v = (tidy(-value) for value in resultants(held, section))
    strain = section.strain_under(N, M_u, M_v)
    zones = tuple(zone.strained(strain) for zone in held)
    return Heated(section, strain, zones, (0 * N, 0 * N, 0 * N), restrained=held, thermal=(N, M_u, M_v))


def _values(rise: Any, section: "Solid", index: int) -> list[Scalar]:
    if callable(rise) and not is_symbolic(rise):
        return [scalar(rise(*section.parts[index].region.corners[0]), "What the temperature function returns")]
    if isinstance(rise, str) or not hasattr(rise, "__len__"):
        return [scalar(rise, "dT")]
    if len(rise) < 2:
        raise ModelError("A temperature profile needs two or more (level, rise) pairs.")
    return [value for pair in rise for value in point(pair, "Each (level, rise) of a temperature profile")]


def _held(section: "Solid", index: int, rise: Rise) -> list[Zone]:
    part, centre, (zero,) = section.parts[index], section.normal_centre, section.alike(0)[1]
    values, nothing = section.alike(*_values(rise, section, index))[1], Plane(centre, zero, zero, zero)
    function = callable(rise) and not is_symbolic(rise)
    if not function and all(value == 0 for value in (values[1::2] or values)):
        return [Zone(index, part, nothing)]
    if part.alpha is None:
        raise ModelError("A heated part needs its expansion coefficient. Give the shape alpha=... as well as E.")
    factor = -part.modulus * part.alpha
    if function:
        return [FieldZone.of(index, part, nothing, rise, factor)]  # type: ignore[arg-type]
    if len(values) == 1:
        return [Zone(index, part, nothing._replace(value=factor * values[0]))]
    zones = []
    for low, high, start, slope in _bands(list(zip(values[::2], values[1::2], strict=True)), section):
        region = part.region
        for level, sense in ((low, 1), (high, -1)):
            if level is not None:
                region = region.clipped(Plane((zero, level), zero, zero, zero + sense), section.judge)
        plane = Plane(centre, start + slope * centre[1], zero, slope).times(factor)
        zones += [] if region.empty else [Zone(index, part.reduced_to(region), plane)]
    return zones


def _bands(profile: list[Point], section: "Solid") -> list[tuple[Scalar, Scalar, Scalar, Scalar]]:
    """Each band's two levels, and its rise as start + slope * level. The end values hold beyond the profile."""
    steps = [section.judge.sign(b[0] - a[0]) for a, b in pairwise(profile)]
    if {1, -1} <= set(steps) or not any(steps):
        raise ModelError("List the levels of a temperature profile in order, from one face towards the other.")
    rising = profile[::-1] if -1 in steps else profile
    bands = [
        (None, rising[0][0], rising[0][1], 0 * rising[0][1]),
        (rising[-1][0], None, rising[-1][1], 0 * rising[0][1]),
    ]
    for (low, first), (high, last) in pairwise(rising):
        if section.judge.sign(high - low):
            slope = (last - first) / (high - low)
            bands.insert(-1, (low, high, first - slope * low, slope))
    return bands
