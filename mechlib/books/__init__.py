"""The solvers in each textbook's own axes, signs and symbols. Every conversion from the core convention is here."""
