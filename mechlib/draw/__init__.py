"""Textbook drawings on matplotlib axes.

The kit is here by name. Each engine's drawings are a module of their own, loaded on first use: ``draw.stress.element``.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from mechlib.draw.kit.arrows import arrow, couple, distributed, force
from mechlib.draw.kit.diagrams import bars, diagram, diagram_along, stress_block
from mechlib.draw.kit.fields import color_bar, field
from mechlib.draw.kit.labels import label, legend, message, note
from mechlib.draw.kit.markup import literal
from mechlib.draw.kit.measures import angle, axes, dimension
from mechlib.draw.kit.panels import graph, scene
from mechlib.draw.kit.shapes import arc, circle, curve, dot, endless, line, lines, polygon, rectangle
from mechlib.draw.kit.space import View, surface
from mechlib.draw.kit.style import (
    COMPRESSION,
    DEFLECTED,
    FAINT,
    HIGHLIGHT,
    INK,
    LOAD,
    MATERIAL,
    MUTED,
    REACTION,
    SERIES,
    SHEAR,
    TENSION,
    signed,
    tint,
)
from mechlib.draw.kit.supports import clamp, coil, ground, guide, hinge, pin, roller, spring
from mechlib.draw.picture import Picture

__all__ = [
    "COMPRESSION",
    "DEFLECTED",
    "FAINT",
    "HIGHLIGHT",
    "INK",
    "LOAD",
    "MATERIAL",
    "MUTED",
    "REACTION",
    "SERIES",
    "SHEAR",
    "TENSION",
    "Picture",
    "View",
    "angle",
    "arc",
    "arrow",
    "axes",
    "bars",
    "circle",
    "clamp",
    "coil",
    "color_bar",
    "couple",
    "curve",
    "diagram",
    "diagram_along",
    "dimension",
    "distributed",
    "dot",
    "endless",
    "field",
    "force",
    "graph",
    "ground",
    "guide",
    "hinge",
    "label",
    "legend",
    "line",
    "lines",
    "literal",
    "message",
    "note",
    "pin",
    "polygon",
    "rectangle",
    "roller",
    "scene",
    "signed",
    "spring",
    "stress_block",
    "surface",
    "tint",
]


def __getattr__(name: str) -> Any:
    if name.startswith("_") or find_spec(f"{__name__}.{name}") is None:
        raise AttributeError(f"mechlib.draw has no {name!r}. help(draw) lists what it has.")
    return import_module(f"{__name__}.{name}")
