"""Bending past yield, for any solid section of ideal elastic-plastic material."""

from mechlib.sections.plastic.capacity import PlasticSection
from mechlib.sections.plastic.state import PlasticState

__all__ = ["PlasticSection", "PlasticState"]
