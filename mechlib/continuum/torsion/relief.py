"""Contours of a height that is level along the boundary, so that every one is a closed loop."""

import numpy as np


class Relief:
    """Heights at the corners of triangles."""

    def __init__(self, points: np.ndarray, triangles: np.ndarray, heights: np.ndarray) -> None:
        first, second = (points[triangles[:, 1:]] - points[triangles[:, :1]]).transpose(1, 2, 0)
        anticlockwise = first[0] * second[1] > first[1] * second[0]
        self._points, self._heights = points, heights
        self._triangles = np.where(anticlockwise[:, None], triangles, triangles[:, ::-1])
        self._lowest, self._highest = heights[triangles].min(axis=1), heights[triangles].max(axis=1)

    def contour(self, level: float) -> list[np.ndarray]:
        """The loops at this height, with the higher ground on their left."""
        starts = self._triangles[(self._lowest <= level) & (self._highest > level)]
        ends, count = starts[:, [1, 2, 0]], len(self._points)
        above, next_above = self._heights[starts] > level, self._heights[ends] > level
        # Each of these triangles has one side that falls through the level and one that rises.
        falling, rising = above & ~next_above, next_above & ~above
        high, low = starts[falling], ends[falling]
        share = (self._heights[high] - level) / (self._heights[high] - self._heights[low])
        crossings = self._points[high] + share[:, None] * (self._points[low] - self._points[high])
        index = {side: place for place, side in enumerate((high * count + low).tolist())}
        following = dict(enumerate(index.get(side, -1) for side in (ends[rising] * count + starts[rising]).tolist()))
        loops = []
        while following:
            loop = [next(iter(following))]
            while (place := following.pop(loop[-1])) in following:
                loop.append(place)
            loops.append(crossings[loop])
        return loops
