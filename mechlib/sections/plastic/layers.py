"""One material of a section, and a stress in it that runs in straight lines from level to level.

Everything here is in heights: upwards from the section's normal centre, whatever its own axes.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, tidy

Integrals: TypeAlias = tuple[Scalar, Scalar, Scalar]
"""The integrals of 1, y and y² over an area."""

Profile: TypeAlias = tuple[tuple[Scalar, Scalar], ...]
"""(height, stress) from the bottom up. A repeated height makes a jump."""


class Layer:
    """The parts that share a modulus and a yield stress."""

    def __init__(self, whole: Any, indices: Sequence[int], sigma_yp: Scalar) -> None:
        self.indices, self.sigma_yp, self.judge = tuple(indices), sigma_yp, whole.judge
        self.section = whole._with(whole.parts[index] for index in indices)
        self.E, self._up, self._centre = whole.parts[indices[0]].modulus, whole.notation.up, whole.normal_centre
        self.bottom, self.top = (self.height(self.section.edge(it)) for it in ("bottom", "top"))
        self._known: dict[Scalar, Integrals] = {}

    def height(self, level: Scalar) -> Scalar:
        """A level in the section's own axes, as a height."""
        return self._up * (level - self._centre[1])

    def level(self, height: Scalar) -> Scalar:
        """The reverse."""
        return tidy(self._centre[1] + self._up * height, self.judge.size)

    @cached_property
    def whole(self) -> Integrals:
        return self._integrals(self.section)

    def below(self, height: Scalar) -> Integrals:
        """The integrals over the material below a height."""
        if self.judge.sign(height - self.bottom) <= 0:
            return 0, 0, 0
        if self.judge.sign(height - self.top) >= 0:
            return self.whole
        if (found := self._known.get(height)) is None:
            if len(self._known) > 64:
                self._known.clear()
            found = self._known[height] = self._integrals(self.section.below(self._centre[1] + self._up * height))
        return found

    def between(self, low: Scalar, high: Scalar) -> Integrals:
        (A, Q, I), (lower_A, lower_Q, lower_I) = self.below(high), self.below(low)
        return A - lower_A, Q - lower_Q, I - lower_I

    def _integrals(self, piece: Any) -> Integrals:
        parts = [part.region.moments.about(self._centre) for part in piece.parts]
        return sum(it.A for it in parts), self._up * sum(it.v for it in parts), sum(it.vv for it in parts)

    def pieces(self, profile: Profile) -> Iterator[tuple[Scalar, Scalar, Scalar, Scalar]]:
        """For each straight piece of a stress: its lower and upper heights, its force, and its sagging moment."""
        for (low, lower), (high, upper) in pairwise(profile):
            if self.judge.sign(high - low):
                (A, Q, I), gradient = self.between(low, high), (upper - lower) / (high - low)
                level = lower - gradient * low
                yield low, high, level * A + gradient * Q, -level * Q - gradient * I

    def strained(self, profile: Profile, kappa: Scalar, axis: Scalar, *, elastic: bool = False) -> Profile:
        """The stress after a further sagging curvature about a height. It stops at yield, unless told it is elastic."""
        trial = tuple((y, stress - self.E * kappa * (y - axis)) for y, stress in profile)
        if elastic:
            return trial
        points = [(trial[0][0], self._capped(trial[0][1]))]
        for (low, lower), (high, upper) in pairwise(trial):
            limits = [it for it in (-self.sigma_yp, self.sigma_yp) if self._side(lower, it) * self._side(upper, it) < 0]
            for limit in limits[::-1] if len(limits) == 2 and self._side(lower, upper) > 0 else limits:
                points.append((low + (high - low) * (limit - lower) / (upper - lower), limit))
            points.append((high, self._capped(upper)))
        return tuple(points)

    def yielded(self, lower: Scalar, upper: Scalar) -> int:
        """1 if a piece with these stresses at its ends is at yield in tension, -1 in compression, or else 0."""
        return next((it for it in (1, -1) if lower == upper == it * self.sigma_yp), 0)

    def _side(self, stress: Scalar, limit: Scalar) -> int:
        return self.judge.sign(stress - limit, 1e-3 * self.sigma_yp)

    def _capped(self, stress: Scalar) -> Scalar:
        limit = self.sigma_yp
        return limit if self._side(stress, limit) >= 0 else -limit if self._side(stress, -limit) <= 0 else stress


def layers_of(section: Any, sigma_yp: Any) -> list[Layer]:
    """A section's materials, from one yield stress or from one for each part."""
    stresses = dict.fromkeys(range(len(section.parts)), sigma_yp)
    if isinstance(sigma_yp, Mapping):
        stresses = {index: stress for which, stress in sigma_yp.items() for index in section.select(which)}
    groups: dict[tuple[Scalar, Scalar], list[int]] = {}
    for index, part in enumerate(section.parts):
        if index not in stresses:
            raise ModelError(f"Part {part.label or index + 1} has no yield stress. Give one for every part.")
        groups.setdefault((part.modulus, stresses[index]), []).append(index)
    return [Layer(section, indices, stress) for (_, stress), indices in groups.items()]
