"""The copied Python gives the form's own results, and units and conventions never change the problem."""

from dataclasses import replace
from itertools import cycle

import IPython.display
import pytest
from pytest import approx

from mechlib.core.tables import Summary
from mechlib.steps.solution import Steps
from mechlib.workbench.answer import diagrams
from mechlib.workbench.preview import SKETCH_SIZE, preview
from mechlib.workbench.problem import UNIT_SETS, row
from tests.workbench.solving import FORMS, answer, typed

PRESETS = [pytest.param(form, it, id=it.title) for form in FORMS for it in form.examples]
SYMBOLS = [it for it in PRESETS if "symbols" in it.id]
NUMBERS = [it for it in PRESETS if "symbols" not in it.id]


@pytest.fixture
def run(monkeypatch):
    def run(python):
        shown = []
        monkeypatch.setattr(IPython.display, "display", shown.append)
        exec(python, {})  # noqa: S102
        return [it for it in shown if isinstance(it, Summary)], [it for it in shown if isinstance(it, Steps)]

    return run


def assert_same(solved, tables, steps):
    ours = [*(it for _, table in solved.tables for it in table.rows), *(it for one in solved.steps for it in one.lines)]
    theirs = [*(it for table in tables for it in table.rows), *(it for one in steps for it in one.lines)]
    assert ours and [it.name for it in ours] == [it.name for it in theirs]
    expected = [it.value for it in ours]
    assert [it.value for it in theirs] == (expected if solved.symbolic else approx(expected, rel=1e-9, abs=1e-9))


def in_SI(solved):
    return [it.value * solved.units.size(it.dimension) for _, table in solved.tables for it in table.rows]


@pytest.mark.parametrize("form, problem", SYMBOLS)
def test_every_preset_in_symbols_in_every_convention(form, problem, run):
    for convention, units in zip(form.conventions, cycle(["kip, in", "N, m"]), strict=False):
        solved = answer(form.key, problem, convention=convention, result_units=units)
        assert solved.gaps == () and solved.units == UNIT_SETS[problem.units]
        assert_same(solved, *run(solved.python))


@pytest.mark.parametrize("form, problem", NUMBERS)
def test_every_preset_in_numbers_in_every_convention_and_in_SI_and_US_units(form, problem, run):
    sizes = []
    for convention in form.conventions:
        metric, us = (answer(form.key, problem, convention=convention, result_units=it) for it in ("N, m", "kip, in"))
        for solved in (metric, us):
            assert solved.gaps == () and not solved.symbolic
            assert_same(solved, *run(solved.python))
        assert 'Units("kip", "in")' in us.python and in_SI(us) == approx(in_SI(metric), rel=1e-7, abs=1e-9)
        rows = (it for _, table in metric.tables for it in table.rows)
        sizes.append(sorted(abs(it.value) for it in rows if it.dimension != "deg"))
    for other in sizes[1:]:
        assert other == approx(sizes[0], rel=1e-7, abs=1e-9)


@pytest.mark.parametrize("form", FORMS, ids=lambda form: form.key)
def test_every_preset_has_a_clean_sketch_and_symbols_get_diagrams(form):
    from mechlib import draw

    for title, problem in form.presets.items():
        seen = preview(form, problem)
        assert bool(seen.reason) == (title == "Empty")
        assert draw.Picture(seen.paint, alt=seen.alt, size=SKETCH_SIZE).faults() == [], title
    pictures, (note,) = diagrams(preview(form, replace(form.examples[-1], convention=list(form.conventions)[-1])))
    assert pictures and note.startswith("The diagrams are drawn for")


@pytest.mark.parametrize("name", ["lambda", "beam", "units", "result", "display", "E", "S", "σ_1", "P/3 + 1/2", "pi*P"])
def test_any_symbol_survives_the_copy(name, run):
    solved = answer("beam", typed(row("clamp", at="0"), row("force", at="1", size=name), length="1", EI="exp(1)*EI"))
    assert_same(solved, *run(solved.python))


def test_a_formula_in_x_is_copied_as_a_function_and_follows_the_units(run):
    problem = typed(row("clamp", at="0"), row("distributed", size="3 sin(pi x/2)"), length="2", EI="50(1 + x)")
    metric, us = answer("beam", problem), answer("beam", problem, result_units="lbf, in")
    assert_same(us, *run(us.python))
    assert in_SI(us) == approx(in_SI(metric), rel=1e-7) and in_SI(us)[0] == approx(12e3 / 3.14159265)
