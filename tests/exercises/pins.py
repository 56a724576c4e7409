"""``python -m tests.exercises.pins [CHAPTER ...]`` records the numbers that new exercises deal, so that they stay."""

import argparse
import json
from pathlib import Path

from mechlib.exercises import catalogue, chapters

FOLDER = Path(__file__).parent / "pinned"
SEEDS = (0, 1, 2, 3, ":0042")


def dealt(exercise):
    """For each parameter, its value under each of the seeds, as JSON would give it back."""
    sets = [exercise.numbers(seed) for seed in SEEDS]
    return json.loads(json.dumps({name: [numbers[name] for numbers in sets] for name in exercise.parameters}))


def pinned(chapter):
    path = FOLDER / f"{chapter}.json"
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


def pin(chapter, redo=False):
    pins = {} if redo else pinned(chapter)
    for exercise in catalogue(chapter):
        pins[exercise.id] = dealt(exercise) | pins.get(exercise.id, {})
    rows = ",\n".join(f"  {json.dumps(name)}: {json.dumps(values)}" for name, values in pins.items())
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / f"{chapter}.json").write_text(f"{{\n{rows}\n}}\n", encoding="utf-8", newline="\n")


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.exercises.pins", description=__doc__)
    parser.add_argument("chapters", nargs="*", metavar="CHAPTER", help="all by default")
    parser.add_argument("--redo", action="store_true", help="forget the pins of a chapter that was never released")
    options = parser.parse_args()
    if options.redo and not options.chapters:
        parser.error("name the chapter to redo")
    if unknown := set(options.chapters) - set(chapters()):
        parser.error(f"no chapter is called {', '.join(sorted(unknown))}")
    for chapter in options.chapters or chapters():
        pin(chapter, options.redo)
        print(f"{chapter}: {len(pinned(chapter))} exercises pinned")


if __name__ == "__main__":
    main()
