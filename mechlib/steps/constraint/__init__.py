"""Worked steps for axial constraint."""
