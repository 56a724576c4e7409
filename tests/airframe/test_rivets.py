import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm
from mechlib.airframe import RivetedJoint, RivetGroup


@pytest.mark.parametrize("seed", range(10))
def test_rivet_forces_balance_the_load_and_the_steps_agree(seed):
    rng = np.random.default_rng(seed)
    points, areas = rng.uniform(-50, 50, (5, 2)), rng.uniform(1, 3, 5) if seed % 2 else None
    x, y, couple, *at = rng.uniform(-90, 90, 5)
    result = RivetGroup(points, areas).solve(Fx=x, Fy=y, through=at, couple=couple)
    forces = np.array(result.vectors)
    assert forces.sum(axis=0) == pytest.approx([x, y])
    assert points[:, 0] @ forces[:, 1] - points[:, 1] @ forces[:, 0] == pytest.approx(couple + at[0] * y - at[1] * x)
    assert result.steps(N_mm, tau=3, sigma_b=5)["t"] == pytest.approx(result.thickness(5, result.diameter(3)))


def test_symbols():
    P, a = sp.symbols("P a", positive=True)
    assert RivetGroup.grid(2, 1, 2 * a).solve(Fy=-P, through=(3 * a, 0)).sizes == (P, 2 * P)
    assert RivetedJoint(thickness=a, diameter=2 * a, sigma_t=P, tau=P).pitch == a * (2 + sp.pi)


@pytest.mark.parametrize(
    ("change", "mode"),
    [({}, "rivet shear"), ({"planes": 2}, "bearing"), ({"edge_distance": 2.5}, "shear-out"), ({"pitch": 7}, "tearing")],
)
def test_each_mode_can_govern(change, mode):
    data = {"thickness": 2, "diameter": 4, "pitch": 24, "sigma_t": 400, "tau": 300, "sigma_b": 700, "edge_distance": 8}
    joint = RivetedJoint(**data | change, tau_plate=240)
    assert joint.mode == mode
    assert joint.steps(N_mm)["eta"] == pytest.approx(joint.efficiency)


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: RivetedJoint(thickness=1, diameter=4, pitch=4, sigma_t=1, tau=1), "holes meet"),
        (lambda: RivetedJoint(thickness=1, diameter=4, rivets=1.5, sigma_t=1, tau=1), "whole number"),
        (lambda: RivetedJoint(thickness=1, diameter=4, edge_distance=8, sigma_t=1, tau=1), "tau_plate"),
        (lambda: RivetGroup([(0, 0)]).solve(Fy=1, through=(5, 0)), "One rivet"),
        (lambda: RivetGroup([(0, 0), (0, 0)]), "same place"),
    ],
)
def test_impossible_joints_are_named(mistake, words):
    with pytest.raises(ModelError, match=words):
        mistake()
