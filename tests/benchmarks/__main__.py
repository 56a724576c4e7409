"""``python -m tests.benchmarks [TOPIC ...]`` runs the benchmarks, and fails if one misses its target."""

import argparse
from importlib import import_module
from pathlib import Path


def main():
    topics = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks")
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=f"any of {', '.join(topics)}; all by default")
    chosen = parser.parse_args().topics or topics
    if unknown := set(chosen) - set(topics):
        parser.error(f"no benchmark is called {', '.join(sorted(unknown))}")
    missed = 0
    for topic in chosen:
        for measure in import_module(f"tests.benchmarks.bench_{topic}").run():
            print(measure, flush=True)
            missed += not measure.met
    return int(missed > 0)


if __name__ == "__main__":
    raise SystemExit(main())
