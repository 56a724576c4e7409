"""What a section and a whole wing share: critical speeds, which are infinite when there is none."""

import math

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, positive, sign, tidy

NO_AILERON = "This needs an aileron. Add one with .aileron(...)."


def critical_speed(softening: Scalar, rho: Scalar) -> Scalar:
    """The speed at which the dynamic pressure is 1/softening."""
    softening, rho = alike(softening, rho)
    if sign(softening) in (-1, 0):
        return maths(rho).oo if is_symbolic(rho) else math.inf
    return tidy(maths(rho).sqrt(2 / (rho * softening)))


def is_finite(speed: Scalar) -> bool:
    """Whether there is such a speed."""
    return not (speed.is_infinite if is_symbolic(speed) else math.isinf(speed))


def below_divergence(V: object, divergence_speed: Scalar) -> Scalar:
    """An airspeed at which the wing has a stable twist."""
    speed = positive(V, "V", or_zero=True)
    if is_finite(divergence_speed) and sign(tidy(1 - speed / divergence_speed, 1)) in (-1, 0):
        raise ModelError(
            f"The wing diverges at V = {significant(divergence_speed)}, so it has no stable twist at "
            f"{significant(speed)}. Fly slower, or make it stiffer."
        )
    return speed
