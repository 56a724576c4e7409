"""The in-plane load at which a flat plate buckles, and its mode."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count, product
from typing import Any

import numpy as np

from mechlib.continuum.plates import energy
from mechlib.continuum.plates.model import HELD, PlateModel
from mechlib.core import functions
from mechlib.core.energy import RitzSolution
from mechlib.core.errors import ModelError
from mechlib.core.functions import Function
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.ritz import Ritz
from mechlib.core.scalars import Scalar, alike, maths, number, sign, tidy
from mechlib.core.tables import Row

_ACROSS, _LONGEST = 8, 6


@internal("plate", "forces", "ritz", "waves")
@dataclass(frozen=True, repr=False, eq=False)
class PlateBuckling(Result):
    """The plate buckles at ``factor`` times its in-plane forces, in ``m`` half-waves along x and ``n`` along y.

    Compression is positive, as in Megson.
    """

    plate: PlateModel
    forces: tuple[Scalar, Scalar, Scalar]
    factor: Scalar
    ritz: RitzSolution | None = None
    waves: tuple[int, int] | None = None

    _steps = "mechlib.steps.panels:plate_steps"
    _figure = "mechlib.draw.panels:mode_figure"

    @property
    def N_cr(self) -> Scalar:
        """The critical value of Nx, or else of Ny or Nxy: the first that loads the plate."""
        return tidy(self.factor * next((it for it in self.forces[:2] if sign(it) not in (0, -1)), self.forces[2]))

    @property
    def k(self) -> Scalar:
        """The buckling coefficient in N_cr = k pi^2 D / width^2."""
        N, width, D = alike(self.N_cr, self.plate.width, self.plate.D)
        return tidy(N * (sign(N) or 1) * width**2 / (maths(N).pi ** 2 * D))

    @property
    def sigma_cr(self) -> Scalar:
        """N_cr over the thickness."""
        if self.plate.thickness is None:
            raise ModelError("A stress needs the plate's thickness.")
        return tidy(self.N_cr / self.plate.thickness)

    def mode(self, along: int = 41, across: int = 13) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Grids of x, y and the buckled shape, scaled so that its first crest is 1."""
        x, y = (
            np.linspace(number(first, "A mode"), number(last, "A mode"), size)
            for (first, last), size in zip(self.plate.box, (along, across), strict=True)
        )
        if self.waves and not self.ritz:
            w = np.outer(
                *(
                    np.sin(it * np.linspace(0, np.pi, size))
                    for it, size in zip(self.waves, (along, across), strict=True)
                )
            )
        else:
            assert self.ritz is not None
            w = self.ritz(x, y)
        peak = np.abs(w).max()
        w = w / peak * np.sign(w.flat[np.argmax(np.abs(w) > 0.5 * peak)])
        grid_x, grid_y = np.meshgrid(x, y, indexing="ij")
        return grid_x, grid_y, w

    def _half_waves(self, axis: int) -> int:
        if self.waves:
            return self.waves[axis]
        w = np.moveaxis(self.mode(121, 61)[2], axis, 0)
        line = w[:, np.abs(w).max(axis=0).argmax()]
        return 1 + int(np.count_nonzero(np.diff(np.sign(line[np.abs(line) > 0.02]))))

    @property
    def m(self) -> int:
        """The number of half-waves along x."""
        return self._half_waves(0)

    @property
    def n(self) -> int:
        """The number of half-waves along y."""
        return self._half_waves(1)

    def _rows(self) -> list[Row]:
        stress = [] if self.plate.thickness is None else [Row("sigma_cr", self.sigma_cr, "F/L^2", "buckling stress")]
        return [Row("k", self.k, "", "buckling coefficient"), Row("N_cr", self.N_cr, "F/L", "buckling load"), *stress]


def solve(plate: PlateModel, shapes: Sequence[Function]) -> PlateBuckling:
    forces = plate.compression if any(it != 0 for it in plate.compression) else (1, 0, 0)
    if forces[2] == 0 and all(sign(it) in (0, -1) for it in forces[:2]):
        raise ModelError("Tension alone cannot buckle a plate. Compression is positive here.")
    if plate.props:
        raise ModelError("Buckling is found for plates held along their edges. Take the props away.")
    if shapes:
        return _by_energy(plate, forces, energy.trial_space(plate, shapes))
    energy.require_supports(plate)
    if set(plate.supports) == {"simple"} and forces[2] == 0:
        return _by_sines(plate, forces)
    if plate.in_symbols:
        raise ModelError("With these edges or with shear, buckling() needs numbers, or else trial shapes.")
    if plate.supports[:2] == ("simple", "simple") and forces[2] == 0 and forces[0] > 0:
        return _least(lambda m: _by_energy(plate, forces, _one_sine(plate, m)), plate.length / plate.width)
    ratio = plate.length / plate.width
    if not 1 / _LONGEST <= ratio <= _LONGEST:
        raise ModelError(f"With these edges or with shear, one side may be at most {_LONGEST} times the other.")
    terms = _ACROSS + math.ceil(3 * ratio), _ACROSS + math.ceil(3 / ratio)
    return _by_energy(plate, forces, energy.polynomial_space(plate, terms))


def _by_energy(plate: PlateModel, forces: Any, trial: Ritz) -> PlateBuckling:
    lowest = energy.bending(plate, trial).lowest(energy.in_plane_work(trial, *forces))
    return PlateBuckling(plate, forces, lowest.value, lowest)


def _one_sine(plate: PlateModel, m: int) -> Ritz:
    """Between simple ends each sine along x is a mode by itself, so only the shape across is unknown."""
    (start, _), held = plate.box[0], [HELD[kind] for kind in plate.supports[2:]]
    wave = np.polynomial.Chebyshev.interpolate(
        lambda x: np.sin(m * np.pi * (x - start) / plate.length), 14 + 2 * m, plate.box[0]
    )
    return Ritz([functions.Product(wave, energy.polynomial(i, plate.box[1], *held)) for i in range(_ACROSS)], plate.box)


def _least(solution: Callable[[int], PlateBuckling], ratio: float) -> PlateBuckling:
    """Walk downhill in the number of half-waves, from square buckles."""
    start = max(1, round(ratio))
    best = solution(start)
    for others in (count(start + 1), range(start - 1, 0, -1)):
        for m in others:
            if (trial := solution(m)).factor >= best.factor:
                break
            best = trial
    return best


def _by_sines(plate: PlateModel, forces: Any) -> PlateBuckling:
    a, b, D, Nx, Ny = alike(plate.length, plate.width, plate.D, *forces[:2])
    lead = Nx if sign(Nx) not in (0, -1) else Ny
    purpose = "Choosing the number of half-waves (give trial shapes to keep the symbols)"
    ratio, along, across = (number(tidy(it), purpose) for it in (a / b, Nx / lead, Ny / lead))

    def load(m: int, n: int) -> float:
        push = along * (m / ratio) ** 2 + across * n**2
        return ((m / ratio) ** 2 + n**2) ** 2 / push if push > 0 else math.inf

    # One of the two is always 1, and tension across shortens the waves.
    reach = 2 + math.ceil(max(ratio, 1 / ratio) * (1 + math.sqrt(2 * abs(min(along, across, 0)))))
    waves = min((*product(range(1, reach), [1]), *product([1], range(2, reach))), key=lambda it: load(*it))
    x, y = (waves[0] / a) ** 2, (waves[1] / b) ** 2
    return PlateBuckling(plate, forces, tidy(maths(a).pi ** 2 * D * (x + y) ** 2 / (Nx * x + Ny * y)), waves=waves)
