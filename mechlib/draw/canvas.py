"""One figure, painted again and again. Axes, ticks and grids are kept as pixels until they change."""

import io
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from PIL import Image

from mechlib.draw.kit.clearing import clear, content
from mechlib.draw.kit.encoding import encode as encode
from mechlib.draw.kit.encoding import palette_png
from mechlib.draw.kit.faults import panel_faults
from mechlib.draw.kit.ink import Ink, Quiet
from mechlib.draw.kit.layout import arrange, make_panels, set_ticks, space_ticks
from mechlib.draw.kit.limits import HeldLimits
from mechlib.draw.kit.pen import Pen
from mechlib.draw.kit.placing import Label, Placer

DPI = 100


@dataclass(frozen=True)
class Sheet:
    """The size of a figure in inches and the plan of its panels."""

    panels: int | str = 1
    size: tuple[float, float] = (9, 4)
    widths: Sequence[float] | None = None
    heights: Sequence[float] | None = None


@dataclass
class _Surface:
    renderer: RendererAgg
    settings: Any = None
    background: Any = None


class Canvas:
    """Call ``paint`` with a function of the panels, then take the ``image``. It never touches pyplot."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._surfaces: dict[float, _Surface] = {}
        self.renew()

    def renew(self) -> None:
        """Start from a blank figure, forgetting every setting and held range."""
        self.figure = Figure(self.sheet.size, DPI, facecolor="white")
        self.figure.set_layout_engine("none")
        FigureCanvasAgg(self.figure)
        self.axes = make_panels(self.figure, self.sheet.panels, self.sheet.widths, self.sheet.heights)
        self._grid: Any = self.axes[0].get_gridspec()
        self._cells = [tuple(np.round(ax.get_position().extents, 9).tolist()) for ax in self.axes]
        self._limits = [HeldLimits(ax) for ax in self.axes]
        self._placer = Placer()
        self.figure.add_artist(self._placer)
        for surface in self._surfaces.values():
            surface.settings = None

    def forget(self) -> None:
        """Let nothing carry over to the next frame. Scenes drawn by the kit alone hold nothing but their ranges."""
        if any(ax.axison or not all(isinstance(artist, Quiet) for artist in content(ax)) for ax in self.axes):
            self.renew()
        for ax in self.axes:
            ax.set_aspect("auto")
        self.release_limits()

    def release_limits(self) -> None:
        """Let open ranges fit the next frame afresh."""
        for limits in self._limits:
            limits.held.clear()

    def paint(self, function: Callable[..., Any]) -> Any:
        """Clear the panels, hand them to the function, lay them out, and return what it returned."""
        if self._has_extras:
            self.renew()
        for ax in self.axes:
            clear(ax)
        result = function(*self.axes)
        if self._has_extras:
            self._grid.update(left=0.08, right=0.92, bottom=0.14, top=0.9, wspace=0.45, hspace=0.45)
            for ax in self.figure.axes:
                if spec := ax.get_subplotspec():
                    ax.set_position(spec.get_position(self.figure))
            return result
        for ax in self.axes:
            unframed = ax.get_autoscalex_on() and ax.get_autoscaley_on()
            if unframed and all(isinstance(a, Label) and a.kind == "note" for a in content(ax)):
                ax.set_axis_off()
        for limits, size in zip(self._limits, arrange(self.axes, self._cells, self.sheet.size), strict=True):
            limits.apply(size)
            space_ticks(limits.ax)
        return result

    @property
    def _has_extras(self) -> bool:
        # Twin axes, colour bars and figure-wide text cannot be undone piece by piece, so they take the slow way.
        figure = self.figure
        return bool(figure.axes != self._in_figure_order or figure.texts or figure.legends)

    @property
    def _in_figure_order(self) -> list[Axes]:
        return [ax for ax in self.figure.axes if ax in self.axes and not ax.child_axes]

    def image(self, scale: float = 1) -> Image.Image:
        """The painted frame. It shares its memory with the canvas, so encode or copy it before the next."""
        if scale not in self._surfaces:
            self._surfaces[scale] = _Surface(self._renderer(scale))
        surface = self._surfaces[scale]
        pixels = self._render(surface.renderer, lambda: self._restore_background(surface))
        return Image.frombuffer("RGBX", pixels.shape[1::-1], pixels, "raw", "RGBX", 0, 1)

    def still(self, scale: float = 2, *, small: bool = False) -> bytes:
        """The painted frame as a palette PNG. No pixels are kept."""
        renderer = self._renderer(scale)
        return palette_png(self._render(renderer, lambda: self._draw_background(renderer)), small=small)

    def _renderer(self, scale: float) -> RendererAgg:
        width, height = (round(side * DPI * scale) for side in self.sheet.size)
        return RendererAgg(width, height, DPI * scale)

    def _render(self, renderer: RendererAgg, background: Callable[[], None]) -> np.ndarray:
        if self.figure.dpi != renderer.dpi:
            self.figure.set_dpi(renderer.dpi)
        if self._has_extras:
            self.figure.draw(renderer)
        else:
            background()
            panels = [(ax, Pen(renderer, ax), content(ax)) for ax in self.axes]
            for _, pen, artists in panels:
                for artist in sorted(artists, key=attrgetter("zorder")):
                    if isinstance(artist, Ink):
                        artist.draw_with(pen)
                    elif not isinstance(artist, Label):
                        artist.draw(renderer)
            self._placer.draw_with(panels)
        return np.asarray(renderer.buffer_rgba())

    def _restore_background(self, surface: _Surface) -> None:
        settings = [_settings(ax) for ax in self.axes]
        if not any(settings):
            self._draw_background(surface.renderer)
        elif settings == surface.settings:
            surface.renderer.restore_region(surface.background)
        else:
            self._draw_background(surface.renderer)
            surface.settings, surface.background = settings, surface.renderer.copy_from_bbox(self.figure.bbox)

    def _draw_background(self, renderer: RendererAgg) -> None:
        np.asarray(renderer.buffer_rgba()).fill(255)
        for ax in self.axes:
            for artist in (ax.patch, ax.xaxis, ax.yaxis, *ax.spines.values()) if ax.axison else ():
                artist.draw(renderer)

    def release_memory(self, keep: float | None = None) -> None:
        """Drop the pixels kept for every scale but one."""
        self._surfaces = {scale: surface for scale, surface in self._surfaces.items() if scale == keep}

    def export(self, kind: str) -> bytes:
        """The painted frame as a "png", "svg" or "pdf" file."""
        buffer = io.BytesIO()
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}
        self.figure.savefig(buffer, format=kind, dpi=3 * DPI, facecolor="white", metadata=undated.get(kind))
        return buffer.getvalue()

    def faults(self) -> list[str]:
        """The last image's labels that collide, marks beyond the frame and values that are not numbers."""
        found = (fault for panel, ax in enumerate(self.axes, 1) for fault in panel_faults(ax, panel))
        return [*self._placer.faults, *found]


def _settings(ax: Axes) -> Any:
    if not ax.axison:
        return None
    ticks = [
        (axis.get_scale(), set_ticks(axis), set_ticks(axis) and tuple(axis.get_majorticklocs()))
        for axis in (ax.xaxis, ax.yaxis)
    ]
    return ax.bbox.bounds, ax.viewLim.bounds, ticks, ax.get_facecolor()
