"""Start the real servers on loopback and drive them with Chromium. Shared by the browser tests and the benchmarks.

with chromium() as browser, lab(tmp_folder) as server:
    page = new_page(browser)
    open_notebook(page, server, "aircraft/a01_basic_elasticity.ipynb")
    run_all(page)
"""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

import psutil

PATIENCE = 240  # seconds for any one wait: only a failure, or a very busy machine, uses them up
NO_CHROMIUM = "No Chromium found: put chromium or Chrome on PATH, or set MECHLIB_CHROMIUM to its full path."
AS_ROOT = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []


def find_chromium():
    names = ["chromium", "chromium-browser", "google-chrome", "chrome", "msedge"]
    setting = os.environ.get("MECHLIB_CHROMIUM")
    return next(filter(None, map(shutil.which, [setting] if setting else names)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    path = find_chromium()
    if path is None:
        raise RuntimeError(NO_CHROMIUM)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=path, args=["--disable-gpu", "--disable-quic"], timeout=PATIENCE * 1000
        )
        try:
            yield browser
        finally:
            browser.close()


def new_page(browser, width=1280, height=900, **options):
    """A page in a context of its own. Requests for other machines are listed in ``page.outside_requests``."""
    page = browser.new_page(viewport={"width": width, "height": height}, **options)
    page.set_default_timeout(PATIENCE * 1000)
    page.outside_requests = []

    def note(request):
        address = urlsplit(request.url)
        if address.scheme in ("http", "https") and address.hostname not in ("127.0.0.1", "localhost"):
            page.outside_requests.append(request.url)

    page.on("request", note)
    return page


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def private_environment(folder):
    """The environment with Jupyter's and IPython's folders moved, so that the developer's own play no part."""
    names = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"]
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("JUPYTER")}
    return {**inherited, "OPENBLAS_NUM_THREADS": "1", **{name: str(folder / name.lower()) for name in names}}


@dataclass
class Server:
    address: str  # as the command printed it, token included
    process: subprocess.Popen
    log: Path
    folder: Path | None = None  # the notebooks that it serves

    @property
    def token(self):
        return re.search(r"token=(\w+)", self.address)[1]

    def url(self, path):
        return f"http://{urlsplit(self.address).netloc}/{quote(path)}?token={self.token}"


def wait_until(condition, what):
    """Return the first true value of ``condition()``."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Gave up waiting for {what}.")
        time.sleep(0.1)
    return value


@contextmanager
def serving(command, scratch, announcement=r"http://(?:127\.0\.0\.1|localhost):\d+\S*token=\w+", **popen_options):
    """Run a server until the block ends, from when it has printed its address and listens there."""
    scratch.mkdir(parents=True, exist_ok=True)
    log = scratch / "server.log"
    popen_options = {"env": private_environment(scratch), "cwd": scratch, **popen_options}
    with log.open("wb") as output:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, **popen_options)

    def address():
        text = log.read_text(encoding="utf-8", errors="replace")
        if process.poll() is not None:
            raise RuntimeError(f"The server ended with status {process.returncode}:\n{text}")
        if found := re.search(f"({announcement})\\s", text):
            with suppress(OSError), socket.create_connection(("127.0.0.1", urlsplit(found[1]).port), timeout=5):
                return found[1]

    try:
        yield Server(wait_until(address, f"the server; see {log}"), process, log)
    finally:
        stop(process)


def stop(process):
    """End a server politely, and then whatever it started and left behind."""
    family = []
    with suppress(psutil.NoSuchProcess):
        if process.poll() is None:
            family = psutil.Process(process.pid).children(recursive=True)
    process.send_signal(signal.SIGTERM)
    with suppress(subprocess.TimeoutExpired):
        process.wait(30)
    for member in [*family, process]:
        with suppress(psutil.NoSuchProcess):
            member.kill()
    process.wait()


@contextmanager
def lab(scratch, *options, python=sys.executable):
    """``mechlib lab`` on a copy of the course in ``server.folder``, where more notebooks may be written."""
    folder = Path(scratch) / "my course"
    command = [python, "-m", "mechlib", "lab", "--dir", folder, "--no-browser", f"--port={free_port()}", *AS_ROOT]
    with serving([*command, "--expose-app-in-browser", *options], Path(scratch)) as server:
        server.folder = folder
        yield server


def write_notebook(path, *sources):
    """Write a notebook of code cells."""
    import nbformat

    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    cells = [nbformat.v4.new_code_cell(source) for source in sources]
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel}), path)


def open_notebook(page, server, name):
    """Open a notebook, named from the course's folder, alone in JupyterLab, and wait for its kernel."""
    page.goto(server.url(f"lab/tree/{name}") + "&reset")
    wait_for_kernel(page, name)


def wait_for_kernel(page, name):
    page.wait_for_function(
        """name => {
            const panel = window.jupyterapp?.shell.currentWidget;
            const kernel = panel?.sessionContext?.session?.kernel;
            return panel?.context?.path === name && panel.context.isReady
                && kernel?.connectionStatus === "connected" && kernel.status === "idle";
        }""",
        arg=name,
        polling=100,
    )


def command(page, name):
    """Run a JupyterLab command, such as "docmanager:save", as its menu item would, and wait for its end."""
    page.evaluate(
        """name => {
            window.commandEnded = null;
            window.jupyterapp.commands.execute(name).then(
                () => { window.commandEnded = "done" }, error => { window.commandEnded = String(error) });
        }""",
        name,
    )
    outcome = page.wait_for_function("window.commandEnded", polling=100).json_value()
    if outcome != "done":
        raise RuntimeError(f"{name} failed: {outcome}")


def outputs(page):
    """The outputs of all cells of the open notebook, as a saved file would hold them."""
    cells = page.evaluate("window.jupyterapp.shell.currentWidget.model.toJSON().cells")
    return [output for cell in cells for output in cell.get("outputs", [])]


def run_all(page):
    """Run All Cells, wait for the last, and fail if one raised. JupyterLab may leave the page scrolled to the end."""
    command(page, "notebook:run-all-cells")
    errors = [f"{output['ename']}: {output['evalue']}" for output in outputs(page) if output["output_type"] == "error"]
    assert not errors, errors


def show_cell(page, text):
    """Scroll to the first code cell that contains ``text``, and return it. Cells out of view may not be in the page."""
    index = page.evaluate(
        """async text => {
            const notebook = window.jupyterapp.shell.currentWidget.content;
            const index = notebook.widgets.findIndex(
                cell => cell.model.type === "code" && cell.model.sharedModel.getSource().includes(text));
            if (index >= 0) {
                notebook.widgets[index].node.dataset.shown = index;
                await notebook.scrollToItem(index, "end");
            }
            return index;
        }""",
        text,
    )
    assert index >= 0, f"No code cell contains {text!r}."
    return page.locator(f'.jp-Cell[data-shown="{index}"]')


def close_notebooks(page, server):
    """Close the page and end the server's kernels, so that the next test starts afresh."""
    import requests

    page.close()
    with requests.Session() as session:
        session.trust_env = False  # a proxy has no business with loopback
        for entry in session.get(server.url("api/sessions"), timeout=PATIENCE).json():
            session.delete(server.url(f"api/sessions/{entry['id']}"), timeout=PATIENCE)
