"""Structural mechanics for learning: solvers for numbers and symbols, worked steps, live figures, checked homework.

Names load on first use, from the list in __init__.pyi, so importing the package costs next to nothing.
"""

import gc
import sys

import lazy_loader

if "ipykernel" in sys.modules:
    # Loading matplotlib would set off full collections of NumPy and SymPy, none of which is garbage.
    gc.freeze()

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
