"""Finding room for labels: inside the frame, clear of each other, and off the lines where possible."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from mechlib.draw.kit.clearing import content
from mechlib.draw.kit.glyphs import outline
from mechlib.draw.kit.ink import Quiet, heading
from mechlib.draw.kit.obstacles import Obstacles
from mechlib.draw.kit.pen import Box, Pen, Stroke
from mechlib.draw.kit.style import INK, MUTED, TEXT_SIZE, Color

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
        dx, dy = SIDES[self.side] if isinstance(self.side, str) else heading(page, self.at, self.side).tolist()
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
        figure: Any = self.figure
        self.draw_with([(ax, Pen(renderer, ax), content(ax)) for ax in figure.axes])

    def draw_with(self, panels: list[tuple[Any, Pen, list[Any]]]) -> None:
        """Each panel comes with its pen and its artists."""
        self.faults = []
        taken: list[tuple[Box, str]] = []
        for ax, pen, artists in panels:
            sheet = _box(ax.figure.figure.bbox, pen.pixels, inset=2)
            for text in (*ax.texts, ax.get_legend()):
                if text is not None and text.get_visible() and (name := getattr(text, "get_text", lambda: "legend")()):
                    self._claim(_text_box(text, pen.renderer, pen.pixels), name, taken, sheet)
            self._place_notes(pen, [a for a in artists if isinstance(a, Label) and a.text], taken, sheet)
        for ax, pen, artists in panels:
            if hung := [a for a in artists if isinstance(a, Label) and a.text and a.kind == "label"]:
                self._place_labels(ax, pen, hung, Obstacles(artists, pen.pixels), taken, sheet)

    def _place_notes(self, pen: Pen, labels: list[Label], taken: list, sheet: Box) -> None:
        left, bottom, right, top = pen.panel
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
            _write(pen, label, box, backed=label.kind == "note")

    def _place_labels(self, ax: Any, pen: Pen, labels: list[Label], lines: Obstacles, taken: list, sheet: Box) -> None:
        page, frame = pen.page, _box(ax.bbox, pen.pixels, inset=1) if ax.axison else sheet
        for label in labels:
            x, y = page(label.at).tolist()
            if not (frame[0] - 3 <= x <= frame[2] + 3 and frame[1] - 3 <= y <= frame[3] + 3):
                # A graph cuts off what lies beyond its axes, and so its label too. A scene should hold everything.
                self.faults += [] if ax.axison else [f"{label.text!r} belongs to a point outside the frame"]
                continue
            box, further = _best(_candidates(label, x, y, page, frame), taken, lines, label.side)
            self._claim(box, label.text, taken, sheet)
            if further > _LEADER_FROM:
                end = (min(max(x, box[0]), box[2]), min(max(y, box[1]), box[3]))
                pen.stroke(Stroke(np.array([(x, y), end]), MUTED, 0.6))
            _write(pen, label, box, backed=lines.on_colour or lines.cross(box))

    def _claim(self, box: Box, text: str, taken: list[tuple[Box, str]], sheet: Box) -> None:
        self.faults += [f"{text!r} overlaps {name!r}" for other, name in taken if _overlap(box, other)]
        if box[0] < sheet[0] - 2 or box[1] < sheet[1] - 2 or box[2] > sheet[2] + 2 or box[3] > sheet[3] + 2:
            self.faults.append(f"{text!r} leaves the frame")
        taken.append((box, text))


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


def _best(candidates: Iterator[tuple[Box, float, bool]], taken: list, lines: Obstacles, side: Any) -> tuple[Box, float]:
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


def _write(pen: Pen, label: Label, box: Box, *, backed: bool) -> None:
    left, bottom, right, top = label.box = box
    if backed:
        backing = np.array([(left, bottom), (right, bottom), (right, top), (left, top)])
        pen.stroke(Stroke(backing, None, fill="white", alpha=0.72))
    size, x, y = (pen.pixels * length for length in (label.size, (left + right) / 2, (bottom + top) / 2))
    matrix = [[0, -size, x], [size, 0, y], [0, 0, 1]] if label.upright else [[size, 0, x], [0, size, y], [0, 0, 1]]
    pen.fill(label.outline.path, matrix, label.color)


def _text_box(text: Any, renderer: Any, pixels: float) -> Box:
    from matplotlib.text import Text

    # An annotation's own extent takes in its arrow, which may rightly pass other labels.
    whole = text.get_window_extent(renderer)
    return _box(Text.get_window_extent(text, renderer) if isinstance(text, Text) else whole, pixels)


def _box(bbox: Any, pixels: float, inset: float = 0) -> Box:
    left, bottom, right, top = (bbox.get_points().ravel() / pixels).tolist()
    return left + inset, bottom + inset, right - inset, top - inset


def _inside(box: Box, frame: Box) -> Box:
    dx = max(frame[0] - box[0], min(0, frame[2] - box[2]))
    dy = max(frame[1] - box[1], min(0, frame[3] - box[3]))
    return box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] - 0.5 and b[0] < a[2] - 0.5 and a[1] < b[3] - 0.5 and b[1] < a[3] - 0.5
