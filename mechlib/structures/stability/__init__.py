"""Buckling of columns and frames, beam-columns, inelastic columns, and open sections that twist as they buckle."""

from mechlib.structures.stability.critical import buckling
from mechlib.structures.stability.imperfect import beam_column
from mechlib.structures.stability.inelastic import inelastic_buckling
from mechlib.structures.stability.readings import southwell
from mechlib.structures.stability.twisting import flexural_torsional_buckling

__all__ = ["beam_column", "buckling", "flexural_torsional_buckling", "inelastic_buckling", "southwell"]
