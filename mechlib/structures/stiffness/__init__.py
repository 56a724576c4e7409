"""The stiffness method laid open, for any beam, frame or truss: element matrices, assembly, partition and solution."""

from mechlib.structures.stiffness.assembly import Assembly, assemble
from mechlib.structures.stiffness.solving import StiffnessResult

__all__ = ["Assembly", "StiffnessResult", "assemble"]
