"""JupyterHub for a class on one Linux machine. See docs/jupyterhub.md."""

import sys

c = get_config()  # noqa: F821

# Loopback only: put the institution's HTTPS proxy in front.
c.JupyterHub.bind_url = "http://127.0.0.1:8000"

# Students log in with their accounts on this machine, and those in this group are let in.
c.JupyterHub.authenticator_class = "pam"
c.PAMAuthenticator.allowed_groups = {"mechlib"}

# Copies the course to the folder below at the first login, and updates it at each later start.
c.Spawner.cmd = [sys.executable, "-P", "-m", "mechlib.cli.hub_server"]
c.Spawner.notebook_dir = "~/mechlib-course"
# The matrices are small, and a pool of threads for each student would only cost memory.
c.Spawner.environment = {"OPENBLAS_NUM_THREADS": "1"}

# A class logs in all at once, and each server needs a few seconds of one core to start.
c.JupyterHub.concurrent_spawn_limit = 40
c.Spawner.http_timeout = 180

# Each open notebook holds a kernel. End kernels that are idle for an hour, and servers that are idle for two.
c.Spawner.args = ["--MappingKernelManager.cull_idle_timeout=3600", "--MappingKernelManager.cull_connected=True"]
c.JupyterHub.services = [
    {"name": "idle-culler", "command": [sys.executable, "-m", "jupyterhub_idle_culler", "--timeout=7200"]}
]
c.JupyterHub.load_roles = [
    {
        "name": "idle-culler",
        "scopes": ["list:users", "read:users:activity", "read:servers", "delete:servers"],
        "services": ["idle-culler"],
    }
]
