"""A prismatic beam that bends in two planes, whatever the symmetry or the materials of its section."""
