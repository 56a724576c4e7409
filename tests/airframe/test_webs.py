import math

import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, ModelError, N_mm, ThinWalled
from mechlib.airframe import Rib, StiffenedWeb

BEAM = StiffenedWeb.beam([0, 400, 1000], 200)
CORNERS = [(700, 100), (0, 150), (0, -150), (700, -80)]


def assert_steps_agree(result):
    found = [line.value for line in result.steps(N_mm).lines]
    assert sorted(found) == pytest.approx(sorted(result._values.values()), abs=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_flange_loads_follow_the_bending_moment_of_a_tapered_beam(seed):
    rng = np.random.default_rng(seed)
    x, h = np.cumsum([0, *rng.uniform(300, 600, 4)]).tolist(), rng.uniform(150, 300, 5).tolist()
    web, beam = StiffenedWeb.beam(x, h).pin("B1").roller("B4"), Beam(x[-1], EI=1).pin(0).roller(x[3])
    for n, force in enumerate(rng.uniform(-5e3, 5e3, 5).tolist()):
        web, beam = web.force(f"{'TB'[n % 2]}{n + 1}", Fy=force), beam.force(x[n], force)
    result, moment = web.solve(), beam.solve().moment
    assert [result.load(f"B{n + 1}", f"B{n}") * h[n] for n in (1, 2, 3)] == pytest.approx([moment(at) for at in x[1:4]])
    assert_steps_agree(result)


def test_the_order_of_corners_and_bars_does_not_matter():
    web = StiffenedWeb([(0, 0), (500, 20), (450, 300), (0, 350)]).clamp(1, 4).force(2, 300, -900)
    first = web.bar(1, 2, 3, 4).panel(1, 2, 3, 4).solve()
    second = web.bar(4, 3).bar(2, 1).bar(2, 3).panel(2, 1, 4, 3).solve()
    assert (first.q(1), first.load(4, 3)) == pytest.approx((second.q(1), second.load(4, 3)))
    assert first.q(1) > 0


def test_a_tapered_rib_by_two_methods():
    web = StiffenedWeb(CORNERS).bar(1, 2, 3, 4, 1).nose(2, 3).panel(1, 2, 3, 4).skin(1, 2).skin(2, 3, 4).skin(4, 1)
    result = web.force(3, Fx=2e3, Fy=9e3).solve()
    wing = ThinWalled(CORNERS, shear_only=True).wall(1, 2).arc(2, 3, centre=(0, 0)).wall(3, 4, 1)
    rib = Rib(wing.booms({1: 1, 2: 2, 4: 3})).force((0, -150), 2e3, 9e3).solve()
    assert [result.skin_flow(*wall) for wall in ((1, 2), (3, 4), (1, 4))] == pytest.approx(
        [rib.q(1, 2), rib.q(3, 4), rib.q(1, 4)]
    )
    before, after = rib.cut(0), rib.cut(0, "right")
    assert (before.q, before.P_top) == pytest.approx((result.q("nose"), result.load(2, "nose")), rel=1e-5)
    expected = result.load(2, 1), result.load(3, 4), result.q(1) * 180 / 300
    assert (after.P_top, after.P_bottom, after.q) == pytest.approx(expected, rel=1e-5)
    assert after.steps()["q"] == pytest.approx(after.q)
    assert rib.steps(N_mm)["S_y"] == -9e3
    assert_steps_agree(result)
    assert result.figure(N_mm).faults() == rib.figure(N_mm).faults() == []


def test_a_nose_whose_flanges_close_in():
    slope, web = 0.2, StiffenedWeb(CORNERS).bar(1, 2, 3, 4, 1).panel(1, 2, 3, 4).skin(1, 2).skin(2, 3, 4).skin(4, 1)
    result = web.nose(2, 3, area=5e4, angle=math.atan(slope)).force(3, Fy=9e3).solve()
    skin = result.skin_flow(2, 3)
    assert result.q("nose") == pytest.approx(-(300 * skin - 2 * slope * 2 * 5e4 * skin / 300) / 300)


def test_symbols():
    a, b, h, W = sp.symbols("a b h W", positive=True)
    result = StiffenedWeb.beam([0, a, a + b], h).pin("B1").roller("B3").force("T2", Fy=-W).solve()
    assert result.q(1) == result.steps()["q_1"] == W * b / (h * (a + b))
    assert result.load("T2", "B2", at=sp.Rational(1, 2)) == -W / 2


def test_names_stay_text():
    web = StiffenedWeb(dict(zip(["<b>", "a b", "$x$", "*"], [(0, 0), (5, 0), (5, 2), (0, 2)], strict=True)))
    result = web.bar(*web.nodes).panel(*web.nodes, name="__a__").clamp("<b>", "*").force("a b", Fy=-4).solve()
    assert result.steps()["q_1"] == pytest.approx(2)
    assert "<b>" not in result.steps()._repr_markdown_().replace("\\<", "")


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: BEAM.pin("B1").force("T2", Fy=-1).solve(), "mechanism"),
        (lambda: BEAM.pin("B1").pin("B3").solve(), "1 more unknowns"),
        (lambda: BEAM.bar("T1", "T2"), "already a bar"),
        (lambda: BEAM.force("X", 1), "no node 'X'"),
        (lambda: BEAM.panel("T1", "B2", "T2", "B1").solve(), "in order round"),
        (lambda: BEAM.pin("B1").roller("B3").solve().load("T1", "T3"), "No bar joins"),
        (lambda: StiffenedWeb.beam([0, 5, 3], 1), "increase"),
        (lambda: StiffenedWeb(CORNERS).bar(1, 2, 3).panel(1, 2, 3, 4).solve(), "from 3 to 4"),
        (lambda: StiffenedWeb([(0, 0), (1, 0), (2, 0)]).bar(1, 2, 3).force(2, Fy=1).solve(), "needs a stiffener"),
        (lambda: Rib(ThinWalled.channel(1, 2, 0.1)), "closed"),
        (lambda: Rib(ThinWalled.box(2, 1, 0.1)).force((0, 0), Fy=1).solve().cut(3), "misses the rib"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
