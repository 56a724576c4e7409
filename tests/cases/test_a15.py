from mechlib.airframe import Crack, Cycle, FlightDamage, MeanStress, Paris, Spectrum
from tests.cases.reference import verify


def test_goodman_range():
    verify("a15-01", stress_range=MeanStress.goodman(S_ult=870).allowable(230, R=0).range)


def test_life_of_a_repeating_block():
    result = Spectrum().level(200, life=1e4).level(200, life=1e5).level(600, life=2e5).solve(rate=100)
    verify("a15-03", damage_per_block=result.damage, blocks=result.blocks, life=result.time)


def test_edge_crack():
    cycle, law = Cycle(0, 180), Paris(30e-15, 4)
    growth = Crack.edge(depth=0.4).grow(cycle, law, toughness=1800)
    plain = Crack(0.4).grow(cycle, law, to=growth.a_f)
    verify("a15-05", a_critical=growth.a_f, cycles=growth.cycles, cycles_unit_factor=plain.cycles)


def test_gust_damage():
    change = FlightDamage(ground=0, gust=1, speed=200).at_speed(220)
    verify("a15-06", damage_increase_percent=100 * (change.gust_ratio - 1))


def test_life_at_a_lower_speed():
    flight = FlightDamage(ground=0.1, gust=0.9, speed=240)
    verify(
        "a15-07",
        life_ratio_fixed_share=flight.at_speed(235, fixed_share=True).life_ratio,
        life_ratio_fixed_damage=flight.at_speed(235).life_ratio,
    )
