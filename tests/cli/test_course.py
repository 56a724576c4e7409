"""The user's copy of the course: kept up to date, and never overwritten where they have changed it."""

import json
from pathlib import Path

import pytest

from mechlib.cli import course, main
from mechlib.cli.course import RECORD, deliver

NAME = Path("aircraft/a01.ipynb")
NEWER = Path("aircraft/a01.new.ipynb")


def notebook(source, count=1):
    return json.dumps({"cells": [{"source": source, "execution_count": count}]})


@pytest.fixture
def source(tmp_path):
    (tmp_path / "shipped" / "aircraft").mkdir(parents=True)
    (tmp_path / "shipped" / NAME).write_text(notebook("first"))
    return tmp_path / "shipped"


@pytest.fixture
def folder(source, tmp_path):
    deliver(source, tmp_path / "my notes")
    return tmp_path / "my notes"


def test_a_first_copy_leaves_litter_behind_and_a_second_does_nothing(source, tmp_path):
    for litter in (".ipynb_checkpoints", "saved_figures"):
        (source / litter).mkdir()
        (source / litter / "x").touch()
    assert deliver(source, tmp_path / "new" / "deep").added == [NAME]
    assert list(deliver(source, tmp_path / "new" / "deep").lines()) == []


def test_an_untouched_notebook_is_updated(source, folder):
    (source / NAME).write_text(notebook("second"))
    assert deliver(source, folder).updated == [NAME]
    assert (folder / NAME).read_text() == notebook("second")


def test_a_changed_notebook_is_kept_without_a_word_while_there_is_no_newer_one(source, folder):
    (folder / NAME).write_text(notebook("mine"))
    assert list(deliver(source, folder).lines()) == []
    assert (folder / NAME).read_text() == notebook("mine")


@pytest.mark.parametrize("mine", [notebook("mine"), notebook("first", count=2), ""], ids=["edited", "run", "emptied"])
def test_a_newer_version_goes_beside_a_changed_notebook(source, folder, mine):
    (folder / NAME).write_text(mine)
    for version in ("second", "second", "third"):
        (source / NAME).write_text(notebook(version))
        assert list(deliver(source, folder).lines()) == [
            f"Kept your changed {NAME}. A newer version is beside it: a01.new.ipynb"
        ]
        assert (folder / NAME).read_text() == mine
        assert (folder / NEWER).read_text() == notebook(version)
    (folder / NEWER).unlink()
    assert list(deliver(source, folder).lines()) == []


def test_work_done_in_the_newer_version_is_kept_too(source, folder):
    (folder / NAME).write_text(notebook("mine"))
    (source / NAME).write_text(notebook("second"))
    deliver(source, folder)
    (folder / NEWER).write_text(notebook("mine too"))
    (source / NAME).write_text(notebook("third"))
    for _ in range(2):
        assert deliver(source, folder).newer == {NAME: Path("aircraft/a01.new2.ipynb")}
    assert (folder / NEWER).read_text() == notebook("mine too")


def test_deleting_a_notebook_brings_a_fresh_one_and_nothing_else_is_removed(source, folder):
    (folder / NAME).rename(folder / "attempt.ipynb")
    assert deliver(source, folder).added == [NAME]
    (source / NAME).unlink()
    deliver(source, folder)
    assert course.course_files(folder) == [NAME, Path("attempt.ipynb")]


@pytest.mark.parametrize("record", [b"", b"[1]", b'{"files": 3}', b"\xff\xfe\x00", b"{}"])
def test_a_damaged_record_costs_nothing(source, folder, record):
    (folder / NAME).write_text(notebook("mine"))
    (folder / RECORD).write_bytes(record)
    assert deliver(source, folder).newer == {NAME: NEWER}
    assert (folder / NAME).read_text() == notebook("mine")


def test_a_record_of_format_1_is_understood(source, folder):
    (folder / NAME).write_bytes(b"abc")
    checksum = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    (folder / RECORD).write_text(json.dumps({"format": 1, "files": {"aircraft/a01.ipynb": checksum}}))
    assert deliver(source, folder).updated == [NAME]


def test_a_full_disk_leaves_the_old_notebook_whole_and_still_ours(source, folder, monkeypatch):
    def fill_up(path, content):
        path.write_text("half")
        raise OSError("No space left on device")

    (source / NAME).write_text(notebook("second"))
    with monkeypatch.context() as patch, pytest.raises(OSError, match="No space"):
        patch.setattr(Path, "write_bytes", fill_up)
        deliver(source, folder)
    assert [path.read_text() for path in (folder / "aircraft").iterdir()] == [notebook("first")]
    assert deliver(source, folder).updated == [NAME]


def test_a_checkout_works_in_its_own_notebooks_and_gains_no_record(source):
    assert course.working_folder() == Path(__file__).resolve().parents[2] / "notebooks"
    deliver(source, source)
    assert not (source / RECORD).exists()


def test_a_bad_folder_gets_a_sentence(tmp_path, capsys):
    (tmp_path / "notes.txt").write_text("mine")
    assert main(["lab", "--dir", str(tmp_path / "notes.txt")]) == 1
    assert "notes.txt is a file" in capsys.readouterr().err
    assert main(["lab", "--dir", str(course.shipped_folder() / "copy")]) == 1
    assert "lies inside" in capsys.readouterr().err
