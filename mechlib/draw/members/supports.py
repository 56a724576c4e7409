"""A structure's supports, hinges, joint names and reactions."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.scalars import number
from mechlib.core.units import Units, text_quantity
from mechlib.draw.kit.ink import left_of, unit
from mechlib.structures.parts import TRANSVERSE, Member, Structure, Support, is_rigid

Places = Mapping[str, np.ndarray]
_SQUARE = np.array([(0.0, -1.0), (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0)])


def floats(*values: Any) -> np.ndarray:
    return np.array([number(value, "A drawing") for value in values])


def places_of(structure: Structure) -> dict[str, np.ndarray]:
    """Worked out once for each structure, since every part of a drawing asks."""
    if "_places" not in (kept := vars(structure)):
        kept["_places"] = {name: floats(x, y) for name, x, y in structure.joints}
    return kept["_places"]


def size_of(places: Places) -> float:
    return float(np.ptp([*places.values()], axis=0).max())


def stations(structure: Structure, member: Member, at: Any) -> tuple[np.ndarray, np.ndarray]:
    """The points at these distances along a member, and its direction: on an arc, one for each point."""
    start, end = (places_of(structure)[name] for name in (member.start, member.end))
    if member.arc is None:
        return start + np.multiply.outer(at, unit(end - start)), unit(end - start)
    x, y, angle = floats(*member.arc)
    radius, first = np.hypot(*(start - (x, y))), np.arctan2(start[1] - y, start[0] - x)
    turned = first + np.sign(angle) * np.asarray(at) / radius
    outwards = np.stack([np.cos(turned), np.sin(turned)], axis=-1)
    return (x, y) + radius * outwards, np.sign(angle) * left_of(outwards)


def trace(structure: Structure, member: Member) -> np.ndarray:
    """Enough points to draw a member."""
    if member.arc is None:
        return np.array([places_of(structure)[name] for name in (member.start, member.end)])
    return stations(structure, member, np.linspace(0, floats(structure.length(member.name))[0], 49))[0]


def leaving(structure: Structure, places: Places, joint: str) -> np.ndarray:
    """The direction in which each member leaves a joint."""
    ways = []
    for member in structure.members_at(joint):
        forwards = member.start == joint
        chord = places[member.end if forwards else member.start] - places[joint]
        if member.arc is not None:
            half = floats(member.arc.angle)[0] / (-2 if forwards else 2)
            chord = chord * np.cos(half) + left_of(chord) * np.sin(half)
        ways.append(chord / np.hypot(*chord))
    return np.array(ways)


def clearest(ways: np.ndarray, taken: np.ndarray, enough: float = -1.0) -> np.ndarray:
    """The way that is furthest from those taken, or the first whose cosine with them is below ``enough``."""
    return ways[np.argmin(np.maximum((ways @ taken.T).max(axis=1), enough).round(6))]


def ground_side(structure: Structure, places: Places, support: Support) -> np.ndarray:
    """The direction from a supported joint to its ground."""
    taken, held = leaving(structure, places, support.joint), floats(*support.restraints[0].direction[:2])
    if support.kind == "clamp" or (support.kind == "guide" and structure.freedoms == TRANSVERSE):
        return clearest(_SQUARE, taken)
    if support.kind == "rotational_spring":
        return clearest(_SQUARE[[3, 0, 1, 2]], taken, 0.1)
    if support.kind == "pin":
        if wall := _wall(structure, places, support.joint):
            return floats(wall, 0)
        return _SQUARE[3] if np.allclose(taken, _SQUARE[0]) else clearest(_SQUARE, taken, 0.3)
    lower = -held if held[1] > 0 or (held[1] == 0 and held[0] > 0) else held
    return clearest(np.array([lower, -lower]), taken, -1 if support.kind == "guide" or not held[1] else 0.5)


def _wall(structure: Structure, places: Places, joint: str) -> int:
    """The side, -1 or 1, on which two pins one above the other have a wall, or 0 if they have none."""
    x = places[joint][0]
    if sum(it.kind == "pin" and places[it.joint][0] == x for it in structure.supports) < 2:
        return 0
    sides = {int(np.sign(x - at[0])) for at in places.values()} - {0}
    return sides.pop() if len(sides) == 1 else 0


def supports(ax: Axes, structure: Structure, moved: Places | None = None) -> None:
    """Each support's symbol, at its joint or at where that has moved to."""
    places, upright = places_of(structure), (1, -1 if ax.yaxis_inverted() else 1)
    for support in structure.supports:
        at, towards = (moved or places)[support.joint], ground_side(structure, places, support) * upright
        if support.kind == "spring":
            draw.spring(ax, at, towards=towards)
        else:
            getattr(draw, "coil" if support.kind == "rotational_spring" else support.kind)(ax, at, towards)


def hinges(ax: Axes, structure: Structure, moved: Places | None = None) -> None:
    """A circle on a joint or, where some members stay rigidly joined there, just beside it on each that is hinged."""
    places, points = moved or places_of(structure), []
    for joint, at in places.items():
        meeting = structure.members_at(joint)
        loose = [not is_rigid(member.fixity[member.end == joint]) for member in meeting]
        # On the joint, a bar's pin would read as a hinge in a beam that runs past. A rigid body cannot be misread so.
        bending = [it for it in meeting if not (it.is_bar or is_rigid(it.EI))]
        pinned = all(it.is_bar for it, free in zip(meeting, loose, strict=True) if free)
        if all(loose) or (any(loose) and (len(meeting) == 2 or (pinned and not bending))):
            points.append(at)
        elif any(loose):
            points += list(at + leaving(structure, places, joint)[loose] * 0.06 * size_of(places))
    if points:
        draw.hinge(ax, np.array(points))


def names(ax: Axes, structure: Structure) -> None:
    """Each joint's name, on a side that its members and supports leave free."""
    places = places_of(structure)
    ways = np.array([(np.cos(angle), np.sin(angle)) for angle in np.radians([135, 45, 225, 315, 90, 180, 0, 270])])
    for joint, at in places.items():
        here = [it for it in structure.supports if it.joint == joint]
        grounds = [ground_side(structure, places, it) for it in here]
        grounds += [
            (way + way[::-1] * sense) * 0.75
            for it, way in zip(here, grounds, strict=True)
            if it.kind == "clamp"
            for sense in (1, -1)
        ]
        side = clearest(ways, np.array([*leaving(structure, places, joint), *grounds]), 0.2)
        draw.label(ax, at, draw.literal(joint), side, color=draw.MUTED, gap=8 if grounds else 6, bold=True)


def reactions(ax: Axes, result: Any, units: Units | None = None) -> None:
    """The reactions as they really act, with their sizes.

    >>> from mechlib import Beam
    >>> result = Beam(6, 1).pin(0).roller(4).force(6, -20).solve()
    >>> draw.Picture(lambda ax: (draw.beam.model(ax, result.model), reactions(ax, result)), alt="Reactions.").faults()
    []
    """
    structure = result.solution.structure
    places = places_of(structure)
    for joint, support in {it.joint: it for it in reversed(structure.supports)}.items():
        x, y, couple = floats(*result.solution.reaction(joint))
        ground, taken = ground_side(structure, places, support), leaving(structure, places, joint)
        for size, axis in ((x, _SQUARE[2]), (y, _SQUARE[3])):
            side = (
                clearest(np.array([-axis, axis]), taken, 0.1)
                if abs(axis @ ground) < 0.5
                else axis * np.sign(axis @ ground)
            )
            gap = (33 if support.kind == "spring" else 24) if side @ ground > 0.5 or support.kind == "clamp" else 9
            text, pull = text_quantity(abs(size), "F", units, 3), bool(size * (side @ axis) > 0)
            draw.force(ax, places[joint], axis * size, text, length=24, gap=gap, pull=pull, color=draw.REACTION)
        draw.couple(ax, places[joint], couple, radius=22, facing=ground, color=draw.REACTION)
        if couple:
            side = ground if not ground[1] else ground + _SQUARE[1]
            draw.label(
                ax, places[joint], text_quantity(abs(couple), "F*L", units, 3), side, color=draw.REACTION, gap=26
            )
