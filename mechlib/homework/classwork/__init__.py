"""Homework for a class: rosters, the assignment folder, sheets, marks and feedback."""
