import math
import random

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import RIGID, Bar, CompoundBar, ModelError, N_mm, RigidBeam, Shaft, ThinWalled, Truss, kN_m
from mechlib.books.mechanics import bars as book

L, a, F, q, EA, E, G, d, x, k = sp.symbols("L a F q EA E G d x k", positive=True)


def same(first, second):
    return sp.simplify(first - second) == 0


def random_bar(seed, number=float, kind=Bar):
    """Every feature at once, in whole numbers so that it can be solved exactly too."""
    rng = random.Random(seed)

    def span():
        return map(number, sorted(rng.sample(range(9), 2)))

    bar = kind(number(8), rng.randint(100, 900)).stiffness(*span(), rng.randint(100, 900))
    first, second, third = rng.sample(range(9), 3)
    bar = bar.clamp(first)
    if rng.random() < 0.7:
        moved = {"settlement" if kind is Bar else "rotation": number(rng.randint(-3, 3)) / 100}
        bar = bar.clamp(second, **moved) if rng.random() < 0.5 else bar.spring(second, 200, **moved).spring(second, 50)
    if rng.random() < 0.4:
        bar = bar.spring(third, 90).parallel("sleeve", *span(), 300, misfit=number(1) / 50)
    point_load, spread_load = (Bar.force, Bar.distributed) if kind is Bar else (kind.torque, kind.distributed_torque)
    bar = point_load(bar, rng.randint(0, 8), rng.randint(-9, 9)).misfit(*span(), number(1) / 20)
    return spread_load(bar, *span(), rng.randint(-5, 5), rng.choice([None, 3]))


def by_small_springs(bar, cells=800):
    """Displacements from a chain of short springs: a second method, which knows nothing of the solver."""
    h = bar.length / cells
    middles, K, f = h * (np.arange(cells) + 0.5), np.zeros((cells + 1, cells + 1)), np.zeros(cells + 1)
    stiffness, spread, strain = np.zeros((3, cells))

    def link(i, j, k, free):
        K[np.ix_([i, j], [i, j])] += k * np.array([[1, -1], [-1, 1]])
        f[[i, j]] += k * free * np.array([-1, 1])

    for start, end, section in bar.pieces:
        stiffness[(middles > start) & (middles < end)] = section.stiffness
    for load in bar.loads:
        if hasattr(load, "at"):
            f[round(load.at / h)] += load.size
        else:
            sizes = [load.size, load.size if getattr(load, "end_size", None) is None else load.end_size]
            target = strain if hasattr(load, "kind") else spread
            target += np.interp(middles, [load.start, load.end], sizes, left=0, right=0)
    for i in range(cells):
        link(i, i + 1, stiffness[i] / h, strain[i] * h)
        f[i : i + 2] += spread[i] * h / 2
    for it in bar.parallels:
        link(round(it.start / h), round(it.end / h), it.section.stiffness / (it.end - it.start), it.free)
    for at, spring, movement in bar.supports:
        i, spring = round(at / h), min(spring, 1e13)
        K[i, i] += spring
        f[i] += spring * movement
    return np.linalg.solve(K, f)[:: cells // 8]


@pytest.mark.parametrize("seed", range(20))
def test_random_bars_match_a_chain_of_springs(seed):
    bar = random_bar(seed)
    assert bar.solve().displacement(range(9)) == approx(by_small_springs(bar, 400), abs=2e-5)


@pytest.mark.parametrize("seed", range(5))
def test_numbers_and_symbols_agree_and_a_shaft_is_the_same_equation(seed):
    floats, exact = random_bar(seed).solve(), random_bar(seed, sp.Integer).solve()
    shaft = random_bar(seed, kind=Shaft).solve()
    for at in (0, 2.5, 8):
        assert exact.displacement(at).is_Rational
        assert float(exact.displacement(at)) == approx(floats.displacement(at), abs=1e-12)
        assert (shaft.rotation(at), shaft.torque(at)) == approx((floats.displacement(at), floats.normal(at)))
    assert exact.steps()["u_B"] == exact.displacement(exact.model.points["B"])


@pytest.mark.parametrize("seed", range(20))
def test_steps_reach_the_solvers_answers(seed):
    result = random_bar(seed).solve()
    steps = result.steps(kN_m)
    for name, at in result.model.points.items():
        assert steps[f"u_{name}"] == approx(result.displacement(at), abs=1e-10)
        if at in result.reactions:
            assert steps[f"R_{name}"] == approx(result.reaction(at).force, abs=1e-8)


def test_taper():
    cone = Bar(L, E=E, diameter=(2 * d, d)).clamp(0).force(L, F).solve()
    assert same(cone.elongation(), 2 * F * L / (sp.pi * E * d**2))
    assert same(cone.stress(L / 2), 16 * F / (9 * sp.pi * d**2))
    plate = Bar(2, E=10, area=(3, 1)).clamp(0).force(2, 5).solve()
    assert plate.elongation() == approx(math.log(3) / 2)
    assert plate.steps()["sigma_B_AB"] == approx(5)
    shaft = Shaft(L, G=G, diameter=(d, 2 * d)).clamp(0).torque(L, F).solve()
    assert same(shaft.twist(), 28 * F * L / (3 * sp.pi * G * d**4))


def test_cone_hanging_by_its_own_weight():
    def area(x):
        return (1 - x / 3) ** 2

    result = Bar(3, E=100, area=area).clamp(0).distributed(0, 3, lambda x: 2 * area(x)).solve()
    assert (result.elongation(), result.stress(0)) == approx((2 * 9 / 600, 2))
    assert result.steps()["u_B"] == approx(0.03)


def test_tapered_bar_between_walls_under_a_sine_load():
    bar = Bar(2, EA=(300, 100)).clamp(0).clamp(2).distributed(0, 2, math.sin)
    result = bar.temperature(0, 1, alpha=1e-3, dT=lambda x: 5 * x).solve()
    assert result.steps()["R_C"] == approx(result.reaction(2).force)
    exact = Bar(L, EA).clamp(0).clamp(L).distributed(0, L, q * sp.sin(sp.pi * x / L)).solve()
    assert same(exact.displacement(x), q * L**2 * sp.sin(sp.pi * x / L) / (sp.pi**2 * EA))
    assert same(exact.steps()["R_A"], -q * L / sp.pi)


def test_temperature_gap_spring_and_rigid_part():
    heated = Bar(1000, E=200e3, area=50).clamp(0).temperature(0, 1000, alpha=1e-5, dT=100)
    assert heated.solve().stress(500) == 0
    assert heated.clamp(1000, settlement=0.4).solve().stress(500) == approx(-120)
    assert same(Bar(L, EA).clamp(0).spring(L, k).force(L, F).solve().displacement(L), F / (k + EA / L))
    assert same(Bar(L, EA).clamp(0).clamp(L).force(a, F).solve().steps()["R_C"], -F * a / L)
    partly_rigid = Bar(2, 10).stiffness(0, 1, RIGID).clamp(0).clamp(1).force(2, 5).force(0.5, 2).solve()
    assert partly_rigid.steps()["u_D"] == approx(0.5)


def test_bolt_in_a_sleeve_matches_the_compound_bar():
    sleeve = Bar(200, E=70e3, area=600).clamp(0).temperature(0, 200, alpha=23e-6, dT=30)
    result = sleeve.parallel("bolt", 0, 200, E=210e3, area=150, misfit=-0.3, alpha=12e-6, dT=30).solve()
    pair = CompoundBar().part("sleeve", area=600, E=70e3, alpha=23e-6)
    pair = pair.part("bolt", area=150, E=210e3, alpha=12e-6, misfit=-0.3 / 200).solve(dT=30)
    assert (result.parallel("bolt").stress, result.stress(0)) == approx((pair.stress("bolt"), pair.stress("sleeve")))
    assert pair.steps()["sigma_2"] == approx(pair.stress("bolt"))  # The steps use the closed form.
    assert result.steps(N_mm)["X_1"] == approx(pair.force("bolt"))


def test_limits_of_a_bar():
    result = Bar(2000, E=200e3, area=100).clamp(0).force(1000, -30e3).force(2000, 10e3).solve()
    assert result.load_factor(tension=150, compression=100) == approx(0.5)
    assert result.load_factor(tension=150) == approx(1.5)
    assert result.least_area(stress=100, displacement=0.25) == approx(400)
    assert Bar(L, E=E, area=a).clamp(0).force(L, F).solve().least_area(stress=k) == F / k


def test_limits_of_a_shaft():
    def solved(diameter, bore=0):
        return Shaft(1000, G=80e3, diameter=diameter, bore=bore).clamp(0).torque(1000, -2e6).solve()

    size = solved(10, 5).least_diameter(stress=60, twist_rate=1e-5)
    assert solved(size, size / 2).twist_rate(0) == approx(-1e-5)
    assert solved(size, size / 2).load_factor(stress=60) > 1
    assert solved(70, solved(70).greatest_bore(stress=60)).stress(0) == approx(-60)
    assert solved(60, 30).stress_at(1000, radius=15) == approx(solved(60, 30).stress(0) / 2)
    exact = Shaft(L, G=G, diameter=d).clamp(0).torque(L, F).solve().least_diameter(stress=k)
    assert same(exact**3, 16 * F / (sp.pi * k))
    with pytest.raises(ModelError, match="no material at radius 10"):
        solved(60, 30).stress_at(0, radius=10)
    with pytest.raises(ModelError, match="Even a solid shaft"):
        solved(20).greatest_bore(stress=60)


def test_shaft_sections_and_a_core_in_a_tube():
    box = ThinWalled.box(100, 50, 2, G=26e3)
    shaft = Shaft(2000, G=80e3, diameter=30).stiffness(1000, 2000, section=box).clamp(0).torque(2000, 1e5).solve()
    assert shaft.stress(1500) == approx(1e5 / (2 * 5000 * 2))
    assert shaft.twist(1000, 2000) == approx(1000 * box.twist(1e5).twist_rate)
    assert shaft.steps(N_mm)["theta_C"] == approx(shaft.twist())
    tube = book.Shaft(L, G=G, diameter=2 * d, bore=d).parallel("core", 0, L, diameter=d).clamp(0).torque(L, F).solve()
    assert tube.parallel("core").torque == F / 16 == tube.steps()["X_1"]


@pytest.mark.parametrize("kind, down", [(RigidBeam, -1), (book.RigidBeam, 1)])
@pytest.mark.parametrize("pinned", [False, True])
def test_rigid_beam_matches_a_truss(kind, down, pinned):
    beam = kind(6).rod(1, 2, 900, misfit=0.01).rod(3, 3, E=100, area=5).post(6, 1, 400, alpha=1e-3, dT=4)
    truss = Truss().joints(A=(0, 0), B=(1, 0), C=(3, 0), D=(4, 0), E=(6, 0), P=(1, 2), Q=(3, 3), R=(6, -1))
    truss = truss.rigid(*"ABCDE").bars("BP", EA=900).bars("CQ", EA=500).bars("ER", EA=400).pin("P").pin("Q").pin("R")
    truss = truss.misfit("BP", 0.01).temperature("ER", alpha=1e-3, dT=4).force("D", Fy=-20)
    truss = (truss.pin("A", settlement=-0.02) if pinned else truss.roller("A", track="y")).solve()
    result = (beam.pin(0, settlement=0.02 * down) if pinned else beam).force(4, 20 * down).solve()
    forces = [truss.force(name) for name in ("BP", "CQ", "ER")]
    assert list(result.forces.values()) == approx(forces)
    assert [result.steps(kN_m)[f"N_{i}"] for i in (1, 2, 3)] == approx(forces)
    assert result.deflection(6) * -down == approx(truss.displacement("E").y)
    assert result.stress(2) == approx(forces[1] / 5)


def test_rigid_beam_by_statics_and_kept_level():
    result = book.RigidBeam(L).wire(0, a, EA).wire(L, a, k).force(L / 3, F).distributed(0, L, q).solve()
    assert same(result.steps()["phi"], result.rotation)
    assert sp.solve(result.rotation.subs(q, 0), k) == [EA / 2]
    level = RigidBeam(2).guide().wire(0, 1, 300).wire(2, 2, 200).force(1, -8).solve()
    assert level.forces == approx({"1": 6, "2": 2})
    assert level.steps()["N_2"] == approx(2)


def test_section_forces_follow_their_definitions():
    # A pull on the fibre at (y, z) is a stress there, so its moments are y N and z N.
    pulled = book.section_forces(((4, 2, 3), (10, 0, 0)))
    assert (pulled.M_y, pulled.M_z, pulled.M_t) == (20, 30, 0)
    cranked = book.section_forces(((L, a, 0), (0, 0, F)), ((L, 0, d), (0, q, 0)))
    assert (cranked.M_z, cranked.M_y, cranked.M_t) == (-F * L, -q * L, F * a - d * q)
    assert all(cranked.steps()[name] == getattr(cranked, name) for name in ("N", "V_y", "V_z", "M_t", "M_y", "M_z"))


def test_standard_figures_are_clean():
    shaft = book.Shaft.stepped([900, 600], G=80e3, diameter=[50, (50, 30)]).clamp(0).torque(900, 2e6).torque(1500, -5e5)
    bar = Bar(4, 900).clamp(0).spring(4, 100).distributed(0, 2, 5).force(3, -8)
    hung = book.RigidBeam(4).pin(0).wire(2, 2, 9e3).post(4, 1, 5e3).force(3, 20)
    for model, units in ((shaft, N_mm), (bar, kN_m), (hung, kN_m)):
        assert model.solve().figure(units).faults() == []


@pytest.mark.parametrize(
    "attempt, cause",
    [
        (lambda: Bar(1), "needs EA"),
        (lambda: Bar(1, 5, area=2), "EA and area were both given"),
        (lambda: Bar(1, area=2), "needs E"),
        (lambda: Bar(1, E=1, area=-2), "area must be greater than zero"),
        (lambda: Bar(1, E=1, area=2, bore=1), "bore needs the outer diameter"),
        (lambda: Bar(1, 5).force(1, 2).solve(), "bar has no supports"),
        (lambda: Bar(1, 5).force(2, 2), "off the bar"),
        (lambda: Bar(L, 5).force(2 * L, 2), "off the bar"),
        (lambda: Bar(2, 5).distributed(1, 1, 2), "must end beyond its start"),
        (lambda: Bar(1, 5).clamp(0).solve().stress, "Give E and the area"),
        (lambda: Bar(1, RIGID, E=5).clamp(0).solve().stress, "Give E and the area"),
        (lambda: Bar(1, 5).clamp(0).solve().reaction(1), "no support at x = 1"),
        (lambda: Bar(1, 5).clamp(0).solve().parallel("bolt"), "no parallel member"),
        (lambda: Bar(1, 5).parallel("bolt", 0, 1, 5, dT=9), "needs alpha"),
        (lambda: Bar(1, 5).clamp(0).misfit(0, 1, 1).solve().load_factor(displacement=1), "in proportion"),
        (lambda: Bar(1, E=1, area=1).clamp(0).force(1, 1).solve().load_factor(compression=1), "no bound"),
        (lambda: Bar(1, E=1, area=(2, 1)).clamp(0).force(1, 1).solve().least_area(stress=1), "Only a uniform"),
        (lambda: Bar(1, E=1, diameter=(1, 0)).clamp(0).force(1, 1).solve(), "without limit"),
        (lambda: Bar.stepped([1, 2], EA=[1, 2, 3]), "2 lengths, but 3 values"),
        (lambda: Shaft(1, G=1, diameter=4, bore=4), "bore, 4.0, must be less"),
        (lambda: Shaft(1, G=1, diameter=(4, 1), bore=2).clamp(0).torque(1, 1).solve(), "must be less"),
        (lambda: Shaft(1, G=1, section=3), "must be a ThinWalled"),
        (lambda: Shaft(1, section=ThinWalled.box(9, 9, 1)), "G"),
        (lambda: Shaft(1, 5).clamp(0).torque(1, 1).solve().load_factor(tension=1), "no limit of a shaft"),
        (lambda: RigidBeam(2).wire(0, 1, 5).force(1, -1).solve(), "mechanism"),
        (lambda: RigidBeam(2).wire(0, 1, 5).wire(1, 1, 5).force(2, -1).solve(), "Wire 1 would have to push"),
        (lambda: book.section_forces((1, 2, 3)), "A load is"),
    ],
)
def test_impossible_input_names_its_cause(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
