"""Exercises for m06, torsion."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, deg, draw, kN_m
from mechlib.books.mechanics import Shaft, ThinWalled
from mechlib.books.mechanics.bars import ShaftResult
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_RADIANS = r"This is in radians. Multiply by $180/\pi$."
_POLAR = "This is the polar moment. It serves as $I_t$ for circles only; any other shape warps and is less stiff."


def _shaft_sketch(ax: Axes, shaft: Shaft, labels: list[str], dimensions: list[str]) -> None:
    draw.scene(ax, (-0.1 * shaft.length, 1.2 * shaft.length), (-5.5, 3.5), equal=False)
    draw.bar.model(ax, shaft, labels=labels, names=True, dimensions=dimensions)


def _section_sketch(ax: Axes, section: ThinWalled, texts: dict[tuple[int, int], str]) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section, names=False)
    draw.thin.sizes(ax, section, texts)


@exercise(
    "m06-rubber-block",
    "A rubber block in shear",
    side=[200, 250, 300],
    h=Range(30, 60, 10),
    F=Range(6, 14, 1),
    G=[0.8, 1.2],
)
def rubber_block(side: int, h: int, F: int, G: float) -> Problem:
    work = Working("A block in simple shear", N_mm)
    work.given("L", b=side, h=h)
    work.given("F", F=F * 1e3)
    work.given("F/L^2", G=G)
    work.step("The force acts along the top face")
    tau = work.let("tau", "F/b**2", "F/L^2")
    work.step("Strain, then slip")
    gamma = work.let("gamma", "tau/G")
    slip = work.let("u", "gamma*h", "L")

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.rectangle(ax, (0, 0), (4, 1.2))
        draw.rectangle(ax, (0, 1.2), (4, 1.35), fill=draw.MUTED)
        draw.ground(ax, (-0.3, 0), (4.3, 0))
        draw.force(ax, (4, 1.28), (1, 0), f"{F} kN", pull=True)
        draw.dimension(ax, (0, 0), (0, 1.2), f"{h} mm", 24)
        draw.dimension(ax, (0, 0), (4, 0), f"{side} mm", -20)

    return Problem(
        statement=f"A rubber bearing ($G = {G}$ MPa) is {side} mm square in plan and {h} mm high. It is bonded to the "
        f"ground and to a plate, which is pulled sideways with {F} kN.",
        sketch=sketch,
        alt="A block between the ground and a plate that is pulled sideways.",
        size=(5.2, 2.2),
        parts=[
            Part(
                "gamma",
                r"Shear strain, $\gamma$",
                gamma,
                "",
                hints=[r"Find $\tau$ on the bonded face, then use $\tau = G\gamma$."],
                slips=[Slip(tau * side / h / G, "This uses the side face. The force is spread over the plan area.")],
            ),
            Part(
                "u",
                "Slip of the plate",
                slip,
                "mm",
                hints=[r"The upright edges lean by $\gamma$."],
                slips=[Slip(gamma * side, "The edge that leans is the height of the block, not its width.")],
                follows=lambda gamma: gamma * h,
            ),
        ],
        solution=work.done,
    )


@exercise(
    "m06-hollow-shaft",
    "A hollow shaft",
    d=Range(60, 80, 5),
    bore=Range(30, 50, 5),
    T=Range(2, 3.5, 0.25),
    l=[1.5, 2, 2.5],
)
def hollow_shaft(d: int, bore: int, T: float, l: float) -> Problem:
    shaft = Shaft(l * 1e3, G=80e3, diameter=d, bore=bore).clamp(0).torque(l * 1e3, T * 1e6)
    result = shaft.solve()
    tau, twist = result.tau(0), result.twist() / deg
    as_radius, bending = "This takes the diameters for radii.", "This uses the bending $I$. Torsion needs $I_p = 2I$."
    return Problem(
        statement=f"A steel shaft ($G = 80$ GPa), {l:g} m long, has a diameter of {d} mm and a bore of {bore} mm. "
        f"It carries a torque of {T:g} kN·m.",
        sketch=lambda ax: _shaft_sketch(ax, shaft, [f"{T:g} kN·m"], [f"{l:g} m"]),
        alt="A hollow shaft, fixed at one end, with a torque at the other.",
        size=(5.2, 2),
        parts=[
            Part(
                "tau",
                "Greatest shear stress",
                tau,
                "MPa",
                hints=[r"$I_p = \frac\pi2(R_e^4 - R_i^4)$.", r"$\tau = M_t r/I_p$ is greatest on the outside."],
                slips=[Slip(tau / 8, as_radius), Slip(2 * tau, bending)],
            ),
            Part(
                "tau_i",
                "Shear stress at the bore",
                result.stress_at(0, bore / 2),
                "MPa",
                hints=["The stress is proportional to the radius."],
                follows=lambda tau: tau * bore / d,
            ),
            Part(
                "twist",
                "Twist from end to end",
                twist,
                "deg",
                hints=[r"$M_t\,l/GI_p$ is in radians."],
                slips=[Slip(twist * deg, _RADIANS), Slip(2 * twist, bending), Slip(twist / 16, as_radius)],
                follows=lambda tau: twist * tau / result.tau(0),
            ),
        ],
        solution=lambda: [result.steps(N_mm), f"At the bore the stress is ${bore}/{d}$ of that on the outside."],
    )


@exercise(
    "m06-two-torques",
    "A shaft with two torques",
    T_B=Range(1800, 2600, 100),
    T_C=Range(400, 800, 100),
    first=[1, 1.2, 1.4],
    second=[0.5, 0.6, 0.8],
)
def two_torques(T_B: int, T_C: int, first: float, second: float) -> Problem:
    at_B, length = first * 1e3, (first + second) * 1e3
    shaft = Shaft(length, G=80e3, diameter=50).clamp(0).torque(at_B, T_B * 1e3).torque(length, -T_C * 1e3)
    result = shaft.solve()
    in_AB, in_BC = result.twist(0, at_B) / deg, result.twist(at_B, length) / deg
    per_torque = in_AB / (T_B - T_C)
    applied = "This uses the torque applied at B. AB carries the sum of all torques beyond the cut."
    return Problem(
        statement=f"A solid steel shaft ($G = 80$ GPa) of 50 mm diameter is fixed at A. "
        f"Torques of $+{T_B}$ N·m at B and "
        f"$-{T_C}$ N·m at C act about $+x$, which points from A to C.",
        sketch=lambda ax: _shaft_sketch(ax, shaft, [f"{T_B} N·m", f"{T_C} N·m"], [f"{first:g} m", f"{second:g} m"]),
        alt="A shaft with opposite torques at B and C.",
        size=(5.2, 2),
        parts=[
            Part(
                "M_t",
                "$M_t$ in AB",
                result.M_t(0) / 1e3,
                "N*m",
                hints=["Treat the double arrows as you would forces on a bar."],
                slips=[Slip(T_B, applied), Slip(T_B + T_C, "The two torques act opposite ways.")],
            ),
            Part(
                "phi_C",
                "Rotation of C about $+x$",
                result.phi_x(length) / deg,
                "deg",
                hints=[r"Find $M_t\,l/GI_p$ for each field, and add them with their signs."],
                slips=[
                    Slip(in_AB - in_BC, "BC twists the other way from AB. Add the twists with their signs."),
                    Slip(per_torque * T_B + in_BC, applied),
                    Slip(result.phi_x(length), _RADIANS),
                ],
                follows=lambda M_t: per_torque * M_t + in_BC,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("m06-capacity", "What a shaft can carry", d=Range(40, 120, 10), tau=Range(50, 80, 10), rate=[0.5, 1, 2.5, 3])
def capacity(d: int, tau: int, rate: float) -> Problem:
    shaft = Shaft(1000, G=80e3, diameter=d).clamp(0).torque(1000, 1e6)
    result, chi = shaft.solve(), rate * deg / 1e3
    by_stress, by_twist = result.load_factor(stress=tau), result.load_factor(twist_rate=chi)

    def solution() -> Steps:
        work = Working("Torque capacity", N_mm)
        work.given("L", R=d / 2)
        work.given("F/L^2", G=80e3, tau=tau)
        work.step("Polar moment, and the allowed twist in radians per millimetre")
        work.let("I_p", "pi*R**4/2", "L^4")
        work.let("chi", f"{rate}*pi/180/1000", "rad/L")
        work.step("Each limit allows a torque, and the smaller governs")
        work.let("M_stress", "tau*I_p/R", "F*L")
        work.let("M_twist", "G*I_p*chi", "F*L")
        work.let("M_t", "min(M_stress, M_twist)", "F*L")
        return work.done()

    return Problem(
        statement=f"In a solid steel shaft ($G = 80$ GPa) of {d} mm diameter, the shear stress may reach {tau} MPa and "
        f"the twist {rate:g}° per metre.",
        sketch=lambda ax: _shaft_sketch(ax, shaft, ["M_t"], ["l"]),
        alt="A solid shaft with a torque at its end.",
        size=(5.2, 2),
        parts=[
            Part(
                "by_stress",
                "Torque at which the stress limit is reached",
                by_stress,
                "kN*m",
                hints=[r"$M_t = \tau I_p/R$."],
                slips=[Slip(8 * by_stress, "This takes the diameter for the radius.")],
            ),
            Part(
                "M_t",
                "Greatest torque allowed",
                result.load_factor(stress=tau, twist_rate=chi),
                "kN*m",
                hints=[r"The twist limit gives $M_t = GI_p\chi$, with $\chi$ in rad/mm.", "Both limits must hold."],
                slips=[Slip(max(by_stress, by_twist), "This breaks the other limit. The smaller torque governs.")],
            ),
        ],
        solution=solution,
    )


@exercise("m06-stepped-shaft", "A stepped shaft, in symbols", n=[2, 3, 4, 5], k=[1, 2, 3])
def stepped_shaft(n: int, k: int) -> Problem:
    T, l, G, R = sp.symbols("T l G R", positive=True)

    def solved(at_B: sp.Expr) -> ShaftResult:
        shaft = Shaft.stepped([k * l, l], G=G, diameter=[4 * R, 2 * R]).clamp(0)
        return shaft.torque(k * l, at_B).torque((k + 1) * l, T).solve()

    result, end = solved(n * T), (k + 1) * l
    drawn = Shaft.stepped([k, 1], G=1, diameter=[2, 1]).clamp(0).torque(k, n).torque(k + 1, 1)
    return Problem(
        statement=f"A solid shaft of shear modulus $G$ has a radius $2R$ in AB and $R$ in BC. "
        f"Torques ${n}T$ at B and $T$ "
        "at C act the same way.",
        sketch=lambda ax: _shaft_sketch(ax, drawn, [f"{n}T", "T"], [f"{k}l".removeprefix("1"), "l"]),
        alt="A shaft that steps down to half its radius, with torques at the step and the end.",
        size=(5.2, 2),
        parts=[
            Part(
                "phi_C",
                "Rotation of C, in terms of $T$, $l$, $G$ and $R$",
                result.phi_x(end),
                hints=["Twice the radius gives sixteen times the polar moment.", "Add the twists of AB and BC."],
                slips=[
                    Slip(solved((n - 1) * T).phi_x(end), "AB carries the torque at C as well as that at B."),
                    Slip(result.twist(k * l, end), "This is the twist of BC alone. B turns too."),
                ],
            )
        ],
        solution=result.steps,
    )


@exercise(
    "m06-closed-box",
    "A closed box",
    b=Range(160, 240, 20),
    h=Range(80, 140, 20),
    t_f=[8, 10, 12],
    t_w=[4, 5, 6],
    T=Range(6, 12, 1),
)
def closed_box(b: int, h: int, t_f: int, t_w: int, T: int) -> Problem:
    box = ThinWalled.box(b, h, t_f, web_thickness=t_w)
    result, outside = box.twist(T * 1e6), ThinWalled.box(b + t_w, h + t_f, t_f, web_thickness=t_w)
    too_large = "This uses the outside dimensions. $A_m$ lies within the centre line."
    return Problem(
        statement=f"A box measures {b} × {h} mm between centre lines. "
        f"Its flanges are {t_f} mm thick and its webs {t_w} mm. "
        f"It carries a torque of {T} kN·m.",
        sketch=lambda ax: _section_sketch(ax, box, {(1, 2): f"{b} × {t_f}", (2, 3): f"{h} × {t_w}"}),
        alt="A rectangular box with thick flanges and thin webs.",
        parts=[
            Part(
                "tau",
                "Greatest shear stress",
                result.tau_max,
                "MPa",
                hints=["The shear flow is the same in every wall.", r"$\tau = M_t/(2A_mt)$."],
                slips=[
                    Slip(
                        result.peak_stress(1, 2).value, "This is in the flanges. In a cell the thinnest wall governs."
                    ),
                    Slip(2 * result.tau_max, "The 2 in $2A_mt$ is missing."),
                    Slip(
                        result.tau_max * b * h / box.A,
                        "This uses the area of the material. $A_m$ is the area enclosed.",
                    ),
                    Slip(outside.twist(T * 1e6).tau_max, too_large),
                ],
            ),
            Part(
                "I_t",
                "Torsion constant, $I_t$",
                box.I_t,
                "mm^4",
                hints=[r"$I_t = 4A_m^2/\sum(\text{length}/t)$, over all four walls."],
                slips=[Slip(box.I_yy + box.I_zz, _POLAR), Slip(outside.I_t, too_large)],
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "m06-open-section",
    "An I-section",
    b=Range(100, 160, 20),
    h=Range(200, 300, 20),
    t_f=[12, 14, 15],
    t_w=[7, 8, 9],
    T=Range(400, 800, 50),
)
def open_section(b: int, h: int, t_f: int, t_w: int, T: int) -> Problem:
    beam = ThinWalled.i_section(b, h, t_f, web_thickness=t_w)
    result = beam.twist(T * 1e3)
    return Problem(
        statement=f"An I-section has flanges of {b} × {t_f} mm and a web of {h} × {t_w} mm, measured along "
        f"centre lines. It carries a torque of {T} N·m, and is free to warp.",
        sketch=lambda ax: _section_sketch(ax, beam, {(1, 2): f"whole flange {b} × {t_f}", (2, 5): f"{h} × {t_w}"}),
        alt="An I-section with flanges thicker than its web.",
        parts=[
            Part(
                "I_t",
                "Torsion constant, $I_t$",
                beam.I_t,
                "mm^4",
                hints=[r"Add $\frac13ht^3$ for the three strips."],
                slips=[Slip(beam.I_yy + beam.I_zz, _POLAR), Slip(beam.I_t / 4, "A strip has $ht^3/3$, not $ht^3/12$.")],
            ),
            Part(
                "tau",
                "Greatest shear stress",
                result.tau_max,
                "MPa",
                hints=[r"On the faces of a wall, $\tau = M_t\,t/I_t$."],
                slips=[
                    Slip(result.tau_max / 2, r"This is $M_t(t/2)/I_t$. In a strip the peak is twice that."),
                    Slip(result.peak_stress(2, 5).value, "This is in the web. Here the thickest wall governs."),
                ],
                follows=lambda I_t: T * 1e3 * t_f / I_t,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("m06-slit-box", "What a slit costs", n=[1, 2, 3, 4])
def slit_box(n: int) -> Problem:
    a, t, M_t = sp.symbols("a t M_t", positive=True)
    closed = ThinWalled.box(n * a, a, t)
    opened, width = closed.slit(3, 4), sp.latex(n * a)
    stresses = opened.twist(M_t).tau_max / closed.twist(M_t).tau_max
    texts = {(1, 2): f"{n}a × t".removeprefix("1"), (2, 3): "a × t"}
    return Problem(
        statement=f"A box ${width}$ wide and $a$ high has walls of thickness $t$. "
        "It is then slit along its length. Answer "
        "in terms of $a$ and $t$.",
        sketch=lambda ax: _section_sketch(ax, ThinWalled.box(n, 1, 0.05).slit(3, 4), texts),
        alt="A box with a slit in its bottom wall.",
        parts=[
            Part(
                "stiffness",
                "$I_t$ of the closed box over that of the slit one",
                sp.factor(closed.I_t / opened.I_t),
                hints=["The slit box is one strip, as long as the perimeter."],
            ),
            Part(
                "stress",
                "Greatest stress in the slit box over that in the closed one, under the same torque",
                sp.factor(stresses),
                hints=[r"Compare $M_t\,t/I_t$ with $M_t/(2A_mt)$."],
                slips=[Slip(stresses / 2, "A 2 is lost: the open peak is $M_t\\,t/I_t$, and the cell has $2A_mt$.")],
            ),
        ],
        solution=lambda: ["Closed:", closed.twist(M_t).steps(), "Slit:", opened.twist(M_t).steps()],
    )


@exercise(
    "m06-sunken-bearing",
    "A sunken bearing",
    b=[3, 3.5, 4, 4.5],
    h=[1.5, 1.8, 2],
    span=Range(30, 50, 5),
    sinks=Range(6, 14, 2),
)
def sunken_bearing(b: float, h: float, span: int, sinks: int) -> Problem:
    deck = ThinWalled.box(b, h, 0.2, web_thickness=0.35)
    girder = Shaft(span, G=13e6, section=deck).clamp(0).clamp(span, rotation=sinks / 1e3 / b).solve()
    M_t = girder.M_t(0)

    def sketch(ax: Axes) -> None:
        _section_sketch(ax, deck, {(1, 2): f"{b:g} × 0.2 m", (2, 3): f"{h:g} × 0.35 m"})
        for side in (1, -1):
            draw.pin(ax, (side * b / 2, h / 2), (0, 1))
        draw.label(ax, (-b / 2, h / 2), f"sinks {sinks} mm", "right", color=draw.DEFLECTED, gap=18)

    def torque() -> Steps:
        work = Working("From the settlement to the torque", kN_m)
        work.given("L", w=sinks / 1e3, b=b, l=span)
        work.given(G=13e6, I_t=deck.I_t)
        work.step("One end turns against the other")
        work.let("phi_x", "w/b", "rad")
        work.let("M_t", "G*I_t*phi_x/l", "F*L")
        work.step("The bearings form a couple")
        work.let("R", "M_t/b", "F")
        return work.done()

    return Problem(
        statement=f"A box girder ($G = 13$ GPa) spans {span} m. "
        f"It measures {b:g} × {h:g} m between centre lines, with flanges "
        f"of 0.2 m and webs of 0.35 m. Each end has a bearing under each web, and one of the four sinks by {sinks} mm.",
        sketch=sketch,
        alt="The end of a box girder on two bearings, one of which sinks.",
        parts=[
            Part(
                "M_t",
                "Size of the torque",
                M_t,
                "kN*m",
                size_only=True,
                hints=[
                    "The end turns by the settlement over the spacing of the bearings.",
                    r"$M_t = GI_t\varphi_x/l$.",
                ],
                slips=[
                    Slip(M_t * (deck.I_yy + deck.I_zz) / deck.I_t, _POLAR),
                    Slip(2 * M_t, "The end turns about the other bearing, a whole width away."),
                ],
            ),
            Part(
                "R",
                "Size of the change in each reaction",
                M_t / b,
                "kN",
                size_only=True,
                hints=["The two bearings at one end supply the torque as a couple."],
                follows=lambda M_t: abs(M_t) / b,
            ),
        ],
        solution=lambda: deck.steps(kN_m, find="J") + torque(),
    )


@exercise(
    "m06-channel",
    "A channel loaded along its web",
    b=Range(60, 90, 10),
    h=Range(160, 220, 20),
    t_f=[10, 11, 12],
    t_w=[6, 7, 8],
    V=Range(8, 14, 1),
)
def channel(b: int, h: int, t_f: int, t_w: int, V: int) -> Problem:
    section = ThinWalled.channel(b, h, t_f, web_thickness=t_w)
    both, bending = section.shear(V_z=V * 1e3, through=(0, 0)), section.shear(V_z=V * 1e3)
    twisting = section.twist(both.M_t).tau_max
    in_flange = bending.peak_stress(1, 2).value

    def sketch(ax: Axes) -> None:
        _section_sketch(ax, section, {(3, 4): f"{b} × {t_f}", (2, 3): f"{h} × {t_w}"})
        draw.force(ax, (0, -h / 2), (0, 1), f"{V} kN", length=32)
        draw.axes(ax, (-2 * b, 0), y=(1, 0), z=(0, 1), length=24)

    def combination() -> Steps:
        work = Working("Shear and torsion together", N_mm)
        work.given("F", V_z=V * 1e3)
        work.given("L", b=b, h=h, t_f=t_f, t_w=t_w)
        work.step("The shear centre lies to the left of the web")
        work.let("I_zz", "t_w*h**3/12 + b*t_f*h**2/2", "L^4")
        work.let("y_SC", "b**2*h**2*t_f/(4*I_zz)", "L")
        work.let("M_t", "-V_z*y_SC", "F*L")
        work.step("Torsion, on the faces of a flange")
        work.let("I_t", "(2*b*t_f**3 + h*t_w**3)/3", "L^4")
        work.let("tau_t", "abs(M_t)*t_f/I_t", "F/L^2")
        work.step("Add the shear force's stress where the flange meets the web")
        work.let("tau_V", "V_z*b*h/(2*I_zz)", "F/L^2")
        work.let("tau", "tau_t + tau_V", "F/L^2")
        return work.done()

    return Problem(
        statement=f"A channel has flanges of {b} × {t_f} mm and a web of {h} × {t_w} mm, measured along "
        f"centre lines. A shear force $V_z = {V}$ kN acts along the web.",
        sketch=sketch,
        alt="A channel with its flanges to the right and a downward force along its web.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "M_t",
                "$M_t$, positive from $y$ towards $z$",
                both.M_t / 1e3,
                "N*m",
                hints=[
                    "Measure the lever arm from the shear centre.",
                    "That lies $b^2h^2t_f/4I_{zz}$ outside the web.",
                ],
                slips=[
                    Slip(
                        -V * section.y_NC,
                        "This is about the centroid, so size and sense are wrong. Use the shear centre.",
                    ),
                    Slip(-both.M_t / 1e3, "The force is to the right of the shear centre, so it turns clockwise."),
                ],
            ),
            Part(
                "tau",
                "Greatest shear stress in a flange",
                both.peak_stress(1, 2).value,
                "MPa",
                hints=[r"Torsion gives $M_t\,t_f/I_t$ on the faces.", "The shear force adds most next to the web."],
                slips=[
                    Slip(twisting, "This is the torsion alone. The shear force adds to it on one face."),
                    Slip(twisting / 2 + in_flange, r"The peak from torsion is $M_t\,t/I_t$, not $M_t(t/2)/I_t$."),
                    Slip(
                        twisting + bending.tau_max, "This adds the web's peak from shear to the flange's from torsion."
                    ),
                ],
                follows=lambda M_t: abs(M_t) * 1e3 * t_f / section.I_t + in_flange,
            ),
        ],
        solution=combination,
    )
