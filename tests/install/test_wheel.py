"""The wheel, built and installed away from the checkout, serves the course."""

import importlib.util
import json
import subprocess
import sys
from pathlib import Path

import pytest
import requests

from mechlib.cli.course import course_files
from tests.browser import driving

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    offline = ["--no-build-isolation"] if importlib.util.find_spec("hatchling") else []
    subprocess.run([*pip, "wheel", "--no-deps", *offline, "--wheel-dir", folder, ROOT.as_uri()], check=True)
    (wheel,) = folder.glob("mechlib_notebooks-*-py3-none-any.whl")
    install = ["install", "--no-deps", "--no-index", "--no-compile", "--target", folder / "site", wheel]
    subprocess.run([*pip, *install], check=True)
    return folder / "site"


def test_the_wheel_carries_the_whole_package_and_the_notebooks(site):
    assert course_files(site / "mechlib" / "notebooks") == course_files(ROOT / "notebooks")
    assert set(course_files(site / "mechlib")) >= set(course_files(ROOT / "mechlib"))
    assert (site / "etc" / "jupyter" / "jupyter_server_config.d" / "mechlib.json").is_file()


def test_lab_copies_the_course_home_and_serves_it_with_the_defaults_on(site, tmp_path):
    home = tmp_path / "Zoë Smith"
    environment = driving.private_environment(tmp_path)
    environment |= {"PYTHONPATH": str(site), "HOME": str(home), "USERPROFILE": str(home)}
    # What years of other courses leave behind: a kernel of another Python, and a favourite folder.
    stale = Path(environment["JUPYTER_DATA_DIR"], "kernels", "python3")
    stale.mkdir(parents=True)
    (stale / "kernel.json").write_text(json.dumps({"argv": ["stale"], "display_name": "Old", "language": "python"}))
    environment["JUPYTER_PREFER_ENV_PATH"] = "0"
    Path(environment["JUPYTER_CONFIG_DIR"]).mkdir()
    configuration = json.dumps({"ServerApp": {"root_dir": str(tmp_path)}})
    Path(environment["JUPYTER_CONFIG_DIR"], "jupyter_server_config.json").write_text(configuration)

    port = driving.free_port()
    command = [sys.executable, "-m", "mechlib", "lab", "--no-browser", "--port", str(port), *driving.AS_ROOT]
    with driving.serving(command, tmp_path, env=environment) as server, requests.Session() as session:
        session.trust_env = False
        assert session.get(f"http://127.0.0.1:{port}/api/contents").status_code == 403
        assert session.get(server.url("api/contents/start_here.ipynb")).status_code == 200
        kernels = session.get(server.url("api/kernelspecs")).json()["kernelspecs"]
        (information,) = Path(environment["JUPYTER_RUNTIME_DIR"]).glob("jpserver-*.json")
        assert json.loads(information.read_text())["hostname"] == "localhost"
    assert f":{port}/lab/tree/start_here.ipynb?token=" in server.address
    assert {name: kernel["spec"]["argv"][0] for name, kernel in kernels.items()} == {"python3": sys.executable}
    assert "mechlib.live.server | extension was successfully loaded" in server.log.read_text(errors="replace")
    assert course_files(home / "mechlib-course") == course_files(ROOT / "notebooks")
