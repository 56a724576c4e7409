"""Every exercise of the course. ``pytest tests/exercises -k m04`` runs one chapter."""

import pytest

from mechlib.exercises import catalogue, chapters
from tests.exercises.pins import FOLDER, dealt, pinned

SEEDS = 50


def _ids(chapter):
    # A chapter that fails to import must fail its own test, not the collection of all.
    try:
        return [(chapter, exercise.id) for exercise in catalogue(chapter)]
    except Exception:
        return []


EXERCISES = [pytest.param(chapter, name, id=name) for it in chapters() for chapter, name in _ids(it)]


@pytest.mark.parametrize(("chapter", "name"), EXERCISES)
def test_exercise(chapter, name):
    (exercise,) = (it for it in catalogue(chapter) if it.id == name)
    faults = exercise.faults(SEEDS, drawn=2)
    assert not faults, "\n".join(faults)
    problem = exercise.deal().problem
    assert problem.sketch, "it needs a sketch"
    assert problem.solution, "it needs a worked solution"
    assert any(part.hints for part in problem.parts), "it needs hints"
    assert len({repr(exercise.numbers(seed)) for seed in range(SEEDS)}) > 1, "it needs fresh numbers"


@pytest.mark.parametrize("chapter", sorted({*chapters(), *(path.stem for path in FOLDER.glob("*.json"))}))
def test_chapter(chapter):
    exercises, pins = catalogue(chapter), pinned(chapter)
    ids = [exercise.id for exercise in exercises]
    assert ids and len(set(ids)) == len(ids)
    assert all(name.startswith(f"{chapter}-") and name.islower() for name in ids)
    assert not pins.keys() - ids, "students were dealt these exercises, so they must stay"
    assert not ids - pins.keys(), f"pin these with: python -m tests.exercises.pins {chapter}"
    for exercise in exercises:
        assert dealt(exercise) == pins[exercise.id], f"the numbers of {exercise.id} differ from its pins"
