"""The markup of labels: plain Unicode, with σ_xy or σ_{n,1} for subscripts and m^4 or 10^{-6} for superscripts."""

import html
import re
from collections.abc import Iterator

_RAISED_OR_LOWERED = re.compile(r"(?<!\\)(?:([_^])\{([^{}]*)\}|(_)([^\W_²³⁴⁶]+)|(\^)([-−]?(?:\d+|[^\W_]+)))")


def runs(text: str) -> Iterator[tuple[str, str]]:
    """The text as (level, words), where the level is "", "_" or "^". A backslash keeps the next _ or ^ as it is."""
    position = 0
    for match in _RAISED_OR_LOWERED.finditer(text):
        yield "", _unescaped(text[position : match.start()])
        level, words = (group for group in match.groups() if group is not None)
        yield level, words
        position = match.end()
    yield "", _unescaped(text[position:])


def _unescaped(text: str) -> str:
    return re.sub(r"\\([_^$])", r"\1", text)


def literal(text: object) -> str:
    """A name that the user chose, escaped so that a label shows it as typed.

    >>> print(literal("joint_1"))
    joint\\_1
    """
    return re.sub(r"([_^$])", r"\\\1", str(text))


def to_mathtext(text: str) -> str:
    """The markup for matplotlib's own text, such as tick labels."""
    if "$" in text:
        return text
    spaced = ((level, words.replace(" ", r"\ ") if level else words) for level, words in runs(text))
    return "".join(rf"$\mathregular{{{level}{{{words}}}}}$" if level else words for level, words in spaced)


def to_html(text: str, *, lowered: str = "sub", raised: str = "sup") -> str:
    """The markup as HTML, with everything else escaped."""
    tags = {"": "{}", "_": f"<{lowered}>{{}}</{lowered}>", "^": f"<{raised}>{{}}</{raised}>"}
    return "".join(tags[level].format(html.escape(words)) for level, words in runs(text))
