"""The tabs under a form: results, worked steps, the student's own working, and the Python."""

import html
from collections.abc import Sequence

from mechlib.homework.markup import image_tag
from mechlib.workbench.answer import Answer, Diagram
from mechlib.workbench.view.parts import Parts, flag, note, typeset
from mechlib.workbench.view.scripts import COPY_BUTTON
from mechlib.workbench.view.working import WorkingView

TITLES = ("Results", "Worked steps", "Check my working", "Copy as Python")


class ResultsView:
    """A tab is filled only when it is open, since typesetting a long solution would hold up the typing."""

    def __init__(self, parts: Parts, working: WorkingView) -> None:
        self._working = working
        self.results, self.steps, self.python = parts.maths(), parts.maths(), parts.html(look="python")
        self.tabs = parts.tabs(
            self._fill, children=(self.results, self.steps, working.widget, self.python), titles=TITLES
        )
        self._shown: tuple[Answer, Sequence[Diagram], Sequence[str]] | None = None
        self._filled: set[int] = set()

    def show(self, answer: Answer, diagrams: Sequence[Diagram], notes: Sequence[str]) -> None:
        self._shown, self._filled = (answer, diagrams, notes), set()
        self._fill()
        for index, pane in enumerate(self.tabs.children):
            if index not in self._filled and hasattr(pane, "value"):
                pane.value = ""
        flag(self.tabs, "outdated", False)

    def outdate(self) -> None:
        flag(self.tabs, "outdated", True)

    def _fill(self) -> None:
        index = self.tabs.selected_index
        if self._shown is None or index is None or index in self._filled:
            return
        self._filled.add(index)
        answer, diagrams, notes = self._shown
        gaps = "".join(note(html.escape(it), "unreadable") for it in answer.gaps)
        if index == 0:
            said = "".join(f"<p>{html.escape(it)}</p>" for it in (*answer.notes, *notes) if it not in answer.gaps)
            pictures = "".join(image_tag(*diagram) for diagram in diagrams)
            self.results.value = (
                f'<div class="mechlib-aside">{said}</div>{gaps}{typeset(answer.results_markdown)}{pictures}'
            )
        elif index == 1:
            self.steps.value = gaps + typeset(answer.steps_markdown)
        elif index == 2:
            self._working.offer(answer)
        else:
            box = f'readonly aria-label="Python for this problem" rows="{min(len(answer.python.splitlines()) + 1, 30)}"'
            self.python.value = f'{COPY_BUTTON}<textarea {box} wrap="off">{html.escape(answer.python)}</textarea>'
