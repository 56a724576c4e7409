"""The widgets behind the controls."""

import math
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from mechlib.draw.kit.markup import to_html
from mechlib.live.controls import Choice, Control, Slider
from mechlib.live.looks import dressed

# A widget's description may not hold <sub> or <sup>, so two tags that it may hold are styled as those.
STYLE = """<style>
.mechlib-controls label :is(i, em) { font-style: normal; font-size: 80%; line-height: 0; vertical-align: sub }
.mechlib-controls label em { vertical-align: super }
.mechlib-controls .widget-label { height: auto; white-space: normal; line-height: 1.05; align-self: center }
.mechlib-controls .widget-label { overflow: visible }
</style>"""


def _described(label: str, unit: str = "") -> dict[str, Any]:
    return {
        "description": to_html(f"{label} ({unit})" if unit else label, lowered="i", raised="em"),
        "description_allow_html": True,
        "style": {"description_width": "10.5em"},
        "layout": {"width": "auto", "flex": "1"},
    }


class Picker:
    """A drop-down or a tick box."""

    def __init__(self, control: Control, changed: Callable[[], None]) -> None:
        if isinstance(control, Choice):
            options = [(str(option), option) for option in control.options]
            self.widget = dressed(
                widgets.Dropdown, options=options, value=control.initial(), **_described(control.label)
            )
        else:
            self.widget = dressed(widgets.Checkbox, value=control.initial(), **_described(control.label))
        self.widget.observe(lambda _: changed(), "value")

    @property
    def value(self) -> Any:
        return self.widget.value

    def set(self, value: Any) -> None:
        self.widget.value = value


class Dial:
    """A slider and a box for typing. The slider's own read-out would round what is typed to the nearest stop."""

    def __init__(self, control: Slider, changed: Callable[[], None]) -> None:
        self._control, self._changed = control, changed
        self.value = control.initial()
        self._stop = control.nearest_stop(self.value)
        ends = [math.log10(end) if control.log else end for end in (control.low, control.high)]
        kind = widgets.FloatLogSlider if control.log else widgets.IntSlider if control.whole else widgets.FloatSlider
        look = _described(control.label, control.unit)
        self.slider = dressed(
            kind, value=self._stop, min=ends[0], max=ends[1], step=control.step, readout=False, **look
        )
        # An echo of each move would queue ahead of its picture.
        self.slider._value_metadata = {"echo_update": False}
        self.box = dressed(
            widgets.BoundedFloatText,
            self._rounded,
            min=control.low,
            max=control.high,
            step=None,
            layout={"width": "6.5em", "flex": "none"},
        )
        self.widget = dressed(widgets.HBox, [self.slider, self.box])
        self.slider.observe(self._slid, "value")
        self.box.observe(self._typed, "value")

    @property
    def _rounded(self) -> float:
        shown = float(f"{self.value:.{3 if self._control.log and self.value == self._stop else 10}g}")
        return min(max(shown, self._control.low), self._control.high)

    def _slid(self, change: Any) -> None:
        stop = self._control.nearest_stop(change.new)
        if stop != self._stop:
            self.set(stop)

    def _typed(self, change: Any) -> None:
        if change.new != self._rounded:
            self.set(self._control.nearest_stop(change.new) if self._control.whole else change.new)

    def set(self, value: float) -> None:
        self.value, self._stop = value, self._control.nearest_stop(value)
        # The picture goes first: it is what the reader is waiting for.
        self._changed()
        self.box.value = self._rounded
        if self._control.nearest_stop(self.slider.value) != self._stop:
            self.slider.value = self._stop


def input_for(control: Control, changed: Callable[[], None]) -> Dial | Picker:
    """The widget for a control, which calls ``changed`` whenever its value does."""
    return Dial(control, changed) if isinstance(control, Slider) else Picker(control, changed)
