import copy
import math
import pickle

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import RIGID, Beam, ModelError

L, a, b, q, F, EI, k, x = sp.symbols("L a b q F EI k x")


def same(first, second):
    return sp.simplify(first - second) == 0


def test_the_public_example():
    result = Beam(length=6, EI=8000).pin(0).roller(4).force(6, -20).couple(2, 5).distributed(0, 4, -5).solve()
    assert (result.reaction(4).force, result.reaction(0).moment) == (approx(38.75), 0)
    assert (result.moment(2, side="left"), result.moment(2), result.shear(1)) == approx((-7.5, -12.5, -3.75))


def test_builders_leave_the_model_alone():
    base = Beam(4, 1).pin(0).roller(4)
    first, second = base.force(2, -2), base.force(2, -8)
    assert [it.solve().reaction(0).force for it in (base, first, second, first.force(0, -1))] == approx([0, 1, 4, 2])
    assert pickle.loads(pickle.dumps(first)).solve().deflection(2) == copy.deepcopy(first).solve().deflection(2)
    with pytest.raises(AttributeError, match="cannot be changed"):
        base.EI = 2


def test_symbolic_results_are_tidy():
    result = Beam(L, EI).pin(0).roller(L).force(a, -F).solve()
    assert str(result.reaction(0).force) == "F*(L - a)/L"
    assert str(result.deflection(a)) == "-F*a**2*(L - a)**2/(3*EI*L)"
    assert result.moment(x) == sp.Piecewise((F * x * (L - a) / L, x < a), (F * a * (L - x) / L, True))


def test_order_of_symbolic_positions():
    for beam in (Beam(L, EI).force(a, 1).force(b, 1), Beam(L, EI).force(a, 1).force(L / 2, 1)):
        with pytest.raises(ModelError, match=r"order of the positions .* cannot be decided"):
            beam.clamp(0).solve()
    with pytest.raises(ModelError, match="cannot be decided"):
        Beam(6000, EI).clamp(0).force(a, 1).force(5999, 1).solve()
    with pytest.raises(ModelError, match="off the beam"):
        Beam(L, EI).clamp(0).force(L + a, 1).solve()
    stated = Beam(L, EI).pin(0).roller(L).distributed(a, L - a, -q).solve()
    assert same(stated.moment(L / 2), q * (L**2 - 4 * a**2) / 8)


def test_extreme_that_depends_on_the_symbols():
    with pytest.raises(ModelError, match="depends on the ratios"):
        Beam(a + b, EI).pin(0).roller(a + b).force(a, -F).solve().deflection.extreme()
    c = sp.Symbol("c")
    extreme = Beam(2 * b + c, EI).pin(0).roller(2 * b + c).force(b + c, -F).solve().deflection.extreme()
    assert float(extreme.at.subs({b: 1, c: 2})) == approx(math.sqrt(3 * 5 / 3))


def test_settlement_springs_and_imposed_rotation():
    assert Beam(L, EI).clamp(0).roller(L, settlement=-a).solve().reaction(L).force == -3 * EI * a / L**3
    assert Beam(L, EI).clamp(0, rotation=a).clamp(L).solve().reaction(0).moment == 4 * EI * a / L
    assert same(Beam(L, EI).clamp(0).spring(L, k).force(L, F).solve().deflection(L), F / (k + 3 * EI / L**3))
    sprung = Beam(L, RIGID).pin(0).rotational_spring(0, k).force(L, F).solve()
    assert sprung.deflection(L) == F * L**2 / k
    assert Beam(2 * L, RIGID).clamp(0).hinge(L, k=k).force(2 * L, F).solve().gap(L) == F * L / k
    assert Beam(4, 1).clamp(0).spring(4, 0).spring(2, math.inf).solve().redundancy == 1


def test_a_determinate_beam_feels_no_settlement():
    result = Beam(7, 123.4).pin(0.3).roller(5.1, settlement=-0.013).curvature(0, 7, 0.001).solve()
    assert result.reaction(0.3).force == result.moment.extreme().value == 0


def test_shear_deformation():
    result = Beam(L, EI, GA=k).clamp(0).force(L, -F).solve()
    assert (result.shares(L).bending, result.shares(L).shear) == (-F * L**3 / (3 * EI), -F * L / k)
    assert (result.rotation(0), result.slope(0)) == (0, -F / k)


@pytest.mark.parametrize("power", [sp.Rational(1, 2), 1, sp.Rational(3, 2), 2])
def test_stiffness_that_falls_to_zero_at_the_tip(power):
    assert Beam(L, EI * (1 - x / L) ** power).clamp(0).force(L, F).solve().deflection(L) == F * L**3 / EI / (3 - power)
    mirrored = Beam(2, lambda x: 5 * (x / 2) ** float(power)).clamp(2).force(0, 3).solve()
    assert mirrored.deflection(0) == approx(3 * 8 / 5 / float(3 - power), rel=1e-9)


def test_wedge():
    wedge = Beam(3, lambda x: (1 - x / 3) ** 3).clamp(0)
    assert wedge.distributed(0, 3, 2, 0).solve().deflection(3) == approx(2 * 81 / 12)
    uniform = wedge.distributed(0, 3, 2).solve()
    assert uniform.deflection(3) == approx(81, rel=1e-9)
    with pytest.raises(ModelError, match="without limit"):
        uniform.slope(3)
    with pytest.raises(ModelError, match="without limit"):
        wedge.force(3, 1).solve()


def test_pointed_ends_on_supports():
    belly = Beam(2, lambda x: x * (2 - x)).pin(0).roller(2).distributed(0, 2, -2).solve()
    assert belly.deflection(1) == approx(-0.5)
    assert Beam(1, lambda x: 1 - x).clamp(0).roller(1).distributed(0, 1, -3).solve().reaction(1).force == approx(1)


def test_varying_stiffness_and_load_agree_between_numbers_and_symbols():
    exact = Beam(2, 3 - x).clamp(0).roller(1).distributed(0, 2, x**2).solve()
    numeric = Beam(2, lambda x: 3 - x).clamp(0).roller(1).distributed(0, 2, lambda x: x**2).solve()
    assert exact.deflection(2).has(sp.log)
    assert numeric.deflection(2) == approx(float(exact.deflection(2)), rel=1e-11)
    sine = Beam(L, EI).pin(0).roller(L).distributed(0, L, lambda x: q * sp.sin(sp.pi * x / L)).solve()
    assert (sine.deflection.extreme().at, sine.deflection.extreme().value) == (L / 2, q * L**4 / (sp.pi**4 * EI))
    stepped = Beam(4, lambda x: 2 if x < 1.3 else 1).clamp(0).force(4, 1).solve()
    assert stepped.deflection(4) == approx(Beam(4, 1).stiffness(0, 1.3, 2).clamp(0).force(4, 1).solve().deflection(4))


def test_positions_that_differ_by_round_off_are_one():
    result = Beam(0.1 * 6, 1).pin(0).roller(0.1 + 0.2).roller(0.6).force(0.3, -1).solve()
    assert (result.reaction(0.3).force, result.moment.extreme().value) == (approx(1), 0)


def test_extreme_proportions_are_still_sound():
    assert Beam(1, 1).pin(0).pin(1e-7).force(1, -3).solve().deflection(1) == approx(-1, rel=1e-6)
    soft = Beam(2, 1e12).spring(0, 1e-6).spring(2, 1e-6).force(1, -2).solve()
    assert (soft.moment(1), soft.deflection(1)) == approx((1, -1e6))
    many = Beam(400, 1).distributed(0, 400, -12)
    for at in range(401):
        many = many.roller(at)
    assert many.solve().moment(200) == approx(-1)


def test_fields():
    result = Beam(6, 2).pin(0).roller(4).distributed(0, 4, -6).force(6, -3).solve()
    assert result.moment.zeros() == approx((0, 3.5, 6))
    assert result.inflections == approx((3.5,))
    assert result.shear.sign_changes() == approx((1.75, 4))
    assert (result.moment.max().at, result.moment.min(0, 3).at, result.moment.extreme(3, 6).value) == approx(
        (1.75, 0, -6)
    )
    assert result.moment.expression(x).subs(x, 5) == approx(result.moment(5))
    assert (result.moment * result.curvature).integral() == approx(
        (result.load * result.deflection).integral() - 3 * result.deflection(6)
    )
    assert (result.moment / 2 - result.curvature).extreme().value == 0
    assert result.load.integral(about=1) == approx(-24)
    positions, values = result.shear.sample()
    assert values[np.isclose(positions, 4)] == approx([-13.5, 3])
    assert "10.5" in result.moment._repr_markdown_()


def test_a_touching_zero_is_no_sign_change():
    moment = Beam(2, 1).clamp(0).distributed(0, 2, 2).force(2, -2).couple(2, 1).solve().moment
    assert (moment.zeros(), moment.sign_changes()) == (approx((1,)), ())


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Beam(0, 1), "length must be greater than zero"),
        (lambda: Beam(4, -1), "EI must be greater than zero"),
        (lambda: Beam(4, "8000"), "EI must be a number"),
        (lambda: Beam(4, 1).force(5, 1), "x = 5 lies off the beam"),
        (lambda: Beam(4, 1).force(2, math.nan), "finite"),
        (lambda: Beam(4, 1).spring(2, -5), "zero or more"),
        (lambda: Beam(4, 1).solve(), "no supports"),
        (lambda: Beam(4, 1).pin(1).solve(), "turn about x = 1"),
        (lambda: Beam(4, 1).guide(0).solve(), "slide up and down"),
        (lambda: Beam(9, 1).clamp(0).hinge(2).roller(4).hinge(7).solve(), "fold at the hinge at x = 7"),
        (lambda: Beam(4, 1).clamp(0).distributed(3, 1, 1).solve(), "must end to the right"),
        (lambda: Beam(4, 1).clamp(0).hinge(2).roller(4).couple(2, 1).solve(), "which part takes it"),
        (lambda: Beam(4, 1).clamp(2).hinge(2).solve(), "stands on a hinge"),
        (lambda: Beam(4, 1).clamp(0).pin(0, settlement=1).solve(), "Two supports at x = 0"),
        (lambda: Beam(4, RIGID).clamp(0).pin(4, settlement=1).solve(), "finite EI"),
        (lambda: Beam(4, lambda x: 3 - x).clamp(0).force(4, 1).solve(), "EI must be greater than zero"),
        (lambda: Beam(L, lambda x: math.exp(x)).clamp(0).solve(), "SymPy's functions"),
        (lambda: Beam(4, 1).clamp(0).solve().reaction(2), "no support at x = 2"),
        (lambda: Beam(4, 1).clamp(0).solve().moment(4.1), "outside"),
        (lambda: Beam(4, 1).clamp(0).solve().moment(1, side="up"), "side must be"),
    ],
)
def test_impossible_input_is_named(attempt, message):
    with pytest.raises(ModelError, match=message):
        attempt()


def test_the_table_and_the_steps_give_the_peak_of_each_sign():
    overhung = Beam(6, EI=8000).pin(0).roller(4).distributed(0, 4, -12).force(6, -10).solve()
    steps = overhung.steps()
    assert (steps["M_extreme"], steps["M_sagging"], steps["x_sagging"]) == pytest.approx((-20, 19**2 / 24, 19 / 12))
    assert "M_sagging = 15.04" in repr(overhung.table())
    assert "gging" not in repr(Beam(0.7, EI=3).pin(0).roller(0.7).distributed(0.1, 0.3, -1.1).solve().table())
