"""The ways to turn a determinate beam, frame or truss into a mechanism."""

from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.structures.beam import Beam
from mechlib.structures.building import unit_vector
from mechlib.structures.frame import Frame
from mechlib.structures.notation import label
from mechlib.structures.parts import Distributed, PointLoad, listed
from mechlib.structures.truss import Truss
from mechlib.structures.virtual.mechanism import VirtualMechanism, section_of
from mechlib.structures.virtual.motion import Motion, Release


def release_support(model: Any, support: Any, direction: str | Scalar = "y") -> VirtualMechanism:
    """Move a support by 1 along "x", "y" (upwards) or an angle, or turn it by a "rotation" of 1, anticlockwise.

    ``support`` is a position on a beam, or a joint. The value is the part of the reaction in that direction.

    >>> from mechlib import Beam
    >>> release_support(Beam(4, EI=1).pin(0).roller(4).force(1, -8), 4).value
    2.0
    """
    result = _determinate(model)
    system, algebra = result.solution.system, result.solution.algebra
    result.reaction(support)  # Its error lists the supports there are.
    if isinstance(model, Beam):
        joint = next(
            it
            for it in system.reactions
            if algebra.order(system.structure.points[it][0], algebra.convert(support)) == 0
        )
    else:
        joint = str(support)
    word = direction if isinstance(direction, str) else ""
    unit = (0, 0, 1) if word == "rotation" else (*unit_vector(direction, "direction"), 0)
    motion = Motion(system, Release("support", joint, direction=tuple(map(algebra.convert, unit))))
    if not any(motion.joints[joint]):
        what = "a rotation" if word == "rotation" else f"a movement along {direction}"
        raise ModelError(
            f"The support at {system.structure.place(joint)} does not resist {what}, so it has no such reaction."
        )
    name = "M" if word == "rotation" else f"R_{word}" if word and not isinstance(model, Beam) else "R"
    return VirtualMechanism(model, motion, f"{name}_{label(joint)}", "F*L" if word == "rotation" else "F")


def virtual_hinge(model: Any, of: Any, *, at: Scalar | None = None, side: str = "right") -> VirtualMechanism:
    """A sagging kink of 1 at a position on a beam, or in a member ``at`` a distance. The value is the moment there.

    Where the moment jumps, ``side`` says which side of the position is meant.

    >>> from mechlib import Beam
    >>> virtual_hinge(Beam(4, EI=1).clamp(0).force(4, -8), 1).value
    -24.0
    """
    return _cut(model, "hinge", of, at, side)


def virtual_slide(model: Any, of: Any, *, at: Scalar | None = None, side: str = "right") -> VirtualMechanism:
    """A step of 1, with the right-hand side down and both sides parallel. The value is the shear force, V = dM/dx.

    >>> from mechlib import Beam
    >>> virtual_slide(Beam(4, EI=1).pin(0).roller(4).force(1, -8), 2).value
    -2.0
    """
    return _cut(model, "slide", of, at, side)


def stretch_bar(model: Any, bar: str) -> VirtualMechanism:
    """Lengthen one bar, or one member of a frame, by 1. The value is its tension.

    >>> from mechlib import Truss
    >>> truss = Truss(EA=1).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").pin("A").roller("B")
    >>> round(stretch_bar(truss.force("C", Fy=-12), "AB").value, 9)
    8.0
    """
    if isinstance(model, Beam):
        raise ModelError("A Beam carries no axial force, so it has no bar to stretch. Use a Frame or a Truss.")
    result = _determinate(model)
    name = result._either_way(bar)
    if any(isinstance(it, Distributed | PointLoad) and it.member == name for it in result.structure.loads):
        result.force(name)  # Refused if the force varies along the member.
    return VirtualMechanism(model, Motion(result.solution.system, Release("stretch", name)), f"F_{label(name)}", "F")


def _cut(model: Any, kind: str, of: Any, at: Scalar | None, side: str) -> VirtualMechanism:
    if side not in ("left", "right"):
        raise ModelError(f'side must be "left" or "right", but it is {side!r}.')
    system = _determinate(model).solution.system
    member, position = section_of(system.structure, of, at, side)
    if isinstance(model, Beam):  # At either end there is only one side.
        members, length = system.structure.members, system.elements[member][0].length
        if member == members[0].name and system.algebra.order(0 * length, position) == 0:
            side = "right"
        elif member == members[-1].name and system.algebra.order(position, length) == 0:
            side = "left"
    release = Release(kind, member, position, side=side)
    return VirtualMechanism(model, Motion(system, release), *(("M", "F*L") if kind == "hinge" else ("V", "F")))


def _determinate(model: Any) -> Any:
    """The solved model. Solving refuses one that is a mechanism already."""
    if not isinstance(model, Beam | Frame | Truss):
        raise ModelError(
            f"A virtual mechanism needs a Beam, Frame or Truss, unsolved, but it was given a {type(model).__name__}."
        )
    if curved := [it.name for it in model.structure.members if it.arc is not None]:
        raise ModelError(
            f"Virtual mechanisms are made of straight members, but {listed(curved)} is curved. Use solve()."
        )
    result = model.solve()
    if result.redundancy:
        raise ModelError(
            f"The model is statically indeterminate to degree {result.redundancy}, so one release does not make it a "
            "mechanism. Its forces depend on its stiffness: use solve()."
        )
    return result
