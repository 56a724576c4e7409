from tests.browser import driving

_FOCUSED = "(document.activeElement.labels?.[0] ?? document.activeElement).textContent"


def tab_to(page, name):
    """Press Tab until the control with this name has the focus. It may still be on its way from the kernel."""
    page.locator(".mechlib-bench :is(:has(> label), button)", has_text=name).first.wait_for()
    for _ in range(25):
        if page.evaluate(_FOCUSED).startswith(name):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab never reached {name}, and ended at {page.evaluate(_FOCUSED)}.")


def enter(page, name, text):
    tab_to(page, name)
    page.keyboard.type(text)


def test_a_two_span_beam_by_keyboard_alone(lab, page):
    driving.open_notebook(page, lab, "workbench/beam.ipynb")
    driving.run_all(page)
    cell = driving.show_cell(page, "workbench.beam(")
    status = cell.locator(".mechlib-status")
    status.get_by_text("Solved").wait_for()
    cell.locator(".cm-content").focus()
    page.keyboard.press("Escape")

    enter(page, "Start from", "e")
    status.get_by_text("Fill this in").wait_for()
    enter(page, "Length", "8 m")
    sketch = cell.locator("img.mechlib-picture")
    size = sketch.bounding_box()["height"]
    for number, (key, at) in enumerate([("p", "0"), ("r", "400 cm"), ("r", "8")], 1):
        enter(page, "New support", key)
        enter(page, f"Support {number}, at x", at)
        if number == 1:
            status.get_by_text("mechanism").wait_for()
    enter(page, "New load", "d")
    enter(page, "Load 1, size", "10 kN/m")
    page.keyboard.press("Enter")

    # The middle support of two equal spans takes five quarters of one span's load.
    reaction = cell.locator(".widget-tab:not(.mechlib-outdated)").get_by_role("row").filter(has_text="x = 4")
    reaction.filter(has_text="=50").wait_for()
    assert page.evaluate("document.activeElement.value") == "10 kN/m" and sketch.bounding_box()["height"] == size

    tab_to(page, "Results in")
    tab_to(page, "Save as")
    for key in ("Tab", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    enter(page, "Your R_B", "40")
    page.keyboard.press("Enter")
    cell.locator(".mechlib-verdict").get_by_text("first wrong value").wait_for()

    driving.run_all(page)
    cell = driving.show_cell(page, "workbench.beam(")
    cell.get_by_text("the problem that you last typed").wait_for()
    assert cell.get_by_label("Support 2, at x").input_value() == "400 cm" and page.outside_requests == []
