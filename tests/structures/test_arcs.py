"""Circular members against textbook formulas, chains of short chords, exact arithmetic and unit loads."""

import math
import random
from itertools import pairwise

import pytest
import sympy as sp

from mechlib import RIGID, Frame, ModelError, deg, kN_m
from mechlib.books.mechanics import Frame as BookFrame

R, EI, EA, P, p, w, x, beta, theta = sp.symbols("R EI EA P p w x beta theta")


def near(value, rel=1e-8):
    return pytest.approx(value, rel=rel, abs=1e-11)


def pinched(radius=R, stiffness=EI, **more):
    ring = Frame(stiffness, **more).joints(A=(0, -radius), B=(radius, 0), C=(0, radius), D=(-radius, 0))
    return ring.ring(*"ABCD").pin("A").roller("C", track="y")


def test_a_pinched_ring():
    result = pinched().force("C", Fy=-P).solve()
    assert result.member("AB").moment(0) == -P * R / sp.pi
    assert sp.expand(result.displacement("C").y + P * R**3 / EI * (sp.pi / 4 - 2 / sp.pi)) == 0
    widening = result.unit_load("B", "apart", relative_to="D")
    assert sp.expand(widening.value - P * R**3 / EI * (2 / sp.pi - sp.S.Half)) == 0
    assert sp.expand(widening.steps()["Delta"] - widening.value) == 0


def test_zeros_and_extremes_in_symbols():
    arch = Frame(EI).joints(A=(-R, 0), B=(R, 0)).arc("A", "B", centre=(0, 0), clockwise=True).pin("A").pin("B")
    moment = arch.force("AB", Fy=-P, at=sp.pi * R / 2).solve().member("AB").moment
    crossing = 2 * math.atan(2 / math.pi)
    assert [float(it / R) for it in moment.zeros()] == near([0, crossing, math.pi - crossing, math.pi])
    assert float(moment.min().value / (P * R)) == near(0.5 - math.hypot(0.5, 1 / math.pi))
    assert arch.curvature("AB", w).solve().member("AB").moment.extreme().at == sp.pi * R / 2


def test_pressure_only_stretches_a_ring():
    ring = pinched(EA=EA)
    for name in ("AB", "BC", "CD", "DA"):
        ring = ring.distributed(name, -p, direction="across")
    result = ring.solve()
    assert (result.force("BC"), result.member("BC").moment(R), result.displacement("B").x) == (p * R, 0, p * R**2 / EA)


def test_a_ring_balanced_by_shear_flow():
    ring = Frame(EI).joints(A=(0, -R), B=(0, R)).ring("A", "B").pin("B").roller("A", track="y").force("A", Fy=-P)
    for name, sense in (("AB", 1), ("BA", -1)):
        ring = ring.distributed(name, sense * P * sp.sin(x / R) / (sp.pi * R), direction="along")
    result = ring.solve()
    assert (result.reaction("B").y, abs(result.member("AB").moment(0) / (P * R))) == (0, 3 / (4 * sp.pi))


def test_arches_under_snow():
    arch = Frame(EI).joints(A=(-R, 0), B=(R, 0)).arc("A", "B", centre=(0, 0), clockwise=True).pin("A").pin("B")
    assert arch.distributed("AB", -w, projected=True).solve().reaction("A").x == 4 * w * R / (3 * sp.pi)
    three = Frame(7).joints(A=(-4, 0), C=(0, 2), B=(4, 0)).hinge("C").pin("A").pin("B")
    for name in ("AC", "CB"):
        three = three.arc(*name, centre=(0, -3), clockwise=True).distributed(name, -3, projected=True)
    assert three.solve().steps(kN_m)["R_x_A"] == near(3 * 8**2 / (8 * 2))


@pytest.mark.parametrize("shape", [{"centre": (0, 0)}, {"angle": beta}])
def test_an_arc_of_any_angle(shape):
    bar = Frame(EI).joints(A=(R, 0), B=(R * sp.cos(beta), R * sp.sin(beta))).arc("A", "B", **shape).clamp("B")
    moved = bar.force("A", Fx=P).solve().displacement("A").x
    assert sp.simplify(moved - P * R**3 * (2 * beta - sp.sin(2 * beta)) / (4 * EI)) == 0


def test_a_very_flat_arc_keeps_its_figures():
    flat = Frame(5).joints(A=(0, 0), B=(2, 0)).arc("A", "B", angle=1e-4).clamp("A").force("B", Fx=1).solve()
    assert flat.displacement("B").x == pytest.approx(8 / 15 * (2 * 1e-4 / 8) ** 2 * 2 / 5, rel=1e-6)


def random_arch(seed, number=float):
    rng = random.Random(seed)
    frame = Frame(number(900), EA=rng.choice([RIGID, 5000]), GA=rng.choice([RIGID, 3000]))
    frame = frame.joints(A=(0, 0), B=(0, 4), C=(4, 4), D=(4, 0)).member("C", "D")
    for name in ("AB", "BC"):
        frame = frame.arc(*name, angle=rng.choice([-270, -180, -90, 90]) * deg)
    frame = getattr(frame, rng.choice(["pin", "clamp"]))("A").clamp("D", settlement=0.01)
    frame = rng.choice([frame, frame.hinge("B"), frame.hinge("C", "BC", k=400), frame.hinge("B", "BC", k=400)])
    direction = rng.choice(["x", "y", "along", "across"])
    frame = frame.distributed("BC", -3, 2, direction=direction, projected=direction in "xy" and seed % 2)
    return frame.force("B", Fx=4).temperature("AB", alpha=1e-4, dT=5, top=3, height=0.2)


@pytest.mark.parametrize("seed", range(12))
def test_unit_loads_agree_with_the_solver(seed):
    result = random_arch(seed).force("AB", Fx=2, Fy=-5, at=1, local=seed % 3 == 0).couple("BC", 3, at=2).solve()
    for name, end in (("AB", "B"), ("BC", "C")):
        inner, last = result.displacement(name, at=2.5), result.displacement(name, at=result.member(name).length)
        assert result.unit_load(name, "up", at=2.5).value == near(inner.y)
        assert result.unit_load(name, "rotation", at=2.5).value == near(inner.rotation)
        assert (last.x, last.y) == near((result.displacement(end).x, result.displacement(end).y))
    work = result.unit_load("B", "right")
    assert work.steps(kN_m)["Delta"] == near(result.displacement("B").x)
    assert result.steps(kN_m)["R_y_A"] == near(result.reaction("A").y)


@pytest.mark.parametrize("seed", [2])
def test_symbols_agree_with_numbers(seed):
    exactly, roughly = (random_arch(seed, it).solve().reaction("D").moment for it in (sp.Integer, float))
    assert float(exactly) == near(roughly)


def test_against_a_chain_of_chords():
    count, radius, sweep = 120, 2, 200 * deg
    places = [(radius * math.cos(sweep * i / count), radius * math.sin(sweep * i / count)) for i in range(count + 1)]
    chain = Frame(900, EA=4000, GA=2000)
    arc = chain.joint(0, *places[0]).joint(count, *places[-1]).arc(0, count, centre=(0, 0), name="arc")
    for index, place in enumerate(places):
        chain = chain.joint(index, *place)
    for ends in pairwise(range(count + 1)):
        chain = chain.member(*ends, name=f"m{ends[0]}")

    def solved(frame, names):
        for name in names:
            frame = frame.distributed(name, -3, projected=True).distributed(name, 1, direction="x")
            frame = frame.distributed(name, 2, direction="along").strain(name, 0.001).curvature(name, 0.002)
        return frame.clamp(0).pin(count).solve()

    chords, curve = solved(chain, [f"m{i}" for i in range(count)]), solved(arc, ["arc"])
    assert curve.reaction(0).moment == near(chords.reaction(0).moment, 2e-3)
    assert curve.displacement("arc", at=radius * sweep / 3).y == near(chords.displacement(40).y, 2e-3)


def test_loads_are_read_back_and_stiffness_may_vary():
    bar = Frame(lambda s: 9 / (1 + s)).joints(A=(1, 0), B=(0, 1)).arc("A", "B", centre=(0, 0)).clamp("A")
    assert bar.couple("B", 9).solve().rotation("B") == near(math.pi / 2 + math.pi**2 / 8)
    fields = bar.distributed("AB", 2, direction="across").distributed("AB", 3, direction="along").solve().member("AB")
    assert (fields.load(0.3), fields.axial_load(0.3)) == near((2, 3))


def test_steps_write_arcs_in_their_angle():
    text = pinched(2, 100).force("C", Fy=-10).solve().steps(kN_m)._repr_markdown_()
    assert r"$0^\circ < \theta < 90^\circ$" in text
    assert r"$- 6.366 + 10\,\sin\theta$" in text


def test_a_centre_in_the_books_axes():
    bar = BookFrame(1).joints(A=(0, 0), B=(1, -1)).arc("A", "B", centre=(0, -1)).clamp("A").solve()
    assert bar.member("AB").length == near(math.pi / 2)


TWO = Frame(1).joints(A=(1, 0), B=(0, 1))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: TWO.arc("A", "B"), "either its centre"),
        (lambda: TWO.arc("A", "B", angle=90), "degrees"),
        (lambda: TWO.arc("A", "B", angle=0), "more than nothing"),
        (lambda: TWO.arc("A", "B", angle=-1, clockwise=True), "clockwise already"),
        (lambda: TWO.arc("A", "B", centre=(0.1, 0)).structure, "not on one circle"),
        (lambda: TWO.member("A", "B").arc("A", "A", centre=(0, 0)).structure, "same point"),
        (lambda: TWO.joint("C", -1, 0).ring("A", "C", "B").structure, "anticlockwise order"),
        (lambda: TWO.ring("A", "B").pin("A").solve(), "mechanism"),
        (lambda: TWO.arc("A", "B", angle=1).clamp("A").force("AB", Fy=1, at=9).solve(), "outside member"),
    ],
)
def test_impossible_arcs(build, words):
    with pytest.raises(ModelError, match=words):
        build()
