"""Tools for whoever writes a chapter: re-running it for a commit, and proofing its figures."""
