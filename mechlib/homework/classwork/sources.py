"""Finding exercises in a lecturer's own Python file."""

import runpy
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mechlib.core.errors import ModelError
from mechlib.homework.definition import Exercise


def exercises_in(path: Path) -> list[Exercise]:
    """Run the file, as importing it would, and collect its exercises in order."""
    if not path.is_file():
        raise ModelError(f"There is no file {path}.")
    sys.path.append(folder := str(path.resolve().parent))
    try:
        with blamed_on(path.name):
            found = [it for it in runpy.run_path(str(path)).values() if isinstance(it, Exercise)]
    finally:
        sys.path.remove(folder)
    if not found:
        raise ModelError(f"{path.name} defines no exercise. Mark a function with @exercise(...).")
    return list(dict.fromkeys(found))


@contextmanager
def blamed_on(culprit: str) -> Iterator[None]:
    """Turn an error in an author's code into a sentence with its file and line."""
    try:
        yield
    except Exception as error:
        library = (str(Path(__file__).parents[2]), sys.prefix, sys.base_prefix, "<")
        own = [it for it in traceback.extract_tb(error.__traceback__) if not it.filename.startswith(library)]
        place = f" ({Path(own[-1].filename).name}, line {own[-1].lineno})" if own else ""
        raise ModelError(f"{culprit}{place}: {type(error).__name__}: {error}") from error
