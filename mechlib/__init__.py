"""Structural mechanics for learning: solvers for numbers and symbols, worked steps, live figures, checked homework.

Names load on first use, from the list in __init__.pyi, so importing the package costs next to nothing.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
