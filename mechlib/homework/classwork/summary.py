"""What the lecturer gets: the marks table, the list of things to check, and the class summary."""

import statistics
from collections import Counter, defaultdict
from html import escape
from pathlib import Path

from mechlib.homework.audit import pattern_of
from mechlib.homework.classwork import page
from mechlib.homework.classwork.assignment import Assignment
from mechlib.homework.classwork.feedback import advice_html, authors_html
from mechlib.homework.classwork.marking import Outcome
from mechlib.homework.classwork.output import Cell, write_csv, write_xlsx
from mechlib.homework.classwork.submissions import Query
from mechlib.homework.keys.base import LABELS, Verdict

FILES = ("marks.csv", "marks.xlsx", "to_check.csv", "summary.html")
_SLIPS_SHOWN, _QUERIES_SHOWN = 12, 200
_BAR = 300


def write_reports(
    folder: Path, assignment: Assignment, outcomes: list[Outcome], queries: list[Query], notes: list[str]
) -> None:
    labels = list(assignment.columns())
    marks: list[list[Cell]] = [["id", "name", "total", "out of", "percent", "status", *labels]]
    for it in outcomes:
        percent = None if it.total is None else round(100 * it.total / it.out_of, 1)
        parts = [it.parts[label].mark if label in it.parts else None for label in labels]
        marks.append([it.student.id, it.student.name, it.total, it.out_of, percent, it.status, *parts])
    write_csv(folder / "marks.csv", marks)
    write_xlsx(folder / "marks.xlsx", marks)
    listed = [
        [it.kind, it.student.id, it.student.name or it.student.email, it.line, it.part, it.typed, it.detail]
        for it in queries
    ]
    write_csv(folder / "to_check.csv", [["what", "id", "name", "line", "part", "typed", "detail"], *listed])
    body = page.header(f"{assignment.title}: class summary", headline(outcomes))
    body += "".join(f'<p class="aside">{escape(note)}</p>' for note in notes)
    body += _success(assignment, outcomes) + _slips(outcomes) + _queries(queries)
    (folder / "summary.html").write_text(page.page(f"{assignment.title}: class summary", body), encoding="utf-8")


def headline(outcomes: list[Outcome]) -> str:
    percents = [100 * it.total / it.out_of for it in outcomes if it.total is not None]
    counted = f"{len(percents)} of {len(outcomes)} students have a total."
    if not percents:
        return counted
    return f"{counted} Mean {statistics.mean(percents):.0f}%, median {statistics.median(percents):.0f}%."


def _verdicts(outcomes: list[Outcome]) -> list[tuple[str, Verdict]]:
    return [(label, it.verdict) for one in outcomes for label, it in one.parts.items() if it.verdict is not None]


def _success(assignment: Assignment, outcomes: list[Outcome]) -> str:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for label, verdict in _verdicts(outcomes):
        counts[label][verdict.kind] += 1
    rows = []
    for label, parts in assignment.columns().items():
        count = counts[label]
        share = f"{100 * count['right'] / count.total():.0f}%" if count else ""
        rows.append([f"<b>{label}</b>", authors_html(parts[0].prompt), _bar(count), share])
    legend = " &ensp; ".join(
        f'<span style="color: {page.COLOURS[kind]}">■</span> {name.lstrip("✓✗→? ")}' for kind, name in LABELS.items()
    )
    return f'<h2>Success per part</h2><p class="aside">{legend}</p>' + page.table(
        ["", "part", "students", "right"], rows
    )


def _bar(count: Counter[str]) -> str:
    shapes, left = "", 0.0
    for kind in filter(count.get, LABELS):
        width, ink = _BAR * count[kind] / count.total(), "black" if kind in ("blank", "unreadable") else "white"
        shapes += f'<rect x="{left:.1f}" width="{width:.1f}" height="18" fill="{page.COLOURS[kind]}" stroke="white"/>'
        if width > 9 * len(str(count[kind])):
            shapes += f'<text x="{left + width / 2:.1f}" y="13.5" fill="{ink}">{count[kind]}</text>'
        left += width
    told = ", ".join(f"{number} {kind}" for kind, number in count.items())
    look = 'font-size="12" text-anchor="middle" style="vertical-align: middle"'
    return f'<svg width="{_BAR}" height="18" role="img" {look}><title>{told}</title>{shapes}</svg>'


def _slips(outcomes: list[Outcome]) -> str:
    groups = defaultdict(list)
    for label, verdict in _verdicts(outcomes):
        if verdict.kind == "wrong" and verdict.cause:
            groups[label, pattern_of(verdict.advice) if verdict.cause == "slip" else verdict.advice].append(verdict)
    commonest = sorted(groups.items(), key=lambda group: (-len(group[1]), group[0]))[:_SLIPS_SHOWN]
    rows = [[len(verdicts), f"<b>{label}</b>", advice_html(verdicts[0])] for (label, _), verdicts in commonest]
    found = page.table(["students", "part", "what they were told"], rows) if rows else "<p>None was recognised.</p>"
    return f"<h2>Commonest slips</h2>{found}"


def _queries(queries: list[Query]) -> str:
    rows = [
        [
            it.kind,
            escape(str(it.student)),
            it.line or "",
            it.part,
            f"<code>{escape(it.typed[:120])}</code> {escape(it.detail)}",
        ]
        for it in queries[:_QUERIES_SHOWN]
    ]
    found = page.table(["what", "student", "line", "part", ""], rows) if rows else "<p>Nothing.</p>"
    more = f"<p>All {len(queries)} are in to_check.csv.</p>" if len(queries) > _QUERIES_SHOWN else ""
    return f"<h2>To check</h2>{found}{more}"
