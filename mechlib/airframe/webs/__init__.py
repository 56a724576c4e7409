"""Stiffened webs, wing ribs and fuselage frames: bars that take direct load, and panels that take shear."""

from mechlib.airframe.webs.model import StiffenedWeb
from mechlib.airframe.webs.rib import Rib

__all__ = ["Rib", "StiffenedWeb"]
