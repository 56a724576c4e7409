"""Every command in the manual is run, as it is written, in a copy of the project."""

import re
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest

from tests.browser import driving
from tests.install.test_start import Machine
from tests.test_docs import PAGES, ROOT

PROGRAMS = r"(?:mechlib|python3?|py|pytest|jupytext|ruff|pip|conda|sudo|git|npm|usermod) "
SAMPLE_NOTEBOOK = "notebooks/start_here.ipynb"
EXAMPLES = {
    "[--dir D]": "--dir copy",
    "[JupyterLab options]": "--log-level=INFO",
    "[pytest words]": "--collect-only tests/test_layers.py",
    "[--port N]": "",
    "[--no-browser]": "",
    "[--sheets DIR]": "--sheets sheets",
    "[FIGURE ...]": "",
    "[CHAPTER ...]": SAMPLE_NOTEBOOK,
    "[TOPIC]": "solid",
    "NOTEBOOK ...": SAMPLE_NOTEBOOK,
    "NOTEBOOK": SAMPLE_NOTEBOOK,
    "CHAPTER": "a01",
}
# These two pages set up machines, which takes a network or root. tests/install builds and installs the wheel, and the
# hub's benchmark follows the other page.
SETTING_UP = {"install.md", "jupyterhub.md"}
CHANGES_THE_MACHINE = r"pip|conda|sudo|git|npm|usermod|install|groupadd|cd|PATH=|/opt/|python3 -m venv|.*benchmark hub"


def commands_in(page):
    text = page.read_text(encoding="utf-8")
    fenced = "".join(re.findall(r"^```sh\n(.*?)^```", text, re.S | re.M)).splitlines()
    text = re.sub(r"^```.*?^```", "", text, flags=re.S | re.M)
    indented = [line for block in re.findall(r"\n\n((?:    \S.*\n)+)", text) for line in block.splitlines()]
    found = [*fenced, *indented, *re.findall(rf"`({PROGRAMS}[^`\n]+)`", text)]
    found = [re.sub(r"\s+#.*", "", line).strip() for line in found]
    return [it for it in found if not (page.name in SETTING_UP and re.match(CHANGES_THE_MACHINE, it))]


def filled_in(command):
    for placeholder, example in EXAMPLES.items():
        command = command.replace(placeholder, example)
    return tuple(shlex.split(re.sub(r"^(py -3\.\d+|py|python3) ", "python ", command)))


COMMANDS = list(dict.fromkeys(filled_in(command) for page in PAGES for command in commands_in(page)))


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """Shared, since a page's later commands use what its earlier ones wrote."""
    folder = tmp_path_factory.mktemp("manual") / "project"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "saved_figures"))
    return folder


def module_and_words(words, tmp_path, monkeypatch):
    if words[:2] == ("python", "start.py"):
        # start.py chooses the module for real. Stand-ins play venv and pip, since this environment is set up already.
        with monkeypatch.context() as patch:
            return Machine(tmp_path / "download", patch).start(*words[2:])
    return list(words[2:] if words[:2] == ("python", "-m") else words)


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_command_runs(words, project, tmp_path, monkeypatch):
    module, *rest = module_and_words(words, tmp_path, monkeypatch)
    command = [sys.executable, "-m", module, *rest]
    place = {"cwd": project, "env": driving.private_environment(tmp_path) | {"PYTHONPATH": str(project)}}
    if module == "tests.run":
        # This test runs under that command, and must not start it again.
        assert "start.py test" in (ROOT / ".ci" / "run").read_text(encoding="utf-8") and find_spec(module)
        return
    if module == "tests.browser.decks" and not driving.find_chromium():
        pytest.skip(driving.NO_CHROMIUM)
    if module == "mechlib" and rest[0] in ("lab", "present") and rest != ["present"]:
        quiet = ["--no-browser", "--port", str(driving.free_port()), *(driving.AS_ROOT if rest[0] == "lab" else ())]
        with driving.serving([*command, *quiet], tmp_path, **place) as server:
            assert server.token
        return
    if module == "mechlib" and len(rest) == 1:
        command.append("--help")  # a command that is only named
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", **place)
    # A benchmark may miss its target on a busy machine: that is no test's business.
    assert done.returncode == 0 or (module == "tests.benchmarks" and "MISS" in done.stdout), done.stdout + done.stderr


def test_commands_are_found_in_every_form():
    assert {"assign", "mark", "lab", "present", "proof", "refresh"} <= {it[1] for it in COMMANDS if it[0] == "mechlib"}
    assert ("python", "start.py") in COMMANDS
