import io

import numpy as np
import pytest
from matplotlib.figure import Figure
from PIL import Image

from mechlib import PlaneStress, deg, draw
from mechlib.draw.canvas import Canvas, Sheet
from mechlib.draw.kit.encoding import squeezed
from mechlib.draw.kit.glyphs import outline
from mechlib.draw.kit.ink import Ink
from mechlib.draw.kit.markup import to_html


def painted(paint):
    canvas = Canvas(Sheet(size=(5, 4)))
    made = canvas.paint(paint)
    canvas.image()
    return canvas, made


def head_direction(artist):
    tip, left, right, _ = artist.drawn[1].points[:4]
    way = tip - (left + right) / 2
    return np.round(way / np.hypot(*way), 6).tolist()


@pytest.mark.parametrize(("y", "on_page"), [((-1, 1), [0, -1]), ((1, -1), [0, 1])])
@pytest.mark.parametrize("pull", [False, True])
def test_a_force_points_along_its_direction_in_the_data(y, on_page, pull):
    _, force = painted(lambda ax: draw.scene(ax, (-1, 1), y) or draw.force(ax, (0, 0), (0, -5), pull=pull))
    assert head_direction(force) == on_page


@pytest.mark.parametrize("size", [20, -20])
def test_a_negative_spread_load_points_the_other_way(size):
    _, load = painted(lambda ax: draw.scene(ax) or draw.distributed(ax, (0, 0), (1, 0), size))
    assert head_direction(load) == [0, -np.sign(size)]


@pytest.mark.parametrize("sense", [1, -1])
def test_a_positive_couple_turns_anticlockwise(sense):
    _, couple = painted(lambda ax: draw.scene(ax, (-1, 1), (-1, 1)) or draw.couple(ax, (0, 0), sense))
    over_the_top = couple.drawn[0].points[15:18]
    assert np.sign(over_the_top[0, 0] - over_the_top[-1, 0]) == sense


def test_positive_shear_acts_upwards_on_the_right_face_and_rightwards_on_the_top():
    canvas, _ = painted(lambda ax: draw.scene(ax) or draw.stress.element(ax, PlaneStress(0, 0, 10)))
    arrows = [a for a in canvas.axes[0].artists if isinstance(a, Ink) and a.drawn[0].color == draw.SHEAR]
    by_face = {tuple(np.sign(a.points.mean(axis=0).round(6))): head_direction(a) for a in arrows}
    assert by_face == {(1, 0): [0, 1], (-1, 0): [0, -1], (0, 1): [1, 0], (0, -1): [-1, 0]}


def test_the_line_from_the_pole_is_parallel_to_the_normal_on_the_page():
    canvas, _ = painted(lambda ax: draw.stress.mohr_circle(ax, PlaneStress(80, -20, 40).tensor, 25 * deg, pole=True))
    strokes = [s for a in canvas.axes[0].artists if isinstance(a, Ink) for s in a.drawn]
    start, end = next(s.points for s in strokes if s.color == draw.DEFLECTED and len(s.points) == 2)
    assert (end - start)[1] / (end - start)[0] == pytest.approx(np.tan(25 * deg))


def test_a_diagram_splits_at_zero_and_labels_its_extremes():
    canvas, diagram = painted(lambda ax: draw.diagram(ax, [0, 1, 1, 2], [0, 5, -3, 0]))
    assert [stroke.fill for stroke in diagram.drawn] == [draw.TENSION, draw.COMPRESSION, None]
    assert [a.text for a in canvas.axes[0].artists if hasattr(a, "text")] == ["5", "−3"]


def test_labels_make_room_for_each_other_and_say_when_they_cannot():
    def crowd(count):
        def paint(ax):
            draw.scene(ax, (-1, 1), (-1, 1))
            for index in range(count):
                draw.label(ax, (0, 0), f"label {index}")

        return painted(paint)[0].faults()

    assert crowd(6) == []
    assert any("overlaps" in fault for fault in crowd(60))


def test_faults_name_what_leaves_the_frame_or_is_no_number():
    def paint(ax):
        draw.scene(ax, (0, 1), (0, 1))
        draw.line(ax, [(0, 0), (9, 0)])
        draw.note(ax, f"M = {float('nan')}")

    assert painted(paint)[0].faults() == ["the drawing in panel 1 leaves the frame", "'M = nan' is not a number"]


def test_a_scene_without_ranges_fits_its_symbols_and_labels():
    def paint(ax):
        draw.scene(ax)
        draw.line(ax, [(0, 0), (1000, 0)])
        draw.force(ax, (1000, 0), (-1, 0), "a long label at the end", length=70)

    assert painted(paint)[0].faults() == []


def test_markup():
    assert to_html("σ_xy <b> mm^4 q_{s,0}") == "σ<sub>xy</sub> &lt;b&gt; mm<sup>4</sup> q<sub>s,0</sub>"
    assert to_html(draw.literal("a_b $x$")) == "a_b $x$"
    assert outline("-0.0").width == outline("0.0").width < outline("-0.1").width


def test_the_kit_works_on_an_ordinary_figure():
    def render(with_label):
        figure, buffer = Figure(), io.BytesIO()
        ax = figure.subplots()
        draw.circle(ax, (5, 5), 2)
        draw.label(ax, (5, 5), "centre" * with_label)
        figure.savefig(buffer, format="raw")
        assert ax.get_xlim()[1] >= 7
        return buffer.getvalue()

    assert render(True) != render(False)


def test_view_keeps_lengths_and_handedness():
    for up in "yz":
        view = draw.View(40 * deg, 25 * deg, up)
        axes = np.column_stack([view(np.eye(3)), view.nearness(np.eye(3))])
        assert np.linalg.det(axes) == pytest.approx(1)
        assert axes["xyz".index(up), :2] == pytest.approx([0, np.cos(25 * deg)])


def test_a_mark_beside_the_origin_keeps_its_direction():
    _, force = painted(lambda ax: draw.scene(ax, (-1, 1), (-1, 1)) or draw.force(ax, (0, 1e-17), (1, 0)))
    assert head_direction(force) == [1, 0]


@pytest.mark.parametrize(
    ("half", "faults"), [(3, []), (0.5, ["the surface in panel 1 is cut off by the panel's edge"])]
)
def test_a_surface_must_fit_its_panel(half, faults):
    x, y = np.meshgrid([-1, 0, 1], [-1, 1])
    sheet = np.dstack([x, y, 0 * x])
    canvas, _ = painted(lambda ax: draw.scene(ax, (-half, half), (-half, half)) or draw.surface(ax, draw.View(), sheet))
    assert canvas.faults() == faults


def decoded(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"), int)


def test_a_still_keeps_its_fills_and_loses_nothing_by_being_packed():
    def paint(ax):
        draw.graph(ax, (0, 7), (0, 1))
        for place, color in enumerate(draw.SERIES):
            draw.rectangle(ax, (place, 0), (place + 0.8, 0.5), fill=color)
            draw.label(ax, (place + 0.4, 0.5), "σ", color=color)

    canvas, _ = painted(paint)
    exact, still = np.asarray(canvas.image(2).convert("RGB"), int), canvas.still()
    errors = np.abs(decoded(still) - exact)
    assert errors[600, 200:900].max(axis=1).mean() < 1
    assert errors.mean() < 0.3
    assert len(squeezed(still)) < len(still)
    assert np.array_equal(decoded(squeezed(still)), decoded(still))


def test_quick_frames_match_what_matplotlib_draws():
    def paint(ax):
        draw.graph(ax, (5, -1), (0, 4e7), "x", "y")
        draw.diagram(ax, [0, 2, 9], [1e7, 3e7, -1e7])
        draw.force(ax, (1, 1e7), (0, -1), "F")

    canvas, _ = painted(paint)
    buffer = io.BytesIO()
    canvas.figure.savefig(buffer, format="png", dpi=100)
    assert (np.abs(decoded(buffer.getvalue()) - np.asarray(canvas.image().convert("RGB"))) > 30).mean() < 0.005
    assert canvas.axes[0].yaxis.get_offset_text().get_text() == "×10⁷"


def test_a_fitted_scene_holds_its_scale_while_the_drawing_fits():
    canvas = Canvas(Sheet(size=(5, 4)))

    def shown(radius):
        canvas.paint(lambda ax: draw.scene(ax) or draw.circle(ax, (0, 0), radius))
        return canvas.axes[0].get_ylim()

    first = shown(10)
    assert shown(4) == shown(10) == first
    assert shown(12)[1] > 12
    assert shown(1)[1] < 2
