import pytest
import sympy as sp
from scipy.integrate import solve_ivp

from mechlib import ModelError, N_mm
from mechlib.airframe import Crack, Cycle, Paris

CRACKS = [Crack.edge(depth=0.5), Crack.central(length=3), Crack.central(length=3, width=90)]
LAW = Paris(1e-12, 3)


@pytest.mark.parametrize("crack", CRACKS)
@pytest.mark.parametrize("n", [1.5, 2, 2 + 1e-11, 3.3])
def test_growth_against_stepping_the_law_forward(crack, n):
    law = Paris(1e-4 / 300**n, n)
    growth = crack.grow(Cycle(30, 130), law, toughness=1100)
    assert crack.intensity(130, growth.a_f) == pytest.approx(1100)
    cycles = 0.8 * growth.cycles
    size = solve_ivp(lambda N, a: [law.rate(crack.intensity(100, a[0]))], (0, cycles), [crack.a], rtol=1e-9, atol=0)
    assert growth.size_after(cycles) == pytest.approx(size.y[0, -1], rel=1e-4)
    assert growth.cycles_to(size.y[0, -1]) == pytest.approx(cycles)
    assert growth.steps(N_mm)["cycles"] == pytest.approx(growth.cycles, rel=1e-4)


def test_a_strip_is_weaker_than_a_wide_sheet():
    wide, strip = Crack.central(length=60), Crack.central(length=60, width=90)
    assert strip.fracture_stress(1000) / wide.fracture_stress(1000) == pytest.approx(0.5**0.5)
    assert strip.critical_size(strip.fracture_stress(1000), 1000) == pytest.approx(30)


def test_compression_closes_the_crack():
    reversing, pulsing = (CRACKS[0].grow(Cycle(low, 100), LAW, to=5) for low in (-100, 0))
    assert reversing.cycles == pulsing.cycles == pytest.approx(reversing.steps()["cycles"])
    assert pulsing.figure(N_mm).faults() == []


def test_symbols():
    a, S, C, K = sp.symbols("a S C K", positive=True)
    assert Crack(a).fracture_stress(K) == K / sp.sqrt(sp.pi * a)
    assert Crack.central(length=3).fracture_stress(K) == K / sp.sqrt(3 * sp.pi / 2)
    assert Crack(a).grow(Cycle(0, S), Paris(C, 4), to=4 * a).cycles == 3 / (4 * sp.pi**2 * C * S**4 * a)
    assert Crack(a).grow(Cycle(0, S), Paris(C, 2), to=4 * a).steps()["cycles"] == 2 * sp.log(2) / (sp.pi * C * S**2)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: Crack.edge(depth=-1), "depth must be greater"),
        (lambda: Crack.central(length=50, width=50), "width"),
        (lambda: Crack(1).grow(Cycle(0, 180), LAW, toughness=57), "31.62"),
        (lambda: Crack(1).grow(Cycle(-50, 0), LAW, to=2), "does not grow"),
        (lambda: Crack(1).grow(Cycle(50, 50), LAW, to=2), "does not grow"),
        (lambda: Crack(1).grow(180, LAW, to=2), "Cycle"),
        (lambda: Crack(1).grow(Cycle(0, 50), (1e-12, 3), to=2), "Paris"),
        (lambda: Crack(1).grow(Cycle(0, 50), LAW), "toughness= or to="),
        (lambda: Crack(1).grow(Cycle(0, 50), LAW, to=0.5), "size to grow to"),
        (lambda: Crack(1).grow(Cycle(0, 50), LAW, to=2).size_after(1e12), "growth ends"),
        (lambda: CRACKS[2].critical_size(sp.Symbol("S"), 1000), "needs numbers"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
