import sympy as sp

from mechlib import deg
from mechlib.continuum import Plate, PlateMoments
from tests.cases.reference import verify

x, y, a, b, t, D, E, nu, p, q0, w0, A, B = sp.symbols("x y a b t D E nu p q0 w0 A B")


def test_principal_moments():
    moments = PlateMoments(10e3, 5e3, 5e3, thickness=10)
    face = moments.stress()
    verify(
        "a07-03",
        M_I=moments.M_1 / 1e3,
        M_II=moments.M_2 / 1e3,
        alpha_I=moments.alpha_1 / deg,
        sigma_I=face.sigma_1,
        sigma_II=face.sigma_2,
    )


def test_constants_from_the_edges():
    wave, u = sp.sin(sp.pi * x / a), sp.pi * y / a
    plate = Plate(a, 2 * a, D=D, nu=0.3, corner=(0, -a)).pressure(q0 * wave)
    result = plate.fit(q0 * a**4 / (D * sp.pi**4) * (1 + A * sp.cosh(u) + B * u * sp.sinh(u)) * wave, A, B)
    centre = result.deflection(a / 2, 0) * D / (q0 * a**4)
    verify("a07-04", A=result.constants[A], B=result.constants[B], w_centre_coeff=centre)


def test_given_deflection():
    result = Plate(a, a, D=D, nu=nu).centred().deflected(w0 * sp.cos(sp.pi * x / a) * sp.cos(3 * sp.pi * y / a))
    assert {result.edge(name).kind for name in ("x0", "x1", "y0", "y1")} == {"simple"}
    centre = result.moments(0, 0)
    verify(
        "a07-06", q=result.q, Mx_centre=centre.Mx, My_centre=centre.My, corner_force=result.corner_force(a / 2, a / 2)
    )


def test_clamped_ellipse():
    plate = Plate.ellipse(2 * a, 2 * b, D=D, nu=nu, thickness=t).edges("clamped").pressure(p)
    result = plate.fit(w0 * (1 - x**2 / a**2 - y**2 / b**2) ** 2, w0)
    centre, end = result.stress(0, 0), result.stress(0, b)
    verify(
        "a07-08",
        w_centre=result.w_centre,
        sigma_x_centre=centre.sigma_x,
        sigma_y_centre=centre.sigma_y,
        sigma_x_minor_end=end.sigma_x,
        sigma_y_minor_end=end.sigma_y,
    )


def test_point_load_and_compression():
    plate = Plate(1.5, 1, D=1, nu=0.3).force((0.5, 0.5), 1)
    squeezed = plate.compressed(Nx=20).solve()
    verify(
        "a07-10",
        w_centre_coeff_no_Nx=plate.solve().w_centre,
        w_centre_coeff=squeezed.w_centre,
        w_load_coeff=squeezed.deflection(0.5, 0.5),
    )


def test_one_term_by_energy():
    plate = Plate(a, a, E=E, thickness=t, nu=0.3).centred().pressure(q0)
    (amplitude,) = plate.ritz((1 - 4 * x**2 / a**2) * (1 - 4 * y**2 / a**2)).amplitudes
    series = Plate(1, 1, E=1, thickness=1, nu=0.3).pressure(1).solve()
    verify("a07-11", A11_coeff=amplitude * E * t**3 / (q0 * a**4), w_series_coeff=series.w_centre)
