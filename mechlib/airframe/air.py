"""The standard atmosphere, and true and equivalent airspeed. The constants are in newtons, metres and seconds."""

import math

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, maths, number, positive, scalar, tidy

RHO_0 = 1.225
GRAVITY = 9.81

_SEA_LEVEL_KELVIN, _LAPSE_RATE, _TROPOPAUSE = 288.15, 0.0065, 11_000
_GRAVITY_OVER_GAS_CONSTANT = 9.80665 / 287.053


def air_density(altitude: float) -> float:
    """The density of the International Standard Atmosphere in kg/m³, at an altitude in metres of up to 20 km.

    >>> round(air_density(11_000), 4)
    0.3639
    """
    height = number(scalar(altitude, "altitude"), "The standard atmosphere")
    if not -1000 <= height <= 20_000:
        raise ModelError(f"altitude must lie between -1000 and 20000 metres, but it is {altitude}.")
    kelvin = _SEA_LEVEL_KELVIN - _LAPSE_RATE * min(height, _TROPOPAUSE)
    cooling = (kelvin / _SEA_LEVEL_KELVIN) ** (_GRAVITY_OVER_GAS_CONSTANT / _LAPSE_RATE - 1)
    return RHO_0 * cooling * math.exp(-_GRAVITY_OVER_GAS_CONSTANT * max(height - _TROPOPAUSE, 0) / kelvin)


def equivalent_airspeed(true: Scalar, rho: Scalar, rho0: Scalar = RHO_0) -> Scalar:
    """The speed that gives the same dynamic pressure at sea level. It converts gust speeds too.

    >>> round(equivalent_airspeed(200, rho=0.49), 1)
    126.5
    """
    speed, rho, rho0 = alike(scalar(true, "The airspeed"), positive(rho, "rho"), positive(rho0, "rho0"))
    return tidy(speed * maths(rho).sqrt(rho / rho0))


def true_airspeed(equivalent: Scalar, rho: Scalar, rho0: Scalar = RHO_0) -> Scalar:
    """The speed through air of density rho.

    >>> round(true_airspeed(126.5, rho=0.49))
    200
    """
    return equivalent_airspeed(equivalent, rho=positive(rho0, "rho0"), rho0=positive(rho, "rho"))
