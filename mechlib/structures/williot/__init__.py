"""The displacements of a truss by Williot's construction, with Mohr's correction where it needs one."""
