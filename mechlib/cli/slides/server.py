"""Voilà, set up to serve one notebook through our page."""

import logging
import threading
import webbrowser
from pathlib import Path

from nbformat import NotebookNode
from tornado.web import RequestHandler
from traitlets.config import Config
from voila.app import Voila

from mechlib.cli.kernel import ThisPythonOnly
from mechlib.cli.slides.deck import arrange
from mechlib.core.errors import ModelError

USUAL_PORT = 8866


class SlideServer(Voila):
    show_in_browser = True

    def setup_template_dirs(self) -> None:
        super().setup_template_dirs()
        self.template_paths: list[str] = [str(Path(__file__).parent), *self.template_paths]

    def launch_browser(self) -> None:
        """Voilà calls this once it listens. Its own version would leave the token out."""
        print(f"The slides are at {self.display_url}", flush=True)
        print("PageDown and PageUp turn them, and F fills the screen. Ctrl+C here stops the show.", flush=True)
        if self.show_in_browser:
            threading.Thread(target=webbrowser.open, args=(self.display_url,), daemon=True).start()

    def exit(self, exit_status: int | str | None = 0) -> None:
        """Voilà calls this when it finds no port."""
        self.stop()
        raise ModelError(f"Port {self.port} is in use or forbidden. Choose another with --port.")


def _before_running(request: RequestHandler, notebook: NotebookNode, cwd: str) -> NotebookNode:
    # Reading the token sets its cookie. Without that a closing page may not end its kernel, and each reload leaks one.
    _ = request.xsrf_token
    return arrange(notebook)


def serve(notebook: Path, port: int | None, show_in_browser: bool) -> None:
    """Serve until Ctrl+C, on loopback and behind a token. With no port given, take the first free one."""
    settings = {
        "Voila": {
            "notebook_path": str(notebook),
            "ip": "127.0.0.1",
            "port": port or USUAL_PORT,
            "port_retries": 0 if port else 50,
            "auto_token": True,
            "config_file_paths": [],
            "log_level": logging.ERROR,
            "tornado_settings": {"allow_remote_access": False},
        },
        "VoilaConfiguration": {
            "kernel_spec_manager_class": ThisPythonOnly,
            "prelaunch_hook": _before_running,
            "allow_template_override": "NO",
            "allow_theme_override": "NO",
            "file_allowlist": [r".*\.(png|jpe?g|gif|svg|webp|mp4|webm)"],
            # The page shows an error's last line only, so no code appears.
            "show_tracebacks": True,
        },
        # Otherwise each page load prints an alarming warning.
        "MappingKernelManager": {"transport_encryption": "auto"},
        # All widgets reach the page in one burst, and one whose message is dropped never shows.
        "ZMQChannelsWebsocketConnection": {"limit_rate": False},
        # One faulty cell must not cost the rest of the lecture.
        "VoilaExecutor": {"allow_errors": True, "startup_timeout": 180},
    }
    logging.getLogger("tornado.general").setLevel(logging.ERROR)  # it warns of Jupyter's own ping settings
    server = SlideServer(config=Config(settings))
    server.show_in_browser = show_in_browser
    server.initialize([])
    server.start()
