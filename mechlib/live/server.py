"""The Jupyter Server extension: notebooks are saved with their stills, and frames are sent without delay."""

from typing import Any

from mechlib.live.saving import before_saving


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    server.contents_manager.register_pre_save_hook(before_saving)
    settings = server.web_app.settings
    configured: Any = settings["kernel_websocket_connection_class"]

    class PromptConnection(configured):
        def connect(self) -> Any:
            # Otherwise TCP holds a frame back until the small status message before it is acknowledged: about 40 ms.
            self.websocket_handler.set_nodelay(True)
            return super().connect()

    settings["kernel_websocket_connection_class"] = PromptConnection
