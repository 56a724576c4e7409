"""Riveted seams and rivet groups."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.rivets import RivetedJoint, RivetForces, RivetGroup
from mechlib.core.scalars import number
from mechlib.core.units import Units, text_quantity
from mechlib.draw.kit.ink import circle_points

__all__ = ["forces", "group", "seam", "seam_section"]


def _array(values: object) -> np.ndarray:
    return np.vectorize(lambda value: number(value, "A drawing"))(np.array(values, object)).astype(float)


def group(ax: Axes, rivets: RivetGroup, *, names: bool = True) -> None:
    """The rivets, with their numbers.

    >>> draw.Picture(lambda ax: group(ax, RivetGroup.grid(3, 2, 25)), alt="Six rivets.").faults()
    []
    """
    points = _array(rivets.points)
    draw.dot(ax, points, size=10, hollow=True)
    for name, point in enumerate(points if names else (), 1):
        draw.label(ax, point, str(name), "above left", color=draw.MUTED, size=10)


def forces(ax: Axes, result: RivetForces, scale: float, *, shares: bool = False) -> None:
    """Each rivet's force, ``scale`` units of length for each of force. ``shares`` adds the two parts, head to tail.

    >>> result = RivetGroup.grid(2, 2, 40).solve(Fy=-8, through=(80, 0))
    >>> draw.Picture(lambda ax: forces(ax, result, 2, shares=True), alt="Forces on four rivets.").faults()
    []
    """
    points = _array(result.group.points)
    middles, tips = points + scale * _array(result.direct), points + scale * _array(result.vectors)
    if shares:
        draw.arrow(ax, points, middles, color=draw.MUTED, width=1.1)
        draw.arrow(ax, middles, tips, color=draw.HIGHLIGHT, width=1.1)
    draw.arrow(ax, points, tips, color=draw.SHEAR, width=2)
    draw.dot(ax, _array(result.centroid), size=4)


def group_figure(result: RivetForces, units: Units | None) -> draw.Picture:
    """The group with the load and every rivet's force."""

    def paint(ax: Axes) -> None:
        points, load, greatest = _array(result.group.points), _array(result.load), number(result.greatest, "A drawing")
        scale = 0.45 * (np.ptp(points, axis=0).max() or 1) / (greatest or 1)
        draw.scene(ax)
        group(ax, result.group)
        forces(ax, result, scale, shares=True)
        way = _array(result.vectors[result.worst - 1])
        draw.label(
            ax, points[result.worst - 1] + scale * way, text_quantity(greatest, "F", units), way, color=draw.SHEAR
        )
        draw.force(ax, _array(result.through), load, text_quantity(float(np.hypot(*load)), "F", units), pull=True)
        draw.couple(ax, _array(result.through), number(result.couple, "A drawing"))
        draw.legend(ax, {"direct": draw.MUTED, "from the moment": draw.HIGHLIGHT, "resultant": draw.SHEAR})

    return draw.Picture(paint, alt="A rivet group with its load and the force on each rivet.", size=(7, 4))


def seam(ax: Axes, joint: RivetedJoint, *, mode: str | None = None, pitches: int = 2) -> None:
    """A plate seen flat, with its edge at x = 0 and pulled to the right, and the marks of a mode of failure.

    >>> joint = RivetedJoint(thickness=2, diameter=4, pitch=20, sigma_t=400, tau=300)
    >>> draw.Picture(lambda ax: seam(ax, joint, mode="tearing"), alt="A torn seam.").faults()
    []
    """
    d, b, rows = _array([joint.diameter, joint.pitch, joint.rivets])
    edge = 2 * d if joint.edge_distance is None else number(joint.edge_distance, "A drawing")
    xs, ys, half = edge + 3 * d * np.arange(rows), b * (np.arange(pitches) - (pitches - 1) / 2), b * pitches / 2
    end = xs[-1] + 3 * d
    draw.rectangle(ax, (0, -half), (end, half))
    draw.arrow(ax, [(end, y) for y in ys], [(end + 2 * d, y) for y in ys], color=draw.LOAD, width=2.2)
    for centre in ((x, y) for x in xs for y in ys):
        if mode == "bearing":
            crushed = circle_points(0.8 * d, 0.5 * np.pi, 1.5 * np.pi, 17) * (1, 0.62) + centre
            draw.polygon(ax, crushed, fill=draw.COMPRESSION, color=None, layer=1.5)
        cut = mode == "rivet shear"
        draw.circle(ax, centre, d / 2, fill=draw.SHEAR if cut else "white", width=1.3, layer=3)
    if mode == "tearing":
        along = np.linspace(-half, half, 12 * pitches + 1)
        draw.curve(ax, xs[-1] + 0.1 * d * (-1) ** np.arange(len(along)), along, color=draw.TENSION)
    if mode == "shear-out":
        cuts = [[(0, y + side * d / 2), (xs[-1], y + side * d / 2)] for y in ys for side in (-1, 1)]
        draw.lines(ax, cuts, color=draw.SHEAR, width=2.2)


def seam_section(ax: Axes, *, rivets: int = 1, planes: int = 1) -> None:
    """A lap joint (one shear plane) or a butt joint with two straps (two) seen from its edge, not to scale.

    >>> draw.Picture(lambda ax: seam_section(ax, rivets=2, planes=2), alt="A butt joint.").faults()
    []
    """
    lap = 2.0 * rivets + 1
    places = 1.5 + 2.0 * np.arange(rivets)
    if planes == 1:
        plates, straps, heights = [(-3.0, 0.0, lap, 0.6), (0.0, -0.6, lap + 3, 0.0)], [], (-0.6, 0.6)
    else:
        plates = [(-lap - 2, -0.3, -0.08, 0.3), (0.08, -0.3, lap + 2, 0.3)]
        straps, heights = [(-lap, 0.3, lap, 0.7), (-lap, -0.7, lap, -0.3)], (-0.7, 0.7)
        places = np.concatenate([-places, places])
    for x0, y0, x1, y1 in plates + straps:
        draw.rectangle(ax, (x0, y0), (x1, y1), fill=draw.MATERIAL if (x0, y0, x1, y1) in plates else "white")
    dome = circle_points(0.55, 0, np.pi, 13) * (1, 0.6)
    for x in places:
        shank = [(-0.3, heights[1]), (-0.3, heights[0]), *(-dome + np.array([0, heights[0]])), (0.3, heights[0])]
        outline = np.array([*(dome + np.array([0, heights[1]])), *shank, (0.3, heights[1])])
        draw.polygon(ax, outline + np.array([x, 0]), fill=draw.tint(draw.HIGHLIGHT, 0.4), width=1, layer=2)
    left, right = plates
    draw.force(ax, (left[0], (left[1] + left[3]) / 2), (-1, 0), pull=True, length=26)
    draw.force(ax, (right[2], (right[1] + right[3]) / 2), (1, 0), pull=True, length=26)
