"""A beam's deflection from assumed shapes, by making the total potential energy least."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial, reduce
from operator import add
from typing import Any

import numpy as np

from mechlib.core.energy import Energy, RitzSolution
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.ritz import Ritz
from mechlib.core.scalars import Scalar, exact, is_symbolic, tidy
from mechlib.core.tables import Row
from mechlib.structures.beam_layout import BeamLoad
from mechlib.structures.engine.system import System
from mechlib.structures.parts import is_rigid
from mechlib.structures.varying import Varying


@internal("stored", "potential", "solution")
@dataclass(frozen=True, repr=False, eq=False)
class RitzBeam(Result):
    """The best mix of the shapes. ``deflection``, ``slope`` and ``moment`` take a position, an array or a symbol."""

    model: Any
    stored: Energy
    potential: Energy
    solution: RitzSolution

    _steps = "mechlib.steps.energy.ritz:ritz_steps"
    _figure = "mechlib.draw.energy:ritz_figure"

    @property
    def amplitudes(self) -> tuple[Scalar, ...]:
        """The factor of each shape."""
        return self.solution.amplitudes

    @property
    def energy(self) -> Scalar:
        """The total potential energy, which is never below that of the exact solution."""
        return self.solution.value

    def deflection(self, x: Any) -> Any:
        """In the sense in which the beam counts its deflections."""
        return self.solution(x)

    def slope(self, x: Any) -> Any:
        """The rate of change of the deflection."""
        return self.solution(x, derivative=self.solution.trial.names)

    def moment(self, x: Any) -> Any:
        """EI times the curvature of the trial shape, sagging positive. It converges more slowly than the deflection."""
        curvature = self.solution(x, derivative=self.solution.trial.names * 2) * self.model._notation.up
        spans = list(_spans(self.model))
        if np.ndim(x):
            moment = np.zeros(np.shape(x))
            for span in spans:
                inside = np.asarray(x) >= float(span.start) - 1e-12 * float(span.end)
                at = np.clip(np.asarray(x, float)[inside], float(span.start), float(span.end))
                EI, imposed = (np.asarray(it, float) for it in (span.EI(at), span.function("curvature", at)))
                moment[inside] = EI * (curvature[inside] - imposed)
            return moment
        algebra = self.model.structure.algebra
        orders = [algebra.order(algebra.convert(span.start), algebra.convert(x)) for span in spans[1:]]
        if None in orders:
            raise ModelError(f"The beam changes along its length, and it is not known where on it {x} lies.")
        span = spans[sum(order >= 0 for order in orders)]
        return tidy(span.EI(x) * (curvature - span.function("curvature", x)))

    def _rows(self) -> list[Row]:
        rows = [Row(f"a_{count}", it, "", f"amplitude {count}") for count, it in enumerate(self.amplitudes, 1)]
        return [*rows, Row("Pi", self.energy, "F*L", "total potential energy")]


class _Span:
    """A stretch over which the stiffness and the loads each follow one formula, in the whole beam's x."""

    def __init__(self, algebra: Any, origin: Any, segment: Any) -> None:
        self._algebra, self._origin, self._segment = algebra, algebra.export(origin), segment
        self.start, self.end = algebra.export(origin + segment.start), algebra.export(origin + segment.end)
        if segment.stiffness["EI"] is None or segment.stiffness["GA"] is not None:
            raise ModelError('Trial shapes need a finite EI throughout and no shear: see counting("bending").')

    def EI(self, x: Any) -> Any:
        stiffness = self._segment.stiffness["EI"]
        if not isinstance(stiffness, Varying):
            return self._algebra.export(stiffness)
        return np.vectorize(stiffness, otypes=[float])(x - self._origin) if np.ndim(x) else stiffness(x - self._origin)

    def function(self, name: str, x: Any) -> Any:
        function = getattr(self._segment, name)
        if not function:
            return 0
        if not self._algebra.symbolic:
            return function(x - self.start)
        from mechlib.structures.algebra.formula import T, expression_of

        return np.vectorize(lambda it: expression_of(self._algebra, function).subs(T, it - self.start))(x)[()]


def _spans(beam: Any) -> Iterator[_Span]:
    structure = beam.structure
    for element, _ in System(structure).elements.values():
        for segment in element.segments:
            yield _Span(structure.algebra, structure.points[element.member.start][0], segment)


def ritz(beam: Any, shapes: Any) -> RitzBeam:
    if any(not is_rigid(hinge.k) for hinge in beam.hinges):
        raise ModelError("Smooth trial shapes cannot kink at a hinge. Solve a hinged beam with solve().")
    listed, symbolic, up = (
        list(shapes) if isinstance(shapes, list | tuple) else [shapes],
        beam.structure.algebra.symbolic,
        beam._notation.up,
    )
    used = {symbol.name for shape in listed if is_symbolic(shape) for symbol in shape.free_symbols}
    name = "z" if "z" in used and "x" not in used else "x"
    trial = Ritz(listed, (0, exact(beam.length) if symbolic else beam.length), names=name, numeric=not symbolic)
    stored, potential = [], []

    def bending(span: _Span, v: Any, x: Any) -> Any:
        curvature = getattr(v, name * 2)
        return (curvature**2 / 2 - curvature * up * span.function("curvature", x)) * span.EI(x)

    def spread(span: _Span, v: Any, x: Any) -> Any:
        return v * -up * span.function("across", x)

    def point(load: BeamLoad, v: Any) -> Any:
        return (v * load.force + getattr(v, name) * load.couple) * -up

    for span in _spans(beam):
        stored.append(trial.integral(partial(bending, span), (span.start, span.end)))
        potential.append(trial.integral(partial(spread, span), (span.start, span.end)))
    potential += [trial.at(it.at, partial(point, it)) for it in beam.loads if isinstance(it, BeamLoad)]
    for support in beam.supports:
        stored += _support_energies(trial, support, up)
    U, V = reduce(add, stored), reduce(add, potential)
    return RitzBeam(beam, U, V, (U + V).stationary())


def _support_energies(trial: Ritz, support: Any, up: int) -> Iterator[Energy]:
    """A spring's energy. A rigid support has none, but every shape must obey it."""
    for direction, k, movement in support.restraints:
        derivative = trial.names * bool(direction[2])
        if not is_rigid(k):

            def spring(v: Any, derivative: str = derivative, k: Scalar = k, base: Scalar = movement) -> Any:
                moved = getattr(v, derivative) if derivative else v
                return (moved**2 / 2 - moved * base * up) * k

            yield trial.at(support.at, spring)
        elif movement != 0:
            raise ModelError(f"The support at x = {support.at} moves, which no mix of fixed shapes can follow.")
        else:
            _require_zero(trial, support, derivative)


def _require_zero(trial: Ritz, support: Any, derivative: str) -> None:
    values = trial.values([support.at], derivative)
    if trial.symbolic:
        faults = [tidy(it) != 0 for it in values]
    else:
        sizes = np.abs(trial.values([np.linspace(0, float(trial.box[0][1]), 41)], derivative)).max(axis=1)
        faults = list(np.abs(values) > 1e-6 * sizes)
    if any(faults):
        what = "slope" if derivative else "deflection"
        raise ModelError(
            f"Trial shape {faults.index(True) + 1} has a {what} at the {support.kind} at x = {support.at}. Every shape "
            "must obey the supports."
        )
