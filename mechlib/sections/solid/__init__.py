"""Solid cross-sections: outlines with straight and curved edges, holes, and a modulus for each part."""
