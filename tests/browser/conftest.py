"""Fixtures for tests in a real browser. The helpers that go with them are in driving.py."""

import os
from pathlib import Path

import pytest

from tests.browser import driving


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.is_relative_to(Path(__file__).parent):
            item.add_marker(pytest.mark.browser)


# One per module: Playwright keeps an event loop running in this thread, which would break later tests that run kernels.
@pytest.fixture(scope="module")
def browser():
    if driving.find_chromium() is None:
        (pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip)(driving.NO_CHROMIUM)
    with driving.chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    """The real ``mechlib lab``, on a copy of the course in ``lab.folder``."""
    with driving.lab(tmp_path_factory.mktemp("lab")) as server:
        yield server


@pytest.fixture
def page(browser, request):
    page = driving.new_page(browser)
    server = request.getfixturevalue("lab") if "lab" in request.fixturenames else None
    yield page
    if server:
        driving.close_notebooks(page, server)
    page.close()
