"""Bars, shafts and rigid beams in the mechanics book's symbols. Its signs along and about x are the core's."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

from mechlib.books.mechanics import beams
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, is_symbolic, scalar, tidy
from mechlib.structures.bars import bar, rigid_beam, shaft
from mechlib.structures.bars.cross_sections import CrossSection, Span
from mechlib.structures.engine.solution import Solution

Vector = tuple[Scalar, ...]


@dataclass(frozen=True, repr=False)
class BarResult(bar.BarResult):
    """Reactions, and the fields ``N``, ``sigma``, ``eps`` and ``u``."""

    N = property(lambda self: self.normal, doc="The normal force.")
    sigma = property(lambda self: self.stress, doc="The normal stress.")
    eps = property(lambda self: self.strain, doc="The strain.")
    u = property(lambda self: self.displacement, doc="The displacement along +x.")
    q_x = property(lambda self: self.load, doc="The distributed load.")


class Bar(bar.Bar):
    """``mechlib.Bar``, whose result also has the book's names.

    >>> column = Bar(length=4, EA=2000).clamp(0).distributed(0, 4, -5).solve()
    >>> column.N(0), round(column.u(4), 6)
    (-20.0, -0.02)
    """

    def solve(self) -> BarResult:
        """Reactions and fields. A bar with no support raises ModelError."""
        return BarResult(self, Solution(self.structure))


@dataclass(frozen=True, repr=False)
class ShaftResult(shaft.ShaftResult):
    """Reactions, and the fields ``M_t``, ``tau``, ``chi`` and ``phi_x``."""

    symbols = shaft.ShaftResult.symbols._replace(force="M_t", movement="phi_x", constant="I_t", load="T", spread="m_x")

    M_t = property(lambda self: self.torque, doc="The torsional moment.")
    tau = property(lambda self: self.stress, doc="The greatest shear stress on each cross-section.")
    chi = property(lambda self: self.twist_rate, doc="The torsional strain.")
    phi_x = property(lambda self: self.rotation, doc="The rotation about +x.")


class Shaft(shaft.Shaft):
    """``mechlib.Shaft`` with ``GI_t`` for GJ and ``I_t`` for J, and the book's symbols in its result.

    >>> result = Shaft(length=2, GI_t=400).clamp(0).torque(2, 6).solve()
    >>> result.M_t(1), round(result.phi_x(2), 6)
    (6.0, 0.03)
    """

    def __init__(self, length: Scalar, GI_t: Any = None, *, I_t: Any = None, **section: Any) -> None:
        super().__init__(length, GI_t, J=I_t, **section)

    @property
    def GI_t(self) -> Any:
        """The torsional stiffness that the shaft was begun with."""
        return self.section.stiffness

    def stiffness(self, start: Scalar, end: Scalar, GI_t: Any = None, **section: Any) -> Self:  # type: ignore[override]
        """Another cross-section between two positions, given as to ``Shaft``. G stays the shaft's unless given."""
        return super().stiffness(start, end, GI_t, **section)

    def parallel(self, name: str, start: Scalar, end: Scalar, GI_t: Any = None, **section: Any) -> Self:  # type: ignore[override]
        """A sleeve or a core joined to the shaft at two positions. Unjoined, it has a twist of ``misfit``."""
        return super().parallel(name, start, end, GI_t, **section)

    def solve(self) -> ShaftResult:
        """Reactions and fields. A shaft with no support raises ModelError."""
        return ShaftResult(self, Solution(self.structure))

    def _section(self, span: Span, GJ: Any = None, *, I_t: Any = None, **section: Any) -> CrossSection:
        return super()._section(span, GJ, J=I_t, **section)


class RigidBeam(rigid_beam.RigidBeam):
    """A rigid beam on hangers, with loads and deflections positive downwards.

    >>> beam = RigidBeam(length=3).wire(0, length=2, EA=1000).wire(3, length=2, EA=1000)
    >>> round(beam.force(1, 12).solve().deflection(0), 6)
    0.016
    """

    notation = beams.NOTATION
    _Beam = beams.Beam


@internal("loads")
@dataclass(frozen=True, repr=False)
class SectionForces(Result):
    """The six section forces on the positive face of a cut."""

    loads: tuple[tuple[Vector, Vector], ...]
    N: Scalar = quantity("F", "normal force")
    V_y: Scalar = quantity("F", "shear force along y")
    V_z: Scalar = quantity("F", "shear force along z")
    M_t: Scalar = quantity("F*L", "torsional moment")
    M_y: Scalar = quantity("F*L", "bending moment in the xy plane")
    M_z: Scalar = quantity("F*L", "bending moment in the xz plane")

    _steps = "mechlib.steps.bars.section_forces:section_force_steps"


def section_forces(*loads: tuple[Sequence[Scalar], Sequence[Scalar]]) -> SectionForces:
    """The section forces at the origin of a cantilever that leaves it along +x, however it bends further on.

    Each load is a point (x, y, z) and a force (F_x, F_y, F_z). Moments are taken about the origin.

    >>> section_forces(((3, 2, 0), (0, 0, 5)))
    SectionForces(N = 0, V_y = 0, V_z = 5, M_t = 10, M_y = 0, M_z = −15)
    """
    checked = tuple(_point_and_force(load) for load in loads)
    if not checked:
        raise ModelError("Give at least one load, as ((x, y, z), (F_x, F_y, F_z)).")
    flat = alike(*(value for point, force in checked for value in (*point, *force)))
    terms = [
        (F_x, F_y, F_z, y * F_z - z * F_y, y * F_x - x * F_y, z * F_x - x * F_z)
        for x, y, z, F_x, F_y, F_z in zip(*[iter(flat)] * 6, strict=True)
    ]
    totals = [tidy(sum(it), 0 if is_symbolic(*flat) else max(map(abs, it))) for it in zip(*terms, strict=True)]
    return SectionForces(checked, *totals)


def _point_and_force(load: Any) -> tuple[Vector, Vector]:
    try:
        (x, y, z), (F_x, F_y, F_z) = load
    except (TypeError, ValueError):
        raise ModelError(f"A load is ((x, y, z), (F_x, F_y, F_z)), but it is {load!r}.") from None
    return tuple(scalar(it, "A coordinate") for it in (x, y, z)), tuple(scalar(it, "A force") for it in (F_x, F_y, F_z))
