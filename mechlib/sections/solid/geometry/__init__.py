"""Plane regions with straight, circular, elliptic and polynomial edges, for numbers and symbols alike.

Coordinates are called (u, v) here, because each book has its own letters for them.
"""
