"""Plane stress from an Airy stress function."""
