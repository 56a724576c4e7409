"""Text as outlines assembled from cached letters, which costs a tenth of what a matplotlib Text does per frame."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import text_to_path

from mechlib.draw.kit.markup import runs

_LINE_HEIGHT, _ASCENT, _DESCENT = 1.38, 0.86, 0.3
_LEVELS = {"": (1.0, 0.0), "_": (0.74, -0.2), "^": (0.74, 0.38)}
_MATHS = re.compile(r"((?<!\\)\$[^$]+\$)")


class Outline(NamedTuple):
    """Text of size 1, centred on the origin."""

    path: Path
    width: float
    height: float


class _Piece(NamedTuple):
    vertices: np.ndarray
    codes: np.ndarray
    advance: float


_NOTHING = _Piece(np.empty((0, 2)), np.empty(0, Path.code_type), 0.0)


@lru_cache(maxsize=2)
def _font(bold: bool) -> FontProperties:
    return FontProperties(family="DejaVu Sans", weight="bold" if bold else "normal", size=text_to_path.FONT_SCALE)


@lru_cache(maxsize=16)
def _width(words: str, bold: bool, is_maths: bool = False) -> float:
    return text_to_path.get_text_width_height_descent(words, _font(bold), is_maths)[0]


@lru_cache(maxsize=1024)
def _piece(text: str, bold: bool) -> _Piece:
    """One letter, or one formula between dollar signs."""
    is_maths = len(text) > 1
    vertices, codes = ([], []) if text.isspace() else text_to_path.get_text_path(_font(bold), text, ismath=is_maths)
    advance = _width(text, bold, True) if is_maths else _width(f"|{text}|", bold) - _width("||", bold)
    scale = 1 / text_to_path.FONT_SCALE
    return _Piece(np.array(vertices, float).reshape(-1, 2) * scale, np.asarray(codes, Path.code_type), advance * scale)


def _line(text: str, bold: bool) -> _Piece:
    pieces, places, x = [_NOTHING], [(1.0, 0.0, 0.0)], 0.0
    for index, chunk in enumerate(_MATHS.split(text)):
        items = [("", chunk)] if index % 2 else [(level, letter) for level, words in runs(chunk) for letter in words]
        for level, item in items:
            piece, (size, rise) = _piece(item, bold), _LEVELS[level]
            pieces.append(piece)
            places.append((size, x, rise))
            x += piece.advance * size
    vertices, codes, _ = zip(*pieces, strict=True)
    moves = np.repeat(places, [len(part) for part in codes], axis=0)
    return _Piece(np.concatenate(vertices) * moves[:, :1] + moves[:, 1:], np.concatenate(codes), x)


_cached_line = lru_cache(maxsize=256)(_line)


@lru_cache(maxsize=256)
def outline(text: str, bold: bool = False, align: float = 0.5) -> Outline:
    """The outline of one or more lines, aligned left (0), centre (0.5) or right (1)."""
    # A hyphen before a digit is a minus sign, and a value that rounds to zero has no sign.
    text = re.sub(r"(?<![\w)])-(?=\d)", "−", text) if "$" not in text else text
    text = re.sub(r"[−+](?=0(?:\.0+)?(?![.\d]))", "", text)
    lines = [_cached_line(line, bold) for line in text.split("\n")]
    width = max(line.advance for line in lines)
    height = _ASCENT + _DESCENT + _LINE_HEIGHT * (len(lines) - 1)
    vertices = [
        line.vertices
        + np.array([align * (width - line.advance) - width / 2, height / 2 - _ASCENT - _LINE_HEIGHT * row])
        for row, line in enumerate(lines)
    ]
    return Outline(Path(np.concatenate(vertices), np.concatenate([line.codes for line in lines])), width, height)
