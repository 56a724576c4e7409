"""Exercises for a07, bending of thin plates."""

from functools import cache
from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, deg, draw
from mechlib.continuum import Plate, PlateMoments
from mechlib.homework import Part, Problem, Range, Slip, exercise

x, y = sp.symbols("x y", real=True)
a, D, nu, q, w_0 = sp.symbols("a D nu q w_0", positive=True)
_ALLOY = r"($E = 70$ GPa, $\nu = 0.3$)"
_BEAM = r"This uses a beam's $Et^3/12$. A plate's rigidity is larger, by $1/(1 - \nu^2)$."


def _panel(length: float, width: float, thickness: float) -> Plate:
    return Plate(length, width, thickness=thickness, E=70e3, nu=0.3)


def _plan(ax: Axes, plate: Plate, length: str, width: str) -> None:
    (left, right), (near, far) = ([float(sp.S(end).subs(a, 1)) for end in ends] for ends in plate.box)
    margin = 0.3 * (far - near)
    draw.scene(ax, (left - margin, right + 1.6 * margin), (far + margin, near - 0.6 * margin))
    draw.plates.plan(ax, plate, {"a": 1}, fill=draw.MATERIAL)
    draw.axes(ax, (0, 0), length=26)
    draw.dimension(ax, (left, far), (right, far), length, -16)
    draw.dimension(ax, (right, far), (right, near), width, -34 if plate.compression[0] else -16)
    if plate.compression[0]:
        for edge, inwards, text in ((left, 1, "N_x"), (right, -1, "")):
            draw.distributed(ax, (edge, near), (edge, far), 18, text, direction=(inwards, 0))


@exercise(
    "a07-moments",
    "Principal moments and stresses",
    Mx=[1.6, 1.8, 2.0, 2.4],
    My=[0.4, 0.6, 0.8],
    Mxy=[0.3, 0.5, 0.7, 0.9],
    t=Range(8, 12, 1),
)
def moments(Mx: float, My: float, Mxy: float, t: int) -> Problem:
    state = PlateMoments(1e3 * Mx, 1e3 * My, 1e3 * Mxy, t)
    alpha, stress = state.alpha_1 / deg, state.stress().sigma_1

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.plates.element(ax, state, names=("M_x", "M_y", "M_xy"))
        draw.plates.triad(ax, (-2.5, 0.5))

    return Problem(
        statement=f"A plate {t} mm thick carries $M_x = {Mx}$, $M_y = {My}$ and $M_{{xy}} = {Mxy}$ N·m per mm.",
        sketch=sketch,
        alt="An element of plate with positive bending and twisting moments.",
        parts=[
            Part(
                "M_1",
                "Greater principal moment",
                state.M_1 / 1e3,
                "N*m/mm",
                hints=["Find the centre and radius of Mohr's circle."],
                slips=[Slip(state.Mt_max / 1e3, "This is the radius, the greatest twisting moment. Add the centre.")],
            ),
            Part(
                "alpha_1",
                "Normal of its section, from $x$ towards $y$",
                alpha,
                "deg",
                period=180,
                hints=[r"Set $M_t = \frac12(M_x - M_y)\sin 2\alpha + M_{xy}\cos 2\alpha$ to zero."],
                slips=[
                    Slip(
                        -alpha,
                        r"This has the sign of the formula for stresses. For moments, "
                        r"$\tan 2\alpha = -2M_{xy}/(M_x - M_y)$.",
                    ),
                    Slip(2 * alpha, r"This is $2\alpha$. Halve it."),
                ],
            ),
            Part(
                "sigma_1",
                "Greatest tensile stress",
                stress,
                "MPa",
                hints=[r"On the faces, $\sigma = \pm 6M/t^2$."],
                slips=[
                    Slip(stress / 1e3, "The moment is in N·m/mm. Multiply it by 1000 to go with $t$ in mm."),
                    Slip(2 * stress, "This puts $z = t$. The face is at $t/2$."),
                ],
                follows=lambda M_1: 6e3 * M_1 / t**2,
            ),
        ],
        solution=lambda: state.steps(N_mm),
    )


@exercise(
    "a07-one-term",
    "A panel under pressure",
    length=Range(500, 700, 50),
    width=Range(300, 400, 50),
    t=[6, 7, 8],
    p=Range(4, 8, 1),
)
def one_term(length: int, width: int, t: float, p: int) -> Problem:
    plate = _panel(length, width, t).pressure(p * 1e-3)
    result = plate.solve(terms=1)
    w, stress = result.w_centre, result.stress(*result.centre)
    return Problem(
        statement=f"A panel {_ALLOY} is {length} by {width} mm and {t} mm thick, and simply supported all round. It "
        f"carries a uniform {p} kPa. Use only the first term of Navier's series.",
        sketch=lambda ax: _plan(ax, plate, f"{length} mm", f"{width} mm"),
        alt="A simply supported rectangle in plan.",
        parts=[
            Part(
                "D",
                "Flexural rigidity, $D$",
                plate.D / 1e3,
                "N*m",
                hints=[r"$D = Et^3/(12(1 - \nu^2))$."],
                slips=[Slip(0.91e-3 * plate.D, _BEAM)],
            ),
            Part(
                "w",
                "Deflection at the centre",
                w,
                "mm",
                hints=[r"$a_{11} = 16q/\pi^2$.", r"Divide it by $\pi^4D\,(1/a^2 + 1/b^2)^2$."],
                slips=[
                    Slip(w / 0.91, _BEAM),
                    Slip(
                        w * p * 1e-3 / plate.harmonic(1, 1).a_mn,
                        r"This uses $q$ itself for $a_{11}$, which is $16q/\pi^2$.",
                    ),
                ],
                follows=lambda D: w * plate.D / (1e3 * D),
            ),
            Part(
                "sigma",
                "Greatest bending stress at the centre",
                stress.sigma_y,
                "MPa",
                hints=[
                    "The plate is more sharply curved across its short span.",
                    r"$M_y = \pi^2Dw\,(1/b^2 + \nu/a^2)$.",
                ],
                slips=[Slip(stress.sigma_x, r"This is $\sigma_x$, along the long span. The short span has more.")],
                follows=lambda D, w: stress.sigma_y * 1e3 * D * w / (plate.D * result.w_centre),
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("a07-off-centre", "A load off the centre", width=Range(300, 450, 50), t=[6, 7, 8], W=Range(300, 700, 100))
def off_centre(width: int, t: int, W: int) -> Problem:
    at = (width / 2, width / 2)
    plate = _panel(2 * width, width, t).force(at, W)
    result, first = plate.solve(terms=2), plate.solve(terms=1)
    odd = "This keeps only the odd terms. The load is not symmetric, so $m = 2$ counts too."
    second = plate.harmonic(2, 1).A_mn
    return Problem(
        statement=f"A simply supported plate {_ALLOY} is {2 * width} by {width} mm and {t} mm thick. It carries "
        f"{W} N at $({at[0]:g}, {at[1]:g})$. Use the terms of Navier's series with $m$ and $n$ up to 2.",
        sketch=lambda ax: _plan(ax, plate, f"{2 * width} mm", f"{width} mm"),
        alt="A simply supported rectangle with a point load a quarter of the way along.",
        parts=[
            Part(
                "A_21",
                "Amplitude $A_{21}$",
                second,
                "mm",
                hints=[r"$a_{mn} = (4W/ab)\sin(m\pi\xi/a)\sin(n\pi\eta/b)$."],
                slips=[Slip(0, odd), Slip(second / 0.91, _BEAM)],
            ),
            *(
                Part(
                    name,
                    prompt,
                    result.deflection(*point),
                    "mm",
                    hints=[hint],
                    slips=[Slip(first.deflection(*point), odd)],
                )
                for name, prompt, point, hint in (
                    ("w_near", "Deflection under the load", at, "The terms with $n = 2$ vanish. Two are left."),
                    (
                        "w_far",
                        f"Deflection at $({1.5 * width:g}, {at[1]:g})$",
                        (1.5 * width, at[1]),
                        "One of the two sines changes sign.",
                    ),
                )
            ),
        ],
        solution=lambda: [result.steps(N_mm, at=at), "At the far point the term with $m = 2$ is subtracted instead."],
    )


@exercise(
    "a07-bowed",
    "A bowed panel in compression",
    length=Range(300, 400, 50),
    width=Range(300, 400, 50),
    t=[2.5, 3],
    bow=[0.2, 0.3, 0.4],
    share=[0.3, 0.4, 0.6, 0.7],
)
def bowed(length: int, width: int, t: float, bow: float, share: float) -> Problem:
    plate = _panel(length, width, t).bowed(bow)
    critical = plate.harmonic(1, 1).N_mn
    load = round(share * critical)
    result = plate.compressed(Nx=load).solve(terms=1)
    return Problem(
        statement=f"A simply supported panel {_ALLOY} is {length} mm long, {width} mm wide and {t} mm thick. Unloaded, "
        f"it has a bow of one half sine wave each way, {bow} mm deep. It is then compressed along its length by "
        f"$N_x = {load}$ N/mm.",
        sketch=lambda ax: _plan(ax, plate.compressed(Nx=load), f"{length} mm", f"{width} mm"),
        alt="A simply supported rectangle, compressed along x.",
        parts=[
            Part(
                "N_11",
                "The load $N_{11}$ that would buckle this shape",
                critical,
                "N/mm",
                hints=[r"$N_{11} = (\pi^2D/a^2)(1 + a^2/b^2)^2$."],
                slips=[Slip(0.91 * critical, _BEAM)],
            ),
            Part(
                "total",
                "Total depth of the bow under load",
                result.total(*result.centre),
                "mm",
                hints=["The bow is magnified by $1/(1 - N_x/N_{11})$."],
                slips=[Slip(result.w_centre, "This is the added deflection. The initial bow is still there.")],
                follows=lambda N_11: bow / (1 - load / N_11),
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@cache
def _waves(m: int, n: int) -> Any:
    return Plate(a, a, D=D, nu=nu).deflected(w_0 * sp.sin(m * sp.pi * x / a) * sp.sin(n * sp.pi * y / a))


@exercise("a07-given-shape", "What holds it in this shape?", waves=[(1, 2), (2, 1), (2, 3), (3, 2)])
def given_shape(waves: tuple[int, int]) -> Problem:
    (m, n), result = waves, _waves(*waves)
    crest = (a / (2 * m), a / (2 * n))
    peak, there = result.q.subs({x: crest[0], y: crest[1]}), result.moments(*crest)
    corner = result.corner_force(0, 0)
    return Problem(
        statement=rf"A square plate of side $a$ and rigidity $D$ deflects as $w = {sp.latex(result.w)}$. Answer in "
        r"terms "
        r"of $w_0$, $a$, $D$ and $\nu$ (type `w0` and `nu`).",
        sketch=lambda ax: _plan(ax, result.plate.edges(None), "a", "a"),
        alt="A square plate with the origin at a corner.",
        parts=[
            Part(
                "edge",
                "The edge $x = 0$ is",
                result.edge("x0").kind,
                choices=["simple", "clamped", "free"],
                hints=["Find $w$, its slope and $M_x$ there."],
            ),
            Part(
                "q",
                "Greatest pressure",
                peak,
                hints=[r"$q = D\nabla^4w$."],
                slips=[
                    Slip(peak * (m**4 + n**4) / (m**2 + n**2) ** 2, "This leaves out the twisting term, $2w_{xxyy}$.")
                ],
            ),
            Part(
                "Mx",
                "$M_x$ where $w = w_0$",
                there.Mx,
                hints=[r"$M_x = -D(w_{xx} + \nu w_{yy})$."],
                slips=[Slip(there.My, r"This is $M_y$. $M_x$ causes $\sigma_x$; it is not the moment about $x$.")],
            ),
            Part(
                "R",
                "Downward force at the corner $(0, 0)$",
                corner,
                hints=[r"$M_{xy} = D(1 - \nu)w_{xy}$."],
                slips=[Slip(corner / 2, "Both edges leave a force at the corner, so it is $2M_{xy}$.")],
            ),
        ],
        solution=lambda: [result.steps(at=crest), rf"The corner force is $2M_{{xy}} = {sp.latex(corner)}$."],
    )


@cache
def _propped(k: int) -> Any:
    plate = Plate(k * a, a, D=D, nu=nu).edges(y1="free").pressure(q)
    return plate.ritz(y / a * sp.sin(sp.pi * x / (k * a)))


@exercise("a07-energy", "A free edge, by energy", k=[1, 2, 3])
def energy(k: int) -> Problem:
    result = _propped(k)
    work, amplitude = -result.potential.vector[0], result.amplitudes[0]
    stiffness = sp.factor(result.strain_energy.matrix[0, 0])
    untwisted = stiffness.subs(nu, 1)
    no_twist = "This leaves out the term in $w_{xy}^2$, which vanishes only if every edge is supported."
    return Problem(
        statement=rf"A plate of rigidity $D$ is ${sp.latex(k * a)}$ long and $a$ wide. The edge $y = a$ is free and "
        r"the "
        rf"others are simply supported. It carries a uniform pressure $q$. Take "
        rf"$w = A\,{sp.latex(result.solution.trial.shapes[0])}$, "
        r"and answer in terms of $q$, $a$, $D$ and $\nu$ (type `nu`).",
        sketch=lambda ax: _plan(ax, result.plate, str(k * a).replace("*", ""), "a"),
        alt="A rectangle that is simply supported on three edges.",
        parts=[
            Part("V", "Potential energy of the load, $V/A$", -work, hints=[r"$V = -\iint qw\,dx\,dy$."]),
            Part(
                "U",
                "Strain energy, $U/A^2$",
                stiffness / 2,
                hints=[r"$w_{yy} = 0$, so $U = \frac D2\iint\left[w_{xx}^2 + 2(1 - \nu)w_{xy}^2\right]dx\,dy$."],
                slips=[Slip(untwisted / 2, no_twist)],
            ),
            Part(
                "A",
                "Greatest deflection, $A$",
                amplitude,
                hints=["Set $d(U + V)/dA$ to zero."],
                slips=[Slip(work / untwisted, no_twist)],
                follows=lambda V, U: -V / (2 * U),
            ),
        ],
        solution=lambda: result.steps(at=(k * a / 2, a)),
    )
