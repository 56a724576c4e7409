"""Widgets that share their layouts and styles.

A layout or a style is a widget too, and dearer to make than the one that wears it. So each look is made once.
"""

from typing import Any

import ipywidgets as widgets

_looks: dict[tuple[Any, ...], widgets.Widget] = {}


def dressed(kind: Any, *values: Any, layout: dict | None = None, style: dict | None = None, **traits: Any) -> Any:
    """A new widget of this kind. Never alter its layout or style: give it another, from ``shared``."""
    if hasattr(kind, "style"):
        traits["style"] = shared(kind.style.klass, **style or {})
    return kind(*values, layout=shared(widgets.Layout, **layout or {}), **traits)


def shared(kind: Any, **traits: Any) -> widgets.Widget:
    """The one layout or style with these traits."""
    key = (kind, *sorted(traits.items()))
    if key not in _looks or _looks[key].comm is None:  # the user may have closed every widget
        _looks[key] = kind(**traits)
    return _looks[key]


def is_shared(widget: widgets.Widget) -> bool:
    return widget in _looks.values()
