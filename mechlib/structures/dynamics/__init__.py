"""Free, undamped vibration: natural frequencies and normal modes."""
