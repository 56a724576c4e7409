"""Saved problems: the frozen first format, bad files, and never writing over anything."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from mechlib import ModelError, workbench
from mechlib.workbench import storage
from mechlib.workbench.forms import form_named
from tests.workbench.solving import FORMS, values

FROZEN = Path(__file__).parent / "format_1"
BEAM = form_named("beam")
SAMPLE = (FROZEN / "beam.json").read_text(encoding="utf-8")


def test_a_file_of_the_first_format_opens_whole():
    problem = storage.load(BEAM, FROZEN / "beam.json")
    assert json.loads(storage.to_json(BEAM, problem)) == json.loads(SAMPLE)
    assert values("beam", problem, result_units="kN, m")["R_B"] == pytest.approx(50)
    assert "R_B = 11.24 kip" in repr(workbench.beam(FROZEN / "beam.json"))


def words_of(form):
    """All that a file may hold. A choice that a file leaves out is the first, so the order counts too."""
    return {
        kind: {it.key: [it.dimension, *it.options] for it in fields}
        for kind, fields in {"": form.fields, **form.kinds}.items()
    }


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form.key)
def test_every_word_of_the_first_format_keeps_its_meaning(form):
    frozen, now = json.loads((FROZEN / "words.json").read_text(encoding="utf-8"))[form.key], words_of(form)
    assert set(frozen["conventions"]) <= set(form.conventions)
    for kind, boxes in frozen["kinds"].items():
        assert {key: now[kind][key][: len(words)] for key, words in boxes.items()} == boxes
    for problem in form.presets.values():
        assert storage.from_json(form, storage.to_json(form, problem).encode()) == problem


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32"])
def test_a_file_saved_again_on_windows_opens(encoding):
    again = SAMPLE.replace("\n", "\r\n").encode(encoding)
    assert storage.from_json(BEAM, again) == storage.from_json(BEAM, SAMPLE.encode())


@pytest.mark.parametrize(
    "content, words",
    [
        (b"", "line 1"),
        (b"[" * 100_000, "not a problem"),
        (b"[1]", "not a problem"),
        (SAMPLE[:200].encode(), "not whole JSON"),
        (SAMPLE.encode("cp1252"), "UTF-8"),
        (b" " * 1_000_001, "too large"),
        *(
            (SAMPLE.replace(old, new).encode(), words)
            for old, new, words in [
                ('"version": 1', '"version": 2', "version 2"),
                ('"form": "beam"', '"form": "frame"', "belongs to the form"),
                ('"pin"', '"peg"', "'peg'"),
                ('"pin"', '["pin"]', "kind of row"),
                ('"size"', '"seize"', "'seize'"),
                ('"down"', '"Down"', "'Down'"),
                ('"kN, m"', '"t, m"', "units"),
                ('"rows"', '"title": "again", "rows"', "twice"),
                ('"8 m"', "null", "names with their text"),
            ]
        ),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_a_bad_file_is_refused_by_its_cause(content, words):
    with pytest.raises(ModelError, match=f"mine.json cannot be opened.*{words}"):
        storage.opened(BEAM, "mine.json", content)


def test_a_draft_rewrites_only_its_own_unchanged_file(tmp_path):
    start = BEAM.examples[0]
    (tmp_path / "beam_1.json").write_text("someone else's")
    draft = storage.Draft(BEAM, tmp_path, start)
    assert not draft.keep(start) and draft.path is None
    for title in "ab":
        draft.keep(replace(start, title=title))
    assert storage.load(BEAM, tmp_path / "beam_2.json").title == "b"
    (tmp_path / "beam_2.json").write_text("edited by hand")
    draft.keep(replace(start, title="c"))
    assert [it.read_text()[:7] for it in sorted(tmp_path.iterdir())] == ["someone", "edited ", '{\n "for']


def test_an_unknown_start_lists_the_examples():
    with pytest.raises(ModelError, match="Roof truss"):
        workbench.frame("roof")
    with pytest.raises(ModelError, match=r"gone\.json cannot be opened"):
        workbench.frame("gone.json")
