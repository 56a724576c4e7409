"""An exercise: ranges of numbers, and a function that makes a problem of each set."""

import inspect
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.homework.audit import faults_in
from mechlib.homework.dealing import Options, Seed, arguments_of, checked_options, deal_numbers
from mechlib.homework.problem import Problem
from mechlib.homework.variant import Variant, Verdicts


@dataclass(frozen=True, repr=False, eq=False)
class Exercise:
    """What ``@exercise`` makes. As the last line of a cell it shows with answer boxes, hints and a solution.

    >>> from mechlib.exercises import catalogue
    >>> first = catalogue("a01")[0]
    >>> bool(first.check(**first.deal(seed=2).answers, seed=2))
    True
    """

    id: str
    title: str
    parameters: Mapping[str, Options]
    where: Callable[..., bool] | None
    build: Callable[..., Problem]

    def numbers(self, seed: Seed = 0) -> dict[str, Any]:
        """The values that a seed deals. They are the same on any machine and in any later release."""
        return deal_numbers(self.id, seed, self.parameters, self.where)

    def deal(self, seed: Seed = 0) -> Variant:
        """The exercise with the numbers of this seed, which is a whole number or any text."""
        numbers = self.numbers(seed)
        problem = self.build(**numbers)
        if not isinstance(problem, Problem):
            raise ModelError(f"The function of exercise {self.id} must return a Problem, but it gave {problem!r}.")
        return Variant(self, seed, numbers, problem)

    def check(self, *in_order: object, seed: Seed = 0, **by_name: object) -> Verdicts:
        """Judge answers to the numbers of a seed. Seed 0 is what a notebook shows first."""
        return self.deal(seed).check(*in_order, **by_name)

    def faults(self, seeds: int = 50, *, drawn: int = 3) -> list[str]:
        """Deal many seeds, and describe whatever would mislead a student. The first few are also drawn and typeset."""
        return faults_in([self.deal(seed) for seed in range(seeds)], drawn)

    def _ipython_display_(self) -> None:
        self.deal()._ipython_display_()

    def __repr__(self) -> str:
        return f"Exercise {self.id}: {self.title}"


def exercise(
    id: str, title: str, /, *, where: Callable[..., bool] | None = None, **parameters: Options
) -> Callable[[Callable[..., Problem]], Exercise]:
    """Make an exercise of a function that takes the dealt numbers and returns a Problem.

    Each parameter is a Range or a list. ``where`` takes any of them by name and refuses senseless combinations.

    >>> from mechlib.homework import Part, Problem, Range
    >>> @exercise("demo-rod", "Stress in a rod", force=Range(10, 40, 2), area=[80, 100, 125])
    ... def rod(force, area):
    ...     stress = Part("sigma", "Stress", 1000 * force / area, "MPa")
    ...     return Problem(statement=f"{force} kN pulls on {area} mm².", parts=[stress])
    >>> rod.deal(seed=7).problem.statement
    '...kN pulls on ... mm².'
    """
    if not isinstance(id, str) or not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]*", id):
        raise ModelError(f'An exercise id is letters, digits and hyphens, such as "a01-principal", not {id!r}.')
    options = {name: checked_options(f"{id}: {name}", values) for name, values in parameters.items()}
    if unknown := [name for name in (arguments_of(where) if where else []) if name not in options]:
        raise ModelError(f"{id}: where= asks for {', '.join(unknown)}, but the parameters are {', '.join(options)}.")

    def define(build: Callable[..., Problem]) -> Exercise:
        try:
            inspect.signature(build).bind(**options)
        except TypeError as error:
            raise ModelError(f"{id}: the function must take exactly ({', '.join(options)}): {error}.") from None
        return Exercise(id, title, options, where, build)

    return define
