"""The element with the stresses as they were typed, or the gauges with their readings."""

from typing import Any

import numpy as np

from mechlib import draw
from mechlib.continuum.stress import PlaneStress
from mechlib.workbench.form import Scope
from mechlib.workbench.forms.common import label, signed
from mechlib.workbench.reading import Entry, Reading

_SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
_PITCH = 10


def sketch(ax: Any, reading: Reading, made: Scope) -> None:
    states = reading.of("plane stress", "round shaft")
    draw.scene(ax, (-5, _PITCH * max(len(states) - 1, 0) + 5), (-3.1, 3.3))
    draw.axes(ax, (-6.5, -2.8), length=24)
    for index, entry in enumerate(states):
        (_element if entry.kind == "plane stress" else _shaft)(ax, entry, _PITCH * index)
        if index:
            draw.label(ax, (_PITCH * (index - 0.5), -1), "+", "centre", size=20)
    for entry in reading.of("gauge"):
        _gauge(ax, entry)
    for entry in reading.of("strains"):
        _strained(ax, entry)
    for entry in reading.of("stress in 3D"):
        _cube(ax, entry)
    for entry in reading.of("inclined plane"):
        normal = _way(signed(entry, "angle"))
        along = 1.7 * np.array([-normal[1], normal[0]])
        draw.line(ax, [-along, along], color=draw.HIGHLIGHT, dashed=True, layer=4)
        draw.arrow(ax, (0, 0), 0.75 * normal, color=draw.HIGHLIGHT)
        draw.label(ax, along, f"n at {label(entry, 'angle')}", along, color=draw.HIGHLIGHT)


def _way(angle: float) -> np.ndarray:
    return np.array([np.cos(angle), np.sin(angle)])


def _element(ax: Any, entry: Entry, x: float) -> None:
    keys, turn = ("sigma_x", "sigma_y", "tau_xy"), entry.get("angle")
    state = PlaneStress.on_axes(turn, entry.get(keys[0]), entry.get(keys[1]), signed(entry, keys[2]) or 0)
    first, second, shear = (label(entry, key) if entry[key] else "" for key in keys)
    draw.stress.element(ax, state, turn, names=(first, second, shear), values=False, at=(x, 0))


def _shaft(ax: Any, entry: Entry, x: float) -> None:
    draw.rectangle(ax, (x - 2.5, -1), (x + 2.5, 1))
    for side in (-1, 1) if entry["bore"] else ():
        y = side * entry["bore"] / entry["diameter"]
        draw.line(ax, [(x - 2.5, y), (x + 2.5, y)], width=1, dashed=True)
    draw.rectangle(ax, (x - 0.25, -0.25), (x + 0.25, 0.25), color=draw.HIGHLIGHT, layer=3)
    draw.label(ax, (x, 1), f"diameter {label(entry, 'diameter')}", color=draw.MUTED)
    if entry["M"]:
        text = f"{label(entry, 'M')} {'stretches' if entry['M'] > 0 else 'shortens'} the near side"
        draw.label(ax, (x, -1), text, "below", color=draw.LOAD, gap=16)
    for side in (-1, 1):
        if entry["N"]:
            text = label(entry, "N") * (side < 0)
            draw.force(ax, (x + 2.5 * side, 0), (side * entry["N"], 0), text, pull=entry["N"] > 0, length=30)
        if entry["T"]:
            sweep = np.linspace(-1.4, 1.4, 21) * side * np.sign(signed(entry, "T"))
            path = np.column_stack([x + 2 * side - 0.4 * np.cos(sweep), 1.25 * np.sin(sweep)])
            draw.line(ax, path[:-3], color=draw.LOAD, width=2.2, layer=4)
            draw.arrow(ax, path[-6], path[-1], color=draw.LOAD, width=2.2)
            draw.label(ax, (x + 2 * side, 1.2), label(entry, "T") * (side > 0), "above right", color=draw.LOAD)


def _gauge(ax: Any, entry: Entry) -> None:
    way = _way(signed(entry, "angle"))
    origin, across = np.array([0, -0.3]), 0.3 * np.array([-way[1], way[0]])
    draw.line(ax, [origin, origin + way], color=draw.MUTED, width=0.8)
    corners = origin + np.array([way - across, 2.5 * way - across, 2.5 * way + across, way + across])
    draw.polygon(ax, corners, fill=draw.tint(draw.HIGHLIGHT, 0.2), color=draw.HIGHLIGHT, width=1)
    draw.label(ax, origin + 2.5 * way, f"{label(entry, 'angle')}: {_signed_label(entry, 'reading')}", way)


def _signed_label(entry: Entry, key: str) -> str:
    text = label(entry, key)
    return "−" * (entry.labels[key][0] in "-−" and text[0] not in "-−") + text


def _listed(ax: Any, entry: Entry) -> None:
    for key, field in entry.fields.items():
        draw.note(ax, f"{field.label} = {_signed_label(entry, key) if entry.labels[key] else 0}", "top right")


def _strained(ax: Any, entry: Entry) -> None:
    x, y, shear = (entry.get(key) for key in ("eps_x", "eps_y", "gamma_xy"))
    strain = np.array([(x, shear / 2), (shear / 2, y)])
    square = 3.4 * _SQUARE - 1.7
    draw.polygon(ax, square + square @ strain * 0.25 / (np.abs(strain).max() or 1), color=draw.DEFLECTED)
    draw.polygon(ax, square, fill=None, color=draw.MUTED, dashed=True, layer=3)
    draw.note(ax, "strains exaggerated", "bottom right", color=draw.MUTED)
    _listed(ax, entry)


def _cube(ax: Any, entry: Entry) -> None:
    """The three faces in view, with z coming out of the page towards the lower left."""
    axes = dict(zip("xyz", np.array([(1.3, 0), (0, 1.3), (-0.6, -0.5)]), strict=True))
    for name, normal in axes.items():
        others = {other: way for other, way in axes.items() if other != name}
        draw.polygon(ax, normal + (2 * _SQUARE - 1) @ np.array([*others.values()]))
        if direct := entry.get(f"sigma_{name}"):
            ends = (normal, normal * (1 + 1.5 / np.hypot(*normal)))
            draw.arrow(ax, *ends[:: 1 if direct > 0 else -1], color=draw.signed(direct), width=2.2)
            draw.label(ax, ends[1], f"σ_{name}", normal, color=draw.signed(direct))
        for other, way in others.items():
            if shear := entry.get(f"tau_{name}{other}") or entry.get(f"tau_{other}{name}"):
                draw.arrow(ax, normal, normal + 0.75 * np.sign(shear) * way, color=draw.SHEAR)
    _listed(ax, entry)
