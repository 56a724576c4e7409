"""``python -m mechlib`` is the ``mechlib`` command."""

from mechlib.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
