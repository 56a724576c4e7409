"""What every solver shares: errors, numbers and symbols, units, and the base of all results."""
