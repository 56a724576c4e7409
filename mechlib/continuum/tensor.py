"""The symmetric 2x2 tensor: one transformation and one Mohr circle for stress, strain, second moments and plates."""

import math
from dataclasses import dataclass

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, radians, scalar, sign, store, tidy


@dataclass(frozen=True, repr=False)
class Tensor2(Result):
    """The tensor [[xx, xy], [xy, yy]]. Angles are in radians, from the first axis towards the second.

    >>> tensor = Tensor2(7, 1, 4)
    >>> tensor.major, tensor.minor, tensor.radius
    (9.0, -1.0, 5.0)
    """

    xx: Scalar = quantity("")
    yy: Scalar = quantity("")
    xy: Scalar = quantity("", default=0)

    def __post_init__(self) -> None:
        xx, yy, xy = alike(*(scalar(getattr(self, name), name) for name in ("xx", "yy", "xy")))
        store(self, xx=xx, yy=yy, xy=xy)

    @property
    def _scale(self) -> float:
        return 0.0 if is_symbolic(self.xx) else max(abs(self.xx), abs(self.yy), abs(self.xy))

    @property
    def centre(self) -> Scalar:
        """The centre of the Mohr circle: the mean direct component, the same on all axes."""
        return tidy((self.xx + self.yy) / 2, self._scale)

    @property
    def radius(self) -> Scalar:
        """The radius of the Mohr circle: the greatest shear component."""
        return tidy(maths(self.xx).sqrt((self.xx - self.yy) ** 2 + 4 * self.xy**2) / 2, self._scale)

    @property
    def major(self) -> Scalar:
        """The greater principal value."""
        return tidy(self.centre + self.radius, self._scale)

    @property
    def minor(self) -> Scalar:
        """The lesser principal value."""
        return tidy(self.centre - self.radius, self._scale)

    @property
    def angle(self) -> Scalar:
        """The direction of the major value, in (-pi/2, pi/2]. It is zero where every direction is principal."""
        rise, run = tidy(2 * self.xy, self._scale), tidy(self.xx - self.yy, self._scale)
        return rise if rise == 0 and run == 0 else maths(rise).atan2(rise, run) / 2

    @property
    def pole(self) -> tuple[Scalar, Scalar]:
        """The pole as (direct, shear), on a Mohr diagram whose shear axis points down the page.

        A line from the pole in any direction meets the circle at the components for that direction.
        """
        return self.yy, self.xy

    def rotated(self, angle: Scalar) -> "Tensor2":
        """The components on axes turned through the angle."""
        xx, yy, xy, angle = alike(self.xx, self.yy, self.xy, radians(angle, "The angle"))
        cos, sin = maths(angle).cos(2 * angle), maths(angle).sin(2 * angle)
        mean, swing = (xx + yy) / 2, (xx - yy) / 2 * cos + xy * sin
        turned = (mean + swing, mean - swing, xy * cos - (xx - yy) / 2 * sin)
        return Tensor2(*(tidy(value, self._scale) for value in turned))

    def directions_with(self, direct: Scalar) -> tuple[Scalar, Scalar]:
        """The two directions, in (-pi/2, pi/2], whose direct component has the given value."""
        direct, centre, radius, angle = alike(scalar(direct, "The value"), self.centre, self.radius, self.angle)
        if radius == 0:
            raise ModelError(f"Every direction has the same direct value, {centre}, so none can be singled out.")
        cosine = (direct - centre) / radius
        if sign(tidy(1 - cosine**2, 1.0)) == -1:
            raise ModelError(f"No direction has the value {direct}: it must lie from {self.minor} to {self.major}.")
        half = maths(cosine).acos(cosine if is_symbolic(cosine) else max(-1.0, min(1.0, cosine))) / 2
        first, second = _within_half_turn(angle - half), _within_half_turn(angle + half)
        return (second, first) if sign(first - second) == 1 else (first, second)

    def __add__(self, other: "Tensor2") -> "Tensor2":
        terms = alike(self.xx, self.yy, self.xy, other.xx, other.yy, other.xy)
        scale = max(self._scale, other._scale)
        return Tensor2(*(tidy(a + b, scale) for a, b in zip(terms[:3], terms[3:], strict=True)))

    def __mul__(self, factor: Scalar) -> "Tensor2":
        xx, yy, xy, factor = alike(self.xx, self.yy, self.xy, scalar(factor, "The factor"))
        return Tensor2(xx * factor, yy * factor, xy * factor)

    __rmul__ = __mul__


def _within_half_turn(angle: Scalar) -> Scalar:
    if getattr(angle, "free_symbols", None):
        return angle
    turns = math.ceil(float(angle) / math.pi - 0.5 - 1e-9)
    return tidy(angle - turns * maths(angle).pi, 1.0)
