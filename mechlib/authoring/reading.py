"""Opening a notebook file."""

from pathlib import Path

import nbformat

from mechlib.core.errors import ModelError


def read_notebook(path: Path) -> nbformat.NotebookNode:
    """The notebook in a file, or an error that says why there is none."""
    try:
        return nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise ModelError(f"{path} is not a Jupyter notebook: {error}") from None
