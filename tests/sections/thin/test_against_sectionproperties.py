"""As the walls get thin, a meshed solid model must approach the line model."""

import math

import pytest

from mechlib import ThinWalled
from tests.sections.thin.meshed import meshed

pytest.importorskip("sectionproperties")


def hook(t):
    return ThinWalled([(50, 60), (0, 60), (0, 0), (40, 0)], thickness=t).wall(1, 2, 3).arc(3, 4, centre=(20, 0))


def two_cells_and_a_fin(t):
    nodes = [(0, 0), (30, 0), (80, 0), (80, 30), (30, 45), (0, 40), (110, 0)]
    return ThinWalled(nodes, thickness=t).wall(1, 2, 3, 4, 5, 6, 1).wall(2, 5).wall(3, 7)


@pytest.mark.parametrize("shape", [hook, two_cells_and_a_fin])
def test_errors_shrink_with_the_thickness(shape):
    def errors(t):
        section, solid = shape(t), meshed(shape(t), 4 * t**2)
        apart = math.dist(section.shear_centre, solid.get_sc_t()) / 100
        return apart, abs(solid.get_j() / section.J - 1), abs(solid.get_gamma() / section.Gamma - 1)

    for thick, thin in zip(errors(5), errors(1.25), strict=True):
        assert thin < min(0.6 * thick, 0.03)
