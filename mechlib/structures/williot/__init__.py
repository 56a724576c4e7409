"""The displacements of a truss by Williot's construction, with Mohr's correction where it needs one."""

from mechlib.structures.williot.diagram import WilliotDiagram, williot
from mechlib.structures.williot.sizing import sized_for_strain

__all__ = ["WilliotDiagram", "sized_for_strain", "williot"]
