"""The symbols, and the sense of the vertical axis, in which a result's steps and figures read."""

from typing import NamedTuple


class Notation(NamedTuple):
    """The defaults are the core's. A book's adaptor gives its results another."""

    up: int = 1
    """1 if the vertical axis points up, and -1 if it points down."""
    vertical: str = "y"
    deflection: str = "v"
    rotation: str = "theta"
    tension_side: bool = False
    """Whether a beam's moment diagram is drawn on the side in tension, so that sagging lies below the axis."""
    normal: str = "N"
    """The letter of a bar's force."""


def label(name: str) -> str:
    """A joint's or member's name, cut down to what can stand in a symbol."""
    return "".join(it if it.isascii() and it.isalnum() else "_" if it in "-_ " else f"u{ord(it)}" for it in name)
