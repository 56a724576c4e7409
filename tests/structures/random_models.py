"""Seeded random beams and frames, as lists of builder calls that a test can rescale, mirror or reorder."""

import random

from mechlib import RIGID, Beam, Frame, ModelError


def build(model, calls):
    for name, arguments, options in calls:
        model = getattr(model, name)(*arguments, **options)
    return model


def call(name, *arguments, **options):
    return name, arguments, options


def _sound(attempt, seed):
    rng = random.Random(seed)
    while True:
        model, actions = attempt(rng)
        try:
            build(model, actions).solve()
        except ModelError as error:
            assert any(cause in str(error) for cause in ("mechanism", "infinite force")), error
        else:
            return model, actions


def beam_calls(rng, length=12):
    """On a coarse grid, so that loads, hinges, supports and steps often coincide."""
    hinges = rng.sample(range(1, length), rng.choice([0, 0, 1, 2]))
    calls = [call("hinge", x, k=rng.choice([0, 0, 900])) for x in hinges]
    for x in rng.sample(range(length + 1), rng.randint(1, 4)):
        kind = rng.choice(["pin", "roller", "spring"] + ["clamp", "guide", "rotational_spring"] * (x not in hinges))
        calls.append(call(kind, x, *[rng.choice([300, 2000])] * ("spring" in kind)))
    for _ in range(rng.randint(0, 2)):
        calls.append(call("stiffness", *sorted(rng.sample(range(length + 1), 2)), rng.choice([2000, 9000, RIGID])))
    return calls


def beam_loads(rng, length=12):
    def stretch():
        return sorted(rng.sample(range(length + 1), 2))

    return [
        call("force", rng.randint(0, length), rng.randint(-20, 20) or 5),
        call("couple", rng.randint(0, length), rng.randint(-20, 20), side=rng.choice(["left", "right"])),
        call("distributed", *stretch(), rng.randint(-9, 9), rng.randint(-9, 9)),
        call("curvature", *stretch(), rng.choice([0, 0.001])),
    ]


def random_beam(seed):
    """An unloaded sound beam of length 12, and loads for it."""
    return _sound(
        lambda rng: (build(Beam(12, 5000, GA=rng.choice([RIGID, 4000])), beam_calls(rng)), beam_loads(rng)), seed
    )


POINTS = {"A": (0, 0), "B": (0, 3), "C": (4, 6), "D": (8, 3), "E": (8, 0), "F": (4, 3)}
MEMBERS = ("AB", "BC", "CD", "DE", "BF", "FD", "FC", "AF")


def frame_calls(rng):
    calls = []
    for name in MEMBERS:
        if name in MEMBERS[4:] and rng.random() < 0.5:
            calls.append(call("bar", *name, EA=rng.choice([RIGID, 20000])))
        else:
            EI, EA, GA = (rng.choice(it) for it in ([3000, 8000, RIGID], [RIGID, 50000], [RIGID, RIGID, 9000]))
            calls.append(call("member", *name, EI=EI, EA=EA, GA=GA))
    calls += [call("hinge", name[0], name, k=rng.choice([0, 700])) for name in MEMBERS[1:4] if rng.random() < 0.3]
    calls.append(call(rng.choice(["pin", "clamp"]), "A", settlement=rng.choice([0, (0.002, -0.001)])))
    other = [call("pin", "E"), call("clamp", "E"), call("roller", "E"), call("guide", "E"), call("spring", "E", 800)]
    return [*calls, rng.choice(other)]


def frame_loads(rng):
    direction = rng.choice(["x", "y", "along", "across"])
    projected = direction in "xy" and rng.random() < 0.5
    return [
        call("force", rng.choice("BCDF"), Fx=rng.randint(-9, 9), Fy=rng.randint(1, 9)),
        call("force", rng.choice(MEMBERS), Fx=3, Fy=-7, at=rng.randint(0, 3), local=rng.random() < 0.5),
        call("couple", rng.choice(MEMBERS[:4]), rng.randint(-9, 9), at=rng.randint(0, 3)),
        call("distributed", rng.choice(MEMBERS), -4, rng.randint(-5, 5), direction=direction, projected=projected),
        call("strain", rng.choice(MEMBERS), rng.choice([0, 0.0005])),
        call("curvature", rng.choice(MEMBERS[:4]), rng.choice([0, 0.001])),
    ]


def random_frame(seed):
    """An unloaded sound frame, and loads for it."""
    return _sound(lambda rng: (build(Frame().joints(**POINTS), frame_calls(rng)), frame_loads(rng)), seed)
