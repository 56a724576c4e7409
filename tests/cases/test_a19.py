from mechlib import ThinWalled
from tests.cases.reference import verify

X = 300 + 240000**0.5
RIGHT = {3: (300, 200), 4: (X, 100), 5: (X, -100), 6: (300, -200)}
NODES = RIGHT | {node + 10: (-x, y) for node, (x, y) in RIGHT.items()}
SECTION = ThinWalled(NODES, thickness=2, G=25e3).wall(3, 4, 5, 6, 3).wall(13, 14, 15, 16, 13).wall(13, 3)


def test_shear_of_two_cells_and_a_plate():
    flow = SECTION.shear(Sy=100e3, through=(0, 0))
    verify(
        "a19-02",
        y_c=SECTION.centroid.y,
        Ixx=SECTION.Ixx,
        q_plate_at_3=flow.q(13, 3, at=1),
        q_inner_mid=flow.q(6, 3, at=0.5),
        tau_inner_mid=flow.tau(6, 3, at=0.5),
        q_outer_mid=flow.q(5, 4, at=0.5),
        tau_max=flow.tau_max,
    )


def test_torsion_of_two_cells_and_a_plate():
    twisted = SECTION.twist(100e6)
    verify(
        "a19-03",
        GJ_closed=SECTION.GJ_closed,
        GJ_open=SECTION.GJ_open,
        twist_rate=twisted.twist_rate,
        q_cell=twisted.cell_flow("II"),
        tau_cell=twisted.peak_stress(3, 4).value,
        tau_plate=twisted.peak_stress(13, 3).value,
    )
