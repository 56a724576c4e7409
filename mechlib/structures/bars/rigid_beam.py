"""A rigid beam on upright wires and rods, solved as a beam on springs."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, positive, scalar, sign
from mechlib.core.tables import Row
from mechlib.structures import building
from mechlib.structures.bars.bar import free_elongation
from mechlib.structures.bars.cross_sections import CrossSection, derived, of_bar
from mechlib.structures.beam import Beam
from mechlib.structures.field import Field
from mechlib.structures.notation import Notation
from mechlib.structures.parts import RIGID, is_rigid, look_up
from mechlib.structures.varying import Varying


class Hanger(NamedTuple):
    """``kind`` is "wire", "rod" or "post". Unjoined, it is too long by ``free``."""

    name: str
    kind: str
    at: Scalar
    length: Scalar
    section: CrossSection
    free: Scalar

    @property
    def side(self) -> int:
        """1 if it reaches up from the beam, -1 if down."""
        return -1 if self.kind == "post" else 1

    @property
    def k(self) -> Scalar:
        return derived(lambda EA, length: EA / length, "", self.section.stiffness, self.length)


class Call(NamedTuple):
    """A load or a support, kept as the call that puts it on a Beam."""

    method: str
    arguments: tuple[Any, ...]
    options: tuple[tuple[str, Scalar], ...] = ()


@dataclass(frozen=True, repr=False)
class RigidBeamResult(Result):
    """Each hanger's force, stress and elongation, by its name, and how the beam moves. Tension is positive."""

    model: Any
    on_springs: Any
    """The solved Beam, for its shear force and bending moment."""

    _steps = "mechlib.steps.bars.rigid_beam:rigid_beam_steps"
    _figure = "mechlib.draw.rigid_beam:rigid_beam_figure"

    @property
    def deflection(self) -> Field:
        """The vertical movement, called with a position."""
        return self.on_springs.deflection

    @property
    def rotation(self) -> Scalar:
        """The tilt, anticlockwise."""
        return self.on_springs.rotation(0)

    @property
    def redundancy(self) -> int:
        """The degree of statical indeterminacy."""
        return self.on_springs.redundancy

    def elongation(self, name: str | int) -> Scalar:
        """How far a hanger's ends move apart."""
        hanger = self._hanger(name)
        return (self.deflection * (-hanger.side * self.model.notation.up))(hanger.at)

    def force(self, name: str | int) -> Scalar:
        """The normal force in a hanger."""
        hanger, algebra = self._hanger(name), self.on_springs.solution.algebra
        stretch = algebra.add(algebra.convert(self.elongation(name)), -algebra.convert(hanger.free))
        return algebra.export(stretch * algebra.convert(hanger.k))

    @property
    def forces(self) -> dict[str, Scalar]:
        """The force in every hanger."""
        return {it.name: self.force(it.name) for it in self.model.hangers}

    def stress(self, name: str | int) -> Scalar:
        """The stress in a hanger."""
        area, algebra = self._hanger(name).section.constant, self.on_springs.solution.algebra
        if area is None:
            raise ModelError(f"The stress in {name} needs its size. Give it E and an area or a diameter.")
        return algebra.export(algebra.convert(self.force(name)) / algebra.convert(area))

    def reaction(self, at: Scalar) -> Any:
        """The force and moment with which everything at a position, hangers too, holds the beam."""
        return self.on_springs.reaction(at)

    def _hanger(self, name: str | int) -> Hanger:
        return look_up({it.name: it for it in self.model.hangers}, name, "hanger")

    def _rows(self) -> list[Row]:
        rows, notation = [], self.model.notation
        for count, it in enumerate(self.model.hangers, 1):
            rows.append(Row(f"N_{count}", self.force(it.name), "F", f"force in {it.kind} {as_text(it.name)}"))
        return [
            *rows,
            Row(f"{notation.deflection}_0", self.deflection(0), "L", "deflection at x = 0"),
            Row(notation.rotation, self.rotation, "rad", "tilt, anticlockwise"),
        ]


@internal("notation", "hangers", "bare")
class RigidBeam(building.Model):
    """A level beam that does not bend, on upright wires, rods and posts. Loads and deflections are positive up.

    Hangers are named 1, 2, 3, ... unless given a ``name``. Each takes ``EA``, or ``E`` with an ``area`` or a
    ``diameter`` and any ``bore``; and a ``misfit`` by which it is too long, or ``alpha`` and ``dT``.

    >>> beam = RigidBeam(length=4).pin(0).wire(2, length=1, EA=1000).wire(4, length=1, EA=1000)
    >>> result = beam.force(4, -10).solve()
    >>> round(result.force(1), 6), round(result.force(2), 6), round(result.deflection(4), 6)
    (4.0, 8.0, -0.008)
    """

    length: Scalar
    notation = Notation()
    _Beam: Any = Beam

    def __init__(self, length: Scalar) -> None:
        super().__init__(length=positive(length, "length"))

    def wire(self, at: Scalar, length: Scalar, EA: Any = None, **data: Any) -> Self:
        """A wire from above, which can only pull."""
        return self._hanger("wire", at, length, EA, **data)

    def rod(self, at: Scalar, length: Scalar, EA: Any = None, **data: Any) -> Self:
        """A rod from above, which can push too."""
        return self._hanger("rod", at, length, EA, **data)

    def post(self, at: Scalar, length: Scalar, EA: Any = None, **data: Any) -> Self:
        """A rod from below."""
        return self._hanger("post", at, length, EA, **data)

    def pin(self, at: Scalar, *, settlement: Scalar = 0) -> Self:
        """A hinge to the ground. With a ``settlement``, its reaction is the load that causes that movement."""
        return self._call("pin", at, settlement=settlement)

    def guide(self, at: Scalar = 0) -> Self:
        """Keep the beam level, so that all hangers work in parallel with one displacement."""
        return self._call("guide", at)

    def force(self, at: Scalar, size: Scalar) -> Self:
        """A point force."""
        return self._call("force", at, size)

    def couple(self, at: Scalar, size: Scalar) -> Self:
        """A point couple, anticlockwise."""
        return self._call("couple", at, size)

    def distributed(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """A load per length: uniform, linear from ``size`` to ``end_size``, or a function of x."""
        return self._call("distributed", start, end, size, end_size)

    @property
    def hangers(self) -> tuple[Hanger, ...]:
        """The wires, rods and posts, as they were given."""
        return self._parts(Hanger)

    @cached_property
    def bare(self) -> Beam:
        """The beam with its loads, pins and guides, and no hangers."""
        beam = self._Beam(self.length, RIGID)
        for method, arguments, options in self._parts(Call):
            beam = getattr(beam, method)(*arguments, **dict(options))
        return beam

    def solve(self) -> RigidBeamResult:
        """Forces and movement. A mechanism, or a wire that would have to push, raises ModelError."""
        if not self.hangers:
            raise ModelError("The beam has no hangers. Add one with .wire(at, length, EA).")
        beam = self.bare
        for it in self.hangers:
            beam = beam.spring(it.at, it.k, settlement=-it.side * self.notation.up * it.free)
        result = RigidBeamResult(self, beam.solve())
        for it in self.hangers:
            if it.kind == "wire" and sign(result.force(it.name)) == -1:
                raise ModelError(
                    f"Wire {it.name} would have to push, so it goes slack. Leave it out, or make it a rod."
                )
        return result

    def _call(self, method: str, *arguments: Any, **options: Scalar) -> Self:
        getattr(self._Beam(self.length, RIGID), method)(*arguments, **options)  # Bad input is refused here and now.
        return self._with(Call(method, arguments, tuple(options.items())))

    def _hanger(
        self,
        kind: str,
        at: Scalar,
        length: Scalar,
        EA: Any,
        *,
        E: Any = None,
        area: Any = None,
        diameter: Any = None,
        bore: Any = 0,
        misfit: Scalar = 0,
        alpha: Scalar = 0,
        dT: Scalar = 0,
        name: str | None = None,
    ) -> Self:
        name, length = str(len(self.hangers) + 1 if name is None else name), positive(length, f"The {kind}'s length")
        if any(it.name == name for it in self.hangers):
            raise ModelError(f"The beam has a hanger named {name!r} already. Give this one another name.")
        section = of_bar((0, length), EA, E, area, diameter, bore)
        if isinstance(section.stiffness, Varying) or is_rigid(section.stiffness):
            raise ModelError(f"A {kind} must be uniform and elastic. For a rigid one use pin; for a taper, a Truss.")
        free = free_elongation(length, misfit, alpha, dT)
        return self._with(Hanger(name, kind, scalar(at, "The position"), length, section, free))

    def __repr__(self) -> str:
        return f"RigidBeam(length={self.length}, hangers={len(self.hangers)}, loads={len(self.bare.loads)})"
