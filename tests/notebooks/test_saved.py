"""A committed notebook reads well with no kernel."""

import copy
import re

import pytest

from mechlib.authoring.reading import read_notebook
from mechlib.authoring.tidy import tidy
from tests.notebooks.test_figures import NOTEBOOKS


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_is_saved_as_refresh_leaves_it(path):
    notebook = read_notebook(path)
    tidied = copy.deepcopy(notebook)
    tidy(tidied)
    assert tidied == notebook, "run mechlib refresh on it"
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("image/png" in output.get("data", {}) for output in outputs)
    assert not [output for output in outputs if output.output_type == "error" or output.get("name") == "stderr"]
    texts = [output.get("text") or output.get("data", {}).get("text/plain", "") for output in outputs]
    assert not [text for text in texts if re.search(r" at 0x|\d\.\d{12}|\bnan\b", text)], (
        "this would differ between machines"
    )
