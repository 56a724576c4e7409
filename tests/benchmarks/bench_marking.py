"""``mechlib mark`` on 500 and on 5000 students with 20 parts each, from the command's start to its last file."""

import csv
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.measure import Measure

# Wide ranges give nearly every student numbers of their own, so that little is saved by sharing.
EXERCISES = """
import sympy as sp
from mechlib import PlaneStress, deg
from mechlib.homework import Part, Problem, Range, Slip, exercise

p, r, t = sp.symbols("p r t", positive=True)


def point(sigma, tau, n):
    state = PlaneStress(sigma, 0, tau)
    return Problem(
        statement=rf"$\\sigma_x = {sigma}$ MPa and $\\tau_{{xy}} = {tau}$ MPa, and the pressure is ${n}p$.",
        parts=[
            Part("radius", "$R$", state.tau_max, "MPa", slips=[Slip(2 * state.tau_max, "This is $2R$.")]),
            Part("sigma_1", r"$\\sigma_1$", state.sigma_1, "MPa", follows=lambda radius: sigma / 2 + radius),
            Part("sigma_2", r"$\\sigma_2$", state.sigma_2, "MPa", follows=lambda radius: sigma / 2 - radius),
            Part("theta_1", r"$\\theta_1$", state.theta_1 / deg, "deg", period=180),
            Part("hoop", "Hoop stress", n * p * r / t, slips=[Slip(n * p * r / (2 * t), "This is axial.")]),
        ],
    )


ranges = dict(sigma=Range(40, 400), tau=Range(20, 200), n=Range(2, 99))
a, b, c, d = (exercise(f"bench-{it}", "A point", **ranges)(point) for it in "abcd")
"""


def _mechlib(*arguments):
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "mechlib", *map(str, arguments)], check=True, capture_output=True)
    return time.perf_counter() - start


def _typed(right, draw):
    """Six answers in ten are right; the rest are wrong in various ways, unreadable or blank."""
    return draw.choice([right] * 6 + [f"2*{right}", f"1.3*{right}", f"{draw.random():.4f} kN", draw.choice(["", "?"])])


def _seconds_to_mark(students):
    with tempfile.TemporaryDirectory() as scratch:
        folder, draw = Path(scratch), random.Random(0)
        (folder / "own.py").write_text(EXERCISES, encoding="utf-8")
        (folder / "roster.csv").write_text("id,name\n" + "".join(f"{it},Student {it}\n" for it in range(students)))
        _mechlib("assign", folder / "own.py", "--roster", folder / "roster.csv", "--out", folder / "week")
        header, *rows = csv.reader((folder / "week" / "key.csv").read_text(encoding="utf-8-sig").splitlines())
        with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([header, *([*row[:2], *(_typed(it, draw) for it in row[2:])] for row in rows)])
        return _mechlib("mark", folder / "answers.csv", "--assignment", folder / "week", "--out", folder / "marks")


def run():
    few, many = _seconds_to_mark(500), _seconds_to_mark(5000)
    return [
        Measure("marking 500 x 20, as a share of 20 s", few / 20, f"{few:.1f} s", at_most=1),
        Measure("marking ten times as many students", many / few, f"{many:.1f} s against {few:.1f} s", at_most=12),
    ]
