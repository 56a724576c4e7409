"""A real JupyterHub on loopback, under hub/jupyterhub_config.py, with stand-ins for the students' accounts."""

import os
import secrets
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from tests.browser import driving

ROOT = Path(__file__).parents[2]

_TRIAL_CONFIG = """
load_subconfig("jupyterhub_config.py", path={folder!r})
c.JupyterHub.bind_url = "http://127.0.0.1:{ports[0]}"
c.JupyterHub.hub_bind_url = "http://127.0.0.1:{ports[1]}"
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{ports[2]}"
c.JupyterHub.authenticator_class = "dummy"
c.DummyAuthenticator.password = {password!r}
c.Authenticator.allow_all = True
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = {homes!r}
c.Spawner.args = [*c.Spawner.args, "--LabApp.expose_app_in_browser=True", *{as_root!r}]
"""


def install(environment):
    """Install as docs/jupyterhub.md says, and return the folder of commands. Used again, it renews only the course."""
    commands = environment / "bin"
    if not commands.exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    pip = [commands / "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "-c", "constraints.txt", "-r", "hub/requirements.txt", "."], cwd=ROOT, check=True)
    if not (commands / "configurable-http-proxy").exists():
        subprocess.run(["npm", "install", "--global", "--prefix", environment, "configurable-http-proxy@5"], check=True)
    return commands


@contextmanager
def hub(commands, scratch):
    """Serve until the block ends. The students' home folders appear in ``server.folder``."""
    password = secrets.token_hex(16)
    scratch.mkdir()
    (scratch / "trial.py").write_text(
        _TRIAL_CONFIG.format(
            folder=str(ROOT / "hub"),
            ports=[driving.free_port() for _ in range(3)],
            password=password,
            homes=str(scratch / "homes" / "{username}"),
            as_root=driving.AS_ROOT,
        )
    )
    environment = driving.private_environment(scratch) | {"PATH": f"{commands}{os.pathsep}{os.environ['PATH']}"}
    announcement = r"(?<=is now running at )http://127\.0\.0\.1:\d+/?"
    with driving.serving([commands / "jupyterhub", "-f", "trial.py"], scratch, announcement, env=environment) as server:
        server.folder, server.password = scratch / "homes", password
        yield server


def log_in(page, server, student):
    page.goto(server.address)
    page.fill("[name=username]", student)
    page.fill("[name=password]", server.password)
    page.press("[name=password]", "Enter")
    page.wait_for_url(f"**/user/{student}/lab**")
    driving.wait_for_kernel(page, "start_here.ipynb")
