import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, ModelError, N_mm, Section
from mechlib.structures import Seam

CUT = Section.rectangle(100, 200).shear(7).at(0)
OVERHANG = Beam(6000, 1).pin(0).roller(4000).distributed(0, 6000, -4).force(1000, -5e3).solve()


def test_connectors_take_equal_steps_in_moment():
    layout = Seam(OVERHANG.shear, CUT).connectors(5000, rows=2)
    assert len(layout.runs) == 3
    for run in layout.runs:
        moments = OVERHANG.moment(run.edges)
        assert abs(np.diff(moments)) * 1.5 / 200 == pytest.approx(2 * run.each)
        assert OVERHANG.moment(run.positions) == pytest.approx((moments[1:] + moments[:-1]) / 2)
        assert round(run.each, 6) <= 5000 < run.force / (2 * (run.per_row - 1))
    assert (layout.steps(N_mm)["n"], layout.steps()["F_2"]) == pytest.approx((layout.count, layout.runs[1].each))
    assert layout.figure(N_mm).faults() == []


def test_no_connector_is_needed_where_there_is_no_shear():
    V = Beam(3000, 1).pin(0).roller(3000).force(1000, -2e3).force(2000, -2e3).solve().shear
    layout = Seam(V, 0.0075).connectors(5000)
    assert layout.count == 6
    assert np.concatenate([run.positions for run in layout.runs]) * 6 == pytest.approx(
        [1e3, 3e3, 5e3, 13e3, 15e3, 17e3]
    )


def test_stretches_above_a_limit_come_in_order():
    seam = Seam(OVERHANG.shear, CUT)
    found = seam.exceeding(0.45)
    assert np.ravel(found) == pytest.approx([0, 937.5, 2687.5, 4000, 4000, 4500])
    assert seam.exceeding(5) == []
    assert seam.steps()["tau_max"] == pytest.approx(abs(seam.stress.extreme().value))


def test_symbols_in_the_beam_or_in_the_section():
    q, L, b, h = sp.symbols("q L b h", positive=True)
    cut = Section.rectangle(b, h).shear(1).at(0)
    seam = Seam(Beam(L, 1).pin(0).roller(L).distributed(0, L, -q).solve().shear, cut)
    assert seam.force(0, L / 2) == 3 * q * L**2 / (16 * h)
    assert seam.exceeding(3 * q * L / (8 * b * h)) == [(0, L / 4), (3 * L / 4, L)]
    assert Seam(OVERHANG.shear, cut).stress(0) == 14625 / (b * h)


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda: Seam(OVERHANG, CUT), "result.shear"),
        (lambda: Seam(OVERHANG.shear, Section.circle(radius=1).shear(0).at(0)), "force of zero"),
        (lambda: Seam(OVERHANG.shear, 0.01).stress, "width"),
        (lambda: Seam(OVERHANG.shear, CUT).connectors(0), "capacity"),
        (lambda: Seam(OVERHANG.shear, CUT).connectors(9, rows=1.5), "whole number"),
        (lambda: Seam(OVERHANG.shear, CUT).connectors(9, fields=[7000]), "outside"),
    ],
)
def test_refusals(ask, words):
    with pytest.raises(ModelError, match=words):
        ask()
