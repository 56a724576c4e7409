"""A notebook as slides: Voilà runs it and connects its widgets, and the page in this folder lays it out."""
