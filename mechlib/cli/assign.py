"""``mechlib assign``: deal each student of a class their own numbers."""

import argparse
from pathlib import Path

from mechlib.exercises import catalogue
from mechlib.homework.classwork.roster import read_roster
from mechlib.homework.classwork.sheets import assign
from mechlib.homework.classwork.sources import exercises_in
from mechlib.homework.definition import Exercise


def add_table_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", help="of a CSV file that is not Unicode or Windows-1252, such as cp1250")
    parser.add_argument("--sheet", help="which sheet of a workbook to read, if several could be the table")


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="mechlib assign", description="Deal each student their own numbers.")
    parser.add_argument(
        "names", nargs="+", metavar="CHAPTER", help="a chapter (a01), an exercise's id, or a .py file of your own"
    )
    parser.add_argument("--roster", type=Path, required=True, metavar="FILE", help="CSV or xlsx, with ids and names")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder for sheets, tables and key")
    parser.add_argument("--title", default="Homework", help="the heading of every page")
    parser.add_argument("--seed", default="", help="any word; another word deals other numbers")
    add_table_options(parser)
    options = parser.parse_args(arguments)

    students, notes = read_roster(options.roster, options.encoding, options.sheet)
    exercises: dict[Exercise, Path | None] = {}
    for name in dict.fromkeys(options.names):
        file = Path(name) if name.lower().endswith(".py") else None
        exercises |= dict.fromkeys(exercises_in(file) if file else catalogue(name), file)
    assignment = assign(exercises, students, options.out, options.title, options.seed)

    for note in notes:
        print(note)
    print(f"Dealt {len(assignment.columns())} parts to {len(students)} students:")
    for at, question in enumerate(assignment.questions):
        versions = len({paper[at] for paper in assignment.papers.values()})
        print(f"  {at + 1}. {question.id}: {question.title} (different sets of numbers: {versions})")
    print(
        f"Hand out {options.out / 'sheets'}, and collect answers in answers.xlsx or answers.csv. Keep the rest private."
    )
    return 0
