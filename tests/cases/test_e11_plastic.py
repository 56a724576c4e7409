import sympy as sp

from mechlib import Beam, Section
from mechlib.sections import PlasticSection
from mechlib.structures import collapse
from tests.cases.reference import verify


def elastic_modulus(found):
    return found.design(300e3, load_factor=3, shape_factor=1.14).Z


def test_shape_factors():
    section = Section.stack(Section.rectangle(100, 10), Section.rectangle(10, 100), Section.rectangle(200, 10))
    section = section.placed(bottom=0)
    plastic = PlasticSection(section, 1)
    verify(
        "e11-50.1ab",
        shape_circle=PlasticSection(Section.circle(radius=sp.Symbol("r")), 1).shape_factor,
        c=section.y_C,
        y_plastic=plastic.y_p,
        I=section.Ixx,
        Z_e=plastic.Z,
        Z_p=plastic.Z_p,
        shape_I=plastic.shape_factor,
    )


def test_uniform_beams():
    beam = Beam(5, EI=1)
    beams = {
        "a": beam.clamp(0).force(5, -6),
        "b": beam.clamp(0).distributed(0, 5, -1),
        "c": beam.pin(0).clamp(5).force(2, -6),
        "d": beam.clamp(0).clamp(5).distributed(0, 5, -1),
    }
    found = {name: collapse(it) for name, it in beams.items()}
    verify(
        "e11-50.2a-d",
        **{f"Mp_{name}": it.M_p_required for name, it in found.items()},
        **{f"Z_{name}": elastic_modulus(it) for name, it in found.items()},
    )


def test_stepped_capacity():
    found = collapse(Beam(5, EI=1).pin(0).clamp(5).distributed(0, 5, -1), {(0, 2.5): 1, (2.5, 5): 2})
    verify("e11-50.2e", Mp=found.M_p_required, Z=elastic_modulus(found), x_hinge=found.hinges[0].at)


def test_residual_deflection():
    plastic = PlasticSection(Section.tee(200, 410, 10, E=200e3), 300)
    loaded = plastic.bend(210e6)
    delta, residual = loaded.deflection(4000), loaded.unloaded().deflection(4000)
    verify(
        "e11-51.1",
        I=plastic.section.Ixx,
        M_yield=plastic.M_yp / 1e6,
        M_plastic=plastic.M_p / 1e6,
        radius_loaded=loaded.radius / 1e3,
        delta_loaded=delta,
        springback=delta - residual,
        delta_residual=residual,
    )
