"""Worked steps for a stiffened web: one free body at a time, taking first any that has a single unknown."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any

from mechlib.airframe.webs.linear import Equation
from mechlib.airframe.webs.result import StiffenedWebResult
from mechlib.airframe.webs.statics import Statics, cross
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.scalars import Scalar, is_symbolic, sign, tidy
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

Body = tuple[str, Equation]
_TITLES = {
    "whole": ("Equilibrium of the whole", "A constant flow along an edge adds up to $q$ times the chord."),
    "flows": (
        "Panel flows",
        "Each stiffener balances the flows along its two sides against the loads in line with it.",
    ),
    "bars": (
        "Bar loads",
        "$P_{AB}$ is the tension at A in bar AB. Along a bar it changes by the net flow times the length.",
    ),
}


def web_steps(result: StiffenedWebResult, units: Units | None) -> Steps:
    """Reactions or skin flows, then panel flows, then the load at each end of each bar."""
    statics, pad = result._statics, _Pad(result, units)
    single = [(_describe(key), equation) for key, equation in statics.equations.items()]
    noses = [body for key, body in zip(statics.equations, single, strict=True) if key[0] == "nose"]
    if not statics.web.walls:
        pad.work_through("whole", list(_whole(statics)))
    pad.work_through("flows", [*noses, *_runs(statics)])
    pad.work_through("bars", single, finish=True)
    pad.step("Results", "An end with nothing in line with it carries no load.")
    table = result.table(units)
    pad.table(table.headings, table.rows)
    return pad.done()


def _describe(key: tuple) -> str:
    kind, first, second = key[0], as_text(key[1]), as_text(key[2])
    if kind == "nose":
        return f"Panel {first}, " + ("along its straight edge" if key[2] is None else f"moments about {second}")
    return f"Bar {first}–{second}" if kind == "bar" else f"Joint {first}, along ${second}$"


def _whole(statics: Statics) -> Iterator[Body]:
    supports, skins = statics.web.supports, statics.web.skins
    pivot = max(supports, key=lambda node: len(supports[node])) if supports else next(iter(skins or statics.bars))[0]
    sums: list[Equation] = [defaultdict(int) for _ in range(3)]
    for unknown, force, moment in statics.outside:
        for equation, part in zip(sums, (moment - cross(statics.at[pivot], force), *force), strict=True):
            equation[unknown] += part
    return zip((f"Moments about {as_text(pivot)}", "Along $x$", "Along $y$"), sums, strict=True)


def _runs(statics: Statics) -> Iterator[Body]:
    """Each straight line of bars as one free body, joints included, so that its own loads drop out."""
    left = sorted(statics.bars, key=lambda bar: statics.unit(*bar)[0] != 0)  # Upright stiffeners first.
    while left:
        run = list(left.pop(0))
        for _ in range(2):
            while bar := next(
                (it for it in left if run[-1] in it and all(statics.in_line(run[0], run[-1], n) for n in it)), None
            ):
                left.remove(bar)
                run.append(bar[bar[0] == run[-1]])
            run.reverse()
        along = statics.unit(run[0], run[1])
        parts = [(("joint", node, axis), factor) for node in run for axis, factor in zip("xy", along, strict=True)]
        parts += [(("bar", a, b), 1) if (a, b) in statics.bars else (("bar", b, a), -1) for a, b in pairwise(run)]
        total: Equation = defaultdict(int)
        for key, factor in parts:
            for unknown, value in statics.equations[key].items():
                total[unknown] += factor * value
        yield f"Bar {'–'.join(map(as_text, run))} as a whole", total


class _Pad(Working):
    def __init__(self, result: StiffenedWebResult, units: Units | None) -> None:
        super().__init__("A stiffened web", units)
        self.values, self.found, web = result._values, set[Any](), result.model
        self.tags, self.panel_tags = _tags(list(web.nodes)), _tags(list(result.flows))
        self.joiner = "" if all(len(tag) == 1 or tag[0].isalpha() for tag in self.tags.values()) else "_"

    def name(self, unknown: tuple) -> tuple[str, str]:
        """The name for formulas, and the LaTeX."""
        kind, first, *rest = unknown
        if kind == "q":
            tag = self.panel_tags[first]
        elif kind == "skin":
            kind, tag = "q", "s" + self.joiner.join(self.tags[node] for node in first)
        elif kind == "R":
            tag = self.tags[first] + rest[0]
        elif isinstance(rest[0], tuple):
            tag = f"{self.tags[first]}_{self.panel_tags[rest[0][1]]}"
        else:
            tag = self.tags[first] + self.joiner + self.tags[rest[0]]
        return f"{kind}_{tag}", rf"{kind}_\mathrm{{{tag.replace('_', ',')}}}"

    def work_through(self, stage: str, bodies: list[Body], *, finish: bool = False) -> None:
        bodies = [(text, {key: tidy(x, 1.0) for key, x in it.items() if tidy(x, 1.0) != 0}) for text, it in bodies]
        begun = False
        while group := self._next(bodies) or (finish and self._the_rest(bodies)):
            if not begun:
                self.step(*_TITLES[stage])
                begun = True
            if len(group) == 1:
                self._alone(*group[0])
            else:
                self._together(group)

    def _open(self, *bodies: Body) -> list[Any]:
        return list(dict.fromkeys(key for _, it in bodies for key in it if key is not None and key not in self.found))

    def _the_rest(self, bodies: list[Body]) -> list[Body]:
        return [body for body in bodies if self._open(body)]

    def _next(self, bodies: list[Body]) -> list[Body]:
        """The fewest free bodies that have as many unknowns as equations."""
        for count in (1, 2, 3):
            near = [body for body in bodies if 0 < len(self._open(body)) <= count]
            for group in combinations(near[:30], count):
                keys = self._open(*group)
                if len(keys) == count and _determinant([[it.get(key, 0) for key in keys] for _, it in group]) != 0:
                    return list(group)
        return []

    def _alone(self, text: str, equation: Equation) -> None:
        [unknown] = self._open((text, equation))
        (name, symbol), factor = self.name(unknown), equation[unknown]
        way = -1 if sign(factor) == -1 else 1
        others = {key: -way * x for key, x in equation.items() if key != unknown and self.values.get(key) != 0}
        if list(others) == [None] and tidy(way * factor - 1, 1.0) == 0:
            self.say(f"{text}:")
            self.state(name, self.values[unknown], _dimension(unknown), symbol=symbol)
        elif others:
            self.say(f"{text}:")
            formula = self._sum(others)
            unit = tidy(way * factor - 1, 1.0) == 0
            self.let(
                name,
                formula if unit else f"({formula})/{self._number(way * factor)}",
                _dimension(unknown),
                symbol=symbol,
            )
        else:
            self.cell(name, self.values[unknown], _dimension(unknown), symbol=symbol)
            if unknown[0] != "P":
                self.say(f"{text}: ${symbol} = 0$")
        self.found.add(unknown)

    def _together(self, group: list[Body]) -> None:
        for text, equation in group:
            terms = [_bracketed(x) + (rf"\,{self.name(key)[1]}" if key else "") for key, x in equation.items()]
            self.say(f"{text}: ${' + '.join(terms).replace('+ -', '- ')} = 0$")
        self.say("Solved together, these give")
        for unknown in self._open(*group):
            name, symbol = self.name(unknown)
            self.state(name, self.values[unknown], _dimension(unknown), symbol=symbol)
            self.found.add(unknown)

    def _sum(self, terms: Equation) -> str:
        formula = ""
        for key, x in terms.items():
            size = -x if (negative := sign(x) == -1) else x
            factors = [] if key and tidy(size - 1, 1.0) == 0 else [self._number(size)]
            formula += (" - " if negative else " + ") + "*".join([*factors, self.name(key)[0]] if key else factors)
        return formula.removeprefix(" + ").strip()

    def _number(self, value: Scalar) -> str:
        name = f"c{len(self._given)}"
        self.given(symbol=_bracketed(value), **{name: value})
        return name


def _determinant(rows: list[list[Scalar]]) -> Scalar:
    if len(rows) == 1:
        return rows[0][0]
    terms = [(-1) ** n * x * _determinant([row[:n] + row[n + 1 :] for row in rows[1:]]) for n, x in enumerate(rows[0])]
    return tidy(sum(terms), 0 if is_symbolic(*terms) else 1e3 * max(map(abs, terms)))


def _tags(names: list[Any]) -> dict[Any, str]:
    """The names themselves if they can stand in a subscript, or else their numbers."""
    plain = all(str(name).isascii() and str(name).isalnum() for name in names) and len(set(map(str, names))) == len(
        names
    )
    return {name: str(name if plain else count) for count, name in enumerate(names, 1)}


def _bracketed(value: Scalar) -> str:
    return rf"\left({latex_value(value)}\right)" if getattr(value, "is_Add", False) else latex_value(value)


def _dimension(unknown: tuple) -> str:
    return "F/L" if unknown[0] in ("q", "skin") else "F"
