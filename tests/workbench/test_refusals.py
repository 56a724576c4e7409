"""What cannot be solved says why, beside the box at fault, and is still drawn."""

import pytest

from mechlib import ModelError, draw
from mechlib.workbench import answer, worker
from mechlib.workbench.forms import form_named
from mechlib.workbench.preview import SKETCH_SIZE, preview
from mechlib.workbench.problem import row
from tests.workbench import endless
from tests.workbench.solving import reason, typed, values

HELD = row("pin", at="0"), row("roller", at="4")


@pytest.mark.parametrize(
    "text, words",
    [
        ("", "Fill this in"),
        ("5 m", "measures a length"),
        ("5 kNN", "not a unit"),
        ("5 k/ft", "looks like a unit"),
        ("2 kN + P", "looks like a unit"),
        ("kN", "looks like a unit"),
        ("9^9^9", "too large"),
        ("P*9^9^9", "too large"),
        ("9^P^Q^R", "must be a number"),
        ("(P + Q)^100", "up to 6"),
        ("((P^6)^6)^6", "up to 6"),
        ("P*sin(exp(exp(P)))", "inside another"),
        ("+".join("P" * 20), "Shorten it"),
        ("1e200", "1e24"),
        ("sqrt(-P)", "no real value"),
        ("2x", "cannot vary"),
        ("P" * 400, "300 characters"),
        ("__import__('os')", ""),
    ],
)
def test_a_box_that_cannot_be_read_is_named_and_the_rest_is_built(text, words):
    seen = preview(form_named("beam"), typed(*HELD, row("force", at="2", size=text), length="4"))
    assert [(it.row, it.key) for it in seen.faults] == [(2, "size")]
    assert seen.reason.startswith("Load 1, “size”: ") and words in seen.reason
    assert len(seen.scope["beam"].supports) == 2
    with pytest.raises(ModelError, match="Load 1"):
        answer.solve(seen)


JOINTS = [row("joint", name=name, x=x, y=y) for name, x, y in ("A00", "B40", "C43", "D03")]
NODES = [row("node", name=name, x=x, y=y) for name, x, y in ("100", "240", "343", "403")]
PLATE = row("rectangle", width="4", height="4")


@pytest.mark.parametrize(
    "key, problem, words",
    [
        ("beam", typed(*HELD, row("hinge", at="2"), length="4"), "fold at the hinge"),
        ("beam", typed(*HELD, row("hinge", at="L/2"), length="L"), "hinge"),
        ("beam", typed(*HELD, length="3"), "Support 2: x = 4 lies off the beam"),
        ("beam", typed(*HELD, row("settlement", at="4", size="1"), length="4"), "needs its stiffness"),
        ("beam", typed(*HELD, row("settlement", at="3", size="1"), length="4", EI="1"), "at the same x"),
        ("beam", typed(*HELD, length="4", E="1", I="2", EI="3"), "not both"),
        ("beam", typed(*HELD, length="4", E="-1", I="-2"), "greater than zero"),
        ("beam", typed(*HELD, row("hinge", at="2"), row("couple", at="2", size="1"), length="4"), "beside a hinge"),
        ("frame", typed(*JOINTS), "Add members"),
        ("frame", typed(*JOINTS, row("bars", between="AB BC")), "No member reaches joint D"),
        ("frame", typed(*JOINTS, row("bars", between="AB AZ")), "no joint Z"),
        ("frame", typed(*JOINTS, row("bars", between="ABCDA"), *(row("pin", joint=it) for it in "AB")), "mechanism"),
        ("frame", typed(*JOINTS, row("beams", between="ABCD"), row("distributed", member="BA", size="1")), "write AB"),
        ("frame", typed(row("joint", name="<b>", x="0", y="0")), "letters or digits"),
        ("solid_section", typed(PLATE, PLATE), "mark it as embedded"),
        ("solid_section", typed(PLATE, row("circle", diameter="1", x="9", role="a hole")), "Part 2: The hole misses"),
        ("solid_section", typed(row("polygon", corners="(0, 0) (1,5, 2) (3, 0)")), "point for decimals"),
        ("thin_walled_section", typed(*NODES, row("straight", between="1-3-4-2"), thickness="1"), "cross"),
        ("thin_walled_section", typed(*NODES, row("straight", between="1-2-3-4")), "Give a thickness"),
        ("stress", typed(row("gauge", angle="0", reading="400")), "microstrain"),
        ("stress", typed(*[row("gauge", angle="0", reading="4e-4")] * 3), "three different lines"),
        ("stress", typed(row("plane stress", sigma_x="1"), row("strains")), "cannot be combined"),
    ],
)
def test_an_incomplete_or_impossible_model_is_drawn_with_its_reason(key, problem, words):
    seen = preview(form_named(key), problem)
    assert words in seen.reason
    assert draw.Picture(seen.paint, alt=seen.alt, size=SKETCH_SIZE).svg()


@pytest.mark.parametrize("boxes", [{"I": "2"}, {"E": "200 kN", "I": "2"}, {"EI": "0"}])
def test_a_half_typed_stiffness_leaves_the_beam_in_the_sketch(boxes):
    seen = preview(form_named("beam"), typed(*HELD, length="4", **boxes))
    assert len(seen.faults) == 1 and len(seen.scope["beam"].supports) == 2


def test_limits_refuse_before_any_algebra():
    def spans(count, size):
        return typed(
            *(row("roller", at=str(n)) for n in range(count + 1)), row("distributed", size=size), length=str(count)
        )

    assert "6 redundants. With symbols the form takes 4" in reason("beam", spans(7, "q"))
    assert values("beam", spans(7, "1"))["R_A"] == pytest.approx(56 / 142)
    assert "up to 12 rows" in reason("beam", spans(12, "1"))
    assert "9 symbols" in reason("beam", typed(*HELD, row("force", at="2", size="a+b+c+d+e+f+g+h+j"), length="4"))


def test_the_other_process_ends_itself_at_the_deadline_and_is_replaced(monkeypatch):
    seen = preview(form_named("beam"), typed(*HELD, row("force", at="1", size="P"), length="4"))
    with monkeypatch.context() as patch:
        patch.setattr(worker, "SECONDS", 0.2)
        with pytest.raises(ModelError, match=r"stopped after 0\.2 seconds"):
            worker.run(pow, 9, 9**9)
        assert worker.run(endless.after_one_answer) == "the reactions"
    try:
        assert "R_A = 3*P/4" in repr(answer.solve(seen)) and answer.solve(seen).gaps == ()
        with pytest.raises(RuntimeError, match="ValueError"):
            worker.run(int, "x")
    finally:
        worker.stop()


def test_an_answer_that_is_cut_short_says_what_it_lacks():
    early = next(answer.growing_answers("beam", typed(*HELD, row("force", at="1", size="P"), length="4")))
    assert early.tables and not early.steps and "steps" not in early.python and "Left undone" in early.gaps[0]
