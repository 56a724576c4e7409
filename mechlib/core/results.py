"""The base of every result: a table in a notebook, worked steps, a figure, and a check of a student's working.

Steps, figures and checking live in layers above the solvers. A result names them as strings and loads them on request,
which keeps imports running one way.
"""

import dataclasses
from pkgutil import resolve_name
from typing import Any, ClassVar

from mechlib.core.errors import ModelError
from mechlib.core.tables import Row, Summary
from mechlib.core.units import Units


def quantity(dimension: str, meaning: str = "", **options: Any) -> Any:
    """A dataclass field that shows in the result's table."""
    return dataclasses.field(metadata={"dimension": dimension, "meaning": meaning}, **options)


class Result:
    """Subclass as ``@dataclass(frozen=True, repr=False)``, with ``quantity`` fields or an own ``_rows``."""

    _steps: ClassVar[str | None] = None
    """"module:function" taking (result, units, **options) and returning Steps."""

    _figure: ClassVar[str | None] = None
    """"module:function" taking (result, units, **options) and returning a draw.Picture."""

    def _rows(self) -> list[Row]:
        fields = dataclasses.fields(self)  # type: ignore[arg-type]
        rows = [Row(field.name, getattr(self, field.name), **field.metadata) for field in fields if field.metadata]
        return [row for row in rows if row.value is not None]

    def table(self, units: Units | None = None) -> Summary:
        """The main values, labelled with the units that the model was written in."""
        return Summary(self._rows(), _checked(units))

    def steps(self, units: Units | None = None, **options: Any) -> Any:
        """The worked solution, as a student would write it."""
        return self._load(self._steps, "worked steps")(self, _checked(units), **options)

    def figure(self, units: Units | None = None, **options: Any) -> Any:
        """The standard drawing of this result."""
        return self._load(self._figure, "standard figure")(self, _checked(units), **options)

    def compare(self, units: Units | None = None, **values: Any) -> Any:
        """Find the first step at which your own values, named as in the steps, part from the solution."""
        return self.steps(units).compare(**values)

    def _load(self, target: str | None, what: str) -> Any:
        if target is None:
            raise ModelError(f"{type(self).__name__} has no {what}. Its table() lists its values.")
        return resolve_name(target)

    def _repr_markdown_(self) -> str:
        return self.table()._repr_markdown_()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(repr(self.table()).splitlines())})"


def _checked(units: object) -> Units | None:
    if units is not None and not isinstance(units, Units):
        raise ModelError(f'units must be a Units, such as Units("kN", "m"), but it is {units!r}.')
    return units
