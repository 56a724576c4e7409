"""Tapered spars, boxes and wings: sloping booms carry part of the shear force and of the torque."""
