"""``mechlib mark``: marks, feedback pages and a class summary from a table of answers."""

import argparse
from collections import Counter
from pathlib import Path

from mechlib.cli.assign import add_table_options
from mechlib.core.errors import ModelError
from mechlib.exercises import catalogue
from mechlib.homework.classwork.assignment import Dealt, load_assignment
from mechlib.homework.classwork.feedback import feedback_page
from mechlib.homework.classwork.marking import Marker, Redealer
from mechlib.homework.classwork.output import refuse_to_replace, staged, with_progress
from mechlib.homework.classwork.roster import file_stems
from mechlib.homework.classwork.submissions import Query, read_submissions
from mechlib.homework.classwork.summary import FILES, headline, write_reports

_QUERIES_PRINTED = 10


def _options(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="mechlib mark", description="Mark a class's answers to an assignment.")
    parser.add_argument("answers", type=Path, metavar="ANSWERS", help="CSV or xlsx, with a row per student")
    parser.add_argument("--assignment", type=Path, required=True, metavar="DIR", help="what mechlib assign wrote")
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder for marks and feedback")
    parser.add_argument("--overwrite", action="store_true", help="replace the results of an earlier run")
    parser.add_argument("--solutions", action="store_true", help="add worked solutions to the feedback")
    parser.add_argument(
        "--follow-through", type=float, default=1, metavar="MARK", help="for a part that follows from an earlier error"
    )
    parser.add_argument("--duplicates", choices=["first", "last"], help="which of a student's differing rows to mark")
    parser.add_argument("--unreadable", choices=["hold", "zero"], default="hold", help="hold leaves the total empty")
    parser.add_argument("--decimal", choices=["point", "comma"], help="the class's decimal mark, to settle 1,234")
    add_table_options(parser)
    options = parser.parse_args(arguments)
    if not 0 <= options.follow_through <= 1:
        parser.error("--follow-through is a mark from 0 to 1")
    return options


def main(arguments: list[str]) -> int:
    options = _options(arguments)
    if options.answers.resolve() in [(options.out / name).resolve() for name in FILES]:
        raise ModelError(f"The results would replace {options.answers} itself. Choose another folder for --out.")
    if not options.overwrite:
        refuse_to_replace(options.out, (*FILES, "feedback"), "Choose another folder, or add --overwrite.")
    assignment = load_assignment(options.assignment)
    reading = {"encoding": options.encoding, "sheet": options.sheet, "decimal": options.decimal}
    submissions = read_submissions(options.answers, assignment, keep=options.duplicates, **reading)
    credit = {"right": 1, "follows": options.follow_through, "wrong": 0, "blank": 0}
    credit |= {"unreadable": 0} if options.unreadable == "zero" else {}
    redealer = Redealer(assignment.questions, options.assignment, catalogue)
    marker = Marker(assignment, submissions, redealer, credit)

    def solution(dealt: Dealt) -> str:
        return redealer.solution(dealt) if options.solutions else ""

    students, outcomes = list(assignment.papers), []
    with staged(options.out) as stage:
        (stage / "feedback").mkdir()
        for student, stem in with_progress(list(zip(students, file_stems(students), strict=True)), "Marking"):
            outcomes.append(marker.mark(student))
            feedback = feedback_page(assignment, outcomes[-1], solution)
            (stage / "feedback" / f"{stem}.html").write_text(feedback, encoding="utf-8")
        queries = marker.queries(outcomes)
        write_reports(stage, assignment, outcomes, queries, submissions.notes)
    print(*submissions.notes, headline(outcomes), *_listing(queries), sep="\n")
    print(f"Start with {options.out / 'summary.html'}. The marks are beside it, in marks.csv and marks.xlsx.")
    return 0


def _listing(queries: list[Query]) -> list[str]:
    if not queries:
        return []
    counts = ", ".join(f"{kind} ({count})" for kind, count in Counter(query.kind for query in queries).items())
    named = [" ".join(filter(None, [str(it.student), it.part])) for it in queries[:_QUERIES_PRINTED]]
    lines = [f"  {it.kind}{name and ' '}{name}: {it.detail}" for it, name in zip(queries, named, strict=False)]
    return [f"To check, all listed in to_check.csv: {counts}.", *lines]
