"""Stiffened webs, wing ribs and fuselage frames: bars that take direct load, and panels that take shear."""
