"""The deflection of a determinate beam that has partly yielded: the unit-load integral of its true curvature."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.polynomial import Poly
from mechlib.structures.beam import Beam
from mechlib.structures.beam_layout import BeamLoad
from mechlib.structures.parts import Distributed, Imposed, is_rigid

_POINTS = 16


@dataclass(frozen=True, repr=False)
class PlasticDeflection(Result):
    """How a point moves when the loads go on, and where it stays when they come off."""

    loaded: float = quantity("L", "under load, upwards")
    springback: float = quantity("L", "movement on unloading")
    residual: float = quantity("L", "left after unloading")


def deflection(plastic: Any, beam: Any, at: Scalar) -> PlasticDeflection:
    """The beam's own EI is not used: the section gives the curvature."""
    if not isinstance(beam, Beam):
        raise ModelError(f"The deflection needs a Beam, unsolved, but it was given a {type(beam).__name__}.")
    plastic.section.require_modulus("A deflection")
    probed = beam._keeping(lambda it: not isinstance(it, BeamLoad | Distributed))._with(
        BeamLoad(beam._on_beam(at), -1, 0)
    )
    if beam.structure.algebra.symbolic or probed.structure.algebra.symbolic or not plastic.section.judge.numeric:
        raise ModelError("The deflection of a partly yielded beam needs numbers, not symbols.")
    result, restraints = beam.solve(), [it for support in beam.supports for it in support.restraints]
    if result.redundancy:
        raise ModelError(
            "Yield moves the moments of a redundant beam, so this deflection is for determinate ones only."
        )
    springs = any(it.movement or not is_rigid(it.stiffness) for it in restraints) or any(it.k for it in beam.hinges)
    if springs or any(isinstance(it, Imposed) for it in beam.loads):
        raise ModelError("This deflection counts loads only. Take out springs, settlements and imposed curvature.")
    peak = result.moment.extreme()
    if abs(peak.value) >= plastic.M_p * (1 - 1e-8):
        raise ModelError(
            f"The beam collapses: M = {significant(peak.value)} at x = {significant(peak.at)} reaches the plastic "
            f"moment, {significant(plastic.M_p)}."
        )
    moment, unit, algebra = result.moment, probed.solve().moment, result.solution.algebra
    cuts = {*moment.breaks, *unit.breaks}
    for start, end, function, _ in moment.pieces:
        for curve in (function + Poly([plastic.M_yp]), function + Poly([-plastic.M_yp]), function.derivative()):
            cuts.update(start + t for t in algebra.roots(curve, end - start))
    # The curvature rises steeply towards a peak, so the points crowd towards the ends of each stretch.
    nodes, weights = np.polynomial.legendre.leggauss(_POINTS)
    shares, weights = (1 + np.sin(np.pi / 2 * nodes)) / 2, weights * np.pi / 4 * np.cos(np.pi / 2 * nodes)
    loaded = residual = 0.0
    for start, end in pairwise(sorted(cuts)):
        for x, weight in zip(start + shares * (end - start), weights * (end - start), strict=True):
            state = plastic.bend(moment(x))
            loaded -= weight * unit(x) * state.kappa
            residual -= weight * unit(x) * state.unloaded().kappa
    return PlasticDeflection(float(loaded), float(residual - loaded), float(residual))
