"""Loads on a cantilever, and what they add up to at a cut."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, is_symbolic, scalar, sign, tidy
from mechlib.sections.thin.walls import Point

Ends = tuple[Scalar, Scalar]


@dataclass(frozen=True)
class Load:
    """Components along x and y at two ends: per unit length if ``spread``, or else forces at one station."""

    start: Scalar
    end: Scalar
    x: Ends = (0, 0)
    y: Ends = (0, 0)
    through: Point | None = None
    torque: Scalar = 0
    spread: bool = False

    def beyond(self, z: Scalar, sizes: Ends) -> Ends:
        """One component's force outboard of z, and its first moment about z, for a load that reaches z."""
        z, start, end, first, last = alike(z, self.start, self.end, *sizes)
        if not self.spread:
            return first, first * (end - z)
        if is_before(start, z):
            start, first = z, first + (last - first) * (z - start) / (end - start)
        force = (first + last) * (end - start) / 2
        return force, force * (start - z) + (first + 2 * last) * (end - start) ** 2 / 6


def order(a: Scalar, b: Scalar) -> int | None:
    """The sign of b - a, round-off aside, or None if it depends on the symbols."""
    return sign(b - a if is_symbolic(a, b) else tidy(b - a, 1e3 * max(abs(a), abs(b))))


def is_before(a: Scalar, b: Scalar) -> bool:
    """Whether station a lies inboard of station b."""
    way = order(a, b)
    if way is None:
        raise ModelError(
            f"Whether z = {a} lies inboard of z = {b} depends on the symbols. Use fractions of the length."
        )
    return way > 0


def two_ends(value: Any, name: str) -> Ends:
    if not isinstance(value, list | tuple):
        return (scalar(value, name),) * 2
    if len(value) != 2:
        raise ModelError(f"{name} must be one value, or a pair for the load's two ends, but it is {value!r}.")
    return scalar(value[0], name), scalar(value[1], name)


def resultants(loads: tuple[Load, ...], z: Scalar, length: Scalar) -> dict[str, Any]:
    """Sx, Sy, Mx, My, and a torque T that goes with the forces' acting ``through`` one point. A load at z counts."""
    lines = [load.through for load in loads if any(size != 0 for size in (*load.x, *load.y))]
    if None in lines and any(lines):
        raise ModelError("Some loads have a line of action and some have none. Give through=(x, y) to all or to none.")
    at = lines[0] if lines else None
    terms: dict[str, list[Scalar]] = {name: [0] for name in ("Sx", "Sy", "Mx", "My", "T")}
    for load in (load for load in loads if load.end == length or not is_before(load.end, z)):
        (Fx, moment_x), (Fy, moment_y) = load.beyond(z, load.x), load.beyond(z, load.y)
        arm_x, arm_y = (load.through.x - at.x, load.through.y - at.y) if at and load.through else (0, 0)
        torque = load.torque + Fy * arm_x - Fx * arm_y
        for name, value in zip(terms, (Fx, Fy, -moment_y, -moment_x, torque), strict=True):
            terms[name].append(value)
    return {name: total(values) for name, values in terms.items()} | {"through": at}


def total(terms: Any) -> Scalar:
    """A tidy sum, which is zero where its terms cancel to round-off."""
    values = alike(0, *terms)
    return tidy(sum(values), 0 if is_symbolic(*values) else 100 * max(map(abs, values)))
