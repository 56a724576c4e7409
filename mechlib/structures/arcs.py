"""Circular members: from what the user gives to the centre and the angle."""

import math
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, maths, radians, scalar, sign
from mechlib.structures.algebra.floats import Algebra, Floats, exact_algebra
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.parts import Arc, Joint, Member

_SAME_RADIUS = 1e-7


def requested(centre: tuple[Any, Any] | None, angle: Scalar | None, clockwise: bool) -> Arc:
    """An arc as it is asked for. One that is given by its centre has True or False, for clockwise, as its angle."""
    if (centre is None) == (angle is None):
        raise ModelError("Give an arc either its centre=(x, y) or the angle= that it turns through, not both.")
    if centre is not None:
        return Arc(scalar(centre[0], "The centre's x"), scalar(centre[1], "The centre's y"), bool(clockwise))
    angle = radians(angle, "The arc's angle")
    if sign(angle) not in (1, -1) or (not getattr(angle, "free_symbols", None) and abs(angle) > math.tau - 1e-9):
        raise ModelError(f"An arc turns through more than nothing and less than a full circle, not through {angle}.")
    if clockwise and sign(angle) == -1:
        raise ModelError("A negative angle is clockwise already. Give a negative angle or clockwise=True, not both.")
    return Arc(None, None, -angle if clockwise else angle)


def resolved(member: Member, start: Joint, end: Joint, symbolic: bool) -> Member:
    """The member with both the centre and the angle of its arc."""
    arc: Any = member.arc
    algebra: Algebra = exact_algebra() if symbolic else Floats(math.dist(start[1:], end[1:]))
    x0, y0, x1, y1 = map(algebra.convert, (*start[1:], *end[1:]))
    if not algebra.difference(x0, x1) and not algebra.difference(y0, y1):
        raise ModelError(f"Arc {member.name} starts and ends at the same point. Make a ring of two or more arcs.")
    if arc.x is None:
        angle = algebra.expression(algebra.convert(arc.angle))
        cos, sin = algebra.convert(maths(angle).cos(angle)), algebra.convert(maths(angle).sin(angle))
        lean = sin / (1 - cos) if symbolic else 1 / math.tan(angle / 2)
        x, y = algebra.add(x0 + x1, (y0 - y1) * lean) / 2, algebra.add(y0 + y1, (x1 - x0) * lean) / 2
        return member._replace(arc=Arc(algebra.export(x or 0), algebra.export(y or 0), angle))
    x, y = algebra.convert(arc.x), algebra.convert(arc.y)
    x0, y0, x1, y1 = x0 - x, y0 - y, x1 - x, y1 - y
    near, far = x0 * x0 + y0 * y0, x1 * x1 + y1 * y1
    if not (algebra.is_zero(far - near) if symbolic else abs(far - near) <= _SAME_RADIUS * near):
        first, second = (significant(algebra.export(algebra.hypot(*it)), 9) for it in ((x0, y0), (x1, y1)))
        raise ModelError(
            f"The ends of arc {member.name} are not on one circle: they lie {first} and {second} from its centre. "
            "Work the coordinates out in full, or give angle= in place of the centre."
        )
    sense = -1 if arc.angle else 1
    angle = _angle(algebra, (x0 * x1 + y0 * y1) / near, (x0 * y1 - y0 * x1) / near * sense)
    return member._replace(arc=arc._replace(angle=angle * sense))


def require_one_turn(ring: list[Any]) -> None:
    """Joints that are listed clockwise would wind a ring round its centre more than once."""
    total = sum(member.arc.angle for member in ring)
    if not getattr(total, "free_symbols", None) and float(total) > 1.5 * math.tau:
        joints = ", ".join(member.start for member in ring)
        raise ModelError(f"The joints {joints} are not in anticlockwise order round their ring. List them so.")


def _angle(algebra: Algebra, cos: Number, sin: Number) -> Scalar:
    """The angle from 0 to a full turn with this cosine and sine."""
    if not algebra.symbolic:
        return math.atan2(sin, cos) % math.tau
    import sympy as sp

    c = algebra.export(cos)
    inner = [it.args[0] for it in c.atoms(sp.sin, sp.cos)]
    for angle in (turn * sp.pi / 2 + way * it for it in inner for turn in range(5) for way in (1, -1)):
        matches = algebra.is_zero(algebra.convert(sp.cos(angle)) - cos)
        if matches and algebra.is_zero(algebra.convert(sp.sin(angle)) - sin) and sign(angle) != -1:
            return angle
    if (side := algebra.sign(sin)) is None:
        raise ModelError("Whether this arc is more or less than half a circle depends on the symbols. Give angle=.")
    return sp.acos(c) if side >= 0 else 2 * sp.pi - sp.acos(c)
