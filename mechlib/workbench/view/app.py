"""A whole form: the sketch follows the typing, and the results follow a pause or the Solve button."""

import asyncio
import base64
import html
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from mechlib.core.errors import ModelError
from mechlib.draw.canvas import Canvas, Sheet, encode
from mechlib.draw.picture import drawing_lock
from mechlib.live.keyboard import KEYBOARD
from mechlib.live.screen import Screen
from mechlib.workbench import storage
from mechlib.workbench.answer import Answer, Diagram, diagrams, solve
from mechlib.workbench.form import Form
from mechlib.workbench.page import printable
from mechlib.workbench.preview import SKETCH_SIZE, Preview, preview
from mechlib.workbench.problem import UNIT_SETS, Problem
from mechlib.workbench.view.editor import Editor
from mechlib.workbench.view.parts import Parts, note
from mechlib.workbench.view.results import ResultsView
from mechlib.workbench.view.rows import Actions
from mechlib.workbench.view.start import StartView
from mechlib.workbench.view.style import STYLE
from mechlib.workbench.view.working import WorkingView
from mechlib.workbench.wording import for_the_form

SKETCH_AFTER, SOLVE_AFTER = 0.15, 0.8
"""Seconds of rest in the typing."""
SLOW = 3.0
"""After a solution that took this many seconds, the next waits to be asked for."""

_UNIT_OPTIONS = [
    (f"{name} ({'US' if units.force in ('kip', 'lbf') else 'SI'})", name) for name, units in UNIT_SETS.items()
]


class App:
    def __init__(self, form: Form, folder: Path, problem: Problem, words: str = "") -> None:
        self._form, self._folder, self._loading = form, folder, False
        self._timers: dict[str, asyncio.TimerHandle] = {}
        self._seen: Preview | None = None
        self._slow = False
        self._solved: tuple[Problem, Answer, list[Diagram], list[str]] | None = None
        parts = self._parts = Parts(self._guarded)
        self.start = StartView(parts, form, folder, lambda: self.problem, self._load)
        self.title = parts.text(self._keep_soon, self.solve, description="Title", look="title")
        self.units = parts.choice(self._other_units, description="A bare number is in", options=_UNIT_OPTIONS)
        self.result_units = parts.choice(self._other_reading, description="Results in", options=_UNIT_OPTIONS)
        books = [(it.label, key) for key, it in form.conventions.items()]
        self.convention = parts.choice(self._other_reading, description="Convention", options=books)
        self._canvas = Canvas(Sheet(size=SKETCH_SIZE))
        self.screen = Screen(self._canvas, encode(self._canvas.image(), "png"), form.title)
        self.status, self.saved = parts.html(look="status spoken"), parts.html(look="aside said spoken")
        self.editor = Editor(parts, form, Actions(self._changed, self.solve, self.start.remember))
        self.working = WorkingView(parts, self._keep_soon, self._current)
        self.results = ResultsView(parts, self.working)
        self.solve_button = parts.button("Solve", self.solve, button_style="primary")
        self.save_button = parts.button("Save as a printable page", self.save_page)
        self.widget = parts.column(
            parts.html(STYLE + KEYBOARD, look="gone"),
            self.start.widget,
            parts.line(self.title, self.units),
            self.start.said,
            self.screen.widget,
            self.status,
            self.editor.widget,
            parts.line(self.solve_button, self.result_units, self.convention, self.save_button),
            self.saved,
            self.results.tabs,
            look="bench",
        )
        self._guarded(lambda: self.start.begin(problem, words))
        self._guarded(self.solve)

    @property
    def problem(self) -> Problem:
        return Problem(
            self.title.value,
            self.units.value,
            self.editor.head.typed,
            self.editor.rows,
            self.result_units.value,
            self.convention.value,
            dict(self.working.typed),
        )

    @property
    def _question(self) -> Problem:
        """The problem without what has no bearing on its answer."""
        return replace(self.problem, title="", working={})

    def _guarded(self, action: Callable[[], None]) -> None:
        """An error in a callback would otherwise reach only the log."""
        try:
            action()
        except Exception as error:
            self._say(
                f"The form has a fault of its own, and your typing is safe. {type(error).__name__}: {error}", "wrong"
            )

    def _say(self, words: str, kind: str) -> None:
        self.status.value = note(html.escape(words), kind)

    def _soon(self, seconds: float, action: Callable[[], None]) -> None:
        if timer := self._timers.pop(action.__name__, None):
            timer.cancel()
        try:
            self._timers[action.__name__] = asyncio.get_running_loop().call_later(seconds, self._guarded, action)
        except RuntimeError:  # No kernel, so nobody is typing.
            action()

    def _load(self, problem: Problem) -> None:
        self._loading = True
        try:
            self.title.value, self.units.value = problem.title, problem.units
            self.result_units.value, self.convention.value = problem.result_units, problem.convention
            self.editor.load(problem.typed, problem.rows)
            self.working.load(dict(problem.working))
        finally:
            self._loading, self._solved = False, None
        self._follow()
        self._soon(SOLVE_AFTER, self.solve)

    def _other_units(self) -> None:
        if not self._loading:
            self.result_units.value = self.units.value
            self._changed()

    def _other_reading(self) -> None:
        if not self._loading:
            self._changed()
            self._soon(SKETCH_AFTER, self.solve)

    def _keep_soon(self) -> None:
        if not self._loading:
            self._soon(SKETCH_AFTER, self.start.keep)

    def _changed(self) -> None:
        if not self._loading:
            self._follow()
            self._keep_soon()
            self._soon(SOLVE_AFTER, self._solve_numbers)

    def _follow(self) -> None:
        self.results.outdate()
        self.saved.value = ""
        self.editor.tidy(UNIT_SETS[self.units.value])
        self._soon(SKETCH_AFTER, self._look)

    def _look(self) -> None:
        earlier, question = self._seen, self._question
        seen = self._seen = earlier if earlier and earlier.problem == question else preview(self._form, question)
        self.editor.mark(seen.faults)
        if seen.reason:
            self._say(seen.reason, "wrong" if any(not it.unfinished for it in seen.faults) else "unreadable")
        elif seen.reading.symbols:
            names = ", ".join(map(str, seen.reading.symbols))
            self._say(f"In symbols: {names}. The sketch is not to scale. Press Enter or Solve.", "follows")
        else:
            self._say("Ready. Press Enter or Solve." if self._slow else "Ready to solve.", "follows")
        if seen is not earlier:
            self._draw(seen)

    def _draw(self, seen: Preview) -> None:
        with drawing_lock:
            self._canvas.release_limits()
            self._canvas.paint(seen.paint)
            self.screen.sharpen()
        self.screen.widget.tooltip = seen.alt

    def _solve_numbers(self) -> None:
        if self._seen and not self._seen.reading.symbols and not self._slow:
            self.solve()

    def solve(self) -> None:
        for name in ("_look", "solve", "_solve_numbers"):
            if timer := self._timers.pop(name, None):
                timer.cancel()
        self._look()
        seen = self._seen
        if seen is None or seen.reason:
            return
        if not self._solved or self._solved[0] != seen.problem:
            self._say("Solving…", "follows")
            try:
                began = time.process_time()
                self._solved = (seen.problem, solve(seen), *diagrams(seen))
                self._slow = time.process_time() - began > SLOW
            except ModelError as error:
                return self._say(for_the_form(str(error)), "wrong")
        self.results.show(*self._solved[1:])
        if self._solved[1].gaps:
            return self._say("Solved in part. The results below say what is missing.", "unreadable")
        self._say("Solved. The results are below.", "right")

    def _current(self) -> Answer:
        if not self._solved or self._solved[0] != self._question:
            raise ModelError("Solve the problem as it now stands first.")
        return self._solved[1]

    def save_page(self) -> None:
        self.solve()
        try:
            answer = self._current()
            assert self._seen and self._solved
            text = printable(replace(self._seen, problem=self.problem), answer, *self._solved[2:])
        except ModelError as error:
            self.saved.value = html.escape(f"Not saved. {error}")
            return
        try:
            path = storage.write_new(self._folder, self.title.value.strip() or self._form.key, ".html", text)
            words, name = f"Saved as {storage.FOLDER}/{path.name}.", path.name
        except OSError as error:
            words, name = f"Not saved in {self._folder}: {error.strerror}.", f"{self._form.key}.html"
        address = f"data:text/html;base64,{base64.b64encode(text.encode()).decode()}"
        link = f'<a download="{html.escape(name)}" href="{address}">Download it</a>'
        self.saved.value = f"{html.escape(words)} {link}, then open it and print."

    def close(self) -> None:
        for timer in self._timers.values():
            timer.cancel()
        self.start.keep()
        self._canvas.release_memory()
        self._parts.close()
