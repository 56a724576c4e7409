import ipywidgets as widgets

from mechlib.homework import Part, Problem, exercise
from mechlib.homework.markup import to_html
from mechlib.homework.widget import ExerciseView, show_exercise
from tests.homework.examples import cantilever, shaft


def test_check_hints_solution_and_new_numbers():
    view = ExerciseView(shaft.deal())
    radius, sigma_1, *_ = view.rows
    radius.box.value = "98.5"
    view.check_button.click()
    assert "Halve it" in radius.verdict.value and sigma_1.verdict.value == ""
    radius.hint.click()
    assert "Plot the two" in radius.hints.value and "Hint 2" not in radius.hints.value
    radius.hint.click()
    assert "Hint 2 of 2" in radius.hints.value and radius.hint.disabled
    view.solution_button.click()
    assert "49.24" in view.solution.value
    statement, sketch = view.statement.value, view.sketch.value
    view.numbers_button.click()
    assert view.statement.value != statement and view.sketch.value != sketch
    assert view.solution.value == view.rows[0].box.value == view.rows[0].verdict.value == ""


def test_new_numbers_leave_no_widgets_behind():
    view = ExerciseView(cantilever.deal())
    before = len(widgets.widget._instances)
    view.numbers_button.click()
    assert len(widgets.widget._instances) == before


def test_a_saved_notebook_has_statement_sketch_and_parts_but_no_answer(monkeypatch):
    shown = []
    monkeypatch.setattr("mechlib.live.showing.display", lambda data, **_: shown.append(data))
    show_exercise(shaft.deal())
    statement, sketch, parts = shown
    assert r"\sigma_x = 90" in statement["text/markdown"] and sketch["image/png"]
    assert "Radius of the circle" in parts["text/markdown"] and "49.2" not in str([statement, parts])


def test_an_error_in_a_callback_is_shown():
    broken = exercise("e", "t")(lambda: Problem(statement="", parts=[Part("x", "It", 1)], solution=lambda: 1 / 0))
    view = ExerciseView(broken.deal())
    view.solution_button.click()
    assert "ZeroDivisionError" in view.trouble.value


def test_maths_is_kept_from_markdown_and_typeset_without_a_network():
    page = to_html(r"*Both* $a_1 * b_1 < c*d$ and $\begin{aligned} x &= 1 \\ &= 2 \end{aligned}$")
    assert page.count("<em>") == 1 and page.count("<math") == 2 and page.count("<mtr") == 2
    assert "$" not in page and "&amp;" not in page and "<mi>&</mi>" not in page
