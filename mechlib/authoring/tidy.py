"""A run notebook made fit to commit: the same bytes for the same content, with its stills and its slides."""

import base64
import hashlib
import re
from collections import Counter

from nbformat import NotebookNode, from_dict

from mechlib.draw.kit.encoding import squeezed
from mechlib.live.saving import keep_stills

_NOTEBOOK_METADATA = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
_KEPT_CELL_METADATA = ("jupyter", "slideshow", "tags")


def tidy(notebook: NotebookNode) -> None:
    """Drop timestamps, versions and widget links; pack stills; fold figure code; give cells ids and slide types."""
    notebook.metadata, notebook.nbformat_minor = from_dict(_NOTEBOOK_METADATA), 5
    keep_stills(notebook)
    seen: Counter[str] = Counter()
    previous = "skip"
    for cell in notebook.cells:
        # The first line names a cell, so editing the rest of it keeps its id.
        name = hashlib.sha256(cell.source.partition("\n")[0].encode()).hexdigest()[:8]
        seen[name] += 1
        cell.id = name if seen[name] == 1 else f"{name}-{seen[name]}"
        cell.metadata = from_dict({key: cell.metadata[key] for key in _KEPT_CELL_METADATA if key in cell.metadata})
        cell.metadata.setdefault("slideshow", {"slide_type": _slide_type(cell, previous)})
        previous = cell.metadata["slideshow"].get("slide_type")
        if _is_figure(cell):
            cell.metadata.setdefault("jupyter", {"source_hidden": True})
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            if "image/png" in data:
                data["image/png"] = base64.b64encode(squeezed(base64.b64decode(data["image/png"]))).decode()


def _is_figure(cell: NotebookNode) -> bool:
    return cell.cell_type == "code" and "@live.figure" in cell.source


def _slide_type(cell: NotebookNode, previous: str) -> str:
    if _is_figure(cell):
        is_still = not re.search(r"\b(Slider|Choice|Toggle)\(", cell.source)
        return "-" if is_still and previous == "slide" else "subslide"
    if cell.cell_type == "markdown" and re.match(r"##? (?!Exercises)", cell.source):
        return "slide"
    return "subslide" if cell.cell_type == "markdown" and cell.source.startswith("**Predict") else "skip"
