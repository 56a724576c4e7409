"""Axial constraint: what happens where a thin-walled beam is not free to warp."""

from mechlib.airframe.constraint.box import FourBoomBox
from mechlib.airframe.constraint.built_in import built_in_flow
from mechlib.airframe.constraint.lag import ShearLag
from mechlib.airframe.constraint.open_beam import TorsionBending

__all__ = ["FourBoomBox", "ShearLag", "TorsionBending", "built_in_flow"]
