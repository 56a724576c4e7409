"""Thin-walled cross-sections: one graph of walls and booms, open, closed or both, in numbers or in symbols."""
