"""The decorator that makes a drawing function live."""

import inspect
import traceback
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.draw.canvas import Canvas, Sheet, encode
from mechlib.draw.kit.labels import message
from mechlib.draw.kit.markup import literal
from mechlib.draw.picture import drawing_lock, save_canvas
from mechlib.live import showing
from mechlib.live.console import Console
from mechlib.live.controls import Choice, Control, Slider
from mechlib.live.isolation import isolated

_collectors: list[list["LiveFigure"]] = []


@internal("canvas", "frame", "play", "refusal", "sheet", "sliders")
class LiveFigure:
    """A drawing function with its controls, as made by ``live.figure``.

    >>> from mechlib import draw, live
    >>> @live.figure("A circle.")
    ... def ring(ax, radius=live.Slider("r", 1, 5, 2)):
    ...     draw.circle(ax, (0, 0), radius)
    ...     return {"diameter": 2 * radius}
    >>> ring.draw(radius=3)
    {'diameter': 6}
    """

    def __init__(self, function: Callable[..., Any], alt: str, sheet: Sheet, play: str | None) -> None:
        self.name, self.alt, self.sheet = function.__name__, alt, sheet
        parameters = inspect.signature(function).parameters.values()
        self.controls: dict[str, Control] = {p.name: p.default for p in parameters if isinstance(p.default, Control)}
        self.sliders = {name: control for name, control in self.controls.items() if isinstance(control, Slider)}
        if play is not None and play not in self.sliders:
            raise ModelError(f"play={play!r} must name one of the sliders: {', '.join(self.sliders)}.")
        self.play = play or next(iter(self.sliders), None)
        self.canvas = Canvas(sheet)
        try:
            inspect.signature(function).bind(*self.canvas.axes, **self.controls)
        except TypeError:
            raise ModelError(
                f"{self.name} must take its {len(self.canvas.axes)} panel(s) first, and then only arguments with a "
                "default such as Slider(...). Set the number of panels with panels=."
            ) from None
        self._function = isolated(function)
        self._choices: list[Any] | None = None
        self.refusal: str | None = None

    @property
    def defaults(self) -> dict[str, Any]:
        """The value at which each control starts."""
        return {name: control.initial() for name, control in self.controls.items()}

    def draw(self, **settings: Any) -> Mapping[str, Any]:
        """Paint the figure for these settings and return its key results. A ModelError becomes a sentence in it."""
        if unknown := settings.keys() - self.controls.keys():
            raise ModelError(
                f"{self.name} has no control {', '.join(sorted(unknown))}. It has {', '.join(self.controls)}."
            )
        settings = self.defaults | settings
        arguments = {
            name: control.meaning(settings[name]) if isinstance(control, Choice) else settings[name]
            for name, control in self.controls.items()
        }
        choices = [value for name, value in settings.items() if name not in self.sliders]
        with drawing_lock:
            # Another choice may mean other axes altogether, so nothing may carry over from the last.
            if self._choices not in (None, choices):
                self.canvas.forget()
            self._choices, self.refusal = choices, None
            try:
                results = self.canvas.paint(lambda *axes: self._function(*axes, **arguments))
            except ModelError as error:
                self.refusal = str(error)
                self._say(self.refusal)
                return {}
        return results if isinstance(results, Mapping) else {}

    def frame(self, settings: Mapping[str, Any]) -> bytes:
        """A quick JPEG. Any failure is written into the picture, since nobody reads the log."""
        with drawing_lock:
            try:
                self.draw(**settings)
                return encode(self.canvas.image(), "jpeg")
            except Exception as error:
                own = [step for step in traceback.extract_tb(error.__traceback__) if step.name == self.name]
                place = f"\nin line {own[-1].lineno}: {own[-1].line}" if own else ""
                self.canvas.renew()
                self._say(f"This figure's code failed with {type(error).__name__}: {error}"[:400] + place)
                return encode(self.canvas.image(), "jpeg")

    def _say(self, sentence: str) -> None:
        self.canvas.paint(lambda *axes: message(max(axes, key=lambda ax: ax.bbox.width), literal(sentence)))

    def save(self, path: str | Path, **settings: Any) -> Path:
        """Write a .png, .svg or .pdf file and return its path. If the name is taken, a number is added to it."""
        with drawing_lock:
            self.draw(**settings)
            return save_canvas(self.canvas, Path(path))

    def _ipython_display_(self) -> None:
        with drawing_lock:
            self.canvas.release_limits()
            results = self.draw()
            still = self.canvas.still()
        lines = [
            f"{name} = {value if isinstance(value, str) else significant(value)}" for name, value in results.items()
        ]
        text = "\n".join([self.alt, *lines, *filter(None, [self.refusal])])
        if self.controls:
            console = Console(self, still)
            showing.show(console.widget, text=text, png=still, size=self.sheet.size, on_close=console.close)
        else:
            showing.show(None, text=text, png=still, size=self.sheet.size)

    def __repr__(self) -> str:
        return f"LiveFigure({self.name}: {self.alt})"


def figure(
    alt: str,
    *,
    panels: int | str = 1,
    size: tuple[float, float] = (9, 4),
    widths: Sequence[float] | None = None,
    heights: Sequence[float] | None = None,
    play: str | None = None,
) -> Callable[[Callable[..., Any]], LiveFigure]:
    """Show a drawing function as a figure that follows its controls. With no controls it is a still.

    The function takes one matplotlib axes per panel, then arguments whose defaults are Slider, Choice or Toggle. It may
    return a dict of key results, which the notebook keeps as text. ``alt`` describes the picture in a sentence.
    ``panels`` is how many stand side by side, or a plan such as "AB;CC"; ``widths`` and ``heights`` are the ratios of
    its columns and rows; ``size`` is in inches; ``play`` names the slider that the play button moves first.

    >>> from mechlib import draw, live
    >>> @live.figure("A circle that grows with its slider.")
    ... def ring(ax, radius=live.Slider("r", 1, 5, 2, "mm")):
    ...     draw.scene(ax, (-5, 5), (-5, 5))
    ...     draw.circle(ax, (0, 0), radius)
    >>> ring.defaults
    {'radius': 2.0}
    """
    if not isinstance(alt, str) or not alt.strip():
        raise ModelError('Describe the picture in a sentence: @live.figure("A beam that sags under its load.").')

    def decorate(function: Callable[..., Any]) -> LiveFigure:
        made = LiveFigure(function, alt, Sheet(panels, size, widths, heights), play)
        for collector in _collectors:
            collector.append(made)
        if showing.in_kernel():
            made._ipython_display_()
        return made

    return decorate


@contextmanager
def collecting() -> Iterator[list[LiveFigure]]:
    """Gather every figure that is made inside the block."""
    _collectors.append([])
    try:
        yield _collectors[-1]
    finally:
        _collectors.pop()
