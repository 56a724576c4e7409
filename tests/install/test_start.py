"""What start.py decides. Stand-ins play venv and pip; the real ones run whenever CI sets itself up."""

import ast
import importlib.util
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

SOURCE = Path(__file__).parents[2] / "start.py"


class Machine:
    """A download of the course, and a record of what start.py did to it."""

    def __init__(self, root, monkeypatch):
        self.root, self.monkeypatch = root, monkeypatch
        self.pip_outcomes = []  # statuses or exceptions for the next calls of pip, which succeeds after them
        root.mkdir()
        shutil.copy(SOURCE, root)
        for name in ("pyproject.toml", "constraints.txt"):
            (root / name).write_text("# first")

    def start(self, *words):
        spec = importlib.util.spec_from_file_location("start", self.root / "start.py")
        self.module = start = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(start)
        self.steps, self.pip_calls = [], []
        start.subprocess = SimpleNamespace(call=self.call)
        start.succeeds = lambda *_: start.PYTHON.exists()
        start.hand_over = lambda command: command[command.index("-m") + 1 :]
        self.monkeypatch.setattr(start.os, "environ", {"PATH": "", "PYTHONPATH": "elsewhere"})
        self.monkeypatch.chdir(self.root.parent)
        return start.main(list(words))

    def call(self, command, cwd=None):
        self.steps.append(command[2])
        if command[2] == "venv":
            self.module.PYTHON.parent.mkdir()
            self.module.PYTHON.touch()
            return 0
        self.pip_calls.append(command)
        outcome = self.pip_outcomes.pop(0) if self.pip_outcomes else 0
        if isinstance(outcome, BaseException):
            raise outcome
        return outcome


@pytest.fixture
def machine(tmp_path, monkeypatch):
    return Machine(tmp_path / "Zoë's course [2]", monkeypatch)


def test_the_first_start_installs_the_pinned_versions_and_the_second_nothing(machine):
    assert machine.start() == ["mechlib", "lab"]
    assert machine.steps == ["venv", "pip"]
    assert "constraints.txt" in machine.pip_calls[0]
    assert "PYTHONPATH" not in machine.module.os.environ
    assert machine.start() == ["mechlib", "lab"]
    assert machine.steps == []


@pytest.mark.parametrize(
    ("words", "command"),
    [
        (["present", "a01"], ["mechlib", "present", "a01"]),
        (["--no-browser"], ["mechlib", "lab", "--no-browser"]),
        (["--help"], ["mechlib", "--help"]),
        (["test", "-k", "beam or truss"], ["tests.run", "-k", "beam or truss"]),
        (["benchmark", "hub"], ["tests.benchmarks", "hub"]),
    ],
)
def test_further_words_are_passed_on(machine, words, command):
    assert machine.start(*words) == command


def test_the_test_tools_are_added_once_and_kept_through_an_update(machine):
    machine.start()
    machine.start("test")
    assert machine.steps == ["pip"] and ".[compare,test]" in machine.pip_calls[0]
    for words in ([], ["test"]):
        machine.start(*words)
        assert machine.steps == []
    (machine.root / "constraints.txt").write_text("# second")
    machine.start()
    assert machine.steps == ["pip"] and ".[compare,test]" in machine.pip_calls[0]


@pytest.mark.parametrize("interruption", [KeyboardInterrupt(), -9])
def test_an_interrupted_install_begins_afresh(machine, interruption):
    machine.pip_outcomes = [interruption]
    with pytest.raises(KeyboardInterrupt):
        machine.start()
    half_a_package = machine.root / ".venv" / "lib" / "numpy"
    half_a_package.mkdir(parents=True)
    assert machine.start() == ["mechlib", "lab"]
    assert machine.steps == ["venv", "pip"]
    assert not half_a_package.exists()


def test_an_environment_whose_python_has_gone_is_made_again(machine):
    machine.start()
    machine.module.PYTHON.unlink()
    machine.start()
    assert machine.steps == ["venv", "pip"]


def test_a_moved_folder_is_installed_again(machine):
    machine.start()
    machine.root = machine.root.rename(machine.root.with_name("moved"))
    machine.start()
    assert machine.steps == ["pip"]


def test_an_environment_made_by_the_user_is_added_to_not_cleared(machine):
    machine.start()
    machine.module.STATE.unlink()
    machine.start()
    assert machine.steps == ["pip"]


def test_pins_that_do_not_install_give_way_to_the_newest_versions(machine, capsys):
    machine.pip_outcomes = [1]
    assert machine.start() == ["mechlib", "lab"]
    assert ["constraints.txt" in call for call in machine.pip_calls] == [True, False]
    assert "tested versions could not be installed" in capsys.readouterr().out


def test_a_failed_install_says_what_to_do_and_is_tried_again(machine):
    machine.pip_outcomes = [1, 1]
    with pytest.raises(SystemExit, match="network connection"):
        machine.start()
    machine.start()
    assert machine.steps == ["venv", "pip"]


def test_an_update_without_network_leaves_the_course_working(machine):
    machine.start()
    (machine.root / "pyproject.toml").write_text("# second")
    machine.pip_outcomes = [1, 1]
    assert machine.start() == ["mechlib", "lab"]
    machine.start()
    assert machine.steps == ["pip"]


def test_a_second_window_leaves_the_first_one_alone(machine):
    machine.start()
    with (machine.root / ".venv" / "mechlib.lock").open("a") as lock:
        machine.module.hold(lock)
        with pytest.raises(SystemExit, match="another window"):
            machine.start("test")
    assert machine.steps == []


def test_start_py_opened_from_inside_a_zip_file_says_so(machine):
    (machine.root / "pyproject.toml").unlink()
    with pytest.raises(SystemExit, match="extract"):
        machine.start()


def test_an_old_python_can_read_the_file_and_is_told_its_age(machine, monkeypatch):
    tree = ast.parse(SOURCE.read_text(encoding="utf-8"), feature_version=(3, 7))
    modules = {alias.name for node in ast.walk(tree) if isinstance(node, ast.Import) for alias in node.names}
    modules |= {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    assert modules <= sys.stdlib_module_names
    machine.start()
    machine.module.sys = SimpleNamespace(version_info=(3, 9), version="3.9.18 (main)", exit=sys.exit)
    with pytest.raises(SystemExit, match=r"3\.11 or later, and this is 3\.9\.18"):
        machine.module.main([])
