"""Plane stress from an Airy stress function."""

from mechlib.continuum.airy.sheet import Airy

__all__ = ["Airy"]
