"""Markdown with $maths$ as HTML: for MathJax in a notebook, or as MathML for pages that must work with no network."""

import base64
import html
import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

_MATHS = re.compile(r"(?<!\\)(\$\$?)(.+?)(?<!\\)\1", re.DOTALL)
# A minus after an equals sign or an opening bracket is a sign, and takes no space after it.
_SIGN = re.compile("(&#x000(?:3D|28);</mo>)<mo>&#x02212;")
_SLOT = re.compile("\ue000(\\d+)\ue001")


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    return MarkdownIt("commonmark").enable("table")


def for_mathjax(latex: str, display: bool) -> str:
    return (r"\[{}\]" if display else r"\({}\)").format(html.escape(latex))


@lru_cache(maxsize=8192)
def as_mathml(latex: str, display: bool) -> str:
    from latex2mathml.converter import convert

    # The converter knows align*, but leaves the ampersands of aligned in the text.
    known = latex.replace("{aligned}", "{align*}").replace(r"\operatorname", r"\mathrm")
    mathml = convert(known, display="block" if display else "inline")
    return _SIGN.sub(r'\1<mo form="prefix">&#x02212;', mathml)


def maths_in(markdown: str) -> list[str]:
    return [match[2] for match in _MATHS.finditer(markdown)]


def to_html(markdown: str, maths: Callable[[str, bool], str] = as_mathml, *, inline: bool = False) -> str:
    """Authors' Markdown as HTML. A student's text must have been through ``as_text`` first."""
    typeset: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        typeset.append(maths(match[2], match[1] == "$$"))
        return f"\ue000{len(typeset) - 1}\ue001"

    text = _MATHS.sub(set_aside, markdown.replace("\ue000", ""))
    rendered = _markdown().renderInline(text) if inline else _markdown().render(text)
    return _SLOT.sub(lambda slot: typeset[int(slot[1])], rendered)


def image_tag(png: bytes, alt: str, size: tuple[float, float]) -> str:
    """A picture held in the page itself. Its size is in inches, and is stated so that the page never jumps."""
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    shape = f'width="{100 * size[0]:.0f}" height="{100 * size[1]:.0f}"'
    return f'<img class="mechlib-sketch" alt="{html.escape(alt)}" {shape} src="{source}">'
