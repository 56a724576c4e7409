"""How long Run All takes in a fresh kernel, against importing the libraries that any such notebook needs."""

import os
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from time import perf_counter
from typing import Any, NamedTuple

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from mechlib.authoring.reading import read_notebook
from mechlib.core.errors import ModelError

BASELINE = ["import numpy, sympy, matplotlib"]
_CLOCK = {"cpu": "__import__('time').process_time()"}
_PATIENCE = 300


class Run(NamedTuple):
    """Seconds on the wall clock for all the cells, and of the kernel's CPU for each."""

    wall: float
    cpu: list[float]


def code_cells(notebook: Path) -> list[str]:
    """The source of each code cell."""
    return [cell.source for cell in read_notebook(notebook).cells if cell.cell_type == "code"]


def run_all(cells: Sequence[str], folder: Path, specs: KernelSpecManager, *, one_thread: bool = False) -> Run:
    """Start a kernel, queue every cell as JupyterLab does, and time them until the last output has come.

    ``one_thread`` keeps BLAS from starting threads, whose idle spinning would count as CPU time.
    """
    kernel = KernelManager(kernel_name="python3", kernel_spec_manager=specs)
    threads = {"OPENBLAS_NUM_THREADS": "1"} if one_thread else {}
    kernel.start_kernel(cwd=str(folder), env=os.environ | threads, extra_arguments=["--log-level=ERROR"])
    client = kernel.blocking_client()
    try:
        client.start_channels()
        client.wait_for_ready(_PATIENCE)
        return _timed(client, cells)
    finally:
        client.stop_channels()
        kernel.shutdown_kernel(now=True)


def _timed(client: Any, cells: Sequence[str]) -> Run:
    clocks = [_clock(client.execute_interactive("", user_expressions=_CLOCK, timeout=_PATIENCE))]
    start = perf_counter()
    pending = {client.execute(cell, user_expressions=_CLOCK) for cell in cells}
    while pending:
        message = client.get_iopub_msg(timeout=_PATIENCE)
        if message["content"].get("execution_state") == "idle":
            pending.discard(message["parent_header"].get("msg_id"))
    wall = perf_counter() - start
    clocks += [_clock(client.get_shell_msg(timeout=_PATIENCE)) for _ in cells]
    return Run(wall, [after - before for before, after in pairwise(clocks)])


def _clock(reply: dict[str, Any]) -> float:
    content = reply["content"]
    if content["status"] != "ok":
        raise ModelError(f"Code cell {content['execution_count']} failed: {content['ename']}: {content['evalue']}")
    return float(content["user_expressions"]["cpu"]["data"]["text/plain"])
