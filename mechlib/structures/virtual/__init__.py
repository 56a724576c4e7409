"""Virtual displacements: release one force of a determinate model, move the mechanism, and add up the work."""

from mechlib.structures.virtual.mechanism import VirtualMechanism
from mechlib.structures.virtual.releases import release_support, stretch_bar, virtual_hinge, virtual_slide

__all__ = ["VirtualMechanism", "release_support", "stretch_bar", "virtual_hinge", "virtual_slide"]
