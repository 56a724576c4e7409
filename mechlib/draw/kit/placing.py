"""Finding room for labels: inside the frame, clear of each other, and off the lines where possible."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from mechlib.draw.kit.glyphs import outline
from mechlib.draw.kit.ink import Ink, Quiet, Stroke, heading, joined, paint, to_page
from mechlib.draw.kit.style import INK, MUTED, TEXT_SIZE, Color

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in points on the page."""

SIDES = {
    f"{up} {across}".strip() or "centre": (dx, dy)
    for up, dy in (("above", 1), ("", 0), ("below", -1))
    for across, dx in (("left", -1), ("", 0), ("right", 1))
}
_TURNS = [math.radians(angle) for angle in (0, 45, -45, 90, -90, 135, -135, 180)]
_NEAR_TURNS = 5
_FURTHER = (0, 9, 20, 34, 52)
_LEADER_FROM = 16


class Label(Quiet):
    """Text waiting to be placed. A "label" hangs on a data point; a "note" or "caption" on a place in the panel."""

    def __init__(
        self,
        text: str,
        at: Any,
        side: Any,
        *,
        color: Color = INK,
        size: float = TEXT_SIZE,
        gap: float = 0,
        bold: bool = False,
        kind: str = "label",
        upright: bool = False,
    ) -> None:
        super().__init__()
        self.text, self.at, self.side, self.color, self.size, self.gap = text, at, side, color, size, gap
        self.kind, self.upright = kind, upright
        self.outline = outline(text, bold, at[0] if kind == "note" else 0.5)
        self.box: Box | None = None
        half = (self.outline.width * size / 2 + 1, self.outline.height * size / 2)
        self.half = half[::-1] if upright else half

    def direction(self, page: Any) -> tuple[float, float]:
        dx, dy = SIDES[self.side] if isinstance(self.side, str) else heading(page, self.at, self.side)
        length = math.hypot(dx, dy) or 1.0
        return dx / length, dy / length

    def beside(self, x: float, y: float, dx: float, dy: float, gap: float) -> Box:
        """The box that stands ``gap`` from the point in the unit direction."""
        (half_width, half_height), longest = self.half, max(abs(dx), abs(dy)) or 1.0
        x, y = x + dx * gap + half_width * dx / longest, y + dy * gap + half_height * dy / longest
        return x - half_width, y - half_height, x + half_width, y + half_height


class Placer(Quiet):
    """Places and draws every label of a figure, and lists those for which it found no room."""

    zorder = 100

    def __init__(self) -> None:
        super().__init__()
        self.faults: list[str] = []
        self.set_in_layout(False)

    def draw(self, renderer: Any) -> None:
        self.faults = []
        pixels = renderer.points_to_pixels(1.0)
        figure: Any = self.figure
        sheet = _box(figure.bbox, pixels, inset=2)
        taken: list[tuple[Box, str]] = []
        panels = [(ax, [a for a in ax.artists if isinstance(a, Label) and a.text]) for ax in figure.axes]
        for ax, labels in panels:
            for text in (*ax.texts, ax.get_legend()):
                if text is not None and text.get_visible() and (name := getattr(text, "get_text", lambda: "legend")()):
                    self._claim(_text_box(text, renderer, pixels), name, taken, sheet)
            self._place_notes(_box(ax.bbox, pixels), labels, taken, sheet, renderer)
        for ax, labels in panels:
            if hung := [label for label in labels if label.kind == "label"]:
                self._place_labels(ax, hung, taken, sheet, renderer)

    def _place_notes(self, panel: Box, labels: list[Label], taken: list, sheet: Box, renderer: Any) -> None:
        left, bottom, right, top = panel
        stacked: dict[tuple[float, float], float] = {}
        for label in labels:
            if label.kind == "label":
                continue
            (u, v), (half_width, half_height) = label.at, label.half
            x, y = left + u * (right - left), bottom + v * (top - bottom)
            if label.kind == "caption":
                box = _inside(label.beside(x, y, *SIDES[label.side], label.gap), sheet)
            else:
                x += (1 - 2 * u) * (half_width + 4)
                y += (1 - 2 * v) * (half_height + 3) + stacked.get((u, v), 0) * (1 if v == 0 else -1)
                stacked[u, v] = stacked.get((u, v), 0) + 2 * half_height + 2
                box = _inside(label.beside(x, y, 0, 0, 0), sheet)
            self._claim(box, label.text, taken, sheet)
            _write(renderer, label, box, backed=label.kind == "note")

    def _place_labels(self, ax: Any, labels: list[Label], taken: list, sheet: Box, renderer: Any) -> None:
        pixels = renderer.points_to_pixels(1.0)
        page, segments = to_page(ax, pixels), _Segments(ax, pixels)
        frame = _box(ax.bbox, pixels, inset=1) if ax.axison else sheet
        for label in labels:
            x, y = page(label.at).tolist()
            if not (frame[0] - 3 <= x <= frame[2] + 3 and frame[1] - 3 <= y <= frame[3] + 3):
                # A graph cuts off what lies beyond its axes, and so its label too. A scene should hold everything.
                self.faults += [] if ax.axison else [f"{label.text!r} belongs to a point outside the frame"]
                continue
            box, further = _best(_candidates(label, x, y, page, frame), taken, segments, label.side)
            self._claim(box, label.text, taken, sheet)
            if further > _LEADER_FROM:
                end = (min(max(x, box[0]), box[2]), min(max(y, box[1]), box[3]))
                paint(renderer, Stroke(np.array([(x, y), end]), MUTED, 0.6), Affine2D().scale(pixels))
            _write(renderer, label, box, backed=segments.on_colour or segments.cross(box))

    def _claim(self, box: Box, text: str, taken: list[tuple[Box, str]], sheet: Box) -> None:
        self.faults += [f"{text!r} overlaps {name!r}" for other, name in taken if _overlap(box, other)]
        if box[0] < sheet[0] - 2 or box[1] < sheet[1] - 2 or box[2] > sheet[2] + 2 or box[3] > sheet[3] + 2:
            self.faults.append(f"{text!r} leaves the frame")
        taken.append((box, text))


class _Segments:
    """The firm lines of a panel, for testing many boxes against."""

    def __init__(self, ax: Any, pixels: float) -> None:
        strokes = (s for artist in ax.artists if isinstance(artist, Ink) for s in artist.drawn)
        lines = [piece for s in strokes if s.color is not None and s.width >= 1 for piece in _pieces(s)]
        lines += [line.get_transform().transform(line.get_xydata()) / pixels for line in ax.lines]
        points = joined(lines)
        self.on_colour = bool(ax.collections) or any(getattr(a, "banded", False) for a in ax.artists)
        self.middle, half = (points[1:] + points[:-1]).T / 2, (points[1:] - points[:-1]).T / 2
        self.half, self.size = half, np.abs(half)

    def cross(self, box: Box) -> bool:
        half_width, half_height = (box[2] - box[0]) / 2 - 1, (box[3] - box[1]) / 2 - 1
        dx, dy = self.middle[0] - (box[0] + box[2]) / 2, self.middle[1] - (box[1] + box[3]) / 2
        near = (np.abs(dx) <= half_width + self.size[0]) & (np.abs(dy) <= half_height + self.size[1])
        if not near.any():
            return False
        through = (
            np.abs(dx * self.half[1] - dy * self.half[0]) <= half_width * self.size[1] + half_height * self.size[0]
        )
        return bool((near & through).any())


def _pieces(stroke: Stroke) -> list[np.ndarray]:
    if stroke.codes is None:
        return [stroke.points]
    return [np.insert(stroke.points, np.flatnonzero(stroke.codes == Path.MOVETO), np.nan, axis=0)]


def _candidates(label: Label, x: float, y: float, page: Any, frame: Box) -> Iterator[tuple[Box, float, bool]]:
    """Boxes from the most wanted on, each with how far it has strayed and whether that is still near."""
    dx, dy = label.direction(page)
    if dx == dy == 0:
        yield _inside(label.beside(x, y, 0, 0, 0), frame), 0, True
        dy = 1
    for further in _FURTHER:
        for index, turn in enumerate(_TURNS):
            cos, sin = math.cos(turn), math.sin(turn)
            # A label that stands well off its point, as at an arrow's tail, pivots where it stands.
            stand_off = max(label.gap - 5, 0)
            pivot = (x + dx * stand_off, y + dy * stand_off)
            box = label.beside(*pivot, dx * cos - dy * sin, dx * sin + dy * cos, label.gap - stand_off + further)
            yield _inside(box, frame), further, further == 0 and index < _NEAR_TURNS


def _best(candidates: Iterator[tuple[Box, float, bool]], taken: list, lines: _Segments, side: Any) -> tuple[Box, float]:
    centred = isinstance(side, str) and side == "centre"
    first = free = None
    for box, further, near in candidates:
        first = first or (box, further)
        if free and not near:
            break
        if not any(_overlap(box, other) for other, _ in taken):
            if centred or not lines.cross(box):
                return box, further
            free = free or (box, further)
    assert first is not None
    return free or first


def _write(renderer: Any, label: Label, box: Box, *, backed: bool) -> None:
    pixels = renderer.points_to_pixels(1.0)
    left, bottom, right, top = label.box = box
    if backed:
        backing = np.array([(left, bottom), (right, bottom), (right, top), (left, top)])
        paint(renderer, Stroke(backing, None, fill="white", alpha=0.72), Affine2D().scale(pixels))
    size, x, y = label.size * pixels, (left + right) / 2 * pixels, (bottom + top) / 2 * pixels
    matrix = [[0, -size, x], [size, 0, y], [0, 0, 1]] if label.upright else [[size, 0, x], [0, size, y], [0, 0, 1]]
    path = label.outline.path
    letters = Stroke(np.asarray(path.vertices), None, fill=label.color, codes=np.asarray(path.codes))
    paint(renderer, letters, Affine2D(np.array(matrix, float)))


def _text_box(text: Any, renderer: Any, pixels: float) -> Box:
    from matplotlib.text import Text

    # An annotation's own extent takes in its arrow, which may rightly pass other labels.
    whole = text.get_window_extent(renderer)
    return _box(Text.get_window_extent(text, renderer) if isinstance(text, Text) else whole, pixels)


def _box(bbox: Any, pixels: float, inset: float = 0) -> Box:
    left, bottom, right, top = (bbox.extents / pixels).tolist()
    return left + inset, bottom + inset, right - inset, top - inset


def _inside(box: Box, frame: Box) -> Box:
    dx = max(frame[0] - box[0], min(0, frame[2] - box[2]))
    dy = max(frame[1] - box[1], min(0, frame[3] - box[3]))
    return box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] - 0.5 and b[0] < a[2] - 0.5 and a[1] < b[3] - 0.5 and b[1] < a[3] - 0.5
