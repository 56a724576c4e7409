"""The trusses and frames that a student can start from."""

from mechlib.workbench.problem import Row, preset, row


def _joints(**places: tuple[str, str]) -> list[Row]:
    return [row("joint", name=name, x=x, y=y) for name, (x, y) in places.items()]


EXAMPLES = (
    preset(
        "Roof truss",
        "kN, m",
        *_joints(A=("0", "0"), B=("4", "0"), C=("8", "0"), D=("4", "3")),
        row("bars", between="AB, BC, AD, DC, BD"),
        row("pin", joint="A"),
        row("roller", joint="C"),
        row("force", joint="B", size="30 kN"),
        row("force", joint="D", size="12 kN", direction="right"),
        E="200 GPa",
        A="600 mm^2",
    ),
    preset(
        "Braced panel with heat and misfit",
        "kN, m",
        *_joints(A=("0", "0"), B=("4", "0"), C=("4", "3"), D=("0", "3")),
        row("bars", between="A-B-C-D-A"),
        row("bars", between="AC, BD", A="300 mm^2"),
        row("pin", joint="A"),
        row("roller", joint="B", track="30°"),
        row("force", joint="D", size="10", direction="right"),
        row("temperature", member="CD", size="35 °C", alpha="12e-6"),
        row("misfit", member="AC", size="2 mm", direction="short"),
        E="200 GPa",
        A="500 mm^2",
    ),
    preset(
        "Three-hinged frame under snow",
        "kN, m",
        *_joints(A=("0", "0"), B=("0", "3"), C=("4", "5"), D=("8", "3"), E=("8", "0")),
        row("beams", between="A-B-C-D-E"),
        row("pin", joint="A"),
        row("pin", joint="E"),
        row("hinge", joint="C"),
        row("distributed", member="BC, CD", size="5", per="projected length"),
        EI="20000",
        convention="mechanics",
    ),
    preset(
        "Portal frame in US units",
        "kip, ft",
        *_joints(A=("0", "0"), B=("0", "12"), C=("20", "12"), D=("20", "0")),
        row("beams", between="AB, CD"),
        row("beams", between="BC", I="800 in^4"),
        row("clamp", joint="A"),
        row("pin", joint="D"),
        row("force", joint="B", size="6 kip", direction="right"),
        row("distributed", member="BC", size="1.5 kip/ft"),
        row("values in a member", member="BC", at="10 ft"),
        E="29000 ksi",
        I="400 in^4",
    ),
    preset(
        "Bent cantilever in symbols",
        "kN, m",
        *_joints(A=("0", "0"), B=("0", "h"), C=("L", "h")),
        row("beams", between="A-B-C"),
        row("clamp", joint="A"),
        row("force", joint="C", size="P"),
        EI="EI",
    ),
    preset(
        "Three wires in symbols",
        "kN, m",
        *_joints(A=("-L", "L"), B=("0", "L"), C=("L", "L"), D=("0", "0")),
        row("bars", between="AD, BD, CD"),
        *(row("pin", joint=name) for name in "ABC"),
        row("force", joint="D", size="P"),
        EA="EA",
    ),
)
