"""What every benchmark reports: a ratio measured in one run, beside its target."""

import time
from typing import NamedTuple


class Measure(NamedTuple):
    name: str
    ratio: float
    detail: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def met(self):
        return (self.at_least is None or self.ratio >= self.at_least) and (
            self.at_most is None or self.ratio <= self.at_most
        )

    def __str__(self):
        target = f"at least {self.at_least}" if self.at_least is not None else f"at most {self.at_most}"
        return f"{'ok  ' if self.met else 'MISS'} {self.name}: {self.ratio:.3g} ({target}); {self.detail}"


def best_times(*calls, rounds=7, repeats=1):
    """The least CPU seconds per call for each function. They take turns, so that drift hits all alike."""
    best = [float("inf")] * len(calls)
    for _ in range(rounds):
        for index, call in enumerate(calls):
            start = time.process_time()
            for _ in range(repeats):
                call()
            best[index] = min(best[index], (time.process_time() - start) / repeats)
    return best
