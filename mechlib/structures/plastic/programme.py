"""The lower-bound theorem as a linear programme in floats. The multipliers of its limits are the hinge rotations.

Moments are held within capacity at a few stations. Wherever the solution still peaks too high between them, that peak
becomes a station too, so a hinge under a distributed load is found and not guessed.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.floats import Floats
from mechlib.structures.plastic.statics import Site, Span

_TOLERANCE = 1e-9
_SAME_HINGE = 1e-3
_ROUNDS = 200
_OPTIONS = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10, "presolve": False}


def peaks(spans: Sequence[Span], load_factor: float, redundants: Any) -> Iterator[tuple[Site, float]]:
    """Each end and turning point of the moment diagram, and its moment as a share of the capacity."""
    for index, span in enumerate(spans):
        moment = span.moment(load_factor, [float(it) for it in redundants])
        for t in (0.0, *Floats(span.length).roots(moment.derivative(), span.length), span.length):
            sense = 1 if moment(t) > 0 else -1
            if (capacity := span.capacity(sense)) is not None:
                yield Site(index, t, sense=sense), abs(moment(t)) / capacity


def unit_moments(spans: Sequence[Span], sites: Sequence[Site]) -> np.ndarray:
    """For each site, its moment from the loads as given and then from a unit of each redundant."""
    rows = [[spans[i].free(t), *(level + gradient * t for level, gradient in spans[i].lines)] for i, t, *_ in sites]
    return np.array(rows, float).reshape(len(sites), 1 + len(spans[0].lines))


def sizes(spans: Sequence[Span]) -> np.ndarray:
    """The typical size of each column of ``unit_moments``."""
    sites = [Site(index, share * it.length) for index, it in enumerate(spans) for share in (0, 0.3, 0.5, 1)]
    largest = np.abs(unit_moments(spans, sites)).max(axis=0)
    return np.where(largest > 0, largest, 1.0)


def _usage(spans: Sequence[Span], sites: Sequence[Site]) -> np.ndarray:
    weights = [it.sense / spans[it.span].capacity(it.sense) for it in sites]
    return unit_moments(spans, sites) * np.array(weights)[:, None]


def _stations(spans: Sequence[Span]) -> list[Site]:
    return [
        Site(index, float(t), sense=sense)
        for index, span in enumerate(spans)
        for t in np.linspace(0, span.length, 13 if any(span.free.terms[2:]) else 2)
        for sense in (1, -1)
        if span.capacity(sense) is not None
    ]


def _minimise(cost: np.ndarray, rows: np.ndarray, limits: np.ndarray) -> Any:
    from scipy.optimize import linprog

    return linprog(cost, rows, limits, bounds=(None, None), method="highs-ds", options=_OPTIONS)


def _unsettled() -> ModelError:
    return ModelError("The search for hinges did not settle. Check for plastic moments of vastly different sizes.")


def greatest_load(spans: Sequence[Span]) -> tuple[float, list[Site]]:
    """The greatest load factor at which some moment diagram stays within capacity, and the hinges that stop it."""
    sites = _stations(spans)
    unbounded = ModelError(
        "These loads cannot cause collapse by bending: there are none, or they go straight to the supports or along "
        "the members, or they bend only parts with no limit."
    )
    if not sites:
        raise unbounded
    scale = np.abs(_usage(spans, sites)).max(axis=0)
    scale[scale == 0] = 1.0
    for _ in range(_ROUNDS):
        found = _minimise(-np.eye(len(scale))[0], _usage(spans, sites) / scale, np.ones(len(sites)))
        if found.status in (2, 3) or (found.status == 0 and found.x[0] > 1e9):
            raise unbounded
        if found.status != 0:
            break
        load_factor, *redundants = map(float, found.x / scale)
        tops = list(peaks(spans, load_factor, redundants))
        if not (over := [site for site, share in tops if share > 1 + _TOLERANCE]):
            return load_factor, _hinges(spans, sites, -found.ineqlin.marginals, [site for site, _ in tops])
        sites += over
    raise _unsettled()


def _hinges(spans: Sequence[Span], sites: list[Site], weights: np.ndarray, tops: list[Site]) -> list[Site]:
    """The stations that turn. Those that straddle one peak are one hinge."""
    hinges: list[Site] = []
    for site, weight in sorted(
        (it, float(w)) for it, w in zip(sites, weights, strict=True) if w > 1e-8 * weights.max()
    ):
        span = spans[site.span]
        site = site._replace(rotation=site.sense * weight / span.capacity(site.sense))
        if hinges and _close(hinges[-1], site, span):
            last = hinges.pop()
            rotation = last.rotation + site.rotation
            site = site._replace(t=(last.t * last.rotation + site.t * site.rotation) / rotation, rotation=rotation)
        hinges.append(site)
    # The peak itself is a better position than the last station, if the hinges still make a mechanism there.
    moved = [
        next((top for top in tops if _close(top, it, spans[it.span]) and _inner(top, spans) and _inner(it, spans)), it)
        for it in hinges
    ]
    ways = motions(spans, moved)
    if len(ways) != 1:
        return hinges
    turns = ways[0] * np.sign(ways[0] @ [it.rotation for it in hinges])
    return [it._replace(rotation=float(turn)) for it, turn in zip(moved, turns, strict=True)]


def _close(first: Site, second: Site, span: Span) -> bool:
    same = (first.span, first.sense) == (second.span, second.sense)
    return same and abs(first.t - second.t) < _SAME_HINGE * span.length


def _inner(site: Site, spans: Sequence[Span]) -> bool:
    return 0 < site.t < spans[site.span].length


def _null_space(matrix: np.ndarray) -> np.ndarray:
    """As rows, for a matrix whose entries are of order 1."""
    if not matrix.size:
        return np.eye(matrix.shape[1])
    _, values, vectors = np.linalg.svd(matrix)
    return vectors[np.count_nonzero(values > _TOLERANCE) :]


def motions(spans: Sequence[Span], sites: Sequence[Site]) -> np.ndarray:
    """The independent sets of hinge rotations on which no redundant does work: the ways that the hinges can move."""
    ways = _null_space((unit_moments(spans, sites) / sizes(spans))[:, 1:].T)
    return np.where(np.abs(ways) < _TOLERANCE, 0.0, ways)


def redundants_for(spans: Sequence[Span], hinges: Sequence[Site], load_factor: float) -> list[float]:
    """The redundants that put every hinge at its capacity. Any that are left open keep the other moments lowest."""
    scale = sizes(spans)
    rows, wanted = unit_moments(spans, hinges), [it.sense * spans[it.span].capacity(it.sense) for it in hinges]
    matrix = rows[:, 1:] / scale[1:]
    if not matrix.size:
        return []
    left, values, right = np.linalg.svd(matrix)
    rank = min(int(np.count_nonzero(values > _TOLERANCE)), len(hinges) - 1)
    fixed = right[:rank].T @ (left[:, :rank].T @ (wanted - load_factor * rows[:, 0]) / values[:rank]) / scale[1:]
    ways = right[rank:].T / scale[1:, None] * np.abs(wanted).max()
    return [float(it) for it in (_lowest(spans, load_factor, fixed, ways) if ways.size else fixed)]


def _lowest(spans: Sequence[Span], load_factor: float, fixed: np.ndarray, ways: np.ndarray) -> np.ndarray:
    def open_ones(sites: list[Site]) -> list[Site]:
        reach = np.abs(_usage(spans, sites)[:, 1:] @ ways).max(axis=1)
        return [site for site, size in zip(sites, reach, strict=True) if size > 1e-7]

    if not (sites := open_ones(_stations(spans))):
        return fixed
    for _ in range(_ROUNDS):
        usage = _usage(spans, sites)
        # The last unknown is the greatest share of capacity, and the last row keeps it from going below zero.
        cost = np.eye(ways.shape[1] + 1)[-1]
        rows = np.vstack([np.column_stack([usage[:, 1:] @ ways, -np.ones(len(sites))]), -cost])
        found = _minimise(cost, rows, np.append(-usage @ [load_factor, *fixed], 0))
        if found.status != 0:
            break
        redundants, allowed = fixed + ways @ found.x[:-1], max(found.x[-1], 1) * (1 + _TOLERANCE)
        if not (over := open_ones([site for site, share in peaks(spans, load_factor, redundants) if share > allowed])):
            return redundants
        sites += over
    raise _unsettled()
