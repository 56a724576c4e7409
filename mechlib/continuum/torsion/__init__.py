"""Uniform torsion of a solid section: exactly from a stress or warping function, or by finite elements."""
