"""Worked solutions, as data that renders in a notebook. Each engine's steps have a module of their own here."""

from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

__all__ = ["Steps", "Working"]
