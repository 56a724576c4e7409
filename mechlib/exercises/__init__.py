"""The course's exercises: one module per chapter, such as ``from mechlib.exercises import a01``."""

import difflib
import pkgutil
import re
from importlib import import_module

from mechlib.core.errors import ModelError
from mechlib.homework import Exercise

__all__ = ["catalogue"]


def chapters() -> list[str]:
    """The chapters that have exercises."""
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if re.fullmatch(r"[a-z]\d\d", module.name))


def catalogue(*names: str) -> list[Exercise]:
    """The exercises of the named chapters, or those with the named ids. With no name, all of them.

    >>> catalogue("a01")[0].id.startswith("a01-")
    True
    """
    return list(dict.fromkeys(found for name in names or chapters() for found in _named(name.strip().lower())))


def _named(name: str) -> list[Exercise]:
    chapter = name[:3]
    if chapter not in chapters():
        raise ModelError(f"No chapter or exercise is called {name!r}. The chapters are {', '.join(chapters())}.")
    # A chapter in several parts may have a module for each, such as e11_plastic.
    parts = [import_module(f"{__name__}.{it.name}") for it in pkgutil.iter_modules(__path__) if it.name[:3] == chapter]
    found = [it for module in parts for it in vars(module).values() if isinstance(it, Exercise)]
    if name == chapter:
        return found
    ids = [it.id for it in found]
    if name not in ids:
        nearest_first = difflib.get_close_matches(name, ids, n=len(ids) or 1, cutoff=0)
        raise ModelError(f"No exercise is called {name!r}. Chapter {chapter} has {', '.join(nearest_first)}.")
    return [found[ids.index(name)]]
