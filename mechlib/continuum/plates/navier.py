"""Navier's double sine series, for a rectangle that is simply supported all round."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.continuum.formulas import neat
from mechlib.continuum.plates.deflection import Converging
from mechlib.continuum.plates.model import PlateModel, whole
from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.integrals import gauss, integrate
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, exact, is_symbolic, sign

_TERMS = 200
"""The default across the shorter side. The longer gets more in proportion, up to eight times as many."""

_MOST_TERMS, _MOST_EXACT_TERMS = 2000, 15


@dataclass(frozen=True, repr=False)
class Harmonic(Result):
    """The term in sin(m pi x/a) sin(n pi y/b), with x and y from the plate's corner."""

    a_mn: Scalar = quantity("F/L^2", "amplitude of the load")
    A_mn: Scalar = quantity("L", "amplitude of the deflection that the loads add")
    N_mn: Scalar = quantity("F/L", "the compression Nx that alone would buckle this shape")


@dataclass(frozen=True, repr=False, eq=False)
class SeriesDeflection(Converging):
    """``amplitudes[m - 1, n - 1]`` is A_mn."""

    amplitudes: np.ndarray

    _steps = "mechlib.steps.plates:series_steps"

    def _halved(self) -> "SeriesDeflection | None":
        rows, columns = self.amplitudes.shape
        return replace(self, amplitudes=self.amplitudes[: rows // 2, : columns // 2]) if rows > 1 else None

    def partial_sums(self, quantity: str, x: float, y: float) -> np.ndarray:
        """One of w, Mx, My and Mxy at a point, with 1, 2, 3 ... terms each way: it shows how the series converges."""
        if self.in_symbols or quantity == "total":
            raise ModelError("Partial sums need a plate in numbers, and one of w, Mx, My and Mxy.")
        at = [np.array([float(it)]) for it in self.plate.point(x, y)]

        def terms(i: int, j: int) -> np.ndarray:
            return self._waves(0, i, at[0]).T * self.amplitudes * self._waves(1, j, at[1])

        return self._quantity(quantity, terms, self.plate.D, self.plate.nu).cumsum(0).cumsum(1).diagonal()

    def _waves(self, axis: int, order: int, at: np.ndarray) -> np.ndarray:
        first, last = self.plate.box[axis]
        rates = np.arange(1, self.amplitudes.shape[axis] + 1) * np.pi / (last - first)
        return rates**order * np.sin(np.outer(at - first, rates) + order * np.pi / 2)

    def _on_grid(self, i: int, j: int, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return self._waves(0, i, x) @ self.amplitudes @ self._waves(1, j, y).T

    @cached_property
    def _sum(self) -> Any:
        x, y = functions.coordinates("xy")
        return sum(A * wave(self.plate, m + 1, n + 1, x, y) for (m, n), A in np.ndenumerate(self.amplitudes))

    def _formula(self, i: int, j: int) -> Any:
        return self._sum.diff(*zip(functions.coordinates("xy"), (i, j), strict=True))


def applies(plate: PlateModel) -> bool:
    return set(plate.supports) == {"simple"} and not (plate.elliptical or plate.props or plate.compression[2] != 0)


def solve(plate: PlateModel, terms: int | None) -> SeriesDeflection:
    if plate.in_symbols:
        if terms is None or terms > _MOST_EXACT_TERMS:
            raise ModelError(
                f"With symbols, say how many terms to take each way, up to {_MOST_EXACT_TERMS}: solve(terms=3). "
                "harmonic(m, n) gives the general term."
            )
        counts = range(1, terms + 1)
        return SeriesDeflection(plate, False, np.array([[_exact(plate, m, n).A_mn for n in counts] for m in counts]))
    if terms is not None and terms > _MOST_TERMS:
        raise ModelError(f"At most {_MOST_TERMS} terms can be taken each way.")
    sizes = (plate.length, plate.width)
    m, n = (np.arange(1, (terms or _TERMS * min(round(size / min(sizes)), 8)) + 1) for size in sizes)
    return SeriesDeflection(plate, terms is None, _numeric(plate, m, n)[1])


def harmonic(plate: PlateModel, m: Any, n: Any) -> Harmonic:
    if not applies(plate):
        raise ModelError("Navier's series needs a rectangle that is simply supported all round, with no prop or Nxy.")
    m, n = (it if getattr(it, "is_Symbol", False) else whole(it, name) for it, name in ((m, "m"), (n, "n")))
    if plate.in_symbols or is_symbolic(m, n):
        return _exact(plate, m, n)
    return Harmonic(*(it.item() for it in _numeric(plate, np.array([m]), np.array([n]))))


def _stiffnesses(plate: PlateModel, m: Any, n: Any, convert: Any = float) -> tuple[Any, Any, Any]:
    """The pressure per unit deflection that bending gives and that compression takes away, and (m pi/a)**2."""
    a, b, D, Nx, Ny, pi = map(convert, (plate.length, plate.width, plate.D, *plate.compression[:2], math.pi))
    along, across = (m * pi / a) ** 2, (n * pi / b) ** 2
    return D * (along + across) ** 2, Nx * along + Ny * across, along


def _numeric(plate: PlateModel, m: np.ndarray, n: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    if max(plate.compression) > 0:
        _refuse_buckled(plate)
    bending, lost, along = _stiffnesses(plate, m[:, None], n)
    load = _load(plate, m, n)
    bow = sum(it.amplitude * np.outer(m == it.m, n == it.n) for it in plate.bows)
    return load, (load + lost * bow) / (bending - lost), bending / along


def _refuse_buckled(plate: PlateModel) -> None:
    # Whichever way the compression acts, the critical shape has one half-wave in the other direction.
    many, ones = np.arange(1, _MOST_TERMS), np.ones(_MOST_TERMS - 1, int)
    m, n = np.r_[many, ones], np.r_[ones, many]
    bending, lost, _ = _stiffnesses(plate, m, n)
    worst = (lost / bending).argmax()
    if lost[worst] >= bending[worst] * (1 - 1e-9):
        raise ModelError(
            f"The plate buckles, with m = {m[worst]} and n = {n[worst]}, at {bending[worst] / lost[worst]:.3g} "
            "times this compression. Keep it lower."
        )


def _load(plate: PlateModel, m: np.ndarray, n: np.ndarray) -> np.ndarray:
    def sines(axis: int, at: Any) -> np.ndarray:
        first, last = plate.box[axis]
        return np.sin(np.outer((m, n)[axis], np.pi * (at - first) / (last - first)))

    total, scale = np.zeros((len(m), len(n))), 0.0
    for force in plate.forces:
        total, scale = total + force.W * sines(0, force.x) @ sines(1, force.y).T, scale + abs(force.W)
    for q, box in plate.pressures:
        (x, dx), (y, dy) = (
            gauss(*ends, max(8, 4 * math.ceil(it.max() / 16))) for ends, it in zip(box, (m, n), strict=True)
        )
        values = functions.numeric(q, "xy", "The pressure")(x[:, None], y)
        total, scale = total + (sines(0, x) * dx) @ values @ (sines(1, y) * dy).T, scale + dx @ abs(values) @ dy
    return np.where(abs(total) > 1e-13 * scale, total, 0) * 4 / (plate.length * plate.width)


def wave(plate: PlateModel, m: Any, n: Any, x: Any, y: Any) -> Any:
    """The shape of one term at a point, exactly."""
    import sympy as sp

    ranges = zip((m, n), map(exact, (x, y)), (map(exact, ends) for ends in plate.box), strict=True)
    return sp.Mul(*(sp.sin(sp.expand(k * sp.pi * (at - first) / (last - first))) for k, at, (first, last) in ranges))


def _weighted(q: Any, shape: Any, symbols: Any, box: Any) -> Any:
    """The integral of q times one term's shape. A polynomial goes by parts, far quicker than SymPy finds the way."""
    if not q.is_polynomial(*symbols):
        return integrate(q * shape, symbols, box)
    for symbol, (first, last) in zip(symbols, box, strict=True):
        sine = shape.as_independent(symbol, as_Add=False)[1]
        squared_rate, primitive, part = -sine.diff(symbol, 2) / sine, 0 * q, q
        while part != 0:
            primitive += (part.diff(symbol) * sine - part * sine.diff(symbol)) / squared_rate
            part = -part.diff(symbol, 2) / squared_rate
        q = primitive.subs(symbol, exact(last)) - primitive.subs(symbol, exact(first))
    return q.expand()


def _exact(plate: PlateModel, m: Any, n: Any) -> Harmonic:
    import sympy as sp

    whole_numbers = {it: sp.Dummy(it.name, integer=True, positive=True) for it in (m, n) if is_symbolic(it)}
    m, n = whole_numbers.get(m, m), whole_numbers.get(n, n)
    symbols = functions.coordinates("xy")
    load = sum(exact(force.W) * wave(plate, m, n, force.x, force.y) for force in plate.forces)
    for q, box in plate.pressures:
        load += _weighted(functions.expression(q, symbols, "The pressure"), wave(plate, m, n, *symbols), symbols, box)
    load = 4 * load / (exact(plate.length) * exact(plate.width))
    bending, lost, along = _stiffnesses(plate, m, n, exact)
    if lost != 0 and sign(bending - lost) in (0, -1):
        raise ModelError(f"The plate buckles under this compression, with m = {m} and n = {n}. Keep it lower.")
    bow = sum(exact(it.amplitude) * sp.KroneckerDelta(m, it.m) * sp.KroneckerDelta(n, it.n) for it in plate.bows)
    values = (load, (load + lost * bow) / (bending - lost), bending / along)
    back = {dummy: symbol for symbol, dummy in whole_numbers.items()}
    return Harmonic(*((sp.factor(it) if back else neat(it)).xreplace(back) for it in values))
