"""Boom areas, node by node."""

from mechlib.core.units import Units
from mechlib.sections.thin.idealisation import Idealisation
from mechlib.steps.solution import Steps
from mechlib.steps.thin.pad import SectionPad


def idealisation_steps(result: Idealisation, units: Units | None) -> Steps:
    section, pattern = result.original, list(result.pattern.values())
    pad = SectionPad("Idealisation", units, section, section._theory_for(*pattern))
    theory, letter = pad.theory, r"\varepsilon" if pad.E else r"\sigma"
    unit = max(pattern, key=lambda value: abs(pad.graph.sketch.value(value))) or 1
    pad.step("Stress pattern", "Only the ratios matter, so they are given as fractions of the greatest.")
    for tag, value in zip(pad.tags, pattern, strict=True):
        pad.cell(f"sigma_{tag}", pad.calculus.neat(value / unit), symbol=f"{letter}_{{{tag}}}")
    pad.table(["node", f"${letter}$"], [[pad.node(node), pad[f"sigma_{tag}"]] for node, tag in enumerate(pad.tags)])
    pad.step(
        "Boom areas",
        rf"A wall gives the boom at its end 1 the area $\frac{{t<L>}}{{6}}\left(2 + {letter}_2/{letter}_1\right)$, "
        "which keeps its force and its moment. Any stringer's own area is added.",
    )
    for node, (name, tag) in enumerate(zip(pad.names, pad.tags, strict=True)):
        if name not in result.booms:
            continue
        legs = [leg for leg in pad.graph.leaving[node] if theory.direct[leg.wall]]
        terms = [f"B_own_{tag}"] * bool(theory.has_boom[node])
        pad.given("L^2", **{f"B_own_{tag}": pad.calculus.neat(theory.B[node])})
        if pad.E:
            pad.given("F/L^2", symbol=f"E_{{{tag}}}", **{f"E_n_{tag}": result.section._booms[name].E})
        if pattern[node] == 0:
            pad.say(f"Node {pad.node(node)} has no stress, and the ratios on its two sides cancel.")
        for leg in legs:
            own = pad.tag(pad.own[leg.wall])
            ratio = f"sigma_{pad.tags[leg.target]}/sigma_{tag}" if pattern[node] != 0 else "0"
            share = f"t_{own}*L_{own}/6*(2 + {ratio})"
            if (wall := theory.walls[leg.wall]).tapered and wall.thickness:
                near, far = (f"t_{own}_{pad.tags[end]}" for end in (leg.source, leg.target))
                pad.given("L", **dict(zip((near, far), wall.thickness[:: 1 if leg.forward else -1], strict=True)))
                share = f"L_{own}/12*(3*{near} + {far} + ({near} + {far})*{ratio})"
            terms.append(f"E_{own}/E_n_{tag}*" * bool(pad.E) + share)
        pad.total(f"B_{tag}", terms, "L^2")
    return pad.done()
