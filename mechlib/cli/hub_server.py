"""A student's server on JupyterHub: ``python -m mechlib.cli.hub_server`` stands in for ``jupyterhub-singleuser``.

It runs as the student, so their copy of the course is theirs, and the hub never writes into a home folder as root.
"""

import os
import sys
from pathlib import Path

from mechlib.cli.lab import prepare, settings
from mechlib.core.errors import ModelError


def main(arguments: list[str]) -> None:
    from jupyterhub.singleuser.extension import JupyterHubSingleUser
    from traitlets.config import Config

    folder = Path(os.environ.get("JUPYTERHUB_ROOT_DIR", "~/mechlib-course")).expanduser()
    try:
        prepare(folder)
    except (ModelError, OSError) as error:
        # A student whose disk is full needs the server in order to free some of it.
        print(f"The course in {folder} could not be brought up to date: {error}", file=sys.stderr)
    os.environ["JUPYTERHUB_ROOT_DIR"] = str(folder if folder.is_dir() else Path.home())
    config = Config(settings())
    os.environ.setdefault("JUPYTERHUB_DEFAULT_URL", config.LabApp.default_url)
    # Every account on the machine can reach a kernel's ports.
    config.MappingKernelManager.transport_encryption = "auto"
    JupyterHubSingleUser.initialize_server(arguments, config=config).start()


if __name__ == "__main__":
    main(sys.argv[1:])
