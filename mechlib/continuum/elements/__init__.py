"""Plane finite elements: one triangle or rectangle laid open, and a rectangular sheet meshed with either."""
