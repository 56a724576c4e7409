from math import sqrt

import sympy as sp

from mechlib import Beam, Frame, Truss
from mechlib.books.aircraft import assemble
from mechlib.continuum import RectangleElement, TriangleElement, elasticity_matrix
from tests.cases.reference import load, verify

a, t, Em, nu = sp.symbols("a t Em nu", positive=True)


def entries(case, K):
    names = [answer["name"] for answer in load(case)["answer"]]
    return {name: K[int(name[2]) - 1, int(name[3]) - 1] for name in names}


def test_truss():
    s = 1 / sqrt(2)
    truss = Truss(EA=1).joint(1, 0, 0).joint(2, s, s).joint(3, 0, 2 * s).joint(4, -s, s)
    result = assemble(truss.bars("12", "23", "34", "41", "13").pin(2).pin(4).force(1, Fy=-1)).solve()
    verify(
        "a06-01",
        **{name: result.displacements[name] for name in ("v_1", "v_3", "u_1")},
        **{f"S_{bar}": result.force(bar) for bar in ("12", "13", "23")},
        **{f"R{axis}_{n}": result.reactions[f"{letter}_{n}"] for n in (2, 4) for axis, letter in ("xu", "yv")},
    )


def test_stepped_beam_with_ties():
    frame = Frame(EI=2).joints(A=(0, 0), B=(1, 0), C=(2, 0), D=(3, 0), E=(0, 1), G=(3, 1))
    frame = frame.joints(F=(0, 1 / sqrt(3)), H=(3, 1 / sqrt(3))).members("AB", "CD").members("BC", EI=1)
    frame = frame.bars("BF", "CH", EA=384 / (5 * sqrt(3))).bars("BE", "CG", EA=192 / (5 * sqrt(2)))
    frame = frame.clamp("A").clamp("D").pin("E").pin("F").pin("G").pin("H")
    result = assemble(frame.force("B", Fy=-1).force("C", Fy=-1)).solve()
    verify(
        "a06-06",
        v_B=result.displacements["v_B"],
        theta_B=result.displacements["theta_B"],
        R_A=result.reactions["v_A"],
        M_A=result.end_forces("AB")["theta_A"],
        M_B=result.end_forces("BC")["theta_B"],
        S_BF=result.force("BF"),
        S_BE=result.force("BE"),
    )


def test_beam_with_torsion_bars():
    beam, k = Beam(3, EI=1).pin(0).pin(1).pin(2).pin(3), 2 * 0.8 / 1.6
    result = assemble(beam.rotational_spring(1, k).rotational_spring(2, k).force(1.5, -1)).solve()
    verify(
        "a06-07",
        v_3=result.displacements["v_C"],
        theta_1=result.displacements["theta_A"],
        theta_2=result.displacements["theta_B"],
        R_1=result.reactions["v_A"],
        R_2=result.reactions["v_B"],
        M_2_left=-result.end_forces("AB")["theta_B"],
        M_2_right=result.end_forces("BC")["theta_B"],
        M_3=result.end_forces("CD")["theta_C"],
    )


def test_triangle_stiffness():
    verify("a06-08", **entries("a06-08", TriangleElement([(0, 0), (a, 0), (0, a)], elasticity_matrix(Em, nu), t).K))


def test_triangle_stresses():
    moves = [sp.symbols(f"u{node} v{node}") for node in (1, 2, 3)]
    thin, thick = (
        TriangleElement([(1, 1), (2, 1), (2, 2)], elasticity_matrix(Em, nu, plane)).deform(moves)
        for plane in ("stress", "strain")
    )
    verify(
        "a06-09",
        **{name: getattr(thin.strain(), name) for name in ("eps_x", "eps_y", "gamma_xy")},
        sigma_y_plane_stress=thin.stress().sigma_y,
        sigma_y_plane_strain=thick.stress().sigma_y,
        tau_xy=thin.stress().tau_xy,
    )


def test_rectangle_stresses():
    element = RectangleElement([(-1e3, -1e3), (1e3, -1e3), (1e3, 1e3), (-1e3, 1e3)], elasticity_matrix(200e3, 0.3))
    state = element.deform([(0.1, 0.1), (0.3, 0.3), (0.6, 0.7), (0.1, 0.5)])
    verify(
        "a06-11",
        **{name: getattr(state.strain(), name) for name in ("eps_x", "eps_y", "gamma_xy")},
        **{name: getattr(state.stress(), name) for name in ("sigma_x", "sigma_y", "tau_xy")},
        sigma_x_node3=state.stress(1e3, 1e3).sigma_x,
    )


def test_rectangle_stiffness():
    c, d, e = sp.symbols("c d e")
    element = RectangleElement([(-1, -2), (1, -2), (1, 2), (-1, 2)], [[c, d, 0], [d, c, 0], [0, 0, e]], t)
    verify("a06-14", **entries("a06-14", element.K))
