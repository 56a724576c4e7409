"""The arithmetic under the engine, written once for floats and for exact rational functions of the user's symbols."""
