"""The usual sections in one line. All dimensions are between mid-lines, and nodes are numbered from 1."""

from collections.abc import Sequence
from typing import Any, ClassVar, Self

from mechlib.core.checks import one_of
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, maths, positive, radians, sign
from mechlib.sections.thin.editing import Editable
from mechlib.sections.thin.notation import Notation
from mechlib.sections.thin.walls import as_point, distance


class Shapes(Editable):
    """Each shape takes ``E``, ``G``, ``alpha`` and ``shear_only`` too, and is drawn alike in either book."""

    notation: ClassVar[Notation] = Notation()

    @classmethod
    def path(cls, points: Any, thickness: Any = None, *, closed: bool | None = None, **options: Any) -> Self:
        """Straight walls through a list of points, or {name: point}. Thickness, E and G may list one per wall."""
        listed = {key: options.pop(key) for key in list(options) if isinstance(options[key], list | tuple)}
        listed |= {"thickness": thickness} if hasattr(thickness, "__len__") else {}
        section = cls(points, thickness=None if "thickness" in listed else thickness, **options)
        names, places = list(section.nodes), list(section.nodes.values())
        if len(names) > 2 and _same(places[0], places[-1], places[1]):
            if closed is None:
                raise ModelError(
                    "This path ends where it began. Say closed=True for a cell, or closed=False for a slit."
                )
            if closed:
                section = section._with(_nodes={name: section.nodes[name] for name in names[:-1]})
                names.pop()
        return section.wall(*names, *names[:1] * bool(closed), **listed)

    @classmethod
    def _on_page(cls, points: Sequence[tuple[Scalar, Scalar]]) -> list[tuple[Scalar, Scalar]]:
        return [(x * cls.notation.page + 0, y * cls.notation.page + 0) for x, y in points]

    @classmethod
    def _flanged(cls, way: int, width: Any, height: Any, thickness: Any, web: Any, lip: Any, options: Any) -> Self:
        top, bottom, half, lip = _sizes(*_top_and_bottom(width), height=height, lip=lip)
        points = [(top, half), (0, half), (0, -half), (way * bottom, -half)]
        walls = [thickness, thickness if web is None else web, thickness]
        if lip != 0:
            points, walls = [(top, half - lip), *points, (way * bottom, lip - half)], [thickness, *walls, thickness]
        return cls.path(cls._on_page(points), thickness if web is None else walls, closed=False, **options)

    @classmethod
    def channel(
        cls,
        width: Any,
        height: Scalar,
        thickness: Scalar,
        *,
        web_thickness: Any = None,
        lip: Scalar = 0,
        **options: Any,
    ) -> Self:
        """Web centred on the origin, flanges to the right, node 1 at the top edge. ``width`` may be (top, bottom)."""
        return cls._flanged(1, width, height, thickness, web_thickness, lip, options)

    @classmethod
    def zed(
        cls,
        width: Any,
        height: Scalar,
        thickness: Scalar,
        *,
        web_thickness: Any = None,
        lip: Scalar = 0,
        **options: Any,
    ) -> Self:
        """As ``channel``, with the bottom flange to the left."""
        return cls._flanged(-1, width, height, thickness, web_thickness, lip, options)

    @classmethod
    def angle(cls, width: Scalar, height: Scalar, thickness: Any, **options: Any) -> Self:
        """An L: node 1 at the top, 2 at the corner and origin, 3 to the right."""
        width, _, half, _ = _sizes(width, width, height=height)
        return cls.path(cls._on_page([(0, 2 * half), (0, 0), (width, 0)]), thickness, **options)

    @classmethod
    def tee(
        cls, width: Scalar, height: Scalar, thickness: Scalar, *, web_thickness: Any = None, **options: Any
    ) -> Self:
        """Flange 1-2-3 from left to right, with 2 at the origin; web 2-4 hanging from it."""
        width, _, half, _ = _sizes(width, width, height=height)
        nodes = cls._on_page([(-width / 2, 0), (0, 0), (width / 2, 0), (0, -2 * half)])
        return cls(nodes, thickness=thickness, **options).wall(1, 2, 3).wall(2, 4, thickness=web_thickness)

    @classmethod
    def i_section(
        cls, width: Any, height: Scalar, thickness: Scalar, *, web_thickness: Any = None, **options: Any
    ) -> Self:
        """Flanges 1-2-3 above and 4-5-6 below, from left to right; web 2-5. ``width`` may be (top, bottom)."""
        top, bottom, half, _ = _sizes(*_top_and_bottom(width), height=height)
        nodes = cls._on_page([(side * b / 2, y) for b, y in ((top, half), (bottom, -half)) for side in (-1, 0, 1)])
        flanges = cls(nodes, thickness=thickness, **options).wall(1, 2, 3).wall(4, 5, 6)
        return flanges.wall(2, 5, thickness=web_thickness)

    @classmethod
    def box(
        cls, width: Scalar, height: Scalar, thickness: Any = None, *, web_thickness: Any = None, **options: Any
    ) -> Self:
        """A rectangle centred on the origin, numbered anticlockwise from the top right corner."""
        width, _, half, _ = _sizes(width, width, height=height)
        corners = cls._on_page([(width / 2, half), (-width / 2, half), (-width / 2, -half), (width / 2, -half)])
        walls = thickness if web_thickness is None else [thickness, web_thickness] * 2
        return cls.path(corners, walls, closed=True, **options)

    @classmethod
    def tube(cls, *, radius: Scalar = None, diameter: Scalar = None, thickness: Scalar, **options: Any) -> Self:
        """A circle about the origin, sized to its mid-line, with four nodes numbered anticlockwise from the right."""
        by_radius = one_of(radius=radius, diameter=diameter) == "radius"
        r = positive(radius, "radius") if by_radius else positive(diameter, "diameter") / 2
        nodes = cls._on_page([(r, 0), (0, r), (-r, 0), (0, -r)])
        return cls(nodes, thickness=thickness, **options).arc(1, 2, 3, 4, 1, centre=(0, 0))

    @classmethod
    def slit_tube(cls, *, radius: Scalar = None, diameter: Scalar = None, thickness: Scalar, **options: Any) -> Self:
        """A ``tube`` slit on the right, between nodes 1 and 5."""
        return cls.tube(radius=radius, diameter=diameter, thickness=thickness, **options).slit(1)

    @classmethod
    def circular_arc(cls, radius: Scalar, angle: Scalar, thickness: Scalar, **options: Any) -> Self:
        """A C about the origin that subtends the angle: node 1 at the top edge, 2 on the left, 3 at the bottom edge."""
        r, angle = alike(positive(radius, "radius"), radians(positive(angle, "angle"), "angle"))
        x, y = -r * maths(angle).cos(angle / 2), r * maths(angle).sin(angle / 2)
        return cls(cls._on_page([(x, y), (-r, 0), (x, -y)]), thickness=thickness, **options).arc(
            1, 2, 3, angle=angle / 2
        )


def _top_and_bottom(width: Any) -> tuple[Scalar, Scalar]:
    return as_point(width, "width") if isinstance(width, tuple | list) else (width, width)


def _sizes(top: Scalar, bottom: Scalar, *, height: Scalar, lip: Scalar = 0) -> tuple[Scalar, ...]:
    sizes = positive(top, "width"), positive(bottom, "width"), positive(height, "height")
    top, bottom, height, lip = alike(*sizes, positive(lip, "lip", or_zero=True))
    return top, bottom, height / 2, lip


def _same(first: Any, last: Any, second: Any) -> bool:
    return first == last or sign(distance(first, last) - 1e-9 * distance(first, second)) == -1
