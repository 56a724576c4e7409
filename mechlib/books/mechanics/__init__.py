"""Hartsuijker and Welleman: x along the member, z down, y to the left; an index names a coordinate, not an axis."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
