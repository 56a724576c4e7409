import math

import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError
from mechlib.core.ritz import Ritz

x, y, z, L, EI, q, k = sp.symbols("x y z L EI q k")


def bending(trial, stiffness=1):
    return trial.integral(lambda v, x: stiffness * v.xx**2 / 2)


def shortening(trial):
    return trial.integral(lambda v, x: v.x**2 / 2)


def test_polynomials_that_hold_the_exact_shape_give_it():
    trial = Ritz([z**2, z**3, z**4], over=(0, L), names="z")
    solution = trial.integral(lambda v, z: EI * v.zz**2 / 2 - q * v).stationary()
    assert solution(L) == q * L**4 / (8 * EI)
    assert solution(0, derivative="zz") == q * L**2 / (2 * EI)
    assert solution.value == -(q**2) * L**5 / (40 * EI)


def test_numbers_agree_with_symbols_in_awkward_units():
    trial = Ritz([lambda x, n=n: x**n for n in (2, 3, 4)], over=(0, 6000))
    solution = trial.integral(lambda v, x: 2e13 * v.xx**2 / 2 - 5 * v).stationary()
    assert solution(6000) == pytest.approx(5 * 6000**4 / 16e13, rel=1e-10)
    assert solution(np.array([0, 6000]), derivative="xx") == pytest.approx([5 * 6000**2 / 4e13, 0], abs=1e-15)


def test_sine_series_under_a_point_load():
    trial = Ritz([lambda x, n=n: np.sin(n * np.pi * x) for n in range(1, 31)], over=(0, 1))
    solution = (bending(trial) - trial.at(0.5, lambda v: v)).stationary()
    assert solution(0.5) == pytest.approx(1 / 48, rel=1e-5)
    assert solution.amplitudes[1] == pytest.approx(0, abs=1e-12)


def test_exact_eigenvalues():
    sines = Ritz([sp.sin(n * sp.pi * x / L) for n in (2, 1)], over=(0, L))
    first, second = bending(sines, EI).modes(shortening(sines))
    assert (first.value, first.amplitudes, second.value) == (sp.pi**2 * EI / L**2, (0, 1), 4 * sp.pi**2 * EI / L**2)
    with pytest.raises(ModelError, match="depends on the symbols"):
        (bending(sines, EI) + sines.integral(lambda v, x: k * v**2 / 2)).lowest(shortening(sines))


@pytest.mark.parametrize("powers", [(2,), (2, 3), (2, 3, 4)])
def test_exact_and_numeric_modes_agree_and_lie_above_euler(powers):
    exact, numeric = Ritz([x**n for n in powers], (0, L)), Ritz([x**n for n in powers], (0, 2), numeric=True)
    symbols, numbers = (bending(trial).lowest(shortening(trial)) for trial in (exact, numeric))
    assert float(symbols.value.subs(L, 2)) == pytest.approx(numbers.value)
    assert float((symbols(L / 2) / symbols(L)).subs(L, 2)) == pytest.approx(numbers(1) / numbers(2))
    assert 1 < numbers.value / (math.pi**2 / 16) < 1 + 5 * 0.045 ** len(powers)


def test_stepped_stiffness_by_pieces_or_by_a_weight():
    trial = Ritz(lambda x: math.sin(math.pi * x), over=(0, 1))
    pieces = bending(trial) + trial.integral(lambda v, x: v.xx**2 / 2, over=(0.25, 0.75))
    weighted = trial.integral(lambda v, x: np.where(abs(x - 0.5) < 0.25, 2, 1) * v.xx**2 / 2)
    assert [pieces.matrix[0, 0], weighted.matrix[0, 0]] == pytest.approx([math.pi**4 * (0.75 + 0.5 / math.pi)] * 2)


@pytest.mark.parametrize(
    "shape", [sp.sin(sp.pi * x / 2) * sp.sin(sp.pi * y), lambda x, y: np.sin(np.pi * x / 2) * np.sin(np.pi * y)]
)
def test_rectangle(shape):
    trial = Ritz(shape, over=[(0, 2), (0, 1)])
    mode = trial.integral(lambda w, x, y: (w.xx + w.yy) ** 2 / 2).lowest(trial.integral(lambda w, x, y: w.x**2 / 2))
    assert float(mode.value) == pytest.approx(6.25 * math.pi**2)
    assert float(mode(0, 0, derivative="xy")) == pytest.approx(math.pi**2 / 2)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Ritz("x**2", (0, 1)), "is text"),
        (lambda: Ritz([], (0, 1)), "at least one"),
        (lambda: Ritz(x, (1, 0)), "lower value"),
        (lambda: Ritz(x, 1), "over must be"),
        (lambda: Ritz(x, (0, 1)).integral(lambda v, x: v**3), "second power"),
        (lambda: Ritz(x, (0, 1)).at(2, lambda v: v), "outside"),
        (lambda: bending(Ritz([x**2, 2 * x**2], (0, 1))).stationary(), "stores no energy"),
        (lambda: bending(Ritz([lambda x: x**2, lambda x: 3 * x**2], (0, 1))).stationary(), "stores no energy"),
        (lambda: bending(Ritz(lambda x: x, (0, 1))).stationary(), "stores no energy"),
        (lambda: bending(Ritz(lambda x: abs(x - 0.5), (0, 1))), "kink"),
        (lambda: bending(Ritz(lambda x: x**2, (0, 1)), EI), "give a value for EI"),
        (lambda: bending(Ritz(np.sin, (0, L))), "accept SymPy"),
        (lambda: bending(Ritz(x**2, (0, 1))) + bending(Ritz(x**2, (0, 1))), "same Ritz"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
