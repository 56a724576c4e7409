"""Fatigue: stress cycles, S-N curves, mean stress, cumulative damage, and cracks that grow until they break."""
