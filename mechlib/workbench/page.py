"""The problem and its solution as one HTML page, which needs no network and prints well."""

from collections.abc import Sequence
from html import escape

from mechlib.draw.picture import Picture
from mechlib.homework.classwork import page
from mechlib.homework.markup import image_tag, to_html
from mechlib.workbench.answer import Answer, Diagram
from mechlib.workbench.preview import SKETCH_SIZE, Preview
from mechlib.workbench.reading import Entry

_STYLE = """<style>
h2, p:has(> strong:only-child) { break-after: avoid } img { break-inside: avoid; max-height: 17cm; object-fit: contain }
p, td { overflow-wrap: anywhere } hr { border: none; border-top: 1px solid #d8dce0; margin: 1.5em 0 }
.typed td:first-child { width: 8em } .typed td:nth-child(2) { width: 11em }
</style>"""


def printable(seen: Preview, answer: Answer, diagrams: Sequence[Diagram], notes: Sequence[str]) -> str:
    title = seen.problem.title.strip() or seen.form.title
    convention = seen.form.conventions[seen.problem.convention].label
    sketch = Picture(seen.paint, alt=seen.alt, size=SKETCH_SIZE)
    body = [
        _STYLE,
        page.header(
            title, f"{seen.form.title}. Results in {answer.units.force} and {answer.units.length}. {convention}."
        ),
        "<h2>Problem</h2>",
        image_tag(sketch.png(), seen.alt, SKETCH_SIZE),
        page.table((), _as_typed(seen), "typed"),
        "<h2>Results</h2>",
        *(f'<p class="aside">{escape(note)}</p>' for note in dict.fromkeys([*answer.notes, *answer.gaps, *notes])),
        to_html(answer.results_markdown),
        *(image_tag(*diagram) for diagram in diagrams),
        "<h2>Worked steps</h2>",
        to_html(answer.steps_markdown),
    ]
    return page.page(title, "\n".join(body))


def _as_typed(seen: Preview) -> list[list[str]]:
    def boxes(entry: Entry) -> str:
        return "; ".join(f"{entry.fields[key].label}: {text}" for key, text in entry.labels.items() if text)

    rows = [["Data", "", boxes(seen.reading.head)]] if boxes(seen.reading.head) else []
    for entry in seen.reading.entries:
        rows.append([f"{seen.form.group_of(entry.kind).noun.capitalize()} {entry.number}", entry.kind, boxes(entry)])
    return [[escape(cell) for cell in row] for row in rows]
