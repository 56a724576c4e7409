"""The cells of an xlsx workbook, as the text that was typed into them."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from mechlib.core.errors import ModelError

Kept = TypeVar("Kept")


def read_workbook(
    data: bytes,
    name: str | None,
    keep: Callable[[Iterator[tuple[int, list[str]]]], Iterable[Kept]],
    unpacked_megabytes: int,
) -> dict[str, list[Kept]]:
    """The named sheet, or every visible one. ``keep`` sifts the numbered rows as they are read."""
    try:
        if sum(item.file_size for item in zipfile.ZipFile(io.BytesIO(data)).infolist()) > unpacked_megabytes * 2**20:
            raise ModelError(f"this unpacks to more than the limit of {unpacked_megabytes} MB.")
        with warnings.catch_warnings(action="ignore"):
            return {title: list(keep(rows)) for title, rows in _worksheets(data, name)}
    except ModelError:
        raise
    except Exception as error:  # A damaged file can raise nearly anything, from zipfile, the XML parser or openpyxl.
        raise ModelError(f"this is not a readable .xlsx workbook ({error}). Save it again as .xlsx or CSV.") from None


def _worksheets(data: bytes, name: str | None) -> Iterator[tuple[str, Iterator[tuple[int, list[str]]]]]:
    import openpyxl

    typed, computed = (openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=it) for it in (False, True))
    if name is not None and name not in typed.sheetnames:
        raise ModelError(f"no sheet is called {name}. The sheets are {', '.join(typed.sheetnames)}.")
    for sheet in typed.worksheets:
        if sheet.title == name or (name is None and sheet.sheet_state == "visible"):
            yield sheet.title, _sheet_rows(sheet, computed[sheet.title])


def _sheet_rows(typed: Any, computed: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs record a wrong size for the sheet, which would cut rows off.
    typed.reset_dimensions()
    computed.reset_dimensions()
    results = enumerate(computed.iter_rows(), 1)
    for line, cells in enumerate(typed.iter_rows(), 1):
        if any(cell.data_type == "f" for cell in cells):
            # A formula gives its last result or, where it has none (-20 MPa is a failed formula), its text.
            values = next(row for at, row in results if at == line)
            cells = [
                own if it.value is None or it.data_type == "e" else it for own, it in zip(cells, values, strict=True)
            ]
        yield line, [_cell_text(cell) for cell in cells]


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if "%" in cell.number_format:
        return f"{100 * value:.15g}%"
    return f"{value:.15g}".zfill(len(cell.number_format) if re.fullmatch("0+", cell.number_format) else 0)
