"""Exercises for a02, two-dimensional elasticity."""

from functools import cache
from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Isotropic, N_mm, PlaneStress, draw
from mechlib.continuum import Airy
from mechlib.continuum.formulas import evaluate
from mechlib.homework import Part, Problem, Range, Slip, exercise

x, y, A, B, C = sp.symbols("x y A B C", real=True)
_SWAPPED = (
    r"The derivatives are swapped. $\sigma_x$ comes from $\partial^2\phi/\partial y^2$, and "
    r"$\sigma_y$ from $\partial^2\phi/\partial x^2$."
)
_MINUS = r"The minus sign in $\tau_{xy} = -\partial^2\phi/\partial x\,\partial y$ is lost."


def _sheet(ax: Axes, length: str, depth: str, *, half: bool = True) -> None:
    draw.scene(ax)
    draw.rectangle(ax, (0, -1), (5, 1))
    draw.axes(ax, (0, 0), length=26)
    draw.dimension(ax, (0, -1), (5, -1), length, -16)
    draw.dimension(ax, (3.6, 0 if half else -1), (3.6, 1), depth, -1)
    draw.line(ax, [(1.4, 0), (5, 0)], color=draw.MUTED, width=0.8, dashed=True)


@cache
def _cubic() -> Airy:
    return Airy(A * y**3 + B * x**2 * y + C * x * y)


@exercise(
    "a02-stresses",
    "Stresses from a function",
    a=[0.2, 0.3, 0.4, 0.5],
    b=[-0.25, -0.2, -0.15, -0.1],
    c=Range(5, 15, 5),
    at=[(80, 40), (100, 30), (120, 50), (140, 40)],
)
def stresses(a: float, b: float, c: int, at: tuple[int, int]) -> Problem:
    numbers = {"A": a, "B": b, "C": c, "x": at[0], "y": at[1]}
    sigma_x, sigma_y, tau_xy = (evaluate(getattr(_cubic(), it), numbers) for it in ("sigma_x", "sigma_y", "tau_xy"))

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.rectangle(ax, (0, -60), (220, 70))
        draw.axes(ax, (0, 0))
        draw.dot(ax, at, f"({at[0]}, {at[1]})", "right")

    return Problem(
        statement=rf"A sheet has the stress function $\phi = {a}\,y^3 - {-b}\,x^2y + {c}\,xy$, in N and mm. Find the "
        f"stresses at the point $({at[0]}, {at[1]})$.",
        sketch=sketch,
        alt="A rectangular sheet with one point marked.",
        parts=[
            Part(
                "sigma_x",
                r"$\sigma_x$",
                sigma_x,
                "MPa",
                hints=["Differentiate twice with respect to $y$."],
                slips=[Slip(sigma_y, _SWAPPED)],
            ),
            Part(
                "sigma_y",
                r"$\sigma_y$",
                sigma_y,
                "MPa",
                hints=["Only the middle term holds $x^2$."],
                slips=[Slip(sigma_x, _SWAPPED)],
            ),
            Part(
                "tau_xy",
                r"$\tau_{xy}$",
                tau_xy,
                "MPa",
                hints=["Differentiate once with respect to each, and change the sign."],
                slips=[Slip(-tau_xy, _MINUS)],
            ),
        ],
        solution=lambda: Airy(a * y**3 + b * x**2 * y + c * x * y).steps(N_mm, at=at),
    )


@cache
def _mended(a: int, c: int, d: int) -> Airy:
    return Airy(a * x**4 + A * x**2 * y**2 + c * y**4 + B * x**2 * y**3 + d * y**5).fit(A, B)


@exercise("a02-biharmonic", "Make it compatible", a=Range(1, 3, 1), c=Range(2, 4, 1), d=Range(2, 3, 1))
def biharmonic(a: int, c: int, d: int) -> Problem:
    sheet = _mended(a, c, d)
    no_two = r"The mixed derivative counts twice: $\phi_{xxxx} + 2\phi_{xxyy} + \phi_{yyyy} = 0$."
    return Problem(
        statement=rf"For which $A$ and $B$ can $\phi = {sp.latex(a * x**4)} + Ax^2y^2 + {c}y^4 + Bx^2y^3 + {d}y^5$ be "
        "the stress function of an elastic sheet?",
        sketch=lambda ax: _sheet(ax, "l", "c"),
        alt="A rectangular sheet with its axes.",
        parts=[
            Part(
                name,
                f"${name}$",
                sheet.constants[symbol],
                "",
                hints=[r"Work out $\nabla^4\phi$ term by term.", hint],
                slips=[Slip(2 * sheet.constants[symbol], no_two)],
            )
            for name, symbol, hint in (
                ("A", A, "Its constant part must vanish."),
                ("B", B, "It must vanish for every $y$, so the factor of $y$ is zero too."),
            )
        ],
        solution=lambda: sheet.steps(),
    )


@cache
def _uniform(held: str) -> Any:
    return Airy.from_stresses(A, B, C).displacements(Isotropic(70e3, 0.25), held=held)


@exercise(
    "a02-movement",
    "How far does the corner move?",
    sigma_x=Range(40, 100, 10),
    sigma_y=Range(-80, -30, 10),
    tau_xy=Range(30, 60, 5),
    a=Range(400, 600, 50),
    b=Range(250, 350, 50),
)
def movement(sigma_x: int, sigma_y: int, tau_xy: int, a: int, b: int) -> Problem:
    numbers = {"A": sigma_x, "B": sigma_y, "C": tau_xy, "x": a, "y": b}
    u, v, u_shared, v_shared = (
        evaluate(it, numbers) for held in ("x", "neither") for it in (_uniform(held).u, _uniform(held).v)
    )
    shared = r"This shares $\gamma_{xy}$ equally. The bottom edge is held, so all of it is $\partial u/\partial y$."

    def sketch(left: Axes, right: Axes) -> None:
        draw.scene(left)
        draw.rectangle(left, (0, 0), (a, b))
        draw.pin(left, (0, 0))
        draw.roller(left, (a, 0))
        draw.axes(left, (0, 0))
        draw.dot(left, (a, b), "P")
        draw.scene(right)
        draw.stress.element(right, PlaneStress(sigma_x, sigma_y, tau_xy), values=False)

    def solution() -> Any:
        sheet = Airy.from_stresses(sigma_x, sigma_y, tau_xy)
        return sheet.displacements(Isotropic(70e3, 0.25)).steps(N_mm, at=(a, b))

    return Problem(
        statement=rf"A panel ($E = 70$ GPa, $\nu = 0.25$) carries the uniform stresses $\sigma_x = {sigma_x}$, "
        rf"$\sigma_y = {sigma_y}$ and $\tau_{{xy}} = {tau_xy}$ MPa. Its corner at the origin is fixed, and its bottom "
        f"edge stays on the $x$ axis. Find the movement of the corner P at $({a}, {b})$ mm.",
        sketch=sketch,
        panels=2,
        alt="A panel on a pin and a roller, and an element that shows its stresses.",
        parts=[
            Part(
                "u",
                "Displacement along $x$",
                u,
                "mm",
                hints=["Find the three strains first.", r"$u = \varepsilon_x\,x + \gamma_{xy}\,y$, with $G = 28$ GPa."],
                slips=[
                    Slip(u_shared, shared),
                    Slip(evaluate(_uniform("y").u, numbers), "The shear strain moves P along $x$ too."),
                ],
            ),
            Part(
                "v",
                "Displacement along $y$",
                v,
                "mm",
                hints=[r"$\partial v/\partial x = 0$, so only $\varepsilon_y$ counts."],
                slips=[
                    Slip(v_shared, shared),
                    Slip(sigma_y * b / 70e3, r"$\sigma_x$ changes the height too, through $\nu$."),
                ],
            ),
        ],
        solution=solution,
    )


@cache
def _end_loaded(k: int) -> Airy:
    P, l, h, t = sp.symbols("P l h t", positive=True)
    trial = Airy(A * x * y**3 + B * x * y, x=(0, l), y=(-h, h), thickness=t)
    return trial.free("top", "bottom").carrying(0, S=k * P).fit(A, B)


@exercise("a02-cantilever", "Fit a function to a cantilever", k=[1, 2, 3, 4])
def cantilever(k: int) -> Problem:
    sheet, (P, h, t) = _end_loaded(k), sp.symbols("P h t", positive=True)
    first, second, root = sheet.constants[A], sheet.constants[B], sheet.at(sheet.limits(0)[1], h).sigma_x
    depth = "This takes $h$ for the full depth. The depth is $2h$."
    face = (
        r"Check the sign: the left end looks along $-x$, so a downward load there needs a positive "
        r"$\tau_{xy} = -\phi_{xy}$."
    )

    def sketch(ax: Axes) -> None:
        _sheet(ax, "l", "h")
        draw.ground(ax, (5, -1.3), (5, 1.3))
        draw.force(ax, (-0.2, -0.6), (0, -1), str(k * P).replace("*", ""), length=55)

    return Problem(
        statement=rf"A cantilever of thickness $t$ lies between $y = \pm h$. Its free end, $x = 0$, carries a load "
        rf"${sp.latex(k * P)}$ downwards. Use $\phi = Axy^3 + Bxy$, and answer in terms of $P$, $l$, $h$ and $t$.",
        sketch=sketch,
        alt="A cantilever built in on the right, with a downward load on its left end.",
        parts=[
            Part(
                "A",
                "$A$",
                first,
                hints=[
                    r"No shear on $y = \pm h$ ties $B$ to $A$.",
                    rf"Then $t\int\tau_{{xy}}\,dy = +{sp.latex(k * P)}$, from $-h$ to $h$.",
                ],
                slips=[
                    Slip(first.subs(h, h / 2), depth),
                    Slip(-first, face),
                    Slip(first * t, "The thickness is left out of the shear force."),
                ],
            ),
            Part(
                "B",
                "$B$",
                second,
                hints=[r"$\tau_{xy} = -3Ay^2 - B$ vanishes at $y = h$."],
                slips=[Slip(second.subs(h, h / 2), depth), Slip(-second, face)],
                follows=lambda A: second / first * A,
            ),
            Part(
                "sigma",
                r"$\sigma_x$ at the top of the built-in end",
                root,
                hints=["Put $x = l$ and $y = h$."],
                slips=[Slip(root.subs(h, h / 2), depth)],
                follows=lambda A: root / first * A,
            ),
        ],
        solution=lambda: sheet.steps(),
    )


@cache
def _simple_span(k: int) -> Airy:
    p, c = sp.symbols("p c", positive=True)
    terms = (x**2, x**2 * y, y**3, x**2 * y**3, y**5)
    constants = sp.symbols("c:5")
    trial = Airy(sum(it * term for it, term in zip(constants, terms, strict=True)), (-k * c, k * c), (-c, c))
    sheet = trial.loaded("top", sigma=-p).free("bottom").carrying(k * c, M=0).fit(*constants)
    return Airy(sheet.phi, sheet.x, sheet.y)


@exercise("a02-which-load", "Which problem does it solve?", k=[2, 3, 4])
def which_load(k: int) -> Problem:
    sheet, c = _simple_span(k), sp.Symbol("c", positive=True)
    end, middle = sheet.edge("right"), sheet.section(0)
    beam = middle.sigma_beam.subs(sheet.symbols[1], -c)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.rectangle(ax, (-k, -1), (k, 1))
        draw.axes(ax, (0, 0), length=18)
        draw.dimension(ax, (-k, -1), (k, -1), f"{2 * k}c", -16)
        draw.dimension(ax, (k, -1), (k, 1), "2c", -16)

    return Problem(
        statement=rf"A sheet of unit thickness fills $|x| \le {k}c$, $|y| \le c$. Its stress function is "
        rf"$$\phi = {sp.latex(sp.factor(sheet.phi))}$$ Answer in terms of $p$ and $c$.",
        sketch=sketch,
        alt="A rectangular sheet with the origin at its centre.",
        parts=[
            Part(
                "top",
                r"$\sigma_y$ on the top edge",
                sheet.edge("top").sigma,
                hints=["Only the terms in $x^2$ count. Put $y = c$."],
            ),
            Part(
                "S",
                r"Shear force $\int\tau_{xy}\,dy$ on the right end",
                end.S,
                hints=["You can check it by the balance of the whole sheet."],
                slips=[Slip(-end.S, _MINUS)],
            ),
            Part(
                "pinned",
                "Can the function stand for a beam whose ends carry no axial force and no moment?",
                end.direct != "loaded",
                hints=[r"Find $\sigma_x$ on the end, and integrate $\sigma_x$ and $\sigma_x\,y$ over the depth."],
                slips=[
                    Slip(
                        "no",
                        r"$\sigma_x$ is not zero on the end, but its force and moment both are. "
                        "By St Venant's principle that is enough.",
                    )
                ],
            ),
            Part(
                "sigma",
                r"$\sigma_x$ at the bottom of the middle section",
                sheet.at(0, -c).sigma_x,
                rtol=0.003,
                hints=["Put $x = 0$ and $y = -c$, and give the factor of $p$ to four figures."],
                slips=[Slip(beam, "This is beam theory's $My/I$. The function adds a cubic to it.")],
            ),
        ],
        solution=lambda: sheet.steps(at=(0, -c)),
    )
