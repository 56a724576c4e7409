"""The frame of every HTML page for a class. A page holds all that it needs, and may run no script."""

from collections.abc import Iterable, Sequence
from html import escape

COLOURS = {"right": "#009e73", "follows": "#0072b2", "wrong": "#d55e00", "unreadable": "#e69f00", "blank": "#aab0b6"}
END = "</body></html>\n"
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_STYLE = """
body { font: 11pt/1.45 system-ui, sans-serif; color: #1f2328; background: white; max-width: 50em; margin: 2em auto;
       padding: 0 1em }
h1 { font-size: 1.45em; margin: 0 } h2 { font-size: 1.1em; margin: 1.5em 0 0.3em } p { margin: 0.5em 0 }
header { border-bottom: 2px solid; padding-bottom: 0.3em }
section, tr { break-inside: avoid } article + article { break-before: page; margin-top: 4em }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math }
mtd { padding: 0.25em 0.3em } mtd[columnalign=left] { text-align: -webkit-left; padding-left: 0 }
img { display: block; max-width: 100%; height: auto }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: baseline; padding: 0.3em 0.5em; border-bottom: 1px solid #d8dce0 }
code { overflow-wrap: anywhere } small, .aside { color: #57606a } .aside { font-size: 0.9em }
.asked td { border: none; padding-top: 0.9em } .asked td:first-child { width: 2em; padding-left: 0 }
.asked td:nth-child(3) { width: 13em; border-bottom: 1px solid #57606a } .asked td:nth-child(4) { width: 6em }
.marked td:nth-child(3) { width: 11em } .marked td:nth-child(4) { width: 7.5em } .marked td:last-child { width: 2.5em }
.marked td:first-child { width: 1.8em } .verdict { border-left: 4px solid; padding-left: 0.5em }
details { margin: 0.6em 0; overflow-x: auto } summary { cursor: pointer; font-weight: 600 }
@page { margin: 16mm } @media print { body { margin: 0; max-width: none } article + article { margin-top: 0 } }
"""


def start(title: str) -> str:
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>\n"
    )


def page(title: str, body: str) -> str:
    return start(title) + body + END


def header(title: str, line: str) -> str:
    """Both are plain text."""
    return f"<header><h1>{escape(title)}</h1><p>{escape(line)}</p></header>\n"


def table(headings: Sequence[str], rows: Iterable[Sequence[object]], kind: str = "") -> str:
    """Cells are HTML already."""
    head = f"<tr>{''.join(f'<th>{it}</th>' for it in headings)}</tr>" if headings else ""
    body = "\n".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
    return f'<table class="{kind}">{head}{body}</table>\n'
