import numpy as np
import pytest
import sympy as sp

from mechlib import Beam, Frame, ModelError, Truss, draw, kN_m
from mechlib.books.mechanics import beams
from mechlib.draw.canvas import Canvas, Sheet
from mechlib.draw.kit.ink import Ink
from mechlib.draw.members.supports import ground_side, places_of
from tests.structures.random_models import build, random_beam, random_frame


def strokes(paint, color):
    canvas = Canvas(Sheet())
    canvas.paint(lambda ax: (draw.scene(ax, (-1, 9), (-2, 2), equal=False), paint(ax)))
    canvas.image()
    drawn = [
        stroke for ink in canvas.axes[0].artists if isinstance(ink, Ink) for stroke in ink.drawn if len(stroke.points)
    ]
    return [stroke.points[np.isfinite(stroke.points).all(axis=1)] for stroke in drawn if stroke.color == color]


@pytest.mark.parametrize("beam", [Beam(8, 100).force(2, -5), beams.Beam(8, 100).force(2, 5)])
def test_the_arrow_points_down_and_the_beam_sags(beam):
    result = beam.pin(0).roller(8).solve()
    ((tail, tip),) = strokes(lambda ax: draw.beam.model(ax, result.model), draw.LOAD)
    assert tail[1] > tip[1]
    (curve,) = strokes(lambda ax: draw.beam.deflected(ax, result), draw.DEFLECTED)
    assert curve[1:-1, 1].max() < curve[0, 1]
    reactions = strokes(lambda ax: draw.beam.reactions(ax, result), draw.REACTION)
    assert [tail[1] < tip[1] for tail, tip in reactions] == [True, True]


@pytest.mark.parametrize("member", ["AB", "BA"])
def test_frame_moments_lie_on_the_tension_side(member):
    result = Frame(1).joints(A=(0, 0), B=(8, 0)).members(member).clamp("A").force("B", Fy=-1).solve()
    color = draw.COMPRESSION if member == "AB" else draw.TENSION
    (lobe,) = strokes(lambda ax: draw.frame.diagram(ax, result), color)
    axis = strokes(lambda ax: draw.frame.diagram(ax, result), draw.INK)[0][0, 1]
    assert lobe[:, 1].max() > axis == pytest.approx(lobe[:, 1].min())


@pytest.mark.parametrize("make", [random_beam, random_frame])
@pytest.mark.parametrize("seed", range(2))
def test_any_result_has_a_figure_without_missing_numbers(make, seed):
    faults = build(*make(seed)).solve().figure(kN_m).faults()
    assert not [fault for fault in faults if "number" in fault or "NaN" in fault]


def test_an_unloaded_truss_and_an_exact_beam_can_be_drawn_but_symbols_cannot():
    truss = Truss(1).joints(A=(0, 0), B=(4, 0), C=(2, 2)).bars("AC", "BC").pin("A").pin("B")
    assert truss.solve().figure().faults() == []
    assert Beam(sp.Integer(4), 1).clamp(0).force(4, -1).solve().figure().faults() == []
    with pytest.raises(ModelError, match="give a value for F"):
        truss.force("C", Fx=sp.Symbol("F")).solve().figure()


def test_a_bar_is_pinned_on_the_joint_of_a_rigid_body(monkeypatch):
    truss = Truss(1).joints(A=(0, 0), B=(2, 0), C=(4, 0), D=(0, 2)).rigid("A", "B", "C").bars("DB").pin("A").pin("D")
    circles = []
    monkeypatch.setattr(draw, "hinge", lambda ax, points: circles.extend(map(tuple, points)))
    draw.Picture(lambda ax: draw.frame.model(ax, truss), alt="A tied beam.").faults()
    assert set(circles) == set(truss.points.values())


def test_pins_one_above_the_other_stand_on_a_wall():
    truss = Truss(1).joints(A=(0, 0), B=(0, 3), C=(4, 0)).bars("AC", "BC").pin("A").pin("B").structure
    assert [tuple(ground_side(truss, places_of(truss), it)) for it in truss.supports] == [(-1, 0), (-1, 0)]
