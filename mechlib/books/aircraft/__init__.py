"""Megson: z along the member, x right, y up; positive Mx and My each put the first quadrant in tension."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
