"""The cases of a05, energy methods."""

import sympy as sp

from mechlib import Frame, Grillage, Truss, deg
from mechlib.books.aircraft import Beam
from tests.cases.reference import verify


def test_truss_deflection():
    points = {"A": (0, -1.6875), "B": (2.25, 0), "C": (6.25, 0), "D": (2.25, 3), "E": (0, 3)}
    truss, bars = Truss().joints(**points), ("DC", "BC", "ED", "DB", "AB", "EB")
    for bar in bars:
        truss = truss.bar(*bar, EA=20 * float(sp.Point(points[bar[0]]).distance(points[bar[1]])))
    result = truss.pin("A").pin("E").force("C", Fy=-10).solve()
    verify(
        "a05-01",
        down_C=result.unit_load("C", "down").steps()["Delta"],
        right_C=result.unit_load("C", "right").value,
        total_C=result.displacement("C").size,
        **{f"F_{bar}": result.force(bar) for bar in bars},
    )


def test_two_sines():
    z = sp.Symbol("z")
    beam = Beam(1, 1).pin(0).roller(1).distributed(0, 1, lambda z: 2 * z * (1 - z / 2))
    trial = beam.ritz([sp.sin(sp.pi * z), sp.sin(2 * sp.pi * z)])
    a1, a2 = trial.amplitudes
    verify("a05-06", a1=a1, a2=a2, v_mid=trial.deflection(0.5), v_mid_exact=beam.solve().v(0.5))


def test_slack_diagonal():
    truss = Truss(300 * 70000).joint(1, 600, 450).joint(2, 0, 450).joint(3, 0, 0).joint(4, 600, 0)
    truss = truss.bars("12", "23", "34", "41", "13").pin(3).roller(4)
    closing = -truss.force(1, Fx=1).solve().unit_load(2, "apart", relative_to=4).value
    result = truss.bars("24").play("24", compression=0.25).force(1, Fx=10000).solve()
    verify("a05-09", P_contact=0.25 / closing, **{f"F_{bar}": force for bar, force in result.forces.items()})


def test_portal():
    frame = Frame(2).joints(A=(0, 0), B=(0, 1), C=(2 / 3, 1), D=(2 / 3, 0)).members("AB", "CD").member("B", "C", EI=1)
    result = frame.pin("A").pin("D").distributed("AB", 0, 1, direction="x").solve()
    left, right, peak = result.reaction("A"), result.reaction("D"), result.member("AB").moment.max()
    M_B, M_C = result.member("BC").moment([0, 2 / 3])
    verify(
        "a05-10",
        H_A=left.x,
        V_A=left.y,
        H_D=right.x,
        V_D=right.y,
        M_B=M_B,
        M_C=M_C,
        M_max_AB=peak.value,
        y_M_max=peak.at,
    )


def test_bracket():
    bracket = Grillage().joints(A=(0, 0), B=(4, 3), C=(4, 0)).member("A", "B", EI=1.5, GJ=3 * 0.38)
    result = bracket.member("A", "C", EI=1, GJ=0).clamp("B").clamp("C").force("A", Fz=-1).solve()
    verify(
        "a05-11",
        R_C=result.reaction("C").z,
        R_B=result.reaction("B").z,
        M_C=abs(result.member("AC").moment(4)),
        deflection_A=result.unit_load("A").value,
    )


def test_tank():
    P, r, theta, x = sp.symbols("P r theta x")
    ring = Frame(1).joints(A=(0, -r), B=(0, r)).ring("A", "B").clamp("B")
    ring = ring.distributed("AB", -P * (1 + sp.cos(x / r)) / (sp.pi * r), direction="across")
    half = ring.distributed("BA", -P * (1 - sp.cos(x / r)) / (sp.pi * r), direction="across").solve().member("AB")
    bottom, side, top = (half.moment(r * sp.pi * n / 2) / (P * r) for n in range(3))
    verify(
        "a05-16", M_bottom=bottom, M_side=side, M_top=top, N_bottom=half.normal(0) / P, M_theta=half.moment(r * theta)
    )


def test_three_energies():
    bar = Frame(1 / 400, EA=1, GA=3 / 32).joints(B=(0, 0), C=(1, 1), D=(2, 1)).members("CD")
    bar = bar.arc("B", "C", centre=(1, 0), clockwise=True).clamp("D").roller("C").force("B", Fx=1)
    bent, full = bar.counting("bending").solve(), bar.solve()
    verify(
        "a05-20",
        R_C_bending=bent.reaction("C").y,
        delta_bending=bent.unit_load("B", "right").value,
        delta_two_step=2 * bent.strain_energy("bending", "axial", "shear").total,
        R_C_full=full.reaction("C").y,
        delta_full=full.unit_load("B", "right").value,
    )


def test_heated_arch():
    half_span = 3**0.5 / 2
    arch = Frame(1).joints(A=(-half_span, -0.5), B=(half_span, -0.5)).arc("A", "B", angle=-240 * deg).pin("A").pin("B")
    result = arch.temperature("AB", alpha=1, top=1, bottom=-1, height=1).solve()
    moment = result.member("AB").moment
    verify("a05-23", H=result.reaction("B").x, M_crown=moment(120 * deg), sigma_max=abs(moment.extreme().value) / 2)
