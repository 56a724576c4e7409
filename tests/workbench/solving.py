"""Solving a typed problem with no widgets, and with no second process."""

from dataclasses import replace

from mechlib.workbench.answer import growing_answers
from mechlib.workbench.forms import FOLDERS, form_named
from mechlib.workbench.preview import preview
from mechlib.workbench.problem import preset

FORMS = [form_named(key) for key in FOLDERS]


def typed(*rows, units="kN, m", **boxes):
    return preset("", units, *rows, **boxes)


def reason(key, problem):
    return preview(form_named(key), problem).reason


def answer(key, problem, **changes):
    assert reason(key, problem) == ""
    *_, whole = growing_answers(key, replace(problem, **changes))
    return whole


def values(key, problem, convention="library", **changes):
    """Every value of every table by its name. Of two with one name, the later stands."""
    tables = answer(key, problem, convention=convention, **changes).tables
    return {row.name: row.value for _, table in tables for row in table.rows}
