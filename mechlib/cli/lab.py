"""``mechlib lab``: open the course in JupyterLab."""

import argparse
from pathlib import Path
from typing import Any

from mechlib.cli.course import FIRST_NOTEBOOK, deliver, shipped_folder, working_folder


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="mechlib lab",
        usage="%(prog)s [--dir D] [JupyterLab options]",
        description="Open the course in JupyterLab. Notebooks that you have changed are never overwritten.",
        epilog="Other options go to JupyterLab, such as --no-browser and --port 9000; --help-all lists them.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--dir",
        "--notebook-dir",
        type=Path,
        metavar="D",
        help=f"the folder for your copy of the notebooks (default: {working_folder()})".replace("%", "%%"),
    )
    options, jupyter_options = parser.parse_known_args(arguments)

    from jupyterlab.labapp import LabApp
    from traitlets.config import Config

    if {"--help-all", "--version", "--generate-config"} & set(jupyter_options):
        LabApp.launch_instance(jupyter_options)
        return 0
    folder = prepare(options.dir)
    print("Starting JupyterLab. Leave this window open while you work; Ctrl+C stops it.", flush=True)
    # In this process, not a child: Windows has no exec, and Ctrl+C must reach the server so that it ends its kernels.
    # The folder goes on the command line, where it outranks one named in the user's own Jupyter configuration.
    LabApp.initialize_server([f"--ServerApp.root_dir={folder}", *jupyter_options], config=Config(settings())).start()
    return 0


def prepare(folder: Path | None) -> Path:
    """Bring the user's copy of the course up to date, tell them what was done, and return its folder."""
    folder = (folder or working_folder()).expanduser().resolve()
    delivery = deliver(shipped_folder(), folder)
    print(f"Your notebooks are in {folder}", *delivery.lines(), sep="\n", flush=True)
    return folder


def settings() -> dict[str, dict[str, Any]]:
    """Jupyter's settings for the course. The token and the loopback address stay at Jupyter's defaults."""
    return {
        "LabApp": {
            "default_url": f"/lab/tree/{FIRST_NOTEBOOK}",
            # Nothing asks the network or interrupts the reader: no news, update check or list of extensions.
            "news_url": None,
            "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
            "extension_manager": "readonly",
        },
        "ServerApp": {
            "kernel_spec_manager_class": "mechlib.cli.kernel.ThisPythonOnly",
            # Named here too, since a `pip install --user` or `--target` may put jupyter-config out of Jupyter's sight.
            "jpserver_extensions": {"mechlib.live.server": True},
            "tornado_settings": {"page_config_data": {"buildCheck": False, "buildAvailable": False}},
        },
        "LanguageServerManager": {"autodetect": False},
    }
