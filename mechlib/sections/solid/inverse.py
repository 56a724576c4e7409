"""The strain plane from what is known of it: stresses, strains, the neutral axis or section forces."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, scalar, tidy
from mechlib.sections.solid.geometry.plane import Plane, Point, point
from mechlib.sections.solid.places import Line
from mechlib.sections.solid.stress import Jump, SectionStress

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid


class Fact(NamedTuple):
    """weights . (strain at the normal centre, its two slopes) = value"""

    weights: tuple[Scalar, Scalar, Scalar]
    value: Scalar
    what: str


def fit(
    section: "Solid", stresses: Any, strains: Any, neutral_axis: Any, forces: Mapping[str, Scalar]
) -> SectionStress:
    readings = [(kind, *it) for kind, given in (("stress", stresses), ("strain", strains)) for it in _items(given)]
    on_axis = [] if neutral_axis is None else _two_points(section, neutral_axis)
    numbers = [scalar(value, f"The {kind} at {place}") for kind, place, value in readings]
    numbers += [scalar(value, name) for name, value in forces.items()]
    coordinates = [it for place in (*on_axis, *(place for _, place, _ in readings)) for it in _coordinates(place)]
    section, values = section.alike(*numbers, *coordinates)
    facts = [_reading(section, kind, place, value) for (kind, place, _), value in zip(readings, values, strict=False)]
    facts += [_force(section, name, value) for name, value in zip(forces, values[len(readings) :], strict=False)]
    facts += [Fact(_weights(section, place), 0, "the neutral axis") for place in on_axis]
    if readings and not any(isinstance(place, tuple) for _, place, _ in readings):
        facts.append(Fact((0, 1, 0), 0, "a strain that is the same across the width"))
    elif any(not isinstance(place, tuple) for _, place, _ in readings):
        raise ModelError("Give every reading at a point, or every reading at a level.")
    value, du, dv = _numeric(facts, section.judge.size) if section.judge.numeric else _symbolic(facts)
    return SectionStress.of(section, Plane(section.normal_centre, value, du, dv))


def _items(readings: Any) -> list[tuple[Any, Scalar]]:
    if readings is not None and not isinstance(readings, Mapping):
        raise ModelError(
            'Readings are a dict from places to values, such as {"top": -5, "bottom": 10} or {(0, 50): 3}.'
        )
    return list((readings or {}).items())


def _coordinates(place: Any) -> Sequence[Scalar]:
    if isinstance(place, tuple):
        return point(place[:2] if len(place) == 3 else place, "A place")
    return () if isinstance(place, str) else (scalar(place, "A level"),)


def _two_points(section: "Solid", line: Any) -> list[Point]:
    if isinstance(line, Line):
        plane = line.plane._replace(origin=line.point).as_distance()
    else:
        plane = section.line(line, "neutral_axis")[1]
    (u, v), (du, dv) = plane.origin, plane.times(section.judge.size or 1).slope
    return [(u, v), (u - dv, v + du)]


def _weights(section: "Solid", place: Point) -> tuple[Scalar, Scalar, Scalar]:
    (u, v), centre = section.alike(*place)[1], section.normal_centre
    return 1, u - centre[0], v - centre[1]


def _reading(section: "Solid", kind: str, place: Any, value: Scalar) -> Fact:
    if place in ("left", "right"):
        raise ModelError('A level is a number, "top" or "bottom". For the sides, give points.')
    level = section.edge(place) if isinstance(place, str) else place
    where = place[:2] if isinstance(place, tuple) else (section.normal_centre[0], level)
    if kind == "strain":
        section.require_modulus("A stress from strains")
        return Fact(_weights(section, where), value, f"the strain at {place}")
    zero, one = section.alike(0, 1)[1]
    unit_strain = SectionStress.of(section, Plane(section.normal_centre, one, zero, zero))
    if isinstance(place, tuple) and len(place) == 3:
        unit_strain = unit_strain.part(place[2])
    try:
        E = unit_strain.at(where if isinstance(place, tuple) else level)
    except Jump:
        raise ModelError(f"Two materials meet at {place}. Name the part too, as in {{(0, 50, 1): stress}}.") from None
    first, second, third = (E * weight for weight in _weights(section, where))
    return Fact((first, second, third), value, f"the stress at {place}")


def _force(section: "Solid", name: str, value: Scalar) -> Fact:
    EA, _, uu, vv, uv = section.weighted
    notation, sag = section.notation, -section.notation.up
    weights = {
        "N": (EA, 0, 0),
        "M": (0, sag * uv, sag * vv),
        notation["M_u"]: (0, uu, uv),
        notation["M_v"]: (0, uv, vv),
    }
    if name not in weights:
        raise ModelError(f"stress_from() takes stresses, strains, neutral_axis, {', '.join(weights)}; not {name}.")
    return Fact(weights[name], value, name)


def _too_few() -> ModelError:
    return ModelError(
        "These facts do not fix the strain plane. It takes three: values at three points not in line, or at two "
        "levels; or the neutral axis and one value off it. N or a moment may stand for one of them."
    )


def _numeric(facts: Sequence[Fact], size: float) -> list[float]:
    matrix = np.array([fact.weights for fact in facts], dtype=float).reshape(-1, 3) / (1, size, size)
    norms = np.linalg.norm(matrix, axis=1).clip(min=1e-300)
    matrix, values = matrix / norms[:, None], np.array([fact.value for fact in facts]) / norms
    if len(facts) < 3 or np.linalg.matrix_rank(matrix, tol=1e-9) < 3:
        raise _too_few()
    # What is stated exactly comes first, and the readings follow in their order until the plane is fixed.
    chosen: list[int] = []
    for index in sorted(range(len(facts)), key=lambda index: facts[index].what.startswith("the str")):
        if np.linalg.matrix_rank(matrix[[*chosen, index]], tol=1e-9) > len(chosen):
            chosen.append(index)
    solution = np.linalg.solve(matrix[chosen], values[chosen])
    scale = np.abs(solution).max()
    for fact, norm, implied in zip(facts, norms, matrix @ solution, strict=True):
        if abs(implied - fact.value / norm) > 1e-6 * scale:
            raise ModelError(
                f"These values do not lie in one plane: the others make {fact.what} {significant(implied * norm)}, "
                f"not {significant(fact.value)}. Either the section has not stayed plane, or a value is wrong."
            )
    return [tidy(value, scale) / unit for value, unit in zip(solution.tolist(), (1, size, size), strict=True)]


def _symbolic(facts: Sequence[Fact]) -> list[Scalar]:
    import sympy as sp

    matrix = sp.Matrix([[*fact.weights, fact.value] for fact in facts])
    reduced, pivots = matrix.rref(iszerofunc=lambda it: tidy(it) == 0) if facts else (matrix, ())
    if 3 in pivots:
        raise ModelError("These values do not lie in one plane. Give just three facts.")
    if len(pivots) < 3:
        raise _too_few()
    return [tidy(reduced[row, 3]) for row in range(3)]
