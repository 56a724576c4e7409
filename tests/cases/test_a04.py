import sympy as sp

from mechlib import Truss
from mechlib.books.aircraft import Beam
from mechlib.structures import release_support, stretch_bar, virtual_hinge
from tests.cases.reference import verify

L, W, w, EI = sp.symbols("L W w EI", positive=True)


def test_reactions_and_moment():
    beam = Beam(L, EI).pin(0).roller(L).force(L / 2, 2 * W).force(3 * L / 4, W)
    verify(
        "a04-01",
        R_A=release_support(beam, 0).value,
        R_D=release_support(beam, L).value,
        M_B=virtual_hinge(beam, L / 2).value,
    )


def test_cantilever():
    beam = Beam(L, EI).clamp(0).force(L / 2, W).force(L, 2 * W)
    verify("a04-03", R_A=release_support(beam, 0).value, M_A=release_support(beam, 0, "rotation").value)


def test_truss():
    truss = (
        Truss(EA=1).joints(B=(0, 0), C=(1, 0), D=(2, 0), F=(0, 1), G=(1, 1)).bars("BC", "CD", "FG", "FC", "GC", "GD")
    )
    truss = truss.pin("B").pin("F").force("D", Fy=-20)
    verify("a04-05", **{f"F_{bar}": stretch_bar(truss, bar).value for bar in ("FG", "GD", "CD")})


def test_unit_load():
    result = Beam(L, EI).pin(0).roller(L).distributed(0, L, w).solve()
    verify("a04-06", v_quarter=result.unit_load(L / 4).value, v_mid=result.unit_load(L / 2).value)
