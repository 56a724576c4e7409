"""An exercise in a notebook: statement, sketch, a box per part, Check, hints, Show solution and New numbers."""

import dataclasses
import html
import inspect
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from mechlib.core.formatting import as_text
from mechlib.homework.keys.base import Verdict
from mechlib.homework.markup import for_mathjax, image_tag, to_html
from mechlib.homework.problem import Part
from mechlib.homework.variant import Variant
from mechlib.live.isolation import isolated
from mechlib.live.keyboard import KEYBOARD
from mechlib.live.looks import dressed, shared
from mechlib.live.showing import close, show

_STYLE = """<style>
.mechlib-text { font-size: var(--jp-content-font-size1, 14px); line-height: 1.5; overflow-x: auto; overflow-y: hidden }
.mechlib-text.jp-RenderedHTMLCommon { padding: 2px 0; background: none }
.mechlib-text.jp-RenderedHTMLCommon table { margin-left: 0 }
.mechlib-text.jp-RenderedHTMLCommon :is(td, th) { text-align: left; max-width: none }
.mechlib-note { border-left: 4px solid #8888; background: #8881; padding: 3px 10px; margin: 2px 0 2px 26px }
.mechlib-note.right { border-color: #009e73; background: #009e7320 }
.mechlib-note.wrong { border-color: #d55e00; background: #d55e0020 }
.mechlib-note.follows { border-color: #0072b2; background: #0072b220 }
.mechlib-note.unreadable { border-color: #e69f00; background: #e69f0020 }
.mechlib-stale { opacity: 0.45 }
.mechlib-part .widget-label { position: absolute; width: 1px; height: 1px; clip-path: inset(50%) }
.mechlib-sketch { max-width: 100%; height: auto; display: block }
</style>"""
_WIDTH = "860px"


def show_exercise(variant: Variant) -> "ExerciseView":
    """Show three outputs, each with what stands in for it in a saved notebook."""
    view = ExerciseView(variant)
    asked = "\n\n".join(f"({letter}) {part.question}" for letter, part in variant.problem.lettered)
    show(view.statement, text=repr(variant.exercise), markdown=_heading_and_statement(variant))
    if view.picture:
        show(view.sketch, text=view.picture.alt, png=view.png, size=variant.problem.size)
    show(view.form, text=asked, markdown=f"{asked}\n\n*Run this cell to answer, and for hints and the solution.*")
    return view


def _heading_and_statement(variant: Variant) -> str:
    return f"**Exercise: {variant.exercise.title}**\n\n{variant.problem.statement}"


def _text(markdown: str, *, inline: bool = False) -> str:
    return f'<div class="mechlib-text jp-RenderedHTMLCommon">{to_html(markdown, for_mathjax, inline=inline)}</div>'


def _note(markdown: str, kind: str = "") -> str:
    return f'<div class="mechlib-note {kind}" role="status">{_text(markdown, inline=True)}</div>'


def _put(widget: widgets.HTMLMath, content: str) -> None:
    with widget.hold_sync():
        widget.value = content
        widget.layout = shared(widgets.Layout, display=None if content else "none", max_width=_WIDTH)


def _pane() -> widgets.HTMLMath:
    return dressed(widgets.HTMLMath, layout={"display": "none", "max_width": _WIDTH})


class PartRow:
    """One part: its prompt, box and hint button, with the verdict and the hints under them."""

    def __init__(self, letter: str, part: Part, submit: Callable[[], None]) -> None:
        self.part, self.hints_shown = part, 0
        self.verdict, self.hints = _pane(), _pane()
        # The description is hidden from sight, and names the box for a screen reader.
        named: dict[str, Any] = {
            "description": f"Answer to part ({letter})",
            "layout": {"width": "210px", "flex": "none"},
        }
        if part.choices:
            self.box = dressed(widgets.Dropdown, options=["", *part.choices], **named)
        else:
            self.box = dressed(widgets.Text, placeholder="a formula" if part.is_formula else "", **named)
        self.box.on_msg(lambda _, content, __: submit() if content.get("event") == "submit" else None)
        self.box.observe(lambda _: self.verdict.add_class("mechlib-stale"), "value")
        look = {"width": "90px", "flex": "none", "visibility": None if part.hints else "hidden"}
        self.hint = dressed(widgets.Button, description="Hint", layout=look)
        self.hint.on_click(lambda _: self.next_hint())
        prompt = dressed(
            widgets.HTMLMath, _text(f"({letter})&ensp;{part.prompt}", inline=True), layout={"flex": "1 1 240px"}
        )
        unit = dressed(widgets.HTML, html.escape(part.unit_label), layout={"min_width": "70px", "flex": "none"})
        entry = dressed(widgets.HBox, [self.box, unit, self.hint])
        line = dressed(widgets.HBox, [prompt, entry], layout={"flex_flow": "row wrap", "align_items": "center"})
        self.widget = dressed(widgets.VBox, [line, self.verdict, self.hints]).add_class("mechlib-part")

    def next_hint(self) -> None:
        hints = self.part.hints
        self.hints_shown = min(self.hints_shown + 1, len(hints))
        shown = enumerate(hints[: self.hints_shown], 1)
        _put(self.hints, "".join(_note(f"**Hint {count} of {len(hints)}.** {hint}") for count, hint in shown))
        self.hint.disabled = self.hints_shown == len(hints)
        self.hint.description = "Hint" if self.hint.disabled else "Next hint"

    def report(self, verdict: Verdict, *, quiet_if_blank: bool) -> None:
        silent = verdict.cause == "blank" and quiet_if_blank
        _put(self.verdict, "" if silent else _note(verdict._repr_markdown_(), verdict.kind))
        self.verdict.remove_class("mechlib-stale")


class ExerciseView:
    """The widgets of one showing of an exercise. Nothing is shared with another."""

    def __init__(self, variant: Variant) -> None:
        self.exercise = variant.exercise
        if inspect.isfunction(self.exercise.build) and self.exercise.build.__module__ == "__main__":
            self.exercise = dataclasses.replace(self.exercise, build=isolated(self.exercise.build))
        self.statement, self.solution, self.trouble = _pane(), _pane(), _pane()
        self.sketch = dressed(widgets.HTML)
        self.parts, self.seed = dressed(widgets.VBox), dressed(widgets.HTML)
        self.check_button = self._button("Check", self.check, button_style="primary")
        self.solution_button = self._button("Show solution", self.toggle_solution)
        self.numbers_button = self._button("New numbers", self.new_numbers)
        buttons = [self.check_button, self.solution_button, self.numbers_button, self.seed]
        controls = dressed(widgets.HBox, buttons, layout={"flex_flow": "row wrap", "margin": "6px 0"})
        self.form = dressed(
            widgets.VBox, [self.parts, controls, self.trouble, self.solution], layout={"max_width": _WIDTH}
        )
        self.form.add_class("mechlib-exercise")
        self._present(variant)

    def _button(self, label: str, action: Callable[[], None], **style: Any) -> widgets.Button:
        button = dressed(widgets.Button, description=label, layout={"width": "130px"}, **style)
        button.on_click(lambda _: self._guarded(action))
        return button

    def _guarded(self, action: Callable[[], None]) -> None:
        """An error in a callback would otherwise reach only the log."""
        try:
            _put(self.trouble, "")
            action()
        except Exception as error:
            _put(self.trouble, _note(as_text(f"This exercise has a fault. {type(error).__name__}: {error}"), "wrong"))

    def _present(self, variant: Variant) -> None:
        self.picture = variant.picture()
        self.png = self.picture.still() if self.picture else b""
        self.sketch.value = image_tag(self.png, self.picture.alt, variant.problem.size) if self.picture else ""
        self.variant, earlier = variant, self.parts.children
        _put(self.statement, _STYLE + KEYBOARD + _text(_heading_and_statement(variant)))
        lettered = variant.problem.lettered
        self.rows = [PartRow(letter, part, lambda: self._guarded(self.check)) for letter, part in lettered]
        self.parts.children = [row.widget for row in self.rows]
        for row in earlier:
            close(row)
        self.seed.value = f'<span style="opacity: 0.7">&ensp;seed {html.escape(str(variant.seed))}</span>'
        self._show_solution("")

    def check(self) -> None:
        verdicts = self.variant.check(**{row.part.name: row.box.value for row in self.rows})
        any_answered = any(verdict.cause != "blank" for verdict in verdicts.values())
        for row in self.rows:
            row.report(verdicts[row.part.name], quiet_if_blank=any_answered)

    def toggle_solution(self) -> None:
        self._show_solution("" if self.solution.value else _text(self.variant.solution()))

    def _show_solution(self, content: str) -> None:
        _put(self.solution, content)
        self.solution_button.description = "Hide solution" if content else "Show solution"

    def new_numbers(self) -> None:
        first = self.variant.seed + 1 if isinstance(self.variant.seed, int) else 1
        fresh = (seed for seed in range(first, first + 50) if self.exercise.numbers(seed) != self.variant.numbers)
        self._present(self.exercise.deal(next(fresh, first)))
