"""Fields given by formula: testing that one vanishes, fitting its constants to conditions, and putting numbers in."""

import random
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, scalar, sign

_MOST_TO_FACTOR = 13


def vanishes(formula: Any, scale: Any = 0) -> bool:
    """Whether a formula is zero for all values of its symbols, or is round-off against ``scale``."""
    import sympy as sp

    formula, scale, rng = sp.expand(formula), sp.S(scale), random.Random(0)
    if formula == 0:
        return True
    if scale == 0 and all(map(_is_monomial, sp.Add.make_args(formula))):
        return False
    for _ in range(2):
        symbols = sorted(formula.free_symbols | scale.free_symbols, key=str)
        point = {symbol: sp.Float(rng.uniform(0.3, 0.9), 50) for symbol in symbols}
        *terms, size = (term.xreplace(point).evalf(40) for term in (*sp.Add.make_args(formula), scale))
        if not all(term.is_number and term.is_finite for term in terms):
            return False
        if abs(sum(terms)) > 1e-30 * sum(map(abs, terms)) + 1e-9 * abs(size):
            return False
    return True


def _is_monomial(term: Any) -> bool:
    """Whether it holds only rational numbers and whole powers of symbols. Distinct ones cannot cancel."""
    powers = (factor.as_base_exp() for factor in (term.args if term.is_Mul else [term]))
    return all((base.is_Symbol or base.is_Rational) and power.is_Integer for base, power in powers)


@lru_cache(maxsize=512, typed=True)
@lru_cache(maxsize=512, typed=True)
def neat(formula: Any) -> Any:
    """In factors, and plainly 0 if it vanishes. It is far quicker than simplifying."""
    import sympy as sp

    if vanishes(formula):
        return sp.S.Zero
    # With so many symbols there are seldom factors, and the search is slow.
    return sp.factor(formula) if len(sp.S(formula).free_symbols) <= _MOST_TO_FACTOR else sp.expand(formula)


@lru_cache(maxsize=512, typed=True)
def derivative(formula: Any, *symbols: Any) -> Any:
    """By each symbol in turn. Asked for several at once, SymPy spends most of its time tidying."""
    import sympy as sp

    for symbol in symbols:
        if formula.is_polynomial(symbol):  # Term by term is several times quicker.
            powers = (term.as_independent(symbol, as_Add=False) for term in sp.Add.make_args(sp.expand_mul(formula)))
            formula = sp.Add(*(factor * _slope(varying, symbol) for factor, varying in powers))
        else:
            formula = formula.diff(symbol)
    return formula


@lru_cache(maxsize=512)
def _slope(formula: Any, symbol: Any) -> Any:
    return formula.diff(symbol)


def antiderivative(formula: Any, symbol: Any) -> Any:
    """Term by term if it is a polynomial, which is far quicker."""
    import sympy as sp

    formula = sp.expand(formula)
    if not formula.is_polynomial(symbol):
        return formula.integrate(symbol)
    return sp.Add(*(term * symbol / (term.as_coeff_exponent(symbol)[1] + 1) for term in sp.Add.make_args(formula)))


def laplacian(formula: Any, x: Any, y: Any) -> Any:
    return derivative(formula, x, x) + derivative(formula, y, y)


def on_circle(formula: Any, angle: Any) -> Any:
    """Expanded, with no power of the sine above the first, so that its terms are independent."""
    import sympy as sp

    sin, cos = sp.sin(angle), sp.cos(angle)
    reduced = sp.expand(formula).replace(
        lambda it: it.is_Pow and it.base == sin and it.exp.is_Integer,
        lambda it: sin ** (it.exp % 2) * (1 - cos**2) ** (it.exp // 2),
    )
    return sp.expand(reduced)


def has_parameters(*values: object) -> bool:
    """Whether the values hold any symbol other than the coordinates."""
    return any(symbol.name not in ("x", "y") for value in values for symbol in getattr(value, "free_symbols", ()))


def plain(value: Scalar, in_symbols: bool) -> Scalar:
    """A float if the model is all numbers, so that it shows with its unit; otherwise the value as it is."""
    return value if in_symbols or getattr(value, "free_symbols", None) else float(value)


def substituted(formula: Any, symbols: Sequence[Any], point: Sequence[Scalar]) -> Any:
    """The formula at a point, exactly."""
    return formula.xreplace({symbol: exact(value) for symbol, value in zip(symbols, point, strict=True)})


def within(value: object, name: str, limits: Sequence[Scalar] | None) -> Scalar:
    """A coordinate that is not known to lie outside its range."""
    checked = scalar(value, name)
    if limits is not None and not getattr(checked, "is_Symbol", False):
        first, last = limits
        slack = 0 if getattr(last - first, "free_symbols", None) else 1e-9 * (last - first)
        if -1 in (sign(checked - first + slack), sign(last - checked + slack)):
            raise ModelError(f"{name} = {checked} is outside the model, where {name} runs from {first} to {last}.")
    return checked


def evaluate(formula: Scalar, values: Mapping[str, Any]) -> Any:
    """The formula with numbers or arrays for its symbols, by name. It is compiled once, which suits a slider.

    >>> import sympy as sp
    >>> evaluate(sp.Symbol("a") ** 2, {"a": 3})
    9.0
    """
    names, compiled = _compiled(formula) if is_symbolic(formula) else ((), lambda: formula)
    if missing := [name for name in names if name not in values]:
        raise ModelError(f"This needs numbers for {', '.join(missing)}: add them by name, as in {missing[0]}=2.")
    arguments = [values[name] if np.ndim(values[name]) else scalar(values[name], name) for name in names]
    with np.errstate(all="ignore"):
        result = compiled(*(np.asarray(argument, float) for argument in arguments))
    if not np.isfinite(result).all():
        raise ModelError(f"{formula} is not a finite number everywhere that it is needed.")
    shape = np.broadcast_shapes(np.shape(result), *map(np.shape, values.values()))
    return np.broadcast_to(np.asarray(result, float), shape) if shape else float(result)


@lru_cache(maxsize=256)
def _compiled(formula: Any) -> tuple[tuple[str, ...], Any]:
    import sympy as sp

    symbols = sorted(formula.free_symbols, key=str)
    return tuple(symbol.name for symbol in symbols), sp.lambdify(symbols, formula, [np], docstring_limit=0)


class Condition(NamedTuple):
    """``excess`` must vanish all along its edge or region. ``text`` names it for an error, and ``latex`` for steps."""

    text: str
    latex: str
    excess: Any


class Fit(NamedTuple):
    """Conditions, the equations (each an expression equal to zero) that each one gives, and the constants found."""

    conditions: tuple[Condition, ...]
    equations: tuple[tuple[Any, ...], ...]
    constants: dict[Any, Any]


def fit(conditions: Sequence[Condition], unknowns: Sequence[Any], variables: Sequence[Any]) -> Fit:
    """The constants that meet every condition for all values of the variables."""
    if wrong := [it for it in unknowns if not getattr(it, "is_Symbol", False) or it in variables]:
        raise ModelError(f"The constants to be found must be SymPy symbols other than x and y, not {wrong[0]!r}.")
    equations = [_equations(condition.excess, variables) for condition in conditions]
    if (constants := _solved(sum(equations, ()), unknowns)) is None:
        count = next(n for n in range(len(equations)) if _solved(sum(equations[: n + 1], ()), unknowns) is None)
        alone = _solved(equations[count], unknowns) is None
        raise ModelError(
            f"This trial function cannot meet {conditions[count].text}"
            f"{'' if alone else ' together with the conditions before it'}. "
            "Add terms with constants to be found, or ask for less."
        )
    if loose := [str(it) for it in unknowns if constants[it].has(*unknowns)]:
        raise ModelError(f"The conditions do not fix {', '.join(loose)}. State more of them, or drop those terms.")
    return Fit(tuple(conditions), tuple(equations), {it: neat(value) for it, value in constants.items()})


def _equations(excess: Any, variables: Sequence[Any]) -> tuple[Any, ...]:
    """The factor of each distinct function of the variables."""
    import sympy as sp

    groups: dict[Any, Any] = {}
    for term in sp.Add.make_args(sp.expand(excess)):
        factor, varying = term.as_independent(*variables, as_Add=False)
        groups[varying] = groups.get(varying, 0) + factor
    return () if vanishes(excess) else tuple(factor for factor in groups.values() if not vanishes(factor))


def _solved(equations: Sequence[Any], unknowns: Sequence[Any]) -> dict[Any, Any] | None:
    import sympy as sp
    from sympy.solvers.solveset import NonlinearError

    if not equations or not unknowns:
        return None if equations else {it: it for it in unknowns}
    try:
        solutions = sp.linsolve(list(equations), list(unknowns))
    except NonlinearError as error:
        raise ModelError("The constants to be found must only multiply terms, as A does in A*y**3.") from error
    return dict(zip(unknowns, next(iter(solutions)), strict=True)) if solutions else None
