from mechlib.airframe import fuselage_section
from tests.cases.reference import verify


def test_flat_sided_fuselage():
    section = fuselage_section(500, 10, 150, side=500)
    sigma, q = section.stress(Mx=100e6).sigma, section.shear(Sy=50e3, through=(250, 0)).q
    flows = {f"q_{i}_{i % 10 + 1}": q(i, i % 10 + 1) for i in (8, 9, 10, 1, 2, 3)}
    verify("a22-01", Ixx=section.Ixx, **{f"sigma_{i}": sigma(i) for i in (1, 2, 3)}, **flows)
