import math

from mechlib.airframe import StiffenedWeb
from tests.cases.reference import verify


def loads(result, *names, node=str):
    """P_XY_at_X for each name XYX."""
    found = {}
    for x, y, at in names:
        found[f"P_{x}{y}_at_{at}"] = result.load(node(at), node(y if at == x else x))
    return found


def test_simply_supported_web():
    web = StiffenedWeb(
        {"A": (0, 1000), "B": (1000, 1000), "C": (3000, 1000), "D": (3000, 0), "E": (1000, 0), "F": (0, 0)}
    )
    web = web.bar(*"ABCDEFA").bar(*"BE").panel(*"ABEF").panel(*"BCDE")
    result = web.pin("F").roller("D").force("E", Fy=-6e3).solve()
    verify(
        "a24-01",
        R_F=result.reaction("F").y,
        R_D=result.reaction("D").y,
        q_1=result.q(1),
        q_2=result.q(2),
        **loads(result, "BEE", "BEB", "ABB", "BCB", "FEE", "AFF"),
    )


def test_cantilever_with_an_inclined_load():
    points = [(0, 400), (300, 400), (600, 400), (600, 200), (300, 200), (600, 0), (300, 0), (0, 0)]
    web = StiffenedWeb(dict(zip("ABCDEFGH", points, strict=True))).bar(*"ABCDFGH").bar(*"BEG").bar(*"ED")
    web = web.panel(*"BCDE").panel(*"EDFG").panel(*"ABGH").clamp("A", "H")
    result = web.force("D", 8000 * math.cos(math.pi / 6), -4000).solve()
    verify(
        "a24-02",
        **{f"q_{n}": q for n, q in result.flows.items()},
        **loads(result, "BCB", "ABA", "GFG", "HGH", "EDD", "EDE", "CDD", "DFD", "BEE"),
    )


def test_rib_in_a_three_flange_wing():
    rib = (
        StiffenedWeb([(600, 400), (0, 400), (0, 0), (600, 0), (600, 200), (0, 200)]).bar(1, 2, 6, 3, 4, 5, 1).bar(5, 6)
    )
    rib = rib.nose(2, 3).panel(6, 5, 1, 2, name="upper").panel(3, 4, 5, 6, name="lower")
    result = rib.skin(1, 2).skin(2, 3, 4).skin(4, 1).force(5, Fx=12e3).force(3, Fy=8e3).solve()
    verify(
        "a24-03",
        q_12=result.skin_flow(1, 2),
        q_234=result.skin_flow(2, 4),
        q_41=result.skin_flow(4, 1),
        **{f"q_{name}": q for name, q in result.flows.items()},
        **loads(result, "122", "433", "565", "155", "266", "633", node=int),
    )
