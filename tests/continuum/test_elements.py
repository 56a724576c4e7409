import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm
from mechlib.continuum import RectangleElement, Sheet, TriangleElement, elasticity_matrix

D = elasticity_matrix(70e3, 0.3)
SHAPES = [
    TriangleElement([(1, 2), (5, 1), (2, 6)], D, 2),
    TriangleElement([(1, 2), (2, 6), (5, 1)], D, 2),
    RectangleElement([(5, 1), (5, 4), (1, 4), (1, 1)], D, 2),
]


@pytest.mark.parametrize("shape", SHAPES)
def test_the_books_route_gives_the_same_matrices(shape):
    inverse = np.linalg.inv(shape.A.matrix)
    assert shape.B(2, 3).matrix == pytest.approx(shape.C(2, 3).matrix @ inverse, abs=1e-12)
    assert shape.K.matrix == pytest.approx(inverse.T @ shape.K_alpha.matrix @ inverse, abs=1e-6)
    exact = type(shape)(shape.nodes, D, sp.Integer(2))
    assert np.array(exact.K.matrix, float) == pytest.approx(shape.K.matrix, abs=1e-6)
    assert shape.steps()["V"] == pytest.approx(2 * shape.area)


@pytest.mark.parametrize("shape", SHAPES)
def test_rigid_movement_is_free_and_uniform_strain_is_exact(shape):
    energies = np.linalg.eigvalsh(shape.K.matrix)
    assert list(energies > 1e-6) == [False] * 3 + [True] * (2 * shape.count - 3)
    state = shape.deform([(0.3 + 0.002 * x - 0.01 * y, 0.013 * x - 0.001 * y) for x, y in shape.nodes])
    strain = state.strain(2, 3)
    assert (strain.eps_x, strain.eps_y, strain.gamma_xy) == pytest.approx((0.002, -0.001, 0.003))
    assert state.displacement(2, 3)["u"] == pytest.approx(0.274)
    assert state.steps(N_mm, at=(2, 3))["sigma_y"] == pytest.approx(state.stress(2, 3).sigma_y)
    assert state.figure(N_mm).faults() == shape.figure().faults() == []


@pytest.mark.parametrize("element", ["triangle", "rectangle"])
def test_a_mesh_converges_on_pure_bending(element):
    sheet = Sheet(400, 100, D, 2).roller("left").pin(0, 0).traction("right", sigma=lambda y: 2 * y)
    exact = -2 * 400**2 / (2 * 70e3)
    errors = [1 - sheet.solve(4 * n, n, element).displacement(400, 0)["v"] / exact for n in (8, 16, 32)]
    assert 0 < errors[2] < 0.004
    assert errors[1] / errors[2] == pytest.approx(4, rel=0.06)


def test_tractions_have_the_signs_of_stresses_on_every_edge():
    pulled = Sheet(30, 20, D).roller("right").roller("top").traction("left", sigma=5).traction("bottom", sigma=7)
    assert pulled.solve(3, 2).stresses == pytest.approx(np.tile([5, 7, 0], (6, 1)), abs=1e-9)
    for held in ("left", "top"):
        sheared = Sheet(30, 20, D).clamp(held)
        for edge in {"left", "right", "top", "bottom"} - {held}:
            sheared = sheared.traction(edge, tau=4)
        assert sheared.solve(3, 2).stresses == pytest.approx(np.tile([0, 0, 4], (6, 1)), abs=1e-9)


def test_a_mesh_carries_uniform_stress_exactly():
    result = Sheet(30, 20, D, 3).roller("left").roller("bottom").traction("top", sigma=7).solve(3, 5, "triangle")
    assert result.stresses == pytest.approx(np.tile([0, 7, 0], (30, 1)), abs=1e-9)
    assert result.displacement(11, 3)["u"] == pytest.approx(-0.3 * 11e-4)
    assert result.figure(N_mm, of="sigma_y").faults() == []


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: TriangleElement([(0, 0), (1, 1), (2, 2)], D), "no area"),
        (lambda: RectangleElement([(0, 0), (1, 0), (0, 1), (1, 1)], D), "in order"),
        (lambda: TriangleElement([(0, 0), (1, 0)], D), "3 pairs"),
        (lambda: TriangleElement([(0, 0), (1, 0), (0, 1)], 70e3), "elasticity_matrix"),
        (lambda: TriangleElement([(0, 0), (1, 0), (0, 1)], [[2, 1, 0], [0, 2, 0], [0, 0, 1]]), "symmetric"),
        (lambda: SHAPES[0].B(9, 9), "outside"),
        (lambda: elasticity_matrix(1, 0.5, "strain"), "0.5"),
        (lambda: Sheet(4, 1, D).roller("left").solve(2, 2), "mechanism"),
        (lambda: Sheet(4, 1, D).roller("left").pin(0, 0).solve(2, 1), "no node"),
        (lambda: Sheet(4, 1, D).clamp("left").solve(2.5, 1), "whole numbers"),
        (lambda: Sheet(4, 1, D).clamp("end"), "left, right"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()


def test_a_symbolic_matrix_has_no_needless_factor():
    E, nu = sp.symbols("E nu", positive=True)
    triangle = TriangleElement([(0, 0), (1, 0), (0, 1)], elasticity_matrix(E, nu))
    assert "^{2}" not in triangle.K.latex().partition("bmatrix")[2]
    assert "^{2}" not in elasticity_matrix(E, nu, "strain").latex()
