"""Beams with z down: loads and the deflection w are positive downwards, and phi = -dw/dx is anticlockwise."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, positive, scalar, store, tidy
from mechlib.structures import beam, beam_result, building
from mechlib.structures.engine.solution import Solution
from mechlib.structures.field import Field
from mechlib.structures.notation import Notation
from mechlib.structures.parts import Restraint
from mechlib.structures.shares import Shares
from mechlib.structures.varying import Varying

NOTATION = Notation(up=-1, vertical="z", deflection="w", rotation="phi", tension_side=True)


def downwards(size: Any, end_size: Any) -> tuple[Any, Scalar | None]:
    """A distributed load with its sign changed."""
    size, end_size = building.linear_intensity(size, end_size)
    if isinstance(size, Varying):
        return Varying(lambda x: -size(x), size.name, size.symbolic), None
    return -size, None if end_size is None else -end_size


@dataclass(frozen=True, repr=False)
class BeamResult(beam_result.BeamResult):
    """The fields ``q``, ``V``, ``M``, ``kappa``, ``phi`` and ``w``. Reactions are still positive upwards."""

    notation = NOTATION

    @cached_property
    def load(self) -> Field:
        """The distributed load, downwards."""
        return -self._joined("load")

    @cached_property
    def rotation(self) -> Field:
        """The rotation phi, anticlockwise."""
        return self._joined("rotation").named(self.notation.rotation)

    @cached_property
    def slope(self) -> Field:
        """dw/dx, which is -phi."""
        return -self._joined("slope").named("slope")

    @cached_property
    def deflection(self) -> Field:
        """The deflection w, downwards."""
        return -self._joined("deflection").named(self.notation.deflection)

    q = property(lambda self: self.load, doc="The distributed load, downwards.")
    V = property(lambda self: self.shear, doc="The shear force, dM/dx.")
    M = property(lambda self: self.moment, doc="The bending moment, sagging positive.")
    kappa = property(lambda self: self.curvature, doc="The curvature.")
    phi = property(lambda self: self.rotation, doc="The rotation, anticlockwise.")
    w = property(lambda self: self.deflection, doc="The deflection, downwards.")

    def shares(self, at: Scalar, of: str = "deflection", side: str | None = None) -> Shares:
        """How much of w, or of the "rotation", comes from each kind of deformation."""
        return super().shares(at, {"w": "deflection", "phi": "rotation"}.get(of, of), side)


class Beam(beam.Beam):
    """``mechlib.Beam`` with forces, distributed loads and settlements positive downwards. Couples are anticlockwise.

    >>> result = Beam(length=3, EI=9000).clamp(0).force(3, 10).solve()
    >>> round(result.w(3), 6), round(result.phi(3), 6), round(result.M(0), 6)
    (0.01, -0.005, -30.0)
    """

    _notation = NOTATION

    def force(self, at: Scalar, size: Scalar) -> Self:
        """A point force, downwards."""
        return super().force(at, -scalar(size, "The force"))

    def distributed(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """A downward load per length: uniform, linear from ``size`` to ``end_size``, or a function of x."""
        return super().distributed(start, end, *downwards(size, end_size))

    def solve(self) -> BeamResult:
        """Reactions and fields. A mechanism raises ModelError."""
        return BeamResult(self, Solution(self.structure))

    def _support(self, at: Scalar, kind: str, *restraints: Restraint) -> Self:
        return super()._support(
            at, kind, *(it._replace(movement=-it.movement) if it.direction[1] else it for it in restraints)
        )


@dataclass(frozen=True, repr=False)
class ForgetMeNot(Result):
    """A standard case, without signs. ``beam`` is the case as a model."""

    beam: Beam
    theta: Scalar | None = quantity("rad", "rotation at the free or hinged end that turns most")
    theta_far: Scalar | None = quantity("rad", "rotation at the other end")
    w: Scalar = quantity("L", "deflection at the tip, or else at midspan")
    M_f: Scalar | None = quantity("F*L", "clamping moment")


_CASES = [(ends, load) for ends in ("clamp free", "pin roller", "clamp roller") for load in "TFq"]
_CASES += [("clamp clamp", "F"), ("clamp clamp", "q")]


def forget_me_not(number: int, load: Scalar | None = None, length: Scalar | None = None, EI: Any = None) -> ForgetMeNot:
    """Standard case 1 to 11, solved afresh. What is left out stands as the symbol T, F or q, L, or EI.

    Cases 1 to 3 are cantilevers, 4 to 6 simple spans and 7 to 9 propped, under a couple, a force and a uniform load
    in turn. Cases 10 and 11 are clamped at both ends, under a force and a uniform load.

    >>> forget_me_not(6).w
    5*L**4*q/(384*EI)
    """
    if number not in range(1, len(_CASES) + 1):
        raise ModelError(f"The forget-me-nots are numbered 1 to {len(_CASES)}, but {number!r} was asked for.")
    ends, kind = _CASES[int(number) - 1]
    load, length, EI = (_symbol(name) if it is None else it for name, it in ((kind, load), ("L", length), ("EI", EI)))
    left, right = ends.split()
    model = getattr(Beam(length, EI), left)(0)
    model, at = (model, length) if right == "free" else (getattr(model, right)(length), length / 2)
    if kind == "T":
        model = model.couple(length, -load if right == "free" else load)
    else:
        model = model.force(at, load) if kind == "F" else model.distributed(0, length, load)
    result = model.solve()
    return ForgetMeNot(
        model,
        None if right == "clamp" else result.phi(length) * (-1 if right == "free" else 1),
        -result.phi(0) if left == "pin" else None,
        result.w(at),
        -result.M(0) if left == "clamp" else None,
    )


def _symbol(name: str) -> Any:
    import sympy as sp

    return sp.Symbol(name, positive=True)


def _span(result: BeamResult) -> tuple[Scalar, Scalar]:
    model, supports = result.model, list(result.reactions)
    plain = all(it.kind in ("pin", "roller") and it.restraints[0].movement == 0 for it in model.supports)
    if len(supports) != 2 or not plain or model.hinges:
        raise ModelError("This method is for a beam on two simple supports that stay in place, with no hinge.")
    return supports[0], supports[1]


def conjugate_beam(result: BeamResult) -> Beam:
    """The span between two simple supports, with M/EI on it as a load and x from its left support.

    Its reactions are the true end rotations, -phi on the left and phi on the right, and its moment is the true w.

    >>> real = Beam(6, 9).pin(0).roller(6).force(3, 4).solve()
    >>> round(conjugate_beam(real).solve().reaction(6).force, 9), round(real.phi(6), 9)
    (1.0, 1.0)
    """
    start, end = _span(result)
    algebra = result.solution.algebra
    model = Beam(end - start, 1).pin(0).roller(end - start)
    for piece in result.curvature.between(start, end).pieces:
        first, last = (algebra.export(it - algebra.convert(start)) for it in piece[:2])

        def load(x: Scalar, function: Any = piece.function, origin: Scalar = first) -> Scalar:
            return algebra.expression(function(algebra.convert(x - origin)))

        model = model.distributed(first, last, Varying(load, "M/EI", algebra.symbolic))
    return model


def estimate_deflection(result: BeamResult) -> Scalar:
    """The largest w between two simple supports, estimated as the area of M/EI times a sixth of the span.

    >>> round(estimate_deflection(Beam(6, 9).pin(0).roller(6).force(3, 4).solve()), 9)
    2.0
    """
    start, end = _span(result)
    return tidy(result.curvature.integral(start, end) * (end - start) / 6)


@dataclass(frozen=True, repr=False, init=False)
class ElasticCurve(Result):
    """The other way round: from a deflection w(x) to the load, the section forces and what holds each end.

    ``w``, and EI if it varies, are SymPy expressions in a symbol named x.

    >>> import sympy as sp
    >>> x, L, c = sp.symbols("x L c")
    >>> curve = ElasticCurve(c * x**2 * (3 * L - x), length=L, EI=1)
    >>> curve.q, curve.V, curve.ends
    (0, 6*c, ('clamp', 'free end, with a force'))
    """

    ends: tuple[str, ...]
    """The simplest support that fits at x = 0 and at x = length."""
    w: Any = quantity("L", "deflection")
    phi: Any = quantity("rad", "rotation")
    M: Any = quantity("F*L", "bending moment")
    V: Any = quantity("F", "shear force")
    q: Any = quantity("F/L", "distributed load")

    def __init__(self, w: Any, length: Scalar, EI: Scalar) -> None:
        import sympy as sp

        w, length, EI = (sp.S.One * it for it in (scalar(w, "w"), positive(length, "length"), positive(EI, "EI")))
        x = next((it for it in w.free_symbols | EI.free_symbols if it.name == "x"), sp.Symbol("x"))
        M = -EI * w.diff(x, 2)
        fields = [tidy(it) for it in (w, -w.diff(x), M, M.diff(x), -M.diff(x, 2))]
        ends = [_support_for(*(sp.simplify(it.subs(x, at)) != 0 for it in fields[:4])) for at in (0, length)]
        store(self, ends=tuple(ends), **dict(zip(("w", "phi", "M", "V", "q"), fields, strict=True)))


def _support_for(moves: bool, turns: bool, moment: bool, shear: bool) -> str:
    support = ("free end" if turns else "guide") if moves else ("pin" if turns else "clamp")
    loads = ["a force"] * (moves and shear) + ["a couple"] * (turns and moment)
    return f"{support}, with {' and '.join(loads)}" if loads else support
