"""The stiffness method laid open, for any beam, frame or truss: element matrices, assembly, partition and solution."""
