"""Each truss is in kN and mm. Every displacement is checked twice: from the solver, and from the diagram."""

from math import sqrt

import pytest

from mechlib import Truss, deg
from mechlib.structures import sized_for_strain, williot_diagram
from tests.cases.reference import verify

either_way = pytest.mark.parametrize("read", [lambda result: result, williot_diagram], ids=["solver", "diagram"])


def truss(EA, **metres):
    return Truss(EA).joints(**{name: (1000 * x, 1000 * y) for name, (x, y) in metres.items()})


def components(letter, find, joints):
    return {f"{letter}{axis}_{joint}": getattr(find(joint), axis) for joint in joints for axis in "xy"}


@either_way
def test_two_fixed_joints(read):
    model = truss(40e3, A=(0, 2), B=(0, 0), C=(2, 2), D=(2, 0), E=(4, 0)).bars("AC", "BD", "CD", "DE")
    result = model.bars("BC", "CE", EA=20e3 * sqrt(2)).pin("A").pin("B").force("E", Fy=-10).solve()
    moves = components("u", read(result).displacement, "CDE")
    verify("m07-ex7.2-2", N_AC=result.force("AC"), N_BC=result.force("BC"), dl_CE=result.elongation("CE"), **moves)


@either_way
def test_one_bar_on_a_roller(read):
    result = truss(43e3, A=(2, 0), B=(0, 4)).bars("AB").pin("A").roller("B", track="y").force("B", Fy=-50).solve()
    verify("m07-ex7.2-4", N_AB=result.force("AB"), dl_AB=result.elongation("AB"), uy_B=read(result).displacement("B").y)


@either_way
def test_straight_chain(read):
    model = truss(24e3 * sqrt(5), A=(0, 0), D=(4, 2), B=(8, 4), C=(3, 4)).bars("AD", "DB", "CD")
    result = model.bars("AC", "BC", EA=60e3).pin("A").roller("B").force("D", Fy=-60).solve()
    forces = {f"N_{bar}": result.force(bar) for bar in ("AD", "DB", "CD", "AC")}
    verify("m07-ex7.2-5", **forces, dl_AC=result.elongation("AC"), **components("u", read(result).displacement, "BCD"))


@either_way
def test_settlement(read):
    model = truss(1, A=(0, 0), C=(3, 0), B=(6, 0), D=(0, 3), E=(3, 3), G=(6, 3))
    model = model.bars("AC", "CB", "DE", "EG", "AD", "CE", "BG", "AE", "EB")
    result = model.pin("A").roller("B", settlement=-200).solve()
    theta = williot_diagram(result, hold="AC").theta
    verify("m07-ex7.2-7", theta=theta, **components("u", read(result).displacement, "CDEG"))


@either_way
def test_williot_mohr(read):
    model = truss(1, A=(0, 0), C=(3, 0), B=(6, 0), D=(1.5, 1.5), E=(4.5, 1.5))
    model = model.bars("AD", "AC", "DC", "DE", "CE", "CB", "EB").pin("A").roller("B").force("E", Fy=-1)
    result = sized_for_strain(model, 1 / 1500).solve()
    diagram = williot_diagram(result, hold="AD")
    stages = components("w", diagram.point, "DCEB") | components("m", diagram.mohr_point, "BE")
    verify("m07-ex7.3-1", theta=diagram.theta, **stages, **components("u", read(result).displacement, "BCDE"))


@either_way
def test_rigid_member_and_inclined_roller(read):
    model = truss(1, A=(0, 0), C=(2, 2), D=(4, 4), G=(6, 2), E=(8, 4), B=(10, 2)).rigid("A", "C", "D")
    model = model.bars("CG", "GB", "DG", "GE", "EB", "DE").pin("A").roller("B", track=45 * deg).force("G", Fy=-1)
    result = sized_for_strain(model, 1e-3).solve()
    diagram = williot_diagram(result)
    moves = components("u", read(result).displacement, "BCDEG")
    verify("m07-ex7.3-2", theta=diagram.theta, **components("w", diagram.point, "GEB"), **moves)
