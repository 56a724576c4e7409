"""The thin-walled sections that a student can start from."""

from mechlib.workbench.problem import Row, preset, row


def _nodes(*places: tuple[str, ...]) -> list[Row]:
    """Numbered from 1. A third value is the area of a boom."""
    return [
        row(
            "boom" if len(place) > 2 else "node", name=str(number), **dict(zip(("x", "y", "area"), place, strict=False))
        )
        for number, place in enumerate(places, 1)
    ]


EXAMPLES = (
    preset(
        "Channel, loaded through its web",
        "N, mm",
        *_nodes(("80", "100"), ("0", "100"), ("0", "-100"), ("80", "-100")),
        row("straight", between="1-2-3-4"),
        row("shear force", size="5 kN", line="0"),
        row("steps to the shear centre"),
        thickness="4 mm",
        G="27 GPa",
    ),
    preset(
        "Two-cell wing with booms",
        "N, mm",
        *_nodes(("500", "60", "400"), ("0", "110", "900"), ("0", "-110", "900"), ("500", "-60", "400")),
        row("straight", between="1-2, 3-4-1"),
        row("straight", between="3-2", thickness="2.5"),
        row("curve of known area", between="2-3", length="520", area="34000"),
        row("shear force", size="30 kN", direction="up", line="120"),
        row("bending moment", size="25 kN m"),
        thickness="1.5",
        G="27 GPa",
        carry="shear only",
    ),
    preset(
        "D-shaped tube in torsion",
        "N, mm",
        *_nodes(("0", "60"), ("0", "-60")),
        row("arc", between="1-2", x="0", y="0", thickness="2"),
        row("straight", between="2-1", thickness="3"),
        row("torque", size="1.2 kN m", direction="anticlockwise"),
        G="80 GPa",
        convention="mechanics",
    ),
    preset(
        "Z-section in US units",
        "lbf, in",
        *_nodes(("3", "4"), ("0", "4"), ("0", "-4"), ("-3", "-4")),
        row("straight", between="1-2-3-4"),
        row("bending moment", size="2 kip ft"),
        row("shear force", size="1.5 kip"),
        row("values in a wall", between="2-3"),
        thickness="1/8 in",
    ),
    preset(
        "Channel in symbols",
        "N, mm",
        *_nodes(("b", "h/2"), ("0", "h/2"), ("0", "-h/2"), ("b", "-h/2")),
        row("straight", between="1-2-3-4"),
        row("shear force", size="S", direction="up"),
        row("steps to the shear centre"),
        thickness="t",
    ),
)
