"""Axial constraint: a beam twisting and warping in 3D, its supports and torques, and a panel with shear lag."""

from mechlib.draw.constraint.beams import span, twisted
from mechlib.draw.constraint.panels import panel, sheet_flow

__all__ = ["panel", "sheet_flow", "span", "twisted"]
