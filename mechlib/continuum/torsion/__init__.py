"""Uniform torsion of a solid section: exactly from a stress or warping function, or by finite elements."""

from mechlib.continuum.torsion.bar import SolidTorsion

__all__ = ["SolidTorsion"]
