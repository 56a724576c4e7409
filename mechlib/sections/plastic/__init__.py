"""Bending past yield, for any solid section of ideal elastic-plastic material."""
