"""The centre and angle of a circular wall, from whichever of them was given."""

import cmath
import math

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, sign, tidy
from mechlib.sections.thin.walls import ROUNDED_DATA, Point, distance


def arc_about(a: Point, b: Point, centre: Point, sense: int, name: str) -> tuple[Point, Scalar]:
    """The centre and signed angle of the arc from a to b; ``sense`` is +1 for anticlockwise."""
    first, second = alike(distance(centre, a), distance(centre, b))
    if is_symbolic(first) and not (first - second).is_number:
        on_circle = tidy(first**2 - second**2) == 0
    else:
        on_circle = first == second or abs(first - second) <= ROUNDED_DATA * first
    if not on_circle:
        raise ModelError(
            f"The ends of arc {name} lie {first} and {second} from its centre, so no circle joins them. "
            "Check the centre, or give the angle that the arc subtends instead."
        )
    if is_symbolic(first):
        return centre, sense * _exact_angle(a, b, centre, sense, name)
    middle = complex(*centre)
    angle = (sense * cmath.phase((complex(*b) - middle) / (complex(*a) - middle))) % math.tau
    # The centre is found again, so that rounded coordinates still give an arc that meets both its nodes.
    return arc_subtending(a, b, sense * angle, name)


def arc_subtending(a: Point, b: Point, turn: Scalar, name: str) -> tuple[Point, Scalar]:
    """The centre of the arc that turns through a signed angle between a and b, and that angle."""
    ax, ay, bx, by, turn = alike(*a, *b, turn)
    half_sine = tidy(maths(turn).sin(turn / 2), 1.0)
    if sign(half_sine) == 0:
        raise ModelError(f"Arc {name} must turn through more than nothing and less than a full circle. Add a node.")
    offset = tidy(maths(turn).cos(turn / 2), 1.0) / (2 * half_sine)
    x, y = (ax + bx) / 2 - offset * (by - ay), (ay + by) / 2 + offset * (bx - ax)
    return Point(tidy(x, bx - ax), tidy(y, by - ay)), turn


def _exact_angle(a: Point, b: Point, centre: Point, sense: int, name: str) -> Scalar:
    import sympy as sp

    ax, ay, bx, by, cx, cy = alike(*a, *b, *centre, sp.S.One)[:6]
    ax, ay, bx, by = ax - cx, ay - cy, bx - cx, by - cy
    square = ax**2 + ay**2
    cosine, sine = sp.simplify((ax * bx + ay * by) / square), sp.simplify(sense * (ax * by - ay * bx) / square)
    if cosine.is_number and sine.is_number:
        angle = sp.atan2(sine, cosine)
        return angle if angle > 0 else angle + 2 * sp.pi
    for known in (term.args[0] for term in cosine.atoms(sp.cos, sp.sin)):
        for angle in (known, *(k * sp.pi / 2 + way * known for k in (1, 2, 3, 4) for way in (-1, 1))):
            if sp.simplify(sp.cos(angle) - cosine) == 0 and sp.simplify(sp.sin(angle) - sine) == 0:
                return angle
    raise ModelError(f"The angle of arc {name} cannot be told from its symbols. Give it as angle=... instead.")
