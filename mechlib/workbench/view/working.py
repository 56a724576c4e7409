"""The "Check my working" tab: a box for each value of the steps, in their order."""

import html
from collections.abc import Callable
from itertools import groupby

import ipywidgets as widgets

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.homework.keys.base import LABELS
from mechlib.homework.markup import for_mathjax
from mechlib.workbench.answer import Answer
from mechlib.workbench.checking import Question, check, questions
from mechlib.workbench.form import unit_of
from mechlib.workbench.view.parts import Parts, flag, note, typeset, unseen

_HOW = (
    "Fill in any of your own values, with the signs described under Results, and press Enter. A number with no unit is "
    "in the unit beside its box. The more you give, the closer the slip can be traced."
)


class WorkingView:
    def __init__(self, parts: Parts, changed: Callable[[], None], current: Callable[[], Answer]) -> None:
        self._parts, self._changed, self._current = parts, changed, current
        self.typed: dict[str, str] = {}
        """All that the student has entered, even for values that the present steps lack."""
        self.boxes: dict[str, widgets.Text] = {}
        self._notes: list[tuple[widgets.HTMLMath, list[Question]]] = []
        self._offered: list[tuple[str, str, str]] = []
        self._list, self.verdict = parts.column(look="questions"), parts.maths(look="verdict spoken")
        self.button = parts.button("Check", self.check, button_style="primary")
        top = parts.line(self.button, parts.html(_HOW, look="aside grow"), look="row")
        self.widget = parts.column(top, self._list, self.verdict, look="working")

    def load(self, typed: dict[str, str]) -> None:
        self.typed, self._offered, self.boxes = typed, [], {}

    def offer(self, answer: Answer) -> None:
        asked = questions(answer)
        offered = [(it.key, it.heading, self._label(it, answer)) for it in asked]
        self._show({}, "")
        if offered == self._offered:
            return
        parts, earlier, blocks = self._parts, self._list.children, []
        self._offered, self._notes = offered, []
        self.boxes = {
            key: parts.text(self._typing, self.check, value=self.typed.get(key, ""), description=label, look="own")
            for key, _, label in offered
        }
        for heading, run in groupby(asked, lambda it: it.heading):
            self._notes.append((parts.maths(look="reasons"), list(run)))
            line = parts.line(*(self.boxes[it.key] for it in self._notes[-1][1]))
            blocks += [parts.html(f"<b>{html.escape(heading)}</b>", look="heading"), line, self._notes[-1][0]]
        self._list.children = blocks
        parts.discard(*earlier)

    @staticmethod
    def _label(question: Question, answer: Answer) -> str:
        unit = "" if answer.symbolic else unit_of(question.line.dimension, answer.units)
        symbol = f'<span aria-hidden="true">{for_mathjax(question.line.symbol, False)}</span>'
        return unseen(f"Your {question.key}") + symbol + f" <span>({html.escape(unit)})</span>" * bool(unit)

    def _typing(self) -> None:
        entered = self.typed | {key: box.value for key, box in self.boxes.items()}
        self.typed = {key: text for key, text in entered.items() if text}
        flag(self.widget, "unchecked", True)
        self._changed()

    def check(self) -> None:
        try:
            marked = check(self._current(), self.typed)
        except ModelError as error:
            return self._show({}, note(typeset(as_text(error)), "unreadable"))
        statuses = {it.status for it in marked.verdicts.values()}
        kind = "wrong" if marked.first else "right" if statuses == {"right"} else "unreadable"
        self._show(marked.verdicts, note(typeset(marked.markdown), kind))

    def _show(self, verdicts: dict, summary: str) -> None:
        flag(self.widget, "unchecked", False)
        self.verdict.value = summary
        for pane, asked in self._notes:
            judged = [(it, verdicts[it.key]) for it in asked if it.key in verdicts]
            pane.value = "".join(
                note(typeset(f"${it.line.symbol}$ **{LABELS[verdict.kind]}.** {verdict.explanation}"), verdict.kind)
                for it, verdict in judged
            )
