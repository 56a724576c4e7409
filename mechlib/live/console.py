"""The widgets of a live figure: picture, controls, and the row with reset, play and save."""

import html
from pathlib import Path
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets

from mechlib.draw.canvas import DPI
from mechlib.draw.picture import FILE_KINDS
from mechlib.live.inputs import STYLE, input_for
from mechlib.live.keyboard import KEYBOARD
from mechlib.live.looks import dressed
from mechlib.live.screen import Screen

if TYPE_CHECKING:
    from mechlib.live.figures import LiveFigure

SAVE_FOLDER = Path("saved_figures")
_MOST_FRAMES, _PLAY_MILLISECONDS = 120, 6000


class Console:
    """One view of a figure. Its boxes carry the CSS classes mechlib-figure, -picture, -controls and -tools."""

    def __init__(self, figure: "LiveFigure", still: bytes) -> None:
        self._figure, self._resetting = figure, False
        self.screen = Screen(figure.canvas, still, figure.alt)
        self.controls = {name: input_for(control, self._redraw) for name, control in figure.controls.items()}
        columns = "repeat(auto-fit, minmax(min(100%, 380px), 1fr))"
        grid = dressed(
            widgets.GridBox,
            [control.widget for control in self.controls.values()],
            layout={"grid_template_columns": columns},
        )
        tools = dressed(widgets.HBox, self._tools(), layout={"align_items": "center"})
        self.widget = dressed(
            widgets.VBox,
            [self.screen.widget, grid.add_class("mechlib-controls"), tools.add_class("mechlib-tools")],
            layout={"max_width": f"{max(round(figure.sheet.size[0] * DPI), 800)}px"},
        ).add_class("mechlib-figure")

    @property
    def settings(self) -> dict[str, Any]:
        return {name: control.value for name, control in self.controls.items()}

    def _tools(self) -> list[widgets.Widget]:
        fitted = {"width": "auto", "flex": "none"}
        reset = dressed(widgets.Button, description="Reset", tooltip="Put every control back", layout=fitted)
        reset.on_click(self.reset)
        save = dressed(widgets.Button, description="Save as", tooltip="Write this picture to a file", layout=fitted)
        save.on_click(self.save)
        self.kind = dressed(
            widgets.Dropdown, options=[kind.upper() for kind in FILE_KINDS], tooltip="File type", layout=fitted
        )
        self.status = dressed(
            widgets.HTML, STYLE + KEYBOARD, layout={"height": "28px", "overflow": "hidden", "flex": "1"}
        )
        if not self._figure.sliders:
            return [reset, save, self.kind, self.status]
        names = [
            (slider.label.translate(str.maketrans("", "", "_{}")), name)
            for name, slider in self._figure.sliders.items()
        ]
        self.played = dressed(
            widgets.Dropdown, options=names, value=self._figure.play, tooltip="Slider to play", layout=fitted
        )
        self.player = dressed(widgets.Play, layout={"flex": "none"})
        self._pace()
        self.played.observe(self._pace, "value")
        self.player.observe(self._advance, "value")
        return [reset, self.player, self.played, save, self.kind, self.status]

    def _redraw(self) -> None:
        if not self._resetting:
            self.screen.show(self._figure.frame(self.settings))

    def _pace(self, _: Any = None) -> None:
        frames = min(self._figure.sliders[self.played.value].stops, _MOST_FRAMES)
        with self.player.hold_sync():
            self.player.max, self.player.interval = frames, min(_PLAY_MILLISECONDS // frames, 1000)

    def _advance(self, _: Any) -> None:
        if not self._resetting:
            slider = self._figure.sliders[self.played.value]
            self.controls[self.played.value].set(slider.at(self.player.value / self.player.max))

    def reset(self, _: Any = None) -> None:
        self._resetting = True
        try:
            if self._figure.sliders:
                self.player.playing, self.player.value = False, 0
            for name, value in self._figure.defaults.items():
                self.controls[name].set(value)
        finally:
            self._resetting = False
        self._report("")
        self._figure.canvas.release_limits()
        self._redraw()

    def save(self, _: Any = None) -> None:
        try:
            path = self._figure.save(SAVE_FOLDER / f"{self._figure.name}.{self.kind.value.lower()}", **self.settings)
            self._report(f"Saved {path}")
        except Exception as error:
            self._report(f"Not saved: {error}")

    def _report(self, text: str) -> None:
        self.status.value = STYLE + html.escape(text)

    def close(self) -> None:
        self.screen.stop()
        self._figure.canvas.release_memory()
