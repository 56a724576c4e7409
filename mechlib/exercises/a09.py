"""Exercises for a09, plate buckling, stiffened panels and tension fields."""

import math

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, deg, draw
from mechlib.airframe import StiffenedPanel, TensionField, local_buckling
from mechlib.continuum import Plate
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working


def _plan(ax: Axes, ratio: float, length: str, width: str, far_edge: str = "") -> None:
    draw.scene(ax)
    draw.rectangle(ax, (0, 0), (ratio, 1))
    for x, inwards in ((0, 1), (ratio, -1)):
        draw.distributed(ax, (x, 0), (x, 1), 18, direction=(inwards, 0))
    draw.dimension(ax, (0, 0), (ratio, 0), length, -12)
    draw.dimension(ax, (0.8 * ratio, 0), (0.8 * ratio, 1), width, 1)
    draw.label(ax, (ratio / 2, 1), far_edge)


@exercise("a09-skin-panel", "A skin panel", b=Range(100, 160, 20), ratio=[1.7, 2.3, 2.6, 3.3], t=[1.2, 1.6, 2.0])
def skin_panel(b: int, ratio: float, t: float) -> Problem:
    a = round(ratio * b)
    result = Plate(a, b, thickness=t, E=70e3, nu=0.3).buckling()
    per_k = result.sigma_cr / result.k
    return Problem(
        statement=rf"A simply supported plate {a} by {b} mm and {t:g} mm thick is compressed along its length. "
        r"$E = 70$ GPa and $\nu = 0.3$.",
        sketch=lambda ax: _plan(ax, ratio, f"{a}", f"{b}"),
        size=(5.2, 2.1),
        alt="A long plate, compressed on its short edges.",
        parts=[
            Part(
                "m",
                "Number of half-waves along the load",
                result.m,
                whole=True,
                hints=["The buckles are as nearly square as they can be."],
                slips=[Slip(1, "That is a strut's mode. Held sides force a plate into shorter waves.")],
            ),
            Part(
                "k",
                "Buckling coefficient, $k$",
                result.k,
                hints=["$k = (mb/a + a/mb)^2$."],
                slips=[Slip((b / a + a / b) ** 2, "This is for $m = 1$. Try other whole numbers, and keep the least.")],
                follows=lambda m: (m * b / a + a / (m * b)) ** 2,
            ),
            Part(
                "sigma",
                "Buckling stress",
                result.sigma_cr,
                "MPa",
                size_only=True,
                hints=[r"$\sigma_{cr} = k\pi^2E(t/b)^2/12(1 - \nu^2)$."],
                slips=[
                    Slip(result.sigma_cr * (b / a) ** 2, "This uses the length. $b$ is the loaded width."),
                    Slip(local_buckling(70e3, t, b, K=result.k), r"This uses $k$ as $K$. $K = k\pi^2/12(1 - \nu^2)$."),
                ],
                follows=lambda k: k * per_k,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "a09-stiffened-panel",
    "What buckles first?",
    t=[1.6, 1.8, 2.0],
    b=Range(80, 110, 10),
    h=Range(26, 34, 2),
    l=Range(350, 450, 50),
)
def stiffened_panel(t: float, b: int, h: int, l: int) -> Problem:
    panel = StiffenedPanel(thickness=t, pitch=b, length=l, E=70e3).blade(h, 2.5)
    stress = panel.stresses

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.panels.section(ax, panel)
        draw.dimension(ax, (0, 0), (b, 0), f"{b}", -12)
        draw.dimension(ax, (-b, t), (-b, t + h), f"{h}", 12)

    return Problem(
        statement=f"A pin-ended panel {l} mm long has a {t:g} mm skin. Blades {h} mm tall and 2.5 mm thick stand on it "
        f"every {b} mm. $E = 70$ GPa, and $K$ is 3.62 or 0.385. Find the stress for each mode.",
        sketch=sketch,
        size=(5.2, 1.6),
        alt="A skin with three blade stiffeners, end on.",
        parts=[
            Part(
                "skin",
                "Skin",
                stress["skin"],
                "MPa",
                size_only=True,
                hints=["Both its edges are held."],
                slips=[Slip(local_buckling(70e3, t, b, K=4), "4 is $k$. The formula $KE(t/b)^2$ takes $K = 3.62$.")],
            ),
            Part(
                "blade",
                "Blade",
                stress["blade"],
                "MPa",
                size_only=True,
                hints=["Its width as a plate is its height."],
                slips=[Slip(local_buckling(70e3, 2.5, h), "A blade has a free edge, so $K = 0.385$.")],
            ),
            Part(
                "column",
                "Column",
                stress["column"],
                "MPa",
                size_only=True,
                hints=["Take one blade with one pitch of skin.", r"Find their centroid and $I$, then $\pi^2EI/Al^2$."],
            ),
            Part(
                "N",
                "Load per unit width at first buckling",
                panel.load,
                "N/mm",
                size_only=True,
                hints=["The blades carry the same stress as the skin."],
                slips=[Slip(panel.load * t / panel.t_bar, r"This counts the skin alone. Use $\bar t = t + A_s/b$.")],
                follows=lambda skin, blade, column: min(map(abs, (skin, blade, column))) * panel.t_bar,
            ),
        ],
        solution=lambda: panel.steps(N_mm),
    )


def _spar(ax: Axes, beam: TensionField, load: str, bays: int) -> None:
    draw.scene(ax)
    draw.panels.spar(ax, beam, beam.alpha, bays=bays, strength=0.4)
    draw.force(ax, (bays * beam.pitch, beam.depth), (0, -1), load, length=28)
    draw.dimension(ax, (beam.pitch, 0), (2 * beam.pitch, 0), f"{beam.pitch}", -14)
    draw.dimension(ax, (bays * beam.pitch, 0), (bays * beam.pitch, beam.depth), f"{beam.depth}", -16)


@exercise(
    "a09-wagner-beam",
    "A fully buckled web",
    W=Range(10, 30, 5),
    d=Range(350, 500, 50),
    b=Range(250, 350, 50),
    t=[1.0, 1.2, 1.5],
    A_S=[80, 100, 120],
)
def wagner_beam(W: int, d: int, b: int, t: float, A_S: int) -> Problem:
    beam = TensionField(depth=d, pitch=b, thickness=t, flange_area=500, stiffener_area=A_S)
    root = beam.solve(shear=W * 1e3, moment=W * 1e3 * 3 * b)
    return Problem(
        statement=f"This cantilever of three bays has a {t:g} mm web in complete diagonal tension. Each flange has an "
        f"area of 500 mm², and each stiffener {A_S} mm².",
        sketch=lambda ax: _spar(ax, beam, f"{W} kN", 3),
        alt="A cantilever of three bays with a buckled web and a tip load.",
        parts=[
            Part(
                "alpha",
                r"Angle of the folds, $\alpha$",
                root.alpha / deg,
                "deg",
                hints=[r"$\tan^4\alpha = (1 + td/2A_F)/(1 + tb/A_S)$."],
                slips=[Slip(math.atan(math.tan(root.alpha) ** 2) / deg, "This took a square root. Take the fourth.")],
            ),
            Part(
                "F",
                "Compression in the bottom flange at the root",
                root.F_compression / 1e3,
                "kN",
                size_only=True,
                hints=["The flanges carry the moment, and also the web's pull along the beam."],
                slips=[
                    Slip(3 * W * b / d, r"This is $M/d$ alone. The web adds $W/(2\tan\alpha)$."),
                    Slip(root.F_tension / 1e3, "This is the top flange. In the bottom one the two effects add."),
                ],
                follows=lambda alpha: 3 * W * b / d + W / (2 * math.tan(alpha * deg)),
            ),
            Part(
                "P",
                "Compression in a stiffener",
                root.P_stiffener / 1e3,
                "kN",
                size_only=True,
                hints=["It takes the upright part of the folds' pull on one pitch of flange."],
                follows=lambda alpha: W * b * math.tan(alpha * deg) / d,
            ),
        ],
        solution=lambda: root.steps(N_mm),
    )


@exercise("a09-web-gauge", "Choosing a web", W=Range(50, 80, 10), d=Range(600, 750, 50), b=Range(240, 300, 20))
def web_gauge(W: int, d: int, b: int) -> Problem:
    beam = TensionField(depth=d, pitch=b, thickness=1, E=70e3, K=7)
    strong = beam.thickness_for(W * 1e3, tau=170)

    def solution() -> Steps:
        work = Working("Two limits on the web", N_mm)
        work.given(W=W * 1e3, d=d, b=b, E=70e3, K=7)
        work.step("Strength")
        work.let("t_1", "W/(170*d)", "L")
        work.step("Buckling", r"Set $W/(td) = 12KE(t/b)^2$.")
        work.let("t_2", "(W*b**2/(12*K*E*d))**(1/3)", "L")
        work.let("t", "max(t_1, t_2)", "L")
        return work.done()

    return Problem(
        statement=rf"A web carries a shear of {W} kN, and buckles at $\tau_{{cr}} = 7E(t/b)^2$ with $E = 70$ GPa. Its "
        r"shear stress may exceed neither 170 MPa nor $12\,\tau_{cr}$.",
        sketch=lambda ax: _spar(ax, beam, f"{W} kN", 5),
        alt="A spar with stiffeners and a buckled web.",
        parts=[
            Part(
                "t",
                "Least thickness of the web",
                beam.thickness_for(W * 1e3, tau=170, ratio=12),
                "mm",
                hints=["Find the thickness that each limit needs.", r"Both $\tau$ and $\tau_{cr}$ depend on $t$."],
                slips=[Slip(strong, "This is enough for strength, but the web would buckle too deeply.")],
            ),
        ],
        solution=solution,
    )


@exercise("a09-flange-by-energy", "A free edge, by energy", n=[2, 3, 4])
def flange_by_energy(n: int) -> Problem:
    b, D, nu = sp.symbols("b D nu", positive=True)
    x, y = sp.symbols("x y")
    result = Plate(n * b, b, D=D, nu=nu).edges(y1="free").buckling(y * sp.sin(sp.pi * x / (n * b)))
    return Problem(
        statement=rf"A flange $b$ wide and ${n}b$ long is pushed along $x$. Its edge $y = b$ is free, and the others "
        rf"are simply supported. Use $w = Ay\sin(\pi x/{n}b)$. Answer in $D$, $b$ and $\nu$ (type `nu`).",
        sketch=lambda ax: _plan(ax, n, f"{n}b", "b", "free edge"),
        size=(5.2, 2.1),
        alt="A long plate with one long edge free, compressed on its ends.",
        parts=[
            Part(
                "N",
                "Buckling load per unit width",
                result.N_cr,
                hints=[
                    r"With $w_{yy} = 0$, $U = \frac D2\iint(w_{xx}^2 + 2(1 - \nu)w_{xy}^2)\,dx\,dy$.",
                    r"The load does work $\frac N2\iint w_x^2\,dx\,dy$.",
                ],
                slips=[Slip(sp.pi**2 * D / (n * b) ** 2, "The flange twists too: keep the $w_{xy}$ term.")],
            ),
        ],
        solution=lambda: result.steps(),
    )
