"""Assumed shapes for beams."""

import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, ModelError
from mechlib.books.mechanics import Beam as Downwards

L, EI, P, w, x, z = sp.symbols("L EI P w x z")


def test_one_sine_under_a_central_load():
    trial = Downwards(L, EI).pin(0).roller(L).force(L / 2, P).ritz(sp.sin(sp.pi * z / L))
    assert trial.amplitudes == (2 * P * L**3 / (sp.pi**4 * EI),) == (trial.steps()["a_1"],)
    assert trial.moment(L / 2) == 2 * P * L / sp.pi**2


@pytest.mark.parametrize("model", [Beam, Downwards])
@pytest.mark.parametrize("number", [float, sp.Integer])
def test_shapes_that_hold_the_true_curve_find_it(model, number):
    beam = model(number(4), 900).clamp(0).spring(4, 50, settlement=0.01).rotational_spring(4, 300)
    beam = beam.distributed(0, 4, -2, 3).force(4, 5).couple(4, 7).curvature(0, 4, 0.002)
    trial, exact = beam.ritz([x**power for power in range(2, 6)]), beam.solve()
    for name in ("deflection", "slope", "moment"):
        assert float(getattr(trial, name)(3)) == pytest.approx(float(getattr(exact, name)(3)))
    assert trial.moment(np.array([0.0, 1.0])) == pytest.approx([float(exact.moment(it)) for it in (0, 1)])


def test_more_terms_lower_the_energy_towards_the_true_one():
    beam = Beam(6, lambda x: 500 + 40 * x).pin(0).roller(6).stiffness(2, 3, 900).force(2, -9).distributed(3, 6, np.sin)
    shapes = [lambda x, n=n: np.sin(n * np.pi * x / 6) for n in range(1, 13)]
    energies = [beam.ritz(shapes[:count]).energy for count in (1, 3, 12)]
    least = -beam.solve().strain_energy().total
    assert energies[0] > energies[1] > energies[2] > least > 1.02 * energies[2]


@pytest.mark.parametrize(
    ("beam", "shape", "words"),
    [
        (Beam(1, 1).clamp(0), lambda x: x, "has a slope at the clamp"),
        (Beam(L, 1).pin(0).pin(L), x**2, "has a deflection at the pin"),
        (Beam(2, 1).clamp(0).hinge(1).pin(2), x**2 * (2 - x), "kink"),
        (Beam(1, 1).clamp(0, settlement=1), x**2, "moves"),
        (Beam(1, 1, GA=3).clamp(0), x**2, "no shear"),
        (Beam(1, 1).pin(0).force(1, 1), x, "stores no energy"),
    ],
)
def test_shapes_that_will_not_do(beam, shape, words):
    with pytest.raises(ModelError, match=words):
        beam.ritz([shape])
