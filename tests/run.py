"""Every check, as ``python start.py test`` runs them. Further words go to pytest."""

import os
import subprocess
import sys


def main(words):
    checks = [
        ["ruff", "check"],
        ["ruff", "format", "--check"],
        ["mypy"],
        # By file, since a notebook's cells must run in order in one kernel.
        ["pytest", "--nbval", "--nbval-current-env", "--numprocesses=2", "--dist=loadfile", *words],
    ]
    # Two workers fill two cores, and threads of their own only get in each other's way.
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    failed = []
    for check in checks:
        print("==>", *check, flush=True)
        if subprocess.call([sys.executable, "-m", *check], env=environment):
            failed.append(" ".join(check))
    for check in failed:
        print("==> FAILED:", check)
    return int(bool(failed))


if __name__ == "__main__":
    raise SystemExit(main(sys.argv[1:]))
