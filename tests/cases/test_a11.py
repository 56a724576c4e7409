import sympy as sp

from mechlib.airframe import Spectrum
from mechlib.continuum import Hardening, Specimen
from tests.cases.reference import verify


def test_constants_from_slopes():
    found = Specimen(length=250, diameter=25).constants(tension=402.6e3, torsion=12.38e6)
    verify("a11-02", E=found.E, G=found.G, nu=found.nu, K=found.K)


def test_onset_of_necking():
    C, n, e = sp.symbols("C n e")
    law = Hardening(C, n)
    verify("a11-03", sigma_nominal=law.nominal_stress(e), strain_at_max_load=law.necking().e)


def test_damage_sum():
    loading = Spectrum().level(1e4, life=5e4).level(1e5, life=1e6).level(1e6, life=24e7).level(1e7, life=12e7)
    verify("a11-04", damage=loading.solve().damage)
