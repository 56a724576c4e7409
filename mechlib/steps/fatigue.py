"""Worked steps for fatigue: mean stress, damage sums, cruise speed and crack growth."""

import math

from mechlib.airframe.fatigue.cracks import Growth
from mechlib.airframe.fatigue.cycles import Allowable
from mechlib.airframe.fatigue.damage import Damage, Level
from mechlib.airframe.fatigue.flights import SpeedChange
from mechlib.core.checks import compare
from mechlib.core.scalars import Scalar, sign
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

STRESS = "F/L^2"
INTENSITY = "F/L^1.5"


def _reduction(mean: str, m: Scalar) -> str:
    return f"(1 - {mean}/S_ult)" if m == 1 else f"(1 - ({mean}/S_ult)**m)"


def allowable_steps(result: Allowable, units: Units | None) -> Steps:
    """Where the load line, or the given mean, meets the rule."""
    m = result.rule.m
    name = "Goodman's line" if m == 1 else "Gerber's parabola" if m == 2 else "the mean-stress rule"
    work = Working(f"Allowable cycle by {name}", units)
    work.given(STRESS, S_a0=result.S_a0, S_ult=result.rule.S_ult)
    work.given(m=m)
    if result.ratio is None:
        work.given(STRESS, S_m=result.mean)
    else:
        work.given(R=result.ratio)
        work.step("The load line", "The shape of the cycle fixes $k = S_m/S_a$.")
        work.let("k", "(1 + R)/(1 - R)")
    if sign(result.mean) in (0, -1):
        work.step("Amplitude", "The mean is not tensile, so it takes nothing away.")
        work.let("S_a", "S_a0", STRESS)
    elif result.ratio is None:
        work.step("Amplitude")
        work.let("S_a", f"S_a0*{_reduction('S_m', m)}", STRESS)
    else:
        work.step("Amplitude", r"Put $S_m = kS_a$ in $S_a = S_{a0}\,(1 - (S_m/S_\mathrm{ult})^m)$ and solve.")
        if m in (1, 2):
            work.let(
                "S_a", "S_a0/(1 + k*S_a0/S_ult)" if m == 1 else "2*S_a0/(1 + sqrt(1 + 4*(k*S_a0/S_ult)**2))", STRESS
            )
        else:
            work.state("S_a", result.amplitude, STRESS)
    work.step("Range and peak")
    if result.ratio is not None:
        work.let("S_m", "k*S_a", STRESS)
    work.let("S_r", "2*S_a", STRESS)
    work.let("S_max", "S_m + S_a", STRESS)
    return work.done()


def _level_row(work: Working, i: int, level: Level, m: Scalar, stressed: bool) -> list[Scalar]:
    row = [str(i)]
    if level.cycle is not None:
        row += [work.cell(f"S_a_{i}", level.cycle.amplitude, STRESS), work.cell(f"S_m_{i}", level.cycle.mean, STRESS)]
        corrected = f"S_a_{i}/{_reduction(f'S_m_{i}', m)}" if sign(level.cycle.mean) not in (0, -1) else f"S_a_{i}"
        row.append(work.cell(f"S_a0_{i}", corrected, STRESS))
    elif stressed:
        row += ["", "", ""]
    row.append(work.cell(f"n_{i}", level.count))
    if level.life == math.inf:
        return [*row, math.inf, work.cell(f"D_{i}", 0)]
    return [*row, work.cell(f"N_{i}", level.life), work.cell(f"D_{i}", f"n_{i}/N_{i}")]


def damage_steps(result: Damage, units: Units | None) -> Steps:
    """The table of n/N, its sum, and the life."""
    work, rule = Working("Cumulative damage", units), result.spectrum.rule
    levels = dict(enumerate(result.spectrum.levels, 1))
    stressed = any(level.cycle for level in levels.values())
    if rule:
        work.given(STRESS, S_ult=rule.S_ult)
        work.given(m=rule.m)
    reading = "Each life $N$ is read from the S-N curve at $S_{a0}$, the equivalent amplitude at zero mean."
    work.step("The share of life that each level uses", reading if stressed else "")
    rows = [_level_row(work, i, level, rule.m if rule else 1, stressed) for i, level in levels.items()]
    work.table(["level", *(["$S_a$", "$S_m$", "$S_{a0}$"] if stressed else []), "$n$", "$N$", "$D = n/N$"], rows)
    work.step("Damage of the block", "Failure is expected when the damage reaches 1.")
    work.let("D", " + ".join(f"D_{i}" for i in levels))
    if result.blocks == math.inf:
        work.say("The block does no damage, so this rule sets no limit to the life.")
        return work.done()
    work.given(scatter=result.scatter)
    work.step("Life, if the block repeats")
    work.let("blocks", "1/D" if result.scatter == 1 else "1/(scatter*D)")
    work.let("cycles", f"blocks*({' + '.join(f'n_{i}' for i in levels)})")
    if result.rate is not None:
        work.given(rate=result.rate)
        work.let("time", "cycles/rate")
    return work.done()


def speed_steps(result: SpeedChange, units: Units | None) -> Steps:
    """The change in gust damage, then in life."""
    work, before = Working("A change of cruise speed", units), result.before
    work.given(V_1=before.speed, V_2=result.after.speed, p=before.exponent, D_GAG=before.ground, D_g=before.gust)
    work.step("Gust damage")
    work.let("gust_ratio", "(V_2/V_1)**p", symbol="r")
    if result.fixed_share:
        work.step("Damage per flight", "The ground-air-ground part keeps its share, so the total changes as $r$.")
    else:
        work.step("Damage per flight", "The ground-air-ground part does not depend on the speed.")
    work.let("D_1", "D_GAG + D_g")
    work.let("D_2", "gust_ratio*D_1" if result.fixed_share else "D_GAG + gust_ratio*D_g")
    work.step("Life", "It is the reciprocal of the damage per flight.")
    work.let("life_ratio", "D_1/D_2", symbol=r"\text{new life}/\text{old life}")
    return work.done()


def growth_steps(result: Growth, units: Units | None) -> Steps:
    """The critical size from the peak stress, and the integral of the growth law over the range."""
    work, wide = Working("Crack growth", units), result.crack.width is None
    work.given(STRESS, S_max=result.cycle.S_max, S_min=result.cycle.S_min)
    work.given("L", a_i=result.a_i)
    work.given(alpha=result.crack.alpha, C=result.law.C, n=result.law.n)
    if result.toughness is None:
        work.given("L", a_f=result.a_f)
    else:
        work.given(INTENSITY, K_c=result.toughness)
        work.step("Critical size", "The part breaks when $K$ at the **peak** stress reaches the toughness.")
        if wide:
            work.let("a_f", "(K_c/(alpha*S_max))**2/pi", "L")
        else:
            work.say(r"In a strip $K = \alpha S\sqrt{\pi a \sec(\pi a/w)}$, which is solved for $a$ by trial.")
            work.state("a_f", result.a_f, "L")
    closes = sign(result.cycle.S_min) == -1
    work.step("Stress range", "Compression only closes the crack." if closes else "Growth is driven by the **range**.")
    work.let("delta_S", "S_max" if closes else "S_max - S_min", STRESS, symbol=r"\Delta S")
    work.step(
        "Cycles", r"Integrate $dN = da/(C\,\Delta K^n)$ from $a_i$ to $a_f$" + ("." if wide else ", numerically.")
    )
    if not wide:
        work.state("cycles", result.cycles, symbol="N")
        return work.done()
    work.let("k", "C*(alpha*delta_S*sqrt(pi))**n")
    squared = compare(result.law.n, 2) == 0
    work.let("cycles", "log(a_f/a_i)/k" if squared else "(a_i**(1 - n/2) - a_f**(1 - n/2))/((n/2 - 1)*k)", symbol="N")
    return work.done()
