"""The sections of a beam whose nodes run straight from its root to its tip."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, tidy
from mechlib.sections.thin.arcs import arc_subtending
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Name, Point, Wall, distance

Nodes = Mapping[Name, Point]


def both_ends(root: Any, tip: Any) -> tuple[ThinWalled, ThinWalled]:
    """Two sections of one plan. Either may have been given as the places of the other's nodes."""
    if not isinstance(root, ThinWalled) and not isinstance(tip, ThinWalled):
        raise ModelError("The root or the tip must be a ThinWalled section. The other may be just its nodes.")
    root = root if isinstance(root, ThinWalled) else _moved(tip, root, "root")
    tip = tip if isinstance(tip, ThinWalled) else _moved(root, tip, "tip")
    if set(root.nodes) != set(tip.nodes) or set(root.boom_areas) != set(tip.boom_areas):
        raise ModelError("The root and the tip must have the same nodes, with booms at the same ones.")
    if list(map(_kind, root.walls)) != list(map(_kind, tip.walls)):
        raise ModelError("The root and the tip must have the same walls, of the same materials, in the same order.")
    if any(boom.E != tip._booms[node].E for node, boom in root._booms.items()):
        raise ModelError("Each boom must have the same E at the root as at the tip.")
    return root, tip


def between(root: ThinWalled, tip: ThinWalled, share: Scalar) -> ThinWalled:
    """The section this fraction of the way to the tip. Thicknesses and boom areas vary linearly too."""
    if share in (0, 1):
        return tip if share == 1 else root
    nodes = {node: Point(*_mixed_pair(point, tip.nodes[node], share)) for node, point in root.nodes.items()}
    walls = []
    for inner, outer in zip(root.walls, tip.walls, strict=True):
        a, b = _carried(inner, root.nodes, nodes), _carried(outer, tip.nodes, nodes)
        if a.thickness and b.thickness:
            a = replace(a, thickness=_mixed_pair(a.thickness, b.thickness, share))
        if a.developed is not None:
            a = replace(a, developed=_mixed(a.developed, b.developed, share), bulge=_mixed(a.bulge, b.bulge, share))
        if a.turn != b.turn:
            a = _carried(replace(a, turn=_mixed(a.turn, b.turn, share)), nodes, nodes)
        walls.append(a)
    areas = tip.boom_areas
    booms = {node: replace(boom, area=_mixed(boom.area, areas[node], share)) for node, boom in root._booms.items()}
    return root._with(_nodes=nodes, _walls=tuple(walls), _booms=booms)


def _kind(wall: Wall) -> tuple[Any, ...]:
    shape = wall.centre is None, wall.developed is None, wall.thickness is None
    return wall.start, wall.end, wall.E, wall.G, wall.shear_only, shape


def _moved(section: ThinWalled, places: Any, end: str) -> ThinWalled:
    nodes = dict(ThinWalled(places).nodes)
    if set(nodes) != set(section.nodes):
        raise ModelError(f"The {end} needs a place for each of the nodes {', '.join(map(repr, section.nodes))}.")
    walls = tuple(_carried(wall, section.nodes, nodes) for wall in section.walls)
    return section._with(_nodes={node: nodes[node] for node in section.nodes}, _walls=walls)


def _carried(wall: Wall, old: Nodes, new: Nodes) -> Wall:
    """The wall between its nodes' new places, with its shape unchanged."""
    a, b = new[wall.start], new[wall.end]
    if wall.centre is not None:
        return replace(wall, centre=arc_subtending(a, b, wall.turn, wall.name)[0])
    if wall.developed is None:
        return wall
    ratio = distance(a, b) / distance(old[wall.start], old[wall.end])
    return replace(wall, developed=wall.developed * ratio, bulge=wall.bulge * ratio**2)


def _mixed(first: Scalar, second: Scalar, share: Scalar) -> Scalar:
    if first == second:
        return first
    first, second, share = alike(first, second, share)
    return tidy(first + (second - first) * share, first)


def _mixed_pair(first: Any, second: Any, share: Scalar) -> tuple[Scalar, Scalar]:
    return _mixed(first[0], second[0], share), _mixed(first[1], second[1], share)
