"""Thin-walled cross-sections: one graph of walls and booms, open, closed or both, in numbers or in symbols."""

from mechlib.sections.thin.multicell import Multicell
from mechlib.sections.thin.section import ThinWalled

__all__ = ["Multicell", "ThinWalled"]
