"""The ``mechlib`` command. Each subcommand is a module here with a ``main(arguments) -> int``."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from mechlib.core.errors import ModelError

COMMANDS = {
    "lab": "open the course in JupyterLab",
    "present": "show a chapter, or your own notebook, as slides",
    "assign": "deal each student of a class their own numbers",
    "mark": "mark a class's answers and write their feedback",
    "refresh": "re-run notebooks and tidy them for committing",
    "proof": "test a notebook's figures and lay them out on contact sheets",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a subcommand. A user's mistake ends in a sentence, not a traceback."""
    arguments = sys.argv[1:] if arguments is None else arguments
    listing = "\n".join(f"  {name:9}{purpose}" for name, purpose in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="mechlib",
        epilog=f"commands:\n{listing}\n\nFor a command's options: mechlib COMMAND --help",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("command", choices=COMMANDS, metavar="COMMAND")
    command = parser.parse_args(arguments[:1] or ["--help"]).command
    # A Windows console's code page lacks Greek letters, and a message must never fail for that.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    # The course's matrices are small, and BLAS's idle threads would spin on the core that the browser needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        return import_module(f"mechlib.cli.{command}").main(list(arguments[1:]))
    except (ModelError, OSError) as error:
        print(f"mechlib {command}: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
