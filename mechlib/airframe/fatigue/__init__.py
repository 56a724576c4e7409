"""Fatigue: stress cycles, S-N curves, mean stress, cumulative damage, and cracks that grow until they break."""

from mechlib.airframe.fatigue.cracks import Crack, Paris
from mechlib.airframe.fatigue.cycles import Cycle, MeanStress
from mechlib.airframe.fatigue.damage import Spectrum
from mechlib.airframe.fatigue.flights import FlightDamage
from mechlib.airframe.fatigue.sn import SNCurve, notch_factor

__all__ = ["Crack", "Cycle", "FlightDamage", "MeanStress", "Paris", "SNCurve", "Spectrum", "notch_factor"]
