"""Exercises for a05, energy methods."""

import math
from functools import cache
from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Frame, Grillage, N_mm, Truss, draw, kN_m
from mechlib.books.aircraft import Beam
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_HALF = r"The $\tfrac12$ belongs to strain energy. A unit load is there in full all through the movement: leave it out."
_E = 70e3


def _panel(width: float, height: float, area: float) -> Truss:
    """A rectangle of bars with the one diagonal AC."""
    corners = {"A": (0, 0), "B": (width, 0), "C": (width, height), "D": (0, height)}
    return Truss(_E * area).joints(**corners).bars("AB", "BC", "CD", "DA", "AC").pin("A").roller("B")


def _sketch_panel(ax: Axes, truss: Truss, labels: list[str]) -> None:
    width, height = truss.points["C"]
    draw.scene(ax)
    draw.frame.model(ax, truss, N_mm, labels=labels)
    draw.dimension(ax, (0, 0), (width, 0), f"{width} mm", -34)
    draw.dimension(ax, (0, 0), (0, height), f"{height} mm", 34)


@exercise("a05-truss", "A bracket of four bars", P=Range(10, 40, 5), a=[400, 600, 800], area=Range(200, 400, 50))
def truss(P: int, a: int, area: int) -> Problem:
    h = 3 * a // 4
    model = Truss(_E * area).joints(A=(0, 0), B=(a, 0), C=(2 * a, h), D=(0, h)).bars("AB", "BC", "DC", "DB")
    model = model.pin("A").pin("D").force("C", Fy=-P * 1e3).force("C", Fx=-2 * P * 1e3)
    result = model.solve()
    down, right = result.unit_load("C", "down"), result.unit_load("B", "right")
    between = result.unit_load("B", "down")

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model, N_mm)
        draw.dimension(ax, (0, 0), (a, 0), f"{a} mm", -26)
        draw.dimension(ax, (a, 0), (2 * a, 0), f"{a} mm", -26)
        draw.dimension(ax, (0, 0), (0, h), f"{h} mm", 34)

    return Problem(
        statement=f"Every bar has an area of {area} mm² and $E = 70$ GPa. The bracket carries two forces at C.",
        sketch=sketch,
        alt="A bracket of four bars, pinned to a wall at A and D and loaded at its tip C.",
        parts=[
            Part(
                "down_C",
                "Downward movement of C",
                down.value,
                "mm",
                hints=[
                    "Find the bar forces joint by joint, from C.",
                    "Do so again for a unit load alone. Add up $F_0 F_1 L/(EA)$.",
                ],
                slips=[
                    Slip(down.value / 2, _HALF),
                    Slip(
                        sum(map(abs, down.members.values())),
                        "In DC, $F_0$ and $F_1$ differ in sign: its term subtracts.",
                    ),
                ],
            ),
            Part(
                "down_B",
                "Downward movement of B",
                between.value,
                "mm",
                hints=["Put a unit load at B, and nothing at C.", "It strains only AB and DB."],
                slips=[Slip(between.value / 2, _HALF)],
            ),
            Part(
                "right_B",
                "Movement of B, positive to the right",
                right.value,
                "mm",
                hints=["A unit load to the right at B strains one bar only."],
                slips=[
                    Slip(
                        -right.value,
                        "Keep the signs: AB is in compression under the load, and in tension under the unit load.",
                    )
                ],
            ),
        ],
        solution=lambda: [it.steps(N_mm, statics=False, bar_force="F") for it in (down, between, right)],
    )


@exercise(
    "a05-crank", "A cranked tube", P=Range(100, 400, 50), a=Range(400, 700, 50), b=Range(250, 400, 50), I=[20, 30, 40]
)
def crank(P: int, a: int, b: int, I: int) -> Problem:
    EI, GJ = _E * I * 1e3, 27e3 * 2 * I * 1e3
    model = Grillage(EI, GJ).joints(A=(0, 0), B=(a, 0), C=(a, -b)).members("AB", "BC").clamp("A").force("C", Fz=-P)
    work = model.solve().unit_load("C")
    bending, torsion = work.causes["bending"], work.causes["torsion"]

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.grillage.model(ax, model, N_mm)

    return Problem(
        statement=f"A round tube lies flat, with AB = {a} mm, BC = {b} mm and a right angle at "
        f"B. It is built in at A and "
        f"carries {P} N at C. $I = {I}\\,000$ mm⁴, $E = 70$ GPa and $G = 27$ GPa. Count bending and torsion.",
        sketch=sketch,
        alt="A tube with a right-angled bend, lying flat and loaded downwards at its tip.",
        parts=[
            Part(
                "twist",
                "The part of C's deflection that comes from torsion",
                torsion,
                "mm",
                hints=["Only AB is twisted, by $P$ times BC.", r"$\int T_0 T_1/(GJ)\,ds$, with $J = 2I$."],
                slips=[Slip(2 * torsion, "A round tube has $J = 2I$, not $I$.")],
            ),
            Part(
                "total",
                "The whole deflection of C",
                work.value,
                "mm",
                hints=["Each leg also bends as a cantilever with $P$ at its end."],
                slips=[Slip(bending, "This is bending alone. Add the twist of AB."), Slip(work.value / 2, _HALF)],
                follows=lambda twist: bending + twist,
            ),
        ],
        solution=lambda: work.steps(N_mm),
    )


@exercise(
    "a05-reciprocal",
    "Using one test to predict another",
    test=[2, 4, 5],
    W=Range(6, 14, 2),
    Q=[3, 7, 9],
    EI=[300, 400, 500],
)
def reciprocal(test: int, W: int, Q: int, EI: int) -> Problem:
    beam = Beam(6, EI).pin(0).roller(4)
    tested = beam.force(2, test).solve()
    middle, tip = (float(f"{tested.v(at) * 1e3:.3g}") for at in (2, 6))
    answer = (W * middle + Q * tip) / test

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.7, 6.7), (-1, 1), equal=False)
        draw.beam.model(ax, beam.force(2, W).force(6, Q), kN_m, names=True)

    def solution() -> Steps:
        work = Working("The reciprocal theorem", kN_m)
        work.given("F", P=test, W=W, Q=Q)
        work.given("L", v_D=middle / 1e3, v_C=tip / 1e3)
        work.step("Flexibilities from the test", "Downwards is positive, and $a_{DC} = a_{CD}$.")
        work.let("a_DD", "v_D/P", "L/F")
        work.let("a_DC", "v_C/P", "L/F")
        work.step("Superpose the new loads")
        work.let("v", "a_DD*W + a_DC*Q", "L")
        return work.done()

    return Problem(
        statement=f"In a test, {test} kN at D alone moved D down by {middle} mm and lifted the tip C by {-tip} mm. The "
        f"beam now carries {W} kN at D and {Q} kN at C.",
        sketch=sketch,
        alt="A beam with an overhang, loaded in its span at D and at its tip C.",
        size=(5.6, 2),
        parts=[
            Part(
                "v",
                "Deflection of D, positive downwards",
                answer,
                "mm",
                scale=middle,
                hints=[
                    "A load at C moves D as much as the same load at D moves C.",
                    "Scale each effect, and add them.",
                ],
                slips=[
                    Slip((W * middle - Q * tip) / test, "The test lifted C, so a load at C lifts D. Keep that sign.")
                ],
            )
        ],
        solution=solution,
    )


@exercise("a05-ritz", "One assumed shape", shape=["parabola", "cosine"], load=["force", "uniform"])
@cache
def ritz(shape: str, load: str) -> Problem:
    L, EI, P, w, z = sp.symbols("L EI P w z", positive=True)

    def loaded(length: Any, stiffness: Any, size: Any) -> Beam:
        beam = Beam(length, stiffness).clamp(0)
        return beam.force(length, size) if load == "force" else beam.distributed(0, length, size)

    form = (z / L) ** 2 if shape == "parabola" else 1 - sp.cos(sp.pi * z / (2 * L))
    beam = loaded(L, EI, P if load == "force" else w)
    trial = beam.ritz(form)
    (tip,), exact = trial.amplitudes, beam.solve().v(L)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.15, 1.15), (-1, 1), equal=False)
        draw.beam.model(ax, loaded(1, 1, 1), labels=["P" if load == "force" else "w"], dimensions=["L"])

    return Problem(
        statement=rf"A cantilever has stiffness $EI$. Assume the deflection "
        rf"$v = a_1\left({sp.latex(form)}\right)$, with "
        "$z$ measured from the root, and make the total potential energy stationary.",
        sketch=sketch,
        alt="A loaded cantilever.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "a_1",
                "The tip deflection $a_1$, as a formula",
                tip,
                hints=[
                    r"$U = \int \tfrac12 EI\,(v'')^2\,dz$ is a multiple of $a_1^2$.",
                    r"Set $\partial(U + V)/\partial a_1 = 0$.",
                ],
                slips=[
                    Slip(
                        tip / 2,
                        r"Differentiating $a_1^2$ cancels the $\tfrac12$ in $U$, and the load's potential has none.",
                    ),
                    Slip(exact, "This is the exact deflection. An assumed shape makes the beam stiffer."),
                ],
            )
        ],
        solution=trial.steps,
    )


@exercise("a05-heated-bar", "A heated diagonal", width=[400, 600, 800], area=Range(200, 400, 50), dT=Range(20, 60, 5))
def heated_bar(width: int, area: int, dT: int) -> Problem:
    model = _panel(width, 3 * width // 4, area).bars("BD").temperature("BD", alpha=23e-6, dT=dT)
    result = model.solve()
    force = result.force("BD")
    unyielding = _panel(width, 3 * width // 4, area).bars("BD", EA=math.inf).temperature("BD", alpha=23e-6, dT=dT)
    return Problem(
        statement=f"Six bars of area {area} mm², with $E = 70$ GPa and "
        f"$\\alpha = 23 \\times 10^{{-6}}$ /K, fit without "
        f"stress. The diagonals are not joined where they cross. BD alone is warmed by {dT} K. Tension is positive.",
        sketch=lambda ax: _sketch_panel(ax, model, [""]),
        alt="A rectangle of bars with both diagonals.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "F_BD",
                "Force in BD",
                force,
                "N",
                hints=["Cut BD, and put a unit tension in it.", r"$\alpha\,\Delta T L_{BD} + R\sum F_1^2 L/(EA) = 0$."],
                slips=[
                    Slip(
                        unyielding.solve().force("BD"), "BD itself has $F_1 = 1$: its own $L/(EA)$ belongs in the sum."
                    ),
                    Slip(-_E * area * 23e-6 * dT, "That is for a bar between rigid walls. The other five bars give."),
                ],
            ),
            Part(
                "F_CD",
                "Force in CD",
                result.force("CD"),
                "N",
                hints=["Resolve at D."],
                follows=lambda F_BD: -0.8 * F_BD,
            ),
        ],
        solution=lambda: result.steps(N_mm, displacements=False, integrals=True, bar_force="F"),
    )


@exercise(
    "a05-portal", "A portal with a stiffer beam", w=Range(4, 12, 2), span=[4, 5, 6], height=[3, 4], ratio=[2, 3, 4]
)
def portal(w: int, span: int, height: int, ratio: int) -> Problem:
    def model(stiffer: float) -> Frame:
        frame = Frame(1e4).joints(A=(0, 0), B=(0, height), C=(span, height), D=(span, 0)).members("AB", "CD")
        return frame.member("B", "C", EI=stiffer * 1e4).pin("A").pin("D").distributed("BC", -w)

    result = model(ratio).solve()

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model(ratio), kN_m)
        draw.dimension(ax, (0, 0), (span, 0), f"{span} m", -30)
        draw.dimension(ax, (span, 0), (span, height), f"{height} m", -34)

    return Problem(
        statement=f"The legs have $EI = 10$ MN·m², and the beam is {ratio} times as stiff. Count bending only.",
        sketch=sketch,
        alt="A portal frame on two pins, with a uniform load on its beam.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "H",
                "Inward thrust of each pin, $H$",
                result.reaction("A").x,
                "kN",
                hints=["Let D slide. The legs then carry no moment.", r"$\int (M/EI)\,\partial M/\partial H\,ds = 0$."],
                slips=[
                    Slip(model(1).solve().reaction("A").x, "$EI$ differs between the members, so it does not cancel.")
                ],
            ),
            Part(
                "M",
                "Sagging moment at midspan",
                result.member("BC").moment(span / 2),
                "kN*m",
                hints=["Take the thrust's moment from that of a simple span."],
                slips=[Slip(w * span**2 / 8, "This is the released frame. The thrust takes $Hh$ from it.")],
                follows=lambda H: w * span**2 / 8 - H * height,
            ),
        ],
        solution=lambda: result.steps(kN_m, displacements=False, integrals=True),
    )


@exercise("a05-gap", "A diagonal with free play", gap=[0.2, 0.25, 0.3], area=[200, 250, 300], P=Range(10, 16, 2))
def gap(gap: float, area: int, P: int) -> Problem:
    single = _panel(800, 600, area)
    closing = single.force("C", Fx=1).solve().unit_load("B", "apart", relative_to="D")
    contact, braced = -gap / closing.value, single.bars("BD").force("C", Fx=P * 1e3)
    result, tight = braced.play("BD", compression=gap).solve(), braced.solve().force("BD")

    def solution() -> list[Steps]:
        work = Working("Two stages", N_mm)
        work.given("L", g=gap)
        work.given("F", P=P * 1e3)
        work.step("Until contact BD does nothing", "Above, B and D were found to approach by $f$ for each newton at C.")
        work.state("f", -closing.value, "L/F")
        work.let("P_c", "g/f", "F")
        work.step("The rest of the load acts on the redundant panel", "Least work gives BD a share $k$ of it.")
        work.state("k", tight / (P * 1e3))
        work.let("F_BD", "k*(P - P_c)", "F")
        return [closing.steps(N_mm, statics=False, bar_force="F"), work.done()]

    return Problem(
        statement=f"All bars have an area of {area} mm² and $E = 70$ GPa. BD takes no force until B and D have come "
        f"{gap} mm closer. The load $P$ grows from zero to {P} kN.",
        sketch=lambda ax: _sketch_panel(ax, braced, ["P"]),
        alt="A rectangle of bars with both diagonals, pulled sideways at a top corner.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "P_c",
                "The load at which BD starts to work",
                contact,
                "N",
                hints=[
                    "Leave BD out, and put a pair of unit loads along its line.",
                    "Their work is the closing of the gap.",
                ],
                slips=[
                    Slip(
                        contact * 0.64,
                        "The diagonal closes by 0.8 of the sway, so divide the gap by 0.8 to get the sway.",
                    )
                ],
            ),
            Part(
                "F_BD",
                "The final force in BD, tension positive",
                result.force("BD"),
                "N",
                hints=["Only the load beyond contact is shared with BD."],
                slips=[Slip(tight, "This is for a tight fit. BD shares only the load beyond contact.")],
                follows=lambda P_c: tight * (1 - P_c / (P * 1e3)),
            ),
        ],
        solution=solution,
    )


@exercise("a05-ring", "A proving ring", across=["load", "width"])
@cache
def ring(across: str) -> Problem:
    P, r, EI = sp.symbols("P r EI", positive=True)

    model = Frame(EI).joints(A=(0, -r), B=(r, 0), C=(0, r), D=(-r, 0)).ring(*"ABCD").pin("A").roller("C", track="y")
    result, ends = model.force("C", Fy=P).solve(), "CA" if across == "load" else "BD"
    work = result.unit_load(ends[0], "apart", relative_to=ends[1])

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.circle(ax, (0, 0), 1, width=3.2)
        draw.arrow(ax, (0, 0), (0.7, 0.7))
        draw.label(ax, (0.35, 0.35), "r", "below right")
        for name, at, side in (
            ("A", (0, -1), "above"),
            ("B", (1, 0), "right"),
            ("C", (0, 1), "below"),
            ("D", (-1, 0), "left"),
        ):
            draw.label(ax, at, name, side, color=draw.MUTED, bold=True)
        for way in (1, -1):
            draw.force(ax, (0, way), (0, way), "P", pull=True, length=26)

    return Problem(
        statement="A thin ring of radius $r$ and stiffness $EI$ is pulled by two opposite "
        "forces $P$. Count bending only.",
        sketch=sketch,
        alt="A ring pulled apart at its top and bottom.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "M_A",
                "Moment under each load, positive if it stretches the outer face",
                result.member("AB").moment(0),
                hints=[
                    "Cut at B, where there is no shear and the tension is $P/2$.",
                    r"B does not turn: $\int M\,ds = 0$ over a quadrant.",
                ],
                slips=[Slip(P * r / 2, "This takes B to be hinged. A redundant moment acts there.")],
            ),
            Part(
                "Delta",
                f"Increase of the diameter {ends[::-1] if across == 'load' else ends}",
                work.value,
                hints=[
                    "Put a pair of unit loads along that diameter, on the ring cut open anywhere.",
                    r"$ds = r\,d\theta$.",
                ],
                slips=[
                    Slip(work.value / r, r"One power of $r$ is missing: $ds = r\,d\theta$."),
                    Slip(work.value / 2, "If you integrated over one side of the ring, double it."),
                ],
            ),
        ],
        solution=work.steps,
    )


@exercise("a05-arch", "An arch in the sun", T=Range(10, 30, 5), r=[2, 2.5, 3], d=[80, 100, 120], EI=[200, 300, 400])
def arch(T: int, r: float, d: int, EI: int) -> Problem:
    model = Frame(EI).joints(A=(-r, 0), B=(r, 0)).arc("A", "B", centre=(0, 0), clockwise=True).pin("A").pin("B")
    result = model.temperature("AB", alpha=23e-6, top=T, bottom=-T, height=d / 1e3).solve()
    thrust, crown = result.reaction("B").x, result.member("AB").moment(math.pi * r / 2)
    stress, once = crown * d / 2e3 / EI * _E, "The faces differ by $2T$, so the free curvature is $2\\alpha T/d$."

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model)
        draw.label(ax, (0, r), f"+{T} K", color=draw.HIGHLIGHT)
        draw.label(ax, (0, r), f"−{T} K", "below", color=draw.HIGHLIGHT)
        draw.dimension(ax, (-r, 0), (r, 0), f"{2 * r:g} m", -30)

    return Problem(
        statement=f"A semicircular arch on two pins has a symmetrical section {d} mm deep, with "
        f"$EI = {EI}$ kN·m², $E = 70$ "
        f"GPa and $\\alpha = 23 \\times 10^{{-6}}$ /K. Its outer face warms by {T} K and its "
        f"inner face cools by as much.",
        sketch=sketch,
        alt="A semicircular arch on two pins, warm outside and cold inside.",
        parts=[
            Part(
                "H",
                "Force of each pin on the arch, positive outwards",
                thrust,
                "kN",
                hints=["Free the foot B. The arch curls up, so the pins must hold it open.", r"$M_1 = r\sin\theta$."],
                slips=[Slip(thrust / 2, once)],
            ),
            Part(
                "sigma",
                "Greatest bending stress",
                stress,
                "MPa",
                size_only=True,
                hints=[r"$M = Hr$ at the crown, and $\sigma = E\,(M/EI)\,d/2$."],
                slips=[Slip(stress / 2, once)],
                follows=lambda H: stress * H / thrust,
            ),
        ],
        solution=lambda: [
            result.steps(kN_m, displacements=False, integrals=True),
            rf"At the crown $\sigma = E\,(Hr/EI)\,d/2 = {stress:.3g}$ MPa.",
        ],
    )
