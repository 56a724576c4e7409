import numpy as np
import pytest
import sympy as sp

from mechlib import ModelError, N_mm, ThinWalled
from mechlib.airframe import TaperedBeam

PLAN = np.array([(600, 60), (300, 110), (0, 120), (0, -100), (300, -90), (600, -50)])


def random_wing(seed, varying=False, moduli=False):
    """Two cells and a nose, with no symmetry and every boom on its own slope."""
    rng = np.random.default_rng(seed)
    areas, ends = rng.uniform(200, 900, 6), []
    for scale in (1, 0.6):
        section = ThinWalled(
            PLAN * scale + rng.uniform(-15, 15, (6, 2)), thickness=1.2, G=26e3, E=70e3, shear_only=True
        )
        section = section.wall(1, 2, 3).wall(4, 5, 6, 1).wall(2, 5, thickness=2).wall(4, 3, name="web")
        sizes = dict(enumerate(areas * (rng.uniform(0.4, 1, 6) if varying else 1), 1))
        section = section.arc(3, 4, angle=2.5, name="nose").booms({1: sizes.pop(1)}, E=200e3 if moduli else None)
        ends.append(section.booms(sizes))
    beam = TaperedBeam(*ends, 3000).force(3000, Fx=2e3, Fy=9e3, through=(150, 20)).torque(2500, 4e5)
    return beam.distributed(500, 3000, wy=(6, 2), through=(100, 0))


@pytest.mark.parametrize("method", ["uniform", "gradient"])
@pytest.mark.parametrize("seed", range(4))
def test_walls_and_booms_add_up_to_the_load(seed, method):
    cut = random_wing(seed, varying=True).cut(1200, method=method)
    nodes, Fx, Fy, T = cut.section.nodes, 0, 0, cut.boom_torque()
    for wall in cut.section.walls:
        q, a, b = cut.q(wall.name), nodes[wall.start], nodes[wall.end]
        Fx, Fy, T = Fx + q * (b.x - a.x), Fy + q * (b.y - a.y), T + 2 * q * cut.section.swept_area(wall.name)
    spread = (4.88 + 2) / 2 * 1800
    assert Fx + sum(boom.Px for boom in cut.booms.values()) == pytest.approx(2e3)
    assert Fy + sum(boom.Py for boom in cut.booms.values()) == pytest.approx(9e3 + spread)
    assert pytest.approx(9e3 * 150 - 2e3 * 20 + 4e5 + spread * 100) == T


@pytest.mark.parametrize("seed", range(3))
def test_gradient_flows_balance_every_boom(seed):
    beam = random_wing(seed, varying=True, moduli=True)
    cut, inner, outer = (beam.cut(z) for z in (1200, 1199.9, 1200.1))
    for node in cut.booms:
        leaving = sum(cut.q(w.name) * ((w.start == node) - (w.end == node)) for w in cut.section.walls)
        assert -leaving == pytest.approx((outer.boom(node).Pz - inner.boom(node).Pz) / 0.2, rel=1e-6)


def test_the_methods_agree_when_the_sections_are_similar():
    root = random_wing(0).root
    beam = TaperedBeam(root, {n: (x / 2, y / 2) for n, (x, y) in root.nodes.items()}, 3000)
    uniform, gradient = (
        beam.cut(900, Mx=3e7, My=4e6, Sy=-9e3, through=(90, 0), method=m) for m in ("uniform", "gradient")
    )
    assert gradient.q.sampled([0]) == pytest.approx(uniform.q.sampled([0]))
    assert uniform.section.cell_areas["I"] == pytest.approx(root.cell_areas["I"] * 0.85**2)


def test_no_taper_is_the_uniform_beam():
    section = ThinWalled.channel(60, 140, 2).booms({1: 100, 4: 100})
    cut = TaperedBeam(section, section, 900).force(900, Fy=1e3).cut(300)
    assert cut.q(2, 3, at=0.3) == pytest.approx(section.shear(Sy=1e3).q(2, 3, at=0.3))
    assert cut.steps(N_mm)["Sy_w"] == cut.steps(N_mm)["Sy"] == 1e3


def test_a_curve_keeps_its_shape_between_similar_ends():
    root = ThinWalled([(0, 100), (0, -100)], shear_only=True).curve(1, 2, length=400, area=2e4).wall(2, 1).booms(300)
    middle = TaperedBeam(root, [(0, 50), (0, -50)], 1000).section(500)
    assert (middle.length("1-2"), middle.cell_areas["I"]) == pytest.approx((300, 2e4 * 0.75**2))


def test_a_spar_that_points_at_its_load_has_an_idle_web():
    cut = TaperedBeam.spar(1000, 300, 100).cut(400, Sy=2e3, Mx=-2e3 * 1100)
    assert cut.Sy_w == cut.q(1, 2) == cut.steps()["q_21"] == 0


@pytest.mark.parametrize("method", ["uniform", "gradient"])
@pytest.mark.parametrize("line", [{"through": (90, 10)}, {}, {"T": 3e5}])
def test_steps_end_at_the_solution(method, line):
    wing = random_wing(1, varying=True, moduli=method == "gradient")
    cut = TaperedBeam(wing.root, wing.tip, 3000).cut(700, Mx=2e7, My=-3e6, N=5e3, Sx=1e3, Sy=8e3, method=method, **line)
    steps = cut.steps(N_mm, cuts=["nose", (2, 3), (1, 2)], about=5)
    assert (steps["P_1"], steps["Sy_w"]) == pytest.approx((cut.boom(1).P, cut.Sy_w))
    assert (steps["q_12"], steps["q_23"]) == pytest.approx((cut.q(1, 2), cut.q(2, 3)))


def test_symbols():
    W, L, h, H, b, B = sp.symbols("W L h H b B", positive=True)
    root = TaperedBeam.spar(L, H, h, level="top").force(L, Fy=W).cut(0)
    assert root.q(2, 1) == root.steps()["q_21"] == W * h / H**2
    z = sp.Symbol("z", positive=True)
    assert TaperedBeam.spar(L, 2 * h, h).force(L, Fy=W).cut(z).q(2, 1) == W * L**2 / (h * (z - 2 * L) ** 2)

    def box(W, L, h, b, B):
        ends = ([(0, y), (0, -y), (b, -y), (b, y)] for y in (h, h / 2))
        inner, outer = (ThinWalled(end, shear_only=True).wall(1, 2, 3, 4, 1) for end in ends)
        beam = TaperedBeam(inner.booms({1: 2 * B, 2: 2 * B, 3: B, 4: B}), outer.booms(B), L)
        return beam.force(L, Fy=W, through=(b / 4, 0)).cut(L / 2)

    values, exact = {W: 9e3, L: 2000, h: 150, b: 500, B: 400}, box(W, L, h, b, B)
    assert not exact.q(2, 1).atoms(sp.Float)
    assert float(exact.q(2, 1).subs(values)) == pytest.approx(box(*values.values()).q(2, 1))
    assert sp.factor(exact.steps(cuts=[(1, 2)])["q_12"] - exact.q(1, 2)) == 0


def test_figure():
    assert random_wing(0).cut(1500).figure(N_mm).png()


SPAR = TaperedBeam.spar(1000, 200, 100)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: SPAR.cut(1200, Sy=1), "off the beam"),
        (lambda: SPAR.cut(0), "Nothing loads"),
        (lambda: SPAR.cut(0, V=1), "has no 'V'"),
        (lambda: SPAR.cut(0, Mx=1).sigma, "flange_area"),
        (lambda: SPAR.cut(0, Sx=1), "one line"),
        (lambda: SPAR.force(500, Fy=1).cut(0, Mx=1), "not both"),
        (lambda: SPAR.force(500, Fy=1).force(900, Fy=1, through=(0, 0)).cut(0), "line of action"),
        (lambda: SPAR.distributed(600, 200, wy=1), "outboard"),
        (lambda: TaperedBeam.spar(1000, 200, 100, shear_only=False), "thickness"),
        (lambda: TaperedBeam(SPAR.root, [(0, 1)], 10), "each of the nodes"),
        (lambda: TaperedBeam(SPAR.root, ThinWalled.channel(1, 2, 0.1), 10), "same nodes"),
        (lambda: TaperedBeam([(0, 1)], [(0, 1)], 10), "ThinWalled"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
