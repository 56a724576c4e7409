import pytest
import sympy as sp

from mechlib import Beam, ModelError, kN_m


@pytest.mark.parametrize("at", [None, 0.5, 3.5, 7])
def test_the_brackets_give_the_solvers_deflection(at):
    beam = Beam(7, EI=900).pin(1).roller(6).force(0, -2).couple(2, 5).distributed(3, 5, -1, -4).force(7, 3)
    result = beam.solve()
    steps = result.steps(kN_m, method="macaulay", at=at)
    assert steps["v"] == pytest.approx(result.deflection(steps["z"]))
    assert "[z - 5]^3" in steps._repr_markdown_()


def test_the_conditions_are_written_out():
    written = Beam(4, EI=2).pin(0).roller(4).force(1, -8).solve().steps(method="macaulay")._repr_markdown_()
    assert r"v = 28 + 4\,C_1 + C_2 = 0$" in written


def test_symbols():
    L, w, EI = sp.symbols("L w EI", positive=True)
    result = Beam(2 * L, EI).clamp(0).distributed(0, L, -w).solve()
    assert result.steps(method="macaulay", at=2 * L)["v"] == -7 * w * L**4 / (24 * EI)


@pytest.mark.parametrize("change", [lambda it: it.stiffness(0, 1, 2), lambda it: it.distributed(0, 1, lambda x: x**4)])
def test_other_beams_are_sent_to_their_own_steps(change):
    with pytest.raises(ModelError, match="one EI"):
        change(Beam(2, 1).clamp(0)).solve().steps(method="macaulay")
