"""One student's page of feedback."""

from collections.abc import Callable
from functools import lru_cache
from html import escape

from mechlib.homework.classwork import page
from mechlib.homework.classwork.assignment import Assignment, Dealt
from mechlib.homework.classwork.marking import Marked, Outcome
from mechlib.homework.keys.base import LABELS, Verdict
from mechlib.homework.markup import to_html

_HELD = {
    "missing": "No answers were received.",
    "duplicate": "Differing sets of answers were received. None is marked yet.",
}


@lru_cache(maxsize=8192)
def authors_html(markdown: str, inline: bool = True) -> str:
    return to_html(markdown, inline=inline)


def advice_html(verdict: Verdict) -> str:
    """Only a slip's message is the author's Markdown. Other advice may quote the student."""
    return authors_html(verdict.advice) if verdict.cause == "slip" else escape(verdict.advice)


def feedback_page(assignment: Assignment, outcome: Outcome, solution: Callable[[Dealt], str]) -> str:
    """``solution`` gives a question's worked solution in Markdown, or nothing."""
    score = f"{outcome.so_far:g} out of {outcome.out_of}"
    if outcome.undecided:
        score += f" so far, with {', '.join(outcome.undecided)} still to be looked at"
    body = page.header(f"{assignment.title}: feedback", str(outcome.student))
    body += f"<p><b>{_HELD.get(outcome.held, score)}</b></p>\n"
    for dealt in [] if outcome.held else assignment.papers[outcome.student]:
        title, worked = assignment.questions[dealt.question].title, solution(dealt)
        rows = [_row(outcome.parts[part.label]) for part in dealt.parts]
        body += f"<section><h2>{dealt.question + 1}. {authors_html(title)}</h2>{authors_html(dealt.statement, False)}"
        body += page.table(["", "part", "you wrote", "answer", "mark"], rows, "marked") + "</section>\n"
        body += f"<details><summary>Worked solution</summary>{authors_html(worked, False)}</details>" if worked else ""
    return page.page(f"{assignment.title}: feedback for {outcome.student}", body)


def _row(marked: Marked) -> list[str]:
    part, typed, verdict, mark = marked
    said = authors_html(part.prompt)
    wrote = f"<code>{escape(typed if len(typed) < 120 else typed[:119] + '…')}</code>"
    if verdict is not None:
        advice = "" if verdict.kind in ("right", "blank") else advice_html(verdict)
        said += f'<div class="verdict" style="border-color: {page.COLOURS[verdict.kind]}">'
        said += f"<b>{LABELS[verdict.kind]}.</b> {advice}</div>"
        wrote += f"<br><small>read as {escape(verdict.reading)}</small>" if verdict.reading not in ("", typed) else ""
    answer = escape(part.key.spelled(part.key.value)).replace(" ", "&nbsp;", 1)
    return [f"<b>{part.label}</b>", said, wrote, answer, "?" if mark is None else f"{mark:g}"]
