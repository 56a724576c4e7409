"""Axial constraint: what happens where a thin-walled beam is not free to warp."""
