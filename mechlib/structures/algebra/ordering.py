"""Putting positions in order, when they may be symbols or differ only by round-off."""

from collections.abc import Iterable, Sequence
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.polynomial import Number


def locate(algebra: Any, ordered: Sequence[Number], position: Number, what: str = "positions") -> tuple[int, bool]:
    """The index at which a position belongs in an ordered list, and whether it is there already."""
    low, high = 0, len(ordered)
    while low < high:
        middle = (low + high) // 2
        order = algebra.order(ordered[middle], position)
        if order is None:
            raise ModelError(
                f"The order of the {what} {algebra.export(ordered[middle])} and {algebra.export(position)} cannot "
                "be decided. Write them as sums of positive lengths, such as a and a + b, or as shares of one length."
            )
        if order == 0:
            return middle, True
        low, high = (middle + 1, high) if order > 0 else (low, middle)
    return low, False


def in_order(algebra: Any, positions: Iterable[Number], what: str = "positions") -> list[Number]:
    """The distinct positions from first to last. Of two that are the same, the one given first is kept."""
    ordered: list[Number] = []
    for position in positions:
        index, present = locate(algebra, ordered, position, what)
        if not present:
            ordered.insert(index, position)
    return ordered
