"""The centroid and second moments, by the parallel-axis table."""

from typing import NamedTuple

from mechlib.core.scalars import Scalar
from mechlib.sections.thin.graph import Leg
from mechlib.steps.thin.pad import STRESS, SectionPad
from mechlib.steps.thin.symmetry import mirrored

_MOMENTS = (("Ixx", "y", "y"), ("Iyy", "x", "x"), ("Ixy", "x", "y"))


class Part(NamedTuple):
    """A wall or boom that carries direct stress, by the names of its (weighted) area and of its own centroid."""

    label: str
    area: str
    place: str
    leg: Leg | None = None


def wall_part(pad: SectionPad, row: int) -> Part:
    tag = pad.tag(pad.own[row])
    return Part(f"wall {pad.label(pad.own[row])}", f"{pad.E}A_{tag}", tag, pad.own[row])


def boom_part(pad: SectionPad, node: int) -> Part:
    return Part(f"boom {pad.node(node)}", f"{pad.E}B_{pad.tags[node]}", f"n_{pad.tags[node]}")


def parts_of(pad: SectionPad) -> list[Part]:
    walls = [wall_part(pad, row) for row, direct in enumerate(pad.theory.direct) if direct]
    return walls + [boom_part(pad, node) for node, boom in enumerate(pad.theory.has_boom) if boom]


def area_dimension(pad: SectionPad, power: int = 0) -> str:
    """The dimension of an area times a power of length, with E in it where the parts differ."""
    return f"L^{power + 2}" if not pad.E else ("F", "F*L", f"F*L^{power}")[min(power, 2)]


def section_properties(pad: SectionPad, loaded: tuple[bool, bool] | None = None) -> None:
    """Two steps, after which A, x_C, y_C, Ixx, Iyy, Ixy and each part's centroidal x and y are known.

    ``loaded`` says whether the section is bent along x and along y. Second moments that this leaves idle are not shown.
    """
    _ = pad.theory.EA
    areas_and_centroid(pad)
    idle = set()
    if loaded and any(loaded) and pad.theory.EI[2] == 0 and pad.theory.determinant != 0:
        idle = {name for name, used in zip(("Iyy", "Ixx"), loaded, strict=True) if not used}
        idle |= {"Ixy"} if any(mirrored(pad.section, axis) for axis in "xy") else set()
    _second_moments(pad, idle)


def name_areas(pad: SectionPad) -> None:
    """Name the area of each part, without showing it."""
    theory = pad.theory
    for part in parts_of(pad):
        if part.leg:
            tag = part.place
            pad.cell(part.area, f"{f'E_{tag}*' if pad.E else ''}L_{tag}*t_{tag}", area_dimension(pad))
    for node in (node for node, boom in enumerate(theory.has_boom) if boom):
        tag = pad.tags[node]
        pad.given("L^2", **{f"B_{tag}": pad.calculus.neat(theory.B[node])})
        if pad.E:
            pad.given(STRESS, symbol=f"E_{{{tag}}}", **{f"E_n_{tag}": pad.calculus.neat(theory.boom_E[node])})
            pad.cell(f"EB_{tag}", f"E_n_{tag}*B_{tag}", "F")


def areas_and_centroid(pad: SectionPad) -> None:
    theory, parts, area = pad.theory, parts_of(pad), f"{pad.E}A"
    notes = ["Each wall's area lies on its mid-line." if theory.direct.any() else "Only the booms carry direct stress."]
    notes += [r"Each area is weighted by its own $E$."] * bool(pad.E)
    pad.step("Centroid", " ".join([*notes, r"$\bar<x>$ and $\bar<y>$ place each part's own centroid."]))
    name_areas(pad)
    for axis, along, at_nodes in (("x", theory.x, theory.node_x), ("y", theory.y, theory.node_y)):
        values = {f"n_{tag}": pad.calculus.neat(value) for tag, value in zip(pad.tags, at_nodes, strict=True)}
        values |= {part.place: _mean(pad, along, part.leg.wall) for part in parts if part.leg}
        for place, value in values.items():
            pad.given("L", symbol=_symbol(pad, axis, place, r"\bar"), **{f"{axis}_o_{place}": value})
    rows = []
    for part in parts:
        sizes = [pad[f"{key}_{part.place}"] if part.leg else "" for key in "Lt"]
        rows.append([part.label, *sizes, pad[part.area], pad[f"x_o_{part.place}"], pad[f"y_o_{part.place}"]])
    lengths = [pad.heading(latex, "L") for latex in ("<L>", "t", r"\bar<x>", r"\bar<y>")]
    pad.table(["part", *lengths[:2], pad.heading(area, area_dimension(pad)), *lengths[2:]], rows)
    pad.total(area, [part.area for part in parts], area_dimension(pad))
    for axis in "xy":
        pad.total(f"{axis}_C", [f"{part.area}*{axis}_o_{part.place}" for part in parts], "L", over=area)
        for place in [part.place for part in parts if part.leg] + [f"n_{tag}" for tag in pad.tags]:
            pad.cell(f"{axis}_{place}", f"{axis}_o_{place} - {axis}_C", "L", symbol=_symbol(pad, axis, place))


def _symbol(pad: SectionPad, axis: str, place: str, accent: str = "") -> str:
    return f"{accent}{{{pad.tex(axis)}}}_{{{place.removeprefix('n_').replace('_', ',')}}}"


def _mean(pad: SectionPad, values: object, row: int) -> Scalar:
    return pad.calculus.neat(pad.integral(pad.theory.t * values, row) / pad.integral(pad.theory.t, row))


def _second_moments(pad: SectionPad, idle: set[str]) -> None:
    parts, dimension, area = parts_of(pad), area_dimension(pad, 2), f"{pad.E}A"
    pad.step("Second moments about the centroid", _how_to_sum(pad, idle))
    axes = [axis for axis in "xy" if any(axis in pair for name, *pair in _MOMENTS if name not in idle)]
    headings = ["part", *(f"$<{axis}>$" for axis in axes)]
    rows = [[part.label, *(pad[f"{axis}_{part.place}"] for axis in axes)] for part in parts]
    for name, first, second in _MOMENTS:
        moment = f"{pad.E}{name}"
        headings += [f"own $<{moment}>$", f"${area}{_product(first, second)}$"] * (name not in idle)
        for part, row in zip(parts, rows, strict=True):
            own = _own_term(pad, part, moment, first, second) if part.leg else ""
            transfer = f"{part.area}*{first}_{part.place}*{second}_{part.place}"
            row += [own, pad.cell(f"{moment}_shift_{part.place}", transfer, dimension)] * (name not in idle)
    pad.table(headings, rows)
    kinds = (("own", "own", [part for part in parts if part.leg]), ("shift", "transfer", parts))
    for name, *_ in _MOMENTS:
        moment, sums = f"{pad.E}{name}", []
        for kind, label, chosen in (it for it in kinds if it[2]):
            sums.append(f"{moment}_{kind}")
            terms = " + ".join(f"{moment}_{kind}_{part.place}" for part in chosen)
            pad.cell(sums[-1], terms, dimension, symbol=rf"\textstyle\sum\text{{{label}}}")
        (pad.cell if name in idle else pad.let)(moment, " + ".join(sums), dimension)


def _product(first: str, second: str, before: str = "") -> str:
    return f"{before}<{first}>^2" if first == second else f"{before}<{first}>{before}<{second}>"


def _how_to_sum(pad: SectionPad, idle: set[str]) -> str:
    notes = ["Now $<x>$ and $<y>$ are measured from the centroid."]
    notes += [f"By symmetry $<{pad.E}Ixy> = 0$."] * ("Ixy" in idle)
    notes += [f"This load does not need $<{pad.E}{name}>$." for name in sorted(idle - {"Ixy"})]
    walls = [part.leg.wall for part in parts_of(pad) if part.leg]
    plain = [pad.theory.walls[row].straight and not pad.theory.walls[row].tapered for row in walls]
    if any(plain):
        terms = [_product(first, second, r"\,\Delta ") for name, first, second in _MOMENTS if name not in idle]
        listed = ", ".join(f"${pad.E}A{term}/12$" for term in terms)
        notes.append(rf"A straight wall that spans $\Delta <x>$ and $\Delta <y>$ has its own {listed}.")
    notes += ["The own terms of an arc or a tapered wall are integrals."] * (not all(plain))
    return " ".join(notes)


def _own_term(pad: SectionPad, part: Part, moment: str, first: str, second: str) -> Scalar:
    assert part.leg
    theory, row, tag = pad.theory, part.leg.wall, part.place
    name, dimension = f"{moment}_own_{tag}", area_dimension(pad, 2)
    if theory.walls[row].straight and not theory.walls[row].tapered:
        pad.given("L", **{f"dx_{tag}": pad.integral(theory.dx, row), f"dy_{tag}": pad.integral(theory.dy, row)})
        return pad.cell(name, f"{part.area}*d{first}_{tag}*d{second}_{tag}/12", dimension)
    a, b = (getattr(theory, axis) - pad[f"{axis}_o_{tag}"] for axis in (first, second))
    return pad.cell(name, pad.calculus.neat(pad[part.area] * _mean(pad, a * b, row)), dimension)


def slopes(pad: SectionPad, along_x: str, along_y: str, dimension: str, way: str = "") -> list[str]:
    """kx and ky: the loads divided through by the second moments. Returns the axes whose slope is not zero."""
    xx, yy, xy = (f"{pad.E}{name}" for name, *_ in _MOMENTS)
    if pad.theory.determinant == 0:
        pad.say("All the material lies on one line, so the section has a single second moment.")
        formulas = [f"{way}{load}/({xx} + {yy})" for load in (along_x, along_y)]
    elif pad.theory.EI[2] == 0:
        pad.say(f"$<{xy}> = 0$, so the two directions do not interact.")
        formulas = [f"{way}{along_x}/{yy}", f"{way}{along_y}/{xx}"]
    else:
        if not pad.knows("D"):
            pad.let("D", f"{xx}*{yy} - {xy}**2", "F^2*L^4" if pad.E else "L^8")
        formulas = [f"{way}({along_x}*{xx} - {along_y}*{xy})/D", f"{way}({along_y}*{yy} - {along_x}*{xy})/D"]
    for axis, formula in zip("xy", formulas, strict=True):
        write = pad.cell if pad.theory.EI[2] == 0 and pad.value(formula) == 0 else pad.let
        write(f"k{axis}", formula, dimension, symbol=f"k_{{{pad.tex(axis)}}}")
    return [axis for axis in "xy" if pad[f"k{axis}"] != 0]


def bent_axes(pad: SectionPad, along_x: str, along_y: str) -> list[str]:
    """The axes that have a term in the formula for these loads: both, unless the two directions do not interact."""
    loaded = [axis for axis, load in zip("xy", (along_x, along_y), strict=True) if pad.value(load) != 0]
    return loaded if loaded and pad.theory.EI[2] == 0 else ["x", "y"]
