"""Energy methods on the members-and-joints engine: unit loads, stored energy, Ritz, impact and nonlinear bars."""
