"""The shear stress through the depth of a section, band by band between the levels of its corners."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from numpy.polynomial import Polynomial

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, tidy
from mechlib.sections.solid.geometry.edges import roots_between
from mechlib.sections.solid.geometry.plane import Plane

if TYPE_CHECKING:
    from mechlib.sections.solid.shear import Cut, Shear

# Between corners of straight edges the flow is a cubic, which four levels fix, and the width is linear.
_NODES = (1, 3, 5, 7)
_CUBIC = np.linalg.inv(np.vander(np.array(_NODES) / 8, increasing=True))


def _bands(shear: "Shear") -> Iterator[tuple[Scalar, Scalar, bool]]:
    """Each band's two levels, and whether all its edges are straight."""
    section, judge = shear.section, shear.section.judge
    levels = judge.distinct([v for part in section.parts for _, v in part.region.outposts((0, 1), judge)])
    straight = all(part.region.straight for part in section.parts)
    return ((low, high, straight) for low, high in pairwise(levels))


def _flow_and_width(shear: "Shear", level: Scalar) -> tuple[Scalar, Scalar]:
    """The flow along +v and the width, at a level inside a band. This skips all that a Cut does besides."""
    section, line = shear.section, Plane((0 * level, level), 0, 0, 1)
    flow = width = 0 * level
    for part in section.parts:
        if part.tabulated:
            region = part.region.clipped(line, section.judge)
        else:
            kept, chords = part.region.cut(line, section.judge)
            region = part.region if tuple(kept) == part.region.edges else type(part.region)((*kept, *chords))
            width += sum(chord.end[0] - chord.start[0] for chord in chords)
        if not region.empty:
            flow += part.modulus * region.moments.A * shear.rate(region.moments.centre)
    if width == 0:
        raise ModelError(
            "The parts do not touch over some of the depth, so no shear stress crosses there. Join them, or ask for "
            "the flow on one part with on()."
        )
    return flow, width


def _stress_in(shear: "Shear", low: float, high: float, straight: bool) -> tuple[Callable[..., Scalar], list[float]]:
    """Tau against the fraction of a numeric band, and the fractions at which it may peak inside the band."""
    if straight:
        flows, widths = np.array([_flow_and_width(shear, low + (high - low) * node / 8) for node in _NODES]).T
        flow, width = Polynomial(_CUBIC @ flows), Polynomial((_CUBIC @ widths)[:2])
        turning = (flow.deriv() * width - flow * width.deriv()).coef.tolist()
        return lambda t: flow(t) / width(t), roots_between(turning, 1e-6, 1 - 1e-6, shear.section.judge)

    def tau(t: float) -> float:
        flow, width = _flow_and_width(shear, low + (high - low) * t)
        return flow / width

    return np.vectorize(tau), []


def _curved_peak(tau: Callable[..., Scalar]) -> float:
    from scipy.optimize import minimize_scalar

    fractions = np.linspace(0, 1, 10).clip(1e-6, 1 - 1e-6)
    best = int(np.abs(tau(fractions)).argmax())
    window = fractions[max(best - 1, 0)], fractions[min(best + 1, 9)]
    return minimize_scalar(lambda t: -abs(tau(t)), bounds=window, method="bounded", options={"xatol": 1e-6}).x


def _turning_fractions(shear: "Shear", low: Scalar, high: Scalar, straight: bool) -> list[Scalar]:
    if shear.section.judge.numeric:
        tau, fractions = _stress_in(shear, low, high, straight)
        return fractions if straight else [_curved_peak(tau)]
    if not straight:
        return []
    import sympy as sp

    t, nodes = sp.Dummy("t"), [sp.Rational(node, 8) for node in _NODES]
    samples = [_flow_and_width(shear, low + (high - low) * node) for node in nodes]
    flow, width = (sp.interpolate(list(zip(nodes, map(tidy, it), strict=True)), t) for it in zip(*samples, strict=True))
    if (turning := sp.numer(sp.factor(sp.factor(flow / width).diff(t)))) == 0:
        return []
    return roots_between(sp.Poly(turning, t).all_coeffs()[::-1], 0, 1, shear.section.judge)


def greatest(shear: "Shear") -> "Cut":
    section, judge = shear.section, shear.section.judge
    bands = list(_bands(shear))
    inside = [low + (high - low) * t for low, high, it in bands for t in _turning_fractions(shear, low, high, it)]
    # The normal centre comes first, so that it wins a tie with a level that a search has only come close to.
    levels = [section.normal_centre[1], *(tidy(level, judge.size) for level in inside), *(it[0] for it in bands[1:])]
    if not judge.numeric and not bands[0][2]:
        return shear.at(_confirmed(shear, levels))
    cuts = [shear.at(level) for level in levels]
    taus = [cut.tau for cut in cuts]
    winners = judge.winners([*taus, *(-tau for tau in taus)])
    if len(winners) > 1:
        raise ModelError("The symbols leave open where the shear stress peaks. Use section.assuming(), or at(level).")
    return cuts[winners[0] % len(cuts)]


def _confirmed(shear: "Shear", levels: list[Scalar]) -> Scalar:
    """A curved outline has no formula for its peak, unless numbers show that it is always at one of these levels."""
    for evaluate in shear.section.judge.trials(6):
        twin = type(shear)(shear.section.numeric(evaluate), (evaluate(shear.forces[0]), evaluate(shear.forces[1])))
        levels = [it for it in levels if abs(twin.at(evaluate(it)).tau / twin.max.tau - 1) < 1e-8]
    if not levels:
        raise ModelError("The peak shear stress of this curved section needs numbers. at(level) gives a formula.")
    return levels[0]


def diagram(shear: "Shear") -> tuple[np.ndarray, np.ndarray]:
    levels, stresses = [], []
    for low, high, straight in _bands(shear):
        count = 3 + round(28 * (high - low) / shear.section.height)
        fractions = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
        levels.append(low + (high - low) * fractions)
        stresses.append(_stress_in(shear, low, high, straight)[0](fractions.clip(1e-6, 1 - 1e-6)))
    return np.concatenate(levels), np.concatenate(stresses)
