"""The standard figures of arcs, grillages and the energy methods draw without collisions."""

import numpy as np
import pytest

from mechlib import Beam, Frame, Grillage, Truss, kN_m

ARCH = Frame(900).joints(A=(-4, 0), B=(4, 0)).arc("A", "B", centre=(0, -1), clockwise=True).pin("A").clamp("B")
RING = Frame(900).joints(A=(0, -2), B=(0, 2)).ring("A", "B").clamp("B").force("A", Fy=-3)
GRID = (
    Grillage(900, 600).joints(A=(0, 0), B=(3, 0), C=(5, 2), D=(5, 4)).members("AB", "CD").arc("B", "C", centre=(3, 2))
)
GRID = GRID.clamp("A").prop("D").force("C", Fz=-5).distributed("AB", -2).couple("B", Mx=3)
TRUSS = Truss(2e4).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").pin("A").roller("B").force("C", Fy=-12)
SPAN = Beam(6, 900).pin(0).roller(6).distributed(0, 3, -2)

RESULTS = {
    "arch": lambda: ARCH.distributed("AB", -3, projected=True).solve(),
    "ring": lambda: RING.distributed("AB", -2, direction="across").distributed("BA", 1, 2, direction="along").solve(),
    "grillage": GRID.solve,
    "grillage unit load": lambda: GRID.solve().unit_load("C"),
    "arch unit load": lambda: ARCH.force("AB", Fy=-3, at=3).solve().unit_load("AB", at=7),
    "truss unit load": lambda: TRUSS.solve().unit_load("B", "right"),
    "beam unit load": lambda: SPAN.solve().unit_load(4),
    "ritz": lambda: SPAN.ritz(lambda x: np.sin(np.pi * x / 6)),
    "impact": lambda: SPAN.impact(3, weight=2, height=0.05),
}


@pytest.mark.parametrize("name", RESULTS)
def test_standard_figures(name):
    assert RESULTS[name]().figure(kN_m).faults() == []
