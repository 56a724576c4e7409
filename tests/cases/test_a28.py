import sympy as sp

from mechlib.airframe import ElasticWing
from tests.cases.reference import verify


def test_twist_and_divergence():
    s, c, GJ, e, a, rho, CM0, alpha0, lam, y = sp.symbols("s c GJ e a rho CM0 alpha0 lam y", positive=True)
    wing = ElasticWing(semi_span=s, chord=c, GJ=GJ, e=e, lift_slope=a, CM0=CM0, rho=rho)
    flown = wing.solve(lam / c * sp.sqrt(2 * GJ / (rho * e * a)), incidence=alpha0)
    plain = ElasticWing(semi_span=6, chord=1.5, GJ=4e5, e=0.2, lift_slope=5)
    verify(
        "a28-01",
        total_incidence=flown.incidence(y),
        V_divergence=wing.divergence_speed,
        tip_incidence_ratio=plain.solve(0.8 * plain.divergence_speed, incidence=0.01).incidence(6) / 0.01,
    )


def test_aileron_effectiveness_and_reversal():
    wing = ElasticWing(semi_span=6, chord=1.5, GJ=4e5, e=0.15, lift_slope=5.5).aileron(start=0.6, lift_slope=3, h=0.25)
    roll = wing.roll(0.6 / wing.roll(1).lambda_s)
    verify(
        "a28-02",
        effectiveness_rigid=roll.rigid_effectiveness,
        effectiveness=roll.effectiveness,
        lambda_s_reversal=wing.roll(wing.reversal_speed).lambda_s,
        V_reversal_over_V_divergence=wing.reversal_speed / wing.divergence_speed,
    )
