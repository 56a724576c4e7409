"""Writing a folder of results: all of it or none, over nothing of the user's, with students' text kept as text."""

import csv
import shutil
import sys
import tempfile
import time
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeAlias, TypeVar

from mechlib.core.errors import ModelError

Cell: TypeAlias = str | float | None
Item = TypeVar("Item")


def refuse_to_replace(folder: Path, names: Iterable[str], cure: str) -> None:
    if taken := [name for name in names if (folder / name).exists()]:
        raise ModelError(f"{folder} already holds {', '.join(taken)}. {cure}")


@contextmanager
def staged(folder: Path) -> Iterator[Path]:
    """A scratch folder whose files move into ``folder`` only when all are written."""
    if folder.exists() and not folder.is_dir():
        raise ModelError(f"{folder} is a file, but --out names a folder.")
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    stage = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=folder))
    try:
        yield stage
        for file in sorted(it for it in stage.rglob("*") if it.is_file()):
            target = folder / file.relative_to(stage)
            target.parent.mkdir(parents=True, exist_ok=True)
            # On Windows, a moved file would keep the scratch folder's private permissions.
            shutil.copyfile(file, target)
    finally:
        shutil.rmtree(stage, ignore_errors=True)
        with suppress(OSError):
            if is_new:
                folder.rmdir()


def write_csv(path: Path, rows: Iterable[Sequence[Cell]]) -> None:
    """The byte-order mark tells Excel that this is UTF-8. An apostrophe keeps text from being run as a formula."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([_csv_cell(cell) for cell in row] for row in rows)


def _csv_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else f"{cell:g}"
    # Where the list separator is a semicolon, Excel starts a new cell at each one, quoted or not.
    return ";".join(f"'{it}" if it.lstrip('" ')[:1] in tuple("=+-@") else it for it in cell.split(";"))


def write_xlsx(path: Path, rows: Sequence[Sequence[Cell]]) -> None:
    """Text goes in cells formatted as text, so that 007 keeps its zeros and a typed 5/8 does not become a date."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(path.stem)
    sheet.freeze_panes = "C2"
    for at, column in enumerate(zip(*rows[:200], strict=True), 1):
        sheet.column_dimensions[get_column_letter(at)].width = min(45, 3 + max(len(str(it)) for it in column))

    def text_cell(text: str) -> object:
        cell = WriteOnlyCell(sheet, text or None)
        cell.data_type, cell.number_format = "s", "@"
        return cell

    for row in rows:
        sheet.append([text_cell(it) if isinstance(it, str) else it for it in row])
    book.save(path)


def with_progress(items: Collection[Item], doing: str) -> Iterator[Item]:
    """A bar in a terminal; in a log, a line every few seconds."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import track

        yield from track(items, doing, console=Console(stderr=True), transient=True)
        return
    reported = time.monotonic()
    for count, item in enumerate(items):
        if time.monotonic() - reported > 2:
            print(f"{doing}: {count} of {len(items)}", file=sys.stderr, flush=True)
            reported = time.monotonic()
        yield item
