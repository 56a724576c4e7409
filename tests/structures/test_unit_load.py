"""Unit loads on the released structure against the solver's own displacements, and the energy theorems."""

import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, Frame, ModelError, Truss, kN_m
from mechlib.books.mechanics import Frame as BookFrame
from tests.structures.random_models import MEMBERS, build, random_beam, random_frame

L, EI, EA, GA, P, Q, w = sp.symbols("L EI EA GA P Q w")


def near(value):
    return pytest.approx(value, rel=1e-7, abs=1e-11)


@pytest.mark.parametrize("seed", range(25))
def test_beams_agree_with_the_solver(seed):
    result = build(*random_beam(seed)).solve()
    for x in (0, 4.5, 12):
        assert result.unit_load(x, "up").value == near(result.deflection(x))
    work = result.unit_load(7.5, "clockwise")
    assert work.value == near(-result.rotation(7.5))
    assert work.steps(kN_m, statics=seed < 5)["Delta"] == near(work.value)


@pytest.mark.parametrize("seed", range(20))
def test_frames_agree_with_the_solver(seed):
    result = build(*random_frame(seed)).solve()
    member = MEMBERS[seed % 8]
    moved, inner = result.displacement("C"), result.displacement(member, at=1.25)
    work = result.unit_load("C", 0.4)
    assert work.value == near(moved.x * np.cos(0.4) + moved.y * np.sin(0.4))
    assert work.steps(kN_m, statics=seed < 4, method="castigliano")["Delta"] == near(work.value)
    assert result.unit_load(member, "rotation", at=1.25).value == near(inner.rotation)
    assert result.unit_load("D", "apart", relative_to="B").value == near(
        result.elongation("BF") + result.elongation("FD")
    )


@pytest.mark.parametrize("seed", range(8))
def test_flexibilities_are_reciprocal(seed):
    matrix = random_frame(seed)[0].flexibility("C", ("B", "right"), ("D", 0.7), ("A", "clockwise"))
    assert matrix == pytest.approx(matrix.T, rel=1e-7, abs=1e-13)
    matrix = random_beam(seed)[0].flexibility(0.5, (6.5, "clockwise"), (12, "up"))
    assert matrix == pytest.approx(matrix.T, rel=1e-7, abs=1e-13)


def test_castigliano_on_the_stored_energy():
    beam = Beam(L, EI, GA=GA).clamp(0).spring(L, sp.Symbol("k")).distributed(0, L, -w).force(L / 2, -P).solve()
    assert sp.simplify(beam.strain_energy().total.diff(P) - beam.unit_load(L / 2).value) == 0


def test_the_users_choice_of_energies():
    post = Frame(EI, EA=EA, GA=GA).joints(A=(0, 0), B=(0, L), C=(L, L)).members("AB", "BC").clamp("A").force("C", Fy=-P)
    causes = post.solve().unit_load("C").causes
    assert [causes[it] for it in ("bending", "axial", "shear")] == [4 * P * L**3 / (3 * EI), P * L / EA, P * L / GA]
    assert post.counting("axial").solve().displacement("C").y == -P * L / EA
    assert post.counting("bending").solve().strain_energy("shear").total == P**2 * L / (2 * GA)
    assert Beam(L, EI, GA=GA).clamp(0).force(L, P).counting("shear").solve().deflection(L) == P * L / GA


def test_the_steps_show_both_moments_and_the_bar_table():
    text = Beam(6, 900).pin(0).roller(6).distributed(0, 6, -2).solve().unit_load(2).steps(real="A")._repr_markdown_()
    assert r"| $0 < x < 2$ | $6\,x - x^2$ | $0.6667\,x$ | $900$ |" in text
    assert "$M_{A}$" in text
    truss = Truss(1000).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").pin("A").roller("B")
    steps = truss.force("C", Fy=-12).misfit("AB", 0.003).solve().unit_load("C").steps(kN_m)
    assert steps["Delta_AB"] == near((8 * 8 / 1000 + 0.003) * 2 / 3)
    assert "| AC | $5$ | $1000$ | $-10$ | $-0.8333$ |" in steps._repr_markdown_()


def test_each_members_part_in_the_gaps():
    frame = Frame(2).joints(A=(0, 0), B=(0, 3), C=(4, 3)).members("AB", "BC").clamp("A").spring("C", 4).force("B", Fx=2)
    text = frame.solve().steps(displacements=False, integrals=True)._repr_markdown_()
    assert "| AB | $-18$ | $24$ |\n| BC | $0$ | $10.67$ |\n| the supports | $0$ | $0.25$ |" in text
    assert "Rotations and displacements" not in text


def test_a_books_axis():
    frame = BookFrame(900).joints(A=(0, 0), B=(2, 0)).members("AB").clamp("A").force("B", F_z=3).solve()
    assert frame.unit_load("B", "z").value == near(frame.displacement("B").u_z)


POST = Frame(1).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A")


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda: POST.solve().unit_load("Z"), "no joint named"),
        (lambda: POST.solve().unit_load("B", "north"), "those known"),
        (lambda: POST.solve().unit_load("B", "apart"), "Name both"),
        (lambda: POST.solve().unit_load("B").steps(method="guess"), "method must be"),
        (lambda: POST.counting("twist"), "energies"),
        (lambda: POST.flexibility(), "Name the points"),
        (lambda: Beam(2, 1).clamp(0).solve().unit_load(1, "left"), "A beam moves"),
        (lambda: Beam(2, 1).clamp(0).solve().unit_load(3), "off the beam"),
    ],
)
def test_bad_questions(ask, words):
    with pytest.raises(ModelError, match=words):
        ask()
