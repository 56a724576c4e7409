"""Whole units, such as ``N/mm2``, ``KN·m``, ``kip-ft`` and ``MPa√m``: reading, converting and naming them."""

import itertools
import math
import re
from functools import lru_cache
from typing import NamedTuple

from mechlib.core.formatting import SUPERSCRIPTS
from mechlib.homework.reading.text import Unreadable, plain_text, quoted
from mechlib.homework.reading.unit_words import BASES, Meaning, meanings, nouns_in

_MAX_WORDS, _MAX_POWER = 5, 12
_PHRASES = (
    (r"(?i)(?:°|\bdeg(?:rees?)?) ?(?:C|celsius|centigrade)\b", "°C"),
    (r"(?i)(?:°|\bdeg(?:rees?)?) ?(?:F|fahrenheit)\b", "°F"),
    (r"(?i)\bper ?cent\b", "%"),
    (r"(?i)\bper ?mille?\b", "‰"),
    (r"(?i)\b(micro|milli|kilo|mega|giga)[ -]", r"\1"),
    (r"(?i)\b(?:pounds?|lbs?)[ -]force\b|\blb_f\b", "lbf"),
    (r"\b([kMG]) (?=Pa\b|N\b|Nm)", r"\1"),
    (r"(?<=[a-z]) (?=[2-6]$)", ""),
    (r"(?i)\bper\b", "/"),
    (r"(?i)\b(?:square |sq(?!rt)\.? ?)([a-z]+)", r"\1^2"),
    (r"(?i)\b(?:cubic |cu\.? )([a-z]+)", r"\1^3"),
    (r"(?i) squared\b", "^2"),
    (r"(?i) cubed\b", "^3"),
    (r"(?:√|sqrt|root) ?(?:\((\w+)\)|(\w+))", r" \1\2^0.5"),
    (r"(?<=[A-Za-z])\.(?=\^)", ""),
)
_NUMBER = r"[-+]?\d+(?:\.\d+)?(?:/[1-9]\d*)?"
_POWER = rf"(?: ?\^ ?(?:\(({_NUMBER})\)|({_NUMBER}))|(-?\d+(?:\.\d+)?))?"
_TOKEN = re.compile(rf" ?(?:(°[CFK]?|[%‰'\"]|[^\W\d]+|\)){_POWER}|([*./(-]|1(?= ?/)))")
_KINDS = {
    "a pure number": "",
    "an angle": "rad",
    "a length": "m",
    "an area": "m^2",
    "a volume or section modulus": "m^3",
    "a second moment of area": "m^4",
    "a force": "N",
    "a stress": "Pa",
    "a moment or an energy": "N*m",
    "a force per length": "N/m",
    "a force per volume": "N/m^3",
    "a bending or torsional stiffness": "N*m^2",
    "a flexibility": "m/N",
    "a curvature": "1/m",
    "a stress intensity": "Pa*m^0.5",
    "a mass": "kg",
    "a density": "kg/m^3",
    "a time": "s",
    "a frequency": "1/s",
    "a speed": "m/s",
    "an acceleration": "m/s^2",
    "a power": "W",
    "a temperature": "K",
}


class Unit(NamedTuple):
    """A unit's size in base units, and its powers of them. Radians and things counted are kept apart."""

    label: str
    size: float
    dimension: frozenset[tuple[str, float]]
    angle: float
    counts: frozenset[tuple[str, float]]
    turns: float

    def fits(self, other: "Unit") -> bool:
        """Whether the two measure the same kind of thing. Radians and things counted may be left unsaid."""
        unsaid = not (self.counts and other.counts)
        same_kind = self.dimension == other.dimension and abs(self.angle - other.angle) <= 1
        return same_kind and (self.counts == other.counts or unsaid)

    def per(self, other: "Unit") -> float:
        """How many of the other unit make one of this."""
        # Against rad/s a hertz is 2 pi, but against 1/s it is 1.
        turns = 0 if self.angle == other.angle else self.turns - other.turns
        return self.size / other.size / math.tau**turns

    @property
    def kind(self) -> str | None:
        """What it measures, in words."""
        if self.counts and not self.dimension:
            return f"a number of {min(self.counts)[0]}s"
        alike = [kind for kind, text in _KINDS.items() if stated_unit(text).dimension == self.dimension]
        return alike[-1 if self.angle else 0] if alike else None


NO_UNIT = Unit("", 1.0, frozenset(), 0, frozenset(), 0)


@lru_cache(maxsize=1024)
def stated_unit(text: str) -> Unit:
    """The unit of an expected answer, as its author wrote it."""
    return NO_UNIT if text.strip() in ("", "1", "-") else read_unit(plain_text(text), None, nouns_in(text))


@lru_cache(maxsize=4096)
def read_unit(text: str, wanted: Unit | None, nouns: tuple[str, ...] = ()) -> Unit:
    """The likeliest reading of plain text. One of the wanted kind comes first: nm is N·m where a moment is asked."""
    nouns += tuple(noun for noun, _ in wanted.counts) if wanted else ()
    if wanted and re.search("kip|lb|ksi", wanted.label):
        text = re.sub(r"\bk\b(?! N| Pa)", "kip", text)
    options = [
        [
            (rank + 3 * order, pieces, power, sign)
            for rank, pieces in meanings(word, nouns)
            for order, sign in enumerate(signs)
        ]
        for word, power, signs in _factors(text)
    ]
    ranked = []
    for choice in itertools.islice(itertools.product(*options), 256):
        unit = _multiplied([term for _, pieces, power, sign in choice for term in _terms(pieces, power, sign)])
        misfit = (not unit.fits(wanted), unit.angle != wanted.angle and unit.fits(wanted)) if wanted else (False, False)
        ranked.append(((*misfit, sum(option[0] for option in choice)), unit))
    best_rank, best = min(ranked, key=lambda it: it[0])
    if best_rank[0] and (stray := re.search(r"\b[kcfMST]\b", text)):
        raise Unreadable(f"{quoted(stray[0])} is not a unit that I know. Capitals matter in units.")
    for rank, unit in ranked:
        if rank == best_rank and not math.isclose(unit.size, best.size):
            raise Unreadable(f"{quoted(text)} could be {best.label} or {unit.label}. Capitals matter in units.")
    return best


def _terms(pieces: tuple[Meaning, ...], power: float, sign: float) -> list[tuple[Meaning, float]]:
    """In Nmm2 the power belongs to the last piece alone."""
    return [*((piece, sign) for piece in pieces[:-1]), (pieces[-1], sign * power)]


def _factors(text: str) -> list[tuple[str, float, tuple[float, ...]]]:
    """Each word with its power and the sides of the line on which it may stand: kg/m s has s below, or else above."""
    spelled = text
    for phrase, short in _PHRASES:
        spelled = re.sub(phrase, short, spelled)
    spelled = " ".join(spelled.split())
    refusal = Unreadable(f"{quoted(text)} is not a unit that I know. Give one number and then its unit.")
    factors: list[tuple[str, float, tuple[float, ...]]] = []
    brackets: list[tuple[int, tuple[float, ...], bool]] = []
    at, joiner, below = 0, "", False
    while at < len(spelled):
        if not (token := _TOKEN.match(spelled, at)) or (token[1] == ")" and not brackets):
            raise refusal
        at, power = token.end(), _power(token[2] or token[3] or token[4] or "1")
        signs = (-1,) if joiner == "/" else (1,) if not below else (1, -1) if joiner == "*" else (-1, 1)
        if token[1] == ")":
            start, outer, below = brackets.pop()
            factors[start:] = [
                (word, own, tuple(outer[0] * power * it for it in inner)) for word, own, inner in factors[start:]
            ]
        elif token[1]:
            factors.append((token[1], power, signs))
        elif token[5] == "(":
            brackets.append((len(factors), signs, below))
        joiner = token[5] or ""
        below = (below or joiner == "/") and joiner != "("
    too_high = any(abs(power * signs[0]) > _MAX_POWER or not power * signs[0] for _, power, signs in factors)
    if brackets or too_high or joiner in ("/", "*", "-") or not 0 < len(factors) <= _MAX_WORDS:
        raise refusal
    return factors


def _power(text: str) -> float:
    above, _, below = text.partition("/")
    return float(above) / float(below or 1)


def _multiplied(terms: list[tuple[Meaning, float]]) -> Unit:
    powers: dict[str, float] = {}
    for meaning, power in terms:
        for base, exponent in meaning.dimension:
            powers[base] = round(powers.get(base, 0) + exponent * power, 9)
    decades = sum(math.log10(meaning.size) * power for meaning, power in terms)
    if abs(decades) > 100 or any(abs(math.log10(meaning.size) * power) > 50 for meaning, power in terms):
        raise Unreadable("The powers in this unit are too high.")
    angle = powers.pop("radian", 0)
    return Unit(
        _label(terms),
        math.prod(meaning.size**power for meaning, power in terms),
        frozenset((base, power) for base, power in powers.items() if power and base in BASES),
        angle,
        frozenset((base, power) for base, power in powers.items() if power and base not in BASES),
        sum(meaning.turns * power for meaning, power in terms),
    )


def _label(terms: list[tuple[Meaning, float]]) -> str:
    above = [_raised(meaning.label, power) for meaning, power in terms if power > 0]
    below = [_raised(meaning.label, -power) for meaning, power in terms if power < 0]
    under = f"/({'·'.join(below)})" if len(below) > 1 else f"/{below[0]}" if below else ""
    return ("·".join(above) or "1") + under


def _raised(label: str, power: float) -> str:
    if power == 0.5:
        return f"√{label}"
    return label if power == 1 else label + (f"{power:g}".translate(SUPERSCRIPTS) if power % 1 == 0 else f"^{power:g}")


def wrong_kind(given: Unit, wanted: Unit) -> str:
    """The sentence for a unit that measures something else."""
    has = f"{given.label} measures {given.kind}" if given.kind else f"{given.label} has the wrong dimension"
    needs = ", ".join(filter(None, [wanted.kind, wanted.label and f"in a unit such as {wanted.label}"]))
    return f"{has}, but this should be {needs}."
