"""Solid cross-sections: outlines with straight and curved edges, holes, and a modulus for each part."""

from mechlib.sections.solid.section import Section

__all__ = ["Section"]
