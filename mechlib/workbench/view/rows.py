"""The boxes of one row, with the reason beside any that cannot be read."""

import html
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import ipywidgets as widgets

from mechlib.core.units import Units
from mechlib.draw.kit.markup import to_html
from mechlib.workbench.form import Field, Group
from mechlib.workbench.problem import Row
from mechlib.workbench.reading import Fault
from mechlib.workbench.view.parts import Parts, flag, note, unseen
from mechlib.workbench.wording import for_the_form


class Actions(NamedTuple):
    changed: Callable[[], None]
    submit: Callable[[], None]
    removing: Callable[[], None]


class Boxes:
    """A box for each field. ``name`` tells a screen reader whose they are."""

    def __init__(self, parts: Parts, fields: Sequence[Field], typed: Mapping[str, str], actions: Actions) -> None:
        self.fields, self.widgets = fields, dict[str, widgets.Widget]()
        for field in fields:
            text = typed.get(field.key, "")
            if field.options:
                value = text if text in field.options else field.options[0]
                box = parts.choice(actions.changed, options=field.options, value=value)
            else:
                look = "varies" if field.varies and field.blank is None else field.holds
                box = parts.text(actions.changed, actions.submit, value=text, placeholder=field.blank or "", look=look)
            self.widgets[field.key] = box

    @property
    def typed(self) -> dict[str, str]:
        """Empty boxes, and choices left as they were, are not listed."""
        boxes = ((field, self.widgets[field.key].value) for field in self.fields)
        return {field.key: text for field, text in boxes if text != "".join(field.options[:1])}

    def label(self, name: str, units: Units) -> None:
        for field in self.fields:
            unit = f" <span>({html.escape(field.unit(units))})</span>" if field.unit(units) else ""
            self.widgets[field.key].description = unseen(name) * bool(name) + to_html(field.label, lowered="i") + unit

    def mark(self, faults: Sequence[Fault]) -> str:
        """Outline the boxes at fault, and return the reasons as HTML. An empty box needs no words."""
        by_key, labels = {it.key: it for it in faults}, {it.key: to_html(it.label) for it in self.fields}
        for key, box in self.widgets.items():
            flag(box, "wrong", key in by_key and not by_key[key].unfinished)
            flag(box, "needed", key in by_key and by_key[key].unfinished)
        return "".join(
            note(
                (f"<b>{labels[it.key]}:</b> " if it.key in labels else "") + html.escape(for_the_form(str(it))),
                "unreadable" if it.unfinished else "wrong",
            )
            for it in faults
            if not (it.unfinished and it.key in labels and self.fields[list(labels).index(it.key)].blank is None)
            or self.widgets[it.key].value.strip()
        )


class RowView:
    """A row starts as a lone list of kinds. Choosing one adds its boxes after the list, so focus never has to move."""

    def __init__(self, parts: Parts, group: Group, row: Row | None, actions: Actions, remove: Callable) -> None:
        self._parts, self._group, self._actions = parts, group, actions
        self._remembered = dict(row.typed) if row else {}
        spare = [] if row else [(f"Add {'an' if group.noun[0] in 'aeiou' else 'a'} {group.noun}…", "")]
        kinds = [*spare, *((kind, kind) for kind in group.kinds)]
        self.kind = parts.choice(self._chosen, options=kinds, value=row.kind if row else "", look="kind")
        self.remove = parts.button("Remove", lambda: remove(self), look="remove")
        self.boxes = Boxes(parts, (), {}, actions)
        self._cells, self.reasons = parts.line(look="cells"), parts.html(look="reasons")
        self.widget = parts.column(parts.line(self.kind, self._cells, self.remove, look="row"), self.reasons)
        self._fill()

    @property
    def row(self) -> Row | None:
        return Row(self.kind.value, self.boxes.typed) if self.kind.value else None

    def _fill(self) -> None:
        earlier, self._remembered = self._cells.children, self._remembered | self.boxes.typed
        self.boxes = Boxes(self._parts, self._group.kinds.get(self.kind.value, ()), self._remembered, self._actions)
        self._remembered = {key: text for key, text in self._remembered.items() if key not in self.boxes.widgets}
        self._cells.children = list(self.boxes.widgets.values())
        self._parts.discard(*earlier)
        flag(self.widget, "spare", not self.kind.value)

    def _chosen(self) -> None:
        self._fill()
        self._actions.changed()

    def label(self, number: int, units: Units) -> None:
        name = f"{self._group.noun.capitalize()} {number}"
        spare = not self.kind.value
        self.kind.description = (
            unseen(f"New {self._group.noun}") if spare else f"{unseen(self._group.noun + ' ')}{number}"
        )
        self.remove.tooltip = "Remove" if spare else f"Remove {name.lower()}"
        self.remove.description = self.remove.tooltip
        self.boxes.label(f"{name}, ", units)
