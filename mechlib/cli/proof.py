"""``mechlib proof``: sweep a notebook's figures, list their faults, and lay them out on contact sheets."""

import argparse
import re
import tempfile
from pathlib import Path

from PIL import Image

from mechlib.authoring.contact import contact_sheets
from mechlib.authoring.run_all import BASELINE, code_cells, run_all
from mechlib.authoring.sweep import Settings, describe, ends, figures_of, sweep
from mechlib.authoring.timing import frame_times
from mechlib.authoring.usage import Usage
from mechlib.cli.kernel import ThisPythonOnly
from mechlib.core.errors import ModelError
from mechlib.live.figures import LiveFigure

Frames = list[tuple[str, Image.Image]]
_SLOWEST = 8


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="mechlib proof", description="Test a notebook's figures and show them.")
    parser.add_argument("notebook", type=Path)
    parser.add_argument("figures", nargs="*", metavar="FIGURE", help="the names of some figures; all by default")
    parser.add_argument("--run-all", action="store_true", help="time Run All in a fresh kernel, and do nothing else")
    options = parser.parse_args(arguments)
    if options.run_all:
        _time_run_all(options.notebook)
        return 0
    figures = figures_of(options.notebook)
    if unknown := set(options.figures) - {figure.name for figure in figures}:
        raise ModelError(f"No figure is called {', '.join(unknown)}. There are: {', '.join(f.name for f in figures)}.")
    folder = Path(tempfile.mkdtemp(prefix=f"proof_{options.notebook.stem[:4]}"))
    defaults: Frames = []
    faults: list[str] = []
    for figure in figures:
        if figure.name in options.figures or not options.figures:
            frames = _frames(figure, faults)
            defaults.append((figure.name, frames[0][1]))
            if figure.controls:
                print(_speed(figure))
                _write(frames[1:], folder / figure.name, columns=3)
    _write(defaults, folder / "defaults", columns=2)
    print("\n".join(f"FAULT {fault}" for fault in faults) or "No faults.")
    return int(bool(faults))


def _speed(figure: LiveFigure) -> str:
    try:
        quick, rebuilt = frame_times(figure)
    except ModelError as error:
        return str(error)
    return f"{figure.name}: {quick * 1e3:.0f} ms a frame, {rebuilt / quick:.1f} times a new figure's speed"


def _time_run_all(notebook: Path) -> None:
    cells, folder = code_cells(notebook), notebook.resolve().parent
    before, seconds, after = (
        run_all(code, folder, ThisPythonOnly(), one_thread=True).cpu for code in (BASELINE, cells, BASELINE)
    )
    baseline = (before[0] + after[0]) / 2
    print(f"Run All: {sum(seconds):.2f} s of CPU, {sum(seconds) / baseline:.1f} times `{BASELINE[0]}`. Slowest cells:")
    for index in sorted(range(len(cells)), key=lambda index: -seconds[index])[:_SLOWEST]:
        figure = re.search(r"@live\.figure.*?^(def \w+)", cells[index], re.DOTALL | re.MULTILINE)
        name = figure[1] if figure else cells[index].partition("\n")[0][:80]
        print(f"  {seconds[index] / baseline:4.2f}  [{index + 1}] {name}")


def _frames(figure: LiveFigure, faults: list[str]) -> Frames:
    frames: Frames = []
    wanted, usage = ends(figure), Usage()

    def keep(settings: Settings, image: Image.Image) -> None:
        usage.see(figure.canvas.axes)
        if settings in wanted:
            frames.append((describe(settings), image.convert("RGB")))

    faults += sweep(figure, keep)
    for advice in usage.advice():
        print(f"{figure.name}: {advice}")
    return frames


def _write(frames: Frames, stem: Path, columns: int) -> None:
    for count, sheet in enumerate(contact_sheets(frames, columns), 1):
        path = stem.with_name(f"{stem.name}_{count}.png")
        sheet.save(path, compress_level=1)
        print(f"  {path}")
