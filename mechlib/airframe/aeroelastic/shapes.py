"""Solutions of t'' + mu t = -load along 0 <= x <= 1, with t(0) = 0 and t'(1) = 0.

They are built from cos(sqrt(mu) x) and its repeated integrals, which pass smoothly through mu = 0 into hyperbolic
functions. So one set of formulas serves an aerodynamic centre ahead of, on or behind the flexural axis.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, maths, sign

LEAST_MU = -1e5
"""Below this, products of hyperbolic cosines overflow."""

_SERIES_TERMS = 9


@dataclass(frozen=True)
class Shapes:
    """The shapes for mu = (lambda s)². Positions are scalars or arrays."""

    mu: Scalar

    def __post_init__(self) -> None:
        if not is_symbolic(self.mu) and self.mu < LEAST_MU:
            raise ModelError("The wing is far too flexible for this speed. Check GJ, V and their units.")

    def integral(self, times: int, x: Any) -> Any:
        """cos(sqrt(mu) x), integrated so many times from zero."""
        mu = self.mu
        x = exact(x) if is_symbolic(mu) else x
        if mu == 0 or (not is_symbolic(mu) and abs(mu) < 1):
            # The closed forms lose their digits here.
            terms = range(1 if mu == 0 else _SERIES_TERMS)
            return sum((-mu) ** k * x ** (2 * k + times) / math.factorial(2 * k + times) for k in terms)
        if times > 1:
            return (x ** (times - 2) / math.factorial(times - 2) - self.integral(times - 2, x)) / mu
        of = maths(mu, x) if is_symbolic(mu, x) else np
        size, even, odd = (-mu, of.cosh, of.sinh) if sign(mu) == -1 else (mu, of.cos, of.sin)
        root = of.sqrt(size)
        return odd(root * x) / root if times else even(root * x)

    def under_uniform(self, x: Any, times: int = 0) -> Any:
        """The shape under a load of 1, integrated so many times from x to the tip."""
        F = self.integral
        return (F(2, 1) * (1 - x) ** times / math.factorial(times) - F(times + 2, 1 - x)) / F(0, 1)

    def under_ramp(self, x: Any) -> Any:
        """The shape under a load of x."""
        F = self.integral
        return (x * F(2, 1) - F(3, x)) / F(0, 1)

    def under_step(self, start: Scalar, x: Any, beyond: Any) -> Any:
        """The shape under a load of 1 from ``start`` to the tip. ``beyond`` says whether x lies past the start."""
        F = self.integral
        inner, outer = F(1, 1 - start) * F(1, x), F(2, 1) - F(2, 1 - x) - F(2, start) * F(0, 1 - x)
        return (np.where(beyond, outer, inner) if np.ndim(beyond) else outer if beyond else inner) / F(0, 1)

    def patch_moment(self, start: Scalar, end: Scalar) -> Scalar:
        """The integral of x t under a load of 1 from start to end, times cos(sqrt(mu)), which keeps it finite."""
        F = self.integral
        return F(2, 1) * (end**2 - start**2) / 2 - F(4, end) + F(4, start)
