import sympy as sp

from mechlib.books.mechanics import Bar, Frame
from tests.cases.reference import verify

L, a, F, Em, EA, G, x = sp.symbols("L a F Em EA G x")


def test_length_changes_in_a_truss():
    truss = Frame(EA=200e3).joints(A=(0, 0), B=(0, 4), C=(3, 0), D=(3, 4)).bars("AC", "CD", "BD").bars("BC", EA=250e3)
    result = truss.pin("A").pin("B").force("D", F_z=80).solve()
    members = dict(enumerate(["AC", "BC", "CD", "BD"], 1))
    verify(
        "m02-ex2.6.2",
        **{f"N_{i}": result.force(name) for i, name in members.items()},
        **{f"dl_{i}": 1e3 * result.elongation(name) for i, name in members.items()},
    )


def test_column_that_swells_to_its_middle():
    column = Bar.stepped([L / 2, L / 2], E=Em, area=[(a + 2 * a * x / L) ** 2, (3 * a - 2 * a * x / L) ** 2])
    verify("m02-ex2.6.5", dl=column.clamp(0).force(L, -F).solve().elongation())


def test_column_under_its_own_weight():
    column = Bar(L, EA).clamp(0).distributed(0, L, -G / L).solve()
    verify("m02-ex2.7.2", N_x=column.N(x), u_x=column.u(x), N_base=column.N(0), u_top=column.u(L))
