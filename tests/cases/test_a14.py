import pytest

from mechlib import deg
from mechlib.airframe import Aircraft, FreeBody, Landing, PullOut, Turn
from tests.cases.reference import verify


def test_landing():
    landing = Landing(weight=135, sink_rate=3.5).solve(reaction=2 * 200)
    leg = FreeBody().force(0.15, 200).weight(0.15, 2.25).solve(landing.n)
    wing = FreeBody().weight(3.05, 6.6).solve(landing.n)
    verify(
        "a14-01",
        deceleration_in_g=landing.deceleration / 9.81,
        leg_force=leg.shear(),
        leg_moment=leg.moment(),
        stroke=landing.stroke,
        wing_shear=-wing.shear(),
        wing_moment=-wing.moment(),
    )


def test_tail_load_over_the_envelope():
    plane = Aircraft(196e3).wing(area=27.5 * 3.05, chord=3.05, ahead=0.915, CM0=-0.0638).tail(behind=16.7)
    cruise = plane.solve(152.5, rho=1.223)
    own = 600e3 + FreeBody().force(16.7, cruise.tail_load).solve().moment()

    def hogging(V, n):
        return -FreeBody().weight(1, own).force(16.7, plane.solve(V, n, rho=1.223).tail_load).solve(n).moment()

    verify(
        "a14-03",
        tail_load_cruise=cruise.tail_load,
        M_1g=own,
        M_corner_1=hogging(152.5, 3.5),
        M_corner_2=hogging(183, 2.5),
    )


def test_pull_out():
    plane = Aircraft(238e3, pitch_inertia=204e3).wing(area=88.5, chord=1, ahead=0.427, CM0=-0.061)
    plane = plane.tail(behind=12.2).drag(CD0=0.0075 + 0.0128, k=0.045)
    path = PullOut(215, radius=1525, dive=40 * deg)
    trimmed, checked = (plane.solve(215, path.n, rho=1.223, dive=path.dive, pitch_acceleration=it) for it in (0, -0.25))
    assert checked.tail_load == pytest.approx(22987, abs=1)
    verify(
        "a14-04",
        total_normal_force=trimmed.lift + trimmed.tail_load,
        wing_lift=trimmed.lift,
        tail_load=trimmed.tail_load,
        wing_lift_over_W=trimmed.lift / plane.weight,
        drag=trimmed.drag,
        f=trimmed.f,
        extra_tail_load=plane.extra_tail_load(-0.25),
        delta_n_tail=checked.n_at(-12.2) - checked.n,
    )


def test_banked_turn():
    turn = Turn(168, radius=610)
    plane = Aircraft(133.5e3).wing(area=46.5, chord=3, ahead=0.915, below=0.45, CM0=-0.03, lift_slope=4.5)
    plane = plane.tail(behind=7.625).drag(CD0=0.01, k=0.05)
    loads = plane.solve(168, turn.n, rho=1.223, thrust="steady", rotate_arms=True, iterate=False)
    verify(
        "a14-05",
        bank_angle=turn.bank / deg,
        n=turn.n,
        C_L=loads.CL,
        drag=loads.drag,
        incidence=loads.incidence / deg,
        tail_load=loads.tail_load,
    )


def test_trim_and_gust():
    plane = Aircraft(1600e3).wing(area=280, chord=22.8, ahead=7.5, CM0=0.01, lift_slope=1.5)
    level = plane.tail(behind=42.5, area=28, lift_slope=2).solve(610, rho=0.116, rotate_arms=True)
    gust = level.gust(18)
    verify(
        "a14-07",
        tail_load=level.tail_load,
        incidence=level.incidence / deg,
        delta_lift=gust.delta_lift,
        delta_tail=gust.delta_tail_load,
        n=gust.n,
    )
