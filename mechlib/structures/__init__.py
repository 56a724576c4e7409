"""Members and joints: bars, beams, trusses and frames, with their buckling, vibration and collapse."""
