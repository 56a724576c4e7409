"""Laws that every solution obeys, on seeded random models."""

import math
import random

import numpy as np
import pytest
import sympy as sp

from mechlib import RIGID, Beam, Frame
from tests.structures.random_models import (
    MEMBERS,
    POINTS,
    beam_loads,
    build,
    frame_calls,
    random_beam,
    random_frame,
)

SEEDS = range(25)
PLACES = np.arange(0.25, 12, 0.5)


def assert_same(first, second, floor=1e-12):
    first, second = np.array(first, dtype=float), np.array(second, dtype=float)
    np.testing.assert_allclose(first, second, rtol=0, atol=1e-8 * np.abs(second).max() + floor)


def movements(result, joints=POINTS):
    return [(result.displacement(joint).x, result.displacement(joint).y) for joint in joints]


@pytest.mark.parametrize("seed", SEEDS)
def test_beam_is_in_equilibrium_and_meets_its_supports(seed):
    beam, loads = random_beam(seed)
    result = build(beam, loads).solve()
    (_, (at, force), _), (_, (_, couple), _), (_, (a, b, p, q), _), _ = loads
    forces = [(at, force), (a + (b - a) / 3, p * (b - a) / 2), (b - (b - a) / 3, q * (b - a) / 2)]
    forces += [(x, reaction.force) for x, reaction in result.reactions.items()]
    couples = couple + sum(reaction.moment for reaction in result.reactions.values())
    assert_same([sum(f for _, f in forces), sum(x * f for x, f in forces) + couples], [0, 0], 1e-8)
    for x, kind, restraints in beam.supports:
        for direction, k, _ in restraints:
            moved = result.deflection(x, "left") if direction[1] else result.rotation(x, "left")
            reaction = result.reaction(x).force if direction[1] else result.reaction(x).moment
            assert_same([moved], [-reaction / k], 1e-11), kind
    for x in range(1, 12):
        assert_same([result.deflection(x, "left")], [result.deflection(x)], 1e-11)
        if all(hinge.at != x for hinge in beam.hinges):
            assert abs(result.gap(x)) < 1e-11


def transformed(beam, loads, *, mirror=False, length=1.0, force=1.0):
    """The same beam turned end for end, or in other units."""

    def x(at):
        return length * (12 - at if mirror else at)

    def times(stiffness, factor):
        return stiffness if stiffness == RIGID else stiffness * factor

    other, flip = Beam(12 * length, beam.EI * force * length**2, GA=times(beam.GA, force)), -1 if mirror else 1
    for at, kind, (restraint, *_) in beam.supports:
        k = restraint.stiffness * force * (length if kind == "rotational_spring" else 1 / length)
        other = getattr(other, kind)(x(at), *[k] * ("spring" in kind))
    for at, k in beam.hinges:
        other = other.hinge(x(at), k=k * force * length)
    for start, end, EI, *_ in beam.stretches:
        other = other.stiffness(*[x(start), x(end)][::flip], times(EI, force * length**2))
    (_, (at, size), _), (_, (place, couple), side), (_, (a, b, p, q), _), (_, (c, d, kappa), _) = loads
    side = ["left", "right"][::flip][side["side"] == "right"]
    other = other.force(x(at), size * force).couple(x(place), flip * couple * force * length, side=side)
    other = other.distributed(*[x(a), x(b)][::flip], *[p * force / length, q * force / length][::flip])
    return other.curvature(*[x(c), x(d)][::flip], kappa / length)


@pytest.mark.parametrize("seed", SEEDS)
def test_mirrored_beam(seed):
    beam, loads = random_beam(seed)
    result, mirrored = build(beam, loads).solve(), transformed(beam, loads, mirror=True).solve()
    assert_same(mirrored.deflection(12 - PLACES), result.deflection(PLACES))
    assert_same(mirrored.moment(12 - PLACES), result.moment(PLACES))
    assert_same(mirrored.shear(12 - PLACES), -result.shear(PLACES))


@pytest.mark.parametrize("seed", SEEDS)
def test_beam_in_other_units(seed):
    beam, loads = random_beam(seed)
    length, force = (10.0 ** random.Random(seed + shift).randint(-9, 9) * 0.3 for shift in (0, 99))
    result, scaled = build(beam, loads).solve(), transformed(beam, loads, length=length, force=force).solve()
    assert_same(scaled.deflection(PLACES * length) / length, result.deflection(PLACES))
    assert_same(scaled.moment(PLACES * length) / (force * length), result.moment(PLACES))
    assert_same([scaled.moment.max().at / length], [result.moment.max().at])


@pytest.mark.parametrize("seed", SEEDS)
def test_beam_superposition_and_reciprocity(seed):
    beam, loads = random_beam(seed)
    parts = [build(beam, [load]).solve().deflection(PLACES) for load in loads]
    assert_same(sum(parts), build(beam, loads).solve().deflection(PLACES))
    a, b = random.Random(seed).sample([*PLACES], 2)
    assert_same([beam.force(a, 1).solve().rotation(b)], [beam.couple(b, 1).solve().deflection(a)])


@pytest.mark.parametrize("seed", SEEDS)
def test_beam_extremes_bound_dense_samples_and_shares_add_up(seed):
    beam, _ = random_beam(seed)
    result = build(beam, beam_loads(random.Random(seed))[:3]).solve()
    for field in (result.shear, result.moment, result.slope, result.deflection):
        positions, values = field.sample(6000)
        size = np.abs(values).max() + 1e-15
        assert -1e-10 < (field.max().value - values.max()) / size < 1e-4
        assert -1e-10 < (values.min() - field.min().value) / size < 1e-4
        assert abs(np.trapezoid(values, positions) - field.integral()) < 1e-4 * size
    assert_same([result.shares(5.5).total], [result.deflection(5.5)])
    assert_same([result.shares(5.5, "rotation").total], [result.rotation(5.5)])


@pytest.mark.parametrize("seed", range(15))
def test_beam_with_symbols_agrees_with_numbers(seed):
    beam, loads = random_beam(seed)
    a, P = sp.symbols("a P")
    numeric, exact = build(beam, loads).solve(), transformed(beam, loads, length=a, force=P).solve()
    for at in (1, 5, 10):
        assert_same([exact.deflection(at * a) / a], [numeric.deflection(at)])
        assert_same([exact.moment(at * a) / (P * a)], [numeric.moment(at)])


@pytest.mark.parametrize("seed", SEEDS)
def test_frame_joints_balance_and_members_fit(seed):
    frame, loads = random_frame(seed)
    result = build(frame, [loads[0], *loads[3:]]).solve()
    (_, (loaded,), force) = loads[0]
    balance = {joint: np.zeros(3) for joint in POINTS}
    balance[loaded] += (force["Fx"], force["Fy"], 0)
    for joint, reaction in result.reactions.items():
        balance[joint] += (reaction.x, reaction.y, reaction.moment)
    for name in MEMBERS:
        fields = result.member(name)
        cos, sin = np.subtract(POINTS[name[1]], POINTS[name[0]]) / fields.length
        for joint, at, sign in ((name[0], 0, 1), (name[1], fields.length, -1)):
            N, V = fields.normal(at), fields.shear(at)
            balance[joint] += sign * np.array([N * cos + V * sin, N * sin - V * cos, fields.moment(at)])
            end = result.displacement(name, at=at)
            assert_same([(end.x, end.y)], movements(result, [joint]), 1e-11)
    assert np.abs([*balance.values()]).max() < 1e-8


@pytest.mark.parametrize("seed", SEEDS)
def test_frame_renumbered_turned_and_rescaled(seed):
    _, loads = random_frame(seed)
    loads = [("distributed", ("BC", -4, 2), {"direction": "across"}), loads[2], *loads[4:]]
    rng = random.Random(seed)
    calls = [it for it in frame_calls(rng) if it[0] in ("member", "bar", "hinge")]
    calls += [("pin", ("A",), {}), ("clamp", ("E",), {}), *loads[:2]]
    angle, unit = rng.uniform(0, 6), 10.0 ** rng.randint(-6, 6)
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    sizes = {"EI": unit**2, "k": unit, "at": unit}
    other = Frame().joints(**{name: turn @ POINTS[name] * unit + 7 * unit for name in rng.sample([*POINTS], 6)})
    for name, arguments, options in rng.sample(calls, len(calls)):
        factor = {"distributed": 1 / unit, "couple": unit}.get(name)
        arguments = [it if isinstance(it, str) else it * factor for it in arguments]
        other = getattr(other, name)(*arguments, **{k: v * sizes[k] if k in sizes else v for k, v in options.items()})
    result, moved = build(Frame().joints(**POINTS), calls).solve(), other.solve()
    assert_same(np.array(movements(moved)) @ turn / unit, movements(result))
    assert_same([moved.member(it).normal(0) for it in MEMBERS], [result.member(it).normal(0) for it in MEMBERS])
    assert_same([moved.member(it).moment(0) / unit for it in MEMBERS], [result.member(it).moment(0) for it in MEMBERS])


@pytest.mark.parametrize("seed", SEEDS)
def test_frame_shares_add_up(seed):
    frame, loads = random_frame(seed)
    result = build(frame, loads).solve()
    inside = result.displacement("BC", at=1.5)
    found = [result.shares("C", "x"), result.shares("BC", "y", at=1.5), result.shares("BC", "rotation", at=1.5)]
    assert_same([it.total for it in found], [result.displacement("C").x, inside.y, inside.rotation])


@pytest.mark.parametrize("seed", range(12))
def test_rigid_is_the_limit_of_stiff_and_exact_agrees_with_floats(seed):
    def solved(stiff=lambda name: RIGID, wrap=lambda it: it):
        calls = [it for it in frame_calls(random.Random(seed)) if it[0] in ("member", "bar", "hinge")]
        calls = [
            (f, given, {k: stiff(k) if v == RIGID else v for k, v in options.items()}) for f, given, options in calls
        ]
        frame = build(Frame().joints(**POINTS), calls).pin("A").clamp("E")
        return (
            frame.force("C", Fx=wrap(5), Fy=-3).distributed("BC", -2, direction="along").distributed("CD", -1).solve()
        )

    def values(result):
        return [f(1) for name in MEMBERS for f in (result.member(name).normal, result.member(name).moment)]

    stiff = solved(lambda name: {"EI": sp.Integer(10) ** 20, "EA": sp.Integer(10) ** 40}.get(name, RIGID))
    for other in (stiff, solved(wrap=sp.Integer)):
        assert_same(values(other), values(solved()))
        assert_same(movements(other), movements(solved()))
