"""Adding element matrices at their shared freedoms."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.matrices import NamedMatrix
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.echelon import Row
from mechlib.structures.beam import Beam
from mechlib.structures.engine.system import System
from mechlib.structures.parts import PLANE, RIGID, Distributed, JointLoad, Member, Structure, look_up
from mechlib.structures.plane import PlaneModel
from mechlib.structures.stiffness.elements import Element, Entries, Freedoms, stiffness_of
from mechlib.structures.stiffness.solving import StiffnessResult


@internal("structure", "freedoms", "springs", "turn")
class Assembly:
    """A model's matrices before any support is applied. Freedoms are named as in u_A, v_A and theta_A.

    >>> from mechlib import Truss
    >>> assemble(Truss(EA=100).joints(A=(0, 0), B=(4, 3)).bars("AB")).K
    u_A: 12.8, 9.6, −12.8, −9.6
    v_A: 9.6, 7.2, −9.6, −7.2
    u_B: −12.8, −9.6, 12.8, 9.6
    v_B: −9.6, −7.2, 9.6, 7.2
    """

    turn = 1
    """The sense of rotations and nodal moments: 1 for anticlockwise."""

    def __init__(self, model: Any, lumped: bool, nodes: Iterable[Scalar]) -> None:
        if not isinstance(model, Beam | PlaneModel):
            raise ModelError(
                f"assemble takes a Beam, Frame or Truss, unsolved, but it was given a {type(model).__name__}."
            )
        model._require_linear("The stiffness method")
        nodes = list(nodes)
        if nodes and not isinstance(model, Beam):
            raise ModelError("nodes are positions along a Beam. In a frame or truss, every joint is a node.")
        if isinstance(model, Beam):
            for at in [*model.points.values(), *nodes]:
                model = model.hinge(at, k=RIGID)  # A hinge that cannot turn is a plain node.
        self.model, self.lumped = model, bool(lumped)
        self.structure: Structure = _lumped(model.structure) if lumped else model.structure
        self.freedoms = Freedoms(System(self.structure), self.turn)
        self.elements = {it.name: Element.of(self.freedoms, it.name) for it in self.structure.members}
        support_modes = [mode for modes in self.freedoms.system.reactions.values() for mode in modes]
        self.springs = [stiffness_of(self.freedoms, [mode]) for mode in support_modes]

    def element(self, name: str) -> Element:
        """A member's own matrices: ``K``, ``local``, ``T`` and ``loads``."""
        return look_up(self.elements, name, "member")

    @property
    def K(self) -> NamedMatrix:
        """The stiffness matrix of the whole model, springs included."""
        return self.freedoms.matrix(self._entries, list(range(len(self.freedoms.names))))

    @property
    def loads(self) -> NamedMatrix:
        """The applied nodal loads, with those that stand for the members' own."""
        return self.freedoms.column(self._loads, list(range(len(self.freedoms.names))))

    def solve(self) -> StiffnessResult:
        """Apply the supports, and solve for the free displacements. A mechanism raises ModelError."""
        return StiffnessResult.of(self)

    @cached_property
    def _entries(self) -> Entries:
        total: Entries = {index: {} for index in range(len(self.freedoms.names))}
        for entries in [*(it.entries for it in self.elements.values()), *(it for it, _ in self.springs)]:
            for index, row in entries.items():
                self.freedoms.add(total[index], row)
        return total

    @cached_property
    def _loads(self) -> Row:
        total: Row = {}
        for loads in [*(it.equivalent for it in self.elements.values()), *(it for _, it in self.springs)]:
            self.freedoms.add(total, loads)
        for load in (it for it in self.structure.loads if isinstance(it, JointLoad)):
            sizes = map(self.structure.algebra.convert, load.components)
            self.freedoms.add(total, self.freedoms.signed(((load.joint, it), next(sizes)) for it in PLANE))
        return total

    def _repr_markdown_(self) -> str:
        return rf"$\displaystyle [K] = {self.K.latex()}$"

    def __repr__(self) -> str:
        return repr(self.K)


def _lumped(structure: Structure) -> Structure:
    """Each distributed load shared between its member's ends by the lever rule, as on a pin-ended member."""
    spread = [it for it in structure.loads if isinstance(it, Distributed)]
    pinned = [Member(*it[:3], 1, 1, fixity=(0, 0))._replace(arc=it.arc) for it in structure.members]
    simple = replace(structure, members=tuple(pinned), loads=tuple(spread)).adopt(structure.algebra)
    freedoms, loads = Freedoms(System(simple), 1), [it for it in structure.loads if not isinstance(it, Distributed)]
    for name in dict.fromkeys(it.member for it in spread):
        for index, size in Element.of(freedoms, name).equivalent.items():
            joint, freedom = freedoms.keys[index]
            loads.append(
                JointLoad(joint, tuple(structure.algebra.export(size) if it == freedom else 0 for it in PLANE))
            )
    return replace(structure, loads=tuple(loads)).adopt(structure.algebra)


def assemble(model: Any, *, lumped: bool = False, nodes: Iterable[Scalar] = ()) -> Assembly:
    """The element matrices of a Beam, Frame or Truss, and their sum. Rotations and moments are anticlockwise.

    A beam has a node wherever a support, load or stiffness changes, and at ``nodes``. If ``lumped``, distributed loads
    become plain nodal forces, without the end moments that make the answer exact.

    >>> from mechlib import Beam
    >>> result = assemble(Beam(2, EI=8).clamp(0).force(2, -3)).solve()
    >>> result.K_free
    v_B: 12, −12
    theta_B: −12, 16
    >>> round(result.displacements["v_B"], 9)
    -1.0
    """
    return Assembly(model, lumped, nodes)
