"""How much of its panel a drawing uses, over all the frames of a sweep. No single frame can tell."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from mechlib.draw.kit.faults import drawn_box

_ENOUGH = 0.7


class Usage:
    """For each scene that is to scale, the box that holds every frame's marks, as shares of the panel."""

    def __init__(self) -> None:
        self._boxes: dict[int, np.ndarray] = {}

    def see(self, axes: list[Axes]) -> None:
        """Take in the frame that was drawn last."""
        for panel, ax in enumerate(axes, 1):
            if ax.get_aspect() != "auto" and (box := drawn_box(ax)) is not None:
                held = self._boxes.get(panel, box)
                self._boxes[panel] = np.array([np.minimum(held[0], box[0]), np.maximum(held[1], box[1])])

    def advice(self) -> Iterator[str]:
        """A sentence for each drawing that could be much larger and still hold its scale."""
        for panel, (low, high) in self._boxes.items():
            across, up = high - low
            if max(across, up) < _ENOUGH:
                yield f"panel {panel} uses only {across:.0%} of its width and {up:.0%} of its height, over all settings"
