"""The part of a form in which the problem is typed."""

import html
from collections.abc import Mapping, Sequence
from functools import partial

from mechlib.core.units import Units
from mechlib.workbench.form import Form, Group
from mechlib.workbench.problem import Row
from mechlib.workbench.reading import Fault
from mechlib.workbench.view.parts import Parts, flag
from mechlib.workbench.view.rows import Actions, Boxes, RowView


class Editor:
    def __init__(self, parts: Parts, form: Form, actions: Actions) -> None:
        self._parts, self._form, self._actions = parts, form, actions
        self.widget = parts.column(look="editor")
        self.head = Boxes(parts, (), {}, actions)
        self.views: dict[str, list[RowView]] = {}

    def load(self, typed: Mapping[str, str], rows: Sequence[Row]) -> None:
        parts, earlier = self._parts, self.widget.children
        self.head, self._reasons = Boxes(parts, self._form.fields, typed, self._actions), parts.html(look="reasons")
        blocks = [parts.line(*self.head.widgets.values(), look="head"), self._reasons]
        self._lists = {}
        for group in self._form.groups:
            self.views[group.title] = [
                self._view(group, row) for row in [*rows, None] if not row or row.kind in group.kinds
            ]
            self._lists[group.title] = parts.column(*(view.widget for view in self.views[group.title]))
            heading = f'<b role="heading" aria-level="3">{group.title}</b> <span>{html.escape(group.hint)}</span>'
            blocks += [parts.html(heading, look="heading"), self._lists[group.title]]
        self.widget.children = blocks
        parts.discard(*earlier)

    def _view(self, group: Group, row: Row | None) -> RowView:
        return RowView(self._parts, group, row, self._actions, partial(self._remove, group))

    def _remove(self, group: Group, view: RowView) -> None:
        self._actions.removing()
        views = self.views[group.title]
        at = views.index(view)
        # Hidden, not taken out: the browser would rebuild every row below it, and the focus would be lost.
        flag(views.pop(at).widget, "gone", True)
        views[at].kind.focus()
        self._actions.changed()

    @property
    def _filled(self) -> list[RowView]:
        return [view for views in self.views.values() for view in views if view.row]

    @property
    def rows(self) -> tuple[Row, ...]:
        return tuple(row for view in self._filled if (row := view.row))

    def tidy(self, units: Units) -> None:
        """Keep a spare row at the end of each list, and bring the numbers and units in the labels up to date."""
        self.head.label("", units)
        for group in self._form.groups:
            views, number = self.views[group.title], 0
            if views[-1].row:
                views.append(self._view(group, None))
                self._lists[group.title].children += (views[-1].widget,)
            for view in views:
                number += view.row is not None
                view.label(number, units)
                view.reasons.value = view.reasons.value if view.row else ""

    def mark(self, faults: Sequence[Fault]) -> None:
        self._reasons.value = self.head.mark([it for it in faults if it.row is None])
        for index, view in enumerate(self._filled):
            view.reasons.value = view.boxes.mark([it for it in faults if it.row == index])
