"""Worked steps for plates: moments at a point, Navier's series, the energy method and a given deflection."""

import itertools
from typing import Any

from mechlib.continuum.plates import navier
from mechlib.continuum.plates.by_formula import FormulaDeflection
from mechlib.continuum.plates.deflection import Deflection
from mechlib.continuum.plates.energy import RitzDeflection
from mechlib.continuum.plates.model import PlateModel
from mechlib.continuum.plates.moments import MOMENT, PlateMoments
from mechlib.core.energy import Energy
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar, is_symbolic, radians
from mechlib.core.units import Units
from mechlib.steps.fitting import equation, fit_steps
from mechlib.steps.solution import Steps
from mechlib.steps.stress import STRESS, principal_values
from mechlib.steps.working import Working

_LISTED = 6


def moment_steps(moments: PlateMoments, units: Units | None, *, angle: Scalar | None = None) -> Steps:
    """Principal moments, their direction and their stresses. ``angle`` adds the moments on that section."""
    work = Working("Moments in a plate", units)
    work.given(MOMENT, Mx=moments.Mx, My=moments.My, Mxy=moments.Mxy)
    work.step("Centre and radius of Mohr's circle", "The radius is also the greatest twisting moment.")
    work.let("centre", "(Mx + My)/2", MOMENT, symbol="C")
    work.let("radius", "sqrt((Mx - My)**2 + 4*Mxy**2)/2", MOMENT, symbol="R")
    principal_values(work, "M", "M", MOMENT, roman=True)
    if work["radius"] == 0:
        work.step("Principal direction", "The circle is a point, so every direction is principal. Take $x$.")
        work.state("alpha_1", work["radius"], "deg", symbol=r"\alpha_{I}")
    else:
        work.step("Principal direction", "Mind the minus sign, which the formula for stresses does not have.")
        work.let("alpha_1", "atan2(-2*Mxy, Mx - My)/2", "deg", symbol=r"\alpha_{I}")
    if moments.thickness is not None:
        work.given("L", t=moments.thickness)
        work.step("Principal stresses on the lower face", "The upper face has their opposites.")
        work.let("sigma_1", "6*M_1/t**2", STRESS, symbol=r"\sigma_{I}")
        work.let("sigma_2", "6*M_2/t**2", STRESS, symbol=r"\sigma_{II}")
    if angle is not None:
        work.given("deg", alpha=radians(angle, "angle"))
        work.step("Moments on the inclined section")
        work.let("M_n", "Mx*cos(alpha)**2 + My*sin(alpha)**2 - Mxy*sin(2*alpha)", MOMENT)
        work.let("M_t", "(Mx - My)/2*sin(2*alpha) + Mxy*cos(2*alpha)", MOMENT)
    return work.done()


def _begun(title: str, plate: PlateModel, units: Units | None) -> Working:
    work = Working(title, units)
    work.given("L", a=plate.length, b=plate.width, **({} if plate.thickness is None else {"t": plate.thickness}))
    work.given(nu=plate.nu)
    if plate.E is None:
        work.given("F*L", D=plate.D)
    else:
        work.given(STRESS, E=plate.E)
        work.step("Flexural rigidity")
        work.let("D", "E*t**3/(12*(1 - nu**2))", "F*L")
    return work


def _results(work: Working, result: Deflection, at: Any, title: str, text: str = "") -> Steps:
    point = result.centre if at is None else at
    work.step(f"{title} at $({latex_value(point[0])}, {latex_value(point[1])})$", text)
    work.state("w", result.deflection(*point), "L")
    if result.plate.bows:
        work.state("w_total", result.total(*point), "L")
    if result.under_a_load(*point):
        work.say("Under a point load the moments are infinite, in this theory.")
        return work.done()
    moments = result.moments(*point)
    work.say(r"From $M_x = -D\,(w_{xx} + \nu w_{yy})$ and $M_y = -D\,(w_{yy} + \nu w_{xx})$:")
    work.state("Mx", moments.Mx, MOMENT)
    work.state("My", moments.My, MOMENT)
    if result.plate.thickness is not None:
        work.step("Bending stresses there, on the lower face")
        for axis in "xy":
            work.let(f"sigma_{axis}", f"6*M{axis}/t**2", STRESS)
    return work.done()


def series_steps(result: navier.SeriesDeflection, units: Units | None, *, at: Any = None) -> Steps:
    """The first term in full, the next few in a table, and the whole sum at the centre or ``at`` a point."""
    plate = result.plate
    work = _begun("A plate by Navier's series", plate, units)
    rows, columns = result.amplitudes.shape
    pairs = sorted(itertools.product(range(1, min(rows, 9) + 1), range(1, min(columns, 9) + 1)), key=sum)
    pairs = [(m, n) for m, n in pairs if result.amplitudes[m - 1, n - 1] != 0][:_LISTED]
    if pairs:
        _one_term(work, plate, *pairs[0])
        point = result.centre if at is None else plate.point(*at)
        terms = [(navier.harmonic(plate, m, n), navier.wave(plate, m, n, *point)) for m, n in pairs]
        shares = [term.A_mn * (wave if result.in_symbols else float(wave)) for term, wave in terms]
        work.step("The leading terms", r"Each adds $A_{mn}\sin(m\pi x/a)\sin(n\pi y/b)$ to $w$ at the point.")
        cells = zip(pairs, terms, shares, strict=True)
        work.table(
            ["$m$", "$n$", "$a_{mn}$", "$A_{mn}$", "adds"],
            [[*mn, it.a_mn, it.A_mn, share] for mn, (it, _), share in cells],
        )
    return _results(work, result, at, "The whole sum", f"It runs to $m = {rows}$ and $n = {columns}$.")


def _one_term(work: Working, plate: PlateModel, m: int, n: int) -> None:
    work.given(m=m, n=n)
    work.step(
        f"The first term, $m = {m}$ and $n = {n}$",
        r"$a_{mn} = \frac{4}{ab}\iint q\sin\frac{m\pi x}{a}\sin\frac{n\pi y}{b}\,dA$, with $x$ and $y$ "
        r"from the corner.",
    )
    work.state("a_mn", navier.harmonic(plate, m, n).a_mn, STRESS)
    stiffness = "pi**4*D*(m**2/a**2 + n**2/b**2)**2"
    if all(it == 0 for it in plate.compression):
        work.let("A_mn", f"a_mn/({stiffness})", "L")
        return
    work.given("F/L", Nx=plate.compression[0], Ny=plate.compression[1])
    work.given("L", B_mn=sum(it.amplitude for it in plate.bows if (it.m, it.n) == (m, n)))
    work.say(
        "Compression takes $c$ from the stiffness $k$" + (", and pushes on the bow $B_{mn}$." if plate.bows else ".")
    )
    work.let("k", stiffness, "F/L^3")
    work.let("c", "Nx*(m*pi/a)**2" + (" + Ny*(n*pi/b)**2" if plate.compression[1] != 0 else ""), "F/L^3")
    work.let("A_mn", "(a_mn + c*B_mn)/(k - c)" if plate.bows else "a_mn/(k - c)", "L")


def ritz_steps(result: RitzDeflection, units: Units | None, *, at: Any = None) -> Steps:
    """The two energies in the amplitudes, and the amplitudes that make their sum least."""
    work = _begun("A plate by the energy method", result.plate, units)
    count = len(result.amplitudes)
    if count > _LISTED:
        return _results(work, result, at, "Least energy", f"{count} trial shapes are too many to follow by hand.")
    work.step(
        "Strain energy", r"$U = \frac{D}{2}\iint\left[(\nabla^2w)^2 - 2(1 - \nu)(w_{xx}w_{yy} - w_{xy}^2)\right]dA$"
    )
    work.say(f"$\\displaystyle U = {_polynomial(result.strain_energy)}$")
    work.step("Potential energy of the loads", "It is minus the work that they do.")
    work.say(f"$\\displaystyle V = {_polynomial(result.potential)}$")
    work.step("Make $U + V$ stationary", r"Set $\partial(U + V)/\partial A_i = 0$ for each amplitude.")
    for index, size in enumerate(result.amplitudes, 1):
        work.state(f"A_{index}", size)
    return _results(work, result, at, "The estimate")


def _polynomial(energy: Energy) -> str:
    count = len(energy.vector)
    terms = [(energy.vector[i], f"A_{i + 1}") for i in range(count)]
    for i, j in itertools.combinations_with_replacement(range(count), 2):
        terms.append(
            (energy.matrix[i, j] / 2, f"A_{i + 1}^2") if i == j else (energy.matrix[i, j], f"A_{i + 1}A_{j + 1}")
        )
    if energy.trial.symbolic:
        terms = [(factor.factor() if is_symbolic(factor) else factor, name) for factor, name in terms]
    else:
        floor = 1e-10 * abs(energy.matrix).max()
        terms = [(factor, name) for index, (factor, name) in enumerate(terms) if index < count or abs(factor) > floor]
    written = [rf"{_bracketed(factor)}\,{name}" for factor, name in terms if factor != 0]
    return " + ".join(written).replace("+ -", "- ") or "0"


def _bracketed(factor: Scalar) -> str:
    return rf"\left({latex_value(factor)}\right)" if getattr(factor, "is_Add", False) else latex_value(factor)


def formula_steps(result: FormulaDeflection, units: Units | None, *, at: Any = None) -> Steps:
    """The fit if there was one, or else the load and supports that the deflection implies."""
    work = _begun("A plate with a given deflection", result.plate, units)
    if result.fitted:
        fit_steps(work, "Fit the constants of " + equation("w", result.trial), result.fitted, result.constants)
    else:
        work.step("The load", "Put the deflection into the plate equation.")
        work.state("q", result.q, STRESS)
        work.step("The edges")
        table = result.edges()
        work.table(table.headings, table.rows)
    return _results(work, result, at, "Deflection and moments")
