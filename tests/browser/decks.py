"""``python -m tests.browser.decks [CHAPTER ...] [--sheets DIR]`` pages through decks and reports what is wrong in them.

It measures what the browser has really drawn, and takes nothing from the page's own idea of whether a slide fits.
"""

import argparse
import io
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

from PIL import Image

from mechlib.cli.course import course_files, shipped_folder
from tests.browser import driving

SCREENS = [(1280, 720), (1920, 1080)]
SMALLEST_TEXT = 18  # pixels of running text on a screen 720 high


@contextmanager
def present(chapter, scratch):
    command = [sys.executable, "-m", "mechlib", "present", str(chapter), "--no-browser"]
    with driving.serving([*command, "--port", str(driving.free_port())], Path(scratch)) as server:
        yield server


def open_deck(page, server):
    page.goto(server.address)
    page.wait_for_selector("body.ready", state="attached")


def position(page):
    """The number of the slide on show, and of the last one."""
    return tuple(map(int, page.inner_text("#counter").split("/")))


def each_slide(page):
    """Page through from the start, pausing at each slide's number once all its fragments show."""
    page.keyboard.press("Home")
    for number in range(1, position(page)[1] + 1):
        while page.locator(".slide.current .waiting").count():
            page.keyboard.press("PageDown")
        assert position(page)[0] == number
        yield number
        page.keyboard.press("PageDown")


def first_live_figure(page):
    """Page on to the first slide with a live figure, and return the figure."""
    figure = page.locator(".slide.current .mechlib-figure")
    return next(figure for _ in each_slide(page) if figure.count())


def faults_of_slide(page):
    return page.evaluate(Path(__file__).with_name("slide_faults.js").read_text(encoding="utf-8"), SMALLEST_TEXT)


def inspect(page, sheet=None):
    """The faults of the open deck on each screen. ``sheet`` is a file name stem for contact sheets."""
    faults = []
    for width, height in SCREENS:
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate("new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))")
        pictures = []
        for number in each_slide(page):
            faults += [f"slide {number} at {width} x {height}: {fault}" for fault in faults_of_slide(page)]
            if sheet:
                pictures.append(Image.open(io.BytesIO(page.screenshot())).resize((640, 360), Image.LANCZOS))
        if sheet:
            _contact_sheet(pictures).save(f"{sheet}-{height}.png")
    return faults + [f"asked another machine for {address}" for address in page.outside_requests]


def _contact_sheet(pictures, columns=3):
    sheet = Image.new("RGB", (columns * 646, -(-len(pictures) // columns) * 366), "grey")
    for index, picture in enumerate(pictures):
        sheet.paste(picture, (index % columns * 646 + 3, index // columns * 366 + 3))
    return sheet


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.browser.decks")
    parser.add_argument("chapters", nargs="*", metavar="CHAPTER", help="ids or paths; every chapter by default")
    parser.add_argument("--sheets", type=Path, metavar="DIR", help="write a contact sheet of each deck here")
    options = parser.parse_args()
    course = [name for name in course_files(shipped_folder()) if name.parts[0] in ("mechanics", "energy", "aircraft")]
    if options.sheets:
        options.sheets.mkdir(parents=True, exist_ok=True)
    faulty = 0
    with driving.chromium() as browser:
        for chapter in options.chapters or [name.stem for name in course if name.suffix == ".ipynb"]:
            wanted, name = Path(chapter).resolve() if Path(chapter).is_file() else chapter, Path(chapter).stem
            with (
                tempfile.TemporaryDirectory() as scratch,
                present(wanted, scratch) as server,
                driving.new_page(browser, *SCREENS[0]) as page,
            ):
                open_deck(page, server)
                faults = inspect(page, options.sheets and options.sheets / name)
                live = page.locator(".mechlib-figure").count()
                summary = f"{'FAULTY' if faults else 'ok    '} {name}: {position(page)[1]} slides, {live} live"
            print(summary, *faults, sep="\n    ", flush=True)
            faulty += bool(faults)
    return int(faulty > 0)


if __name__ == "__main__":
    raise SystemExit(main())
