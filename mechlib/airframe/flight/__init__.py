"""The loads on a rigid aircraft, and the strength that they call for. Its factors are for teaching, not for design."""

from mechlib.airframe.air import air_density, equivalent_airspeed, true_airspeed
from mechlib.airframe.flight.aircraft import Aircraft
from mechlib.airframe.flight.envelope import FlightEnvelope, stall_speed
from mechlib.airframe.flight.factors import StrengthCheck, failure_chance
from mechlib.airframe.flight.free_body import FreeBody
from mechlib.airframe.flight.gusts import gust_load_factor
from mechlib.airframe.flight.landing import Landing
from mechlib.airframe.flight.manoeuvres import PullOut, Turn

__all__ = [
    "Aircraft",
    "FlightEnvelope",
    "FreeBody",
    "Landing",
    "PullOut",
    "StrengthCheck",
    "Turn",
    "air_density",
    "equivalent_airspeed",
    "failure_chance",
    "gust_load_factor",
    "stall_speed",
    "true_airspeed",
]
