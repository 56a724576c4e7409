"""CSV and xlsx files as people really save them, read as rows of text under a header."""

import codecs
import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError

MAX_MEGABYTES = 20
MAX_ROWS = 50_000
_MAX_COLUMNS = 2000
_HEADER_WITHIN = 30
_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_OTHER_KINDS = {b"\xd0\xcf\x11\xe0": "an old .xls file or a workbook with a password", b"%PDF": "a PDF"}


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass
class Sheet:
    """Every row has a cell for each heading. ``notes`` tell of anything that had to be assumed."""

    header: list[str]
    rows: list[Row]
    delimiter: str = ""
    notes: list[str] = field(default_factory=list)


HeaderScore = Callable[[list[str]], int]
"""How many headings in a row are recognised. Zero rules it out as the header."""


def read_table(path: Path, score: HeaderScore, wanted: str, encoding: str | None, sheet: str | None) -> Sheet:
    """The table under the row that looks most like a header. ``wanted`` describes that row, for when there is none."""
    if not path.is_file():
        raise ModelError(f"{path} is a folder, not a table." if path.is_dir() else f"There is no file {path}.")
    if path.stat().st_size > MAX_MEGABYTES * 2**20:
        raise ModelError(f"{path.name} is larger than the limit of {MAX_MEGABYTES} MB.")
    data = path.read_bytes()
    try:
        if kind := next((kind for start, kind in _OTHER_KINDS.items() if data.startswith(start)), None):
            raise ModelError(f"this is {kind}. Save it as .xlsx or CSV.")
        table = _from_workbook(data, score, sheet) if data.startswith(b"PK\3\4") else _from_text(data, score, encoding)
        if table is None:
            raise ModelError(f"none of the first {_HEADER_WITHIN} rows is a header with {wanted}.")
    except ModelError as error:
        raise ModelError(f"{path.name}: {error}") from None
    table.notes = [f"{path.name} {note}" for note in table.notes]
    return table


def _under_header(rows: list[Row], score: HeaderScore) -> Sheet | None:
    scores = [score(row.cells) for row in rows[:_HEADER_WITHIN]]
    if not any(scores):
        return None
    at = scores.index(max(scores))
    header = rows[at].cells
    body = [Row(line, cells + [""] * (len(header) - len(cells))) for line, cells in rows[at + 1 :] if cells != header]
    return Sheet(header, body)


def _filled(rows: Iterator[tuple[int, list[str]]]) -> Iterator[Row]:
    count = 0
    for line, cells in rows:
        if any(cleaned := [_cleaned(cell) for cell in cells]):
            if (count := count + 1) > MAX_ROWS or len(cells) > _MAX_COLUMNS:
                raise ModelError(f"this is larger than the limit of {MAX_ROWS} rows and {_MAX_COLUMNS} columns.")
            yield Row(line, cleaned)


def _cleaned(cell: str) -> str:
    """Without invisible characters, or the wrapping that keeps a spreadsheet from changing a cell."""
    if not (cell.isascii() and cell.isprintable()):
        cell = "".join(
            c
            for c in unicodedata.normalize("NFC", cell)
            if c.isspace() or unicodedata.category(c) not in ("Cc", "Cf", "Cs", "Cn")
        )
    cell = " ".join(cell.split())
    return re.sub(r"""^="(.*)"$|^'(?=[-+=@\d])""", r"\1", cell) if cell[:1] in ("=", "'") else cell


def _from_text(data: bytes, score: HeaderScore, encoding: str | None) -> Sheet | None:
    text, notes = _decoded(data, encoding)
    if not text.strip():
        raise ModelError("the file is empty.")
    fits = {delimiter: max(map(score, _first_rows(text, delimiter)), default=0) for delimiter in ",;\t|"}
    delimiter = max(fits, key=lambda it: fits[it])
    table = _under_header(list(_filled(_csv_rows(text, delimiter))), score) if fits[delimiter] else None
    if table is None:
        return None
    for row in table.rows:
        if any(row.cells[len(table.header) :]):
            raise ModelError(
                f"line {row.line} has more cells than the header, so its columns cannot be trusted. "
                f"A cell that holds {delimiter!r} must be in double quotes."
            )
    table.delimiter, table.notes = delimiter, notes
    return table


def _first_rows(text: str, delimiter: str) -> list[list[str]]:
    rows = csv.reader(io.StringIO(text[:100_000], newline=None), delimiter=delimiter, skipinitialspace=True)
    filled = (list(map(_cleaned, cells)) for cells in rows if any(cells))
    return [cells for _, cells in zip(range(_HEADER_WITHIN), filled, strict=False)]


def _csv_rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    # Spaces after a closing quote are harmless, but any other stray quote could swallow the rows that follow it.
    text = re.sub(rf'" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text)
    rows = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in rows:
            yield line, cells
            line = rows.line_num + 1
    except csv.Error as error:
        raise ModelError(f"line {line} has a stray double quote or a huge cell ({error}).") from None


def _decoded(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    named = next((name for mark, name in _MARKED if data.startswith(mark)), encoding)
    if named is None and data[:2000].count(0) > len(data[:2000]) / 4:
        named = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    try:
        return data.decode(named or "utf-8"), []
    except LookupError:
        raise ModelError(f"there is no encoding called {named}. Try cp1252, cp1250 or mac-roman.") from None
    except UnicodeError:
        if named:
            raise ModelError(f"this is not {named} text. Save it as .xlsx or CSV UTF-8.") from None
    text = data.decode("cp1252", errors="replace")
    example = re.findall(r"[A-Za-z]{0,20}[^\x00-\x7f]\w{0,20}", text)[0]
    return text, [f"is not UTF-8, and was read as Windows-1252. If “{example}” looks wrong, give --encoding."]


def _from_workbook(data: bytes, score: HeaderScore, name: str | None) -> Sheet | None:
    try:
        if sum(item.file_size for item in zipfile.ZipFile(io.BytesIO(data)).infolist()) > 10 * MAX_MEGABYTES * 2**20:
            raise ModelError(f"this unpacks to more than the limit of {10 * MAX_MEGABYTES} MB.")
        with warnings.catch_warnings(action="ignore"):
            sheets = _worksheets(data, name)
    except ModelError:
        raise
    except (
        Exception
    ) as error:  # A damaged workbook can raise nearly anything, from zipfile, the XML parser or openpyxl.
        raise ModelError(f"this is not a readable .xlsx workbook ({error}). Save it again as .xlsx or CSV.") from None
    tables = {title: table for title, rows in sheets.items() if (table := _under_header(rows, score))}
    if len(filled := [title for title, table in tables.items() if table.rows]) > 1:
        raise ModelError(f"the sheets {', '.join(filled)} could each be the table. Choose one with --sheet.")
    return tables[filled[0]] if filled else next(iter(tables.values()), None)


def _worksheets(data: bytes, name: str | None) -> dict[str, list[Row]]:
    import openpyxl

    typed, computed = (openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=it) for it in (False, True))
    if name is not None and name not in typed.sheetnames:
        raise ModelError(f"no sheet is called {name}. The sheets are {', '.join(typed.sheetnames)}.")
    chosen = [it for it in typed.worksheets if it.title == name or (name is None and it.sheet_state == "visible")]
    return {it.title: list(_filled(_sheet_rows(it, computed[it.title]))) for it in chosen}


def _sheet_rows(typed: Any, computed: Any) -> Iterator[tuple[int, list[str]]]:
    # Some programs record a wrong size for the sheet, which would cut rows off.
    typed.reset_dimensions()
    computed.reset_dimensions()
    results = enumerate(computed.iter_rows(), 1)
    for line, cells in enumerate(typed.iter_rows(max_col=None), 1):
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
