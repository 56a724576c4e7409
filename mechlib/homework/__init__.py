"""Homework: reading answers as students type them, saying what went wrong, and dealing exercises."""

from mechlib.homework.dealing import Range
from mechlib.homework.definition import Exercise, exercise
from mechlib.homework.problem import Part, Problem, Slip

__all__ = ["Exercise", "Part", "Problem", "Range", "Slip", "exercise"]
