"""The widgets of a form, driven from Python. With no kernel, nothing waits for a pause in the typing."""

import html
import re

import ipywidgets as widgets
import pytest

from mechlib import workbench
from mechlib.workbench import answer, checking, storage
from mechlib.workbench.forms import form_named
from mechlib.workbench.problem import row
from mechlib.workbench.view import app as app_module
from mechlib.workbench.view.app import App
from tests.workbench.solving import answer as solved
from tests.workbench.solving import typed

BEAM = form_named("beam")


@pytest.fixture
def app(tmp_path, monkeypatch):
    monkeypatch.setattr(app_module, "diagrams", lambda seen: ([], []))
    monkeypatch.setattr(App, "_draw", lambda self, seen: None)
    app = App(BEAM, tmp_path / storage.FOLDER, BEAM.examples[0])
    yield app
    app.close()


def outdated(app):
    return "mechlib-outdated" in app.results.tabs._dom_classes


def test_a_fault_is_marked_beside_its_box_and_outdates_the_results(app):
    force = app.editor.views["Loads"][1]
    assert "R_{B} = 40" in app.results.results.value and not outdated(app)
    force.boxes.widgets["size"].value = "12 m"
    assert outdated(app) and "measures a length" in force.reasons.value and "Load 2" in app.status.value
    assert "mechlib-wrong" in force.boxes.widgets["size"]._dom_classes
    force.boxes.widgets["size"].value = "3"
    assert "R_{B} = 28" in app.results.results.value and not outdated(app) and force.reasons.value == ""


def test_symbols_wait_for_solve(app, monkeypatch):
    asked = []
    monkeypatch.setattr(answer.worker, "run", lambda function, *given: asked.append(1) or list(function(*given))[-1])
    app.editor.views["Loads"][1].boxes.widgets["size"].value = "P"
    assert outdated(app) and not asked and "In symbols: P" in app.status.value
    app.solve_button.click()
    assert asked and not outdated(app)


def test_rows_are_added_changed_and_removed_and_nothing_is_lost(app):
    start, supports = app.problem, app.editor.views["Supports and hinges"]
    added = supports[-1]
    added.kind.value = "spring"
    added.boxes.widgets["at"].value, added.boxes.widgets["k"].value = "8", "50"
    added.kind.value = "pin"
    added.kind.value = "spring"
    mine = app.problem
    assert mine.rows[2] == row("spring", at="8", k="50") and supports[-1].row is None
    supports[0].remove.click()
    assert app.problem.rows == mine.rows[1:]
    app.start.examples.value = "Empty"
    assert app.problem.rows == ()
    app.start.undo.click()
    app.start.undo.click()
    assert app.problem == mine != start
    app.start.redo.click()
    assert app.problem.rows == mine.rows[1:]


def test_the_next_run_of_the_cell_goes_on_from_the_last_problem(app, tmp_path):
    folder = tmp_path / storage.FOLDER
    app.start.examples.value = "Steel girder in US units"
    assert not folder.exists()
    app.editor.head.widgets["length"].value = "30 f"
    assert workbench.beam()._latest(folder)[0] == app.problem
    assert workbench.beam("Empty")._latest(folder)[0] == BEAM.presets["Empty"]
    app.start.examples.value = "Empty"
    app.title.value = "Another"
    assert [storage.load(BEAM, it).typed.get("length") for it in storage.saved(BEAM, folder)] == [None, "30 f"]


def test_a_folder_that_cannot_be_written_is_reported(app, tmp_path):
    (tmp_path / storage.FOLDER).write_text("a file in the way")
    app.title.value = "Mine"
    app.save_button.click()
    assert (
        "could not be kept" in app.start.said.value and "Not saved" in app.saved.value and "Download" in app.saved.value
    )


def test_the_page_is_whole_escaped_and_never_replaced(app, tmp_path):
    app.title.value = '../<script>alert("$x$")</script>'
    app.save_button.click()
    app.save_button.click()
    first, _ = sorted((tmp_path / storage.FOLDER).glob("*.html"))
    page = first.read_text(encoding="utf-8")
    assert "<script" not in page and html.escape(app.title.value) in page
    assert "<math" in page and "Worked steps" in page and "8500 cm^4" in page
    assert not re.findall(r'(?:src|href)="(?!data:)', page)


def test_a_fault_in_a_callback_shows_in_the_form(app, monkeypatch):
    monkeypatch.setattr(app_module, "solve", lambda seen: 1 / 0)
    app.editor.head.widgets["length"].value = "9"
    assert "ZeroDivisionError" in app.status.value and outdated(app)


def test_every_control_has_a_name_and_closing_leaves_no_widget(tmp_path):
    from mechlib.live.showing import close

    before = set(widgets.widget._instances)
    form = form_named("solid_section")
    app = App(form, tmp_path, form.examples[2])
    app.results.tabs.selected_index = 2
    made = [it for key, it in widgets.widget._instances.items() if key not in before]
    controls = [it for it in made if isinstance(it, widgets.Text | widgets.Dropdown | widgets.Button)]
    names = [re.sub("<.*?>", "", it.description) for it in controls if it.description != "Remove"]
    assert len(names) > 50 and all(names) and [it for it in names if names.count(it) > 1] == []
    close(app.widget)
    app.close()
    assert set(widgets.widget._instances) == before


def test_check_my_working_points_to_the_first_wrong_value(app):
    app.results.tabs.selected_index = 2
    boxes = app.working.boxes
    boxes["R_A"].value, boxes["R_B"].value, boxes["M_B"].value = "24", "36000 N", "-24"
    app.working.button.click()
    assert re.search(r"first wrong value is.*?R_\{B\}", app.working.verdict.value)
    boxes["R_A"].value, boxes["R_B"].value = "20", "40"
    app.working.button.click()
    assert "agree" in app.working.verdict.value and app.problem.working["R_B"] == "40"


def test_a_slip_in_the_properties_is_traced_through_to_the_stress():
    rows = row("rectangle", width="6", height="12"), row("bending moment", size="1440")
    found = solved("solid_section", typed(*rows, units="N, mm"))
    keys = [it.key for it in checking.questions(found)]
    assert keys.index("Ixx") < keys.index("sigma_bottom") and len(set(keys)) == len(keys)
    marked = checking.check(found, {"sigma_bottom": "40", "Ixx": "216", "A": "72", "Iyy": "<b>"})
    kinds = {key: it.kind for key, it in marked.verdicts.items()}
    assert marked.first == "Ixx" and "could not read Iyy" in marked.markdown
    assert kinds == {"A": "right", "Ixx": "wrong", "sigma_bottom": "follows", "Iyy": "unreadable"}
