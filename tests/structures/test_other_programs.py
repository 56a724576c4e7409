"""Cross-checks against PyCBA and anaStruct on seeded random models."""

import random

import numpy as np
import pytest
from pytest import approx

from mechlib import Beam, Frame, Truss


@pytest.mark.parametrize("seed", range(25))
def test_continuous_beam_against_pycba(seed):
    pycba = pytest.importorskip("pycba")
    rng = random.Random(seed)
    spans = [rng.uniform(2, 8) for _ in range(rng.randint(2, 5))]
    joints, stiffnesses = np.cumsum([0, *spans]), [rng.uniform(2e3, 2e4) for _ in spans]
    beam, restraints, loads = Beam(joints[-1], 1), [], []
    for x in joints:
        kind, k = rng.choice(["pin", "clamp", "spring"]), rng.uniform(1e3, 1e4)
        beam = beam.spring(x, k) if kind == "spring" else getattr(beam, kind)(x)
        restraints += {"pin": [-1, 0], "clamp": [-1, -1], "spring": [k, 0]}[kind]
    for index, span in enumerate(spans):
        start, w, P, M, a = joints[index], *(rng.uniform(1, 20) for _ in range(3)), rng.uniform(0.1, 0.9) * span
        beam = beam.stiffness(start, start + span, stiffnesses[index]).distributed(start, start + span, -w)
        beam = beam.force(start + a, -P).couple(start + a / 2, M)
        loads += [[index + 1, 1, w], [index + 1, 2, P, a], [index + 1, 4, M, a / 2]]
    theirs = pycba.BeamAnalysis(spans, stiffnesses, restraints, loads)
    theirs.analyze()
    result = beam.solve()
    ours = [value for x in joints for value in (result.deflection(x), result.slope(x))]
    assert ours == approx(list(theirs.beam_results.D), rel=1e-8, abs=1e-12)
    held = [value for it in result.reactions.values() for value in (it.force, it.moment)]
    assert [it for it, r in zip(held, restraints, strict=True) if r == -1] == approx(list(theirs.beam_results.R))


def random_layout(rng, count):
    """Each new joint is tied to the two before it, and sometimes to a third."""
    points = [(2.0 * (i // 2) + rng.randint(-4, 4) / 8, 3.0 * (i % 2) + rng.randint(-4, 4) / 8) for i in range(count)]
    links = [(0, 1)] + [(i - back, i) for i in range(2, count) for back in (1, 2)]
    return points, links + [(i - 3, i) for i in range(3, count) if rng.random() < 0.4]


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("rigid_joints", [False, True])
def test_truss_and_frame_against_anastruct(seed, rigid_joints):
    anastruct = pytest.importorskip("anastruct")
    rng = random.Random(seed)
    points, links = random_layout(rng, rng.randint(5, 10))
    model, theirs = Frame() if rigid_joints else Truss(), anastruct.SystemElements(invert_y_loads=False)
    for name, point in enumerate(points):
        model = model.joint(name, *point)
    for a, b in links:
        EA, EI = rng.uniform(1e4, 1e5), rng.uniform(1e3, 1e4)
        model = model.member(a, b, EA=EA, EI=EI) if rigid_joints else model.bar(a, b, EA=EA)
        theirs.add_element([points[a], points[b]], EA=EA, EI=EI, element_type="general" if rigid_joints else "truss")
    ids, last = [theirs.find_node_id(point) for point in points], len(points) - 1
    model = model.pin(0).roller(last)
    theirs.add_support_hinged(ids[0])
    theirs.add_support_roll(ids[last])
    for joint in rng.sample(range(1, last), 2):
        x, y = rng.uniform(-9, 9), rng.uniform(-9, 9)
        model = model.force(joint, Fx=x, Fy=y)
        theirs.point_load(ids[joint], Fx=x, Fy=-y)
    theirs.solve()
    result = model.solve()
    forces = [result.force(member.name) for member in model.structure.members]
    assert forces == approx([it["Nmax"] for it in theirs.get_element_results()], rel=1e-4, abs=1e-4)
    ours = [value for joint in range(last + 1) for it in [result.displacement(joint)] for value in (it.x, it.y)]
    moved = [theirs.get_node_displacements(it) for it in ids]
    assert ours == approx([value for it in moved for value in (it["ux"], it["uy"])], rel=1e-4, abs=1e-8)
