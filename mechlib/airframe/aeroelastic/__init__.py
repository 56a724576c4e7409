"""Static aeroelasticity by strip theory: twist, divergence, aileron effectiveness and reversal."""

from mechlib.airframe.aeroelastic.section import WingSection
from mechlib.airframe.aeroelastic.wing import ElasticWing

__all__ = ["ElasticWing", "WingSection"]
