"""Beams and frames with z down, and the hand methods of the mechanics book."""

import pytest
import sympy as sp
from pytest import approx

import mechlib
from mechlib import ModelError
from mechlib.books.mechanics import Beam, ElasticCurve, Frame, conjugate_beam, estimate_deflection, forget_me_not

L, T, F, q, EI, x = sp.symbols("L T F q EI x", positive=True)

# The divisors of theta, w and M_f.
TABLE = [
    (1, 2, 1),
    (2, 3, 1),
    (6, 8, 2),
    (3, 16, None),
    (16, 48, None),
    (24, sp.Rational(384, 5), None),
    (4, 32, 2),
    (32, sp.Rational(768, 7), sp.Rational(16, 3)),
    (48, 192, 8),
    (None, 192, 8),
    (None, 384, 12),
]


@pytest.mark.parametrize("number", range(1, 12))
def test_forget_me_nots(number):
    case, moment = forget_me_not(number), [T, F * L, q * L**2][(number - 1) % 3 + (number > 9)]
    sizes = (moment * L / EI, moment * L**2 / EI, moment)
    expected = [divisor and size / divisor for size, divisor in zip(sizes, TABLE[number - 1], strict=True)]
    assert [case.theta, case.w, case.M_f] == expected


def test_forget_me_not_with_numbers():
    assert forget_me_not(4, 12, 3, 2).theta_far == approx(3)
    with pytest.raises(ModelError, match="1 to 11"):
        forget_me_not(12)


def test_beam_signs():
    book = (
        Beam(6, 50).clamp(0).roller(6, settlement=0.1).distributed(0, 6, lambda x: x).force(2, 3).couple(4, 5).solve()
    )
    core = mechlib.Beam(6, 50).clamp(0).roller(6, settlement=-0.1).distributed(0, 6, 0, -6).force(2, -3).couple(4, 5)
    core = core.solve()
    assert (book.w(3), book.q(3), book.slope(3)) == approx((-core.deflection(3), 3, -core.slope(3)))
    assert (book.phi(3), book.M(3), book.V(3)) == approx((core.slope(3), core.moment(3), core.shear(3)))
    assert (book.w(6), book.shares(3).total, book.shares(3, "phi").total) == approx((0.1, book.w(3), book.phi(3)))


def test_frame_signs():
    book = Frame(50, EA=900).joints(A=(0, 0), B=(3, -4), C=(7, -4)).members("AB", "BC").distributed("BC", 2)
    book = book.distributed("AB", 1, direction="across").force("AB", F_z=3, at=2, local=True)
    book = book.pin("A", settlement=(0.1, 0.2)).roller("C", track="z").spring("B", 40, direction="z", settlement=0.3)
    core = mechlib.Frame(50, EA=900).joints(A=(0, 0), B=(3, 4), C=(7, 4)).members("AB", "BC").distributed("BC", -2)
    core = core.distributed("AB", -1, direction="across").force("AB", Fy=-3, at=2, local=True)
    core = core.pin("A", settlement=(0.1, -0.2)).roller("C", track="y").spring("B", 40, settlement=-0.3)
    book, core = book.solve(), core.solve()
    moved, expected = book.displacement("B"), core.displacement("B")
    assert (moved.u_x, moved.u_z, moved.phi) == approx((expected.x, -expected.y, expected.rotation))
    assert (book.reaction("A").z, book.member("BC").w(0)) == approx((-core.reaction("A").y, moved.u_z))
    assert book.shares("B", "z").total == approx(moved.u_z)
    assert "u_z_B" in repr(book)


@pytest.mark.parametrize("EI", [900, EI])
def test_conjugate_beam_leaves_out_the_overhang(EI):
    real = Beam(9, EI).pin(1).roller(7).stiffness(1, 3, 2 * EI).distributed(0, 9, 2).force(9, 4).solve()
    conjugate = conjugate_beam(real).solve()
    found = (-conjugate.reaction(0).force, conjugate.reaction(6).force, conjugate.M(2))
    assert [float(it * EI) for it in found] == approx([float(it * EI) for it in (real.phi(1), real.phi(7), real.w(3))])
    with pytest.raises(ModelError, match="two simple supports"):
        estimate_deflection(Beam(4, EI).clamp(0).roller(4).solve())


def test_kinks_reproduce_the_tip():
    result = Beam(2 * L, EI).clamp(0).stiffness(0, L, 2 * EI).force(2 * L, F).solve()
    kinks = result.kinks([L / 2])
    assert [kink.end for kink in kinks] == [L / 2, L, 2 * L]
    assert kinks[-1].at == 4 * L / 3
    assert sum(kink.angle for kink in kinks) == result.phi(2 * L)
    assert -sum(kink.angle * (2 * L - kink.at) for kink in kinks) == result.w(2 * L)


@pytest.mark.parametrize(
    ("number", "ends"),
    [(1, ("clamp", "free end, with a couple")), (3, ("clamp", "free end")), (6, ("pin", "pin")), (9, ("clamp", "pin"))],
)
def test_elastic_curve_gives_back_its_beam(number, ends):
    result = forget_me_not(number).beam.solve()
    curve = ElasticCurve(result.w(x), L, EI)
    assert (curve.ends, curve.q, sp.simplify(curve.M - result.M(x))) == (ends, result.q(0), 0)


def test_points_are_in_the_books_own_axes():
    assert Frame(1).joints(A=(0, 0), B=(2, -3)).points == {"A": (0, 0), "B": (2, -3)}
