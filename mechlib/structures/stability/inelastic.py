"""The tangent-modulus buckling stress."""

import math
from dataclasses import dataclass, replace
from typing import Any

from mechlib.continuum.materials.curve import checked_curve
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, number, positive

_PURPOSE = "The tangent-modulus equation"


@internal("curve")
@dataclass(frozen=True, repr=False)
class InelasticBuckling(Result):
    """Stresses are positive in compression. At a yield point or at crushing, ``E_t`` is the slope just before."""

    curve: Any
    area: float | None
    slenderness: float = quantity("", "effective length over radius of gyration")
    sigma_Euler: float = quantity("F/L^2", "if the material stayed elastic")
    sigma_cr: float = quantity("F/L^2", "buckling stress")
    E_t: float = quantity("F/L^2", "tangent modulus there")
    load: float | None = quantity("F", "buckling load")

    _steps = "mechlib.steps.columns:inelastic_steps"


def inelastic_buckling(material: Any, slenderness: Scalar, *, area: Scalar | None = None) -> InelasticBuckling:
    """The least stress that reaches pi² E_t/slenderness², where the slenderness is le/r. With an area, the load too.

    >>> from mechlib.continuum import StressStrain
    >>> alloy = StressStrain.ramberg_osgood(E=72e3, sigma_0=340, n=14)
    >>> round(inelastic_buckling(alloy, 100).sigma_cr, 1), round(inelastic_buckling(alloy, 30).sigma_cr, 1)
    (71.1, 307.0)
    """
    curve, ratio = checked_curve(material), number(positive(slenderness, "slenderness"), _PURPOSE)
    size = None if area is None else number(positive(area, "area"), _PURPOSE)
    factor = (math.pi / ratio) ** 2
    if not math.isfinite(E := number(curve.tangent_modulus(-1e-30), _PURPOSE)):
        raise ModelError("A rigid material has no buckling stress. Give it a modulus.")

    # On a yield plateau the column has no stiffness at all, whatever the hardening beyond it.
    squeezed = replace(curve, tension=curve.compression)
    plateau = math.inf if squeezed.eps_pl is None else number(squeezed.f_y, _PURPOSE)

    def stands(stress: float) -> bool:
        try:
            return stress <= plateau and stress < factor * number(curve.tangent_modulus(-stress), _PURPOSE)
        except ModelError:
            return False  # The material cannot carry this stress.

    # A curve may stiffen again at a higher stress, so look for the first crossing before closing in on it.
    low, high = 0.0, min(factor, 1e-4) * E
    while stands(high) and high < 1e3 * E:
        low, high = high, high * 1.1
    if high >= 1e3 * E:
        raise ModelError("This material stiffens faster than the stress rises, so the column never buckles.")
    while high - low > 1e-13 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if stands(middle) else (low, middle)
    E_t = float(curve.tangent_modulus(-low * (1 - 1e-9)))
    return InelasticBuckling(curve, size, ratio, factor * E, low, E_t, size and low * size)
