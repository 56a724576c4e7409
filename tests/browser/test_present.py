"""``mechlib present`` in front of a class."""

import nbformat
import psutil
import pytest
import requests
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tests.browser import decks, driving

FIGURE = """
@live.figure("A circle.")
def ring(ax, radius=live.Slider("the radius, from the centre", 1, 9, 2, "mm", step=1)):
    draw.scene(ax, (-9, 9), (-9, 9))
    draw.circle(ax, (0, 0), radius * unit)
"""
LECTURE = [
    ("skip", new_code_cell("from mechlib import draw, live\nunit = 1\nprint('backstage')")),
    ("slide", new_markdown_cell("# Circles\n\nThe area is $\\pi r^2$. See [the next chapter](other.ipynb).")),
    ("fragment", new_markdown_cell("A second thought.")),
    ("notes", new_markdown_cell("Remember the backstage joke.")),
    ("slide", new_markdown_cell("Twice $r$?\n\n<details><summary>Answer</summary>\n\nFourfold: $4A$.\n\n</details>")),
    ("subslide", new_code_cell(FIGURE)),
    ("slide", new_markdown_cell("## Long\n\n" + "\n\n".join(f"Point {n}. " + "And so on. " * 22 for n in range(9)))),
    ("slide", new_markdown_cell("## Wide\n\n$$" + " + ".join(f"x_{{{n}}}^2" for n in range(20)) + "$$")),
    ("slide", new_code_cell("print('<b>plain</b>')\n1 / 0  # backstage")),
    ("slide", new_markdown_cell("The end.")),
]


@pytest.fixture(scope="module")
def lecture(browser, tmp_path_factory):
    """A lecturer's own notebook, with too much on some slides and a faulty cell, open as a deck."""
    folder = tmp_path_factory.mktemp("present")
    for kind, cell in LECTURE:
        cell.metadata["slideshow"] = {"slide_type": kind}
    nbformat.write(new_notebook(cells=[cell for _, cell in LECTURE]), folder / "week 1 é.ipynb")
    with decks.present(folder / "week 1 é.ipynb", folder) as server, driving.new_page(browser, 1280, 720) as page:
        decks.open_deck(page, server)
        page.server = server
        yield page


@pytest.fixture
def deck(lecture):
    lecture.evaluate("document.activeElement.blur()")
    lecture.keyboard.press("Home")
    return lecture


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
    return decks.position(page)[0]


def test_clicker_and_arrows_turn_slides_and_fragments(deck):
    thought = deck.get_by_text("A second thought.")
    assert press(deck, "PageUp") == 1 and not thought.is_visible()
    assert press(deck, "PageDown") == 1 and thought.is_visible()
    assert [press(deck, key) for key in ("PageDown", "ArrowRight", "ArrowLeft", "PageUp")] == [2, 3, 2, 1]
    assert press(deck, "End", "PageDown") == decks.position(deck)[1]
    assert deck.get_by_text("The end.").is_visible()


def test_an_answer_waits_for_a_click(deck):
    press(deck, "PageDown", "PageDown")
    assert not deck.get_by_text("Fourfold").is_visible()
    deck.get_by_text("Answer").click()
    assert deck.get_by_text("Fourfold").is_visible()


def test_a_slider_keeps_the_arrows_but_not_the_clicker(deck):
    press(deck, "PageDown", "PageDown", "PageDown")
    deck.get_by_role("slider").focus()
    assert press(deck, "ArrowRight", "ArrowRight") == 3
    assert press(deck, "PageDown") == 4
    assert press(deck, "ArrowLeft") == 3
    assert float(deck.get_by_role("slider").get_attribute("aria-valuenow")) == 4


def test_no_code_note_or_hidden_output_reaches_the_page(deck):
    for hidden in ("backstage", "def ring", "import draw"):
        assert hidden not in deck.content()
    assert deck.text_content(".printed").strip() == "<b>plain</b>"


def test_overfull_slides_are_split_or_shrunk_and_a_faulty_cell_costs_only_itself(deck):
    faults = [fault.partition(": ")[2] for fault in decks.inspect(deck)]
    assert faults == ["error: ZeroDivisionError: division by zero"] * len(decks.SCREENS)
    assert decks.position(deck)[1] > 7
    assert deck.locator(".slide").get_by_text("And so on.").count() == 9


def test_the_inspection_notices_content_that_is_cut_off(deck):
    deck.evaluate("document.querySelector('.current h1').style.translate = '900px'")
    faults = decks.faults_of_slide(deck)
    deck.evaluate("document.querySelector('.current h1').style.translate = ''")
    assert faults == ["cut off: Circles"]


def test_a_reload_returns_to_the_slide_and_leaves_no_kernel_behind(deck):
    press(deck, "PageDown", "PageDown")
    deck.reload()
    deck.wait_for_selector("body.ready", state="attached")
    assert decks.position(deck)[0] == 2
    driving.wait_until(lambda: len(psutil.Process(deck.server.process.pid).children()) == 1, "the old kernel to end")


def test_a_chapter_fits_both_screens_offline_and_its_figure_follows_the_mouse(page, tmp_path):
    with decks.present("a01", tmp_path) as server:
        with requests.Session() as stranger:
            stranger.trust_env = False
            assert stranger.get(server.address.partition("?")[0], allow_redirects=False).status_code == 302
        decks.open_deck(page, server)
        assert decks.inspect(page) == []
        picture = decks.first_live_figure(page).locator(".mechlib-picture")
        assert picture.bounding_box()["height"] > 1080 / 2
        before = picture.screenshot()
        slider = page.locator(".current .widget-slider").first
        handle, track = slider.get_by_role("slider"), slider.locator(".noUi-base").bounding_box()
        handle.hover()
        page.mouse.down()
        page.mouse.move(track["x"] + 0.25 * track["width"], track["y"], steps=5)
        page.mouse.up()
        # The handle stays under the pointer, however much the slide is magnified.
        box = handle.bounding_box()
        assert box["x"] + box["width"] / 2 == pytest.approx(
            track["x"] + 0.25 * track["width"], abs=0.05 * track["width"]
        )
        driving.wait_until(lambda: picture.screenshot() != before, "a new picture")
