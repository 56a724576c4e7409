"""The solid sections that a student can start from."""

from mechlib.workbench.problem import preset, row

EXAMPLES = (
    preset(
        "T-section of two boards",
        "N, mm",
        row("rectangle", width="200", height="40", anchor="bottom middle", y="160"),
        row("rectangle", width="40", height="160", anchor="bottom middle"),
        row("bending moment", size="4 kN m"),
        row("shear force", size="6 kN"),
        row("shear on a joint", part="1"),
    ),
    preset(
        "Pier with a duct, loaded off centre",
        "kN, m",
        row("polygon", corners="(0, 0) (1.2, 0) (0.9, 0.8) (0.3, 0.8)"),
        row("circle", diameter="250 mm", x="0.6", y="0.3", role="a hole"),
        row("normal force", size="900", direction="compression", x="0.7", y="0.45"),
        row("core"),
        convention="mechanics",
    ),
    preset(
        "Concrete slab on a steel girder",
        "N, mm",
        row("rectangle", width="1.2 m", height="120", anchor="bottom middle", E="30 GPa"),
        row(
            "I-section", width="180", height="400", thickness="14", web_thickness="9", anchor="top middle", E="210 GPa"
        ),
        row("bending moment", size="250 kN m"),
    ),
    preset(
        "Unequal angle, bent",
        "N, mm",
        row("angle", width="80", height="120", thickness="10", anchor="bottom left"),
        row("bending moment", size="3 kN m"),
        row("stress at a point", x="0", y="120"),
    ),
    preset(
        "Plated girder in US units",
        "kip, in",
        row("tabulated profile", A="14.7 in^2", Ixx="800 in^4", Iyy="40 in^4", width="7.5 in", height="18 in"),
        row("rectangle", width="10 in", height="3/4 in", anchor="bottom middle", y="9 in"),
        row("bending moment", size="180 kip ft"),
    ),
    preset(
        "Rectangle in symbols",
        "N, mm",
        row("rectangle", width="b", height="h"),
        row("bending moment", size="M"),
        row("shear force", size="V"),
    ),
)
