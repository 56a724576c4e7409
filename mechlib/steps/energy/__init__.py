"""Worked steps for the energy methods."""
