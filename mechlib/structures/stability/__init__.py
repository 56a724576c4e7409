"""Buckling of columns and frames, beam-columns, inelastic columns, and open sections that twist as they buckle."""
