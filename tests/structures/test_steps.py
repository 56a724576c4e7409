"""Every value in the worked steps of beams, frames and trusses is the solver's."""

import math
import re

import pytest
import sympy as sp

from mechlib import RIGID, Beam, Frame, ModelError, Truss, kN_m
from mechlib.books.mechanics import beams, frames
from mechlib.steps.members.tables import field_rows
from tests.structures.random_models import build, random_beam, random_frame

L, a, b, q, F, EI, EA, k, x = sp.symbols("L a b q F EI EA k x")


def assert_agree(steps, expected, least):
    """Compare by kind of quantity, against the largest of that kind."""
    found = {line.name: line for line in steps.lines if line.name in expected}
    assert len(found) >= least
    for name, line in found.items():
        if isinstance(expected[name], sp.Basic):
            assert sp.simplify(line.value - expected[name]) == 0, name
        else:
            scale = max(abs(it.value) for it in found.values() if it.dimension == line.dimension)
            assert line.value == pytest.approx(expected[name], abs=1e-8 * scale + 1e-11), name
    assert not re.search(r"\b(nan|inf|None)\b", steps._repr_markdown_())


def check_beam(result, **options):
    turn, deflection, expected = result.notation.rotation, result.notation.deflection, {}
    for name, at in result.model.points.items():
        expected[f"{deflection}_{name}"] = result.deflection(at)
        for letter, field in (("M", result.moment), (turn, result.rotation)):
            for side in ("left", "right", ""):
                try:
                    expected[f"{letter}_{name}_{side}".rstrip("_")] = field(at, side or "left")
                except ModelError:
                    continue
        if at not in (0, result.model.length) and any(hinge.at == at for hinge in result.model.hinges):
            expected[f"gap_{name}"] = result.gap(at)
        if at in result.reactions:
            expected |= {f"R_{name}": result.reaction(at).force, f"T_{name}": result.reaction(at).moment}
    assert_agree(result.steps(**options), expected, 2 * len(result.model.points) + len(result.reactions))


def check_frame(result):
    (up, vertical, _, turn, *_), solution, expected = result.notation, result.solution, {}
    for joint, _, _ in result.structure.joints:
        u, v, rotation = map(solution.algebra.export, solution.movement(joint))
        expected |= {f"u_x_{joint}": u, f"u_{vertical}_{joint}": up * v}
        if (joint, "rotation") in solution.system.columns:
            expected[f"{turn}_{joint}"] = rotation
    for joint in result.reactions:
        right, upwards, couple = solution.reaction(joint)
        expected |= {f"R_x_{joint}": right, f"R_{vertical}_{joint}": up * upwards, f"T_{joint}": couple}
    for name, start, end, *_ in result.structure.members:
        fields = solution.fields(name)
        expected |= {f"N_{name}": fields.normal(0), f"Delta_l_{name}": fields.elongation}
        expected |= {f"M_{name}_{start}": fields.moment(0), f"M_{name}_{end}": fields.moment(fields.length)}
    assert_agree(result.steps(), expected, 2 * len(result.structure.joints) + len(result.structure.members) + 2)


@pytest.mark.parametrize("seed", [*range(20), 292])
def test_random_beams(seed):
    beam, loads = random_beam(seed)
    result = build(beam, loads).solve()
    result = beams.BeamResult(result.model, result.solution) if seed % 2 else result
    check_beam(result)
    if beam.GA == RIGID:
        check_beam(result, method="moment-area")


@pytest.mark.parametrize(
    "beam",
    [
        Beam(L, EI).pin(0).roller(L).force(a, -F),
        beams.Beam(2 * a, EI).clamp(0).spring(a, 3 * EI / a**3, settlement=b).distributed(0, 2 * a, q, 0),
        Beam(3 * L, EI).clamp(0).hinge(L).roller(2 * L).stiffness(0, L, RIGID).couple(3 * L, F * L),
        Beam(L, EI * (x / L) ** 3).clamp(L).distributed(0, L, q),
        Beam(2, lambda x: (x / 2) ** 3).clamp(2).distributed(0, 2, 3),
        Beam(2, lambda x: 3 - x).clamp(0).roller(2).distributed(0, 2, lambda x: math.sin(x)),
        Beam(4, RIGID).pin(0).pin(1).pin(4).force(2, 1),
        beams.Beam(4, 50).clamp(0, rotation=0.1).clamp(4, settlement=0.2).hinge(0),
        Beam(4, 50).clamp(0).clamp(4).hinge(0, k=20).hinge(4, k=9).force(1, 3),
        Beam(4, 1).clamp(4),
        build(Beam(12, 1).distributed(0, 12, -1), [("pin", (at,), {}) for at in range(13)]),
    ],
)
def test_special_beams(beam):
    check_beam(beam.solve())


def test_two_supports_in_one_place():
    steps = Beam(4, 1).pin(0).pin(0).roller(4).spring(4, 3).force(1, -4).solve().steps()
    assert (steps["R_A"], steps["R_B"]) == pytest.approx((3, 1))


@pytest.mark.parametrize("seed", range(10))
def test_random_frames(seed):
    frame, loads = random_frame(seed)
    result = build(frame, loads).solve()
    check_frame(frames.FrameResult(result.model, result.solution) if seed % 2 else result)


PORTAL = {"A": (0, 0), "B": (0, 3), "C": (4, 6), "D": (8, 3), "E": (8, 0)}
GABLE = Frame(900).joints(**PORTAL).members("AB", "BC", "CD", "DE").distributed("BC", -2, projected=True)
SQUARE = Truss(90).joints(A=(0, 0), B=(4, 0), C=(4, 3), D=(0, 3)).bars("AB", "BC", "CD", "DA", "AC").force("C", Fx=8)


@pytest.mark.parametrize(
    "model",
    [
        GABLE.pin("A").pin("E").hinge("C").force("DE", Fx=3, at=1),
        GABLE.pin("A").roller("E").hinge("C").bar("B", "D", EA=70),
        GABLE.clamp("A").clamp("E").hinge("B", "BC", k=50).temperature("CD", alpha=1e-3, top=3, height=0.4),
        Frame(lambda x: (1 - x) ** 3)
        .joints(A=(0, 0), B=(0, 1))
        .members("AB")
        .clamp("A")
        .distributed("AB", 1, direction="x"),
        Frame(EI).joints(A=(0, 0), B=(0, a), C=(b, a)).members("AB", "BC").clamp("A").pin("C").distributed("BC", -q),
        SQUARE.pin("A").roller("B"),
        SQUARE.bar("B", "D").pin("A").pin("B").misfit("AC", 0.1),
        SQUARE.pin("A").spring("B", 40, settlement=-0.1).force("D", Fy=-F),
    ],
)
def test_special_frames_and_trusses(model):
    check_frame(model.solve())


def test_compare_finds_the_first_slip_and_follows_it_through():
    result = Beam(6, 8000).pin(0).roller(6).force(2, -30).solve()
    comparison = result.compare(kN_m, R_B=20, R_A=10, M_C=20)
    assert comparison.first == "R_B"
    assert "does not explain" not in comparison.message


def test_names_stay_text():
    truss = Truss(1).joint("$<b>", 0, 0).joint("é 1", 4, 0).joint(3, 0, 3).bars(("$<b>", 3), ("é 1", 3))
    result = truss.pin("$<b>").pin("é 1").force(3, Fx=1).solve()
    assert "<b>" not in result.steps()._repr_markdown_() + result._repr_markdown_()


def braced_panel():
    panel = Truss(1000).joints(A=(0, 0), B=(4, 0), C=(4, 3), D=(0, 3)).bars("AB", "BC", "CD", "DA", "AC", "BD")
    return panel.pin("A").roller("B").force("C", Fx=10)


def test_a_redundant_bar_goes_by_its_own_force_in_any_letter():
    result = braced_panel().solve()
    steps = result.steps(bar_force="F")
    assert [steps[f"F_{bar}"] for bar in result.forces] == pytest.approx(list(result.forces.values()))
    assert r"\sum \frac{F_i\,F_j\,L}{EA}" in steps._repr_markdown_()
    assert "N_" not in steps._repr_markdown_() + result.unit_load("C").steps(bar_force="F")._repr_markdown_()
    with pytest.raises(ModelError, match="one letter"):
        result.steps(bar_force="F_0")


def test_unit_load_integrals_take_another_coordinate():
    text = Beam(4, 1).clamp(0).force(4, -2).solve().unit_load(4).steps(along="z")._repr_markdown_()
    assert "0 < z < 4" in text
    assert not re.search(r"(?<![a-z])d?x(?![a-z])", text)


def test_exact_fields_of_different_solves_share_a_table():
    L, F, q, EI = sp.symbols("L F q EI", positive=True)
    first = Beam(L, 1).clamp(0).force(L, -F).solve().shear
    second = Beam(L, EI).stiffness(0, L / 2, 2 * EI).clamp(0).distributed(L / 2, L, -q).solve().load
    assert [row[1:] for row in field_rows([first, second])] == [["$F$", "$0$"], ["$F$", "$- q$"]]


def test_a_symbolic_portal_that_stretches_has_steps():
    L, P, EI, EA = sp.symbols("L P EI EA", positive=True)
    portal = Frame(EI, EA=EA).joints(A=(0, 0), B=(0, L), C=(L, L), D=(L, 0)).members("AB", "BC", "CD")
    result = portal.pin("A").roller("D").force("B", Fx=P).solve()
    assert sp.expand(result.steps()["u_x_D"] - result.displacement("D").x) == 0
