"""The public interface is deliberate, documented and never shrinks."""

import doctest
import inspect

import pytest

from mechlib.core.internal import internal_names
from tests.interface.record import breaks, recorded, written
from tests.interface.surface import exported, function_of, members, modules, public_classes, public_modules, surface


def test_no_recorded_name_or_argument_is_lost():
    assert len(recorded()) > 1000
    assert breaks(recorded(), surface()) == []


def test_every_public_name_is_recorded():
    unrecorded = set(written(surface())) - set(written(recorded()))
    assert not unrecorded, "If these are meant to be public, run: python -m tests.interface.record"


@pytest.mark.parametrize(
    ("now", "fault"),
    [
        ({}, "is gone"),
        ({"f": None}, "between a value and a call"),
        ({"f": ["a", "b="]}, "lost its argument c"),
        ({"f": ["a", "b", "*", "c="]}, "now requires b"),
        ({"f": ["a", "b=", "*", "c=", "d"]}, "now requires d"),
        ({"f": ["a", "c=", "b="]}, "another order"),
        ({"f": ["a", "*", "b=", "c="]}, "another order"),
        ({"f": ["a=", "b=", "c=", "*", "d="], "g": None}, None),
    ],
)
def test_a_break_is_told_from_an_addition(now, fault):
    found = breaks({"f": ["a", "b=", "*", "c="]}, now)
    assert [fault in it for it in found] == ([True] if fault else [])


def test_only_public_modules_export():
    assert {name for name, module in modules().items() if "__all__" in vars(module)} == set(public_modules())


def test_each_export_has_an_example():
    def has_example(thing):
        return any(it.want for it in doctest.DocTestParser().get_examples(thing.__doc__ or ""))

    documented = {
        name: it for name, it in exported().items() if inspect.isclass(it) or inspect.isfunction(inspect.unwrap(it))
    }
    assert [name for name, it in documented.items() if not has_example(it)] == []


def test_each_public_class_and_method_has_a_docstring():
    bare = [
        name for kind, name in public_classes().items() if (kind.__doc__ or "(").removeprefix(kind.__name__)[:1] == "("
    ]
    for kind, name in public_classes().items():
        called = [word for word, member in members(kind).items() if function_of(member)]
        bare += [f"{name}.{word}" for word in called if not inspect.getdoc(getattr(kind, word))]
    assert sorted(bare) == []


def test_internal_members_are_not_offered():
    from mechlib import Section

    section = Section.rectangle(2, 3)
    assert "judge" in internal_names(Section) and section.judge
    assert {"Ixx", "stress", "judge"} & set(dir(section)) == {"Ixx", "stress"}
