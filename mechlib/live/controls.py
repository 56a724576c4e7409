"""The controls of a live figure, given as the default values of its function's arguments."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import number, scalar, store


@internal("whole", "stops", "at", "nearest_stop", "extremes", "initial")
@dataclass(frozen=True)
class Slider:
    """A number from ``low`` to ``high`` that starts at ``value``. Any value between can be typed beside it.

    The label takes the markup of figure labels. With whole numbers and a whole ``step`` the function is given ints.

    >>> Slider("σ_x", -100, 100, 80, "MPa").step
    1.0
    """

    label: str
    low: float
    high: float
    value: float
    unit: str = ""
    _: KW_ONLY
    step: float | None = None
    log: bool = False

    def __post_init__(self) -> None:
        low, high, value = (
            number(scalar(v, f"Slider {self.label}"), "A slider") for v in (self.low, self.high, self.value)
        )
        if not low < high or not low <= value <= high:
            raise ModelError(
                f"Slider {self.label} needs low < high and a value between them: got {low}, {high}, {value}."
            )
        if self.log and low <= 0:
            raise ModelError(f"Slider {self.label} is logarithmic, so its low end must be above zero.")
        if self.step is not None and not self.step > 0:
            raise ModelError(f"Slider {self.label} needs a step above zero, not {self.step}.")
        if self.step is None:
            store(self, step=0.02 if self.log else _round_step((high - low) / 100))

    @property
    def whole(self) -> bool:
        return not self.log and all(isinstance(v, int) for v in (self.low, self.high, self.value, self.step))

    @property
    def stops(self) -> int:
        """How many steps lie between the ends."""
        span = math.log10(self.high / self.low) if self.log else self.high - self.low
        return max(1, round(span / (self.step or 1)))

    def at(self, fraction: float) -> float:
        """The value at the stop nearest to this fraction of the way along."""
        travel = round(fraction * self.stops) * (self.step or 1)
        value = self.high if fraction >= 1 else min(self.low * 10**travel if self.log else self.low + travel, self.high)
        return int(value) if self.whole else round(float(value), 12 - math.ceil(math.log10(max(-self.low, self.high))))

    def nearest_stop(self, value: float) -> float:
        travel = math.log10(value / self.low) if self.log else value - self.low
        return self.at(round(travel / (self.step or 1)) / self.stops)

    def extremes(self) -> list[float]:
        return [self.at(0), self.at(1)]

    def initial(self) -> float:
        return self.value if self.whole else float(self.value)


def _round_step(rough: float) -> float:
    power = 10.0 ** math.floor(math.log10(rough) + 1e-9)
    return power * (5 if rough >= 5 * power * (1 - 1e-9) else 1)


@internal("at", "extremes", "initial", "meaning")
@dataclass(frozen=True)
class Choice:
    """A drop-down. From a list the function is given the chosen entry; from a dict, the value under the chosen name.

    >>> from mechlib import live
    >>> @live.figure("A strut.")
    ... def strut(ax, K=Choice("Ends", {"pinned": 1.0, "clamped": 0.5})):
    ...     return {"effective length": 3 * K}
    >>> strut.draw(K="clamped")
    {'effective length': 1.5}
    """

    label: str
    options: Sequence[Any] | Mapping[str, Any]
    value: Any = None

    def __post_init__(self) -> None:
        store(self, options=dict(self.options) if isinstance(self.options, Mapping) else list(self.options))
        if len(self.options) < 2 or self.initial() not in self.options:
            raise ModelError(f"Choice {self.label} needs two or more options, and a value that is one of them.")

    def extremes(self) -> list[Any]:
        return list(self.options)

    def at(self, fraction: float) -> Any:
        return self.extremes()[min(int(fraction * len(self.options)), len(self.options) - 1)]

    def initial(self) -> Any:
        return next(iter(self.options)) if self.value is None else self.value

    def meaning(self, chosen: Any) -> Any:
        return self.options[chosen] if isinstance(self.options, Mapping) else chosen


@internal("at", "extremes", "initial")
@dataclass(frozen=True)
class Toggle:
    """A tick box. The function is given True or False.

    >>> from mechlib import live
    >>> live.figure("A circle.")(lambda ax, pole=Toggle("Show the pole"): None).defaults
    {'pole': False}
    """

    label: str
    value: bool = False

    def extremes(self) -> list[bool]:
        return [False, True]

    def at(self, fraction: float) -> bool:
        return fraction >= 0.5

    def initial(self) -> bool:
        return bool(self.value)


Control = Slider | Choice | Toggle
