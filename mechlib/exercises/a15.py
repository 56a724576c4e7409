"""Exercises for a15, fatigue."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, Table, draw
from mechlib.airframe import Crack, Cycle, FlightDamage, MeanStress, Paris, Spectrum
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_ROOT_METRE = 1000**0.5
_MIXED_UNITS = "The toughness is in MPa√m and the crack in mm. Multiply the toughness by 31.62 first."


def _cracked(ax: Axes, stress: str, size: str, *, edge: bool) -> None:
    draw.scene(ax)
    draw.fatigue.sheet(ax, 20, 130, 55, stress, edge=edge)
    draw.dimension(ax, *(((-65, 0), (-45, 0)) if edge else ((-20, 0), (20, 0))), "" if edge else size, -12)
    if edge:
        draw.label(ax, (-45, -7), size, "right")


@exercise(
    "a15-block-life",
    "Life under a repeating block",
    high=Range(20, 60, 10),
    middle=Range(200, 500, 50),
    low=Range(1000, 3000, 500),
    daily=[80, 120, 150, 240],
)
def block_life(high: int, middle: int, low: int, daily: int) -> Problem:
    levels = {"high": (high, 8000), "middle": (middle, 90_000), "low": (low, 1_500_000)}
    block = Spectrum()
    for count, life in levels.values():
        block = block.level(count, life=life)
    result, per_block = block.solve(rate=daily), high + middle + low
    table = Table(["level", "cycles in a block", "life"], [[name, *pair] for name, pair in levels.items()])

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.1, 3.1), (-0.3, 8.3), equal=False)
        draw.fatigue.block(ax, {name: Cycle(i, 7 - i) for i, name in enumerate(levels)})

    return Problem(
        statement=f"A flap bracket sees this block of loads again and again, at {daily} cycles a day. Use no scatter "
        "factor.\n\n" + table._repr_markdown_(),
        sketch=sketch,
        alt="One block of stress cycles, in three sizes.",
        size=(5.2, 2),
        parts=[
            Part(
                "D",
                "Damage of one block",
                result.damage,
                hints=["Add $n/N$ over the three levels."],
                slips=[Slip(per_block / sum(life for _, life in levels.values()), "Divide level by level, then add.")],
            ),
            Part(
                "cycles",
                "Life in cycles",
                result.cycles,
                "cycles",
                hints=["First find the number of blocks, $1/D$."],
                slips=[Slip(result.blocks, f"This is the life in blocks. Each has {per_block} cycles.")],
                follows=lambda D: per_block / D,
            ),
            Part(
                "days",
                "Life in days",
                result.time,
                "day",
                hints=["Divide the cycles by the cycles in a day."],
                slips=[
                    Slip(result.blocks, "This is the life in blocks, and a block takes longer than a day."),
                    Slip(result.blocks / daily, "This divides blocks by cycles a day. Turn the blocks into cycles."),
                ],
                follows=lambda cycles: cycles / daily,
            ),
        ],
        solution=lambda: result.steps(),
    )


@exercise("a15-allowable-range", "From zero to a peak", S_ult=Range(700, 1000, 50), S_a0=Range(260, 360, 20))
def allowable_range(S_ult: int, S_a0: int) -> Problem:
    line, parabola = (MeanStress(S_ult, m).allowable(S_a0, R=0) for m in (1, 2))

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.7, 3.7), (-0.2, 1.2), equal=False)
        draw.fatigue.wave(ax, Cycle(0, 1), color=draw.TENSION)
        draw.line(ax, [(0, 0), (3.1, 0)], color=draw.MUTED, width=1)
        draw.label(ax, (0, 0), "S = 0", "left")
        draw.dimension(ax, (3.1, 0), (3.1, 1), "range", -6)

    def slips(cycle: Cycle, other: Cycle) -> list[Slip]:
        return [
            Slip(cycle.amplitude, "This is the amplitude. The range is twice as much."),
            Slip(2 * S_a0, "This ignores the mean stress, which is half the range."),
            Slip(other.range, "This is by the other rule. Goodman has $m = 1$, and Gerber $m = 2$."),
        ]

    return Problem(
        statement=f"A steel has an ultimate strength of {S_ult} MPa, and a fatigue strength of ±{S_a0} MPa with no "
        "mean stress. A tie made of it is loaded from zero to a tensile peak, over and over.",
        sketch=sketch,
        alt="A stress that cycles between zero and a peak.",
        size=(5.2, 1.8),
        parts=[
            Part(
                "goodman",
                "Allowable range by Goodman's line",
                line.range,
                "MPa",
                hints=["The mean and the amplitude are equal.", r"Solve $S_a = S_{a,0}(1 - S_a/S_\mathrm{ult})$."],
                slips=slips(line, parabola),
            ),
            Part(
                "gerber",
                "Allowable range by Gerber's parabola",
                parabola.range,
                "MPa",
                hints=["Now the equation is a quadratic in $S_a$. Take its positive root."],
                slips=slips(parabola, line),
            ),
        ],
        solution=lambda: [line.steps(N_mm), parabola.steps(N_mm)],
    )


@exercise(
    "a15-fracture", "A crack in a fuselage skin", length=Range(20, 50, 5), K_c=Range(30, 42, 2), S=Range(70, 100, 5)
)
def fracture(length: int, K_c: int, S: int) -> Problem:
    crack, toughness = Crack.central(length=length), K_c * _ROOT_METRE
    stress, size = crack.fracture_stress(toughness), crack.critical_size(S, toughness)

    def solution() -> Steps:
        work = Working("A central crack", N_mm)
        work.given("L", l=length)
        work.given("F/L^2", S=S)
        work.step("Into N and mm", "For a central crack, $a$ is half the length.")
        work.let("K_c", f"{K_c}*sqrt(1000)", "F/L^1.5")
        work.let("a", "l/2", "L")
        work.step("Stress at fracture")
        work.let("S_f", "K_c/sqrt(pi*a)", "F/L^2")
        work.step("Critical length")
        work.let("l_f", "2*(K_c/S)**2/pi", "L")
        return work.done()

    return Problem(
        statement=f"A wide skin with a toughness of {K_c} MPa√m has a crack {length} mm long, at right angles to the "
        "stress and far from any edge.",
        sketch=lambda ax: _cracked(ax, "S", f"{length} mm", edge=False),
        alt="A sheet in tension with a central crack.",
        parts=[
            Part(
                "S_f",
                "Stress at which it breaks",
                stress,
                "MPa",
                hints=[r"Set $S\sqrt{\pi a} = K_c$, in one set of units.", "What is $a$ for a central crack?"],
                slips=[
                    Slip(Crack(length).fracture_stress(toughness), "This takes the whole length as $a$. Use half."),
                    Slip(crack.fracture_stress(K_c), _MIXED_UNITS),
                ],
            ),
            Part(
                "length",
                f"Whole length of the crack that breaks it at {S} MPa",
                2 * size,
                "mm",
                hints=["Solve the same equation for $a$."],
                slips=[
                    Slip(size, "This is $a$, which is half the length."),
                    Slip(2 * crack.critical_size(S, K_c), "With the toughness in MPa√m, this is in metres."),
                ],
            ),
        ],
        solution=solution,
    )


@exercise(
    "a15-cruise-speed",
    "Slowing down",
    flights=Range(30_000, 50_000, 5000),
    share=Range(25, 45, 5),
    V=Range(200, 240, 10),
    cut=[15, 20, 25],
)
def cruise_speed(flights: int, share: int, V: int, cut: int) -> Problem:
    usual = FlightDamage(ground=share / 100 / flights, gust=(1 - share / 100) / flights, speed=V)
    change = usual.at_speed(V - cut)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-3, 103), (-1.3, 2), equal=False, title=f"Damage of one flight at {V} m/s")
        for start, end, name, color in ((0, share, "ground-air", draw.HIGHLIGHT), (share, 100, "gusts", draw.LOAD)):
            draw.rectangle(ax, (start, 0), (end, 1), fill=draw.tint(color, 0.4), color=color)
            draw.label(ax, ((start + end) / 2, 0), f"{name} {end - start}%", "below", color=color)

    return Problem(
        statement=f"A wing lasts {flights} flights at an equivalent airspeed of {V} m/s. The ground-air-ground cycle "
        f"then does {share}% of the damage, and its damage per flight does not depend on speed. Gusts do the rest. "
        f"The speed is cut to {V - cut} m/s.",
        sketch=sketch,
        alt="A bar that divides the damage between the ground-air-ground cycle and gusts.",
        size=(5.2, 1.6),
        parts=[
            Part(
                "ratio",
                "New gust damage per flight, over the old",
                change.gust_ratio,
                hints=["Gust damage goes as $V_e^{5.26}$."],
                slips=[Slip(1 / change.gust_ratio, "This is upside down. A slower flight does less damage.")],
            ),
            Part(
                "flights",
                "New life",
                change.flights,
                "flights",
                hints=["Call the old damage per flight 1, and change only the gusts' part of it."],
                slips=[
                    Slip(
                        usual.at_speed(V - cut, fixed_share=True).flights,
                        "This lowers the ground-air-ground damage too. It stays as it was.",
                    )
                ],
                follows=lambda ratio: 1 / (usual.ground + ratio * usual.gust),
            ),
        ],
        solution=lambda: [
            change.steps(),
            f"The new life is {flights} × {change.life_ratio:.4g} = {change.flights:.0f} flights.",
        ],
    )


@exercise(
    "a15-crack-life",
    "The life of an edge crack",
    depth=[0.5, 0.8, 1.0, 1.5],
    low=Range(20, 40, 10),
    high=Range(140, 200, 10),
    K_c=Range(1400, 2000, 100),
)
def crack_life(depth: float, low: int, high: int, K_c: int) -> Problem:
    crack, cycle, law = Crack.edge(depth=depth), Cycle(low, high), Paris(2e-14, 4)
    growth = crack.grow(cycle, law, toughness=K_c)
    return Problem(
        statement=rf"A wide plate has an edge crack {depth:g} mm deep ($\alpha = 1.12$), and its stress cycles between "
        rf"{low} and {high} MPa. The toughness is {K_c} N/mm$^{{1.5}}$, and $da/dN = 2\times10^{{-14}}(\Delta K)^4$ mm "
        "a cycle, in the same units.",
        sketch=lambda ax: _cracked(ax, f"{low} to {high} MPa", f"{depth:g} mm", edge=True),
        alt="A plate in tension with a crack running in from one edge.",
        parts=[
            Part(
                "a_f",
                "Critical depth",
                growth.a_f,
                "mm",
                hints=["The plate breaks at the top of a cycle."],
                slips=[
                    Slip(crack.critical_size(cycle.range, K_c), "This uses the range. Fracture depends on the peak."),
                    Slip(Crack(depth).critical_size(high, K_c), r"The factor $\alpha$ is missing."),
                ],
            ),
            Part(
                "cycles",
                "Cycles to fracture",
                growth.cycles,
                "cycles",
                hints=[
                    r"Growth depends on the range: $\Delta K = \alpha\,\Delta S\sqrt{\pi a}$.",
                    r"With $n = 4$, the integral of $da/a^2$ is $1/a_i - 1/a_f$.",
                ],
                slips=[
                    Slip(
                        Crack(depth).grow(cycle, law, to=growth.a_f).cycles,
                        r"$\alpha$ is missing from the growth law, so the life is too long by $\alpha^4$.",
                    ),
                    Slip(crack.grow(Cycle(0, high), law, to=growth.a_f).cycles, "This uses the peak, not the range."),
                ],
                follows=lambda a_f: crack.grow(cycle, law, to=a_f).cycles,
            ),
        ],
        solution=lambda: growth.steps(N_mm),
    )


@exercise("a15-growth-formula", "A formula for growth", k=[2, 3, 4, 5])
def growth_formula(k: int) -> Problem:
    a, S, C = sp.symbols("a S C", positive=True)
    crack, cycle, law = Crack(a), Cycle(0, S), Paris(C, 4)
    growth = crack.grow(cycle, law, to=k * a)
    endless = sp.limit(crack.grow(cycle, law, to=(end := sp.Dummy(positive=True))).cycles, end, sp.oo)
    return Problem(
        statement=r"A central crack of half-length $a$ lies in a very wide sheet, whose stress cycles between 0 and "
        r"$S$. It grows by $C(\Delta K)^4$ in each cycle. Answer in terms of $a$, $S$ and $C$.",
        sketch=lambda ax: _cracked(ax, "0 to S", "2a", edge=False),
        alt="A sheet in tension with a central crack.",
        parts=[
            Part(
                "N",
                f"Cycles for it to become {k} times as long",
                growth.cycles,
                hints=[r"At a half-length $x$, $(\Delta K)^4 = \pi^2S^4x^2$.", f"Integrate from $a$ to ${k}a$."],
                slips=[
                    Slip(
                        (k - 1) * a / law.rate(crack.intensity(S)),
                        "This keeps the first rate of growth. The crack speeds up, so integrate.",
                    )
                ],
            ),
            Part(
                "limit",
                "The most cycles that it could last, however tough the sheet",
                endless,
                hints=["Let the final size go to infinity."],
            ),
        ],
        solution=lambda: [
            growth.steps(),
            rf"As $a_f$ grows without limit, $1/a_f$ vanishes: $N = {sp.latex(endless)}$.",
        ],
    )
