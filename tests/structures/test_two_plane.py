import math
import random

import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, ModelError, N_mm, Section, ThinWalled, deg
from mechlib.books.mechanics import sections, two_plane
from mechlib.structures import TwoPlaneBeam

K = {"EIxx": 8.0, "EIyy": 2.0, "EIxy": -3.0}


def by_elements(length, supports, forces, count=12):
    """Cubic elements with the full stiffness tensor, which are exact at their nodes under nodal loads."""
    h, size = length / count, 4 * (count + 1)
    unit = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(*[[1, h, 1, h]] * 2)
    element = np.kron(unit / h**3, [[K["EIyy"], K["EIxy"]], [K["EIxy"], K["EIxx"]]])
    matrix, load, rows = np.zeros((size, size)), np.zeros(size), []
    for start in range(0, size - 4, 4):
        matrix[start : start + 8, start : start + 8] += element
    for node, force in forces:
        load[4 * node : 4 * node + 2] += force
    for node, kind, angle in supports:
        for way in np.eye(2) if angle is None else [(math.cos(angle), math.sin(angle))]:
            for offset in (0, 2) if kind == "clamp" else (0,):
                row = np.zeros(size)
                row[4 * node + offset : 4 * node + offset + 2] = way
                if kind == "spring":
                    matrix += 0.7 * np.outer(row, row)
                else:
                    rows.append(row)
    system = np.block([[matrix, np.transpose(rows)], [np.array(rows), np.zeros((len(rows),) * 2)]])
    return np.linalg.solve(system, [*load, *[0] * len(rows)])[:size].reshape(-1, 4)[:, :2]


@pytest.mark.parametrize("seed", range(12))
def test_any_supports_against_elements_and_the_force_method(seed):
    rng = random.Random(seed)
    nodes, tilt = rng.sample(range(13), 5), rng.uniform(0, 3)
    supports = [(nodes[0], "clamp", None)] if seed % 2 else [(nodes[0], "clamp", tilt), (nodes[1], "clamp", tilt + 1)]
    supports += [(it, rng.choice(["roller", "spring"]), rng.choice([None, rng.uniform(0, 3)])) for it in nodes[2:4]]
    forces = [(rng.randrange(13), (rng.uniform(-5, 5), rng.uniform(-5, 5))) for _ in range(3)]
    beam = TwoPlaneBeam(6, **K)
    for node, kind, angle in supports:
        beam = getattr(beam, kind)(node / 2, *[0.7] * (kind == "spring"), along=angle)
    for node, (Fx, Fy) in forces:
        beam = beam.force(node / 2, Fx=Fx, Fy=Fy)
    result, z = beam.solve(), np.arange(13) / 2
    assert np.column_stack([result.u(z), result.v(z)]) == pytest.approx(by_elements(6, supports, forces), abs=1e-8)

    steps, (node, _, angle) = result.steps(at=1.25), supports[-1]
    assert (steps["u"], steps["v"]) == pytest.approx((result.u(1.25), result.v(1.25)))
    last = [line.value for line in steps.lines if line.name.startswith("X_")][-1]
    reaction, angle = result.reaction(node / 2), math.pi / 2 if angle is None else angle
    assert last == pytest.approx(reaction.Fx * math.cos(angle) + reaction.Fy * math.sin(angle), abs=1e-8)


def test_symbols_agree_with_numbers_and_the_link_takes_the_known_force():
    L, w, EIxx, _, EIxy = symbols = sp.symbols("L w EIxx EIyy EIxy")

    def solved(L, w, EIxx, EIyy, EIxy):
        beam = TwoPlaneBeam(L, EIxx=EIxx, EIyy=EIyy, EIxy=EIxy).clamp(0).roller(L, along="x")
        return beam.distributed(0, L, wy=w).solve()

    exact, numbers = solved(*symbols), (3, 5, 8, 2, -3)
    assert exact.reaction(L).Fx == exact.steps()["X_1"] == 3 * w * L * EIxy / (8 * EIxx)
    assert (exact.u(L), exact.v(L)) == (0, w * L**4 / (8 * EIxx))
    assert float(exact.u(L / 2).subs(dict(zip(symbols, numbers, strict=True)))) == pytest.approx(
        solved(*numbers).u(1.5)
    )


def test_with_no_product_term_each_plane_is_a_beam():
    loaded = TwoPlaneBeam(6, EIxx=8, EIyy=2).clamp(0).hinge(2).roller(5).couple(6, Mx=3).distributed(1, 6, wy=(1, -4))
    plain = Beam(6, 8).clamp(0).hinge(2).roller(5).couple(6, -3).distributed(1, 6, 1, -4).solve()
    result = loaded.solve()
    assert (result.v(3), result.Mx(3), result.Sy(3)) == pytest.approx(
        (plain.deflection(3), -plain.moment(3), -plain.shear(3))
    )
    assert (result.u(3), result.Mx(6), result.reaction(0).Mx) == pytest.approx((0, 3, -result.Mx(0)))
    assert result.largest.size == pytest.approx(abs(plain.deflection.extreme().value))


def test_the_two_books_and_the_two_kinds_of_section_agree():
    solid, turned = (kind.zed(50.05, 100.1, 0.1, E=7e4) for kind in (Section, sections.Section))
    thin = ThinWalled.zed(50, 100, 0.1, E=7e4)
    one, other = (TwoPlaneBeam(900, it).clamp(0).force(900, Fy=-5).solve() for it in (solid, thin))
    book = two_plane.TwoPlaneBeam(900, turned).clamp(0).force(900, F_z=5).solve()
    assert (other.u(900), other.v(900)) == pytest.approx((one.u(900), one.v(900)), rel=1e-4)
    assert (book.u_y(900), book.u_z(900), book.M_z(0), book.V_z(0)) == pytest.approx(
        (-one.u(900), -one.v(900), -4500, 5)
    )
    assert book.displacement(900).angle == pytest.approx(book.stress(0).alpha_k - 180 * deg)
    assert book.kappa_y(0) == pytest.approx(book.stress(0).kappa_y)
    assert one.stress(0).at(0, 50) == pytest.approx(other.stress(0).sigma(2), rel=1e-4)
    assert abs(one.shear(0).at(0).flow) == pytest.approx(abs(other.shear(0).q(2, 3, at=0.5)), rel=1e-4)
    assert book.figure(N_mm).faults() == []


@pytest.mark.parametrize(
    "section", [Section.angle(60, 90, 8, E=200, alpha=1e-3), ThinWalled.angle(60, 90, 8, E=200, alpha=1e-3)]
)
def test_a_member_held_at_both_ends_keeps_its_shape_when_heated(section):
    def dT(x, y):
        return 10 + x / 3 + y**2 / 100

    held = TwoPlaneBeam(500, section).clamp(0).clamp(500).temperature(0, 500, dT).solve()
    stress = held.stress(100)
    assert (held.u(200), held.v(200), held.w(200)) == pytest.approx((0, 0, 0), abs=1e-9)
    assert (stress.at(0, 90) if isinstance(section, Section) else stress.sigma(1)) == pytest.approx(-0.2 * dT(0, 90))


def test_an_eccentric_force_on_a_column():
    section = Section.angle(60, 90, 8, E=200)
    result = TwoPlaneBeam(500, section).clamp(0).axial(300, -40, through=(0, 90)).solve()
    stress = section.stress(N=-40, through=(0, 90))
    assert (result.N(100), result.N(400), result.stress(100).at(60, 0)) == pytest.approx((-40, 0, stress.at(60, 0)))
    assert (result.w(500), result.u(300)) == pytest.approx((300 * stress.eps, -stress.kappa_y * 300**2 / 2))
    shared = TwoPlaneBeam(500, section).pin(100).pin(500).axial(200, 40).axial(0, 8).solve()
    assert shared.N([50, 150, 300]) == pytest.approx([-8, 30, -10])


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: TwoPlaneBeam(3, EIxx=1, EIyy=1, EIxy=1), "must be less than"),
        (lambda: TwoPlaneBeam(3, EIxx=1), "needs a section"),
        (lambda: TwoPlaneBeam(3, 5000), "must be a Section"),
        (lambda: TwoPlaneBeam(3, Section.rectangle(1, 2)), "needs the modulus"),
        (lambda: TwoPlaneBeam(3, sections.Section.rectangle(1, 2, E=1)), "different axes"),
        (lambda: TwoPlaneBeam(3, **K).roller(0, along="z"), '"x", "y" or an angle'),
        (lambda: TwoPlaneBeam(3, **K).pin(0).roller(3, along="y").force(1, Fy=1).solve(), "mechanism"),
        (lambda: TwoPlaneBeam(sp.Symbol("L"), **K).clamp(0, along="y").solve(), "mechanism"),
        (lambda: TwoPlaneBeam(3, **K).pin(0).solve(), "mechanism"),
        (lambda: TwoPlaneBeam(3, **K).clamp(0).force(4, Fy=1).solve(), "off the beam"),
        (lambda: TwoPlaneBeam(3, **K).temperature(0, 3, 10), "needs the section"),
        (lambda: TwoPlaneBeam(3, **K).roller(0).roller(3).axial(1, 5).solve().N, "Nothing holds"),
    ],
)
def test_refusals(build, words):
    with pytest.raises(ModelError, match=words):
        build()
