"""Finding a notebook to present, and reading its slide types. The slides themselves are tested in a browser."""

import json
import socket
import subprocess
import sys

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_raw_cell

from mechlib import ModelError
from mechlib.cli import main
from mechlib.cli.slides import deck

R_KERNEL = {"name": "ir", "display_name": "R", "language": "R"}


def marked(cell, kind):
    cell.metadata["slideshow"] = {"slide_type": kind}
    return cell


def kinds(*cells):
    return [deck.slide_type(cell) for cell in deck.arrange(new_notebook(cells=list(cells))).cells]


@pytest.fixture
def course(tmp_path, monkeypatch):
    for name in ["start_here", "air/a01_basic", "air/.ipynb_checkpoints/a01_basic-checkpoint", "m09a_x", "m09b_y"]:
        path = tmp_path / "course" / f"{name}.ipynb"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    monkeypatch.setattr(deck, "shipped_folder", lambda: tmp_path / "course")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("wanted", "stem"),
    [("a01", "a01_basic"), ("A01", "a01_basic"), ("a01_basic.ipynb", "a01_basic"), ("m09b", "m09b_y")],
)
def test_a_chapter_is_found_by_id_or_name(course, wanted, stem):
    assert deck.find_notebook(wanted).stem == stem


def test_a_file_of_the_lecturer_comes_first(course, tmp_path):
    (tmp_path / "a01.ipynb").touch()
    assert deck.find_notebook("a01") == deck.find_notebook("a01.ipynb") == tmp_path / "a01.ipynb"


@pytest.mark.parametrize(
    ("wanted", "advice"), [("m09", "m09a_x, m09b_y"), ("a0", "a01 m09a m09b"), (".*", "no chapter")]
)
def test_an_unclear_name_gets_the_choices(course, wanted, advice):
    with pytest.raises(ModelError, match=advice):
        deck.find_notebook(wanted)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("talk.pptx", b"PK", "must end in .ipynb"),
        ("talk.ipynb", b"", "cannot be read"),
        ("talk.ipynb", b"[1]", "cannot be read"),
        ("talk.ipynb", b"{}", "cannot be read"),
        ("talk.ipynb", b"\xff\xfe{\x00", "cannot be read"),
        ("talk.ipynb", json.dumps(new_notebook()).encode(), "nothing to show"),
        ("talk.ipynb", json.dumps(new_notebook(metadata={"kernelspec": R_KERNEL})).encode(), "written in R"),
    ],
)
def test_a_bad_file_gets_a_sentence(tmp_path, capsys, name, content, cause):
    (tmp_path / name).write_bytes(content)
    assert main(["present", str(tmp_path / name), "--no-browser"]) == 1
    assert cause in capsys.readouterr().err


def test_hidden_cells_run_only_where_a_shown_output_follows():
    cells = [marked(new_code_cell("1"), kind) for kind in ("skip", "slide", "notes", "", "fragment", "skip", "notes")]
    summary = marked(new_markdown_cell("Summary"), "slide")
    assert kinds(*cells, summary) == ["skip", "slide", "skip", "-", "fragment", "slide"]


def test_without_slide_types_each_heading_starts_a_slide():
    cells = [new_markdown_cell("# One"), new_code_cell("# a comment"), new_raw_cell("x"), new_markdown_cell("## Two")]
    assert kinds(*cells) == ["slide", "-", "slide"]
    assert kinds(marked(new_markdown_cell("# One"), "slide"), new_markdown_cell("## Two")) == ["slide", "-"]


def test_a_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as ours:
        port = str(ours.getsockname()[1])
        command = [sys.executable, "-m", "mechlib", "present", "a01", "--no-browser", "--port", port]
        ended = subprocess.run(command, capture_output=True, text=True, timeout=240)
    assert ended.returncode == 1
    assert f"Port {port} is in use" in ended.stderr and "Traceback" not in ended.stderr
