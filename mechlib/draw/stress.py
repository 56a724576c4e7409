"""Stress and strain at a point: elements, wedges, Mohr circles, rosettes and yield loci."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.continuum.spatial import Stress
from mechlib.continuum.strain import PlaneStrain, Rosette
from mechlib.continuum.stress import PlaneStress
from mechlib.continuum.tensor import Tensor2
from mechlib.core.formatting import significant
from mechlib.core.scalars import deg, number
from mechlib.core.units import Units
from mechlib.draw.kit.ink import Point, circle_points

__all__ = ["element", "mohr_circle", "principal_axes", "rosette", "three_circles", "wedge", "yield_loci"]

Reach = float | tuple[float, float] | None

_SQUARE = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)], float)


def _frame(angle: float) -> np.ndarray:
    return np.array([(np.cos(angle), np.sin(angle)), (-np.sin(angle), np.cos(angle))])


def _floats(tensor: Tensor2) -> Tensor2:
    return Tensor2(*(number(value, "A drawing") for value in (tensor.xx, tensor.yy, tensor.xy)))


def _face(ax: Axes, middle: np.ndarray, normal: np.ndarray, direct: float, shear: float, size: float) -> np.ndarray:
    """Arrows on one face, for stresses given as fractions of the limit. Returns where the direct arrow ends."""
    along = np.array([-normal[1], normal[0]])
    near = middle + normal * 0.3 * size
    far = near + normal * size * (0.18 + 0.92 * min(abs(direct), 1.25)) * bool(direct)
    if direct:
        draw.arrow(ax, *((near, far) if direct > 0 else (far, near)), color=draw.signed(direct), width=2.2)
    if shear:
        half = along * size * np.sign(shear) * (0.14 + 0.72 * min(abs(shear), 1))
        draw.arrow(ax, middle + normal * 0.15 * size - half, middle + normal * 0.15 * size + half, color=draw.SHEAR)
    return far


def element(
    ax: Axes,
    state: PlaneStress,
    angle: float = 0.0,
    *,
    limit: float | None = None,
    names: tuple[str, str, str] | None = None,
    values: bool = True,
    at: Point = (0, 0),
    size: float = 1.0,
) -> None:
    """A square of half-side ``size``, turned through the angle, with the stresses on its faces as they really act.

    It needs about 3 sizes each way. A stress of ``limit`` gets a full-length arrow: hold it still under a slider.
    ``names`` are for the two direct stresses and the shear, and an empty one goes unlabelled.

    >>> draw.Picture(lambda ax: element(ax, PlaneStress(80, -20, 45)), alt="An element.").faults()
    []
    """
    turned = _floats(state.tensor).rotated(angle)
    limit = limit or max(abs(turned.major), abs(turned.minor)) or 1.0
    centre, (first, second) = np.asarray(at, float), _frame(angle)
    draw.polygon(ax, centre + size * _SQUARE @ _frame(angle))
    names = names or (("σ_x", "σ_y", "τ_xy") if angle == 0 else ("σ_n", "σ_t", "τ_nt"))

    def text(name: str, value: float) -> str:
        return f"{name} = {significant(value, 3)}" if values and name else name

    for normal, direct, shear, name in (
        (first, turned.xx, turned.xy, names[0]),
        (second, turned.yy, -turned.xy, names[1]),
    ):
        _face(ax, centre - normal * size, -normal, direct / limit, shear / limit, size)
        end = _face(ax, centre + normal * size, normal, direct / limit, shear / limit, size)
        if direct or not values:
            draw.label(ax, end, text(name, direct), normal, color=draw.signed(direct))
    if turned.xy:
        draw.label(
            ax, centre + 1.15 * size * (first + second), text(names[2], turned.xy), first + second, color=draw.SHEAR
        )


def wedge(ax: Axes, state: PlaneStress, angle: float, *, at: Point = (0, 0), size: float = 1.0) -> None:
    """The free body cut off by a plane whose normal lies at an acute angle to x, with its stresses named.

    >>> draw.Picture(lambda ax: wedge(ax, PlaneStress(80, 40, 30), 0.5), alt="A wedge.").faults()
    []
    """
    tensor, (normal, along) = _floats(state.tensor), _frame(angle)
    turned, limit = tensor.rotated(angle), max(abs(tensor.major), abs(tensor.minor)) or 1.0
    corner = np.asarray(at, float)
    right, top = corner + np.array([3.4 * size * normal[1], 0]), corner + np.array([0, 3.4 * size * normal[0]])
    draw.polygon(ax, [corner, right, top])
    x, y = np.eye(2)
    faces = (
        ((corner + top) / 2, -x, tensor.xx, tensor.xy, "σ_x", "τ_xy", -y),
        ((corner + right) / 2, -y, tensor.yy, -tensor.xy, "σ_y", "τ_xy", x),
        ((right + top) / 2, normal, turned.xx, turned.xy, "σ_n", "τ_nt", along),
    )
    for middle, outwards, direct, shear, name, shear_name, side in faces:
        end = _face(ax, middle, outwards, direct / limit, shear / limit * 1.5, size)
        draw.label(ax, end, name, outwards, color=draw.signed(direct))
        draw.label(ax, middle + size * (0.15 * outwards + 0.6 * side), shear_name, outwards, color=draw.SHEAR, gap=7)
    draw.angle(ax, top, -np.pi / 2, angle - np.pi / 2, "θ", radius=44)


def mohr_circle(
    ax: Axes,
    tensor: Tensor2,
    angle: float | None = None,
    *,
    limit: Reach = None,
    symbols: tuple[str, str] = ("σ", "τ"),
    unit: str = "",
    points: tuple[str, str] = ("X", "Y"),
    ranks: tuple[str, str] = ("1", "2"),
    pole: bool = False,
) -> None:
    """Mohr's circle for any 2x2 tensor. Shear is plotted downwards, so that the circle turns the way the axes do.

    The first of ``points`` marks (xx, xy). An ``angle`` adds the diameter for turned axes, twice as far round.
    ``limit`` holds the direct axis at plus and minus that value, or between a pair (least, greatest).

    >>> draw.Picture(lambda ax: mohr_circle(ax, Tensor2(80, 0, 45), 0.5, pole=True), alt="A circle.").faults()
    []
    """
    tensor = _floats(tensor)
    centre, radius = tensor.centre, tensor.radius
    _mohr_axes(ax, centre, radius, limit, symbols, unit)
    draw.circle(ax, (centre, 0), radius, fill=draw.tint(draw.MUTED, 0.09), width=2)
    diameter = [(tensor.xx, tensor.xy), (tensor.yy, -tensor.xy)]
    draw.line(ax, diameter, color=draw.MUTED, width=1.2)
    for value, rank, side in ((tensor.major, ranks[0], "above right"), (tensor.minor, ranks[1], "above left")):
        name = f"{symbols[0]}_{rank} = {significant(value, 3)}" if rank else ""
        draw.dot(ax, (value, 0), name, side, color=draw.signed(value))
    for point, name in zip(diameter, points, strict=True):
        draw.dot(ax, point, name, (point[0] - centre, point[1]) if radius else "below", color=draw.MUTED)
    if pole:
        reached = tensor if angle is None else tensor.rotated(angle)
        draw.lines(ax, [[tensor.pole, end] for end in diameter], color=draw.DEFLECTED, width=0.8, dashed=True)
        draw.line(ax, [tensor.pole, (reached.xx, reached.xy)], color=draw.DEFLECTED, width=1.4)
        draw.dot(ax, tensor.pole, "pole", (tensor.yy - centre, tensor.xy), color=draw.DEFLECTED, hollow=True)
    if angle is not None:
        _turned_diameter(ax, tensor, angle)


def _mohr_axes(ax: Axes, centre: float, radius: float, limit: Reach, symbols: tuple[str, str], unit: str) -> None:
    if limit is None:
        room = radius or abs(centre) or 1.0
        x, height = (min(centre - 2.1 * room, -0.1 * room), max(centre + 2.1 * room, 0.1 * room)), 1.4 * room
        height = max(height, (x[1] - x[0]) / 3.2)
    else:
        x = limit if isinstance(limit, tuple) else (-limit, limit)
        height = 0.39 * (x[1] - x[0])
    suffix = f" ({unit})" if unit else ""
    draw.graph(ax, x, (height, -height), symbols[0] + suffix, symbols[1] + suffix, equal=True)
    draw.lines(ax, [[(x[0], 0), (x[1], 0)], [(0, -height), (0, height)]], color=draw.MUTED, width=0.8)


def _turned_diameter(ax: Axes, tensor: Tensor2, angle: float) -> None:
    turned, centre = tensor.rotated(angle), np.array([tensor.centre, 0])
    point = np.array([turned.xx, turned.xy])
    draw.line(ax, [point, 2 * centre - point], color=draw.HIGHLIGHT, width=2)
    if tensor.radius and angle:
        start = np.arctan2(tensor.xy, tensor.xx - tensor.centre)
        sweep = centre + circle_points(0.45 * tensor.radius, start, start - 2 * angle, 41)
        draw.polygon(ax, [centre, *sweep], fill=draw.tint(draw.HIGHLIGHT, 0.3), color=None, layer=1.2)
        draw.label(ax, sweep[20], "2θ", sweep[20] - centre, color=draw.HIGHLIGHT, gap=1)
    draw.dot(ax, point, "n", point - centre, color=draw.HIGHLIGHT, size=10)


def three_circles(ax: Axes, state: Stress, *, limit: Reach = None, unit: str = "") -> None:
    """The three Mohr circles of a general state. The stress on every plane lies in the shaded part.

    >>> draw.Picture(lambda ax: three_circles(ax, Stress(90, 30, -20)), alt="Three circles.").faults()
    []
    """
    high, middle, low = (number(value, "A drawing") for value in state.principal)
    _mohr_axes(ax, (high + low) / 2, (high - low) / 2, limit, ("σ", "τ"), unit)
    draw.circle(ax, ((high + low) / 2, 0), (high - low) / 2, fill=draw.tint(draw.SHEAR, 0.2))
    for a, b in ((high, middle), (middle, low)):
        draw.circle(ax, ((a + b) / 2, 0), (a - b) / 2, fill="white", width=1.2, layer=1.1)
    for rank, value, side in ((1, high, "above right"), (2, middle, "below right"), (3, low, "above left")):
        draw.dot(ax, (value, 0), f"σ_{rank}", side, color=draw.signed(value))
    draw.dot(
        ax,
        ((high + low) / 2, (low - high) / 2),
        f"τ_max = {significant((high - low) / 2, 3)}",
        "above",
        color=draw.SHEAR,
    )


def yield_loci(ax: Axes, strength: float) -> None:
    """The von Mises ellipse and the Tresca hexagon for plane stress, on axes of the two principal stresses.

    >>> draw.Picture(lambda ax: yield_loci(ax, 250), alt="Two yield loci.").faults()
    []
    """
    along, across = circle_points().T * [[1], [3**-0.5]]
    draw.polygon(ax, strength * np.column_stack([along + across, along - across]), color=draw.INK, fill=None, width=2)
    corners = [(1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)]
    draw.polygon(ax, strength * np.array(corners), color=draw.SHEAR, fill=draw.tint(draw.SHEAR, 0.1), layer=0.9)
    draw.legend(ax, {"von Mises": draw.INK, "Tresca": draw.SHEAR}, "top left")


def principal_axes(
    ax: Axes, tensor: Tensor2, *, at: Point = (0, 0), size: float = 1.0, names: tuple[str, str] = ("1", "2")
) -> None:
    """The two principal directions through a point, coloured by the signs of their values.

    >>> draw.Picture(lambda ax: principal_axes(ax, Tensor2(0, 0, 1)), alt="Two crossed lines.").faults()
    []
    """
    tensor, centre = _floats(tensor), np.asarray(at, float)
    for way, value, name in zip(_frame(tensor.angle), (tensor.major, tensor.minor), names, strict=True):
        draw.line(ax, [centre - size * way, centre + size * way], color=draw.signed(value), dashed=True, layer=3)
        draw.label(ax, centre + size * way, name, way, color=draw.signed(value))


def rosette(ax: Axes, gauges: Rosette, *, names: str | list[str] = "abcdefgh", size: float = 1.0) -> None:
    """The gauges of a rosette, as foil grids that reach ``size`` from the origin.

    >>> draw.Picture(lambda ax: rosette(ax, Rosette([1, 2, 3])), alt="A rosette.").faults()
    []
    """
    backing = np.array([(0.36, -0.13), (1, -0.13), (1, 0.13), (0.36, 0.13)])
    foil = np.column_stack([np.tile([0.43, 0.93, 0.93, 0.43], 2), np.repeat(np.linspace(-0.075, 0.075, 4), 2)])
    for angle, name in zip(gauges.angles, names, strict=False):
        turn = size * _frame(number(angle, "A drawing"))
        draw.line(ax, [(0, 0), turn[0] * 0.36], color=draw.MUTED, width=0.8)
        draw.polygon(ax, backing @ turn, fill=draw.tint(draw.HIGHLIGHT, 0.2), color=draw.HIGHLIGHT, width=1)
        draw.line(ax, foil @ turn, width=0.9)
        draw.label(ax, turn[0], name, turn[0])


def _stress_unit(units: Units | None) -> str:
    return units.label("F/L^2") if units else ""


def stress_figure(
    state: PlaneStress, units: Units | None, *, angle: float | None = None, roman: bool = False
) -> draw.Picture:
    """The element beside its circle. ``roman`` writes σ_I and σ_II."""

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left)
        element(left, state, angle or 0.0)
        mohr_circle(right, state.tensor, angle, unit=_stress_unit(units), ranks=("I", "II") if roman else ("1", "2"))

    return draw.Picture(paint, alt="A stressed element beside its Mohr circle.", panels=2, widths=(4, 5))


def three_circles_figure(state: Stress, units: Units | None) -> draw.Picture:
    """The three circles."""
    return draw.Picture(
        lambda ax: three_circles(ax, state, unit=_stress_unit(units)), alt="Three Mohr circles.", size=(6, 4)
    )


def _strain_circle(ax: Axes, strain: PlaneStrain) -> None:
    mohr_circle(ax, strain.tensor * 1e6, symbols=("ε", "γ/2"), unit="10^{-6}")


def strain_figure(strain: PlaneStrain, units: Units | None) -> draw.Picture:
    """The strain circle."""
    return draw.Picture(lambda ax: _strain_circle(ax, strain), alt="Mohr's circle of strain.", size=(6, 4))


def rosette_figure(gauges: Rosette, units: Units | None) -> draw.Picture:
    """The gauges and principal directions beside the strain circle."""

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left)
        rosette(left, gauges)
        principal_axes(
            left, gauges.strain.tensor, size=1.3, names=(f"ε_1 at {gauges.strain.theta_1 / deg:.1f}°", "ε_2")
        )
        _strain_circle(right, gauges.strain)

    return draw.Picture(
        paint, alt="A rosette with its principal directions, and its strain circle.", panels=2, widths=(4, 5)
    )
