"""One figure, painted again and again. Axes, ticks and grids are kept as pixels until they change."""

import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox
from PIL import Image

from mechlib.draw.kit.ink import Ink
from mechlib.draw.kit.layout import arrange, make_panels, set_ticks, space_ticks
from mechlib.draw.kit.limits import HeldLimits
from mechlib.draw.kit.placing import Label, Placer
from mechlib.draw.kit.style import SERIES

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
        self._cells = [tuple(np.round(ax.get_position().extents, 9)) for ax in self.axes]
        self._limits = [HeldLimits(ax) for ax in self.axes]
        self._placer = self.figure.add_artist(Placer())
        for surface in self._surfaces.values():
            surface.settings = None

    def release_limits(self) -> None:
        """Let open ranges fit the next frame afresh."""
        for limits in self._limits:
            limits.held.clear()

    def paint(self, function: Callable[..., Any]) -> Any:
        """Clear the panels, hand them to the function, lay them out, and return what it returned."""
        if self._has_extras:
            self.renew()
        for ax in self.axes:
            _clear(ax)
        result = function(*self.axes)
        if self._has_extras:
            self._grid.update(left=0.08, right=0.92, bottom=0.14, top=0.9, wspace=0.45, hspace=0.45)
            for ax in self.figure.axes:
                if spec := ax.get_subplotspec():
                    ax.set_position(spec.get_position(self.figure))
            return result
        for ax in self.axes:
            unframed = ax.get_autoscalex_on() and ax.get_autoscaley_on()
            if unframed and all(isinstance(a, Label) and a.kind == "note" for a in _content(ax)):
                ax.set_axis_off()
        arrange(self.axes, self._cells, self.sheet.size)
        for limits in self._limits:
            limits.apply()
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
        width, height = (round(side * DPI * scale) for side in self.sheet.size)
        if scale not in self._surfaces:
            self._surfaces[scale] = _Surface(RendererAgg(width, height, DPI * scale))
        surface = self._surfaces[scale]
        if self.figure.dpi != DPI * scale:
            self.figure.set_dpi(DPI * scale)
        if self._has_extras:
            self.figure.draw(surface.renderer)
        else:
            self._background(surface)
            for ax in self.axes:
                for artist in sorted(_content(ax), key=lambda artist: artist.get_zorder()):
                    artist.draw(surface.renderer)
            self._placer.draw(surface.renderer)
        return Image.frombuffer("RGBX", (width, height), surface.renderer.buffer_rgba(), "raw", "RGBX", 0, 1)

    def _background(self, surface: _Surface) -> None:
        settings = [_settings(ax) for ax in self.axes]
        if settings == surface.settings:
            surface.renderer.restore_region(surface.background)
            return
        np.asarray(surface.renderer.buffer_rgba()).fill(255)
        for ax in self.axes:
            for artist in (ax.patch, ax.xaxis, ax.yaxis, *ax.spines.values()) if ax.axison else ():
                artist.draw(surface.renderer)
        surface.settings, surface.background = settings, surface.renderer.copy_from_bbox(self.figure.bbox)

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
        found = list(self._placer.faults)  # type: ignore[attr-defined]
        page = np.array(self.sheet.size) * 72
        for panel, ax in enumerate(self.axes, 1):
            marks = [s.points for a in ax.artists if isinstance(a, Ink) and not a.clipped for s in a.drawn]
            if any((points < -1).any() or (points > page + 1).any() for points in marks):
                found.append(f"the drawing in panel {panel} leaves the frame")
            texts = [a.text for a in ax.artists if isinstance(a, Label)] + [text.get_text() for text in ax.texts]
            found += [f"{text!r} is not a number" for text in texts if re.search(r"\b(nan|inf)\b", text)]
            if any(np.isnan(np.asarray(line.get_xydata())).any() for line in ax.lines):
                found.append(f"a curve in panel {panel} holds NaN")
        return found


def _content(ax: Axes) -> list[Any]:
    legend = ax.get_legend()
    groups = (ax.images, ax.collections, ax.patches, ax.lines, ax.artists, ax.texts, ax.tables)
    return [*(artist for group in groups for artist in group), *([legend] if legend else [])]


def _clear(ax: Axes) -> None:
    content = _content(ax)
    for artist in content:
        artist.remove()
    if not all(isinstance(artist, Ink | Label) for artist in content):
        ax.containers.clear()
        ax.set_prop_cycle(color=SERIES)
    for text in (ax.title, ax.xaxis.label, ax.yaxis.label):
        text.set_text("")
    ax.set_axis_on()
    ax.dataLim.set(Bbox.null())
    ax.ignore_existing_data_limits = True
    # From 1 to 10 suits linear and logarithmic axes alike, and undoes any flip.
    ax.set_xlim(1, 10, emit=False, auto=True)
    ax.set_ylim(1, 10, emit=False, auto=True)


def _settings(ax: Axes) -> Any:
    if not ax.axison:
        return None
    ticks = [
        (axis.get_scale(), set_ticks(axis), set_ticks(axis) and tuple(axis.get_majorticklocs()))
        for axis in (ax.xaxis, ax.yaxis)
    ]
    return ax.bbox.bounds, ax.viewLim.bounds, ticks, ax.get_facecolor()


def encode(image: Image.Image, kind: str) -> bytes:
    """A frame as "jpeg" for speed, "png" for no loss, or "palette" for a small PNG to keep in a notebook."""
    buffer = io.BytesIO()
    if kind == "jpeg":
        image.save(buffer, "JPEG", quality=90, subsampling=0)
    elif kind == "png":
        image.convert("RGB").save(buffer, "PNG", compress_level=1)
    else:
        small = image.convert("RGB").quantize(96, Image.Quantize.FASTOCTREE)
        # Averaging leaves the paper slightly grey.
        colors = np.reshape(small.getpalette() or [], (-1, 3))
        colors[colors.min(axis=1) >= 252] = 255
        small.putpalette(colors.ravel().tolist())
        small.save(buffer, "PNG", compress_level=6)
    return buffer.getvalue()
