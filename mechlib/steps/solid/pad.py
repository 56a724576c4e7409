"""The pad for solid sections: written in the engine's names, shown in those of the section's notation."""

from typing import Any

from mechlib.core.formatting import as_text, latex_name
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.sections.solid.part import Part
from mechlib.sections.solid.properties import Measured
from mechlib.steps.working import Working

STRESS = "F/L^2"
# The space keeps EA and ES in the model's own units: a plain "F" or "F*L" is quoted as a load or a moment.
_STIFFNESSES = ("F ", "F*L ", "F*L^2")


class Pad(Working):
    def __init__(self, title: str, section: Measured, units: Units | None, *, with_E: bool = False) -> None:
        super().__init__(title, units)
        self.section, self.notation, self.units = section, section.notation, units
        self.with_E = with_E or not section.homogeneous
        self.A, self.I = ("EA", "EI") if self.with_E else ("A", "I")
        self.moments = section.weighted if self.with_E else section.moments
        self.centre = "normal centre" if not section.homogeneous or not self.notation.about_axes else "centroid"

    def __getitem__(self, name: str) -> Scalar:
        return super().__getitem__(self.notation[name])

    def given(self, dimension: str = "", /, *, symbol: str | None = None, **values: Scalar) -> None:
        super().given(dimension, symbol=symbol, **{self.notation[name]: value for name, value in values.items()})

    def let(self, name: str, formula: str, dimension: str = "", **options: Any) -> Scalar:
        return super().let(self.notation[name], self.notation.spell(formula), dimension, **options)

    def state(self, name: str, value: Scalar, dimension: str = "", **options: Any) -> Scalar:
        return super().state(self.notation[name], value, dimension, **options)

    def cell(self, name: str, value: Scalar | str, dimension: str = "", **options: Any) -> Scalar:
        spelt = self.notation.spell(value) if isinstance(value, str) else value
        return super().cell(self.notation[name], spelt, dimension, **options)

    def balance(self, label: str, formula: str, dimension: str = "") -> Scalar:
        return super().balance(label, self.notation.spell(formula), dimension)

    def tex(self, key: str) -> str:
        return latex_name(self.notation[key])

    def heading(self, latex: str, dimension: str) -> str:
        return f"${latex}$" + (f" ({self.units.label(dimension).strip()})" if self.units else "")

    def dimension(self, power: int) -> str:
        """That of an integral of a power of the coordinates, with the modulus if this pad counts it."""
        return _STIFFNESSES[power] if self.with_E else f"L^{power + 2}"

    def properties(self, *keys: str) -> None:
        """A step that quotes the area ("A") and those second moments ("uu", "vv", "uv") that will be needed."""
        self.step("Section properties", f"About the {self.centre}. The section's own `steps()` derives them.")
        for key in keys:
            name, power = (self.A, 0) if key == "A" else (f"{self.I}_{key}", 2)
            self.state(name, getattr(self.moments, key), self.dimension(power))

    def bending_terms(self, first: Scalar, second: Scalar) -> list[str]:
        """The second moments that a moment or shear force with these two components calls on."""
        if self.moments.uv != 0 and (first != 0 or second != 0):
            return ["uu", "vv", "uv"]
        return [key for key, load in (("uu", first), ("vv", second)) if load != 0]

    def slopes(self, name: str, loads: tuple[str, str], dimension: str) -> list[str]:
        """Solve the bending equations for two loads. It gives the axes along which there is a slope."""
        I, (first, second) = self.I, loads
        if self.moments.uv == 0:
            bent = [(axis, load) for axis, load in zip("uv", loads, strict=True) if self[load] != 0]
            for axis, load in bent:
                self.let(name.format(axis), f"{load}/{I}_{axis}{axis}", dimension)
            return [axis for axis, _ in bent]
        if self[first] == 0 and self[second] == 0:
            return []
        determinant = f"({I}_uu*{I}_vv - {I}_uv**2)"
        self.let(name.format("u"), f"({I}_vv*{first} - {I}_uv*{second})/{determinant}", dimension)
        self.let(name.format("v"), f"({I}_uu*{second} - {I}_uv*{first})/{determinant}", dimension)
        return ["u", "v"]


def called(part: Part, number: int) -> str:
    return f"{number}: {as_text(part.label)}" if part.label else str(number)
