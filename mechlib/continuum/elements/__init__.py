"""Plane finite elements: one triangle or rectangle laid open, and a rectangular sheet meshed with either."""

from mechlib.continuum.elements.element import elasticity_matrix
from mechlib.continuum.elements.shapes import Rectangle, Triangle
from mechlib.continuum.elements.sheet import Sheet

__all__ = ["Rectangle", "Sheet", "Triangle", "elasticity_matrix"]
