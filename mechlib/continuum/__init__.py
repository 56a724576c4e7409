"""Stress and strain at a point, materials, elastic fields and plates."""
