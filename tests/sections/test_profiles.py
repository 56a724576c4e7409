import pytest
import sympy as sp

from mechlib import ModelError, ThinWalled
from mechlib.books.mechanics import thin
from mechlib.sections import as_profile


def test_a_force_on_a_corner_of_the_core_just_avoids_compression():
    section = thin.ThinWalled.channel((30, 70), 100, 2, E=7e4)
    profile, (y, z) = as_profile(section), section.normal_centre
    assert len(profile.core().corners) == 4
    for e_y, e_z in profile.core().corners:
        assert section.stress(N=1e3, through=(y + e_y, z + e_z)).sigma.minimum().value == pytest.approx(0, abs=1e-9)


def test_forces_come_back_from_three_stresses():
    section = thin.ThinWalled.zed(40, 100, 2)
    sigma = section.stress(N=500, M_y=2e4, M_z=-9e4).sigma
    found = as_profile(section).stress_from({tuple(section.nodes[node]): sigma(node) for node in (1, 2, 3)})
    assert (found.N, found.M_y, found.M_z) == pytest.approx((500, 2e4, -9e4))


def test_curves_and_symbols():
    assert as_profile(ThinWalled.tube(radius=50, thickness=1)).core().radius(0.3) == pytest.approx(25, rel=1e-4)
    a, t = sp.symbols("a t", positive=True)
    assert as_profile(ThinWalled.box(a, a, t)).core().k_top == a / 3


def test_several_materials_are_refused():
    with pytest.raises(ModelError, match="one modulus"):
        as_profile(ThinWalled.path([(0, 1), (0, 0), (1, 0)], 1, E=[1, 2]))
