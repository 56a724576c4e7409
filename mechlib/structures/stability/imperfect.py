"""The beam-column: a Beam that carries a thrust as well as its own loads, and may be bowed or loaded off its axis."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from mechlib.core import functions
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact, is_symbolic, maths, positive, scalar, sign, tidy
from mechlib.core.tables import Row
from mechlib.structures.algebra.floats import holds_symbols
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import Band, edges, is_beam, on_beam, structure_of
from mechlib.structures.modal.mesh import SLOPE, Mesh, rule, settled
from mechlib.structures.modal.scaling import in_symbols
from mechlib.structures.modal.trial import in_x
from mechlib.structures.parts import Distributed, PointLoad
from mechlib.structures.stability.formulas import exact_fields
from mechlib.structures.varying import Varying


def beam_column(beam: Any, P: Scalar, *, eccentricity: Any = 0, bow: Any = 0) -> "BeamColumn":
    """A Beam under its own loads and an end thrust P, which acts through the bent shape. A pull is a negative P.

    ``eccentricity`` is how far above the axis the thrust acts: one value, or a pair for the two ends. ``bow`` is the
    unloaded shape: the rise of a half sine wave, a function of x, or a list of (x, offset) corners.

    >>> from mechlib import Beam
    >>> strut = beam_column(Beam(length=2, EI=100).pin(0).pin(2), P=123.37, bow=0.01)  # half the Euler load
    >>> round(strut.offset(1), 4), round(strut.M_max, 2)
    (0.02, 2.47)
    """
    structure = structure_of(beam)
    if not is_beam(structure) or beam.solve().notation.up < 0:
        raise ModelError("A beam-column is a mechlib.Beam, with y upwards.")
    P, both = scalar(P, "P"), eccentricity if isinstance(eccentricity, list | tuple) else (eccentricity,) * 2
    if len(both) != 2:
        raise ModelError(f"eccentricity is one value, or a pair for the two ends, but it is {eccentricity!r}.")
    left, right = (scalar(it, "eccentricity") for it in both)
    loaded = beam.couple(0, -P * left) if left != 0 else beam
    loaded = loaded.couple(beam.length, P * right) if right != 0 else loaded
    corners = tuple(map(tuple, bow)) if isinstance(bow, list | tuple) and np.shape(np.array(bow, object))[1:] else ()
    held = {it.name for it in getattr(bow, "free_symbols", ())} - {"x", "z"}
    symbolic = in_symbols(loaded.structure, P, corners) or bool(held)
    bands = _bow(beam, bow, corners, symbolic)
    fields: tuple[Any, Any]
    if symbolic:
        fields = exact_fields(loaded, positive(P, "With symbols, P"), bands)
    else:
        solved = _second_order(loaded, P, bands)
        fields = solved.deflection, solved.moment
    return BeamColumn(beam, P, (left, right), bow, bands, *fields)


def _bow(beam: Any, bow: Any, corners: tuple[Any, ...], symbolic: bool) -> tuple[Band, ...]:
    """The unloaded shape, as expressions in x or as functions of an array."""
    if isinstance(bow, list | tuple):
        if len(corners) < 2 or len(corners[0]) != 2 or corners[0][0] != 0 or corners[-1][0] != beam.length:
            raise ModelError("List a bow's corners as (x, offset), from x = 0 to the beam's length.")
        points = [(scalar(x, "A corner's x"), scalar(v, "A corner's offset")) for x, v in corners]
        if any(sign(b - a) in (0, -1) for (a, _), (b, _) in pairwise(points)):
            raise ModelError("List a bow's corners from left to right.")
        shapes = [
            (a, b, lambda x, a=a, b=b, u=u, v=v: u + (v - u) * (x - a) / (b - a)) for (a, u), (b, v) in pairwise(points)
        ]
    else:
        shape = in_x(bow, "bow")
        if shape == 0:
            return ()
        if not functions.is_callable(shape) and not any(it.name == "x" for it in getattr(shape, "free_symbols", ())):
            shape = _half_sine(shape, beam.length)
        shapes = [(0, beam.length, shape)]
    if not symbolic:
        return tuple(Band("", a, b, functions.numeric(shape, "x", "bow")) for a, b, shape in shapes)
    import sympy as sp

    x = sp.Symbol("x", real=True)
    bands = tuple(Band("", a, b, functions.expression(shape, [x], "bow")) for a, b, shape in shapes)
    if any(it.size.has(sp.Piecewise, sp.Min, sp.Max) for it in bands):
        raise ModelError("With symbols, give a bow that has corners as a list of (x, offset).")
    return bands


def _half_sine(rise: Scalar, length: Scalar) -> Any:
    return lambda x: (
        (exact(rise) if is_symbolic(x) else float(rise))
        * (maths(x).sin(maths(x).pi * x / exact(length)) if is_symbolic(x) else np.sin(np.pi * x / length))
    )


def _second_order(beam: Any, P: float, bow: Sequence[Band]) -> BeamResult:
    """Find the final slope, and then solve the plain beam with the side loads that the thrust exerts through it."""
    first, thrust = beam.solve(), [Band("", 0, beam.length, P)]

    def solve(mesh: Mesh) -> tuple[np.ndarray, list[Any]]:
        _, weights, polynomials, _ = rule(mesh.terms)
        fit = (polynomials * weights[:, None] * (2 * np.arange(mesh.terms + 2) + 1)).T
        known = []
        for panel in mesh.panels:
            x = mesh.points(panel)
            offsets = sum((it.size(x) for it in bow if it.start < x.mean() < it.end), 0 * x)
            known.append(
                fit @ first.slope(x) + np.r_[legendre.legder(fit @ offsets, 1, 2 / (panel.end - panel.start)), 0]
            )
        slopes, forces = mesh.values(SLOPE, mesh.basis), mesh.weights(thrust)
        softening = slopes.T * forces @ slopes
        if (used := np.linalg.eigvalsh(softening).max(initial=0)) >= 1 - 1e-9:
            raise ModelError(f"P = {significant(P)} reaches the buckling load, {significant(P / used)}. Lower it.")
        start = (np.array(known) @ polynomials.T).ravel()
        added = np.linalg.solve(np.eye(len(softening)) - softening, slopes.T @ (forces * start))
        series = [it + panel.series[SLOPE] @ (mesh.basis @ added) for it, panel in zip(known, mesh.panels, strict=True)]
        return np.array([forces @ (start + slopes @ added) ** 2]), list(zip(mesh.panels, series, strict=True))

    cuts, loads = [*edges(bow), *(("", x) for x in beam.points.values())], list[Any]()
    for (_, start, end, _), slope in settled(beam.structure, cuts, solve)[1]:
        (member, middle), half = on_beam(beam.structure, (start + end) / 2), (end - start) / 2
        terms = legendre.leg2poly(legendre.legder(-P * slope, 1, 1 / half))[::-1].tolist()
        side = Varying(lambda x, terms=terms, half=half: _horner(terms, x / half), "P v''", False, -middle)  # type: ignore[misc]
        loads.append(Distributed(member, middle - half, middle + half, side))
        loads += [PointLoad(member, middle + it * half, (0, it * P * legendre.legval(it, slope), 0)) for it in (-1, 1)]
    return BeamResult(beam, Solution(replace(beam.structure, loads=(*beam.structure.loads, *loads))))


def _horner(terms: list[float], x: float) -> float:
    value = 0.0
    for term in terms:
        value = value * x + term
    return value


@internal("initial", "symbolic")
@dataclass(frozen=True, repr=False, eq=False)
class BeamColumn(Result):
    """``deflection`` is the movement under load, and ``moment`` sags if positive. Call each with a position."""

    model: Any
    P: Scalar
    eccentricity: tuple[Scalar, Scalar]
    bow: Any
    initial: tuple[Band, ...]
    deflection: Any
    moment: Any

    _steps = "mechlib.steps.columns:beam_column_steps"
    _figure = "mechlib.draw.columns:beam_column_figure"

    @property
    def symbolic(self) -> bool:
        return not hasattr(self.moment, "extreme")

    def offset(self, x: Any) -> Any:
        """The distance from the straight line: the bow and the deflection together."""
        if np.ndim(x):
            return np.array([self.offset(it) for it in x])
        moved = self.deflection(x)
        if self.symbolic:
            return self.deflection.plus(self.initial)(x)
        own = [it for it in self.initial if it.start <= x] or self.initial[:1]
        return moved + (float(own[-1].size(x)) if own else 0.0)

    @cached_property
    def M_max(self) -> float:
        """The greatest size of the bending moment."""
        if self.symbolic:
            raise ModelError("Where the moment is greatest depends on the symbols. Ask for moment(x) at a position.")
        return float(abs(self.moment.extreme().value))

    def stress(self, *, area: Scalar, W: Scalar, at: Scalar | None = None) -> Scalar:
        """The greatest compressive stress, P/A + |M|/W, where W = I/y: in the whole member, or at one position."""
        moment = self.M_max if at is None else self.moment(at)
        size = moment * known if holds_symbols([moment]) and (known := sign(moment)) is not None else abs(moment)
        return tidy(self.P / positive(area, "area") + size / positive(W, "W"))

    def _rows(self) -> list[Row]:
        if self.symbolic:
            middle = exact(self.model.length) / 2
            return [Row("v_mid", self.deflection(middle), "L", "at mid-span"), Row("M_mid", self.moment(middle), "F*L")]
        moved, moment = self.deflection.extreme(), self.moment.extreme()
        return [
            Row("v_extreme", moved.value, "L", "largest deflection under load"),
            Row("M_extreme", moment.value, "F*L", "largest moment"),
            Row("x_M", moment.at, "L", "where it occurs"),
        ]
