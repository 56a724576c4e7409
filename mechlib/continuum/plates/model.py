"""A plate's size, stiffness, supports and loads."""

from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

from mechlib.continuum.formulas import has_parameters, within
from mechlib.continuum.hooke import Isotropic
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.functions import Box, Function
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, count, is_symbolic, number, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row

EDGES = {"x0": (0, 0), "x1": (0, 1), "y0": (1, 0), "y1": (1, 1)}
"""The axis that is normal to each edge, and the end of its range."""

HELD = {"simple": 1, "clamped": 2, "free": 0, None: 0}
"""How many of the deflection and the slope each kind of edge holds at zero."""


class Pressure(NamedTuple):
    q: Function
    box: Box


class Force(NamedTuple):
    x: Scalar
    y: Scalar
    W: Scalar


class Bow(NamedTuple):
    amplitude: Scalar
    m: int
    n: int


@internal(
    "elliptical", "supports", "props", "pressures", "forces", "compression", "bows", "box", "in_symbols", "point", "bow"
)
@dataclass(frozen=True, repr=False)
class PlateModel(Result):
    length: Scalar
    width: Scalar
    _: KW_ONLY
    nu: Scalar
    thickness: Scalar | None = None
    E: Scalar | None = None
    D: Scalar = None
    corner: tuple[Scalar, Scalar] = (0, 0)
    elliptical: bool = False
    supports: tuple[str | None, ...] = ("simple",) * 4
    props: tuple[tuple[Scalar, Scalar], ...] = ()
    pressures: tuple[Pressure, ...] = ()
    forces: tuple[Force, ...] = ()
    compression: tuple[Scalar, Scalar, Scalar] = (0, 0, 0)
    bows: tuple[Bow, ...] = ()

    def __post_init__(self) -> None:
        store(self, length=positive(self.length, "length"), width=positive(self.width, "width"))
        store(self, nu=Isotropic(1, self.nu).nu, corner=tuple(scalar(it, "corner") for it in _pair(self.corner)))
        store(
            self,
            **{it: positive(getattr(self, it), it) for it in ("thickness", "E", "D") if getattr(self, it) is not None},
        )
        if (self.D is None) == (self.E is None) or (self.D is None and self.thickness is None):
            raise ModelError("Give the plate either E and thickness, or its flexural rigidity D; not both E and D.")
        if self.D is None:
            E, thickness, nu = alike(self.E, self.thickness, self.nu)
            store(self, D=tidy(E * thickness**3 / (12 * (1 - nu**2))))

    def _with(self, **changes: Any) -> Self:
        return replace(self, D=self.D if self.E is None else None, **changes)

    @classmethod
    def ellipse(cls, length: Scalar, width: Scalar, **options: Any) -> Self:
        """An elliptical or round plate by its full axes, centred on the origin. It is for ``deflected`` and ``fit``."""
        return cls(length, width, elliptical=True, **options).centred()

    def centred(self) -> Self:
        """The plate with the origin at its centre. Do this before placing any load."""
        if self.pressures or self.forces or self.props:
            raise ModelError("centred() moves the axes, so call it before adding loads and props.")
        return self._with(corner=tuple(-size / 2 for size in alike(self.length, self.width)))

    @cached_property
    def box(self) -> Box:
        """The ranges of x and y."""
        x, y, length, width = alike(*self.corner, self.length, self.width)
        return (x, x + length), (y, y + width)

    @cached_property
    def in_symbols(self) -> bool:
        """Whether the results are exact. A pressure in x and y alone leaves them as numbers."""
        sizes = [*sum(self.box, ()), self.D, self.nu, self.thickness, *self.compression]
        sizes += [
            *sum((*self.forces, *self.bows, *self.props), ()),
            *(it for p in self.pressures for it in sum(p.box, ())),
        ]
        return is_symbolic(*sizes) or has_parameters(*(it.q for it in self.pressures))

    def edges(self, every: Any = ..., /, **kinds: str | None) -> Self:
        """Set all the edges, or those named x0, x1, y0 and y1 (at the least and greatest x and y).

        Each is "simple" (as they start), "clamped" or "free". None states nothing, which only ``fit`` allows.
        """
        chosen = dict(zip(EDGES, self.supports if every is ... else [every] * 4, strict=True)) | kinds
        if len(chosen) > 4 or (self.elliptical and kinds):
            raise ModelError('A rectangle has the edges x0, x1, y0 and y1. An ellipse has one: edges("clamped").')
        if wrong := [kind for kind in chosen.values() if not isinstance(kind, str | None) or kind not in HELD]:
            raise ModelError(f'An edge is "simple", "clamped", "free" or None, not {wrong[0]!r}.')
        return self._with(supports=tuple(chosen.values()))

    def prop(self, *points: tuple[Scalar, Scalar]) -> Self:
        """Hold the deflection at zero at these points."""
        return self._with(props=(*self.props, *(self.point(*_pair(point)) for point in points)))

    def pressure(self, q: Function, over: Any = None) -> Self:
        """Add a pressure: a value, or a function of x and y. ``over=[(x0, x1), (y0, y1)]`` limits it to a patch."""
        box = self.box
        if over is not None:
            first, last = (self.point(*corner) for corner in zip(*map(_pair, _pair(over)), strict=True))
            box = tuple(zip(first, last, strict=True))
            if any(sign(end - start) in (0, -1) for start, end in box):
                raise ModelError(f"Each range of a patch must run from a lower value to a higher one, not {over}.")
        return self._with(pressures=(*self.pressures, Pressure(functions.function(q, "The pressure"), box)))

    def force(self, at: tuple[Scalar, Scalar], size: Scalar) -> Self:
        """Add a point load."""
        return self._with(forces=(*self.forces, Force(*self.point(*_pair(at)), scalar(size, "The force"))))

    def compressed(self, Nx: Scalar = 0, Ny: Scalar = 0, Nxy: Scalar = 0) -> Self:
        """Add uniform in-plane forces per unit length. Nx and Ny are positive in COMPRESSION; Nxy as tau_xy is."""
        added = scalar(Nx, "Nx"), scalar(Ny, "Ny"), scalar(Nxy, "Nxy")
        return self._with(compression=tuple(old + new for old, new in zip(self.compression, added, strict=True)))

    def bowed(self, amplitude: Scalar, m: int = 1, n: int = 1) -> Self:
        """Add an initial, unstressed bow of m half sine waves along x and n along y."""
        return self._with(bows=(*self.bows, Bow(scalar(amplitude, "The bow"), whole(m, "m"), whole(n, "n"))))

    def point(self, x: object, y: object) -> tuple[Scalar, Scalar]:
        """A point that is not known to lie outside the plate."""
        point = within(x, "x", self.box[0]), within(y, "y", self.box[1])
        if self.elliptical:
            reach = (2 * point[0] / self.length) ** 2 + (2 * point[1] / self.width) ** 2
            if not getattr(reach, "free_symbols", None) and reach > 1.001:
                raise ModelError(f"The point ({x}, {y}) is outside the ellipse.")
        return point

    def bow(self, point: Any, module: Any) -> Any:
        """The initial bow, worked out with NumPy or SymPy."""
        u, v = (module.pi * (at - first) / (last - first) for at, (first, last) in zip(point, self.box, strict=True))
        return sum(it.amplitude * module.sin(it.m * u) * module.sin(it.n * v) for it in self.bows)

    def _rows(self) -> list[Row]:
        return [
            Row("a", self.length, "L", "length, along x"),
            Row("b", self.width, "L", "width, along y"),
            Row("D", self.D, "F*L", "flexural rigidity"),
        ]


def whole(value: Any, name: str) -> int:
    """A count that must be a number, since it sizes an array."""
    return int(number(count(value, name), name))


def _pair(value: Any) -> Any:
    if isinstance(value, str) or not hasattr(value, "__len__") or len(value) != 2:
        raise ModelError(f"A point is a pair (x, y), and a patch is [(x0, x1), (y0, y1)]; not {value!r}.")
    return value
