"""The kernel that the course runs in."""

from jupyter_client.kernelspec import KernelSpecManager


class ThisPythonOnly(KernelSpecManager):
    """Offers the running Python alone. A "python3" that the user once registered elsewhere has no mechlib in it."""

    def _kernel_dirs_default(self) -> list[str]:
        return []
