"""Bars in extension, shafts in torsion, and rigid beams on wires: fronts on the members-and-joints solver."""
