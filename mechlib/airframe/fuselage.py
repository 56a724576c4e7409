"""A fuselage's section, and the skin round a window or door."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, count, is_symbolic, maths, number, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row
from mechlib.sections.thin.section import ThinWalled


def fuselage_section(radius: Scalar, stringers: int, area: Any, *, side: Scalar = 0, **skin: Any) -> ThinWalled:
    """A circle, or two semicircles joined by flat sides ``side`` high, with booms numbered anticlockwise from the top.

    The booms are evenly spaced round the circle; or round each semicircle, with one at each of its ends. ``area`` is
    one value or {boom: area}. The skin takes ``thickness``, ``E`` and ``G``, and is ``shear_only`` unless you say not.

    >>> section = fuselage_section(500, 10, 150, side=500)
    >>> round(section.stress(Mx=100e6).sigma(1), 1), round(section.shear(Sy=50e3, through=(250, 0)).q(8, 9), 2)
    (176.5, 26.55)
    """
    radius, side = alike(positive(radius, "radius"), positive(side, "side", or_zero=True))
    booms, flat, math = int(number(count(stringers, "stringers"), "A fuselage")), sign(side) != 0, maths(radius)
    if booms < 3 or (flat and booms % 2):
        raise ModelError(f"A fuselage needs three stringers or more, and an even number if it has flat sides: {booms}.")
    if flat:
        half = booms // 2
        places = [(math.pi * k / (half - 1) + math.pi * int(up < 0), up) for up in (1, -1) for k in range(half)]
        places = places[half // 2 :] + places[: half // 2]
    else:
        places = [(math.pi / 2 + 2 * math.pi * k / booms, 0) for k in range(booms)]
    points = [(radius * math.cos(angle), radius * math.sin(angle) + up * side / 2) for angle, up in places]
    if not is_symbolic(radius):
        points = [(tidy(x, radius), tidy(y, radius)) for x, y in points]
    section = ThinWalled(points, **{"shear_only": True} | skin)
    for node, (_, up) in enumerate(places, 1):
        ends = node, node % booms + 1
        section = (
            section.arc(*ends, centre=(0, up * side / 2)) if up == places[node % booms][1] else section.wall(*ends)
        )
    return section.booms(area)


@dataclass(frozen=True, repr=False)
class FramedOpening(Result):
    """A window or door, ``width`` by ``height``, in skin that would otherwise carry the shear flow ``q``.

    Stringers and frames run along its four edges and divide a bay, ``bay_width`` by ``bay_height``, into nine panels.
    The eight that are left take the whole disturbance. For a row of windows, ``bay_width`` is their pitch.

    >>> window = FramedOpening(q=20, width=200, height=300, bay_width=500, bay_height=900)
    >>> round(window.q_beside, 1), round(window.q_above, 1), round(window.q_corner, 1)
    (33.3, 30.0, 13.3)
    """

    q: Scalar
    width: Scalar
    height: Scalar
    bay_width: Scalar
    bay_height: Scalar

    _steps = "mechlib.steps.cutouts:opening_steps"
    _figure = "mechlib.draw.cutouts:opening_figure"

    def __post_init__(self) -> None:
        names = "width", "height", "bay_width", "bay_height"
        values = alike(scalar(self.q, "q"), *(positive(getattr(self, name), name) for name in names))
        store(self, **dict(zip(("q", *names), values, strict=True)))
        for name in ("width", "height"):
            if sign(getattr(self, f"bay_{name}") - getattr(self, name)) in (0, -1):
                raise ModelError(f"The opening leaves no skin to carry the shear: bay_{name} must exceed its {name}.")

    @property
    def q_beside(self) -> Scalar:
        """The flow in the panels on either side."""
        return tidy(self.q * self.bay_width / (self.bay_width - self.width))

    @property
    def q_above(self) -> Scalar:
        """The flow in the panels above and below."""
        return tidy(self.q * self.bay_height / (self.bay_height - self.height))

    @property
    def q_corner(self) -> Scalar:
        """The flow in the four corner panels. A large opening reverses it."""
        left = (self.bay_width - self.width) * (self.bay_height - self.height)
        return tidy(self.q * (1 - self.width * self.height / left), self.q)

    @property
    def P_stringer(self) -> Scalar:
        """The peak load in the top and bottom edge members: tension at one corner, compression at the other."""
        return tidy(self.q_above * self.width / 2)

    @property
    def P_frame(self) -> Scalar:
        """The same for the upright edge members."""
        return tidy(self.q_beside * self.height / 2)

    def _rows(self) -> list[Row]:
        return [
            Row("q_beside", self.q_beside, "F/L", "panels on either side"),
            Row("q_above", self.q_above, "F/L", "panels above and below"),
            Row("q_corner", self.q_corner, "F/L", "corner panels"),
            Row("P_stringer", self.P_stringer, "F", "peak in the top and bottom members"),
            Row("P_frame", self.P_frame, "F", "peak in the upright members"),
        ]
