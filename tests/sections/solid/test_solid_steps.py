"""The worked steps arrive at the solver's values, in both notations, and every standard figure is free of faults."""

import pytest
import sympy as sp
from pytest import approx

from mechlib import N_mm, Section
from mechlib.books.mechanics import Section as Book

b, h, F, M = sp.symbols("b h F M")


def shapes(kind):
    return {
        "tee": kind.tee(120, 100, 20, 12, E=200, alpha=1e-3),
        "holed": (kind.angle(80, 120, 30) - kind.circle(radius=8, at=kind.angle(30, 30, 29).centroid)).made_of(
            5, alpha=1e-3
        ),
        "layers": kind.stack(kind.rectangle(90, 30, E=30), kind.rectangle(30, 60, E=200)).made_of(alpha=1e-3),
        "skew": (kind.block((0, 0), (40, 40), E=30) + kind.block((40, 0), (60, 90), E=70)).made_of(alpha=1e-3),
        "encased": kind.rectangle(90, 90, E=20, alpha=1e-3).encasing(
            kind.circle(radius=9, E=200, alpha=2e-3, at=(0, 20))
        ),
    }


CASES = [
    pytest.param(it, id=f"{kind.notation.axes[0]}-{name}")
    for kind in (Section, Book)
    for name, it in shapes(kind).items()
]


def agree(result, *keys):
    steps = result.steps(N_mm)
    for key in keys:
        assert steps[result.notation[key]] == approx(result.quantity(key), rel=1e-9, abs=1e-9), key
    assert "$" in steps._repr_markdown_()
    return steps


@pytest.mark.parametrize("section", CASES)
def test_properties_core_shear_and_temperature(section):
    E = "" if section.homogeneous else "E"
    skew = [f"{E}I_1", f"{E}I_2", "theta_1"] if section.weighted.uv else []
    agree(section, f"{E}A", "v_NC" if E else "v_C", f"{E}I_uu", f"{E}I_vv", f"{E}I_uv", *skew)
    agree(section.about((7, -9), 0.3), f"{E}I_uu", f"{E}I_vv", f"{E}I_uv")
    steps = agree(core := section.core(), "k_top", "k_left")
    assert (steps[section.notation["e_u_2"]], steps[section.notation["e_v_2"]]) == approx(core.corners[1])
    agree(section.shear(500).at(section.normal_centre[1] + 5), "s", "tau", f"{E}S_v")
    agree(section.shear(500).across(section.centroid, (3, 200)), "s", "tau")
    heated = section.heated([(section.edge("top"), 30), (section.normal_centre[1], 0)])
    steps = agree(heated, "N_T", "eps_T", "kappa_v_T")
    assert steps["sigma_max_1"] == approx(heated.part(1).max.value)


@pytest.mark.parametrize("section", CASES)
def test_stress_both_ways(section):
    for stress in section.stress(900, 4e4), section.stress(-900, 1e4, through=(11, 5)), section.stress(M=3e4):
        steps = agree(stress, "M_v", *(["v_na"] if stress.N else []))
        values = [line.value for line in steps.lines if line.name.startswith("sigma")]
        assert (max(values), min(values)) == approx((stress.max.value, stress.min.value))
        reading = {stress.max.at: stress.strain(stress.max.at)}
        agree(section.stress_from(strains=reading, neutral_axis=stress.neutral_axis), "N", "M_v")


def test_prestress_contact_and_named_points():
    tee = Book.tee(400, 600, 100, 150)
    for moments, e_p, tension in ([0, 2e8], None, 0), ([5e7, 2e8], None, 1), ([0, 2e8], 50, 0), ([-2e8, 0], -40, 0):
        design = tee.least_prestress(moments, e_p, tension=tension)
        steps = design.steps(N_mm)
        assert (steps["F_p"], steps["e_p"]) == approx((design.F_p, design.e_p))
        assert steps["sigma_top_min"] == approx(design.stress(moments[0]).at("top"), abs=1e-9)
    for at in (0, 0.2), (0.1, 0.2), (-0.8, 0), (0.7, 1):
        agree(Book.rectangle(2, 3).contact(10, at), "p_max")
    stress = tee.stress(M_y=1e7, M_z=2e7)
    assert stress.steps(points={"A": (200, 0)})["sigma_A"] == approx(stress.at(200, 0))
    agree(tee.stress_from({"top": -4, "bottom": 9}), "N", "M_v", "e_v")


def test_steps_in_symbols():
    section = Book.rectangle(b, h)
    assert section.steps(moduli=True)["W_top"] == b * h**2 / 6
    assert section.stress(F, through=(0, h / 2)).steps()["sigma_bottom"] == 4 * F / (b * h)
    assert section.shear(F).steps()["tau"] == 3 * F / (2 * b * h)
    assert section.least_prestress([0, M]).steps()["F_p"] == 3 * M / h


def test_compare_finds_the_first_wrong_step():
    tee = Book.tee(75, 100, 12)
    assert "z" in repr(tee.compare(A=1956, z_C=50, I_zz=2.47e6)).split("I_zz")[0]


def results(section):
    stress = section.stress(900, 4e4)
    heated = section.heated(lambda u, v: (v / 50) ** 2)
    shear = section.shear(500)
    contact = section.contact(10, [0.2 * a + 0.8 * b for a, b in zip(section.centroid, stress.max.at, strict=True)])
    return [section, stress, heated, section.core(), contact, section.admissible(2, 9), shear, shear.max]


@pytest.mark.parametrize("section", [shapes(Section)["layers"], shapes(Book)["skew"]])
def test_figures(section):
    assert [result.figure(N_mm).faults() for result in results(section)] == [[]] * 8


def test_the_terms_of_a_sum_bear_its_name():
    tee = Section.tee(60, 100, 10)
    steps = tee.steps()
    assert steps["Ixx_own"] + steps["Ixx_transfer"] == pytest.approx(tee.Ixx)
    assert tee.about((0, 0)).steps()["Ixx_C"] == pytest.approx(tee.Ixx)


def test_stiffnesses_stay_in_the_units_of_the_model():
    text = repr((Section.rectangle(600, 120, E=3e4) + Section.rectangle(200, 20, at=(0, 70), E=2e5)).steps(N_mm))
    assert "EA = 2.96×10⁹ N" in text and "MN" not in text and "kN·m" not in text


def test_the_names_of_thin_layers_keep_apart():
    layers = {"top skin": (1, 70), "glue": (0.2, 5), "foam": (20, 1), "bottom skin": (1, 70)}
    panel = Section.stack(*(Section.rectangle(100, t, E=E, name=name) for name, (t, E) in layers.items()))
    assert panel.figure(N_mm).faults() == []
