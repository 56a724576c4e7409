"""Virtual displacements: release one force of a determinate model, move the mechanism, and add up the work."""
