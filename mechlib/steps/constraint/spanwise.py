"""The part of the working that all these problems share: cosh and sinh, fitted to the ends."""

from typing import Any

from mechlib.airframe.constraint.profile import Piece, Profile, neat
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.steps.working import Working

_LONG = 12
"""Beyond this mu L, cosh and sinh agree to more figures than a hand calculation keeps."""
_SLOPES = {"rad/L": "rad/L^2", "L": "", "F": "F/L"}


def polynomial(piece: Piece, variable: str = "z") -> str:
    """The polynomial part of a piece, as LaTeX."""
    scale = (
        0
        if is_symbolic(piece.length)
        else max((abs(c) * piece.length**n for n, c in enumerate(piece.powers)), default=0)
    )
    terms = []
    for n, c in enumerate(piece.powers):
        if (c := neat(c, scale / piece.length**n)) != 0:
            factor = rf"\left({latex_value(c)}\right)" if getattr(c, "is_Add", False) else latex_value(c)
            terms.append(factor + ("", rf"\,{variable}", rf"\,{variable}^{{{n}}}")[min(n, 2)])
    return " + ".join(terms).replace("+ -", "- ") or "0"


def fit_to_ends(work: Working, profile: Profile, letter: str, dimension: str, known: tuple[bool, bool]) -> None:
    """Write the general solution and its constants, and name ``value_0``, ``value_L``, ``slope_0`` and ``slope_L``.

    ``known`` says for each end whether the value is given there; if not, the slope is. It needs ``mu`` and ``L``.
    """
    length, slope, first = profile.stations[-1], profile.slope(), profile.pieces[0]
    ends = {"value_0": profile(0), "value_L": profile(length), "slope_0": slope(0), "slope_L": slope(length)}
    given = [f"{'value' if value else 'slope'}_{end}" for value, end in zip(known, "0L", strict=True)]

    def write(method: Any, name: str, content: Any) -> None:
        prime = "'" * name.startswith("slope")
        method(name, content, _SLOPES[dimension] if prime else dimension, symbol=f"{letter}{prime}({name[-1]})")

    if len(profile.pieces) > 1 or len(first.waves) != 1 or (not is_symbolic(length) and work["mu"] * length > _LONG):
        _piece_by_piece(work, profile, letter)
        for name, value in ends.items():
            write(work.state, name, value)
        return
    if is_symbolic(length) and not work["mu"].is_rational_function():
        import sympy as sp

        work.given("1/L", mu=sp.Symbol("mu", positive=True))  # The rest is written in mu, as it is by hand.
    steady = Piece(first.length, first.powers)
    work.say(rf"$${letter} = C\cosh\mu z + D\sinh\mu z + p(z), \qquad p(z) = {polynomial(steady)}$$")
    for name, piece, prime in (("p", steady, ""), ("dp", steady.slope(), "'")):
        for end, z in (("0", 0), ("L", length)):
            work.given(symbol=f"p{prime}({end})", **{f"{name}_{end}": neat(piece(z), piece(0))})
    work.say("The particular integral $p$ satisfies the equation by itself. The conditions at the ends are")
    for name in given:
        write(work.state, name, ends[name])
    work.say("and so")
    for name, formula in _CONSTANTS[known]:
        work.let(name, formula, dimension)
    for name, formula in _AT_ENDS.items():
        if name not in given:
            write(work.let, name, formula)


_CONSTANTS = {
    (True, False): (("C", "value_0 - p_0"), ("D", "(slope_L - dp_L)/(mu*cosh(mu*L)) - C*tanh(mu*L)")),
    (True, True): (("C", "value_0 - p_0"), ("D", "(value_L - p_L - C*cosh(mu*L))/sinh(mu*L)")),
    (False, True): (("D", "(slope_0 - dp_0)/mu"), ("C", "(value_L - p_L)/cosh(mu*L) - D*tanh(mu*L)")),
    (False, False): (("D", "(slope_0 - dp_0)/mu"), ("C", "((slope_L - dp_L)/mu - D*cosh(mu*L))/sinh(mu*L)")),
}
_AT_ENDS = {
    "value_0": "C + p_0",
    "slope_0": "mu*D + dp_0",
    "value_L": "C*cosh(mu*L) + D*sinh(mu*L) + p_L",
    "slope_L": "mu*(C*sinh(mu*L) + D*cosh(mu*L)) + dp_L",
}


def _piece_by_piece(work: Working, profile: Profile, letter: str) -> None:
    work.say("Fitting the constants gives, with $s$ measured from the start of each length:")
    for start, end, piece in zip(profile.stations, profile.stations[1:], profile.pieces, strict=False):
        shown = piece if piece.waves or is_symbolic(piece.length) else Piece(piece.length, piece.powers[:5])
        terms = [polynomial(shown, "s") + r" + \dots" * (len(shown.powers) < len(piece.powers))]
        for mu, a, b in piece.waves:
            rate, length = latex_value(neat(mu)), latex_value(piece.length)
            shapes = rf"e^{{-{rate}\,s}}", rf"e^{{-{rate}\,({length} - s)}}"
            if is_symbolic(piece.length):
                shapes = rf"\cosh\left({rate}\,s\right)", rf"\sinh\left({rate}\,s\right)"
            terms += [rf"{_factor(c)}\,{shape}" for c, shape in zip((a, b), shapes, strict=True) if neat(c) != 0]
        formula = " + ".join(terms).replace("+ -", "- ")
        _between(work, start, end, f"{letter} = {formula}")


def _between(work: Working, start: Scalar, end: Scalar, equation: str) -> None:
    work.say(rf"From $z = {latex_value(start)}$ to ${latex_value(end)}$: $\displaystyle {equation}$")


def _factor(value: Scalar) -> str:
    return rf"\left({latex_value(neat(value))}\right)" if is_symbolic(value) else latex_value(value)


def torque_along(work: Working, result: Any) -> None:
    """The reactions and the torque in each length."""
    stations, reactions = result._stations.z, result._solution[2]
    work.step("Torque along the beam", "It is the sum of the torques beyond the section, those of supports included.")
    if len(reactions) > 1:
        work.say("Statics gives one equation for the reactions. The others say that no support twists.")
    for count, n in enumerate(sorted(reactions), 1):
        work.state(f"R_{count}", result.reaction(stations[n]), "F*L", symbol=f"R({latex_value(stations[n])})")
    for start, end, piece in zip(stations, stations[1:], result.torque.pieces, strict=False):
        variable = "z" if start == 0 else rf"\left(z - {latex_value(start)}\right)"
        _between(work, start, end, f"T = {polynomial(piece, variable)}")


def held_ends(result: Any) -> tuple[bool, bool]:
    """Whether warping is restrained at z = 0, and at z = L."""
    held = {result._stations.index(it.z) for it in result.model.supports if it.warping is not None}
    return 0 in held, len(result._stations.z) - 1 in held


def twist_of(work: Working, result: Any, factor: str = "") -> None:
    """The twist of z = L against z = 0: that of free warping, and what the restraints take off it."""
    length = result._stations.length
    work.step("Twist", r"Integrate $d\theta/dz$ from end to end. With free warping it would be $\int T\,dz/GJ$:")
    work.state(
        "theta_free", neat(result.free_twist(length) - result.free_twist(0)), "deg", symbol=r"\theta_\mathrm{free}"
    )
    inside = [it for it in result.model.supports if 0 < result._stations.index(it.z) < len(result._stations.z) - 1]
    if len(set(result._constants)) == 1 and all(it.warping is None for it in inside):
        work.let("theta", f"theta_free + {factor}(slope_L - slope_0)/mu**2", "deg")
    else:
        work.state("theta", neat(result.twist(length) - result.twist(0)), "deg")
