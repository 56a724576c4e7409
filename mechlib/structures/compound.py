"""Bars side by side between rigid plates, so that all share one strain: a Bar of unit length with parallel members."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, positive, scalar, tidy
from mechlib.core.tables import Row
from mechlib.structures.bars.bar import Bar


class Strand(NamedTuple):
    """One part of a compound bar."""

    name: str
    area: Scalar
    E: Scalar
    alpha: Scalar
    misfit: Scalar


@internal("parts")
@dataclass(frozen=True)
class CompoundBar:
    """Parts of equal length that stretch together, without bending. Tension is positive.

    >>> bar = CompoundBar().part("steel", area=100, E=200e3).part("alloy", area=400, E=70e3)
    >>> round(bar.solve(force=48e3).stress("steel"))
    200
    """

    parts: tuple[Strand, ...] = ()

    def part(self, name: str, *, area: Scalar, E: Scalar, alpha: Scalar = 0, misfit: Scalar = 0) -> "CompoundBar":
        """Add a part. ``misfit`` is how much too long it was made, as a fraction of the length."""
        if any(part.name == str(name) for part in self.parts):
            raise ModelError(f"The bar has a part named {name!r} already. Give this one another name.")
        checked = positive(area, "area"), positive(E, "E"), scalar(alpha, "alpha"), scalar(misfit, "misfit")
        return replace(self, parts=(*self.parts, Strand(str(name), *checked)))

    def solve(self, *, force: Scalar | None = None, strain: Scalar | None = None, dT: Scalar = 0) -> "CompoundResult":
        """Load the plates with a ``force`` (none by default) or hold them at a ``strain``, and warm all by dT."""
        if not self.parts:
            raise ModelError('The bar has no parts. Add one with .part("steel", area=..., E=...).')
        if force is not None and strain is not None:
            raise ModelError("Give the force or the strain, not both: each follows from the other.")
        held = strain is not None
        given = scalar(strain, "strain") if held else scalar(0 if force is None else force, "force")
        given, dT, *_ = alike(given, scalar(dT, "dT"), *(value for part in self.parts for value in part[1:]))
        if dT != 0 and all(part.alpha == 0 for part in self.parts):
            raise ModelError("A change of temperature needs each part's alpha: .part(..., alpha=12e-6).")
        (_, area, E, alpha, misfit), *others = self.parts
        bar = Bar(1, E=E, area=area).clamp(0).misfit(0, 1, misfit + alpha * dT)
        for name, area, E, alpha, misfit in others:
            bar = bar.parallel(name, 0, 1, E=E, area=area, misfit=misfit + alpha * dT)
        solved = (bar.clamp(1, settlement=given) if held else bar.force(1, given)).solve()
        stresses = solved.stress(0), *(solved.parallel(it.name).stress for it in others)
        total = solved.reaction(1).force if held else given
        return CompoundResult(self, solved.displacement(1), total, dT, held, stresses)


@internal("bar", "held", "stresses")
@dataclass(frozen=True, repr=False)
class CompoundResult(Result):
    """The common strain, the total force, and each part's share."""

    bar: CompoundBar
    strain: Scalar
    total_force: Scalar
    dT: Scalar
    held: bool
    stresses: tuple[Scalar, ...]

    _steps = "mechlib.steps.compound:compound_steps"

    def _index(self, name: str) -> int:
        names = [part.name for part in self.bar.parts]
        if name not in names:
            raise ModelError(f"The bar has no part named {name!r}. Its parts are {', '.join(names)}.")
        return names.index(name)

    def stress(self, name: str) -> Scalar:
        """The stress in a part."""
        return self.stresses[self._index(name)]

    def force(self, name: str) -> Scalar:
        """The force in a part."""
        return tidy(self.stress(name) * self.bar.parts[self._index(name)].area)

    def _rows(self) -> list[Row]:
        rows = [Row("eps", self.strain, "", "common strain"), Row("P", self.total_force, "F", "total force")]
        for count, (part, stress) in enumerate(zip(self.bar.parts, self.stresses, strict=True), 1):
            rows.append(Row(f"sigma_{count}", stress, "F/L^2", f"stress in {as_text(part.name)}"))
        return rows
