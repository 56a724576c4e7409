"""The stiffness method against the textbook's matrices, and against the main solver."""

import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, Frame, ModelError, Truss, deg, kN_m
from mechlib.books.aircraft import matrix
from mechlib.structures import assemble
from tests.structures.random_models import build, random_beam, random_frame

L, EI, EA, w = sp.symbols("L EI EA w", positive=True)


def near(value):
    return pytest.approx(value, rel=1e-6, abs=1e-8)


def test_textbook_matrices():
    beam = sp.Matrix([[12, -6, -12, -6], [-6, 4, 6, 2], [-12, 6, 12, 6], [-6, 2, 6, 4]])
    levers = sp.diag(1, L, 1, L)
    K = matrix.assemble(Beam(L, EI)).K
    assert K.matrix == EI / L**3 * levers * beam * levers
    assert K.latex().startswith(r"\frac{EI}{L^{3}}\begin{bmatrix} 12 & - 6 L")
    g = sp.Matrix([3, -4, -3, 4]) / 5
    assert assemble(Truss(EA).joints(A=(0, 0), B=(-3 * L, 4 * L)).bars("AB")).K.matrix == EA / (5 * L) * g * g.T


def test_an_inclined_member_is_a_turned_level_one():
    level, sloping = (
        assemble(Frame(7, EA=90).joints(A=(0, 0), B=end).members("AB")).element("AB") for end in ((5, 0), (3, 4))
    )
    assert sloping.local.matrix == near(level.K.matrix)
    assert sloping.T.matrix.T @ level.K.matrix @ sloping.T.matrix == near(sloping.K.matrix)
    assert np.linalg.matrix_rank(sloping.K.matrix) == 3


@pytest.mark.parametrize("seed", range(25))
def test_beams_agree_with_the_solver(seed):
    beam = build(*random_beam(seed))
    exact, result = beam.solve(), assemble(beam, nodes=[4.5]).solve()
    steps = result.steps(kN_m)
    for name, x, _ in result.assembly.structure.joints:
        assert result.displacements[f"v_{name}"] == near(exact.deflection(x))
        if f"v_{name}" in result.reactions.rows:
            assert (result.reactions[f"v_{name}"], steps[f"R_y_{name}"]) == near((exact.reaction(x).force,) * 2)


@pytest.mark.parametrize("seed", range(25))
def test_frames_agree_with_the_solver(seed):
    frame = build(*random_frame(seed))
    exact, result = frame.solve(), matrix.assemble(frame).solve()
    steps = result.steps(kN_m)
    for joint in "ABCDEF":
        moved = exact.displacement(joint)
        for name, value in ((f"u_{joint}", moved.x), (f"v_{joint}", moved.y)):
            assert (result.displacements[name], steps[name]) == near((value, value))
    assert result.displacements["theta_D"] == near(-exact.rotation("D"))
    assert (result.reactions["u_A"], steps["R_x_A"]) == near((exact.reaction("A").x,) * 2)
    for name in filter(result._has_one_force, result.assembly.elements):
        assert result.force(name) == near(exact.force(name))


def test_truss_on_an_inclined_roller():
    truss = Truss(2e4).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").misfit("AC", 0.002)
    truss = truss.pin("A").roller("B", track=30 * deg, settlement=-0.01).force("C", Fx=4, Fy=-12)
    result = assemble(truss).solve()
    assert result.free == ("u_B", "u_C", "v_C")
    assert {bar: result.steps()[f"S_{bar}"] for bar in ("AB", "AC", "BC")} == near(truss.solve().forces)
    assert np.linalg.solve(result.K_free.matrix, result.loads_free.matrix)[2, 0] == near(
        truss.solve().displacement("C").y
    )
    assert result.figure().faults() == []


def test_consistent_and_lumped_loads():
    beam = Beam(L, EI).clamp(0).distributed(0, L, -w)
    assert list(assemble(beam).loads.matrix) == [-w * L / 2, -w * L**2 / 12, -w * L / 2, w * L**2 / 12]
    assert assemble(beam).solve().steps()["v_B"] == -w * L**4 / (8 * EI)
    assert assemble(beam, lumped=True).solve().displacements["v_B"] == -w * L**4 / (6 * EI)
    rafter = Frame(1).joints(A=(0, 0), B=(3, 4)).members("AB").distributed("AB", 0, -6)
    assert assemble(rafter, lumped=True).loads.matrix.ravel() == near([0, -5, 0, 0, -10, 0])


def test_refusals():
    loose = assemble(Beam(2, 1).pin(0))
    with pytest.raises(ModelError, match="mechanism"):
        loose.solve()
    with pytest.raises(ModelError, match="v_A, theta_A"):
        loose.K["u_A", "v_A"]
    with pytest.raises(ModelError, match="unsolved"):
        assemble(Beam(2, 1).clamp(0).solve())
    with pytest.raises(ModelError, match="every joint is a node"):
        assemble(Truss(1).joints(A=(0, 0), B=(1, 0)).bars("AB"), nodes=[0.5])


def test_an_arc_is_an_element_too():
    arch = (
        Frame(900, EA=5e4)
        .joints(A=(0, 0), B=(3, 3), C=(7, 3))
        .arc("A", "B", centre=(3, 0), clockwise=True)
        .members("BC")
    )
    arch = arch.clamp("A").pin("C").force("B", Fx=2, Fy=-7)
    result = assemble(arch).solve()
    assert result.steps()["v_B"] == near(arch.solve().displacement("B").y)
