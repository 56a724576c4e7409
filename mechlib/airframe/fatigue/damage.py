"""Linear cumulative damage: Miner's rule."""

import math
from dataclasses import dataclass, replace

from mechlib.airframe.fatigue.cycles import Cycle, MeanStress, checked_cycle
from mechlib.airframe.fatigue.sn import SNCurve
from mechlib.core.checks import compare, one_of
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, positive, sign, tidy
from mechlib.core.tables import Row


@dataclass(frozen=True)
class Level:
    """So many cycles of one size. ``equivalent`` is the amplitude at zero mean that was looked up."""

    count: Scalar
    life: Scalar
    cycle: Cycle | None = None
    equivalent: Scalar = None

    @property
    def damage(self) -> Scalar:
        """The fraction of the life that these cycles use, n/N."""
        return _ratio(self.count, self.life)


@dataclass(frozen=True)
class Spectrum:
    """A block of load cycles at several levels. Levels given as stresses need an S-N ``curve``.

    Those with a tensile mean also need a mean-stress ``rule``.

    >>> block = Spectrum().level(100, life=1e4).level(3000, life=2e5).solve()
    >>> block.damage, round(block.blocks)
    (0.025, 40)
    """

    curve: SNCurve | None = None
    rule: MeanStress | None = None
    levels: tuple[Level, ...] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.curve, SNCurve | None) or not isinstance(self.rule, MeanStress | None):
            raise ModelError("Spectrum takes an SNCurve and a MeanStress rule, or nothing. Add cycles with .level().")

    def level(
        self, count: Scalar, *, life: Scalar | None = None, amplitude: Scalar | None = None, cycle: Cycle | None = None
    ) -> "Spectrum":
        """Add cycles with a known ``life`` (math.inf if harmless), an ``amplitude`` at zero mean, or a ``cycle``."""
        count, kind = positive(count, "count", or_zero=True), one_of(life=life, amplitude=amplitude, cycle=cycle)
        if kind == "life":
            added = Level(count, _checked_life(life))
        else:
            cycle = Cycle.about(0, amplitude=amplitude) if kind == "amplitude" else checked_cycle(cycle)
            if self.curve is None:
                raise ModelError("A level given as a stress needs an S-N curve: Spectrum(curve). Or give its life=.")
            if self.rule is None and sign(cycle.mean) not in (0, -1):
                raise ModelError("A tensile mean needs a rule, such as Spectrum(curve, MeanStress.goodman(S_ult)).")
            equivalent = self.rule.equivalent(cycle) if self.rule else cycle.amplitude
            added = Level(count, self.curve.life(equivalent), cycle, equivalent)
        return replace(self, levels=(*self.levels, added))

    def solve(self, *, rate: Scalar | None = None, scatter: Scalar = 1) -> "Damage":
        """Sum the damage. ``rate`` is the cycles in a unit of time, and ``scatter`` a factor that divides the life."""
        if not self.levels:
            raise ModelError("The spectrum has no cycles. Add some with .level(count, life=...).")
        if compare(positive(scatter, "scatter"), 1) == -1:
            raise ModelError(f"A scatter factor divides the life and is 1 or more, but it is {scatter}.")
        scatter, *shares = alike(scatter, *(level.damage for level in self.levels))
        damage, count = tidy(sum(shares)), sum(alike(*(level.count for level in self.levels)))
        blocks = _ratio(1, scatter * damage)
        cycles = math.inf if blocks == math.inf else tidy(math.prod(alike(blocks, count)))
        time = None if rate is None else _ratio(cycles, positive(rate, "rate"))
        return Damage(self, rate, scatter, tuple(shares), damage, blocks, cycles, time)


def _checked_life(life: Scalar) -> Scalar:
    return math.inf if isinstance(life, float) and life == math.inf else positive(life, "life")


def _ratio(top: Scalar, bottom: Scalar) -> Scalar:
    """A quotient in which an endless life, or no damage, is at home."""
    if top == math.inf or bottom == 0:
        return math.inf
    top, bottom = alike(0 * top, 1) if bottom == math.inf else alike(top, bottom)
    return tidy(top / bottom)


@dataclass(frozen=True, repr=False)
class Damage(Result):
    """The damage of one block, each level's part in it, and the life if the block repeats (inf if it is harmless).

    The scatter factor is in ``blocks``, ``cycles`` and ``time``, and not in the damage.
    """

    spectrum: Spectrum
    rate: Scalar | None
    scatter: Scalar
    parts: tuple[Scalar, ...]
    damage: Scalar
    blocks: Scalar
    cycles: Scalar
    time: Scalar | None

    _steps = "mechlib.steps.fatigue:damage_steps"
    _figure = "mechlib.draw.fatigue:damage_figure"

    @property
    def survives(self) -> bool:
        """Whether the block, applied once, leaves the damage below 1."""
        verdict = compare(self.damage, 1)
        if verdict is None:
            raise ModelError(f"Whether a damage of {self.damage} reaches 1 depends on its symbols.")
        return verdict < 0

    def remaining(self, life: Scalar) -> Scalar:
        """How many further cycles the part takes, after one block, at a level with this life."""
        if compare(self.damage, 1) == 1:
            raise ModelError(f"The damage is {significant(self.damage)} already, so the part has no life left.")
        if _checked_life(life) == math.inf:
            return math.inf
        life, damage = alike(life, self.damage)
        return tidy(life * (1 - damage), life)

    def _rows(self) -> list[Row]:
        rows = [
            Row("D", self.damage, "", "damage of one block"),
            Row("blocks", self.blocks, "", "life in blocks"),
            Row("cycles", self.cycles, "", "life in cycles"),
        ]
        return rows if self.time is None else [*rows, Row("time", self.time, "", "life in the rate's unit of time")]
