"""CSV and xlsx files as people really save them, read as rows of text under a header."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mechlib.core.errors import ModelError
from mechlib.homework.classwork.workbooks import read_workbook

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
_AS_WINDOWS = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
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
        cell = "".join(filter(_is_wanted, unicodedata.normalize("NFC", cell)))
    cell = " ".join(cell.split())
    return re.sub(r"""^="(.*)"$|^'(?=[-+=@\d])""", r"\1", cell) if cell[:1] in ("=", "'") else cell


def _is_wanted(character: str) -> bool:
    """The two joiners are invisible, but some scripts need them to spell a name."""
    return character.isprintable() or character.isspace() or character in "\u200c\u200d"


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
    # Rows pasted together from several sources can be UTF-8 in part, so only the other bytes change their reading.
    mixed = data.decode("utf-8", errors="surrogateescape")
    example = re.findall("[A-Za-z]{0,20}[\udc80-\udcff][A-Za-z\udc80-\udcff]{0,20}", mixed)[0].translate(_AS_WINDOWS)
    text = mixed.translate(_AS_WINDOWS)
    return text, [f"is not UTF-8, and was read as Windows-1252. If “{example}” looks wrong, give --encoding."]


def _from_workbook(data: bytes, score: HeaderScore, name: str | None) -> Sheet | None:
    sheets = read_workbook(data, name, _filled, unpacked_megabytes=10 * MAX_MEGABYTES)
    tables = {title: table for title, rows in sheets.items() if (table := _under_header(rows, score))}
    if len(filled := [title for title, table in tables.items() if table.rows]) > 1:
        raise ModelError(f"the sheets {', '.join(filled)} could each be the table. Choose one with --sheet.")
    return tables[filled[0]] if filled else next(iter(tables.values()), None)
