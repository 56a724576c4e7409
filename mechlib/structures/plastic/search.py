"""The true collapse mechanism. With symbols, its hinges are found at trial values and then placed exactly."""

import math
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.polynomial import Number, Poly
from mechlib.structures.plastic.mechanism import PlasticMechanism, normalised
from mechlib.structures.plastic.motion import ways_to_move
from mechlib.structures.plastic.programme import greatest_load
from mechlib.structures.plastic.statics import Site, Span, Statics

_TRIALS, _DRAWS = 16, 4000


def collapse(model: Any, M_p: Any = 1, *, hogging: Any = None) -> PlasticMechanism:
    """The load factor at which a Beam or a Frame collapses, and its mechanism. All loads grow together.

    ``M_p`` is one plastic moment, or one for each stretch of a beam, ``{(0, 2): 30, (2, 5): 60}``, or for each member
    of a frame, ``{"AB": 30, "BC": 60}``. ``hogging`` overrides it for negative moments. To design, give only the
    proportions and read ``M_p_required``.

    >>> from mechlib import Beam
    >>> found = collapse(Beam(1, EI=1).pin(0).clamp(1).distributed(0, 1, -1))
    >>> round(found.load_factor, 3), round(found.hinges[0].at, 4)
    (11.657, 0.4142)
    """
    statics = Statics(model, M_p, hogging)
    if statics.algebra.symbolic:
        return _exactly(statics)
    return normalised(statics, greatest_load(statics.spans)[1], is_trial=False)


def _exactly(statics: Statics) -> PlasticMechanism:
    if not all(isinstance(it.free, Poly) for it in statics.spans):
        raise ModelError("With symbols, collapse needs loads that are polynomials in x. Use numbers.")
    trials = []
    for values in islice(_trial_values(statics), _TRIALS):
        spans = [it.converted(_evaluator(statics, values)) for it in statics.spans]
        trials.append((values, spans, *greatest_load(spans)))
    if not trials:
        raise ModelError("No trial values of the symbols put the positions in their order. Use numbers.")
    values, spans, _, hinges = trials[0]
    found = _placed(statics, hinges, spans, values)
    for values, _, load_factor, _ in trials:
        if not math.isclose(abs(complex(found.load_factor.xreplace(values))), load_factor, rel_tol=1e-6):
            raise ModelError(
                "Which mechanism governs depends on the ratios of the symbols. Write one in terms of another, use "
                "numbers, or ask trial_mechanism() for the formula of each."
            )
    return found


def _evaluator(statics: Statics, values: dict[Any, Any]) -> Callable[[Number], float]:
    return lambda number: float(statics.algebra.expression(number).xreplace(values))


def _trial_values(statics: Statics) -> Iterator[dict[Any, Any]]:
    """Values between 1/30 and 30 that keep the positions in order, and angles acute."""
    import sympy as sp

    algebra, numbers = statics.algebra, list[Number]()
    for span in statics.spans:
        span.converted(numbers.append)
    everything = sp.Tuple(*map(algebra.expression, numbers))
    facts = [*algebra.assumed, *(algebra.expression(it.length) for it in statics.spans)]
    symbols = sorted(everything.free_symbols | sp.Tuple(*facts).free_symbols, key=str)
    angles = {it for wave in everything.atoms(sp.sin, sp.cos, sp.tan) for it in wave.free_symbols}
    rng = np.random.default_rng(0)
    for _ in range(_DRAWS if symbols else 1):
        sizes = [rng.uniform(0.05, 1.5) if it in angles else 30 ** rng.uniform(-1, 1) for it in symbols]
        values = {it: sp.Float(-size if it.is_nonpositive else size) for it, size in zip(symbols, sizes, strict=True)}
        if all(sp.S(fact.xreplace(values)).is_positive for fact in facts):
            yield values


def _placed(statics: Statics, hinges: list[Site], spans: list[Span], values: dict[Any, Any]) -> PlasticMechanism:
    """The hinges of one trial in exact form. Those within a span go where they make the load factor least."""
    import sympy as sp

    algebra = statics.algebra
    shares = [it.t / spans[it.span].length for it in hinges]
    places = [sp.Integer(round(it)) if abs(it - round(it)) < 1e-9 else sp.Dummy(positive=True) for it in shares]
    unknown = {place: share for place, share in zip(places, shares, strict=True) if place.is_Symbol}

    def mechanism(known: dict[Any, Any]) -> PlasticMechanism:
        lengths = [algebra.convert(known.get(it, it)) for it in places]
        sites = [
            it._replace(t=share * statics.spans[it.span].length) for it, share in zip(hinges, lengths, strict=True)
        ]
        ways = ways_to_move(statics, sites)
        if len(ways) != 1:
            raise _no_formula()
        return normalised(
            statics, [it._replace(rotation=turn) for it, turn in zip(sites, ways[0], strict=True)], is_trial=False
        )

    if not unknown:
        return mechanism({})
    load_factor = mechanism({}).load_factor
    slopes = [sp.numer(sp.factor(load_factor.diff(it))) for it in unknown]
    for root in sp.solve(slopes, list(unknown), dict=True, cubics=False, quartics=False, simplify=False, check=False):
        if all(it in root and _agrees(root[it].xreplace(values), share) for it, share in unknown.items()):
            return mechanism(root)
    raise _no_formula()


def _agrees(value: Any, share: float) -> bool:
    return not value.free_symbols and abs(complex(value) - share) < 1e-4


def _no_formula() -> ModelError:
    return ModelError("The hinges under the distributed load have no short formula for their positions. Use numbers.")
