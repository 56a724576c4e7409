import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm, Section
from mechlib.airframe import StiffenedPanel, TensionField
from mechlib.continuum import Plate


def plate(length):
    return Plate(length, 1, E=70e3, thickness=0.01, nu=0.3)


@pytest.mark.parametrize(
    ("model", "k"),
    [
        (plate(3), 4),
        (plate(1.5), 4.340),
        (plate(1).compressed(Nx=1, Ny=1), 2),
        (plate(1).compressed(Nx=1, Ny=-1), 25 / 3),
        (plate(1).edges(y0="clamped", y1="clamped"), 7.691),
        (plate(1.98).edges(y0="clamped", y1="clamped"), 6.971),
        (plate(40).edges(y1="free"), 0.4262),
        (plate(1).edges("clamped"), 10.074),
        (plate(1).compressed(Nxy=1), 9.325),
        (plate(2).compressed(Nxy=-1), 6.546),
    ],
)
def test_classical_coefficients(model, k):
    result = model.buckling()
    assert result.k == pytest.approx(k, rel=5e-4)
    assert result.steps(N_mm)["sigma_cr"] == pytest.approx(abs(result.sigma_cr))


def test_half_waves_change_at_the_root_of_m_times_m_plus_one():
    assert [plate(6**0.5 * side).buckling().m for side in (0.999, 1.001)] == [2, 3]
    assert plate(2).edges(y0="clamped", y1="clamped").buckling().m == 3


def test_a_panel_agrees_with_the_section_engine_and_can_be_balanced():
    panel = StiffenedPanel(thickness=2, pitch=90, length=500, E=70e3, skin_width=60).blade(28, 2.5)
    assert pytest.approx(Section.stack(Section.rectangle(2.5, 28), Section.rectangle(60, 2)).Ixx) == panel.I
    assert panel.steps(N_mm)["N"] == pytest.approx(panel.load)
    balanced = panel.balanced()
    assert list(balanced.stresses.values()) == pytest.approx([panel.stresses["blade"]] * 3)


@pytest.mark.parametrize("k", [1, 0.4, None])
def test_a_tension_field_is_in_equilibrium_and_its_steps_agree(k):
    beam = TensionField(depth=400, pitch=250, thickness=0.8, flange_area=350, stiffener_area=120, E=70e3, K=6)
    result = beam.solve(shear=30e3, moment=20e6, k=k)
    steps = result.steps(N_mm)
    for name in ("sigma_t", "F_compression", "F_tension", "P_stiffener", "M_flange"):
        assert steps[name] == pytest.approx(getattr(result, name))
    if k == 1:
        pull = result.sigma_t * 0.8 * 400 * np.cos(result.alpha)
        assert pull * np.sin(result.alpha) == pytest.approx(30e3)
        assert pull * np.cos(result.alpha) == pytest.approx(result.F_compression - result.F_tension)


def test_symbols():
    W, d, b, t = sp.symbols("W d b t", positive=True)
    result = TensionField(depth=d, pitch=b, thickness=t).solve(shear=W)
    assert (result.alpha, result.sigma_t, result.P_stiffener) == (sp.pi / 4, 2 * W / (t * d), W * b / d)


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: plate(1).compressed(Nx=-1).buckling(), "Tension alone"),
        (lambda: plate(9).compressed(Nxy=1).buckling(), "at most 6"),
        (lambda: StiffenedPanel(thickness=2, pitch=90, length=500, E=1).load, "no stiffener"),
        (lambda: TensionField(depth=1, pitch=1, thickness=1).solve(shear=1, k=None), "needs E"),
        (lambda: TensionField(depth=1, pitch=2, thickness=1).clamped(), "at least as deep"),
        (lambda: TensionField(depth=1, pitch=1, thickness=1).solve(shear=1, k=1.2), "0 to 1"),
    ],
)
def test_impossible_input_is_named(mistake, words):
    with pytest.raises(ModelError, match=words):
        mistake()
