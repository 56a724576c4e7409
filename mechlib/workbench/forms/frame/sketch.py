"""The truss or frame as typed so far. Joints that no member reaches yet are dots."""

from typing import Any

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.workbench.form import Scope
from mechlib.workbench.forms.common import dots, label, spread_label
from mechlib.workbench.forms.frame.loads import AT_JOINTS, ON_MEMBERS
from mechlib.workbench.forms.frame.recipe import members_of
from mechlib.workbench.reading import Entry, Reading


def sketch(ax: Any, reading: Reading, made: Scope) -> None:
    joints = {entry["name"]: (entry["x"], entry["y"]) for entry in reading.of("joint")}
    try:
        structure = made["model"].structure
    except (KeyError, ModelError):
        for member in members_of(reading).values():
            draw.line(ax, [joints[member.start], joints[member.end]], color=draw.MUTED, dashed=True)
        return dots(ax, reading.of("joint"))
    labels = [text for entry in reading.of(*AT_JOINTS, *ON_MEMBERS) for text in _labels(entry)]
    draw.frame.model(ax, made["model"], labels=labels)
    dots(ax, reading.of("joint"), beside=[joint.name for joint in structure.joints])
    for entry in reading.of("settlement", "support rotation"):
        text = f"{'moves' if entry.kind == 'settlement' else 'turns'} {entry.labels['size']} {entry['direction']}"
        draw.note(ax, draw.literal(f"{entry['joint']} {text}"), "bottom right", color=draw.HIGHLIGHT)


def _labels(entry: Entry) -> list[str]:
    """A text for each load that the row puts on the model. An uneven temperature is a strain and a curvature."""
    if entry.kind == "uneven temperature":
        texts = ["ΔT", ""][: 1 + (entry.get("top") != entry.get("bottom"))]
    elif entry.kind == "temperature":
        texts = [f"{label(entry)} {'warmer' if entry['size'] >= 0 else 'cooler'}"]
    elif entry.kind == "misfit":
        texts = [f"{label(entry)} {'long' if (entry['size'] >= 0) == (entry['direction'] == 'long') else 'short'}"]
    else:
        texts = [spread_label(entry) + " projected" * (entry["per"] == "projected length")]
    return texts * len(entry.get("member", "1"))
