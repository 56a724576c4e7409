"""Showing widgets so that a saved notebook keeps their pictures, and a cell run twice leaves nothing behind."""

import gc
import os
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets
from IPython import get_ipython
from IPython.display import display

from mechlib.draw.picture import still_metadata
from mechlib.live.looks import is_shared
from mechlib.live.saving import MARK, WIDGET_VIEW

# For each cell, the run that last showed something there and how to close what it showed.
_shown: dict[str, tuple[str | None, list[Callable[[], None]]]] = {}


def in_kernel() -> bool:
    """Whether there is a front end that can show widgets."""
    return hasattr(get_ipython(), "kernel")


if in_kernel():
    # What is loaded by now stays for good. Searching it for garbage would stall a cell or a slider for 0.1 s at a time.
    gc.freeze()


def show(
    widget: widgets.Widget | None,
    *,
    text: str,
    markdown: str | None = None,
    png: bytes | None = None,
    size: tuple[float, float] = (9, 4),
    on_close: Callable[[], None] | None = None,
) -> None:
    """Display a widget together with what stands in for it once the kernel has gone.

    A saved notebook shows the Markdown or else the PNG (``size`` is its size in inches), so show a statement and its
    sketch as two widgets. nbval compares the text and the Markdown. When the cell is run again the widget and all
    within it are closed, and ``on_close`` is called.
    """
    data: dict[str, Any] = {"text/plain": text}
    metadata: dict[str, Any] = {}
    if markdown is not None:
        data["text/markdown"] = markdown
    if png is not None:
        data["image/png"] = png
        metadata = still_metadata(size, text.partition("\n")[0])
    closers = _closers_of_this_run(fallback=text)
    if widget is not None:
        data[WIDGET_VIEW] = {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}
        metadata[MARK] = "live"
        _answer_while_busy(widget)
        closers.append(lambda: close(widget))
    if on_close:
        closers.append(on_close)
    display(data, metadata=metadata, raw=True)


def _answer_while_busy(widget: widgets.Widget) -> None:
    # ipykernel 7.4 hands a widget's messages to the shell that made it, where they would wait for a running cell.
    if hasattr(widget.comm, "_reply_subshell_for"):
        widget.comm._reply_subshell_for = lambda data, asked_for: asked_for
    for child in getattr(widget, "children", ()):
        _answer_while_busy(child)


def _closers_of_this_run(fallback: str) -> list[Callable[[], None]]:
    request = get_ipython().kernel.get_parent() if in_kernel() else {}
    if "VOILA_KERNEL_ID" in os.environ:
        return []  # slides run each cell once
    # Front ends that do not name the cell are taken to re-run it when the same text is shown again.
    cell = request.get("metadata", {}).get("cellId") or fallback
    run = request.get("header", {}).get("msg_id")
    earlier_run, closers = _shown.get(cell, (run, []))
    if run is None or earlier_run != run:
        while closers:
            closers.pop()()
    _shown[cell] = (run, closers)
    return closers


def close(widget: widgets.Widget) -> None:
    """Close a widget with its children and its own layout and style. ipywidgets holds on to any that stays open."""
    parts = (*getattr(widget, "children", ()), getattr(widget, "layout", None), getattr(widget, "style", None))
    widget.unobserve_all()
    widget.close()
    for part in parts:
        if isinstance(part, widgets.Widget) and not is_shared(part):
            close(part)
