"""Megson: z along the member, x right, y up; positive Mx and My each put the first quadrant in tension."""
