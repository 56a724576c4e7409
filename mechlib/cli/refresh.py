"""``mechlib refresh``: re-run notebooks and tidy them for committing."""

import argparse
import re
import sys
import time
from pathlib import Path

import nbformat
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from mechlib.authoring.reading import read_notebook
from mechlib.authoring.tidy import tidy
from mechlib.cli.kernel import ThisPythonOnly
from mechlib.core.errors import ModelError


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="mechlib refresh", description="Re-run notebooks and tidy them in place.")
    parser.add_argument("notebooks", nargs="+", type=Path, metavar="NOTEBOOK")
    for path in parser.parse_args(arguments).notebooks:
        start = time.perf_counter()
        refresh(path)
        print(f"{path}: {time.perf_counter() - start:.1f} s, {path.stat().st_size // 1024} kB")
    return 0


def refresh(path: Path) -> None:
    """Run a notebook in this environment and write it back. If a cell fails, the file is left as it was."""
    notebook = read_notebook(path)
    kernel = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=ThisPythonOnly())
    client = NotebookClient(notebook, km=kernel, record_timing=False, store_widget_state=False, coalesce_streams=True)
    client.extra_arguments = ["--log-level=ERROR"]
    try:
        client.execute(cwd=str(path.resolve().parent), cleanup_kc=True)
    except CellExecutionError as error:
        report = re.sub(r"\x1b\[[\d;]*m", "", str(error))
        raise ModelError(f"{path} is unchanged, because a cell failed.\n{report}") from None
    for output in (output for cell in notebook.cells for output in cell.get("outputs", [])):
        if output.get("name") == "stderr":
            print(f"{path} keeps a warning in its output:\n{output.text}", file=sys.stderr)
    tidy(notebook)
    draft = path.with_name(f"{path.name}.new")
    draft.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    draft.replace(path)
