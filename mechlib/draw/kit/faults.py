"""What can be seen to be wrong in a panel that has been drawn, its labels' places aside."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from mechlib.draw.kit.ink import Ink
from mechlib.draw.kit.placing import Label
from mechlib.draw.kit.space import SURFACE


def panel_faults(ax: Any, panel: int) -> Iterator[str]:
    """Marks beyond the frame, a surface that is cut off, and values that are not numbers."""
    page = ax.figure.get_size_inches() * 72
    if any((points < -1).any() or (points > page + 1).any() for points in _marks(ax)):
        yield f"the drawing in panel {panel} leaves the frame"
    low, high = ax.bbox.get_points() * 72 / ax.figure.dpi
    if any((points < low - 1).any() or (points > high + 1).any() for points in _surfaces(ax)):
        yield f"the surface in panel {panel} is cut off by the panel's edge"
    texts = [a.text for a in ax.artists if isinstance(a, Label)] + [text.get_text() for text in ax.texts]
    yield from (f"{text!r} is not a number" for text in texts if re.search(r"\b(nan|inf)\b", text))
    if any(np.isnan(np.asarray(line.get_xydata())).any() for line in ax.lines):
        yield f"a curve in panel {panel} holds NaN"


def drawn_box(ax: Any) -> np.ndarray | None:
    """The corners of all that the kit drew in a scene, as shares of the panel, or None if that tells nothing."""
    boxes = [np.reshape(a.box, (2, 2)) for a in ax.artists if isinstance(a, Label) and a.kind == "label" and a.box]
    marks = [points for points in (*_marks(ax), *_surfaces(ax)) if np.isfinite(points).any()]
    if ax.axison or not marks:
        return None
    points, (low, high) = np.concatenate([*marks, *boxes]), ax.bbox.get_points() * 72 / ax.figure.dpi
    return (np.array([np.nanmin(points, axis=0), np.nanmax(points, axis=0)]) - low) / (high - low)


def _marks(ax: Any) -> list[np.ndarray]:
    return [stroke.points for a in ax.artists if isinstance(a, Ink) and not a.clipped for stroke in a.drawn]


def _surfaces(ax: Any) -> list[np.ndarray]:
    sheets = [[path.vertices for path in it.get_paths()] for it in ax.collections if it.get_label() == SURFACE]
    return [ax.transData.transform(np.concatenate(sheet)) * 72 / ax.figure.dpi for sheet in sheets if sheet]
