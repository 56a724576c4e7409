"""The consistent set of units that a model was written in, used only to label and convert.

A dimension is written with F for force and L for length: "F", "F*L", "F/L^2", "1/L", "F*L/rad". Any other word stands
for itself ("s", "K", "rad", "Hz"), "" is a pure number, and "deg" is an angle held in radians and shown in degrees.
"""

import re
from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import SUPERSCRIPTS, latex_value, significant
from mechlib.core.scalars import Scalar, deg, is_symbolic

_NEWTONS = {"N": 1.0, "kN": 1e3, "MN": 1e6, "lbf": 4.4482216152605, "kip": 4448.2216152605}
_METRES = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "in": 0.0254, "ft": 0.3048}
_POUND, _INCH = _NEWTONS["lbf"], _METRES["in"]

# For each dimension, the units that an engineer would quote, smallest first, with their sizes in N and m.
_METRIC = {
    "F": (("N", 1.0), ("kN", 1e3), ("MN", 1e6)),
    "L": (("mm", 1e-3), ("m", 1.0)),
    "F*L": (("N·mm", 1e-3), ("N·m", 1.0), ("kN·m", 1e3)),
    "F/L^2": (("kPa", 1e3), ("MPa", 1e6), ("GPa", 1e9)),
}
_US = {
    "F": (("lbf", _POUND), ("kip", 1e3 * _POUND)),
    "L": (("in", _INCH), ("ft", 12 * _INCH)),
    "F/L^2": (("psi", _POUND / _INCH**2), ("ksi", 1e3 * _POUND / _INCH**2)),
}
_SAME_UNIT = {"N/mm²": "MPa", "kN/m²": "kPa", "MN/m²": "MPa", "kN/mm²": "GPa", "lbf/in²": "psi", "kip/in²": "ksi"}


def powers(dimension: str) -> dict[str, float]:
    """The exponent of each word in a dimension."""
    found: dict[str, float] = {}
    for operator, word, power in re.findall(r"([*/]?)\(?([A-Za-z%]+)(?:\^(-?[\d.]+))?", dimension):
        found[word] = found.get(word, 0) + float(power or 1) * (-1 if operator == "/" else 1)
    return found


@dataclass(frozen=True)
class Units:
    """The units of force and length in which a model's numbers are meant.

    >>> Units("kN", "m").show(0.0036, "L")
    '3.6 mm'
    >>> Units("N", "mm").label("F*L^2")
    'N·mm²'
    """

    force: str
    length: str

    def __post_init__(self) -> None:
        for unit, known, kind in ((self.force, _NEWTONS, "force"), (self.length, _METRES, "length")):
            if unit not in known:
                raise ModelError(f"{unit!r} is not a unit of {kind} that Units knows. Use one of {', '.join(known)}.")

    def label(self, dimension: str) -> str:
        """The unit of a dimension in this set."""
        return _spell(re.sub(r"\b[FL]\b", lambda m: self.force if m[0] == "F" else self.length, dimension))

    def size(self, dimension: str) -> float:
        """How many of the matching unit in newtons and metres make one of this set's."""
        exponents = powers(dimension)
        return _NEWTONS[self.force] ** exponents.get("F", 0) * _METRES[self.length] ** exponents.get("L", 0)

    def fit(self, value: float, dimension: str) -> tuple[float, str]:
        """The value in the unit that an engineer would quote it in."""
        ladder = (_US if self.force in ("lbf", "kip") else _METRIC).get(dimension)
        label = self.label(dimension)
        if not ladder or value == 0:
            return value, _SAME_UNIT.get(label, label)
        base = value * self.size(dimension)
        if _SAME_UNIT.get(label) == "MPa" and 0.01 <= abs(value) < 1e4:
            return value, "MPa"
        name, size = next((rung for rung in reversed(ladder) if abs(base) >= rung[1] * (1 - 1e-9)), ladder[0])
        return base / size, name

    def show(self, value: Scalar, dimension: str, figures: int = 4) -> str:
        """The value as text, to significant figures, in a fitting unit."""
        return text_quantity(value, dimension, self, figures)

    def magnitude(self, quantity: Any) -> float:
        """A pint quantity as a plain number in this set, with seconds for time and kelvins of temperature change."""
        if not hasattr(quantity, "dimensionality"):
            raise ModelError(f"magnitude() converts a pint quantity, but it was given {quantity!r}.")
        exponents = quantity.dimensionality
        force = exponents.get("[mass]", 0)
        # Subtracting zero turns degrees Celsius into a change of temperature.
        change = quantity - type(quantity)(0, quantity.units)
        in_newtons_and_metres = change.to(change.to_root_units().units).to_base_units().magnitude
        return float(in_newtons_and_metres / self.size(f"F^{force}*L^{exponents.get('[length]', 0) - force}"))


def _spell(unit: str) -> str:
    return re.sub(r"\^(-?\d+)(?![.\d])", lambda m: m[1].translate(SUPERSCRIPTS), unit).replace("*", "·")


def _shown(value: Scalar, dimension: str, units: Units | None, fit: bool) -> tuple[Scalar, str]:
    if is_symbolic(value):
        return value, ""
    if dimension == "deg":
        return value / deg, "°"
    if units is None:
        return value, "" if {"F", "L"} & powers(dimension).keys() else _spell(dimension)
    return units.fit(value, dimension) if fit else (value, units.label(dimension))


def text_quantity(value: Scalar, dimension: str, units: Units | None, figures: int = 4) -> str:
    """A value and its fitting unit, if that is known, as plain text."""
    shown, unit = _shown(value, dimension, units, fit=True)
    return f"{significant(shown, figures)}{'' if unit in ('', '°') else ' '}{unit}"


def latex_quantity(value: Scalar, dimension: str, units: Units | None, *, fit: bool = True) -> str:
    """A value and its unit, if that is known, as LaTeX."""
    shown, unit = _shown(value, dimension, units, fit)
    if unit in ("", "°"):
        return latex_value(shown) + (r"^\circ" if unit else "")
    plain = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    unit = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: f"^{{{m[0].translate(plain)}}}", unit)
    unit = unit.replace("·", r"\,").replace("%", r"\%")
    return rf"{latex_value(shown)}\ \mathrm{{{unit}}}"


def has_better_unit(value: Scalar, dimension: str, units: Units | None) -> bool:
    """Whether the fitting unit changes the number, so that both are worth showing."""
    return units is not None and significant(_shown(value, dimension, units, True)[0]) != significant(
        _shown(value, dimension, units, False)[0]
    )


N_mm = Units("N", "mm")
kN_m = Units("kN", "m")
N_m = Units("N", "m")
