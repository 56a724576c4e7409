"""The step that Airy functions, warping functions and plate deflections share: conditions, then constants."""

from collections.abc import Mapping
from typing import Any

from mechlib.continuum.formulas import Fit
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar
from mechlib.steps.working import Working


def equation(left: str, right: Any) -> str:
    """An equation that gets no name, as Markdown."""
    return rf"$\displaystyle {left} = {latex_value(right)}$"


def fit_steps(work: Working, title: str, fit: Fit, constants: Mapping[Any, Scalar]) -> None:
    """What each condition asks of the constants, and then their values."""
    import sympy as sp

    work.step(title)
    rows = []
    for condition, equations in zip(fit.conditions, fit.equations, strict=True):
        asked = [rf"$\displaystyle {_latex(sp.factor(it), fit)} = 0$" for it in equations]
        rows.append([condition.latex, ", &ensp; ".join(dict.fromkeys(asked)) or "is met as it stands"])
    work.table(["condition", "needs"], rows)
    if len(constants) > 6 and 0 in constants.values():
        constants = {symbol: value for symbol, value in constants.items() if value != 0}
        work.say("These constants are left, and the others are zero:")
    for symbol, value in constants.items():
        work.state(symbol.name, value, symbol=latex_value(symbol))


def _latex(product: Any, fit: Fit) -> str:
    """Without the factors that hold no unknown."""
    return latex_value(product.as_independent(*fit.constants, as_Add=False)[1])
