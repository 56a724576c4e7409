from mechlib import ThinWalled
from mechlib.airframe import Span
from tests.cases.reference import verify


def test_idealised_box():
    real = ThinWalled.path([(0, 150), (500, 150), (500, -150), (0, -150)], [10, 8, 10, 10], closed=True)
    box = real.booms({1: 1000, 2: 640, 3: 640, 4: 1000}).idealise(Mx=1).section
    q, B = box.shear(Sy=1).q, box.boom_areas
    verify("a20-01", B_1=B[1], B_2=B[2], Ixx=box.Ixx, q_41_per_Sy=q(4, 1), q_32_per_Sy=q(3, 2), x_S=box.shear_centre.x)


def test_branched_open_section():
    lower = [(-150, -50), (0, -80), (200, -80), (350, -40)]
    section = ThinWalled(lower + [(x, -y) for x, y in reversed(lower)], shear_only=True)
    section = section.wall(1, 2, 3, 4).wall(5, 6, 7, 8).wall(2, 7)
    section = section.booms({node: 250 if node in (2, 3, 6, 7) else 200 for node in range(1, 9)})
    q = section.shear(Sy=1500).q
    verify(
        "a20-02", Ixx=section.Ixx, q_12=q(1, 2), q_43=q(4, 3), q_32=q(3, 2), q_27=q(2, 7), x_S=section.shear_centre.x
    )


def test_booms_with_effective_walls():
    box = ThinWalled.path([(240, 40), (0, 40), (0, -40), (240, -40)], [0.64, 0.36, 0.64, 0.64], closed=True)
    box = box.booms(dict.fromkeys((1, 2, 3, 4), 100))
    q = box.shear(Sy=1).q
    flows = {"q_41_mid_per_Sy": q(4, 1, at=0.5), "q_23_mid_per_Sy": q(2, 3, at=0.5)}
    verify("a20-04", Ixx=box.Ixx, x_S=box.shear_centre.x, **flows)


def test_bending_and_shear_deflection():
    X = -((300**2 - 25**2) ** 0.5)
    corners = [(X, 75), (0, 100), (250, 100), (250, -100), (0, -100), (X, -75)]
    cell = ThinWalled.path(corners, 2.5, closed=True, shear_only=True, E=69e3, G=26.7e3)
    cell = cell.booms({node: 1300 if node in (2, 5) else 650 for node in range(1, 7)})
    result = Span(3000, cell).pin(1250).roller(1750).force(0, Fy=-4450).force(3000, Fy=4450).solve()
    end = result.unit_load(0, "down")
    parts = {"delta_bending": end.bending, "delta_shear": end.shear, "delta_total": -result.v(0)}
    verify("a20-05", Ixx=cell.Ixx, R_B=result.reaction(1250).Fy, **parts)


def test_deflection_of_a_corner():
    diamond = ThinWalled.path([(-0.5, 0), (0, -0.025), (0.5, 0), (0, 0.025)], 1e-3, closed=True, E=1e3, G=400)
    wing = Span(2, diamond).clamp(0).distributed(0, 2, wy=1, through=(0.2, 0))
    corner = wing.distributed(0, 2, wx=0.05, through=(0, 0.01)).solve().unit_load(2, "up", of=1)
    verify("a20-06", **{f"{part}_coeff": getattr(corner, part) for part in ("torsion", "bending", "shear", "total")})
