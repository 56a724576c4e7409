"""The loads on a rigid aircraft, and the strength that they call for. Its factors are for teaching, not for design."""
