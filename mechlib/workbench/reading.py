"""A problem with its boxes read: the values of the rows that are complete, and a fault for each box that is not."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.core.units import Units
from mechlib.workbench.form import Field, Form
from mechlib.workbench.problem import UNIT_SETS, Problem, Row
from mechlib.workbench.values import read_box

POSITION = "x"


class Fault(ModelError):
    """A mistake in one box, or in a whole row if ``key`` is empty. The boxes above the rows have no ``row``."""

    def __init__(self, message: str, row: int | None, key: str = "", *, unfinished: bool = False) -> None:
        super().__init__(message)
        self.row, self.key, self.unfinished = row, key, unfinished


@dataclass(frozen=True)
class Entry:
    """One row's values by key, with None for an empty box. ``number`` counts within its group."""

    row: int | None
    number: int
    kind: str
    fields: Mapping[str, Field]
    values: Mapping[str, Any]
    labels: Mapping[str, str]
    """Each value as it was typed, with its unit if that was left out."""
    exact: Mapping[str, Any]
    """The values as they were read, before any symbol was given a number."""

    def __getitem__(self, key: str) -> Any:
        return self.values.get(key)

    def get(self, key: str, otherwise: Any = 0) -> Any:
        return otherwise if self[key] is None else self[key]

    def fault(self, key: str, message: str, *, unfinished: bool = False) -> Fault:
        return Fault(message, self.row, key, unfinished=unfinished)

    def mapped(self, change: Callable[[Scalar, Field], Scalar]) -> "Entry":
        def changed(value: Any, field: Field) -> Any:
            if value is None or field.holds not in ("value", "points"):
                return value
            return tuple(changed(it, field) for it in value) if isinstance(value, tuple) else change(value, field)

        return replace(self, values={key: changed(value, self.fields[key]) for key, value in self.values.items()})


@dataclass(frozen=True)
class Reading:
    head: Entry
    entries: tuple[Entry, ...]
    units: Units
    typed_in: Units
    faults: tuple[Fault, ...]
    stands_in: bool = False
    """Whether its numbers only stand in for symbols."""

    def of(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind in kinds]

    def scalars(self) -> list[tuple[Scalar, Field]]:
        found: list[tuple[Scalar, Field]] = []
        self.mapped(lambda value, field: found.append((value, field)))
        return found

    @cached_property
    def symbols(self) -> dict[Any, Field]:
        """Each symbol but the position x, with the first box that holds it."""
        found: dict[Any, Field] = {}
        for value, field in self.scalars():
            for symbol in sorted(getattr(value, "free_symbols", ()), key=str):
                if symbol.name != POSITION:
                    found.setdefault(symbol, field)
        return found

    def mapped(self, change: Callable[[Scalar, Field], Scalar]) -> "Reading":
        return replace(self, head=self.head.mapped(change), entries=tuple(it.mapped(change) for it in self.entries))

    def without(self, fault: Fault) -> "Reading":
        """With a faulty row left out or, for a fault above the rows, with the boxes there that may be empty."""
        known = any((it.row, it.key) == (fault.row, fault.key) for it in self.faults)
        marked = replace(self, faults=self.faults if known else (*self.faults, fault))
        if fault.row is not None:
            return replace(marked, entries=tuple(entry for entry in self.entries if entry.row != fault.row))
        needed = {key: value for key, value in self.head.values.items() if self.head.fields[key].blank is None}
        return replace(marked, head=replace(self.head, values=needed))

    def in_units(self, units: Units) -> "Reading":
        """The same physical problem in other units."""

        def converted(value: Scalar, field: Field) -> Scalar:
            factor = self.units.size(field.dimension) / units.size(field.dimension)
            if is_symbolic(value):
                stretch = units.size("L") / self.units.size("L")
                return factor * value.xreplace({x: stretch * x for x in value.free_symbols})
            return value if factor == 1 else float(f"{value * factor:.14g}")

        return self if units == self.units else replace(self.mapped(converted), units=units)


def read(form: Form, problem: Problem) -> Reading:
    reading = _read(form, problem, exactly=False)
    return _read(form, problem, exactly=True) if reading.symbols else reading


def numbered(form: Form, problem: Problem) -> Iterator[tuple[int, Row]]:
    """Each row with its number within its group."""
    counts = dict.fromkeys((group.title for group in form.groups), 0)
    for row in problem.rows:
        title = form.group_of(row.kind).title
        counts[title] += 1
        yield counts[title], row


def _read(form: Form, problem: Problem, exactly: bool) -> Reading:
    units, faults, entries = UNIT_SETS[problem.units], list[Fault](), []

    def entry(index: int | None, number: int, row: Row, fields: tuple[Field, ...]) -> Entry:
        values, labels = {}, {}
        for field in fields:
            typed = row.typed.get(field.key, "").strip() or "".join(field.options[:1])
            labels[field.key] = _with_unit(typed, field.unit(units))
            try:
                values[field.key] = _read_field(typed, field, units, exactly)
            except ModelError as error:
                faults.append(Fault(str(error), index, field.key, unfinished=not typed))
        return Entry(index, number, row.kind, {it.key: it for it in fields}, values, labels, values)

    head = entry(None, 0, Row("", problem.typed), form.fields)
    for index, (number, row) in enumerate(numbered(form, problem)):
        group = form.group_of(row.kind)
        if number > group.most:
            faults.append(Fault(f"This list takes up to {group.most} rows.", index))
        else:
            entries.append(entry(index, number, row, group.kinds[row.kind]))
    faulty = {fault.row for fault in faults}
    return Reading(head, tuple(it for it in entries if it.row not in faulty), units, units, tuple(faults))


def _read_field(typed: str, field: Field, units: Units, exactly: bool) -> Any:
    if not typed:
        if field.blank is None:
            raise ModelError("Fill this in.")
        return None
    value = read_box(typed, field, units, exactly=exactly)
    parts = [it for point in value for it in point] if field.holds == "points" else [value]
    if not field.varies and any(it.name == POSITION for part in parts for it in getattr(part, "free_symbols", ())):
        raise ModelError("x is a coordinate, and this value cannot vary with it. Use another letter.")
    return value


def _with_unit(typed: str, unit: str) -> str:
    bare = unit and re.fullmatch(r"[-+−]?[\d.,/ ]+(?:[eE][-+]?\d+)?", typed)
    return f"{typed}{' ' * (unit != '°')}{unit}" if bare else typed
