"""Undo and redo, for the steps that would otherwise throw typing away."""

from typing import Generic, TypeVar

State = TypeVar("State")


class History(Generic[State]):
    """A state that was left is always on one of two piles. Even a new step does not clear the redo pile."""

    def __init__(self) -> None:
        self.past: list[State] = []
        self.future: list[State] = []

    def leave(self, state: State) -> None:
        self.past.append(state)

    def undo(self, present: State) -> State:
        self.future.append(present)
        return self.past.pop()

    def redo(self, present: State) -> State:
        self.past.append(present)
        return self.future.pop()
