import sympy as sp

from mechlib import deg
from mechlib.books.mechanics import Section, ThinWalled
from tests.cases.reference import verify

a, b, h, t, R, y, alpha = sp.symbols("a b h t R y alpha")


def test_parabolic_segment():
    segment = Section.under(h * (1 - y**2 / b**2), y, 0, b)
    verify("m03-ex3.1.4-2", A=segment.A, S_y=segment.S_y, y_C=segment.y_C)


def test_half_ring_and_half_disc():
    ring = ThinWalled([(R, 0), (-R, 0)], thickness=t).arc(1, 2, centre=(0, 0))
    verify(
        "m03-ex3.1.4-3",
        A_ring=ring.A,
        S_z_ring=ring.A * ring.centroid.z,
        z_C_ring=ring.centroid.z,
        z_C_solid=Section.sector(R, 0, 180 * deg).z_C,
    )


def test_skew_triangle():
    lean = h * sp.cot(alpha)
    triangle = Section.polygon([(0, 0), (lean + b / 2, h), (lean - b / 2, h)])
    apex = triangle.about((0, 0))
    verify(
        "m03-ex3.2.4-5",
        I_yy_apex=apex.I_yy,
        I_zz_apex=apex.I_zz,
        I_yz_apex=apex.I_yz,
        I_yy=triangle.I_yy,
        I_zz=triangle.I_zz,
        I_yz=triangle.I_yz,
        I_zz_base=triangle.about((0, h)).I_zz,
    )


def test_hexagon():
    hexagon = Section.polygon([(0, -40), (30, -10), (30, 10), (0, 40), (-30, 10), (-30, -10)])
    verify("m03-ex3.2.4-6", I_yy=hexagon.I_yy, I_zz=hexagon.I_zz, I_yz=hexagon.I_yz, I_p=hexagon.I_p)


def test_slab_with_two_holes():
    slab = (
        Section.rectangle(900, 500) - Section.circle(radius=150, at=(200, 0)) - Section.circle(radius=150, at=(-200, 0))
    )
    verify("m03-ex3.2.4-10", A=slab.A, I_yy=slab.I_yy, I_zz=slab.I_zz)


def test_solid_against_thin():
    models = {
        "solid": Section.i_section(200, 190, 10, 6.5),
        "thin": ThinWalled.i_section(200, 180, 10, web_thickness=6.5),
    }
    answers = {f"{name}_{kind}": getattr(it, name) for kind, it in models.items() for name in ("A", "I_yy", "I_zz")}
    verify("m03-ex3.3.1", **answers)


def test_thin_triangle():
    tube = ThinWalled.path([(0, 0), (0, 8 * a), (6 * a, 8 * a)], t, closed=True)
    y_C, z_C = tube.centroid
    verify("m03-ex3.3.2-3", A=tube.A, y_C=y_C, z_C=z_C, I_yy=tube.I_yy, I_zz=tube.I_zz, I_yz=tube.I_yz)
