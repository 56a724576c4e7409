"""A mechanism with hinges where the user puts them."""

from collections.abc import Iterable
from functools import cmp_to_key
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures.parts import TRANSVERSE
from mechlib.structures.plastic.capacities import origin_of
from mechlib.structures.plastic.mechanism import PlasticMechanism, normalised
from mechlib.structures.plastic.motion import ways_to_move
from mechlib.structures.plastic.statics import Site, Statics
from mechlib.structures.virtual.motion import undecided


class Section(NamedTuple):
    """One of the sections that meet at a hinge. ``flip`` is -1 if it counts moments the other way from the first."""

    site: Site
    flip: int


def trial_mechanism(model: Any, hinges: Iterable[Any], M_p: Any = 1, *, hogging: Any = None) -> PlasticMechanism:
    """The load factor, by virtual work, for hinges of your choice. ``M_p`` and ``hogging`` are as for ``collapse``.

    A hinge is a position on a beam; in a frame it is a joint, or ``(member, at)``. It forms on the weaker side. Where
    the moment jumps, add the side: ``(2, "left")`` or ``("AB", 2, "right")``.

    >>> from mechlib import Beam
    >>> trial = trial_mechanism(Beam(1, EI=1).pin(0).clamp(1).distributed(0, 1, -1), [0.5, 1])
    >>> round(trial.load_factor, 9), round(trial.lower_bound, 2)
    (12.0, 11.52)
    """
    if isinstance(hinges, str) or not isinstance(hinges, Iterable) or not (given := list(hinges)):
        raise ModelError(f'hinges must be a list, such as [2, 5] or ["A", ("BC", 2), "C"], but it is {hinges!r}.')
    statics = Statics(model, M_p, hogging, [x for it in given for x in (it if isinstance(it, tuple) else (it,))])
    algebra, choices = statics.algebra, [_sections(statics, it) for it in given]
    ways = ways_to_move(statics, [it[0].site for it in choices])
    if not ways:
        raise ModelError(
            f"These hinges do not make a mechanism. With {len(statics.spans[0].lines)} redundant in bending, the "
            f"structure may need as many as {len(statics.spans[0].lines) + 1}."
        )
    if len(ways) > 1:
        raise ModelError(f"These hinges can move in {len(ways)} independent ways. Take out {len(ways) - 1} of them.")
    work = statics.total([statics.free_moment(it[0].site) * turn for it, turn in zip(choices, ways[0], strict=True)])
    if (forwards := _sense(statics, work)) == 0:
        raise ModelError("The loads do no work on this mechanism, so no load factor can turn it. Try other hinges.")
    turning = [(it, turn * forwards) for it, turn in zip(choices, ways[0], strict=True) if not algebra.is_zero(turn)]

    def compare(first: Site, second: Site) -> int:
        return first.span - second.span or -algebra.assume_order(first.t, second.t)

    sites = sorted((_weakest(statics, *it) for it in turning), key=cmp_to_key(compare))
    return normalised(statics, sites, is_trial=True)


def _sense(statics: Statics, value: Any) -> int:
    if (sense := statics.algebra.sign(value)) is None:
        raise ModelError(
            f"Which way the hinges turn depends on the sign of {statics.algebra.export(value)}. Use numbers, or write "
            "the positions as sums of positive lengths, such as a and a + b."
        )
    return sense


def _weakest(statics: Statics, choices: list[Section], turn: Any) -> Site:
    sense = _sense(statics, turn)
    sites = [site._replace(rotation=turn * flip, sense=sense * flip) for site, flip in choices]
    limited = [(it, size) for it in sites if (size := statics.spans[it.span].capacity(it.sense)) is not None]
    if not limited:
        raise ModelError("A hinge was put where the plastic moment has no limit. Move it.")
    best, least = limited[0]
    for site, size in limited[1:]:
        if (sign := statics.algebra.sign(size - least)) is None:
            raise ModelError("The symbols leave open which side of a hinge is weaker. Name its side, or its member.")
        best, least = (site, size) if sign < 0 else (best, least)
    return best


def _sections(statics: Statics, hinge: Any) -> list[Section]:
    """The sections at which a hinge may form. They must all carry the same moment."""
    structure, parts = statics.structure, list(hinge) if isinstance(hinge, tuple) else [hinge]
    side = parts.pop() if len(parts) > 1 and isinstance(parts[-1], str) and parts[-1] in ("left", "right") else None
    if structure.freedoms == TRANSVERSE and len(parts) == 1:
        found = [Section(it, 1) for it in _sites(statics, None, scalar(parts[0], "A hinge's position"))]
    elif structure.freedoms != TRANSVERSE and len(parts) == 2:
        member = structure.member(parts[0]).name
        found = [Section(it, 1) for it in _sites(statics, member, scalar(parts[1], "A hinge's position"))]
    elif structure.freedoms != TRANSVERSE and len(parts) == 1:
        found = _at_joint(statics, structure.joint(parts[0]).name)
    else:
        raise ModelError(f"A hinge is a position on a beam, or in a frame a joint or (member, at), not {hinge!r}.")
    found = found[:1] if side == "left" else found[-1:] if side == "right" else found
    moments = [
        [it * flip for it in (statics.free_moment(site), *statics.redundant_moments(site))] for site, flip in found
    ]
    algebra = statics.algebra
    if any(not algebra.is_zero(algebra.add(a, -b)) for it in moments[1:] for a, b in zip(moments[0], it, strict=True)):
        cure = (
            'its side, as in (2, "left")'
            if structure.freedoms == TRANSVERSE
            else '(member, at) or (member, at, "left")'
        )
        raise ModelError(f"The moment differs from one side of the hinge at {hinge} to another. Give {cure}.")
    if all(algebra.is_zero(it) for it in moments[0]):
        raise ModelError(f"There is never a moment at {hinge}, so it needs no plastic hinge. Leave it out.")
    return found


def _at_joint(statics: Statics, joint: str) -> list[Section]:
    members = statics.structure.members_at(joint)
    ends = [(it, it.end == joint) for it in members if it.fixity[it.end == joint] != 0] or [
        (members[0], members[0].end == joint)
    ]
    found = []
    for count, (member, at_end) in enumerate(ends):
        index = [i for i, it in enumerate(statics.spans) if it.member == member.name][-at_end]
        length = statics.spans[index].length
        found.append(Section(Site(index, length * int(at_end)), -1 if count and at_end == ends[0][1] else 1))
    return found


def _sites(statics: Statics, member: str | None, at: Scalar) -> list[Site]:
    algebra, found = statics.algebra, []
    spans = [(index, it) for index, it in enumerate(statics.spans) if member in (None, it.member)]
    # With one span there is no doubt: to name a position on it is to say that it lies there.
    order = algebra.assume_order if len(spans) == 1 else algebra.order
    for index, span in spans:
        origin = span.start + origin_of(statics.structure, span.member)
        t = algebra.convert(at) - origin
        after, before = order(0 * span.length, t), order(t, span.length)
        if -1 not in (after, before):
            if None in (after, before):
                raise undecided(at, algebra.export(origin + (0 if after is None else span.length)))
            found.append(Site(index, 0 * span.length if after == 0 else span.length if before == 0 else t))
    if not found:
        raise ModelError(f"The hinge at {at} lies off {member or 'the beam'}.")
    return found
