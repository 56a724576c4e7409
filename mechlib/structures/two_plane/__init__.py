"""A prismatic beam that bends in two planes, whatever the symmetry or the materials of its section."""

from mechlib.structures.two_plane.model import TwoPlaneBeam

__all__ = ["TwoPlaneBeam"]
