"""Every standard figure draws cleanly, and a flow's arrows point the way it runs."""

import numpy as np
import pytest

from mechlib import N_mm, ThinWalled, draw
from mechlib.books.mechanics import thin as mechanics
from mechlib.draw.kit.ink import Ink

LIPPED = ThinWalled.channel((60, 40), 140, 2, lip=20, G=25e3)
NOSE = ThinWalled([(0, 50), (0, -50), (200, 0)], shear_only=True).curve(1, 2, length=200, area=4e3).wall(2, 3, 1)
RESULTS = {
    "section": lambda: mechanics.ThinWalled.slit_tube(radius=40, thickness=2),
    "stress": lambda: LIPPED.booms({2: 50}).stress(Mx=1e6),
    "flow with no thickness": lambda: NOSE.booms(100).shear(Sy=1e3, through=(20, 0)),
    "no load": lambda: LIPPED.shear(),
    "open torsion": lambda: LIPPED.twist(1e4),
    "no warping": lambda: ThinWalled.tube(radius=40, thickness=2, G=25e3).twist(-1e5),
    "sectorial": LIPPED.sectorial,
    "idealisation": lambda: ThinWalled.box(200, 100, 2).idealise(Mx=1),
}


@pytest.mark.parametrize("name", RESULTS)
def test_standard_figure(name):
    assert RESULTS[name]().figure(N_mm).faults() == []


@pytest.mark.parametrize(
    ("flow", "upwards"),
    [
        (ThinWalled.path([(0, 50), (0, -50)], 2).shear(Sy=1), True),
        (ThinWalled.path([(0, -50), (0, 50)], 2).shear(Sy=1), True),
        (mechanics.ThinWalled.path([(0, -50), (0, 50)], 2).shear(V_z=1), False),
    ],
)
def test_arrows_follow_the_force(flow, upwards):
    panels = []
    draw.Picture(lambda ax: (panels.append(ax), draw.scene(ax), draw.thin.diagram(ax, flow.q)), alt="A web.").faults()
    (arrows,) = (artist for artist in panels[0].artists if isinstance(artist, Ink) and artist.get_zorder() == 4)
    tails, tips = arrows.drawn[0].points[0::3], arrows.drawn[0].points[1::3]
    assert np.all((tips[:, 1] > tails[:, 1]) == upwards)
