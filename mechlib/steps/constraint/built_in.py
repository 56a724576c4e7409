"""Worked steps for the flow at a built-in end."""

from mechlib.airframe.constraint.built_in import BuiltInFlow
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.thin.pad import SectionPad


def built_in_steps(root: BuiltInFlow, units: Units | None) -> Steps:
    """Each wall's flow in terms of three unknowns, the three equations of equilibrium, and the flows."""
    section, sliding = root.section, root._sliding
    theory, neat = sliding.theory, sliding.theory.calculus.neat
    pad = SectionPad("Shear flow at a built-in end", units, section, theory)
    G = theory.G[0, 0] if section._one_G else 1
    unknowns = [("G" if section._one_G else "") + letter for letter in (r"\,u'", r"\,v'", r"\,\theta'")]
    pad.step(
        "Flows in terms of the movement",
        r"With no warping, $q = Gt\,(u'\cos\psi + v'\sin\psi + p\,\theta')$. Here $\psi$ is the direction of the wall "
        "and $p$ its arm about the origin. A curved or tapered wall is listed by its mean values.",
    )
    means = [theory.calculus.integral(part / theory.length) for part in (theory.t * theory.length, *sliding.slides)]
    scales, rows = (0, 1, 1, theory.graph.sketch.size), []
    for row, wall in enumerate(section.walls):
        values = [neat(mean[row], scale) for mean, scale in zip(means, scales, strict=True)]
        for name, value in zip(("t", "cx", "cy", "p"), values, strict=True):
            symbol = {"cx": r"\cos\psi", "cy": r"\sin\psi"}.get(name, name)
            pad.given(symbol=symbol, **{f"{name}_{row}": value})
        pad.given(symbol="G", **{f"G_{row}": theory.G[row, 0]})
        rows.append([as_text(wall.name), section.length(wall.name), *values])
    pad.table(["wall", "length", "$t$", r"$\cos\psi$", r"$\sin\psi$", "$p$"], rows)
    pad.step("Equilibrium", "The flows must add up to the load along $x$, along $y$, and in moment about the origin.")
    for factors, load in zip(sliding.stiffness, root._resultants, strict=True):
        terms = [
            rf"\left({latex_value(neat(c / G))}\right){name}"
            for c, name in zip(factors, unknowns, strict=True)
            if c != 0
        ]
        if terms:
            pad.say(rf"$\displaystyle {' + '.join(terms)} = {latex_value(neat(load))}$")
    dimensions = ("F/L^2", "F/L^2", "F/L^3") if section._one_G else ("", "", "1/L")
    for name, symbol, rate, dimension in zip(("u", "v", "theta"), unknowns, root._rates, dimensions, strict=True):
        pad.state(name, neat(rate * G), dimension, symbol=symbol)
    pad.step("Flows", "Each is positive from the first node named.")
    for row, wall in enumerate(section.walls):
        name = f"q_{pad.tag(theory.graph.legs[2 * row])}"
        if wall.straight and not wall.tapered:
            modulus = "" if section._one_G else f"G_{row}*"
            pad.let(name, f"{modulus}t_{row}*(u*cx_{row} + v*cy_{row} + p_{row}*theta)", "F/L")
        else:
            listed = ", ".join(f"${latex_value(root.q(wall.name, at=at))}$" for at in (0, 0.5, 1))
            pad.say(f"At the start, middle and end of wall {as_text(wall.name)}: {listed}.")
    if root._rates[2] != 0:
        pad.step("Centre of twist", "It is the point that does not move.")
        pad.let("x_R", "-v/theta", "L")
        pad.let("y_R", "u/theta", "L")
    return pad.done()
