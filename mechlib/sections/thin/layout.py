"""Building a section: its nodes, walls and booms, and finding them again by name."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from types import MappingProxyType
from typing import Any, Self

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic, positive, radians, scalar, sign, store
from mechlib.sections.thin.arcs import arc_about, arc_subtending
from mechlib.sections.thin.walls import Boom, Name, Point, Wall, as_point, distance, end_thicknesses, per_wall

_OPTIONS = ("thickness", "E", "G", "alpha", "shear_only")


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Layout:
    """What a section is made of. Every builder returns a new one."""

    _nodes: dict[Name, Point]
    _walls: tuple[Wall, ...]
    _booms: dict[Name, Boom]
    _defaults: dict[str, Any]

    def __init__(
        self,
        nodes: Mapping[Any, Any] | list[Any],
        *,
        thickness: Scalar | None = None,
        E: Scalar | None = None,
        G: Scalar | None = None,
        alpha: Scalar | None = None,
        shear_only: bool = False,
    ) -> None:
        if not isinstance(nodes, Mapping | list | tuple | np.ndarray):
            raise ModelError(f"Give the nodes as {{name: point}}, or as a list of points, not as {nodes!r}.")
        named = nodes.items() if isinstance(nodes, Mapping) else enumerate(nodes, 1)
        points = {_node_name(name): as_point(point, f"Node {name}") for name, point in named}
        thickness = None if thickness is None else positive(thickness, "thickness")
        defaults = _checked({"thickness": thickness, "E": E, "G": G, "alpha": alpha, "shear_only": shear_only})
        store(self, _nodes=points, _walls=(), _booms={}, _defaults=defaults)

    def wall(self, *nodes: Name, name: str | None = None, **options: Any) -> Self:
        """Add straight walls from node to node.

        The options ``thickness``, ``E``, ``G``, ``alpha`` and ``shear_only`` override the section's own. Each is one
        value, or a list with one per wall. A wall tapers if its thickness is a pair, for its two ends.
        """
        return self._with(_walls=(*self._walls, *self._new_walls(nodes, name, options)))

    def arc(
        self,
        *nodes: Name,
        centre: Any = None,
        angle: Scalar | None = None,
        clockwise: bool = False,
        name: str | None = None,
        **options: Any,
    ) -> Self:
        """Add circular walls that run anticlockwise from node to node. Give their centre, or the angle of each."""
        if (centre is None) == (angle is None):
            raise ModelError("An arc needs either its centre or the angle that it subtends, and not both.")
        arcs, sense = [], -1 if clockwise else 1
        for wall in self._new_walls(nodes, name, options):
            a, b = self._nodes[wall.start], self._nodes[wall.end]
            if angle is None:
                middle, turn = arc_about(a, b, as_point(centre, "The centre"), sense, wall.name)
            else:
                middle, turn = arc_subtending(a, b, sense * radians(positive(angle, "angle"), "angle"), wall.name)
            arcs.append(replace(wall, centre=middle, turn=turn))
        return self._with(_walls=(*self._walls, *arcs))

    def curve(
        self,
        start: Name,
        end: Name,
        *,
        length: Scalar,
        area: Scalar,
        clockwise: bool = False,
        name: str | None = None,
        **options: Any,
    ) -> Self:
        """Add a wall known only by its developed length and the area between it and its chord.

        Like an arc it runs anticlockwise, so it bulges to the right of the line from start to end.
        """
        (wall,) = self._new_walls((start, end), name, options)
        length, area = positive(length, "length"), positive(area, "area", or_zero=True)
        chord = distance(self._nodes[start], self._nodes[end])
        if sign(length - 0.99 * chord) == -1:  # Books round their lengths.
            raise ModelError(f"Wall {wall.name} cannot be {length} long: its ends are {chord} apart.")
        if sign(length**2 - 6 * area) == -1:
            raise ModelError(f"Wall {wall.name} is {length} long, too short to enclose {area} with its chord.")
        return self._with(_walls=(*self._walls, replace(wall, developed=length, bulge=-area if clockwise else area)))

    def booms(self, areas: Any, *, E: Scalar | None = None, alpha: Scalar | None = None) -> Self:
        """Add booms, as {node: area} or as one area for every node. The walls stay effective unless ``shear_only``."""
        given = _checked({"E": E, "alpha": alpha})
        material = {key: self._defaults[key] if value is None else value for key, value in given.items()}
        booms = dict(self._booms)
        for node, area in (areas if isinstance(areas, Mapping) else dict.fromkeys(self._nodes, areas)).items():
            if self._known(node) in booms:
                raise ModelError(f"Node {node} has a boom already. Give one boom of their joint area.")
            booms[node] = Boom(positive(area, f"The area of boom {node}"), **material)
        return self._with(_booms=booms)

    def change(self, *wall: Name, **options: Any) -> Self:
        """Give one wall another ``thickness``, ``E``, ``G``, ``alpha`` or ``shear_only``."""
        index, forward = self._find(wall)
        walls, options = list(self.walls), _checked(options)
        if "thickness" in options:
            ends = end_thicknesses(options["thickness"], walls[index].name)
            options["thickness"] = ends if forward or ends is None else ends[::-1]
        walls[index] = replace(walls[index], **options)
        return self._with(_walls=tuple(walls))

    @property
    def nodes(self) -> Mapping[Name, Point]:
        """Where each node is."""
        return MappingProxyType(self._nodes)

    @property
    def boom_areas(self) -> dict[Name, Scalar]:
        """The area of each boom."""
        return {node: self._booms[node].area for node in self._nodes if node in self._booms}

    @cached_property
    def walls(self) -> tuple[Wall, ...]:
        """The walls in the order given. One with no name is called "3-4", and a second such "3-4b"."""
        walls: dict[str, Wall] = {}
        for wall in self._walls:
            if wall.name in walls and wall.name != f"{wall.start}-{wall.end}":
                raise ModelError(f"Two walls are named {wall.name!r}. Give each a name of its own.")
            if wall.name in walls:
                names = (f"{wall.name}{chr(98 + count)}" for count in range(len(walls)))
                wall = replace(wall, name=next(name for name in names if name not in walls))
            walls[wall.name] = wall
        return tuple(walls.values())

    @cached_property
    def _lookup(self) -> dict[tuple[Name, ...], list[tuple[int, bool]]]:
        found: dict[tuple[Name, ...], list[tuple[int, bool]]] = {}
        for index, wall in enumerate(self.walls):
            for key, forward in (((wall.name,), True), ((wall.start, wall.end), True), ((wall.end, wall.start), False)):
                found.setdefault(key, []).append((index, forward))
        return found

    def _find(self, wall: Any) -> tuple[int, bool]:
        """The index of the wall with this name or these two nodes, and whether they are in its own order."""
        key = tuple(wall) if isinstance(wall, tuple | list) else (wall,)
        found = self._lookup.get(key, []) if all(isinstance(part, str | int | np.integer) for part in key) else []
        if len(found) > 1:
            names = " or ".join(repr(self.walls[index].name) for index, _ in found)
            raise ModelError(f"More than one wall joins {key[0]} and {key[1]}. Ask for it by name: {names}.")
        if not found:
            names = ", ".join(wall.name for wall in self.walls[:30])
            raise ModelError(f"There is no wall {'-'.join(map(str, key))}. Give its two nodes, or its name: {names}.")
        return found[0]

    @cached_property
    def _scalars(self) -> list[Scalar]:
        """Every value that the section was given."""
        values = [value for point in self._nodes.values() for value in point]
        for w in self._walls:
            values += (*(w.thickness or ()), *(w.centre or ()), w.E, w.G, w.alpha, w.turn, w.developed, w.bulge)
        values += [value for boom in self._booms.values() for value in (boom.area, boom.E, boom.alpha)]
        return [value for value in values if value is not None]

    @cached_property
    def _symbolic(self) -> bool:
        return is_symbolic(*(value for value in self._scalars if type(value) not in (float, int)))

    def _known(self, node: Any) -> Name:
        if not isinstance(node, str | int | np.integer) or node not in self._nodes:
            raise ModelError(
                f"There is no node {node!r}. The nodes are {', '.join(map(repr, list(self._nodes)[:30]))}."
            )
        return node if isinstance(node, str) else int(node)

    def _new_walls(self, nodes: tuple[Name, ...], name: str | None, options: dict[str, Any]) -> list[Wall]:
        count = len(nodes) - 1
        if count < 1:
            raise ModelError(f"A wall needs two nodes or more, as in wall(1, 2, 3), but it was given {nodes!r}.")
        if name is not None and (count > 1 or not isinstance(name, str) or name in self._nodes):
            raise ModelError(f"A name is for a single wall, and is text that no node has, unlike {name!r}.")
        columns = {key: per_wall(value, count, key) for key, value in options.items() if value is not None}
        walls = []
        for index, (start, end) in enumerate(pairwise(map(self._known, nodes))):
            label = name or f"{start}-{end}"
            if self._nodes[start] == self._nodes[end]:
                raise ModelError(f"Wall {label} starts and ends at one place. A full circle needs two arcs or more.")
            values = self._defaults | _checked({key: column[index] for key, column in columns.items()})
            values["thickness"] = end_thicknesses(values["thickness"], label)
            walls.append(Wall(start, end, label, **values))
        return walls

    def _with(self, **changes: Any) -> Self:
        copy = object.__new__(type(self))
        copy.__dict__.update(_nodes=self._nodes, _walls=self._walls, _booms=self._booms, _defaults=self._defaults)
        copy.__dict__.update(changes)
        return copy


def _node_name(name: Any) -> Name:
    if isinstance(name, bool) or not isinstance(name, str | int | np.integer):
        raise ModelError(f"A node is named by a whole number or a text, not by {name!r}.")
    return name if isinstance(name, str) else int(name)


def _checked(options: dict[str, Any]) -> dict[str, Any]:
    for key, value in options.items():
        if key not in _OPTIONS:
            raise ModelError(f"A wall has no option {key!r}. It takes {', '.join(_OPTIONS)}.")
        if value is not None and key in ("E", "G", "alpha"):
            options[key] = scalar(value, key) if key == "alpha" else positive(value, key)
    return options
