"""The shapes from which sections are built. Each looks the same on the page in every notation."""

from collections.abc import Mapping, Sequence
from typing import Any, Self, TypedDict, Unpack

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, positive, radians, scalar, sign
from mechlib.sections.solid import outlines
from mechlib.sections.solid.assembly import Assembly
from mechlib.sections.solid.geometry.judge import SymbolJudge, Undecided
from mechlib.sections.solid.geometry.moments import Moments
from mechlib.sections.solid.geometry.plane import Motion, Point, point
from mechlib.sections.solid.geometry.region import Region, Tabulated
from mechlib.sections.solid.part import Part


class Options(TypedDict, total=False):
    """What every shape takes: where its anchor goes (the origin by default), and its material."""

    at: Point
    E: Scalar
    alpha: Scalar
    name: str


def sizes(**given: Scalar) -> tuple[Scalar, ...]:
    return alike(*(positive(value, name) for name, value in given.items()))


def block(u: Scalar, v: Scalar, far_u: Scalar, far_v: Scalar) -> Region:
    return Region.polygon([(u, v), (far_u, v), (far_u, far_v), (u, far_v)])


def _known_sign(value: Scalar) -> int | None:
    """As ``sign``, but without simplifying, which is slow, where trial values already show both signs."""
    trials = SymbolJudge().values(value) if getattr(value, "free_symbols", None) else None
    return None if trials is not None and (trials > 0).any() and (trials < 0).any() else sign(value)


class Shapes(Assembly):
    @classmethod
    def _of(cls, parts: Sequence[Part], size: Scalar, room: Mapping[str, Scalar] | None = None) -> Self:
        """A section of parts known to be sound, provided that each value in ``room`` is positive."""
        signs = {complaint: _known_sign(value) for complaint, value in (room or {}).items()}
        for complaint, found in signs.items():
            if found in (0, -1):
                raise ModelError(complaint)
        if not is_symbolic(size):
            return cls(tuple(parts))
        return cls(tuple(parts), tuple(it for key, it in (room or {}).items() if signs[key] is None))._possible()

    def _finished(self, options: Options) -> Self:
        if unknown := options.keys() - Options.__annotations__.keys():
            raise ModelError(
                f"This shape has no option {min(unknown)}. Besides its sizes it takes at, E, alpha and name."
            )
        section = self.moved(point(options["at"], "at")) if "at" in options else self
        return section.made_of(options.get("E"), alpha=options.get("alpha"), name=options.get("name"))

    def _upright(self) -> Self:
        """A shape that was drawn with x right and y up, in this notation's axes."""
        return self if self.notation.up > 0 else self._moved(Motion((-1, 0), (0, -1)))

    def _enclosed(self) -> Self:
        """A section of one outline, checked, and with its edges put anticlockwise."""
        region = self.parts[0].region
        if region.empty:
            raise ModelError("The corners enclose no area: they all coincide.")
        section = self._checked(lambda numeric: outlines.require_simple(numeric(region)))
        try:
            clockwise = section.judge.sign(region.moments.A, 0) < 0
        except Undecided:
            return section.assuming(region.moments.A > 0)
        return section._with([Part(region.reversed())]) if clockwise else section

    @classmethod
    def rectangle(cls, width: Scalar, height: Scalar, **options: Unpack[Options]) -> Self:
        """A rectangle, anchored at its centre."""
        b, h = sizes(width=width, height=height)
        return cls._of([Part(block(-b / 2, -h / 2, b / 2, h / 2))], b)._finished(options)

    @classmethod
    def block(cls, corner: Point, opposite: Point, **options: Unpack[Options]) -> Self:
        """A rectangle between two opposite corners."""
        a, b, c, d = alike(*point(corner, "corner"), *point(opposite, "opposite"))
        (a, c), (b, d) = ((high, low) if sign(high - low) == -1 else (low, high) for low, high in ((a, c), (b, d)))
        room = {"The two corners give no width.": c - a, "The two corners give no height.": d - b}
        return cls._of([Part(block(a, b, c, d))], a, room)._finished(options)

    @classmethod
    def polygon(
        cls, corners: Sequence[Point], arcs: Mapping[int, Scalar] | None = None, **options: Unpack[Options]
    ) -> Self:
        """An outline through corners, in order, either way round.

        ``arcs={1: 90*deg}`` makes the edge that leaves ``corners[1]`` a circular arc, which turns anticlockwise
        through that angle (clockwise if it is negative).
        """
        if isinstance(corners, str) or not hasattr(corners, "__len__") or len(corners) < (2 if arcs else 3):
            raise ModelError(f"A polygon needs a list of three or more corners, but it was given {corners!r}.")
        if arcs is not None and (not isinstance(arcs, Mapping) or not set(arcs) <= set(range(len(corners)))):
            raise ModelError(
                f"arcs must map the indices of corners, 0 to {len(corners) - 1}, to angles: {{0: 90*deg}}."
            )
        turns = [radians(turn, "The angle of an arc") for turn in (arcs or {}).values()]
        values = alike(*turns, *(value for corner in corners for value in point(corner, "A corner")))
        points = list(zip(values[len(turns) :: 2], values[len(turns) + 1 :: 2], strict=True))
        region = outlines.outline(points, dict(zip(arcs or {}, values, strict=False)))
        room = {f"The arc {it} is over a full turn.": 4 * maths(it).pi ** 2 - it**2 for it in values[: len(turns)]}
        return cls._of([Part(region)], values[0], room)._enclosed()._finished(options)

    @classmethod
    def triangle(cls, width: Scalar, height: Scalar, **options: Unpack[Options]) -> Self:
        """An isosceles triangle with its apex up, anchored at the middle of its base."""
        b, h = sizes(width=width, height=height)
        region = Region.polygon([(-b / 2, 0 * h), (b / 2, 0 * h), (0 * b, h)])
        return cls._of([Part(region)], b)._upright()._finished(options)

    @classmethod
    def circle(
        cls, *, radius: Scalar | None = None, diameter: Scalar | None = None, **options: Unpack[Options]
    ) -> Self:
        """A disc, by its radius or its diameter, anchored at its centre."""
        if (radius is None) == (diameter is None):
            raise ModelError("Give a circle either its radius or its diameter.")
        r = sizes(radius=radius)[0] if diameter is None else sizes(diameter=diameter)[0] / 2
        return cls._of([Part(outlines.ellipse(r, r))], r)._finished(options)

    @classmethod
    def ellipse(cls, width: Scalar, height: Scalar, **options: Unpack[Options]) -> Self:
        """An ellipse by its full axes, anchored at its centre."""
        b, h = sizes(width=width, height=height)
        return cls._of([Part(outlines.ellipse(b / 2, h / 2))], b)._finished(options)

    @classmethod
    def sector(
        cls, radius: Scalar, start: Scalar, end: Scalar, *, inner_radius: Scalar = 0, **options: Unpack[Options]
    ) -> Self:
        """A sector of a disc or ring between two angles from the first axis, anchored at the centre of the circle."""
        inner = positive(inner_radius, "inner_radius", or_zero=True)
        r, inner, start, end = alike(positive(radius, "radius"), inner, radians(start, "start"), radians(end, "end"))
        spare = 2 * maths(r).pi - (end - start)
        room = {
            "inner_radius must be less than radius.": r - inner,
            "end must be a greater angle than start.": end - start,
        }
        if (spare != 0) if is_symbolic(r) else abs(spare) > 1e-12:
            room["A sector spans a full turn at most."] = spare
        return cls._of([Part(outlines.sector(r, inner, start, end))], r, room)._finished(options)

    @classmethod
    def under(cls, height: Any, variable: Any, start: Scalar, end: Scalar, **options: Unpack[Options]) -> Self:
        """The area between the first axis and a polynomial ``height`` of a SymPy symbol, such as a parabola."""
        import sympy as sp

        height, start, end = alike(sp.S.One * scalar(height, "height"), scalar(start, "start"), scalar(end, "end"))
        if not isinstance(variable, sp.Symbol) or not height.is_polynomial(variable):
            raise ModelError("height must be a polynomial in a SymPy symbol. Trace any other curve with a polygon.")
        t = sp.Dummy("t")
        terms = sp.Poly(height.subs(variable, start + t * (end - start)), t).all_coeffs()[::-1]
        values = [start, end, *map(sp.factor, terms)]
        start, end, *terms = values if any(it.free_symbols for it in values) else map(float, values)
        room = {"end must be greater than start.": end - start}
        return cls._of([Part(outlines.under(terms, start, end))], start, room)._enclosed()._finished(options)

    @classmethod
    def _profile(cls, moments: Sequence[Scalar], extent: Sequence[Any], options: Options) -> Self:
        """From A and the integrals of u², v² and uv; and a width, a height and corners, any of which may be None."""
        (A, uu, vv, uv), (width, height, corners), name = moments, extent, cls.notation
        if (width is None) != (height is None) or (corners is not None and width is not None):
            raise ModelError("Give a profile both its width and its height, or else its corners.")
        if width is not None:
            corners = cls.rectangle(width, height).parts[0].region.corners
        second = positive(uu, name["I_uu"], or_zero=True), positive(vv, name["I_vv"], or_zero=True)
        points = [value for corner in (() if corners is None else corners) for value in point(corner, "A corner")]
        A, uu, vv, uv, *points = alike(positive(A, "area"), *second, scalar(uv, name["I_uv"]), *points)
        if sign(uu * vv - uv**2 + (0 if is_symbolic(A) else 1e-9 * uu * vv)) == -1:
            raise ModelError(name.spell("No figure has I_uv**2 greater than I_uu*I_vv. Check the three values."))
        edges = Region.polygon(list(zip(points[::2], points[1::2], strict=True))).edges if points else ()
        return cls._of([Part(Tabulated(edges, Moments(A, (0 * A, 0 * A), uu, vv, uv)))], A)._finished(options)
