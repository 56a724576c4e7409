"""Run All of every notebook against importing numpy, sympy and matplotlib, each in a fresh kernel."""

import compileall
import statistics

from mechlib.authoring.run_all import BASELINE, code_cells, run_all
from mechlib.cli.kernel import ThisPythonOnly
from tests.benchmarks.measure import Measure
from tests.notebooks.test_figures import FOLDER, NOTEBOOKS

LIMIT, RETRY_ABOVE, TURNS = 8, 7.5, 3


def run():
    """Wall clock, with the kernels' start-up left out. Each notebook is set against the imports run beside it."""
    # As pip does on installing, and as the three libraries are.
    compileall.compile_dir(FOLDER.parent / "mechlib", quiet=1)
    specs, baselines, ratios = ThisPythonOnly(), [], {}
    imports = [run_all(BASELINE, FOLDER, specs, one_thread=True).wall]
    for path in NOTEBOOKS:
        imports, notebook = imports[-1:], []
        while not notebook or (len(notebook) < TURNS and min(notebook) / min(imports) > RETRY_ABOVE):
            notebook.append(run_all(code_cells(path), path.parent, specs, one_thread=True).wall)
            imports.append(run_all(BASELINE, path.parent, specs, one_thread=True).wall)
        name = path.stem.partition("_")[0] if path.stem[1].isdigit() else path.stem
        ratios[name] = min(notebook) / min(imports)
        print(f"     {name} {ratios[name]:.1f}", flush=True)
        baselines.append(min(imports))
    worst = sorted(ratios, key=ratios.get, reverse=True)[:8]
    listed = ", ".join(f"{name} {ratios[name]:.1f}" for name in worst)
    median = f"{len(ratios)} notebooks, imports {statistics.median(baselines):.2f} s"
    return [
        Measure("Run All over the imports, median", statistics.median(ratios.values()), median, at_most=LIMIT),
        Measure("Run All over the imports, slowest", ratios[worst[0]], listed, at_most=LIMIT),
    ]
