"""Set the course up in .venv, if that is not done yet, and open it. Needs only Python 3.11 or later.

python start.py              open the course in JupyterLab
python start.py WORDS        run `mechlib WORDS`, such as: present a01
python start.py test         run every test; further words go to pytest
python start.py benchmark    run the benchmarks; further words name their topics
"""

# Older Pythons must be able to read this file, to be told that they are too old.
from __future__ import annotations

import hashlib
import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import IO

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STATE = VENV / "mechlib-state.txt"  # UNFINISHED, or a fingerprint followed by the extras that are installed
UNFINISHED = "unfinished"
TASKS = {"test": "tests.run", "benchmark": "tests.benchmarks"}
LONGEST_ROOT = 90  # Windows allows a path 259 characters, and the deepest installed file needs the rest


def main(words: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        found = sys.version.split()[0]
        sys.exit(f"The course needs Python 3.11 or later, and this is {found}. Get a newer one from python.org.")
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help")):
        words = ["lab", *words]
    for name in ("PYTHONHOME", "PYTHONPATH"):  # they would let another Python's packages in
        os.environ.pop(name, None)
    os.environ["PATH"] = os.pathsep.join([str(PYTHON.parent), os.environ.get("PATH", "")])
    if words[0] in TASKS:
        set_up({"test", "compare"})
        os.chdir(ROOT)
        return hand_over([str(PYTHON), "-m", TASKS[words[0]], *words[1:]])
    set_up(set())
    return hand_over([str(PYTHON), "-P", "-m", "mechlib", *words])


def set_up(extras: set[str]) -> None:
    """Install what is missing. With nothing missing, this is quick and needs no network."""
    if not (ROOT / "pyproject.toml").is_file():
        sys.exit("start.py needs the rest of the course beside it. If it came as a zip file, extract all of it first.")
    installed = [ROOT / "pyproject.toml", ROOT / "constraints.txt", *sorted(ROOT.glob("jupyter-config/**/*.json"))]
    recipe = b"".join(path.read_bytes() for path in installed)
    fingerprint = hashlib.sha256(os.fsencode(ROOT) + recipe).hexdigest()
    VENV.mkdir(exist_ok=True)
    with (VENV / "mechlib.lock").open("a") as lock:
        hold(lock)
        state = STATE.read_text().split() if STATE.exists() else []
        sound = state != [UNFINISHED] and succeeds("-c", "import pip, sys; sys.exit(sys.version_info < (3, 11))")
        usable = sound and bool(state) and extras <= set(state[1:])
        if usable and state[0] == fingerprint:
            return
        STATE.write_text(UNFINISHED)
        if not sound:
            make_environment()
        extras = extras | set(state[1:])
        if install(extras):
            STATE.write_text(" ".join([fingerprint, *sorted(extras)]))
            return say("The course is installed.")
        if sound and state and succeeds("-P", "-c", "import mechlib, jupyterlab.labapp"):
            STATE.write_text(" ".join(state))
            if usable:
                return say("The update failed (no network?), so the packages installed before will serve for now.")
        advice = "Check the network connection and the free disk space"
        if os.name == "nt" and len(str(ROOT)) > LONGEST_ROOT:
            advice = r"This folder's path is too long for Windows. Move it somewhere short, such as C:\mechlib"
        sys.exit(f"The installation failed; the reason is above. {advice}, then run start.py again.")


def make_environment() -> None:
    say(f"Making a Python environment in {VENV}")
    # A package that was cut off half way looks installed to pip, so begin afresh. Its downloads are cached.
    for folder in filter(Path.is_dir, VENV.iterdir()):
        shutil.rmtree(folder, ignore_errors=True)
    if subprocess.call([getattr(sys, "_base_executable", sys.executable), "-m", "venv", str(VENV)]):
        sys.exit("Python could not make the environment. On Debian or Ubuntu, first: sudo apt install python3-venv")


def install(extras: set[str]) -> bool:
    # Relative names, run from ROOT: pip would misread brackets or a # in the folder's path.
    project = f".[{','.join(sorted(extras))}]" if extras else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--disable-pip-version-check", "--editable", project]
    say("Installing the packages. The first time, this takes a few minutes.")
    # The pins are those of Python 3.11, where one package of the cross-checks may have to be built from source.
    wheels = ["--prefer-binary"] if extras and sys.version_info < (3, 12) else ["--only-binary", ":all:"]
    for options in (["--constraint", "constraints.txt", *wheels], ["--prefer-binary"]):
        status = subprocess.call([*pip, *options], cwd=ROOT)
        if status < 0:  # ended by a signal
            raise KeyboardInterrupt
        if status == 0:
            return True
        if "--constraint" in options:
            say("The tested versions could not be installed for this Python. Trying the newest ones instead.")
    return False


def succeeds(*arguments: str) -> bool:
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def hold(lock: IO[str]) -> None:
    """Keep a second start.py from clearing away an installation under way. The lock ends with the process."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        sys.exit("The course is being set up in another window. Wait for that to finish.")
    except OSError:
        pass  # some network drives have no locks


def hand_over(command: list[str]) -> int:
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows has no exec. Ctrl+C reaches the child too, which must be left to close its kernels.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def say(message: str) -> None:
    print(f"==> {message}".encode(sys.stdout.encoding, "replace").decode(sys.stdout.encoding), flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run start.py again to finish setting up.")
    except (OSError, SystemExit) as stop:
        if isinstance(stop, SystemExit) and not isinstance(stop.code, str):
            raise
        print(stop, file=sys.stderr)
        if os.name == "nt" and len(sys.argv) == 1 and sys.stdin.isatty():
            with suppress(EOFError, KeyboardInterrupt):  # after a double click, the window would vanish unread
                input("Press Enter to close.")
        sys.exit(1)
