"""Worked steps for solid sections, in either book's symbols."""
