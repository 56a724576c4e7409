"""Worked steps for natural frequencies."""

from itertools import combinations_with_replacement

from mechlib.core.formatting import as_text
from mechlib.core.scalars import Scalar, tidy
from mechlib.core.units import Units
from mechlib.steps.columns import axis_letter
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.dynamics.results import LumpedVibration, Vibration
from mechlib.structures.energy.kinds import kinds_in

_MOST_SPLIT = 3
"""With more freedoms than this, the flexibilities are not split by member."""


def lumped_steps(result: LumpedVibration, units: Units | None, *, along: str = "x") -> Steps:
    """Flexibilities by unit loads, the frequency determinant, and the mode ratios."""
    work, count = Working("Natural frequencies", units), len(result.masses)
    x = axis_letter(along)
    turns = [it.turns for it in result.freedoms] or [False] * count
    work.step("Freedoms", "One for each way in which a mass can move or turn.")
    sizes = [work.cell(f"m_{i + 1}", it, "F*L*s^2" if turns[i] else "F*s^2/L") for i, it in enumerate(result.masses)]
    words = [as_text(_lettered(it.words, x)) for it in result.freedoms] or ["as given"] * count
    work.table(["$i$", "movement", "$m_i$"], [[i + 1, *row] for i, row in enumerate(zip(words, sizes, strict=True))])
    work.step(
        "Flexibilities", r"$\delta_{ij}$ is the movement at $i$ under a unit load at $j$, and equals $\delta_{ji}$."
    )
    pairs = list(combinations_with_replacement(range(count), 2))
    for i, j in pairs:
        dimension = ("L/F", "1/F", "1/F/L")[turns[i] + turns[j]]
        work.cell(f"delta_{i + 1}{'_' * (count > 9)}{j + 1}", _entry(result, i, j), dimension)
    if count <= _MOST_SPLIT:
        rows = _shares(result, pairs, x)
        rows += [["**in all**", *(_entry(result, *it) for it in pairs)]] * (len(rows) != 1)
        work.table(["from", *(rf"$\delta_{{{i + 1}{j + 1}}}$" for i, j in pairs)], rows)
    else:
        work.table(
            [f"$j = {j + 1}$" for j in range(count)],
            [[_entry(result, i, j) for j in range(count)] for i in range(count)],
        )
    if count == 1:
        work.step("Frequency", "The structure is a spring of stiffness $1/\\delta_{11}$.")
        work.let("omega_1", "sqrt(1/(m_1*delta_11))", "rad/s")
        work.let("f_1", "omega_1/(2*pi)", "Hz")
    elif count == len(result.omega_squared) == 2 and work["delta_12"] != 0:
        _two_freedoms(work)
    else:
        work.step("Frequencies", r"Each root of $\det([\delta][m] - \lambda I) = 0$ is $\lambda = 1/\omega^2$.")
        _frequencies(work, result)
        work.step("Modes", "Put each root back into the equations.")
        rows = [[rank, *shape] for rank, shape in enumerate(result.amplitudes, 1)]
        work.table(["mode", *(f"$v_{{{i + 1}}}$" for i in range(count))], rows)
    return work.done()


def _lettered(place: str, x: str) -> str:
    return place.replace("x = ", f"{x} = ")


def _entry(result: LumpedVibration, i: int, j: int) -> Scalar:
    return tidy(result.flexibility[i, j])


def _shares(result: LumpedVibration, pairs: list[tuple[int, int]], x: str) -> list[list[Scalar]]:
    """Each member's integrals of one unit load's section force times the other's strain."""
    if result.model is None or len(result.model.structure.members) > 12:
        return []
    structure, rows = result.model.structure, list[list[Scalar]]()
    for member in structure.members:
        fields = [it.fields(member.name) for it in result.unit_solutions]
        for kind in kinds_in(structure):
            parts = [(getattr(fields[i], kind.force) * getattr(fields[j], kind.strain)).integral() for i, j in pairs]
            if any(it != 0 for it in parts):
                integral = rf"$\int {kind.letter}_i {kind.letter}_j/{kind.stiffness}$"
                ends = " to ".join(
                    as_text(_lettered(structure.place(joint), x)) for joint in (member.start, member.end)
                )
                rows.append([f"{integral}, {ends}", *parts])
    totals = [_entry(result, *it) for it in pairs]
    rest = [
        tidy(total - sum(row[n] for row in rows), 1e4 * total + sum(abs(row[n]) for row in rows))
        for n, total in enumerate(totals, 1)
    ]
    return rows + [["springs", *rest]] * any(it != 0 for it in rest)


def _two_freedoms(work: Working) -> None:
    work.step("Frequency equation", r"With $\lambda = 1/\omega^2$, the determinant is $\lambda^2 - b\lambda + c = 0$.")
    work.let("b", "m_1*delta_11 + m_2*delta_22", "s^2")
    work.let("c", "m_1*m_2*(delta_11*delta_22 - delta_12**2)", "s^4")
    for rank, operator in ((1, "+"), (2, "-")):
        work.step(f"Mode {rank}", r"The greater $\lambda$ is the lower frequency." * (rank == 1))
        work.let(f"lam_{rank}", f"(b {operator} sqrt(b**2 - 4*c))/2", "s^2")
        work.let(f"omega_{rank}", f"1/sqrt(lam_{rank})", "rad/s")
        work.let(f"f_{rank}", f"omega_{rank}/(2*pi)", "Hz")
        work.let(f"ratio_{rank}", f"(lam_{rank} - m_1*delta_11)/(m_2*delta_12)", symbol="v_2/v_1")


def spread_steps(result: Vibration, units: Units | None, *, along: str = "x") -> Steps:
    """Distributed mass has no short hand method, so this states the equation and its roots."""
    work = Working("Natural frequencies", units)
    work.step(
        "Equation of motion",
        rf"Along each member the shape $V({axis_letter(along)})$ obeys $(EI\,V'')'' = m\,\omega^2 V$; a point mass "
        r"adds a force $M\omega^2 V$.",
    )
    work.say("The shape is a series, lengthened until the frequencies settle. To check by hand, give a trial shape.")
    work.step("Frequencies")
    _frequencies(work, result)
    return work.done()


def _frequencies(work: Working, result: Vibration) -> None:
    for rank, omega in enumerate(result.omegas, 1):
        work.state(f"omega_{rank}", omega, "rad/s")
        work.let(f"f_{rank}", f"omega_{rank}/(2*pi)", "Hz")
