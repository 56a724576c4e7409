import math

import numpy as np
import pytest
import sympy as sp
from scipy.integrate import quad

from mechlib import ModelError, N_mm, ThinWalled
from mechlib.airframe import TorsionBending
from mechlib.steps.constraint.wire import wire_steps

CHANNEL = ThinWalled.channel(50, 80, 2, lip=10, E=70e3, G=26e3)
BEAM = TorsionBending(1000, CHANNEL)


def by_elements(length, stiffness, spread, torques, twists_held, rates_held, count=100):
    """The twist at the nodes of cubic finite elements: a second method."""
    h, K, f = length / count, np.zeros((2 * count + 2,) * 2), np.zeros(2 * count + 2)
    points, weights = np.polynomial.legendre.leggauss(4)
    shapes = [np.polynomial.Polynomial(c) for c in ([1, 0, -3, 2], [0, h, -2 * h, h], [0, 0, 3, -2], [0, 0, -h, h])]
    for u, weight in zip((points + 1) / 2, weights * h / 2, strict=True):
        N, slope, bend = (np.array([shape.deriv(n)(u) for shape in shapes]) / h**n for n in range(3))
        for e in range(count):
            (GJ, EGamma), own = stiffness((e + u) * h), slice(2 * e, 2 * e + 4)
            K[own, own] += weight * (GJ * np.outer(slope, slope) + EGamma * np.outer(bend, bend))
            f[own] += weight * spread((e + u) * h) * N
    for z, torque in torques.items():
        f[2 * round(z / h)] += torque
    free = np.ones(len(f), bool)
    free[[2 * round(z / h) for z in twists_held] + [2 * round(z / h) + 1 for z in rates_held]] = False
    u = np.zeros(len(f))
    u[free] = np.linalg.solve(K[np.ix_(free, free)], f[free])
    return u[::2]


@pytest.mark.parametrize("seed", range(8))
def test_any_supports_steps_and_torques_agree_with_finite_elements(seed):
    rng = np.random.default_rng(seed)
    a, b, c, step, at = (int(z) for z in rng.choice(np.arange(0, 1001, 100), 5, replace=False))
    step, EGamma = min(step, 900), 10.0 ** rng.uniform(11, 16)
    beam = TorsionBending(1000, GJ=1e7, EGamma=EGamma).segment(step, 1000, GJ=8e7, EGamma=2 * EGamma)
    result = beam.clamp(a).fork(b).plate(c).torque(at, 4e3).distributed_torque(200, 700, 3, -9).solve()
    expected = by_elements(
        1000,
        lambda z: (8e7, 2 * EGamma) if z > step else (1e7, EGamma),
        lambda z: (200 < z < 700) * (3 - 12 * (z - 200) / 500),
        {at: 4e3},
        [a, b],
        [a, c],
    )
    assert [result.twist(z) for z in range(0, 1001, 10)] == pytest.approx(expected, abs=2e-5 * abs(expected).max())
    assert result.reaction(a) + result.reaction(b) == pytest.approx(-2500)
    assert result.steps()["theta"] == pytest.approx(result.twist(1000) - result.twist(0))


@pytest.mark.parametrize("mu_L", [1e-6, 0.099, 0.101, 3, 5000])
def test_very_short_and_very_long_beams(mu_L):
    result = TorsionBending(1, GJ=1, EGamma=mu_L**-2).clamp(0).torque(1, 1).solve()
    expected = mu_L**2 / 3 if mu_L < 1e-3 else 1 - math.tanh(mu_L) / mu_L
    assert result.twist(1) == pytest.approx(expected, rel=1e-9, abs=0)
    assert result.steps(N_mm)["theta"] == pytest.approx(expected, rel=1e-2)


def test_torque_as_a_function():
    def elliptic(z):
        return math.sqrt(max(1 - (z / 1000) ** 2, 0))

    # By reciprocity, the tip twist weighs the load by the twist that a unit tip torque gives.
    influence = BEAM.clamp(0).torque(1000, 1).solve().twist
    expected = quad(lambda z: elliptic(z) * influence(z), 0, 1000)[0]
    assert BEAM.clamp(0).distributed_torque(0, 1000, elliptic).solve().twist(1000) == pytest.approx(expected, rel=1e-5)


def test_symbols_agree_with_numbers():
    L, m, mu, z = sp.symbols("L m mu z", positive=True)

    def solved(L, m, mu):
        return (
            TorsionBending(L, GJ=2, EGamma=2 / mu**2).clamp(0).fork(L).distributed_torque(0, L, lambda z: m * z).solve()
        )

    formula = solved(L, m, mu).twist(z).subs({L: 3, m: 5, mu: 0.7, z: 1.1})
    assert float(formula) == pytest.approx(solved(3, 5, 0.7).twist(1.1))


def test_a_formula_in_two_pieces_and_symbolic_stresses():
    a, b, T, z = sp.symbols("a b T z", positive=True)
    torque = TorsionBending(a + b, GJ=1, EGamma=1).clamp(0).torque(a, T).solve().torque(z)
    assert torque == sp.Piecewise((T, z < a), (0, True))
    exact, numeric = (BEAM.clamp(0).force(1000, Fy=it, through=(0, 0)).solve().stress(0)(1) for it in (T, 7))
    assert float(exact.subs(T, 7)) == pytest.approx(numeric)


def test_warping_flow_is_a_pure_torque_and_the_shares_add_up():
    result = BEAM.clamp(0).distributed_torque(0, 1000, 4).solve()
    q, moment, force = result.warping_flow(300), 0, 0
    for wall in CHANNEL.walls:
        moment += 2 * CHANNEL.swept_area(wall.name) * q.mean(wall.name)
        force += q.mean(wall.name) * (complex(*CHANNEL.nodes[wall.end]) - complex(*CHANNEL.nodes[wall.start]))
    assert (moment, abs(force)) == pytest.approx((result.T_Gamma(300), 0), abs=1e-8)
    assert result.T_J(300) + result.T_Gamma(300) == pytest.approx(2800)


def test_an_angle_ignores_restraint():
    result = TorsionBending(500, ThinWalled.angle(40, 40, 2, E=70e3, G=26e3)).clamp(0).torque(500, 1e3).solve()
    assert result.twist(500) == result.free_twist(500) == pytest.approx(result.steps()["theta"])
    assert result.stress(0)(1) == 0


def test_the_wire_steps_use_the_chapters_symbols():
    steps = wire_steps(CHANNEL, N_mm)
    text = steps._repr_markdown_()
    assert steps["Gamma"] == pytest.approx(CHANNEL.Gamma)
    assert "omega" not in text
    assert all(symbol in text for symbol in (r"\Gamma_R =", "(2A_{R,0})_{2}", r"\overline{2A_{R,0}}"))


def test_steps_and_figure():
    result = BEAM.clamp(0).distributed(0, 1000, wy=-1, through=(0, 0)).solve()
    steps = result.steps(N_mm)
    assert (steps["theta"], steps["B"]) == pytest.approx((result.twist(1000), result.bimoment(0)))
    assert result.figure(N_mm).faults() == []
    assert "sigma_0" in repr(result)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: BEAM.torque(1000, 5).solve(), "spinning"),
        (lambda: BEAM.torque(1200, 5), "off the beam"),
        (lambda: BEAM.clamp(0).fork(0), "already a support"),
        (lambda: BEAM.clamp(0, warping=2), "fraction"),
        (lambda: BEAM.distributed_torque(500, 200, 1), "before its end"),
        (lambda: BEAM.segment(0, 500, ThinWalled.zed(50, 80, 2, E=1, G=1)), "mid-line"),
        (lambda: BEAM.clamp(0).solve().twist(1001), "off the beam"),
        (lambda: TorsionBending(5, ThinWalled.box(2, 1, 0.1, E=1, G=1)), "open sections"),
        (lambda: TorsionBending(5, ThinWalled.zed(2, 1, 0.1)), "needs G"),
        (lambda: TorsionBending(5, GJ=1), "both GJ and EGamma"),
        (lambda: TorsionBending(5, GJ=1, EGamma=1).clamp(0).solve().stress(0), "need a section"),
    ],
)
def test_refusals(attempt, cause):
    with pytest.raises(ModelError, match=cause):
        attempt()
