"""Numbers that stand in for symbols, so that a problem in symbols can be drawn and tested without any algebra."""

import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.workbench.form import Field
from mechlib.workbench.reading import POSITION, Reading

_TRIALS = 12
# Symbols of one kind must differ, or the drawing would show a symmetry that the problem lacks.
_SHARES = (1.0, 1.5, 0.7, 1.2, 0.5, 1.8)


def trials(reading: Reading) -> Iterator[dict[Any, float]]:
    """The likeliest values first, and then others ever further from them."""
    largest: dict[str, float] = {}
    for value, field in reading.scalars():
        if not is_symbolic(value) and field.dimension not in ("", "deg"):
            largest[field.dimension] = max(largest.get(field.dimension, 0.0), abs(value))
    likely, seen = {}, list[tuple[str, float]]()
    for symbol, field in reading.symbols.items():
        share = _SHARES[seen.count((field.dimension, field.typical)) % len(_SHARES)]
        seen.append((field.dimension, field.typical))
        likely[symbol] = share * field.typical * (largest.get(field.dimension) or 1.0)
    chance = random.Random(0)
    for attempt in range(_TRIALS if likely else 1):
        spread = 1 + attempt / 2
        yield {symbol: float(f"{value * spread ** chance.uniform(-1, 1):.2g}") for symbol, value in likely.items()}


def with_numbers(reading: Reading, trial: Mapping[Any, float]) -> Reading:
    """The problem with every symbol but x replaced. A row with a value that is then not real is a fault."""

    def replaced(value: Scalar, _: Field) -> Scalar:
        if not is_symbolic(value):
            return value
        try:
            value = value.xreplace(trial)
            return value if any(it.name == POSITION for it in getattr(value, "free_symbols", ())) else float(value)
        except (TypeError, ArithmeticError):
            return math.nan

    if not trial:
        return reading
    numbers = replace(reading.mapped(replaced), stands_in=True)
    for entry in numbers.entries:
        for key in (
            key for key, value in entry.values.items() if isinstance(value, float) and not math.isfinite(value)
        ):
            numbers = numbers.without(entry.fault(key, "This has no real value for positive symbols."))
    return numbers
