"""A form with the problem that it starts from, as a notebook shows it."""

from pathlib import Path

from mechlib.core.errors import ModelError
from mechlib.workbench import storage
from mechlib.workbench.answer import diagrams, solve
from mechlib.workbench.form import Form
from mechlib.workbench.preview import preview
from mechlib.workbench.problem import Problem


class Bench:
    """As the last line of a cell it is the form. Printed, it is the results of the problem that it starts from."""

    def __init__(self, form: Form, start: str | Path | None) -> None:
        self._form, self._resumes = form, start is None
        if start is None:
            self._problem = form.examples[0]
        elif isinstance(start, str) and start in form.presets:
            self._problem = form.presets[start]
        elif isinstance(start, Path) or (isinstance(start, str) and start.lower().endswith(".json")):
            self._problem = storage.load(form, Path(start))
        else:
            raise ModelError(f"Start from a saved .json file or from one of: {'; '.join(form.presets)}. Not {start!r}.")

    def __repr__(self) -> str:
        seen = preview(self._form, self._problem)
        try:
            results = repr(solve(seen))
        except ModelError as error:
            results = str(error)
        return f"{self._problem.title or self._form.title}\n{results}"

    def _ipython_display_(self) -> None:
        from mechlib.draw.picture import Picture
        from mechlib.live.showing import show
        from mechlib.workbench.preview import SKETCH_SIZE
        from mechlib.workbench.view.app import App

        # The still is that of the start asked for, so that a saved notebook does not depend on the files beside it.
        seen, folder = preview(self._form, self._problem), Path(storage.FOLDER).resolve()
        drawn = [] if seen.reason else diagrams(seen)[0]
        png, _, size = drawn[0] if drawn else (Picture(seen.paint, alt="", size=SKETCH_SIZE).png(), "", SKETCH_SIZE)
        app = App(self._form, folder, *self._latest(folder))
        show(app.widget, text=repr(self), png=png, size=size, on_close=app.close)

    def _latest(self, folder: Path) -> tuple[Problem, str]:
        """The problem to show, and a sentence on where it came from."""
        for path in storage.saved(self._form, folder)[: self._resumes]:
            try:
                return storage.load(self._form, path), f"This is the problem that you last typed, from {path.name}."
            except ModelError as error:
                return self._problem, str(error)
        return self._problem, ""
