from mechlib.continuum import StressStrain
from tests.cases.reference import verify


def test_yield_strain_and_relative_stiffness():
    steel, aluminium = StressStrain.elastic_plastic(E=210e3, f_y=235), StressStrain.linear(E=70e3)
    verify("m01-ex1.2", eps_y=steel.eps_y, strain_ratio=aluminium.strain(100) / steel.strain(100))
