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
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

from mechlib.core.errors import ModelError

SECONDS = 15.0
"""Of the processor's time, so that a busy machine refuses nothing more. By the clock it may take four times as long."""

Result = TypeVar("Result")
_lock = threading.Lock()
_running: list["subprocess.Popen[bytes]"] = []


def run(function: Callable[..., Result], *arguments: Any) -> Result:
    """Call a module's function in the other process, or raise ModelError once it has taken too long."""
    question = pickle.dumps((SECONDS, function, arguments))
    with _lock:
        process: Any = _process()
        ready = False
        try:
            process.stdin.write(question)
            process.stdin.flush()
            ready = pickle.load(process.stdout)
            failure, result = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            stop()
            if not ready:
                raise ModelError("The second Python that does the algebra would not start. Use numbers.") from None
            raise ModelError(
                f"The algebra was stopped after {SECONDS:g} seconds. Give numbers for some of the symbols, or write "
                "the lengths as multiples of one symbol."
            ) from None
        except BaseException:
            stop()  # After an interrupt, its answer would be taken for that of the next question.
            raise
    if failure:
        raise failure(result)
    return result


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


def _end_at(deadline: float, done: threading.Event) -> None:
    while not done.wait(0.1):
        if time.process_time() > deadline:
            os._exit(1)


def serve() -> None:
    """Answer questions until the kernel closes the pipe."""
    questions, answers = sys.stdin.buffer, os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    import_module("sympy")
    with suppress(EOFError):
        while True:
            seconds, function, arguments = pickle.load(questions)
            answers.write(pickle.dumps(True))
            answers.flush()
            done = threading.Event()
            threading.Thread(target=_end_at, args=(time.process_time() + seconds, done), daemon=True).start()
            # This one needs no lock, so it works even in the middle of one huge multiplication.
            faulthandler.dump_traceback_later(4 * seconds, exit=True)
            try:
                answer = pickle.dumps((None, function(*arguments)))
            except ModelError as error:
                answer = pickle.dumps((ModelError, str(error)))
            except Exception as error:
                answer = pickle.dumps((RuntimeError, f"{type(error).__name__}: {error}"))
            done.set()
            faulthandler.cancel_dump_traceback_later()
            answers.write(answer)
            answers.flush()
