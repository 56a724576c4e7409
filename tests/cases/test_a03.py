import sympy as sp

from mechlib import Section, ThinWalled
from mechlib.continuum import SolidTorsion
from tests.cases.reference import verify

x, y, a, b, t, k, T, G = sp.symbols("x y a b t k T G")


def answers(result):
    return {
        name: getattr(result, name) for name in ("J", "twist_rate", "phi", "tau_zx", "tau_zy", "psi", "w", "tau_max")
    }


def test_circle_by_both_routes():
    bar = SolidTorsion(Section.circle(radius=a), T=T, G=G)
    verify("a03-01", **answers(bar.by_stress_function(k * (x**2 + y**2 - a**2))))
    verify("a03-01", **answers(bar.by_warping_function(0)))


def test_ellipse_by_both_routes():
    bar = SolidTorsion(Section.ellipse(2 * a, 2 * b).assuming(a >= b), T=T, G=G)
    verify("a03-03", **answers(bar.by_warping_function(k * x * y, k)))
    verify("a03-03", **answers(bar.by_stress_function(x**2 / a**2 + y**2 / b**2)))


def test_thin_strips():
    twisted = ThinWalled.channel(a, b, t, G=G).twist(T)
    verify("a03-05", J=twisted.steps()["J"], twist_rate=twisted.twist_rate, tau_max=twisted.tau_max)
