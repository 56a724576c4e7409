"""A form as data: its boxes, its kinds of row and its presets, with the functions that solve and sketch it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from mechlib.core.units import Units
from mechlib.workbench.problem import Problem

if TYPE_CHECKING:
    from mechlib.workbench.reading import Reading
    from mechlib.workbench.recipe import Recipe

Scope = dict[str, Any]
"""What a recipe has made so far, by name."""


@dataclass(frozen=True)
class Field:
    """One box. Its ``key`` and its ``options`` are written to saved problems, so they must never change."""

    key: str
    label: str
    dimension: str = ""
    holds: Literal["value", "points", "choice", "name", "names"] = "value"
    options: tuple[str, ...] = ()
    blank: str | None = None
    """What an empty box stands for. With None, it must be filled in."""
    typical: float = 1.0
    """The size at which a symbol in this box is drawn, against the largest number of the same dimension."""
    varies: bool = False
    """Whether it may be a formula in x."""

    def unit(self, units: Units) -> str:
        """The unit of a bare number."""
        return unit_of(self.dimension, units)


def unit_of(dimension: str, units: Units) -> str:
    return {"deg": "°", "K": "°C", "1/K": "1/°C"}.get(dimension) or units.fit(0, dimension)[1]


def choice(key: str, label: str, *options: str) -> Field:
    return Field(key, label, holds="choice", options=options)


@dataclass(frozen=True)
class Group:
    """A list of rows under one heading. ``kinds`` gives the boxes of each kind of row."""

    title: str
    noun: str
    kinds: Mapping[str, tuple[Field, ...]]
    most: int
    hint: str = ""


class Convention(NamedTuple):
    label: str
    signs: str


class Limit(NamedTuple):
    """The most of something that a problem may have, in numbers and with symbols."""

    what: str
    count: Callable[[Scope], int]
    numbers: int
    symbols: int


@dataclass(frozen=True)
class Form:
    """``recipe`` takes the values and a convention. ``sketch`` takes a panel, the values and what could be built."""

    key: str
    title: str
    fields: tuple[Field, ...]
    groups: tuple[Group, ...]
    conventions: Mapping[str, Convention]
    examples: tuple[Problem, ...]
    recipe: Callable[["Reading", str], "Recipe"]
    sketch: Callable[[Any, "Reading", Scope], None]
    limits: tuple[Limit, ...] = field(default=())

    @cached_property
    def presets(self) -> dict[str, Problem]:
        """The examples by their titles, and then an empty start."""
        units = self.examples[0].units
        return {**{it.title: it for it in self.examples}, "Empty": Problem(units=units, result_units=units)}

    @cached_property
    def kinds(self) -> dict[str, tuple[Field, ...]]:
        return {kind: fields for group in self.groups for kind, fields in group.kinds.items()}

    def group_of(self, kind: str) -> Group:
        return next(group for group in self.groups if kind in group.kinds)
