"""A student's first login, with a stand-in for JupyterHub. The hub benchmark runs the real one."""

import os
import runpy
import sys
from pathlib import Path
from unittest.mock import MagicMock

import pytest
from traitlets.config import Config

from mechlib.cli import hub_server
from mechlib.cli.course import course_files, shipped_folder


@pytest.fixture
def jupyter(tmp_path, monkeypatch):
    """The single-user server, in the environment that our configuration gives it."""
    config = Config()
    runpy.run_path(str(Path(__file__).parents[2] / "hub" / "jupyterhub_config.py"), {"get_config": lambda: config})
    assert config.Spawner.cmd[-1] == hub_server.__name__
    home = {"HOME": str(tmp_path), "USERPROFILE": str(tmp_path)}
    monkeypatch.setattr(os, "environ", {**home, "JUPYTERHUB_ROOT_DIR": config.Spawner.notebook_dir})
    extension = MagicMock()
    monkeypatch.setitem(sys.modules, "jupyterhub.singleuser.extension", extension)
    return extension.JupyterHubSingleUser.initialize_server.return_value


def test_the_first_login_copies_the_course_and_later_ones_keep_the_work(jupyter, tmp_path):
    hub_server.main([])
    folder = tmp_path / "mechlib-course"
    assert course_files(folder) == course_files(shipped_folder())
    assert os.environ["JUPYTERHUB_ROOT_DIR"] == str(folder)
    assert os.environ["JUPYTERHUB_DEFAULT_URL"] == "/lab/tree/start_here.ipynb"
    (folder / "start_here.ipynb").write_text("mine")
    hub_server.main([])
    assert (folder / "start_here.ipynb").read_text() == "mine"


def test_the_server_starts_even_if_the_course_cannot_be_copied(jupyter, tmp_path, capsys):
    (tmp_path / "mechlib-course").write_text("a file in the way")
    hub_server.main([])
    jupyter.start.assert_called_once()
    assert os.environ["JUPYTERHUB_ROOT_DIR"] == str(tmp_path)
    assert "could not be brought up to date" in capsys.readouterr().err
