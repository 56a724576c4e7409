"""The unit-load method, or Castigliano's theorem, written out: both sets of forces, and every term of the sum."""

from collections import Counter
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.core.units import Units
from mechlib.steps.members.pad import Pad, checked_letter
from mechlib.steps.members.redundants import find_redundants, state_extra_extensions
from mechlib.steps.members.statics import statics_of
from mechlib.steps.members.tables import stretch_row
from mechlib.steps.solution import Steps
from mechlib.structures.energy.kinds import AXIAL, Kind, kinds_in
from mechlib.structures.energy.unit_load import Term, UnitLoad
from mechlib.structures.notation import label
from mechlib.structures.parts import TRANSVERSE
from mechlib.structures.varying import Varying

_MOST_ROWS = 60
_STRAINS = {"curvature": r"\kappa", "strain": r"\varepsilon"}


def unit_load_steps(
    work: UnitLoad,
    units: Units | None,
    *,
    method: str = "unit load",
    real: str = "0",
    statics: bool = True,
    bar_force: str = "N",
    along: str = "x",
) -> Steps:
    """``method`` is "unit load" or "castigliano". ``real`` is the subscript of the real forces, as in M_0.

    With ``statics=False`` the redundants and reactions are taken as known. ``bar_force`` and ``along`` are the
    letters of a normal force and of the position in the integrals, for a book that writes F and z.
    """
    if method not in ("unit load", "castigliano"):
        raise ModelError(f'method must be "unit load" or "castigliano", but it is {method!r}.')
    working = _Working(
        work,
        units,
        method == "castigliano",
        label(str(real)),
        checked_letter(bar_force, "bar_force"),
        checked_letter(along, "along"),
    )
    if statics:
        working.real_forces()
    working.probe()
    for kind in kinds_in(working.structure):
        working.bars(kind)
        working.integrals(kind, kind.name)
        working.integrals(kind, "imposed")
    working.supports()
    working.total()
    return working.pad.done()


class _Working:
    def __init__(
        self, work: UnitLoad, units: Units | None, castigliano: bool, subscript: str, normal: str, x: str
    ) -> None:
        self.notation, self.x = work.real.notation._replace(normal=normal), x
        self.work, self.real, self.unit = work, work.real.solution, work.unit.solution
        self.structure, self.algebra, self.units = self.real.structure, self.real.algebra, units
        self.castigliano, self.subscript, self.names = castigliano, subscript, list[str]()
        by = "Castigliano's theorem" if castigliano else "a unit load"
        self.pad = Pad(f"{'Rotation' if work.probe.turning else 'Displacement'} by {by}", units, self.algebra)
        self._rows_of = Counter((it.cause, it.part, it.kind) for it in work.terms)
        self._causes = {it.cause for it in work.terms if not self._on_plain_bar(it)}

    def real_forces(self) -> None:
        statics = statics_of(self.pad, self.real, self.notation)
        state_extra_extensions(self.pad, self.work.real)
        redundants = find_redundants(statics, integrals=True)
        if len(self.real.system.reactions) > 1:
            statics.find_reactions(redundants)

    def probe(self) -> None:
        probe, what = self.work.probe, "couple" if self.work.probe.turning else "force"
        where = f"{as_text(probe.where.replace('at x = ', f'at {self.x} = '))}, {as_text(probe.direction)}"
        if self.castigliano:
            title = f"Add a {what} $P$"
            text = (
                f"Let a further {what} $P$ act {where}. Every internal force is linear in $P$, so its rate of change "
                "is its value for $P = 1$ alone. Differentiate first, and only then put $P = 0$."
            )
        else:
            title, text = f"The unit {what}", f"Take the loads off, and apply a {what} of 1 {where}."
        if self.real.redundancy:
            text += " Any forces that balance it will serve, so let the released structure carry it."
        self.pad.step(title, text)
        reactions = statics_of(self.pad, self.unit, self.notation).reactions
        held = [(it.name, self.algebra.export(self.unit.sizes[it.mode] * it.sense)) for it in reactions]
        if len(self.real.system.reactions) > 1 and (held := [it for it in held if it[1] != 0]):
            listed = ", ".join(f"${latex_name(name)} = {latex_value(value)}$" for name, value in held)
            self.pad.say(f"For each unit of it, the reactions are {listed}.")

    def bars(self, kind: Kind) -> None:
        """The table for bars, in each of which the forces and the stiffness are constant."""
        terms = [it for it in self.work.terms if it.kind is kind and self._on_plain_bar(it)]
        if not terms:
            return
        (real, unit), imposed = self._symbols(kind), any(it.cause == "imposed" for it in terms)
        change = rf"{real} L/EA" + " + e" * imposed
        text = "Tension is positive." + " $e$ is the change of length that Hooke's law leaves out." * imposed
        self.pad.step("The bars", text + self._in_units())
        rows = []
        for name in dict.fromkeys(it.part for it in terms):
            actual, virtual = self.real.fields(name), self.unit.fields(name)
            row = [as_text(name), actual.length, self._stiffness(name, kind, 0), actual.normal(0), virtual.normal(0)]
            value = self._cell(f"Delta_{label(name)}", [it for it in terms if it.part == name])
            rows.append([*row, *[actual.imposed("strain").integral()] * imposed, value])
        product = rf"{unit}\,({change})" if imposed else rf"{real}\,({unit})\,L/EA" if self.castigliano else None
        product = product or rf"{real} {unit} L/EA"
        self._table(["bar", "$L$", "$EA$", f"${real}$", f"${unit}$", *["$e$"] * imposed, f"${product}$"], rows)

    def integrals(self, kind: Kind, cause: str) -> None:
        terms = [it for it in self.work.terms if it.kind is kind and it.cause == cause and not self._on_plain_bar(it)]
        if not terms:
            return
        (real, unit), elastic, is_beam = self._symbols(kind), cause != "imposed", self.structure.freedoms == TRANSVERSE
        real = real if elastic else _STRAINS[str(kind.imposed)]
        curved = any(self.real.fields(it.part).radius for it in terms)
        integrand = rf"\frac{{{real}}}{{{kind.stiffness}}}" if elastic else real
        factor = rf"\frac{{\partial {self._letter(kind)}}}{{\partial P}}" if self.castigliano else unit
        text = f"${self.x}$ runs from " + ("the left end." if is_beam else "each member's first joint.")
        text += r" On an arc, $\theta$ does, and $ds = R\,d\theta$." * curved
        self.pad.step(cause.capitalize() if elastic else f"Imposed {kind.imposed}", text + self._in_units())
        rows = []
        for count, term in enumerate(terms, 1):
            actual, virtual = self.real.fields(term.part), self.unit.fields(term.part)
            fields = [getattr(actual, kind.force) if elastic else actual.imposed(kind.imposed)]
            origin = self.structure.points[self.structure.member(term.part).start][0] if is_beam else 0
            fields.append(getattr(virtual, kind.force))
            cells = stretch_row(fields, term.start, term.end, origin, actual.radius, self.x)
            stiffness = [self._stiffness(term.part, kind, term.start)] * elastic
            value = self._cell(self._name(term, count, is_beam), [term])
            rows.append([*[as_text(term.part)] * (not is_beam), *cells, *stiffness, value])
        headings = [
            *["member"] * (not is_beam),
            "stretch",
            f"${real}$",
            f"${unit}$",
            *[f"${kind.stiffness}$"] * elastic,
        ]
        self._table([*headings, rf"$\int {integrand}\,{factor}\,d{'s' if curved else self.x}$"], rows)

    def supports(self) -> None:
        rules = {
            "springs": ("Springs", "Each adds its real force times its unit-load force, over its stiffness."),
            "settlement": ("Supports that move", "Take away the work of each unit-load reaction on that movement."),
        }
        for cause, heading in rules.items():
            if cause in self._causes:
                self.pad.step(*heading)
                self.names.append(f"Delta_{cause}")
                self.pad.state(self.names[-1], self.work.causes[cause], self.work.dimension)

    def total(self) -> None:
        self.pad.step("Add the terms", f"A positive result is {as_text(self.work.probe.direction)}.")
        self.pad.total("Delta", [(name,) for name in self.names], self.work.dimension)

    def _on_plain_bar(self, term: Term) -> bool:
        if term.kind is not AXIAL or self._rows_of[term.cause, term.part, term.kind] > 1:
            return False
        normal, member = self.real.fields(term.part).normal, self.structure.member(term.part)
        constant = len(normal.pieces) == 1 and not normal.pieces[0].function.derivative()
        return bool(member.is_bar and constant and not isinstance(member.EA, Varying))

    def _symbols(self, kind: Kind) -> tuple[str, str]:
        """Where there are redundants, the subscripts 0 and 1 are taken by the steps that find them."""
        letter = self._letter(kind)
        if self.castigliano:
            return letter, rf"\partial {letter}/\partial P"
        if self.real.redundancy:
            return letter, f"{letter}_u"
        return latex_name(f"{letter}_{self.subscript}"), f"{letter}_1"

    def _letter(self, kind: Kind) -> str:
        return self.notation.normal if kind is AXIAL else kind.letter

    def _name(self, term: Term, count: int, is_beam: bool) -> str:
        letter = term.kind.letter if term.cause != "imposed" else {"M": "kappa", "N": "eps"}[term.kind.letter]
        numbered = is_beam or self._rows_of[term.cause, term.part, term.kind] > 1
        parts = [letter] * (len(self._causes) > 1) + [label(term.part)] * (not is_beam) + [str(count)] * numbered
        return "_".join(["Delta", *parts])

    def _cell(self, name: str, terms: list[Term]) -> Any:
        self.names.append(name)
        return self.pad.cell(name, self.work._sum(terms), self.work.dimension)

    def _stiffness(self, member: str, kind: Kind, start: Any) -> Any:
        value = self.real.fields(member).stiffness(kind.slot, start)
        return "rigid" if value is None else "varies" if isinstance(value, Varying) else self.algebra.export(value)

    def _table(self, headings: list[str], rows: list[list[Any]]) -> None:
        if len(rows) > _MOST_ROWS:
            self.pad.say(f"There are {len(rows)} terms, too many to list.")
        else:
            self.pad.table(headings, rows)

    def _in_units(self) -> str:
        return f" Units are {self.units.force} and {self.units.length}." if self.units else ""
