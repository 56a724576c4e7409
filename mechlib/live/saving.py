"""A notebook is saved with the stills of its live figures, not with links to their widgets.

A link outlives its kernel, and would open as "model not found" in place of the picture.
"""

from typing import Any

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
MARK = "mechlib"


def keep_stills(notebook: dict[str, Any]) -> None:
    """Take the widget link out of each output that mechlib made. Other widgets are the user's, and stay."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            if output.get("metadata", {}).get(MARK):
                output.get("data", {}).pop(WIDGET_VIEW, None)


def before_saving(model: dict[str, Any], **_: Any) -> None:
    """The server's hook."""
    if model.get("type") == "notebook" and isinstance(model.get("content"), dict):
        keep_stills(model["content"])
