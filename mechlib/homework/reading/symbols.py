"""The symbols that a formula may use, and how a run of letters such as ``qL`` or ``σ_xsinθ`` divides into them."""

import difflib
import re
from collections.abc import Iterable
from functools import lru_cache

from mechlib.homework.reading.text import Unreadable, quoted
from mechlib.homework.reading.tree import FUNCTIONS, Node

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon "
    "phi chi psi omega"
)
GREEK = dict(zip("αβγδεζηθικλμνξοπρςστυφχψω", _GREEK_NAMES.split(), strict=True))
GREEK |= {letter.upper(): name.title() for letter, name in GREEK.items()}
_SPELLED_OUT = str.maketrans(GREEK)
_SAME_LETTER = (("lambda", "lam", "lamda"), ("epsilon", "eps", "varepsilon"), ("phi", "varphi"))
_STAND_INS = {"nu": ("v",), "dT": ("DeltaT", "deltaT"), "DeltaT": ("dT",), "l": ("ell",), "ell": ("l",)}
_FUNCTION_NAMES = {name: name for name in FUNCTIONS} | {"log": "ln", "cosec": "csc", "root": "sqrt", "tg": "tan"}
_FUNCTION_NAMES |= {f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan")}
_STIFFNESS = re.compile(r"([EG])([IAJ](?:_\w+|[xyz]{1,2}|[tp]|\d)?)")
_NAMED = "|".join(sorted({*GREEK.values(), "lam", "eps"} - {"pi"}, key=len, reverse=True))
_HANDWRITTEN = re.compile(
    rf"{'|'.join(sorted(FUNCTIONS.keys() | {'log', 'pi'}, key=len, reverse=True))}"
    rf"|((?:{_NAMED}|E[IA]|G[JA]|dT|[A-Z])(?:_[^\W_]+|\d+|[xyz]{{2}})?|[a-z](?:_[^\W_]+|\d+)?)"
)
WORD = re.compile(r"[^\W\d_][\w']*")
NUMBER = re.compile(r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")


def symbol_name(symbol: object) -> str:
    """A symbol's name as it can be typed: no LaTeX, and Greek letters spelled out."""
    name = re.sub(r"\\(?:mathrm|text)", "", getattr(symbol, "name", str(symbol)))
    return re.sub(r"[^\w']", "", name).translate(_SPELLED_OUT)


def names_in(text: str, *, whole_words: bool) -> tuple[str, ...]:
    """The symbols of a formula that comes with no list of them. By hand, ``qL`` is two; in Python it is one."""
    found = []
    for match in re.finditer(f"{NUMBER.pattern}|({WORD.pattern})", text):
        word = (match[1] or "").translate(_SPELLED_OUT)
        pieces = [piece[1] for piece in _HANDWRITTEN.finditer(word)]
        whole = whole_words or (len(word) > 3 and word.islower() and all(len(it or "") == 1 for it in pieces))
        found += [word] if whole and word not in {"pi", *_FUNCTION_NAMES} else pieces
    return tuple(sorted(set(filter(None, found))))


class Vocabulary:
    """Symbols with their usual spellings. A stiffness such as EI may also be typed as its two factors."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = sorted(names)
        self.free = list(self.names)
        self.derived: dict[str, Node] = {}
        for name in self.names:
            if factors := _STIFFNESS.fullmatch(name):
                self._relate(name, *factors.groups())
        self._meanings = self._spellings()

    def _relate(self, whole: str, modulus: str, shape: str) -> None:
        known = {_bare(name): name for name in (*self.free, *self.derived)}
        E, I, EI = (("symbol", known.get(_bare(name), name)) for name in (modulus, shape, whole))
        if _bare(shape) not in known:
            self.free += [] if modulus in known else [modulus]
            self.derived[shape] = ("/", EI, E)
        elif modulus not in known:
            self.derived[modulus] = ("/", EI, I)
        else:
            self.free.remove(whole)
            self.derived[whole] = ("*", E, I)

    def _spellings(self) -> dict[str, Node]:
        own: dict[str, Node] = {_bare(name): ("symbol", name) for name in (*self.derived, *self.free)}
        meanings: dict[str, Node] = {"pi": ("pi",), "Pi": ("pi",), "PI": ("pi",)}
        for spelling, name in _FUNCTION_NAMES.items():
            meanings |= dict.fromkeys((spelling, spelling.title(), spelling.upper()), ("function", name))
        for spelling, symbol in own.items():
            meanings |= dict.fromkeys(_STAND_INS.get(spelling, ()), symbol)
            for group in _SAME_LETTER:
                if head := max((it for it in group if spelling.startswith(it)), key=len, default=""):
                    meanings |= {other + spelling.removeprefix(head): symbol for other in group}
        return meanings | own

    def divide(self, word: str) -> tuple[Node, ...]:
        """The word as the fewest known pieces."""
        spelled = word.translate(_SPELLED_OUT)
        ways: list[list[tuple[Node, ...]]] = [[()], *([] for _ in spelled)]
        for start in range(len(spelled)):
            for piece, end in self._pieces_at(spelled, start) if ways[start] else ():
                extended = [(*way, piece) for way in ways[start] if piece[0] != "number" or _awaits_argument(way)]
                candidates = list(dict.fromkeys(ways[end] + extended))
                ways[end] = [way for way in candidates if len(way) == min(map(len, candidates))][:2]
        if not ways[-1]:
            raise Unreadable(self._why_not(word, spelled, max(at for at, reached in enumerate(ways) if reached)))
        if len(ways[-1]) > 1:
            raise Unreadable(f"{quoted(word)} divides into symbols in more than one way. Put * between them.")
        return ways[-1][0]

    def _pieces_at(self, word: str, start: int) -> Iterable[tuple[Node, int]]:
        if digits := re.match(r"\d+", word[start:]):
            yield ("number", digits[0]), start + digits.end()
        for end in range(start + 1, min(len(word), start + 30) + 1):
            if "_" not in (word[start], word[end - 1]) and (meaning := self._meanings.get(_bare(word[start:end]))):
                yield meaning, end

    def _why_not(self, word: str, spelled: str, stuck: int) -> str:
        if not self.names:
            return f"{quoted(word)} is not a number or a unit."
        rest = spelled[stuck:]
        unknown = spelled if not rest[0].isalpha() or spelled.islower() else re.findall(r".[a-z\d_]*", rest)[0]
        near = [name for name in self.names if _bare(name).lower().startswith(_bare(unknown).lower())]
        near += difflib.get_close_matches(unknown, self.names, n=1, cutoff=0.75)
        advice = " For a power, use ^." if rest[0].isdigit() else f" Did you mean {near[0]}?" if near else ""
        if not advice and unknown[0].swapcase() in self.names:
            advice = " Capitals matter."
        return f"{quoted(unknown)} is not a symbol of this problem, which has {', '.join(self.names)}.{advice}"


def _awaits_argument(pieces: tuple[Node, ...]) -> bool:
    return bool(pieces) and pieces[-1][0] == "function"


def _bare(name: str) -> str:
    return name.replace("_", "")


@lru_cache(maxsize=512)
def vocabulary(names: tuple[str, ...] = ()) -> Vocabulary:
    return Vocabulary(names)
