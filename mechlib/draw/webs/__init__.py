"""Stiffened webs and ribs: the structure, the flow in its panels, the loads in its bars, and a cut through a rib."""

from mechlib.draw.webs.ribs import free_body
from mechlib.draw.webs.stiffened import bar_loads, flows, forces, web

__all__ = ["bar_loads", "flows", "forces", "free_body", "web"]
