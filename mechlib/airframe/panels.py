"""Stiffened panels in compression, which is positive here. Every flat of the section buckles as a long plate."""

from dataclasses import KW_ONLY, dataclass, replace
from typing import NamedTuple

from mechlib.core.checks import extreme_index
from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, maths, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row

K_HELD, K_FREE = 3.62, 0.385


def local_buckling(E: Scalar, thickness: Scalar, width: Scalar, *, K: Scalar = K_HELD, eta: Scalar = 1) -> Scalar:
    """The stress eta K E (t/b)^2. K is 3.62 for a long flat with both edges held and 0.385 with one free.

    >>> round(local_buckling(70e3, 2, 100), 1)
    101.4
    """
    named = {"E": E, "thickness": thickness, "width": width, "K": K, "eta": eta}
    E, t, b, K, eta = alike(*(positive(value, name) for name, value in named.items()))
    return tidy(eta * K * E * (t / b) ** 2)


class Flat(NamedTuple):
    """A rectangle of the section. ``level`` is the height of its centre above the skin's outer face."""

    name: str
    width: Scalar
    thickness: Scalar
    level: Scalar
    upright: bool
    K: Scalar


@internal("flats", "strip")
@dataclass(frozen=True, repr=False)
class StiffenedPanel(Result):
    """A wide panel, pin-ended over its ``length``: a skin with a stiffener at every ``pitch``.

    ``skin_width`` is how much skin bends with each stiffener, by default the whole pitch.

    >>> panel = StiffenedPanel(thickness=2, pitch=80, length=450, E=70e3).blade(25, 2.5)
    >>> panel.mode, round(panel.load)
    ('skin', 440)
    """

    _: KW_ONLY
    thickness: Scalar
    pitch: Scalar
    length: Scalar
    E: Scalar
    K: Scalar = K_HELD
    skin_width: Scalar = None
    flats: tuple[Flat, ...] = ()

    _steps = "mechlib.steps.panels:panel_steps"

    def __post_init__(self) -> None:
        names = ["thickness", "pitch", "length", "E", "K"] + ["skin_width"] * (self.skin_width is not None)
        store(self, **{name: positive(getattr(self, name), name) for name in names})

    def flat(
        self, name: str, width: Scalar, thickness: Scalar, *, level: Scalar, upright: bool = False, K: Scalar = K_HELD
    ) -> "StiffenedPanel":
        """Add one flat of the stiffener, with its centre at ``level`` above the outer face of the skin."""
        if name in ("skin", "column", *(flat.name for flat in self.flats)):
            raise ModelError(f"The name {name!r} is taken. Give each flat its own.")
        sizes = positive(width, "width"), positive(thickness, "thickness"), scalar(level, "level")
        return replace(self, flats=(*self.flats, Flat(name, *sizes, upright, positive(K, "K"))))

    def blade(self, height: Scalar, thickness: Scalar, *, base: Scalar = None, K: Scalar = K_FREE) -> "StiffenedPanel":
        """Add a blade that rises from ``base``, by default the skin's inner face."""
        foot, height = alike(self.thickness if base is None else scalar(base, "base"), positive(height, "height"))
        return self.flat("blade", height, thickness, level=foot + height / 2, upright=True, K=K)

    def zed(self, height: Scalar, flange: Scalar, thickness: Scalar) -> "StiffenedPanel":
        """Add a Z-stringer, by its mid-lines. Its foot is riveted to the skin, and its other flange has a free edge."""
        skin, h, t = alike(self.thickness, positive(height, "height"), positive(thickness, "thickness"))
        foot = skin + t / 2
        panel = self.flat("foot", flange, t, level=foot).flat("web", h, t, level=foot + h / 2, upright=True)
        return panel.flat("flange", flange, t, level=foot + h, K=K_FREE)

    @property
    def strip(self) -> tuple[Flat, ...]:
        """The skin and the stiffener that bend together as a column."""
        if not self.flats:
            raise ModelError("The panel has no stiffener. Add one with .blade(), .zed() or .flat().")
        capped = self.skin_width is not None and sign(self.skin_width - self.pitch) != 1
        skin = Flat(
            "skin", self.skin_width if capped else self.pitch, self.thickness, self.thickness / 2, False, self.K
        )
        values = iter(alike(*(value for flat in (skin, *self.flats) for value in flat[1:4])))
        return tuple(
            flat._replace(width=next(values), thickness=next(values), level=next(values))
            for flat in (skin, *self.flats)
        )

    @property
    def t_bar(self) -> Scalar:
        """The thickness that the skin would have with the stiffeners smeared over it."""
        return tidy(self.thickness + sum(flat.width * flat.thickness for flat in self.strip[1:]) / self.pitch)

    @property
    def A(self) -> Scalar:
        """The area of one strip."""
        return tidy(sum(flat.width * flat.thickness for flat in self.strip))

    @property
    def y_C(self) -> Scalar:
        """The height of the strip's centroid above the skin's outer face."""
        return tidy(sum(flat.width * flat.thickness * flat.level for flat in self.strip) / self.A)

    @property
    def I(self) -> Scalar:  # noqa: E743
        """The strip's second moment, for bending out of the panel's plane."""
        centroid = self.y_C
        spreads = (
            (f, (f.width if f.upright else f.thickness) ** 2 / 12 + (f.level - centroid) ** 2) for f in self.strip
        )
        return tidy(sum(flat.width * flat.thickness * spread for flat, spread in spreads))

    @property
    def stresses(self) -> dict[str, Scalar]:
        """The buckling stress of the panel as a column, of the skin, and of each flat."""
        E, I, A, length = alike(self.E, self.I, self.A, self.length)
        return {
            "column": tidy(maths(E).pi ** 2 * E * I / (A * length**2)),
            "skin": local_buckling(self.E, self.thickness, self.pitch, K=self.K),
            **{flat.name: local_buckling(self.E, flat.thickness, flat.width, K=flat.K) for flat in self.flats},
        }

    @property
    def loads(self) -> dict[str, Scalar]:
        """The load per unit width at each of those stresses."""
        return {mode: tidy(stress * self.t_bar) for mode, stress in self.stresses.items()}

    @property
    def mode(self) -> str:
        """What buckles first."""
        return _lowest(self.stresses)

    @property
    def load(self) -> Scalar:
        """The load per unit width at which something first buckles."""
        return self.loads[self.mode]

    def load_at(self, stress: Scalar, *, power: Scalar = 2) -> Scalar:
        """The load per width at which the skin reaches a stress, if once buckled its stress grows as load**power."""
        stress, power, buckled = alike(positive(stress, "stress"), positive(power, "power"), self.stresses["skin"])
        if sign(stress - buckled) == -1:
            return tidy(stress * self.t_bar)
        return tidy(self.loads["skin"] * (stress / buckled) ** (1 / power))

    def balanced(self) -> "StiffenedPanel":
        """The panel with the pitch and length at which skin and column buckle along with the weakest flat."""
        own = {name: stress for name, stress in self.stresses.items() if name not in ("skin", "column")}
        target, root = own[_lowest(own)], maths(*own.values(), self.stresses["skin"]).sqrt
        spaced = replace(self, pitch=tidy(self.pitch * root(self.stresses["skin"] / target)))
        column = spaced.stresses["column"]
        return replace(spaced, length=tidy(self.length * maths(column, target).sqrt(column / target)))

    def _rows(self) -> list[Row]:
        if not self.flats:
            return []
        modes = enumerate(self.stresses.items(), 1)
        return [
            Row("t_bar", self.t_bar, "L", "smeared thickness"),
            *(Row(f"sigma_{i}", s, "F/L^2", as_text(m)) for i, (m, s) in modes),
        ]


def _lowest(stresses: dict[str, Scalar]) -> str:
    if (least := extreme_index(list(stresses.values()), -1)) is None:
        raise ModelError("Which part buckles first depends on the symbols. Give numbers, or read each of the stresses.")
    return list(stresses)[least]
