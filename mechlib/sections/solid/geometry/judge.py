"""Geometry needs decisions: which corner is highest, on which side a point lies. A judge takes them.

Floats are compared with a tolerance. Expressions are compared at many trial values of their symbols, chosen so that the
section is a possible one. A decision stands only if all the trials agree; the formulas themselves stay exact.
"""

import math
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, cmp_to_key, lru_cache
from typing import Any, TypeVar

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, tidy
from mechlib.sections.solid.geometry.plane import Point, bearing, norm

TOLERANCE = 1e-9
_ROUND_OFF = 2e-15
_POOL, _TRIED, _CHECKED = 2048, 400, 64

Item = TypeVar("Item")
Evaluate = Callable[[Scalar], float]


class Undecided(ModelError):
    """The answer has more than one form, depending on the values of the symbols."""

    def __init__(self, question: str) -> None:
        super().__init__(
            f"The answer depends on {question}, which the symbols leave open. State it with "
            "section.assuming(h > 2*t), write one symbol in terms of another, or use numbers."
        )


class Judge:
    """Decisions on floats, in a figure of the given size."""

    numeric = True

    def __init__(self, size: float) -> None:
        self.size = size

    def sign(self, value: Scalar, scale: Scalar | None = None) -> int:
        """The sign of a length, or of anything else that is small when it is small against ``scale``."""
        margin = TOLERANCE * (self.size if scale is None else scale)
        return 1 if value > margin else -1 if value < -margin else 0

    def surely_negative(self, value: Scalar, scale: Scalar) -> bool:
        return self.sign(value, scale) < 0

    def between(self, value: Scalar, low: Scalar, high: Scalar) -> bool:
        """Whether a pure number lies strictly between two others."""
        return low + TOLERANCE < value < high - TOLERANCE

    def same(self, p: Sequence[Scalar], q: Sequence[Scalar]) -> bool:
        return self.sign(p[0] - q[0]) == 0 and self.sign(p[1] - q[1]) == 0

    def norm(self, vector: Point) -> Scalar:
        return math.hypot(*vector)

    def bearing(self, vector: Point) -> Scalar:
        return bearing(vector)

    def winners(self, values: Sequence[Scalar]) -> list[int]:
        """The index of the greatest value, the first of a tie. With symbols, several may each be the greatest."""
        least_winner = max(values) - 1e-12 * max(map(abs, values))
        return [next(index for index, value in enumerate(values) if value >= least_winner)]

    def greatest(self, values: Sequence[Scalar]) -> Scalar:
        return max(values)

    def least(self, values: Sequence[Scalar]) -> Scalar:
        return min(values)

    def ordered(self, items: Sequence[Item], key: Callable[[Item], Scalar]) -> list[Item]:
        return sorted(items, key=key)

    def distinct(self, lengths: Sequence[Scalar]) -> list[Scalar]:
        """The lengths in rising order, each once."""
        rising = self.ordered(lengths, lambda length: length)
        return [it for index, it in enumerate(rising) if index == 0 or self.sign(it - rising[index - 1])]

    def trials(self, count: int) -> Iterator[Evaluate]:
        """Functions that turn a value into a float, one for each trial."""
        yield float


class Check:
    """A test of a numeric copy of a section, which raises ModelError for trial values that make it impossible."""

    def __init__(self, test: Callable[[Evaluate], object]) -> None:
        self._test = test
        self._faults: dict[int, ModelError | None] = {}

    def fault(self, trial: int, evaluate: Evaluate) -> ModelError | None:
        if trial not in self._faults:
            try:
                self._test(evaluate)
                self._faults[trial] = None
            except ModelError as error:
                self._faults[trial] = error
        return self._faults[trial]


class SymbolJudge(Judge):
    """Decisions on expressions. Each condition is a Check, or an expression that is taken to be positive."""

    numeric = False

    def __init__(self, conditions: Sequence[Any] = (), fixed: dict[Any, float] | None = None) -> None:
        super().__init__(0.0)
        self.conditions, self._fixed = tuple(conditions), fixed or {}

    def fixing(self, symbol: Any, value: float) -> "SymbolJudge":
        """The same judge, with a working symbol held at one value."""
        return SymbolJudge(self.conditions, {**self._fixed, symbol: value})

    @cached_property
    def possible(self) -> np.ndarray:
        """The trials that meet every condition."""
        kept = np.arange(_POOL)
        for condition in (it for it in self.conditions if not isinstance(it, Check)):
            kept = kept[_at_trials(condition)[kept] > 0]
            if not kept.size:
                raise ModelError(f"No values of the symbols make {condition} positive, as this section needs.")
        checks = [it for it in self.conditions if isinstance(it, Check)]
        passed, fault = [], None
        for trial in kept[:_TRIED] if checks else ():
            fault = next(filter(None, (check.fault(trial, _evaluator(trial)) for check in checks)), None)
            passed += [] if fault else [trial]
            if len(passed) == _CHECKED:
                break
        if fault and not passed:
            raise fault
        return np.array(passed) if checks else kept

    def values(self, value: Scalar) -> np.ndarray:
        return _at_trials(value.xreplace(self._fixed) if is_symbolic(value) else value)[self.possible]

    def sign(self, value: Scalar, scale: Scalar | None = None) -> int:
        values = self.values(value)
        above, below = bool((values > 0).any()), bool((values < 0).any())
        if (above and below) or np.isnan(values).any():
            raise Undecided(f"the sign of {value}")
        return above - below

    def surely_negative(self, value: Scalar, scale: Scalar) -> bool:
        return bool((self.values(value) < 0).all())

    def between(self, value: Scalar, low: Scalar, high: Scalar) -> bool:
        inside = (self.values(value - low) > TOLERANCE) & (self.values(high - value) > TOLERANCE)
        if inside.any() != inside.all():
            raise Undecided(f"whether {value} lies between {low} and {high}")
        return bool(inside.all())

    def norm(self, vector: Point) -> Scalar:
        u, v = map(tidy, vector)
        return (u + v) * self.sign(u + v) if u == 0 or v == 0 else norm((u, v))

    def bearing(self, vector: Point) -> Scalar:
        u, v = map(tidy, vector)
        return bearing((exact(self.sign(u)), exact(self.sign(v))) if u == 0 or v == 0 else (u, v))

    def winners(self, values: Sequence[Scalar]) -> list[int]:
        table = np.array([self.values(value) for value in values])
        wins = table >= table.max(axis=0) - 1e-11 * np.abs(table).max(axis=0)
        always = np.flatnonzero(wins.all(axis=1))
        return [int(always[0])] if always.size else sorted(set(wins.argmax(axis=0).tolist()))

    def greatest(self, values: Sequence[Scalar]) -> Scalar:
        import sympy as sp

        return sp.Max(*(tidy(values[index]) for index in self.winners(values)))

    def least(self, values: Sequence[Scalar]) -> Scalar:
        import sympy as sp

        return sp.Min(*(tidy(values[index]) for index in self.winners([-value for value in values])))

    def ordered(self, items: Sequence[Item], key: Callable[[Item], Scalar]) -> list[Item]:
        def compare(first: Item, second: Item) -> int:
            return self.sign(key(first) - key(second))

        return sorted(items, key=cmp_to_key(compare))

    def trials(self, count: int) -> Iterator[Evaluate]:
        return map(_evaluator, self.possible[:count])


def _evaluator(trial: int) -> Evaluate:
    return lambda value: float(_at_trials(value)[trial])


def _trial_values(atom: Any) -> np.ndarray:
    if not getattr(atom, "is_Symbol", False):
        return np.full(_POOL, float(atom) if getattr(atom, "is_real", True) else math.nan)
    # Symbols share an order of size in each trial, and differ from it by up to a factor of a hundred.
    shared = np.random.default_rng(0)
    order, spread = shared.uniform(-3, 4, _POOL), shared.uniform(0.2, 2, _POOL)
    own = np.random.default_rng(zlib.crc32(atom.name.encode())).uniform(-1, 1, _POOL)
    return 10 ** (order + spread * own) * (-1 if atom.is_nonpositive else 1)


def _at_trials(value: Scalar) -> np.ndarray:
    """An expression at every trial: NaN where it is not real, and exactly zero where it is only round-off."""
    return _with_error(value)[0]


@lru_cache(maxsize=512, typed=True)
def _with_error(value: Scalar) -> tuple[np.ndarray, np.ndarray]:
    if not is_symbolic(value) or value.is_Atom:
        result = _trial_values(value)
        return result, _ROUND_OFF * np.abs(result)
    terms, errors = zip(*map(_with_error, value.args), strict=True)
    with np.errstate(all="ignore"):
        if value.is_Add:
            result, error = np.sum(terms, axis=0), np.sum(errors, axis=0)
        else:
            function = _numpy_function(value.func, len(terms))
            result = function(*terms)
            nudged = (function(*terms[:k], terms[k] + errors[k], *terms[k + 1 :]) for k in range(len(terms)))
            error = np.nan_to_num(sum(np.abs(it - result) for it in nudged)) + _ROUND_OFF * np.abs(result)
        return np.where(np.abs(result) <= error, 0.0, result), error


@lru_cache
def _numpy_function(function: Any, count: int) -> Callable[..., np.ndarray]:
    import sympy as sp

    arguments = sp.symbols(f"a:{count}")
    return sp.lambdify(arguments, function(*arguments), "numpy")
