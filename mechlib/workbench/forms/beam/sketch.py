"""The beam as typed so far, with its loads and lengths in the student's own words."""

from itertools import pairwise
from typing import Any

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.workbench.form import Scope
from mechlib.workbench.forms.beam.recipe import LOADS
from mechlib.workbench.forms.common import label, size_label, spread_label
from mechlib.workbench.reading import Entry, Reading


def sketch(ax: Any, reading: Reading, made: Scope) -> None:
    if "beam" not in made:
        draw.scene(ax, (-0.14, 1.14), (-1, 1), equal=False)
        draw.line(ax, [(0, 0), (1, 0)], color=draw.FAINT, width=3, dashed=True)
        return
    beam, length = made["beam"], reading.head["length"]
    draw.scene(ax, (-0.12 * length, 1.12 * length), (-0.85, 1.15), equal=False)
    labels = [_label(entry) for entry in reading.of(*LOADS)]
    try:
        places = [_typed(x, reading) for x in beam.points.values()]
    except ModelError:  # Its parts clash, as a couple does with the hinge that it stands on.
        return _parts_alone(ax, reading)
    lengths = [size_label(end - start, "L", reading.units) for start, end in pairwise(places)]
    draw.beam.model(ax, beam, labels=labels, names=True, dimensions=lengths if len(lengths) <= 12 else False)
    for entry in reading.of("settlement", "support rotation"):
        text = f"{'moves' if entry.kind == 'settlement' else 'turns'} {label(entry)} {_real_sense(entry)}"
        draw.label(ax, (entry["at"], 0), text, "below", color=draw.HIGHLIGHT, gap=58)
    for entry in reading.of("values at a point"):
        draw.dot(ax, (entry["at"], 0), color=draw.HIGHLIGHT)


def _label(entry: Entry) -> str:
    return "ΔT" if entry.kind == "temperature" else spread_label(entry)


def _real_sense(entry: Entry) -> str:
    options = entry.fields["direction"].options
    return options[options.index(entry["direction"]) ^ (entry["size"] < 0)]


def _typed(x: float, reading: Reading) -> Scalar:
    """The position that was typed for this point of the drawing, which may be in symbols."""
    for entry in (reading.head, *reading.entries):
        for key in ("length", "at", "start", "end"):
            if entry[key] is not None and abs(entry[key] - x) <= 1e-9 * reading.head["length"]:
                return entry.exact[key]
    return x


def _parts_alone(ax: Any, reading: Reading) -> None:
    draw.line(ax, [(0, 0), (reading.head["length"], 0)], width=3.5)
    for entry in (it for it in reading.entries if it["at"] is not None):
        draw.dot(ax, (entry["at"], 0), entry.kind, "above", color=draw.MUTED)
