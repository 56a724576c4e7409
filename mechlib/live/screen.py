"""The one Image widget that a figure's frames go to."""

import asyncio

import ipywidgets as widgets
import traitlets

from mechlib.draw.canvas import DPI, Canvas, encode
from mechlib.draw.picture import drawing_lock
from mechlib.live.looks import dressed

REST_SECONDS = 0.3


class _Image(widgets.Image):
    # The front end reads a description before it sets the tooltip, which is the picture's alternative text.
    description = traitlets.Unicode("").tag(sync=True)


class Screen:
    """Shows a quick frame at once, and the same frame sharp and lossless when no other has followed."""

    def __init__(self, canvas: Canvas, still: bytes, alt: str) -> None:
        self._canvas = canvas
        self._timer: asyncio.TimerHandle | None = None
        # Width and height fix the shape before any frame is decoded, so the page never jumps.
        width, height = (round(side * DPI) for side in canvas.sheet.size)
        self.widget = dressed(
            _Image,
            value=still,
            format="png",
            width=width,
            height=height,
            tooltip=alt,
            layout={"align_self": "flex-start"},
        )
        self.widget.add_class("mechlib-picture")

    def show(self, jpeg: bytes) -> None:
        self.stop()
        self._send(jpeg, "jpeg")
        try:
            self._timer = asyncio.get_running_loop().call_later(REST_SECONDS, self.sharpen)
        except RuntimeError:
            self.sharpen()

    def sharpen(self) -> None:
        with drawing_lock:
            self._send(encode(self._canvas.image(2), "png"), "png")

    def stop(self) -> None:
        if self._timer:
            self._timer.cancel()

    def _send(self, data: bytes, kind: str) -> None:
        with self.widget.hold_sync():
            self.widget.format, self.widget.value = kind, data
