"""The first pass over typed text: one spelling for each sign, and no label in front."""

import re
import unicodedata

from mechlib.core.errors import ModelError

MAX_LENGTH = 300
MAX_DEPTH = 20
MAX_EXPONENT = 100

_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_SIGNS = {"-": "−–—‐‑‒﹣", "*": "×⋅∙•∗✕⨯", "/": "÷⁄∕", "(": "[{", ")": "]}", "'": "’‘′`", '"': "”“", "=": "≈≃≅"}
_PLAIN_SIGNS = str.maketrans({variant: sign for sign, variants in _SIGNS.items() for variant in variants})
_BEFORE_NFKC = str.maketrans({"º": "°", "˚": "°", "´": "'", "ˆ": "^", "∆": "Δ"})


class Unreadable(ModelError):
    """Text that has no one clear meaning. The message says why, and how to write it instead."""


def quoted(typed: str) -> str:
    """A piece of the user's text, short enough for a message."""
    return f"“{typed if len(typed) <= 30 else typed[:29] + '…'}”"


def plain_text(typed: str) -> str:
    """The answer itself, with keyboard signs only: ``σ₁ = 1.5×10³`` becomes ``1.5*10^3``."""
    if len(typed) > MAX_LENGTH:
        raise Unreadable(f"This is too long to be an answer: the limit is {MAX_LENGTH} characters.")
    text = re.sub("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: f"^({m[0].translate(_LOWERED)})", typed.translate(_BEFORE_NFKC))
    text = re.sub(r"(?:(?<![\w^.,])(\d+) ?)?([¼-¾⅐-⅞])", _vulgar_fraction, text)
    text = "".join(c for c in unicodedata.normalize("NFKC", text) if unicodedata.category(c) != "Cf")
    text = " ".join(_without_latex(text).translate(_PLAIN_SIGNS).replace("**", "^").replace("''", '"').split())
    if re.search("[±∓<>≤≥]|\\+/-|\\b(?:or|and)\\b|=.*[,;] ?[^\\W\\d]\\w* ?=", text):
        raise Unreadable("This looks like a range or like more than one answer. Give one value.")
    text = re.sub(r"^[^\W\d][\w ]*: ", "", text).rpartition("=")[2]
    text = re.sub(r"(?i)^ ?(~|approx(imately|\.)?|about\b|ca\.)", "", text).rstrip(".; ").strip()
    if not text:
        raise Unreadable("There is no answer here.")
    if re.search(r"(?<![\d.,])\d+·\d+(?![\d.,]* ?\^)", text):
        raise Unreadable("A raised dot between digits could be a decimal point or a product. Use . or * instead.")
    return text.replace("·", "*")


def _vulgar_fraction(match: re.Match[str]) -> str:
    return f"({match[1]}+{match[2]})" if match[1] else f"({match[2]})"


def _without_latex(text: str) -> str:
    text = re.sub(r"_\{([\w,; ]+)\}", lambda m: "_" + re.sub("[,; ]", "", m[1]), text.replace("{,}", ","))
    text = re.sub(r"\^\{?\\circ\}?", "°", text.strip().strip("$"))
    text = re.sub(r"\\(?:mathrm|text|operatorname) ?\{([^{}]*)\}", r" \1", text)
    text = re.sub(r"\\(?:left|right|displaystyle|[,;! ])", " ", text)
    text = re.sub(r"\\(?:cdot|times)", "*", text).replace(r"\%", "%").replace(r"\approx", "=")
    # Innermost braces go first, so that each pass uncovers the next fraction.
    for _ in range(MAX_DEPTH if "frac" in text else 0):
        text = re.sub(r"(?<!frac)(?<!\})\{([^{}]*)\}", r"(\1)", text)
        text = re.sub(r"\\[dt]?frac ?\{([^{}]*)\} ?\{([^{}]*)\}", r"((\1)/(\2))", text)
    return re.sub(r"\\(?=[A-Za-z]{2})", " ", text)
