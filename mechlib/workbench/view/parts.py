"""The plain widgets that a form is made of, each with a name that a screen reader can speak."""

import html
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from mechlib.homework.markup import for_mathjax, to_html


def unseen(text: str) -> str:
    """Words for a screen reader alone."""
    return f'<span class="mechlib-unseen">{html.escape(text)}</span>'


def typeset(markdown: str) -> str:
    return f'<div class="mechlib-prose jp-RenderedHTMLCommon">{to_html(markdown, for_mathjax)}</div>'


def note(content: str, kind: str = "") -> str:
    """HTML in a coloured strip. The kinds are those of a verdict."""
    return f'<div class="mechlib-strip {kind}">{content}</div>' if content else ""


def flag(widget: widgets.Widget, name: str, on: bool) -> None:
    (widget.add_class if on else widget.remove_class)(f"mechlib-{name}")


class Parts:
    """Makes the widgets of one form. They share their layout and styles, since each of those is a widget too."""

    def __init__(self, guarded: Callable[[Callable[[], None]], None]) -> None:
        self._guarded = guarded
        self._layout = widgets.Layout()
        self._styles: dict[type, widgets.Widget] = {}
        self._made: set[widgets.Widget] = set()

    def make(self, kind: type, *arguments: Any, look: str = "", **options: Any) -> Any:
        if kind in self._styles:
            options["style"] = self._styles[kind]
        classes = tuple(f"mechlib-{name}" for name in look.split())
        widget = kind(*arguments, layout=self._layout, _dom_classes=classes, **options)
        if hasattr(widget, "style"):
            self._styles[kind] = widget.style
        self.adopt(widget)
        return widget

    def adopt(self, widget: widgets.Widget) -> None:
        # As live.showing.show does for the widgets that it can see: answer even while a cell is running.
        if hasattr(widget.comm, "_reply_subshell_for"):
            widget.comm._reply_subshell_for = lambda data, asked_for: asked_for
        self._made.add(widget)

    def text(self, changed: Callable[[], None], submit: Callable[[], None], **options: Any) -> widgets.Text:
        box = self.make(widgets.Text, description_allow_html=True, **options)
        box.observe(lambda _: self._guarded(changed), "value")
        box.on_msg(lambda _, content, __: self._guarded(submit) if content.get("event") == "submit" else None)
        return box

    def choice(self, changed: Callable[[], None], **options: Any) -> widgets.Dropdown:
        box = self.make(widgets.Dropdown, description_allow_html=True, **options)
        box.observe(lambda _: self._guarded(changed), "value")
        return box

    def button(self, words: str, action: Callable[[], None], **options: Any) -> widgets.Button:
        button = self.make(widgets.Button, description=words, **options)
        button.on_click(lambda _: self._guarded(action))
        return button

    def upload(self, chosen: Callable[[], None], **options: Any) -> widgets.FileUpload:
        box = self.make(widgets.FileUpload, **options)
        box.observe(lambda _: self._guarded(chosen), "value")
        return box

    def tabs(self, opened: Callable[[], None], **options: Any) -> widgets.Tab:
        tabs = self.make(widgets.Tab, **options)
        tabs.observe(lambda _: self._guarded(opened), "selected_index")
        return tabs

    def line(self, *children: widgets.Widget, look: str = "") -> widgets.HBox:
        return self.make(widgets.HBox, children, look=f"line {look}")

    def column(self, *children: widgets.Widget, look: str = "") -> widgets.VBox:
        return self.make(widgets.VBox, children, look=look)

    def html(self, value: str = "", look: str = "") -> widgets.HTML:
        return self.make(widgets.HTML, value, look=look)

    def maths(self, value: str = "", look: str = "") -> widgets.HTMLMath:
        return self.make(widgets.HTMLMath, value, look=look)

    def discard(self, *unwanted: widgets.Widget) -> None:
        """Close widgets and their children, but not the layout and styles that others still use."""
        for widget in unwanted:
            self.discard(*getattr(widget, "children", ()))
            self._made.discard(widget)
            widget.unobserve_all()
            widget.close()

    def close(self) -> None:
        self.discard(*self._made, self._layout, *self._styles.values())
