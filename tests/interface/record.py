"""The record of public names. ``python -m tests.interface.record`` adds what is new to it, unless something broke."""

import re
from pathlib import Path

from tests.interface.surface import surface

RECORD = Path(__file__).with_name("public_names.txt")


def written(names):
    return [name if words is None else f"{name}({', '.join(words)})" for name, words in names.items()]


def recorded():
    lines = (re.fullmatch(r"([^(]+)(?:\((.*)\))?", line) for line in RECORD.read_text(encoding="utf-8").splitlines())
    return {line[1]: None if line[2] is None else re.findall(r"[^, ]+", line[2]) for line in lines}


def breaks(before, now):
    """Each way in which a program written against ``before`` could fail with ``now``."""
    found = []
    for name, words in before.items():
        if name not in now:
            found.append(f"{name} is gone")
        elif (words is None) != (now[name] is None):
            found.append(f"{name} has changed between a value and a call")
        elif words is not None:
            found += [f"{name} {fault}" for fault in _call_breaks(words, now[name])]
    return found


def _call_breaks(before, now):
    old, new = ({word.rstrip("="): word.endswith("=") for word in words if word != "*"} for words in (before, now))
    yield from (f"has lost its argument {name}" for name in old if name not in new)
    required = [name for name, optional in new.items() if not optional and not name.startswith("*")]
    yield from (f"now requires {name}" for name in required if old.get(name, True))
    if _positional(now)[: len(_positional(before))] != _positional(before):
        yield "takes its positional arguments in another order"


def _positional(words):
    stars = [index for index, word in enumerate(words) if word.startswith("*")]
    return [word.rstrip("=") for word in words[: min(stars, default=None)]]


if __name__ == "__main__":
    if broken := breaks(recorded(), surface()):
        raise SystemExit("\n".join(["The record is unchanged, because this would break users' programs:", *broken]))
    RECORD.write_text("\n".join(written(surface())) + "\n", encoding="utf-8", newline="\n")
