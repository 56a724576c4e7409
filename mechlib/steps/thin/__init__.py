"""Worked steps for thin-walled sections, by the hand methods and in either book's symbols."""
