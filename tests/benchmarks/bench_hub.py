"""Five students on a real JupyterHub, moving sliders at once. It prints the tables of docs/jupyterhub.md.

The hub is installed in a temporary folder, or in the one that MECHLIB_HUB_ENV names, which saves minutes the next time.
"""

import math
import os
import shutil
import statistics
import tempfile
from pathlib import Path

import psutil

from tests.benchmarks import hub_trial
from tests.benchmarks.measure import Measure
from tests.benchmarks.sliding import slider_delays
from tests.browser import driving

CHAPTER = "aircraft/a01_basic_elasticity.ipynb"
STUDENTS, CLASS = 5, 300
PRESSES, PACE = 100, 4  # for each student, and per second
SHARE_MOVING, MOST_LOAD, SPARE_MEMORY = 0.2, 0.6, 1.3  # assumptions for the class


def run() -> list[Measure]:
    if os.name == "nt" or not shutil.which("npm"):
        print("skip hub: JupyterHub needs Linux or macOS, and npm for its proxy")
        return []
    with tempfile.TemporaryDirectory() as scratch:
        commands = hub_trial.install(Path(os.environ.get("MECHLIB_HUB_ENV", f"{scratch}/env")).resolve())
        with hub_trial.hub(commands, Path(scratch, "hub")) as server, driving.chromium() as browser:
            top = psutil.Process(server.process.pid)
            figures = [_arrive(browser, server, "student1")]
            alone = slider_delays(figures, PRESSES, PACE)
            before = _cpu_seconds(top)
            figures += [_arrive(browser, server, f"student{number}") for number in range(2, STUDENTS + 1)]
            first_cost = (_cpu_seconds(top) - before) / (STUDENTS - 1)
            before = _cpu_seconds(top)
            together = slider_delays(figures, PRESSES, PACE)
            frame_cost = (_cpu_seconds(top) - before) / len(together)
            memory = _memory(top)
    _report(alone, together, frame_cost, first_cost, memory)
    one, five = statistics.median(alone), statistics.median(together)
    return [Measure("hub: slider delay, five students to one", five / one, f"{five:.0f} ms, {one:.0f} ms", at_most=3)]


def _arrive(browser, server, student):
    """Log in for the first time, open the chapter beside start_here, run it, and return its first live figure."""
    page = driving.new_page(browser)
    assert not (server.folder / student).exists()
    hub_trial.log_in(page, server, student)
    assert (server.folder / student / "mechlib-course" / CHAPTER).is_file()
    driving.run_all(page)
    page.evaluate("path => { window.jupyterapp.commands.execute('docmanager:open', {path}) }", CHAPTER)
    driving.wait_for_kernel(page, CHAPTER)
    driving.run_all(page)
    figure = driving.show_cell(page, "Slider(").locator(".mechlib-figure")
    figure.get_by_role("slider").first.wait_for()
    assert page.outside_requests == []
    return figure


def _cpu_seconds(top):
    return sum(sum(process.cpu_times()[:4]) for process in [top, *top.children(recursive=True)])


def _memory(top):
    """Megabytes that are a process's own (USS), which is what one more student adds."""

    def own(processes):
        return [process.memory_full_info().uss / 1e6 for process in processes]

    servers = [child for child in top.children() if "mechlib.cli.hub_server" in child.cmdline()]
    kernels = [sorted(own(server.children())) for server in servers]
    assert [len(pair) for pair in kernels] == [2] * STUDENTS
    return {
        "server": statistics.mean(own(servers)),
        "start_here": statistics.mean(pair[0] for pair in kernels),
        "chapter": statistics.mean(pair[1] for pair in kernels),
        "hub": sum(own([top, *(child for child in top.children() if child not in servers)])),
    }


def _report(alone, together, frame_cost, first_cost, memory):
    def spread(delays):
        return f"{statistics.median(delays):.0f} ms, {statistics.quantiles(delays, n=20)[-1]:.0f} ms"

    student = memory["server"] + memory["start_here"] + memory["chapter"]
    parts = f"server {memory['server']:.0f}, kernels {memory['start_here']:.0f} and {memory['chapter']:.0f}"
    print(f"""
| measured | |
|---|---|
| memory for each student | {student:.0f} MB ({parts}) |
| memory for the hub, its proxy and the culler | {memory["hub"]:.0f} MB |
| slider delay for one student: median, 95th percentile | {spread(alone)} |
| slider delay for {STUDENTS} at once | {spread(together)} |
| server CPU for each frame | {frame_cost * 1000:.0f} ms |
| server CPU to log in and run both notebooks | {first_cost:.0f} s |

| calculated: students online | memory | cores | wait if all start at once |
|---|---|---|---|""")
    for online in (CLASS // 10, CLASS // 3, CLASS):
        gigabytes = math.ceil((online * student * SPARE_MEMORY + memory["hub"]) / 1000 + 2)
        cores = max(2, math.ceil(online * SHARE_MOVING * PACE * frame_cost / MOST_LOAD))
        print(f"| {online} | {gigabytes} GB | {cores} | {online * first_cost / cores / 60:.0f} min |")
    print(f"\n{os.cpu_count()} cores, shared with the browsers; load average {os.getloadavg()[1]:.1f}\n")
