"""Free, undamped vibration: natural frequencies and normal modes."""

from mechlib.structures.dynamics.natural import vibration

__all__ = ["vibration"]
