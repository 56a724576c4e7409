"""A uniform thin-walled beam under loads on any line."""
