"""Exercises for a01, basic elasticity."""

import math

import sympy as sp
from matplotlib.axes import Axes

from mechlib import CompoundBar, Isotropic, N_mm, PlaneStress, Rosette, deg, draw
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_DIRECTION = r"Direction of $\sigma_I$, anticlockwise from $x$"


def _element(ax: Axes, state: PlaneStress) -> None:
    draw.scene(ax)
    draw.stress.element(ax, state)
    draw.axes(ax, (-3.6, -1.8))


def _direction_slips(theta: float) -> list[Slip]:
    return [
        Slip(2 * theta, r"This is $2\theta$, the angle on the circle. Halve it."),
        Slip(theta + 90, r"This is the direction of $\sigma_{II}$. The arctangent cannot tell the two apart: add 90°."),
    ]


@exercise(
    "a01-principal",
    "Principal stresses",
    sigma_x=Range(-90, -20, 10),
    sigma_y=Range(30, 120, 10),
    tau_xy=Range(20, 60, 5),
    where=lambda sigma_x, sigma_y: sigma_x + sigma_y != 0,
)
def principal(sigma_x: int, sigma_y: int, tau_xy: int) -> Problem:
    state = PlaneStress(sigma_x, sigma_y, tau_xy)
    unsigned = PlaneStress(-sigma_x, sigma_y, tau_xy)
    as_tension = r"This is what you get with the compression entered as positive. Here $\sigma_x$ is negative."
    return Problem(
        statement=rf"A point in a spar web carries a compression of {-sigma_x} MPa along $x$, a tension of "
        rf"{sigma_y} MPa along $y$, and a shear stress $\tau_{{xy}} = {tau_xy}$ MPa.",
        sketch=lambda ax: _element(ax, state),
        alt="An element with compression along x, tension along y and positive shear.",
        parts=[
            Part(
                "tau_max",
                r"Greatest in-plane shear stress, $\tau_{\max}$",
                state.tau_max,
                "MPa",
                hints=[
                    "It is the radius of Mohr's circle.",
                    r"$R = \frac12\sqrt{(\sigma_x - \sigma_y)^2 + 4\tau_{xy}^2}$.",
                ],
                slips=[
                    Slip(2 * state.tau_max, r"This is $\sigma_I - \sigma_{II}$, the diameter. Halve it."),
                    Slip(PlaneStress(sigma_x, sigma_y, tau_xy / 2).tau_max, "The 4 under the root is missing."),
                    Slip(unsigned.tau_max, as_tension),
                ],
            ),
            Part(
                "sigma_1",
                r"Greater principal stress, $\sigma_I$",
                state.sigma_1,
                "MPa",
                hints=["Find the centre of the circle, then go one radius to the right."],
                slips=[Slip(unsigned.sigma_1, as_tension)],
                follows=lambda tau_max: state.tensor.centre + tau_max,
            ),
            Part(
                "theta_1",
                _DIRECTION,
                state.theta_1 / deg,
                "deg",
                period=180,
                hints=[
                    r"$\tan 2\theta = 2\tau_{xy}/(\sigma_x - \sigma_y)$ has two roots, 90° apart.",
                    r"$\sigma_I$ lies nearer to the axis with the greater direct stress.",
                ],
                slips=_direction_slips(state.theta_1 / deg),
            ),
        ],
        solution=lambda: state.steps(N_mm, roman=True),
    )


def _shaft_sketch(ax: Axes, diameter: int) -> None:
    draw.scene(ax)
    draw.rectangle(ax, (0, -0.6), (5, 0.6))
    draw.ground(ax, (0, 0.9), (0, -0.9))
    draw.couple(ax, (4.5, 0), -1, "M", radius=22, facing=(0, 1))
    draw.force(ax, (5, 0), (1, 0), "T", pull=True, heads=2, length=60)
    draw.dot(ax, (2.5, 0.6), "A", "above")
    draw.dimension(ax, (1, -0.6), (1, 0.6), f"{diameter} mm", -1)


@exercise(
    "a01-shaft", "A shaft in bending and torsion", d=Range(50, 70, 5), M=Range(600, 1500, 100), T=Range(800, 2000, 100)
)
def shaft(d: int, M: int, T: int) -> Problem:
    state = PlaneStress.on_shaft(d, moment=M * 1e3, torque=T * 1e3)

    def surface_stresses() -> Steps:
        work = Working("Stresses at A", N_mm)
        work.given("L", d=d)
        work.given("F*L", M=M * 1e3, T=T * 1e3)
        work.step("Section constants")
        work.let("I", "pi*d**4/64", "L^4")
        work.let("J", "2*I", "L^4")
        work.step("Bending and shear stress at the surface")
        work.let("sigma_x", "M*(d/2)/I", "F/L^2")
        work.let("tau_xy", "T*(d/2)/J", "F/L^2")
        return work.done()

    return Problem(
        statement=f"A solid shaft of {d} mm diameter carries a bending moment of {M} N·m and a torque of {T} N·m. "
        "Point A is on the surface, where the bending tension is greatest.",
        sketch=lambda ax: _shaft_sketch(ax, d),
        alt="A built-in shaft with a moment and a torque at its free end, and point A on top.",
        parts=[
            Part(
                "sigma_x",
                "Bending stress at A",
                state.sigma_x,
                "MPa",
                hints=[r"$\sigma = My/I$ with $I = \pi d^4/64$. Put $M$ in N·mm."],
                slips=[Slip(state.sigma_x / 2, "This uses the polar moment $J$. Bending needs $I = J/2$.")],
            ),
            Part(
                "tau_xy",
                "Size of the shear stress at A",
                state.tau_xy,
                "MPa",
                size_only=True,
                hints=[r"$\tau = Tr/J$ with $J = \pi d^4/32$."],
                slips=[Slip(2 * state.tau_xy, "This uses $I$. Torsion needs the polar moment, $J = 2I$.")],
            ),
            Part(
                "sigma_1",
                r"Greater principal stress at A, $\sigma_I$",
                state.sigma_1,
                "MPa",
                hints=[r"Nothing acts round the shaft, so $\sigma_y = 0$."],
                slips=[
                    Slip(state.sigma_x + state.tau_xy, "Direct and shear stress do not simply add. Use the circle.")
                ],
                follows=lambda sigma_x, tau_xy: PlaneStress(sigma_x, 0, tau_xy).sigma_1,
            ),
        ],
        solution=lambda: surface_stresses() + state.steps(N_mm, roman=True),
    )


def _compound_sketch(ax: Axes) -> None:
    draw.scene(ax)
    draw.rectangle(ax, (0, -0.45), (6, 0.45))
    for side in (-1, 1):
        draw.rectangle(ax, (0, 0.6 * side), (6, side), fill=draw.tint(draw.HIGHLIGHT))
    for x, outwards in ((0, -1), (6, 1)):
        draw.rectangle(ax, (x, -1.3), (x + 0.25 * outwards, 1.3), fill=draw.MUTED)
        draw.force(ax, (x + 0.25 * outwards, 0), (-outwards, 0), "P")
    draw.label(ax, (3, 0), "steel rod", "centre")
    draw.label(ax, (3, 1), "aluminium tube")


@exercise(
    "a01-compound-bar",
    "A compound bar, squeezed and then cooled",
    rod=Range(600, 1200, 100),
    tube=Range(1400, 2400, 200),
    P=Range(80, 160, 10),
    cooling=Range(60, 90, 10),
)
def compound_bar(rod: int, tube: int, P: int, cooling: int) -> Problem:
    bar = CompoundBar().part("rod", area=rod, E=210e3, alpha=12e-6).part("tube", area=tube, E=70e3, alpha=23e-6)
    loaded = bar.solve(force=-P * 1e3)
    cooled = bar.solve(strain=loaded.strain, dT=-cooling)
    added = cooled.stress("tube") - loaded.stress("tube")
    by_area = Slip(-P * 1e3 / (rod + tube), "This shares the load by area alone. Equal strains share it as $AE$.")
    return Problem(
        statement=rf"A steel rod ({rod} mm², $E = 210$ GPa, $\alpha = 12\times10^{{-6}}$/K) lies inside an aluminium "
        rf"tube ({tube} mm², $E = 70$ GPa, $\alpha = 23\times10^{{-6}}$/K). Both are fixed to rigid plates, which "
        f"squeeze them with $P = {P}$ kN. The plates are then locked in place and everything cools by {cooling} K. "
        "Tension is positive.",
        sketch=_compound_sketch,
        alt="A rod inside a tube, squeezed between two plates.",
        parts=[
            Part(
                "rod",
                "Stress in the rod before cooling",
                loaded.stress("rod"),
                "MPa",
                hints=["Both parts shorten by the same amount.", r"$\varepsilon = -P/\sum A_iE_i$."],
                slips=[by_area],
            ),
            Part(
                "tube",
                "Stress in the tube before cooling",
                loaded.stress("tube"),
                "MPa",
                hints=["The same strain, with a third of the modulus."],
                slips=[by_area],
                follows=lambda rod: rod / 3,
            ),
            Part(
                "cooled",
                "Stress in the tube after cooling",
                cooled.stress("tube"),
                "MPa",
                hints=[
                    "The length is fixed, so the rod now has no effect on the tube.",
                    r"Add $E\alpha|\Delta T|$.",
                ],
                slips=[
                    Slip(added, "This is the change alone. The earlier compression is still there."),
                    Slip(loaded.stress("tube") - added, "A bar that is kept from shrinking is pulled, not squeezed."),
                ],
                follows=lambda tube: tube + added,
            ),
        ],
        solution=lambda: [loaded.steps(N_mm), "After cooling, at the same strain:", cooled.steps(N_mm)],
    )


@exercise(
    "a01-two-loadings",
    "Two loadings on different axes",
    first=Range(40, 100, 10),
    second=Range(30, 90, 10),
    angle=[25, 30, 35, 55, 60, 65],
)
def two_loadings(first: int, second: int, angle: int) -> Problem:
    slanted = PlaneStress.on_axes(angle * deg, sigma_x=second)
    total = PlaneStress(first) + slanted

    def sketch(left: Axes, right: Axes) -> None:
        for ax, state, turn, title in ((left, PlaneStress(first), 0, "first"), (right, slanted, angle * deg, "second")):
            draw.scene(ax, (-3, 3), (-2.6, 2.9), title=title)
            draw.stress.element(ax, state, turn, limit=100, names=("", "", ""))
        draw.label(left, (1.9, 0), str(first), color=draw.TENSION)
        draw.label(
            right, (2 * math.cos(angle * deg), 2 * math.sin(angle * deg)), str(second), "right", color=draw.TENSION
        )
        draw.endless(right, (0, 0), (1, 0))
        draw.angle(right, (0, 0), 0, angle * deg, f"{angle}°", radius=16)

    def common_axes() -> Steps:
        work = Working("Adding the loadings", N_mm)
        work.given("F/L^2", s_1=first, s_2=second)
        work.given("deg", beta=angle * deg)
        work.step("Put both on the x and y axes", "Only components on the same axes can be added.")
        work.let("sigma_x", "s_1 + s_2*cos(beta)**2", "F/L^2")
        work.let("sigma_y", "s_2*sin(beta)**2", "F/L^2")
        work.let("tau_xy", "s_2*sin(beta)*cos(beta)", "F/L^2")
        return work.done()

    return Problem(
        statement=f"One loading gives a sheet a tension of {first} MPa along $x$. A second gives a pure tension of "
        f"{second} MPa along a line at {angle}° anticlockwise from $x$. Both now act together.",
        sketch=sketch,
        panels=2,
        alt="Two elements in pure tension, the second turned anticlockwise.",
        parts=[
            Part(
                "tau_xy",
                r"Combined $\tau_{xy}$",
                total.tau_xy,
                "MPa",
                hints=[
                    "Find the components of the second loading on the $x$ and $y$ axes.",
                    "That is a turn backwards.",
                ],
                slips=[
                    Slip(second * math.sin(angle * deg), "Stress is not a vector: the area of the face changes too.")
                ],
            ),
            Part(
                "sigma_1",
                r"Combined $\sigma_I$",
                total.sigma_1,
                "MPa",
                hints=["Add the three components, and only then draw the circle."],
                slips=[Slip(first + second, "Principal stresses add only if they share their directions.")],
                follows=lambda tau_xy: PlaneStress(total.sigma_x, total.sigma_y, tau_xy).sigma_1,
            ),
        ],
        solution=lambda: common_axes() + total.steps(N_mm, roman=True),
    )


@exercise(
    "a01-rosette",
    "From rosette to stress",
    a=Range(400, 800, 50),
    b=Range(450, 900, 50),
    c=Range(-350, -100, 50),
)
def rosette(a: int, b: int, c: int) -> Problem:
    gauges, alloy = Rosette([a * 1e-6, b * 1e-6, c * 1e-6]), Isotropic(70e3, 0.33)
    strain = gauges.strain
    stress, half_shear = alloy.stress(strain), strain.gamma_xy / 2

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.stress.rosette(ax, gauges)
        draw.axes(ax, (-0.8, 0))

    def major(shear: float) -> float:
        return PlaneStress(a, c, shear).sigma_1

    return Problem(
        statement=rf"Gauges $a$, $b$ and $c$ lie at 0°, 45° and 90° to $x$ on an aluminium skin ($E = 70$ GPa, "
        rf"$\nu = 0.33$). They read ${a}$, ${b}$ and ${c}$ microstrain.",
        sketch=sketch,
        alt="Three gauges at 0, 45 and 90 degrees.",
        parts=[
            Part(
                "gamma_xy",
                r"Shear strain, $\gamma_{xy}$",
                strain.gamma_xy * 1e6,
                "microstrain",
                hints=[r"Gauge $b$ reads $\frac12(\varepsilon_x + \varepsilon_y + \gamma_{xy})$."],
                slips=[
                    Slip(b, "Gauge $b$ reads a direct strain at 45°, not the shear strain."),
                    Slip(half_shear * 1e6, r"This is $\gamma/2$, the height on the circle. Double it."),
                ],
            ),
            Part(
                "eps_1",
                r"Greater principal strain, $\varepsilon_I$",
                strain.eps_1 * 1e6,
                "microstrain",
                hints=[
                    r"Draw the circle through $(\varepsilon_a, \gamma_{xy}/2)$ and $(\varepsilon_c, -\gamma_{xy}/2)$."
                ],
                slips=[Slip(major(2e6 * half_shear), r"The strain circle is drawn with $\gamma/2$, not $\gamma$.")],
                follows=lambda gamma_xy: major(gamma_xy / 2),
            ),
            Part(
                "sigma_1",
                r"Greater principal stress, $\sigma_I$",
                stress.sigma_1,
                "MPa",
                hints=[r"You need $\varepsilon_{II}$ too. The two add up to $\varepsilon_a + \varepsilon_c$."],
                slips=[
                    Slip(
                        alloy.E * strain.eps_1,
                        r"$\sigma = E\varepsilon$ holds only with no stress across. Include $\nu$.",
                    ),
                    Slip(stress.sigma_1 * (1 - alloy.nu**2), r"The divisor $1 - \nu^2$ is missing."),
                ],
                follows=lambda eps_1: 0.07 * (eps_1 + alloy.nu * (a + c - eps_1)) / (1 - alloy.nu**2),
            ),
            Part(
                "theta_1",
                _DIRECTION,
                strain.theta_1 / deg,
                "deg",
                period=180,
                hints=[r"Stress and strain share it: $\tan 2\theta = \gamma_{xy}/(\varepsilon_x - \varepsilon_y)$."],
                slips=[
                    *_direction_slips(strain.theta_1 / deg),
                    Slip(
                        -strain.theta_1 / deg,
                        "This is the book's angle, from the principal axis to gauge $a$. Reverse it.",
                    ),
                ],
            ),
        ],
        solution=lambda: gauges.steps(N_mm, material=alloy, roman=True),
    )


@exercise("a01-held-sheet", "A sheet that cannot widen", k=[1, 2, 3, 4])
def held_sheet(k: int) -> Problem:
    p, E, nu = sp.symbols("p E nu", positive=True)
    across = sp.Symbol("sigma_y")
    strain = Isotropic(E, nu).strain(PlaneStress(-k * p, across).in_3d())
    held = dict([sp.solve_linear(strain.eps_y, symbols=[across])])
    load = sp.latex(k * p)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.rectangle(ax, (0, 0), (4, 2))
        draw.ground(ax, (0, 0), (4, 0))
        draw.ground(ax, (4, 2), (0, 2))
        for x, inwards in ((0, 1), (4, -1)):
            draw.distributed(ax, (x, 0.1), (x, 1.9), text=str(k * p).replace("*", ""), direction=(inwards, 0))
        draw.axes(ax, (1.6, 0.5))

    def solution() -> Steps:
        work = Working("A sheet between walls")
        work.given(sigma_x=-k * p, E=E, nu=nu)
        work.step("The walls allow no strain across", r"$\varepsilon_y = (\sigma_y - \nu\sigma_x)/E = 0$.")
        work.let("sigma_y", "nu*sigma_x")
        work.step("Strain along the load")
        work.let("eps_x", "(sigma_x - nu*sigma_y)/E")
        return work.done()

    return Problem(
        statement=rf"A thin sheet fits between two rigid, smooth walls, and is free through its thickness. A pressure "
        rf"${load}$ acts on its ends. Answer in terms of $p$, $E$ and $\nu$ (type `nu`), with tension positive.",
        sketch=sketch,
        alt="A sheet between two walls, with pressure on its ends.",
        parts=[
            Part(
                "sigma_y",
                r"Stress from the walls, $\sigma_y$",
                held[across],
                hints=[r"Write Hooke's law for $\varepsilon_y$ and set it to zero."],
            ),
            Part(
                "eps_x",
                r"Strain along the load, $\varepsilon_x$",
                sp.factor(strain.eps_x.subs(held)),
                hints=[r"Both stresses contribute to $\varepsilon_x$."],
                slips=[Slip(-k * p / E, r"This is for a sheet with free sides. The walls add $-\nu\sigma_y/E$.")],
                follows=lambda sigma_y: strain.eps_x.subs(across, sigma_y),
            ),
        ],
        solution=solution,
    )
