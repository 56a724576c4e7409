"""The heaviest problems that the limits let through. ``python -m tests.workbench.worst_cases`` times them."""

import sys
import time
from itertools import pairwise
from math import cos, sin, tau

from mechlib import ModelError
from mechlib.workbench import answer, worker
from mechlib.workbench.forms import form_named
from mechlib.workbench.preview import preview
from mechlib.workbench.problem import preset, row


def _beam(title, supports, loads, length, *others, EI="EI"):
    rows = [row("roller", at=at) for at in supports] + [row("force", at=at, size=size) for at, size in loads]
    return "beam", preset(title, "kN, m", *rows, *others, length=length, EI=EI)


def _places(kind, points, **more):
    return [row(kind, name=str(name), x=str(x), y=str(y), **more) for name, (x, y) in enumerate(points, 1)]


def _truss(title, bays, width, height, crossed, size="P", EA="EA"):
    points = [(f"{bay}*{width}", y) for bay in range(bays + 1) for y in ("0", height)]
    ends = [(1, 2)] + [(2 * n + a, 2 * n + b) for n in range(bays) for a, b in ((1, 3), (2, 4), (3, 4), (1, 4))]
    ends += [(2 * n + 2, 2 * n + 3) for n in range(crossed)]
    bars = [row("bars", between=", ".join(f"{a}-{b}" for a, b in ends[at : at + 9])) for at in range(0, len(ends), 9)]
    held = row("pin", joint="1"), row("roller", joint=str(2 * bays + 1)), row("force", joint="4", size=size)
    return "frame", preset(title, "kN, m", *_places("joint", points), *bars, *held, EA=EA)


def _frame(title, points, between, clamped, loaded, size="q", **stiffness):
    rows = [*_places("joint", points), row("beams", between=between), *(row("clamp", joint=it) for it in clamped)]
    return "frame", preset(title, "kN, m", *rows, row("distributed", member=loaded, size=size), **stiffness)


def _thin(title, points, between, thickness="t", size="S", *others):
    rows = [*_places("node", points), row("straight", between=between), row("shear force", size=size, line="0")]
    return "thin_walled_section", preset(
        title, "N, mm", *rows, *others, thickness=thickness, G="G" if size == "S" else "1"
    )


def _solid(title, *parts, moment="M", shear="V"):
    loads = row("bending moment", size=moment), row("shear force", size=shear)
    return "solid_section", preset(title, "N, mm", *parts, *loads)


_STOREYS = [(x, y) for y in (0, 3, 6) for x in (0, 5, 11)]
_RING = [(round(100 * cos(n * tau / 24), 3), round(60 * sin(n * tau / 24), 3)) for n in range(24)]
_RAILS = ["-".join(map(str, range(1, 25))) + "-1", *(f"{n}-{26 - n}" for n in (4, 6, 7, 8, 10))]
NUMBERS = [
    _beam("11 spans", map(str, range(0, 48, 4)), [(f"{2.7 * n + 1:.1f}", "9") for n in range(16)], "44", EI="900"),
    _beam(
        "tapered, with a sine load",
        ("0", "3", "6", "9"),
        [],
        "9",
        row("distributed", size="5 sin(x) + sqrt(x)"),
        EI="900(1 + x/9)^3",
    ),
    _truss("45 bars", 9, "4", "3", 8, "10", "9000"),
    _frame("12 redundants", _STOREYS, "1-4-7-8-9-6-3, 2-5-8, 4-5-6", "123", "4-5, 7-8", "9", EI="9000"),
    _thin("6 cells", _RING, ", ".join(_RAILS), "2", "1000", row("steps to the shear centre")),
    _solid(
        "12 rolled shapes",
        *(
            row("I-section", width="90", height="100", thickness="8", root_radius="9", y=str(100 * n))
            for n in range(12)
        ),
        row("core"),
        moment="1e6",
        shear="1e3",
    ),
]
_CUTS = ["0", "a", "a+b", "a+b+c", "a+b+c+d"]
SYMBOLS = [
    _beam("5 equal spans", [f"{n}*L" for n in range(6)], [("L/2", "P"), ("5L/2", "Q"), ("9L/2", "R")], "5L"),
    _beam("3 spans of own lengths", _CUTS[:4], [("a/2", "P"), ("a+b/3", "Q")], _CUTS[3], row("distributed", size="q")),
    _beam("4 spans of own lengths", _CUTS, [("a/2", "P"), ("a+b/3", "Q")], _CUTS[4], row("distributed", size="q")),
    _beam("irrational spans", ["0", "sqrt(2)*L", "sqrt(5)*L", "pi*L"], [("L", "P")], "pi*L"),
    _beam("tapered", ["0", "L"], [], "L", row("clamp", at="L/2"), row("distributed", size="q"), EI="EI(1 + x/a)^3"),
    _beam("sixth powers", ["0", "L", "2L"], [], "2L", row("distributed", size="q(1 + x/a)^6")),
    _truss("13 bars, square bays", 3, "L", "L", 0),
    _truss("11 bars, 2 redundants, any slope", 2, "a", "h", 2),
    _frame("portal", [(0, 0), (0, "h"), ("L", "h"), ("L", 0)], "1-2-3-4", "14", "2-3", EI="EI", EA="EA"),
    _frame(
        "gable, 3 redundants",
        [(0, 0), (0, "h"), ("a", "h+f"), ("2a", "h"), ("2a", 0)],
        "1-2-3-4-5",
        "15",
        "2-3",
        EI="EI",
    ),
    _frame("all slopes unlike", [(0, 0), ("a", "b"), ("a+c", "b+d"), ("a+c+e", 0)], "1-2-3-4", "14", "2-3", EI="EI"),
    _thin("2 square cells", [(x, y) for y in (0, "h") for x in (0, "a", "a+b")], "1-2-3-6-5-4-1, 2-5"),
    _thin("trapezium", [(0, "h"), (0, "-h"), ("b", "-c"), ("b", "c")], "1-2-3-4-1"),
    _thin("zigzag", [(f"{n}*a", "h" if n % 2 else 0) for n in range(11)], "-".join(map(str, range(1, 12)))),
    _solid("I-section", row("I-section", width="b", height="h", thickness="t", web_thickness="s")),
    _solid("angle", row("angle", width="b", height="h", thickness="t")),
    _solid(
        "6 layers",
        *(
            row("rectangle", width=width, height=f"{high}-({low})", anchor="bottom middle", y=low)
            for width, (low, high) in zip(
                "bcbcbc", pairwise(["0", "h", "2h", "2h+t", "3h+t", "4h+t", "5h+t"]), strict=True
            )
        ),
    ),
    _solid(
        "turned, with a hole",
        row("rectangle", width="b", height="h", turn="20"),
        row("circle", diameter="b/4", role="a hole"),
    ),
    (
        "stress",
        preset("turned axes", "N, mm", row("plane stress", sigma_x="a", sigma_y="b", tau_xy="c", angle="theta")),
    ),
    ("stress", preset("any 3D stress", "N, mm", row("stress in 3D", sigma_x="a", sigma_y="b", tau_xy="c", tau_yz="d"))),
    (
        "stress",
        preset(
            "odd rosette",
            "N, mm",
            *(row("gauge", angle=f"{37 * n}", reading=it) for n, it in enumerate("abc")),
            E="E",
            nu="nu",
        ),
    ),
]


def timed(key, problem):
    start = time.process_time()
    for found in answer.growing_answers(key, problem):
        yield time.process_time() - start, " ".join(found.gaps).replace(worker.too_long(), "Stopped.")


def main(words):
    from tests.workbench.worst_cases import timed  # under a name that the other process can import

    for key, problem in NUMBERS + SYMBOLS:
        if words and not any(word in f"{key} {problem.title}" for word in words):
            continue
        start = time.process_time()
        seen = preview(form_named(key), problem)
        looked = time.process_time() - start
        try:
            seconds, said = (0.0, seen.reason) if seen.reason else worker.run(timed, key, problem)
        except ModelError as error:
            seconds, said = worker.SECONDS, str(error)
        print(f"{key}, {problem.title}: preview {looked:.2f} s, solve {seconds:.1f} s. {said[:110]}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
