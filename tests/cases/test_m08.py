import sympy as sp

import mechlib
from mechlib import RIGID
from mechlib.books.mechanics import Beam, Frame, estimate_deflection
from tests.cases.reference import verify

L, a, b, q, F, EI, x = sp.symbols("L a b q F EI x")


def test_double_integration():
    result = Beam(4, 2000).pin(0).roller(4).distributed(0, 4, 24).couple(4, -96).solve()
    (inflection,), extreme = result.inflections, result.w.extreme()
    verify(
        "m08-ex8.1.3",
        R_A=result.reaction(0).force,
        phi_A=result.phi(0),
        phi_B=result.phi(4),
        x_extreme=extreme.at,
        w_extreme=extreme.value * 1e3,
        x_inflection=inflection,
    )


def test_sheet_pile_wall():
    result = Beam(L, EI).clamp(0).distributed(0, L, q, 0).solve()
    verify("m08-ex8.2.2", w_of_x=result.w(x), w_B=result.w(L), phi_B=result.phi(L), M_A=result.M(0), V_A=result.V(0))


def test_slab_in_the_sun():
    # The case measures x from the middle support.
    slab = Beam(60, 2.5e6).pin(0).roller(30).roller(60)
    warmed = slab.temperature(0, 60, alpha=1e-5, height=1, top=15)
    sun, weight, both = warmed.solve(), slab.distributed(0, 60, 25).solve(), warmed.distributed(0, 60, 25).solve()
    verify(
        "m08-ex8.2.4",
        kappa_T=sun.kappa(60),
        x_extreme_T=sun.w.extreme(30, 60).at - 30,
        w_extreme_T=sun.w.extreme(30, 60).value * 1e3,
        x_inflection_T=sun.inflections[-1] - 30,
        M_B_T=sun.M(30),
        V_BC_T=sun.V(45),
        R_B_T=sun.reaction(30).force,
        M_B_q=weight.M(30),
        M_field_q=weight.M.max(30, 60).value,
        x_field_q=weight.M.max(30, 60).at - 30,
        M_field_both=both.M.max(30, 60).value,
        x_field_both=both.M.max(30, 60).at - 30,
    )


def test_hinged_beam():
    beam = Beam(5 * a, EI).clamp(0).clamp(5 * a).hinge(a).hinge(3 * a).stiffness(3 * a, 5 * a, 2 * EI)
    flexible, rigid = (beam.stiffness(a, 3 * a, it).force(2 * a, 6 * F).solve() for it in (EI, RIGID))
    verify(
        "m08-ex8.3.7",
        w_B=rigid.w(a),
        w_C=rigid.w(3 * a),
        w_E_rigid=rigid.w(2 * a),
        w_E_flexible=flexible.w(2 * a),
        phi_C_left_flexible=flexible.phi(3 * a, side="left"),
        phi_C_right=flexible.phi(3 * a, side="right"),
    )


def test_strutted_bar():
    frame = mechlib.Frame(EI=40000).joints(A=(0, 0), C=(3, 4), D=(6, 8), G=(6, 0)).members("AC", "CD").bar("C", "G")
    result = frame.pin("A").pin("G").force("D", Fy=-20).solve()
    tip = result.displacement("D")
    verify("m08-ex8.3.10", u_x_D=tip.x * 1e3, u_y_D=tip.y * 1e3, phi_C=result.rotation("C"))


def test_stepped_cantilever():
    result = Beam(2 * L, EI).stiffness(0, L, 2 * EI).clamp(0).force(2 * L, F).solve()
    verify("m08-ex8.4.3", w_B=result.w(L), phi_B=result.phi(L), w_C=result.w(2 * L), phi_C=result.phi(2 * L))


def test_overhang():
    result = Beam(a + b, EI).pin(0).roller(a).force(a + b, F).solve()
    extreme = result.w.extreme(0, a)
    verify("m08-ex8.4.6", phi_A=result.phi(0), w_C=result.w(a + b), x_extreme=extreme.at, w_extreme=extreme.value)


def test_three_hinged_frame():
    frame = Frame(EI).joints(A=(0, 0), C=(0, -6 * a), S=(6 * a, -6 * a), D=(9 * a, -6 * a), B=(12 * a, 0))
    frame = frame.members("AC", "CS", "SD").member("D", "B", EI=sp.sqrt(5) * EI).hinge("S")
    result = frame.pin("A").pin("B").force("D", F_z=8 * F).solve()
    verify(
        "m08-ex8.4.10",
        **{f"phi_{joint}": result.rotation(joint) for joint in "ABCD"},
        phi_S_left=result.rotation("S", "CS"),
        phi_S_right=result.rotation("S", "SD"),
        u_x_S=result.displacement("S").u_x,
        u_z_S=result.displacement("S").u_z,
        u_z_D=result.displacement("D").u_z,
    )


def test_estimate_from_the_curvature_area():
    result = Beam(2 * L, EI).pin(0).roller(2 * L).distributed(0, L, q).solve()
    verify(
        "m08-ex8.5.2.3",
        curvature_area_coefficient=result.kappa.integral() / (q * L**3 / EI),
        w_max_estimate_coefficient=estimate_deflection(result) / (q * L**4 / EI),
        w_max_exact_coefficient=result.w.max().value / (q * L**4 / EI),
        x_max_over_L=result.w.max().at / L,
    )
