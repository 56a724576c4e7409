"""Exercises for a25, laminated composite structures."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import CompoundBar, Isotropic, N_mm, ThinWalled, draw
from mechlib.continuum import Lamina
from mechlib.homework import Part, Problem, Range, Slip, exercise


def _section(ax: Axes, section: ThinWalled, texts: dict | None = None) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)
    right = max(abs(value) for point in section.nodes.values() for value in point)
    draw.axes(ax, (1.9 * right, -0.3 * right), X=(1, 0), Y=(0, 1))


@exercise(
    "a25-layered-bar",
    "A layered bar",
    fibre=Range(4, 10, 2),
    resin=Range(12, 24, 4),
    E_f=[80, 120, 200],
    P=Range(100, 240, 20),
)
def layered_bar(fibre: int, resin: int, E_f: int, P: int) -> Problem:
    depth = fibre + resin
    ply = Lamina.mixed(Isotropic(E_f * 1e3, 0.25), Isotropic(4e3, 0.35), fibre / depth)
    bars = CompoundBar().part("fibre", area=50 * fibre, E=E_f * 1e3).part("resin", area=50 * resin, E=4e3)
    pulled, mean = bars.solve(force=P * 1e3), P * 1e3 / (50 * depth)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.rectangle(ax, (0, -depth / 2), (100, depth / 2), fill=draw.tint(draw.HIGHLIGHT, 0.15))
        draw.rectangle(ax, (0, -fibre / 2), (100, fibre / 2), fill=draw.MUTED)
        draw.dimension(ax, (0, -depth / 2), (100, -depth / 2), "800 mm, not to scale", -10)
        for x, outwards in ((0, -1), (100, 1)):
            draw.force(ax, (x, 0), (outwards, 0), "P", pull=True)

    return Problem(
        statement=f"A bar 800 mm long and 50 mm wide has a fibre layer {fibre} mm thick ($E = {E_f}$ GPa) between two "
        f"of resin, {resin} mm thick together ($E = 4$ GPa). It is pulled with $P = {P}$ kN.",
        sketch=sketch,
        size=(5.2, 1.8),
        alt="A bar with a dark layer between two pale ones, pulled at its ends.",
        parts=[
            Part(
                "E_l",
                "Modulus of the bar, $E_l$",
                ply.E_l / 1e3,
                "GPa",
                hints=["The layers share one strain."],
                slips=[Slip(ply.E_t / 1e3, "This is the rule for layers in a row. Along them, the moduli add.")],
            ),
            Part(
                "stretch",
                "Its stretch",
                800 * pulled.strain,
                "mm",
                hints=["Divide the mean stress by $E_l$."],
                follows=lambda E_l: 0.8 * mean / E_l,
            ),
            Part(
                "sigma_f",
                "Stress in the fibre",
                pulled.stress("fibre"),
                "MPa",
                hints=[r"$\sigma_f = E_f\varepsilon$."],
                slips=[Slip(mean, "This is the mean stress. The stiffer layer takes far more.")],
                follows=lambda stretch: E_f * stretch / 0.8,
            ),
        ],
        solution=lambda: pulled.steps(N_mm),
    )


@exercise("a25-load-share", "Who takes the pull?", k=[2, 3, 4, 6])
def load_share(k: int) -> Problem:
    P, E, a, t = sp.symbols("P E a t", positive=True)
    pulled = CompoundBar().part("flanges", area=2 * a * t, E=k * E).part("web", area=2 * a * t, E=E).solve(force=P)
    return Problem(
        statement=f"A channel has flanges $a$ wide with $E_Z = {k}E$, and a web $2a$ deep with $E_Z = E$. All are $t$ "
        "thick. A pull $P$ stretches it without bending.",
        sketch=lambda ax: _section(ax, ThinWalled.channel(1, 2, 0.02), {(1, 2): "a", (2, 3): "2a"}),
        alt="A channel section.",
        parts=[
            Part("strain", r"Strain, $\varepsilon_Z$", pulled.strain, hints=[r"Add up $btE_Z$ over the three walls."]),
            Part(
                "web",
                "Force in the web",
                pulled.force("web"),
                hints=["It is the web's own $btE_Z$ times the strain."],
                slips=[Slip(P / 2, "This shares the load by area. Weight each area by its modulus.")],
                follows=lambda strain: 2 * a * t * E * strain,
            ),
        ],
        solution=lambda: pulled.steps(),
    )


@exercise(
    "a25-box-in-torsion",
    "A box in torsion",
    width=Range(160, 240, 20),
    height=Range(60, 90, 10),
    G_cover=[8, 10, 12],
    T=[1.0, 1.5, 2.0],
)
def box_in_torsion(width: int, height: int, G_cover: int, T: float) -> Problem:
    def box(*moduli: float) -> ThinWalled:
        return ThinWalled.box(width, height, 1.5, web_thickness=0.8, G=[1e3 * G for G in moduli] * 2)

    section = box(G_cover, 32)
    twisted, mean = section.twist(T * 1e6), (G_cover + 32) / 2
    return Problem(
        statement=f"The covers of this box have $G = {G_cover}$ GPa and its webs $G = 32$ GPa. It carries an "
        f"anticlockwise torque of {T:g} kN·m, and is free to warp.",
        sketch=lambda ax: _section(ax, section),
        alt="A box with thick covers and thin webs.",
        parts=[
            Part(
                "tau",
                "Greatest shear stress",
                twisted.tau_max,
                "MPa",
                size_only=True,
                hints=["$q = T/2A$ is the same in every wall."],
                slips=[Slip(twisted.tau(1, 2), "This is in the covers. The same flow stresses the thinner wall more.")],
            ),
            Part(
                "GJ",
                "Torsional stiffness, $GJ$",
                section.GJ / 1e9,
                "kN*m^2",
                hints=[r"Work out length$/(Gt)$ for each wall, with its own $G$."],
                slips=[Slip(box(mean, mean).GJ / 1e9, "This uses an average $G$. Keep each wall's inside the sum.")],
            ),
            Part(
                "w",
                "Warping of corner 1, positive towards you",
                twisted.warping()(1),
                "mm",
                hints=[
                    "The middle of each wall does not warp.",
                    "From there to corner 1 sweeps an eighth of the cell.",
                ],
            ),
        ],
        solution=lambda: twisted.steps(N_mm, warping=True),
    )


@exercise(
    "a25-zed-in-bending",
    "A Z-section in bending",
    flange=Range(40, 60, 5),
    E_flange=Range(50, 90, 10),
    E_web=[15, 20, 25],
    M=Range(300, 700, 100),
)
def zed_in_bending(flange: int, E_flange: int, E_web: int, M: int) -> Problem:
    zed = ThinWalled.zed(flange, 100, 2, web_thickness=1, E=[E_flange * 1e3, E_web * 1e3, E_flange * 1e3])
    bent = zed.stress(Mx=M * 1e3)
    corner, web = bent.sigma(1, 2, at=1), bent.sigma(2, 3, at=0)
    unweighted = ThinWalled.zed(flange, 100, 2, web_thickness=1).stress(Mx=M * 1e3)
    return Problem(
        statement=f"The flanges have $E_Z = {E_flange}$ GPa and the web $E_Z = {E_web}$ GPa. The section carries "
        f"$M_X = {M}$ N·m, which stretches the top, and $M_Y = 0$.",
        sketch=lambda ax: _section(ax, zed),
        alt="A Z-section with its top flange to the right.",
        parts=[
            Part(
                "I_XY",
                "$I'_{XY}$",
                zed.EIxy,
                "N*mm^2",
                hints=[r"Only the flanges count: $E_Z\,bt\,\bar X\bar Y$ each."],
            ),
            Part(
                "corner",
                "Stress in the flange at corner 2",
                corner,
                "MPa",
                hints=[
                    "Find $I'_{XX}$ and $I'_{YY}$, then the strain at the corner.",
                    "Multiply by the flange's $E_Z$.",
                ],
                slips=[
                    Slip(E_flange * 1e3 * M * 1e3 * 50 / zed.EIxx, "This leaves out $I'_{XY}$, which a Z does have."),
                    Slip(unweighted.sigma(2), "These second moments are not weighted by the moduli."),
                    Slip(corner / (E_flange * 1e3), "This is the strain. Multiply it by the wall's own $E_Z$."),
                ],
            ),
            Part(
                "web",
                "Stress in the web at the same corner",
                web,
                "MPa",
                hints=["The strain is the same in both."],
                slips=[Slip(corner, "The two walls share their strain here, not their stress.")],
                follows=lambda corner: corner * E_web / E_flange,
            ),
        ],
        solution=lambda: bent.steps(N_mm),
    )


@exercise(
    "a25-channel-in-shear",
    "A channel in shear",
    flange=Range(30, 50, 5),
    height=Range(100, 140, 10),
    E_flange=[50, 60, 80],
    S=Range(4, 10, 1),
)
def channel_in_shear(flange: int, height: int, E_flange: int, S: int) -> Problem:
    channel = ThinWalled.channel(flange, height, 1.5, E=[E_flange * 1e3, 18e3, E_flange * 1e3])
    flow, metal = channel.shear(Sy=S * 1e3), ThinWalled.channel(flange, height, 1.5).shear(Sy=S * 1e3)

    def part(name: str, prompt: str, at: float, hint: str) -> Part:
        slip = Slip(abs(metal.q(2, 3, at=at)), "This is for walls of one material. Weight each area by its $E_Z$.")
        return Part(name, prompt, abs(flow.q(2, 3, at=at)), "N/mm", size_only=True, hints=[hint], slips=[slip])

    return Problem(
        statement=f"The flanges have $E_Z = {E_flange}$ GPa and the web $E_Z = 18$ GPa. A force $S_Y = {S}$ kN acts "
        "through the shear centre.",
        sketch=lambda ax: _section(ax, channel),
        alt="A channel section.",
        parts=[
            part(
                "corner",
                "Size of the flow at corner 2",
                0,
                r"Start at the free edge: $q = -(S_Y/I'_{XX})\int E_ZtY\,ds$.",
            ),
            part(
                "middle",
                "Size of the flow at the middle of the web",
                0.5,
                "Carry on from the corner with the web's $E_Z$.",
            ),
        ],
        solution=lambda: flow.steps(N_mm),
    )
