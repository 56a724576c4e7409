from mechlib.exercises import catalogue
from tests.browser import driving


def test_a_wrong_answer_a_hint_and_the_right_answer(lab, page):
    exercise = catalogue("a01")[0]
    variant = exercise.deal()
    part = variant.problem.parts[0]
    driving.write_notebook(lab.folder / "try.ipynb", "from mechlib.exercises import catalogue\ncatalogue('a01')[0]")
    driving.open_notebook(page, lab, "try.ipynb")
    driving.run_all(page)
    page.wait_for_function("document.querySelector('img.mechlib-sketch')?.naturalWidth > 0")

    box, row = page.get_by_label("Answer to part (a)"), page.locator(".mechlib-part").first
    box.fill(f"{part.answer * 1000:.5g}")
    page.get_by_role("button", name="Check", exact=True).click()
    assert "1000 times too large" in row.locator(".mechlib-note.wrong").inner_text()

    row.get_by_role("button", name="Hint").click()
    assert part.hints[0].partition("$")[0][:15] in row.locator(".mechlib-note", has_text="Hint 1").inner_text()

    box.fill(variant.answers[part.name])
    box.press("Enter")
    assert "Read as" in row.locator(".mechlib-note.right").inner_text()

    page.get_by_role("button", name="Show solution").click()
    page.locator(".mechlib-exercise table mjx-container").first.wait_for()
    page.get_by_role("button", name="New numbers").click()
    page.get_by_role("button", name="Show solution").wait_for()
    assert box.input_value() == "" and page.outside_requests == []
