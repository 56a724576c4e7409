"""The usual laws and idealisations, each checked and turned into one side of a curve."""

from itertools import pairwise
from typing import Any

from mechlib.continuum.materials.branch import Branch
from mechlib.continuum.materials.pieces import ORIGIN, Parabola, Piece, Point, RambergOsgood, Rounded, Straight
from mechlib.core.checks import ascending, columns, compare
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, maths, positive, sign

PROOF_OFFSET = 0.002
_SAME_UNIT = "Give E in the same unit as the stresses: 210 GPa is 210e3 MPa."
_PLAIN_STRAIN = "Strains are plain numbers: 2% is 0.02."


def _elastic(E: Scalar, name: str, limit: Scalar) -> tuple[Straight, Point]:
    E, limit = alike(positive(E, "E"), positive(limit, name))
    ascending(_SAME_UNIT, **{name: limit, "E": E})
    end = Point(limit / E, limit)
    return Straight(ORIGIN, end, E), end


def linear(E: Scalar, f_t: Scalar | None) -> Branch:
    return Branch((Straight(ORIGIN, None, positive(E, "E")) if f_t is None else _elastic(E, "f_t", f_t)[0],))


def elastic_plastic(E: Scalar, f_y: Scalar, E_t: Scalar, eps_u: Scalar | None) -> Branch:
    first, corner = _elastic(E, "f_y", f_y)
    second = Straight(corner, None, positive(E_t, "E_t", or_zero=True))
    ascending(E_t=E_t, E=E)
    if eps_u is not None:
        ascending(_PLAIN_STRAIN, eps_y=corner.strain, eps_u=positive(eps_u, "eps_u"))
        second = Straight(corner, Point(eps_u, second.stress(eps_u)), E_t)
    return Branch((first, second), yields=True)


def rigid_plastic(f_y: Scalar) -> Branch:
    corner = Point(0, positive(f_y, "f_y"))
    return Branch((Straight(ORIGIN, corner, 1, 0), Straight(corner, None, 0)), yields=True)


def ramberg_osgood(E: Scalar, sigma_0: Scalar, n: Scalar, offset: Scalar) -> Branch:
    values = positive(E, "E"), positive(sigma_0, "sigma_0"), positive(n, "n"), positive(offset, "offset")
    if compare(n, 1) in (0, -1):
        raise ModelError(f"n is the power of the stress and must be above 1, but it is {n}. Try its reciprocal.")
    ascending(_SAME_UNIT, sigma_0=sigma_0, E=E)
    return Branch((RambergOsgood(ORIGIN, None, *values),))


def with_yield_point(E: Scalar, f_y: Scalar, eps_pl: Scalar | None, top: Point) -> list[Piece]:
    first, corner = _elastic(E, "f_y", f_y)
    foot = corner if eps_pl is None else Point(positive(eps_pl, "eps_pl"), corner.stress)
    plateau = {} if eps_pl is None else {"eps_pl": eps_pl}
    ascending(_PLAIN_STRAIN, eps_y=corner.strain, **plateau, eps_t=top.strain)
    ascending(f_y=f_y, f_t=top.stress)
    hardening = Parabola(foot, top, top, foot)
    if compare(hardening.slope(foot), E) == 1:
        raise ModelError("eps_t is too small: to reach f_t by then, the curve would be steeper than E after yield.")
    return [first, *([Straight(corner, foot, 0)] if plateau else []), hardening]


def with_proof_stress(E: Scalar, f_02: Scalar, top: Point) -> list[Piece]:
    E, f_02, eps_t, f_t, offset = alike(positive(E, "E"), positive(f_02, "f_02"), *top, PROOF_OFFSET)
    ascending(f_02=f_02, f_t=f_t)
    ascending(_SAME_UNIT, f_t=f_t, E=E)
    ascending(_PLAIN_STRAIN, **{"f_t/E + 0.002": f_t / E + offset, "eps_t": eps_t})
    plastic, log = eps_t - f_t / E, maths(E).log
    n = log(1 - (1 - offset / plastic) ** 2) / log(f_02 / f_t)
    if isinstance(n, float) and n <= 1:
        raise ModelError("No smooth knee fits these landmarks: f_02 is too far below f_t for so small an eps_t.")
    return [Rounded(ORIGIN, top, E, f_t, n, plastic)]


def neck(top: Point, eps_u: Scalar | None, f_u: Scalar | None) -> list[Piece]:
    """The fall from the top to fracture, if there is one."""
    if eps_u is None or compare(positive(eps_u, "eps_u"), top.strain) == 0:
        return []
    ascending(_PLAIN_STRAIN, eps_t=top.strain, eps_u=eps_u)
    end = Point(eps_u, top.stress * 4 / 5 if f_u is None else positive(f_u, "f_u"))
    ascending(f_u=end.stress, f_t=top.stress)
    return [Parabola(top, end, top, end)]


def through(strains: Any, stresses: Any) -> Branch:
    strains, stresses = columns(1, strains=strains, stresses=stresses)
    flat = alike(*strains, *stresses)
    points = [Point(*point) for point in zip(flat[: len(strains)], flat[len(strains) :], strict=True)]
    points = points if points[0] == ORIGIN else [ORIGIN, *points]
    if len(points) < 2 or points[1].stress == 0 or any(sign(point.stress) == -1 for point in points):
        raise ModelError("Give stresses that rise from zero and stay positive. For compression, see in_compression.")
    for before, after in pairwise(points):
        if compare(after.strain, before.strain) in (0, -1):
            raise ModelError(f"The strains must rise from zero, but {after.strain} follows {before.strain}.")
    pieces = tuple(Straight(a, b, b.stress - a.stress, b.strain - a.strain) for a, b in pairwise(points))
    return Branch(pieces, yields=len(pieces) > 1 and pieces[1].rise == 0)
