"""The top of a form: where to start from, undo, the title, and the units of a bare number."""

import html
from collections.abc import Callable
from pathlib import Path

from mechlib.core.errors import ModelError
from mechlib.workbench import storage
from mechlib.workbench.form import Form
from mechlib.workbench.history import History
from mechlib.workbench.problem import Problem
from mechlib.workbench.view.parts import Parts

_MOST_LISTED = 12


class StartView:
    """Keeps the problem safe: in a file as it changes, and on the undo pile before it is replaced."""

    def __init__(
        self, parts: Parts, form: Form, folder: Path, typed: Callable[[], Problem], load: Callable[[Problem], None]
    ) -> None:
        self._form, self._folder, self._typed, self._load = form, folder, typed, load
        self._history = History[tuple[Problem, storage.Draft]]()
        self._draft = storage.Draft(form, folder, Problem())
        self.examples = parts.choice(self._chosen, description="Start from", options=self._options(), look="start")
        self.upload = parts.upload(self._uploaded, description="Open a file", accept=".json")
        self.undo = parts.button("Undo", lambda: self._travel(back=True), tooltip="Undo a removal or a new start")
        self.redo = parts.button("Redo", lambda: self._travel(back=False))
        self.said = parts.html(look="aside said spoken")
        self.widget = parts.line(self.examples, self.upload, self.undo, self.redo)

    def _options(self) -> list[tuple[str, str | Path]]:
        options: list[tuple[str, str | Path]] = [("Choose…", ""), *((name, name) for name in self._form.presets)]
        for path in storage.saved(self._form, self._folder)[:_MOST_LISTED]:
            try:
                title = storage.load(self._form, path).title
            except ModelError:
                title = "cannot be read"
            # A drop-down's labels are set as text, never as HTML.
            options.append((f"Yours: {path.stem} {title[:40]}", path))
        return options

    def say(self, words: str) -> None:
        self.said.value = html.escape(words)

    def begin(self, problem: Problem, words: str) -> None:
        self._load(problem)
        self._draft = storage.Draft(self._form, self._folder, self._typed())
        self.say(words or f"What you type is kept in the folder {storage.FOLDER}, beside this notebook.")

    def keep(self) -> None:
        earlier = self._draft.path
        try:
            changed = self._draft.keep(self._typed())
        except OSError as error:
            return self.say(
                f"Your problem could not be kept in {self._folder}: {error.strerror}. It is only on screen."
            )
        if changed and self._draft.path:
            self.say(f"Kept in {storage.FOLDER}/{self._draft.path.name}.")
            self.examples.value = ""
            if self._draft.path != earlier:
                self.examples.options = self._options()

    def remember(self) -> None:
        self.keep()
        self._history.leave((self._typed(), self._draft))

    def _replace(self, read: Callable[[], Problem]) -> None:
        try:
            problem = read()
        except ModelError as error:
            return self.say(str(error))
        self.remember()
        self.begin(problem, "Undo brings back what was here before.")

    def _chosen(self) -> None:
        if choice := self.examples.value:
            self._replace(
                lambda: storage.load(self._form, choice) if isinstance(choice, Path) else self._form.presets[choice]
            )

    def _uploaded(self) -> None:
        if files := self.upload.value:
            self.upload.value = ()
            self._replace(lambda: storage.opened(self._form, files[0].name, files[0].content.tobytes()))

    def _travel(self, back: bool) -> None:
        if not (self._history.past if back else self._history.future):
            return self.say(f"There is nothing to {'undo' if back else 'redo'}.")
        self.keep()
        problem, self._draft = (self._history.undo if back else self._history.redo)((self._typed(), self._draft))
        self.examples.value = ""
        self.say("Undone." if back else "Redone.")
        self._load(problem)
        self.keep()
