"""The usual built-up shapes, made of the plates into which a hand calculation would split them."""

from collections.abc import Mapping
from typing import Self, Unpack

from mechlib.core.checks import one_of
from mechlib.core.scalars import Scalar, alike, maths, positive
from mechlib.sections.solid import outlines
from mechlib.sections.solid.geometry.region import Region
from mechlib.sections.solid.part import Part
from mechlib.sections.solid.shapes import Options, Shapes, block, sizes

_WEB_TOO_THICK = "web_thickness must be less than the width."
_FLANGES_TOO_THICK = "The flanges leave no room for the web: thickness is too great for the height."


class BuiltUp(Shapes):
    @classmethod
    def _plates(cls, plates: Mapping[str, Region], room: Mapping[str, Scalar], options: Options) -> Self:
        parts = [Part(region, role=role) for role, region in plates.items()]
        return cls._of(parts, next(iter(room.values())), room)._upright()._finished(options)

    @classmethod
    def _hollow(cls, outer: Region, inner: Region, room: Mapping[str, Scalar], options: Options) -> Self:
        part = Part(Region(outer.edges + inner.reversed().edges), gross=outer, holes=(inner,))
        return cls._of([part], next(iter(room.values())), room)._finished(options)

    @classmethod
    def tube(
        cls,
        *,
        diameter: Scalar | None = None,
        radius: Scalar | None = None,
        thickness: Scalar | None = None,
        bore: Scalar | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """A round tube by its outside diameter or radius, and its thickness or bore (the inside diameter)."""
        given = {"diameter": diameter, "radius": radius, "thickness": thickness, "bore": bore}
        names = one_of(diameter=diameter, radius=radius), one_of(thickness=thickness, bore=bore)
        size, wall = sizes(**{name: given[name] for name in names})
        outer = size / 2 if radius is None else size
        if bore is None:
            inner, room = outer - wall, {"The thickness must be less than half the diameter.": outer - wall}
        else:
            inner, room = wall / 2, {"The bore must be less than the outside diameter.": outer - wall / 2}
        return cls._hollow(outlines.ellipse(outer, outer), outlines.ellipse(inner, inner), room, options)

    @classmethod
    def box(
        cls,
        width: Scalar,
        height: Scalar,
        thickness: Scalar,
        web_thickness: Scalar | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """A hollow rectangle by its outside sizes, anchored at its centre. One thickness serves all four walls."""
        b, h, tf, tw = _plate_sizes(width, height, thickness, web_thickness)
        room = {_FLANGES_TOO_THICK: h - 2 * tf, "The two webs are too thick for the width.": b - 2 * tw}
        inner = block(tw - b / 2, tf - h / 2, b / 2 - tw, h / 2 - tf)
        return cls._hollow(block(-b / 2, -h / 2, b / 2, h / 2), inner, room, options)

    @classmethod
    def i_section(
        cls,
        width: Scalar,
        height: Scalar,
        thickness: Scalar,
        web_thickness: Scalar | None = None,
        *,
        root_radius: Scalar = 0,
        **options: Unpack[Options],
    ) -> Self:
        """Parts "top flange", "web" (with any fillets) and "bottom flange", anchored at the centre."""
        plate_sizes = _plate_sizes(width, height, thickness, web_thickness)
        b, h, tf, tw, r = alike(*plate_sizes, positive(root_radius, "root_radius", or_zero=True))
        room = {_FLANGES_TOO_THICK: h - 2 * tf, _WEB_TOO_THICK: b - tw}
        u, v = tw / 2, h / 2 - tf
        web = block(-u, -v, u, v)
        if r != 0:
            room |= {
                "root_radius is too great for the web.": v - r,
                "root_radius is too great for the flanges.": b / 2 - u - r,
            }
            half = [(u + r, -v), (u, r - v), (u, v - r), (u + r, v)]
            web = outlines.outline([*half, *((-p, -q) for p, q in half)], dict.fromkeys((0, 2, 4, 6), -maths(r).pi / 2))
        flanges = block(-b / 2, v, b / 2, h / 2), block(-b / 2, -h / 2, b / 2, -v)
        return cls._plates({"top flange": flanges[0], "web": web, "bottom flange": flanges[1]}, room, options)

    @classmethod
    def tee(
        cls,
        width: Scalar,
        height: Scalar,
        thickness: Scalar,
        web_thickness: Scalar | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """Parts "flange" (on top) and "web", anchored at the middle of the top face. The height is overall."""
        b, h, tf, tw = _plate_sizes(width, height, thickness, web_thickness)
        plates = {"flange": block(-b / 2, -tf, b / 2, 0 * h), "web": block(-tw / 2, -h, tw / 2, -tf)}
        return cls._plates(plates, {_FLANGES_TOO_THICK: h - tf, _WEB_TOO_THICK: b - tw}, options)

    @classmethod
    def channel(
        cls,
        width: Scalar,
        height: Scalar,
        thickness: Scalar,
        web_thickness: Scalar | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """Parts "top flange", "web" and "bottom flange", open to the right, anchored at the middle of its back."""
        b, h, tf, tw = _plate_sizes(width, height, thickness, web_thickness)
        zero, v = 0 * b, h / 2 - tf
        plates = {"top flange": block(zero, v, b, h / 2), "web": block(zero, -v, tw, v)}
        plates["bottom flange"] = block(zero, -h / 2, b, -v)
        return cls._plates(plates, {_FLANGES_TOO_THICK: v, _WEB_TOO_THICK: b - tw}, options)

    @classmethod
    def zed(
        cls,
        width: Scalar,
        height: Scalar,
        thickness: Scalar,
        web_thickness: Scalar | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """Top flange to the right, anchored at its centre. The width is one flange's, with the web's thickness."""
        b, h, tf, tw = _plate_sizes(width, height, thickness, web_thickness)
        u, v = tw / 2, h / 2 - tf
        plates = {"top flange": block(-u, v, b - u, h / 2), "web": block(-u, -v, u, v)}
        plates["bottom flange"] = block(u - b, -h / 2, u, -v)
        return cls._plates(plates, {_FLANGES_TOO_THICK: v, _WEB_TOO_THICK: b - tw}, options)

    @classmethod
    def angle(cls, width: Scalar, height: Scalar, thickness: Scalar, **options: Unpack[Options]) -> Self:
        """A letter L of parts "upright" (the full height) and "foot", anchored at its heel."""
        b, h, t = sizes(width=width, height=height, thickness=thickness)
        room = {
            "The thickness must be less than the width.": b - t,
            "The thickness must be less than the height.": h - t,
        }
        return cls._plates({"upright": block(0 * t, 0 * t, t, h), "foot": block(t, 0 * t, b, t)}, room, options)


def _plate_sizes(width: Scalar, height: Scalar, flange: Scalar, web: Scalar | None) -> tuple[Scalar, ...]:
    return sizes(width=width, height=height, thickness=flange, web_thickness=flange if web is None else web)
