import math

import numpy as np
import pytest
import sympy as sp
from pytest import approx

from mechlib import ModelError, Section
from mechlib.books.mechanics import Section as Book
from tests.sections.solid.samples import random_section

b, h, R, V = sp.symbols("b h R V")


def test_formulas():
    assert Section.rectangle(b, h).shear(V).tau_max == 3 * V / (2 * b * h)
    assert Section.circle(radius=R).shear(V).tau_max == 4 * V / (3 * sp.pi * R**2)
    peak = Section.tube(diameter=2 * R, thickness=h).shear(V).tau_max
    assert sp.limit(peak * 2 * sp.pi * R * h, h, 0) == 2 * V and peak.is_rational_function()
    shear = Book.triangle(b, h).placed(top=0).shear(V)
    assert (shear.max.tau, shear.max.level, shear.at(2 * h / 3).tau) == (3 * V / (b * h), h / 2, 8 * V / (3 * b * h))
    assert shear.max.tau_edge == 3 * V * sp.sqrt(b**2 + 4 * h**2) / (2 * b * h**2)
    assert Section.i_section(b, 2 * b, b / 10).shear(V).on("top flange").width == b / 10


def test_a_tee_jumps_at_its_flange():
    shear = Book.tee(500, 420, 120, 200).shear(42e3)
    assert (shear.tau_max, shear.z_max) == approx((0.740122, 165), rel=1e-6)
    taus = [shear.at(120, side).tau for side in ("above", "below", None)]
    assert taus == approx([0.286829, 0.717073, 0.717073], rel=1e-5)
    assert shear.on("flange").flow == approx(-shear.on("web").flow) == approx(200 * taus[1])
    assert shear.at(0).tau == 0 == shear.at(420).tau
    assert Section.tee(500, 420, 120, 200).shear(42e3).tau_max == approx(shear.tau_max)


def test_layers_and_unsymmetrical_sections():
    shear = Book.stack(*(Book.rectangle(150, 200, E=E) for E in (40e3, 160e3, 120e3))).shear(40e3)
    assert (shear.at(200).tau, shear.at(400).tau, shear.tau_max, shear.z_max) == approx((0.4, 0.72, 0.76, 350))
    flange = Book.block((-10, -25), (40, -15), E=12e3)
    zed = flange + Book.rectangle(20, 30, E=6e3) + flange.rotated(math.pi)
    assert (zed.shear(250).on(flange).s_x, zed.shear(250).on(1).width) == approx((5.40414, 20), rel=1e-5)


def test_nails_and_double_cuts():
    batten = Book.rectangle(160, 60, at=(0, -90), name="batten")
    sheet = Book.rectangle(20, 240, at=(90, 0))
    box = batten + batten.mirrored().made_of(name="") + sheet + sheet.moved((-180, 0))
    cut = box.shear(5880).on("batten")
    assert (cut.flow, cut.width, cut.force(8.232e6), cut.spacing(300, rows=2)) == approx((24.5, 120, 34300, 600 / 24.5))
    assert cut.connectors(8.232e6, 300, rows=2) == 116
    solid = Book.box(200, 240, 60, 20)
    assert solid.shear(5880).on(batten).tau == approx(cut.tau)
    assert solid.shear(5880).across((0, 0), (0, 1)).flow == 0


def test_curved_outlines():
    shear = Section.circle(radius=2).shear(3 * math.pi)
    assert (shear.tau_max, shear.y_max, shear.at(1).tau, shear.at(1).tau_edge) == approx((1, 0, 0.75, 0.75**0.5))
    filled = Section.circle(radius=2, E=1).encasing(Section.circle(radius=1, E=1, at=(0, 0.5), name="rod"))
    assert filled.shear(1).on("rod").width == approx(2 * math.pi)


@pytest.mark.parametrize("seed", range(8))
def test_level_cuts_add_up_to_the_force_and_none_beats_the_peak(seed):
    section = random_section(seed)
    shear = section.shear(100, Sx=30)
    levels = np.linspace(section.edge("bottom"), section.edge("top"), 81)
    cuts = [shear.at(level) for level in levels]
    assert np.trapezoid([cut.flow for cut in cuts], levels) == approx(100, rel=2e-3)
    assert max(abs(cut.tau) for cut in cuts) <= abs(shear.tau_max) * (1 + 1e-9)
    levels, taus = shear.diagram()
    assert np.abs(taus).max() == approx(abs(shear.tau_max), rel=0.03)
    assert shear.on(cuts[30].sliding).width == approx(cuts[30].width)


apart = Section.rectangle(1, 1) + Section.rectangle(1, 1, at=(0, 3))


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda: apart.shear(1).max, "do not touch"),
        (lambda: apart.shear(1).on(1).tau, "flow but no stress"),
        (lambda: apart.shear(1).at(9), "misses the section"),
        (lambda: apart.shear(1).at(0, "left"), "above"),
        (lambda: apart.shear(1).on(Section.rectangle(2, 2)), "piece of the section"),
        (lambda: apart.shear(1).on(1).spacing(5, rows=0.5), "whole number"),
        (lambda: apart.shear(Sx=1).max, "vertical shear force"),
    ],
)
def test_impossible_cuts_name_their_cause(ask, cause):
    with pytest.raises(ModelError, match=cause):
        ask()
