"""Exercises for m03, cross-sectional properties."""

from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, deg, draw
from mechlib.books.mechanics import Section, ThinWalled
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_SWAPPED = r"This is the other second moment. The index repeats the integrand: $I_{zz} = \int z^2\,dA$."
_NO_TRANSFER = "These are the parts' own terms alone. Add each part's transfer term $d^2A$."


def _sketch(ax: Axes, section: Section, note: str = "sizes in mm") -> None:
    draw.solid.scene(ax, section)
    draw.solid.section(ax, section)
    draw.solid.sizes(ax, section)
    draw.axes(ax, (section.edge("right") - 0.45 * section.height, section.edge("top")), length=24, y=(1, 0), z=(0, 1))
    draw.note(ax, note, "bottom", color=draw.MUTED)


def _own(section: Section, name: str) -> float:
    return sum(getattr(section.part(count + 1), name) for count in range(len(section.parts)))


@exercise(
    "m03-hole",
    "A plate with a hole",
    b=Range(100, 140, 20),
    h=Range(180, 240, 20),
    d=Range(60, 80, 10),
    depth=Range(50, 60, 5),
)
def hole(b: int, h: int, d: int, depth: int) -> Problem:
    plate, disc = Section.rectangle(b, h).placed(top=0), Section.circle(diameter=d, at=(0, depth))
    section = plate - disc
    added = plate + disc.moved((2 * b, 0))
    as_material = "This adds the hole as if it were material. Its area, and both its terms, are negative."

    def sketch(ax: Axes) -> None:
        _sketch(ax, section)
        draw.label(ax, (0, depth), f"Ø{d}", "centre")
        draw.dimension(ax, (-b / 2, 0), (-b / 2, depth), str(depth), 10)

    return Problem(
        statement=f"A section, {b} mm wide and {h} mm deep, has a round hole of {d} mm diameter. Its centre is on the "
        f"line of symmetry, {depth} mm below the top.",
        sketch=sketch,
        alt="A rectangle with a round hole near its top.",
        parts=[
            Part(
                "z_C",
                "Depth of the centroid below the top, $z_C$",
                section.z_C,
                "mm",
                hints=["Take the whole rectangle, and the hole as a negative area.", "$z_C = S_z/A$."],
                slips=[Slip(added.z_C, as_material), Slip(section.S_z / plate.A, "Divide by the net area.")],
            ),
            Part(
                "I_zz",
                "$I_{zz}$ about the centroid",
                section.I_zz,
                "mm^4",
                hints=[
                    r"A disc has $\pi R^4/4$.",
                    "The rectangle has a transfer term too, since the centroid has moved.",
                ],
                slips=[
                    Slip(added.I_zz, as_material),
                    Slip(plate.I_zz - disc.I_zz, _NO_TRANSFER),
                    Slip(section.I_yy, _SWAPPED),
                    Slip(section.I_zz - 15 * disc.I_zz, r"This puts the diameter into $\pi R^4/4$. Use the radius."),
                    Slip(section.about((0, h / 2)).I_zz, "This is about mid-depth, which is no longer the centroid."),
                ],
                follows=lambda z_C: section.about((0, z_C)).I_zz,
            ),
        ],
        solution=lambda: section.steps(N_mm),
    )


@exercise("m03-tube", "A thick tube", d=Range(60, 120, 10), t=Range(8, 16, 2))
def tube(d: int, t: int) -> Problem:
    section = Section.tube(diameter=d, thickness=t)
    line_model = ThinWalled.tube(radius=d / 2, thickness=t)
    return Problem(
        statement=f"A tube has an outside diameter of {d} mm and a wall {t} mm thick. Treat it as thick-walled.",
        sketch=lambda ax: _sketch(ax, section, f"wall {t} thick; sizes in mm"),
        alt="A ring.",
        parts=[
            Part(
                "I_zz",
                "$I_{zz}$",
                section.I_zz,
                "mm^4",
                hints=["Subtract the bore from a solid disc.", r"A disc has $\pi R^4/4$."],
                slips=[
                    Slip(section.I_p, "This is the polar moment, $I_p = I_{yy} + I_{zz}$. Halve it."),
                    Slip(16 * section.I_zz, r"This puts diameters into $\pi R^4/4$. Use radii."),
                    Slip(
                        line_model.I_zz,
                        r"This is $\pi R^3t$ with the outer radius. That formula needs the centre line.",
                    ),
                    Slip(
                        Section.tube(diameter=d, thickness=t / 2).I_zz, "The bore is the diameter less **two** walls."
                    ),
                ],
            ),
            Part(
                "r_z",
                "Radius of inertia, $r_z$",
                section.r_z,
                "mm",
                hints=[r"$r_z = \sqrt{I_{zz}/A}$."],
                follows=lambda I_zz: (I_zz / section.A) ** 0.5,
            ),
        ],
        solution=lambda: [section.steps(N_mm), rf"Then $r_z = \sqrt{{I_{{zz}}/A}} = {section.r_z:.4g}$ mm."],
    )


@exercise("m03-two-axes", "From one axis to another", b=Range(60, 120, 20), h=Range(90, 180, 30), gap=Range(20, 50, 10))
def two_axes(b: int, h: int, gap: int) -> Problem:
    wedge = Section.triangle(b, h)
    known, wanted = wedge.about((0, 0)).I_zz, wedge.about((0, gap)).I_zz
    c = -wedge.z_C

    def sketch(ax: Axes) -> None:
        draw.solid.scene(ax, wedge)
        draw.solid.section(ax, wedge)
        draw.dot(ax, wedge.centroid, "C", hollow=True)
        for level, name in ((0, "a"), (gap, "b")):
            draw.line(ax, [(h, level), (-h, level)], dashed=True, width=1.1)
            draw.label(ax, (-h, level), name, "right")
        draw.dimension(ax, (0.7 * h, 0), (0.7 * h, -c), f"{c:g}", 1)
        draw.dimension(ax, (0.7 * h, gap), (0.7 * h, 0), str(gap), 1)

    def solution() -> Steps:
        work = Working("By way of the centroid", N_mm)
        work.given("L^4", I_a=known)
        work.given("L^2", A=wedge.A)
        work.given("L", c=c, d=gap)
        work.step("Back to the centroid", "The centroidal value is the least, so subtract.")
        work.let("I_C", "I_a - c**2*A", "L^4")
        work.step("Out to the new line")
        work.let("I_b", "I_C + (c + d)**2*A", "L^4")
        return work.done()

    return Problem(
        statement=rf"A section has an area of {wedge.A:g} mm². With $z$ measured from line $a$, which lies {c:g} mm "
        rf"below the centroid, $I_{{zz}} = {known / 1e6:.5g}\times10^6$ mm⁴. Line $b$ lies {gap} mm below line $a$.",
        sketch=sketch,
        alt="A section with its centroid, a line a along its base, and a line b below that.",
        parts=[
            Part(
                "I_C",
                "$I_{zz}$ about the centroid",
                wedge.I_zz,
                "mm^4",
                hints=["Use the parallel-axis rule backwards."],
                slips=[Slip(known + c**2 * wedge.A, "Going **to** the centroid, the transfer term is subtracted.")],
            ),
            Part(
                "I_b",
                "$I_{zz}$ with $z$ measured from line $b$",
                wanted,
                "mm^4",
                hints=["Start from the centroid."],
                slips=[
                    Slip(
                        known + gap**2 * wedge.A,
                        "This shifts straight from $a$ to $b$. The rule holds only from the centroid.",
                    )
                ],
                follows=lambda I_C: I_C + (c + gap) ** 2 * wedge.A,
            ),
        ],
        solution=solution,
    )


@exercise(
    "m03-plated",
    "A profile with one cover plate",
    profile=[(200, 100, 2850, 19.4, 1.42), (240, 120, 3910, 38.9, 2.84), (300, 150, 5380, 83.6, 6.04)],
    width=Range(160, 200, 20),
    t=[10, 12, 15],
)
def plated(profile: tuple[int, int, int, float, float], width: int, t: int) -> Problem:
    h, b, A, I_zz, I_yy = profile
    rolled = Section.profile(A, I_yy=I_yy * 1e6, I_zz=I_zz * 1e6, width=b, height=h, name="profile")
    plate = Section.rectangle(width, t, name="plate").placed(top=h / 2)
    section = rolled + plate

    def sketch(ax: Axes) -> None:
        _sketch(ax, Section.i_section(b, h, h / 25, h / 38) + plate, f"plate {t} thick; sizes in mm")

    return Problem(
        statement=rf"An I-section, {h} mm deep, has $A = {A}$ mm² and $I_{{zz}} = {I_zz}\times10^6$ mm⁴. A plate, "
        f"{width} mm by {t} mm, is welded under its bottom flange.",
        sketch=sketch,
        alt="An I-section with a plate under its bottom flange.",
        parts=[
            Part(
                "z_C",
                "How far the centroid moves down",
                section.z_C,
                "mm",
                hints=["Measure $z$ from the centre of the profile, whose own first moment is then zero."],
                slips=[
                    Slip(plate.A * h / 2 / section.A, "The plate's centroid is half its thickness beyond the flange.")
                ],
            ),
            Part(
                "I_zz",
                "$I_{zz}$ of the whole, about its centroid",
                section.I_zz,
                "mm^4",
                hints=["Both parts now lie off the centroid, so both have a transfer term."],
                slips=[
                    Slip(_own(section, "I_zz"), _NO_TRANSFER),
                    Slip(section.about().I_zz, "This is about the centre of the profile. The centroid has moved."),
                    Slip(section.I_zz - A * section.z_C**2, "The profile needs a transfer term too."),
                ],
                follows=lambda z_C: section.about((0, z_C)).I_zz,
            ),
            Part(
                "gain",
                "Gain in $I_{zz}$",
                100 * (section.I_zz / rolled.I_zz - 1),
                "%",
                hints=["Compare the increase with the profile's own value."],
                slips=[Slip(100 * (1 - rolled.I_zz / section.I_zz), "Divide by the value before the plate was added.")],
                follows=lambda I_zz: 100 * (I_zz / rolled.I_zz - 1),
            ),
        ],
        solution=lambda: [
            section.steps(N_mm),
            f"That is {100 * (section.I_zz / rolled.I_zz - 1):.3g}% more than the profile's own value.",
        ],
    )


@exercise(
    "m03-angle",
    "An angle, and the sign of its product",
    b=Range(60, 90, 10),
    h=Range(100, 160, 20),
    t=[10, 12, 16],
    foot=["right", "left"],
)
def angle(b: int, h: int, t: int, foot: str) -> Problem:
    section = Section.angle(b, h, t)
    section = section.mirrored(90 * deg) if foot == "left" else section

    def second(name: str, other: str, hint: str) -> Part:
        slips = [Slip(getattr(section, other), _SWAPPED), Slip(_own(section, name), _NO_TRANSFER)]
        return Part(name, f"$I_{{{name[2:]}}}$", getattr(section, name), "mm^4", hints=[hint], slips=slips)

    return Problem(
        statement=f"An angle has legs of {h} mm and {b} mm, both {t} mm thick. Find its second moments about the "
        "centroid, with $y$ to the left and $z$ down. It is not thin-walled.",
        sketch=lambda ax: _sketch(ax, section, f"legs {t} thick; sizes in mm"),
        alt=f"An angle with its long leg upright and its foot to the {foot}.",
        parts=[
            second("I_zz", "I_yy", "Split it into two rectangles that do not overlap, and find the centroid first."),
            second("I_yy", "I_zz", "The same table, with the widths cubed and the sideways distances."),
            Part(
                "I_yz",
                "$I_{yz}$",
                section.I_yz,
                "mm^4",
                hints=["An upright rectangle has no own product.", "In which quadrants does most of the area lie?"],
                slips=[
                    Slip(
                        -section.I_yz, "The size is right. Keep the signs of both distances, with $y$ to the **left**."
                    ),
                    Slip(0, "Each rectangle's own product is zero, but its transfer term $d_y d_z A$ is not."),
                ],
            ),
        ],
        solution=lambda: section.steps(N_mm),
    )


@exercise("m03-gutter", "A thin gutter", R=Range(50, 90, 10), wall=Range(20, 60, 10), t=[1.5, 2, 2.5])
def gutter(R: int, wall: int, t: float) -> Problem:
    points = [(R, -wall), (R, 0), (-R, 0), (-R, -wall)]
    section = ThinWalled(points, thickness=t).wall(1, 2).arc(2, 3, centre=(0, 0)).wall(3, 4)
    bowl = ThinWalled(points[1:3], thickness=t).arc(1, 2, centre=(0, 0))
    as_solid = section.centroid.z + bowl.A * (Section.sector(R, 0, 180 * deg).z_C - bowl.centroid.z) / section.A

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.thin.section(ax, section, names=False)
        draw.arrow(ax, (0, 0), (-0.6 * R, 0.8 * R), f"R = {R}", width=1)
        draw.dot(ax, (0, 0), "O", "above")
        draw.axes(ax, (0, 0), length=26, y=(1, 0), z=(0, 1))
        draw.dimension(ax, (R, 0), (R, -wall), str(wall), 12)

    return Problem(
        statement=f"A gutter, {t:g} mm thick, is a half circle of centre-line radius {R} mm about O, with two upright "
        f"walls {wall} mm high. Treat it as thin-walled.",
        sketch=sketch,
        alt="A half circle with a short upright wall on each side.",
        parts=[
            Part(
                "z_C",
                "Depth of the centroid below O",
                section.centroid.z,
                "mm",
                hints=[
                    r"A thin half ring has its centroid $2R/\pi$ from the centre.",
                    "The walls lie at negative $z$.",
                ],
                slips=[
                    Slip(
                        as_solid, r"This uses $4R/3\pi$, which is for a solid half disc. A thin half ring has $2R/\pi$."
                    )
                ],
            ),
            Part(
                "I_yy",
                "$I_{yy}$",
                section.I_yy,
                "mm^4",
                hints=[r"The half ring has half of $\pi R^3t$.", "All of each wall lies at $y = \\pm R$."],
                slips=[
                    Slip(section.I_yy + bowl.I_yy, r"$\pi R^3t$ is for a whole ring. This is half of one."),
                    Slip(bowl.I_yy, "The walls have no own term here, but they do have a transfer term."),
                    Slip(section.I_zz, _SWAPPED),
                ],
            ),
        ],
        solution=lambda: section.steps(N_mm),
    )


@exercise(
    "m03-sloping-wall",
    "A thin section with a sloping wall",
    run_rise=[(3, 4), (4, 3), (5, 12), (12, 5)],
    flange=[2, 3, 4],
)
@cache
def sloping_wall(run_rise: tuple[int, int], flange: int) -> Problem:
    a, t = sp.symbols("a t", positive=True)
    run, rise = run_rise
    corners = [(-run - flange, -rise), (-run, -rise), (run, rise), (run + flange, rise)]
    section = ThinWalled.path([(y * a, z * a) for y, z in corners], t)
    web = ThinWalled.path([(y * a, z * a) for y, z in corners[1:3]], t)
    share = 2 * rise * a * t / web.A
    projected = "This takes the web's area as $t$ times its height. Use its true length."

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.thin.section(ax, ThinWalled.path(corners, 0.1), names=False)
        draw.axes(ax, (0, 0), y=(1, 0), z=(0, 1))
        draw.dimension(ax, (run + flange, rise), (run + flange, -rise), f"{2 * rise}a", 14)
        draw.dimension(ax, (run, rise), (-run, rise), f"{2 * run}a", -14)
        draw.dimension(ax, corners[1], corners[0], f"{flange}a", 12)

    return Problem(
        statement=f"A thin Z of thickness $t$ has flanges ${flange}a$ wide. Its web drops ${2 * rise}a$ while it runs "
        f"${2 * run}a$ to the left. Answer in terms of $a$ and $t$, about the centroid.",
        sketch=sketch,
        alt="A Z-section whose web slopes down to the left.",
        parts=[
            Part(
                "I_zz",
                "$I_{zz}$",
                section.I_zz,
                hints=["Point symmetry gives the centroid.", r"A straight wall has the own term $tl\,\Delta z^2/12$."],
                slips=[Slip(section.I_zz - (1 - share) * web.I_zz, projected), Slip(section.I_yy, _SWAPPED)],
            ),
            Part(
                "I_yz",
                "$I_{yz}$",
                section.I_yz,
                hints=[r"A sloping wall has an own product, $tl\,\Delta y\,\Delta z/12$."],
                slips=[
                    Slip(
                        section.I_yz - web.I_yz, "This is the flanges alone. The sloping web has a product of its own."
                    ),
                    Slip(section.I_yz - (1 - share) * web.I_yz, projected),
                ],
            ),
        ],
        solution=lambda: section.steps(),
    )
