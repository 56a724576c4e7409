"""Figures that follow their sliders. Names load on first use, so the Jupyter server can import ``server`` alone."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
