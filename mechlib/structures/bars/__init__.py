"""Bars in extension, shafts in torsion, and rigid beams on wires: fronts on the members-and-joints solver."""

from mechlib.structures.bars.bar import Bar
from mechlib.structures.bars.rigid_beam import RigidBeam
from mechlib.structures.bars.shaft import Shaft

__all__ = ["Bar", "RigidBeam", "Shaft"]
