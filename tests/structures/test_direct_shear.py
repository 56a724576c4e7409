import pytest
import sympy as sp

from mechlib import ModelError, N_mm, Section
from mechlib.structures import bolted_joint, punching, shear_plane


@pytest.mark.parametrize("missing", ["force", "tau", "length", "width"])
def test_any_one_value_of_a_plane_is_found(missing):
    values = {"force": 36e3, "tau": 1.5, "length": 150, "width": 80}
    plane = shear_plane(planes=2, **values | {missing: None})
    assert (getattr(plane, missing), plane.steps(N_mm)[missing]) == pytest.approx((values[missing],) * 2)


def test_punching_in_symbols_and_with_a_built_up_outline():
    d, t, tau = sp.symbols("d t tau")
    round_punch = punching(d, thickness=t, tau=tau)
    assert (round_punch.force, round_punch.steps()["pressure"]) == (sp.pi * d * t * tau, 4 * t * tau / d)
    assert punching(20, thickness=t, tau=3).force == 60 * sp.pi * t
    tee = punching(Section.tee(60, 40, 10), force=4000, tau=5)
    assert (tee.perimeter, tee.thickness, tee.steps()["thickness"]) == pytest.approx((200, 4, 4))


def test_single_and_multiple_shear():
    lap = bolted_joint(10e3, diameter=10, thicknesses=[4, 5], edge_distance=25)
    assert (lap.tau, *lap.bearing, *lap.tear_out) == pytest.approx((127.324, 250, 200, 50, 40))
    pack = bolted_joint(40e3, diameter=10, thicknesses=[4] * 5, edge_distance=25)
    assert (pack.tau, *pack.bearing) == pytest.approx((127.324, 250, 500, 500, 500, 250))
    assert [pack.steps()[row.name] for row in pack.table().rows] == pytest.approx([row[1] for row in pack.table().rows])


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda: shear_plane(force=1, tau=2), "Leave out just one"),
        (lambda: punching(-3, force=1, tau=2), "diameter"),
        (lambda: punching(Section.profile(1, 1, 1), force=1, tau=2), "outline"),
        (lambda: bolted_joint(1, diameter=1, thicknesses=5), "each strip"),
        (lambda: bolted_joint(1, diameter=1, thicknesses=[1, 1], bolts=1.5), "whole number"),
        (lambda: bolted_joint(1, diameter=1, thicknesses=[1, 1]).tear_out, "edge_distance"),
    ],
)
def test_refusals(ask, words):
    with pytest.raises(ModelError, match=words):
        ask()
