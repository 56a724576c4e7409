"""Beams against PyCBA and SymPy's Beam, a truss against anaStruct, and growth with the number of bars."""

import tracemalloc

import pycba
import sympy as sp
from anastruct import SystemElements
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.beam import Beam as SympyBeam

from mechlib import Beam, Truss
from tests.benchmarks.measure import Measure, best_times

L, q, F, E, I = sp.symbols("L q F E I", positive=True)


def our_numeric_beam():
    beam = Beam(15, 8000).pin(0).roller(4).roller(10).roller(15)
    result = beam.distributed(0, 4, -5).force(7, -20).distributed(10, 15, -8).solve()
    return [reaction.force for reaction in result.reactions.values()]


def pycba_beam():
    analysis = pycba.BeamAnalysis([4, 6, 5], 8000, [-1, 0] * 4, [[1, 1, 5], [2, 2, 20, 3], [3, 1, 8]])
    analysis.analyze()
    return list(analysis.beam_results.R)


def our_symbolic_beam():
    beam = Beam(3 * L, E * I).pin(0).roller(L).roller(2 * L).roller(3 * L)
    result = beam.distributed(0, 3 * L, -q).force(3 * L / 2, -F).solve()
    return [reaction.force for reaction in result.reactions.values()]


def sympy_beam():
    beam = SympyBeam(3 * L, E, I)
    unknowns = [beam.apply_support(index * L, "roller" if index else "pin") for index in range(4)]
    beam.apply_load(-q, 0, 0, end=3 * L)
    beam.apply_load(-F, 3 * L / 2, -1)
    beam.solve_for_reaction_loads(*unknowns)
    return [beam.reaction_loads[unknown] for unknown in unknowns]


def braced_girder(bars):
    """Joints and bars of a girder of square panels, each with both diagonals."""
    joints = [(index // 2, index % 2) for index in range(2 * (bars // 5 + 1))]
    links = [(0, 1)]
    for a in range(0, len(joints) - 2, 2):
        links += [(a, a + 2), (a + 1, a + 3), (a + 2, a + 3), (a, a + 3), (a + 1, a + 2)]
    return joints, links[:bars]


def our_truss(bars):
    joints, links = braced_girder(bars)
    truss = Truss(EA=1e5)
    for name, point in enumerate(joints):
        truss = truss.joint(name, *point)
    for start, end in links:
        truss = truss.bar(start, end)
    result = truss.pin(0).roller(len(joints) - 2).force(len(joints) // 2, Fy=-10).solve()
    return list(result.forces.values())


def anastruct_truss(bars):
    joints, links = braced_girder(bars)
    system = SystemElements(EA=1e5, invert_y_loads=False)
    for start, end in links:
        system.add_truss_element([joints[start], joints[end]])
    system.add_support_hinged(system.find_node_id(joints[0]))
    system.add_support_roll(system.find_node_id(joints[-2]))
    system.point_load(system.find_node_id(joints[len(joints) // 2]), Fy=-10)
    system.solve()
    return [result["Nmax"] for result in system.get_element_results()]


def speed_up(name, ours, theirs, target, **timing):
    pairs = zip(ours(), theirs(), strict=True)
    assert all(abs(float((abs(sp.S(a)) - abs(sp.S(b))).subs({L: 2, q: 3, F: 5}))) < 1e-3 for a, b in pairs), name
    mine, other = best_times(ours, theirs, **timing)
    return Measure(name, other / mine, f"{mine * 1e3:.3g} ms against {other * 1e3:.3g} ms", at_least=target)


def uncached(call):
    return lambda: clear_cache() or call()


def peak_memory(call):
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def run() -> list[Measure]:
    small, large = (lambda: our_truss(1000)), (lambda: our_truss(10000))
    measures = [
        speed_up("three-span beam against PyCBA", our_numeric_beam, pycba_beam, 1.5, rounds=15, repeats=40),
        speed_up("symbolic beam against SymPy, cache warm", our_symbolic_beam, sympy_beam, 5, rounds=15),
        speed_up("symbolic beam against SymPy, cache cold", uncached(our_symbolic_beam), uncached(sympy_beam), 5),
        speed_up("100-bar truss against anaStruct", lambda: our_truss(100), lambda: anastruct_truss(100), 10),
    ]
    times, peaks = best_times(small, large, rounds=3), (peak_memory(small), peak_memory(large))
    return [
        *measures,
        Measure("time, 1,000 to 10,000 bars", times[1] / times[0], f"{times[1]:.3g} s for the larger", at_most=15),
        Measure("memory, 1,000 to 10,000 bars", peaks[1] / peaks[0], f"{peaks[1] / 1e6:.3g} MB traced", at_most=15),
    ]
