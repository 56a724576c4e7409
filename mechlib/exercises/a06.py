"""Exercises for a06, matrix methods. Rotations and nodal moments are clockwise."""

import math

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Beam, N_mm, Truss, deg, draw, kN_m
from mechlib.books.aircraft import assemble
from mechlib.continuum import RectangleElement, TriangleElement, elasticity_matrix
from mechlib.core.scalars import Scalar
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_ANTICLOCKWISE = "This is for anticlockwise rotations. Here they are clockwise, so the coupling terms are $-6L$."


def _element_sketch(ax: Axes, shape: TriangleElement | RectangleElement) -> None:
    draw.scene(ax)
    draw.elements.element(ax, shape)


@exercise(
    "a06-truss",
    "Three bars at one node",
    shape=[(2, 1.5), (1.5, 2), (2, 2), (2.4, 1.8)],
    AE=Range(20, 60, 10),
    P=Range(30, 90, 10),
)
def truss(shape: tuple[float, float], AE: int, P: int) -> Problem:
    a, h = shape
    frame = Truss(1000 * AE).joint(1, 0, 0).joint(2, -a, 0).joint(3, -a, h).joint(4, 0, h).bars("12", "14")
    held = frame.pin(2).pin(3).pin(4).force(1, Fy=-P)
    model = held.bars("13")
    assembly = assemble(model)
    result, K = assembly.solve(), assembly.K
    too_stiff = assemble(held.bars("13", EA=1000 * AE * math.hypot(a, h) / a)).K
    one_length = "You gave the diagonal the length of a side. Each bar has its own $AE/L$."

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model, kN_m)
        draw.dimension(ax, (-a, h), (0, h), f"{a:g} m", 34)
        draw.dimension(ax, (-a, 0), (-a, h), f"{h:g} m", 44)

    return Problem(
        statement=f"Each bar has $AE = {AE}$ MN. Only $u_1$ (to the right) and $v_1$ (upwards) are free.",
        sketch=sketch,
        size=(5.2, 3.6),
        alt="A horizontal, a diagonal and a vertical bar that meet at node 1, which is loaded downwards.",
        parts=[
            Part(
                "K_uu",
                "The entry of $[K]$ in row $u_1$ and column $u_1$",
                K["u_1", "u_1"],
                "kN/m",
                hints=[r"Add $\lambda^2 AE/L$ for the three bars."],
                slips=[Slip(too_stiff["u_1", "u_1"], one_length)],
            ),
            Part(
                "K_uv",
                "The entry in row $u_1$ and column $v_1$",
                K["u_1", "v_1"],
                "kN/m",
                hints=[r"Only the diagonal has both $\lambda$ and $\mu$."],
                slips=[
                    Slip(-K["u_1", "v_1"], r"Bar 13 slopes up to the left, so $\lambda\mu$ is negative."),
                    Slip(too_stiff["u_1", "v_1"], one_length),
                ],
            ),
            Part(
                "v_1",
                "$v_1$",
                1000 * result.displacements["v_1"],
                "mm",
                hints=[f"Solve the two free rows, with loads 0 and −{P} kN."],
                follows=lambda K_uu, K_uv: -1000 * P / (K["v_1", "v_1"] - K_uv**2 / K_uu),
            ),
            Part(
                "S_13",
                "Force in the diagonal, tension positive",
                result.force("13"),
                "kN",
                hints=[r"$S_{13} = (AE/L)\,[\lambda(u_3 - u_1) + \mu(v_3 - v_1)]$, with $\lambda, \mu$ from 1 to 3."],
                slips=[
                    Slip(
                        -result.force("13"),
                        r"Take the ends in the same order for $\lambda, \mu$ and for the displacements.",
                    )
                ],
            ),
        ],
        solution=lambda: result.steps(kN_m),
    )


@exercise(
    "a06-tie",
    "A cantilever with a tie",
    L=Range(2, 4, 1),
    angle=[25, 30, 35, 40],
    EI=Range(2000, 6000, 1000),
    AE=Range(4, 12, 2),
    P=Range(10, 30, 5),
)
def tie(L: int, angle: int, EI: int, AE: int, P: int) -> Problem:
    cosine, length = math.sin(angle * deg), L / math.cos(angle * deg)
    k = 1000 * AE / length * cosine**2
    beam = Beam(L, EI).clamp(0).force(L, -P)
    result = assemble(beam.spring(L, k)).solve()

    def sketch(ax: Axes) -> None:
        top = (0, L * math.tan(angle * deg))
        draw.scene(ax)
        draw.beam.model(ax, beam, kN_m, names=True, dimensions=True)
        draw.line(ax, [top, (L, 0)])
        draw.pin(ax, top, (-1, 0))
        draw.hinge(ax, [top, (L, 0)])
        draw.angle(ax, (L, 0), math.pi - angle * deg, math.pi, f"{angle}°", radius=48)

    def spring() -> Steps:
        work = Working("The tie as a spring", kN_m)
        work.given("L", L=L)
        work.given("F", AE=1000 * AE)
        work.given("deg", beta=angle * deg)
        work.step(r"The tie lies at $90° - \beta$ to the movement")
        work.let("l", "L/cos(beta)", "L")
        work.let("k", "AE/l*sin(beta)**2", "F/L")
        return work.done()

    return Problem(
        statement=f"The beam has $EI = {EI}$ kN·m² and does not shorten. The tie has $AE = {AE}$ MN. Take $v$ upwards "
        r"and $\theta$ **clockwise**.",
        sketch=sketch,
        size=(5.2, 3.4),
        alt="A cantilever with a tip load, held at its tip by a sloping tie from the wall above.",
        parts=[
            Part(
                "k",
                "Vertical stiffness that the tie adds at B",
                k,
                "kN/m",
                hints=["Use the tie's own length, and its angle to the vertical."],
                slips=[
                    Slip(k / cosine, "The cosine comes twice: once for the stretch, and once to resolve the force."),
                    Slip(k / cosine**2 - k, "Use the angle between the tie and the movement, which is vertical."),
                ],
            ),
            Part(
                "v_B",
                "$v_B$",
                1000 * result.displacements["v_B"],
                "mm",
                hints=[r"Keep the rows of $v_B$ and $\theta_B$, and add $k$ to the first diagonal entry."],
                follows=lambda k: -1000 * P / (3 * EI / L**3 + k),
            ),
            Part(
                "theta_B",
                r"$\theta_B$",
                result.displacements["theta_B"],
                "rad",
                hints=[r"No moment acts at B, so $6L\,v_B + 4L^2\theta_B = 0$."],
                slips=[Slip(-result.displacements["theta_B"], _ANTICLOCKWISE)],
                follows=lambda v_B: -1.5e-3 * v_B / L,
            ),
        ],
        solution=lambda: [spring(), result.steps(kN_m)],
    )


@exercise("a06-symmetry", "Half a stepped beam", n=[2, 3, 4, 5])
def symmetry(n: int) -> Problem:
    P, L, EI = sp.symbols("P L EI", positive=True)
    half = Beam(2 * L, EI).stiffness(0, L, n * EI).clamp(0).guide(2 * L).force(2 * L, -P / 2)
    result = assemble(half).solve()
    v, moment = result.displacements["v_C"], result.reactions["theta_A"]
    whole_load = "You kept the whole load on the half model. It carries $P/2$."

    def sketch(ax: Axes) -> None:
        beam = Beam(4, 1).stiffness(0, 1, n).stiffness(3, 4, n).clamp(0).clamp(4).force(2, -1)
        draw.scene(ax, (-0.5, 4.5), (-1, 1.2), equal=False)
        draw.beam.model(ax, beam, labels=["P"], dimensions=["L"] * 4)
        for x, text in ((0.5, f"{n}EI"), (1.5, "EI"), (2.5, "EI"), (3.5, f"{n}EI")):
            draw.label(ax, (x, 0), text, gap=7)
        for x, name in enumerate("ABC"):
            draw.label(ax, (x, 0), name, "below right", color=draw.MUTED, bold=True)

    def halved(value: Scalar) -> list[Slip]:
        return [Slip(2 * value, whole_load)]

    return Problem(
        statement="Use symmetry to solve this built-in beam with two elements. Answer in terms of $P$, $L$ and $EI$.",
        sketch=sketch,
        alt="A built-in beam, stiffer in its outer quarters, with a load at mid-span.",
        parts=[
            Part(
                "v_C",
                "$v_C$, upwards positive",
                v,
                hints=[
                    r"On the line of symmetry $\theta_C = 0$, and half the load acts.",
                    r"The unknowns are $v_B$, $\theta_B$ and $v_C$.",
                ],
                slips=halved(v),
            ),
            Part(
                "M_A",
                "Nodal moment at A, clockwise positive",
                moment,
                hints=[r"Multiply the row of $\theta_A$ by the displacements."],
                slips=[*halved(moment), Slip(-moment, _ANTICLOCKWISE)],
            ),
        ],
        solution=result.steps,
    )


@exercise(
    "a06-triangle",
    "Stiffness of a triangle",
    a=Range(40, 80, 10),
    b=Range(20, 50, 10),
    c=Range(10, 30, 10),
    t=[1.2, 1.6, 2, 2.5],
)
def triangle(a: int, b: int, c: int, t: float) -> Problem:
    nodes = [(0, 0), (a, 0), (c, b)]
    shape, thick = (TriangleElement(nodes, elasticity_matrix(70e3, 0.3, plane), t) for plane in ("stress", "strain"))

    def entry(name: str, other: str, hint: str) -> Part:
        value = shape.K["u_1", other] / 1000
        slips = [
            Slip(2 * value, "The area is half the base times the height."),
            Slip(thick.K["u_1", other] / 1000, "This uses the plane strain $[D]$. A thin sheet is in plane stress."),
        ]
        return Part(
            name, f"The entry of $[K]$ in row $u_1$ and column ${other}$", value, "kN/mm", hints=[hint], slips=slips
        )

    return Problem(
        statement=rf"A constant-strain triangle, with coordinates in mm, is cut from a sheet {t:g} mm thick, with "
        r"$E = 70$ GPa and $\nu = 0.3$.",
        sketch=lambda ax: _element_sketch(ax, shape),
        alt="A triangle with its three nodes numbered and their coordinates.",
        parts=[
            Part(
                "area",
                "Area",
                shape.area,
                "mm^2",
                hints=["Take side 12 as the base."],
                slips=[Slip(2 * shape.area, "You left out the ½.")],
            ),
            entry("K_11", "u_1", r"Column $u_1$ of $[B]$ is $(y_2 - y_3,\ 0,\ x_3 - x_2)$ over twice the area."),
            entry("K_12", "v_1", r"Column $v_1$ of $[B]$ is $(0,\ x_3 - x_2,\ y_2 - y_3)$ over twice the area."),
        ],
        solution=lambda: shape.steps(N_mm),
    )


@exercise(
    "a06-rectangle",
    "Stress in a rectangle",
    a=[0.4, 0.5, 0.8],
    b=[0.2, 0.25, 0.3],
    u_2=Range(0.1, 0.2, 0.05),
    u_3=Range(0.3, 0.5, 0.05),
    v_3=Range(0.1, 0.25, 0.05),
)
def rectangle(a: float, b: float, u_2: float, u_3: float, v_3: float) -> Problem:
    corners, moves = [(0, 0), (a, 0), (a, b), (0, b)], [(0, 0), (u_2, 0), (u_3, v_3), (0, 0.05)]
    state, thick = (
        RectangleElement([(1000 * x, 1000 * y) for x, y in corners], elasticity_matrix(70e3, 0.3, plane)).deform(moves)
        for plane in ("stress", "strain")
    )
    strain, D, corner = state.strain(), state.element.D, (1000 * a, 1000 * b)
    listed = ", ".join(f"({u:g}, {v:g})" for u, v in moves)
    return Problem(
        statement=f"This element's coordinates are in **metres**. Nodes 1 to 4 move by $(u, v) = {listed}$ "
        r"**mm**. It is in plane stress, with $E = 70$ GPa and $\nu = 0.3$.",
        sketch=lambda ax: _element_sketch(ax, RectangleElement(corners, D)),
        alt="A rectangle with its four nodes numbered and their coordinates.",
        parts=[
            Part(
                "eps_x",
                r"$\varepsilon_x$ at the centre",
                1e6 * strain.eps_x,
                "microstrain",
                hints=["At the centre it is the mean of the strains in the top and bottom edges."],
                slips=[Slip(1e9 * strain.eps_x, "You divided millimetres by metres.")],
            ),
            Part(
                "sigma_x",
                r"$\sigma_x$ at the centre",
                state.stress().sigma_x,
                "MPa",
                hints=[r"Find $\varepsilon_y$ too. Then $\sigma_x = E(\varepsilon_x + \nu\varepsilon_y)/(1 - \nu^2)$."],
                slips=[Slip(thick.stress().sigma_x, "This uses the plane strain $[D]$.")],
                follows=lambda eps_x: D[0, 0] * eps_x * 1e-6 + D[0, 1] * strain.eps_y,
            ),
            Part(
                "sigma_x_3",
                r"$\sigma_x$ at node 3",
                state.stress(*corner).sigma_x,
                "MPa",
                hints=["At a corner, each direct strain is that of the edge running that way."],
                slips=[
                    Slip(state.stress().sigma_x, "This is the value at the centre. In a rectangle the strains vary.")
                ],
            ),
        ],
        solution=lambda: [state.steps(N_mm), state.steps(N_mm, at=corner)],
    )
