"""Worked steps for bars, shafts and rigid beams on hangers."""
