"""Exercises for m09, unsymmetrical and inhomogeneous cross-sections."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, deg, draw
from mechlib.books.mechanics import Section, ThinWalled, TwoPlaneBeam
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_NO_PRODUCT = "This leaves out the product term. It ties the two planes together, so solve for both curvatures."
_SWAPPED = "The $yy$ and $zz$ terms are swapped. An index names the coordinate: $I_{zz}$ is for vertical bending."
_MIRRORED = "The sign is wrong, as it is if $y$ is taken to the right. Here $y$ points left."
_THIN = "Sizes are between centre lines; treat the walls as thin."


def _sketch(ax: Axes, section: Section, *, points: dict | None = None, sizes: bool = True) -> None:
    draw.solid.scene(ax, section)
    draw.solid.section(ax, section)
    if sizes:
        draw.solid.sizes(ax, section)
    draw.axes(ax, (section.edge("right") - 0.9 * section.height, section.edge("top")), y=(1, 0), z=(0, 1))
    for name, point in (points or {}).items():
        draw.dot(ax, point, name, (point[0] - section.y_NC, point[1] - section.z_NC))


def _thin_sketch(ax: Axes, section: ThinWalled, texts: dict | None = None) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)
    across, down = zip(*section.nodes.values(), strict=True)
    draw.axes(ax, (min(across) - 0.9 * (max(down) - min(down)), min(down)), y=(1, 0), z=(0, 1))


def _second_moments(section: Section | ThinWalled) -> str:
    values = (f"$I_{{{axes}}} = {getattr(section, f'I_{axes}') / 1e6:.4g}$" for axes in ("yy", "zz", "yz"))
    return "{}, {} and {}, each $\\times10^6$ mm⁴".format(*values)


@exercise("m09-tie", "A tie of two materials", depth=Range(120, 200, 20), plate=Range(6, 12, 2), N=Range(150, 300, 25))
def tie(depth: int, plate: int, N: int) -> Problem:
    timber = Section.rectangle(100, depth, E=10e3, name="timber")
    section = Section.stack(timber, Section.rectangle(100, plate, E=210e3, name="steel"))
    stress = section.stress(N=N * 1e3)
    in_timber, in_steel = (stress.part(name).sigma_max for name in ("timber", "steel"))
    return Problem(
        statement=f"A timber bar of 100 × {depth} mm ($E = 10$ GPa) has a steel plate of 100 × {plate} mm "
        f"($E = 210$ GPa) bonded to its underside. It is to carry a pull of {N} kN without bending.",
        sketch=lambda ax: _sketch(ax, section),
        alt="A timber rectangle with a steel plate under it.",
        parts=[
            Part(
                "z_NC",
                "Depth below the top at which the force must act",
                section.z_NC,
                "mm",
                hints=["It is the normal centre.", "Weight each area by its modulus."],
                slips=[Slip(section.z_C, "This is the centroid of the area. Weight each part by its modulus.")],
            ),
            Part(
                "timber",
                "Stress in the timber",
                in_timber,
                "MPa",
                hints=[r"Every fibre has the strain $N/EA$."],
                slips=[Slip(N * 1e3 / section.A, "The strain is uniform, but the stress is not.")],
            ),
            Part(
                "steel",
                "Stress in the steel",
                in_steel,
                "MPa",
                hints=["The same strain, with another modulus."],
                slips=[Slip(in_timber, "This uses the timber's modulus on both sides of the joint.")],
                follows=lambda timber: 21 * timber,
            ),
        ],
        solution=lambda: section.steps(N_mm) + stress.steps(N_mm),
    )


@exercise(
    "m09-angle", "An angle in bending", b=Range(80, 110, 10), h=Range(140, 200, 20), t=[10, 12, 15], M=Range(3, 8, 1)
)
def angle(b: int, h: int, t: int, M: int) -> Problem:
    section = Section.angle(b, h, t, E=210e3)
    stress, A = section.stress(M_z=-M * 1e6), (-t, -h)
    y, z = A[0] - section.y_NC, A[1] - section.z_NC
    swapped = Section.profile(section.A, I_yy=section.I_zz, I_zz=section.I_yy, I_yz=section.I_yz, E=210e3)
    wrong, alpha_k = swapped.stress(M_z=-M * 1e6), stress.alpha_k / deg
    return Problem(
        statement=f"A steel angle ($E = 210$ GPa) is {h} mm high, {b} mm wide and {t} mm thick. About NC it has "
        f"{_second_moments(section)}. It carries $M_z = -{M}$ kN·m. From NC, corner A is at $y = {y:.2f}$ mm, "
        f"$z = {z:.2f}$ mm.",
        sketch=lambda ax: _sketch(ax, section, points={"A": A}, sizes=False),
        alt="An angle with its foot to the right, and point A at the top of its upright.",
        parts=[
            Part(
                "alpha_k",
                r"Direction of the curvature, $\alpha_k$, from $+y$ towards $+z$",
                alpha_k,
                "deg",
                period=360,
                hints=[r"Solve $M = EI\,\kappa$ for both curvatures.", "Their signs fix the quadrant."],
                slips=[
                    Slip(
                        alpha_k - 180,
                        "A plain arctangent is 180° out here. The curvature points to the stretched side.",
                    ),
                    Slip(stress.alpha_m / deg, "This is the plane of loading. The section curves in another plane."),
                    Slip(wrong.alpha_k / deg, _SWAPPED),
                    Slip(180 - alpha_k, "This is the mirror image, with $y$ to the right. Here $y$ points left."),
                ],
            ),
            Part(
                "na",
                "Direction of the neutral axis, measured the same way",
                alpha_k - 90 - 180 * (alpha_k >= 270),
                "deg",
                period=180,
                scale=90,
                hints=["The strain is constant along it."],
                slips=[Slip(180, "This is square to the load. The neutral axis is square to the curvature.")],
                follows=lambda alpha_k: alpha_k - 90,
            ),
            Part(
                "sigma_A",
                "Stress at A",
                stress.at(A),
                "MPa",
                hints=[r"$\sigma = E\,(y\kappa_y + z\kappa_z)$."],
                slips=[
                    Slip(-M * 1e6 * z / section.I_zz, _NO_PRODUCT),
                    Slip(210e3 * (y * wrong.kappa_y + z * wrong.kappa_z), _SWAPPED),
                ],
            ),
        ],
        solution=lambda: [
            stress.steps(N_mm),
            r"A has the greatest stress. The neutral axis lies at $\alpha_k \pm 90°$.",
        ],
    )


@exercise("m09-principal", "Principal stiffnesses", b=Range(80, 140, 10), h=Range(180, 240, 20), E=[16, 20, 24, 30])
def principal(b: int, h: int, E: int) -> Problem:
    section = Section.block((0, 0), (b, 40), E=E * 1e3) + Section.block((0, 40), (40, h), E=10e3)
    tensor, alpha_1 = section.stiffness * 1e-9, section.alpha_1 / deg

    def solution() -> Steps:
        work = Working("Mohr's circle, in kN·m²")
        work.given(EI_yy=tensor.xx, EI_zz=tensor.yy, EI_yz=tensor.xy)
        work.step("Centre and radius")
        work.let("c", "(EI_yy + EI_zz)/2")
        work.let("r", "sqrt(((EI_yy - EI_zz)/2)**2 + EI_yz**2)")
        work.step("Principal values")
        work.let("EI_1", "c + r")
        work.let("EI_2", "c - r")
        work.step("The stiff direction", "Add half a turn, which gives the same line, to make the angle positive.")
        work.let("alpha_1", "atan2(2*EI_yz, EI_yy - EI_zz)/2 + pi", "deg")
        return work.done()

    return Problem(
        statement=f"An L-section of two timbers has $EI_{{yy}} = {tensor.xx:.4g}$, $EI_{{zz}} = {tensor.yy:.4g}$ and "
        f"$EI_{{yz}} = {tensor.xy:.4g}$, all in kN·m².",
        sketch=lambda ax: _sketch(ax, section),
        alt="An upright with a stiffer flange on top, which reaches to the left.",
        parts=[
            Part(
                "EI_1",
                "Greater principal stiffness, $EI_1$",
                tensor.major,
                "kN*m^2",
                hints=["Find the centre and the radius of the circle."],
                slips=[
                    Slip(
                        tensor.centre + math.hypot(tensor.centre, tensor.xy),
                        "The radius needs the difference of $EI_{yy}$ and $EI_{zz}$, not their sum.",
                    )
                ],
            ),
            Part(
                "EI_2",
                "Lesser principal stiffness, $EI_2$",
                tensor.minor,
                "kN*m^2",
                hints=["The sum of the two does not depend on the axes."],
                follows=lambda EI_1: tensor.xx + tensor.yy - EI_1,
            ),
            Part(
                "alpha_1",
                r"Direction $\alpha_1$ in which the section is stiffest, from $+y$ towards $+z$",
                alpha_1,
                "deg",
                period=180,
                hints=["The arctangent has two roots, 90° apart.", "The stiff one lies along the material."],
                slips=[
                    Slip(alpha_1 - 90, "This is the direction of $EI_2$. Add 90°."),
                    Slip(180 - alpha_1, "This is the mirror image. Check the sign of $EI_{yz}$."),
                ],
            ),
        ],
        solution=solution,
    )


@exercise(
    "m09-readings",
    "The load from three stresses",
    A=Range(-14, -8, 1),
    B=Range(-6, -2, 1),
    C=Range(1, 4, 1),
    size=[300, 450, 600],
)
def readings(A: int, B: int, C: int, size: int) -> Problem:
    corners = {"A": (0, 0), "B": (size, 0), "C": (0, size)}
    section = Section.polygon(list(corners.values()))
    stress = section.stress_from(dict(zip(corners.values(), (A, B, C), strict=True)))
    return Problem(
        statement=f"A column's section is a right-angled triangle with two sides of {size} mm. About NC it has "
        f"{_second_moments(section)}. The stresses at A, B and C are ${A}$, ${B}$ and ${C}$ MPa.",
        sketch=lambda ax: _sketch(ax, section, points=corners),
        alt="A triangle with its right angle A at the top right, B to the left and C below.",
        parts=[
            Part(
                "N",
                "Normal force, $N$",
                stress.N / 1e3,
                "kN",
                hints=[
                    "It is the area times the stress at NC.",
                    "In a triangle that is the mean of the three corners.",
                ],
            ),
            Part(
                "M_z",
                "Vertical bending moment, $M_z$",
                stress.M_z / 1e6,
                "kN*m",
                hints=[r"The slopes of the stress along $y$ and $z$ are $E\kappa_y$ and $E\kappa_z$."],
                slips=[
                    Slip(
                        section.I_zz * (C - A) / size / 1e6,
                        r"This leaves out $EI_{yz}\,\kappa_y$, which adds to $M_z$ as well.",
                    )
                ],
            ),
            Part(
                "e_z",
                "Coordinate $e_z$ of the centre of force, from NC",
                stress.e_z,
                "mm",
                hints=["$M_z = N e_z$."],
                follows=lambda N, M_z: 1e3 * M_z / N,
            ),
        ],
        solution=lambda: stress.steps(N_mm),
    )


def _zed(a: sp.Expr, t: sp.Expr, depth: int, E: sp.Expr | None = None) -> ThinWalled:
    half = depth * a / 2
    return ThinWalled.path({"P": (a, -half), "Q": (0, -half), "R": (0, half), "S": (-a, half)}, t, E=E)


def _zed_sketch(ax: Axes, depth: int) -> None:
    _thin_sketch(ax, _zed(1, 1, depth), {("P", "Q"): "a", ("Q", "R"): f"{depth}a", ("R", "S"): "a"})


@exercise("m09-thin-z", "A thin Z-section", depth=[2, 3, 4, 6])
@cache
def thin_z(depth: int) -> Problem:
    M, a, t = sp.symbols("M a t", positive=True)
    section = _zed(a, t, depth)
    stress = section.stress(M_z=M)
    plain = M * depth * a / 2 / section.I_zz
    return Problem(
        statement=f"A thin Z-section of thickness $t$ has a web ${depth}a$ deep and flanges $a$ wide. It carries "
        "$M_z = M$. Answer in terms of $M$, $a$ and $t$.",
        sketch=lambda ax: _zed_sketch(ax, depth),
        alt="A Z with its top flange PQ to the left and its bottom flange RS to the right.",
        parts=[
            Part(
                "I_yz",
                "Product moment, $I_{yz}$",
                section.I_yz,
                hints=["Only the flanges count. Use area times $y$ times $z$ of each one's middle."],
                slips=[Slip(-section.I_yz, _MIRRORED)],
            ),
            Part(
                "sigma_R",
                "Stress at R",
                stress.sigma("R"),
                hints=["You need $I_{yy}$ and $I_{zz}$ too.", "At R only the vertical curvature counts."],
                slips=[Slip(plain, _NO_PRODUCT)],
            ),
            Part(
                "sigma_S",
                "Stress at S",
                stress.sigma("S"),
                hints=["Now the sideways curvature counts too. It is strong enough to change the sign."],
                slips=[Slip(plain, _NO_PRODUCT)],
            ),
        ],
        solution=lambda: section.steps() + stress.steps(),
    )


@exercise(
    "m09-deflection",
    "A Z-cantilever and its link",
    b=Range(50, 80, 10),
    h=Range(120, 180, 20),
    length=Range(1.2, 2, 0.2),
    F=Range(600, 1500, 100),
)
def deflection(b: int, h: int, length: float, F: int) -> Problem:
    section, l = ThinWalled.zed(b, h, 4, E=70e3), 1000 * length
    beam = TwoPlaneBeam(l, section).clamp(0).force(l, F_z=F)
    free, linked = beam.solve(), beam.roller(l, along="y").solve()
    return Problem(
        statement=f"An aluminium Z-section ($E = 70$ GPa) has {_second_moments(section)}. It forms a cantilever "
        f"{length:g} m long, with {F} N in $+z$ at its tip, and does not twist.",
        sketch=lambda ax: _thin_sketch(ax, section),
        alt="A Z with its top flange to the right.",
        parts=[
            Part(
                "u_z",
                "Tip deflection $u_z$",
                free.u_z(l),
                "mm",
                hints=[r"Find both curvatures at the clamp. Then $u = -\kappa\,l^2/3$ in each plane."],
                slips=[Slip(linked.u_z(l), _NO_PRODUCT)],
            ),
            Part(
                "u_y",
                "Tip deflection $u_y$",
                free.u_y(l),
                "mm",
                hints=[r"With $M_y = 0$, $\kappa_y/\kappa_z = -I_{yz}/I_{yy}$."],
                slips=[Slip(0, _NO_PRODUCT), Slip(-free.u_y(l), _MIRRORED)],
                follows=lambda u_z: -u_z * section.I_yz / section.I_yy,
            ),
            Part(
                "F_y",
                "Force along $+y$ from a link that stops the tip moving sideways",
                linked.reaction(l).F_y,
                "N",
                hints=[r"Set $\kappa_y = 0$, and compare $M_y$ with $M_z$."],
                slips=[Slip(F * section.I_yz / section.I_yy, _SWAPPED)],
            ),
        ],
        solution=lambda: [free.steps(N_mm, at=l), "With the link:", linked.steps(N_mm, at=l)],
    )


@exercise("m09-column", "A column of two materials", F=Range(200, 500, 50), height=Range(2, 3.5, 0.5), E=[30, 36, 42])
def column(F: int, height: float, E: int) -> Problem:
    section = Section.block((0, 0), (120, 240), E=12e3) + Section.block((120, 0), (240, 240), E=E * 1e3)
    l, middle = 1000 * height, (120, 120)
    result = TwoPlaneBeam(l, section).clamp(0).axial(l, -F * 1e3, through=middle).solve()
    sway = result.u_y(l)

    def solution() -> Steps:
        work = Working("The top of the column", N_mm)
        work.given("L", l=l)
        work.given(eps=result.stress(0).eps)
        work.given("1/L", kappa_y=result.kappa_y(0))
        work.step("Strain and curvature are the same all the way up")
        work.let("u_x", "eps*l", "L")
        work.let("u_y", "-kappa_y*l**2/2", "L")
        return section.steps(N_mm) + result.stress(0).steps(N_mm) + work.done()

    return Problem(
        statement=f"A column of 240 × 240 mm is clamped at its foot and {height:g} m high. Its left half has $E = {E}$ "
        f"GPa and its right half 12 GPa. A compressive force of {F} kN acts on top, at the middle M of the square. "
        "Ignore second-order effects.",
        sketch=lambda ax: _sketch(ax, section, points={"M": middle}),
        alt="A square of two materials side by side, with its middle marked.",
        parts=[
            Part(
                "shortening",
                "Shortening of the line through NC",
                -result.u_x(l),
                "mm",
                size_only=True,
                hints=[r"$\varepsilon = N/EA$."],
            ),
            Part(
                "u_y",
                "Sway of the top, $u_y$",
                sway,
                "mm",
                hints=["The force does not act at NC.", "The moment is constant, so the curvature is too."],
                slips=[
                    Slip(0, "The middle is the centroid, but not the normal centre. The column bends."),
                    Slip(2 * sway / 3, r"This is for a triangular diagram. A constant curvature gives $\kappa l^2/2$."),
                    Slip(-sway, "The column leans towards its softer side, which shortens more."),
                ],
            ),
        ],
        solution=solution,
    )


@exercise("m09-core", "The core of a notched pier", b=Range(300, 450, 50), h=Range(500, 700, 50), notch=[150, 200])
def core(b: int, h: int, notch: int) -> Problem:
    section = Section.block((0, 0), (b, h)) - Section.block((0, 0), (notch, 2 * notch))
    (e_y, e_z), opposite = section.eccentricity_for(h), "The minus sign is missing. The force stands on the far side."

    def sketch(ax: Axes) -> None:
        _sketch(ax, section)
        draw.line(ax, [(b + 60, h), (-60, h)], dashed=True)
        draw.label(ax, (-60, h), "na", "right")

    return Problem(
        statement=rf"A {b} × {h} mm pier lacks a {notch} × {2 * notch} mm corner. Its area is {section.A:.0f} mm², "
        f"and NC lies {h - section.z_NC:.1f} mm above its bottom edge. About NC it has {_second_moments(section)}. "
        "Find, from NC, the corner of the core for which the bottom edge is the neutral axis.",
        sketch=sketch,
        alt="A rectangle that lacks its top right corner, with a dashed line along its bottom edge.",
        parts=[
            Part(
                "corners",
                "Number of corners of the whole core",
                len(section.core().corners),
                "corners",
                whole=True,
                hints=["Which lines touch the section without cutting it?"],
                slips=[
                    Slip(6, "The two sides of the notch would cut the section. Use the sides of the convex hull."),
                    Slip(4, "The line that bridges the notch is a side of the hull too."),
                ],
            ),
            Part(
                "e_z",
                "$e_z$",
                e_z,
                "mm",
                hints=["The line is parallel to $y$, so $1/y_1 = 0$."],
                slips=[Slip(-e_z, opposite), Slip(e_z * section.I_yy / section.I_zz, _SWAPPED)],
            ),
            Part(
                "e_y",
                "$e_y$",
                e_y,
                "mm",
                hints=["$I_{yz}$ moves the force sideways as well."],
                slips=[Slip(-e_y, opposite), Slip(0, "This leaves out $I_{yz}$.")],
                follows=lambda e_z: e_z * section.I_yz / section.I_zz,
            ),
        ],
        solution=lambda: section.core().steps(N_mm),
    )


@exercise(
    "m09-warm-deck",
    "A warm deck",
    width=Range(600, 1000, 100),
    web=Range(400, 600, 50),
    T=Range(10, 25, 5),
    length=Range(4, 8, 1),
)
def warm_deck(width: int, web: int, T: int, length: int) -> Problem:
    tee, l = Section.tee(width, 150 + web, 150, 250, E=30e3, alpha=1e-5), 1000 * length
    warm = tee.heated({"flange": T})
    result, stress = TwoPlaneBeam(l, tee).clamp(0).temperature(0, l, {"flange": T}).solve(), warm.part("flange")
    return Problem(
        statement=rf"A concrete T ($E = 30$ GPa, $\alpha = 10^{{-5}}$/K) has a flange of {width} × 150 mm on a web of "
        rf"250 × {web} mm. NC lies {tee.z_NC:.1f} mm from the top; $I_{{zz}} = {tee.I_zz / 1e6:.0f}\times10^6$ mm⁴. "
        f"It is a cantilever {length} m long. The whole flange warms by {T} K, and the web not at all.",
        sketch=lambda ax: _sketch(ax, tee),
        alt="A T-section.",
        parts=[
            Part(
                "eps_T",
                r"Free strain at NC, $\varepsilon_T$",
                warm.eps_T * 1e6,
                "microstrain",
                hints=[r"It is the mean of $\alpha T$ over the section."],
                slips=[Slip(10 * T, "This is the flange's own free strain. The web holds it back.")],
            ),
            Part(
                "u_z",
                "Deflection of the tip, $u_z$",
                result.u_z(l),
                "mm",
                hints=[r"$I_{zz}\,\kappa_T = \alpha T\,S_z$ of the flange.", r"$u_z = -\kappa_T\,l^2/2$."],
            ),
            Part(
                "sigma",
                "Stress at the underside of the flange",
                stress.at("bottom"),
                "MPa",
                hints=[r"Find the plane strain there, and take away $\alpha T$."],
                slips=[
                    Slip(0, "Determinate means $N = M = 0$. The fibres still hold each other back."),
                    Slip(30e3 * warm.strain(150), r"This is $E$ times the total strain. Take away $\alpha T$ first."),
                    Slip(-0.3 * T, "This is for a flange that is held completely. The beam stretches and bends."),
                ],
            ),
        ],
        solution=lambda: [warm.steps(N_mm), r"The curvature is constant, so $u_z = -\kappa_{z,T}\,l^2/2$ at the tip."],
    )


@exercise(
    "m09-layers",
    "Shear in two layers",
    top=Range(60, 100, 10),
    bottom=Range(240, 320, 20),
    E=[20, 25, 30],
    V=Range(20, 50, 5),
)
def layers(top: int, bottom: int, E: int, V: int) -> Problem:
    section = Section.stack(Section.rectangle(150, top, E=E * 1e3), Section.rectangle(150, bottom, E=10e3))
    shear, plain = section.shear(V * 1e3), section.made_of(E=1).shear(V * 1e3)
    one_material = "This is for one material. Weight the first and second moments by $E$, about NC."
    return Problem(
        statement=f"A beam 150 mm wide has {top} mm of concrete ($E = {E}$ GPa) bonded on top of {bottom} mm of timber "
        f"($E = 10$ GPa). It carries $V_z = {V}$ kN.",
        sketch=lambda ax: _sketch(ax, section),
        alt="A rectangle of two layers.",
        parts=[
            Part(
                "joint",
                "Shear stress in the joint",
                shear.at(top).tau,
                "MPa",
                size_only=True,
                hints=["Find NC and $EI_{zz}$ first.", r"$\tau = V\,ES_z^a/(b\,EI_{zz})$."],
                slips=[Slip(plain.at(top).tau, one_material)],
            ),
            Part(
                "depth",
                "Depth below the top at which the shear stress peaks",
                shear.z_max,
                "mm",
                hints=["It is stationary where the bending stress is zero."],
                slips=[Slip(section.z_C, "This is the centroid. The bending stress is zero at NC.")],
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                shear.tau_max,
                "MPa",
                size_only=True,
                hints=["The part below NC is of one material."],
                slips=[Slip(plain.tau_max, one_material)],
            ),
        ],
        solution=lambda: section.steps(N_mm) + shear.at(top).steps(N_mm) + shear.steps(N_mm),
    )


@exercise("m09-glued-z", "The glue line of a Z", b=Range(90, 140, 10), h=Range(180, 260, 20), V=Range(3, 8, 1))
def glued_z(b: int, h: int, V: int) -> Problem:
    section = Section.zed(b, h, 30, 40)
    cut = section.shear(V * 1e3).on("top flange")
    return Problem(
        statement=f"A timber Z, {h} mm deep, has flanges of {b} × 30 mm glued to the edges of a web 40 mm thick. "
        f"About NC it has {_second_moments(section)}. It carries $V_z = {V}$ kN without twisting.",
        sketch=lambda ax: _sketch(ax, section),
        alt="A Z of three timbers, with its top flange to the right.",
        parts=[
            Part(
                "s_x",
                "Flow on the top flange, $s_x$, positive towards you",
                cut.flow,
                "N/mm",
                hints=["The flange has a first moment in $y$ as well as in $z$.", "Treat $V_z$ as a dummy moment."],
                slips=[Slip(-V * 1e3 * cut.S_z / section.I_zz, _NO_PRODUCT)],
            ),
            Part(
                "tau",
                "Shear stress in the glue",
                cut.tau,
                "MPa",
                size_only=True,
                hints=["The glue is as wide as the web."],
                slips=[Slip(cut.flow / b, "This uses the flange's width. Only the web's width is glued.")],
                follows=lambda s_x: abs(s_x) / 40,
            ),
        ],
        solution=lambda: cut.steps(N_mm),
    )


@exercise("m09-thin-angle", "An angle loaded through NC", a=Range(80, 150, 10), t=[6, 8, 10], V=Range(2, 6, 1))
def thin_angle(a: int, t: int, V: int) -> Problem:
    section = ThinWalled.angle(a, a, t)
    centred, flow = section.shear(V_z=V * 1e3), section.shear(V_z=V * 1e3, through=section.normal_centre)
    level_axis = V * 1e3 * a * a / 4 / section.I_zz

    def solution() -> list[Steps | str]:
        work = Working("Adding the torsion", N_mm)
        work.given("L", a=a, t=t)
        work.given("F", V=V * 1e3)
        work.given("F/L^2", tau_V=centred.tau_max)
        work.step("The shear centre is the corner", "NC lies $a/4$ to the side of it.")
        work.let("M_t", "V*a/4", "F*L")
        work.let("I_t", "2*a*t**3/3", "L^4")
        work.step("On one face of the wall, the two stresses add")
        work.let("tau_max", "tau_V + M_t*t/I_t", "F/L^2")
        return [centred.steps(N_mm), work.done()]

    return Problem(
        statement=f"An equal angle has legs of {a} × {t} mm. A vertical force of {V} kN acts through its normal "
        f"centre. {_THIN}",
        sketch=lambda ax: _thin_sketch(ax, section),
        alt="An equal angle with its foot to the right.",
        parts=[
            Part(
                "corner",
                "Shear stress at the corner, from bending alone",
                abs(centred.tau(1, 2, at=1)),
                "MPa",
                size_only=True,
                hints=["Take one whole leg as the sliding part.", "It has a first moment in both $y$ and $z$."],
                slips=[Slip(level_axis, _NO_PRODUCT)],
            ),
            Part(
                "tau_V",
                "Greatest shear stress from bending alone",
                centred.tau_max,
                "MPa",
                size_only=True,
                hints=["It is where the neutral axis of a vertical moment crosses the upright."],
            ),
            Part(
                "M_t",
                "Size of the torque",
                abs(flow.M_t) / 1e3,
                "N*m",
                size_only=True,
                scale=V * a / 4,
                hints=["Where is the shear centre of an angle?"],
                slips=[Slip(0, "NC is not the shear centre. That lies where the two legs meet.")],
            ),
            Part(
                "tau_max",
                "Greatest shear stress in all",
                flow.tau_max,
                "MPa",
                size_only=True,
                hints=[r"Add $M_t\,t/I_t$, with $I_t = \sum lt^3/3$."],
                follows=lambda tau_V, M_t: abs(tau_V) + abs(M_t) * 1e3 * t / section.I_t,
            ),
        ],
        solution=solution,
    )


@exercise(
    "m09-gutter",
    "The shear centre of a gutter",
    short=Range(80, 140, 20),
    floor=Range(120, 200, 20),
    long=Range(200, 280, 20),
)
def gutter(short: int, floor: int, long: int) -> Problem:
    section = ThinWalled.path({"P": (floor, -short), "Q": (floor, 0), "R": (0, 0), "S": (0, -long)}, 6)
    (y_SC, z_SC), (y_NC, z_NC) = section.shear_centre, section.normal_centre
    not_NC = "This is the normal centre. Find the line of action of the wall forces."
    return Problem(
        statement=f"A gutter PQRS has 6 mm walls, with PQ = {short}, QR = {floor} and RS = {long} mm. From R, its "
        f"normal centre is at $y = {y_NC:.2f}$ mm, $z = {z_NC:.2f}$ mm. About NC it has {_second_moments(section)}. "
        f"Find the shear centre, measured from R. {_THIN}",
        sketch=lambda ax: _thin_sketch(ax, section),
        alt="A U with a short left side PQ and a long right side RS.",
        parts=[
            Part(
                "y_SC",
                r"$y_\mathrm{SC}$",
                y_SC,
                "mm",
                hints=["Apply $V_z = 1$, and find the force in PQ.", "Only that force has a moment about R."],
                slips=[
                    Slip(y_NC, not_NC),
                    Slip(y_SC / floor, "This is the share of $V_z$ in PQ. Multiply by its lever."),
                ],
            ),
            Part(
                "z_SC",
                r"$z_\mathrm{SC}$",
                z_SC,
                "mm",
                hints=["Now apply $V_y = 1$."],
                slips=[Slip(z_NC, not_NC), Slip(-z_SC, "That is inside the gutter. SC lies behind the floor.")],
            ),
        ],
        solution=lambda: section.steps(N_mm, find="shear_centre"),
    )
