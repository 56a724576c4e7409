"""The five forms. Each is a folder: its boxes, its examples, its recipe and its sketch."""

from importlib import import_module

from mechlib.workbench.form import Form

FOLDERS = {
    "stress": "stress",
    "solid_section": "solid",
    "thin_walled_section": "thin",
    "beam": "beam",
    "frame": "frame",
}


def form_named(key: str) -> Form:
    return import_module(f"{__name__}.{FOLDERS[key]}").FORM
