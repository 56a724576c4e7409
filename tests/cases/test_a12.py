import math

from mechlib.airframe import RivetedJoint, RivetGroup
from tests.cases.reference import verify


def test_balanced_butt_joint():
    joint = RivetedJoint(thickness=2.5, diameter=3, rivets=2, planes=2, sigma_t=465, tau=370)
    verify("a12-03", pitch=joint.pitch, efficiency_percent=100 * joint.efficiency, load_per_pitch=joint.load)


def test_eccentric_group():
    forces = RivetGroup.grid(3, 3, 25).solve(Fy=-15e3, through=(50, 0))
    diameter = forces.diameter(tau=350)
    verify(
        "a12-04",
        sum_r2=forces.sum_r2,
        direct_share=-forces.direct[0][1] / 1e3,
        moment_share=max(math.hypot(*share) for share in forces.turning) / 1e3,
        S_max=forces.greatest / 1e3,
        rivet_diameter=diameter,
        plate_thickness=forces.thickness(600, diameter),
    )
