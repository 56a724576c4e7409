"""Which notebook to present, and which of its cells make the slides."""

import re
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from mechlib.cli.course import course_files, shipped_folder
from mechlib.core.errors import ModelError

HIDDEN = ("skip", "notes")


def find_notebook(wanted: str) -> Path:
    """The notebook at this path, or else the course's own with this id (a01) or name."""
    path = Path(wanted).expanduser()
    for candidate in (path, Path(f"{path}.ipynb")):
        if candidate.is_file():
            return candidate.resolve()
    course = shipped_folder()
    notebooks = [course / name for name in course_files(course) if name.suffix == ".ipynb"]
    name = wanted.lower().removesuffix(".ipynb")
    # A long chapter comes in parts: m09a_, m09b_.
    found = [path for path in notebooks if re.fullmatch(rf"{re.escape(name)}([a-z]?_.*)?", path.stem)]
    if len(found) == 1:
        return found[0]
    if found:
        raise ModelError(f"{wanted} has several parts. Name one: {', '.join(path.stem for path in found)}.")
    ids = sorted(match[0] for path in notebooks if (match := re.match(r"[a-z]\d\d[a-z]?(?=_)", path.stem)))
    raise ModelError(f"There is no chapter or file called {wanted}. Give a notebook's path, or: {' '.join(ids)}.")


def read_notebook(path: Path) -> NotebookNode:
    if path.suffix.lower() != ".ipynb":
        raise ModelError(f"{path.name} is not a notebook: its name must end in .ipynb.")
    try:
        notebook = nbformat.reads(path.read_text(encoding="utf-8"), as_version=4)
    except (ValueError, AttributeError, KeyError, TypeError, nbformat.ValidationError) as error:
        raise ModelError(f"{path.name} cannot be read as a notebook: {str(error).splitlines()[0][:200]}") from None
    language = notebook.metadata.get("kernelspec", {}).get("language", "python")
    if language.lower() != "python":
        raise ModelError(f"{path.name} is written in {language}, and only Python notebooks can be presented.")
    if not any(map(is_shown, notebook.cells)):
        raise ModelError(f"{path.name} has nothing to show: every cell is empty, or has the slide type Skip or Notes.")
    return notebook


def slide_type(cell: NotebookNode) -> str:
    return cell.metadata.get("slideshow", {}).get("slide_type") or "-"


def is_shown(cell: NotebookNode) -> bool:
    return cell.cell_type != "raw" and slide_type(cell) not in HIDDEN and bool(cell.source.strip())


def has_slides(notebook: NotebookNode) -> bool:
    return any(slide_type(cell) in ("slide", "subslide") for cell in notebook.cells)


def arrange(notebook: NotebookNode) -> NotebookNode:
    """Give every cell a slide type, in place. Where no cell starts a slide, each heading does."""
    by_headings = not has_slides(notebook)
    for cell in notebook.cells:
        kind = slide_type(cell) if is_shown(cell) or slide_type(cell) in ("slide", "subslide") else "skip"
        if by_headings and kind == "-" and cell.cell_type == "markdown" and re.match(r"\s*#+ ", cell.source):
            kind = "slide"
        cell.metadata["slideshow"] = {"slide_type": kind}
    # Hidden cells run, since later ones may need them. After the last output on a slide nothing does.
    outputs = [index for index, cell in enumerate(notebook.cells) if cell.cell_type == "code" and is_shown(cell)]
    last = max(outputs, default=-1)
    notebook.cells = [cell for index, cell in enumerate(notebook.cells) if index <= last or slide_type(cell) != "skip"]
    notebook.metadata["kernelspec"] = NotebookNode(name="python3", display_name="Python 3", language="python")
    return notebook
