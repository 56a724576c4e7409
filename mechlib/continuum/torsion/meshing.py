"""Triangles for a polygon with holes: graded points, Delaunay's rule, and a check that no side is cut across."""

from collections.abc import Callable
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError

_MOST_POINTS = 40_000
_TOO_FINE = (
    "The section is too slender or too finely detailed to mesh. For thin walls use ThinWalled; otherwise leave out "
    "the smallest features."
)
Sizes = Callable[[np.ndarray], np.ndarray]


def one_piece(shape: Any) -> Any:
    """A shapely polygon without needless corners, running anticlockwise round its material."""
    import shapely

    pieces = shapely.get_parts(shape)
    if len(pieces) != 1:
        raise ModelError(
            f"The section is in {len(pieces)} separate pieces. Join them, or twist each on its own and add up their J."
        )
    polygon = shapely.orient_polygons(pieces[0].simplify(1e-9 * pieces[0].length))
    rings = [polygon.exterior, *polygon.interiors]
    if any(ring.intersects(other) for count, ring in enumerate(rings) for other in rings[:count]):
        raise ModelError("A hole touches the outline or another hole at a point. Leave a wall there, or open a gap.")
    return polygon


def triangulate(polygon: Any, divisions: float = 5) -> tuple[np.ndarray, np.ndarray]:
    """Points and triangles, about ``divisions`` across a compact section, and smaller near its short sides."""
    import shapely

    rings = [np.array(ring.coords) for ring in (polygon.exterior, *polygon.interiors)]
    sides = np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])
    size = _size_rule(sides, min(polygon.area**0.5, 10 * polygon.area / polygon.length) / divisions)
    while (long := _lengths(sides) > 1.3 * size(sides.mean(axis=1))).any():
        sides = _halved(sides, long)
    shapely.prepare(polygon)
    inner = _inner_points(polygon, size)
    for _ in range(30):
        points, triangles, missing = _delaunay(sides, inner)
        if not missing.any():
            first, second = (points[triangles[:, 1:]] - points[triangles[:, :1]]).transpose(1, 2, 0)
            solid = abs(first[0] * second[1] - first[1] * second[0]) > 1e-9 * (first**2 + second**2).sum(axis=0)
            kept = triangles[solid & shapely.contains_xy(polygon, *points[triangles].mean(axis=1).T)]
            used, renumbered = np.unique(kept, return_inverse=True)
            return points[used], renumbered.reshape(-1, 3)
        sides = _halved(sides, missing)
    raise ModelError(_TOO_FINE)


def _lengths(sides: np.ndarray) -> np.ndarray:
    return np.hypot(*(sides[:, 1] - sides[:, 0]).T)


def _size_rule(sides: np.ndarray, greatest: float) -> Sizes:
    from scipy.spatial import KDTree

    short = sides[_lengths(sides) < greatest]
    if not len(short):
        return lambda points: np.full(len(points), greatest)
    tree, lengths = KDTree(short.mean(axis=1)), _lengths(short)

    def size(points: np.ndarray) -> np.ndarray:
        distance, nearest = tree.query(points)
        return np.minimum(greatest, lengths[nearest] + 0.7 * distance)

    return size


def _halved(sides: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    if len(sides) > _MOST_POINTS / 4:
        raise ModelError(_TOO_FINE)
    starts, ends = sides[chosen].transpose(1, 0, 2)
    middles = (starts + ends) / 2
    return np.concatenate([sides[~chosen], np.stack([starts, middles], axis=1), np.stack([middles, ends], axis=1)])


def _inner_points(polygon: Any, size: Sizes) -> np.ndarray:
    """The centres of a quadtree's cells, clear of the boundary."""
    import shapely

    low, high = np.reshape(polygon.bounds, (2, 2))
    cells, side, found, boundary = ((low + high) / 2)[None], float((high - low).max()), [], polygon.boundary
    while len(cells):
        if len(cells) > _MOST_POINTS:
            raise ModelError(_TOO_FINE)
        inside, clear = shapely.contains_xy(polygon, *cells.T), shapely.distance(boundary, shapely.points(cells))
        small = side <= 1.4 * size(cells)
        found.append(cells[small & inside & (clear > 0.4 * side)])
        parents, side = cells[~small & (inside | (clear < 0.71 * side))], side / 2
        cells = (parents[:, None] + side / 2 * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])).reshape(-1, 2)
    return np.concatenate(found)


def _delaunay(sides: np.ndarray, inner: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Points, triangles, and which sides of the boundary are not among the triangles' own."""
    from scipy.spatial import Delaunay

    corners, index = np.unique(sides[..., 0] + 1j * sides[..., 1], return_inverse=True)
    points = np.concatenate([np.column_stack([corners.real, corners.imag]), inner])
    # Four far points keep the boundary off the convex hull, where round-off would make slivers of straight sides.
    centre, reach = points.mean(axis=0), np.ptp(points, axis=0).max()
    frame = 3 * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
    triangles = Delaunay(np.concatenate([(points - centre) / reach, frame])).simplices.astype(np.int64)
    triangles = triangles[triangles.max(axis=1) < len(points)]

    def keys(pairs: np.ndarray) -> np.ndarray:
        return pairs.min(axis=-1) * len(points) + pairs.max(axis=-1)

    return points, triangles, ~np.isin(keys(index.reshape(-1, 2)), keys(triangles[:, [[0, 1], [1, 2], [0, 2]]]))
