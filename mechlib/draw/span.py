"""A thin-walled beam along its span."""

from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.span.result import SpanResult
from mechlib.core.scalars import deg, number
from mechlib.core.units import Units


def span_figure(result: SpanResult, units: Units | None) -> draw.Picture:
    """For each plane that is loaded, and for torsion, what the beam carries above the movement that it causes."""
    length = number(result.model.length, "A drawing")
    pairs = [(result.Mx, result.v), (result.My, result.u), (result.T, result.theta)]
    shown = [pair for pair in pairs if any(piece.function for field in pair for piece in field.pieces)] or pairs[:1]
    fields = [pair[row] for row in (0, 1) for pair in shown]
    supports = [(number(at, "A drawing"), 0) for at in result.reactions]

    def paint(*panels: Axes) -> None:
        for count, (ax, field) in enumerate(zip(panels, fields, strict=True)):
            z, values = field.sample(200)
            largest, moves = abs(values).max() or 1.0, count >= len(shown)
            if field.dimension == "rad":
                name, size, unit = "θ", largest / deg, "°"
            else:
                name, (size, unit) = field.name, units.fit(largest, field.dimension) if units else (largest, "")
            values = values * size / largest
            low, high = min(values.min(), 0), max(values.max(), 0)
            room, caption = 0.3 * ((high - low) or 1), "z" + (f" ({units.length})" if units else "")
            name += f" ({unit})" * bool(unit)
            draw.graph(ax, (-0.15 * length, 1.15 * length), (low - room, high + room), caption * moves, name)
            draw.diagram(ax, z, values, color=draw.DEFLECTED if moves else None)
            draw.dot(ax, supports, color=draw.REACTION, hollow=True)

    plan = ";".join(row[: len(shown)] for row in ("ABC", "DEF"))
    alt = "Moments and torque along the span, above the deflections and twist."
    return draw.Picture(paint, alt=alt, panels=plan, size=(9.5, 4.6))
