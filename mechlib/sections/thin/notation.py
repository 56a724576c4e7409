"""How a book writes a section's symbols and lays its axes on the page. The default is the core's own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from mechlib.core.tables import Row
from mechlib.sections.thin.walls import Point


@dataclass(frozen=True)
class Notation:
    """``names`` gives the book's word for a whole name, or for the head of names such as ``q_12``.

    ``page`` is +1 if the first axis points right and the second up, or -1 if they point left and down. Half a turn
    changes no formula, so the engine works directly in either book's coordinates.
    """

    names: Mapping[str, str] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=lambda: {"twist_rate": r"\frac{d\theta}{dz}"})
    point: Callable[[Any, Any], Any] = Point
    page: int = 1

    def __call__(self, name: str) -> str:
        head, joint, rest = name.partition("_")
        return self.names.get(name) or self.names.get(head, head) + joint + rest

    def rows(self, rows: list[Row]) -> list[Row]:
        return [row._replace(name=self(row.name)) for row in rows]
