from dataclasses import astuple

import numpy as np
import pytest
import sympy as sp

from mechlib import Isotropic, ModelError, N_mm, deg
from mechlib.continuum import Lamina, Laminate

CARBON = Lamina(E_l=140e3, E_t=10e3, G_lt=5e3, nu_lt=0.3)


@pytest.mark.parametrize("angle", [0, 20, 45, 90])
def test_one_ply_matches_the_closed_form_for_an_off_axis_modulus(angle):
    c, s = np.cos(angle * deg), np.sin(angle * deg)
    flexibility = c**4 / 140e3 + s**4 / 10e3 + c**2 * s**2 * (1 / 5e3 - 0.6 / 140e3)
    assert Laminate().add(CARBON, angle * deg, 1).E_x == pytest.approx(1 / flexibility)


def test_a_quasi_isotropic_sheet_is_isotropic_in_its_plane():
    sheet = Laminate().add(CARBON, np.array([10, 55, -35, 100]) * deg, 0.125).mirrored()
    assert (sheet.E_y, sheet.G_xy) == pytest.approx((sheet.E_x, Isotropic(sheet.E_x, sheet.nu_xy).G))
    assert not sheet.B.any()
    assert sheet.steps(N_mm)["E_x"] == pytest.approx(sheet.E_x)


@pytest.mark.parametrize("seed", range(6))
def test_ply_stresses_add_up_to_the_loads(seed):
    rng, stack = np.random.default_rng(seed), Laminate()
    for _ in range(4):
        stack = stack.add(CARBON, rng.uniform(-1.5, 1.5), rng.uniform(0.1, 0.3))
    loads = rng.uniform(-9, 9, 6)
    result = stack.solve(**dict(zip(["Nx", "Ny", "Nxy", "Mx", "My", "Mxy"], loads, strict=True)))
    total, bottom = np.zeros(6), -stack.thickness / 2
    for number, ply in enumerate(stack.plies, 1):
        for at in (0.5 - 12**-0.5, 0.5 + 12**-0.5):
            stress = np.array(astuple(result.stress(number, at).rotated(-ply.angle)))
            total += np.concatenate([stress, stress * (bottom + at * ply.thickness)]) * ply.thickness / 2
        bottom += ply.thickness
    assert total == pytest.approx(loads)


def test_symbols_give_the_isotropic_plate_and_the_rule_of_mixtures():
    E, nu, t, v = sp.symbols("E nu t v", positive=True)
    plate = Laminate().add(Lamina(E, E, Isotropic(E, nu).G, nu), 30 * deg, t)
    assert sp.simplify(plate.D[0, 0] - E * t**3 / (12 * (1 - nu**2))) == 0
    assert plate.E_x == E
    mixed = Lamina.mixed(Isotropic(21 * E, 0.2), Isotropic(E, 0.3), v)
    assert mixed.E_l == mixed.steps()["E_l"] == E * (20 * v + 1)


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: Lamina(10e3, 140e3, 5e3, 0.3), "energy"),
        (lambda: Lamina.mixed(Isotropic(9, 0.2), Isotropic(1, 0.3), 60), "write 0.6"),
        (lambda: Laminate().add(CARBON, 45, 1), r"45\*deg"),
        (lambda: Laminate().E_x, "no plies"),
        (lambda: Laminate().add(CARBON, 0, 1).solve(Nx=1).stress(2), "from 1 to 1"),
    ],
)
def test_impossible_plies_are_named(mistake, words):
    with pytest.raises(ModelError, match=words):
        mistake()
