import random

import pytest
import sympy as sp

from mechlib import RIGID, ModelError, Truss, deg, kN_m
from mechlib.structures import sized_for_strain, williot_diagram


def random_truss(seed):
    """A simple truss on a coarse grid, so that bars often line up, on any of several kinds of support."""
    rng = random.Random(seed)
    while True:
        points = rng.sample([(x, y) for x in range(6) for y in range(4)], rng.randint(4, 8) + 1)
        names = "ABCDEFGHI"[: len(points) - 1]
        truss = Truss(2e4).joints(**dict(zip(names, points, strict=False)))
        stiff = rng.random() < 0.3
        truss = truss.rigid("B", "A", "C") if stiff else truss.bars("AB", "AC", "BC")
        for index, joint in list(enumerate(names))[3:]:
            for other in rng.sample(names[:index], 2):
                truss = truss.bar(other, joint, EA=rng.choice([1e4, 3e4, 5e4, RIGID]))
        first, second, third = rng.sample(names, 3)
        kind = rng.choice(["roller", "roller", "spring", "hanger", "rollers"])
        if kind == "rollers":
            truss = truss.roller(first, track="y").roller(third)
        else:
            truss = truss.pin(first, settlement=rng.choice([0, (0.002, -0.001)]))
        if kind == "hanger":
            truss = truss.joint("Z", *points[-1]).pin("Z").bar("Z", second)
        elif kind == "spring":
            truss = truss.spring(second, 4000)
        else:
            truss = truss.roller(
                second, track=rng.choice(["x", 45 * deg, -20 * deg]), settlement=rng.choice([0, -0.003])
            )
        truss = truss.misfit(truss.structure.members[-1].name, rng.choice([0, 0.002]))
        try:
            return truss.force(rng.choice(names), Fx=rng.randint(-9, 9), Fy=-12).solve()
        except ModelError:
            continue


def assert_agrees(diagram):
    result, steps = diagram.result, diagram.steps(kN_m)
    size = max(result.displacement(joint).size for joint in diagram.order) + 1e-3
    assert set(diagram.order) == {joint.name for joint in result.structure.joints}
    for joint in diagram.order:
        solved = pytest.approx((result.displacement(joint).x, result.displacement(joint).y), abs=1e-8 * size)
        assert diagram.displacement(joint) == solved
        assert (steps[f"u_x_{joint}"], steps[f"u_y_{joint}"]) == solved


@pytest.mark.parametrize("seed", range(60))
def test_diagram_and_steps_agree_with_the_solver(seed):
    result = random_truss(seed)
    assert_agrees(williot_diagram(result))
    held = williot_diagram(result, hold="AB")
    assert_agrees(held)
    assert held.theta == pytest.approx(result.member(held.held).rotation(0), abs=1e-9)


def warren():
    truss = Truss(1e4).joints(A=(0, 0), C=(4, 0), B=(8, 0), D=(2, 2), E=(6, 2))
    return truss.bars("AD", "AC", "DC", "DE", "CE", "CB", "EB").pin("A").roller("B").force("C", Fy=-10)


def test_any_bar_may_be_held():
    result = warren().solve()
    for member in result.structure.members:
        assert_agrees(williot_diagram(result, hold=member.name))


@pytest.mark.parametrize(("seed", "bar"), [(133, "BG"), (188, "AE"), (195, "BH")])
def test_a_held_bar_that_hangs_on_a_rigid_body(seed, bar):
    assert_agrees(williot_diagram(random_truss(seed), hold=bar))


def test_a_chain_links_the_pin_to_the_roller():
    truss = Truss(1e4).joints(A=(0, 0), D=(4, 2), B=(8, 4), C=(3, 4)).bars("AD", "DB", "CD", "AC", "BC")
    diagram = williot_diagram(truss.pin("A").roller("B").force("D", Fy=-6).solve())
    assert (diagram.order, diagram.held, diagram.theta) == (("A", "B", "C", "D"), None, 0)
    assert diagram.placements["B"].lines[1].bars == ("AD", "DB")


def test_a_span_hung_on_the_corrected_part():
    truss = warren().joints(F=(10, 2), G=(13, 0)).bars("EF", "BF", "FG").roller("G", track=20 * deg).force("G", Fx=3)
    diagram = williot_diagram(truss.solve())
    assert diagram.correction.after < len(diagram.order)
    assert_agrees(diagram)
    assert diagram.figure(kN_m).png()


def test_symbols():
    a, F, EA = sp.symbols("a F EA", positive=True)
    truss = Truss(EA).joints(A=(0, 0), B=(2 * a, 0), C=(a, a)).bars("AB", "AC", "BC").pin("A").roller("B")
    result = truss.force("C", Fy=-F).solve()
    diagram = williot_diagram(result, hold="CA")
    for found in (diagram.displacement("C").y, diagram.steps()["u_y_C"], result.displacement("C").y):
        assert sp.simplify(found + F * a * (sp.sqrt(2) + sp.S.Half) / EA) == 0


def test_unsuitable_trusses_are_refused_by_name():
    arch = Truss(1e4).joints(A=(0, 0), D=(0, 3), C=(4, 4), E=(8, 3), B=(8, 0), F=(1, 2), G=(7, 2))
    arch = arch.bars("AD", "AF", "DF", "DC", "FC", "BE", "BG", "EG", "EC", "GC").pin("A").pin("B").force("C", Fy=-5)
    with pytest.raises(ModelError, match="three-hinged"):
        williot_diagram(arch.solve())
    with pytest.raises(ModelError, match="With AD held"):
        williot_diagram(arch.solve(), hold="AD")
    with pytest.raises(ModelError, match="no member named"):
        williot_diagram(warren().solve(), hold="AB")
    with pytest.raises(ModelError, match="solved truss"):
        williot_diagram(warren())


def test_sizing_for_strain():
    result = sized_for_strain(warren(), 1e-3, compression=5e-4).solve()
    assert (result.elongation("AC"), result.elongation("DE")) == pytest.approx((0.004, -0.002))
    with pytest.raises(ModelError, match="indeterminate"):
        sized_for_strain(warren().bars("AE"), 1e-3)


def test_figures_have_no_faults():
    assert williot_diagram(warren().solve(), hold="AD").figure(kN_m).faults() == []
    assert williot_diagram(warren().solve()).figure(kN_m, count=3).faults() == []


def test_a_rigid_beam_on_a_heated_wire_and_a_spring():
    beam = Truss(RIGID).joints(A=(0, 0), B=(2, 0), C=(5, 0), H=(2, 3)).rigid("A", "B", "C").bars("HB").pin("H")
    heated = beam.pin("A").temperature("HB", alpha=1e-5, dT=40).solve()
    sprung = beam.roller("A", track="y").spring("A", 500).force("C", Fy=-2).solve()
    for result, drop in ((heated, 0.003), (sprung, 0.009)):
        assert_agrees(williot_diagram(result))
        assert (williot_diagram(result).displacement("C").y, result.steps()["u_y_C"]) == pytest.approx((-drop, -drop))
