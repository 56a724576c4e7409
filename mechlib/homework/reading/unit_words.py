"""What one word of a unit can mean. The sizes are pint's; the spellings are ours, since to pint Nm is a yarn count."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from mechlib.homework.reading.symbols import GREEK
from mechlib.homework.reading.text import Unreadable, quoted


class Meaning(NamedTuple):
    """A word's size in base units. ``turns`` marks Hz and its like, which count either revolutions or nothing."""

    label: str
    size: float
    dimension: tuple[tuple[str, float], ...]
    turns: float = 0


def _same(spellings: str) -> dict[str, str]:
    return {spelling: spelling for spelling in spellings.split()}


def _all(spellings: str, meaning: str) -> dict[str, str]:
    return dict.fromkeys(spellings.split(), meaning)


# Each spelling gives the names that pint has for it, the likeliest first.
_FORCES = _same("mN N daN kN MN GN kgf lbf kip") | _all("lb lbs pound pounds", "lbf|pound")
_FORCES |= {"kips": "kip", "tf": "force_metric_ton"}
_LENGTHS = _same("mm cm dm m km in ft yd") | _all("μm um micron microns", "micrometer") | {"ins": "in"}
_STRESSES = _same("Pa hPa kPa MPa GPa TPa bar atm psi ksi") | {"Msi": "megapsi", "psf": "lbf/ft**2", "ksf": "kip/ft**2"}
_MASSES = _same("kg t slug") | {"lbm": "pound", "g": "gram|dimensionless|standard_gravity"}
_TIMES = _same("s sec secs ms min mins h hr hrs day days")
_OTHERS = {
    **_same("J kJ MJ W kW MW hp mph kph kt rad rads mrad rpm rps ppm"),
    **_all("Hz hertz cps", "revolution/second"),
    **_all("kHz kilohertz", "kilorevolution/second"),
    **_all("° deg degs", "degree"),
    **_all("rev revs", "revolution"),
    **_all("μrad urad", "microradian"),
    **_all("K °K °C C", "kelvin"),
    **_all("°F", "degree_Rankine"),
    **_all("ε strain", "dimensionless"),
    **_all("μ με μe ue uε μstrain ustrain microstrain microstrains", "ppm"),
    **_all("‰ mε millistrain permille", "permille"),
    **_all("kts kn", "knot"),
    "%": "percent",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "'": "ft|arcminute",
    '"': "in|arcsecond",
}
_WORDS = _FORCES | _LENGTHS | _STRESSES | _MASSES | _TIMES | _OTHERS
_ONLY_AS_SPELLED = _same("mPa nm mJ Mg")
_RUN_TOGETHER = (
    (_FORCES, _LENGTHS),
    (_LENGTHS, _FORCES),
    (_STRESSES, _LENGTHS),
    ({"kg": ""}, _LENGTHS),
    (_LENGTHS, {"s": ""}),
    (_FORCES, {"s": ""}),
)
_COUNTED = ("cycle", "flight", "block")
BASES = ("gram", "meter", "second", "kelvin")


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def _meaning(label: str, pint_name: str) -> Meaning:
    from pint.util import to_units_container

    size, root = _registry().get_root_units(pint_name)
    dimension = tuple(sorted((name, float(power)) for name, power in to_units_container(root).items()))
    return Meaning(label, float(size), dimension, turns=int("revolution" in pint_name or pint_name in ("rpm", "rps")))


def _listed(spelling: str) -> list[Meaning]:
    return [_meaning(spelling, name) for name in (_WORDS | _ONLY_AS_SPELLED)[spelling].split("|")]


@cache
def _spellings() -> dict[str, list[tuple[str, ...]]]:
    """Every word and every pair of words that is run together, under its lower-case form."""
    found: dict[str, list[tuple[str, ...]]] = {}
    pairs = [(first, second) for left, right in _RUN_TOGETHER for first in left for second in right]
    for pieces in [*((word,) for word in _WORDS), *pairs]:
        found.setdefault("".join(pieces).lower(), []).append(pieces)
    return found


@lru_cache(maxsize=4096)
def meanings(word: str, nouns: tuple[str, ...] = ()) -> list[tuple[int, tuple[Meaning, ...]]]:
    """Each way to read a word, as one or two units, with a rank that is lowest for the likeliest."""
    if word.lower() in ("ton", "tons"):
        raise Unreadable("A ton could be metric, short or long. Use kN, kip, kg or tonne.")
    found: list[tuple[int, tuple[Meaning, ...]]] = []
    for pieces in [*([(word,)] if word in _ONLY_AS_SPELLED else []), *_spellings().get(word.lower(), [])]:
        # Lower-case kn is a lazy kN far more often than it is a knot.
        rank = 10 * ("".join(pieces) != word) + 11 * (pieces == ("kn",)) + 4 * (len(pieces) - 1)
        first, *second = map(_listed, pieces)
        found += [(rank + order, (meaning, *(it[0] for it in second))) for order, meaning in enumerate(first)]
    if (noun := word.lower().removesuffix("s")) in (*_COUNTED, *nouns):
        found.append((0, (Meaning(word, 1.0, ((noun, 1.0),)),)))
        found += [(1, (_meaning(word, "revolution"),))] if noun == "cycle" else []
    if found := found or [(0, (meaning,)) for meaning in _spelled_out(word)]:
        return sorted(found, key=lambda it: it[0])
    raise Unreadable(f"{quoted(word)} is not a unit that I know.")


def _spelled_out(word: str) -> list[Meaning]:
    """Full names, such as kilonewtons and inches. Not alpha or sigma, which pint has as constants."""
    if not re.fullmatch("[A-Za-z_]{4,40}", word) or word.split("_")[0].lower() in GREEK.values():
        return []
    for _, unit, _ in (parsed := _registry().parse_unit_name(word) or _registry().parse_unit_name(word.lower())):
        if re.search("(?i)celsius|fahrenheit", unit):
            return _listed("°C" if "Celsius" in unit else "°F")
        starts_at_zero = _registry().Quantity(0.0, unit).to_root_units().magnitude == 0  # Decibels do not.
        meaning = _meaning(word, parsed[0][0] + unit) if starts_at_zero else None
        return [meaning] if meaning and all(name in (*BASES, "radian") for name, _ in meaning.dimension) else []
    return []


def nouns_in(unit: str) -> tuple[str, ...]:
    """The things that a unit counts: its plurals, such as rivets, that are no unit."""
    plurals = re.findall(r"\b[a-z]{3,}s\b", unit)
    return tuple(word[:-1] for word in plurals if word not in _spellings() and not _spelled_out(word))


def is_spelled_exactly(word: str) -> bool:
    """Whether a word is surely a unit. Short words must have the right capitals: M and PA are more likely symbols."""
    try:
        return meanings(word, nouns_in(word))[0][0] < 10 or len(word) > 2 or word in ("KN", "kn")
    except Unreadable:
        return False
