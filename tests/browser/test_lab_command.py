"""``mechlib lab`` as a student first meets it."""

import sys

from tests.browser import driving


def test_the_printed_address_opens_the_first_notebook_without_nagging_or_calling_out(lab, page):
    page.goto(lab.address)
    driving.wait_for_kernel(page, "start_here.ipynb")
    assert page.locator(".jp-Dialog, .Toastify__toast").count() == 0
    assert page.outside_requests == []


def test_cells_run_in_this_python(lab, page):
    driving.write_notebook(lab.folder / "mine.ipynb", "import sys, time\ntime.sleep(1)", "print(sys.prefix)")
    driving.open_notebook(page, lab, "mine.ipynb")
    driving.run_all(page)
    assert driving.show_cell(page, "print").locator(".jp-OutputArea-output").inner_text().strip() == sys.prefix
