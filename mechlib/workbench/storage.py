"""Problems as small JSON files. Whatever is typed is kept at once, and no file of the student's is ever replaced."""

import codecs
import json
import re
from collections.abc import Collection
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.workbench.form import Field, Form
from mechlib.workbench.problem import UNIT_SETS, Problem, Row

FOLDER = "my_problems"
FORMAT, VERSION = "mechlib workbench", 1
MOST_BYTES = 1_000_000
_MOST_ROWS = 200


def to_json(form: Form, problem: Problem) -> str:
    data = {
        "format": FORMAT,
        "version": VERSION,
        "form": form.key,
        "title": problem.title,
        "units": problem.units,
        "result_units": problem.result_units,
        "convention": problem.convention,
        "values": problem.typed,
        "rows": [{"kind": row.kind, "values": row.typed} for row in problem.rows],
        "working": problem.working,
    }
    return json.dumps(data, indent=1) + "\n"


def from_json(form: Form, content: bytes) -> Problem:
    """Anything that would be dropped or guessed at is refused by name instead."""
    data = _parsed(content)
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise ModelError("It is not a problem saved by the Workbench.")
    if str(version := data.get("version")) != str(VERSION):
        raise ModelError(f"It has format version {version}, and this mechlib reads version {VERSION}. Update mechlib.")
    if data.get("form") != form.key:
        raise ModelError(f"It belongs to the form {data.get('form')!r}. Open it in that notebook.")
    known = ("format", "version", "form", "title", "units", "result_units", "convention", "values", "rows", "working")
    _require_known(data, known, "entry")
    rows = data.get("rows")
    if not isinstance(rows, list) or len(rows) > _MOST_ROWS or not all(isinstance(it, dict) for it in rows):
        raise ModelError(f"Its rows must be a list of up to {_MOST_ROWS}, each with a kind and values.")
    units = _one_of(data.get("units"), UNIT_SETS, "units")
    return Problem(
        _texts({"title": data.get("title", "")})["title"],
        units,
        _boxes(data.get("values", {}), form.fields),
        tuple(_row(form, it) for it in rows),
        _one_of(data.get("result_units", units), UNIT_SETS, "result_units"),
        _one_of(data.get("convention", "library"), form.conventions, "convention"),
        _texts(data.get("working", {})),
    )


def _parsed(content: bytes) -> Any:
    if len(content) > MOST_BYTES:
        raise ModelError("It is too large to be a saved problem.")
    try:
        return json.loads(content, object_pairs_hook=_without_repeats)
    except UnicodeDecodeError:
        wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        raise ModelError("It is cut short." if wide else "It is not UTF-8 text. Save it again as UTF-8.") from None
    except json.JSONDecodeError as error:
        raise ModelError(f"It is not whole JSON: see line {error.lineno}, column {error.colno}.") from None
    except ModelError:
        raise
    except (RecursionError, ValueError):
        raise ModelError("It is not a problem saved by the Workbench.") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ModelError(f"It gives {key!r} twice in one place.")
        found[key] = value
    return found


def _row(form: Form, data: dict[str, Any]) -> Row:
    _require_known(data, ("kind", "values"), "part of a row")
    kind = _one_of(data.get("kind"), form.kinds, "kind of row")
    return Row(kind, _boxes(data.get("values", {}), form.kinds[kind]))


def _boxes(data: Any, fields: tuple[Field, ...]) -> dict[str, str]:
    typed = _texts(data)
    _require_known(typed, [field.key for field in fields], "box")
    for field in (it for it in fields if it.options and it.key in typed):
        _one_of(typed[field.key], field.options, field.key)
    return typed


def _texts(data: Any) -> dict[str, str]:
    if not isinstance(data, dict) or not all(type(it) in (str, int, float) for it in data.values()):
        raise ModelError(f"Where it should have names with their text, it has {str(data)[:60]}.")
    # Half of a surrogate pair is legal in JSON, but could not be sent to the browser.
    return {key: str(value).encode(errors="replace").decode() for key, value in data.items()}


def _one_of(value: Any, known: Collection[str], what: str) -> str:
    if not isinstance(value, str) or value not in known:
        raise ModelError(f"Its {what} is {str(value)[:60]!r}, which is none of: {'; '.join(known)}.")
    return value


def _require_known(data: dict[str, Any], known: Collection[str], what: str) -> None:
    for key in data:
        _one_of(key, known, what)


def opened(form: Form, name: str, content: bytes) -> Problem:
    try:
        return from_json(form, content)
    except ModelError as error:
        raise ModelError(f"{name} cannot be opened. {error}") from None


def load(form: Form, path: Path) -> Problem:
    try:
        with path.open("rb") as file:
            return opened(form, path.name, file.read(MOST_BYTES + 1))
    except OSError as error:
        raise ModelError(f"{path.name} cannot be opened. {error.strerror}.") from None


def saved(form: Form, folder: Path) -> list[Path]:
    """This form's files, the latest first."""
    with suppress(OSError):
        return sorted(folder.glob(f"{form.key}_*.json"), key=lambda it: (it.stat().st_mtime_ns, it.name), reverse=True)
    return []


def write_new(folder: Path, stem: str, suffix: str, text: str) -> Path:
    """Write under the first numbered name that is free."""
    folder.mkdir(parents=True, exist_ok=True)
    stem = re.sub(r"\W+", "_", stem)[:60].strip("_")
    for number in count(1):
        path = folder / f"{stem}_{number}{suffix}"
        with suppress(FileExistsError), path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
            break
    return path


class Draft:
    """The file of one line of work. It is made at the first change, and only this draft ever rewrites it."""

    def __init__(self, form: Form, folder: Path, start: Problem) -> None:
        self._form, self._folder, self._text = form, folder, to_json(form, start)
        self.path: Path | None = None

    def keep(self, problem: Problem) -> bool:
        """Write the problem if it has changed, and say whether it had."""
        text = to_json(self._form, problem)
        if text == self._text:
            return False
        if self.path and self.path.is_file() and self.path.read_bytes() == self._text.encode():
            # A crash while writing leaves the last whole version.
            write_new(self._folder, "unfinished", ".tmp", text).replace(self.path)
        else:
            self.path = write_new(self._folder, self._form.key, ".json", text)
        self._text = text
        return True
