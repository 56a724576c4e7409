"""A second Python for algebra that might never end. It ends itself at the deadline, and the kernel carries on.

Nothing can stop SymPy safely from within its own process, and Windows has neither alarms nor forks.
"""

import atexit
import faulthandler
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from mechlib.core.errors import ModelError

SECONDS = 10.0
"""Of the processor's time, so that a busy machine refuses nothing more. By the clock it may take four times as long."""

_lock = threading.Lock()
_running: list["subprocess.Popen[bytes]"] = []


def run(function: Callable[..., Any], *arguments: Any) -> Any:
    """Call a module's function in the other process, or raise ModelError once it has taken too long.

    A generator may yield ever fuller answers. The last that came in time is returned.
    """
    question, answers = pickle.dumps((SECONDS, function, arguments)), list[Any]()
    with _lock:
        process: Any = _process()
        kind, content = "", None
        try:
            process.stdin.write(question)
            process.stdin.flush()
            while kind not in ("done", "refused", "failed"):
                kind, content = pickle.load(process.stdout)
                answers = [content] if kind == "answer" else answers
        except (EOFError, OSError, pickle.UnpicklingError):
            stop()
        except BaseException:
            stop()  # After an interrupt, its answer would be taken for that of the next question.
            raise
    if kind in ("refused", "failed"):
        raise (ModelError if kind == "refused" else RuntimeError)(content)
    if not kind:
        raise ModelError("The second Python, which does the algebra, would not start. Use numbers.")
    if not answers:
        raise ModelError(too_long())
    return answers[0]


def too_long() -> str:
    return (
        f"The algebra was stopped after {SECONDS:g} seconds. Give numbers for some of the symbols, or write the "
        "lengths as multiples of one symbol."
    )


def _process() -> "subprocess.Popen[bytes]":
    if _running and _running[0].poll() is not None:
        stop()
    if not _running:
        # With -P, a student's own file named random.py is not imported from the notebook's folder.
        program = f"import sys; sys.path.append(sys.argv[1]); from {__name__} import serve; serve()"
        command = [sys.executable, "-P", "-c", program, str(Path(__file__).parents[2])]
        pipe, no_window = subprocess.PIPE, getattr(subprocess, "CREATE_NO_WINDOW", 0)
        _running.append(
            subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, creationflags=no_window)
        )
    return _running[0]


@atexit.register
def stop() -> None:
    while _running:
        with suppress(OSError), _running.pop() as process:
            process.kill()


@contextmanager
def _deadline(seconds: float) -> Iterator[None]:
    done, end = threading.Event(), time.process_time() + seconds

    def watch() -> None:
        while not done.wait(0.1):
            if time.process_time() > end:
                os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
    # This one does not wait for Python's lock, so it works even in the middle of one huge multiplication.
    faulthandler.dump_traceback_later(4 * seconds, exit=True)
    try:
        yield
    finally:
        done.set()
        faulthandler.cancel_dump_traceback_later()


def serve() -> None:
    """Answer questions until the kernel closes the pipe."""
    questions, answers = sys.stdin.buffer, os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    import_module("sympy")

    def send(kind: str, content: Any = None) -> None:
        answers.write(pickle.dumps((kind, content)))
        answers.flush()

    with suppress(EOFError):
        while True:
            seconds, function, arguments = pickle.load(questions)
            send("started")
            with _deadline(seconds):
                ending = _answered(function, arguments, send)
            send(*ending)


def _answered(function: Callable[..., Any], arguments: tuple, send: Callable[[str, Any], None]) -> tuple[str, str]:
    try:
        result = function(*arguments)
        for answer in result if isinstance(result, Generator) else [result]:
            send("answer", answer)
    except ModelError as error:
        return "refused", str(error)
    except Exception as error:
        return "failed", f"{type(error).__name__}: {error}"
    return "done", ""
