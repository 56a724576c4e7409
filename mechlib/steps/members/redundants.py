"""Compatibility: release the structure until it is determinate, and close the gaps that the loads open."""

from functools import reduce
from typing import Any, NamedTuple

from mechlib.core.formatting import as_text, latex_name
from mechlib.steps.members.pad import Equation, Pad
from mechlib.steps.members.statics import Statics
from mechlib.steps.members.tables import formula_table, show_rows
from mechlib.structures.algebra.echelon import Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.energy.kinds import AXIAL, Kind, kinds_in
from mechlib.structures.engine.release import redundant_states
from mechlib.structures.engine.rod import Rod
from mechlib.structures.engine.system import System
from mechlib.structures.notation import label
from mechlib.structures.parts import Distributed, Member, PointLoad, is_rigid
from mechlib.structures.varying import Varying

_MOST_SHOWN = 6


class Redundant(NamedTuple):
    name: str
    dimension: str
    meaning: str
    state: Row
    """The size of every mode when this redundant is 1 and the others, and the loads, are zero."""
    value: Number


def find_redundants(statics: Statics, *, integrals: bool = False) -> set[str]:
    """The steps that find the redundants, if any, with each member's ``integrals`` if asked. Returns their names."""
    pad, states = statics.pad, redundant_states(statics.solution.system)
    redundants = [_named(statics, mode, state) for mode, state in states.items()]
    if not redundants:
        return set()
    released = "; ".join(f"${latex_name(it.name)}$, {it.meaning}" for it in redundants)
    count = f"{len(redundants)} more unknown{'s' * (len(redundants) > 1)}"
    pad.step(
        "Choose the redundants",
        f"There {'are' if len(redundants) > 1 else 'is'} {count} than equilibrium can give. Release {released}.",
    )
    elastic = [it for it in redundants if _work(statics, it.state, it.state)]
    left = [it for it in redundants if it not in elastic]
    if len(elastic) > _MOST_SHOWN:
        pad.step("Compatibility", "Closing the gap at each release gives one equation. Solved together, they give")
    else:
        found = _close_gaps(statics, elastic, integrals) if elastic else set()
        left = [it for it in redundants if it.name not in found]
        if left:
            pad.say("Parts that cannot deform hold each other here. Taking them as equally stiff gives")
    for it in redundants if len(elastic) > _MOST_SHOWN else left:
        pad.state(it.name, statics.algebra.export(it.value), it.dimension)
    return {it.name for it in redundants}


def state_extra_extensions(pad: Pad, result: Any) -> None:
    """The step that turns play and nonlinear bars into misfits of a linear structure."""
    extra = result.solution.structure.loads[len(result.model.structure.loads) :]
    if extra:
        pad.step(
            "Bars that do not follow Hooke's law",
            "Each changes length by $NL/EA$ and by a further $e$ that depends on its force"
            + (", so iterate until forces and lengths agree" if result.solution.redundancy else "")
            + ". From here on, $e$ counts as a misfit.",
        )
    for load in extra:
        pad.state(f"e_{label(load.member)}", load.size, "L")


def _named(statics: Statics, mode: int, state: Row) -> Redundant:
    system = statics.solution.system
    if mode < len(statics.reactions):
        name, dimension, joint, _, _, per_mode = statics.reactions[mode]
        meaning = f"the {'couple' if dimension == 'F*L' else 'reaction'} at {as_text(joint)}"
    else:
        element, modes = next(it for it in system.elements.values() if mode in it[1])
        M, N, V = (0, 1, 0) if system.kinds[mode] == "EA" else element.modes[mode - modes.start].state
        if isinstance(element, Rod):
            return _in_rod(statics, element, (M, N, V), mode, state)
        if _is_plain_bar(statics, element.member):
            name, meaning = f"{statics.notation.normal}_{label(element.member.name)}", as_text(element.member.name)
            return _scaled(statics, name, "F", f"the tension in {meaning}", mode, state, N)
        per_mode, dimension = M or N or V, "F*L" if M else "F"
        name = f"X_{'M' if M else 'N' if N else 'V'}_{label(element.member.name)}" + "_2" * bool(M and V)
        meaning = (
            f"{'a moment' if M else 'the normal force' if N else 'a shear force'} in {as_text(element.member.name)}"
        )
    return _scaled(statics, name, dimension, meaning, mode, state, per_mode)


def _is_plain_bar(statics: Statics, member: Member) -> bool:
    """Whether a member is a bar with one force and one EA all along it."""
    if not member.is_bar or member.stretches or isinstance(member.EA, Varying):
        return False
    loads = statics.structure.loads
    return not any(isinstance(it, Distributed | PointLoad) and it.member == member.name for it in loads)


def _scaled(
    statics: Statics, name: str, dimension: str, meaning: str, mode: int, state: Row, per_mode: Number
) -> Redundant:
    scaled = {other: size / per_mode for other, size in state.items()}
    return Redundant(name, dimension, meaning, scaled, statics.solution.sizes[mode] * per_mode)


def _in_rod(statics: Statics, rod: Rod, forces: tuple[Number, ...], mode: int, state: Row) -> Redundant:
    """Beside a hinge a mode mixes the section forces, and it is named after the one that it has alone."""
    along = ("T", "F*L", "torque") if rod.space.out_of_plane else ("N", "F", "normal force")
    index = next(it for it in (1, 2, 0) if forces[it])
    letter, dimension, words = (("M", "F*L", "moment"), along, ("V", "F", "shear force"))[index]
    name, meaning = f"X_{letter}_{label(rod.member.name)}", f"the {words} in {as_text(rod.member.name)}"
    return _scaled(statics, name, dimension, f"{meaning} at {as_text(rod.member.start)}", mode, state, forces[index])


def _work(statics: Statics, unit: Row, sizes: Row, *, loaded: bool = False) -> Number:
    """The work of a unit state on the deformations of another, which is the sum of the unit-load integrals."""
    system, add = statics.solution.system, statics.algebra.add
    parts = [
        size * f * sizes.get(other, 0) for mode, size in unit.items() for other, f in system.flexibility[mode].items()
    ]
    return reduce(add, parts + [size * system.free[mode] for mode, size in unit.items() if loaded], 0)


def _close_gaps(statics: Statics, redundants: list[Redundant], integrals: bool) -> set[str]:
    pad, algebra = statics.pad, statics.algebra
    released = dict(enumerate(statics.solution.sizes))
    for it in redundants:
        for mode, size in it.state.items():
            released[mode] = algebra.add(released[mode], -size * it.value)
    _show_states(statics, released, redundants)
    pad.step("Gaps at the releases, by unit loads", _rule(statics))
    if integrals and len(redundants) <= 3:
        _show_integrals(statics, released, redundants)
    equations = []
    for i, first in enumerate(redundants, 1):
        gap = "rad" if first.dimension == "F*L" else "L"
        pad.state(f"delta_{i}0", algebra.export(_work(statics, first.state, released, loaded=True)), gap)
        for j, second in enumerate(redundants[i - 1 :], i):
            per_unit = f"{gap}/F" + "/L" * (second.dimension == "F*L")
            pad.state(f"delta_{i}{j}", algebra.export(_work(statics, first.state, second.state)), per_unit)
        terms = [(f"delta_{min(i, j)}{max(i, j)}", it.name) for j, it in enumerate(redundants, 1)]
        equations.append(Equation(f"No gap at release {i}", [(f"delta_{i}0",), *terms]))
    pad.step("Compatibility")
    unknowns = {it.name: it.dimension for it in redundants}
    return set(unknowns) - set(pad.solve(equations, unknowns))


def _show_integrals(statics: Statics, released: Row, redundants: list[Redundant]) -> None:
    """Each member's part in each gap, and that of any support that gives."""
    system, states = statics.solution.system, [released, *(it.state for it in redundants)]
    pairs = [(i, j) for i in range(1, len(states)) for j in (0, *range(i, len(states)))]
    parts = {as_text(name): list(modes) for name, (_, modes) in system.elements.items()}
    parts["the supports"] = [it.mode for it in statics.reactions if system.flexibility[it.mode] or system.free[it.mode]]
    rows = []
    for name, modes in parts.items():
        own = [{mode: state[mode] for mode in modes if mode in state} for state in states]
        works = [_work(statics, own[i], states[j], loaded=not j) for i, j in pairs]
        rows += [[name, *map(statics.algebra.export, works)]] * bool(modes)
    if len(rows) <= 40:
        statics.pad.table(["from", *(rf"$\delta_{{{i}{j}}}$" for i, j in pairs)], rows)


def _letter(statics: Statics, kind: Kind) -> str:
    return statics.notation.normal if kind is AXIAL else kind.letter


def _rule(statics: Statics) -> str:
    structure, system = statics.structure, statics.solution.system
    parts = [part for member in structure.members for part in (member, *member.stretches)]
    step = "ds" if any(member.arc for member in structure.members) else "dx"
    N, bars = statics.notation.normal, all(_is_plain_bar(statics, it) for it in structure.members)
    terms = [
        rf"\sum \frac{{{N}_i\,{N}_j\,L}}{{EA}}"
        if bars
        else rf"\int \frac{{{_letter(statics, kind)}_i\,{_letter(statics, kind)}_j}}{{{kind.stiffness}}}\,{step}"
        for kind in kinds_in(structure)
        if any((it := getattr(part, kind.slot)) not in (None, 0) and not is_rigid(it) for part in parts)
    ]
    springs = any(system.flexibility[it.mode] for it in statics.reactions)
    if springs or any(any(element.fixity) for element, _ in system.elements.values()):
        terms.append(r"\sum \frac{R_i\,R_j}{k}")
    text = rf"The gap at release $i$ in state $j$ is $\displaystyle \delta_{{ij}} = {' + '.join(terms)}$."
    if any(hasattr(load, "kind") for load in structure.loads):
        text += (
            rf" A bar that is too long by $e$, from heat or a misfit, adds ${N}_i\,e$ to $\delta_{{i0}}$."
            if bars
            else rf" Imposed deformation adds $\int (M_i\,\kappa + {N}_i\,\varepsilon)\,dx$ to $\delta_{{i0}}$."
        )
    if any(system.free[it.mode] for it in statics.reactions):
        text += r" A support that moves by $s$ takes $R_i\,s$ from $\delta_{i0}$."
    return text


def _show_states(statics: Statics, released: Row, redundants: list[Redundant]) -> None:
    units = ", ".join(f"state {count} has ${latex_name(it.name)} = 1$" for count, it in enumerate(redundants, 1))
    statics.pad.step("The released structure", f"State 0 has the loads alone. With no loads, {units}.")
    loaded = statics.solution.system
    bare = System(statics.structure.under().adopt(statics.algebra))
    states = [(loaded, released), *((bare, it.state) for it in redundants)]
    columns: dict[str, dict[str, Any]] = {}
    along = _letter(statics, kinds_in(statics.structure)[1])
    for member in statics.structure.members:
        kinds = {"M": "moment"} if not member.is_bar else {}
        kinds |= {along: "normal"} if member.is_bar or not is_rigid(member.EA) else {}
        for index, (system, sizes) in enumerate(states):
            element, modes = system.elements[member.name]
            fields = element.fields([sizes.get(mode, 0) for mode in modes], [0] * 6)
            for letter, kind in kinds.items():
                columns.setdefault(f"{letter}_{index}", {})[member.name] = getattr(fields, kind)
    members = statics.structure.members
    if not all(_is_plain_bar(statics, it) for it in members):
        formula_table(statics.pad, statics.structure, dict(sorted(columns.items())), statics.solution)
        return
    rows = [
        [as_text(it.name), statics.structure.length(it.name), "rigid" if is_rigid(it.EA) else it.EA]
        + [column[it.name](0) for column in columns.values()]
        for it in members
    ]
    show_rows(statics.pad, ["bar", "$L$", "$EA$", *(f"${latex_name(name)}$" for name in columns)], rows)
