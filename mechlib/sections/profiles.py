"""A thin-walled section as a tabulated profile, so that the solid engine's questions can be put to it."""

from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import is_symbolic
from mechlib.sections.solid.geometry.hull import convex_hull
from mechlib.sections.thin.section import ThinWalled

_CHORDS = 90


def as_profile(thin: ThinWalled) -> Any:
    """The section, of one material, as a ``Section`` of the same book: for its ``core``, ``stress_from`` and so on.

    Its outline is the convex hull of the mid-lines. A curved wall is traced with 90 chords, and needs numbers.

    >>> core = as_profile(ThinWalled.box(60, 60, 1)).core()
    >>> round(core.k_top, 6)
    20.0
    """
    if not isinstance(thin, ThinWalled):
        raise ModelError("as_profile() takes a ThinWalled. A Section has core() and stress_from() already.")
    if len(moduli := {part.E for part in thin.walls if not part.shear_only} or {None}) > 1 or not thin._one_E:
        raise ModelError("A profile has one modulus, and these parts differ. Build it as a Section of thin blocks.")
    points, centre = list(thin.nodes.values()), thin.normal_centre
    for wall in (wall for wall in thin.walls if not wall.straight):
        if is_symbolic(thin.A):
            raise ModelError("The outline of a curved wall needs numbers: give a value for every size.")
        points += [thin.point(wall.name, at=count / _CHORDS) for count in range(1, _CHORDS)]
    kind, moments = thin._solid(), (thin.A, thin.Iyy, thin.Ixx, thin.Ixy)
    bare, flat = kind._profile(moments, (None, None, None), {}).alike(*(it for point in points for it in point))
    corners = [(u - centre[0], v - centre[1]) for u, v in zip(flat[::2], flat[1::2], strict=True)]
    E = None if moduli == {None} else thin.EA / thin.A
    return kind._profile(moments, (None, None, convex_hull(corners, bare.judge)), {"at": tuple(centre), "E": E})
