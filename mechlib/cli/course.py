"""The course's notebooks: where they ship, and the user's working copy of them.

A working folder holds a record (``.mechlib-course.json``) of the checksum of each file as it was delivered. A file
that still matches is ours to update. Any other is the user's, even one that was only run and saved.
"""

import hashlib
import itertools
import json
import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from mechlib.core.errors import ModelError

PACKAGE = Path(__file__).resolve().parents[1]
RECORD = ".mechlib-course.json"
RECORD_FORMAT = 1
FIRST_NOTEBOOK = "start_here.ipynb"


def shipped_folder() -> Path:
    """The notebooks inside the installed package, or else those of the checkout."""
    for folder in (PACKAGE / "notebooks", PACKAGE.parent / "notebooks"):
        if folder.is_dir():
            return folder
    raise ModelError(f"The course's notebooks are missing from {PACKAGE}. Install it again.")


def working_folder() -> Path:
    """Where the user works unless they name a folder: in a checkout, its own notebooks."""
    shipped = shipped_folder()
    return Path.home() / "mechlib-course" if shipped.parent == PACKAGE else shipped


def course_files(folder: Path) -> list[Path]:
    """The files of a course, relative to its folder, without what Jupyter and Python leave lying about."""
    names = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return sorted(name for name in names if not any(map(_is_litter, name.parts)))


@dataclass
class Delivery:
    """What one copying did. ``newer`` maps each kept file of the user's to the newer version beside it."""

    added: list[Path] = field(default_factory=list)
    updated: list[Path] = field(default_factory=list)
    newer: dict[Path, Path] = field(default_factory=dict)

    def lines(self) -> Iterator[str]:
        if self.added:
            yield f"Files copied: {len(self.added)}."
        if self.updated:
            yield f"Files that you had not changed, brought up to date: {len(self.updated)}."
        for kept, newer in self.newer.items():
            yield f"Kept your changed {kept}. A newer version is beside it: {newer.name}"


def deliver(source: Path, folder: Path) -> Delivery:
    """Bring a working folder up to date with the course, and overwrite nothing that the user has changed."""
    delivery = Delivery()
    if folder.exists() and not folder.is_dir():
        raise ModelError(f"{folder} is a file. Name a folder for the notebooks with --dir.")
    if folder.resolve() == source.resolve():
        return delivery
    if folder.resolve().is_relative_to(source.resolve()):
        raise ModelError(f"{folder} lies inside the course's own notebooks. Name a folder elsewhere with --dir.")
    folder.mkdir(parents=True, exist_ok=True)
    record = _read_record(folder)
    before = dict(record)
    try:
        for name in course_files(source):
            _deliver_file((source / name).read_bytes(), folder, name, record, delivery)
    finally:
        if record != before:
            _write(folder / RECORD, json.dumps({"format": RECORD_FORMAT, "files": record}, indent=1).encode())
    return delivery


def _deliver_file(content: bytes, folder: Path, name: Path, record: dict[str, str], delivery: Delivery) -> None:
    latest, present, delivered = _checksum(content), _checksum_at(folder / name), record.get(name.as_posix())
    if present == latest:
        pass
    elif present is None or present == delivered:
        _write(folder / name, content)
        (delivery.added if present is None else delivery.updated).append(name)
    elif delivered != latest:
        # The first free place, or one that holds an earlier offer which the user never touched.
        spare = next(
            spare
            for spare in _spare_names(name)
            if _checksum_at(folder / spare) in (None, latest, record.get(spare.as_posix()))
        )
        _write(folder / spare, content)
        record[spare.as_posix()] = latest
        delivery.newer[name] = spare
    else:
        # The reminder lasts until the user deletes the newer version or puts it in their own one's place.
        for spare in itertools.takewhile(lambda spare: (folder / spare).exists(), _spare_names(name)):
            if record.get(spare.as_posix()) == latest:
                delivery.newer[name] = spare
    record[name.as_posix()] = latest


def _spare_names(name: Path) -> Iterator[Path]:
    yield name.with_stem(f"{name.stem}.new")
    yield from (name.with_stem(f"{name.stem}.new{number}") for number in itertools.count(2))


def _is_litter(part: str) -> bool:
    return part.startswith(".") or part in ("__pycache__", "saved_figures", "my_problems")


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _checksum_at(path: Path) -> str | None:
    """None where nothing is. A folder or a broken link matches no file, so it counts as the user's."""
    if path.is_file():
        return _checksum(path.read_bytes())
    return "not a file" if os.path.lexists(path) else None


def _read_record(folder: Path) -> dict[str, str]:
    """A lost or damaged record is an empty one, under which every file that differs is the user's."""
    try:
        return dict(json.loads((folder / RECORD).read_bytes())["files"])
    except (FileNotFoundError, ValueError, KeyError, TypeError):
        return {}


def _write(path: Path, content: bytes) -> None:
    """All or nothing: half a notebook would pass for the user's own work ever after."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".partial-{os.getpid()}")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
