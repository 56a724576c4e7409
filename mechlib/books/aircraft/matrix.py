"""The stiffness method in the aircraft book's signs: v is upwards, but rotations and nodal moments are clockwise."""

from collections.abc import Iterable
from typing import Any

from mechlib.core.scalars import Scalar
from mechlib.structures.stiffness.assembly import Assembly


class _Clockwise(Assembly):
    turn = -1


def assemble(model: Any, *, lumped: bool = False, nodes: Iterable[Scalar] = ()) -> Assembly:
    """``mechlib.structures.assemble`` with theta = -dv/dx. The model's own couples stay anticlockwise.

    >>> from mechlib import Beam
    >>> assemble(Beam(1, EI=1)).K
    v_A: 12, −6, −12, −6
    theta_A: −6, 4, 6, 2
    v_B: −12, 6, 12, 6
    theta_B: −6, 2, 6, 4
    """
    return _Clockwise(model, lumped, nodes)
