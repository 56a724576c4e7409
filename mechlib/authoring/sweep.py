"""Drive every figure of a notebook through its range, after the whole notebook has run."""

import contextlib
import io
import math
import random
import warnings
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from IPython.core.inputtransformer2 import TransformerManager
from PIL import Image

from mechlib.authoring.reading import read_notebook
from mechlib.core.scalars import is_symbolic
from mechlib.live.figures import LiveFigure, collecting

Settings = dict[str, Any]
RANDOM_FRAMES = 6


def figures_of(notebook: Path) -> list[LiveFigure]:
    """Run a notebook's code in this process, with no kernel, and return the figures that it makes."""
    namespace: dict[str, Any] = {"__name__": "__main__", "display": lambda *_, **__: None}
    cells = read_notebook(notebook).cells
    with collecting() as figures, contextlib.redirect_stdout(io.StringIO()):
        for count, cell in enumerate(cells, 1):
            if cell.cell_type == "code":
                lines = TransformerManager().transform_cell(cell.source).splitlines()
                source = "\n".join(line for line in lines if not line.startswith("get_ipython()"))
                exec(compile(source, f"{notebook.name}, cell {count}", "exec"), namespace)  # noqa: S102
    return figures


def ends(figure: LiveFigure) -> list[Settings]:
    """The default, then each control alone at each of its ends or options."""
    defaults = figure.defaults
    moved = ({name: value} for name, control in figure.controls.items() for value in control.extremes())
    return [{}, *(change for change in moved if defaults | change != defaults)]


def scattered(figure: LiveFigure, count: int = RANDOM_FRAMES) -> list[Settings]:
    """Every control at its low end, every one at its high end, and seeded random settings."""
    rng = random.Random(figure.name)
    picks: list[Callable[[], float]] = [lambda: 0.0, lambda: 1.0, *[rng.random] * count]
    return [
        {name: control.at(pick()) for name, control in figure.controls.items()} for pick in picks if figure.controls
    ]


def describe(settings: Settings) -> str:
    return ", ".join(f"{name}={value!r}" for name, value in settings.items()) or "default"


def _frame(figure: LiveFigure, settings: Settings) -> tuple[Image.Image, list[str]]:
    figure.canvas.release_limits()
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            results = figure.draw(**settings)
            image = figure.canvas.image()
        except Exception as error:
            error.add_note(f"in {figure.name} at {describe(settings)}")
            raise
    numbers = {name: value for name, value in results.items() if not isinstance(value, str) and not is_symbolic(value)}
    faults = [f"the key result {name} is {value}" for name, value in numbers.items() if not math.isfinite(value)]
    if figure.refusal and not settings:
        faults.append(f"the default is refused: {figure.refusal}")
    if figure.controls and not results and not settings:
        faults.append("it returns no key results")
    return image, faults + figure.canvas.faults()


def sweep(figure: LiveFigure, see: Callable[[Settings, Image.Image], None] | None = None) -> list[str]:
    """Every fault found in a figure. An exception other than ModelError, or a warning, is raised."""
    found: dict[str, str] = {}
    pictures: dict[str, int] = {}

    def fingerprint(settings: Settings) -> int:
        key = describe(figure.defaults | settings)
        if key not in pictures:
            image, faults = _frame(figure, settings)
            pictures[key] = zlib.crc32(image.tobytes())
            for fault in faults:
                found.setdefault(fault, f"{figure.name} at {describe(settings)}: {fault}")
            if see:
                see(settings, image)
        return pictures[key]

    for settings in (*ends(figure), *scattered(figure)):
        fingerprint(settings)
    for name in figure.controls:
        if not any(fingerprint(base) != fingerprint(moved) for base, moved in _trials(figure, name)):
            found[name] = f"{figure.name}: the control {name} never changes the picture"
    return list(found.values())


def _trials(figure: LiveFigure, name: str) -> Iterator[tuple[Settings, Settings]]:
    """Pairs that differ in one control. It may matter only under another choice, and its ends may look alike."""
    control = figure.controls[name]
    for base in (*ends(figure), *scattered(figure)):
        for value in (*control.extremes(), control.at(0.37)):
            yield base, base | {name: value}
