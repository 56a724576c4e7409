import sympy as sp

from mechlib import Isotropic, deg
from mechlib.continuum import Airy
from tests.cases.reference import verify

x, y, p, P, w, l, d, c, b, t, Em, A, B, C = sp.symbols("x y p P w l d c b t Em A B C")


def stresses(sheet):
    assert sheet.compatible
    return {"sigma_x": sheet.sigma_x, "sigma_y": sheet.sigma_y, "tau_xy": sheet.tau_xy}


def test_displacements_from_stresses():
    field = Airy.from_stresses(-3 * p, 2 * p, 4 * p).displacements(Isotropic(Em, 0.25), held="x")
    point = field.at(2, 3)
    verify("a02-01", u=field.u, v=field.v, u_P=point.u, v_P=point.v, direction=point.direction / deg)


def test_fitted_cantilever():
    trial = Airy(A * y**3 + B * x * y**3 + C * x * y, x=(0, l), y=(-d / 2, d / 2), thickness=t)
    sheet = trial.free("top", "bottom").loaded("right", tau=None).carrying(l, S=-P).fit(A, B, C)
    verify("a02-02", **{symbol.name: value for symbol, value in sheet.constants.items()}, **stresses(sheet))


def test_triangular_load():
    phi = p * (5 * (x**3 - l**2 * x) * (y + d) ** 2 * (y - 2 * d) - 3 * y * x * (y**2 - d**2) ** 2) / (120 * d**3)
    sheet = Airy(phi, x=(0, l), y=(-d, d))
    end = sheet.edge("right")
    assert (end.direct, end.shear, sheet.edge("left").direct) == ("self-balancing", "loaded", "zero")
    verify(
        "a02-04",
        **stresses(sheet),
        sigma_y_top=sheet.edge("top").sigma,
        sigma_y_bottom=sheet.edge("bottom").sigma,
        shear_force_0=sheet.section(0).S,
        shear_force_l=end.S,
        axial_force_l=end.N,
        moment_l=end.M,
    )


def test_uniform_load():
    phi = w * (-10 * c**3 * x**2 - 15 * c**2 * x**2 * y + 2 * c**2 * y**3 + 5 * x**2 * y**3 - y**5) / (40 * b * c**3)
    sheet = Airy(phi, y=(-c, c), thickness=b)
    cut = sheet.section()
    verify(
        "a02-05",
        **stresses(sheet),
        sigma_y_top=sheet.edge("top").sigma,
        sigma_y_bottom=sheet.edge("bottom").sigma,
        axial_force=cut.N,
        shear_force=cut.S,
        moment=cut.M,
    )
