"""Hartsuijker and Welleman: x along the member, z down, y to the left; an index names a coordinate, not an axis."""
