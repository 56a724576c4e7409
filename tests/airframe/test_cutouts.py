import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm
from mechlib.airframe import CutOutBox, FramedOpening, fuselage_section


@pytest.mark.parametrize("uncovered", [(), (1,), (3,), (5,), (2, 3), (2, 4), (1, 2, 3, 4, 5)])
def test_every_bay_and_flange_balances_and_the_steps_agree(uncovered):
    rng = np.random.default_rng(len(uncovered))
    box = CutOutBox(500, 180, rng.uniform(300, 900, 5)).cut_out(*uncovered)
    forces, offsets = rng.uniform(-5e3, 5e3, 5), rng.uniform(-400, 400, 5)
    for z, force, x in zip(box.stations[1:], forces, offsets, strict=True):
        box = box.force(z, Fy=force, through=x)
    result = box.solve()
    steps = result.steps(N_mm)
    for n, length in enumerate(box.bays, 1):
        bay, inner, outer = result.bay(n), result.rib(n - 1), result.rib(n)
        assert (bay.q_left + bay.q_right) * 180 == pytest.approx(forces[n - 1 :].sum())
        assert ((bay.q_right - bay.q_left) / 2 + bay.q_cover) * 500 * 180 == pytest.approx(
            (forces * offsets)[n - 1 :].sum()
        )
        assert (outer.P_right - inner.P_right) / length == pytest.approx(bay.q_right - bay.q_cover)
        assert (outer.P_left - inner.P_left) / length == pytest.approx(bay.q_left + bay.q_cover)
        assert (bay.q_cover == 0) == (n in uncovered)
        assert (steps[f"q_left_{n}"], steps[f"P_right_{n - 1}"]) == pytest.approx((bay.q_left, inner.P_right))
    assert result.rib(5).P_left == result.rib(5).P_right == 0


def test_a_middle_bay_in_symbols():
    b, h, L, a, T = sp.symbols("b h L a T", positive=True)
    result = CutOutBox(b, h, [L, a, L]).cut_out(2).torque(2 * L + a, T).solve()
    assert result.rib(2).P_right == -result.rib(1).P_right == T * a / (2 * b * h)
    assert result.bay(1).q_cover == result.steps()["q_cover_3"] == T * (2 * L + a) / (4 * L * b * h)


def test_a_window_balances_along_its_edge_members():
    window = FramedOpening(30, 250, 350, 600, 800)
    assert (window.q_beside - window.q_corner) * (600 - 250) / 2 == pytest.approx(window.P_stringer)
    assert (window.q_above - window.q_corner) * (800 - 350) / 2 == pytest.approx(window.P_frame)
    assert window.steps(N_mm)["q_corner"] == pytest.approx(window.q_corner)
    q, a = sp.symbols("q a", positive=True)
    assert FramedOpening(q, a, a, 3 * a, 3 * a).q_corner == 3 * q / 4


def test_fuselage_sections():
    r, B, T = sp.symbols("r B T", positive=True)
    assert fuselage_section(r, 8, B).Ixx == 4 * B * r**2
    assert fuselage_section(r, 6, B, side=r).twist(T).q(1, 2) == T / (2 * r**2 * (sp.pi + 2))
    for stringers in (4, 8, 14):
        assert fuselage_section(500, stringers, 100, side=300).cell_areas["I"] == pytest.approx(np.pi * 500**2 + 3e5)
    assert fuselage_section(500, 7, 100, thickness=1, shear_only=False).Ixx == pytest.approx(
        3.5e2 * 500**2 + np.pi * 500**3
    )


def test_figures():
    assert FramedOpening(20, 200, 300, 500, 900).figure(N_mm).faults() == []
    assert (
        CutOutBox(400, 200, [500] * 3).cut_out(2).force(1500, Fy=2e3, through=150).solve().figure(N_mm).faults() == []
    )


BOX = CutOutBox(400, 200, [500, 500])


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: BOX.cut_out(3), "no bay 3"),
        (lambda: BOX.force(700, Fy=1), "needs a rib"),
        (lambda: BOX.solve(inflection=2), "fraction"),
        (lambda: BOX.solve().rib(-1), "no rib"),
        (lambda: CutOutBox(400, 200, 500), "lists the length"),
        (lambda: FramedOpening(1, 500, 300, 500, 900), "no skin"),
        (lambda: fuselage_section(500, 9, 100, side=200), "even number"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
