"""A uniform thin-walled beam under loads on any line."""

from mechlib.airframe.span.model import Span

__all__ = ["Span"]
