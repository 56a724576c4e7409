"""Flexural, torsional and coupled buckling of a thin-walled column that is loaded through its centroid."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, positive, sign, tidy
from mechlib.core.tables import Row

END_FACTORS = {"pinned": 1, "fixed": 0.5, "cantilever": 2, "fixed-pinned": 0.699155659642841}


class SectionMode(NamedTuple):
    """The movement of the shear centre, and the anticlockwise twist."""

    u: float
    v: float
    theta: float


@dataclass(frozen=True, repr=False, eq=False)
class SectionBuckling(Result):
    """P_xx and P_yy are buckling loads only if x and y are principal axes. ``load`` is always the true one."""

    section: Any
    effective_length: Scalar
    torsion_length: Scalar
    P_xy: Scalar
    x_s: Scalar = quantity("L", "shear centre, from the centroid")
    y_s: Scalar = quantity("L")
    I_0: Scalar = quantity("L^4", "polar second moment about the shear centre")
    P_xx: Scalar = quantity("F", "bending about x alone")
    P_yy: Scalar = quantity("F", "bending about y alone")
    P_theta: Scalar = quantity("F", "twisting alone")

    _steps = "mechlib.steps.section_buckling:section_steps"
    _figure = "mechlib.draw.columns:section_figure"

    @cached_property
    def loads(self) -> tuple[Scalar, ...]:
        """The three buckling loads: lowest first or, with symbols, the uncoupled one and then the lesser of a pair."""
        if not is_symbolic(self.P_theta):
            return tuple(self._solved[0].tolist())
        polar, P_theta = self.I_0 / self.section.A, self.P_theta
        if self.x_s == 0 and self.y_s == 0:
            return (P_theta, *_pair(self.P_xx, self.P_yy, 1, self.P_xy**2))
        if self.P_xy == 0 and self.y_s == 0:
            return (self.P_yy, *_pair(self.P_xx, P_theta, 1 - self.x_s**2 / polar))
        if self.P_xy == 0 and self.x_s == 0:
            return (self.P_xx, *_pair(self.P_yy, P_theta, 1 - self.y_s**2 / polar))
        raise ModelError("With no symmetry about x, y or a point, the loads are the roots of a cubic. Give numbers.")

    @property
    def load(self) -> Scalar:
        """The buckling load."""
        if not is_symbolic(self.P_theta):
            return self.loads[0]
        alone, *pair = self.loads
        candidates = [alone, *pair] if self.x_s == self.y_s == self.P_xy == 0 else [alone, pair[0]]
        return maths(alone).Min(*candidates, evaluate=not alone.free_symbols)

    @property
    def modes(self) -> tuple[SectionMode, ...]:
        """How the section moves at each load, scaled so that its root-mean-square movement is 1."""
        if is_symbolic(self.P_theta):
            raise ModelError("A buckled shape needs numbers for the section and the length.")
        return self._solved[1]

    @property
    def kind(self) -> str:
        """How it buckles: "flexural", "torsional" or "flexural-torsional"."""
        u, v, theta = self.modes[0]
        return "flexural" if not theta else "flexural-torsional" if u or v else "torsional"

    @cached_property
    def _solved(self) -> tuple[np.ndarray, tuple[SectionMode, ...]]:
        radius = (self.I_0 / self.section.A) ** 0.5
        x, y = self.x_s / radius, self.y_s / radius
        stiffness = np.array([[self.P_yy, self.P_xy, 0], [self.P_xy, self.P_xx, 0], [0, 0, self.P_theta]])
        basis = np.linalg.inv(np.linalg.cholesky([[1, 0, y], [0, 1, -x], [y, -x, 1]])).T
        loads, vectors = np.linalg.eigh(basis.T @ stiffness @ basis)
        shapes = [np.where(abs(it) > 1e-8, it, 0) for it in (basis @ vectors).T]
        shapes = [it * np.sign(it[2] or it[0] or it[1]) / [1, 1, radius] + 0.0 for it in shapes]
        return np.maximum(loads, 0), tuple(SectionMode(*it.tolist()) for it in shapes)

    def _rows(self) -> list[Row]:
        if is_symbolic(self.P_theta):
            return super()._rows()
        return [*super()._rows(), Row("P_cr", self.load, "F", f"buckling load: {self.kind}")]


def _pair(first: Scalar, second: Scalar, lead: Scalar, cross: Scalar = 0) -> tuple[Scalar, Scalar]:
    """The roots of lead P² - (first + second) P + first second - cross = 0."""
    if lead == 1 and cross == 0:
        return first, second
    half = maths(first).sqrt(tidy((first + second) ** 2 - 4 * lead * (first * second - cross)))
    return (tidy(first + second) - half) / tidy(2 * lead), (tidy(first + second) + half) / tidy(2 * lead)


def flexural_torsional_buckling(
    section: Any, length: Scalar, *, ends: str | Scalar = "pinned", torsion_ends: str | Scalar | None = None
) -> SectionBuckling:
    """The buckling loads of a column with a ThinWalled section that has E and G.

    ``ends`` is "pinned", "fixed", "cantilever", "fixed-pinned" or the ratio le/l. ``torsion_ends`` is the same for
    twist, if it differs: there "pinned" stops twist and leaves warping free, and "fixed" stops both.

    >>> from mechlib import ThinWalled
    >>> result = flexural_torsional_buckling(ThinWalled.channel(40, 40, 1.5, E=70e3, G=26e3), length=1000)
    >>> result.kind, round(result.load) < round(min(result.P_xx, result.P_yy, result.P_theta))
    ('flexural-torsional', True)
    """
    if not hasattr(section, "EGamma"):
        raise ModelError(f"The section must be a ThinWalled with E and G, but it is {section!r}.")
    ratios = _ratio(ends, "ends"), _ratio(ends if torsion_ends is None else torsion_ends, "torsion_ends")
    stiffnesses = section.EA, section.EIxx, section.EIyy, section.EIxy, section.GJ, section.EGamma
    given = alike(positive(length, "length"), *ratios, *stiffnesses, *section.shear_centre, *section.centroid)
    length, bending, twisting, EA, EIxx, EIyy, EIxy, GJ, EGamma, x, y, x_c, y_c = given
    if sign(tidy(EIxx * EIyy - EIxy**2, (EIxx + EIyy) ** 2)) == 0:
        raise ModelError("The walls all lie in one line, so thin-wall theory gives no stiffness across it.")
    radius = maths(length).sqrt((EIxx + EIyy) / EA)
    x_s, y_s = tidy(x - x_c, 1e3 * radius), tidy(y - y_c, 1e3 * radius)
    polar, pi = (EIxx + EIyy) / EA + x_s**2 + y_s**2, maths(length).pi
    P_xx, P_yy, P_xy = (tidy(pi**2 * EI / (bending * length) ** 2) for EI in (EIxx, EIyy, EIxy))
    P_theta = tidy((GJ + pi**2 * EGamma / (twisting * length) ** 2) / polar)
    I_0 = tidy(polar * section.A)
    return SectionBuckling(section, bending * length, twisting * length, P_xy, x_s, y_s, I_0, P_xx, P_yy, P_theta)


def _ratio(ends: Any, name: str) -> Scalar:
    if not isinstance(ends, str):
        return positive(ends, name)
    if ends not in END_FACTORS:
        raise ModelError(f"{name} must be one of {', '.join(END_FACTORS)} or the ratio le/l, but it is {ends!r}.")
    return END_FACTORS[ends]
