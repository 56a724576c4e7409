"""The cases of e11 on deflections by energy and on impact."""

import sympy as sp

from mechlib import Bar, Beam, Frame
from mechlib.structures import Impact
from tests.cases.reference import verify

L, R, EI, W, M, H, V, b, h = sp.symbols("L R EI W M H V b h")


def test_stepped_cantilever():
    beam = Beam(L, EI).clamp(0).stiffness(0, L / 2, 2 * EI).force(L, -W)
    verify("e11-47.1", tip_deflection=beam.solve().strain_energy().total.diff(W))


def test_curved_bars():
    def bar(fixed, free):
        return Frame(EI).joints(A=fixed, B=free).arc("A", "B", centre=(0, 0)).clamp("A")

    bars = {
        "a": bar((R, 0), (-R, 0)).couple("B", -M),
        "b": bar((R, 0), (0, R)).couple("B", M),
        "c": bar((0, -R), (0, R)).force("B", Fx=-H, Fy=-V),
    }
    verify(
        "e11-48.1",
        **{f"u{axis}_{name}": it.solve().unit_load("B", axis).value for name, it in bars.items() for axis in "xy"},
    )


def test_clip():
    clip = Frame(EI).joints(A=(-b, -R), B=(0, -R), C=(0, R), D=(-b, R)).members("AB", "CD").arc("B", "C", centre=(0, 0))
    result = clip.clamp("A").force("D", Fy=W).solve()
    verify("e11-48.3", opening=result.unit_load("D", "apart", relative_to="A").value)


def test_portal():
    def portal(height):
        frame = Frame(EI).joints(A=(0, 0), B=(0, height), C=(b, height), D=(b, 0)).members("AB", "BC", "CD")
        return frame.clamp("D").force("A", Fx=-H)

    verify(
        "e11-48.5-6",
        ux_A=portal(h).solve().unit_load("A", "x").value,
        Ry_A=portal(b).roller("A").solve().steps()["R_y_A"],
    )


def test_stepped_rod():
    rod = Bar(2000, E=200e3, area=500).stiffness(1200, 2000, area=300).clamp(0)
    blow = Impact.on_bar(rod, 2000, weight=2 * 9.81, height=400)
    verify("e11-49.1", sigma_1=blow.peak.stress(600), sigma_2=blow.peak.stress(1600), delta_max=blow.deflection)


def test_beam_on_wires():
    hung = Frame(2e12).joints(A=(0, 0), M=(1000, 0), B=(2000, 0), S=(0, 2000), T=(2000, 1000)).members("AM", "MB")
    hung = hung.bar("S", "A", EA=200e3 * 200).bar("T", "B", EA=70e3 * 400).pin("S").pin("T").roller("A", track="y")
    blow = hung.impact("M", weight=203.87 * 9.81, height=100)
    verify(
        "e11-49.3",
        W_e=blow.load / 1e3,
        sigma_aluminium=blow.peak.force("TB") / 400,
        sigma_steel=blow.peak.force("SA") / 200,
        delta_max=blow.deflection,
    )
