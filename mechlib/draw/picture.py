"""A drawing that does not move."""

import threading
from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.draw.canvas import DPI, Canvas, Sheet

FILE_KINDS = ("png", "svg", "pdf")

drawing_lock = threading.RLock()
"""Sliders are served on a thread of their own while a cell runs, and matplotlib's fonts cannot be shared."""


@internal("still")
class Picture:
    """What a function draws on its panels. It shows in a notebook, and ``alt`` describes it in a sentence.

    ``panels`` is how many stand side by side, or a plan such as "AB;CC". ``size`` is in inches.

    >>> from mechlib import draw
    >>> def span(ax):
    ...     draw.scene(ax)
    ...     draw.line(ax, [(0, 0), (4, 0)])
    ...     draw.pin(ax, (0, 0))
    >>> Picture(span, alt="A bar on a pin.", size=(4, 2)).png()[1:4]
    b'PNG'
    """

    def __init__(
        self,
        paint: Callable[..., Any],
        *,
        alt: str,
        panels: int | str = 1,
        size: tuple[float, float] = (9, 4),
        widths: Sequence[float] | None = None,
        heights: Sequence[float] | None = None,
    ) -> None:
        self.alt, self._paint, self._sheet = alt, paint, Sheet(panels, size, widths, heights)

    @cached_property
    def _canvas(self) -> Canvas:
        canvas = Canvas(self._sheet)
        canvas.paint(self._paint)
        return canvas

    def png(self, scale: float = 2) -> bytes:
        """A small PNG of 100 pixels to the inch, times the scale."""
        with drawing_lock:
            return self._canvas.still(scale, small=True)

    def still(self) -> bytes:
        """The PNG that a notebook shows: the same pixels, less tightly packed."""
        with drawing_lock:
            return self._canvas.still()

    def svg(self) -> str:
        """The picture as SVG, with its text as outlines."""
        with drawing_lock:
            return self._canvas.export("svg").decode()

    def faults(self) -> list[str]:
        """Labels that collide, marks that leave the frame and values that are not numbers."""
        with drawing_lock:
            self._canvas.image()
            return self._canvas.faults()

    def save(self, path: str | Path) -> Path:
        """Write a .png, .svg or .pdf file and return its path. If the name is taken, a number is added to it."""
        with drawing_lock:
            return save_canvas(self._canvas, Path(path))

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return {"image/png": self.still(), "text/plain": self.alt}, still_metadata(self._sheet.size, self.alt)

    def __repr__(self) -> str:
        return f"Picture({self.alt!r})"


def still_metadata(size: tuple[float, float], alt: str) -> dict[str, Any]:
    """What a notebook needs to show a double-resolution PNG at its true width."""
    return {"image/png": {"width": round(size[0] * DPI), "alt": alt}}


def save_canvas(canvas: Canvas, path: Path) -> Path:
    """Write the painted frame under the name, or the first numbered one that is free."""
    kind = path.suffix.lower().lstrip(".")
    if kind not in FILE_KINDS:
        raise ModelError(f"A figure is saved as .png, .svg or .pdf, but {path.name!r} is none of these.")
    data, target, count = canvas.export(kind), path, 1
    path.parent.mkdir(parents=True, exist_ok=True)
    while True:
        try:
            with target.open("xb") as file:
                file.write(data)
            return target
        except FileExistsError:
            count += 1
            target = path.with_stem(f"{path.stem}_{count}")
